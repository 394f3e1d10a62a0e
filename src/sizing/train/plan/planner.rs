//! Tries splits of the ratio until one gives a sound train.

use super::shorten::{self, Refinement};
use super::slot::{Slot, chosen_teeth};
use super::split::{SPLITS, Split};
use super::stages::{self, FacePlan, StagePlan};
use super::{counts, in_line, with_sets};
use crate::design::{Design, Field, OutputSpeed, Problem};
use crate::geometry::{Member, Pitch, ShapeCheck, Status};
use crate::sizing::train::Train;
use crate::sizing::train::checks::TrainCheck;
use crate::sizing::train::handing_down::{self, Gearing, speed_of, stage_design};
use crate::sizing::train::ratios::{WholeRatio, as_reduction, gear_ratio};
use crate::sizing::{Draft, hurry, solve};

/// The fewest teeth that a pinion is planned with where there is room. It is the least count that 20° full-depth spur teeth
/// have with no undercut.
const USUAL_PINION: u32 = 18;
/// On fixed centres, pinions are tried down to the ideal count divided by this. It is our judgement.
const PINION_LEEWAY: f64 = 1.2;

/// `hurry::solve` remembers results by design and by type, so this type keeps a near ratio's train apart from the exact one.
#[derive(Clone)]
struct NearTrain(Train);

impl Train {
    /// Fills in whatever the design leaves open. The train may still fail its checks.
    pub fn solve(design: &Design) -> Result<Self, Problem> {
        let train = hurry::solve(design, |design| {
            if design.has_planetary_stage() {
                return with_sets::solve(design);
            }
            Planner::new(design)?.best_train()
        })?;
        Ok(train.with_name_and_notes_of(design))
    }

    /// As `solve`, but a ratio is met only as nearly as its tolerance asks.
    pub(in crate::sizing::train) fn solve_within_tolerance(
        design: &Design,
    ) -> Result<Self, Problem> {
        let NearTrain(train) = hurry::solve(design, |design| {
            let mut planner = Planner::new(design)?;
            planner.whole.is_exact = false;
            planner.best_train().map(NearTrain)
        })?;
        Ok(train.with_name_and_notes_of(design))
    }

    /// A train that `hurry::solve` remembered has no name or notes.
    fn with_name_and_notes_of(mut self, design: &Design) -> Self {
        self.design.take_words_of(design);
        for stage in &mut self.stages {
            stage.take_words_of(design);
        }
        self
    }
}

/// What is wrong with a train. The fields are in order, so that one failure is worse than any number of warnings.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Faults {
    failures: usize,
    /// Only those that another split might mend.
    warnings: usize,
}

impl Faults {
    const NONE: Self = Self {
        failures: 0,
        warnings: 0,
    };

    fn of(train: &Train) -> Self {
        let mut failures = train.failures().len();
        let mut warnings = 0;
        for stage in &train.stages {
            if !stage.passes() {
                failures += 1;
            }
            if ShapeCheck::GearRatio.status(&stage.governing().gears()) == Some(Status::Warn) {
                warnings += 1;
            }
        }
        if train
            .tightest_gap()
            .is_some_and(|gap| gap.status() == Status::Warn)
        {
            warnings += 1;
        }
        Self { failures, warnings }
    }
}

struct Planner<'a> {
    train: &'a Design,
    /// The member of each stage that drives.
    input: Member,
    whole: WholeRatio,
    /// Of each stage's choices alone, from the input to the output.
    drafts: Vec<Draft>,
    /// The stages' places, in the order that their teeth are counted.
    slow_to_fast: Vec<usize>,
}

impl<'a> Planner<'a> {
    fn new(train: &'a Design) -> Result<Self, Problem> {
        handing_down::check(train)?;
        let mut drafts = Vec::new();
        for stage in 0..train.stage_count() {
            let draft =
                Draft::of(&train.stage(stage)).map_err(|problem| problem.in_stage(stage))?;
            drafts.push(draft);
        }
        let Some(whole) = whole_ratio(train, &drafts) else {
            return Err(what_is_missing(train));
        };

        let input = train.input_member();
        let mut slow_to_fast: Vec<usize> = (0..drafts.len()).collect();
        // Where the pinions drive, the last stage is the slowest.
        if input == Member::Pinion {
            slow_to_fast.reverse();
        }
        Ok(Self {
            train,
            input,
            whole,
            drafts,
            slow_to_fast,
        })
    }

    fn best_train(&self) -> Result<Train, Problem> {
        let usual = self.best_in_usual_proportions()?;
        if !shorten::is_too_long(&usual) {
            return Ok(usual);
        }
        for split in SPLITS {
            if let Some(short) =
                shorten::until_it_fits(|finer| self.attempt(split, Some(finer)).ok())
            {
                return Ok(short);
            }
        }
        Ok(shorten::by_search(&usual, &self.drafts).unwrap_or(usual))
    }

