//! The best trains so far: one for each heat treatment and goal.

use super::size::Size;
use super::space::Space;
use crate::design::{Change, in_stage};
use crate::sizing::search::found::treatment_rank;
use crate::sizing::{Found, Goal};

/// Through-hardened, flame-hardened and carburized. Nitriding costs more and carries less.
pub const MOST_TREATMENTS: usize = 3;
pub const GOALS: [Goal; 2] = [Goal::Centers, Goal::Mass];

/// A train that a search ends with.
pub struct Best {
    pub goal: Goal,
    /// Of the hardest treatment that it may have.
    pub treatment_rank: u8,
    /// What makes the design into this train.
    pub changes: Vec<Change>,
}

/// One treatment, by its place among those that are sought, and what is to be least in it.
#[derive(Clone, Copy)]
pub struct Aim {
    pub treatment_index: usize,
    pub goal: Goal,
}

struct Leader {
    /// What another train must come under to take its place.
    size: Size,
    stages: Vec<Found>,
}

pub struct Leaders {
    /// Of the treatments that are sought, from the plainest.
    pub ranks: Vec<u8>,
    /// For each of those, and each goal.
    best: Vec<[Option<Leader>; GOALS.len()]>,
}

impl Leaders {
    /// Practical trains are sought in the plainest and the hardest treatment that the stages have, and others in each.
    pub fn new(spaces: &[Space], is_practical: bool) -> Self {
        let mut ranks: Vec<u8> = spaces
            .iter()
            .flat_map(|space| &space.sizer.kinds)
            .map(|steels| treatment_rank(&steels[0]))
            .collect();
        ranks.sort_unstable();
        ranks.dedup();
        ranks.truncate(MOST_TREATMENTS);
        if is_practical && let [plainest, _, hardest] = ranks[..] {
            ranks = vec![plainest, hardest];
        }
        let best = ranks.iter().map(|_| [None, None]).collect();
        Self { ranks, best }
    }

    pub fn is_empty(&self) -> bool {
        self.best.iter().flatten().all(Option::is_none)
    }

    /// Whether a train of this size would take the lead.
    pub fn would_lead(&self, aim: Aim, size: Size) -> bool {
        match &self.best[aim.treatment_index][aim.goal as usize] {
            Some(leader) => size.beats(leader.size, aim.goal),
            None => true,
        }
    }

    pub fn replace(&mut self, aim: Aim, size: Size, stages: Vec<Found>) {
        self.best[aim.treatment_index][aim.goal as usize] = Some(Leader { size, stages });
    }

    /// The present leaders are to give way only to trains under these shares of their centres and their mass.
    pub fn favour(&mut self, share_of_centers: f64, share_of_mass: f64) {
        for leader in self.best.iter_mut().flatten().flatten() {
            leader.size.centers_in *= share_of_centers;
            leader.size.mass *= share_of_mass;
        }
    }

    /// From the plainest treatment to the hardest.
    pub fn into_best(self, spaces: &[Space]) -> Vec<Best> {
        let mut all = Vec::new();
        for (treatment_rank, leaders) in self.ranks.into_iter().zip(self.best) {
            for (goal, leader) in GOALS.into_iter().zip(leaders) {
                let Some(leader) = leader else { continue };
                all.push(Best {
                    goal,
                    treatment_rank,
                    changes: leader.into_changes(spaces, treatment_rank),
                });
            }
        }
        all
    }
}

impl Leader {
    fn into_changes(self, spaces: &[Space], rank: u8) -> Vec<Change> {
        let mut changes = Vec::new();
        for (stage, mut found) in self.stages.into_iter().enumerate() {
            let space = &spaces[stage];
            take_weakest_steel(&mut found, space, rank);
            for change in found.changes(&space.design) {
                changes.push(in_stage(stage, change));
            }
        }
        changes
    }
}

/// A stage was sized in the strongest steel of its treatment, but a weaker one, or a plainer treatment, may do.
fn take_weakest_steel(found: &mut Found, space: &Space, rank: u8) {
    for steels in &space.sizer.kinds[..=space.steel_kind_for(rank)] {
        if let Some(steel) = space
            .sizer
            .weakest(&mut found.drive, &found.rating.shape, steels)
        {
            found.materials = steel;
            return;
        }
    }
}
