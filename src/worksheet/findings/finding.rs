//! One check, in words.

use crate::design::Field;
use crate::geometry::Status;

#[derive(Clone)]
pub struct Finding {
    pub id: String,
    pub status: Status,
    pub message: String,
    /// What it is about, in a few words.
    pub brief: String,
    /// The input that most directly changes it.
    pub field: Field,
    /// In a train, from 0, the stage that it is about.
    pub stage: Option<usize>,
}

impl Finding {
    pub(super) fn warning(id: &str, brief: &str, field: Field, message: String) -> Self {
        Self {
            id: id.into(),
            status: Status::Warn,
            message,
            brief: brief.into(),
            field,
            stage: None,
        }
    }
}

/// What was found, the way out, and the input to go to.
pub type Said = (String, String, Field);
