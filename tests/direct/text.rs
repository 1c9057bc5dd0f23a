//! The characters that the README calls whitespace or invisible are treated so, and no others are.

use super::{forms, source};
use crate::words::{Word, Words};

const CTRL_Z: char = '\x1a';

/// Returns the words that a character makes when it stands between the digits 1 and 2.
fn expected_words(character: char) -> &'static [Word] {
    match character {
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => &[Word::Number(12)],
        _ if character.is_whitespace() => &[Word::Number(1), Word::Number(2)],
        _ => &[Word::Other],
    }
}

#[test]
fn every_unicode_character_between_two_digits() {
    let characters = || ('\0'..=char::MAX).filter(|&each| !each.is_ascii_digit() && each != CTRL_Z);
    let text: String = characters().flat_map(|character| ['1', character, '2', ' ']).collect();
    let little_endian = forms::utf16(&text, u16::to_le_bytes);
    let big_endian = forms::utf16(&text, u16::to_be_bytes);
    // A NUL as the second byte would mark the file as UTF-16, so the UTF-8 starts with spaces.
    for bytes in [format!("  {text}").into(), little_endian, big_endian] {
        let mut words = Words::new(source(bytes));
        for character in characters() {
            for &expected in expected_words(character) {
                assert!(words.next().unwrap() == expected, "{character:?}: {}", words.quote());
            }
        }
        assert!(words.next().unwrap() == Word::Empty);
    }
}
