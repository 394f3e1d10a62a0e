//! The steels that a suggestion tries.

use super::build::SetPlan;
use super::draft::in_set;
use crate::catalog::Material;
use crate::design::{Design, Field, MemberField, Problem};
use crate::geometry::planetary::{SetFit, SetMember, SetMesh};
use crate::sizing::LoadDraft;

/// Gears that share one open steel, and the steels to try for them from the weakest up. The list is never empty.
pub struct OpenSteel {
    pub members: Vec<SetMember>,
    pub options: Vec<&'static Material>,
}

impl OpenSteel {
    pub fn put(&self, steel: &'static Material, plan: &mut SetPlan) {
        for &member in &self.members {
            plan.steels[member] = Some(steel);
        }
    }

    /// `loadings` are the two meshes', with no steel planned.
    pub fn all(
        design: &Design,
        fit: &SetFit,
        loadings: &[LoadDraft; 2],
    ) -> Result<Vec<Self>, Problem> {
        let mut all: Vec<Self> = Vec::new();
        for member in SetMember::THREE {
            let mesh = if member == SetMember::Ring {
                SetMesh::Ring
            } else {
                SetMesh::Sun
            };
            let seat = fit.teeth.seat(mesh);
            let Some(in_pair) = seat.in_pair(member) else {
                continue;
            };
            let choice = &loadings[mesh].materials[in_pair];
            if !choice.is_suggested() {
                continue;
            }
            let has_own_grade = design
                .get(Field::OfSet(member, MemberField::Grade))
                .is_some();
            if let Some(of_sun) = all.first_mut()
                && design.follows_the_sun(member)
                && !has_own_grade
            {
                of_sun.members.push(member);
                continue;
            }
            let options = choice
                .options()
                .map_err(|problem| in_set(problem, &design.mesh(seat)))?;
            all.push(Self {
                members: vec![member],
                options: options.iter().filter_map(|option| option.row).collect(),
            });
        }
        all.retain(|open| !open.options.is_empty());
        Ok(all)
    }
}
