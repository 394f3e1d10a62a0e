//! A solved design, with its rows.

use super::phrases::name_of;
use super::{Origin, Row, rows};
use crate::design::{Design, Field, Tier, Topic};
use crate::geometry::{Gears, Member};
use crate::rating::Method;
use crate::rating::endurance::Endurance;
use crate::sizing::{MaterialChoice, Rated, Solved};
use crate::units::{Dim, System, compact};
use crate::units::{round_down, round_up};

pub struct Worksheet {
    pub design: Design,
    pub solved: Solved,
    pub system: System,
    pub rows: Vec<Row>,
}

impl Design {
    /// A material counts as chosen when it is described, too.
    pub fn origin(&self, field: Field) -> Origin {
        let describes =
            |m| !MaterialChoice::of(self, m).is_open() || self.is_chosen(Field::Treatment(m));
        let is_chosen = self.is_chosen(field)
            || matches!(field, Field::Material(m) if !self.holds_old_suggestions() && describes(m));
        if is_chosen {
            Origin::Chosen
        } else {
            Origin::Suggested
        }
    }
}

impl Worksheet {
    pub fn new(design: &Design, solved: impl Into<Solved>) -> Self {
        let solved = solved.into();
        Self {
            rows: rows::build(design, &solved),
            system: design.units(),
            design: design.clone(),
            solved,
        }
    }

    pub fn rated(&self) -> Option<&Rated> {
        self.solved.rated()
    }

    /// The least of the lives that there are charts for.
    pub fn shortest_life(&self) -> Option<Endurance> {
        self.rated()
            .and_then(|rated| Endurance::least(&rated.drive, &rated.rating))
    }

    pub fn gears(&self) -> Gears<'_> {
        self.solved.gears()
    }

    pub fn method(&self) -> Method {
        self.design.method()
    }

    /// By its key in results, as `JP`.
    pub fn row(&self, key: &str) -> Option<&Row> {
        self.rows.iter().find(|row| row.has_key(key))
    }

    /// What a quantity is called, for both members at once: "Outside diameter (ring: inside)".
    pub fn shared_name(&self, stem: &str) -> Option<String> {
        let mut names = self
            .rows
            .iter()
            .rev()
            .filter(|row| row.stem == stem)
            .map(|row| row.name);
        let (last, first) = (names.next()?, names.next());
        let differing = first
            .and_then(|first| Some((first, last.split(' ').find(|word| !first.contains(word))?)));
        Some(differing.map_or(last.into(), |(first, word)| {
            format!("{first} (ring: {})", word.to_lowercase())
        }))
    }

    pub fn section(&self, topic: Topic) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(move |row| row.topic == topic)
    }

    pub fn show(&self, dim: Dim, value: f64) -> String {
        self.system.show(dim, value)
    }

    /// A length in inches that must be reached, rounded up.
    pub fn show_at_least(&self, inches: f64) -> String {
        let length = round_up(self.system.number(Dim::Length, inches), 4);
        Dim::Length.unit(self.system).label(&compact(length, 4))
    }

    /// A length in inches that must not be passed, rounded down.
    pub fn show_at_most(&self, inches: f64) -> String {
        let length = round_down(self.system.number(Dim::Length, inches), 4);
        Dim::Length.unit(self.system).label(&compact(length, 4))
    }

    /// To three figures.
    pub fn show_briefly(&self, dim: Dim, value: f64) -> String {
        dim.unit(self.system)
            .label(&compact(self.system.number(dim, value), 3))
    }

    /// A field's choice or suggestion, as it is shown.
    pub fn field_text(&self, field: Field) -> Option<String> {
        if let Field::Material(member) = field
            && let Some(name) = self.material_name(member)
        {
            return Some(name);
        }
        self.design
            .effective(field, Some(&self.solved))
            .map(|value| value.show(self.system, self.method()))
    }

    /// A topic's inputs that have no row, being words: those of the main path, and any other that was chosen.
    pub fn inputs_without_rows(&self, topic: Topic) -> Vec<(Field, String, Origin)> {
        let is_listed = |field: &Field| {
            let spec = field.spec();
            let matters = spec.tier != Tier::Folded || self.design.is_chosen(*field);
            let has_row = self.rows.iter().any(|row| row.field == Some(*field));
            spec.topic == topic
                && !spec.section().is_empty()
                && matters
                && !has_row
                && self.design.uses(*field)
        };
        Field::all()
            .filter(is_listed)
            .filter_map(|field| Some((field, self.field_text(field)?, self.design.origin(field))))
            .collect()
    }

    /// What is said of a row besides its formula.
    pub fn remark(&self, row: &Row) -> String {
        let reason = row
            .field
            .filter(|_| row.origin == Origin::Suggested)
            .and_then(|field| self.reason(field));
        reason.unwrap_or_else(|| row.note.to_string())
    }

    pub fn material_name(&self, member: Member) -> Option<String> {
        let named = if MaterialChoice::of(&self.design, member).follows() {
            Member::Pinion
        } else {
            member
        };
        let own = [member, named]
            .map(|m| self.design.text(Field::OwnName(m)))
            .into_iter()
            .find(|name| !name.is_empty());
        self.design
            .material(&self.solved, member)
            .map(|material| name_of(&self.design, &material, member))
            .or(own.map(String::from))
    }
}
