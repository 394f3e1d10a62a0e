//! A planetary set: a sun, some planets on a carrier, and a ring around them.
//!
//! Seen from the carrier it is two ordinary pairs: the sun with a planet, and that planet in the ring. So this folder has only
//! what the pairs cannot know: how the shafts turn, whether the planets fit, and how each is turned.
//!
//! Sources: SDP/SI, *Elements of Metric Gear Technology*, §13.3, for the ratios and the conditions. The rest is derived.

mod fitting;
mod members;
mod motion;
mod placing;
mod teeth;
#[cfg(test)]
mod tests;

pub use fitting::{GivenFit, SetFit};
pub use members::{Seat, SetMember, SetMesh};
pub use motion::{Arrangement, SetShaft};
pub use placing::{SetPose, Stance};
pub use teeth::{LEAST_TIP_GAP, MOST_PLANETS, Phasing, SetTeeth, TYPICAL_SUN};
