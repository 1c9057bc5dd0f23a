//! Helpers that only the tests use.

pub mod cases;
pub mod feeds;
pub mod game;
pub mod plain_reader;
pub mod program;
pub mod tiny;
