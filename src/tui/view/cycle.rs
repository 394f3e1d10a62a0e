//! The duty cycle's table, with each step's share of the damage.

use super::columns;
use super::pen::{Line, PADDING, Pen, focus_style, scroll};
use crate::export::table::{padded, shortened};
use crate::geometry::Status;
use crate::tui::dialogs::CycleTable;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::Evaluated;
use crate::units::text;
use crate::worksheet::Worksheet;
use crate::worksheet::listings::cycle::{damage_note, share_text};
use ratatui::layout::Rect;

/// The columns for a step's number, and for its share of the damage.
const NUMBER: usize = 3;
const DAMAGE: usize = 8;
const NOTES_HEIGHT: u16 = 6;
const TITLES: [&str; 3] = ["Load", "Speed", "Time"];
const HINTS: [&str; 3] = [
    "A power, a torque, or a share of the design's load, as 150 %. Or paste a spreadsheet's cells.",
    "The input's speed. Leave it empty for the design's own.",
    "Hours, or a share of the life, as 5 %.",
];

fn notes(pen: &Pen, table: &CycleTable, accepted: &Evaluated, room: u16) -> Vec<Line> {
    let has_steps = table.rows.len() > 1;
    let problem = match accepted.problem() {
        Some(problem) if has_steps => Some(&problem.message),
        _ => None,
    };
    let (said, style) = match (table.objection.as_ref().or(problem), accepted.sheet()) {
        (Some(cause), _) if table.is_warned => (
            format!("{} Esc now drops the change.", text::sentence(cause)),
            pen.theme.status(Status::Fail),
        ),
        (Some(cause), _) => (text::sentence(&format!("waiting: {cause}")), STRONG),
        (None, Some(sheet)) if has_steps => (damage_note(sheet), PLAIN),
        _ => (String::new(), PLAIN),
    };
    let mut lines = pen.wrapped(&said, room, 0, style);
    if table.unread.is_empty() {
        let hint = pen.wrapped(HINTS[table.column], room, 0, pen.theme.accent());
        lines.splice(..0, hint);
    } else {
        let unread = columns::unread_note(&table.unread);
        lines.extend(pen.wrapped(&unread, room, 0, STRONG));
    }
    lines
}

pub fn draw(pen: &mut Pen, table: &CycleTable, accepted: &Evaluated, area: Rect) {
    if let Some(review) = &table.review {
        return columns::draw(pen, review, area);
    }
    let inside = pen.frame(area, "Duty cycle");
    let (grid, foot) = pen.divide(inside, NOTES_HEIGHT.min(inside.height / 2), "");
    let notes = notes(pen, table, accepted, foot.width - 2 * PADDING);
    pen.prose(foot, &notes, "");

    draw_grid(pen, table, accepted, grid);
}

/// The speed and the time have three tenths each, and the load the rest.
fn column_widths(area: Rect) -> [usize; 3] {
    let room = usize::from(area.width - PADDING) - NUMBER - DAMAGE;
    let narrow = room * 3 / 10;
    [room - 2 * narrow, narrow, narrow]
}

fn heading(widths: [usize; 3]) -> Line {
    let mut heading = " ".repeat(NUMBER);
    for (title, width) in TITLES.into_iter().zip(widths) {
        heading += &padded(title, width, false);
    }
    heading += &padded("Damage", DAMAGE, true);
    vec![(heading, STRONG)]
}

/// A step's number and cells. `typed` stands in for the cell in focus.
fn step(
    pen: &Pen,
    table: &CycleTable,
    row: usize,
    widths: [usize; 3],
    typed: Option<&str>,
) -> Line {
    let number = padded(&format!("{} ", row + 1), NUMBER, true);
    let mut line = vec![(number, if row == table.row { STRONG } else { PLAIN })];
    for (column, cell) in table.rows[row].iter().enumerate() {
        let room = widths[column] - 1;
        let is_focused = row == table.row && column == table.column;
        if is_focused && let Some(typed) = typed {
            line.push((padded(typed, room, false), STRONG.underlined()));
        } else {
            let text = shortened(&pen.spell(cell), room);
            line.push((padded(&text, room, false), focus_style(is_focused)));
        }
        line.push((" ".into(), PLAIN));
    }
    line
}

fn draw_grid(pen: &mut Pen, table: &CycleTable, accepted: &Evaluated, grid: Rect) {
    let widths = column_widths(grid);
    // A table that has not been taken is not the one that was rated.
    let life = match table.objection {
        Some(_) => None,
        None => accepted.sheet().and_then(Worksheet::shortest_life),
    };
    let input = table.input.as_ref();
    let (typed, cursor) = input
        .map(|input| pen.input(input, widths[table.column] - 1))
        .unzip();

    let mut lines = vec![heading(widths)];
    let height = usize::from(grid.height).saturating_sub(lines.len());
    let first = scroll(table.row, table.rows.len(), height).min(table.row);
    for row in (first..table.rows.len()).take(height) {
        let share = life.as_ref().and_then(|life| life.shares.get(row));
        let damage = share.map_or(String::new(), |&share| share_text(share));
        let mut line = step(pen, table, row, widths, typed.as_deref());
        line.push((padded(&damage, DAMAGE, true), PLAIN));
        lines.push(line);
    }
    pen.lines(grid, &lines);
    let column = NUMBER + widths[..table.column].iter().sum::<usize>();
    pen.place_cursor(
        grid,
        column as u16 + cursor.unwrap_or(0),
        (table.row - first + 1) as u16,
    );
}
