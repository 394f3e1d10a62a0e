//! Completes a train: the split of the ratio, the teeth, and then each stage as a pair.

use super::checks::TrainCheck;
use super::counts::{self, Slot, WholeRatio, ratio};
use super::handing_down::{self, Gearing, reduction, speed_of, stage_design};
use super::{Stage, Train, losses};
use crate::design::{Design, Field, OutputSpeed, Problem, Value};
use crate::geometry::{GearType, Member, Mesh, Pitch, ShapeCheck, Status};
use crate::rating::Rotation;
use crate::sizing::{Draft, hurry, solve};
use crate::units::Dim;

const USUAL_PINION: u32 = 18;

/// The ways to split a ratio, in the order that they are tried. The first figure gives the fast stage so much more than an
/// even share of the ratio's logarithm, and the slow one so much less. The second makes the slow stage's pinion so many
/// times as large, which moves its shafts apart.
const SPLITS: [(f64, f64); 8] = [
    (0.06, 1.0),
    (0.0, 1.0),
    (0.2, 1.0),
    (-0.1, 1.1),
    (0.35, 1.0),
    (0.06, 1.35),
    (-0.15, 1.35),
    (0.06, 1.8),
];

struct Planner<'a> {
    train: &'a Design,
    input: Member,
    whole: WholeRatio,
    /// Of each stage's choices alone.
    drafts: Vec<Draft>,
    /// The stages from the slowest to the fastest.
    order: Vec<usize>,
}

/// What a stage is to have. A pitch comes with the centres that it is chosen for, in inches.
#[derive(Clone, Copy)]
struct Plan {
    teeth: [u32; 2],
    pitch: Option<Pitch>,
    centers: Option<f64>,
}

/// A type of its own, so that it is not remembered as the train of the exact ratio.
#[derive(Clone)]
struct NearTrain(Train);

impl Train {
    pub fn solve(design: &Design) -> Result<Self, Problem> {
        let train = hurry::solve(design, |design| Planner::new(design)?.best_train())?;
        Ok(train.with_words_of(design))
    }

    /// As `solve`, but a ratio is met only as nearly as its tolerance asks.
    pub(super) fn solve_within_tolerance(design: &Design) -> Result<Self, Problem> {
        let NearTrain(train) = hurry::solve(design, |design| {
            let mut planner = Planner::new(design)?;
            planner.whole.is_exact = false;
            planner.best_train().map(NearTrain)
        })?;
        Ok(train.with_words_of(design))
    }

    /// A train that was remembered has no name or notes.
    fn with_words_of(mut self, design: &Design) -> Self {
        self.design.take_words_of(design);
        for stage in &mut self.stages {
            stage.design.take_words_of(design);
        }
        self
    }
}

/// The failures, and the warnings that another split might mend.
fn faults(train: &Train) -> [usize; 2] {
    let is_steep =
        |stage: &&Stage| ShapeCheck::GearRatio.status(&stage.solved.gears()) == Some(Status::Warn);
    let is_tight = train
        .tightest_gap()
        .is_some_and(|gap| gap.status() == Status::Warn);
    let failures = train
        .stages
        .iter()
        .filter(|stage| !stage.solved.passes())
        .count()
        + train.failures().len();
    [
        failures,
        train.stages.iter().filter(is_steep).count() + usize::from(is_tight),
    ]
}

impl<'a> Planner<'a> {
    fn new(train: &'a Design) -> Result<Self, Problem> {
        handing_down::check(train)?;
        let draft = |stage: usize| {
            Draft::of(&train.stage(stage)).map_err(|problem| problem.in_stage(stage))
        };
        let drafts: Vec<Draft> = (0..train.stage_count())
            .map(draft)
            .collect::<Result<_, _>>()?;
        let of_teeth = drafts
            .iter()
            .map(|draft| Some(ratio([draft.teeth[0]?, draft.teeth[1]?])))
            .product::<Option<f64>>();
        let as_it_comes = of_teeth
            .filter(|_| !train.is_chosen(Field::OutputSpeed))
            .map(|aim| WholeRatio {
                aim,
                range: (aim, aim),
                is_exact: false,
            });
        let whole = WholeRatio::of(train).or(as_it_comes).ok_or_else(|| {
            // The first stage, as a pair, says what is missing first.
            let of_pair = solve(&train.stage(0))
                .err()
                .filter(|problem| problem.is_missing && problem.field != Field::OutputSpeed);
            of_pair.unwrap_or(Problem::missing(
                Field::OutputSpeed,
                "the output speed, or the teeth of every stage",
            ))
        })?;
        let (input, mut order) = (
            train.input_member(),
            (0..drafts.len()).collect::<Vec<usize>>(),
        );
        if input == Member::Pinion {
            order.reverse();
        }
        Ok(Self {
            train,
            input,
            whole,
            drafts,
            order,
        })
    }

