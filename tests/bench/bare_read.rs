//! The floor: reads stdin in 64 KiB pieces and does nothing else.

use std::io::{self, Read};

pub fn main() {
    let mut buffer = vec![0; 64 * 1024];
    while io::stdin().read(&mut buffer).unwrap() > 0 {}
}