    /// The train of the first split with no fault, or else of the one with the fewest.
    fn best_in_usual_proportions(&self) -> Result<Train, Problem> {
        let [first, others @ ..] = SPLITS;
        let mut best = self.attempt(first, None)?;
        // With all the teeth chosen, there is nothing left to share.
        if self.all_chosen_teeth().is_some() {
            return Ok(best);
        }
        let mut fewest = Faults::of(&best);
        if is_last_worth_trying(&best, fewest) {
            return Ok(best);
        }

        for split in others {
            let Ok(train) = self.attempt(split, None) else {
                continue;
            };
            let faults = Faults::of(&train);
            let is_last = is_last_worth_trying(&train, faults);
            if faults < fewest {
                fewest = faults;
                best = train;
            }
            if is_last {
                break;
            }
        }
        Ok(best)
    }

    /// With a refinement the train settles every pitch, and with none each stage on free centres settles its own.
    fn attempt(&self, split: Split, refinement: Option<Refinement>) -> Result<Train, Problem> {
        let given: Vec<Option<f64>> = self.drafts.iter().map(chosen_ratio).collect();
        let shares = split.shares(self.whole.aim, &given, &self.slow_to_fast);

        let mut slots = Vec::new();
        let mut pitches = Vec::new();
        for &stage in &self.slow_to_fast {
            let (slot, mut pitch) = match self.fixed_centers(stage) {
                Some(inches) => self.slot_on_centers(stage, shares[stage], inches)?,
                None => self.free_slot(stage, &shares)?,
            };
            let is_pitch_free = slot.draft.pitch.is_none() && slot.centers_in_modules.is_none();
            if is_pitch_free && let Some(refinement) = refinement {
                pitch = refinement.pitch(stage, pitch);
            }
            slots.push(slot);
            pitches.push(pitch);
        }
        // A larger pinion moves the slowest stage's shafts apart.
        let slowest = &mut slots[0];
        let grown = f64::from(slowest.fewest_teeth) * split.slow_pinion_growth;
        slowest.fewest_teeth = grown.round() as u32;

        let mut plans = match self.plans_in_line(&slots, &pitches) {
            Some(plans) => plans,
            None => self.separate_plans(&slots, &pitches)?,
        };
        if refinement.is_some() {
            for (plan, &pitch) in plans.iter_mut().zip(&pitches) {
                plan.pitch.get_or_insert(pitch);
                plan.face = FacePlan::MayWiden;
            }
        }
        // The plans run from slow to fast, and a train is built from its input.
        if self.input == Member::Pinion {
            plans.reverse();
        }
        stages::build(self.train, &self.drafts, &plans)
    }

    /// In inches. Shafts in line share any stage's.
    fn fixed_centers(&self, stage: usize) -> Option<f64> {
        let own = self.drafts[stage].centers_in;
        if own.is_none() && self.train.flag(Field::InLine) {
            return self.drafts.iter().find_map(|draft| draft.centers_in);
        }
        own
    }

    /// On free centres, a stage starts from the pinion and the pitch that it would have as a pair of its own.
    fn free_slot(&self, stage: usize, shares: &[f64]) -> Result<(Slot, Pitch), Problem> {
        let share = shares[stage];
        let reduction = |shares: &[f64]| as_reduction(self.input, shares.iter().product());
        let gearing = Gearing {
            before: reduction(&shares[..stage]),
            total: reduction(shares),
        };
        let output_speed = if let Some(rpm) = self.train.number(Field::InputSpeed) {
            OutputSpeed::About(rpm / reduction(&shares[..=stage]))
        } else {
            let gear = (f64::from(USUAL_PINION) * share).round() as u32;
            speed_of(self.input, [USUAL_PINION, gear])
        };
        let alone = stage_design(self.train, stage, gearing, output_speed);
        let solved = solve(&alone).map_err(|problem| problem.in_stage(stage))?;
        let gears = solved.gears();
        let slot = Slot {
            draft: self.drafts[stage],
            share,
            fewest_teeth: gears.teeth[Member::Pinion].count().max(USUAL_PINION),
            centers_in_modules: None,
        };
        Ok((slot, gears.pitch))
    }

