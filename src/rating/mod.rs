//! Teeth under a load: pure functions on numbers, in inch, lbf, psi, ft/min and hp.
//!
//! Teeth tire in two ways. The root bends until it cracks, and the flanks press on each other until they pit. A book works
//! out a stress for each, raised by factors for shock, speed and misalignment, and sets it against what the material allows
//! for the life that is wanted. The ratio is a safety factor.
//!
//! Sources, by the short names that the comments use:
//! - Mott: *Machine Elements in Mechanical Design*, ch. 9.
//! - Shigley: Budynas and Nisbett, *Shigley's Mechanical Engineering Design*, ch. 6, 13 and 14.
//! - Norton: *Machine Design: An Integrated Approach*, ch. 12.
//! - AGMA 908 and 2001: known to us only through these books and public transcriptions.

pub mod book;
mod calculation;
mod caution;
pub mod checks;
pub mod coverage;
pub mod customs;
pub mod cycle;
mod drive;
mod duty;
pub mod endurance;
mod factor;
pub mod factors;
mod idler;
pub mod material;
pub mod methods;
mod miner;
mod mode;
mod other_mesh;
pub mod pitch_chart;
pub mod planets;
pub mod plausibility;
mod quality;
mod recent_cycle;
mod results;
pub mod rule;
pub mod rules;
mod safety;
pub mod shape;
mod stages;
#[cfg(test)]
pub mod tests;
mod trials;

pub use calculation::{Rating, SecondMesh, rate, rate_shape};
pub use drive::{Band, Build, Cutter, Drive, Finish, Load, Mounting, OtherMesh, ServiceLife, mass};
pub use duty::{Duty, Effort, Peak, Rotation, Step, TORQUE_PER_HP_RPM};
pub use factor::{Factor, Factors, Tally};
pub use factors::root::Loading;
pub use material::{
    BendingBasis, HARDEST_THROUGH, Metal, SOFTEST_CHARTED, SOFTEST_STEEL, required_hardness,
};
pub use methods::Method;
pub use methods::iso::classes::MaterialQuality;
pub use methods::iso::conditions::Surfaces;
pub use mode::Mode;
pub use quality::Quality;
pub use results::{Audience, ResultId};
pub use rules::{Lubricant, PlasticMethod, PlasticService, RatedBy};
pub use safety::{Governing, Safety};
pub use shape::Shape;
pub use stages::Strength;
pub use trials::{FaceTrials, SteelTrials};
