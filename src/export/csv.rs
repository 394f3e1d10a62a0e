//! The report as CSV: one table, with one value to a line.

use super::report_content::Report;
use crate::units::Word;
use crate::worksheet::listings::Listing;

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
    let is_number = !text.starts_with('+') && text.parse::<f64>().is_ok_and(f64::is_finite);
    if text.is_empty() || is_number {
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
    let mut table = Table {
        // The byte-order mark tells Excel that this is UTF-8.
        text: format!("\u{feff}{}\r\n", TITLES.join(",")),
        stage: String::new(),
    };
    for (place, report) in parts.iter().enumerate() {
        if place > 0 {
            table.stage = format!("{}: ", report.title);
        }
        table.report(report);
    }
    table.text
}

struct Table {
    text: String,
    /// What leads the name of each section of a stage. Empty for the design as a whole.
    stage: String,
}

impl Table {
    /// `rest` has the cells after the section's, in the order of `TITLES`. Those that it lacks are left empty.
    fn line(&mut self, section: &str, rest: &[&str]) {
        let mut cells = vec![cell(&format!("{}{section}", self.stage))];
        cells.extend(rest.iter().map(|text| cell(text)));
        cells.resize(TITLES.len(), String::new());
        self.text += &cells.join(",");
        self.text += "\r\n";
    }

    /// A line with no symbol.
    fn value(&mut self, section: &str, quantity: &str, value: &str) {
        self.line(section, &[quantity, "", value]);
    }

    fn report(&mut self, report: &Report) {
        self.value("Summary", "Verdict", &report.verdict);
        self.value("Summary", "Name", &report.title);
        self.value("Summary", "Notes", &report.notes);
        self.value("Summary", "Method", &report.subtitle);
        self.value("Summary", "Outcome", &report.outcome);
        for line in &report.duty {
            let origin = line.origin.word();
            self.line("Duty", &[&line.name, "", &line.value, "", origin]);
        }
        self.gear_data(report);
        for listing in &report.tables {
            self.listing(listing);
        }
        self.working(report);
        self.conclusions(report);
        self.method(report);
    }

    fn gear_data(&mut self, report: &Report) {
        for line in &report.data {
            let name = &line.name;
            if let Some(of_gear) = &line.of_gear
                && let Some([pinion, gear]) = report.nouns
            {
                self.value("Gear data", &format!("{name}, {pinion}"), &line.value);
                self.value("Gear data", &format!("{name}, {gear}"), of_gear);
            } else {
                self.value("Gear data", name, &line.value);
            }
        }
    }

    /// A line for each cell, named by its column and by the first cell of its row.
    fn listing(&mut self, listing: &Listing) {
        for note in &listing.notes {
            self.line(&listing.title, &[note]);
        }
        for row in &listing.rows {
            for (column, value) in listing.columns.iter().zip(&row.cells).skip(1) {
                let quantity = format!("{}, {}", column.title, row.cells[0]);
                self.value(&listing.title, &quantity, value);
            }
        }
    }

    fn working(&mut self, report: &Report) {
        for (title, steps) in &report.sections {
            for step in steps {
                let cells = [
                    &step.name,
                    &step.symbol,
                    &step.figure,
                    step.unit,
                    step.origin.word(),
                    &step.formula,
                    &step.numbers,
                    &step.source,
                    &step.remark,
                ];
                self.line(title, &cells);
            }
        }
    }

    fn conclusions(&mut self, report: &Report) {
        for check in &report.checks {
            self.value("Checks", &check.message, check.status.word());
        }
        for remedy in &report.remedies {
            self.line("Changes to consider", &[remedy]);
        }
        for (whose, note) in &report.drawing_notes {
            for sentence in note {
                self.value("Drawing note", whose, sentence);
            }
        }
        if let Some(advice) = &report.lubrication {
            self.line("Lubrication", &[advice]);
        }
    }

    fn method(&mut self, report: &Report) {
        for assumption in &report.assumptions {
            self.line("Method", &[assumption]);
        }
        let program = format!("gearwright {}", report.version);
        self.value("Method", "Program", &program);
        if !report.design_file.is_empty() {
            self.value("Method", "Design file", &report.design_file);
        }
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
