//! Designs and rates spur and helical gears, rings, racks, planetary sets and reducers.
//!
//! A [`Design`] holds what you chose, under the keys of a design file. Whatever it leaves out is suggested, as in the
//! wizard. A [`Rating`] is what it comes to.
//!
//! ```
//! use gearwright::Design;
//!
//! let mut design = Design::from_yaml(
//!     "units: si
//! duty: {power: 3 kW, input_speed: 1450}
//! geometry: {module: 2, pinion_teeth: 20, gear_teeth: 60}",
//! )?;
//! design.set("duty.power", "5 kW")?;
//!
//! let rating = design.rate()?;
//! assert_eq!(rating.value("C"), Some(80.0)); // The centre distance: 2 × (20 + 60) / 2, in mm.
//! println!("passes: {}, in pitting: {:?}", rating.passes(), rating.value("SHP"));
//!
//! let refusal = design.set("duty.power", "5 furlongs").unwrap_err();
//! assert_eq!(refusal.field(), Some("duty.power"));
//! # Ok::<(), gearwright::Error>(())
//! ```
//!
//! The wizard and the commands are behind the default feature `cli`. With `default-features = false` the library builds
//! without any terminal crate.

// Without `cli`, what only the wizard and the commands use is left over. The full build reports what is truly dead.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// `docs/architecture.md` gives the modules in their order.
mod api;
mod catalog;
mod chart;
#[cfg(feature = "cli")]
mod cli;
mod design;
mod export;
mod geometry;
mod math;
mod rating;
mod sizing;
#[cfg(feature = "cli")]
mod store;
#[cfg(feature = "cli")]
mod timing;
#[cfg(feature = "cli")]
mod tui;
mod units;
mod worksheet;
mod yaml;

pub use api::{Design, Error, Rating};

/// How this package's own program and benchmark reach in. It is no part of the API, and may change in any version.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod __private {
    pub use crate::cli::run;
    pub use crate::timing::{key_times, rating_times, slowest_key};
}
