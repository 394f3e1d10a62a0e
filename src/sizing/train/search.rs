//! The smallest and the lightest train, over the split of the ratio as well as the sizes.
//!
//! Every way to share the ratio is tried. For most of them a bound shows that they cannot beat the best so far: each stage's
//! least size with those teeth, at a speed a little above its own. A stage needs no larger teeth for turning faster with the
//! same power, so no train is lost.

use super::Train;
use super::checks::Gap;
use super::handing_down::Gearing;
use super::practice::Practice;
use super::ratios::WholeRatio;
use super::space::{Bound, Size, Space};
use crate::design::fields::ranges::MOST_STAGES;
use crate::design::{Change, Design, Field, Problem, in_stage};
use crate::geometry::{GearType, Member, Status};
use crate::rating::{Drive, Load, Shape, checks};
use crate::sizing::search::found::treatment_rank;
use crate::sizing::{Found, Goal, Progress};

/// Between the speeds that the bounds are taken at, as a logarithm. Shafts in line leave so few pitches that looser bounds will do.
const SPEED_STEP: f64 = 0.04;
const SPEED_STEP_IN_LINE: f64 = 0.15;
/// A first pass over one count in so many finds trains that are good enough to cut the full pass short.
const FIRST_PASS: usize = 7;
/// Through-hardened, flame-hardened and carburized. Nitriding costs more and carries less.
const TREATMENTS: usize = 3;
/// A practical train gives up an exact ratio only for centres or a mass under this share of the exact one's.
const WORTH_A_NEAR_RATIO: Size = [0.95, 0.9];

pub struct Best {
    pub goal: Goal,
    /// Of the hardest treatment that it may have.
    pub treatment_rank: u8,
    /// What makes the design into this train.
    pub changes: Vec<Change>,
}

/// A stage's counts, and their bound in each treatment that is sought.
#[derive(Clone, Copy)]
struct Choice {
    count: usize,
    bounds: [Option<Bound>; TREATMENTS],
}

/// One treatment, by its place among those that are sought, and what is to be least in it.
#[derive(Clone, Copy)]
struct Aim {
    treatment: usize,
    goal: Goal,
}

/// What is known of a stage's counts at one step of speed.
struct Step {
    number: i32,
    load: Option<Load>,
    choices: Vec<Option<Choice>>,
}

struct Leader {
    /// What another train must come under to take its place.
    size: Size,
    stages: Vec<Found>,
}

struct Search {
    whole: WholeRatio,
    input: Member,
    is_practical: bool,
    practice: Practice,
    is_in_line: bool,
    spaces: Vec<Space>,
    steps: Vec<Vec<Step>>,
    ranks: Vec<u8>,
    /// For each treatment and goal, the best so far.
    best: Vec<[Option<Leader>; 2]>,
    tried: u64,
}

fn sum(a: Size, b: Size) -> Size {
    [a[0] + b[0], a[1] + b[1]]
}

impl Search {
    /// `None` if a stage has nothing to try.
    fn new(train: &Train, is_practical: bool, practice: Practice) -> Result<Option<Self>, Problem> {
        let design = &train.design;
        let spaces: Vec<Space> = (0..train.stages.len())
            .map(|stage| Space::new(train, stage, is_practical, practice))
            .collect::<Result<_, _>>()?;
        if spaces
            .iter()
            .any(|space| space.counts.is_empty() || space.sizer.kinds.is_empty())
        {
            return Ok(None);
        }
        let mut ranks: Vec<u8> = spaces
            .iter()
            .flat_map(|space| &space.sizer.kinds)
            .map(|steels| treatment_rank(&steels[0]))
            .collect();
        ranks.sort_unstable();
        ranks.dedup();
        ranks.truncate(TREATMENTS);
        if is_practical && ranks.len() == TREATMENTS {
            ranks.remove(1);
        }
        let as_it_is = WholeRatio {
            aim: train.ratio(),
            range: (0.98 * train.ratio(), 1.02 * train.ratio()),
            is_exact: false,
        };
        Ok(Some(Self {
            whole: WholeRatio::of(design).unwrap_or(as_it_is),
            input: design.input_member(),
            is_practical,
            practice,
            is_in_line: design.flag(Field::InLine),
            steps: spaces.iter().map(|_| Vec::new()).collect(),
            best: ranks.iter().map(|_| [None, None]).collect(),
            spaces,
            ranks,
            tried: 0,
        }))
    }

    fn reduction(&self, ratio: f64) -> f64 {
        if self.input == Member::Pinion {
            ratio
        } else {
            ratio.recip()
        }
    }

