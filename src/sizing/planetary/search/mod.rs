//! The smallest ring and the lightest set, in each kind of heat treatment.
//!
//! `walk` goes through the teeth of the `space`, and tries each in the strongest `steels`. A size is rated only if it would
//! beat the `leaders`, and then by a quick `screen` of its two meshes. What gets through that is adopted and solved as any
//! design is, so that nothing is listed which does not pass.

mod leaders;
mod screen;
mod space;
mod steels;
#[cfg(test)]
mod tests;
mod walk;

pub use leaders::{FoundSet, SetSize};
pub use walk::search;
