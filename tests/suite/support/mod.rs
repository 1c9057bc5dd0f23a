//! Helpers that only the tests use.

pub mod cases;
pub mod game;
pub mod program;
pub mod tiny;
