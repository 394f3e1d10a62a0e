//! Method B of ISO 6336:2019, for oil-lubricated steel and iron. We have it at second hand, from transcriptions of parts 1,
//! 2, 3 and 6 and from others' copies of part 5's figures.
//!
//! It works in mm, N, MPa and m/s, with deviations and roughness in µm, and converts at its edge. Unlike AGMA's, its load
//! factors go by the load, the face, the masses and the steel, so they are found with the stresses.

mod application;
mod book;
mod cautions;
pub mod classes;
pub mod conditions;
mod customs;
pub mod deviations;
pub mod distribution;
pub mod dynamics;
pub mod flank;
pub mod gearing;
pub mod life;
pub mod limits;
mod metals;
mod planets;
pub mod root;
mod rule;
pub mod stresses;

pub use book::Iso;
