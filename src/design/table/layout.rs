//! Which rows of a grid are headings, which are steps, and which are neither.

use super::figure::{count_figures, has_digit, is_figure, is_numbering};
use super::grid::{Grid, Row, Separator, cell, filled, quoted};
use super::heading::Heading;
use super::meaning::Slot;
use super::totals::is_summary;
use crate::units::text;

pub struct Layout {
    /// One to a column, or none at all.
    pub headings: Vec<String>,
    pub steps: Vec<Row>,
    /// Titles and notes.
    pub prose: Vec<String>,
    /// Rows that are no steps, though they hold figures or stand among the steps.
    pub unread: Vec<String>,
    pub separator: Separator,
}

/// Whether each quantity has a row, and each step a column.
fn lies_on_its_side(grid: &Grid) -> bool {
    let mut slots = Vec::new();
    for row in grid.rows.iter().filter(|row| count_figures(row) > 1) {
        let heading = Heading::of(cell(row, 0));
        if is_figure(cell(row, 0)) {
            return false;
        }
        // A step may well be named `Full load` or `Rest time`, but not with a unit.
        if heading.unit.is_some() {
            slots.extend(heading.role().and_then(|role| role.slot()));
        }
    }
    slots.contains(&Slot::Load) && slots.contains(&Slot::Time)
}

/// The rows that hold the headings. With none, the range is empty and lies where the steps begin.
fn heading_rows(grid: &Grid) -> std::ops::Range<usize> {
    let rows = &grid.rows;
    let least_cells = if grid.separator == Separator::None {
        1
    } else {
        2
    };
    let first_step = rows
        .iter()
        .position(|row| count_figures(row) >= least_cells);
    let first_step = first_step.unwrap_or(rows.len());
    let is_wordy = |row: &Row| count_figures(row) == 0;
    let is_heading = |row: &Row| is_wordy(row) && filled(row).count() >= least_cells;
    let Some(lowest) = rows[..first_step].iter().rposition(is_heading) else {
        return first_step..first_step;
    };

    let mut range = lowest..lowest + 1;
    while range.end < first_step && least_cells > 1 && is_wordy(&rows[range.end]) {
        range.end += 1;
    }
    while range.start > 0 {
        let above = &rows[range.start - 1];
        let is_title = match grid.separator {
            Separator::None => false,
            // Its words or commas have made cells of it.
            Separator::Comma | Separator::Space => above.len() != rows[lowest].len(),
            _ => filled(above).count() == 1 && !cell(above, 0).is_empty(),
        };
        if is_title || !is_wordy(above) {
            break;
        }
        range.start -= 1;
    }
    range
}

/// A wrapped heading and a row of units are read downwards.
fn joined(rows: &[Row]) -> Vec<String> {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let mut headings = Vec::new();
    for place in 0..width {
        let parts: Vec<&str> = rows.iter().map(|row| cell(row, place)).collect();
        headings.push(text::tidy(&parts.join(" ")));
    }
    headings
}

impl Layout {
    pub fn of(text: &str) -> Self {
        let mut grid = Grid::of(text);
        let mut layout = Self {
            headings: Vec::new(),
            steps: Vec::new(),
            prose: Vec::new(),
            unread: Vec::new(),
            separator: grid.separator,
        };
        if lies_on_its_side(&grid) {
            for title in grid.rows.extract_if(.., |row| filled(row).count() == 1) {
                layout.set_aside(&title);
            }
            grid = grid.transposed();
        }
        let range = heading_rows(&grid);
        for row in &grid.rows[..range.start] {
            layout.set_aside(row);
        }
        layout.headings = joined(&grid.rows[range.clone()]);
        layout.take_body(&grid.rows[range.end..], &grid.rows[range]);
        layout.restore_corner();
        layout
    }

    fn set_aside(&mut self, row: &Row) {
        let line = quoted(row);
        if has_digit(&line) {
            self.unread.push(line.clone());
        }
        self.prose.push(line);
    }

    fn take_body(&mut self, body: &[Row], heading_rows: &[Row]) {
        if self.separator == Separator::None {
            self.steps = body.into();
            return;
        }
        for (place, row) in body.iter().enumerate() {
            if heading_rows.contains(row) {
                continue;
            }
            if count_figures(row) > 0 {
                if is_summary(row, &self.steps, &self.headings) {
                    self.unread.push(quoted(row));
                } else {
                    self.steps.push(row.clone());
                }
            } else if filled(row).count() == 1 || self.separator == Separator::Space {
                self.set_aside(row);
            } else if row
                .iter()
                .skip(1)
                .any(|cell| Heading::of(cell).role().is_some())
            {
                // A second table, to which these headings and units do not apply.
                self.unread.extend(body[place..].iter().map(quoted));
                return;
            } else {
                self.unread.push(quoted(row));
            }
        }
    }

    /// The empty heading over the steps' names is lost when a paste is trimmed.
    fn restore_corner(&mut self) {
        let firsts: Vec<&str> = self.steps.iter().map(|step| cell(step, 0)).collect();
        let are_names = firsts.iter().all(|first| !is_figure(first)) || is_numbering(&firsts);
        let is_one_short = |step: &Row| step.len() == self.headings.len() + 1;
        let Some(first) = self.headings.first() else {
            return;
        };
        let heads_figures = Heading::of(first).role().is_some();
        if are_names && heads_figures && self.steps.iter().all(is_one_short) {
            self.headings.insert(0, String::new());
        }
    }

    pub fn width(&self) -> usize {
        let lengths = self
            .steps
            .iter()
            .filter(|step| self.fits(step))
            .map(Vec::len);
        lengths.max().unwrap_or(0).max(self.headings.len())
    }

    /// Whether a step's cells can be trusted to lie under their headings. A comma or a space may be part of a number,
    /// and with single spaces an empty cell leaves no trace.
    pub fn fits(&self, step: &Row) -> bool {
        let width = match self.headings.len() {
            0 => self.steps.iter().map(Vec::len).min().unwrap_or(0),
            count => count,
        };
        match self.separator {
            Separator::Comma => step.iter().skip(width).all(String::is_empty),
            Separator::Space => step.len() == width,
            _ => true,
        }
    }
}
