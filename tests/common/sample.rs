//! Input text that the direct tests and the suite both use.

/// T is the sum of the second and fourth times, so a lost or doubled digit in those two shows.
pub const CLEAN: &str = "12 4 1\n0 10 7\n0 10 4000000001\n10 11 12345678\n11 10 123456789\n11\n";
pub const ANSWER: u64 = 4_123_456_790;

/// Adds trailing spaces, because the fast path takes a line only if enough bytes follow it.
pub fn with_room_for_fast_path(input: &str) -> String {
    input.to_owned() + &" ".repeat(99)
}
