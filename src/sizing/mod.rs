//! What completes a design or improves on it: suggestions, fits, the search, remedies and Ashby's ranking.

mod advice;
pub mod ashby;
mod coverage;
mod draft;
mod duty;
mod effective;
mod faces;
mod fits;
mod freeing;
pub mod hurry;
mod load_draft;
mod material_choice;
mod member_material;
mod memo;
mod progress;
pub mod remedy;
mod rounding;
pub mod saved;
mod search;
mod solved;
mod steels;
mod suggest;
mod teeth;
#[cfg(test)]
pub mod tests;
pub mod train;
mod trial;
mod unloaded;
pub mod unused;

pub use advice::{Advice, MARGIN, Shortcoming, THIN, advice};
pub use coverage::{Coverage, Part};
pub use draft::{Draft, Fit};
pub use faces::is_sized_by_overlap;
pub use fits::{Fits, fits};
pub use freeing::{fixed, freeing, freeing_choice};
pub use load_draft::LoadDraft;
pub use material_choice::MaterialChoice;
pub use member_material::MemberMaterial;
pub use memo::{Memo, Question, Solution};
pub use progress::Progress;
pub use search::{Found, Goal, Merit, Obstacle, Outcome, practical_search, search};
pub use solved::{Rated, Solved};
pub use suggest::solve_loaded;
pub use trial::Trial;
pub use unloaded::solve;
