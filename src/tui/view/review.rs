//! The items that are prose: the verdict, the findings, the brief, the notes and the commands.

use super::grid;
use super::pen::{Line, Pen, focus_style};
use super::pen::{PADDING, hang, line_width};
use super::train;
use crate::design::{Field, Topic};
use crate::export::table::{padded, width};
use crate::export::text::status_word;
use crate::geometry::Status;
use crate::geometry::planetary::{SetMember, SetMesh, SetShaft};
use crate::rating::ResultId;
use crate::tui::keys::Action;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::NEXT_STEPS;
use crate::tui::wizard::{Evaluated, Item, Wizard};
use crate::units::{Dim, Word, compact, text};
use crate::worksheet::listings::Column;
use crate::worksheet::overall_text;
use crate::worksheet::{Row, SetSheet, Worksheet, duty_line, member_title};
use ratatui::layout::Rect;
use ratatui::style::Style;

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
    let title_style = pen.theme.status(answer.glance().status()).bold();
    let mut lines = pen.wrapped(&answer.verdict().title(), room as u16, 0, title_style);
    lines.extend(pen.wrapped(&answer.outcome(), room as u16, 0, PLAIN));
    lines
}

fn duty_sentence(shown: &Evaluated) -> String {
    let design = shown.pair();
    let mut parts = vec![duty_line(design)];
    for field in BRIEF_INPUTS {
        if design.uses(field)
            && !shown.has_no_metal_for(field)
            && let Some(value) = shown.field_text(field)
        {
            parts.push(format!("{} {value}", field.label()).to_lowercase());
        }
    }
    format!("{}.", parts.join("; "))
}

/// A result's name, its figure for each member, and its unit.
fn brief_row(sheet: &Worksheet, id: ResultId) -> Option<Vec<String>> {
    let gears = sheet.gears();
    let rows: Vec<&Row> = sheet.rows.iter().filter(|row| row.id == id).collect();
    let is_of_every_wheel = rows.len() >= gears.wheels().len();
    if !is_of_every_wheel || rows.iter().all(|row| row.value == 0.0) {
        return None;
    }
    let mut cells = vec![sheet.shared_name(id)?];
    for member in gears.members() {
        let row = sheet.member_row(id, member);
        cells.push(row.map_or(String::new(), |row| row.figure(sheet.system)));
    }
    cells.push(rows[0].unit(sheet.system).into());
    Some(cells)
}

/// The two gears in columns.
fn pair_table(pen: &Pen, sheet: &Worksheet, room: usize) -> Vec<Line> {
    let gears = sheet.gears();
    let mut columns = vec![Column::labels("")];
    columns.extend(
        gears
            .members()
            .map(|member| Column::numbers(member_title(&gears, member))),
    );
    columns.push(Column::words(""));
    let rows: Vec<Vec<String>> = BRIEF_ROWS
        .into_iter()
        .filter_map(|id| brief_row(sheet, id))
        .collect();
    grid::whole(pen, &columns, &rows, room)
}

/// The three gears with their sizes, and then the three shafts.
fn set_tables(pen: &Pen, set: &SetSheet, room: usize) -> Vec<Line> {
    let mut columns = vec![Column::labels("")];
    columns.extend(SetMember::THREE.map(|member| Column::numbers(member.title())));
    columns.push(Column::words(""));
    let mut rows = Vec::new();
    // A mesh's speeds and torques are not the shafts'.
    for id in BRIEF_ROWS
        .into_iter()
        .filter(|id| !matches!(id, ResultId::Speed | ResultId::Torque))
    {
        rows.extend(set_row(set, id));
    }
    let mut lines = grid::whole(pen, &columns, &rows, room);

    let columns = [
        Column::labels(""),
        Column::words(""),
        Column::numbers(""),
        Column::numbers(""),
    ];
    let mut rows = Vec::new();
    for shaft in SetShaft::THREE {
        let show = |dim, value: Option<f64>| {
            value.map_or(String::new(), |value| {
                set.governing().show_briefly(dim, value)
            })
        };
        rows.push(vec![
            text::capitalized(shaft.word()),
            set.role(shaft).into(),
            set.set
                .speed(shaft)
                .map_or(String::new(), |rpm| format!("{} rpm", compact(rpm, 4))),
            show(Dim::Torque, set.set.torque(shaft)),
        ]);
    }
    lines.extend(grid::whole(pen, &columns, &rows, room));
    lines
}

/// A result's name, its figure for the sun, the planet and the ring, and its unit.
fn set_row(set: &SetSheet, id: ResultId) -> Option<Vec<String>> {
    let mut rows = Vec::new();
    for member in SetMember::THREE {
        let home = set.set.home(member);
        rows.push(set.meshes[home.mesh].member_row(id, home.member)?);
    }
    if rows.iter().all(|row| row.value == 0.0) {
        return None;
    }
    let mut cells = vec![set.meshes[SetMesh::Ring].shared_name(id)?];
    cells.extend(rows.iter().map(|row| row.figure(set.system)));
    cells.push(rows[0].unit(set.system).into());
    Some(cells)
}