    /// The first split with no fault, or else the one with the fewest.
    fn best_train(&self) -> Result<Train, Problem> {
        let is_settled = self.drafts.iter().all(|draft| !draft.teeth.contains(&None));
        let mut best: Option<([usize; 2], Train)> = None;
        for split in &SPLITS[..if is_settled { 1 } else { SPLITS.len() }] {
            let train = match self.attempt(*split) {
                Err(_) if best.is_some() => continue,
                train => train?,
            };
            let (faults, misses_speed) = (
                faults(&train),
                TrainCheck::OutputSpeed.status(&train) == Some(Status::Fail),
            );
            if best.as_ref().is_none_or(|(fewest, _)| faults < *fewest) {
                best = Some((faults, train));
            }
            if faults == [0, 0] || misses_speed {
                break;
            }
        }
        best.map(|(_, train)| train).ok_or_else(Draft::no_fit)
    }

    /// Each stage's gear ratio. Those whose teeth are chosen have theirs, and the rest share what is left.
    fn shares(&self, lean: f64) -> Vec<f64> {
        let given: Vec<Option<f64>> = self
            .drafts
            .iter()
            .map(|draft| Some(ratio([draft.teeth[0]?, draft.teeth[1]?])))
            .collect();
        let left = (self.whole.aim / given.iter().flatten().product::<f64>()).max(1.0);
        let (slowest, fastest) = (self.order[0], self.order[self.order.len() - 1]);
        let weight =
            |stage: usize| 1.0 + lean * (f64::from(stage == fastest) - f64::from(stage == slowest));
        let total: f64 = (0..given.len())
            .filter(|&stage| given[stage].is_none())
            .map(weight)
            .sum();
        (0..given.len())
            .map(|stage| given[stage].unwrap_or_else(|| left.powf(weight(stage) / total)))
            .collect()
    }

    /// The pinion and the pitch that a stage would have as a pair of its own.
    fn alone(&self, stage: usize, shares: &[f64]) -> Result<(u32, Pitch), Problem> {
        let reduction = |ratios: &[f64]| {
            ratios
                .iter()
                .product::<f64>()
                .powi(if self.input == Member::Pinion { 1 } else { -1 })
        };
        let gearing = Gearing {
            before: reduction(&shares[..stage]),
            total: reduction(shares),
        };
        let about = self
            .train
            .number(Field::InputSpeed)
            .map(|speed| OutputSpeed::About(speed / reduction(&shares[..=stage])));
        let rounded = speed_of(
            self.input,
            [
                USUAL_PINION,
                (f64::from(USUAL_PINION) * shares[stage]).round() as u32,
            ],
        );
        let solved = solve(&stage_design(
            self.train,
            stage,
            gearing,
            about.unwrap_or(rounded),
        ))
        .map_err(|problem| problem.in_stage(stage))?;
        Ok((
            solved.gears().teeth[Member::Pinion].count.max(USUAL_PINION),
            solved.gears().pitch,
        ))
    }

    /// A stage's fixed centres, in inches. Shafts in line share them.
    fn centers(&self, stage: usize) -> Option<f64> {
        let shared = || {
            self.drafts
                .iter()
                .find_map(|draft| draft.centers)
                .filter(|_| self.train.flag(Field::InLine))
        };
        self.drafts[stage].centers.or_else(shared)
    }

