//! The fast path takes every tidy line, and never reads a line differently from the slow path.

use super::{random::Random, source};
use crate::digits::MAX_LENGTH;
use crate::words::{Word, Words};
use std::iter;

const TIDY_BREAKS: [&str; 5] = ["\n", "\r", "\r\n", " \n", " \r\n"];
const WHITESPACE: [char; 6] = [' ', '\t', '\n', '\x0b', '\x0c', '\r'];
/// The fast path may decline a line if the piece has no room left for the longest tidy one.
const ROOM: usize = " \r\n".len() + 3 * (MAX_LENGTH + 1);
/// The limits differ, so that applying one to the wrong field shows.
const LIMITS: [u32; 3] = [500, 70_000, u32::MAX];

/// A word's value, if it is a number, and the line that it is on.
type Scanned = (Option<u64>, u64);

/// Returns a scanner that has just taken a word, as it has before any corridor.
fn words_before(text: &str) -> Words {
    let mut words = Words::new(source(format!("11{text}")));
    assert!(words.next().unwrap() == Word::Number(11));
    words
}

fn scan_rest(mut words: Words) -> Vec<Scanned> {
    let scan_one = || match words.next().unwrap() {
        Word::Empty => None,
        Word::Number(value) => Some((Some(value), words.line())),
        _ => Some((None, words.line())),
    };
    iter::from_fn(scan_one).collect()
}

/// Returns what `next_three` takes from `text`. Whether it takes the line or declines it, the
/// whole text must come out as it does from `next` alone.
fn take_and_compare(text: &str) -> Option<[u32; 3]> {
    let mut words = words_before(text);
    let taken = words.next_three(LIMITS);
    let mut scanned = Vec::new();
    for (&number, limit) in taken.iter().flatten().zip(LIMITS) {
        assert!(number <= limit, "{text:?}");
        scanned.push((Some(number.into()), words.line()));
    }
    scanned.extend(scan_rest(words));
    assert_eq!(scanned, scan_rest(words_before(text)), "{text:?}");
    taken
}

#[test]
fn every_tidy_line_is_taken() {
    let mut random = Random::new(1);
    for line_break in TIDY_BREAKS {
        for [first, second] in [[' ', ' '], [' ', '\t'], ['\t', ' '], ['\t', '\t']] {
            // The three digits of `widths`, in base `MAX_LENGTH`, give the three fields' widths.
            for widths in 0..MAX_LENGTH.pow(3) {
                let [(a, a_text), (b, b_text), (c, c_text)] = [0, 1, 2].map(|field| {
                    let width = 1 + widths / MAX_LENGTH.pow(field as u32) % MAX_LENGTH;
                    let most = u64::from(LIMITS[field]).min(10_u64.pow(width as u32) - 1);
                    let value = [0, most, random.within(0..=most)][random.below(3)];
                    (value as u32, format!("{value:0width$}"))
                });
                let end = WHITESPACE[random.below(WHITESPACE.len())];
                let line = format!("{line_break}{a_text}{first}{b_text}{second}{c_text}{end}");
                assert_eq!(
                    take_and_compare(&format!("{line:\n<ROOM$}")),
                    Some([a, b, c]),
                    "{line:?}"
                );
            }
        }
    }
}

#[test]
fn a_line_that_the_piece_cuts_short_is_declined() {
    for line_break in TIDY_BREAKS {
        let line = format!("{line_break}{0:0MAX_LENGTH$} {0:0MAX_LENGTH$} {0:0MAX_LENGTH$}", 123);
        for length in 0..=line.len() {
            assert_eq!(take_and_compare(&line[..length]), None, "{:?}", &line[..length]);
        }
    }
}

#[test]
fn the_paths_agree_on_every_pair_of_separators() {
    for first in '\0'..='\x7f' {
        for second in '\0'..='\x7f' {
            take_and_compare(&format!("\n1{first}2{second}3\n4{:ROOM$}", ""));
        }
    }
}

#[test]
fn the_paths_agree_on_every_character_in_every_place() {
    for line_break in TIDY_BREAKS {
        let line = format!("{line_break}12 345 0000067890\n4");
        // The first byte has to be whitespace, because it ends the word before the line.
        for place in 1..line.len() {
            for character in '\0'..='\u{ff}' {
                let (before, after) = (&line[..place], &line[place + 1..]);
                take_and_compare(&format!("{before}{character}{after}{:ROOM$}", ""));
            }
        }
    }
}

#[test]
fn the_paths_agree_on_lines_with_several_faults() {
    const ODD_GAPS: [&str; 9] = ["", "  ", "\n", "\r", "\r\n", "\x0b", "\0", ",", "!"];
    const ODD_FIELDS: [&str; 9] =
        ["", "501", "70001", "4294967296", "0000000000001", "-1", "1a", "1\0", "\u{e9}"];
    let (mut random, mut taken) = (Random::new(2), 0);
    for _ in 0..30_000 {
        let break_length = 1 + random.below(4);
        let any_whitespace = || WHITESPACE[random.below(WHITESPACE.len())];
        let mut line: String = iter::repeat_with(any_whitespace).take(break_length).collect();
        for (field, gap) in [("12", " "), ("345", "\t"), ("67890", "\n")] {
            for (tidy, odd) in [(field, ODD_FIELDS), (gap, ODD_GAPS)] {
                line += if random.below(4) > 0 { tidy } else { odd[random.below(odd.len())] };
            }
        }
        taken += take_and_compare(&format!("{line}4{:ROOM$}", "")).iter().count();
    }
    assert!(taken > 100, "only {taken} lines were taken");
}
