//! Cells that only spaces keep apart, as in a table from a PDF or an email.

use super::figure::is_figure;
use super::heading::Heading;
use super::measure::KnownUnit;

/// Some text, and the columns of the screen that it covers.
struct Piece {
    text: String,
    start: usize,
    end: usize,
}

impl Piece {
    /// Negative by how far they lie apart.
    fn overlap(&self, other: &Self) -> isize {
        self.end.min(other.end) as isize - self.start.max(other.start) as isize
    }
}

fn pieces(line: &str) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    for (place, c) in line.chars().enumerate() {
        if c.is_whitespace() {
            continue;
        }
        match pieces.last_mut() {
            Some(piece) if place <= piece.end + 1 => {
                if place > piece.end {
                    piece.text.push(' ');
                }
                piece.text.push(c);
                piece.end = place + 1;
            }
            _ => pieces.push(Piece {
                text: c.into(),
                start: place,
                end: place + 1,
            }),
        }
    }
    pieces
}

/// Puts each piece of a short line under the nearest piece of a full one.
fn aligned(line: &[Piece], full: &[Piece]) -> Vec<String> {
    let mut cells = vec![String::new(); full.len()];
    for piece in line {
        let nearest = (0..full.len()).max_by_key(|&place| piece.overlap(&full[place]));
        if let Some(place) = nearest {
            cells[place] = format!("{} {}", cells[place], piece.text);
        }
    }
    cells
}

/// Cells are two spaces or more apart.
pub fn by_gaps(lines: &[&str]) -> Vec<Vec<String>> {
    let lines: Vec<Vec<Piece>> = lines.iter().map(|line| pieces(line)).collect();
    let Some(full) = lines.iter().max_by_key(|line| line.len()) else {
        return Vec::new();
    };
    let mut rows = Vec::new();
    for line in &lines {
        let is_title = line.len() == 1 && line[0].start == 0;
        if line.len() == full.len() || is_title {
            rows.push(line.iter().map(|piece| piece.text.clone()).collect());
        } else {
            rows.push(aligned(line, full));
        }
    }
    rows
}

/// Whether a word belongs to the cell before it.
fn continues(cell: &str, word: &str, has_figures: bool) -> bool {
    if is_figure(word) {
        return false;
    }
    if has_figures {
        let is_name = !is_figure(cell);
        return is_name || is_figure(&format!("{cell} {word}"));
    }
    let is_open = cell.matches(['(', '[']).count() > cell.matches([')', ']']).count();
    let heading = Heading::of(cell);
    let lacks_unit = heading.role().is_some() && heading.unit.is_none();
    let is_unit = word.starts_with(['(', '[']) || (lacks_unit && KnownUnit::find(word).is_some());
    is_open || is_unit
}

/// Cells are one space apart, so each word starts one unless it is a unit or goes on with a name.
pub fn by_words(lines: &[&str]) -> Vec<Vec<String>> {
    let mut rows = Vec::new();
    for line in lines {
        let has_figures = line.split_whitespace().any(is_figure);
        let mut cells: Vec<String> = Vec::new();
        for word in line.split_whitespace() {
            match cells.last_mut() {
                Some(cell) if continues(cell, word, has_figures) => {
                    *cell = format!("{cell} {word}")
                }
                _ => cells.push(word.into()),
            }
        }
        rows.push(cells);
    }
    rows
}
