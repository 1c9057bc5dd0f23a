//! What the tests and the benchmark share.

pub mod city;
pub mod forms;
pub mod random;
pub mod reference;
pub mod shapes;
pub mod statement;
pub mod toolchain;
