//! A pasted table's columns, with what each is taken as.

use super::pen::{Line, PADDING, Pen, focus_style, scroll};
use crate::design::table::Column;
use crate::export::table::{padded, shortened, width};
use crate::geometry::Status;
use crate::tui::dialogs::PastedColumns;
use crate::tui::theme::{PLAIN, STRONG};
use crate::units::text;
use ratatui::layout::Rect;

/// The cursor's mark, a question's, and a space.
const MARKS: usize = 3;
/// Enough for `force at the teeth in lbf` and `output torque in multiples`.
const MEANING: usize = 26;
/// Enough to recognise a column by.
const CELLS_SHOWN: usize = 4;
const GAP: usize = 2;
/// The heading, a blank line after the last column, and the rule.
const AROUND_LIST: usize = 3;
const LEAST_NOTES: u16 = 6;

pub fn unread_note(unread: &[String]) -> String {
    if unread.is_empty() {
        return String::new();
    }
    let quoted: Vec<String> = unread.iter().map(|item| format!("`{item}`")).collect();
    format!("Not read: {}.", quoted.join(", "))
}

fn notes(pen: &Pen, review: &PastedColumns, room: u16) -> Vec<Line> {
    let table = &review.table;
    let question = table.columns.get(review.cursor).and_then(Column::question);
    let mut lines = Vec::new();
    if let Some(question) = question {
        lines.extend(pen.wrapped(&question, room, 0, STRONG));
    } else if table.first_question().is_some() {
        lines.extend(pen.wrapped("The columns marked ? are not certain.", room, 0, STRONG));
    } else if let Some(obstacle) = table.obstacle() {
        let said = text::sentence(&format!("it cannot be used yet: {obstacle}"));
        lines.extend(pen.wrapped(&said, room, 0, pen.theme.status(Status::Fail)));
    } else if let Some(first) = table.rows().first() {
        let cells: Vec<&str> = first
            .iter()
            .map(String::as_str)
            .filter(|cell| !cell.is_empty())
            .collect();
        let said = format!("Step 1 of {} is {}.", table.rows().len(), cells.join(", "));
        lines.extend(pen.wrapped(&said, room, 0, pen.theme.accent()));
    }
    lines.extend(pen.wrapped(&unread_note(&table.unread()), room, 0, PLAIN));
    lines
}

pub fn draw(pen: &mut Pen, review: &PastedColumns, area: Rect) {
    let columns = &review.table.columns;
    let inside = pen.frame(area, "Pasted table");
    let spare = usize::from(inside.height).saturating_sub(columns.len() + AROUND_LIST) as u16;
    let (list, foot) = pen.divide(inside, spare.max(LEAST_NOTES.min(inside.height / 2)), "");
    let notes = notes(pen, review, foot.width - 2 * PADDING);
    pen.prose(foot, &notes, "more is not read");

    let room = usize::from(list.width).saturating_sub(MARKS + MEANING + 2 * GAP + 1);
    let widest = columns
        .iter()
        .map(|column| width(&pen.spell(&column.name)))
        .max();
    let name_room = widest.unwrap_or(0).max("Column".len()).min(room * 2 / 3);
    let fitted = |text: &str, room: usize| {
        padded(&pen.spell(&shortened(&pen.spell(text), room)), room, false)
    };
    let gap = " ".repeat(GAP);

    let titles = [
        fitted("Column", name_room),
        fitted("Taken as", MEANING),
        "Cells".into(),
    ];
    let mut lines: Vec<Line> = vec![vec![(" ".repeat(MARKS) + &titles.join(&gap), STRONG)]];
    let height = usize::from(list.height).saturating_sub(1);
    let first = scroll(review.cursor, columns.len(), height).min(review.cursor);
    for (place, column) in columns.iter().enumerate().skip(first).take(height) {
        let is_focused = place == review.cursor;
        let cursor = if is_focused { '>' } else { ' ' };
        let doubt = if column.is_in_question() { '?' } else { ' ' };
        let style = focus_style(is_focused);
        let cells = column.sample(CELLS_SHOWN).join("  ");
        lines.push(vec![
            (format!("{cursor}{doubt} "), STRONG),
            (fitted(&column.name, name_room) + &gap, PLAIN),
            (fitted(&column.meaning.label(), MEANING), style),
            (gap.clone() + &fitted(&cells, room - name_room), PLAIN),
        ]);
    }
    pen.lines(list, &lines);
}
