//! Plans a train that has a planetary stage.
//!
//! Each stage offers the ratios that its teeth can give near its share of the whole. The cheapest of their combinations that
//! meets the whole ratio is taken, and each stage is then solved for its own ratio.

use super::offers::{Offer, Plan, open_offers, settled_offer};
use super::stages::{FacePlan, StagePlan, follow_rotation};
use crate::design::{Design, Field, Problem, Value};
use crate::geometry::Member;
use crate::sizing::train::handing_down::{self, Gearing, stage_design_before};
use crate::sizing::train::ratios::{WholeRatio, as_reduction};
use crate::sizing::train::thrust::follow_hand;
use crate::sizing::train::{Train, losses};
use crate::sizing::{Draft, Stage};

/// The greatest ratio that a pair is given while a set can take more.
const MOST_FOR_A_PAIR: f64 = 5.0;
/// The least that a set is given while a pair can take less. Under it the planets are smaller than the sun.
const LEAST_FOR_A_SET: f64 = 4.0;
/// For the logarithm of the whole ratio over the one that is aimed at, and for missing a ratio that was given exactly.
const COST_OFF_RATIO: f64 = 10.0;
const COST_OF_INEXACT: f64 = 1.0;
const COST_OF_WRONG_SPEED: f64 = 100.0;

pub fn solve(train: &Design) -> Result<Train, Problem> {
    handing_down::check(train)?;
    let stages: Vec<Design> = (0..train.stage_count())
        .map(|stage| train.stage(stage))
        .collect();
    let whole = WholeRatio::of(train);

    let mut settled = Vec::new();
    for (place, stage) in stages.iter().enumerate() {
        settled.push(settled_offer(train, stage).map_err(|problem| problem.in_stage(place))?);
    }
    let has_open_stage = settled.iter().any(Option::is_none);
    if whole.is_none() && (has_open_stage || train.is_chosen(Field::OutputSpeed)) {
        return Err(what_is_missing(train));
    }

    let shares = shares(train, &stages, &settled);
    let mut offers = Vec::new();
    for (place, stage) in stages.iter().enumerate() {
        offers.push(match settled[place] {
            Some(offer) => vec![offer],
            None => open_offers(train, stage, shares[place])
                .map_err(|problem| problem.in_stage(place))?,
        });
    }
    let mut best = Combination {
        offers: Vec::new(),
        cost: f64::INFINITY,
    };
    combine(
        train.input_member(),
        whole,
        &offers,
        &mut Vec::new(),
        &mut best,
    );
    if best.offers.is_empty() {
        let message = "no teeth of these stages mesh and come near the ratio: free some, or change the count of stages";
        return Err(Problem::at(Field::Stages, message));
    }
    build(train, &best.offers)
}

fn what_is_missing(train: &Design) -> Problem {
    if !train.has_load() && !train.stage(0).is_geometry_alone() {
        return Problem::missing(Field::Power, "the power or the torque");
    }
    let needs_speed = train.is_chosen(Field::Power) || train.is_chosen(Field::OutputSpeed);
    if needs_speed && !train.is_chosen(Field::InputSpeed) {
        return Problem::missing(Field::InputSpeed, "the input speed");
    }
    Problem::missing(
        Field::OutputSpeed,
        "the output speed, or the teeth of every stage",
    )
}

/// What the settled stages leave is shared equally, but for a stage that would be outside its usual range while another is not.
fn shares(train: &Design, stages: &[Design], settled: &[Option<Offer>]) -> Vec<f64> {
    let aim = WholeRatio::of(train).map_or(1.0, |whole| whole.aim);
    let taken: f64 = settled
        .iter()
        .flatten()
        .map(|offer| offer.reduction)
        .product();
    let left = (aim / as_reduction(train.input_member(), taken)).max(1.0);
    let open: Vec<usize> = (0..stages.len())
        .filter(|&stage| settled[stage].is_none())
        .collect();

    let usual = |stage: usize, share: f64| {
        if !stages[stage].is_planetary() {
            return share.min(MOST_FOR_A_PAIR);
        }
        share
            .max(LEAST_FOR_A_SET)
            .min(stages[stage].greatest_ratio_of_a_set())
    };
    let product = |share: f64| {
        open.iter()
            .map(|&stage| usual(stage, share))
            .product::<f64>()
    };
    // The product rises with the common share, so that is found by halving.
    let mut low: f64 = 1.0;
    let mut high = left;
    for _ in 0..f64::MANTISSA_DIGITS {
        let middle = (low * high).sqrt();
        if product(middle) > left {
            high = middle;
        } else {
            low = middle;
        }
    }

    // Whatever the usual ranges cannot reach is spread over the stages that can take it.
    let stretches = |stage: usize| left < product(low) || !stages[stage].is_planetary();
    let mut stretched: Vec<usize> = open
        .iter()
        .copied()
        .filter(|&stage| stretches(stage))
        .collect();
    stretched.retain(|&stage| usual(stage, low) > 1.0);
    if stretched.is_empty() {
        stretched.clone_from(&open);
    }
    let stretch = (left / product(low)).powf((stretched.len() as f64).recip());
    let share = |stage: usize| {
        let factor = if stretched.contains(&stage) {
            stretch
        } else {
            1.0
        };
        (usual(stage, low) * factor).max(1.0)
    };
    (0..stages.len()).map(share).collect()
}