    fn speed_step(&self) -> f64 {
        if self.is_in_line {
            SPEED_STEP_IN_LINE
        } else {
            SPEED_STEP
        }
    }

    /// The place of the step of speed that a stage is in, after gear ratios that come to `before`.
    fn step(&mut self, stage: usize, before: f64) -> usize {
        let width = self.speed_step();
        let number = (self.reduction(before).ln() / width).floor() as i32;
        self.steps[stage]
            .iter()
            .position(|step| step.number == number)
            .unwrap_or_else(|| {
                let total = self
                    .reduction(self.whole.range.0)
                    .max(self.reduction(self.whole.range.1));
                let load = self.spaces[stage].load.at(Gearing {
                    before: (f64::from(number) * width).exp(),
                    total,
                });
                self.steps[stage].push(Step {
                    number,
                    load,
                    choices: vec![None; self.spaces[stage].counts.len()],
                });
                self.steps[stage].len() - 1
            })
    }

    fn choice(&mut self, stage: usize, step: usize, count: usize) -> Choice {
        let slack = if stage == 0 {
            1.0
        } else {
            self.speed_step().exp()
        };
        let (space, Step { load, choices, .. }) =
            (&mut self.spaces[stage], &mut self.steps[stage][step]);
        *choices[count].get_or_insert_with(|| {
            let mut bounds = [None; TREATMENTS];
            if let Some(load) = load {
                space.sizer.loading.load = load.clone();
                for (bound, &rank) in bounds.iter_mut().zip(&self.ranks) {
                    *bound = space.bound(count, space.kind(rank), slack);
                }
            }
            Choice { count, bounds }
        })
    }

    fn has_found(&self) -> bool {
        self.best.iter().flatten().any(Option::is_some)
    }

    fn run(&mut self, progress: &Progress) {
        self.try_every_split(progress);
        // A ratio that no teeth give exactly is met within its tolerance. So is one that would cost a practical train much.
        if !self.whole.is_exact || (self.has_found() && !self.is_practical) {
            return;
        }
        for exact in self.best.iter_mut().flatten().flatten() {
            for (size, share) in exact.size.iter_mut().zip(WORTH_A_NEAR_RATIO) {
                *size *= share;
            }
        }
        self.whole.is_exact = false;
        self.try_every_split(progress);
    }

    fn try_every_split(&mut self, progress: &Progress) {
        self.extend(&mut Vec::new(), 1.0, FIRST_PASS, progress);
        self.tried = 0;
        self.extend(&mut Vec::new(), 1.0, 1, progress);
    }

    /// Tries every `stride`th way on from the counts of the first stages. The last makes up the ratio.
    fn extend(
        &mut self,
        chosen: &mut Vec<Choice>,
        before: f64,
        stride: usize,
        progress: &Progress,
    ) {
        let (stage, counts) = (chosen.len(), &self.spaces[chosen.len()].counts);
        let is_last = stage + 1 == self.spaces.len();
        let (low, high) = if self.whole.is_exact {
            (self.whole.aim, self.whole.aim)
        } else {
            self.whole.range
        };
        let from = |limit: f64| counts.partition_point(|(_, ratio)| before * ratio < limit);
        let range = if is_last {
            from(low * (1.0 - 1e-9))..from(high * (1.0 + 1e-9))
        } else {
            0..counts.len()
        };
        if range.is_empty() || (!is_last && !progress.advance(range.len())) {
            return;
        }
        let step = self.step(stage, before);
        for count in range.step_by(if is_last { 1 } else { stride }) {
            chosen.push(self.choice(stage, step, count));
            if is_last {
                self.consider(chosen);
            } else {
                self.extend(
                    chosen,
                    before * self.spaces[stage].counts[count].1,
                    stride,
                    progress,
                );
            }
            chosen.pop();
        }
    }

    fn beats(&self, Aim { treatment, goal }: Aim, size: Size) -> bool {
        let Some(Leader { size: best, .. }) = &self.best[treatment][goal as usize] else {
            return true;
        };
        let (first, second) = (goal as usize, 1 - goal as usize);
        let gain = best[first] - size[first];
        gain > 1e-9 || (gain > -1e-9 && size[second] < best[second] - 1e-9)
    }

    /// One way to share the ratio, for each aim that its bounds leave open.
    fn consider(&mut self, choices: &[Choice]) {
        self.tried += 1;
        for treatment in 0..self.ranks.len() {
            let Some(least) = least_of(choices, treatment) else {
                continue;
            };
            for aim in [Goal::Centers, Goal::Mass].map(|goal| Aim { treatment, goal }) {
                if self.beats(aim, least) {
                    self.give_pitches(aim, choices, [0; MOST_STAGES], 0, [0.0; 2]);
                }
            }
        }
    }

