//! Single changes that mend a design, or that it can afford.

use super::pair_remedies::is_loose;
use super::stage_remedies::of_stage;
use super::train_remedies::of_train;
use super::{ListRow, Listing};
use crate::geometry::Status;
use crate::rating::checks::Check;
use crate::sizing::Progress;
use crate::worksheet::{Answer, Worksheet};

/// The remedies that a result volunteers: for a design that fails, or is larger than it needs to be.
pub fn called_for_remedies(answer: &Answer) -> Option<Listing> {
    // A ring's mesh is nearly always ample, so a stage is oversized only if all its meshes are.
    let has_excess = answer.stages().iter().any(|stage| {
        let meshes = stage.meshes();
        let has_play = stage.set().is_none() && is_loose(stage.governing());
        has_play || meshes.iter().all(|sheet| is_oversized(sheet))
    });
    if answer.passes() && !has_excess {
        return None;
    }
    Some(remedies(answer, &Progress::default()))
}

/// The remedies or savings, after any advice.
pub fn improvements(answer: &Answer, progress: &Progress) -> Listing {
    let mut listing = remedies(answer, progress);
    if let Some(advice) = answer.advice() {
        let cells = [format!("Advised: {}", advice.offer), String::new()];
        let row = ListRow {
            detail: advice.message,
            outlook: Some(Status::Pass),
            ..ListRow::new(cells, advice.changes)
        };
        listing.rows.insert(0, row);
        listing.title = "Advice and savings".into();
    }
    listing
}

fn remedies(answer: &Answer, progress: &Progress) -> Listing {
    match answer {
        Answer::Stage(stage) => of_stage(stage, progress),
        Answer::Train(train) => of_train(train, progress),
    }
}

fn is_oversized(sheet: &Worksheet) -> bool {
    sheet.rated().is_some_and(|rated| {
        Check::Oversized
            .status(&rated.drive, &rated.rating)
            .is_some()
    })
}
