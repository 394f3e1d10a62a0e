//! The engineering: pure functions on numbers, in inch, lbf, psi, ft/min and hp. No text and no I/O.
//!
//! Sources, by the short names that the comments use:
//! - Mott: *Machine Elements in Mechanical Design*, ch. 9.
//! - Shigley: Budynas and Nisbett, *Shigley's Mechanical Engineering Design*, ch. 6, 13 and 14.
//! - Norton: *Machine Design: An Integrated Approach*, ch. 12.
//! - AGMA 908 and 2001: known to us only through these books and public transcriptions.

mod calculation;
pub mod checks;
pub mod factors;
pub mod flank;
pub mod inspection;
pub mod lewis;
pub mod material;
mod member;
pub mod mesh;
mod method;
pub mod outline;
mod overrides;
mod pair;
mod pitch;
pub mod plausibility;
#[cfg(test)]
pub mod tests;

pub use calculation::{Mode, Rating, Running, Safety, Strength, Stresses, TORQUE_PER_HP_RPM, rate, rate_mesh};
pub use material::{BendingBasis, HARDEST_THROUGH, Metal, SOFTEST_CHARTED, SOFTEST_STEEL, required_hardness};
pub use member::{Member, each};
pub use mesh::{Cutter, Form, Impossible, Mesh};
pub use method::Method;
pub use overrides::{Factor, Overrides};
pub use pair::{Band, Duty, Finish, Limits, Loading, Mounting, Pair, ServiceLife, ToothSystem};
pub use pitch::Pitch;
