//! The three gears of a set, and which is which in each of its two meshes.

use crate::geometry::{GearType, Member};
use crate::units::words;
use std::ops::{Index, IndexMut};

words! {
    SetMember { Sun = "sun", Planet = "planet", Ring = "ring" }
}

words! {
    /// A planet's mesh, by its mate.
    SetMesh { Sun = "sun", Ring = "ring" }
}

impl SetMember {
    pub const THREE: [Self; 3] = [Self::Sun, Self::Planet, Self::Ring];

    pub fn title(self) -> &'static str {
        ["Sun", "Planet", "Ring"][self]
    }
}

impl SetMesh {
    pub const BOTH: [Self; 2] = [Self::Sun, Self::Ring];

    /// What the planet meets in it.
    pub fn mate(self) -> SetMember {
        match self {
            Self::Sun => SetMember::Sun,
            Self::Ring => SetMember::Ring,
        }
    }

    /// In a design file.
    pub fn key(self) -> &'static str {
        ["sun_mesh", "ring_mesh"][self]
    }

    pub fn gear_type(self) -> GearType {
        match self {
            Self::Sun => GearType::External,
            Self::Ring => GearType::Internal,
        }
    }
}

impl<T> Index<SetMember> for [T; 3] {
    type Output = T;

    fn index(&self, member: SetMember) -> &T {
        &self[member as usize]
    }
}

impl<T> IndexMut<SetMember> for [T; 3] {
    fn index_mut(&mut self, member: SetMember) -> &mut T {
        &mut self[member as usize]
    }
}

impl<T> Index<SetMesh> for [T; 2] {
    type Output = T;

    fn index(&self, mesh: SetMesh) -> &T {
        &self[mesh as usize]
    }
}

/// Where a pair sits in a set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Seat {
    pub mesh: SetMesh,
    /// A pair's pinion is its smaller member, so the planet is the gear only against a sun that is no larger.
    pub planet: Member,
    pub planets: u32,
}

impl Seat {
    /// The sun's mesh in the usual set. It stands in until the teeth are known.
    pub const USUAL: Self = Self {
        mesh: SetMesh::Sun,
        planet: Member::Gear,
        planets: 3,
    };

    /// What a member of the pair is in the set.
    pub fn in_set(self, member: Member) -> SetMember {
        if member == self.planet {
            SetMember::Planet
        } else {
            self.mesh.mate()
        }
    }

    /// `None` for the gear that has no part in this mesh.
    pub fn in_pair(self, member: SetMember) -> Option<Member> {
        Member::BOTH
            .into_iter()
            .find(|&own| self.in_set(own) == member)
    }
}
