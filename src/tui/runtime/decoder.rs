//! From a terminal's bytes to keys and pastes. crossterm's own reader takes only UTF-8, and drops the letters that follow
//! an accent from a Latin-1 terminal.

use crate::tui::keys::{Input, Key};
use crossterm::event::KeyCode::{Backspace, Char, Enter, Esc, F, Left, Right, Tab};
use encoding_rs::WINDOWS_1252;
use std::time::Duration;

const ESCAPE: u8 = 0x1b;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";

#[derive(Default)]
pub struct Decoder {
    pending: Vec<u8>,
}

/// What the first bytes mean, if anything, and how many they are.
type Decoded = (Option<Input>, usize);

fn key(key: Key, length: usize) -> Option<Decoded> {
    Some((Some(Input::Key(key)), length))
}

/// UTF-8 where the bytes are that, and otherwise Windows-1252, which includes Latin-1.
fn text(bytes: &[u8]) -> String {
    let piece = |chunk: std::str::Utf8Chunk| {
        chunk.valid().to_owned() + &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0
    };
    bytes.utf8_chunks().map(piece).collect()
}

fn character(bytes: &[u8], is_final: bool) -> Option<Decoded> {
    let start = &bytes[..bytes.len().min(4)];
    let length = match str::from_utf8(start) {
        Err(error) if error.valid_up_to() == 0 && error.error_len().is_none() && !is_final => {
            return None;
        }
        Err(error) if error.valid_up_to() == 0 => 1,
        _ => (bytes[0].leading_ones() as usize).max(1),
    };
    key(
        Key::Plain(Char(text(&bytes[..length]).chars().next()?)),
        length,
    )
}

fn paste(bytes: &[u8], is_final: bool) -> Option<Decoded> {
    let body = &bytes[PASTE_START.len()..];
    let end = body
        .windows(PASTE_END.len())
        .position(|window| window == PASTE_END)
        .or(is_final.then_some(body.len()))?;
    Some((
        Some(Input::Paste(text(&body[..end]))),
        bytes.len().min(PASTE_START.len() + end + PASTE_END.len()),
    ))
}

/// `bytes` start with Esc. A sequence that stays unfinished comes out key by key, and the wizard pieces it together.
fn escaped(bytes: &[u8], is_final: bool) -> Option<Decoded> {
    let alone = key(Key::Plain(Esc), 1);
    let sequence = |end: usize| {
        Some((
            Key::from_sequence(&text(&bytes[2..end])).map(Input::Key),
            end,
        ))
    };
    match bytes[1..] {
        _ if bytes.starts_with(PASTE_START) => paste(bytes, is_final),
        [b'[', b'[', b'A', ..] => key(Key::Plain(F(1)), 4),
        [b'[', b'[', _, ..] => Some((None, 4)),
        [b'[', ref tail @ ..] => match tail.iter().position(|byte| !(0x20..0x40).contains(byte)) {
            Some(last) if tail[last].is_ascii_graphic() => sequence(last + 3),
            Some(_) => alone,
            None => alone.filter(|_| is_final),
        },
        [b'O'] => alone.filter(|_| is_final),
        [b'O', b'A'..=b'D' | b'F' | b'H' | b'M' | b'P'..=b'S', ..] => sequence(3),
        [ESCAPE, b'[' | b'O', b'C', ..] => key(Key::Alt(Right), 4),
        [ESCAPE, b'[' | b'O', b'D', ..] => key(Key::Alt(Left), 4),
        [0x7f | 0x08, ..] => key(Key::Alt(Backspace), 2),
        [letter, ..] if letter.is_ascii_alphabetic() => key(Key::Alt(Char(letter.into())), 2),
        _ => alone,
    }
}

/// `None` while more bytes may be on their way.
fn first(bytes: &[u8], is_final: bool) -> Option<Decoded> {
    match *bytes.first()? {
        ESCAPE => escaped(bytes, is_final),
        // Clients differ on both of these.
        b'\r' | b'\n' => key(Key::Plain(Enter), 1),
        0x7f | 0x08 => key(Key::Plain(Backspace), 1),
        b'\t' => key(Key::Plain(Tab), 1),
        control @ 1..=26 => key(Key::Ctrl((b'a' + control - 1).into()), 1),
        ..0x20 => Some((None, 1)),
        _ => character(bytes, is_final),
    }
}

impl Decoder {
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Input> {
        self.pending.extend(bytes);
        self.take(false)
    }

    /// How long to wait for the rest of what has begun, before calling `flush`.
    pub fn patience(&self) -> Option<Duration> {
        let milliseconds = if self.pending.starts_with(PASTE_START) {
            5000
        } else {
            100
        };
        (!self.pending.is_empty()).then(|| Duration::from_millis(milliseconds))
    }

    pub fn flush(&mut self) -> Vec<Input> {
        self.take(true)
    }

    fn take(&mut self, is_final: bool) -> Vec<Input> {
        let (mut inputs, mut used) = (Vec::new(), 0);
        while let Some((input, length)) = first(&self.pending[used..], is_final) {
            inputs.extend(input);
            used += length;
        }
        self.pending.drain(..used);
        inputs
    }
}
