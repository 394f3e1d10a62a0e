//! The life factors of the pair that was last rated under a duty cycle.
//!
//! Sizing tries one pair in a dozen steels and at many faces. Miner's rule costs more than all the rest of a rating, and
//! it depends on neither the face nor the steel, but only on which of a few life charts the steel has.

use super::cycle::{self, Level};
use super::factors::life::{self, LifeChart};
use super::factors::load::Dynamic;
use super::{Drive, Duty, Factor, Mode, Step, miner};
use crate::geometry::{Member, Pair};
use std::cell::RefCell;
use std::sync::Arc;

/// All that a cycle's levels depend on.
#[derive(PartialEq)]
struct Conditions {
    /// With no face.
    pair: Pair,
    duty: Duty,
    cycles: [f64; 2],
    dynamic: Dynamic,
    is_kv_overridden: bool,
}

/// Of one member in one mode.
struct Wear {
    mode: Mode,
    member: Member,
    levels: Vec<Level>,
    /// The life factor for each chart that has been asked about.
    factors: Vec<(LifeChart, f64)>,
}

struct Recent {
    conditions: Conditions,
    steps: Arc<[Step]>,
    tooth_loads: Vec<f64>,
    wears: Vec<Wear>,
}

thread_local! {
    static RECENT: RefCell<Option<Recent>> = const { RefCell::new(None) };
}

/// YN or ZN under the drive's duty cycle, if it has one.
pub fn life_factor(drive: &Drive, dynamic: Dynamic, mode: Mode, member: Member) -> Option<f64> {
    let steps = drive.load.cycle.as_ref()?;
    let conditions = Conditions {
        pair: Pair {
            face: 0.0,
            ..drive.pair
        },
        duty: drive.load.duty,
        cycles: life::cycles(drive),
        dynamic,
        is_kv_overridden: drive.load.overrides.of_pair(Factor::Kv).is_some(),
    };
    RECENT.with_borrow_mut(|recent| {
        // What is remembered holds only for the very same cycle, under the same conditions.
        recent.take_if(|recent| {
            !Arc::ptr_eq(&recent.steps, steps) || recent.conditions != conditions
        });
        let recent = recent.get_or_insert_with(|| Recent {
            conditions,
            steps: Arc::clone(steps),
            tooth_loads: cycle::tooth_loads(drive, dynamic),
            wears: Vec::new(),
        });
        let wear = recent.wear(drive, mode, member);
        Some(wear.life_factor(LifeChart::of(drive, mode, member)))
    })
}

impl Recent {
    fn wear(&mut self, drive: &Drive, mode: Mode, member: Member) -> &mut Wear {
        let is_wanted = |wear: &Wear| wear.mode == mode && wear.member == member;
        let place = self
            .wears
            .iter()
            .position(is_wanted)
            .unwrap_or(self.wears.len());
        if place == self.wears.len() {
            self.wears.push(Wear {
                mode,
                member,
                levels: cycle::levels(drive, &self.tooth_loads, mode, member),
                factors: Vec::new(),
            });
        }
        &mut self.wears[place]
    }
}

impl Wear {
    fn life_factor(&mut self, chart: LifeChart) -> f64 {
        if let Some(&(_, factor)) = self.factors.iter().find(|(known, _)| *known == chart) {
            return factor;
        }
        let factor = miner::life_factor(&self.levels, &chart);
        self.factors.push((chart, factor));
        factor
    }
}
