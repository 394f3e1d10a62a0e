//! Changes to try on a design.

use super::{Fit, Rated, Solved, solve, solve_loaded};
use crate::catalog::{MATERIALS, Material};
use crate::design::{Change, Design, Field, Value};
use crate::geometry::Member;
use crate::units::Dim;

/// The changes that adopt these teeth.
pub fn adopting(fit: &Fit) -> Vec<Change> {
    let mut changes = vec![(Field::Pitch, Some(Value::pitch(fit.pitch)))];
    for member in Member::BOTH {
        changes.push((Field::Teeth(member), Some(Value::number(Dim::Count, fit.teeth[member].into()))));
        if fit.shift[member] != 0.0 {
            changes.push((Field::Shift(member), Some(Value::number(Dim::Plain, fit.shift[member]))));
        }
    }
    changes
}

/// A change to a design, and how the design then comes out.
pub struct Trial {
    pub changes: Vec<Change>,
    pub solved: Solved,
}

impl Trial {
    pub fn of(design: &Design, changes: Vec<Change>) -> Option<Self> {
        Some(Self { solved: solve(&design.with(&changes)).ok()?, changes })
    }
}

/// Every catalog row, as a member's material in this design.
pub fn materials(design: &Design, member: Member) -> impl Iterator<Item = (&'static Material, Option<Rated>)> {
    let choosing = move |row| [(Field::Material(member), Some(Value::Material(row)))];
    MATERIALS.rows.iter().map(move |row| (row, solve_loaded(&design.with(&choosing(row))).ok()))
}
