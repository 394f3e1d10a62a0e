//! Makes suggested gears the user's own, so that a change of load rates them and does not redesign them.

use super::Solved;
use crate::design::{Change, Design, Field};

/// Whether a maker would need it. The duty, the life and the mounting are not the gears'.
pub(super) fn is_of_the_gears(field: Field) -> bool {
    matches!(
        field,
        Field::Pitch
            | Field::Teeth(_)
            | Field::Shift(_)
            | Field::ShortenTips
            | Field::Face
            | Field::Quality
            | Field::Crowned
            | Field::Material(_)
    )
}

/// The changes that choose whatever is suggested of one gear, a pair or a stage.
pub fn keeping_gears(design: &Design, solved: &Solved) -> Vec<Change> {
    let mut changes = design.fixing_suggestions(solved);
    changes.retain(|(field, _)| is_of_the_gears(*field));
    // A train may have shifted this stage's teeth to reach another's centres.
    if !design.is_chosen(Field::Centers)
        && let Some(planned) = design.get(Field::Centers)
    {
        changes.push((Field::Centers, Some(planned.clone())));
    }
    changes
}
