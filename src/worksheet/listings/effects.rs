//! What each row of a picker would do to the design.
//!
//! The suggestions would follow each row and bring nearly every one to a bare pass. So the rows are rated with the
//! suggestions held as they are, which makes them comparable.

use super::{Column, ListRow, Listing};
use crate::design::{Change, Design, Field};
use crate::geometry::Status;

use crate::sizing::{Progress, Rated, Solved, THIN, solve};
use crate::units::text;
use crate::worksheet::findings::names::brief;
use crate::worksheet::{factor_text, mode_name};

/// The design with the suggestions held that would hide this field's effect, and whether there are any.
pub fn held(design: &Design, field: Field) -> (Design, bool) {
    let Ok(solved) = solve(design) else {
        return (design.clone(), false);
    };
    let stays = |(other, _): &Change| match other {
        _ if *other == field => false,
        Field::Material(_) => true,
        Field::Pitch | Field::Teeth(_) | Field::Shift(_) | Field::ShortenTips | Field::Face => {
            field != Field::Pitch
        }
        _ => false,
    };
    let fixing: Vec<Change> = design
        .fixing_suggestions(&solved)
        .into_iter()
        .filter(stays)
        .collect();
    (
        design.with(&fixing),
        !fixing.is_empty() && solved.rated().is_some(),
    )
}

/// What a table says when something is held, with the meaning of the mark if a row has it.
pub fn note_on_holding(listing: &Listing, field: Field) -> String {
    let (held, recovery) = match field {
        Field::Pitch => ("steel", " ↑ passes in a stronger one."),
        _ => ("gears", " ↑ passes once they are resized."),
    };
    let is_marked = listing.rows.iter().any(|row| row.moves_suggestions);
    format!(
        "The figures are for the present {held}.{}",
        if is_marked { recovery } else { "" }
    )
}

pub fn outlook(rated: &Rated) -> Status {
    let is_whole = rated.rating.safety.rates_pitting()
        || rated.rating.stresses.contact.is_none()
        || rated.drive.load.duty.is_static();
    Status::graded(rated.passes(), rated.margin() >= THIN && is_whole)
}

pub fn outlook_of(solved: &Solved) -> Status {
    solved
        .rated()
        .map_or_else(|| Status::must(solved.passes()), outlook)
}

/// Adds the lowest safety factor that each row leaves, and what it is of. `outcome` is how a row comes out.
pub fn add_safety(listing: &mut Listing, mut outcome: impl FnMut(&ListRow) -> Option<Solved>) {
    let outcomes: Vec<Option<Solved>> = listing.rows.iter().map(&mut outcome).collect();
    let is_rated = outcomes
        .iter()
        .flatten()
        .any(|solved| solved.rated().is_some());
    if is_rated {
        listing.columns.extend([
            Column::numbers("Safety"),
            Column::words("Least in").dispensable(6),
        ]);
    }
    for (row, solved) in listing.rows.iter_mut().zip(outcomes) {
        row.outlook = solved.as_ref().map(outlook_of);
        let lowest =
            solved
                .as_ref()
                .and_then(Solved::rated)
                .map(|Rated { drive, rating, .. }| {
                    let (mode, _, factor) = rating.safety.governing();
                    [
                        factor_text(factor, drive.load.service_factor),
                        mode_name(mode).into(),
                    ]
                });
        row.cells.extend(
            lowest
                .or(is_rated.then(|| ["-".into(), String::new()]))
                .into_iter()
                .flatten(),
        );
        let failures = solved
            .filter(|_| row.outlook == Some(Status::Fail))
            .map_or(Vec::new(), |solved| solved.failures());
        if let Some(fault) = failures.into_iter().find(|check| !check.is_of_strength()) {
            row.detail = format!(
                "{} {}",
                text::sentence(&format!("it fails on {}", brief(fault))),
                row.detail
            );
        }
    }
}

/// Marks the failing rows that the suggestions would put right.
pub fn mark_recoveries(listing: &mut Listing, design: &Design, progress: &Progress) {
    for row in listing
        .rows
        .iter_mut()
        .filter(|row| row.outlook == Some(Status::Fail))
        .take_while(|_| progress.advance(1))
    {
        row.moves_suggestions =
            solve(&design.with(&row.changes)).is_ok_and(|solved| solved.passes());
    }
}
