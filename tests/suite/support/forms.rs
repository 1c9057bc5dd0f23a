//! The ways people save a test file. None changes what it means.

/// Rewrites a clean file: single spaces, LF, and a final newline.
pub type Form = fn(&str) -> Vec<u8>;

pub const ALL: [(&str, Form); 18] = [
    ("clean", |text| text.into()),
    ("CRLF", |text| text.replace('\n', "\r\n").into()),
    ("CR", |text| text.replace('\n', "\r").into()),
    ("tabs", |text| text.replace(' ', "\t").into()),
    ("runs of spaces", |text| text.replace(' ', "   ").replace('\n', " \n  ").into()),
    ("blank lines", |text| format!("\n{}", text.replace('\n', "\n\n\x0b\x0c\n")).into()),
    ("one line", |text| text.replace('\n', " ").into()),
    ("no final newline", |text| text.trim_end().into()),
    ("a leading zero", |text| text.replace(' ', " 0").into()),
    ("many leading zeros", |text| text.replace(' ', &format!(" {:030}", 0)).into()),
    ("UTF-8 mark", |text| format!("\u{feff}{text}").into()),
    ("UTF-16LE", |text| utf16(&text.replace('\n', "\r\n"), u16::to_le_bytes)),
    ("UTF-16BE", |text| utf16(&text.replace(' ', "\u{a0}"), u16::to_be_bytes)),
    ("no-break spaces", |text| text.replace(' ', "\u{a0}").replace('\n', "\n\u{a0}").into()),
    ("Ctrl-Z", |text| format!("{text}\x1a").into()),
    ("Ctrl-Z on the last exit", |text| format!("{}\x1a", text.trim_end()).into()),
    ("a number after the exits", |text| format!("{text}123456789012\n").into()),
    ("that number, then Ctrl-Z", |text| format!("{text}14\r\n\x1a").into()),
];

pub fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(order).collect()
}
