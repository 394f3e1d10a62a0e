//! One check, in words.

use crate::design::Field;
use crate::geometry::Status;
use crate::geometry::planetary::SetMesh;
use crate::rating::checks::Check;

#[derive(Clone)]
pub struct Finding {
    pub id: String,
    pub status: Status,
    pub message: String,
    /// The message without its way out.
    pub fact: String,
    /// The check of a pair that it is of, if any.
    pub check: Option<Check>,
    /// What it is about, in a few words.
    pub brief: String,
    /// The input that most directly changes it.
    pub field: Field,
    /// In a train, from 0, the stage that it is about.
    pub stage: Option<usize>,
    /// In a planetary set, the mesh that it is about, if only one.
    pub mesh: Option<SetMesh>,
}

impl Finding {
    /// The id of the warning that a design has no load.
    pub const NOT_RATED: &str = "not_rated";

    pub(in crate::worksheet) fn warning(
        id: &str,
        brief: &str,
        field: Field,
        message: impl Into<String>,
    ) -> Self {
        let message: String = message.into();
        Self {
            id: id.into(),
            status: Status::Warn,
            fact: message.clone(),
            check: None,
            message,
            brief: brief.into(),
            field,
            stage: None,
            mesh: None,
        }
    }
}

/// A check's outcome, before it is known whether the way out is needed.
pub struct Description {
    /// What was found.
    pub fact: String,
    /// What to do about it. It may be empty.
    pub way_out: String,
    /// The input to go to.
    pub field: Field,
}

impl Description {
    pub fn new(fact: impl Into<String>, way_out: impl Into<String>, field: Field) -> Self {
        Self {
            fact: fact.into(),
            way_out: way_out.into(),
            field,
        }
    }

    /// A check that passes needs no way out.
    pub fn message(self, status: Status) -> String {
        if status == Status::Pass || self.way_out.is_empty() {
            return self.fact;
        }
        format!("{} {}", self.fact, self.way_out)
    }
}
