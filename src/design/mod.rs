//! What the user chose, and its file.

mod asking;
mod choices;
mod exclusions;
pub mod fields;
pub mod file;
mod from_train;
mod held;
mod implications;
pub mod job;
mod layers;
mod lookup;
mod method_help;
pub mod not_read;
mod planetary;
mod plastics;
mod problem;
mod stages;
pub mod table;
#[cfg(test)]
mod tests;
pub mod values;

pub use exclusions::{BORE_SHAPES, is_foreign};
pub use fields::{Field, Kind, MemberField, Tier, Topic, suffix, symbol};
pub use layers::{Change, Design};
pub use problem::Problem;
pub use stages::in_stage;
pub use values::{NOT_COVERED, OutputSpeed, Value, names_a_peak, pitch_label, read_word, schedule};

pub use exclusions::OF_A_PINION;
