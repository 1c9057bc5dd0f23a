//! A file gets the same answer however it was saved.

use crate::common::sample::{ANSWER, CLEAN};
use crate::common::{forms, shapes, statement};
use crate::support::feeds::READ_SIZE;
use crate::support::program::{run, Outcome};

#[test]
fn every_form_of_a_file_many_buffers_long() {
    let city = shapes::random(*READ_SIZE / 32, 100_000_000);
    let (text, expected) = (city.to_string(), statement::lawful_answer(&city).unwrap());
    for (name, form) in forms::ALL {
        assert_eq!(run(form(&text)), Outcome::answer(expected), "{name}");
    }
}

#[test]
fn zeros_longer_than_the_buffer() {
    let zeros = "0".repeat(2 * *READ_SIZE);
    assert_eq!(run(format!("2 2 1 {zeros} 1 {zeros} 0 1 {zeros}42 1")), Outcome::answer(42));
}

#[test]
fn an_odd_last_byte_of_utf_16_is_a_character() {
    for last in [b'\n', 0x1a, 0xa0] {
        let bytes = [forms::utf16(CLEAN.trim_end(), u16::to_le_bytes), vec![last]].concat();
        assert_eq!(run(bytes), Outcome::answer(ANSWER), "{last:#x}");
    }
    // Here the odd byte is the last digit of the exit, so dropping it would change the answer.
    let (text, digit) = CLEAN.trim_end().split_at(CLEAN.trim_end().len() - 1);
    let bytes = [forms::utf16(text, u16::to_le_bytes), digit.into()].concat();
    assert_eq!(run(bytes), Outcome::answer(ANSWER));
}

#[test]
fn one_word_of_any_kind_after_the_exits_is_ignored() {
    let long = [b'y'; 999];
    for word in [&b"END"[..], b"-1", b"2.5", b"x\0y", b"\xff", b"\xe2\x80", &long] {
        let input = [CLEAN.as_bytes(), word].concat();
        assert_eq!(run(input), Outcome::answer(ANSWER), "{}", word.escape_ascii());
    }
}

#[test]
fn nul_padding_is_not_a_word_in_any_encoding() {
    let encodings: [forms::Form; 3] = [
        |text| text.into(),
        |text| forms::utf16(text, u16::to_le_bytes),
        |text| forms::utf16(text, u16::to_be_bytes),
    ];
    for encode in encodings {
        for length in [1, 2, 3, 4, 2 * *READ_SIZE] {
            let padded = |tail| [encode(&format!("{CLEAN}{tail}")), vec![0; length]].concat();
            for tail in ["", "14", "14\n", "14\r\n", "14\n\0\0\n", "\0 14 \0 "] {
                assert_eq!(run(padded(tail)), Outcome::answer(ANSWER), "{tail:?}, {length} NULs");
            }
            for tail in ["14 5", "14\n\0\x005\n"] {
                let warned = Outcome::answer(ANSWER).with_warning();
                assert_eq!(run(padded(tail)), warned, "{tail:?}, {length} NULs");
            }
        }
    }
}

#[test]
fn more_than_one_word_after_the_exits_earns_a_warning() {
    for extra in ["5 6", "5\n6\n7\n", "expected: 9\n"] {
        assert_eq!(run(format!("{CLEAN}{extra}")), Outcome::answer(ANSWER).with_warning());
    }
}
