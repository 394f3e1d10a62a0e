//! The choices of a planetary stage, and the two pairs that they make.
//!
//! Each mesh is a design of its own, in which the sun, the planet or the ring stands as the pinion or the gear. So whatever
//! rates, words or draws a pair serves for a mesh too.

use super::exclusions::{is_foreign, material_fields};
use super::{Change, Design, Field, MemberField, Value};
use crate::design::fields::ranges::MOST_STAGES;
use crate::geometry::planetary::TYPICAL_SUN;
use crate::geometry::planetary::{Arrangement, Seat, SetMember, SetMesh, SetShaft, SetTeeth};
use crate::geometry::{GearType, Hand, Member};
use crate::units::Word;

/// The greatest ratio that is left to one set. One maker's catalogue runs to 10 (TaiBang's GB series), and a little over
/// that is still the same set.
const MOST_FOR_ONE_SET: f64 = 10.5;
/// With the sun fixed, a ratio over this would take planets far smaller than the sun. It is our judgement.
const MOST_WITH_SUN_FIXED: f64 = 1.75;

/// What the set settles for its meshes, or keeps to itself.
fn stays_in_the_set(field: Field) -> bool {
    use Field::*;
    field.is_of_a_set()
        || Field::LOADS.contains(&field)
        || matches!(
            field,
            Planetary
                | Stages
                | InputSpeed
                | OutputSpeed
                | Rotation
                | GreatestDiameter
                | GreatestLength
        )
}

impl Design {
    /// Of one stage. A train's stages each answer for themselves.
    pub fn is_planetary(&self) -> bool {
        self.flag(Field::Planetary)
    }

    pub fn is_stage_planetary(&self, stage: usize) -> bool {
        match self.stages.get(stage) {
            Some(own) if own.is_chosen(Field::Planetary) => own.is_planetary(),
            _ => self.is_planetary(),
        }
    }

    pub fn has_planetary_stage(&self) -> bool {
        (0..self.stage_count()).any(|stage| self.is_stage_planetary(stage))
    }

    pub fn has_parallel_stage(&self) -> bool {
        (0..self.stage_count()).any(|stage| !self.is_stage_planetary(stage))
    }

    /// Whether it has any key under `planetary`.
    pub(super) fn has_planetary_section(&self) -> bool {
        self.settled()
            .any(|(field, _)| field.spec().section() == "planetary")
    }

    /// In a file, a key under `planetary` says as much as `planetary: true`.
    pub(super) fn note_planetary_sections(&mut self) {
        if self.has_planetary_section() {
            self.record(Field::Planetary, Value::Flag(true));
        }
        if self.is_planetary() {
            return;
        }
        for stage in &mut self.stages {
            stage.note_planetary_sections();
        }
    }

    /// How many stages a design has that does not say. A pair is one, and so is a set whose teeth or centres are given.
    pub(super) fn sets_for_ratio(&self) -> usize {
        if !self.is_planetary() || self.has_teeth_of_a_set() || self.is_chosen(Field::Centers) {
            return 1;
        }
        let Some(aim) = self.speed_aim() else {
            return 1;
        };
        let sets = aim.ratio.ln() / self.greatest_ratio_of_a_set().ln();
        (sets.ceil() as usize).clamp(1, MOST_STAGES)
    }

    /// The most that one set is given, with what is chosen of its planets and its fixed member.
    pub fn greatest_ratio_of_a_set(&self) -> f64 {
        let fixed = self.word(Field::Fixed).unwrap_or(SetShaft::Ring);
        if fixed == SetShaft::Sun {
            return MOST_WITH_SUN_FIXED;
        }
        let planets = self.number(Field::Planets).map_or(1, |count| count as u32);
        let basic_ratio = SetTeeth::greatest_basic_ratio(TYPICAL_SUN, planets);
        Arrangement::holding(fixed, false)
            .ratio(basic_ratio)
            .min(MOST_FOR_ONE_SET)
    }

    pub(super) fn has_teeth_of_a_set(&self) -> bool {
        let is_chosen = |member| self.is_chosen(Field::OfSet(member, MemberField::Teeth));
        SetMember::THREE.into_iter().any(is_chosen)
    }

    /// For the design of a set's mesh.
    pub fn seat(&self) -> Option<Seat> {
        self.seat
    }

    /// Whether a planet or a ring is of the sun's material, for want of its own.
    pub fn follows_the_sun(&self, member: SetMember) -> bool {
        use MemberField::*;
        let of = |member, field| self.get(Field::OfSet(member, field));
        let has_other_name =
            of(member, OwnName).is_some_and(|name| Some(name) != of(SetMember::Sun, OwnName));
        let is_described = [Material, Treatment, Hardness, OwnBending]
            .into_iter()
            .any(|field| of(member, field).is_some());
        member != SetMember::Sun && !is_described && !has_other_name
    }

