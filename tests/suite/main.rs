//! `cargo test` runs these tests, which drive the real binary from outside.

#![allow(clippy::incompatible_msrv)]

#[path = "../common/mod.rs"]
mod common;
mod support;

mod answers;
mod command_line;
mod damage;
mod largest;
mod plans;
mod refusals;
mod saved_forms;
mod statement_check;
mod streams;
mod submission;
