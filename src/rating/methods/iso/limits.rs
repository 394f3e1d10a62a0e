//! What the teeth may bear: for the design life, and in a peak.

use super::application::overload;
use super::gearing::Gearing;
use super::life::{Curve, LifeFactor};
use super::stresses::Stressed;
use crate::geometry::{Member, each};
use crate::rating::cycle::Level;
use crate::rating::factor::Tally;
use crate::rating::factors::life;
use crate::rating::material::peak_limits::PeakLimits;
use crate::rating::material::yielding;
use crate::rating::stages::Motion;
use crate::rating::{Factor, Mode, Strength};

/// YST: the test gear's stress correction. σFlim is a nominal stress, so the root bears this many times it.
pub const TEST_GEAR_CORRECTION: f64 = 2.0;
/// YM, for teeth that bend both ways. It is KISSsoft's figure for an idler.
const REVERSED: f64 = 0.7;

impl Gearing<'_> {
    /// With no speed there is no fatigue, and no factor for it is noted.
    pub fn curve(&self, mode: Mode, member: Member, tally: &mut Tally) -> Curve {
        let is_running = !self.drive.load.duty.is_static();
        let class = self.classes[member];
        let mut lasting = 1.0;
        if mode == Mode::Bending {
            if is_running {
                lasting = tally.of_member(Factor::Ydelta, member, self.notch_factor(member))
                    * tally.of_member(Factor::Yr, member, self.surface_factor(member))
                    * tally.of_member(Factor::Yx, member, self.size_factor(member));
            }
            let correction =
                tally.of_member(Factor::Ys, member, self.shape.single.concentration[member]);
            return Curve {
                life: LifeFactor::of_root(class),
                lasting,
                brief: self.static_notch_factor(member, correction),
            };
        }
        let hardening = self.work_hardening(member);
        if is_running {
            lasting = tally.of_pair(Factor::Zl, self.lubricant_factor())
                * tally.of_pair(Factor::Zv, self.speed_factor())
                * tally.of_pair(Factor::Zr, self.roughness_factor())
                * tally.of_member(Factor::Zw, member, hardening.factor());
        }
        Curve {
            life: LifeFactor::of_flank(class),
            lasting,
            brief: hardening.static_factor(),
        }
    }

    /// KA Ft of the heaviest step, in N.
    pub fn raised_force(&self) -> f64 {
        let motion = Motion::new(self.drive, self.mesh());
        overload(&self.drive.load) * self.reference_force(motion.tangential)
    }

    /// The stresses in every step of the cycle. It is empty for a steady load.
    pub fn cycle(&self) -> Vec<Option<Stressed>> {
        if self.drive.load.is_steady() {
            return Vec::new();
        }
        let nominal = self.nominal(&mut Tally::trial(&self.drive.load.overrides));
        self.steps(&nominal, self.raised_force())
    }

    /// What each step does to a member. `cycle` is from the function of that name.
    pub fn levels(&self, cycle: &[Option<Stressed>], mode: Mode, member: Member) -> Vec<Level> {
        let load = &self.drive.load;
        let cycles = life::cycles(self.drive)[member];
        let stress_in = |place: usize| match cycle.get(place) {
            Some(Some(step)) if mode == Mode::Bending => step.root[member],
            Some(Some(step)) => step.flank[member],
            Some(None) => 0.0,
            None => 1.0,
        };
        let steps = load.steps();
        let heaviest = steps
            .iter()
            .position(|step| step.torque == 1.0 && step.speed == 1.0);
        let reference = stress_in(heaviest.unwrap_or(0));
        let mut levels = Vec::new();
        for (place, step) in steps.iter().enumerate() {
            levels.push(Level {
                stress: stress_in(place) / reference,
                cycles: cycles * step.speed * step.time / load.mean_speed(),
            });
        }
        levels
    }

    /// The limit for the design life, over the material's figure. A cycle enters through the life factor.
    fn scale(
        &self,
        curve: &Curve,
        cycle: &[Option<Stressed>],
        mode: Mode,
        member: Member,
        tally: &mut Tally,
    ) -> f64 {
        if self.drive.load.duty.is_static() {
            return curve.top();
        }
        let cycles = life::cycles(self.drive)[member];
        let others = curve.other_factors(cycles);
        let for_life = if cycle.is_empty() {
            curve.life.at(cycles)
        } else {
            curve.limit_for(&self.levels(cycle, mode, member)) / others
        };
        let factor = if mode == Mode::Bending {
            Factor::Yn
        } else {
            Factor::Zn
        };
        tally.of_member(factor, member, for_life) * others
    }

    /// σHG = σHlim ZNT (ZL Zv ZR ZW)^f and σFG = σFlim YST YM YNT (YδrelT YRrelT YX)^f, each times its static factor to the
    /// power 1 − f. A peak is held to them at f = 0, which covers up to 1000 loadings.
    pub fn strength(&self, tally: &mut Tally) -> Strength {
        let drive = self.drive;
        let cycle = self.cycle();
        let sat = tally.of_each(Factor::Sat, |m| drive.metals[m].sat());
        let sac = each(|m| tally.optional(Factor::Sac, m, drive.metals[m].sac()));
        let reversal = tally.of_each(Factor::Yrev, |m| {
            if drive.load.bends_both_ways(m) {
                REVERSED
            } else {
                1.0
            }
        });
        let roots = each(|m| self.curve(Mode::Bending, m, tally));
        let flanks = each(|m| self.curve(Mode::Contact, m, tally));
        let limits = |m: Member| PeakLimits {
            root: Some(TEST_GEAR_CORRECTION * sat[m] * roots[m].top()),
            flank: sac[m].map(|sac| sac * flanks[m].top()),
        };
        Strength {
            sat,
            sac,
            sat_multiple: TEST_GEAR_CORRECTION,
            bending_scale: each(|m| {
                TEST_GEAR_CORRECTION
                    * reversal[m]
                    * self.scale(&roots[m], &cycle, Mode::Bending, m, tally)
            }),
            contact_scale: Some(each(|m| {
                self.scale(&flanks[m], &cycle, Mode::Contact, m, tally)
            })),
            yield_strength: each(|m| yielding::strength(&drive.metals[m])),
            limits: each(limits),
            root_scale: reversal,
            flank_scale: 1.0,
            heat_safety: [None; 2],
            wear_safety: [None; 2],
        }
    }
}
