//! Advice on a suggested set, in words.

use super::SetSheet;
use crate::geometry::planetary::SetMember;
use crate::sizing::planetary::{self, SetAdvice, SetTrial};
use crate::units::Dim;
use crate::worksheet::advice::Better;
use crate::worksheet::{Advised, factor_text, material_name};

impl SetSheet {
    pub fn advice(&self) -> Option<Advised> {
        let SetAdvice {
            shortcoming,
            better: SetTrial { changes, set },
        } = planetary::advice(&self.set)?;
        let sun = set.home(SetMember::Sun);
        let meshes = set.rated()?;
        let governing = meshes[set.governing()].rating.safety.governing();
        let outside = self.system.show(Dim::Length, set.outside_diameter());
        let materials = &meshes[sun.mesh].materials;
        let better = Better {
            pitch: set.pitch(),
            is_same_pitch: set.pitch() == self.set.pitch(),
            steel: material_name(&set.meshes[sun.mesh].design, materials, sun.member),
            safety: factor_text(governing.factor, governing.needed),
            size: format!("in a {outside} ring"),
        };
        Some(better.advised(shortcoming, self.set.least_margin()?, changes))
    }
}