    /// On fixed centres, a stage takes the coarsest pitch, and so the strongest teeth, that leaves a usual pinion.
    fn slot_on_centers(
        &self,
        stage: usize,
        share: f64,
        inches: f64,
    ) -> Result<(Slot, Pitch), Problem> {
        let draft = self.drafts[stage];
        // NP = 2 C Pd cos ψ / (ratio ± 1). The floor keeps a ring of ratio 1 from dividing by zero.
        let pinion_at = |pitch: Pitch| {
            2.0 * inches * pitch.diametral() * draft.profile.helix_cos()
                / (share + draft.gear_type.sign()).max(0.1)
        };
        let wanted = draft.teeth[Member::Pinion].unwrap_or(USUAL_PINION);
        // The pitches run from fine to coarse. Half a tooth less still rounds to what is wanted.
        let coarsest = Pitch::preferred(draft.system)
            .filter(|&pitch| pinion_at(pitch) >= f64::from(wanted) - 0.5)
            .last();
        let Some(pitch) = draft.pitch.or(coarsest) else {
            return Err(Draft::no_fit().in_stage(stage));
        };

        let pinion = pinion_at(pitch);
        let with_leeway = (pinion / PINION_LEEWAY) as u32;
        let usual_if_it_fits = USUAL_PINION.min(pinion as u32);
        let slot = Slot {
            draft,
            share,
            fewest_teeth: with_leeway.max(usual_if_it_fits).max(1),
            centers_in_modules: Some(inches * pitch.diametral()),
        };
        Ok((slot, pitch))
    }

    /// The slow stage's plan and the fast one's, for shafts in line on centres that are free. `None` for any other train, or
    /// if no teeth match.
    fn plans_in_line(&self, slots: &[Slot], pitches: &[Pitch]) -> Option<Vec<StagePlan>> {
        if !self.train.flag(Field::InLine) || slots[0].centers_in_modules.is_some() {
            return None;
        }
        let matched = in_line::choose(slots[0], pitches[0], slots[1], pitches[1], self.whole)?;
        let slow = StagePlan {
            teeth: matched.teeth[0],
            pitch: Some(pitches[0]),
            centers_in_inches: None,
            face: FacePlan::Open,
        };
        let fast = StagePlan {
            teeth: matched.teeth[1],
            pitch: Some(matched.fast_pitch),
            centers_in_inches: in_line::centers_set_by(&slots[0], pitches[0], slow.teeth),
            face: FacePlan::Open,
        };
        Some(vec![slow, fast])
    }

    /// From slow to fast, where no stage sets another's centres.
    fn separate_plans(&self, slots: &[Slot], pitches: &[Pitch]) -> Result<Vec<StagePlan>, Problem> {
        let teeth = match counts::choose(slots, self.whole, None) {
            Some(counts) => counts.teeth,
            // Teeth that were chosen stand, even if they do not fit their centres.
            None => self.all_chosen_teeth().ok_or_else(|| self.no_teeth())?,
        };
        let mut plans = Vec::new();
        for (slot, &stage) in self.slow_to_fast.iter().enumerate() {
            let centers_in_inches = self.fixed_centers(stage);
            plans.push(StagePlan {
                teeth: teeth[slot],
                pitch: centers_in_inches.is_some().then_some(pitches[slot]),
                centers_in_inches,
                face: FacePlan::Open,
            });
        }
        Ok(plans)
    }

    /// From slow to fast. `None` if any count is open.
    fn all_chosen_teeth(&self) -> Option<Vec<[u32; 2]>> {
        self.slow_to_fast
            .iter()
            .map(|&stage| chosen_teeth(&self.drafts[stage]))
            .collect()
    }

    /// Blames the first fixed centres, if there are any.
    fn no_teeth(&self) -> Problem {
        match self
            .drafts
            .iter()
            .position(|draft| draft.centers_in.is_some())
        {
            Some(stage) => Draft::no_fit().in_stage(stage),
            None => Problem::at(
                Field::Stages,
                "no teeth of these stages mesh and come near the ratio: free some, or take fewer stages",
            ),
        }
    }
}

/// A sound train needs no other split. Nor does one that misses its speed, since the teeth are counted for that above all.
fn is_last_worth_trying(train: &Train, faults: Faults) -> bool {
    faults == Faults::NONE || TrainCheck::OutputSpeed.status(train) == Some(Status::Fail)
}

fn chosen_ratio(draft: &Draft) -> Option<f64> {
    chosen_teeth(draft).map(gear_ratio)
}

/// The ratio that was asked for, or with no output speed, that of the chosen teeth.
fn whole_ratio(train: &Design, drafts: &[Draft]) -> Option<WholeRatio> {
    let asked = WholeRatio::of(train);
    if asked.is_some() || train.is_chosen(Field::OutputSpeed) {
        return asked;
    }
    let aim = drafts.iter().map(chosen_ratio).product::<Option<f64>>()?;
    Some(WholeRatio {
        aim,
        range: (aim, aim),
        is_exact: false,
    })
}

/// For a train with no ratio. The first stage, as a pair, says what is missing first.
fn what_is_missing(train: &Design) -> Problem {
    match solve(&train.stage(0)) {
        Err(problem) if problem.is_missing && problem.field != Field::OutputSpeed => problem,
        _ => Problem::missing(
            Field::OutputSpeed,
            "the output speed, or the teeth of every stage",
        ),
    }
}
