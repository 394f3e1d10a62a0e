//! What each field comes to, chosen or suggested.

use super::draft::{self, conditions};
use super::value::PitchSystem;
use super::{Change, Design, Field, Solved, Tier, Value, Wish};
use crate::catalog::Shock;
use crate::geometry::inspection::suggested_pins;
use crate::geometry::{Gears, Member};
use crate::rating::{Band, ServiceLife};
use crate::units::Dim;

/// The angle in degrees between an idler's meshes when the three gears are in line.
const IN_LINE: f64 = 180.0;

impl Design {
    /// What a field comes to: the choice, or else its suggestion. Some suggestions need the design solved.
    pub fn effective(&self, field: Field, solved: Option<&Solved>) -> Option<Value> {
        if let Some(value) = self.get(field) {
            return Some(value.clone());
        }
        match solved {
            Some(solved) => self.sized(field, solved).or_else(|| self.usual(field)),
            None => self.usual(field),
        }
    }

    fn sized(&self, field: Field, solved: &Solved) -> Option<Value> {
        let Solved { drive, stock, .. } = solved;
        let length = |inches| Value::measure(Dim::Length, inches, drive.pair.pitch.system());
        Some(match field {
            Field::Pitch => Value::pitch(drive.pair.pitch),
            Field::Teeth(member) => Value::number(Dim::Count, drive.pair.teeth()[member].into()),
            Field::Shift(member) => Value::number(Dim::Plain, drive.pair.blanks[member].shift),
            Field::Face => length(drive.pair.face),
            Field::Pin => length(self.measuring_pins(&solved.rating.gears(drive))[0]),
            Field::Quality => Value::Quality(drive.quality),
            Field::Material(member) => Value::Material(stock[member].row?),
            Field::Treatment(member) => Value::word(stock[member].metal.treatment?),
            Field::Grade(member) => Value::number(Dim::Count, stock[member].metal.grade.into()),
            Field::Hardness(member) => Value::number(Dim::Brinell, stock[member].metal.brinell?),
            Field::Modulus(member) => Value::measure(Dim::Stress, stock[member].metal.elastic.modulus, self.units()),
            Field::Poisson(member) => Value::number(Dim::Plain, stock[member].metal.elastic.poisson),
            Field::Density(member) => Value::measure(Dim::Density, stock[member].metal.elastic.density, self.units()),
            _ => return None,
        })
    }

    fn usual(&self, field: Field) -> Option<Value> {
        let (profile, load) = (draft::profile(self), conditions(self));
        let plain = |number| Value::number(Dim::Plain, number);
        Some(match field {
            Field::Units => Value::word(self.units()),
            Field::Method => Value::word(self.method()),
            Field::PitchSystem => Value::word(PitchSystem::of(self.pitch_system())),
            Field::Driver | Field::Driven => Value::word(Shock::Uniform),
            Field::PressureAngle => Value::number(Dim::Angle, profile.pressure_angle),
            Field::ToothSystem => Value::word(profile.system),
            Field::Shift(_) => plain(0.0),
            Field::ToolAddendum => plain(load.build.cutter_addendum),
            Field::ToolRadius => plain(profile.tip_radius),
            Field::Thinning => plain(profile.thinning),
            Field::IdlerAngle => Value::number(Dim::Angle, IN_LINE),
            Field::Mounting => Value::word(load.build.mounting),
            Field::Offset => Value::number(Dim::Share, load.build.pinion_offset),
            Field::Loading => Value::word(load.build.loading),
            Field::Finish => Value::word(load.build.finish),
            Field::CaseBand => Value::word(self.case_band()),
            Field::AllowUndercut | Field::Crowned | Field::Adjusted | Field::Critical | Field::Idler(_) => {
                Value::Flag(false)
            }
            Field::Life => match load.life {
                ServiceLife::Hours(hours) => Value::number(Dim::Hours, hours),
                ServiceLife::PinionCycles(cycles) => Value::number(Dim::Cycles, cycles),
            },
            Field::Reliability => Value::number(Dim::Share, load.reliability),
            Field::ServiceFactor => plain(load.service_factor),
            _ => return None,
        })
    }

    pub fn case_band(&self) -> Band {
        self.word(Field::CaseBand).unwrap_or(Band::Commercial)
    }

    /// Each member's pin diameter, in inches.
    pub fn measuring_pins(&self, gears: &Gears) -> Vec<f64> {
        let suggested =
            || suggested_pins(gears.rack, gears.teeth).into_iter().map(|pin| gears.pitch.inches(pin)).collect();
        self.number(Field::Pin).map_or_else(suggested, |pin| vec![pin; gears.teeth.len()])
    }

    /// In degrees.
    pub fn idler_angle(&self) -> f64 {
        self.number(Field::IdlerAngle).unwrap_or(IN_LINE)
    }

    /// The changes that turn those suggestions into choices.
    pub fn pins(&self, solved: &Solved) -> Vec<Change> {
        self.suggestions(solved).into_iter().map(|(field, value)| (field, Some(value))).collect()
    }

    /// The suggestions that a session records: all that decide the gears and their rating.
    pub(super) fn suggestions(&self, solved: &Solved) -> Vec<(Field, Value)> {
        let recorded = |field: &Field| match field {
            Field::Material(Member::Gear) => !Wish::of(&self.released(), Member::Gear).follows(),
            Field::Shift(member) => solved.drive.pair.blanks[*member].shift != 0.0,
            Field::PressureAngle | Field::ToothSystem | Field::Loading => true,
            Field::ToolAddendum | Field::ToolRadius | Field::Thinning => true,
            _ => field.spec().tier == Tier::Step,
        };
        let open = Field::all().filter(|field| !self.is_chosen(*field) && field.is_used_by(self.method()));
        open.filter(recorded).filter_map(|field| Some((field, self.effective(field, Some(solved))?))).collect()
    }
}