    /// From this stage on, each pitch from the finest up that could still make a better train. Nothing is rated yet.
    fn give_pitches(
        &mut self,
        aim: Aim,
        choices: &[Choice],
        mut pitches: [usize; MOST_STAGES],
        stage: usize,
        so_far: Size,
    ) {
        let Some(choice) = choices.get(stage) else {
            return self.rate(aim, choices, pitches);
        };
        let (Some(bound), Some(rest)) = (
            choice.bounds[aim.treatment],
            least_of(&choices[stage + 1..], aim.treatment),
        ) else {
            return;
        };
        let before = stage
            .checked_sub(1)
            .map(|before| self.spaces[before].sketch(choices[before].count, pitches[before]));
        let is_plain = |space: &Space| {
            space.sizer.draft.gear_type == GearType::External && !space.sizer.draft.is_shifted()
        };
        let is_known = self.spaces[stage.saturating_sub(1)..=stage]
            .iter()
            .all(is_plain);
        for pitch in bound.finest..self.spaces[stage].pitches.len() {
            let (sketch, draft) = (
                self.spaces[stage].sketch(choice.count, pitch),
                &self.spaces[stage].sizer.draft,
            );
            let (centers, size) = (
                sketch.size[0],
                sum(so_far, [sketch.size[0], sketch.size[1].max(bound.size[1])]),
            );
            let rest = if self.is_in_line && stage == 0 {
                [rest[0].max(centers), rest[1]]
            } else {
                rest
            };
            let exceeds = |limit: Option<f64>, size: f64| {
                limit.is_some_and(|limit| is_known && size > limit + 1e-9)
            };
            let is_too_large = exceeds(draft.limits.centers.or(draft.centers), centers)
                || exceeds(
                    draft
                        .limits
                        .outside_diameter
                        .filter(|_| draft.tip_diameter == [None; 2]),
                    2.0 * sketch.tips[Member::Gear],
                );
            if is_too_large || !self.beats(aim, sum(size, rest)) {
                break;
            }
            let is_near = |other: f64| (other / centers - 1.0).abs() < 1e-9;
            let fits = before.is_none_or(|before| match self.is_in_line {
                true => is_near(before.size[0]),
                false => {
                    before.clears(self.input.mate(), &sketch) && sketch.clears(self.input, &before)
                }
            });
            let is_in_place = !is_known || (fits && draft.centers.is_none_or(is_near));
            pitches[stage] = pitch;
            if is_in_place && self.is_graded(pitches, stage) {
                self.give_pitches(aim, choices, pitches, stage + 1, size);
            }
        }
    }

    /// Whether this stage's pitch and the one before it keep to the practice.
    fn is_graded(&self, pitches: [usize; MOST_STAGES], stage: usize) -> bool {
        if stage == 0 || !self.practice.has_graded_pitches {
            return true;
        }
        let [fast, slow] = match self.input {
            Member::Pinion => [stage - 1, stage],
            Member::Gear => [stage, stage - 1],
        };
        let module = |stage: usize| self.spaces[stage].pitches[pitches[stage]].module();
        self.spaces[fast].sizer.draft.pitch.is_some() || module(fast) <= module(slow)
    }

    /// Sizes each stage's face for its true load, and keeps the train if it is the best so far.
    fn rate(&mut self, aim: Aim, choices: &[Choice], pitches: [usize; MOST_STAGES]) {
        let ratio = |stages: usize| {
            choices[..stages]
                .iter()
                .zip(&self.spaces)
                .map(|(choice, space)| space.counts[choice.count].1)
                .product()
        };
        let gearings: Vec<Gearing> = (0..choices.len())
            .map(|stage| Gearing {
                before: self.reduction(ratio(stage)),
                total: self.reduction(ratio(choices.len())),
            })
            .collect();
        let (mut sized, mut size) = (Vec::new(), [0.0; 2]);
        // The last stage counts for most, so it is the likeliest to end the try.
        for stage in (0..choices.len()).rev() {
            let space = &mut self.spaces[stage];
            let Some(load) = space.load.at(gearings[stage]) else {
                return;
            };
            space.sizer.loading.load = load;
            let Some((drive, shape)) = space.sized(
                choices[stage].count,
                pitches[stage],
                space.kind(self.ranks[aim.treatment]),
            ) else {
                return;
            };
            size = sum(
                size,
                [drive.pair.pitch.inches(shape.mesh.centers), drive.mass()],
            );
            let rest = (0..stage)
                .map(|stage| self.least_at(aim, choices, pitches, stage))
                .fold([0.0; 2], sum);
            if !self.beats(aim, sum(size, rest)) {
                return;
            }
            sized.push((drive, shape));
        }
        let found = |(stage, (drive, shape)): (usize, (Drive, Shape))| {
            let space = &self.spaces[stage];
            let (drive, rating) = space.rated(drive, &shape);
            let materials = *space.sizer.kinds[space.kind(self.ranks[aim.treatment])].last()?;
            let will_do =
                checks::passes(&drive, &rating) && !space.has_too_thin_a_rim(&drive, &rating);
            will_do.then(|| Found {
                drive,
                rating,
                materials,
                fit: space.fit(choices[stage].count, pitches[stage]),
                merits: Vec::new(),
            })
        };
        let stages: Option<Vec<Found>> = sized.into_iter().rev().enumerate().map(found).collect();
        if let Some(stages) = stages.filter(|stages| {
            stages
                .windows(2)
                .all(|pair| self.clears(&pair[0], &pair[1]))
        }) {
            self.best[aim.treatment][aim.goal as usize] = Some(Leader { size, stages });
        }
    }

