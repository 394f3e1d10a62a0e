//! A job as a list of figures, such as `3 hp, 1750 rpm in, 460 rpm out, wood chipper`.
//!
//! The reader takes each figure that is certain by its unit or its label. It asks about what could go two ways, and lists
//! the rest as not read. It never refuses the whole for a part.
//!
//! `tokens` cuts the text up. `scan` finds in it the labels of `vocabulary` and the figures of `numbers` and `names`, and
//! `labelling` gives each label to the figure beside it. `doubts` sets aside those that a word beside them changes.
//! `reading` then gives each figure its field, by way of that field's own parser. `speeds`, `loads` and `ratios` do so for
//! the duty, with `shafts` to say whose a figure is, and `members` for what belongs to one gear. `sets` does both jobs
//! for the phrases of a planetary set, and `classes` for a bare tolerance class.

mod classes;
mod doubts;
mod figure;
mod labelling;
mod loads;
mod members;
mod names;
mod numbers;
mod picks;
mod ratios;
mod reader;
mod reading;
mod scan;
mod sets;
mod shafts;
mod speeds;
mod tokens;
mod vocabulary;

pub use reader::Pick;
pub use reading::{Reading, read};
