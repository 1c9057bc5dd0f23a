//! A broken file gets one line that says where, what was expected and what was found.

use crate::common::sample::with_room_for_fast_path;
use crate::common::{forms, toolchain::scratch_folder};
use crate::support::feeds::{self, READ_SIZE};
use crate::support::program::{run, Outcome};

const N: &str = "N (chambers) from 1 to 10000000";
const M: &str = "M (corridors) from 0 to 100000000";
const K: &str = "K (exits) from 0 to 100000000";
const CHAMBER: &str = "a chamber from 0 to 4";
const TIME: &str = "a time from 0 to 4294967295";
const EXIT: &str = "an exit from 0 to 4";
const END: &str = "the end of the input";

fn refusal(line: usize, expected: &str, found: &str) -> Outcome {
    Outcome::refusal(&format!("line {line}: expected {expected}, found {found}"))
}

/// Tries the input on both the slow path and the fast path.
fn assert_refused(input: &str, line: usize, expected: &str, found: &str) {
    for input in [input.to_owned(), with_room_for_fast_path(input)] {
        assert_eq!(run(&input), refusal(line, expected, found), "{input:?}");
    }
}

#[test]
fn input_that_ends_early() {
    assert_refused("", 1, N, END);
    assert_refused("\u{feff}\n\n", 3, N, END);
    assert_refused("5", 1, M, END);
    assert_refused("5 2", 1, K, END);
    assert_refused("5 2 3\n0 1", 2, TIME, &format!("{END} (corridors missing: 2)"));
    assert_refused("5 2 3\n0 1 7\n", 3, CHAMBER, &format!("{END} (corridors missing: 1)"));
    assert_refused("5 1 3\n0 1 7\n4", 3, EXIT, &format!("{END} (exits missing: 2)"));
    assert_refused("5 1 3\n0 1 7\n4\x1a 3 2", 3, EXIT, &format!("{END} (exits missing: 2)"));
}

#[test]
fn a_word_that_is_no_whole_number_in_any_place() {
    let places = [
        ("", 1, N),
        ("5 ", 1, M),
        ("5 1 ", 1, K),
        ("5 1 1\n", 2, CHAMBER),
        ("5 1 1\n0 ", 2, CHAMBER),
        ("5 1 1\n0 1 ", 2, TIME),
        ("5 1 1\n0 1 7\n", 3, EXIT),
    ];
    for (before, line, expected) in places {
        for word in ["Crocodile", "-5", "+1", "2.5", "1,5", "1x2", "1:2", "1/2", "1e3", "0x1"] {
            for after in ["", " 1 1"] {
                assert_refused(
                    &format!("{before}{word}{after}"),
                    line,
                    expected,
                    &format!("\"{word}\""),
                );
            }
        }
    }
}

#[test]
fn a_quoted_word_is_short_and_safe_to_show() {
    assert_refused("\x1b[2J\x07", 1, N, r#""\u{1b}[2J\u{7}""#);
    assert_refused(&"x".repeat(3 * *READ_SIZE), 1, N, "\"xxxxxxxxxxxxxxxxxxxx...\"");
}

/// Words, and how a refusal shows them.
fn quotes() -> Vec<(String, String)> {
    let mut quotes = vec![
        ("00000000x".into(), "\"00000000x\"".into()),
        ("000000007".into(), "000000007".into()),
        ("1\u{200b}x".into(), "\"1x\"".into()),
    ];
    for letter in ["x", "\u{e9}", "\u{20ac}", "\u{1f40a}"] {
        let twenty = letter.repeat(20);
        quotes.push((twenty.clone(), format!("\"{twenty}\"")));
        quotes.push((letter.repeat(21), format!("\"{twenty}...\"")));
        quotes.push((letter.repeat(99), format!("\"{twenty}...\"")));
    }
    quotes
}

#[test]
fn a_quote_is_what_the_file_says() {
    for (word, quote) in quotes() {
        assert_refused(&format!("5 1 1\n{word} 1 7"), 2, CHAMBER, &quote);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_quote_survives_reads_of_one_byte() {
    for (word, quote) in quotes() {
        let text = format!("5 1 1\n{word} 1 7");
        for bytes in [forms::utf16(&text, u16::to_le_bytes), text.into()] {
            assert_eq!(feeds::in_pieces(bytes.chunks(1)), refusal(2, CHAMBER, &quote));
        }
    }
}

#[test]
fn a_stray_byte_never_splits_a_number() {
    for (word, quote) in [("0\x001", r#""0\01""#), ("0,1", r#""0,1""#)] {
        assert_refused(&format!("5 1 1\n{word} 7\n1"), 2, CHAMBER, quote);
        assert_refused(&format!("5 1 1\n2 {word}\n1"), 2, CHAMBER, quote);
        assert_refused(&format!("5 1 1\n0 1 7\n{word}"), 3, EXIT, quote);
    }
    assert_refused("5 1 1\n0 1 7\n\0", 3, EXIT, r#""\0""#);
}

#[test]
fn numbers_out_of_range() {
    assert_refused("0", 1, N, "0");
    assert_refused("10000001", 1, N, "10000001");
    assert_refused("5 100000001", 1, M, "100000001");
    assert_refused("5 1 100000001", 1, K, "100000001");
    assert_refused("5 1 1\n5 0 7", 2, CHAMBER, "5");
    assert_refused("5 1 1\n0 5 7", 2, CHAMBER, "5");
    assert_refused("5 1 1\n0 1 7\n5", 3, EXIT, "5");
}

#[test]
fn large_numbers_never_wrap() {
    for number in ["4294967296", "4294967297", "10000000000", "42949672950"] {
        assert_refused(&format!("5 1 1\n0 {number} 7"), 2, CHAMBER, number);
        assert_refused(&format!("5 1 1\n0 1 {number}"), 2, TIME, number);
    }
    let past_64_bits = "18446744073709551617";
    assert_refused(past_64_bits, 1, N, past_64_bits);
    assert_refused(&format!("5 1 1\n0 1 {past_64_bits}"), 2, TIME, past_64_bits);
}

#[test]
fn lines_are_counted_across_reads_with_any_line_end() {
    let (corridors, file) = (*READ_SIZE / 3, scratch_folder("lines").join("case.in"));
    let text = format!("5 {corridors} 1\n\n{}5\n", "0 1 7\n".repeat(corridors));
    let expected = refusal(corridors + 3, EXIT, "5");
    for line_end in ["\n", "\r\n", "\r", " \n", " \r\n"] {
        for indent in 0..8 {
            let text = " ".repeat(indent) + &text.replace('\n', line_end);
            assert_eq!(feeds::from_file(&file, text.as_bytes()), expected, "{line_end:?}");
            assert_eq!(run(forms::utf16(&text, u16::to_le_bytes)), expected, "{line_end:?}");
        }
    }
    assert_refused("5\r1\n1\r\n\n\r0 1 7\r5", 7, EXIT, "5");
}
