//! Teeth that give the ratio, assemble and clear.
//!
//! A cost here has no unit. It only ranks sets, and its weights are our judgement.

use super::SetDraft;
use crate::design::fields::ranges::TEETH_RANGE;
use crate::design::{Field, MemberField, Problem};
use crate::geometry::Pitch;
use crate::geometry::planetary::{
    LEAST_TIP_GAP, MOST_PLANETS, SetFit, SetMember, SetShaft, SetTeeth,
};
use crate::math::within;
use crate::sizing::teeth::{EXACT_FIT_SHIFT, FEWEST_TRIED_TEETH, SHIFT_RANGE};
use crate::units::Word;
use std::ops::RangeInclusive;

/// The fewest teeth that a sun or a planet is given where there is room: the least with no undercut at 20°.
const USUAL_TEETH: u32 = 18;
/// How many more teeth than it needs a sun may have.
const MORE_TEETH: u32 = 45;
/// zr − zs − 2 zp. Published sets have up to 3.
const SPARE_TEETH: RangeInclusive<i64> = -2..=3;
/// The counts of planets that a suggestion tries, each with its cost. Three share the load best.
const PLANETS: [(u32, f64); 7] = [
    (3, 0.0),
    (4, 0.25),
    (5, 0.35),
    (6, 0.5),
    (2, 0.6),
    (7, 0.7),
    (8, 0.7),
];

/// For the logarithm of the ratio over the one that is aimed at, and for missing a ratio that was given exactly.
pub const COST_OFF_RATIO: f64 = 10.0;
const COST_OF_INEXACT: f64 = 0.5;
/// Too few teeth cost so many times as much as too many.
const COST_OF_FEW_TEETH: f64 = 3.0;
/// For needing any shift to share the centres, and for each module of it.
const COST_OF_SHIFTING: f64 = 0.3;
const COST_PER_MODULE_SHIFTED: f64 = 0.2;
const COST_OF_COMMON_FACTOR: f64 = 0.02;
/// A set that fails comes after all that do not. One that cannot be built comes after one that only misses the speed.
const COST_OF_WRONG_SPEED: f64 = 100.0;
const COST_OF_UNBUILDABLE: f64 = 1000.0;

/// What a size asks of the teeth.
#[derive(Clone, Copy, PartialEq)]
pub struct Wanted {
    pub fewest_sun: u32,
    pub fewest_planet: u32,
    /// Where the centres are fixed, in modules.
    pub centers: Option<f64>,
}

impl Wanted {
    pub const USUAL: Self = Self {
        fewest_sun: USUAL_TEETH,
        fewest_planet: USUAL_TEETH,
        centers: None,
    };
}

#[derive(Clone, Copy)]
pub struct Candidate {
    pub teeth: SetTeeth,
    pub cost: f64,
}

impl Candidate {
    /// Whether its counts give the speed, assemble and seem to clear.
    pub fn is_promising(&self) -> bool {
        self.cost < COST_OF_WRONG_SPEED
    }
}

