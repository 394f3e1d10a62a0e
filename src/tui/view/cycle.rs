//! The duty cycle's table, with each step's share of the damage.

use super::columns;
use super::grid;
use super::pen::indented;
use super::pen::{Line, PADDING, Pen};
use crate::export::table::padded;
use crate::export::table::wrap;
use crate::geometry::Status;
use crate::tui::dialogs::CycleTable;
use crate::tui::theme::SELECTED;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::Evaluated;
use crate::units::text;
use crate::worksheet::Worksheet;
use crate::worksheet::listings::Column;
use crate::worksheet::listings::cycle::{damage_note, share_text};
use ratatui::layout::Rect;

/// The place of the first of `TITLES` among the columns. The step's number comes before it.
const FIRST_CELL: usize = 1;
/// Room to type in, however little the columns hold.
const LEAST_WIDTHS: [usize; 3] = [14, 9, 8];
const NOTES_HEIGHT: u16 = 6;
const TITLES: [&str; 3] = ["Load", "Speed", "Time"];
const HINTS: [&str; 3] = [
    "A power, a torque, or a share of the design's load, as 150 %. Or paste a spreadsheet's cells.",
    "The input's speed. Leave it empty for the design's own.",
    "Hours, or a share of the life, as 5 %.",
];

/// A set's worse mesh, whichever is shown.
fn most_damaged(accepted: &Evaluated) -> Option<&Worksheet> {
    Some(accepted.stage_sheet()?.most_damaged())
}

fn notes(pen: &Pen, table: &CycleTable, accepted: &Evaluated, room: u16) -> Vec<Line> {
    let has_steps = table.rows.len() > 1;
    let problem = match accepted.problem() {
        Some(problem) if has_steps => Some(&problem.message),
        _ => None,
    };
    let (said, style) = match (table.objection.as_ref().or(problem), most_damaged(accepted)) {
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

/// Each step's number, its cells, and its share of the damage.
fn rows(table: &CycleTable, accepted: &Evaluated) -> Vec<Vec<String>> {
    // A table that has not been taken is not the one that was rated.
    let life = match table.objection {
        Some(_) => None,
        None => most_damaged(accepted).and_then(Worksheet::shortest_life),
    };
    let mut rows = Vec::new();
    for (place, step) in table.rows.iter().enumerate() {
        let share = life.as_ref().and_then(|life| life.shares.get(place));
        let mut cells = vec![(place + 1).to_string()];
        cells.extend(step.iter().cloned());
        cells.push(share.map_or(String::new(), |&share| share_text(share)));
        rows.push(cells);
    }
    rows
}

fn draw_grid(pen: &mut Pen, table: &CycleTable, accepted: &Evaluated, area: Rect) {
    let area = indented(area);
    let mut columns = vec![Column::numbers("")];
    columns.extend(TITLES.map(Column::words));
    columns.push(Column::numbers("Damage"));
    let rows = rows(table, accepted);
    let mut layout = grid::layout(pen, &columns, &rows, usize::from(area.width - PADDING));
    layout.close_up();
    for (place, least) in LEAST_WIDTHS.into_iter().enumerate().rev() {
        layout.widen(FIRST_CELL + place, least);
    }

    let blocks: Vec<Vec<Line>> = rows
        .iter()
        .map(|cells| grid::row(&layout, cells, |_| PLAIN))
        .collect();
    let mut lines = grid::heading(&layout, STRONG);
    let first = grid::first_shown(
        &blocks,
        table.row,
        usize::from(area.height).saturating_sub(lines.len()),
    );
    let focus_row = lines.len() + blocks[first..table.row].iter().map(Vec::len).sum::<usize>();
    lines.extend(blocks[first..].concat());
    pen.lines(area, &lines);

    if let Some(span) = layout.span(FIRST_CELL + table.column) {
        let cell = Rect {
            x: area.x + span.start as u16,
            width: span.len() as u16,
            ..area
        };
        draw_focus(pen, table, cell, focus_row as u16);
    }
}

/// Draws the cell in focus again, highlighted or with what is being typed in it.
fn draw_focus(pen: &mut Pen, table: &CycleTable, column: Rect, row: u16) {
    let room = usize::from(column.width);
    let Some(input) = &table.input else {
        let first_line = wrap(&pen.spell(&table.rows[table.row][table.column]), room, 1).remove(0);
        pen.put(column, 0, row, &padded(&first_line, room, false), SELECTED);
        return pen.place_cursor(column, 0, row);
    };
    let (typed, cursor) = pen.input(input, room);
    pen.put(
        column,
        0,
        row,
        &padded(&typed, room, false),
        STRONG.underlined(),
    );
    pen.place_cursor(column, cursor, row);
}
