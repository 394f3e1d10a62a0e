//! The ratios that one stage can give, in a train that has a planetary stage.

use super::slot::{Slot, chosen_teeth};
use crate::design::{Design, Field, OutputSpeed, Problem, Value};
use crate::geometry::planetary::{Arrangement, SetFit, SetShaft};
use crate::sizing::planetary::{self, SetDraft, Wanted};
use crate::sizing::train::handing_down::{self, speed_of};
use crate::sizing::train::ratios::{WholeRatio, as_reduction};
use crate::sizing::{Draft, hurry};
use crate::units::Dim;

/// How far a set's ratio may lie from its share, as a factor.
const SPREAD: f64 = 1.25;
/// How many ratios each stage offers, in a train of two and of three.
const OFFERS: [usize; 2] = [300, 80];
/// For the square of the logarithm of a set's ratio over its share, as for a pair.
const COST_OFF_SHARE: f64 = 4.0;

/// One way for a stage to take its share.
#[derive(Clone, Copy)]
pub struct Offer {
    /// As two whole numbers, so that the stage can meet it exactly.
    pub speed: OutputSpeed,
    /// Its input speed over its output's.
    pub reduction: f64,
    pub efficiency: f64,
    pub cost: f64,
    pub plan: Plan,
}

#[derive(Clone, Copy)]
pub enum Plan {
    Pair([u32; 2]),
    /// A set finds its own teeth for its ratio, since its load may call for more of them.
    Set(Arrangement),
}

/// A stage that is to change the speed as its train does, by a ratio within this range.
fn with_ratios(train: &Design, stage: &Design, low: f64, high: f64) -> Design {
    let mut design = stage.clone();
    let one_end = as_reduction(train.input_member(), low).recip();
    let other_end = as_reduction(train.input_member(), high).recip();
    design.hand_down(Field::InputSpeed, Value::number(Dim::Speed, 1.0));
    design.hand_down(
        Field::OutputSpeed,
        Value::Speed(OutputSpeed::Between(
            one_end.min(other_end),
            one_end.max(other_end),
        )),
    );
    design
}

/// `None` unless the stage's teeth settle its ratio.
pub fn settled_offer(train: &Design, stage: &Design) -> Result<Option<Offer>, Problem> {
    if !stage.is_planetary() {
        let teeth = chosen_teeth(&Draft::of(stage)?);
        return Ok(teeth.map(|teeth| pair_offer(train, teeth, 0.0)));
    }
    let mut draft = SetDraft::of(stage)?;
    if draft.teeth.iter().flatten().count() < 2 {
        return Ok(None);
    }
    // Any two counts settle the third. The ratio that the draft holds is the whole train's, and has no say in it.
    draft.ratio = None;
    let Some(SetFit { teeth, .. }) = draft.best_fit(Wanted::USUAL, draft.pair.pitch) else {
        return Err(draft.no_fit());
    };
    Ok(Some(set_offer(
        train,
        draft.arrangement,
        teeth.sun,
        teeth.ring,
        0.0,
    )))
}

fn pair_offer(train: &Design, teeth: [u32; 2], cost: f64) -> Offer {
    let input = train.input_member();
    Offer {
        speed: speed_of(input, teeth),
        reduction: handing_down::reduction(input, teeth),
        efficiency: train.number_or_usual(Field::Efficiency),
        cost,
        plan: Plan::Pair(teeth),
    }
}

fn set_offer(train: &Design, arrangement: Arrangement, sun: u32, ring: u32, cost: f64) -> Offer {
    let teeth = |shaft| match shaft {
        SetShaft::Sun => f64::from(sun),
        SetShaft::Ring => f64::from(ring),
        SetShaft::Carrier => f64::from(sun + ring),
    };
    let k = f64::from(ring) / f64::from(sun);
    Offer {
        speed: OutputSpeed::Ratio(teeth(arrangement.output()), teeth(arrangement.input)),
        reduction: arrangement.reduction(k),
        efficiency: arrangement.efficiency(k, train.number_or_usual(Field::Efficiency).powi(2)),
        cost,
        plan: Plan::Set(arrangement),
    }
}

/// The cheapest sound teeth for each ratio near the share.
pub fn open_offers(train: &Design, stage: &Design, share: f64) -> Result<Vec<Offer>, Problem> {
    hurry::checkpoint();
    let most = OFFERS[train.stage_count() - 2];
    if !stage.is_planetary() {
        let draft = Draft::of(stage)?;
        let centers = draft.centers_in.zip(draft.pitch);
        let slot = Slot {
            draft,
            share,
            fewest_teeth: Wanted::USUAL.fewest_sun,
            centers_in_modules: centers.map(|(inches, pitch)| inches * pitch.diametral()),
        };
        let sound = slot
            .candidates(most)
            .into_iter()
            .filter(|candidate| slot.accepts(candidate.teeth));
        return Ok(sound
            .map(|candidate| pair_offer(train, candidate.teeth, candidate.cost))
            .collect());
    }

    // The share settles which member is fixed, and the range which teeth are offered.
    let aimed = with_ratios(train, stage, share, share);
    let mut draft = SetDraft::of(&aimed)?;
    draft.check_settles_teeth()?;
    let ranged = with_ratios(
        train,
        stage,
        (share / SPREAD).max(share.sqrt()),
        (share * SPREAD).min(share * share),
    );
    draft.ratio = WholeRatio::of(&ranged).map(|ratio| WholeRatio {
        aim: share,
        ..ratio
    });
    let wanted = match draft.pair.pitch {
        Some(pitch) => draft.wanted_at(pitch, 0),
        None => Wanted::USUAL,
    };

    let mut candidates = draft.candidates(wanted);
    for candidate in &mut candidates {
        // The set's own cost is for an aim that matters less here.
        let off_share = (draft.arrangement.ratio(candidate.teeth.basic_ratio()) / share)
            .ln()
            .abs();
        if candidate.is_promising() {
            candidate.cost +=
                COST_OFF_SHARE * off_share.powi(2) - planetary::COST_OFF_RATIO * off_share;
        }
    }
    candidates.sort_by(|a, b| a.cost.total_cmp(&b.cost));

    let mut offers: Vec<Offer> = Vec::new();
    for candidate in &candidates {
        let teeth = candidate.teeth;
        let offer = set_offer(
            train,
            draft.arrangement,
            teeth.sun,
            teeth.ring,
            candidate.cost,
        );
        if offers.len() == most || (!candidate.is_promising() && !offers.is_empty()) {
            break;
        }
        let is_new = offers
            .iter()
            .all(|other| other.reduction != offer.reduction);
        // With no sound set at all, the nearest one is offered, so that it can fail by name.
        let will_do = |fit: SetFit| fit.is_sound() || !candidate.is_promising();
        if is_new && draft.fit(teeth, draft.pair.pitch).is_some_and(will_do) {
            offers.push(offer);
        }
    }
    Ok(offers)
}