struct Combination {
    offers: Vec<Offer>,
    cost: f64,
}

/// Tries each offer of the next stage after those that are `taken`. Each stage's offers run from the cheapest.
fn combine(
    input: Member,
    whole: Option<WholeRatio>,
    offers: &[Vec<Offer>],
    taken: &mut Vec<Offer>,
    best: &mut Combination,
) {
    let so_far: f64 = taken.iter().map(|offer| offer.cost).sum();
    let Some(of_stage) = offers.get(taken.len()) else {
        let reduction = taken.iter().map(|offer| offer.reduction).product();
        let cost = so_far + whole.map_or(0.0, |whole| cost_of_ratio(whole, reduction, input));
        if cost < best.cost {
            *best = Combination {
                offers: taken.clone(),
                cost,
            };
        }
        return;
    };
    for &offer in of_stage {
        if so_far + offer.cost >= best.cost {
            break;
        }
        taken.push(offer);
        combine(input, whole, offers, taken, best);
        taken.pop();
    }
}

fn cost_of_ratio(whole: WholeRatio, reduction: f64, input: Member) -> f64 {
    let ratio = as_reduction(input, reduction);
    let off_ratio = COST_OFF_RATIO * (ratio / whole.aim).ln().abs();
    if !whole.allows(ratio) {
        COST_OF_WRONG_SPEED + COST_OFF_RATIO * off_ratio
    } else if whole.is_exact && !whole.is_met_exactly(ratio) {
        COST_OF_INEXACT + off_ratio
    } else {
        off_ratio
    }
}

fn build(train: &Design, offers: &[Offer]) -> Result<Train, Problem> {
    let reduction = |offers: &[Offer]| offers.iter().map(|offer| offer.reduction).product();
    let mut stages: Vec<Stage> = Vec::new();
    for (place, offer) in offers.iter().enumerate() {
        let in_stage = |problem: Problem| problem.in_stage(place);
        let gearing = Gearing {
            before: reduction(&offers[..place]),
            total: reduction(offers),
        };
        let efficiency_after = offers[place + 1..]
            .iter()
            .map(|offer| offer.efficiency)
            .product();
        let mut design = stage_design_before(train, place, gearing, offer.speed, efficiency_after);
        losses::restate_at_output(&mut design, train, offer.reduction).map_err(in_stage)?;
        match offer.plan {
            Plan::Pair(teeth) => {
                let draft = Draft::of(&train.stage(place)).map_err(in_stage)?;
                let plan = StagePlan {
                    teeth,
                    pitch: draft.pitch,
                    centers_in_inches: draft.centers_in,
                    face: FacePlan::Open,
                };
                plan.apply(&mut design, &draft);
            }
            Plan::Set(arrangement) => {
                design.plan(Field::Fixed, Value::word(arrangement.fixed));
                design.plan(Field::SetInput, Value::word(arrangement.input));
            }
        }
        if let Some(before) = stages.last() {
            follow_rotation(&mut design, before);
            let arrangement = match offer.plan {
                Plan::Pair(_) => None,
                Plan::Set(arrangement) => Some(arrangement),
            };
            follow_hand(&mut design, arrangement, before, train.input_member());
        }
        stages.push(Stage::solve(&design).map_err(in_stage)?);
    }
    Ok(Train {
        design: train.clone(),
        stages,
    })
}
