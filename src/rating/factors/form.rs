//! The Lewis form factor Y, from its tables.

use crate::catalog::FACTORS;
use crate::geometry::ToothSystem;
use crate::math::Reading;
use crate::rating::book::{Caution, Concern};

pub const FEWEST_TABLED_TEETH: u32 = 12;

pub const UNTABLED_TEETH: Caution = Caution {
    id: "form_factor_range",
    brief: "an untabled tooth form",
    fact: "The tables of Y are for 12 or more standard teeth of up to 20°, with no shift and little thinning.",
    way_out: "For these teeth Y is only a guide.",
    concern: Concern::Teeth,
};

/// The teeth that there is a table of Y for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FormTable {
    FullDepth20,
    FullDepth14,
    Stub20,
}

impl FormTable {
    /// Each row: teeth, Y.
    fn table(self) -> &'static [(f64, f64)] {
        match self {
            Self::FullDepth20 => &FACTORS.form_factor,
            Self::FullDepth14 => &FACTORS.form_factor_14_5,
            Self::Stub20 => &FACTORS.form_factor_stub,
        }
    }

    /// No rack's Y was found for stub teeth, so that table is held at its last row.
    fn of_rack(self) -> Option<f64> {
        match self {
            Self::FullDepth20 => Some(FACTORS.form_factor_rack),
            Self::FullDepth14 => Some(FACTORS.form_factor_14_5_rack),
            Self::Stub20 => None,
        }
    }

    /// The rows around a tooth count, or `None` past the last row.
    pub fn rows(self, teeth: u32) -> Option<Reading> {
        let reading = Reading::around(self.table().iter().copied(), teeth.into());
        (f64::from(teeth) <= reading.to.0).then_some(reading)
    }

    /// Y: linear between the table's rows, and in 1/N from its last row to the rack.
    pub fn at(self, teeth: u32) -> f64 {
        if let Some(rows) = self.rows(teeth) {
            return rows.at(teeth.into());
        }
        let (last_teeth, last_y) = self.table().last().copied().unwrap_or_default();
        let Some(rack_y) = self.of_rack() else {
            return last_y;
        };
        rack_y - (rack_y - last_y) * last_teeth / f64::from(teeth)
    }

    /// The table that is for just these teeth, if there is one. Over 20° the 20° tables stand in, which errs low.
    pub fn of(pressure_angle: f64, system: ToothSystem) -> Option<Self> {
        match system {
            ToothSystem::Stub => (pressure_angle >= 20.0).then_some(Self::Stub20),
            _ if pressure_angle >= 20.0 => Some(Self::FullDepth20),
            _ => (pressure_angle == 14.5).then_some(Self::FullDepth14),
        }
    }
}

/// Y with the load at the tip. Full-depth teeth are read linearly between 14.5° and 20°, and stub teeth under 20° lose
/// the same share as they do.
pub fn form_factor(teeth: u32, pressure_angle: f64, system: ToothSystem) -> f64 {
    if let Some(table) = FormTable::of(pressure_angle, system) {
        return table.at(teeth);
    }
    let at_14 = FormTable::FullDepth14.at(teeth);
    let at_20 = FormTable::FullDepth20.at(teeth);
    let by_angle = Reading {
        from: (14.5, at_14),
        to: (20.0, at_20),
    };
    let full_depth = by_angle.at(pressure_angle);
    if system == ToothSystem::Stub {
        FormTable::Stub20.at(teeth) * full_depth / at_20
    } else {
        full_depth
    }
}
