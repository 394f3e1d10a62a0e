//! The items that are prose: the verdict, the findings, the brief, the notes and the commands.

use super::pen::{Line, Pen, focus_style};
use super::train;
use crate::design::{Field, Topic};
use crate::export::table::{padded, width};
use crate::export::text::status_word;
use crate::geometry::Status;
use crate::rating::ResultId;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::{Evaluated, Item, Wizard};
use crate::worksheet::{Row, Worksheet, duty_line, member_title};
use ratatui::style::Style;

/// The brief's column of names, and the most that each gear's column takes.
const BRIEF_NAME: usize = 17;
const WIDEST_BRIEF_CELL: usize = 16;
/// Of the lines that continue a line of a drawing note.
const NOTE_INDENT: usize = 3;
const BRIEF_ROWS: [ResultId; 7] = [
    ResultId::Teeth,
    ResultId::PitchDiameter,
    ResultId::TipDiameter,
    ResultId::Speed,
    ResultId::Torque,
    ResultId::Hardness,
    ResultId::ProfileShift,
];
const BRIEF_INPUTS: [Field; 4] = [
    Field::Driver,
    Field::Driven,
    Field::Life,
    Field::Reliability,
];

/// A word in the margin, and text that hangs beside it.
fn hanging(pen: &Pen, word: &str, style: Style, text: &str, room: usize) -> Vec<Line> {
    let indent = width(word) + 1;
    let mut lines = pen.wrapped(text, (room - indent) as u16, 0, PLAIN);
    for (index, line) in lines.iter_mut().enumerate() {
        let lead = if index == 0 {
            (word.into(), style)
        } else {
            (" ".repeat(indent - 1), PLAIN)
        };
        line.splice(0..0, [lead, (" ".into(), PLAIN)]);
    }
    lines
}

fn verdict(pen: &Pen, shown: &Evaluated, room: usize) -> Vec<Line> {
    let answer = match &shown.answer {
        Ok(answer) => answer,
        Err(problem) => {
            let label = problem.field.label();
            let page = problem.field.spec().topic.name();
            let cause = &problem.message;
            let said =
                format!("Not rated yet. {label}, on the {page} page: {cause}. Enter goes there.");
            return pen.wrapped(&said, room as u16, 0, STRONG);
        }
    };
    // The title is wrapped with the sentence that follows it, and then given its own style.
    let title = format!("{}.", answer.verdict().title());
    let title_style = pen.theme.status(answer.glance().status()).bold();
    let said = format!("{title} {}", answer.outcome());
    let mut lines = pen.wrapped(&said, room as u16, 0, PLAIN);
    let (first_line, _) = &lines[0][0];
    // A title with many limits can be longer than a narrow line.
    let (heading, rest) = first_line
        .split_at_checked(title.len())
        .unwrap_or((first_line, ""));
    lines[0] = vec![(heading.into(), title_style), (rest.into(), PLAIN)];
    lines
}

fn duty_sentence(sheet: &Worksheet) -> String {
    let mut parts = vec![duty_line(&sheet.design)];
    for field in BRIEF_INPUTS {
        if sheet.design.uses(field)
            && let Some(value) = sheet.field_text(field)
        {
            parts.push(format!("{} {value}", field.label()).to_lowercase());
        }
    }
    format!("{}.", parts.join("; "))
}

fn brief_row(pen: &Pen, name: &str, cells: impl Iterator<Item = String>, room: usize) -> String {
    let cell_room = ((room - BRIEF_NAME) / 2).min(WIDEST_BRIEF_CELL);
    let mut line = padded(name, BRIEF_NAME, false);
    for cell in cells {
        line += &padded(&pen.spell(&cell), cell_room, true);
    }
    line
}

