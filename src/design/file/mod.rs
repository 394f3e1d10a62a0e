//! The design file.

mod assignment;
mod error;
mod keys;
mod read;
mod shape;
mod target;
mod write;

pub use assignment::assignment;
pub use error::FileError;
pub use keys::LARGEST_FILE;
pub use read::{Loaded, read};
pub use write::{entries, is_prose, same_but_for_place, with_place, write, write_session};
