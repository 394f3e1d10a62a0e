//! The live summary: the verdict, the margins, what is wrong, the gears, and then the factors.

mod factors;
mod pane;
mod trouble;

pub use pane::{NARROW, WIDE, draw, draw_folded};