impl SetDraft<'_> {
    /// Refuses a draft for which no teeth could be looked for.
    pub fn check_settles_teeth(&self) -> Result<(), Problem> {
        if self.ratio.is_none() && self.design.is_chosen(Field::OutputSpeed) {
            return Err(Problem::missing(
                Field::InputSpeed,
                "the input speed, or the output speed as a ratio",
            ));
        }
        if self.teeth.iter().flatten().count() > 1 {
            return Ok(());
        }
        let Some(ratio) = self.ratio else {
            let what = if self.design.has_load() && !self.design.is_static() {
                "the output speed, or the teeth of the sun and the ring"
            } else {
                "the ratio, as 5:1, or the teeth of the sun and the ring"
            };
            return Err(Problem::missing(Field::OutputSpeed, what));
        };
        let k = self.arrangement.basic_ratio_for(ratio.aim);
        let most = f64::from(TEETH_RANGE.1) / f64::from(FEWEST_TRIED_TEETH);
        if k > 1.0 && k < most {
            return Ok(());
        }
        let fixed = self.arrangement.fixed;
        let way_out = match fixed {
            SetShaft::Sun if k <= 1.0 => "its ratio is under 2, so fix the ring or the carrier",
            SetShaft::Ring if k <= 1.0 => "its ratio is over 2, so fix the sun or the carrier",
            _ if ratio.aim < 2.0 => "take a pair for a ratio so near to 1",
            _ => "take more stages",
        };
        let cause = format!("no set gives this ratio with its {} fixed", fixed.word());
        let field = if self.design.is_chosen(Field::Fixed) {
            Field::Fixed
        } else {
            Field::OutputSpeed
        };
        Err(Problem::with_way_out(field, cause, way_out))
    }

    /// The sets that keep what is chosen, the cheapest first. Those that fail come last.
    pub fn candidates(&self, wanted: Wanted) -> Vec<Candidate> {
        let mut candidates = Vec::new();
        for sun in self.suns(wanted) {
            for ring in self.rings(sun) {
                for planet in self.planet_teeth(sun, ring) {
                    let teeth = SetTeeth {
                        sun,
                        planet,
                        ring,
                        planets: 1,
                    };
                    self.add_with_planets(teeth, wanted, &mut candidates);
                }
            }
        }
        candidates.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        candidates
    }

    /// The cheapest that is sound, or else the cheapest that can be worked out at all.
    pub fn best_fit(&self, wanted: Wanted, pitch: Option<Pitch>) -> Option<SetFit> {
        let candidates = self.candidates(wanted);
        let fit = |candidate: &Candidate| self.fit(candidate.teeth, pitch);
        let promising = candidates
            .iter()
            .take_while(|candidate| candidate.is_promising());
        let sound = promising.filter_map(fit).find(SetFit::is_sound);
        sound.or_else(|| candidates.iter().find_map(fit))
    }

    /// Why `best_fit` finds nothing.
    pub fn no_fit(&self) -> Problem {
        let Some(teeth) = self.chosen_teeth(self.planets.unwrap_or(PLANETS[0].0)) else {
            if self.pair.centers_in.is_some() {
                return Problem::at(
                    Field::Centers,
                    "no planetary set with this ratio fits these centres: free the pitch or the teeth",
                );
            }
            return Problem::at(
                self.blamed_choice(),
                "no planetary set has these teeth and shifts, and the ratio: free one of them",
            );
        };
        if self.pair.centers_in.is_some() {
            return Problem::at(
                Field::Centers,
                "no shifts bring both meshes of these teeth to these centres: free the centres or the pitch",
            );
        }
        if self.shifts != [None; 3] && SPARE_TEETH.contains(&teeth.spare_teeth()) {
            return Problem::at(
                self.blamed_choice(),
                "with this shift the two meshes can share no centres: free it",
            );
        }
        let cause = format!(
            "the two meshes can share no centres: this sun and these planets fill a ring of {} teeth, give or take 2",
            teeth.sun + 2 * teeth.planet
        );
        let way_out = match self.nearest_sound(teeth).first() {
            Some(near) => format!(
                "the nearest set that can be built is {}/{}/{}, with {} planets",
                near.sun, near.planet, near.ring, near.planets
            ),
            None => "free the ring's teeth or the planets'".into(),
        };
        Problem::with_way_out(
            Field::OfSet(SetMember::Ring, MemberField::Teeth),
            cause,
            &way_out,
        )
    }

    fn blamed_choice(&self) -> Field {
        for of_member in [MemberField::Shift, MemberField::Teeth] {
            for member in SetMember::THREE {
                if self.design.is_chosen(Field::OfSet(member, of_member)) {
                    return Field::OfSet(member, of_member);
                }
            }
        }
        Field::OutputSpeed
    }

    /// Sound sets that are nearest to one that is not, with their shifts free: the same gears with another count of
    /// planets, and the same count with other gears. Either may be missing.
    pub fn nearest_sound(&self, teeth: SetTeeth) -> Vec<SetTeeth> {
        /// How far the sun is moved, and the ring from where it would keep the ratio, in teeth.
        const REACH: u32 = 6;
        /// The ratio was likely the reason for the teeth, so a set that keeps it is nearer than one of the same size.
        const COST_OF_OTHER_RATIO: f64 = 30.0;

        let mut free = Self {
            shifts: [None; 3],
            teeth: [None; 3],
            ..self.clone()
        };
        free.pair.centers_in = None;
        let is_sound = |near: &SetTeeth| free.fit(*near, None).is_some_and(|fit| fit.is_sound());

        let mut other_counts: Vec<u32> = (2..=MOST_PLANETS).collect();
        // Of two counts that are as near, more planets are the stronger.
        other_counts
            .sort_by_key(|&planets| (planets.abs_diff(teeth.planets), planets < teeth.planets));
        let recounted = other_counts
            .into_iter()
            .map(|planets| SetTeeth { planets, ..teeth })
            .find(is_sound);

        let around = |count: u32| {
            count.saturating_sub(REACH).max(TEETH_RANGE.0)..=(count + REACH).min(TEETH_RANGE.1)
        };
        let mut others = Vec::new();
        for sun in around(teeth.sun) {
            for ring in around(teeth.ring * sun / teeth.sun) {
                for planet in free.planet_teeth(sun, ring) {
                    others.push(SetTeeth {
                        sun,
                        planet,
                        ring,
                        ..teeth
                    });
                }
            }
        }
        let distance = |near: &SetTeeth| {
            let off_ratio = (near.basic_ratio() / teeth.basic_ratio()).ln().abs();
            let off_size = (f64::from(near.sun) / f64::from(teeth.sun)).ln().abs();
            COST_OF_OTHER_RATIO * off_ratio
                + off_size
                + cost_of_shift(near.spare_teeth() as f64 / 2.0)
        };
        others.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
        recounted
            .into_iter()
            .chain(others.into_iter().find(is_sound))
            .collect()
    }

    fn suns(&self, wanted: Wanted) -> RangeInclusive<u32> {
        if let Some(sun) = self.teeth[SetMember::Sun] {
            return sun..=sun;
        }
        let (Some(ratio), [None, None, None]) = (self.ratio, self.teeth) else {
            return TEETH_RANGE.0..=self.teeth[SetMember::Ring].unwrap_or(TEETH_RANGE.1);
        };
        // Unshifted, zp = zs (k − 1) / 2 and a = zs (k + 1) / 4.
        let k = self.arrangement.basic_ratio_for(ratio.aim);
        let needed = match wanted.centers {
            Some(centers) => 4.0 * centers / (k + 1.0),
            None => {
                (2.0 * f64::from(wanted.fewest_planet) / (k - 1.0)).max(wanted.fewest_sun.into())
            }
        };
        let needed = (needed.min(f64::from(TEETH_RANGE.1) / k)) as u32;
        (needed / 2).max(FEWEST_TRIED_TEETH)..=needed + MORE_TEETH
    }

    fn rings(&self, sun: u32) -> RangeInclusive<u32> {
        let (fewest, most) = match (self.teeth, self.ratio) {
            ([_, _, Some(ring)], _) => (ring, ring),
            ([_, Some(planet), _], _) => {
                let standard = sun + 2 * planet;
                (
                    standard - SPARE_TEETH.start().unsigned_abs() as u32,
                    standard + *SPARE_TEETH.end() as u32,
                )
            }
            (_, Some(ratio)) => {
                let ring_at = |ratio: f64| {
                    // A ratio that no set reaches lies beyond the largest ring.
                    let k = self.arrangement.basic_ratio_for(ratio.max(1.0));
                    (k * f64::from(sun)).clamp(0.0, TEETH_RANGE.1.into())
                };
                let one_end = ring_at(ratio.range.0);
                let other_end = ring_at(ratio.range.1);
                // With one sun, the nearest ring that assembles may be a few teeth off.
                let leeway = if self.teeth[SetMember::Sun].is_some() {
                    MOST_PLANETS
                } else {
                    0
                };
                let fewest = one_end.min(other_end).floor() as u32;
                (
                    fewest.saturating_sub(leeway),
                    one_end.max(other_end).ceil() as u32 + leeway,
                )
            }
            (_, None) => (1, 0),
        };
        fewest..=most.min(TEETH_RANGE.1)
    }

    fn planet_teeth(&self, sun: u32, ring: u32) -> impl Iterator<Item = u32> {
        let room = i64::from(ring) - i64::from(sun);
        let mut fewest = ((room - SPARE_TEETH.end() + 1).div_euclid(2)).max(TEETH_RANGE.0.into());
        let mut most = (room - SPARE_TEETH.start()).div_euclid(2);
        if let Some(planet) = self.teeth[SetMember::Planet].map(i64::from) {
            let is_all_chosen = self.teeth.iter().all(Option::is_some);
            fewest = if is_all_chosen {
                planet
            } else {
                fewest.max(planet)
            };
            most = if is_all_chosen {
                planet
            } else {
                most.min(planet)
            };
        }
        (fewest..=most).map(|planet| planet as u32)
    }

    /// Adds these teeth with each count of planets that can be built. If none can, it adds them with the first, to fail.
    fn add_with_planets(&self, teeth: SetTeeth, wanted: Wanted, candidates: &mut Vec<Candidate>) {
        let Some(cost) = self.cost(teeth, wanted) else {
            return;
        };
        let chosen = self.planets.map(|planets| [(planets, 0.0)]);
        let counts: &[(u32, f64)] = chosen.as_ref().map_or(&PLANETS, |chosen| chosen);
        let before = candidates.len();
        for &(planets, of_planets) in counts {
            let teeth = SetTeeth { planets, ..teeth };
            if teeth.assembles() && self.seems_to_clear(teeth) {
                candidates.push(Candidate {
                    teeth,
                    cost: cost + of_planets,
                });
            }
        }
        if candidates.len() == before {
            let teeth = SetTeeth {
                planets: counts[0].0,
                ..teeth
            };
            let faults = if teeth.assembles() { 1.0 } else { 2.0 };
            candidates.push(Candidate {
                teeth,
                cost: cost + faults * COST_OF_UNBUILDABLE,
            });
        }
    }

    /// By the unshifted sizes. A fit settles it.
    fn seems_to_clear(&self, teeth: SetTeeth) -> bool {
        let profile = &self.pair.profile;
        let radius = |count: u32| f64::from(count) / (2.0 * profile.helix_cos());
        let centers = radius(teeth.sun + teeth.planet);
        let gap = teeth.tip_gap(centers, radius(teeth.planet) + profile.system.addendum());
        let is_given = self.teeth.iter().all(Option::is_some);
        let least = if is_given { 0.0 } else { LEAST_TIP_GAP };
        gap.is_none_or(|gap| gap >= least)
    }

    /// Whatever the count of planets. `None` for teeth that no shift would bring to the fixed centres.
    fn cost(&self, teeth: SetTeeth, wanted: Wanted) -> Option<f64> {
        let mut cost = cost_of_shift(teeth.spare_teeth() as f64 / 2.0);
        if let Some(centers) = wanted.centers {
            let gap = centers
                - f64::from(teeth.sun + teeth.planet) / (2.0 * self.pair.profile.helix_cos());
            if !within(gap, SHIFT_RANGE.0, SHIFT_RANGE.1) && self.teeth.contains(&None) {
                return None;
            }
            cost += cost_of_shift(gap);
        }
        let excess = |count: u32, fewest: u32| (f64::from(count) / f64::from(fewest)).ln();
        let excess =
            excess(teeth.sun, wanted.fewest_sun).min(excess(teeth.planet, wanted.fewest_planet));
        cost += excess.max(-COST_OF_FEW_TEETH * excess);
        if !teeth.is_hunting() {
            cost += COST_OF_COMMON_FACTOR;
        }

        let Some(asked) = self.ratio else {
            return Some(cost);
        };
        let ratio = self.arrangement.ratio(teeth.basic_ratio());
        let off_ratio = COST_OFF_RATIO * (ratio / asked.aim).ln().abs();
        if !asked.allows(ratio) {
            return Some(cost + COST_OF_WRONG_SPEED + COST_OFF_RATIO * off_ratio);
        }
        if asked.is_exact && !asked.is_met_exactly(ratio) {
            cost += COST_OF_INEXACT;
        }
        Some(cost + off_ratio)
    }
}

fn cost_of_shift(modules: f64) -> f64 {
    if modules.abs() < EXACT_FIT_SHIFT {
        return 0.0;
    }
    COST_OF_SHIFTING + COST_PER_MODULE_SHIFTED * modules.abs()
}
