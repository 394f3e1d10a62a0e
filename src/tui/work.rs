//! Making a table on a thread of its own.

use super::dialogs::Purpose;
use super::task::{Quest, Task};
use crate::design::{Design, Field, Problem};
use crate::sizing::train::Train;
use crate::sizing::{self, Goal, Merit, Progress};
use crate::worksheet::Answer;
use crate::worksheet::listings::{self, Extent, Listing};

#[derive(Clone)]
pub struct Work {
    pub design: Design,
    /// The stage of a train whose pages are open.
    pub stage: Option<usize>,
    pub task: Task,
}

pub enum Made {
    Table(Listing, Purpose),
    Picker(Listing),
}

/// Work that is under way.
pub struct Busy {
    pub work: Work,
    pub progress: Progress,
    /// Work that ends within a moment is never seen.
    pub is_shown: bool,
}

impl Busy {
    pub fn status(&self) -> String {
        let doing = match self.work.task {
            Task::Search(_) => "Searching",
            Task::Fits { .. } => "Fitting teeth",
            Task::Remedies => "Looking for remedies",
            Task::Picker(_) => "Rating each row",
        };
        format!("{doing}: {} tried. Esc stops.", self.progress.tried())
    }
}

impl Drop for Busy {
    fn drop(&mut self) {
        self.progress.stop();
    }
}

impl Work {
    pub fn run(self, progress: &Progress) -> Result<Made, String> {
        // Only a picker keeps to the teeth that the train has planned for a stage.
        let mut in_hand = self.design.clone();
        let mut open = self.design.clone();
        if let Some(stage) = self.stage {
            let train = Train::solve(&self.design).map_err(|problem| {
                format!("First the design must be whole: {}.", problem.message)
            })?;
            in_hand = train.stage_design(stage);
            open = train.open_stage(stage);
        }
        match self.task {
            Task::Search(quest) => search(&open, &in_hand, quest, progress)
                .map_err(|problem| format!("Cannot search: {}.", problem.message)),
            Task::Fits { fixing } => {
                let mut listing = listings::fits(&open.with(&fixing), progress)
                    .map_err(|problem| format!("Cannot fit: {}.", problem.message))?;
                listing
                    .rows
                    .iter_mut()
                    .for_each(|offer| offer.changes.extend(fixing.clone()));
                Ok(Made::Table(listing, Purpose::Adopt { given: fixing }))
            }
            Task::Remedies => {
                let answer = Answer::of(&self.design).map_err(|problem| problem.message)?;
                Ok(Made::Table(
                    listings::improvements(&answer, progress),
                    Purpose::Adopt { given: Vec::new() },
                ))
            }
            Task::Picker(field) => Ok(Made::Picker(
                listings::picker(&in_hand, field, Extent::Whole, progress).unwrap_or_default(),
            )),
        }
    }
}

fn search(
    design: &Design,
    in_hand: &Design,
    quest: Quest,
    progress: &Progress,
) -> Result<Made, Problem> {
    let before = [
        if quest.is_freed {
            sizing::freeing(design)
        } else {
            Vec::new()
        },
        quest.given.clone(),
    ]
    .concat();
    let design = design.with(&before);
    if design.is_train() {
        let (_, mut listing) = listings::searched_trains(
            &design,
            &before,
            quest.is_frontier.then_some(Goal::Centers),
            !quest.is_frontier,
            progress,
        )?;
        if !quest.is_frontier {
            listing = listings::with_train_in_hand(listing, in_hand);
        }
        return Ok(Made::Table(
            listing,
            Purpose::Search {
                designs: [].into(),
                quest,
            },
        ));
    }
    // On fixed centres every design is as small as every other.
    let goal = if design.is_chosen(Field::Centers) {
        Goal::Mass
    } else {
        Goal::Centers
    };
    let (listing, outcome) = if quest.is_frontier {
        let outcome = sizing::search(&design, goal, progress)?;
        (listings::searched(&design, &before, &outcome), outcome)
    } else {
        let mut outcome = sizing::practical_search(&design, goal, progress)?;
        // The one that is cheapest to make is the one that Enter should take.
        outcome
            .designs
            .sort_by_key(|found| !found.merits.contains(&Merit::Unhardened));
        (
            listings::practical(&design, &before, &outcome, Some(in_hand)),
            outcome,
        )
    };
    Ok(Made::Table(
        listing,
        Purpose::Search {
            designs: outcome.designs.into(),
            quest,
        },
    ))
}
