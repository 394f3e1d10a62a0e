//! Completes a planetary stage.
//!
//! 1. `draft` reads what is chosen, and settles which shaft is fixed and which is driven.
//! 2. `counts` finds teeth that give the ratio, assemble and clear.
//! 3. `build` makes a `Set` of a plan: `sharing` hands each mesh one planet's part of the duty, and each is solved as a pair.
//! 4. `suggest` tries sizes and steels until the set passes its `checks` and those of both meshes.

mod adopting;
mod advice;
mod alternatives;
mod build;
mod checks;
mod counts;
mod draft;
mod effective;
mod pins;
mod search;
mod set;
mod sharing;
mod sizes;
mod steels;
mod suggest;
#[cfg(test)]
mod tests;
mod unused;

pub use adopting::{choosing_count, fields_of_teeth, keeping_layout};
pub use advice::{SetAdvice, advice};
pub use alternatives::{Alternatives, SetTrial, alternatives};
pub use checks::{SetCheck, USUAL_RIM};
pub use counts::{COST_OFF_RATIO, Wanted};
pub use draft::SetDraft;
pub use search::{FoundSet, SetSize, search};
pub use set::Set;
pub use suggest::solve;