/// The duty in a sentence, the gears in columns, and their size and oil.
fn brief(pen: &Pen, shown: &Evaluated, room: usize, focus: Style) -> Option<Vec<Line>> {
    let stage = shown.stage_sheet()?;
    // In a set, the sun's mesh.
    let sheet = &stage.meshes()[0];
    let mut lines = vec![Line::new()];
    lines.extend(hanging(
        pen,
        "Duty",
        STRONG.patch(focus),
        &duty_sentence(shown),
        room,
    ));
    match stage.set() {
        Some(set) => lines.extend(set_tables(pen, set, room)),
        None => lines.extend(pair_table(pen, sheet, room)),
    }
    let size = format!(
        "{}: length, height and width",
        overall_text(stage.stage.overall(), sheet.system)
    );
    lines.extend(hanging(pen, "Size", STRONG, &size, room));
    if let Some(advice) = sheet.lubrication() {
        lines.extend(hanging(pen, "Oil", STRONG, &advice, room));
    }
    lines.push(Line::new());
    Some(lines)
}

fn drawing_note(
    pen: &Pen,
    shown: &Evaluated,
    place: usize,
    room: u16,
    focus: Style,
) -> Option<Vec<Line>> {
    let notes = shown.drawing_notes();
    let note = notes.get(place)?;
    let heading = format!("Drawing note: {}", note.heading.to_lowercase());
    let mut lines = pen.wrapped(&heading, room, 0, STRONG.patch(focus));
    for line in &note.lines {
        lines.extend(pen.wrapped(&format!(" {line}"), room, NOTE_INDENT, PLAIN));
    }
    lines.push(Line::new());
    Some(lines)
}

/// With its key at the right, if there is room.
fn command(pen: &Pen, action: Action, room: usize, focus: Style) -> Vec<Line> {
    let mut lines = pen.wrapped(
        action.help(),
        room as u16,
        0,
        pen.theme.accent().patch(focus),
    );
    let key = action.key_name();
    let rest = room.saturating_sub(line_width(&lines[0]));
    if key.len() < rest {
        lines[0].push((padded(&key, rest, true), PLAIN));
    }
    lines
}

/// The items that a review ends with.
pub fn next_steps(wizard: &Wizard) -> &[Item] {
    if wizard.items.ends_with(&NEXT_STEPS.map(Item::Command)) {
        return &wizard.items[wizard.items.len() - NEXT_STEPS.len()..];
    }
    &[]
}

/// Draws those at the foot of `area`, where they are always in sight. Returns the rest of it.
pub fn draw_next_steps(pen: &mut Pen, wizard: &Wizard, area: Rect) -> Rect {
    let items = next_steps(wizard);
    let is_crowded = usize::from(area.height) < 3 * items.len();
    let has_focus = items.contains(&wizard.focus());
    if items.is_empty() || (is_crowded && !has_focus) {
        return area;
    }
    let (rest, foot) = pen.divide(area, items.len() as u16, "Next");
    let room = usize::from(area.width - PADDING) - "> ".len();
    let mut lines = Vec::new();
    for action in NEXT_STEPS {
        let is_focused = wizard.focus() == Item::Command(action);
        let mut line = command(pen, action, room, focus_style(is_focused));
        hang(&mut line, if is_focused { "> " } else { "  " }, STRONG);
        lines.extend(line);
    }
    pen.lines(foot, &lines);
    rest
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
        Item::Brief => brief(pen, shown, room, focus)?,
        Item::Shaft(_) | Item::Stage(_) | Item::Totals => {
            train::lines(pen, shown.train()?, item, room, focus)
        }
        Item::Note(place) => drawing_note(pen, shown, place, room as u16, focus)?,
        Item::Command(action) => command(pen, action, room, focus),
        Item::More => pen.wrapped(&fold_label(wizard), room as u16, 0, link),
        Item::Heading(topic) => pen.wrapped(
            &format!("── {}", shown.page_title(topic)),
            room as u16,
            0,
            STRONG,
        ),
        Item::Input(_) | Item::Row(..) | Item::SetRow(_) => return None,
    })
}

/// The lines of an item that is neither a field nor a row. There is always one, so that the focus has somewhere to be.
pub fn lines(pen: &Pen, wizard: &Wizard, item: Item, room: usize, is_focused: bool) -> Vec<Line> {
    match prose(pen, wizard, item, room, focus_style(is_focused)) {
        Some(lines) if !lines.is_empty() => lines,
        _ => vec![Line::new()],
    }
}
