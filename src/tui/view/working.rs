//! The working of the value in focus: its formula with the numbers put in, its source, and how to choose it.

use super::grid;
use super::passage::Passage;
use super::pen::Pen;
use super::{table, train};
use crate::design::job::Reading;
use crate::design::{Design, Field, Topic};
use crate::geometry::Status;
use crate::sizing::Stage;
use crate::tui::keys::Action;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::{Evaluated, Item, Wizard};
use crate::units::text;
use crate::worksheet::{Origin, Rank, Row, Worksheet, listings};
use ratatui::style::Style;

const ABOUT_FOLDS: &str =
    "Rarely used fields and minor values stay folded away until you ask for them or set them.";

const OF_ONE_PLANET: &str =
    "It is of one planet's mesh, as seen from the carrier. The set's own are on the Teeth page.";

/// The pane's text, as it is gathered.
struct Text<'a, 'b> {
    pen: &'a Pen<'b>,
    passage: Passage,
}

impl Text<'_, '_> {
    fn say(&mut self, text: &str, style: Style) {
        self.passage.say(self.pen, text, style);
    }

    fn equation(&mut self, sheet: &Worksheet, row: &Row, style: Style) {
        let mut sides = sheet.sides_on_screen(row);
        if row.origin == Origin::Overridden
            && let Some(result) = sides.last_mut()
        {
            *result += " (overridden)";
        }
        self.passage.add_equation(self.pen, &sides, style);
    }

    fn input(&mut self, wizard: &Wizard, field: Field) {
        let shown = wizard.shown();
        let is_a_machine = matches!(field, Field::Driver | Field::Driven);
        if is_a_machine && let Some(matrix) = listings::overload_matrix(&shown.design) {
            self.passage
                .add_table(table::plain(self.pen, &matrix, self.passage.room));
        }
        if let Some(reason) = shown.reason(field) {
            self.say(&reason, PLAIN);
        }
        if let Some(picker) = &wizard.entry.picker {
            if let Some(offer) = picker.highlighted() {
                self.say(&offer.detail, PLAIN);
            }
            for note in &picker.listing.notes {
                self.say(note, PLAIN);
            }
        }

        let is_whole_train = shown.stage.is_none() && shown.train().is_some();
        if !is_whole_train && let Some(sheet) = shown.sheet() {
            // The machines' effect shows in the rows that follow the power.
            let leader = if is_a_machine { Field::Power } else { field };
            let rows = match shown.set() {
                // A mesh's duty is only a share of the set's.
                Some(set) if field.spec().topic <= Topic::Teeth && !is_a_machine => &set.rows,
                _ => &sheet.rows,
            };
            for row in rows {
                if row.follows.map(|own| sheet.design.field_in_set(own)) == Some(leader) {
                    self.equation(sheet, row, PLAIN);
                }
            }
            if let Some(set) = shown.set()
                && let Some(row) = set.rows.iter().find(|row| row.field == Some(field))
            {
                self.say(row.advice, PLAIN);
            }
        }

        for finding in shown.findings_here() {
            if finding.field == field && finding.status != Status::Pass {
                self.say(&finding.message, self.pen.theme.status(finding.status));
            }
        }
        if !field.is_used_by(shown.design.method()) {
            let warning = self.pen.theme.status(Status::Warn);
            self.say("This method does not use it.", warning);
        }
        self.say(shown.design.help(field), PLAIN);
    }

    /// How a job is being read, field by field.
    fn reading(&mut self, design: &Design, reading: &Reading) {
        // What is left out comes first, since the pane may have no room for all.
        if !reading.unread.is_empty() {
            let unread = format!("Not read: {}", reading.unread.join("; "));
            self.say(&unread, self.pen.theme.status(Status::Warn).bold());
        }
        if !reading.waiting.is_empty() {
            let waiting = format!("Enter asks about: {}", reading.waiting.join("; "));
            self.say(&waiting, STRONG);
        }
        if !reading.changes.is_empty() {
            self.say("Enter takes this as:", self.pen.theme.accent().bold());
        }
        let mut phrases = Vec::new();
        for (field, value) in &reading.changes {
            if let Some(value) = value {
                let value = value.show(design.units(), design.method());
                phrases.push(format!("{}: {value}", design.label(*field)));
            }
        }
        let room = self.passage.room.into();
        self.passage
            .add_prose(grid::flowed(self.pen, &phrases, room, PLAIN));
        for note in &reading.notes {
            self.say(note, STRONG);
        }
    }

