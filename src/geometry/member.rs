//! The two gears of a pair.

use crate::units::words;
use std::ops::{Index, IndexMut};

words! {
    Member { Pinion = "pinion", Gear = "gear" }
}

impl Member {
    pub const BOTH: [Self; 2] = [Self::Pinion, Self::Gear];

    pub fn mate(self) -> Self {
        match self {
            Self::Pinion => Self::Gear,
            Self::Gear => Self::Pinion,
        }
    }
}

/// For a value of each member, or of the pinion alone.
impl<T> Index<Member> for [T] {
    type Output = T;

    fn index(&self, member: Member) -> &T {
        &self[member as usize]
    }
}

impl<T> IndexMut<Member> for [T] {
    fn index_mut(&mut self, member: Member) -> &mut T {
        &mut self[member as usize]
    }
}

/// One value for each member.
pub fn each<T>(value: impl FnMut(Member) -> T) -> [T; 2] {
    Member::BOTH.map(value)
}
