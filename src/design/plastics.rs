//! What a design says of plastic members, before it is solved.

use super::MemberField;
use super::{Design, Field, Topic, Value};
use crate::catalog::Plastic;
use crate::geometry::Member;
use crate::geometry::planetary::SetMember;
use crate::rating::{Lubricant, PlasticMethod};

impl Design {
    /// The plastics that are named for a member, here or in any stage. No suggestion is ever of plastic.
    fn plastics(&self) -> Vec<Plastic> {
        let mut plastics = Vec::new();
        for design in std::iter::once(self).chain(self.own_stages()) {
            let of_set = SetMember::THREE.map(|member| Field::OfSet(member, MemberField::Material));
            let of_pair = Member::BOTH.map(Field::Material);
            for &field in of_pair.iter().chain(&of_set) {
                if let Some(Value::Material(row)) = design.get(field) {
                    plastics.extend(row.plastic);
                }
            }
        }
        plastics
    }

    pub fn has_plastic(&self) -> bool {
        !self.plastics().is_empty()
    }

    /// Whether it has a plastic whose heat is worked out, after VDI 2736.
    pub fn has_warm_plastic(&self) -> bool {
        self.plastics().iter().any(|plastic| plastic.vdi.is_some())
            && self.word_or_usual::<PlasticMethod>(Field::PlasticMethod) == PlasticMethod::Vdi
    }

    /// Of a pair or one stage. A gear of which nothing is said has the pinion's material.
    pub fn is_all_plastic(&self) -> bool {
        let is_plastic = |member| matches!(self.get(Field::Material(member)), Some(Value::Material(row)) if row.plastic.is_some());
        let own = [
            Field::Material,
            Field::Treatment,
            Field::Hardness,
            Field::OwnBending,
        ];
        let gear_follows = own
            .iter()
            .all(|field| self.get(field(Member::Gear)).is_none());
        is_plastic(Member::Pinion) && (gear_follows || is_plastic(Member::Gear))
    }

    /// Whether the field sets a factor that only a metal has, and there is no metal.
    pub fn has_no_metal_for(&self, field: Field) -> bool {
        let is_for_metal = matches!(
            field,
            Field::Quality | Field::Finish | Field::Mounting | Field::Reliability
        );
        is_for_metal && self.has_load() && self.is_all_plastic()
    }

    /// Whether the temperature that is asked for is that of the air around plastic teeth.
    pub(super) fn is_cooled_by_air(&self) -> bool {
        self.has_warm_plastic()
            && self.word_or_usual::<Lubricant>(Field::Lubricant) != Lubricant::Oil
    }

    /// Whether a plastic's rating reads a field that a metal's might not.
    pub(super) fn plastic_reads(&self, field: Field) -> bool {
        let is_read = match field {
            // Even a stall is weaker when warm.
            Field::Temperature => true,
            Field::Life | Field::Mates(_) => !self.is_static(),
            _ => false,
        };
        is_read && self.has_warm_plastic()
    }

    /// The page that a field is on. The temperature is among a plastic's main inputs, and a rare one of a steel's.
    pub fn topic_of(&self, field: Field) -> Topic {
        if field == Field::Temperature && self.has_warm_plastic() {
            return Topic::Heat;
        }
        field.spec().topic
    }
}