    /// No less than a stage comes to at its pitch.
    fn least_at(
        &mut self,
        aim: Aim,
        choices: &[Choice],
        pitches: [usize; MOST_STAGES],
        stage: usize,
    ) -> Size {
        let [centers, mass] = self.spaces[stage]
            .sketch(choices[stage].count, pitches[stage])
            .size;
        [
            centers,
            choices[stage].bounds[aim.treatment].map_or(mass, |bound| mass.max(bound.size[1])),
        ]
    }

    /// Whether two stages that follow each other can stand side by side.
    fn clears(&self, before: &Found, next: &Found) -> bool {
        if self.is_in_line {
            return (before.centers() - next.centers()).abs() < 1e-6;
        }
        let gap = |own: &Found, member: Member, beside: &Found| {
            Gap::new(
                own.rating.gears(&own.drive),
                member,
                beside.rating.gears(&beside.drive),
                beside.rating.torques(&beside.drive)[member],
            )
            .status()
        };
        let has_ring = [before, next]
            .iter()
            .any(|found| found.drive.pair.gear_type != GearType::External);
        has_ring
            || gap(before, self.input.mate(), next).max(gap(next, self.input, before))
                <= if self.is_practical {
                    Status::Pass
                } else {
                    Status::Warn
                }
    }

    /// Each stage takes the weakest steel that will do.
    fn finish(self) -> Vec<Best> {
        let mut all = Vec::new();
        for (&treatment_rank, best) in self.ranks.iter().zip(self.best) {
            for (goal, Leader { stages, .. }) in [Goal::Centers, Goal::Mass]
                .into_iter()
                .zip(best)
                .filter_map(|(goal, best)| Some((goal, best?)))
            {
                let changes = stages.into_iter().zip(&self.spaces).enumerate().flat_map(
                    |(stage, (mut found, space))| {
                        let mut kinds = space.sizer.kinds[..=space.kind(treatment_rank)].iter();
                        found.materials = kinds
                            .find_map(|steels| {
                                space
                                    .sizer
                                    .weakest(&mut found.drive, &found.rating.shape, steels)
                            })
                            .unwrap_or(found.materials);
                        found
                            .changes(&space.design)
                            .into_iter()
                            .map(move |change| in_stage(stage, change))
                    },
                );
                all.push(Best {
                    goal,
                    treatment_rank,
                    changes: changes.collect(),
                });
            }
        }
        all
    }
}

fn least_of(choices: &[Choice], treatment: usize) -> Option<Size> {
    choices.iter().try_fold([0.0; 2], |size, choice| {
        Some(sum(size, choice.bounds[treatment]?.size))
    })
}

/// How many ways to share the ratio were tried, and the best trains. Practical ones are sought in the plainest and the hardest
/// treatment, and others in each.
pub fn search(
    design: &Design,
    is_practical: bool,
    progress: &Progress,
) -> Result<(u64, Vec<Best>), Problem> {
    let design = &design.released();
    let train = Train::solve(design)?;
    let practices = if is_practical {
        Practice::in_order(&train)
    } else {
        vec![Practice::NONE]
    };
    let mut tried = 0;
    for practice in practices {
        let Some(mut search) = Search::new(&train, is_practical, practice)? else {
            break;
        };
        search.run(progress);
        tried = search.tried;
        if search.has_found() {
            return Ok((tried, search.finish()));
        }
    }
    Ok((tried, Vec::new()))
}
