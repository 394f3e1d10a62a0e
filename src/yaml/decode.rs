//! From the bytes that editors save to the text that the YAML parser takes.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// By byte-order mark, then UTF-16 by its zero bytes, then UTF-8, then Windows-1252. Line ends, tab indents and
/// no-break spaces come out plain.
pub fn decode(bytes: &[u8]) -> Result<String, String> {
    if bytes.starts_with(&[0xff, 0xfe, 0, 0]) || bytes.starts_with(&[0, 0, 0xfe, 0xff]) {
        return Err("the file is in UTF-32: save it as UTF-8".into());
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [0, 1..=255, ..] => (UTF_16BE, 0),
        [1..=255, 0, ..] => (UTF_16LE, 0),
        _ if str::from_utf8(bytes).is_ok() => (UTF_8, 0),
        _ => (WINDOWS_1252, 0),
    });
    let Some(text) = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]) else {
        return Err(format!("the file starts as {} but does not go on so: save it as UTF-8", encoding.name()));
    };
    // Old DOS editors end a file with Ctrl-Z.
    let text = text.trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n");
    let text = text.replace(['\u{a0}', '\u{202f}'], " ").replace('\u{feff}', "");
    let mut plain = String::with_capacity(text.len());
    for (index, line) in text.lines().enumerate() {
        if line.contains(|c: char| c.is_control() && c != '\t') {
            return Err(format!("line {}: holds a control character, so this is not a design file's text", index + 1));
        }
        let body = line.trim_start_matches([' ', '\t']);
        plain += &line[..line.len() - body.len()].replace('\t', "  ");
        plain += body;
        plain.push('\n');
    }
    Ok(plain)
}
