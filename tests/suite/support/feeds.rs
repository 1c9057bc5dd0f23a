//! Runs the binary with control over where its reads end.

use super::program::{crocodile, start, Outcome};
use std::fs::{self, File};
use std::path::Path;

/// How much the program asks for in one read.
pub const BUFFER: usize = 1 << 16;

/// With a file as stdin, each read but the last fills the buffer.
pub fn from_file(path: &Path, input: &[u8]) -> Outcome {
    // Some file systems flush a file that is truncated and rewritten, which is slow.
    let _ = fs::remove_file(path);
    fs::write(path, input).unwrap();
    Outcome::of(start(&mut crocodile(), File::open(path).unwrap()))
}

/// Each read gets `size` bytes. A pipe would merge the pieces; datagrams stay apart.
#[cfg(target_os = "linux")]
pub fn in_pieces(size: usize, input: &[u8]) -> Outcome {
    use std::os::{fd::OwnedFd, unix::net::UnixDatagram};
    let (sender, receiver) = UnixDatagram::pair().unwrap();
    let child = start(&mut crocodile(), OwnedFd::from(receiver));
    // Empty datagrams read as the end of the input. Sending fails once the program has ended.
    let mut pieces = input.chunks(size).chain(std::iter::repeat(&[][..]));
    while pieces.next().is_some_and(|piece| sender.send(piece).is_ok()) {}
    Outcome::of(child)
}
