//! The size of type at which a sheet fits its page.
//!
//! The file has no script to measure itself with, so its height is reckoned here from the layout of `shop.html`.
//! Lengths are in points, or in ems where they follow the type.

use super::data::Line;
use crate::export::table::{width, wrap};

const POINTS_PER_MM: f64 = 72.0 / 25.4;
const LARGEST: f64 = 8.0;
const SMALLEST: f64 = 4.0;
const STEP: f64 = 0.25;

/// What fits inside both A4 and Letter, less the frame and the padding.
const PAGE_HEIGHT: f64 = 247.0 * POINTS_PER_MM;
const PAGE_WIDTH: f64 = 184.0 * POINTS_PER_MM;
const TABLE_WIDTH: f64 = 114.0 * POINTS_PER_MM;
const NOTES_WIDTH: f64 = 67.0 * POINTS_PER_MM;
/// What the title block's other cells leave to the name and the author, at the least.
const NAMES_WIDTH: f64 = 60.0 * POINTS_PER_MM;

/// In ems. Running text in Arial averages under half an em a letter; this allows for figures and capitals.
const LETTER: f64 = 0.52;
const LINE: f64 = 1.2;
const VIEWS: f64 = 19.2;
/// Three views side by side are smaller.
const THREE_VIEWS: f64 = 16.0;
const HEADING: f64 = 2.3;
const CELL_PADDING: f64 = 0.2;
/// In points: a rule is never thinner than a pixel.
const RULE: f64 = 0.75;
/// In letters: a cell's padding, or a bullet's indent.
const INSET: usize = 2;

/// All the text on a page.
pub struct Content<'a> {
    pub views: usize,
    pub table: &'a [Line],
    /// The column beside the table: how many headings it has, and its paragraphs.
    pub headings: usize,
    pub notes: Vec<String>,
    /// The paragraphs that run across the page.
    pub across: Vec<String>,
    /// The title block's name and author.
    pub names: String,
}

fn letters_in(points: f64, size: f64) -> usize {
    (points / (LETTER * size)) as usize
}

fn lines_of(text: &str, letters: usize) -> f64 {
    let room = letters.saturating_sub(INSET).max(1);
    wrap(text, room, 0).len().max(1) as f64
}

fn prose_height(paragraphs: &[String], points: f64, size: f64) -> f64 {
    let letters = letters_in(points, size);
    let lines: f64 = paragraphs.iter().map(|text| lines_of(text, letters)).sum();
    lines * LINE * size
}

impl Content<'_> {
    /// In points: the largest that fits.
    pub fn type_size(&self) -> f64 {
        let mut size = LARGEST;
        while size > SMALLEST && self.height(size) > PAGE_HEIGHT {
            size -= STEP;
        }
        size
    }

    fn height(&self, size: f64) -> f64 {
        let headings = self.headings as f64 * HEADING * size;
        let notes = headings + prose_height(&self.notes, NOTES_WIDTH, size);
        let across = prose_height(&self.across, PAGE_WIDTH, size);
        // A caption stands over the names.
        let title_lines = 1.0 + lines_of(&self.names, letters_in(NAMES_WIDTH, size));
        let views = if self.views > 2 { THREE_VIEWS } else { VIEWS };
        views * size + self.table_height(size).max(notes) + across + title_lines * LINE * size
    }

    fn table_height(&self, size: f64) -> f64 {
        let longest_name = self.table.iter().map(|(name, _)| width(name)).max();
        let for_values = letters_in(TABLE_WIDTH, size).saturating_sub(longest_name.unwrap_or(0));
        let row_height = |lines: f64| (lines * LINE + CELL_PADDING) * size + RULE;
        let mut height = row_height(1.0);
        for (_, values) in self.table {
            let lines = values
                .iter()
                .map(|value| lines_of(value, for_values / values.len()));
            height += row_height(lines.fold(1.0, f64::max));
        }
        height
    }
}
