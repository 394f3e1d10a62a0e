//! The search for the best designs.

pub(super) mod front;
mod run;

pub use front::Found;
pub use run::{Goal, Obstacle, Outcome, search};
