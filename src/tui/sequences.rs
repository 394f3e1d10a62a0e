//! The keys that escape sequences spell, in xterm, rxvt, PuTTY and the Linux console. One that is not known spells none.

use super::keys::Key;
use crossterm::event::KeyCode;

/// xterm numbers the modifiers from 1 for none, and 2 is Shift. Anything higher has Alt or Ctrl.
const SHIFT: u32 = 2;

fn lettered(letter: char) -> Option<KeyCode> {
    Some(match letter {
        'A' => KeyCode::Up,
        'B' => KeyCode::Down,
        'C' => KeyCode::Right,
        'D' => KeyCode::Left,
        'F' => KeyCode::End,
        'H' => KeyCode::Home,
        'P' => KeyCode::F(1),
        'Z' => KeyCode::BackTab,
        _ => return None,
    })
}

fn numbered(number: &str) -> Option<KeyCode> {
    Some(match number {
        "1" | "7" => KeyCode::Home,
        "3" => KeyCode::Delete,
        "4" | "8" => KeyCode::End,
        "5" => KeyCode::PageUp,
        "6" => KeyCode::PageDown,
        "11" => KeyCode::F(1),
        _ => return None,
    })
}

/// The keypad in application mode sends each of its characters raised by 0x40.
fn keypad(letter: char) -> Option<KeyCode> {
    Some(match letter {
        'j'..='y' => KeyCode::Char((letter as u8 - 0x40).into()),
        'X' => KeyCode::Char('='),
        'I' => KeyCode::Tab,
        'M' => KeyCode::Enter,
        _ => return None,
    })
}

fn key(code: KeyCode, has_alt_or_ctrl: bool) -> Key {
    match code {
        KeyCode::Left | KeyCode::Right | KeyCode::Delete if has_alt_or_ctrl => Key::Alt(code),
        _ => Key::Plain(code),
    }
}

fn has_alt_or_ctrl(modifiers: &str) -> bool {
    modifiers.parse::<u32>().is_ok_and(|number| number > SHIFT)
}

/// What follows `Esc [`, once it is whole.
pub fn after_bracket(tail: &str) -> Option<Key> {
    let last = tail.chars().next_back()?;
    let parameters = tail.strip_suffix(last)?;
    let (number, modifiers) = parameters.split_once(';').unwrap_or((parameters, ""));
    match last {
        // The Linux console's function keys have a second bracket.
        'A' if parameters == "[" => Some(Key::Plain(KeyCode::F(1))),
        '~' => Some(key(numbered(number)?, has_alt_or_ctrl(modifiers))),
        // rxvt ends a key with `$` for Shift, `^` for Ctrl and `@` for both, and gives Shift-arrows small letters.
        '$' => Some(key(numbered(number)?, false)),
        '^' | '@' => Some(key(numbered(number)?, true)),
        'a'..='d' if parameters.is_empty() => {
            Some(key(lettered(last.to_ascii_uppercase())?, false))
        }
        _ if number.is_empty() || number == "1" => {
            Some(key(lettered(last)?, has_alt_or_ctrl(modifiers)))
        }
        _ => None,
    }
}

/// What follows `Esc O`, once it is whole.
pub fn after_o(tail: &str) -> Option<Key> {
    let last = tail.chars().next_back()?;
    let modifiers = tail.strip_suffix(last)?.rsplit(';').next()?;
    match last {
        // rxvt's Ctrl-arrows.
        'a'..='d' => Some(key(lettered(last.to_ascii_uppercase())?, true)),
        _ => Some(key(
            keypad(last).or(lettered(last))?,
            has_alt_or_ctrl(modifiers),
        )),
    }
}
