//! A search of every size, and what is in the way when nothing passes.

use super::{front, practical};
use crate::design::{Change, Design, Field, Problem};
use crate::sizing::freeing::freeing_one;
use crate::sizing::{Found, Progress, fixed};
use crate::units::words;

/// The most designs that are listed for one kind of heat treatment.
const MOST_PER_TREATMENT: usize = 6;

words! {
    Goal { Centers = "center-distance", Mass = "mass" }
}

pub struct Outcome {
    /// The size of the space that was covered.
    pub candidates: u64,
    /// Best first.
    pub designs: Vec<Found>,
    /// Set when nothing passes.
    pub obstacle: Option<Obstacle>,
}

pub enum Obstacle {
    /// Freeing any one of these lets a design pass; each comes with the smallest design that it would.
    Choices(Vec<(Field, Found)>),
    /// No one choice is to blame, but freeing them all would do.
    SeveralChoices,
    /// Designs pass, but none of them is practical.
    Impractical,
    /// No tooth counts give the output speed.
    Ratio,
    /// The power is too much for any size that the speed allows.
    Duty,
}

pub fn search(design: &Design, goal: Goal, progress: &Progress) -> Result<Outcome, Problem> {
    let design = design.released();
    let (candidates, mut designs) = front::pareto(&design, progress)?;
    thin(&mut designs);
    order(&mut designs, goal);
    let obstacle = designs.is_empty().then(|| obstacle(&design, progress));
    Ok(Outcome {
        candidates,
        designs,
        obstacle,
    })
}

pub fn practical_search(
    design: &Design,
    goal: Goal,
    progress: &Progress,
) -> Result<Outcome, Problem> {
    let design = design.released();
    let (candidates, mut designs) = practical::survey(&design, progress)?;
    order(&mut designs, goal);
    let any_passes =
        || front::first_found(&design, progress).is_ok_and(|(_, found)| !found.is_empty());
    let obstacle = designs.is_empty().then(|| {
        if any_passes() {
            Obstacle::Impractical
        } else {
            obstacle(&design, progress)
        }
    });
    Ok(Outcome {
        candidates,
        designs,
        obstacle,
    })
}

fn order(designs: &mut [Found], goal: Goal) {
    designs.sort_by(|a, b| match goal {
        Goal::Centers => a
            .centers()
            .total_cmp(&b.centers())
            .then(a.mass().total_cmp(&b.mass())),
        Goal::Mass => a.mass().total_cmp(&b.mass()),
    });
}

/// Keeps each treatment's smallest and lightest design, and an even spread between them. `designs` rise in centres.
fn thin(designs: &mut Vec<Found>) {
    let ranks: Vec<u8> = designs.iter().map(Found::treatment_rank).collect();
    let count = |ranks: &[u8], treatment_rank: u8| {
        ranks
            .iter()
            .filter(|&&other| other == treatment_rank)
            .count()
    };
    let mut places = ranks.iter().enumerate().map(|(at, &treatment_rank)| {
        (
            count(&ranks[..at], treatment_rank),
            count(&ranks, treatment_rank),
        )
    });
    designs.retain(|_| {
        let (place, total) = places.next().unwrap_or_default();
        (0..MOST_PER_TREATMENT).any(|pick| pick * (total - 1) / (MOST_PER_TREATMENT - 1) == place)
    });
}

fn obstacle(design: &Design, progress: &Progress) -> Obstacle {
    let smallest = |changes: &[Change]| {
        front::pareto(&design.with(changes), progress)
            .ok()?
            .1
            .into_iter()
            .next()
    };
    let blames = |field: Field| Some((field, smallest(&freeing_one(design, field))?));
    let blamed: Vec<(Field, Found)> = fixed(design).into_iter().filter_map(blames).collect();
    if !blamed.is_empty() {
        return Obstacle::Choices(blamed);
    }
    let everything: Vec<Change> = fixed(design)
        .into_iter()
        .flat_map(|field| freeing_one(design, field))
        .collect();
    match front::first_found(&design.with(&everything), progress) {
        Ok((_, designs)) if !designs.is_empty() => Obstacle::SeveralChoices,
        Ok((0, _)) => Obstacle::Ratio,
        _ => Obstacle::Duty,
    }
}
