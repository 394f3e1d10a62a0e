//! A job in the user's own words, as `3 hp from 1750 to 460..465 rpm for a wood chipper`.
//!
//! `words` cuts it up, `terms` finds the figures and names in it, and `reading` gives each its field by the words around it.
//! `duty` settles the loads and speeds, and `members` what is said of the pinion or the gear.
//!
//! Every value goes through its field's own parser. Nothing that could matter is passed over: it is refused, or left for the
//! user to pick from a table.

mod duty;
mod members;
mod reader;
mod reading;
mod roles;
mod shafts;
mod terms;
mod words;

pub use reading::{Reading, read};
