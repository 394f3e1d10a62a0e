//! The duty cycle's table, with each step's share of the damage.

use super::columns;
use super::pen::{Line, Pen, scroll};
use crate::design::values::Cells;
use crate::export::table::{padded, shortened};
use crate::geometry::Status;
use crate::tui::dialogs::CycleTable;
use crate::tui::theme::{PLAIN, SELECTED, STRONG};
use crate::tui::wizard::Evaluated;
use crate::units::text;
use crate::worksheet::Worksheet;
use crate::worksheet::listings::cycle::{damage_note, share_text};
use ratatui::layout::Rect;

const NUMBER: usize = 3;
const DAMAGE: usize = 8;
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
    let (grid, foot) = pen.divide(inside, 6.min(inside.height / 2), "");
    let notes = notes(pen, table, accepted, foot.width - 2);
    pen.prose(foot, &notes, "");

    let room = usize::from(grid.width) - NUMBER - DAMAGE - 1;
    let widths = [room - 2 * (room * 3 / 10), room * 3 / 10, room * 3 / 10];
    let life = accepted
        .sheet()
        .and_then(Worksheet::shortest_life)
        .filter(|_| table.objection.is_none());
    let typed = table
        .input
        .as_ref()
        .map(|input| pen.input(input, widths[table.column] - 1));
    let line = |(row, cells): (usize, &Cells)| -> Line {
        let cell = |column: usize| {
            let (text, style) = match ((row, column) == (table.row, table.column), &typed) {
                (true, Some((typed, _))) => (typed.clone(), STRONG.underlined()),
                (is_focused, _) => (
                    shortened(&pen.spell(&cells[column]), widths[column] - 1),
                    if is_focused { SELECTED } else { PLAIN },
                ),
            };
            [
                (padded(&text, widths[column] - 1, false), style),
                (" ".into(), PLAIN),
            ]
        };
        let damage = life
            .as_ref()
            .and_then(|life| life.shares.get(row))
            .map_or(String::new(), |&share| share_text(share));
        let number = (
            padded(&format!("{} ", row + 1), NUMBER, true),
            if row == table.row { STRONG } else { PLAIN },
        );
        [number]
            .into_iter()
            .chain((0..3).flat_map(cell))
            .chain([(padded(&damage, DAMAGE, true), PLAIN)])
            .collect()
    };
    let titles: String = ["Load", "Speed", "Time"]
        .iter()
        .zip(widths)
        .map(|(title, width)| padded(title, width, false))
        .collect();
    let height = usize::from(grid.height).saturating_sub(1);
    let first = scroll(table.row, table.rows.len(), height).min(table.row);
    let heading = vec![(
        " ".repeat(NUMBER) + &titles + &padded("Damage", DAMAGE, true),
        STRONG,
    )];
    let lines: Vec<Line> = [heading]
        .into_iter()
        .chain(
            table
                .rows
                .iter()
                .enumerate()
                .skip(first)
                .take(height)
                .map(line),
        )
        .collect();
    pen.lines(grid, &lines);
    let column = NUMBER + widths[..table.column].iter().sum::<usize>();
    pen.place_cursor(
        grid,
        column as u16 + typed.map_or(0, |(_, column)| column),
        (table.row - first + 1) as u16,
    );
}