    /// With its pitch: on fixed centres, the coarsest that leaves a usual pinion.
    fn slot(&self, stage: usize, shares: &[f64]) -> Result<(Slot, Pitch), Problem> {
        let (draft, share) = (self.drafts[stage], shares[stage]);
        let Some(centers) = self.centers(stage) else {
            return self.alone(stage, shares).map(|(fewest, pitch)| {
                (
                    Slot {
                        draft,
                        share,
                        fewest,
                        centers: None,
                    },
                    pitch,
                )
            });
        };
        let pinion = |pitch: Pitch| {
            2.0 * centers * pitch.diametral() * draft.profile.helix_cos()
                / (share + draft.gear_type.sign()).max(0.1)
        };
        let least = draft.teeth[Member::Pinion].unwrap_or(USUAL_PINION);
        let roomy = Pitch::preferred(draft.system)
            .filter(|&pitch| pinion(pitch) >= f64::from(least) - 0.5)
            .last();
        let pitch = draft
            .pitch
            .or(roomy)
            .ok_or_else(|| Draft::no_fit().in_stage(stage))?;
        let fewest = ((pinion(pitch) / 1.2) as u32)
            .max(USUAL_PINION.min(pinion(pitch) as u32))
            .max(1);
        Ok((
            Slot {
                draft,
                share,
                fewest,
                centers: Some(centers * pitch.diametral()),
            },
            pitch,
        ))
    }

    fn attempt(&self, (lean, growth): (f64, f64)) -> Result<Train, Problem> {
        let shares = self.shares(lean);
        let (mut slots, mut pitches): (Vec<Slot>, Vec<Pitch>) = self
            .order
            .iter()
            .map(|&stage| self.slot(stage, &shares))
            .collect::<Result<_, _>>()?;
        slots[0].fewest = (f64::from(slots[0].fewest) * growth).round() as u32;
        let in_line = (self.train.flag(Field::InLine) && slots[0].centers.is_none())
            .then(|| self.in_line(&slots, &mut pitches))
            .flatten();
        let is_linked = in_line.is_some();
        let counts =
            in_line.or_else(|| counts::choose(&slots, self.whole, None).map(|(_, counts)| counts));
        let chosen = || {
            self.order
                .iter()
                .map(|&stage| Some([self.drafts[stage].teeth[0]?, self.drafts[stage].teeth[1]?]))
                .collect()
        };
        let counts: Vec<[u32; 2]> = counts.or_else(chosen).ok_or_else(|| self.no_teeth())?;
        let linked = || {
            let pair = self.drafts[self.order[0]]
                .pair(&self.drafts[self.order[0]].fit(pitches[0], counts[0]));
            Mesh::new(&pair.form())
                .ok()
                .filter(|_| is_linked)
                .map(|mesh| pitches[0].inches(mesh.centers))
        };
        let plan = |(slot, &stage): (usize, &usize)| {
            let centers = self
                .centers(stage)
                .or_else(|| linked().filter(|_| slot > 0));
            (
                stage,
                Plan {
                    teeth: counts[slot],
                    pitch: (is_linked || centers.is_some()).then_some(pitches[slot]),
                    centers,
                },
            )
        };
        let mut plans: Vec<(usize, Plan)> = self.order.iter().enumerate().map(plan).collect();
        plans.sort_by_key(|(stage, _)| *stage);
        self.build(
            &plans
                .into_iter()
                .map(|(_, plan)| plan)
                .collect::<Vec<Plan>>(),
        )
    }

    fn no_teeth(&self) -> Problem {
        match (0..self.drafts.len()).find(|&stage| self.drafts[stage].centers.is_some()) {
            Some(stage) => Draft::no_fit().in_stage(stage),
            None => Problem::at(
                Field::Stages,
                "no teeth of these stages mesh and come near the ratio: free some, or take fewer stages",
            ),
        }
    }