    /// One mesh of a set as a pair, with no duty. What was chosen stays chosen, and what was held or planned is planned.
    pub fn mesh(&self, seat: Seat) -> Design {
        let mut mesh = Design {
            seat: Some(seat),
            ..Self::default()
        };
        for (field, value) in self.from_train.iter().chain(self.held.iter()) {
            if let Some(field) = in_mesh(seat, field) {
                mesh.plan(field, value.clone());
            }
        }
        // The overrides for one mesh come last, and so take the place of those for both.
        for (field, value) in self.choices() {
            match in_mesh(seat, field) {
                Some(own) if field.for_mesh(seat.mesh).is_some() => {
                    mesh.hand_down(own, value.clone())
                }
                Some(own) => mesh.record(own, value.clone()),
                None => {}
            }
        }
        for member in Member::BOTH {
            self.lend_the_suns_material(&mut mesh, member, seat.in_set(member));
        }
        if seat.mesh == SetMesh::Ring {
            mesh.hand_down(Field::GearType, Value::word(seat.mesh.gear_type()));
        }
        if self.is_helical() && seat.planet == Member::Pinion {
            let of_planet = Value::word(self.word_or_usual::<Hand>(Field::Hand).other());
            if self.is_chosen(Field::Hand) {
                mesh.record(Field::Hand, of_planet);
            } else {
                mesh.plan(Field::Hand, of_planet);
            }
        }
        mesh
    }

    fn lend_the_suns_material(&self, mesh: &mut Design, in_pair: Member, in_set: SetMember) {
        let mut fields = vec![Field::MaterialQuality(in_pair)];
        if self.follows_the_sun(in_set) {
            fields.extend(material_fields(in_pair));
        }
        for field in fields {
            if let Some((of_member, _)) = field.of_member()
                && mesh.get(field).is_none()
                && let Some(value) = self.get(Field::OfSet(SetMember::Sun, of_member))
            {
                mesh.plan(field, value.clone());
            }
        }
    }

    /// The field of its set that a mesh's field stands for. Any other design's fields are its own.
    pub fn field_in_set(&self, field: Field) -> Field {
        let Some(seat) = self.seat else {
            return field;
        };
        if let Some((of_member, member)) = field.of_member() {
            return Field::OfSet(seat.in_set(member), of_member);
        }
        match field.for_mesh(seat.mesh) {
            // An override that is handed down was given for both meshes.
            Some(of_mesh) if !self.is_handed_down(field) => of_mesh,
            _ => field,
        }
    }

    /// The same for a change. The hand that a set holds is its sun's.
    pub fn change_in_set(&self, (field, value): Change) -> Change {
        let is_planets = self.seat.is_some_and(|seat| seat.planet == Member::Pinion);
        if let (Field::Hand, Some(Value::Word(word))) = (field, &value)
            && is_planets
        {
            return (
                field,
                Hand::from_word(word).map(|hand| Value::word(hand.other())),
            );
        }
        // A new figure is for this mesh alone, whatever both had before.
        if let Some(seat) = self.seat
            && let Some(of_mesh) = field.for_mesh(seat.mesh)
            && value.is_some()
        {
            return (of_mesh, value);
        }
        (self.field_in_set(field), value)
    }
}

/// What a set's field is in one of its meshes, if it is anything there.
fn in_mesh(seat: Seat, field: Field) -> Option<Field> {
    match field {
        Field::OfSet(member, of_member) => Some(of_member.of(seat.in_pair(member)?)),
        Field::OfMesh(mesh, ..) => (mesh == seat.mesh).then(|| field.without_mesh()),
        _ if stays_in_the_set(field) => None,
        _ => Some(field),
    }
}

impl Field {
    /// Whether a mesh has it from its place in the set, so that nobody may choose it.
    pub fn is_settled_by_the_set(self) -> bool {
        use Field::*;
        matches!(
            self,
            Idler(_) | Mates(_) | IdlerAngle | ThirdGear | GearType | Planetary
        )
    }
}

impl SetMember {
    /// Whether the field means anything to this gear.
    pub fn has(self, field: MemberField) -> bool {
        let of_gear = field.of(Member::Gear);
        if self == Self::Ring && is_foreign(of_gear, GearType::Internal) {
            return false;
        }
        !of_gear.is_settled_by_the_set()
    }
}
