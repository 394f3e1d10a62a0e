//! A solved design, with its rows.

use super::phrases::{material_owner, name_of};
use super::{Origin, Row, rows};
use crate::design::{Change, Design, Field, Tier, Topic, in_stage};
use crate::geometry::{Gears, Member};
use crate::rating::endurance::Endurance;
use crate::rating::{Method, ResultId};
use crate::sizing::unused::Idle;
use crate::sizing::{MaterialChoice, Rated, Solved, Stage};
use crate::units::{Dim, System, Word, compact};
use crate::units::{round_down, round_up};

pub struct Worksheet {
    pub design: Design,
    pub solved: Solved,
    pub system: System,
    pub rows: Vec<Row>,
    /// In a train, from 0, the stage that it is of.
    pub stage: Option<usize>,
    /// For a mesh of a planetary set.
    pub in_set: Option<InSet>,
}

/// What a mesh cannot tell without the rest of its set. The fields are the set's own.
pub struct InSet {
    /// Why the set suggests what it does.
    pub reasons: Vec<(Field, String)>,
    pub unused: Vec<(Field, Idle)>,
}

impl Design {
    /// A material counts as chosen when it is described, too.
    pub fn origin(&self, field: Field) -> Origin {
        let is_described = match field {
            Field::Material(member) if !self.holds_old_suggestions() && !self.is_planned(field) => {
                !MaterialChoice::of(self, member).is_open()
                    || self.is_chosen(Field::Treatment(member))
            }
            _ => false,
        };
        if self.is_chosen(field) || is_described {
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
            stage: None,
            in_set: None,
        }
    }

    /// Where it stands in the whole design, as "Stage 2" or "Stage 2, sun mesh". `None` if it is the whole.
    pub fn place(&self) -> Option<String> {
        let mate = self.design.seat().map(|seat| seat.mesh.mate());
        match (self.stage, mate) {
            (Some(stage), Some(mate)) => Some(format!("Stage {}, {} mesh", stage + 1, mate.word())),
            (Some(stage), None) => Some(format!("Stage {}", stage + 1)),
            (None, Some(mate)) => Some(format!("{} mesh", mate.title())),
            (None, None) => None,
        }
    }

    /// A change to its design, as the change to the whole design that makes it.
    pub fn in_whole(&self, change: Change) -> Change {
        let change = self.design.change_in_set(change);
        match self.stage {
            Some(stage) => in_stage(stage, change),
            None => change,
        }
    }

    /// The sheet of the mesh that stands in `stage` where this one does in its own.
    pub fn counterpart_in(&self, stage: &Stage) -> Self {
        match (stage.set(), self.design.seat()) {
            (Some(set), Some(seat)) => {
                let mesh = &set.meshes[seat.mesh];
                Self::new(&mesh.design, mesh.solved.clone())
            }
            _ => Self::new(&stage.design, stage.governing().clone()),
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

    /// One member's row or, with no member, the pair's.
    pub fn find(&self, id: ResultId, member: Option<Member>) -> Option<&Row> {
        self.rows
            .iter()
            .find(|row| row.id == id && row.member == member)
    }

    /// A row of the pair as a whole.
    pub fn row(&self, id: ResultId) -> Option<&Row> {
        self.find(id, None)
    }

    /// One member's row, as `J` of the pinion.
    pub fn member_row(&self, id: ResultId, member: Member) -> Option<&Row> {
        self.find(id, Some(member))
    }

    /// As a formula or the JSON names it: `JP`.
    pub fn row_by_key(&self, key: &str) -> Option<&Row> {
        self.rows.iter().find(|row| row.has_key(key))
    }

    /// What a quantity is called, for both members at once: "Outside diameter (ring: inside)".
    pub fn shared_name(&self, id: ResultId) -> Option<String> {
        let mut rows = self.rows.iter().filter(|row| row.id == id);
        let last = rows.next_back()?;
        if let Some(word) = last.ring_word
            && let Some(pinion) = rows.next_back()
        {
            return Some(format!("{} (ring: {word})", pinion.name));
        }
        Some(last.name.into())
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
            self.design.topic_of(*field) == topic
                && !spec.section().is_empty()
                && matters
                && !has_row
                // What a set hands to its mesh is in the terms of no shaft.
                && !(self.design.seat().is_some() && self.design.is_handed_down(*field))
                && self.design.uses(*field)
        };
        Field::all()
            .filter(is_listed)
            .filter_map(|field| Some((field, self.field_text(field)?, self.design.origin(field))))
            .collect()
    }

    /// What is said of a row besides its formula.
    pub fn remark(&self, row: &Row) -> String {
        if row.origin == Origin::Suggested
            && let Some(field) = row.field
            && let Some(reason) = self.reason(field)
        {
            return reason;
        }
        row.note.to_string()
    }

    pub fn material_name(&self, member: Member) -> Option<String> {
        if let Some(material) = self.design.material(&self.solved, member) {
            return Some(name_of(&self.design, &material, member));
        }
        [member, material_owner(&self.design, member)]
            .into_iter()
            .map(|member| self.design.text(Field::OwnName(member)))
            .find(|name| !name.is_empty())
            .map(String::from)
    }
}
