//! The tables that may take longer to make than a key should.

use crate::design::{Change, Field};

#[derive(Clone)]
pub enum Task {
    Search(SearchTerms),
    /// `fixing` sets new centres, if any.
    Fits {
        fixing: Vec<Change>,
    },
    Remedies,
    Picker(Field),
}

#[derive(Clone, Default)]
pub struct SearchTerms {
    /// The whole frontier, in place of the practical designs.
    pub is_frontier: bool,
    /// Whether the design's own sizes and materials are given up.
    pub is_freed: bool,
    /// Changes to make first.
    pub given: Vec<Change>,
}
