//! Tooth counts for all the stages at once: near to the shares of the ratio that are aimed at, with small pinions.
//!
//! A choice of teeth costs the sum of what each slot's cost, and something for missing the whole ratio. The cheapest is found
//! by branch and bound. Each slot but the last offers its candidates from the cheapest up, and the last makes up the ratio.
//! No cost is negative, so a branch can be left as soon as it costs as much as the best whole choice so far.

use super::slot::{Candidate, Slot};
use crate::sizing::hurry;
use crate::sizing::train::ratios::{WholeRatio, gear_ratio};

/// With three stages, the most candidates that are tried for each of the first two.
const MOST_CANDIDATES: usize = 120;

// The weights are our judgement. A miss is meant to cost more than any choice of teeth.
const COST_PER_ERROR: f64 = 5.0;
const COST_OF_INEXACT_RATIO: f64 = 5.0;
const COST_OF_MISS: f64 = 50.0;
const COST_PER_ERROR_OF_MISS: f64 = 500.0;

pub struct Counts {
    /// Slot by slot.
    pub teeth: Vec<[u32; 2]>,
    pub cost: f64,
}

/// The cheapest counts. `None` if no teeth fit the slots.
///
/// With a `module_ratio`, the last slot's centres are the first's, and that is how many of its modules make one of the first's.
pub fn choose(slots: &[Slot], whole: WholeRatio, module_ratio: Option<f64>) -> Option<Counts> {
    let most = if slots.len() > 2 {
        MOST_CANDIDATES
    } else {
        usize::MAX
    };
    let candidates: Vec<Vec<Candidate>> = slots[..slots.len() - 1]
        .iter()
        .map(|slot| slot.candidates(most))
        .collect();
    let mut choosing = Choosing {
        slots,
        whole,
        module_ratio,
        best: None,
    };
    choosing.extend(&mut Vec::new(), 0.0, &candidates);
    choosing.best
}

fn cost_of_ratio(whole: WholeRatio, ratio: f64) -> f64 {
    let error = whole.error(ratio);
    if !whole.allows(ratio) {
        COST_OF_MISS + COST_PER_ERROR_OF_MISS * error
    } else if whole.is_exact && !whole.is_met_exactly(ratio) {
        COST_OF_INEXACT_RATIO + error
    } else {
        COST_PER_ERROR * error
    }
}

struct Choosing<'a> {
    slots: &'a [Slot],
    whole: WholeRatio,
    module_ratio: Option<f64>,
    best: Option<Counts>,
}

impl Choosing<'_> {
    fn cost_to_beat(&self) -> f64 {
        self.best.as_ref().map_or(f64::INFINITY, |best| best.cost)
    }

    /// Tries every way on from the teeth that are `chosen` for the first slots, which come to `cost`. `remaining` has the
    /// candidates of each slot between those and the last.
    fn extend(&mut self, chosen: &mut Vec<[u32; 2]>, cost: f64, remaining: &[Vec<Candidate>]) {
        let Some((candidates, later)) = remaining.split_first() else {
            self.finish(chosen, cost);
            return;
        };
        hurry::checkpoint();
        for candidate in candidates {
            let cost = cost + candidate.cost;
            if cost >= self.cost_to_beat() {
                break;
            }
            chosen.push(candidate.teeth);
            self.extend(chosen, cost, later);
            chosen.pop();
        }
    }

    /// The last slot makes up the ratio.
    fn finish(&mut self, chosen: &[[u32; 2]], cost: f64) {
        let mut last = self.slots[chosen.len()];
        if let Some(module_ratio) = self.module_ratio {
            last.centers_in_modules = Some(module_ratio * self.slots[0].centers_of(chosen[0]));
        }
        // On free centres, the gears nearest to the aim are the best. Fixed centres may allow only others.
        let (low, high) = if last.centers_in_modules.is_some() {
            self.whole.range
        } else {
            (self.whole.aim, self.whole.aim)
        };
        let so_far: f64 = chosen.iter().copied().map(gear_ratio).product();

        for teeth in last.teeth_between(low / so_far, high / so_far) {
            let cost = cost + cost_of_ratio(self.whole, so_far * gear_ratio(teeth));
            if cost < self.cost_to_beat()
                && let Some(own) = last.cost(teeth)
                && cost + own < self.cost_to_beat()
            {
                self.keep_if_accepted(Counts {
                    teeth: [chosen, &[teeth]].concat(),
                    cost: cost + own,
                });
            }
        }
    }

    /// Checking that teeth mesh is costly, so it is done only for counts that would be the best.
    fn keep_if_accepted(&mut self, counts: Counts) {
        let mut filled = self.slots.iter().zip(&counts.teeth);
        if filled.all(|(slot, &teeth)| slot.accepts(teeth)) {
            self.best = Some(counts);
        }
    }
}
