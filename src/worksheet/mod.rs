//! A rating in words: rows with their working, checks with their messages, and listings to choose from.
//! The summary, the working pane, `rate` and the report all read from here.

mod findings;
mod formula;
pub mod listings;
mod material_findings;
mod methods;
mod notes;
mod remarks;
mod row;
mod rows;

pub use findings::Finding;
pub use row::{Origin, Rank, Row};

use crate::design::{Design, Field, Tier, Topic, Value};
use crate::geometry::Member;
use crate::math::at_least;
use crate::rating::checks::{self, Check};
use crate::rating::{Method, Mode};
use crate::sizing::{MaterialChoice, Rated};
use crate::units::{Dim, System, Word, compact, text};

pub struct Worksheet {
    pub design: Design,
    pub solved: Rated,
    pub system: System,
    pub rows: Vec<Row>,
}

/// A safety factor to two decimals, rounded down if rounding would hide that it falls short.
pub fn factor_text(factor: f64, required: f64) -> String {
    let hides_failure = !at_least(factor, required) && (factor * 100.0).round() / 100.0 >= required;
    match factor {
        1000.0.. => compact(factor, 2).replace("e+", "e"),
        100.0.. => format!("{factor:.0}"),
        _ if hides_failure => format!("{:.2}", (factor * 100.0).floor() / 100.0),
        _ => format!("{factor:.2}"),
    }
}

pub fn mode_name(mode: Mode) -> &'static str {
    if mode == Mode::Bending { "bending" } else { "contact" }
}

pub fn verdict(solved: &Rated) -> &'static str {
    match (solved.passes(), solved.rating.safety.rates_pitting()) {
        (false, _) => "FAIL",
        (true, true) => "PASS",
        (true, false) => "PASS (bending only)",
    }
}

/// "3 hp, 1750 rpm → 460..465 rpm", as far as it has been given.
pub fn duty_line(design: &Design) -> String {
    let show = |field| design.chosen(field).map(|value: &Value| value.show(design.units(), design.method()));
    let teeth = || Some(format!("{}/{} teeth", show(Field::Teeth(Member::Pinion))?, show(Field::Teeth(Member::Gear))?));
    let speeds = match (show(Field::InputSpeed), show(Field::OutputSpeed).or_else(teeth)) {
        (Some(input), Some(output)) if output.ends_with("rpm") => {
            Some(format!("{} → {output}", input.replace(" rpm", "")))
        }
        (Some(input), Some(output)) => Some(format!("{input}, {output}")),
        (input, _) => input,
    };
    show(Field::Power).into_iter().chain(speeds).collect::<Vec<String>>().join(", ")
}

impl Design {
    /// A material counts as chosen when it is described, too.
    pub fn origin(&self, field: Field) -> Origin {
        let describes = |m| !MaterialChoice::of(self, m).is_open() || self.is_chosen(Field::Treatment(m));
        let is_chosen = self.is_chosen(field)
            || matches!(field, Field::Material(m) if !self.holds_old_suggestions() && describes(m));
        if is_chosen { Origin::Chosen } else { Origin::Suggested }
    }
}

impl Worksheet {
    pub fn new(design: &Design, solved: Rated) -> Self {
        Self { rows: rows::build(design, &solved), system: design.units(), design: design.clone(), solved }
    }

    pub fn method(&self) -> Method {
        self.design.method()
    }

    /// By its key in results, as `JP`.
    pub fn row(&self, key: &str) -> Option<&Row> {
        self.rows.iter().find(|row| row.has_key(key))
    }

    pub fn section(&self, topic: Topic) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(move |row| row.topic == topic)
    }

    pub fn show(&self, dim: Dim, value: f64) -> String {
        self.system.show(dim, value)
    }

    /// A field's choice or suggestion, as it is shown.
    pub fn field_text(&self, field: Field) -> Option<String> {
        if let Field::Material(member) = field {
            return Some(self.material_name(member));
        }
        self.design.effective(field, Some(&self.solved)).map(|value| value.show(self.system, self.method()))
    }

    /// A topic's inputs that have no row, being words: those of the main path, and any other that was chosen.
    pub fn inputs_without_rows(&self, topic: Topic) -> Vec<(Field, String, Origin)> {
        let is_listed = |field: &Field| {
            let spec = field.spec();
            let matters = spec.tier != Tier::Folded || self.design.is_chosen(*field);
            let has_row = self.rows.iter().any(|row| row.field == Some(*field));
            spec.topic == topic && !spec.section().is_empty() && matters && !has_row && field.is_used_by(self.method())
        };
        Field::all()
            .filter(is_listed)
            .filter_map(|field| Some((field, self.field_text(field)?, self.design.origin(field))))
            .collect()
    }

    /// What is said of a row besides its formula.
    pub fn remark(&self, row: &Row) -> String {
        let reason = row.field.filter(|_| row.origin == Origin::Suggested).and_then(|field| self.reason(field));
        reason.unwrap_or_else(|| row.note.to_string())
    }

    pub fn material_name(&self, member: Member) -> String {
        notes::material_name(&self.design, &self.solved.materials, member)
    }

    /// The failed checks other than the safety factors, by name.
    pub fn faults(&self) -> Vec<String> {
        let failures = checks::failures(&self.solved.drive, &self.solved.rating);
        failures
            .filter(|check| !matches!(check, Check::Safety(..)))
            .map(|check| findings::id(check).replace('_', " "))
            .collect()
    }

    /// Any failure that the safety factors do not show, which of them governs, and the capacity.
    pub fn outcome(&self) -> String {
        let (drive, rating) = (&self.solved.drive, &self.solved.rating);
        let (mode, member, factor) = rating.safety.governing();
        let others = self.faults();
        let cause =
            if others.is_empty() { String::new() } else { format!("It fails on {}. ", text::list(&others, "and")) };
        format!(
            "{cause}{} {} governs at {} against a service factor of {}; the capacity is {}.",
            text::capitalized(member.word()),
            mode_name(mode),
            factor_text(factor, drive.load.service_factor),
            compact(drive.load.service_factor, 4),
            self.show(Dim::Power, rating.capacity)
        )
    }
}
