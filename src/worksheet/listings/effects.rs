//! What each row of a picker would do to the design.
//!
//! The suggestions would follow each row and bring nearly every one to a bare pass. So the rows are rated with the
//! suggestions held as they are, which makes them comparable.

use super::limits::Limit;
use super::{Column, Listing};
use crate::design::{Change, Design, Field};
use crate::geometry::Status;
use crate::sizing::{Progress, Rated, Solved, Stage, THIN, hurry, solve};
use crate::units::text;
use crate::worksheet::findings::names::brief;

/// A design in which the suggestions that would hide one field's effect are made choices.
pub struct Held {
    pub design: Design,
    /// Whether any suggestion was held, and the design has a rating for that to matter to.
    pub affects_rating: bool,
}

pub fn held(design: &Design, field: Field) -> Held {
    let Ok(solved) = solve(design) else {
        return Held {
            design: design.clone(),
            affects_rating: false,
        };
    };
    let stays = |(other, _): &Change| match other {
        _ if *other == field => false,
        Field::Material(_) => true,
        Field::Pitch | Field::Teeth(_) | Field::Shift(_) | Field::ShortenTips | Field::Face => {
            field != Field::Pitch
        }
        // A chosen class takes the place of the whole suggested workmanship, crowning and all.
        Field::Quality | Field::Crowned => {
            design.method().customs().workmanships.is_some()
                && !matches!(field, Field::Pitch | Field::Quality | Field::Material(_))
        }
        _ => false,
    };
    let fixing: Vec<Change> = design
        .fixing_suggestions(&solved)
        .into_iter()
        .filter(stays)
        .collect();
    Held {
        design: design.with(&fixing),
        affects_rating: !fixing.is_empty() && solved.rated().is_some(),
    }
}

/// Beside a row that fails as the gears stand, but passes once the suggestions have followed it.
pub const RESIZED_MARK: &str = "↻";

/// What a table says when something is held, with the meaning of the mark if a row has it.
pub fn note_on_holding(listing: &Listing, field: Field) -> String {
    let (held, recovery) = match field {
        Field::Pitch => ("steel", "passes in a stronger one."),
        _ => ("gears", "passes once they are resized."),
    };
    let is_marked = listing.rows.iter().any(|row| row.moves_suggestions);
    if !is_marked {
        return format!("The figures are for the present {held}.");
    }
    format!("The figures are for the present {held}. {RESIZED_MARK} {recovery}")
}

/// A pass is only a warning if its margin is thin, or if the pitting could not be rated.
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

/// A train fares as its worst stage does, unless it fails as a whole.
pub fn outlook_of_stages<'a>(passes: bool, stages: impl Iterator<Item = &'a Solved>) -> Status {
    stages
        .map(outlook_of)
        .fold(Status::must(passes), Status::max)
}

pub fn outlook_of_stage(stage: &Stage) -> Status {
    outlook_of_stages(stage.passes(), stage.meshes().into_iter())
}

/// Adds the lowest safety factor that each row leaves, and what it is of. `outcomes` has how each row comes out.
pub fn add_safety(listing: &mut Listing, outcomes: &[Option<Solved>]) {
    let is_any_rated = outcomes
        .iter()
        .flatten()
        .any(|solved| solved.rated().is_some());
    if is_any_rated {
        listing.columns.push(Column::numbers("Safety"));
        listing
            .columns
            .push(Column::words("Least in").dispensable(6));
    }
    for (row, solved) in listing.rows.iter_mut().zip(outcomes) {
        if is_any_rated {
            row.cells
                .extend(safety_cells(solved.as_ref().and_then(Solved::rated)));
        }
        row.outlook = solved.as_ref().map(outlook_of);
        // The safety factor shows a want of strength, but any other failure needs words.
        if let Some(solved) = solved
            && row.outlook == Some(Status::Fail)
            && let Some(fault) = solved
                .failures()
                .into_iter()
                .find(|check| !check.is_of_strength())
        {
            let failure = text::sentence(&format!("it fails on {}", brief(fault)));
            row.detail = format!("{failure} {}", row.detail);
        }
    }
}

fn safety_cells(rated: Option<&Rated>) -> [String; 2] {
    let Some(Rated { drive, rating, .. }) = rated else {
        return ["-".into(), String::new()];
    };
    let nearest = Limit::nearest(drive, &rating.safety);
    [nearest.figure, nearest.name.into()]
}

/// Marks the failing rows that the suggestions would put right.
pub fn mark_recoveries(listing: &mut Listing, design: &Design, progress: &Progress) {
    for row in &mut listing.rows {
        if row.outlook != Some(Status::Fail) {
            continue;
        }
        if !progress.advance(1) {
            break;
        }
        match solve(&design.with(&row.changes)) {
            Ok(solved) => row.moves_suggestions = solved.passes(),
            // Either mark might be wrong, so it has none until there has been time to solve it.
            Err(_) if hurry::has_skipped() => row.outlook = None,
            Err(_) => {}
        }
    }
}

#[test]
fn a_row_that_there_was_no_time_for_has_no_mark() {
    let row = super::ListRow {
        outlook: Some(Status::Fail),
        ..Default::default()
    };
    let mut listing = Listing::new("", [], [row]);
    let mark = || mark_recoveries(&mut listing, &Design::default(), &Progress::default());
    let now = std::time::Instant::now();
    hurry::until(Some(now), &Default::default(), || hurry::skipping(mark));
    assert_eq!(listing.rows[0].outlook, None);
}
