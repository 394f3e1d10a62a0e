//! The worksheet and the listings as plain text.

use super::grid::{Layout, joined};
pub use super::table::Spelling;
use super::table::{padded, wrap};
use crate::design::{Design, Field, Tier, Topic};
use crate::geometry::Status;
use crate::geometry::planetary::SetMesh;
use crate::units::Word;
use crate::worksheet::SetSheet;
use crate::worksheet::estimated_shock;
use crate::worksheet::listings::{self, Listing};
use crate::worksheet::{Answer, Origin, Rank, Row, Worksheet, duty_line};

const WIDTH: usize = 80;
// A worksheet's columns, which leave room for the longest word for an origin.
const NAME_WIDTH: usize = 32;
const SYMBOL_WIDTH: usize = 13;
const VALUE_WIDTH: usize = 18;

/// A failure is in capitals, to stand out with no colour.
pub fn status_word(status: Status) -> &'static str {
    if status == Status::Fail {
        "FAIL"
    } else {
        status.word()
    }
}

/// Scripts may read this text, so the overall size joins it only for a design that limits it.
fn is_printed(row: &Row, design: &Design) -> bool {
    !row.id.is_of_overall_size() || design.is_chosen(Field::GreatestLength)
}

/// Lines of text on their way to a terminal.
struct Page {
    lines: Vec<String>,
    spell: Spelling,
}

impl Page {
    fn new(spell: Spelling) -> Self {
        Self {
            lines: Vec::new(),
            spell,
        }
    }

    fn heading(&mut self, title: impl Into<String>) {
        self.lines.push(String::new());
        self.lines.push(title.into());
    }

    /// Its later lines start with `hanging` spaces.
    fn paragraph(&mut self, text: &str, hanging: usize) {
        self.lines.extend(wrap(&(self.spell)(text), WIDTH, hanging));
    }

    /// A paragraph under a heading.
    fn item(&mut self, text: &str) {
        self.paragraph(&format!("  {text}"), 4);
    }

    fn table(&mut self, table: &Listing) {
        self.heading(&table.title);
        self.lines.push(whole(table, self.spell).trim_end().into());
    }

    /// One line of a worksheet. Most are computed, so that origin goes unsaid.
    fn entry(&mut self, name: &str, symbol: &str, value: &str, origin: Origin) {
        let cell = |text, room| padded(&(self.spell)(text), room, false);
        let name = cell(name, NAME_WIDTH);
        let symbol = cell(symbol, SYMBOL_WIDTH);
        let value = cell(value, VALUE_WIDTH);
        let origin = if origin == Origin::Computed {
            ""
        } else {
            origin.word()
        };
        let line = format!("  {name} {symbol} {value} {origin}");
        self.lines.push(line.trim_end().into());
    }

    fn opening(&mut self, answer: &Answer) {
        let design = answer.design();
        let mut title = format!("{} · {}", design.method().name(), design.units().title());
        if !design.name().is_empty() {
            title = format!("{} · {title}", design.name());
        }
        self.paragraph(&title, 0);
        self.paragraph(&duty_line(design), 0);
        self.paragraph(
            &format!("{}. {}", answer.verdict().title(), answer.outcome()),
            0,
        );
    }

    fn worksheet(&mut self, sheet: &Worksheet, with_working: bool) {
        for &topic in Topic::ALL {
            if sheet.section(topic).next().is_some() {
                self.section(sheet, topic, with_working);
            }
        }
        if let Some(table) = listings::cycle::cycle(sheet) {
            self.table(&table);
        }
        for (whose, note) in sheet.drawing_notes() {
            self.heading(format!("Drawing note: {}", whose.to_lowercase()));
            for line in &note {
                self.item(line);
            }
        }
        if let Some(advice) = sheet.lubrication() {
            self.heading("Lubrication");
            self.item(&advice);
        }
    }

    fn set(&mut self, sheet: &SetSheet, with_working: bool) {
        let [gears, shafts, totals] = sheet.tables();
        self.table(&gears);
        self.table(&shafts);
        self.heading(totals.title);
        for row in &sheet.rows {
            self.entry(
                row.name,
                &row.symbol(sheet.set.design.method()),
                &row.shown(sheet.system),
                row.origin,
            );
            if !with_working {
                continue;
            }
            // What the counts mean for the running is told nowhere else in the text.
            let advice = if row.is_input() { row.advice } else { "" };
            for remark in [&sheet.remark(row), advice, row.source] {
                if !remark.is_empty() {
                    self.paragraph(&format!("      {remark}"), 8);
                }
            }
        }
    }

