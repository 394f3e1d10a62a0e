//! Completes a planetary stage.

mod counts;
mod draft;

pub use counts::{COST_OFF_RATIO, Wanted};
pub use draft::SetDraft;
