//! Teeth with no load: their sizes, their mesh and their outlines. Pure functions on numbers, with no text and no I/O.
//!
//! The module is the unit of a tooth's size, so lengths in modules hold for teeth of any size. A *rack* is a straight gear
//! that a pinion drives. The *basic rack* is something else: the straight-sided profile that defines a system of teeth,
//! and the shape of the cutter that generates them.

mod body;
mod bore;
pub mod checks;
pub mod contact;
mod counts;
pub mod fillet;
pub mod fits;
mod flank;
mod gears;
pub mod identify;
pub mod inspection;
pub mod involute;
mod member;
mod mesh;
pub mod offset;
pub mod outline;
mod overall;
mod pair;
mod pitch;
pub mod planetary;
mod play;
mod profile;
pub mod rack_pin;
pub mod ring;
mod ring_fillet;
mod single;
#[cfg(test)]
mod tests;
pub mod third_gear;
pub mod tolerances;
mod tooth;

pub use body::Body;
pub use bore::{Bore, Flats, Keyway};
pub use checks::{ShapeCheck, Status};
pub use contact::Contact;
pub use counts::Counts;
pub use gears::{Gears, Meshed};
pub use member::{GearType, Member, each};
pub use mesh::{Form, Impossible, Mesh};
pub use overall::{Footprint, Overall, StageSpan};
pub use pair::{Blank, Limits, Pair, ThirdGear, are_hunting, shorten_tips};
pub use pitch::{Pitch, PitchSystem};
pub use play::Play;
pub use profile::{Hand, Herringbone, Profile, Thinning, ToothSystem};
pub use ring_fillet::RingFillet;
pub use single::Single;
pub use third_gear::PlacedThirdGear;
pub use tooth::{BasicRack, Chordal, Tooth};
