//! The engineering: pure functions on numbers, in inch, lbf, psi, ft/min and hp. No text and no I/O.
//!
//! Sources, by the short names that the comments use:
//! - Mott: *Machine Elements in Mechanical Design*, ch. 9.
//! - Shigley: Budynas and Nisbett, *Shigley's Mechanical Engineering Design*, ch. 6, 13 and 14.
//! - Norton: *Machine Design: An Integrated Approach*, ch. 12.
//! - AGMA 908 and 2001: known to us only through these books and public transcriptions.

pub mod case_depth;
pub mod checks;
mod curve;
pub mod flank;
pub mod heat_treatment;
pub mod inspection;
pub mod lewis;
pub mod life;
pub mod load;
pub mod mesh;
mod metal;
pub mod outline;
mod overrides;
mod pair;
mod pitch;
pub mod plausibility;
mod rating;
pub mod root;
#[cfg(test)]
pub mod tests;
pub mod undercut;
pub mod yielding;

pub use curve::{Line, PowerLaw, Reading};
pub use mesh::{Cutter, Form, Impossible, Mesh};
pub use metal::{BendingBasis, HARDEST_THROUGH, Metal, SOFTEST_CHARTED, SOFTEST_STEEL, required_hardness};
pub use overrides::{Factor, Overrides};
pub use pair::{Band, Duty, Finish, Limits, Loading, Mounting, Pair, ServiceLife, ToothSystem};
pub use pitch::Pitch;
pub use rating::{Mode, Rating, Running, Safety, Strength, Stresses, TORQUE_PER_HP_RPM, rate, rate_mesh};

use crate::units::words;
use std::ops::{Index, IndexMut};

words! {
    /// Whose book the rating follows.
    Method { Mott = "mott", Shigley = "shigley", Norton = "norton", Lewis = "lewis" }
}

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

impl<T> Index<Member> for [T; 2] {
    type Output = T;

    fn index(&self, member: Member) -> &T {
        &self[member as usize]
    }
}

impl<T> IndexMut<Member> for [T; 2] {
    fn index_mut(&mut self, member: Member) -> &mut T {
        &mut self[member as usize]
    }
}

/// One value for each member.
pub fn each<T>(value: impl FnMut(Member) -> T) -> [T; 2] {
    Member::BOTH.map(value)
}

/// Lets a value that equals its limit on paper count as equal after rounding.
const SLACK: f64 = 1e-9;

pub fn at_least(value: f64, limit: f64) -> bool {
    value >= limit - SLACK * limit.abs().max(1.0)
}

pub fn within(value: f64, low: f64, high: f64) -> bool {
    at_least(value, low) && at_least(high, value)
}
