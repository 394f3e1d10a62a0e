//! The report as Markdown.

use super::report_content::{Report, Step};
use crate::units::Word;
use crate::worksheet::Origin;
use crate::worksheet::listings::Listing;
use std::borrow::Borrow;

/// Whether Markdown would take the character at `place` to start a list or to underline a heading, as in `- a` and `1. a`.
fn starts_block(text: &str, place: usize, c: char) -> bool {
    match c {
        '+' | '-' | '=' => place == 0,
        '.' | ')' => text[..place].parse::<u32>().is_ok() && text[place + 1..].starts_with(' '),
        _ => false,
    }
}

/// Text that stays text, whatever it holds and wherever on a line it stands.
pub(super) fn escaped(text: &str) -> String {
    let text = text.trim();
    let mut plain = String::new();
    for (place, c) in text.char_indices() {
        match c {
            '<' => plain += "&lt;",
            '>' => plain += "&gt;",
            '&' => plain += "&amp;",
            _ if starts_block(text, place, c) || "\\`*_[]|#~$".contains(c) => {
                plain.extend(['\\', c])
            }
            _ => plain.push(c),
        }
    }
    plain
}

fn table_row(cells: &[impl Borrow<str>]) -> String {
    format!("| {} |", cells.join(" | "))
}

/// The line under a table's titles.
fn table_rule(columns: usize) -> String {
    format!("|{}", "---|".repeat(columns))
}

/// The cells must be escaped already.
pub(super) fn table<'a>(
    lines: &mut Vec<String>,
    titles: impl AsRef<[&'a str]>,
    rows: impl IntoIterator<Item = impl AsRef<[String]>>,
) {
    lines.push(table_row(titles.as_ref()));
    lines.push(table_rule(titles.as_ref().len()));
    for cells in rows {
        lines.push(table_row(cells.as_ref()));
    }
    lines.push(String::new());
}

/// With no items, the heading is left out too.
pub(super) fn bullets<S: AsRef<str>>(lines: &mut Vec<String>, heading: &str, items: &[S]) {
    if items.is_empty() {
        return;
    }
    lines.extend([heading.into(), String::new()]);
    for item in items {
        lines.push(format!("- {}", escaped(item.as_ref())));
    }
    lines.push(String::new());
}

fn step_cells(step: &Step) -> [String; 6] {
    let code = |text: &str| {
        if text.is_empty() {
            String::new()
        } else {
            format!("`{text}`")
        }
    };
    let formula = if step.formula.is_empty() {
        step.symbol.clone()
    } else {
        format!("{} = {}", step.symbol, step.formula)
    };
    let origin = if step.origin == Origin::Overridden {
        "**overridden**"
    } else {
        step.origin.word()
    };
    let source = escaped(&format!("{} {}", step.remark, step.source));
    [
        escaped(&step.name),
        code(&formula),
        code(&step.numbers),
        escaped(&step.result),
        origin.into(),
        source,
    ]
}

pub(super) fn write(report: &Report) -> String {
    let mut lines = Vec::new();
    opening(&mut lines, report);
    duty(&mut lines, report);
    gear_data(&mut lines, report);
    for (whose, note) in &report.drawing_notes {
        let heading = format!("## Drawing note: {}", whose.to_lowercase());
        bullets(&mut lines, &heading, note);
    }
    bullets(&mut lines, "## Lubrication", report.lubrication.as_slice());
    for table in &report.tables {
        listing(&mut lines, table);
    }
    checks(&mut lines, report);
    bullets(&mut lines, "## Changes to consider", &report.remedies);
    working(&mut lines, report);
    bullets(&mut lines, "## Method and assumptions", &report.assumptions);
    design_file(&mut lines, report);
    lines.join("\n")
}

fn opening(lines: &mut Vec<String>, report: &Report) {
    lines.push(format!("# {}\n", escaped(&report.title)));
    lines.push(format!("{}. {}.\n", report.subtitle, report.date));
    lines.push(format!("**{}.** {}\n", report.verdict, report.outcome));
    for line in report.notes.lines() {
        lines.push(escaped(line) + "\n");
    }
}

fn duty(lines: &mut Vec<String>, report: &Report) {
    if report.duty.is_empty() {
        return;
    }
    lines.push("## Duty\n".into());
    let rows = report
        .duty
        .iter()
        .map(|line| [&line.name, &line.value, line.origin.word()].map(escaped));
    table(lines, ["Input", "Value", "Origin"], rows);
}

fn gear_data(lines: &mut Vec<String>, report: &Report) {
    if !report.data.is_empty() {
        lines.push("## Gear data\n".into());
    }
    match report.members[..] {
        [pinion, gear] => {
            // A cell cannot span two columns, so a value that serves both is given twice.
            let rows = report.data.iter().map(|line| {
                let of_gear = line.of_gear.as_ref().unwrap_or(&line.value);
                [escaped(&line.name), escaped(&line.value), escaped(of_gear)]
            });
            table(lines, ["", pinion, gear], rows);
        }
        [gear] => {
            let rows = report
                .data
                .iter()
                .map(|line| [escaped(&line.name), escaped(&line.value)]);
            table(lines, ["", gear], rows);
        }
        // A train as a whole has no gears of its own.
        _ => {}
    }
}

fn listing(lines: &mut Vec<String>, listing: &Listing) {
    lines.push(format!("## {}\n", listing.title));
    let titles: Vec<String> = listing
        .columns
        .iter()
        .map(|column| escaped(&column.title))
        .collect();
    lines.push(table_row(&titles));
    lines.push(table_rule(titles.len()));
    for row in &listing.rows {
        let cells: Vec<String> = row.cells.iter().map(|cell| escaped(cell)).collect();
        lines.push(table_row(&cells));
    }
    let notes: Vec<String> = listing.notes.iter().map(|note| escaped(note)).collect();
    lines.push(format!("\n{}\n", notes.join("\n\n")));
}

fn checks(lines: &mut Vec<String>, report: &Report) {
    lines.push("## Checks\n".into());
    let rows = report
        .checks
        .iter()
        .map(|check| [check.status.word().into(), escaped(&check.message)]);
    table(lines, ["Status", "Check"], rows);
}

fn working(lines: &mut Vec<String>, report: &Report) {
    let titles = [
        "Quantity", "Formula", "Numbers", "Result", "Origin", "Source",
    ];
    for (title, steps) in &report.sections {
        lines.push(format!("## {title}\n"));
        table(lines, titles, steps.iter().map(step_cells));
    }
}

fn design_file(lines: &mut Vec<String>, report: &Report) {
    if report.design_file.is_empty() {
        return;
    }
    lines.push("## Design file\n".into());
    lines.push(format!(
        "Made by gearwright {}. `gearwright rate` reruns this file.\n",
        report.version
    ));
    // No line of a design file can close the fence: each starts with a key, and names and notes are quoted on one line.
    lines.push(format!("```yaml\n{}```\n", report.design_file));
}
