//! The two measures that a search makes least.

use crate::sizing::Goal;
use std::ops::Add;

/// Sizes that differ by less than this differ only by rounding.
pub const SAME_SIZE: f64 = 1e-9;

/// Of a stage, or summed over several.
#[derive(Clone, Copy)]
pub struct Size {
    /// In inches.
    pub centers_in: f64,
    /// In lb.
    pub mass: f64,
}

impl Size {
    pub const ZERO: Self = Self {
        centers_in: 0.0,
        mass: 0.0,
    };

    /// Whether it is less in the goal's measure, or the same in that and less in the other.
    pub fn beats(self, other: Self, goal: Goal) -> bool {
        let [own, own_tiebreak] = self.measures(goal);
        let [others, others_tiebreak] = other.measures(goal);
        let gain = others - own;
        gain > SAME_SIZE || (gain > -SAME_SIZE && own_tiebreak < others_tiebreak - SAME_SIZE)
    }

    /// The goal's comes first.
    fn measures(self, goal: Goal) -> [f64; 2] {
        match goal {
            Goal::Centers => [self.centers_in, self.mass],
            Goal::Mass => [self.mass, self.centers_in],
        }
    }
}

impl Add for Size {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            centers_in: self.centers_in + other.centers_in,
            mass: self.mass + other.mass,
        }
    }
}
