//! Trains of two and three stages. Each stage is an ordinary pair, with its share of the duty and with teeth that the
//! train has chosen for it.

pub mod checks;
mod handing_down;
pub(super) mod losses;
mod near_ratio;
mod plan;
pub mod ratios;
pub mod search;
mod solved;
pub mod thrust;

pub use near_ratio::NearRatio;
pub use solved::{Shaft, Train};
