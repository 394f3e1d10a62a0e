//! Making a table on a thread of its own.

use super::dialogs::Purpose;
use super::task::{SearchTerms, Task};
use crate::design::{Change, Design, Field, MemberField, Problem};
use crate::sizing::train::Train;
use crate::sizing::{self, Found, Goal, Merit, Progress};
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
        // `in_hand` keeps to the teeth that the train has planned for a stage, and `open` leaves them to be found.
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
            Task::Search(terms) => search(&open, &in_hand, terms, progress)
                .map_err(|problem| format!("Cannot search: {}.", problem.message)),
            Task::Fits { fixing } => {
                let design = open.with(&fixing);
                let mut listing = if design.is_planetary() {
                    listings::sets(&design)
                } else {
                    listings::fits(&design, progress)
                        .map_err(|problem| format!("Cannot fit: {}.", problem.message))?
                };
                for offer in &mut listing.rows {
                    offer.changes.extend(fixing.clone());
                }
                Ok(Made::Table(listing, Purpose::Adopt { given: fixing }))
            }
            Task::Remedies => {
                let answer = Answer::of(&self.design).map_err(|problem| problem.message)?;
                Ok(Made::Table(
                    listings::improvements(&answer, progress),
                    Purpose::Adopt { given: Vec::new() },
                ))
            }
            Task::Picker(Field::OfSet(_, MemberField::Teeth)) => {
                // There is no longer table to ask for. The note says how to find the rest.
                Ok(Made::Picker(Listing {
                    unlisted: 0,
                    ..listings::sets(&open)
                }))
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
    terms: SearchTerms,
    progress: &Progress,
) -> Result<Made, Problem> {
    let mut before = Vec::new();
    if terms.is_freed {
        before = sizing::freeing(design);
    }
    before.extend_from_slice(&terms.given);
    let search = Search {
        design: design.with(&before),
        before,
        in_hand,
        is_frontier: terms.is_frontier,
        progress,
    };
    let (listing, designs) = if search.design.is_train() || search.design.is_planetary() {
        (search.trains()?, Vec::new())
    } else {
        search.pairs()?
    };
    let designs = designs.into();
    Ok(Made::Table(listing, Purpose::Search { designs, terms }))
}

struct Search<'a> {
    /// With the changes `before` made.
    design: Design,
    /// What every row changes, besides what the search finds.
    before: Vec<Change>,
    /// The design that the practical ones are shown beside.
    in_hand: &'a Design,
    /// Whether it is for all the best designs, and not only the practical ones.
    is_frontier: bool,
    progress: &'a Progress,
}

impl Search<'_> {
    /// Trains, and planetary sets.
    fn trains(&self) -> Result<Listing, Problem> {
        let goal = self.is_frontier.then_some(Goal::Centers);
        let is_practical = !self.is_frontier;
        let (_, listing) = listings::searched_trains(
            &self.design,
            &self.before,
            goal,
            is_practical,
            self.progress,
        )?;
        if is_practical {
            return Ok(listings::with_train_in_hand(listing, self.in_hand));
        }
        Ok(listing)
    }

    fn pairs(&self) -> Result<(Listing, Vec<Found>), Problem> {
        let design = &self.design;
        // On fixed centres every design is as small as every other.
        let goal = if design.is_chosen(Field::Centers) {
            Goal::Mass
        } else {
            Goal::Centers
        };
        if self.is_frontier {
            let outcome = sizing::search(design, goal, self.progress)?;
            let listing = listings::searched(design, &self.before, &outcome);
            return Ok((listing, outcome.designs));
        }
        let mut outcome = sizing::practical_search(design, goal, self.progress)?;
        // The one that is cheapest to make is the one that Enter should take.
        outcome
            .designs
            .sort_by_key(|found| !found.merits.contains(&Merit::Unhardened));
        let listing = listings::practical(design, &self.before, &outcome, Some(self.in_hand));
        Ok((listing, outcome.designs))
    }
}
