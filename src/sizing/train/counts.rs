//! Tooth counts for all the stages at once: near to the shares of the ratio that are aimed at, with small pinions.

use crate::design::fields::ranges::TEETH_RANGE;
use crate::design::{Design, Field, OutputSpeed, Value};
use crate::math::within;
use crate::sizing::Draft;
use crate::sizing::hurry;
use crate::sizing::teeth::{EXACT, FEWEST_TRIED_TEETH, SHIFT_RANGE};

/// How far a stage's ratio may lie from its share, as a factor.
const SPREAD: f64 = 1.5;
/// How many more teeth than its fewest a pinion may have.
const MORE_TEETH: u32 = 30;
/// With three stages, the most counts that are tried for each of the first two.
const MOST_COUNTS: usize = 120;

/// What the product of the stages' gear ratios must come to.
#[derive(Clone, Copy)]
pub struct WholeRatio {
    pub aim: f64,
    pub range: (f64, f64),
    /// Whether it was given as a ratio, which is met exactly if any teeth can.
    pub is_exact: bool,
}

impl WholeRatio {
    pub fn of(train: &Design) -> Option<Self> {
        let is_exact = matches!(
            train.get(Field::OutputSpeed),
            Some(Value::Speed(OutputSpeed::Ratio(..)))
        );
        train.speed_aim().map(|aim| Self {
            aim: aim.ratio,
            range: aim.ratios,
            is_exact,
        })
    }

    pub fn allows(self, ratio: f64) -> bool {
        within(ratio, self.range.0, self.range.1)
    }

    pub fn is_met_exactly(self, ratio: f64) -> bool {
        (ratio / self.aim - 1.0).abs() < 1e-9
    }

