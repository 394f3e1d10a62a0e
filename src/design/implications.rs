//! What the choices say of the duty and the gears, before anything is suggested.

use super::exclusions::OF_A_PINION;
use super::values::{GivenStep, SpeedAim};
use super::{Design, Field, OutputSpeed, Value};
use crate::catalog::{EstimatedMachine, SERVICE, Shock};
use crate::geometry::{GearType, Hand, Member, Pitch, PitchSystem};
use crate::units::Word;
use crate::units::{Dim, Quantity, System};

/// The shortest design life in Mott's table.
const SHORT_CYCLE_HOURS: f64 = 1000.0;

impl Design {
    /// The shock of the driver and of the driven machine, as the method's book classes them.
    pub fn shocks(&self) -> [Shock; 2] {
        [Field::Driver, Field::Driven].map(|field| {
            let Some(&Value::Word(word)) = self.get(field) else {
                return self.word_or_usual(field);
            };
            if let Some(machine) = SERVICE.estimate_of(word) {
                return machine.shock;
            }
            let machine = self
                .method()
                .drivers()
                .chain(SERVICE.driven())
                .find(|row| row.0 == word);
            machine.map_or_else(|| self.word_or_usual(field), |(_, shock)| shock)
        })
    }

    /// The driven machine, if its shock is our estimate and not the book's.
    pub fn estimated_machine(&self) -> Option<&'static EstimatedMachine> {
        SERVICE.estimate_of(self.driven_machine()?)
    }

    /// `None` if only its shock is given, or nothing.
    pub fn driven_machine(&self) -> Option<&'static str> {
        match self.get(Field::Driven) {
            Some(&Value::Word(word)) if !Shock::WORDS.contains(&word) => Some(word),
            _ => None,
        }
    }

    /// Empty for a steady load.
    pub fn cycle(&self) -> &[GivenStep] {
        if let Some(Value::Cycle(steps)) = self.get(Field::Cycle) {
            steps
        } else {
            &[]
        }
    }

    pub fn cycle_hours(&self) -> Option<f64> {
        let steps = self.cycle();
        if steps.first()?.time.unit.dim != Dim::Hours {
            return None;
        }
        Some(steps.iter().map(|step| step.time.internal()).sum())
    }

    /// The same, if they are the whole life that is rated, and so few that the cycle was likely meant to repeat.
    pub fn short_cycle_hours(&self) -> Option<f64> {
        if self.is_chosen(Field::Life) {
            return None;
        }
        self.cycle_hours()
            .filter(|&hours| hours < SHORT_CYCLE_HOURS)
    }

    pub fn has_load(&self) -> bool {
        Field::LOADS.into_iter().any(|field| self.is_chosen(field))
    }

    /// Whether a load is given in this field as a force at the teeth.
    pub fn gives_force(&self, field: Field) -> bool {
        let is_force = |load: Quantity| load.unit.dim == Dim::Force;
        let is_in_a_step =
            field == Field::Cycle && self.cycle().iter().any(|step| is_force(step.load));
        is_in_a_step || self.quantity(field).is_some_and(is_force)
    }

    /// Whether its only load is a peak.
    pub fn is_static(&self) -> bool {
        Field::LOADS
            .into_iter()
            .all(|field| self.is_chosen(field) == (field == Field::Peak))
    }

    /// Whether it says something of the teeth and gives no load.
    pub fn is_geometry_alone(&self) -> bool {
        let sizes = [
            Field::Pitch,
            Field::Teeth(Member::Pinion),
            Field::Teeth(Member::Gear),
            Field::Centers,
            Field::RackLength,
        ];
        if self.has_load() {
            return false;
        }
        sizes.into_iter().any(|field| self.is_chosen(field))
            || self.has_teeth_of_a_set()
            || self.seat().is_some()
    }

    /// Whether it is a ring or a rack with no pinion: it gives the ring's teeth or the rack's length, and nothing of a pinion.
    pub fn lacks_a_pinion(&self) -> bool {
        let size = match self.gear_type() {
            GearType::External => return false,
            GearType::Internal => Field::Teeth(Member::Gear),
            GearType::Rack => Field::RackLength,
        };
        let has = |field| self.is_chosen(field);
        has(size) && !self.has_load() && !self.is_train() && !OF_A_PINION.into_iter().any(has)
    }

    /// Whether it is one external gear, with nothing that calls for a mate.
    pub(crate) fn lacks_a_gear(&self) -> bool {
        let of_a_pair = [
            Field::Teeth(Member::Gear),
            Field::OutputSpeed,
            Field::Centers,
        ];
        let has = |field| self.is_chosen(field);
        self.gear_type() == GearType::External
            && has(Field::Teeth(Member::Pinion))
            && !self.has_load()
            && !self.is_train()
            && !of_a_pair.into_iter().any(has)
    }

    /// Whether a rack's length stands in for its stroke. Under a load it does not: the longest stroke is the kindest to
    /// the rack's life, so it would be an unsafe guess.
    pub(crate) fn length_sets_stroke(&self) -> bool {
        self.is_rack()
            && self.is_chosen(Field::RackLength)
            && !self.is_chosen(Field::Stroke)
            && !self.has_load()
    }

    pub(super) fn is_sized(&self) -> bool {
        let has = |field| self.is_chosen(field);
        let has_both_counts = has(Field::Teeth(Member::Pinion)) && has(Field::Teeth(Member::Gear));
        let has_ratio = has(Field::OutputSpeed)
            || self.is_rack()
            || has_both_counts
            || self.has_teeth_of_a_set();
        if !has_ratio {
            return false;
        }
        if !self.has_load() {
            return has(Field::Centers);
        }
        // A running load needs a speed. A peak or a cycle alone does not.
        !has(Field::Power) || has(Field::InputSpeed) || self.linear_speed().is_some()
    }

    pub fn output_speed(&self) -> Option<OutputSpeed> {
        if let Some(Value::Speed(speed)) = self.get(Field::OutputSpeed) {
            Some(*speed)
        } else {
            None
        }
    }

    /// The least and greatest output speed in rpm, if one was asked for.
    pub fn output_range(&self) -> Option<(f64, f64)> {
        Some(self.output_speed()?.range(self.number(Field::InputSpeed)?))
    }

    /// In rpm, if the input speed is given.
    pub fn output_speed_of(&self, teeth: [u32; 2]) -> Option<f64> {
        let input = self.input_member();
        Some(
            self.number(Field::InputSpeed)?
                * (f64::from(teeth[input]) / f64::from(teeth[input.mate()])),
        )
    }

    pub fn speed_aim(&self) -> Option<SpeedAim> {
        self.output_speed()?.aim(self.number(Field::InputSpeed))
    }

    pub fn is_helical(&self) -> bool {
        self.number_or_usual(Field::Helix) > 0.0
    }

    /// Whether the teeth push along the shafts, as only a single helix does.
    pub fn has_thrust(&self) -> bool {
        self.is_helical() && !self.is_herringbone()
    }

    pub fn is_herringbone(&self) -> bool {
        self.flag(Field::Herringbone) && self.is_helical()
    }

    /// The field that gives the size of a member's bore.
    pub fn bore_field(&self, member: Member) -> Field {
        if self.is_chosen(Field::BoreHex(member)) {
            Field::BoreHex(member)
        } else {
            Field::Bore(member)
        }
    }

    /// A rack's, in ft/min.
    pub fn linear_speed(&self) -> Option<f64> {
        self.number(Field::OutputSpeed)
    }

    /// Only a rack has a linear speed, so that says enough.
    pub fn gear_type(&self) -> GearType {
        self.word(Field::GearType)
            .unwrap_or(if self.linear_speed().is_some() {
                GearType::Rack
            } else {
                GearType::External
            })
    }

    pub fn is_rack(&self) -> bool {
        self.gear_type().is_rack()
    }

    pub fn shortens_tips(&self) -> bool {
        if self.get(Field::ShortenTips).is_some() {
            return self.flag(Field::ShortenTips);
        }
        let is_open = Member::BOTH
            .into_iter()
            .any(|member| !self.is_chosen(Field::Teeth(member)));
        is_open && self.gear_type().is_ring() && !self.lacks_a_pinion()
    }

    /// A ring has its pinion's, and any other gear the opposite. With no pinion, the hand that is given is the gear's own.
    pub fn hand(&self, member: Member) -> Hand {
        let pinion: Hand = self.word_or_usual(Field::Hand);
        if member == Member::Pinion || self.gear_type().is_ring() || self.lacks_a_pinion() {
            pinion
        } else {
            pinion.other()
        }
    }

    /// The normal pitch.
    pub fn pitch(&self) -> Option<Pitch> {
        let slant = self.number_or_usual(Field::Helix).to_radians().cos();
        match self.get(Field::Pitch)? {
            Value::Transverse(Pitch::Diametral(pd)) => Some(Pitch::Diametral(pd / slant)),
            Value::Transverse(Pitch::Module(m)) => Some(Pitch::Module(m * slant)),
            normal => normal.as_pitch(),
        }
    }

    pub fn pitch_system(&self) -> System {
        if let Some(pitch) = self.pitch() {
            return pitch.system();
        }
        match self.word::<PitchSystem>(Field::PitchSystem) {
            Some(named) => named.system(),
            None => self.units(),
        }
    }
}
