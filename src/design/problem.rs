//! What is wrong with a design as it is given.

use super::Field;

/// Why a design cannot be rated.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub field: Field,
    pub message: String,
    /// The field is needed and has not been given yet.
    pub is_missing: bool,
}

impl Problem {
    /// `what` is a thing to give, as "the input speed".
    pub fn missing(field: Field, what: &str) -> Self {
        Self { field, message: format!("give {what}"), is_missing: true }
    }

    pub fn at(field: Field, message: impl Into<String>) -> Self {
        Self { field, message: message.into(), is_missing: false }
    }
}
