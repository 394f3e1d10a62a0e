//! From a design with choices left open to one with none.

use super::{Solved, hurry, solve_loaded, unloaded};
use crate::design::{Design, Problem};

/// Rates a design that has a load, and sizes one that has none.
pub fn solve(design: &Design) -> Result<Solved, Problem> {
    if design.is_geometry_alone() {
        hurry::solve(design, unloaded::complete)
    } else {
        solve_loaded(design).map(Solved::from)
    }
}
