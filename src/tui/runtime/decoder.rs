//! From a terminal's bytes to keys and pastes. crossterm's own reader takes only UTF-8, and drops the letters that follow
//! an accent from a Latin-1 terminal.

use crate::tui::keys::{Input, Key};
use crate::tui::sequences;
use crossterm::event::KeyCode::{BackTab, Backspace, Char, Delete, Enter, Esc, Left, Right, Tab};
use encoding_rs::WINDOWS_1252;
use std::time::Duration;

const ESCAPE: u8 = 0x1b;
const BELL: u8 = 0x07;
const BACKSPACE: u8 = 0x08;
const DELETE: u8 = 0x7f;
const LONGEST_UTF8: usize = 4;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";

/// How long the rest of a key, or of a paste, is waited for. Both are judgements.
const KEY_PATIENCE: Duration = Duration::from_millis(100);
const PASTE_PATIENCE: Duration = Duration::from_secs(5);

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
    let start = &bytes[..bytes.len().min(LONGEST_UTF8)];
    let length = match str::from_utf8(start) {
        Err(error) if error.valid_up_to() == 0 && error.error_len().is_none() && !is_final => {
            return None;
        }
        // Not UTF-8, so one byte of Windows-1252.
        Err(error) if error.valid_up_to() == 0 => 1,
        // The first byte of UTF-8 gives the length by its leading ones, and has none in ASCII.
        _ => (bytes[0].leading_ones() as usize).max(1),
    };
    key(
        Key::Plain(Char(text(&bytes[..length]).chars().next()?)),
        length,
    )
}

fn paste(bytes: &[u8], is_final: bool) -> Option<Decoded> {
    let body = &bytes[PASTE_START.len()..];
    let (end, marker) = match body
        .windows(PASTE_END.len())
        .position(|window| window == PASTE_END)
    {
        Some(end) => (end, PASTE_END.len()),
        None if is_final => (body.len(), 0),
        None => return None,
    };
    let pasted = Input::Paste(text(&body[..end]));
    Some((Some(pasted), PASTE_START.len() + end + marker))
}

/// How a sequence stands, by the bytes that have come.
enum Extent {
    /// With its length.
    Whole(usize),
    Unfinished,
    /// A byte came that no sequence has, so the Esc was a key.
    Broken,
}

/// Of the bytes after `Esc [` or `Esc O`: parameters, and then one byte that ends them.
fn extent(tail: &[u8]) -> Extent {
    for (place, &byte) in tail.iter().enumerate() {
        let is_of_a_key = tail[..place].iter().all(u8::is_ascii_digit);
        match byte {
            // The Linux console's function keys have a second bracket.
            b'[' if place == 0 => {}
            // rxvt ends a shifted key so, against the standard.
            b'$' if is_of_a_key => return Extent::Whole(place + 1),
            0x20..0x40 => {}
            0x40..0x7f => return Extent::Whole(place + 1),
            _ => return Extent::Broken,
        }
    }
    Extent::Unfinished
}

/// Of the bytes after `Esc ]` or `Esc P`, with which a terminal answers a question that some other program asked.
fn reply_extent(tail: &[u8]) -> Extent {
    let Some(place) = tail.iter().position(u8::is_ascii_control) else {
        return Extent::Unfinished;
    };
    match tail[place..] {
        [BELL, ..] => Extent::Whole(place + 1),
        [ESCAPE, b'\\', ..] => Extent::Whole(place + 2),
        [ESCAPE] => Extent::Unfinished,
        _ => Extent::Broken,
    }
}

/// A sequence that stays unfinished comes out key by key, and the wizard pieces it together.
fn sequence(introducer: u8, tail: &[u8], is_final: bool) -> Option<Decoded> {
    let extent = match introducer {
        b'[' | b'O' => extent(tail),
        _ => reply_extent(tail),
    };
    let length = match extent {
        Extent::Whole(length) => length,
        Extent::Unfinished if !is_final => return None,
        Extent::Unfinished | Extent::Broken => return key(Key::Plain(Esc), 1),
    };
    let spelt = match introducer {
        b'[' => sequences::after_bracket(&text(&tail[..length])),
        b'O' => sequences::after_o(&text(&tail[..length])),
        _ => None,
    };
    Some((spelt.map(Input::Key), 2 + length))
}

/// rxvt and PuTTY put an Esc before a key's own sequence for Alt. Before any other key it is an Esc that came with it.
fn doubled(introducer: u8, tail: &[u8], is_final: bool) -> Option<Decoded> {
    match sequence(introducer, tail, is_final)? {
        (Some(Input::Key(Key::Plain(code @ (Left | Right | Delete)))), length) => {
            key(Key::Alt(code), 1 + length)
        }
        _ => key(Key::Plain(Esc), 1),
    }
}

/// `bytes` start with Esc.
fn escaped(bytes: &[u8], is_final: bool) -> Option<Decoded> {
    match bytes[1..] {
        _ if bytes.starts_with(PASTE_START) => paste(bytes, is_final),
        [introducer @ (b'[' | b'O' | b']' | b'P'), ref tail @ ..] => {
            sequence(introducer, tail, is_final)
        }
        [ESCAPE, introducer @ (b'[' | b'O'), ref tail @ ..] => doubled(introducer, tail, is_final),
        // The Linux console's Shift-Tab.
        [b'\t', ..] => key(Key::Plain(BackTab), 2),
        [DELETE | BACKSPACE, ..] => key(Key::Alt(Backspace), 2),
        [letter, ..] if letter.is_ascii_alphabetic() => key(Key::Alt(Char(letter.into())), 2),
        _ => key(Key::Plain(Esc), 1),
    }
}

/// `None` while more bytes may be on their way. With `is_final` none are.
fn first(bytes: &[u8], is_final: bool) -> Option<Decoded> {
    match *bytes.first()? {
        ESCAPE => escaped(bytes, is_final),
        // Clients differ on both of these.
        b'\r' | b'\n' => key(Key::Plain(Enter), 1),
        DELETE | BACKSPACE => key(Key::Plain(Backspace), 1),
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
        if self.pending.is_empty() {
            None
        } else if self.pending.starts_with(PASTE_START) {
            Some(PASTE_PATIENCE)
        } else {
            Some(KEY_PATIENCE)
        }
    }

    pub fn flush(&mut self) -> Vec<Input> {
        self.take(true)
    }

    fn take(&mut self, is_final: bool) -> Vec<Input> {
        let mut inputs = Vec::new();
        let mut used = 0;
        while let Some((input, length)) = first(&self.pending[used..], is_final) {
            inputs.extend(input);
            used += length;
        }
        self.pending.drain(..used);
        inputs
    }
}
