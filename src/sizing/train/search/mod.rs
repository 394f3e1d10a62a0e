//! The smallest and the lightest train, over the split of the ratio as well as the sizes.
//!
//! It is a branch and bound in three steps, each more costly than the one before, and reached by fewer trains:
//!
//! 1. `splits` goes through every way to share the ratio, which is a pair of tooth counts for each stage. For most of them
//!    the sum of the stages' `bounds` shows that they cannot beat the `leaders`, which are the best trains so far.
//! 2. `contest` gives the stages of the rest their pitches, and goes by sizes that need no rating.
//! 3. It then sizes each face for its true load, and checks the train.
//!
//! Each stage has a `space` of its `candidates`, which keeps what has been worked out about them.
//!
//! All that is for pairs. A train with a planetary stage is searched `by_stage`.

mod bounds;
mod by_stage;
mod candidates;
mod contest;
mod leaders;
mod practice;
mod size;
mod space;
mod splits;
mod stage_load;

pub use by_stage::search_by_stage;
pub use leaders::Best;
pub use splits::{search, search_from};
