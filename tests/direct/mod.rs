//! These tests call the modules of `src/main.rs` themselves, so `main.rs` loads them.
//!
//! They see faults that the binary hides. For example, if a broken fast path declines a line,
//! the slow path still gives the right answer.

#![allow(clippy::incompatible_msrv)]

#[path = "../common/forms.rs"]
mod forms;
#[path = "../common/random.rs"]
mod random;
#[path = "../common/sample.rs"]
mod sample;

mod digits;
mod input;
mod queue;
mod text;
mod words;

fn source(bytes: impl Into<Vec<u8>>) -> crate::Source {
    Box::new(std::io::Cursor::new(bytes.into()))
}