    fn row(&mut self, shown: &Evaluated, sheet: &Worksheet, row: &Row) {
        self.equation(sheet, row, STRONG);
        self.say(format!("{} {}", row.note, row.advice).trim(), PLAIN);
        if !row.is_input()
            && let Some(field) = row.field
            && shown.field_of_row(row).is_some()
        {
            if row.origin == Origin::Overridden {
                let computed = without_override(shown, row, field).unwrap_or_default();
                let key = Action::Reset.key_name();
                let way_back = format!("{key} returns it to the computed value, {computed}.");
                self.say(&way_back, PLAIN);
            } else {
                self.say(field.spec().help, PLAIN);
            }
        }
        self.say(&text::capitalized(&row.citation()), self.pen.theme.accent());
        for operand in sheet.operands(row) {
            if operand.rank == Rank::Detail {
                self.equation(sheet, operand, PLAIN);
            }
        }
    }

    fn focus(&mut self, wizard: &Wizard) {
        let shown = wizard.shown();
        let item = wizard.focus();
        match item {
            Item::Input(field) => self.input(wizard, field),
            Item::Row(..) | Item::SetRow(_) => {
                if let Some(sheet) = shown.sheet()
                    && let Some(row) = shown.row(item)
                {
                    self.row(shown, sheet, row);
                    if item == Item::of(row) && shown.page_of(row) != row.topic {
                        self.say(OF_ONE_PLANET, PLAIN);
                    }
                }
            }
            _ if wizard.topic == Topic::Review => {}
            Item::Shaft(_) | Item::Stage(_) | Item::Totals => {
                let Some(sheet) = shown.train() else { return };
                for line in train::working(sheet, item) {
                    self.say(&line, PLAIN);
                }
            }
            Item::Note(_) => self.say("For the drawing. The report carries it too.", PLAIN),
            Item::More => self.say(ABOUT_FOLDS, PLAIN),
            Item::Command(_) => {
                let key = Action::Menu.key_name();
                let said = format!("Enter opens it. It is in the {key} menu too.");
                self.say(&said, PLAIN);
            }
            _ => {}
        }
    }
}

/// What the row would show if `field` did not override it.
fn without_override(shown: &Evaluated, row: &Row, field: Field) -> Option<String> {
    if field == Field::MeshLoad {
        return Some(shown.set()?.set.tabled_mesh_load().to_string());
    }
    let sheet = shown.sheet()?;
    // The whole stage is solved, since a set's two meshes bear on each other.
    let design = &shown.stage_sheet()?.stage.design;
    let cleared = sheet.design.field_in_set(field);
    let stage = Stage::solve(&design.with(&[(cleared, None)])).ok()?;
    let computed = sheet.counterpart_in(&stage);
    Some(computed.find(row.id, row.member)?.shown(sheet.system))
}

pub fn of_focus(pen: &Pen, wizard: &Wizard, room: u16) -> Passage {
    let mut text = Text {
        pen,
        passage: Passage::new(room),
    };
    if let Some(reading) = &wizard.entry.job {
        text.reading(&wizard.shown().design, reading);
        return text.passage;
    }
    if let Some(news) = wizard.news() {
        text.say(&news, pen.theme.accent().bold());
    }
    if let Some(warning) = wizard
        .field()
        .and_then(|field| wizard.shown().overruling(field))
    {
        text.say(&warning, STRONG);
    }
    text.focus(wizard);
    text.passage
}

/// Every formula on a page.
pub struct PageWorking {
    pub passage: Passage,
    /// The block that is the focus's formula, or else the first.
    pub focus: usize,
}

pub fn of_page(pen: &Pen, wizard: &Wizard, room: u16) -> PageWorking {
    let mut passage = Passage::new(room);
    let mut focus = 0;
    for equation in wizard.shown().equations(wizard.topic) {
        if equation.rank == Rank::Folded && !wizard.unfolded {
            continue;
        }
        let mut style = PLAIN;
        if equation.item == wizard.focus() {
            focus = passage.block_count();
            style = pen.theme.accent().bold();
        }
        passage.add_equation(pen, &equation.sides, style);
    }
    PageWorking { passage, focus }
}
