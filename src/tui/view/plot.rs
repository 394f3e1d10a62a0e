//! A chart in Braille dots, or in ASCII. The design's own curve is solid and the others dotted, so that it reads
//! without colour.

use super::pen::{Pen, split_bottom};
use crate::chart::Chart;
use crate::export::table::width;
use crate::geometry::outline::Point;
use crate::tui::theme::{PLAIN, SELECTED, STRONG};
use ratatui::layout::Rect;
use ratatui::style::Style;

/// The bit of a Braille character for each of a cell's two columns and four rows of dots.
const DOTS: [[u8; 4]; 2] = [[0x01, 0x02, 0x04, 0x40], [0x08, 0x10, 0x20, 0x80]];

struct Canvas {
    columns: usize,
    rows: usize,
    /// Each cell's dots, and whether the design's own curve passes through it.
    cells: Vec<(u8, bool)>,
}

impl Canvas {
    /// From shares of the axes to dots, counted from the top left.
    fn dot(&self, (along, up): Point) -> Point {
        (
            along * (2 * self.columns - 1) as f64,
            (1.0 - up) * (4 * self.rows - 1) as f64,
        )
    }

    fn cell(&self, (x, y): Point) -> Option<(usize, usize)> {
        let (column, row) = ((x + 0.5) as usize / 2, (y + 0.5) as usize / 4);
        (x > -0.5 && y > -0.5 && column < self.columns && row < self.rows).then_some((column, row))
    }

    fn stroke(&mut self, from: Point, to: Point, is_own: bool, is_dotted: bool) {
        let (across, down) = (2.0 * self.columns as f64, 4.0 * self.rows as f64);
        if from.0.max(to.0) < 0.0
            || from.1.max(to.1) < 0.0
            || from.0.min(to.0) > across
            || from.1.min(to.1) > down
        {
            return;
        }
        let steps = (to.0 - from.0)
            .abs()
            .max((to.1 - from.1).abs())
            .ceil()
            .clamp(1.0, 2000.0);
        for step in 0..=steps as usize {
            let share = step as f64 / steps;
            let point = (
                from.0 + (to.0 - from.0) * share,
                from.1 + (to.1 - from.1) * share,
            );
            let (x, y) = ((point.0 + 0.5) as usize, (point.1 + 0.5) as usize);
            if let Some((column, row)) = self.cell(point).filter(|_| !is_dotted || x % 2 == 0) {
                let cell = &mut self.cells[row * self.columns + column];
                *cell = (cell.0 | DOTS[x % 2][y % 4], cell.1 || is_own);
            }
        }
    }

    /// Sets every dot inside a closed outline, a row of dots at a time.
    fn fill(&mut self, outline: &[Point]) {
        let mut crossings: Vec<Vec<f64>> = vec![Vec::new(); 4 * self.rows];
        for ends in outline.windows(2) {
            let (from, to) = if ends[0].1 < ends[1].1 {
                (ends[0], ends[1])
            } else {
                (ends[1], ends[0])
            };
            let rows = from.1.ceil() as usize..(to.1.ceil() as usize).min(crossings.len());
            rows.for_each(|y| {
                crossings[y].push(from.0 + (to.0 - from.0) * (y as f64 - from.1) / (to.1 - from.1))
            });
        }
        for (y, row) in crossings.iter_mut().enumerate() {
            row.sort_by(f64::total_cmp);
            for x in row.chunks_exact(2).flat_map(|span| {
                span[0].ceil() as usize..(span[1].ceil() as usize).min(2 * self.columns)
            }) {
                let cell = &mut self.cells[y / 4 * self.columns + x / 2];
                *cell = (cell.0 | DOTS[x % 2][y % 4], true);
            }
        }
    }

    fn draw(&self, pen: &mut Pen, area: Rect) {
        for (place, &(dots, is_own)) in self
            .cells
            .iter()
            .enumerate()
            .filter(|(_, cell)| cell.0 != 0)
        {
            let glyph = match (pen.theme.is_ascii, is_own) {
                (true, true) => '#',
                (true, false) => '.',
                (false, _) => char::from_u32(0x2800 + u32::from(dots)).unwrap_or('.'),
            };
            let style = if is_own { pen.theme.accent() } else { PLAIN };
            pen.put(
                area,
                (place % self.columns) as u16,
                (place / self.columns) as u16,
                glyph.encode_utf8(&mut [0; 4]),
                style,
            );
        }
    }
}

