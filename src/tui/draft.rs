//! A duty cycle that is half entered, kept in the session so that quitting or a dropped link does not lose it.
//!
//! It rides at the end of the session's place. An older program takes that for a stage that it cannot find, and opens the
//! session all the same, where it would refuse a key of its own.

use crate::design::values::{Cells, cycle};
use serde::{Deserialize, Serialize};

const MARKER: &str = "@cycle=";
/// In bytes. A design file may have 64 KiB, and the design itself needs some of them.
const LONGEST: usize = 32 * 1024;

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
pub struct CycleDraft {
    pub rows: Vec<Cells>,
    pub row: usize,
    pub column: usize,
    /// In the cell at the cursor, and not yet entered.
    pub typed: Option<String>,
    /// A table whose columns are still to be confirmed.
    pub pasted: Option<String>,
    /// What has been answered of those columns.
    #[serde(default)]
    pub answers: String,
}

/// Percent-encoded, so that it needs no quoting in YAML.
fn encoded(text: &str) -> String {
    let mut plain = String::new();
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || byte == b'.' {
            plain.push(byte.into());
        } else {
            plain += &format!("%{byte:02X}");
        }
    }
    plain
}

fn decoded(plain: &str) -> Option<Vec<u8>> {
    let mut pieces = plain.split('%');
    let mut bytes: Vec<u8> = pieces.next()?.into();
    for piece in pieces {
        let (code, rest) = piece.split_at_checked(2)?;
        bytes.push(u8::from_str_radix(code, 16).ok()?);
        bytes.extend(rest.bytes());
    }
    Some(bytes)
}

impl CycleDraft {
    /// What follows the place. A paste too long for a session is left out, since it can be pasted again.
    pub fn suffix(&self) -> String {
        let plain = encoded(&serde_json::to_string(self).unwrap_or_default());
        if plain.len() <= LONGEST {
            return format!("{MARKER}{plain}");
        }
        if self.pasted.is_none() {
            return String::new();
        }
        let rows_alone = Self {
            pasted: None,
            answers: String::new(),
            ..self.clone()
        };
        rows_alone.suffix()
    }

    pub fn from_place(place: &str) -> Option<Self> {
        let (_, plain) = place.split_once(MARKER)?;
        let draft: Self = serde_json::from_slice(&decoded(plain)?).ok()?;
        // The file may have been edited.
        let is_sound = draft.row < draft.rows.len()
            && draft.column < Cells::default().len()
            && draft.rows.len() <= 4 * cycle::MOST_STEPS;
        is_sound.then_some(draft)
    }
}
