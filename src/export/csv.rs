//! The report as CSV: one table, with one value to a line.

use super::report_content::Report;

const TITLES: [&str; 10] = [
    "Section", "Quantity", "Symbol", "Value", "Unit", "Origin", "Formula", "Numbers", "Source",
    "Remark",
];

/// A spreadsheet runs a cell that starts like a formula, unless an apostrophe marks it as text.
fn cell(text: &str) -> String {
    if text.is_empty() || (!text.starts_with('+') && text.parse::<f64>().is_ok_and(f64::is_finite))
    {
        return text.into();
    }
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) {
        "'"
    } else {
        ""
    };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

pub(super) fn write(parts: &[Report]) -> String {
    // The byte-order mark tells Excel that this is UTF-8.
    let mut text = format!("\u{feff}{}\r\n", TITLES.join(","));
    for (place, report) in parts.iter().enumerate() {
        let stage = if place == 0 {
            String::new()
        } else {
            format!("{}: ", report.title)
        };
        lines(report, |cells| {
            let section = format!("{stage}{}", cells[0]);
            let rest = (1..TITLES.len()).map(|index| cell(cells.get(index).unwrap_or(&"")));
            text += &([cell(&section)]
                .into_iter()
                .chain(rest)
                .collect::<Vec<String>>()
                .join(",")
                + "\r\n");
        });
    }
    text
}

fn lines(report: &Report, mut line: impl FnMut(&[&str])) {
    let summary = [
        ("Name", &report.title),
        ("Notes", &report.notes),
        ("Method", &report.subtitle),
        ("Outcome", &report.outcome),
    ];
    line(&["Summary", "Verdict", "", &report.verdict]);
    summary
        .into_iter()
        .for_each(|(name, value)| line(&["Summary", name, "", value]));
    report
        .duty
        .iter()
        .for_each(|[name, value, origin]| line(&["Duty", name, "", value, "", origin]));
    for [name, pinion, gear] in &report.data {
        match gear.as_str() {
            "" => line(&["Gear data", name, "", pinion]),
            _ => [("pinion", pinion), ("gear", gear)]
                .iter()
                .for_each(|(m, value)| line(&["Gear data", &format!("{name}, {m}"), "", value])),
        }
    }
    for table in &report.tables {
        table
            .notes
            .iter()
            .for_each(|note| line(&[&table.title, note]));
        for row in &table.rows {
            for (column, cell) in table.columns.iter().zip(&row.cells).skip(1) {
                line(&[
                    &table.title,
                    &format!("{}, {}", column.title, row.cells[0]),
                    "",
                    cell,
                ]);
            }
        }
    }
    for (title, steps) in &report.sections {
        for s in steps {
            line(&[
                title, &s.name, &s.symbol, &s.figure, s.unit, s.origin, &s.formula, &s.numbers,
                &s.source, &s.remark,
            ]);
        }
    }
    report
        .checks
        .iter()
        .for_each(|[status, message]| line(&["Checks", message, "", status]));
    report
        .remedies
        .iter()
        .for_each(|remedy| line(&["Changes to consider", remedy]));
    for (heading, note) in &report.drawing_notes {
        note.iter()
            .for_each(|sentence| line(&["Drawing note", heading, "", sentence]));
    }
    report
        .lubrication
        .iter()
        .for_each(|advice| line(&["Lubrication", advice]));
    report
        .assumptions
        .iter()
        .for_each(|assumption| line(&["Method", assumption]));
    line(&[
        "Method",
        "Program",
        "",
        &format!("gearwright {}", report.version),
    ]);
    if !report.design_file.is_empty() {
        line(&["Method", "Design file", "", &report.design_file]);
    }
}
