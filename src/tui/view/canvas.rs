//! A grid of dots, eight to a cell, which a terminal shows as Braille.

use super::pen::Pen;
use crate::geometry::outline::Point;
use crate::tui::theme::PLAIN;
use ratatui::layout::Rect;

/// The columns and rows of dots in a cell.
pub const DOTS_ACROSS: usize = 2;
pub const DOTS_DOWN: usize = 4;
/// Unicode's blank Braille pattern, and the bit that each dot adds to it, by column and row.
const BLANK: u32 = 0x2800;
const DOT_BITS: [[u8; DOTS_DOWN]; DOTS_ACROSS] =
    [[0x01, 0x02, 0x04, 0x40], [0x08, 0x10, 0x20, 0x80]];
/// Bounds the work on a segment that runs far off the canvas.
const MOST_STEPS: f64 = 2000.0;

#[derive(Clone, Copy)]
pub struct Stroke {
    pub is_accented: bool,
    pub is_dotted: bool,
}

#[derive(Clone, Copy, Default)]
struct Cell {
    dots: u8,
    is_accented: bool,
}

/// Its points are measured in dots, from the top left.
pub struct Canvas {
    columns: usize,
    rows: usize,
    cells: Vec<Cell>,
}

/// The nearest dot. One before the canvas comes out as 0.
pub fn nearest(position: f64) -> usize {
    (position + 0.5) as usize
}

impl Canvas {
    pub fn new(area: Rect) -> Self {
        let columns = usize::from(area.width);
        let rows = usize::from(area.height);
        Self {
            columns,
            rows,
            cells: vec![Cell::default(); columns * rows],
        }
    }

    fn dots_across(&self) -> usize {
        DOTS_ACROSS * self.columns
    }

    fn dots_down(&self) -> usize {
        DOTS_DOWN * self.rows
    }

    /// The width over the height, taking the dots as evenly spaced.
    pub fn aspect(&self) -> f64 {
        self.dots_across() as f64 / self.dots_down() as f64
    }

    /// The point that lies these shares of the way from the bottom left.
    pub fn point(&self, along: f64, up: f64) -> Point {
        (
            along * (self.dots_across() - 1) as f64,
            (1.0 - up) * (self.dots_down() - 1) as f64,
        )
    }

    /// The column and row of the cell that holds a point, if any does.
    pub fn cell(&self, (x, y): Point) -> Option<(usize, usize)> {
        let column = nearest(x) / DOTS_ACROSS;
        let row = nearest(y) / DOTS_DOWN;
        let is_inside = x > -0.5 && y > -0.5 && column < self.columns && row < self.rows;
        is_inside.then_some((column, row))
    }

    fn set(&mut self, x: usize, y: usize, is_accented: bool) {
        let cell = &mut self.cells[y / DOTS_DOWN * self.columns + x / DOTS_ACROSS];
        cell.dots |= DOT_BITS[x % DOTS_ACROSS][y % DOTS_DOWN];
        cell.is_accented |= is_accented;
    }

    /// A straight segment. It takes a step for each dot of its longer side, so that it leaves no gap.
    pub fn stroke(&mut self, (x0, y0): Point, (x1, y1): Point, stroke: Stroke) {
        let is_before = x0.max(x1) < 0.0 || y0.max(y1) < 0.0;
        let is_beyond =
            x0.min(x1) > self.dots_across() as f64 || y0.min(y1) > self.dots_down() as f64;
        if is_before || is_beyond {
            return;
        }
        let longer_side = (x1 - x0).abs().max((y1 - y0).abs());
        let steps = longer_side.ceil().clamp(1.0, MOST_STEPS);
        for step in 0..=steps as usize {
            let share = step as f64 / steps;
            let x = x0 + (x1 - x0) * share;
            let y = y0 + (y1 - y0) * share;
            let is_gap = stroke.is_dotted && nearest(x) % 2 == 1;
            if !is_gap && self.cell((x, y)).is_some() {
                self.set(nearest(x), nearest(y), stroke.is_accented);
            }
        }
    }

    /// Sets every dot inside a closed outline. Along a row of dots, the outline's crossings enter and leave it by
    /// turns, so the inside lies between the first and the second, the third and the fourth, and so on.
    pub fn fill(&mut self, outline: &[Point]) {
        for (y, mut crossings) in self.crossings(outline).into_iter().enumerate() {
            crossings.sort_by(f64::total_cmp);
            for span in crossings.chunks_exact(2) {
                let start = span[0].ceil() as usize;
                let end = (span[1].ceil() as usize).min(self.dots_across());
                for x in start..end {
                    self.set(x, y, true);
                }
            }
        }
    }

    /// Where the outline crosses each row of dots. An edge has its top end and not its bottom one, so that a corner
    /// that the outline passes through counts once.
    fn crossings(&self, outline: &[Point]) -> Vec<Vec<f64>> {
        let mut rows = vec![Vec::new(); self.dots_down()];
        for edge in outline.windows(2) {
            let goes_down = edge[0].1 < edge[1].1;
            let (top_x, top_y) = if goes_down { edge[0] } else { edge[1] };
            let (bottom_x, bottom_y) = if goes_down { edge[1] } else { edge[0] };
            let first = top_y.ceil() as usize;
            let end = bottom_y.ceil() as usize;
            for (y, row) in rows.iter_mut().enumerate().take(end).skip(first) {
                row.push(top_x + (bottom_x - top_x) * (y as f64 - top_y) / (bottom_y - top_y));
            }
        }
        rows
    }

    pub fn draw(&self, pen: &mut Pen, area: Rect) {
        for (place, cell) in self.cells.iter().enumerate() {
            if cell.dots == 0 {
                continue;
            }
            let glyph = match (pen.theme.is_ascii, cell.is_accented) {
                (true, true) => '#',
                (true, false) => '.',
                (false, _) => char::from_u32(BLANK + u32::from(cell.dots)).unwrap_or('.'),
            };
            let style = if cell.is_accented {
                pen.theme.accent()
            } else {
                PLAIN
            };
            let column = (place % self.columns) as u16;
            let row = (place / self.columns) as u16;
            pen.put(area, column, row, glyph.encode_utf8(&mut [0; 4]), style);
        }
    }
}
