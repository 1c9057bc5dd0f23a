//! A whole case is read the same wherever its reads end, and a word that is no number is refused.

use super::sample::{with_room_for_fast_path, ANSWER, CLEAN};
use super::{forms, source};
use crate::{input, travel_plan, Source, Time};
use std::io::{self, Read};

fn solve(source: Source) -> Result<Option<Time>, String> {
    input::read(source).map(|city| travel_plan(&city, |_, _| ()))
}

/// Returns a source from which each read gets one piece.
fn in_pieces<'a>(pieces: impl Iterator<Item = &'a [u8]>) -> Source {
    pieces.map(source).reduce(|earlier, next| Box::new(earlier.chain(next))).unwrap()
}

#[test]
fn every_form_with_a_read_ending_at_every_byte() {
    let expected = Ok(Some(ANSWER));
    for (name, form) in forms::ALL {
        let bytes = form(CLEAN);
        for size in 1..=bytes.len() {
            let (first, rest) = bytes.split_at(size);
            assert_eq!(
                solve(in_pieces([first, rest].into_iter())),
                expected,
                "{name}, cut at {size}"
            );
            assert_eq!(
                solve(in_pieces(bytes.chunks(size))),
                expected,
                "{name}, {size} bytes a read"
            );
        }
    }
}

/// Only zeros come before the stray byte, and at most one digit after it. So if it were misread
/// as a digit, the time would be within range and the case would be answered.
#[test]
fn every_stray_byte_in_a_number() {
    let is_allowed = |byte: &u8| b"0123456789 \t\n\x0b\x0c\r\x1a\xa0".contains(byte);
    for stray in (0..=u8::MAX).filter(|byte| !is_allowed(byte)) {
        for zeros in 0..=13 {
            for last_digit in ["", "1"] {
                let before = format!("2 2 1\n0 1 {}", "0".repeat(zeros));
                let after = with_room_for_fast_path(&format!("{last_digit}\n0 1 7\n1\n"));
                let bytes = [before.as_bytes(), &[stray], after.as_bytes()].concat();
                let result = solve(source(&bytes[..]));
                let is_refused =
                    result.as_ref().is_err_and(|why| why.starts_with("line 2: expected a time"));
                assert!(is_refused, "{}: {result:?}", bytes.escape_ascii());
            }
        }
    }
}

/// The word may be endless, so the reader has to give up on it, however its bytes arrive.
#[test]
fn a_long_bad_word_is_refused_before_its_end() {
    struct TooFar;
    impl Read for TooFar {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("the reader went on past 1,000 bytes"))
        }
    }
    for size in [1, 5, 1_000] {
        let pieces = in_pieces([b'x'; 1_000].chunks(size));
        let why = solve(Box::new(pieces.chain(TooFar))).unwrap_err();
        assert!(why.starts_with("line 1: expected N"), "{size} bytes a read: {why}");
    }
}
