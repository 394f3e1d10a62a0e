//! The Lewis equation with Barth's and Marin's factors: a first estimate of bending alone (Shigley, ch. 6 and 14).

use super::agma;
use crate::geometry::{Impossible, Member, Mesh, Pair, Pitch, each};
use crate::math::{PowerLaw, Reading, within};
use crate::rating::book::{Book, Caution, Concern, Conventions, QualityScale, applying};
use crate::rating::factor::{Factor, Factors, Tally};
use crate::rating::factors::form::{self, form_factor};
use crate::rating::factors::load::Dynamic;
use crate::rating::factors::{life, pitting};
use crate::rating::material::{allowables, yielding};
use crate::rating::rule::{Premises, Rule};
use crate::rating::shape::{GeometryFactors, Shape};
use crate::rating::stages::{Motion, Running, Strength, Stresses};
use crate::rating::stages::{PeakRoot, RootStrength, RootStresses};
use crate::rating::{Build, Drive, Finish, Metal, Mode, Quality, ResultId};
use std::f64::consts::PI;

pub struct Lewis;

/// In modules. The tables take no account of thinning, and more than this weakens a tooth by a tenth.
const MOST_THINNING: f64 = 0.1;
/// The diameters in inches that the equations for kb cover.
const SIZE_RANGE: (f64, f64) = (0.11, 10.0);
/// kb at the small end of that range, rounded up.
const GREATEST_SIZE_FACTOR: f64 = 1.114;
/// The most that the endurance limit of a steel reaches, in psi.
pub const GREATEST_ENDURANCE: f64 = 100e3;

/// Each row: reliability, ke. Source: Shigley, table 6-5.
const RELIABILITY: [(f64, f64); 8] = [
    (0.5, 1.000),
    (0.9, 0.897),
    (0.95, 0.868),
    (0.99, 0.814),
    (0.999, 0.753),
    (0.9999, 0.702),
    (0.99999, 0.659),
    (0.999_999, 0.620),
];

const ODD_SIZE: Caution = Caution {
    id: "marin_size_range",
    brief: "an untabled tooth size",
    fact: "The tooth is outside the 0.11 to 10 in that kb covers.",
    way_out: "kb is only a guide.",
    concern: Concern::Pitch,
};

impl Rule for Lewis {
    fn premises(&self, _: &Drive, _: Member) -> Premises {
        Premises::FIXED_ALLOWABLE
    }

    /// σ = Kv Wt Pd / (F Y), in psi.
    /// Marin's kb depends on the size, so it raises the stress here and leaves the strength alone.
    fn root_stresses(
        &self,
        drive: &Drive,
        shape: &Shape,
        running: &Running,
        member: Member,
        tally: &mut Tally,
    ) -> RootStresses {
        let y = tally.of_member(Factor::Y, member, shape.single.bending[member]);
        let mut kb = 1.0;
        if drive.metals[member].tensile.is_some() {
            let diameter = equivalent_diameter(drive, y);
            kb = size_law(diameter).at(diameter);
        }
        let kb = tally.of_member(Factor::Size, member, kb);

        let under = |force: f64| drive.pair.pitch.diametral() * (force / drive.pair.face / y);
        let bending = under(running.raised_lbf);
        RootStresses {
            bending,
            fatigue: bending / kb,
            concentration: 1.0,
            penalty: running.dynamic.max(1.0) * (GREATEST_SIZE_FACTOR / kb).max(1.0),
            peak: running
                .motion
                .peak
                .map(|force| PeakRoot::plain(under(force))),
        }
    }

    fn root_strength(
        &self,
        drive: &Drive,
        _: &Shape,
        member: Member,
        tally: &mut Tally,
    ) -> RootStrength {
        endurance(drive, member, tally)
    }
}

