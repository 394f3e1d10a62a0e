//! The inputs of a design.

mod field;
pub mod ranges;
mod spec;
pub mod symbols;
mod table;
mod topic;

pub use field::STAGE_SECTIONS;
pub use spec::{Kind, Needs, Tier, Usual};
pub use symbols::{suffix, symbol};
pub use table::{Field, MemberField};
pub use topic::Topic;
