//! Changes to try on a design.

use super::{Fit, Solved, solve};
use crate::design::{Change, Design, Field, Value};
use crate::geometry::Member;
use crate::units::Dim;

/// The changes that adopt these teeth.
pub fn adopting(design: &Design, fit: &Fit) -> Vec<Change> {
    let mut changes = vec![(Field::Pitch, Some(Value::pitch(fit.pitch)))];
    changes.extend(
        fit.helix
            .map(|helix| (Field::Helix, Some(Value::number(Dim::Angle, helix)))),
    );
    changes.extend(
        design
            .shortens_tips()
            .then_some((Field::ShortenTips, Some(Value::Flag(true)))),
    );
    for member in Member::BOTH
        .into_iter()
        .filter(|&member| design.uses(Field::Teeth(member)))
    {
        changes.push((
            Field::Teeth(member),
            Some(Value::number(Dim::Count, fit.teeth[member].into())),
        ));
        if fit.shift[member] != 0.0 {
            changes.push((
                Field::Shift(member),
                Some(Value::number(Dim::Plain, fit.shift[member])),
            ));
        }
    }
    changes
}

/// A change to a design, and how the design then comes out.
pub struct Trial {
    pub changes: Vec<Change>,
    pub solved: Solved,
}

impl Trial {
    pub fn of(design: &Design, changes: Vec<Change>) -> Option<Self> {
        Some(Self {
            solved: solve(&design.with(&changes)).ok()?,
            changes,
        })
    }
}
