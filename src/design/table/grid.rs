//! Text as rows of cells.

use super::figure::{count_figures, is_figure, rough_number};
use super::spaced;
use crate::units::text;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Separator {
    Tab,
    Pipe,
    Semicolon,
    Comma,
    /// Two spaces or more.
    Gap,
    Space,
    /// There is only one column.
    None,
}

pub type Row = Vec<String>;

pub struct Grid {
    pub rows: Vec<Row>,
    pub separator: Separator,
}

/// What people put in a cell to say that it is empty.
const BLANKS: [&str; 4] = ["-", "--", "n/a", "N/A"];

fn clean(cell: &str) -> String {
    let tidy = text::tidy(cell);
    // Markdown's emphasis, and the quotes that a space after the separator hid from the CSV reader.
    let bare = tidy.trim_matches(['*', '`', '"']);
    if BLANKS.contains(&bare) {
        return String::new();
    }
    bare.into()
}

/// A line of dashes or box-drawing characters.
fn is_rule(line: &str) -> bool {
    let is_stroke = |c: char| "-=_+|: \t".contains(c) || ('\u{2500}'..='\u{257f}').contains(&c);
    line.chars().all(is_stroke) && line.trim().chars().count() > 2
}

fn delimited(text: &str, delimiter: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    // Text in memory, with rows of any length, gives the reader nothing to fail on.
    let records = reader.records().flatten();
    records
        .map(|record| record.iter().map(String::from).collect())
        .collect()
}

fn piped(lines: &[&str]) -> Vec<Row> {
    let mut inner = String::new();
    for line in lines {
        let line = line.trim().replace('│', "|");
        inner += line.strip_prefix('|').unwrap_or(&line);
        inner.push('\n');
    }
    delimited(&inner, b'|')
}

fn split(lines: &[&str], separator: Separator) -> Vec<Row> {
    let text = lines.join("\n");
    let mut rows = match separator {
        Separator::Tab => delimited(&text, b'\t'),
        Separator::Semicolon => delimited(&text, b';'),
        Separator::Comma => delimited(&text.replace(", \"", ",\""), b','),
        Separator::Pipe => piped(lines),
        Separator::Gap => spaced::by_gaps(lines),
        Separator::Space => spaced::by_words(lines),
        Separator::None => lines.iter().map(|line| vec![line.to_string()]).collect(),
    };
    for cell in rows.iter_mut().flatten() {
        *cell = clean(cell);
    }
    // An empty line in a lone column is an empty cell, which keeps those under it in their rows.
    if separator != Separator::None {
        rows.retain(|row| row.iter().any(|cell| !cell.is_empty()));
    }
    rows
}

/// Whether no line has two figures, as `40,5` under `Torque (N m)` has not.
fn is_one_column(lines: &[&str]) -> bool {
    let mut cells = lines.iter().map(|line| clean(line));
    let is_parted =
        |line: &&str| line.trim().contains(['\t', ';', '|']) || line.trim().contains("  ");
    if lines.iter().any(is_parted) {
        return false;
    }
    // `Torque,Hours` over `40,5` is two columns.
    let is_two_headings = |cell: &str| cell.replace(", ", " ").contains(',') && !is_figure(cell);
    if cells.clone().any(|cell| is_two_headings(&cell)) {
        return false;
    }
    let is_one_number = |cell: &str| rough_number(cell).is_some();
    let Some(first) = cells.position(|cell| is_one_number(&cell)) else {
        return false;
    };
    let are_numbers = |line: &&str| count_figures(&spaced::by_words(&[line]).concat()) > 1;
    if lines[..first].iter().any(are_numbers) {
        return false;
    }
    cells.all(|cell| cell.is_empty() || is_one_number(&cell))
}

impl Grid {
    pub fn of(text: &str) -> Self {
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let mut lines: Vec<&str> = text.trim_end().lines().collect();
        lines.retain(|line| !is_rule(line));
        let mut best = Self {
            rows: split(&lines, Separator::None),
            separator: Separator::None,
        };
        if is_one_column(&lines) {
            return best;
        }
        // The surer separators come first, and a later one must do better. So a decimal comma parts no cells.
        for separator in [
            Separator::Tab,
            Separator::Pipe,
            Separator::Semicolon,
            Separator::Gap,
            Separator::Comma,
            Separator::Space,
        ] {
            let rows = split(&lines, separator);
            let grid = Self { rows, separator };
            if grid.rows_of_figures() > 2 * best.rows_of_figures() {
                best = grid;
            }
        }
        best
    }

    fn rows_of_figures(&self) -> usize {
        let rows = self.rows.iter();
        rows.filter(|row| count_figures(row) > 1).count()
    }

    pub fn transposed(&self) -> Self {
        let width = self.rows.iter().map(Vec::len).max().unwrap_or(0);
        let mut rows = vec![Row::new(); width];
        for row in &self.rows {
            for (place, turned) in rows.iter_mut().enumerate() {
                turned.push(cell(row, place).into());
            }
        }
        Self {
            rows,
            separator: self.separator,
        }
    }
}

pub fn cell(row: &Row, place: usize) -> &str {
    row.get(place).map_or("", String::as_str)
}

pub fn filled(row: &Row) -> impl Iterator<Item = &str> {
    row.iter()
        .map(String::as_str)
        .filter(|cell| !cell.is_empty())
}

/// A row as one line, to quote.
pub fn quoted(row: &Row) -> String {
    filled(row).collect::<Vec<&str>>().join("  ")
}
