//! Declares every row of the worksheet, in the procedure's order. Values come from the rating; nothing is worked
//! out again here but the plainest products.

mod case_depth;
mod factors;
mod geometry;
mod life;
mod material;
mod stresses;

use super::{Origin, Rank, Row};
use crate::design::{Design, Field, Solved, Topic};
use crate::geometry::Member;
use crate::math::{PowerLaw, Reading};
use crate::rating::{Drive, Factor, Method, Rating};
use crate::units::{Dim, System, Word, compact};

const AGMA_908: &str = "AGMA 908 construction";
const MARIN: &str = "Shigley, ch. 6";
const INVOLUTE: &str = "involute geometry";

struct Builder<'a> {
    design: &'a Design,
    solved: &'a Solved,
    drive: &'a Drive,
    rating: &'a Rating,
    system: System,
    topic: Topic,
    /// The member that new rows belong to.
    member: Option<Member>,
    rows: Vec<Row>,
}

pub fn build(design: &Design, solved: &Solved) -> Vec<Row> {
    let (drive, rating, rows) = (&solved.drive, &solved.rating, Vec::with_capacity(160));
    let mut builder =
        Builder { design, solved, drive, rating, system: design.units(), topic: Topic::Duty, member: None, rows };
    type Section = fn(&mut Builder);
    let sections: [(Topic, Section); 9] = [
        (Topic::Duty, geometry::duty),
        (Topic::Teeth, geometry::teeth),
        (Topic::Size, geometry::size),
        (Topic::Quality, factors::quality),
        (Topic::Mounting, factors::mounting),
        (Topic::Life, life::rows),
        (Topic::Stress, stresses::rows),
        (Topic::Material, material::rows),
        (Topic::CaseDepth, case_depth::rows),
    ];
    for (topic, section) in sections {
        builder.topic = topic;
        section(&mut builder);
    }
    builder.rows
}

fn book(method: Method, topic: Topic) -> &'static str {
    let is_geometry = matches!(topic, Topic::Teeth | Topic::Size);
    match method {
        Method::Mott if is_geometry => "Mott, ch. 8 and 9",
        Method::Shigley | Method::Lewis if is_geometry => "Shigley, ch. 13",
        Method::Mott => "Mott, ch. 9",
        Method::Shigley | Method::Lewis => "Shigley, ch. 14",
        Method::Norton => "Norton, ch. 12",
    }
}

/// A coefficient, as it stands in a formula.
fn constant(value: f64) -> String {
    compact(value, 7)
}

/// " + 2 * x" or " - 2 * x", or nothing for a coefficient of zero.
fn term(coefficient: f64, times: &str) -> String {
    let sign = if coefficient < 0.0 { '-' } else { '+' };
    if coefficient == 0.0 { String::new() } else { format!(" {sign} {}{times}", constant(coefficient.abs())) }
}

fn power_law(law: PowerLaw, symbol: &str, value: f64) -> String {
    let base = if value < law.floor { format!("max({symbol}, {})", law.floor) } else { symbol.into() };
    format!("{} * {base}^{}", law.scale, law.exponent)
}

/// Linear interpolation between a table's rows, where `share` is how far along the value lies.
fn between(rows: Reading, share: &str) -> String {
    format!("{0} + ({1} - {0}) * {share}", constant(rows.from.1), constant(rows.to.1))
}

fn linear(rows: Reading, x: &str) -> String {
    between(rows, &format!("({x} - {0}) / ({1} - {0})", constant(rows.from.0), constant(rows.to.0)))
}

impl Builder<'_> {
    fn method(&self) -> Method {
        self.drive.load.method
    }

    fn uses(&self, factor: Factor) -> bool {
        factor.is_used_by(self.method())
    }

    /// The face width in inches, for equations that are fitted in them.
    fn face_inches(&self) -> &'static str {
        self.system.pick("F", "(F / 25.4)")
    }

    fn each(&mut self, rows: impl Fn(&mut Self, Member)) {
        for member in Member::BOTH {
            self.member = Some(member);
            rows(self, member);
        }
        self.member = None;
    }

    fn computed(&mut self, stem: &'static str, name: &'static str, dim: Dim, value: f64) -> &mut Row {
        let (member, topic, source) = (self.member, self.topic, book(self.method(), self.topic));
        let (origin, rank, formula, note) = (Origin::Computed, Rank::Main, "".into(), "".into());
        let (step, advice, field, follows) = ("", "", None, None);
        let row = Row {
            stem,
            member,
            name,
            dim,
            value,
            origin,
            rank,
            topic,
            step,
            source,
            field,
            follows,
            formula,
            note,
            advice,
        };
        let place = self.rows.len();
        self.rows.push(row);
        &mut self.rows[place]
    }

    /// A length from its value in modules.
    fn length(&mut self, stem: &'static str, name: &'static str, modules: f64) -> &mut Row {
        self.computed(stem, name, Dim::Length, self.drive.pair.pitch.inches(modules))
    }

    fn input(&mut self, field: Field, stem: &'static str, name: &'static str, dim: Dim, value: f64) -> &mut Row {
        let origin = if self.design.is_chosen(field) { Origin::Chosen } else { Origin::Suggested };
        let row = self.computed(stem, name, dim, value);
        (row.origin, row.field, row.source) = (origin, Some(field), "");
        row
    }

    /// A length in modules that is computed unless `field` is chosen.
    fn length_or(&mut self, field: Field, stem: &'static str, name: &'static str, modules: f64) -> &mut Row {
        let inches = self.drive.pair.pitch.inches(modules);
        let is_chosen = self.design.is_chosen(field);
        if is_chosen { self.input(field, stem, name, Dim::Length, inches) } else { self.length(stem, name, modules) }
    }

    fn is_overridden(&self, factor: Factor, member: Member) -> bool {
        self.drive.load.overrides.get(factor, member).is_some()
    }

    /// A value that can be overridden.
    fn factor(&mut self, factor: Factor, name: &'static str, value: f64) -> &mut Row {
        let member = self.member.unwrap_or(Member::Pinion);
        let (field, overridden) = (Field::Override(self.method(), factor, member), self.is_overridden(factor, member));
        let dim = match factor {
            Factor::Sat | Factor::Sac => Dim::Stress,
            Factor::Cp => Dim::RootStress,
            _ => Dim::Plain,
        };
        let row = self.computed(factor.word(), name, dim, value);
        row.field = Some(field);
        if overridden {
            (row.origin, row.source) = (Origin::Overridden, "");
        }
        row
    }
}
