//! Declares rows, one expression each.

use crate::design::{Design, Field, Topic};
use crate::geometry::{GearType, Gears, Member};
use crate::rating::{Factor, ResultId};
use crate::sizing::Rated;
use crate::units::System;
use crate::worksheet::{Origin, Rank, Row};

pub const INVOLUTE: &str = "involute geometry";

/// About as many as a rated pair has, so that the list seldom grows.
const USUAL_ROWS: usize = 160;

pub struct Builder<'a> {
    pub design: &'a Design,
    pub gears: Gears<'a>,
    pub system: System,
    pub rows: Vec<Row>,
    topic: Topic,
    /// What a computed row cites, unless it names another.
    source: &'static str,
    /// The member that new rows belong to.
    member: Option<Member>,
    /// Stands in for the row of a factor that the book does not have.
    unused: Option<Row>,
}

impl<'a> Builder<'a> {
    pub fn new(design: &'a Design, gears: Gears<'a>) -> Self {
        Self {
            design,
            gears,
            system: design.units(),
            rows: Vec::with_capacity(USUAL_ROWS),
            topic: Topic::Duty,
            source: "",
            member: None,
            unused: None,
        }
    }

    /// The rows that follow belong to this topic, and cite this source.
    pub fn begin(&mut self, topic: Topic, source: &'static str) {
        self.topic = topic;
        self.source = source;
    }

    /// The face width in inches, for equations that are fitted in them.
    pub fn face_inches(&self) -> &'static str {
        self.system.pick("F", "(F / 25.4)")
    }

    /// What follows a normal length to make it a transverse one.
    pub fn transverse(&self) -> &'static str {
        if self.gears.basic_rack.is_helical() {
            " / cos(psi)"
        } else {
            ""
        }
    }

    /// The transverse base pitch, in a formula.
    pub fn base_pitch(&self) -> String {
        format!("p * cos(phit){}", self.transverse())
    }

    /// s / D with s square to the tooth, in a formula.
    pub fn half_angle(&self, letter: &str) -> String {
        format!("s{letter} / D{letter}{}", self.transverse())
    }

    /// Declares the same rows for each member.
    pub fn each(&mut self, rows: impl Fn(&mut Self, Member)) {
        for member in self.gears.members() {
            self.member = Some(member);
            rows(self, member);
        }
        self.member = None;
    }

    /// For what a rack has none of.
    pub fn each_wheel(&mut self, rows: impl Fn(&mut Self, Member)) {
        self.each(|b, member| {
            if b.type_of(member) != GearType::Rack {
                rows(b, member)
            }
        });
    }

    pub fn type_of(&self, member: Member) -> GearType {
        self.gears.teeth[member].gear_type()
    }

    pub fn is_rack(&self) -> bool {
        self.gears.has_rack()
    }

    /// One of three formulas: for an external gear, a ring and a rack.
    pub fn by_type<T>(&self, [external, ring, rack]: [T; 3]) -> T {
        match self.gears.gear_type() {
            GearType::External => external,
            GearType::Internal => ring,
            GearType::Rack => rack,
        }
    }

    /// "(NP + NG)", which for a ring is "(NG - NP)".
    pub fn sum(&self, key: &str) -> String {
        if self.gears.gear_type().is_ring() {
            format!("({key}G - {key}P)")
        } else {
            format!("({key}P + {key}G)")
        }
    }

    fn row(&self, id: ResultId, value: f64) -> Row {
        Row {
            id,
            member: self.member,
            whose: self
                .gears
                .meshed
                .and(self.member)
                .map(|member| self.gears.noun(member)),
            name: id.usual_name(),
            ring_word: None,
            dim: id.dim(),
            value,
            words: None,
            origin: Origin::Computed,
            rank: Rank::Main,
            topic: self.topic,
            cites_step: false,
            source: self.source,
            is_estimate: false,
            field: None,
            follows: None,
            formula: "".into(),
            note: "".into(),
            advice: "",
        }
    }

    pub fn computed(&mut self, id: ResultId, value: f64) -> &mut Row {
        let place = self.rows.len();
        self.rows.push(self.row(id, value));
        &mut self.rows[place]
    }

    /// A length from its value in modules.
    pub fn length(&mut self, id: ResultId, modules: f64) -> &mut Row {
        self.computed(id, self.gears.pitch.inches(modules))
    }

    /// A value that is chosen or suggested, unless a train has handed it down.
    pub fn input(&mut self, field: Field, id: ResultId, value: f64) -> &mut Row {
        let origin = if self.design.is_chosen(field) {
            Origin::Chosen
        } else {
            Origin::Suggested
        };
        let is_handed_down = self.design.is_handed_down(field);
        let handed_down = match field {
            _ if self.design.seat().is_none() => {
                "The part of the train's duty that reaches this stage."
            }
            Field::TipDiameter(_) | Field::Thickness(_) => {
                "As the planet has it in the sun's mesh."
            }
            Field::InputSpeed => "As seen from the carrier.",
            Field::Life => "The hours in which the input makes its turns.",
            _ => "Of the planet that carries most, as seen from the carrier.",
        };
        let row = self.computed(id, value);
        row.origin = origin;
        row.field = Some(field);
        row.source = "";
        if is_handed_down {
            row.origin = Origin::Computed;
            row.note = handed_down.into();
        }
        row
    }

    /// A length in modules that is computed unless `field` is chosen.
    pub fn length_or(&mut self, field: Field, id: ResultId, modules: f64) -> &mut Row {
        let inches = self.gears.pitch.inches(modules);
        let is_chosen = self.design.is_chosen(field);
        if is_chosen {
            self.input(field, id, inches)
        } else {
            self.length(id, modules)
        }
    }

    /// A value that can be overridden. A factor that the rating did not use gets no row.
    pub fn factor(&mut self, rated: &Rated, factor: Factor) -> &mut Row {
        let member = self.member.unwrap_or(Member::Pinion);
        let id = ResultId::Factor(factor);
        let Some(value) = rated.rating.factor(factor, member) else {
            return self.unused.insert(self.row(id, 0.0));
        };
        let row = self.computed(id, value);
        // A plastic has factors that the book has not, and a file could not hold their overrides.
        let method = rated.rating.method;
        if method.uses(factor) {
            row.field = Some(Field::Override(method, factor, member));
        }
        if rated.drive.load.overrides.get(factor, member).is_some() {
            row.origin = Origin::Overridden;
            row.source = "";
        }
        row
    }
}
