//! The worksheet and the listings as plain text.

use super::table::{Layout, padded, wrap};
use crate::design::{Field, Tier, Topic};
use crate::geometry::Status;
use crate::units::Word;
use crate::worksheet::listings::{self, Listing};
use crate::worksheet::{Answer, Origin, Rank, TrainSheet, Worksheet, duty_line};
use std::borrow::Cow;

const WIDTH: usize = 80;

pub type Spelling = fn(&str) -> Cow<'_, str>;

fn paragraph(lines: &mut Vec<String>, text: &str, indent: usize, spell: Spelling) {
    lines.extend(wrap(&spell(text), WIDTH, indent));
}

pub fn status_word(status: Status) -> &'static str {
    if status == Status::Fail {
        "FAIL"
    } else {
        status.word()
    }
}

/// `with_working` adds each row's formula, numbers and source.
pub fn answer(answer: &Answer, with_working: bool, spell: Spelling) -> String {
    let (design, mut lines) = (answer.design(), Vec::new());
    let heading = [
        design.name(),
        &design.method().name(),
        design.units().title(),
    ];
    paragraph(
        &mut lines,
        &heading
            .into_iter()
            .filter(|part| !part.is_empty())
            .collect::<Vec<&str>>()
            .join(" · "),
        0,
        spell,
    );
    paragraph(&mut lines, &duty_line(design), 0, spell);
    paragraph(
        &mut lines,
        &format!("{}. {}", answer.verdict().title(), answer.outcome()),
        0,
        spell,
    );
    for table in answer.train().into_iter().flat_map(TrainSheet::tables) {
        lines.extend([
            String::new(),
            table.title.clone(),
            whole(&table, spell).trim_end().into(),
        ]);
    }
    for (number, sheet) in (1..).zip(answer.stages()) {
        lines.extend(
            answer
                .train()
                .into_iter()
                .flat_map(|_| [String::new(), format!("===== Stage {number} =====")]),
        );
        worksheet(&mut lines, sheet, with_working, spell);
    }
    conclusions(&mut lines, answer, spell);
    lines.join("\n")
}

fn worksheet(lines: &mut Vec<String>, sheet: &Worksheet, with_working: bool, spell: Spelling) {
    let method = sheet.method();
    for &topic in Topic::ALL
        .iter()
        .filter(|&&topic| sheet.section(topic).next().is_some())
    {
        lines.extend([String::new(), topic.title()]);
        let entry = |name: &str, symbol: &str, value: &str, origin: Origin| {
            let origin = if origin == Origin::Computed {
                ""
            } else {
                origin.word()
            };
            let [name, symbol, value] = [(name, 32), (symbol, 13), (value, 18)]
                .map(|(text, room)| padded(&spell(text), room, false));
            format!("  {name} {symbol} {value} {origin}")
                .trim_end()
                .to_owned()
        };
        for (field, value, origin) in sheet.inputs_without_rows(topic) {
            lines.push(entry(&field.label(), "", &value, origin));
        }
        for row in sheet
            .section(topic)
            .filter(|row| with_working || row.rank != Rank::Detail)
        {
            lines.push(entry(
                &row.title(),
                &row.symbol(method),
                &row.shown(sheet.system),
                row.origin,
            ));
            let equation = (!row.formula.is_empty()).then(|| sheet.equation(row));
            let remarks = [equation, Some(sheet.remark(row)), Some(row.citation())];
            for remark in remarks
                .into_iter()
                .flatten()
                .filter(|remark| with_working && !remark.is_empty())
            {
                paragraph(lines, &format!("      {remark}"), 8, spell);
            }
        }
        let worth_saying = |field: &Field| {
            matches!(field, Field::Pitch | Field::Material(_)) && field.spec().tier == Tier::Step
        };
        for field in Field::all()
            .filter(|field| field.spec().topic == topic)
            .filter(worth_saying)
        {
            if let Some(reason) = sheet.reason(field) {
                paragraph(lines, &format!("  {reason}"), 2, spell);
            }
        }
    }
    if let Some(table) = listings::cycle::cycle(sheet) {
        lines.extend([
            String::new(),
            table.title.clone(),
            whole(&table, spell).trim_end().into(),
        ]);
    }
    for (heading, note) in sheet.drawing_notes() {
        lines.extend([
            String::new(),
            format!("Drawing note: {}", heading.to_lowercase()),
        ]);
        note.iter()
            .for_each(|line| paragraph(lines, &format!("  {line}"), 4, spell));
    }
    if let Some(advice) = sheet.lubrication() {
        lines.extend([String::new(), "Lubrication".into()]);
        paragraph(lines, &format!("  {advice}"), 4, spell);
    }
}

fn conclusions(lines: &mut Vec<String>, answer: &Answer, spell: Spelling) {
    lines.extend([String::new(), "Checks".into()]);
    for finding in answer.findings() {
        paragraph(
            lines,
            &format!("  {}  {}", status_word(finding.status), finding.message),
            8,
            spell,
        );
    }
    if let Some(advice) = answer.advice() {
        lines.extend([String::new(), "Advice".into()]);
        paragraph(lines, &format!("  {}", advice.message), 4, spell);
    }
    if let Some(remedies) = listings::called_for_remedies(answer) {
        lines.extend([String::new(), remedies.title.clone()]);
        let said = remedies
            .notes
            .iter()
            .chain(remedies.rows.iter().map(|offer| &offer.detail));
        said.for_each(|line| paragraph(lines, &format!("  {line}"), 4, spell));
    }
    lines.extend([
        String::new(),
        format!("Verdict: {}\n", answer.verdict().title()),
    ]);
}

pub fn whole(table: &Listing, spell: Spelling) -> String {
    listing(table, &table.arranged("", None), spell)
}

/// The offers at `places`, with every column, and then the notes.
pub fn listing(listing: &Listing, places: &[usize], spell: Spelling) -> String {
    let layout = Layout::new(listing, usize::MAX, spell);
    let mut lines = Vec::new();
    if !places.is_empty() {
        lines.push(layout.line(|index| listing.columns.get(index).map(|column| &column.title)));
        for row in places.iter().map(|&place| &listing.rows[place]) {
            let line = layout.line(|index| row.cells.get(index));
            lines.push(
                format!("{}  {}", padded(&line, layout.width(), false), row.caption)
                    .trim_end()
                    .into(),
            );
        }
    }
    for note in &listing.notes {
        lines.extend((!lines.is_empty()).then(String::new));
        paragraph(&mut lines, note, 0, spell);
    }
    lines.join("\n") + "\n"
}
