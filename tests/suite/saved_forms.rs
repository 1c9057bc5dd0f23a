//! A file gets the same answer however it was saved, and wherever a read happens to end.

use crate::common::{forms, shapes, statement, toolchain::scratch_folder};
use crate::support::feeds::{self, with_room_for_fast_path, READ_SIZE};
use crate::support::program::{run, Outcome};

/// T is the sum of two long times, so a lost or doubled digit shows.
const CLEAN: &str = "12 4 1\n0 10 7\n0 10 4000000001\n10 11 12345678\n11 10 123456789\n11\n";
const ANSWER: u64 = 4_123_456_790;

#[test]
fn every_form_of_a_file_many_buffers_long() {
    let city = shapes::random(*READ_SIZE / 32, 100_000_000);
    let (text, expected) = (city.to_string(), statement::lawful_answer(&city).unwrap());
    for (name, form) in forms::ALL {
        assert_eq!(run(form(&text)), Outcome::answer(expected), "{name}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn every_form_in_reads_of_a_few_bytes() {
    for (name, form) in forms::ALL {
        for size in [1, 2, 3, 5, 16, 17, 19] {
            let outcome = feeds::in_pieces(form(CLEAN).chunks(size));
            assert_eq!(outcome, Outcome::answer(ANSWER), "{name}, {size} bytes a read");
        }
    }
}

#[test]
fn every_form_with_the_buffer_edge_at_every_character() {
    let file = scratch_folder("edge").join("case.in");
    for (name, form) in forms::ALL {
        let padded = |tabs: usize| form(&("\t".repeat(tabs) + CLEAN));
        let (size, tab_size) = (padded(0).len(), padded(1).len() - padded(0).len());
        for tabs in (*READ_SIZE - size) / tab_size..=*READ_SIZE / tab_size {
            let outcome = feeds::from_file(&file, &padded(tabs));
            assert_eq!(outcome, Outcome::answer(ANSWER), "{name}, after {tabs} tabs");
        }
    }
}

#[test]
fn zeros_longer_than_the_buffer() {
    let zeros = "0".repeat(2 * *READ_SIZE);
    assert_eq!(run(format!("2 2 1 {zeros} 1 {zeros} 0 1 {zeros}42 1")), Outcome::answer(42));
}

#[test]
fn times_of_every_length() {
    for digits in 1..=10 {
        let time = &"4294967295"[..digits];
        for width in digits..=17 {
            let input = with_room_for_fast_path(&format!("2 2 1\n0 1 {time:0>width$}\n0 1 0\n1\n"));
            assert_eq!(run(&input), Outcome::success(&format!("{time}\n")), "{input}");
        }
    }
}

/// Writes a chain of eight doubled corridors through chambers `spacing` apart. Its T is 36.
/// The bits of a step's number say which of its line's three numbers are padded to `width`.
fn padded_chain(line_break: &str, width: usize, spacing: usize) -> String {
    let mut input = "99 16 1".to_owned();
    for step in 0..8 {
        let [a, b, l] = [1, 2, 4].map(|bit| if step & bit == 0 { 1 } else { width });
        let (from, to, time) = (step * spacing, (step + 1) * spacing, step + 1);
        input += &format!("{line_break}{from:0a$} {to:0b$} {time:0l$}").repeat(2);
    }
    with_room_for_fast_path(&format!("{input}{line_break}{}", 8 * spacing))
}

/// The fast path takes numbers of up to 12 digits, and must hand wider ones on unharmed.
#[test]
fn every_line_break_with_numbers_of_every_width() {
    for line_break in ["\n", "\r", "\r\n", " \n", " \r", " \r\n"] {
        for width in 1..=17 {
            // With a spacing of 11, a line that loses its first digit names another chamber.
            for spacing in [1, 11] {
                let input = padded_chain(line_break, width, spacing);
                assert_eq!(run(&input), Outcome::answer(36), "{input:?}");
            }
        }
    }
}

#[test]
fn each_zero_width_character_is_dropped_wherever_it_stands() {
    for hidden in ('\u{200b}'..='\u{200f}').chain(['\u{2060}', '\u{feff}']) {
        let text: String = CLEAN.chars().flat_map(|shown| [hidden, shown]).collect();
        assert_eq!(run(&text), Outcome::answer(ANSWER), "{hidden:?}");
        assert_eq!(run(forms::utf16(&text, u16::to_be_bytes)), Outcome::answer(ANSWER));
    }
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
