//! The library's one error.

use crate::design::file::FileError;
use crate::design::{Design, Problem};
use std::fmt;

/// Why a design cannot be read, changed, rated or searched.
///
/// It displays as the commands would say it. The wording may change from one version to the next.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Error {
    field: Option<String>,
    message: String,
}

impl Error {
    /// The key that is at fault, such as `duty.power`. `None` if the fault is the whole text's.
    pub fn field(&self) -> Option<&str> {
        self.field.as_deref()
    }

    pub(super) fn of_file(error: FileError) -> Self {
        Self {
            message: error.to_string(),
            field: error.key,
        }
    }

    pub(super) fn of_problem(problem: &Problem, design: &Design) -> Self {
        Self {
            field: Some(design.key_of(problem.field)),
            message: design.complaint(problem),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
