//! `digits::parse` agrees with `str::parse`.

use super::random::Random;
use crate::digits::{self, MAX_LENGTH};
use std::str;

fn assert_agrees(bytes: &[u8], start: usize, limit: u32) {
    let length = bytes[start..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let end = start + length.min(MAX_LENGTH);
    let value = str::from_utf8(&bytes[start..end]).unwrap().parse::<u32>().ok();
    let expected = value.filter(|&value| value <= limit).map(|value| (value, end));
    let parsed = digits::parse(bytes, start, limit);
    assert_eq!(parsed, expected, "\"{}\" from {start}, up to {limit}", bytes.escape_ascii());
}

/// Tries `value` at every width that holds it, with limits at it and on both sides of it.
fn assert_agrees_on_value(value: u64) {
    for width in value.to_string().len()..=MAX_LENGTH + 1 {
        // The digits before the start must be ignored. Spaces pad a short number to `MAX_LENGTH`.
        let text = format!("99{:<MAX_LENGTH$}", format!("{value:0width$}"));
        for limit in [value.saturating_sub(1), value, value + 1, u64::MAX] {
            assert_agrees(text.as_bytes(), 2, limit.try_into().unwrap_or(u32::MAX));
        }
    }
}

#[test]
fn random_numbers_of_every_length() {
    let mut random = Random::new(1);
    for length in 1..=MAX_LENGTH as u32 + 1 {
        for _ in 0..500 {
            assert_agrees_on_value(random.within(10_u64.pow(length - 1)..=10_u64.pow(length) - 1));
        }
    }
}

#[test]
fn numbers_around_each_power_of_two_and_of_ten() {
    let twos = (0..40).map(|exponent| 1 << exponent);
    let tens = (0..=MAX_LENGTH as u32).map(|exponent| 10_u64.pow(exponent));
    twos.chain(tens).flat_map(|power| power - 1..=power + 1).for_each(assert_agrees_on_value);
}

#[test]
fn every_byte_in_every_place() {
    // Among zeros, a byte that is misread as a digit leaves the value within the limit.
    for around in [b"0000000000000", b"0012345678901", b"9999999999999"] {
        for place in 0..around.len() {
            for byte in 0..=u8::MAX {
                let mut bytes = *around;
                bytes[place] = byte;
                assert_agrees(&bytes, 0, u32::MAX);
            }
        }
    }
}
