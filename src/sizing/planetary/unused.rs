//! The choices that a set has no use for. One that either mesh uses is used.

use super::Set;
use crate::design::{Field, Value};
use crate::sizing::unused::{Idle, unused};

impl Set {
    /// Each at the set's own field.
    pub fn unused(&self) -> Vec<(Field, Idle)> {
        let of_meshes = self
            .meshes
            .each_ref()
            .map(|mesh| unused(&mesh.design, &mesh.solved));
        let mut all = Vec::new();
        for (field, value) in self.design.choices() {
            let idle = match field {
                Field::Floating if *value == Value::Flag(false) => None,
                Field::Floating | Field::MeshLoad | Field::Rotation if self.rated().is_none() => {
                    Some(Idle::NoLoad)
                }
                Field::Floating if self.design.is_chosen(Field::MeshLoad) => Some(Idle::Overridden),
                // The shafts' speeds and directions follow from these, whatever the teeth.
                Field::InputSpeed | Field::Rotation => None,
                _ => self.idle_in_every_mesh(field, &of_meshes),
            };
            all.extend(idle.map(|idle| (field, idle)));
        }
        all
    }

    /// Why it is idle in the first mesh that it reaches, if it is idle in all that it reaches.
    fn idle_in_every_mesh(
        &self,
        field: Field,
        of_meshes: &[Vec<(Field, Idle)>; 2],
    ) -> Option<Idle> {
        let mut cause = None;
        for (mesh, idle_ones) in self.meshes.iter().zip(of_meshes) {
            let stands_for_it = |own: Field| mesh.design.field_in_set(own) == field;
            if !mesh.design.choices().any(|(own, _)| stands_for_it(own)) {
                continue;
            }
            let &(_, idle) = idle_ones.iter().find(|(own, _)| stands_for_it(*own))?;
            cause.get_or_insert(match idle {
                Idle::Replaced(other) => Idle::Replaced(mesh.design.field_in_set(other)),
                _ => idle,
            });
        }
        // An override for both meshes reaches neither where each has its own.
        let is_shadowed = self
            .meshes
            .iter()
            .all(|mesh| mesh.design.is_chosen(field) && mesh.design.field_in_set(field) != field);
        cause.or(is_shadowed.then_some(Idle::Overridden))
    }
}
