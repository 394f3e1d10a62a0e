//! Teeth with no load: their sizes, their mesh and their outlines. Pure functions on numbers, with no text and no I/O.

pub mod contact;
pub mod fillet;
mod flank;
pub mod inspection;
pub mod involute;
mod member;
mod mesh;
pub mod outline;
mod pitch;
#[cfg(test)]
mod tests;
mod tooth;

pub use contact::Contact;
pub use member::{Member, each};
pub use mesh::{Form, Impossible, Mesh};
pub use pitch::Pitch;
pub use tooth::{BasicRack, Tooth};
