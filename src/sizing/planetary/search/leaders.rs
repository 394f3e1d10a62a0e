//! The best sets so far.

use crate::design::Change;
use crate::sizing::Goal;
use crate::sizing::planetary::Set;

/// A size must be under this share of another to be less, so that rounding decides nothing.
const CLEARLY_LESS: f64 = 1.0 - 1e-9;

#[derive(Clone, Copy, Debug)]
pub struct SetSize {
    /// Across the ring, in inches.
    pub outside: f64,
    /// In lb.
    pub mass: f64,
}

impl SetSize {
    /// Of two that are as small, the lighter is the better.
    pub fn beats(self, other: Self, goal: Goal) -> bool {
        let is_lighter = self.mass < CLEARLY_LESS * other.mass;
        match goal {
            Goal::Mass => is_lighter,
            Goal::Centers if self.outside < CLEARLY_LESS * other.outside => true,
            Goal::Centers => is_lighter && CLEARLY_LESS * self.outside <= other.outside,
        }
    }
}

/// A set that passes.
#[derive(Clone)]
pub struct FoundSet {
    /// What chooses its teeth and its size.
    pub sizing: Vec<Change>,
    /// What chooses its steels, where they are open.
    pub steels: Vec<Change>,
    pub set: Set,
    pub size: SetSize,
    /// Of the gear that takes most heat treatment.
    pub treatment_rank: u8,
}

impl FoundSet {
    pub fn changes(&self) -> Vec<Change> {
        [&self.sizing[..], &self.steels].concat()
    }

    fn is_no_worse_than(&self, other: &Self, goal: Goal) -> bool {
        self.treatment_rank <= other.treatment_rank && !other.size.beats(self.size, goal)
    }
}

/// For each goal, the sets that no other matches with as little heat treatment.
#[derive(Default)]
pub struct Leaders {
    smallest: Vec<FoundSet>,
    lightest: Vec<FoundSet>,
}

impl Leaders {
    pub fn is_empty(&self) -> bool {
        self.smallest.is_empty()
    }

    /// In lb: what a set that is so many inches across must be under to lead in anything, with this treatment.
    pub fn mass_to_beat(&self, outside: f64, treatment_rank: u8) -> f64 {
        let is_rival = |leader: &&FoundSet| leader.treatment_rank <= treatment_rank;
        let mut to_be_lightest = f64::INFINITY;
        for leader in self.lightest.iter().filter(is_rival) {
            to_be_lightest = to_be_lightest.min(leader.size.mass);
        }
        let mut to_be_smallest = f64::INFINITY;
        for leader in self.smallest.iter().filter(is_rival) {
            if leader.size.outside < CLEARLY_LESS * outside {
                to_be_smallest = 0.0;
            } else if CLEARLY_LESS * leader.size.outside <= outside {
                to_be_smallest = to_be_smallest.min(leader.size.mass);
            }
        }
        CLEARLY_LESS * to_be_lightest.max(to_be_smallest)
    }

    pub fn admit(&mut self, new: &FoundSet) {
        for (goal, leaders) in [
            (Goal::Centers, &mut self.smallest),
            (Goal::Mass, &mut self.lightest),
        ] {
            if leaders.iter().all(|old| !old.is_no_worse_than(new, goal)) {
                leaders.retain(|old| !new.is_no_worse_than(old, goal));
                leaders.push(new.clone());
            }
        }
    }

    /// Each once, from the plainest treatment, and in it the smallest first.
    pub fn into_sets(self) -> Vec<FoundSet> {
        let mut sets = self.smallest;
        for lightest in self.lightest {
            if sets.iter().all(|set| set.changes() != lightest.changes()) {
                sets.push(lightest);
            }
        }
        sets.sort_by_key(|set| set.treatment_rank);
        sets
    }
}
