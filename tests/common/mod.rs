//! What the tests and the benchmark share.

pub mod city;
pub mod forms;
pub mod random;
pub mod reference;
#[allow(dead_code, reason = "the benchmark does not use it")]
pub mod sample;
pub mod shapes;
pub mod statement;
pub mod toolchain;
