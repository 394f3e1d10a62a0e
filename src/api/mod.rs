//! All that is public. It is promised for good, so it wraps the inner types and shows none of them.

mod design;
mod error;
mod rating;

pub use design::Design;
pub use error::Error;
pub use rating::Rating;
