//! Runs the binary with control over where its reads end.

use super::program::{crocodile, start, Outcome};
use crate::common::toolchain::scratch_folder;
use std::fs::{self, File};
use std::io::Seek;
use std::path::Path;
use std::sync::LazyLock;

/// How much the program asks for in one read, as seen from outside: it answers a case at the
/// start of a long file after one read, and shares its position in that file with us.
pub static READ_SIZE: LazyLock<usize> = LazyLock::new(|| {
    let (path, size) = (scratch_folder("read-size").join("case.in"), 1 << 24);
    fs::write(&path, "1 0 1\n0".to_owned() + &" ".repeat(size)).unwrap();
    let mut file = File::open(path).unwrap();
    let outcome = Outcome::of(start(&mut crocodile(), file.try_clone().unwrap()));
    assert_eq!(outcome, Outcome::answer(0));
    let read_size = file.stream_position().unwrap() as usize;
    assert!(read_size < size, "the program read the whole file");
    read_size
});

/// With a file as stdin, each read but the last fills the buffer.
pub fn from_file(path: &Path, input: &[u8]) -> Outcome {
    // Some file systems flush a file that is truncated and rewritten, which is slow.
    let _ = fs::remove_file(path);
    fs::write(path, input).unwrap();
    Outcome::of(start(&mut crocodile(), File::open(path).unwrap()))
}

/// Each read gets one piece. A pipe would merge the pieces; datagrams stay apart.
#[cfg(target_os = "linux")]
pub fn in_pieces<'a>(pieces: impl Iterator<Item = &'a [u8]>) -> Outcome {
    use std::os::{fd::OwnedFd, unix::net::UnixDatagram};
    let (sender, receiver) = UnixDatagram::pair().unwrap();
    let child = start(&mut crocodile(), OwnedFd::from(receiver));
    // Empty datagrams read as the end of the input. Sending fails once the program has ended.
    let mut pieces = pieces.chain(std::iter::repeat(&[][..]));
    while pieces.next().is_some_and(|piece| sender.send(piece).is_ok()) {}
    Outcome::of(child)
}
