//! The least size that a stage can have with some teeth, wherever the stages before it leave its speed.
//!
//! Every split gives a stage another speed, and to size it for each would take too long. So the speeds are cut into bands,
//! and a count is sized once in a band, at the band's highest speed. A stage needs no larger teeth for turning faster with
//! the same power, so that size is a lower bound for the whole band, and no train is lost by it.
//!
//! Where faster teeth may be the weaker, as near resonance, the count is sized at the band's lowest speed too, with no more
//! torque than at its highest. The lesser of the two sizes is the bound.

use super::leaders::MOST_TREATMENTS;
use super::size::Size;
use super::space::{Bound, Space};
use crate::rating::Load;
use crate::sizing::train::handing_down::Gearing;

/// The width of a band, as the logarithm of its highest speed over its lowest. It is our judgement: narrower bands give
/// tighter bounds, but there are more to work out.
const BAND_WIDTH: f64 = 0.04;
/// Shafts in line leave so few pitches that looser bounds will do.
const BAND_WIDTH_IN_LINE: f64 = 0.15;

/// The teeth that a split gives a stage, with their bounds.
#[derive(Clone, Copy)]
pub struct Choice {
    /// A place among the stage's counts.
    pub teeth_index: usize,
    /// In each treatment that is sought. `None` where no pitch passes.
    pub bounds: [Option<Bound>; MOST_TREATMENTS],
}

/// The least that some stages come to together. `None` if one of them cannot pass in this treatment.
pub fn least_size(choices: &[Choice], treatment_index: usize) -> Option<Size> {
    let mut size = Size::ZERO;
    for choice in choices {
        size = size + choice.bounds[treatment_index]?.size;
    }
    Some(size)
}

/// What is known of a stage's counts in one band of speed.
struct Band {
    /// How many widths its highest speed is under the train's input speed.
    number: i32,
    /// The easiest that the band has. There are none if it could not be rated.
    loads: Vec<Load>,
    /// For each count, once it has been asked for.
    choices: Vec<Option<Choice>>,
}

/// One stage's bounds, each worked out when it is first needed.
pub struct Bounds {
    band_width: f64,
    /// The most that a band's speed may be, over the stage's true one.
    speed_slack: f64,
    /// The greatest reduction that the train may have. A load at the output then puts the least on this stage, so the bound holds.
    total_reduction: f64,
    bands: Vec<Band>,
}

impl Bounds {
    pub fn new(stage: usize, is_in_line: bool, total_reduction: f64) -> Self {
        let band_width = if is_in_line {
            BAND_WIDTH_IN_LINE
        } else {
            BAND_WIDTH
        };
        Self {
            band_width,
            // The first stage turns at the input speed, whatever the split.
            speed_slack: if stage == 0 { 1.0 } else { band_width.exp() },
            total_reduction,
            bands: Vec::new(),
        }
    }

    /// The place of the band that the stage is in, after earlier stages of this reduction.
    pub fn band(&mut self, space: &Space, reduction_before: f64) -> usize {
        let number = (reduction_before.ln() / self.band_width).floor() as i32;
        if let Some(known) = self.bands.iter().position(|band| band.number == number) {
            return known;
        }
        let gearing = Gearing {
            before: (f64::from(number) * self.band_width).exp(),
            total: self.total_reduction,
        };
        self.bands.push(Band {
            number,
            loads: self.easiest_loads(space, gearing),
            choices: vec![None; space.counts.len()],
        });
        self.bands.len() - 1
    }

    /// For the band whose highest speed has this gearing.
    fn easiest_loads(&self, space: &Space, fastest: Gearing) -> Vec<Load> {
        let mut loads = Vec::from_iter(space.load.at(fastest));
        if space.coarser_or_faster_is_no_weaker || self.speed_slack == 1.0 {
            return loads;
        }
        let slowest = Gearing {
            before: fastest.before * self.speed_slack,
            ..fastest
        };
        if let Some(mut load) = space.load.at(slowest) {
            load.duty = load.duty.times(self.speed_slack.recip());
            loads.push(load);
        }
        loads
    }

    /// A count with its bounds in a band. `ranks` are those of the treatments that are sought.
    pub fn choice(
        &mut self,
        space: &mut Space,
        band: usize,
        teeth_index: usize,
        ranks: &[u8],
    ) -> Choice {
        let band = &mut self.bands[band];
        if let Some(known) = band.choices[teeth_index] {
            return known;
        }
        let mut bounds = [None; MOST_TREATMENTS];
        for load in &band.loads {
            space.put_under(load.clone());
            for (bound, &rank) in bounds.iter_mut().zip(ranks) {
                let found = space.bound(teeth_index, space.steel_kind_for(rank), self.speed_slack);
                *bound = [*bound, found].into_iter().flatten().reduce(Bound::or);
            }
        }
        let choice = Choice {
            teeth_index,
            bounds,
        };
        band.choices[teeth_index] = Some(choice);
        choice
    }
}
