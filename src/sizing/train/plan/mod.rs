//! Completes a train: the split of the ratio, the teeth, and then each stage as a pair.
//!
//! 1. `split` gives each stage a share of the whole ratio.
//! 2. `planner` sizes each stage roughly for its share, which makes a `slot` for its teeth.
//! 3. `counts` fills all the slots at once, since only together can they meet the ratio. Shafts `in_line` must have equal
//!    centres too.
//! 4. `stages` hands each stage its teeth and its duty, and solves it as a pair.
//!
//! If the train that results has a fault, the planner begins again with another split. If every split is over the
//! greatest length, `shorten` tries each with finer teeth.
//!
//! A train with a planetary stage is planned by `with_sets` instead.

mod counts;
mod in_line;
mod offers;
mod planner;
mod shorten;
mod slot;
mod split;
mod stages;
mod with_sets;