    fn section(&mut self, sheet: &Worksheet, topic: Topic, with_working: bool) {
        self.heading(topic.title());
        for (field, value, origin) in sheet.inputs_without_rows(topic) {
            self.entry(
                &sheet.design.field_in_set(field).label(),
                "",
                &value,
                origin,
            );
        }
        for row in sheet.section(topic) {
            if !is_printed(row, &sheet.design) || (row.rank == Rank::Detail && !with_working) {
                continue;
            }
            self.entry(
                &row.title(),
                &row.symbol(sheet.method()),
                &row.shown(sheet.system),
                row.origin,
            );
            if with_working {
                self.working(sheet, row);
            }
        }
        if topic == Topic::Duty
            && !with_working
            && sheet.design.uses(Field::Driven)
            && let Some(machine) = sheet.design.estimated_machine()
        {
            self.item(&estimated_shock(machine));
        }
        // Of all the suggestions, only the pitch and the materials are worth their reasons here.
        for field in Field::all() {
            let spec = field.spec();
            if spec.topic == topic
                && spec.tier == Tier::Step
                && matches!(field, Field::Pitch | Field::Material(_))
                && let Some(reason) = sheet.reason(field)
            {
                self.reason(sheet, field, &reason);
            }
        }
    }

    /// A material's reason stands far from its row, so it says whose it is.
    fn reason(&mut self, sheet: &Worksheet, field: Field, reason: &str) {
        let Field::Material(member) = field else {
            self.paragraph(&format!("  {reason}"), 2);
            return;
        };
        // The planet is in both meshes of a set, and its reason is given with the sun's.
        let is_repeated = sheet
            .design
            .seat()
            .is_some_and(|seat| seat.mesh == SetMesh::Ring && seat.planet == member);
        if !is_repeated {
            let whose = sheet.gears().noun(member);
            self.paragraph(&format!("  The {whose}'s material: {reason}"), 2);
        }
    }

    fn working(&mut self, sheet: &Worksheet, row: &Row) {
        let mut remarks = Vec::new();
        if !row.formula.is_empty() {
            remarks.push(sheet.equation(row));
        }
        remarks.push(sheet.remark(row));
        remarks.push(row.citation_in_text());
        for remark in remarks {
            if !remark.is_empty() {
                self.paragraph(&format!("      {remark}"), 8);
            }
        }
    }

    fn conclusions(&mut self, answer: &Answer) {
        self.heading("Checks");
        for finding in answer.findings() {
            self.paragraph(
                &format!("  {}  {}", status_word(finding.status), finding.message),
                8,
            );
        }
        if let Some(advice) = answer.advice() {
            self.heading("Advice");
            self.item(&advice.message);
        }
        if let Some(remedies) = listings::called_for_remedies(answer) {
            self.heading(&remedies.title);
            for note in &remedies.notes {
                self.item(note);
            }
            for offer in &remedies.rows {
                self.item(&offer.detail);
            }
        }
        self.heading(format!("Verdict: {}", answer.verdict().title()));
    }

    fn text(&self) -> String {
        self.lines.join("\n") + "\n"
    }
}

/// `with_working` adds each row's formula, numbers and source.
pub fn answer(answer: &Answer, with_working: bool, spell: Spelling) -> String {
    let mut page = Page::new(spell);
    page.opening(answer);
    if let Some(train) = answer.train() {
        for table in train.tables(|row| is_printed(row, answer.design())) {
            page.table(&table);
        }
    }
    for (number, stage) in (1..).zip(answer.stages()) {
        if let Some(set) = stage.set() {
            if answer.train().is_some() {
                page.heading(format!("===== Stage {number} ====="));
            }
            page.set(set, with_working);
        }
        for sheet in stage.meshes() {
            if let Some(place) = sheet.place() {
                page.heading(format!("===== {place} ====="));
            }
            page.worksheet(sheet, with_working);
        }
    }
    page.conclusions(answer);
    page.text()
}

/// A listing with all of its rows, in its own order.
pub fn whole(table: &Listing, spell: Spelling) -> String {
    listing(table, &table.arranged("", None), spell)
}

/// The offers at `places`, with every column, and then the notes.
pub fn listing(listing: &Listing, places: &[usize], spell: Spelling) -> String {
    let layout = Layout::plain(listing, spell);
    let mut page = Page::new(spell);
    if !places.is_empty() {
        let heading = layout.heading().concat();
        page.lines.push(heading);
    }
    for &place in places {
        let row = &listing.rows[place];
        let cells = joined(&layout.row(&row.cells).concat());
        let line = format!("{}  {}", padded(&cells, layout.width(), false), row.caption);
        page.lines.push(line.trim_end().into());
    }
    for note in &listing.notes {
        if !page.lines.is_empty() {
            page.lines.push(String::new());
        }
        page.paragraph(note, 0);
    }
    page.text()
}
