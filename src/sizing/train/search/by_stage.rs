//! The search of a train that has a planetary stage.
//!
//! It shares the ratio in a few ways, and searches each stage by itself for exactly its share, so that the stages' loads stay
//! as they were searched for. It is not sure to find the best of all trains.

use crate::design::{Change, Design, Field, MemberField, OutputSpeed, Problem, Value, in_stage};
use crate::geometry::Member;
use crate::sizing::planetary::{self, SetSize, choosing_count};
use crate::sizing::search::space::MOST_PINION_TEETH;
use crate::sizing::search::{exhaustive, practical};
use crate::sizing::teeth::{FEWEST_TRIED_TEETH, FEWEST_USUAL_TEETH};
use crate::sizing::train::handing_down::{Gearing, stage_design_before};
use crate::sizing::train::ratios::{ROUNDING, WholeRatio, as_reduction};
use crate::sizing::train::{Train, losses};
use crate::sizing::{Goal, Progress, Stage, duty};

/// The first open stage takes so many times its suggested ratio, and the last as many times less.
const TILTS: [f64; 3] = [1.0, 1.25, 0.8];
/// A share is a fraction with at most this denominator, so that many teeth give it exactly.
const GREATEST_DENOMINATOR: u32 = 6;
/// How far a share may lie from where it is aimed, as a factor.
const REACH: f64 = 1.2;
/// For each unit of a share's denominator, against the logarithm of its distance from the aim. It is our judgement.
const COST_OF_DENOMINATOR: f64 = 0.02;
/// Each of a pair's counts costs a search of its own.
const MOST_COUNTS_OF_A_PAIR: usize = 6;
/// Through-hardened, flame-hardened, carburized and nitrided.
const TREATMENT_RANKS: std::ops::Range<u8> = 0..4;

/// A train that passes.
pub struct FoundTrain {
    pub changes: Vec<Change>,
    pub train: Train,
}

pub struct SearchedByStage {
    /// How many ways to share the ratio were tried.
    pub splits: u64,
    /// For each of those, the smallest and the lightest in each treatment.
    pub trains: Vec<FoundTrain>,
}

/// One of the best for a stage.
struct Entry {
    changes: Vec<Change>,
    size: SetSize,
    treatment_rank: u8,
}

pub fn search_by_stage(
    design: &Design,
    is_practical: bool,
    progress: &Progress,
) -> Result<SearchedByStage, Problem> {
    let present = Train::solve(&design.without_held_suggestions())?;
    duty::running(&present.design)?;
    let splits = splits(&present);
    let mut trains: Vec<FoundTrain> = Vec::new();
    for ratios in &splits {
        let entries: Vec<Vec<Entry>> = (0..ratios.len())
            .map(|place| entries(&present, ratios, place, is_practical, progress))
            .map(Option::unwrap_or_default)
            .collect();
        for rank in TREATMENT_RANKS {
            for goal in [Goal::Centers, Goal::Mass] {
                if let Some(changes) = best_of_each(&entries, rank, goal)
                    && trains.iter().all(|old| old.changes != changes)
                    && let Ok(train) = Train::solve(&present.design.with(&changes))
                    && train.passes()
                {
                    trains.push(FoundTrain { changes, train });
                }
            }
        }
    }
    Ok(SearchedByStage {
        splits: splits.len() as u64,
        trains,
    })
}

/// `None` if some stage has nothing with so little treatment.
fn best_of_each(entries: &[Vec<Entry>], rank: u8, goal: Goal) -> Option<Vec<Change>> {
    let mut changes = Vec::new();
    for (place, of_stage) in entries.iter().enumerate() {
        let mut best: Option<&Entry> = None;
        for entry in of_stage.iter().filter(|entry| entry.treatment_rank <= rank) {
            if best.is_none_or(|best| entry.size.beats(best.size, goal)) {
                best = Some(entry);
            }
        }
        let own = best?.changes.iter().cloned();
        changes.extend(own.map(|change| in_stage(place, change)));
    }
    Some(changes)
}

/// A stage's ratio, at least 1, with what it costs to take it.
#[derive(Clone, Copy)]
struct Share {
    ratio: f64,
    cost: f64,
}

/// Each is the stages' ratios. The present ones are among them.
fn splits(present: &Train) -> Vec<Vec<f64>> {
    let input = present.design.input_member();
    let ratios: Vec<f64> = present
        .stages
        .iter()
        .map(|stage| as_reduction(input, stage.reduction()))
        .collect();
    let mut splits = vec![ratios.clone()];
    let open: Vec<usize> = (0..ratios.len())
        .filter(|&place| !has_chosen_teeth(&present.stages[place]))
        .collect();
    let (Some(whole), Some(&first), Some(&last)) =
        (WholeRatio::of(&present.design), open.first(), open.last())
    else {
        return splits;
    };

    for tilt in TILTS {
        let mut aims = ratios.clone();
        aims[first] *= tilt;
        aims[last] /= tilt;
        let mut shares = Vec::new();
        for (place, &ratio) in aims.iter().enumerate() {
            shares.push(if open.contains(&place) {
                round_shares(ratio)
            } else {
                vec![Share { ratio, cost: 0.0 }]
            });
        }
        if let Some(split) = cheapest_split(&shares, whole)
            && splits.iter().all(|old| !is_same_split(old, &split))
        {
            splits.push(split);
        }
    }
    splits
}

fn is_same_split(one: &[f64], other: &[f64]) -> bool {
    let mut in_turn = one.iter().zip(other);
    in_turn.all(|(own, others)| (own / others - 1.0).abs() < ROUNDING)
}

