//! Completes a planetary stage.

mod build;
mod checks;
mod counts;
mod draft;
mod set;
mod sharing;

pub use checks::{SetCheck, USUAL_RIM};
pub use counts::{COST_OFF_RATIO, Wanted};
pub use draft::SetDraft;
pub use set::Set;
