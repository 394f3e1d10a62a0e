//! The items that are prose: the verdict, the findings, the brief, the notes and the commands.

use super::pen::{Line, Pen};
use super::train;
use crate::design::{Field, Topic};
use crate::export::table::{padded, width};
use crate::export::text::status_word;
use crate::geometry::Status;
use crate::tui::theme::{PLAIN, SELECTED, STRONG};
use crate::tui::wizard::{Evaluated, Item, Wizard};

use crate::worksheet::{Finding, Row, Worksheet, duty_line, member_title};
use ratatui::style::Style;

const BRIEF_ROWS: [&str; 7] = ["N", "D", "Do", "n", "T", "HB", "x"];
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
    match &shown.answer {
        Ok(answer) => {
            let (status, title) = (
                answer.glance().status(),
                format!("{}.", answer.verdict().title()),
            );
            let mut lines = pen.wrapped(
                &format!("{title} {}", answer.outcome()),
                room as u16,
                0,
                PLAIN,
            );
            let rest = lines[0][0].0.split_off(title.len());
            lines[0] = vec![(title, pen.theme.status(status).bold()), (rest, PLAIN)];
            lines
        }
        Err(problem) => {
            let place = format!(
                "{}, on the {} page",
                problem.field.label(),
                problem.field.spec().topic.name()
            );
            pen.wrapped(
                &format!(
                    "Not rated yet. {place}: {}. Enter goes there.",
                    problem.message
                ),
                room as u16,
                0,
                STRONG,
            )
        }
    }
}

/// The duty in a sentence, and the two gears in columns.
fn brief(pen: &Pen, sheet: &Worksheet, room: usize, focus: Style) -> Vec<Line> {
    let said = |&field: &Field| {
        let text = sheet
            .field_text(field)
            .filter(|_| sheet.design.uses(field))?;
        Some(format!(
            "{} {}",
            field.label().to_lowercase(),
            text.to_lowercase()
        ))
    };
    let duty: Vec<String> = [duty_line(&sheet.design)]
        .into_iter()
        .chain(BRIEF_INPUTS.iter().filter_map(said))
        .collect();
    let mut lines = vec![Line::new()];
    lines.extend(hanging(
        pen,
        "Duty",
        STRONG.patch(focus),
        &format!("{}.", duty.join("; ")),
        room,
    ));
    let cell = ((room - 17) / 2).min(16);
    let row = |name: &str, cells: Vec<String>, style: Style| {
        let cells: String = cells
            .iter()
            .map(|text| padded(&pen.spell(text), cell, true))
            .collect();
        vec![(padded(name, 17, false) + &cells, style)]
    };
    let members: Vec<String> = sheet
        .gears()
        .members()
        .map(|member| member_title(&sheet.gears(), member).into())
        .collect();
    lines.push(row("", members, STRONG));
    for stem in BRIEF_ROWS {
        let rows: Vec<&Row> = sheet.rows.iter().filter(|row| row.stem == stem).collect();
        if rows.len() >= sheet.gears().wheels().len() && rows.iter().any(|row| row.value != 0.0) {
            lines.push(row(
                rows[0].name,
                rows.iter().map(|row| row.shown(sheet.system)).collect(),
                PLAIN,
            ));
        }
    }
    lines.extend(
        sheet
            .lubrication()
            .iter()
            .flat_map(|advice| hanging(pen, "Oil", STRONG, advice, room)),
    );
    lines.push(Line::new());
    lines
}

/// The lines of an item that is neither a field nor a row.
pub fn lines(pen: &Pen, wizard: &Wizard, item: Item, room: usize, is_focused: bool) -> Vec<Line> {
    let (accepted, focus) = (&wizard.accepted, if is_focused { SELECTED } else { PLAIN });
    let (prose, link) = (
        |text: &str, indent, style| pen.wrapped(text, room as u16, indent, style),
        pen.theme.accent().patch(focus),
    );
    let lines = match item {
        Item::Verdict => verdict(pen, wizard.shown(), room),
        Item::Finding(place) => {
            let Finding {
                status, message, ..
            } = &accepted.findings[place];
            hanging(
                pen,
                status_word(*status),
                pen.theme.status(*status).patch(focus),
                message,
                room,
            )
        }
        Item::Advice => accepted.advice().map_or(Vec::new(), |advice| {
            hanging(
                pen,
                "Tip:",
                link,
                &format!("{} Enter here takes it.", advice.message),
                room,
            )
        }),
        Item::Brief => wizard
            .shown()
            .sheet()
            .map_or(Vec::new(), |sheet| brief(pen, sheet, room, focus)),
        Item::Shaft(_) | Item::Stage(_) | Item::Totals => {
            wizard.shown().train().map_or(Vec::new(), |sheet| {
                train::lines(pen, sheet, item, room, focus)
            })
        }
        Item::Note(place) => {
            let notes = wizard
                .shown()
                .sheet()
                .map(Worksheet::drawing_notes)
                .unwrap_or_default();
            let Some((heading, note)) = notes.get(place) else {
                return vec![Line::new()];
            };
            let heading = prose(
                &format!("Drawing note: {}", heading.to_lowercase()),
                0,
                STRONG.patch(focus),
            );
            heading
                .into_iter()
                .chain(
                    note.iter()
                        .flat_map(|line| prose(&format!(" {line}"), 3, PLAIN)),
                )
                .chain([Line::new()])
                .collect()
        }
        Item::Command(action) => {
            let key = padded(
                &action.key_name(),
                room.saturating_sub(action.help().len()),
                true,
            );
            vec![vec![(action.help().into(), link), (key, PLAIN)]]
        }
        Item::More if wizard.topic == Topic::Review => {
            let passed = accepted
                .findings
                .iter()
                .filter(|finding| finding.status == Status::Pass)
                .count();
            prose(
                &format!(
                    "{} {passed} checks passed{}",
                    if wizard.unfolded { '-' } else { '+' },
                    if accepted.train().is_none() {
                        "; the worksheet"
                    } else {
                        ""
                    }
                ),
                0,
                link,
            )
        }
        Item::More => prose(
            if wizard.unfolded {
                "- Fold the rarely used rows"
            } else {
                "+ More fields and values"
            },
            0,
            link,
        ),
        Item::Heading(topic) => prose(&format!("── {}", topic.title()), 0, STRONG),
        Item::Input(_) | Item::Row(..) => Vec::new(),
    };
    if lines.is_empty() {
        vec![Line::new()]
    } else {
        lines
    }
}