fn has_chosen_teeth(stage: &Stage) -> bool {
    stage
        .design
        .choices()
        .any(|(field, _)| matches!(field, Field::Teeth(_) | Field::OfSet(_, MemberField::Teeth)))
}

fn round_shares(aim: f64) -> Vec<Share> {
    let mut shares = Vec::new();
    for denominator in (1..=GREATEST_DENOMINATOR).map(f64::from) {
        let least = (denominator * aim / REACH).max(denominator + 1.0).ceil() as u32;
        for numerator in least..=(denominator * aim * REACH) as u32 {
            let ratio = f64::from(numerator) / denominator;
            let cost = (ratio / aim).ln().abs() + COST_OF_DENOMINATOR * denominator;
            shares.push(Share { ratio, cost });
        }
    }
    shares
}

/// One share for each stage, so that together they give the whole ratio.
fn cheapest_split(shares: &[Vec<Share>], whole: WholeRatio) -> Option<Vec<f64>> {
    let mut cheapest = None;
    let mut least_cost = f64::INFINITY;
    let mut taken = Vec::new();
    for combination in 0..shares.iter().map(Vec::len).product() {
        taken.clear();
        let mut rest: usize = combination;
        let mut cost = 0.0;
        for of_stage in shares {
            let share = of_stage[rest % of_stage.len()];
            rest /= of_stage.len();
            cost += share.cost;
            taken.push(share.ratio);
        }
        let ratio = taken.iter().product();
        let will_do = whole.is_met_exactly(ratio) || (!whole.is_exact && whole.allows(ratio));
        if will_do && cost < least_cost {
            least_cost = cost;
            cheapest = Some(taken.clone());
        }
    }
    cheapest
}

/// The share of its power that a stage would pass on with another ratio.
fn efficiency(stage: &Stage, ratio: f64) -> f64 {
    let Some(set) = stage.set() else {
        return stage.efficiency();
    };
    let of_meshes = stage.design.number_or_usual(Field::Efficiency).powi(2);
    let arrangement = set.arrangement;
    arrangement.efficiency(arrangement.basic_ratio_for(ratio), of_meshes)
}

/// The best for one stage of a split. `None` if it cannot be searched for its share.
fn entries(
    present: &Train,
    ratios: &[f64],
    place: usize,
    is_practical: bool,
    progress: &Progress,
) -> Option<Vec<Entry>> {
    let train = &present.design;
    let reduction = |ratios: &[f64]| as_reduction(train.input_member(), ratios.iter().product());
    let gearing = Gearing {
        before: reduction(&ratios[..place]),
        total: reduction(ratios),
    };
    let own = reduction(&ratios[place..=place]);
    let efficiency_after = (place + 1..ratios.len())
        .map(|later| efficiency(&present.stages[later], ratios[later]))
        .product();
    let speed = OutputSpeed::Ratio(own, 1.0);
    let mut design = stage_design_before(train, place, gearing, speed, efficiency_after);
    losses::restate_at_output(&mut design, train, own).ok()?;

    let stage = &present.stages[place];
    let Some(set) = stage.set() else {
        return Some(pairs(&design, stage, ratios[place], is_practical, progress));
    };
    design.plan(Field::Fixed, Value::word(set.arrangement.fixed));
    design.plan(Field::SetInput, Value::word(set.arrangement.input));
    let searched = planetary::search(&design, is_practical, progress).ok()?;
    let entry = |found: &planetary::FoundSet| Entry {
        changes: found.changes(),
        size: found.size,
        treatment_rank: found.treatment_rank,
    };
    Some(searched.sets.iter().map(entry).collect())
}

fn pairs(
    design: &Design,
    present: &Stage,
    ratio: f64,
    is_practical: bool,
    progress: &Progress,
) -> Vec<Entry> {
    let mut entries = Vec::new();
    for teeth in exact_counts(present, ratio, is_practical) {
        let choosing =
            Member::BOTH.map(|member| choosing_count(Field::Teeth(member), teeth[member]));
        let counted = design.with(&choosing);
        let searched = if is_practical {
            practical::survey(&counted, progress)
        } else {
            exhaustive::pareto(&counted, progress)
        };
        for found in searched.into_iter().flat_map(|searched| searched.designs) {
            entries.push(Entry {
                changes: [&choosing[..], &found.changes(&counted)].concat(),
                size: SetSize {
                    outside: found.rating.gears(&found.drive).largest_diameter(),
                    mass: found.mass(),
                },
                treatment_rank: found.treatment_rank(),
            });
        }
    }
    entries
}

/// A spread of the pinions and gears that give a ratio exactly, and the present ones if they do.
fn exact_counts(present: &Stage, ratio: f64, is_practical: bool) -> Vec<[u32; 2]> {
    let gives_it = |[pinion, gear]: &[u32; 2]| {
        (f64::from(*gear) / f64::from(*pinion) / ratio - 1.0).abs() < ROUNDING
    };
    let fewest = if is_practical {
        FEWEST_USUAL_TEETH
    } else {
        FEWEST_TRIED_TEETH
    };
    let mut all = Vec::new();
    if !has_chosen_teeth(present) {
        let with_gear = |pinion: u32| [pinion, (f64::from(pinion) * ratio).round() as u32];
        all.extend((fewest..=MOST_PINION_TEETH).map(with_gear).filter(gives_it));
    }
    let stride = all.len().div_ceil(MOST_COUNTS_OF_A_PAIR).max(1);
    let mut spread: Vec<[u32; 2]> = all.into_iter().step_by(stride).collect();
    let gears = present.governing().gears();
    let own = Member::BOTH.map(|member| gears.teeth[member].count());
    if gives_it(&own) && !spread.contains(&own) {
        spread.push(own);
    }
    spread
}