/// Draws the axes, and returns the plot's own area.
fn axes(pen: &mut Pen, chart: &Chart, area: Rect, right_margin: u16) -> Rect {
    let rows = area.height - 3;
    let ticks = chart.y.ticks(usize::from(rows) / 2);
    let gutter = ticks.iter().map(|(_, text)| text.len()).max().unwrap_or(0) as u16;
    let plot = Rect {
        x: area.x + gutter + 1,
        y: area.y + 1,
        width: area.width - gutter - 1 - right_margin,
        height: rows,
    };
    pen.put(
        area,
        0,
        0,
        &pen.spell(&format!(" ↑ {}   → {}", chart.y.label, chart.x.label)),
        PLAIN,
    );
    for row in 1..=rows {
        pen.put(area, gutter, row, "│", PLAIN);
    }
    pen.put(
        area,
        gutter,
        rows + 1,
        &format!("└{}", "─".repeat(plot.width.into())),
        PLAIN,
    );
    for (value, text) in ticks {
        let row = ((1.0 - chart.y.share(value)) * (4.0 * f64::from(rows) - 1.0) + 0.5) as u16 / 4;
        pen.put(
            area,
            0,
            row + 1,
            &format!("{text:>0$}┤", gutter.into()),
            PLAIN,
        );
    }
    let mut free_from = 0;
    for (value, text) in chart.x.ticks(usize::from(plot.width) / 6) {
        let column = gutter
            + 1
            + (chart.x.share(value) * (2.0 * f64::from(plot.width) - 1.0) + 0.5) as u16 / 2;
        let start = column
            .saturating_sub(text.len() as u16 / 2)
            .min(area.width.saturating_sub(text.len() as u16));
        if start >= free_from {
            pen.put(area, column, rows + 1, "┬", PLAIN);
            free_from = pen.put(area, start, rows + 2, &text, PLAIN) + 1;
        }
    }
    plot
}

pub fn draw(pen: &mut Pen, chart: &Chart, area: Rect) {
    let inside = pen.frame(area, &chart.title);
    let legend = Some(chart.legend().join("   ")).filter(|legend| !legend.is_empty());
    let legend = legend.map_or(Vec::new(), |legend| {
        pen.wrapped(&legend, inside.width.saturating_sub(1), 0, STRONG)
    });
    let (room, foot) = split_bottom(inside, legend.len() as u16);
    if room.width < 28 || room.height < 6 {
        return pen.prose(inside, &legend, "");
    }
    pen.prose(foot, &legend, "");
    let labels: Vec<String> = chart
        .curves
        .iter()
        .map(|curve| pen.spell(&curve.label))
        .collect();
    let margin = labels
        .iter()
        .map(|label| width(label))
        .max()
        .unwrap_or(0)
        .min(10) as u16;
    let plot = if chart.is_to_scale {
        room
    } else {
        axes(pen, chart, room, margin + 1)
    };
    let (columns, rows) = (usize::from(plot.width), usize::from(plot.height));
    let mut canvas = Canvas {
        columns,
        rows,
        cells: vec![(0, false); columns * rows],
    };
    let (x, y) = chart.axes((2 * columns) as f64 / (4 * rows) as f64);
    let place = |canvas: &Canvas, point: Point| canvas.dot((x.share(point.0), y.share(point.1)));
    for (index, curve) in chart.curves.iter().enumerate() {
        let dots: Vec<Point> = curve
            .points
            .iter()
            .map(|&point| place(&canvas, point))
            .collect();
        // In a drawing the pinion is solid and the gear is an outline.
        if chart.is_to_scale && index == 0 {
            canvas.fill(&dots);
            continue;
        }
        let (is_own, is_dotted) = (curve.is_own && !chart.is_to_scale, !curve.is_own);
        dots.windows(2)
            .for_each(|ends| canvas.stroke(ends[0], ends[1], is_own, is_dotted));
    }
    canvas.draw(pen, plot);
    // Each label stands at its curve's end, on the nearest free row; the design's own curve has first pick.
    let mut taken: Vec<usize> = Vec::new();
    let mut order: Vec<usize> = (0..labels.len())
        .filter(|&index| !labels[index].is_empty())
        .collect();
    order.sort_by_key(|&index| !chart.curves[index].is_own);
    for index in order {
        let Some((column, row)) = chart.curves[index]
            .points
            .last()
            .and_then(|&end| canvas.cell(place(&canvas, end)))
        else {
            continue;
        };
        let near = [row, row + 1, row.wrapping_sub(1)]
            .into_iter()
            .find(|row| *row < rows && !taken.contains(row));
        taken.extend(near);
        let style = if chart.curves[index].is_own {
            pen.theme.accent().bold()
        } else {
            PLAIN
        };
        if let Some(row) = near {
            pen.put(
                Rect {
                    width: plot.width + margin + 1,
                    ..plot
                },
                column as u16 + 2,
                row as u16,
                &labels[index],
                style,
            );
        }
    }
    // Where marks share a cell the earlier one shows, and the design's own point above all.
    let (own, others): (Vec<_>, Vec<_>) = chart
        .marks
        .iter()
        .rev()
        .partition(|mark| !mark.glyph.is_ascii());
    for mark in others.into_iter().chain(own) {
        let emphasis = match mark.glyph {
            'a'..='z' => PLAIN,
            'A'..='Z' => SELECTED.bold(),
            _ => STRONG,
        };
        // It must not take on the colour of the curve beneath it.
        let style = Style::reset().patch(emphasis);
        let glyph = pen.spell(&mark.glyph.to_string());
        if let Some((column, row)) = canvas.cell(place(&canvas, mark.at)) {
            pen.put(plot, column as u16, row as u16, &glyph, style);
        }
    }
}
