//! Lays text and listings out in columns of a given width, for the terminal and for plain output alike.

use crate::worksheet::listings::{Column, Listing};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// The first column gives way down to this width before the columns that matter most do.
const NARROWEST_NAME: usize = 24;

const NARROWEST_WORDS: usize = 11;

pub fn width(text: &str) -> usize {
    if text.is_ascii() {
        text.len()
    } else {
        text.width()
    }
}

/// The longest start of `text` that fits.
fn head(text: &str, room: usize) -> &str {
    let mut used = 0;
    let overflows = |&(_, c): &(usize, char)| {
        used += c.width().unwrap_or(0);
        used > room
    };
    text.char_indices()
        .find(overflows)
        .map_or(text, |(end, _)| &text[..end])
}

/// For words, never for numbers. What ends a material's name gives way before anything is cut.
pub fn shortened(text: &str, room: usize) -> String {
    if let Some((name, _)) = text.split_once(" ≈").filter(|_| width(text) > room) {
        return shortened(name, room);
    }
    if width(text) > room && text.contains(" grade ") {
        return shortened(&text.replace(" grade ", " g"), room);
    }
    if width(text) <= room {
        text.into()
    } else {
        format!("{}{}", head(text, room.saturating_sub(1)), head("…", room))
    }
}

pub fn padded(text: &str, room: usize, to_the_right: bool) -> String {
    let gap = " ".repeat(room.saturating_sub(width(text)));
    if to_the_right {
        gap + text
    } else {
        format!("{text}{gap}")
    }
}

/// Breaks at spaces, and inside a word only when it is longer than a line. Later lines start with `indent` spaces.
pub fn wrap(text: &str, room: usize, indent: usize) -> Vec<String> {
    let indent = indent.min(room / 2);
    let mut lines = Vec::new();
    let mut rest = text.trim_end();
    loop {
        let margin = if lines.is_empty() { 0 } else { indent };
        let fitting = head(rest, (room - margin).max(2));
        let at_break = fitting.len() == rest.len() || rest[fitting.len()..].starts_with(' ');
        let end = if at_break {
            fitting.len()
        } else {
            fitting
                .rfind(' ')
                .filter(|&space| space > 0)
                .unwrap_or(fitting.len())
        };
        lines.push(format!("{}{}", " ".repeat(margin), rest[..end].trim_end()));
        rest = rest[end..].trim_start();
        if rest.is_empty() {
            return lines;
        }
    }
}

/// As `wrap`, but every space is kept, so that a cursor's place can be counted.
pub fn pieces(mut text: &str, room: usize) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let fitting = head(text, room.max(2));
        let end = fitting
            .rfind(' ')
            .filter(|_| fitting.len() < text.len())
            .map_or(fitting.len(), |space| space + 1);
        let piece;
        (piece, text) = text.split_at(end);
        Some(piece).filter(|piece| !piece.is_empty())
    })
}

/// Which columns of a listing fit, and how wide each is.
pub struct Layout<'a> {
    columns: Vec<(usize, &'a Column, usize)>,
    gap: usize,
    spell: fn(&str) -> std::borrow::Cow<'_, str>,
}

/// Takes a character from the widest column of words, if one can spare it.
fn narrow_the_widest(columns: &mut [(usize, &Column, usize)]) -> bool {
    let words = columns
        .iter_mut()
        .filter(|column| !column.1.is_numeric && column.2 > NARROWEST_WORDS);
    words
        .max_by_key(|column| (!column.1.is_label, column.2))
        .map(|column| column.2 -= 1)
        .is_some()
}

impl<'a> Layout<'a> {
    /// `spell` is applied to each cell first, since spelling in ASCII changes its width.
    pub fn new(
        listing: &'a Listing,
        room: usize,
        spell: fn(&str) -> std::borrow::Cow<'_, str>,
    ) -> Self {
        let measured = |(index, column): (usize, &'a Column)| {
            let cells = listing
                .rows
                .iter()
                .filter_map(|offer| offer.cells.get(index));
            (
                index,
                column,
                cells
                    .chain([&column.title])
                    .map(|cell| width(&spell(cell)))
                    .max()
                    .unwrap_or(0),
            )
        };
        let mut columns: Vec<_> = listing.columns.iter().enumerate().map(measured).collect();
        let total = |columns: &[(usize, &Column, usize)], gap: usize| {
            columns
                .iter()
                .map(|column| column.2 + gap)
                .sum::<usize>()
                .saturating_sub(gap)
        };
        loop {
            let excess = total(&columns, 1).saturating_sub(room);
            let spare = columns
                .first()
                .filter(|first| !first.1.is_numeric)
                .map_or(0, |first| first.2.saturating_sub(NARROWEST_NAME));
            let next = (0..columns.len())
                .max_by_key(|&place| columns[place].1.dispensable)
                .filter(|_| excess > 0);
            match next.map(|place| (place, columns[place].1.dispensable)) {
                Some((_, 0..=1)) if excess <= spare => columns[0].2 -= excess,
                Some((_, 0)) if narrow_the_widest(&mut columns) => {}
                Some((place, _)) => drop(columns.remove(place)),
                None => break,
            }
        }
        Self {
            gap: if total(&columns, 2) <= room { 2 } else { 1 },
            columns,
            spell,
        }
    }

    pub fn width(&self) -> usize {
        self.columns
            .iter()
            .map(|column| column.2 + self.gap)
            .sum::<usize>()
            .saturating_sub(self.gap)
    }

    pub fn line<S: AsRef<str>>(&self, cell: impl Fn(usize) -> Option<S>) -> String {
        let fitted = |&(index, column, room): &(usize, &Column, usize)| {
            let text = cell(index).map_or(String::new(), |text| {
                shortened(&(self.spell)(text.as_ref()), room)
            });
            padded(&text, room, column.is_numeric)
        };
        self.columns
            .iter()
            .map(fitted)
            .collect::<Vec<String>>()
            .join(&" ".repeat(self.gap))
            .trim_end()
            .into()
    }
}