/// ka ke Se', with Se' = 0.5 Sut and at most 100 ksi. A material with no tensile strength takes its allowable.
fn endurance(drive: &Drive, member: Member, tally: &mut Tally) -> RootStrength {
    let metal = &drive.metals[member];
    let reliability = drive.load.reliability;
    let ka = tally.of_member(
        Factor::Surface,
        member,
        surface(drive.load.build.finish, metal),
    );
    let ke = tally.of_pair(
        Factor::Reliability,
        reliability_rows(reliability).at_reliability(reliability),
    );
    let limit = match metal.tensile {
        Some(tensile) => (0.5 * tensile).min(GREATEST_ENDURANCE),
        None => metal.sat(),
    };
    // Se' is for bending both ways already. An allowable is for one way, and every planet bends both.
    let mut reversal = 1.0;
    if metal.tensile.is_none() && drive.planet().is_some() {
        reversal = tally.of_member(Factor::Yrev, member, life::reversal(&drive.load, member));
    }
    RootStrength {
        yield_strength: yielding::strength(metal),
        ..RootStrength::plain(
            tally.of_member(Factor::Sat, member, limit),
            ka * ke * reversal,
        )
    }
}

impl Book for Lewis {
    fn conventions(&self) -> &'static Conventions {
        &Conventions {
            factors: &[
                Factor::Kv,
                Factor::Y,
                Factor::Sat,
                Factor::Surface,
                Factor::Size,
                Factor::Reliability,
            ],
            symbols: &[
                (ResultId::PitchLineSpeed, "V"),
                (ResultId::BendingStress, "σ"),
                (ResultId::Factor(Factor::Sat), "Se'"),
            ],
            quality_scale: QualityScale::Qv,
            kv_divides: false,
            credits_work_hardening: false,
            rates_by_tensile: true,
            cutter: agma::CUTTER,
            helical: None,
            allowable: allowables::by_grade,
            overload: None,
        }
    }

    fn shape(&self, pair: &Pair, _: &Build) -> Result<Shape, Impossible> {
        let mesh = Mesh::new(&pair.form())?;
        // Y means nothing for a tooth whose flank is shorter than a base pitch.
        pitting::curvatures(&mesh)?;
        let bending = pair
            .tabled_teeth()
            .map(|teeth| form_factor(teeth, pair.profile.pressure_angle, pair.profile.system));
        Ok(Shape {
            mesh,
            single: GeometryFactors {
                bending,
                concentration: [1.0; 2],
                pitting: None,
            },
            notch: [0.0; 2],
            reach_as_cut: None,
            helical: None,
        })
    }

    /// It has no quality number, so its speed is held to the end of AGMA's finest curve. With no life chart, it takes a
    /// cycle's greatest load at its greatest speed.
    fn running(&self, drive: &Drive, motion: Motion, tally: &mut Tally) -> Running {
        let top_velocity = motion.velocity * drive.load.top_speed();
        let dynamic = tally.of_pair(Factor::Kv, barth(drive.load.build.finish, top_velocity));
        let speed_limit = Dynamic::new(Quality(Quality::FINEST)).speed_limit;
        Running {
            motion,
            raised_lbf: motion.tangential * dynamic,
            overload: 1.0,
            dynamic,
            speed_limit,
        }
    }

    fn stresses(
        &self,
        drive: &Drive,
        shape: &Shape,
        running: &Running,
        tally: &mut Tally,
    ) -> Stresses {
        Stresses::of_roots(
            each(|m| self.root_stresses(drive, shape, running, m, tally)),
            drive,
        )
    }

    fn strength(&self, drive: &Drive, _: &Shape, tally: &mut Tally) -> Strength {
        Strength::of_roots(each(|m| endurance(drive, m, tally)))
    }

    fn damage(&self, _: &Drive, _: &Shape, _: Mode, _: Member, _: f64) -> Option<Vec<f64>> {
        None
    }

    fn cautions(&self, drive: &Drive, _: &Shape, used: &Factors) -> Vec<&'static Caution> {
        let (least, most) = SIZE_RANGE;
        let mut form_factors = Member::BOTH
            .into_iter()
            .filter_map(|m| used.get(Factor::Y, m));
        let has_odd_size =
            form_factors.any(|y| !within(equivalent_diameter(drive, y), least, most));
        applying([
            (!is_tabled(&drive.pair), &form::UNTABLED_TEETH),
            (has_odd_size, &ODD_SIZE),
        ])
    }

    fn dynamic_curve(&self, _: Quality) -> Option<Dynamic> {
        None
    }

    fn reliability_table(&self) -> (Factor, &'static [(f64, f64)]) {
        (Factor::Reliability, &RELIABILITY)
    }
}

