//! What each row of a picker would do to the design.
//!
//! The suggestions would follow each row and bring nearly every one to a bare pass. So the rows are rated with the
//! suggestions held as they are, which makes them comparable.

use super::stage_cells::nearest_limit;
use super::{Column, Listing};
use crate::design::{Change, Design, Field};
use crate::geometry::{Member, Status};
use crate::sizing::{Progress, Rated, Solved, Stage, THIN, hurry};
use crate::units::text;
use crate::worksheet::findings::names::{brief, brief_of_set};

/// A design in which the suggestions that would hide one field's effect are made choices.
pub struct Held {
    pub design: Design,
    /// Whether any suggestion was held, and the design has a rating for that to matter to.
    pub affects_rating: bool,
}

pub fn held(design: &Design, field: Field) -> Held {
    let unheld = || Held {
        design: design.clone(),
        affects_rating: false,
    };
    // Each of these calls for other gears altogether.
    if matches!(field, Field::Planetary | Field::Fixed | Field::SetInput) {
        return unheld();
    }
    let Ok(stage) = Stage::solve(design) else {
        return unheld();
    };
    let is_of_material = matches!(as_of_pair(field), Field::Material(_));
    let stays = |(other, _): &Change| match as_of_pair(*other) {
        _ if *other == field => false,
        Field::Planets | Field::Fixed | Field::SetInput => field != Field::Pitch,
        Field::Material(_) => true,
        Field::Pitch | Field::Teeth(_) | Field::Shift(_) | Field::ShortenTips | Field::Face => {
            field != Field::Pitch
        }
        // A chosen class takes the place of the whole suggested workmanship, crowning and all.
        Field::Quality | Field::Crowned => {
            design.method().customs().workmanships.is_some()
                && !matches!(field, Field::Pitch | Field::Quality)
                && !is_of_material
        }
        _ => false,
    };
    let fixing: Vec<Change> = stage
        .suggestions()
        .into_iter()
        .map(|(field, value)| (field, Some(value)))
        .filter(stays)
        .collect();
    Held {
        design: design.with(&fixing),
        affects_rating: !fixing.is_empty() && stage.rated().is_some(),
    }
}

/// A gear of a set is held as a pinion would be.
fn as_of_pair(field: Field) -> Field {
    match field {
        Field::OfSet(_, of_member) => of_member.of(Member::Pinion),
        _ => field,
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
pub fn add_safety(listing: &mut Listing, outcomes: &[Option<Stage>]) {
    let is_any_rated = outcomes
        .iter()
        .flatten()
        .any(|stage| stage.rated().is_some());
    if is_any_rated {
        listing.columns.push(Column::numbers("Safety"));
        listing
            .columns
            .push(Column::words("Least in").dispensable(6));
    }
    for (row, stage) in listing.rows.iter_mut().zip(outcomes) {
        if is_any_rated {
            row.cells.extend(safety_cells(stage.as_ref()));
        }
        row.outlook = stage.as_ref().map(outlook_of_stage);
        if let Some(fault) = stage.as_ref().and_then(first_fault) {
            let failure = text::sentence(&format!("it fails on {fault}"));
            row.detail = format!("{failure} {}", row.detail);
        }
    }
}

/// The safety factor shows a want of strength, but any other failure needs words.
fn first_fault(stage: &Stage) -> Option<String> {
    if let Some(set) = stage.set()
        && let Some(&check) = set.failures().first()
    {
        return Some(brief_of_set(check).into());
    }
    let mut failures = stage.meshes().into_iter().flat_map(Solved::failures);
    failures.find(|check| !check.is_of_strength()).map(brief)
}

fn safety_cells(stage: Option<&Stage>) -> [String; 2] {
    match stage.and_then(|stage| nearest_limit(std::slice::from_ref(stage))) {
        Some(nearest) => [nearest.figure, nearest.name],
        None => ["-".into(), String::new()],
    }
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
        match Stage::solve(&design.with(&row.changes)) {
            Ok(stage) => row.moves_suggestions = stage.passes(),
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
