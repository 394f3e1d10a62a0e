//! How a field is put to the user of this design: whether it is asked for, by what name, and how the answer is read.

use super::exclusions::{BORE_SHAPES, OF_A_PINION, is_foreign};
use super::fields::{Needs, Tier};
use super::method_help;
use super::values::ValueError;
use super::{Design, Field, Problem, Value, values};
use crate::geometry::Member;
use crate::geometry::planetary::SetMember;
use crate::units::Dim;

const AIR_HELP: &str = "Of the air or the oil around the teeth, inside any housing. The suggestion allows for a cover or a warm motor.";

/// What a ring or a rack alone is not asked for. A pinion's teeth, a speed or centres stay, since they make a pair of it.
fn is_only_for_a_pair(field: Field) -> bool {
    match field {
        Field::Teeth(_) | Field::OutputSpeed | Field::Centers => false,
        Field::Stroke | Field::ShortenTips | Field::AllowUndercut => true,
        _ => OF_A_PINION.contains(&field),
    }
}

fn is_of_gears_bore(field: Field) -> bool {
    field == Field::Bore(Member::Gear)
        || BORE_SHAPES.iter().any(|shape| shape(Member::Gear) == field)
}

impl Design {
    /// Whether the field means anything here.
    pub fn uses(&self, field: Field) -> bool {
        if let Some(answer) = self.uses_by_its_kind(field) {
            return answer;
        }
        if is_foreign(field, self.gear_type())
            || (field == Field::Hand && !self.is_helical())
            || (field == Field::Rotation && !self.has_thrust())
        {
            return false;
        }
        // Each stays in sight once it is chosen, so that it can be taken back.
        if field == Field::Herringbone {
            return self.is_helical() || self.is_chosen(field);
        }
        if field == Field::Gap {
            return self.is_herringbone() || self.is_chosen(field);
        }
        if field == Field::RackLength && self.has_load() {
            return false;
        }
        if is_only_for_a_pair(field) && self.lacks_a_pinion() {
            return false;
        }
        if is_of_gears_bore(field) && self.lacks_a_gear() {
            return false;
        }
        if field == Field::InLine {
            return self.stage_count() == 2;
        }
        // Even a peak alone must be delivered through the later stages.
        if field == Field::Efficiency
            && self.is_train()
            && matches!(self.get(Field::Peak), Some(Value::AtOutput(_)))
        {
            return true;
        }
        match field.spec().needs {
            Needs::Plastic if !self.has_plastic() => return false,
            Needs::WarmPlastic if !self.has_warm_plastic() => return false,
            _ if self.plastic_reads(field) && !self.is_geometry_alone() => return true,
            _ => {}
        }
        // With no load a quality still sets the tolerances.
        if self.is_geometry_alone() {
            field.spec().needs == Needs::Nothing || field == Field::Quality
        } else {
            field.is_used_by(self.method()) && !(field.needs_motion() && self.is_static())
        }
    }

    /// `None` where it makes no difference whether the stage is planetary.
    fn uses_by_its_kind(&self, field: Field) -> Option<bool> {
        if self.seat().is_some() && field.is_settled_by_the_set() {
            return Some(false);
        }
        if !self.is_planetary() {
            return field.is_of_a_set().then_some(false);
        }
        match field {
            Field::OfSet(member, of_member) if !member.has(of_member) => Some(false),
            Field::InLine => Some(false),
            _ => field.is_of_a_pair().then_some(false),
        }
    }

    fn is_ring_rim(&self, field: Field) -> bool {
        field == Field::Rim(Member::Gear) && self.gear_type().is_ring()
    }

    /// A field's label, in this design's terms.
    pub fn label(&self, field: Field) -> String {
        match field {
            Field::Power
                if self
                    .quantity(field)
                    .is_some_and(|load| load.unit.dim == Dim::Force) =>
            {
                "Force".into()
            }
            Field::Temperature if self.is_cooled_by_air() => "Air temperature".into(),
            Field::Hand if self.lacks_a_pinion() => "Hand".into(),
            Field::Hand if self.is_planetary() => "Sun's hand".into(),
            Field::Hand if self.seat().is_some() => {
                match self.field_in_set(Field::Teeth(Member::Pinion)) {
                    Field::OfSet(SetMember::Sun, _) => "Sun's hand".into(),
                    _ => "Planet's hand".into(),
                }
            }
            Field::InputSpeed if self.is_rack() => "Pinion's speed".into(),
            Field::OutputSpeed if self.is_rack() => "Rack's speed".into(),
            _ => self.field_in_set(field).label_with(self.gear_type()),
        }
    }

    pub fn help(&self, field: Field) -> &'static str {
        match field {
            Field::InputSpeed if self.is_rack() => {
                "Leave it open, and it follows from the rack's speed and the pinion's size."
            }
            Field::OutputSpeed if self.is_rack() => {
                "How fast the rack moves, as 0.5 m/s or 100 ft/min."
            }
            Field::Face if self.is_herringbone() => {
                "Both helices together, without the gap. A wider face lowers both stresses, but is harder to keep evenly loaded."
            }
            Field::Hand if self.is_herringbone() => {
                "Of the helix that outlines show, and that a solid begins with. The other has the opposite hand."
            }
            Field::Face if self.is_helical() => {
                "A wider face lowers both stresses, but is harder to keep evenly loaded."
            }
            Field::Temperature if self.has_warm_plastic() => AIR_HELP,
            _ => method_help::help(self.method(), field, self.is_ring_rim(field))
                .unwrap_or(self.field_in_set(field).spec().help),
        }
    }

    /// Whether the wizard's Enter stops on the field.
    pub fn asks_for(&self, field: Field) -> bool {
        if self.has_no_metal_for(field) {
            return false;
        }
        field.spec().tier == Tier::Step
            || self.is_ring_rim(field)
            || (field == Field::Temperature && self.has_warm_plastic())
            || (field == Field::Reversing && self.is_rack())
    }

    /// Reads what was typed into a field.
    pub fn parse(&self, field: Field, text: &str) -> Result<Value, ValueError> {
        let system = if field == Field::Pitch {
            self.pitch_system()
        } else {
            self.units()
        };
        values::parse(field, text, system, None)
    }

    /// Whether a peak torque that is typed with no shaft is at the output: it follows the running torque, unless it edits
    /// one at the input.
    pub fn takes_a_bare_peak_at_output(&self) -> bool {
        let is_at_input = matches!(self.get(Field::Peak), Some(Value::Quantity(peak)) if peak.unit.dim == Dim::Torque);
        matches!(self.get(Field::Power), Some(Value::AtOutput(_))) && !is_at_input
    }

    /// The key that a field has in this design's file. The pitch, for one, has several.
    pub fn key_of(&self, field: Field) -> String {
        match self.get(field) {
            Some(value) => field.path_for(value),
            None => field.path(0),
        }
    }

    /// A problem after the key that it is about.
    pub fn complaint(&self, problem: &Problem) -> String {
        let missing = if problem.is_missing { "missing: " } else { "" };
        format!(
            "{}: {missing}{}",
            self.key_of(problem.field),
            problem.message
        )
    }
}
