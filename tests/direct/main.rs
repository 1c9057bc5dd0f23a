//! These tests call the modules of `src/main.rs` themselves.
//!
//! They see faults that the binary hides. For example, if a broken fast path declines a line,
//! the slow path still gives the right answer.

#![allow(clippy::incompatible_msrv)]

// The program's `crate::` paths work only at the root, so it is included here. An included file
// cannot open with `//!`, which is why its opening comment uses `//`.
include!("../../src/main.rs");

// This keeps the tests' module names apart from the program's. Their files stay in this folder.
#[path = "."]
mod tests {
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
}