    /// A miss costs more than any choice of teeth.
    fn cost(self, ratio: f64) -> f64 {
        let error = (ratio / self.aim - 1.0).abs();
        match self.allows(ratio) {
            true if self.is_exact && !self.is_met_exactly(ratio) => 5.0 + error,
            true => 5.0 * error,
            false => 50.0 + 500.0 * error,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Slot {
    pub draft: Draft,
    /// Its share of the ratio.
    pub share: f64,
    /// The pinion that it would have as a pair of its own.
    pub fewest: u32,
    /// In modules, where they are fixed.
    pub centers: Option<f64>,
}

pub fn ratio([pinion, gear]: [u32; 2]) -> f64 {
    f64::from(gear) / f64::from(pinion)
}

impl Slot {
    /// In modules, taking a shift to move the centres by just as much.
    fn centers_of(&self, [pinion, gear]: [u32; 2]) -> f64 {
        let (sign, shift) = (
            self.draft.gear_type.sign(),
            self.draft.shift.iter().flatten().sum::<f64>(),
        );
        (f64::from(gear) + sign * f64::from(pinion)) / (2.0 * self.draft.profile.helix_cos())
            + sign * shift
    }

    fn pinions(&self) -> std::ops::RangeInclusive<u32> {
        match self.draft.teeth {
            [Some(pinion), _] => pinion..=pinion,
            [None, Some(gear)] => FEWEST_TRIED_TEETH.min(gear)..=gear,
            [None, None] => self.fewest..=self.fewest + MORE_TEETH,
        }
    }

    /// The weights are ours. `None` for teeth that no shift would bring to the centres.
    fn cost(&self, teeth: [u32; 2]) -> Option<f64> {
        let gap = self.centers.map_or(0.0, |centers| {
            self.draft.gear_type.sign() * (centers - self.centers_of(teeth))
        });
        if !within(gap, 0.9 * SHIFT_RANGE.0, 0.9 * SHIFT_RANGE.1) {
            return None;
        }
        let of_gap = if gap.abs() < EXACT {
            0.0
        } else {
            0.3 + 0.3 * gap.abs()
        };
        let size = (f64::from(teeth[0]) / f64::from(self.fewest)).ln();
        Some(4.0 * (ratio(teeth) / self.share).ln().powi(2) + size.max(-3.0 * size) + of_gap)
    }

    /// On fixed centres, the least and the most that the gear's teeth and the pinion's can come to. A ring's are less the
    /// pinion's.
    fn totals(&self) -> Option<(f64, f64)> {
        let per_module = 2.0 * self.draft.profile.helix_cos();
        let (total, slack) = (
            per_module * (self.centers? - self.centers_of([0, 0])),
            per_module * SHIFT_RANGE.1.max(-SHIFT_RANGE.0),
        );
        Some((total - slack, total + slack))
    }

    /// With each pinion, the gears that give from one ratio to another. Fixed centres leave only a few.
    fn between(&self, low: f64, high: f64) -> impl Iterator<Item = [u32; 2]> {
        let (sign, totals) = (
            self.draft.gear_type.sign(),
            self.totals().filter(|_| self.draft.teeth == [None; 2]),
        );
        let (fewest, most) = self.pinions().into_inner();
        let pinions = totals.map_or(fewest..=most, |(least, greatest)| {
            let pinion = |total: f64, ratio: f64| total / (ratio.max(1.0) + sign).max(0.01);
            fewest.max(pinion(least - 1.0, high) as u32)
                ..=most.min(pinion(greatest + 1.0, low).ceil() as u32)
        });
        pinions.flat_map(move |pinion| {
            let (teeth, (least, greatest)) = (
                f64::from(pinion),
                totals.unwrap_or((f64::NEG_INFINITY, f64::INFINITY)),
            );
            let count = |ratio: f64| (ratio * teeth).clamp(teeth, TEETH_RANGE.1.into());
            let open = count(low).max(least - sign * teeth).floor() as u32
                ..=count(high).min(greatest - sign * teeth).ceil() as u32;
            self.draft.teeth[1]
                .map_or(open, |gear| gear..=gear)
                .map(move |gear| [pinion, gear])
        })
    }

    /// The cheapest first.
    fn counts(&self, most: usize) -> Vec<(f64, [u32; 2])> {
        let mut counts: Vec<_> = self
            .between(self.share / SPREAD, self.share * SPREAD)
            .filter_map(|teeth| Some((self.cost(teeth)?, teeth)))
            .collect();
        counts.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
        counts.truncate(most);
        counts
    }

    /// Teeth that were chosen stand, whatever is wrong with them.
    fn accepts(&self, teeth: [u32; 2]) -> bool {
        !self.draft.teeth.contains(&None) || self.draft.runs(teeth)
    }
}

struct Choosing<'a> {
    slots: &'a [Slot],
    counts: Vec<Vec<(f64, [u32; 2])>>,
    whole: WholeRatio,
    link: Option<f64>,
    best: (f64, Vec<[u32; 2]>),
}

impl Choosing<'_> {
    /// Tries every way on from the counts of the first stages, but none that already costs more than the best.
    fn extend(&mut self, chosen: &mut Vec<[u32; 2]>, cost: f64) {
        let Some(count) = self.counts.get(chosen.len()).map(Vec::len) else {
            return self.finish(chosen, cost);
        };
        hurry::checkpoint();
        for place in 0..count {
            let (own, teeth) = self.counts[chosen.len()][place];
            if cost + own >= self.best.0 {
                break;
            }
            chosen.push(teeth);
            self.extend(chosen, cost + own);
            chosen.pop();
        }
    }

    /// The last stage makes up the ratio.
    fn finish(&mut self, chosen: &[[u32; 2]], cost: f64) {
        let (whole, so_far) = (
            self.whole,
            chosen.iter().copied().map(ratio).product::<f64>(),
        );
        let linked = self
            .link
            .map(|modules| modules * self.slots[0].centers_of(chosen[0]));
        let last = Slot {
            centers: linked.or(self.slots[chosen.len()].centers),
            ..self.slots[chosen.len()]
        };
        let (low, high) = if last.centers.is_some() {
            whole.range
        } else {
            (whole.aim, whole.aim)
        };
        for teeth in last.between(low / so_far, high / so_far) {
            let cost = cost + whole.cost(so_far * ratio(teeth));
            let total = Some(cost)
                .filter(|&cost| cost < self.best.0)
                .and_then(|cost| Some(cost + last.cost(teeth)?));
            if let Some(total) = total.filter(|&total| total < self.best.0) {
                let all = [chosen, &[teeth]].concat();
                if self
                    .slots
                    .iter()
                    .zip(&all)
                    .all(|(slot, &teeth)| slot.accepts(teeth))
                {
                    self.best = (total, all);
                }
            }
        }
    }
}

/// The best counts, slot by slot, and what they cost. With a `link`, the last slot's centres are the first's, and that is
/// how many of its modules make one of the first's.
pub fn choose(
    slots: &[Slot],
    whole: WholeRatio,
    link: Option<f64>,
) -> Option<(f64, Vec<[u32; 2]>)> {
    let most = if slots.len() > 2 {
        MOST_COUNTS
    } else {
        usize::MAX
    };
    let counts = slots[..slots.len() - 1]
        .iter()
        .map(|slot| slot.counts(most))
        .collect();
    let mut choosing = Choosing {
        slots,
        counts,
        whole,
        link,
        best: (f64::INFINITY, Vec::new()),
    };
    choosing.extend(&mut Vec::new(), 0.0);
    Some(choosing.best).filter(|(_, teeth)| !teeth.is_empty())
}
