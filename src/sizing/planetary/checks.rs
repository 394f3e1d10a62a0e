//! What a set must satisfy besides its meshes' own checks.

use super::Set;
use crate::design::Field;
use crate::geometry::planetary::{LEAST_TIP_GAP, SetMember};
use crate::geometry::{ShapeCheck, Status};
use crate::math::at_least;
use crate::rating::book::Concern;
use crate::rating::checks::{Check, is_oversized};
use crate::rating::planets::mesh_load_factor;
use crate::sizing::train::ratios::WholeRatio;
use crate::units::{Word, words};

/// In modules: the least rim that a planet or a ring should have, since both flex. ISO 6336-3 takes a ring's rim as solid from
/// here on. For a planet it is our estimate.
pub const USUAL_RIM: f64 = 3.5;

words! {
    SetCheck {
        Assembly = "assembly",
        Adjacency = "adjacency",
        OutputSpeed = "output_speed",
        GreatestLength = "max_length",
        GreatestDiameter = "max_outside_diameter",
        PlanetRim = "planet_rim",
        RingRim = "ring_rim",
        MeshLoad = "mesh_load",
        Oversized = "oversized",
    }
}

impl SetCheck {
    /// `None` when the check has nothing to say about this set.
    pub fn status(self, set: &Set) -> Option<Status> {
        let design = &set.design;
        let is_within = |field| {
            Some(Status::must(at_least(
                design.number(field)?,
                set.outside_diameter(),
            )))
        };
        match self {
            Self::Assembly => Some(Status::must(set.teeth.assembles())),
            Self::Adjacency => {
                let gap = set.tip_gap()?;
                Some(Status::graded(gap > 0.0, at_least(gap, LEAST_TIP_GAP)))
            }
            Self::OutputSpeed => Some(Status::must(WholeRatio::of(design)?.allows(set.ratio()))),
            Self::GreatestLength => is_within(Field::GreatestLength),
            Self::GreatestDiameter => is_within(Field::GreatestDiameter),
            Self::PlanetRim => Status::remark(set.flexes_unremarked(SetMember::Planet)),
            Self::RingRim => Status::remark(set.flexes_unremarked(SetMember::Ring)),
            Self::MeshLoad => Status::remark(
                set.rated().is_some() && !at_least(set.mesh_load(), set.tabled_mesh_load()),
            ),
            Self::Oversized => {
                let mut meshes = set.rated()?.into_iter();
                Status::remark(meshes.all(|rated| is_oversized(&rated.drive, &rated.rating)))
            }
        }
    }
}

impl Set {
    /// In modules. `None` for a solid blank.
    pub fn rim(&self, member: SetMember) -> Option<f64> {
        let home = self.home(member);
        Some(self.gears(home.mesh).rim(home.member)? * self.pitch().diametral())
    }

    /// Whether its rim is under the usual, and its mesh does not say so already.
    fn flexes_unremarked(&self, member: SetMember) -> bool {
        if self.rim(member).is_none_or(|rim| at_least(rim, USUAL_RIM)) {
            return false;
        }
        let home = self.home(member);
        let is_of_the_rim = |check: Check| match check {
            Check::Shape(ShapeCheck::Bore(own) | ShapeCheck::Rim(own)) => own == home.member,
            Check::Caution(caution) | Check::Fault(caution) => caution.concern == Concern::RingRim,
            _ => false,
        };
        let mut checks = self.meshes[home.mesh].solved.checks().into_iter();
        !checks.any(|(check, status)| status != Status::Pass && is_of_the_rim(check))
    }

    /// Kγ, whatever is overridden.
    pub fn tabled_mesh_load(&self) -> f64 {
        mesh_load_factor(self.teeth.planets, self.design.flag(Field::Floating))
    }

    pub fn checks(&self) -> impl Iterator<Item = (SetCheck, Status)> {
        SetCheck::ALL
            .iter()
            .filter_map(|&check| Some((check, check.status(self)?)))
    }

    pub fn failures(&self) -> Vec<SetCheck> {
        let failed = self.checks().filter(|(_, status)| *status == Status::Fail);
        failed.map(|(check, _)| check).collect()
    }

    pub fn passes(&self) -> bool {
        self.meshes.iter().all(|mesh| mesh.solved.passes()) && self.failures().is_empty()
    }
}