    /// The slow stage sets the centres. The fast one takes the finest pitch, from the one that it needs, whose teeth can match
    /// them at little more cost than any other's.
    fn in_line(&self, slots: &[Slot], pitches: &mut [Pitch]) -> Option<Vec<[u32; 2]>> {
        let (slow, fast) = (pitches[0], &slots[1]);
        let is_open = fast.draft.teeth.contains(&None);
        let suits = |pitch: &Pitch| {
            !is_open
                || (pitches[1]
                    .module()
                    .clamp(0.6 * slow.module(), slow.module())..=slow.module())
                    .contains(&pitch.module())
        };
        let options: Vec<Pitch> = fast.draft.pitch.map_or_else(
            || {
                Pitch::usual(fast.draft.system)
                    .filter(suits)
                    .chain([slow])
                    .collect()
            },
            |pitch| vec![pitch],
        );
        let with = |pitch: Pitch| {
            let link = slow.module() / pitch.module();
            let fewest = fast
                .fewest
                .max((f64::from(slots[0].fewest) * link / 1.35) as u32);
            let (cost, counts) = counts::choose(
                &[slots[0], Slot { fewest, ..*fast }],
                self.whole,
                Some(link),
            )?;
            Some((cost - 0.2 * link.ln(), counts, pitch))
        };
        let (_, counts, pitch) = options
            .into_iter()
            .filter_map(with)
            .min_by(|a, b| a.0.total_cmp(&b.0))?;
        pitches[1] = pitch;
        Some(counts)
    }

    fn build(&self, plans: &[Plan]) -> Result<Train, Problem> {
        let reduction = |plans: &[Plan]| {
            plans
                .iter()
                .map(|plan| reduction(self.input, plan.teeth))
                .product::<f64>()
        };
        let mut stages: Vec<Stage> = Vec::new();
        for (stage, plan) in plans.iter().enumerate() {
            let gearing = Gearing {
                before: reduction(&plans[..stage]),
                total: reduction(plans),
            };
            let mut design =
                stage_design(self.train, stage, gearing, speed_of(self.input, plan.teeth));
            losses::restate_at_output(&mut design, self.train, reduction(&plans[stage..=stage]))
                .map_err(|problem| problem.in_stage(stage))?;
            plan.apply(&mut design, &self.drafts[stage]);
            stages
                .last()
                .into_iter()
                .for_each(|before| follow(&mut design, &before.design, self.input));
            let solved = solve(&design).map_err(|problem| problem.in_stage(stage))?;
            stages.push(Stage { design, solved });
        }
        Ok(Train {
            design: self.train.clone(),
            stages,
        })
    }
}

impl Plan {
    fn apply(&self, design: &mut Design, draft: &Draft) {
        Member::BOTH.into_iter().for_each(|m| {
            design.plan(
                Field::Teeth(m),
                Value::number(Dim::Count, self.teeth[m].into()),
            )
        });
        let Some(pitch) = self.pitch else { return };
        design.plan(Field::Pitch, Value::pitch(pitch));
        let Some((centers, fit)) = self
            .centers
            .and_then(|centers| Some((centers, draft.fit_on(pitch, self.teeth, centers)?)))
        else {
            return;
        };
        if (draft.pair(&fit).form().standard_centers() - centers * pitch.diametral()).abs() > 1e-9 {
            design.plan(
                Field::Centers,
                Value::measure(Dim::Length, centers, pitch.system()),
            );
        }
        for member in Member::BOTH
            .into_iter()
            .filter(|&member| fit.shift[member] != 0.0)
        {
            design.plan(
                Field::Shift(member),
                Value::number(Dim::Plain, fit.shift[member]),
            );
        }
    }
}

/// An external mesh turns the next shaft the other way. Two helical gears on one shaft take the same hand, so that their
/// thrusts oppose.
fn follow(design: &mut Design, before: &Design, input: Member) {
    let rotation: Rotation = before.word_or_usual(Field::Rotation);
    design.hand_down(
        Field::Rotation,
        Value::word(if before.gear_type() == GearType::External {
            rotation.reversed()
        } else {
            rotation
        }),
    );
    if design.is_helical() && before.is_helical() {
        let on_shaft = before.hand(input.mate());
        let is_pinions = input == Member::Pinion || design.gear_type() == GearType::Internal;
        design.plan(
            Field::Hand,
            Value::word(if is_pinions {
                on_shaft
            } else {
                on_shaft.other()
            }),
        );
    }
}
