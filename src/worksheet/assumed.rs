//! The sizes that a maker needs and nobody gave.

use super::Worksheet;
use crate::design::{Field, Value};
use crate::geometry::{GearType, Member, Play};
use crate::rating::ResultId;
use crate::units::{Dim, Quantity, Word};

/// An offered size is rounded up to 0.001 in, or to 0.01 mm.
const STEPS_PER_INCH: f64 = 1000.0;
const STEPS_PER_MM: f64 = 100.0;
/// In steps. It keeps a size that is already round from going up by the noise in its last bit.
const NOISE: f64 = 1e-6;

pub struct Assumed {
    pub id: String,
    /// The input that would settle it.
    pub field: Field,
    /// What stands in its place.
    pub message: String,
}

impl Worksheet {
    pub fn assumed(&self) -> Vec<Assumed> {
        let gears = self.gears();
        let length = |inches: f64| self.show(Dim::Length, inches);
        let mut all = Vec::new();
        let mut add = |id: &str, field: Field, message: String| {
            if self.is_assumed(field) {
                let id = id.into();
                all.push(Assumed { id, field, message });
            }
        };

        for member in gears.members() {
            let noun = gears.noun(member);
            let message = format!("The {noun} has no bore: it is taken as solid.");
            add(
                &format!("bore_{}", member.word()),
                Field::Bore(member),
                message,
            );
        }
        let face = length(gears.face);
        let message = match self.rated() {
            Some(_) => format!("The face of {face} is our suggestion. The rating relies on it."),
            None => format!("The face of {face} is only a usual width for this pitch."),
        };
        add("face_width", Field::Face, message);

        if let Some(backing) = gears.backing() {
            let backing = length(backing);
            let message = format!("The rack's pitch height of {backing} is our choice.");
            add("pitch_height", Field::PitchHeight, message);
            let message =
                format!("The ring's rim of {backing} is our choice. It sets the outside diameter.");
            add("rim_gear", Field::Rim(Member::Gear), message);
        }

        let mut thinned = "The teeth have only our usual thinning.".to_owned();
        if let Some(meshed) = gears.meshed {
            let stroke = length(meshed.pair.stroke());
            let message = format!(
                "The stroke of {stroke} is one turn of the pinion. It sets the rack's length."
            );
            add("stroke", Field::Stroke, message);

            let backlash = length(gears.pitch.inches(meshed.mesh.backlash()));
            thinned = format!("The backlash of {backlash} is what our usual thinning leaves.");
        }
        add("backlash", Field::Backlash, thinned);
        all
    }

    /// Whether the gears have a size for this field that nobody gave.
    pub fn is_assumed(&self, field: Field) -> bool {
        let gears = self.gears();
        let is_open = |field: Field| !self.design.is_chosen(field);
        match field {
            Field::Bore(member) => {
                let is_external = gears.teeth[member].gear_type() == GearType::External;
                is_external && gears.blanks[member].bore.is_none()
            }
            Field::Face => is_open(field),
            Field::Stroke => {
                let is_settled = !is_open(field) || self.design.length_sets_stroke();
                gears.has_rack() && gears.meshed.is_some() && !is_settled
            }
            Field::PitchHeight => gears.has_rack() && is_open(field),
            Field::Rim(Member::Gear) => gears.gear_type().is_ring() && is_open(field),
            Field::Backlash => {
                let mut thicknesses = gears.members().map(Field::Thickness);
                is_open(field) && is_open(Field::Thinning) && thicknesses.any(is_open)
            }
            _ => false,
        }
    }

    /// The thinnest rim that leaves a ring's teeth their strength, if the method names one.
    pub fn offered_ring_rim(&self) -> Option<Value> {
        let modules = self.method().customs().sound_ring_rim?;
        let inches = self.gears().pitch.inches(modules);
        Some(self.rounded_up(inches))
    }

    /// A round backlash that covers the advice, the worst runout and a plastic's growth. It never thickens the teeth.
    pub fn offered_backlash(&self) -> Option<Value> {
        let play = Play::of(&self.gears())?;
        let mut inches = play.enough()?.max(play.nominal);
        if let Some(when_warm) = self.row(ResultId::NeededBacklash) {
            inches = inches.max(when_warm.value + play.to_centers);
        }
        Some(self.rounded_up(inches))
    }

    fn rounded_up(&self, inches: f64) -> Value {
        let steps_per_unit = self.system.pick(STEPS_PER_INCH, STEPS_PER_MM);
        let steps = self.system.number(Dim::Length, inches) * steps_per_unit;
        Value::Quantity(Quantity {
            number: (steps - NOISE).ceil() / steps_per_unit,
            unit: Dim::Length.unit(self.system),
        })
    }
}
