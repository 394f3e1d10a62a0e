//! A session records what the suggestions came to, so that a later version shows the gears that were saved.

use super::train::{Stage, Train};
use super::{Solved, solve};
use crate::design::file::{self, Loaded};
use crate::design::{Design, Field, Value};
use std::collections::BTreeMap;

fn still_suggests(
    design: &Design,
    solved: Option<&Solved>,
    recorded: &BTreeMap<Field, Value>,
) -> bool {
    recorded
        .iter()
        .all(|(&field, value)| design.effective(field, solved).as_ref() == Some(value))
}

pub fn read(bytes: &[u8]) -> Result<Loaded, String> {
    let mut loaded = file::read(bytes)?;
    hold_recorded(&mut loaded);
    Ok(loaded)
}

/// Holds the recorded suggestions, if this version would suggest otherwise.
pub fn hold_recorded(loaded: &mut Loaded) {
    let (design, suggested) = (&mut loaded.design, &loaded.suggested);
    match suggested.as_slice() {
        all if all.iter().all(BTreeMap::is_empty) => {}
        [of_pair] if still_suggests(design, solve(design).ok().as_ref(), of_pair) => {}
        [of_pair] => design.hold(of_pair.clone()),
        of_stages => {
            let agrees = |(stage, recorded): (&Stage, _)| {
                still_suggests(&stage.design, Some(&stage.solved), recorded)
            };
            if !Train::solve(design)
                .is_ok_and(|train| train.stages.iter().zip(of_stages).all(agrees))
            {
                of_stages
                    .iter()
                    .enumerate()
                    .for_each(|(stage, recorded)| design.hold_in_stage(stage, recorded.clone()));
            }
        }
    }
}

/// `stages` are what the design comes to: one for a pair, and none if it cannot be solved.
pub fn write<'a>(
    design: &Design,
    stages: impl IntoIterator<Item = (&'a Design, &'a Solved)>,
) -> String {
    let suggestions: Vec<_> = stages
        .into_iter()
        .map(|(stage, solved)| stage.suggestions(solved))
        .collect();
    file::write_session(design, &suggestions)
}

/// The same, for a design that has yet to be solved.
pub fn solve_and_write(design: &Design) -> String {
    match design.is_train() {
        true => write(
            design,
            Train::solve(design)
                .iter()
                .flat_map(|train| &train.stages)
                .map(|stage| (&stage.design, &stage.solved)),
        ),
        false => write(design, solve(design).iter().map(|solved| (design, solved))),
    }
}
