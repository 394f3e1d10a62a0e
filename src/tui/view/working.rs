//! The working of the value in focus: its formula with the numbers put in, its source, and how to choose it.

use super::pen::{Line, Pen};
use super::{table, train};
use crate::design::job::Reading;
use crate::design::{Change, Design, Field, Topic};
use crate::export::table::width;
use crate::geometry::Status;
use crate::sizing::solve;
use crate::tui::keys::Action;
use crate::tui::list::List;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::{Item, Wizard};
use crate::units::text;
use crate::worksheet::{Origin, Rank, Row, Worksheet, listings};
use ratatui::style::Style;

struct Text<'a, 'b> {
    pen: &'a Pen<'b>,
    room: u16,
    lines: Vec<Line>,
}

impl Text<'_, '_> {
    fn say(&mut self, text: &str, style: Style) {
        if !text.is_empty() {
            self.lines
                .extend(self.pen.wrapped(text, self.room, 0, style));
        }
    }

    fn equation(&mut self, sheet: &Worksheet, row: &Row, style: Style) {
        let overridden = if row.origin == Origin::Overridden {
            " (overridden)"
        } else {
            ""
        };
        self.broken(&(sheet.equation(row) + overridden), style);
    }

    /// On one line if it fits; otherwise the numbers start a line of their own.
    fn broken(&mut self, equation: &str, style: Style) {
        let whole = self.pen.wrapped(equation, self.room, 4, style);
        match equation
            .match_indices(" = ")
            .nth(1)
            .filter(|_| whole.len() > 1)
        {
            Some((at, _)) => {
                self.lines
                    .extend(self.pen.wrapped(&equation[..at], self.room, 4, style));
                self.lines.extend(self.pen.wrapped(
                    &format!(" {}", &equation[at..]),
                    self.room,
                    4,
                    style,
                ));
            }
            None => self.lines.extend(whole),
        }
    }

    fn input(&mut self, wizard: &Wizard, field: Field) {
        let rated = wizard.shown();
        if matches!(field, Field::Driver | Field::Driven)
            && let Some(matrix) = listings::overload_matrix(&rated.design)
        {
            self.lines
                .extend(table::plain(self.pen, &matrix, self.room));
        }
        if let Some(sheet) = rated.sheet() {
            self.say(&sheet.reason(field).unwrap_or_default(), PLAIN);
        }
        if let Some(offer) = wizard.entry.picker.as_ref().and_then(List::highlighted) {
            self.say(&offer.detail, PLAIN);
        }
        wizard
            .entry
            .picker
            .iter()
            .flat_map(|picker| &picker.listing.notes)
            .for_each(|note| self.say(note, PLAIN));
        if let Some(sheet) = rated
            .sheet()
            .filter(|_| rated.stage.is_some() || rated.train().is_none())
        {
            let leads = if matches!(field, Field::Driver | Field::Driven) {
                Field::Power
            } else {
                field
            };
            sheet
                .rows
                .iter()
                .filter(|row| row.follows == Some(leads))
                .for_each(|row| self.equation(sheet, row, PLAIN));
        }
        for finding in rated
            .findings_here()
            .filter(|finding| finding.field == field && finding.status != Status::Pass)
        {
            self.say(&finding.message, self.pen.theme.status(finding.status));
        }
        if !field.is_used_by(rated.design.method()) {
            self.say(
                "This method does not use it.",
                self.pen.theme.status(Status::Warn),
            );
        }
        self.say(rated.design.help(field), PLAIN);
    }

