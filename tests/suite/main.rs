//! `cargo test`: every test drives the real binary.

#![allow(clippy::incompatible_msrv)]

#[path = "../common/mod.rs"]
mod common;
mod support;

mod answers;
mod command_line;
mod damage;
mod generators;
mod memory;
mod plans;
mod refusals;
mod saved_forms;
mod streams;
mod submission;
