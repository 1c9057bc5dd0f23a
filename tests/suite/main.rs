//! `cargo test`: every test drives the real binary.

#![allow(clippy::incompatible_msrv)]

#[path = "../common/mod.rs"]
mod common;
mod support;

mod answers;
mod generators;
mod submission;
