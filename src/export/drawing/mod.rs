//! Tooth outlines at true scale, as DXF R12 or SVG.

mod allowance;
mod bores;
mod dxf;
mod file;
mod outlines;
mod stage;
mod subject;
mod svg;
mod third;

pub use allowance::Allowance;
pub use bores::{set_with_bores, with_bores};
pub use file::{drawing, placings};
pub use outlines::Outline;
pub use stage::drawn_gears;
pub use subject::Subject;
