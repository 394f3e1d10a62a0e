//! What each field of a set comes to, chosen or suggested.

use super::Set;
use crate::design::{Change, Field, MemberField, Value};
use crate::geometry::Member;
use crate::geometry::planetary::{SetMember, SetMesh};
use crate::sizing::keeping::is_of_the_gears;
use crate::units::Dim;

impl Set {
    pub fn effective(&self, field: Field) -> Option<Value> {
        if let Some(value) = self.design.get(field) {
            return Some(value.clone());
        }
        let in_mesh = |mesh: SetMesh, field| {
            let mesh = &self.meshes[mesh];
            mesh.design.effective(field, Some(&mesh.solved))
        };
        match field {
            Field::OfSet(member, of_member) => {
                let home = self.home(member);
                in_mesh(home.mesh, of_member.of(home.member))
            }
            Field::Planets => Some(Value::number(Dim::Count, self.teeth.planets.into())),
            Field::Fixed => Some(Value::word(self.arrangement.fixed)),
            Field::SetInput => Some(Value::word(self.arrangement.input)),
            // A mesh has its own of these.
            Field::Hand | Field::InputSpeed | Field::OutputSpeed => {
                self.design.effective(field, None)
            }
            _ if Field::LOADS.contains(&field) => None,
            // Only the ring's mesh may have a plastic, and so a temperature.
            _ => in_mesh(SetMesh::Sun, field).or_else(|| in_mesh(SetMesh::Ring, field)),
        }
    }

    /// The suggestions that a session records: all that decide the gears and their rating.
    pub fn suggestions(&self) -> Vec<(Field, Value)> {
        let mut fields = vec![Field::Planets, Field::Fixed, Field::SetInput];
        for mesh in &self.meshes {
            let recorded = mesh
                .design
                .suggestions(&mesh.solved)
                .into_iter()
                .map(|(field, _)| field);
            fields.extend(recorded.filter(|field| field.of_member().is_none()));
        }
        let as_chosen = self.design.without_held_suggestions();
        for member in SetMember::THREE {
            let of = |field| Field::OfSet(member, field);
            fields.extend([of(MemberField::Teeth), of(MemberField::Shift)]);
            if !as_chosen.follows_the_sun(member) || as_chosen.is_chosen(of(MemberField::Grade)) {
                fields.push(of(MemberField::Material));
            }
        }
        fields.push(Field::OfSet(SetMember::Ring, MemberField::Rim));
        fields.sort();
        fields.dedup();
        fields.retain(|&field| !self.design.is_chosen(field));
        fields
            .into_iter()
            .filter_map(|field| Some((field, self.effective(field)?)))
            .collect()
    }

    /// The changes that choose whatever is suggested of its gears.
    pub fn keeping_gears(&self) -> Vec<Change> {
        let is_shifted = SetMember::THREE
            .into_iter()
            .any(|member| self.tooth(member).shift != 0.0);
        let mut changes = Vec::new();
        for (field, value) in self.suggestions() {
            let is_kept = match field {
                Field::Planets | Field::Fixed | Field::SetInput => true,
                Field::OfSet(_, MemberField::Shift) => is_shifted,
                Field::OfSet(_, of_member) => is_of_the_gears(of_member.of(Member::Pinion)),
                // A set shortens its tips unless it is told not to.
                Field::ShortenTips => false,
                _ => is_of_the_gears(field),
            };
            if is_kept {
                changes.push((field, Some(value)));
            }
        }
        changes
    }
}
