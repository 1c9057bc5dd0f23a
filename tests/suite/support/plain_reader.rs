//! The README's input rules, applied to a whole file with no thought of speed.

use crate::common::city::{Chamber, City};
use std::ops::RangeInclusive;

/// The line on which a file goes wrong.
pub type Line = usize;

pub struct Reading {
    pub city: City,
    pub warns: bool,
}

pub fn read(bytes: &[u8]) -> Result<Reading, Line> {
    let text = decode(bytes).replace("\r\n", "\n").replace('\r', "\n");
    let mut words = Words { rest: &text, line: 1 };
    let chambers = words.number(1..=10_000_000)?;
    let corridors = words.number(0..=100_000_000)?;
    let exits = words.number(0..=100_000_000)?;
    let chamber = |words: &mut Words| words.number(0..=chambers - 1).map(|name| name as Chamber);
    let mut city = City::new(chambers as usize, []);
    for _ in 0..corridors {
        let (a, b) = (chamber(&mut words)?, chamber(&mut words)?);
        city.join(a, b, words.number(0..=u32::MAX.into())?);
    }
    for _ in 0..exits {
        city.exits.push(chamber(&mut words)?);
    }
    // Past the exits the program reads no further, so it cannot judge a last, cut character.
    words.rest = words.rest.trim_end_matches(|last: char| !last.is_ascii());
    let (extra, line) = (words.next(), words.line);
    let warns = !words.next().is_empty();
    if !warns && !is_digits(extra) {
        return Err(line);
    }
    Ok(Reading { city, warns })
}

fn decode(bytes: &[u8]) -> String {
    let order = match bytes {
        [0xff, 0xfe, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] => u16::from_be_bytes,
        _ => return String::from_utf8_lossy(bytes).into(),
    };
    let unit = |pair: &[u8]| pair.try_into().map_or(pair[0].into(), order);
    String::from_utf16_lossy(&bytes.chunks(2).map(unit).collect::<Vec<_>>())
}

fn is_digits(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

struct Words<'a> {
    rest: &'a str,
    line: Line,
}

impl<'a> Words<'a> {
    /// Empty at the end of the input, or at a Ctrl-Z.
    fn next(&mut self) -> &'a str {
        let text = self.rest.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        self.line += self.rest[..self.rest.len() - text.len()].matches('\n').count();
        let end = text.find(|c: char| c.is_whitespace() || c == '\x1a').unwrap_or(text.len());
        self.rest = &text[end..];
        &text[..end]
    }

    fn number(&mut self, range: RangeInclusive<u64>) -> Result<u64, Line> {
        let word = self.next();
        word.parse().ok().filter(|value| is_digits(word) && range.contains(value)).ok_or(self.line)
    }
}
