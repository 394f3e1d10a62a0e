//! The design file.

mod keys;
mod read;
mod write;

pub use keys::LARGEST_FILE;
pub use read::{Loaded, read};
pub use write::{entries, is_prose, same_but_for_place, with_place, write, write_session};
