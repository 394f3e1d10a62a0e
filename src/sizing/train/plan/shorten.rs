//! Makes a train fit its greatest length, by giving its stages finer teeth than they would have as pairs.
//!
//! Finer teeth take a harder steel or a wider face, so the pitches give way a step at a time, and stop as soon as it fits.
//! A limit too tight for that is left to the search, which is slower.

use super::slot::chosen_teeth;
use super::stages::{self, FacePlan, StagePlan};
use crate::design::fields::ranges::MOST_STAGES;
use crate::design::{Design, Field, Value};
use crate::geometry::{Member, Pitch, Status};
use crate::sizing::train::Train;
use crate::sizing::train::checks::TrainCheck;
use crate::sizing::train::search::search_from;
use crate::sizing::{Draft, Progress};
use crate::units::Dim;

/// For each stage from the input on, by how many usual pitches its teeth are made finer.
#[derive(Clone, Copy, Default)]
pub struct Refinement([usize; MOST_STAGES]);

impl Refinement {
    /// Where there are not so many finer pitches, it is the finest.
    pub fn pitch(self, stage: usize, alone: Pitch) -> Pitch {
        let mut finer: Vec<Pitch> = Pitch::usual(alone.system())
            .filter(|pitch| pitch.module() < alone.module())
            .collect();
        finer.reverse();
        finer
            .into_iter()
            .take(self.0[stage])
            .next_back()
            .unwrap_or(alone)
    }

    fn finer_in(mut self, stage: usize) -> Self {
        self.0[stage] += 1;
        self
    }
}

pub fn is_too_long(train: &Train) -> bool {
    TrainCheck::GreatestLength.status(train) == Some(Status::Fail)
}

/// A train that passes, if there is one among those that `build` makes. Each round refines the one stage that shortens the
/// train most, and leaves every stage strong enough.
pub fn until_it_fits(build: impl Fn(Refinement) -> Option<Train>) -> Option<Train> {
    let mut refinement = Refinement::default();
    let mut train = build(refinement)?;
    while !train.passes() {
        let from = refinement;
        let mut has_shortened = false;
        for stage in 0..train.stages.len() {
            let Some(finer) = build(from.finer_in(stage)) else {
                continue;
            };
            if finer.passes() {
                return Some(finer);
            }
            if is_strong_enough(&finer) && finer.overall().length < train.overall().length {
                refinement = from.finer_in(stage);
                train = finer;
                has_shortened = true;
            }
        }
        if !has_shortened {
            return None;
        }
    }
    Some(train)
}

/// The first train that the search finds, in the plainest treatment, with its sizes as suggestions.
pub fn by_search(too_long: &Train, drafts: &[Draft]) -> Option<Train> {
    let design = &too_long.design;
    // The search of three stages takes too long to repeat for every row of a picker.
    if design.stage_count() > 2 {
        return None;
    }
    let (_, found) = search_from(&in_first_grade(too_long), false, &Progress::default()).ok()?;
    for best in found {
        let adopted = design.with(&best.changes);
        let mut plans = Vec::new();
        for stage in 0..design.stage_count() {
            let sized = Draft::of(&adopted.stage(stage)).ok()?;
            plans.push(StagePlan {
                teeth: chosen_teeth(&sized)?,
                pitch: sized.pitch,
                centers_in_inches: sized.centers_in,
                face: sized.face.map_or(FacePlan::Open, FacePlan::Inches),
            });
        }
        if let Ok(train) = stages::build(design, drafts, &plans)
            && train.passes()
        {
            return Some(train);
        }
    }
    None
}

/// A suggestion keeps to grade 1 steel unless another is chosen, where a search tries every grade.
fn in_first_grade(train: &Train) -> Train {
    let mut train = train.clone();
    for stage in &mut train.stages {
        let has_own = Design::free_material(Member::Pinion)
            .into_iter()
            .any(|(field, _)| stage.design.is_chosen(field));
        if !has_own {
            let first = Value::number(Dim::Count, 1.0);
            stage
                .design
                .change(Field::Grade(Member::Pinion), Some(first));
        }
    }
    train
}

/// Other faults, such as a gear that is near the next shaft, may go when the other stages shrink too.
fn is_strong_enough(train: &Train) -> bool {
    let mut failures = train
        .stages
        .iter()
        .flat_map(|stage| stage.governing().failures());
    !failures.any(|check| check.is_of_strength())
}
