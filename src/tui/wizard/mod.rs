//! An open design: its pages, the field in focus, and its commands.

pub mod backlash;
pub mod commands;
mod consequences;
pub mod editing;
mod entry;
mod evaluated;
mod exported;
mod item;
mod keep;
mod kinds;
pub mod lone_gear;
mod menu;
mod meshes;
mod page;
pub mod pins;
mod saving;
mod staging;
mod state;
mod steps;
mod walk;

pub use entry::Entry;
pub use evaluated::Evaluated;
pub use item::Item;
pub use page::NEXT_STEPS;
pub use saving::Saving;
pub use state::Wizard;
