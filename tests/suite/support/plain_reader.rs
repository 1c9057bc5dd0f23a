//! The README's input rules, applied one after another to a whole file.

use crate::common::city::{Chamber, City};
use std::ops::RangeInclusive;

/// The line on which a file goes wrong.
pub type Line = usize;
type ByteOrder = fn([u8; 2]) -> u16;

pub struct Reading {
    pub city: City,
    pub words_after_exits: usize,
}

pub fn read(bytes: &[u8]) -> Result<Reading, Line> {
    let text = decode(bytes).replace(is_zero_width, "");
    let text = text.split('\x1a').next().unwrap().replace("\r\n", "\n").replace('\r', "\n");
    let lines: Vec<&str> = text.split('\n').collect();
    let mut words = (1..)
        .zip(&lines)
        .flat_map(|(line, text)| text.split_whitespace().map(move |word| (line, word)))
        .peekable();
    let mut number = |range: RangeInclusive<u64>| {
        let (line, word) = words.next().ok_or(lines.len())?;
        let word = if text.ends_with('\0') && words.peek().is_none() {
            word.trim_end_matches('\0')
        } else {
            word
        };
        let is_digits = word.bytes().all(|byte| byte.is_ascii_digit());
        word.parse().ok().filter(|value| is_digits && range.contains(value)).ok_or(line)
    };

    let chambers = number(1..=10_000_000)?;
    let (corridors, exits) = (number(0..=100_000_000)?, number(0..=100_000_000)?);
    let mut city = City::new(chambers as usize, []);
    for _ in 0..corridors {
        let (a, b) = (number(0..=chambers - 1)?, number(0..=chambers - 1)?);
        city.join(a as Chamber, b as Chamber, number(0..=u32::MAX.into())?);
    }
    for _ in 0..exits {
        city.exits.push(number(0..=chambers - 1)? as Chamber);
    }
    let is_padding = |word: &str| word.trim_matches('\0').is_empty();
    let words_after_exits = words.filter(|(_, word)| !is_padding(word)).count();
    Ok(Reading { city, words_after_exits })
}

/// Tells whether the file ends in a broken character, or is UTF-16 with an odd byte left over.
pub fn may_end_mid_character(bytes: &[u8]) -> bool {
    let has_odd_byte = utf16_order(bytes).is_some() && bytes.len() % 2 == 1;
    has_odd_byte || decode(bytes).ends_with(char::REPLACEMENT_CHARACTER)
}

fn decode(bytes: &[u8]) -> String {
    utf16_order(bytes).map_or_else(|| utf8(bytes), |order| utf16(bytes, order))
}

fn utf16_order(bytes: &[u8]) -> Option<ByteOrder> {
    match bytes {
        [0xff, 0xfe, ..] | [_, 0, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, _, ..] => Some(u16::from_be_bytes),
        _ => None,
    }
}

fn utf16(bytes: &[u8], order: ByteOrder) -> String {
    let unit = |pair: &[u8]| pair.try_into().map_or(pair[0].into(), order);
    String::from_utf16_lossy(&bytes.chunks(2).map(unit).collect::<Vec<_>>())
}

fn utf8(bytes: &[u8]) -> String {
    let stand_in = |invalid: &[u8]| match invalid {
        [] => "",
        [0xa0] => " ",
        _ => "\u{fffd}",
    };
    bytes.utf8_chunks().flat_map(|chunk| [chunk.valid(), stand_in(chunk.invalid())]).collect()
}

fn is_zero_width(character: char) -> bool {
    matches!(character, '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
}
