//! A job as a list of figures, such as `3 hp, 1750 rpm in, 460 rpm out, wood chipper`.
//!
//! The reader takes each figure that is certain by its unit or its label. It asks about what could go two ways, and lists
//! the rest as not read. It never refuses the whole for a part.
//!
//! `tokens` cuts the text up, `scan` finds the figures and the labels of `vocabulary` in it, and `labelling` gives each label
//! to the figure beside it. `doubts` sets aside those that a word beside them changes. `reading` then gives each figure its field, by way of that field's own parser. `shafts` does so
//! for speeds and loads, and `members` for what belongs to one gear.

mod doubts;
mod figure;
mod labelling;
mod members;
mod names;
mod reader;
mod reading;
mod scan;
mod shafts;
mod tokens;
mod vocabulary;

pub use reader::Pick;
pub use reading::{Reading, read};
