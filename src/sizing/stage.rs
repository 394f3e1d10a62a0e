//! A stage: the speeds at its two ends, and the meshes between them. It answers alike for every kind.

use super::Intake;
use super::planetary::{self, Set};
use super::{Rated, Solved, keeping_gears, solve};
use crate::design::{Change, Design, Field, Problem, Value};
use crate::geometry::{GearType, Overall, StageSpan};

#[derive(Clone, Debug)]
pub struct Stage {
    /// In a train, with its part of the duty.
    pub design: Design,
    pub kind: StageKind,
}

#[derive(Clone, Debug)]
pub enum StageKind {
    /// One gear, a pair, or a pair with an idler. The rating of an idler holds its other mesh.
    Pair(Solved),
    Planetary(Box<Set>),
}

impl Stage {
    pub fn solve(design: &Design) -> Result<Self, Problem> {
        if design.is_planetary() {
            return Ok(planetary::solve(design)?.into());
        }
        Ok(Self::of_pair(design.clone(), solve(design)?))
    }

    /// `None` for parallel shafts.
    pub fn set(&self) -> Option<&Set> {
        match &self.kind {
            StageKind::Pair(_) => None,
            StageKind::Planetary(set) => Some(set),
        }
    }

    /// Takes another design's name and notes, which no result depends on.
    pub fn take_words_of(&mut self, other: &Design) {
        self.design.take_words_of(other);
        if let StageKind::Planetary(set) = &mut self.kind {
            set.take_words_of(other);
        }
    }

    pub fn of_pair(design: Design, solved: Solved) -> Self {
        Self {
            design,
            kind: StageKind::Pair(solved),
        }
    }

    /// Each as a pair.
    pub fn meshes(&self) -> Vec<&Solved> {
        match &self.kind {
            StageKind::Pair(solved) => vec![solved],
            StageKind::Planetary(set) => set.meshes.iter().map(|mesh| &mesh.solved).collect(),
        }
    }

    /// The mesh with the least to spare, which for a pair is the pair.
    pub fn governing(&self) -> &Solved {
        match &self.kind {
            StageKind::Pair(solved) => solved,
            StageKind::Planetary(set) => &set.meshes[set.governing()].solved,
        }
    }

    pub fn passes(&self) -> bool {
        match &self.kind {
            StageKind::Pair(solved) => solved.passes(),
            StageKind::Planetary(set) => set.passes(),
        }
    }

    /// Its input speed over its output's.
    pub fn reduction(&self) -> f64 {
        match &self.kind {
            StageKind::Pair(solved) => {
                let input = self.design.input_member();
                let teeth = solved.gears().teeth;
                f64::from(teeth[input.mate()].count()) / f64::from(teeth[input].count())
            }
            StageKind::Planetary(set) => set.reduction(),
        }
    }

    /// Whether its output turns against its input.
    pub fn reverses(&self) -> bool {
        match &self.kind {
            StageKind::Pair(_) => self.design.gear_type() == GearType::External,
            StageKind::Planetary(set) => set.arrangement.reverses(),
        }
    }

    /// The share of its input's power that leaves it.
    pub fn efficiency(&self) -> f64 {
        match &self.kind {
            StageKind::Pair(_) => self.design.number_or_usual(Field::Efficiency),
            StageKind::Planetary(set) => set.efficiency(),
        }
    }

    /// `None` with no load.
    pub fn intake(&self) -> Option<Intake> {
        match &self.kind {
            StageKind::Pair(solved) => {
                let Rated { drive, rating, .. } = solved.rated()?;
                let input = self.design.input_member();
                Some(Intake {
                    effort: drive.load.duty.effort,
                    rpm: drive.speeds()[input],
                    torque: rating.torques(drive)[input],
                    power: rating.power,
                })
            }
            StageKind::Planetary(set) => set.intake(),
        }
    }

    /// In lb. `None` with no load, since no material is then settled.
    pub fn mass(&self) -> Option<f64> {
        match &self.kind {
            StageKind::Pair(solved) => Some(solved.rated()?.drive.mass()),
            StageKind::Planetary(set) => set.mass(),
        }
    }

    pub fn span(&self) -> StageSpan {
        match &self.kind {
            StageKind::Pair(solved) => solved.gears().span(self.design.input_member()),
            StageKind::Planetary(set) => set.span(),
        }
    }

    pub fn overall(&self) -> Overall {
        match &self.kind {
            StageKind::Pair(solved) => solved.gears().overall(),
            StageKind::Planetary(set) => set.overall(),
        }
    }

    /// What a session records of it.
    pub fn suggestions(&self) -> Vec<(Field, Value)> {
        match &self.kind {
            StageKind::Pair(solved) => self.design.suggestions(solved),
            StageKind::Planetary(set) => set.suggestions(),
        }
    }

    /// What a field comes to: the choice, or else its suggestion.
    pub fn effective(&self, field: Field) -> Option<Value> {
        match &self.kind {
            StageKind::Pair(solved) => self.design.effective(field, Some(solved)),
            StageKind::Planetary(set) => set.effective(field),
        }
    }

    /// The changes that choose whatever is suggested of its gears.
    pub fn keeping_gears(&self) -> Vec<Change> {
        match &self.kind {
            StageKind::Pair(solved) => keeping_gears(&self.design, solved),
            StageKind::Planetary(set) => set.keeping_gears(),
        }
    }
}

/// What follows from its meshes, whatever its kind.
impl Stage {
    /// Every mesh, if it has a load.
    pub fn rated(&self) -> Option<Vec<&Rated>> {
        self.meshes().into_iter().map(Solved::rated).collect()
    }

    /// How many times its load it would carry. `None` with no load.
    pub fn headroom(&self) -> Option<f64> {
        self.rated()?
            .into_iter()
            .map(Rated::headroom)
            .reduce(f64::min)
    }

    /// The centre distance of its meshes, in inches.
    pub fn centers(&self) -> f64 {
        self.governing().gears().centers()
    }

    /// Whether the two are the same gears, of the same material and under the same load.
    pub fn is_same_as(&self, other: &Self) -> bool {
        let ours = self.meshes();
        let theirs = other.meshes();
        let mut in_turn = ours.iter().zip(&theirs);
        ours.len() == theirs.len() && in_turn.all(|(own, other)| own.is_same_as(other))
    }
}

impl From<Set> for Stage {
    fn from(set: Set) -> Self {
        Self {
            design: set.design.clone(),
            kind: StageKind::Planetary(Box::new(set)),
        }
    }
}
