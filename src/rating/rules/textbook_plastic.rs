//! Plastic teeth, by Mott's method (ch. 9): σ = Wt Pd Ko / (F Y) ≤ sat, in psi, with no factor for speed, alignment or life.
//!
//! A metal mate keeps its book's bending, and neither is rated in pitting.

use super::vdi::{self, Meshing};
use crate::catalog::FACTORS;
use crate::geometry::{Member, Pair, Profile, ToothSystem};
use crate::math::{Reading, at_least};
use crate::rating::factor::Tally;
use crate::rating::factors::form::form_factor;
use crate::rating::factors::{life, load};
use crate::rating::rule::{Premises, Rule};
use crate::rating::stages::{Motion, PeakRoot, RootStrength, RootStresses, Running};
use crate::rating::{Drive, Factor, Shape};
use std::f64::consts::FRAC_PI_2;

/// In modules: a tooth with the usual thinning for backlash, which the tables of Y are taken to cover.
pub const USUAL_THICKNESS: f64 = FRAC_PI_2 - 0.024;

/// The rows of Y for a load near the pitch point, held at the last. `None` off the table, which is for 20° teeth that are
/// not thinned by a shift.
pub fn tabled_rows(pair: &Pair, member: Member) -> Option<Reading> {
    let table = if pair.profile.system == ToothSystem::Stub {
        &FACTORS.plastic_form_factor_stub
    } else {
        &FACTORS.plastic_form_factor
    };
    let teeth = f64::from(pair.tabled_teeth()[member]);
    let (fewest_teeth, _) = *table.first()?;
    if pair.profile.pressure_angle != 20.0
        || pair.blanks[member].shift < 0.0
        || teeth < fewest_teeth
    {
        return None;
    }
    Some(Reading::around(table.iter().copied(), teeth))
}

/// Off the table it is the lower Y, for a load at the tip.
pub fn form(pair: &Pair, member: Member) -> f64 {
    let teeth = pair.tabled_teeth()[member];
    let Some(rows) = tabled_rows(pair, member) else {
        return form_factor(teeth, pair.profile.pressure_angle, pair.profile.system);
    };
    let (most_teeth, _) = rows.to;
    rows.at(f64::from(teeth).min(most_teeth))
}

/// In modules: the pair's dedendum, and the one that the tables of Y are for.
pub fn dedenda(pair: &Pair) -> (f64, f64) {
    let system = if pair.profile.system == ToothSystem::Stub {
        ToothSystem::Stub
    } else {
        ToothSystem::FullDepth
    };
    let tabled = Profile {
        dedendum: None,
        system,
        ..pair.profile
    };
    (
        pair.profile.dedendum(pair.pitch),
        tabled.dedendum(pair.pitch),
    )
}

/// What raises the stress in a tooth that is thinner or deeper than the tabled one: (s0 / s)² b / b0, since Y goes as the
/// square of the thickness over the lever arm. It is our estimate. `None` for a usual tooth.
pub fn thin_tooth(pair: &Pair, member: Member) -> Option<f64> {
    let (cut, tabled) = dedenda(pair);
    let for_thickness = (USUAL_THICKNESS / pair.tooth(member).thickness).powi(2);
    let for_depth = cut / tabled;
    let factor = for_thickness.max(1.0) * for_depth.max(1.0);
    (!at_least(1.0, factor)).then_some(factor)
}

/// A metal's rim factor, for want of one for plastics. `None` for a rim that is thick enough.
pub fn thin_rim(drive: &Drive, member: Member) -> Option<f64> {
    load::thin_backup_ratio(drive, member).map(load::thin_rim)
}

/// The share of its allowable that a phenolic keeps: 150 / (200 + vt) + 0.25, for vt in ft/min (Boston Gear).
pub fn speed_factor(drive: &Drive, member: Member, motion: &Motion) -> Option<f64> {
    if !drive.metals[member].plastic?.weakens_with_speed {
        return None;
    }
    Some(150.0 / (200.0 + motion.velocity * drive.load.top_speed()) + 0.25)
}

pub struct TextbookPlastic;

impl Rule for TextbookPlastic {
    fn premises(&self, drive: &Drive, member: Member) -> Premises {
        if vdi::figures(drive, member).is_none() {
            return Premises::FIXED_ALLOWABLE;
        }
        // The heat goes by the size and the mate.
        Premises {
            strength_holds_at_any_size: false,
            strength_holds_at_any_face: false,
            larger_gear_is_no_worse: false,
            ..Premises::FIXED_ALLOWABLE
        }
    }

    fn root_stresses(
        &self,
        drive: &Drive,
        _: &Shape,
        running: &Running,
        member: Member,
        tally: &mut Tally,
    ) -> RootStresses {
        let motion = &running.motion;
        let y = tally.of_member(Factor::Y, member, form(&drive.pair, member));
        let allowances =
            thin_tooth(&drive.pair, member).unwrap_or(1.0) * thin_rim(drive, member).unwrap_or(1.0);
        let per_force = allowances * drive.pair.pitch.diametral() / (drive.pair.face * y);
        let at_speed = speed_factor(drive, member, motion).map_or(1.0, f64::recip);
        let bending = motion.tangential * running.overload * per_force;
        RootStresses {
            bending,
            fatigue: bending * at_speed,
            concentration: 1.0,
            penalty: allowances * at_speed,
            peak: motion.peak.map(|force| PeakRoot::plain(force * per_force)),
        }
    }

    /// Mott gives no figure for a plastic idler, so it takes a metal's.
    fn root_strength(
        &self,
        drive: &Drive,
        shape: &Shape,
        member: Member,
        tally: &mut Tally,
    ) -> RootStrength {
        let mesh = &shape.mesh;
        let sat = tally.of_member(Factor::Sat, member, drive.metals[member].sat());
        let reversal = tally.of_member(Factor::Yrev, member, life::reversal(&drive.load, member));
        // An allowable of the user's says nothing of heat or wear, so the flank is still held to both.
        let meshing = Meshing::new(drive, mesh);
        RootStrength {
            heat_safety: meshing.heat(member).and_then(|heat| heat.safety()),
            wear_safety: meshing.wear_safety(member),
            ..RootStrength::plain(sat, reversal)
        }
    }
}
