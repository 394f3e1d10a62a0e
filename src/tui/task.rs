//! The tables that may take longer to make than a key should.

use crate::design::{Change, Field};

#[derive(Clone)]
pub enum Task {
    /// Of the design as it would be with the changes `given`.
    Search {
        is_freed: bool,
        given: Vec<Change>,
    },
    /// `fixing` sets new centres, if any.
    Fits {
        fixing: Vec<Change>,
    },
    Remedies,
    Picker(Field),
}
