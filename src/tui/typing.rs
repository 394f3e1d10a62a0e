//! Editing a line of text.

use super::keys::Key;
use crate::units::text;
use crossterm::event::KeyCode;
use tui_input::{Input, InputRequest};

/// More than any field takes; it keeps a stray paste from slowing every key.
const LONGEST_TYPED: usize = 4000;

pub enum Typing<'a> {
    Key(Key),
    Paste(&'a str),
}

/// What a key does to a line of text, as in a shell.
pub fn line_edit(key: Key) -> Option<InputRequest> {
    use {InputRequest::*, KeyCode::*};
    Some(match key {
        Key::Plain(Char(c)) => InsertChar(c),
        Key::Plain(Backspace) => DeletePrevChar,
        Key::Plain(Delete) => DeleteNextChar,
        Key::Plain(Left) | Key::Ctrl('b') => GoToPrevChar,
        Key::Plain(Right) | Key::Ctrl('f') => GoToNextChar,
        Key::Plain(Home) | Key::Ctrl('a') => GoToStart,
        Key::Plain(End) | Key::Ctrl('e') => GoToEnd,
        Key::Alt(Left | Char('b')) => GoToPrevWord,
        Key::Alt(Right | Char('f')) => GoToNextWord,
        Key::Alt(Backspace) | Key::Ctrl('w') => DeletePrevWord,
        Key::Alt(Delete | Char('d')) => DeleteNextWord,
        Key::Ctrl('u') => DeleteLine,
        Key::Ctrl('k') => DeleteTillEnd,
        Key::Ctrl('y') => Yank,
        _ => return None,
    })
}

/// Returns whether the text changed or the cursor moved.
pub fn edit(input: &mut Input, typing: &Typing) -> bool {
    let room = LONGEST_TYPED.saturating_sub(input.value().chars().count());
    match typing {
        Typing::Key(Key::Plain(KeyCode::Char(c)))
            if room == 0 || text::printable(&c.to_string()).is_empty() =>
        {
            false
        }
        Typing::Key(key) => line_edit(*key)
            .and_then(|request| input.handle(request))
            .is_some(),
        Typing::Paste(pasted) => {
            for c in text::printable(pasted.trim()).chars().take(room) {
                input.handle(InputRequest::InsertChar(c));
            }
            true
        }
    }
}

impl Typing<'_> {
    /// Whether it is a key that does nothing to a line of text.
    pub fn edits_nothing(&self) -> bool {
        matches!(self, Self::Key(key) if line_edit(*key).is_none())
    }

    /// Whether it puts in text, as opposed to moving through it or taking it out.
    pub fn adds_text(&self) -> bool {
        matches!(
            self,
            Self::Paste(_) | Self::Key(Key::Plain(KeyCode::Char(_)))
        )
    }
}
