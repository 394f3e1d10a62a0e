//! A session records what the suggestions came to, so that a later version shows the gears that were saved.

use super::{Solved, solve};
use crate::design::file::{self, Loaded};
use crate::design::{Design, Field, Value};

/// Holds the recorded suggestions, if this version would suggest otherwise.
pub fn read(bytes: &[u8]) -> Result<Loaded, String> {
    let mut loaded = file::read(bytes)?;
    let (design, suggested) = (&mut loaded.design, &loaded.suggested);
    let fresh = (!suggested.is_empty()).then(|| solve(design).ok()).flatten();
    let agrees = |(&field, value): (&Field, &Value)| design.effective(field, fresh.as_ref()).as_ref() == Some(value);
    if !suggested.iter().all(agrees) {
        design.hold(suggested.clone());
    }
    Ok(loaded)
}

pub fn write(design: &Design, solved: Option<&Solved>) -> String {
    file::write_session(design, &solved.map_or(Vec::new(), |solved| design.suggestions(solved)))
}
