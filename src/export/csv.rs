//! The report as CSV: one table, with one value to a line.

use super::report_content::Report;

const TITLES: [&str; 10] = [
    "Section", "Quantity", "Symbol", "Value", "Unit", "Origin", "Formula", "Numbers", "Source",
    "Remark",
];

const MONTHS: &str =
    "january february march april may june july august september october november december";
/// Excel takes even `2 p` for a time of day.
const CLOCK_WORDS: [&str; 6] = ["am", "pm", "a", "p", "t", "z"];

/// Whether a spreadsheet would turn it into a time or a date, as it does `72:16`, `16/72`, `17 - 8` and `May 5`.
fn looks_like_a_time(text: &str) -> bool {
    let lower = text.to_lowercase();
    // `A10` is a quality: a clock's letter comes after its figures.
    if lower.starts_with(['a', 'p', 't', 'z'])
        && !lower.chars().nth(1).is_some_and(char::is_alphabetic)
    {
        return false;
    }
    let is_of_a_date = |word: &str| {
        let is_month = word.len() >= 3 && MONTHS.split(' ').any(|month| month.starts_with(word));
        word.is_empty() || is_month || CLOCK_WORDS.contains(&word)
    };
    let mut words = lower.split(|c: char| c.is_ascii_digit() || " :/-.,".contains(c));
    lower.contains(|c: char| c.is_ascii_digit()) && words.all(is_of_a_date)
}

/// A spreadsheet runs a cell that starts like a formula, and converts one that looks like a time, unless an apostrophe
/// marks it as text.
fn cell(text: &str) -> String {
    if text.is_empty() || (!text.starts_with('+') && text.parse::<f64>().is_ok_and(f64::is_finite))
    {
        return text.into();
    }
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@']);
    let guard = if is_formula || looks_like_a_time(text) {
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
    for (name, value) in summary.into_iter() {
        line(&["Summary", name, "", value]);
    }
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
        for sentence in note {
            line(&["Drawing note", heading, "", sentence]);
        }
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

#[test]
fn what_looks_like_a_time_or_a_date_is_marked_as_text() {
    for text in [
        "72:16",
        "4.5:1",
        "16/72",
        "1 / 6",
        "17 - 8",
        "1.2.3",
        "Mar 5",
        "2 P",
        "2026-01-02T10:00",
    ] {
        assert_eq!(cell(text), format!("\"'{text}\""));
    }
    for text in ["1450 rpm", "4140 OQT 1000", "2 × 3", "May", "A10"] {
        assert_eq!(cell(text), format!("\"{text}\""));
    }
    assert_eq!(cell("-1.5"), "-1.5");
}