    /// How a job is being read, field by field.
    fn reading(&mut self, design: &Design, reading: &Reading) {
        let said = |(field, value): &Change| {
            Some(format!(
                "{}: {}",
                design.label(*field),
                value.as_ref()?.show(design.units(), design.method())
            ))
        };
        // What is left out comes first, since the pane may have no room for all.
        if !reading.unread.is_empty() {
            let unread = format!("Not read: {}", reading.unread.join("; "));
            self.say(&unread, self.pen.theme.status(Status::Warn).bold());
        }
        if !reading.waiting.is_empty() {
            self.say(
                &format!("Enter asks about: {}", reading.waiting.join("; ")),
                STRONG,
            );
        }
        if !reading.changes.is_empty() {
            self.say("Enter takes this as:", self.pen.theme.accent().bold());
        }
        // Several to a line, but none is broken.
        let mut lines: Vec<String> = Vec::new();
        for phrase in reading.changes.iter().filter_map(said) {
            match lines
                .last_mut()
                .filter(|line| width(line) + width(&phrase) + 2 <= self.room.into())
            {
                Some(line) => *line += &format!("  {phrase}"),
                None => lines.push(phrase),
            }
        }
        lines.iter().for_each(|line| self.say(line, PLAIN));
        reading.notes.iter().for_each(|note| self.say(note, STRONG));
    }

    fn row(&mut self, sheet: &Worksheet, row: &Row) {
        self.equation(sheet, row, STRONG);
        self.say(format!("{} {}", row.note, row.advice).trim(), PLAIN);
        match row.field.filter(|_| !row.is_input()) {
            Some(field) if row.origin == Origin::Overridden => {
                let design = sheet.design.with(&[(field, None)]);
                let computed = solve(&design).ok().and_then(|solved| {
                    Some(
                        Worksheet::new(&design, solved)
                            .row(&row.key())?
                            .shown(sheet.system),
                    )
                });
                let computed = computed.unwrap_or_default();
                self.say(
                    &format!(
                        "{} returns it to the computed value, {computed}.",
                        Action::Reset.key_name()
                    ),
                    PLAIN,
                );
            }
            Some(field) => self.say(field.spec().help, PLAIN),
            None => {}
        }
        self.say(&text::capitalized(&row.citation()), self.pen.theme.accent());
        for step in sheet
            .operands(row)
            .into_iter()
            .filter(|operand| operand.rank == Rank::Detail)
        {
            self.equation(sheet, step, PLAIN);
        }
    }
}

pub fn lines(pen: &Pen, wizard: &Wizard, room: u16) -> Vec<Line> {
    let mut text = Text {
        pen,
        room,
        lines: Vec::new(),
    };
    let sheet = wizard.shown().sheet();
    if let Some(reading) = &wizard.entry.job {
        text.reading(&wizard.shown().design, reading);
        return text.lines;
    }
    text.say(
        &wizard.news().unwrap_or_default(),
        pen.theme.accent().bold(),
    );
    match (wizard.focus(), sheet) {
        (Item::Input(field), _) => text.input(wizard, field),
        (item @ Item::Row(..), Some(sheet)) => item.row(sheet).into_iter().for_each(|row| text.row(sheet, row)),
        _ if wizard.topic == Topic::Review => {}
        (item @ (Item::Shaft(_) | Item::Stage(_) | Item::Totals), _) => wizard
            .shown()
            .train()
            .iter()
            .flat_map(|sheet| train::working(sheet, item))
            .for_each(|line| text.say(&line, PLAIN)),
        (Item::Note(_), _) => text.say("For the drawing. The report carries it too.", PLAIN),
        (Item::More, _) => {
            text.say("Rarely used fields and minor values stay folded away until you ask for them or set them.", PLAIN)
        }
        (Item::Command(_), _) => {
            text.say(&format!("Enter opens it. It is in the {} menu too.", Action::Menu.key_name()), PLAIN)
        }
        _ => {}
    }
    text.lines
}

/// Every formula on the page, and the line where that of the focus ends.
pub fn of_page(pen: &Pen, wizard: &Wizard, room: u16) -> (Vec<Line>, usize) {
    let (mut text, mut focus) = (
        Text {
            pen,
            room,
            lines: Vec::new(),
        },
        0,
    );
    let is_listed =
        |&&(_, rank, _): &&(Item, Rank, String)| rank != Rank::Folded || wizard.unfolded;
    for (item, _, equation) in wizard
        .shown()
        .equations(wizard.topic)
        .iter()
        .filter(is_listed)
    {
        let is_focused = *item == wizard.focus();
        text.broken(
            equation,
            if is_focused {
                pen.theme.accent().bold()
            } else {
                PLAIN
            },
        );
        if is_focused {
            focus = text.lines.len() - 1;
        }
    }
    (text.lines, focus)
}
