//! The home screen.

pub mod commands;
mod state;

pub use state::{Choice, HomeScreen};
