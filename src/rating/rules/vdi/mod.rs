//! Plastic teeth, after VDI 2736: how hot they run, what the root then bears, a stall, and dry wear.
//!
//! We have not seen the guideline. Its figures come from four programs that were written from it, which
//! `docs/reference/sources.md` names. This folder works in mm, N, MPa, W, m/s and °C, as they do.

pub mod backlash;
pub mod cautions;
pub mod checks;
pub mod fatigue;
pub mod heat;
mod meshing;
pub mod root;
mod rule;
pub mod wear;

pub use meshing::{Meshing, figures};
pub use rule::Vdi;