/// The duty in a sentence, and the two gears in columns.
fn brief(pen: &Pen, sheet: &Worksheet, room: usize, focus: Style) -> Vec<Line> {
    let mut lines = vec![Line::new()];
    let duty = duty_sentence(sheet);
    lines.extend(hanging(pen, "Duty", STRONG.patch(focus), &duty, room));

    let gears = sheet.gears();
    let titles = gears
        .members()
        .map(|member| member_title(&gears, member).into());
    lines.push(vec![(brief_row(pen, "", titles, room), STRONG)]);
    for id in BRIEF_ROWS {
        let rows: Vec<&Row> = sheet.rows.iter().filter(|row| row.id == id).collect();
        let is_of_every_wheel = rows.len() >= gears.wheels().len();
        if is_of_every_wheel && rows.iter().any(|row| row.value != 0.0) {
            let values = rows.iter().map(|row| row.shown(sheet.system));
            lines.push(vec![(brief_row(pen, rows[0].name, values, room), PLAIN)]);
        }
    }

    if let Some(advice) = sheet.lubrication() {
        lines.extend(hanging(pen, "Oil", STRONG, &advice, room));
    }
    lines.push(Line::new());
    lines
}

fn drawing_note(
    pen: &Pen,
    sheet: &Worksheet,
    place: usize,
    room: u16,
    focus: Style,
) -> Option<Vec<Line>> {
    let notes = sheet.drawing_notes();
    let (heading, note) = notes.get(place)?;
    let heading = format!("Drawing note: {}", heading.to_lowercase());
    let mut lines = pen.wrapped(&heading, room, 0, STRONG.patch(focus));
    for line in note {
        lines.extend(pen.wrapped(&format!(" {line}"), room, NOTE_INDENT, PLAIN));
    }
    lines.push(Line::new());
    Some(lines)
}

/// What the item that folds and unfolds the page says.
fn fold_label(wizard: &Wizard) -> String {
    if wizard.topic != Topic::Review {
        let label = if wizard.unfolded {
            "- Fold the rarely used rows"
        } else {
            "+ More fields and values"
        };
        return label.into();
    }
    let findings = wizard.accepted.findings.iter();
    let passed = findings
        .filter(|finding| finding.status == Status::Pass)
        .count();
    let sign = if wizard.unfolded { '-' } else { '+' };
    let mut label = format!("{sign} {passed} checks passed");
    if wizard.accepted.train().is_none() {
        label += "; the worksheet";
    }
    label
}

/// `None` if the design that is shown lacks what the item is about.
fn prose(pen: &Pen, wizard: &Wizard, item: Item, room: usize, focus: Style) -> Option<Vec<Line>> {
    let shown = wizard.shown();
    let link = pen.theme.accent().patch(focus);
    Some(match item {
        Item::Verdict => verdict(pen, shown, room),
        Item::Finding(place) => {
            let finding = &wizard.accepted.findings[place];
            let word = status_word(finding.status);
            let style = pen.theme.status(finding.status).patch(focus);
            hanging(pen, word, style, &finding.message, room)
        }
        Item::Advice => {
            let said = format!("{} Enter here takes it.", wizard.accepted.advice()?.message);
            hanging(pen, "Tip:", link, &said, room)
        }
        Item::Brief => brief(pen, shown.sheet()?, room, focus),
        Item::Shaft(_) | Item::Stage(_) | Item::Totals => {
            train::lines(pen, shown.train()?, item, room, focus)
        }
        Item::Note(place) => drawing_note(pen, shown.sheet()?, place, room as u16, focus)?,
        Item::Command(action) => {
            let rest = room.saturating_sub(action.help().len());
            let key = padded(&action.key_name(), rest, true);
            vec![vec![(action.help().into(), link), (key, PLAIN)]]
        }
        Item::More => pen.wrapped(&fold_label(wizard), room as u16, 0, link),
        Item::Heading(topic) => {
            pen.wrapped(&format!("── {}", topic.title()), room as u16, 0, STRONG)
        }
        Item::Input(_) | Item::Row(..) => return None,
    })
}

/// The lines of an item that is neither a field nor a row. There is always one, so that the focus has somewhere to be.
pub fn lines(pen: &Pen, wizard: &Wizard, item: Item, room: usize, is_focused: bool) -> Vec<Line> {
    match prose(pen, wizard, item, room, focus_style(is_focused)) {
        Some(lines) if !lines.is_empty() => lines,
        _ => vec![Line::new()],
    }
}
