//! A design with nothing left open.

use super::MemberMaterial;
use crate::geometry::Pitch;
use crate::rating::{Drive, Rating};

use crate::rating::checks;

/// A design with nothing left open, and its rating.
#[derive(Clone, Debug)]
pub struct Rated {
    pub drive: Drive,
    pub rating: Rating,
    pub materials: [MemberMaterial; 2],
    /// What the pitch chart gives for this duty.
    pub chart_pitch: Pitch,
}

impl Rated {
    pub fn passes(&self) -> bool {
        checks::passes(&self.drive, &self.rating)
    }
}
