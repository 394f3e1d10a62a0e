//! Goes through the ways to share a train's ratio, and enters each in the contest.

use super::bounds::{Bounds, Choice};
use super::contest::Contest;
use super::leaders::{Best, Leaders};
use super::practice::Practice;
use super::space::Space;
use crate::design::{Design, Field, Problem};
use crate::sizing::train::Train;
use crate::sizing::train::ratios::{ROUNDING, WholeRatio, as_reduction};
use crate::sizing::{Progress, hurry};
use std::ops::Range;

/// A first pass over one count in so many finds trains that are good enough to cut the full pass short.
const FIRST_PASS_STRIDE: usize = 7;
/// A practical train gives up an exact ratio only for centres or a mass under these shares of the exact one's. They are our
/// judgement.
const CENTERS_WORTH_A_NEAR_RATIO: f64 = 0.95;
const MASS_WORTH_A_NEAR_RATIO: f64 = 0.9;
/// Where no ratio is asked for, the search keeps within these shares of the present one.
const AROUND_PRESENT_RATIO: (f64, f64) = (0.98, 1.02);

/// How many ways to share the ratio were tried, and the best trains. Practical ones are sought in the plainest and the hardest
/// treatment, and others in each.
pub fn search(
    design: &Design,
    is_practical: bool,
    progress: &Progress,
) -> Result<(u64, Vec<Best>), Problem> {
    let train = Train::solve(&design.without_held_suggestions())?;
    search_from(&train, is_practical, progress)
}

/// The same, for a design that has been solved already.
pub fn search_from(
    train: &Train,
    is_practical: bool,
    progress: &Progress,
) -> Result<(u64, Vec<Best>), Problem> {
    if train.design.has_planetary_stage() {
        let message = "this search is for pairs, and not for a planetary stage";
        return Err(Problem::at(Field::Planetary, message));
    }
    let practices = if is_practical {
        Practice::in_order(train)
    } else {
        vec![Practice::NONE]
    };
    let mut tried = 0;
    for practice in practices {
        let Some(mut search) = Search::new(train, is_practical, practice, progress)? else {
            break;
        };
        search.run();
        tried = search.tried;
        let Contest {
            leaders, spaces, ..
        } = search.contest;
        if !leaders.is_empty() {
            return Ok((tried, leaders.into_best(&spaces)));
        }
    }
    Ok((tried, Vec::new()))
}

struct Search<'a> {
    whole: WholeRatio,
    /// Each stage's.
    bounds: Vec<Bounds>,
    contest: Contest,
    /// How many splits the last full pass has tried.
    tried: u64,
    progress: &'a Progress,
}

impl<'a> Search<'a> {
    /// `None` if a stage has nothing to try.
    fn new(
        train: &Train,
        is_practical: bool,
        practice: Practice,
        progress: &'a Progress,
    ) -> Result<Option<Self>, Problem> {
        let mut spaces = Vec::new();
        for stage in 0..train.stages.len() {
            spaces.push(Space::new(train, stage, is_practical, practice)?);
        }
        if spaces.iter().any(Space::is_empty) {
            return Ok(None);
        }

        let input = train.design.input_member();
        let is_in_line = train.design.flag(Field::InLine);
        let whole = WholeRatio::of(&train.design).unwrap_or_else(|| around(train.ratio()));
        let (low, high) = whole.range;
        let greatest_reduction = as_reduction(input, low).max(as_reduction(input, high));
        let bounds = (0..spaces.len())
            .map(|stage| Bounds::new(stage, is_in_line, greatest_reduction))
            .collect();
        let contest = Contest {
            input,
            is_in_line,
            greatest_length: train.design.number(Field::GreatestLength),
            is_practical,
            practice,
            leaders: Leaders::new(&spaces, is_practical),
            spaces,
        };
        Ok(Some(Self {
            whole,
            bounds,
            contest,
            tried: 0,
            progress,
        }))
    }

    fn run(&mut self) {
        self.try_every_split();

        // A ratio that no teeth give exactly is met within its tolerance. So is one that would cost a practical train much.
        if self.whole.is_exact && (self.contest.leaders.is_empty() || self.contest.is_practical) {
            self.contest
                .leaders
                .favour(CENTERS_WORTH_A_NEAR_RATIO, MASS_WORTH_A_NEAR_RATIO);
            self.whole.is_exact = false;
            self.try_every_split();
        }
    }

    fn try_every_split(&mut self) {
        self.extend(&mut Vec::new(), 1.0, FIRST_PASS_STRIDE);
        self.tried = 0;
        self.extend(&mut Vec::new(), 1.0, 1);
    }

    /// Tries the ways on from the teeth that are `chosen` for the first stages, whose gear ratios come to `ratio_before`.
    /// Each stage but the last takes every `stride`th of its counts.
    fn extend(&mut self, chosen: &mut Vec<Choice>, ratio_before: f64, stride: usize) {
        let stage = chosen.len();
        if stage + 1 == self.contest.spaces.len() {
            self.finish(chosen, ratio_before);
            return;
        }
        let counts = self.contest.spaces[stage].counts.len();
        if !self.progress.advance(counts) {
            return;
        }
        let band = self.band(stage, ratio_before);
        for count in (0..counts).step_by(stride) {
            let ratio = self.contest.spaces[stage].counts[count].ratio;
            chosen.push(self.choice(stage, band, count));
            self.extend(chosen, ratio_before * ratio, stride);
            chosen.pop();
        }
    }

    /// The last stage makes up the ratio.
    fn finish(&mut self, chosen: &mut Vec<Choice>, ratio_before: f64) {
        let stage = chosen.len();
        let counts = self.counts_that_make_up(stage, ratio_before);
        if counts.is_empty() {
            return;
        }
        let band = self.band(stage, ratio_before);
        for count in counts {
            chosen.push(self.choice(stage, band, count));
            // A suggestion may fall back on this search, and no key must wait for that.
            hurry::checkpoint();
            self.tried += 1;
            self.contest.enter(chosen);
            chosen.pop();
        }
    }

    /// The counts are in order of ratio, so those that give the whole ratio lie together, and bisection finds them.
    fn counts_that_make_up(&self, stage: usize, ratio_before: f64) -> Range<usize> {
        let (low, high) = if self.whole.is_exact {
            (self.whole.aim, self.whole.aim)
        } else {
            self.whole.range
        };
        let counts = &self.contest.spaces[stage].counts;
        let first_to_reach =
            |whole: f64| counts.partition_point(|count| ratio_before * count.ratio < whole);
        first_to_reach(low * (1.0 - ROUNDING))..first_to_reach(high * (1.0 + ROUNDING))
    }

    fn band(&mut self, stage: usize, ratio_before: f64) -> usize {
        let reduction = as_reduction(self.contest.input, ratio_before);
        self.bounds[stage].band(&self.contest.spaces[stage], reduction)
    }

    fn choice(&mut self, stage: usize, band: usize, teeth_index: usize) -> Choice {
        let space = &mut self.contest.spaces[stage];
        self.bounds[stage].choice(space, band, teeth_index, &self.contest.leaders.ranks)
    }
}

fn around(ratio: f64) -> WholeRatio {
    let (below, above) = AROUND_PRESENT_RATIO;
    WholeRatio {
        aim: ratio,
        range: (below * ratio, above * ratio),
        is_exact: false,
    }
}
