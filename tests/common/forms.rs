//! The ways people save a test file. None changes what it means.

/// Rewrites a clean file: single spaces, LF, and a final newline.
pub type Form = fn(&str) -> Vec<u8>;

pub const ALL: [(&str, Form); 29] = [
    ("clean", |text| text.into()),
    ("CRLF", |text| text.replace('\n', "\r\n").into()),
    ("CR", |text| text.replace('\n', "\r").into()),
    ("tabs", |text| text.replace(' ', "\t").into()),
    ("trailing spaces", |text| text.replace('\n', " \n").into()),
    ("trailing spaces, CRLF", |text| text.replace('\n', " \r\n").into()),
    ("runs of spaces", |text| text.replace(' ', "   ").replace('\n', " \n  ").into()),
    ("blank lines", |text| format!("\n{}", text.replace('\n', "\n\n\x0b\x0c\n")).into()),
    ("one line", |text| text.replace('\n', " ").into()),
    ("no final newline", |text| text.trim_end().into()),
    ("a leading zero", |text| text.replace(' ', " 0").into()),
    ("11 digits a number", |text| padded(text, 11).into()),
    ("30 leading zeros", |text| text.replace(' ', &format!(" {:030}", 0)).into()),
    ("UTF-8 mark", |text| format!("\u{feff}{text}").into()),
    ("UTF-16LE", |text| utf16(&text.replace('\n', "\r\n"), u16::to_le_bytes)),
    ("UTF-16BE", |text| utf16(&text.replace(' ', "\u{a0}"), u16::to_be_bytes)),
    ("UTF-16LE, no mark", |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
    ("UTF-16BE, no mark", |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
    ("no-break spaces", |text| text.replace(' ', "\u{a0}").replace('\n', "\n\u{a0}").into()),
    ("Windows-1252 spaces", |text| {
        text.bytes().map(|byte| if byte == b' ' { 0xa0 } else { byte }).collect()
    }),
    ("other Unicode spaces", |text| {
        text.replace(' ', "\u{202f}").replace('\n', "\u{3000}\n").into()
    }),
    ("zero-width characters", |text| {
        text.replace('1', "\u{200b}1\u{2060}").replace('\n', "\r\u{feff}\n").into()
    }),
    ("Ctrl-Z", |text| format!("{text}\x1a").into()),
    ("Ctrl-Z on the last exit", |text| format!("{}\x1a", text.trim_end()).into()),
    ("NULs on the last exit", |text| format!("{}\0\0\0", text.trim_end()).into()),
    ("a word after the exits", |text| format!("{text}THE\u{2014}END\n").into()),
    ("a number after the exits", |text| format!("{text}123456789012\n").into()),
    ("that number, then NULs", |text| format!("{text}14\n\0\0\0").into()),
    ("that number, then Ctrl-Z", |text| format!("{text}14\r\n\x1a").into()),
];

/// With its byte-order mark.
pub fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(order).collect()
}

/// Each number is brought to `width` digits.
fn padded(text: &str, width: usize) -> String {
    let pad = |piece: &str| match piece.starts_with(char::is_numeric) {
        // The piece is a number and the one character after it.
        true => format!("{piece:0>0$}", width + 1),
        false => piece.to_owned(),
    };
    text.split_inclusive(char::is_whitespace).map(pad).collect()
}