/// Whether the tables of Y are for such teeth.
fn is_tabled(pair: &Pair) -> bool {
    let thinnings = pair.form().thinning;
    // In the ring, a planet's tips are always given: they are those that its mesh with the sun has judged.
    let is_planet_in_ring =
        |member| pair.has_ring() && pair.seat.is_some_and(|seat| seat.planet == member);
    let has_own_tips =
        |member: Member| pair.blanks[member].tip_diameter.is_some() && !is_planet_in_ring(member);
    pair.teeth()[Member::Pinion] >= form::FEWEST_TABLED_TEETH
        && pair.profile.pressure_angle <= 20.0
        && thinnings.iter().all(|&thinning| thinning <= MOST_THINNING)
        && !pair.is_shifted()
        && !Member::BOTH.into_iter().any(has_own_tips)
}

/// Barth's Kv, for a pitch-line speed in ft/min (Shigley, ch. 14).
pub fn barth(finish: Finish, velocity: f64) -> f64 {
    match finish {
        Finish::Cast => (600.0 + velocity) / 600.0,
        Finish::Cut => (1200.0 + velocity) / 1200.0,
        Finish::Hobbed => (50.0 + velocity.sqrt()) / 50.0,
        Finish::Ground => ((78.0 + velocity.sqrt()) / 78.0).sqrt(),
    }
}

/// ka = a Sut^b with Sut in ksi, at most 1. The table has no cast surface: as-forged is its roughest.
pub fn surface_law(finish: Finish) -> PowerLaw {
    match finish {
        Finish::Ground => PowerLaw::new(1.34, -0.085),
        Finish::Cut | Finish::Hobbed => PowerLaw::new(2.70, -0.265),
        Finish::Cast => PowerLaw::new(39.9, -0.995),
    }
}

/// ka, or 1 for a material that is not rated from its tensile strength.
pub fn surface(finish: Finish, metal: &Metal) -> f64 {
    metal.tensile.map_or(1.0, |tensile| {
        surface_law(finish).at(tensile / 1e3).min(1.0)
    })
}

/// The round bar that is stressed like the tooth: d = 0.808 √(F t) with t = √(13.5 Y) / Pd, in inches.
pub fn equivalent_diameter(drive: &Drive, form_factor: f64) -> f64 {
    0.808 * (drive.pair.face * drive.pair.pitch.inches((13.5 * form_factor).sqrt())).sqrt()
}

/// kb = 0.879 d^−0.107 from 0.11 to 2 in, and 0.91 d^−0.157 to 10 in.
pub fn size_law(diameter: f64) -> PowerLaw {
    let law = if diameter <= 2.0 {
        PowerLaw::new(0.879, -0.107)
    } else {
        PowerLaw::new(0.91, -0.157)
    };
    PowerLaw {
        floor: SIZE_RANGE.0,
        ..law
    }
}

/// The rows of the table of ke around a reliability.
pub fn reliability_rows(reliability: f64) -> Reading {
    Reading::around(RELIABILITY, reliability)
}

/// The module in mm at which the pinion's Lewis stress just reaches `strength` (psi), under `torque` (lbf in) with
/// this pair's teeth, speed and face width in modules, and the Barth factor for cut teeth.
///
/// σ = Kv Wt / (F m Y) with Wt = 2 T / (N m) and F = k m gives σ m³ = A (1 + B m), which the fixed point
/// m = ∛(A (1 + B m) / σ) solves; each step cuts the error to under a third.
pub fn module_for(drive: &Drive, torque: f64, strength: f64) -> f64 {
    /// 3⁻³⁰ is under 1e-14.
    const STEPS: u32 = 30;

    let pair = &drive.pair;
    let teeth = pair.teeth()[Member::Pinion];
    let rpm = drive.speeds()[Member::Pinion];
    let face_modules = pair.face * pair.pitch.diametral();
    let y = form_factor(teeth, pair.profile.pressure_angle, pair.profile.system);
    let load = 2.0 * torque / (f64::from(teeth) * face_modules * y);
    let mut module_inches = 0.0;
    for _ in 0..STEPS {
        let velocity = PI * f64::from(teeth) * module_inches * rpm / 12.0;
        module_inches = (load * barth(Finish::Cut, velocity) / strength).cbrt();
    }
    Pitch::Diametral(1.0 / module_inches).module()
}
