//! A design with nothing left open.

use super::MemberMaterial;
use crate::geometry::{Contact, Gears, Mesh, Pair, Pitch, ShapeCheck, Single, Status};
use crate::rating::Quality;
use crate::rating::checks::{self, Check};
use crate::rating::{Drive, Rating};
use crate::units::Dim;

/// A design with nothing left open, and its rating.
#[derive(Clone, Debug)]
pub struct Rated {
    pub drive: Drive,
    pub rating: Rating,
    pub materials: [MemberMaterial; 2],
    /// What the pitch chart gives for this duty.
    pub chart_pitch: Pitch,
}

impl Rated {
    /// How many times its load the design would carry. An idler's other mesh may set that.
    pub fn headroom(&self) -> f64 {
        match self.rating.second_mesh() {
            Some(second) => self.rating.headroom.min(second.rating.headroom),
            None => self.rating.headroom,
        }
    }

    /// The most that passes, in the terms that the load was given in.
    pub fn greatest_load(&self) -> (Dim, f64) {
        self.drive.load.duty.effort.times(self.headroom()).measure()
    }

    /// In hp: the power times Ko.
    pub fn design_power(&self) -> f64 {
        self.rating.method.overload(&self.drive.load) * self.rating.power
    }

    pub fn passes(&self) -> bool {
        checks::passes(&self.drive, &self.rating)
    }
}

/// A pair with no load.
#[derive(Clone, Debug)]
pub struct Unloaded {
    pub pair: Pair,
    pub mesh: Mesh,
    pub contact: Contact,
    pub quality: Quality,
}

/// What a design comes to.
#[derive(Clone, Debug)]
pub enum Solved {
    Single(Box<Single>),
    Unloaded(Box<Unloaded>),
    Rated(Box<Rated>),
}

impl From<Rated> for Solved {
    fn from(rated: Rated) -> Self {
        Self::Rated(Box::new(rated))
    }
}

impl Solved {
    pub fn rated(&self) -> Option<&Rated> {
        if let Self::Rated(rated) = self {
            Some(rated)
        } else {
            None
        }
    }

    pub fn gears(&self) -> Gears<'_> {
        match self {
            Self::Single(single) => single.gears(),
            Self::Unloaded(both) => {
                Gears::pair(&both.pair, &both.mesh, &both.contact, both.quality.0)
            }
            Self::Rated(rated) => rated.rating.gears(&rated.drive),
        }
    }

    pub fn checks(&self) -> Vec<(Check, Status)> {
        if let Some(rated) = self.rated() {
            return checks::all(&rated.drive, &rated.rating).collect();
        }
        let gears = self.gears();
        let asks_for_speed = gears.limits.ratio.is_some() || gears.limits.pinion_diameter.is_some();
        ShapeCheck::all(gears)
            .filter(|(check, _)| asks_for_speed || *check != ShapeCheck::OutputSpeed)
            .map(|(check, status)| (Check::Shape(check), status))
            .collect()
    }

    pub fn failures(&self) -> Vec<Check> {
        match self.rated() {
            Some(rated) => checks::failures(&rated.drive, &rated.rating).collect(),
            None => self
                .checks()
                .into_iter()
                .filter(|(_, status)| *status == Status::Fail)
                .map(|(check, _)| check)
                .collect(),
        }
    }

    pub fn passes(&self) -> bool {
        match self.rated() {
            Some(rated) => rated.passes(),
            None => self.failures().is_empty(),
        }
    }

    /// Whether the two are the same gears, of the same material and under the same load.
    pub fn is_same_as(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Single(ours), Self::Single(theirs)) => ours == theirs,
            (Self::Unloaded(ours), Self::Unloaded(theirs)) => ours.pair == theirs.pair,
            (Self::Rated(ours), Self::Rated(theirs)) => ours.drive == theirs.drive,
            _ => false,
        }
    }
}
