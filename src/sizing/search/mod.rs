//! The search for the best designs: all that cannot be bettered, or the few that a shop would be glad to make.
//!
//! `run` is the way in. `exhaustive` walks the whole `space`, and hands each size to `sweep`, which rules out what it can
//! by a `bound` and puts the best of the rest on the `front`. `practical` tries only usual sizes, each with the `sizer`.

mod bound;
pub(super) mod exhaustive;
pub(super) mod found;
mod front;
pub(super) mod practical;
mod run;
pub(super) mod sizer;
pub(super) mod space;
mod sweep;

pub use found::{Found, Merit};
pub use run::{Goal, Obstacle, Outcome, practical_search, search};
