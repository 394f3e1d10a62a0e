//! Rows for the teeth's errors and stiffness, and for Kv.

use super::terms::{TOLERANCES, by_helix, dynamics, gearing, in_motion, in_si};
use crate::design::Field;
use crate::geometry::planetary::SetMesh;
use crate::rating::methods::iso::dynamics::{
    COARSE_CLASS, Dynamics, END_OF_RESONANCE, GREATEST, Range, SUPERCRITICAL, Weights,
};
use crate::rating::{Factor, ResultId};
use crate::sizing::Rated;
use crate::units::Dim;
use crate::worksheet::rows::builder::Builder;
use crate::worksheet::rows::terms::constant;

pub const RUNNING_IN: &str =
    "What wears off as the flanks run in: little of a hardened steel, and more of a soft one.";

pub fn rows(b: &mut Builder, r: &Rated) {
    let dynamics = dynamics(r);
    if r.drive.pair.profile.is_helical() {
        let gearing = gearing(r);
        b.computed(ResultId::TotalContactRatio, gearing.total_contact_ratio())
            .formula("mf + overlap")
            .detail();
        b.computed(ResultId::OverlapShare, gearing.overlap_share())
            .formula("min(overlap, 1)")
            .detail();
    }
    errors(b, r, &dynamics);
    stiffness(b, r, &dynamics);
    if !r.drive.load.duty.is_static() {
        excitation(b, r, &dynamics);
        factor(b, r, &dynamics);
    }
}

fn errors(b: &mut Builder, r: &Rated, dynamics: &Dynamics) {
    let gearing = gearing(r);
    let errors = &dynamics.errors;
    b.computed(ResultId::BasePitchError, errors.base_pitch)
        .source(TOLERANCES)
        .note("The larger member's tolerance on a single pitch, times cos αt.")
        .detail();
    b.computed(ResultId::ProfileError, errors.profile_form)
        .source(TOLERANCES)
        .note("0.55 mn + 5 at class 5, and √2 times as much for each class.")
        .detail();
    let worn = [
        (ResultId::PitchRunningIn, errors.base_pitch),
        (ResultId::ProfileRunningIn, errors.profile_form),
    ];
    for (id, error) in worn {
        b.computed(id, gearing.running_in(error, dynamics.velocity))
            .note(RUNNING_IN)
            .detail();
    }
}

fn stiffness(b: &mut Builder, r: &Rated, dynamics: &Dynamics) {
    let gearing = gearing(r);
    let load = format!(
        "{}{} / {}",
        in_si(b, "Wt", Dim::Force),
        in_motion(r, " * Ko"),
        in_si(b, "F", Dim::Length)
    );
    b.computed(ResultId::LoadAlongFace, dynamics.load)
        .formula(load)
        .advice("The lighter it is, the more the teeth's errors count.")
        .folded();
    b.computed(
        ResultId::TheoreticalStiffness,
        gearing.theoretical_stiffness(),
    )
    .note("The standard's fit to the numbers of teeth and the shifts.")
    .detail();
    b.computed(ResultId::BasicRackFactor, gearing.basic_rack_factor())
        .note("For the cutter's depth and the pressure angle.")
        .detail();
    let against_steel = gearing.modulus_against_steel();
    let material = if (against_steel - 1.0).abs() < 1e-9 {
        String::new()
    } else {
        format!(" * {}", constant(against_steel))
    };
    let helix = by_helix(r, " * cos(psi)", "");
    b.computed(ResultId::SingleStiffness, dynamics.single_stiffness)
        .formula(format!(
            "0.8 * cTh * CB{helix}{material} * min(1, w / 100)^0.25"
        ))
        .note("For solid blanks.")
        .detail();
    b.computed(ResultId::MeshStiffness, dynamics.mesh_stiffness)
        .formula("cSingle * (0.75 * mf + 0.25)")
        .detail();
}

fn excitation(b: &mut Builder, r: &Rated, dynamics: &Dynamics) {
    let gearing = gearing(r);
    let masses = match r.drive.pair.seat.map(|seat| seat.mesh) {
        None => {
            "The wheels' inertia on the line of action, as discs less their bores. A ring or a rack stays still."
        }
        Some(SetMesh::Sun) => {
            "1 / (1 / m*planet + N / m*sun), for N planets. Each m* is a disc's inertia on the line of action, less its bore."
        }
        Some(SetMesh::Ring) => {
            "The planet's inertia on the line of action, as a disc less its bore. The standard has that for a fixed ring; for one that turns it is our estimate."
        }
    };
    b.computed(ResultId::ReducedMass, gearing.reduced_mass() * 1e3)
        .note(masses)
        .detail();
    b.computed(ResultId::ResonanceRatio, dynamics.speed_ratio)
        .formula("nP * pi * NP * sqrt(mred / (1000 * cMesh)) / 30000")
        .advice(
            "The speed over that at which the teeth resonate. Spur gears should keep clear of 1.",
        )
        .folded();
    b.computed(ResultId::PitchExcitation, dynamics.of_pitch)
        .formula("cSingle * (fpb - yp) / w")
        .detail();
    b.computed(ResultId::ProfileExcitation, dynamics.of_profile)
        .formula("cSingle * (ffa - yf) / w")
        .detail();
    let row = b
        .computed(ResultId::ReliefExcitation, dynamics.of_relief)
        .follows(Field::TipRelief)
        .detail();
    if r.drive.quality.0 >= COARSE_CLASS {
        row.note("1 for class 6 and coarser, whose errors swamp any relief.");
    } else {
        row.formula(format!(
            "abs(1 - cSingle * {} / w)",
            constant(gearing.tip_relief())
        ))
        .note("The figure is the tip relief in µm, or what running in leaves of one.");
    }
}

fn factor(b: &mut Builder, r: &Rated, dynamics: &Dynamics) {
    let weights = Weights::at(gearing(r).total_contact_ratio());
    let errors = format!(
        "{} * Bp + {} * Bf",
        Weights::PITCH,
        constant(weights.profile)
    );
    let resonant = format!(
        "1 + {errors} + {} * Bk",
        constant(weights.relief_in_resonance)
    );
    let fast = format!(
        "{} * Bp + {} * Bf + {}",
        Weights::PITCH_WHEN_FAST,
        constant(weights.profile_when_fast),
        constant(weights.when_fast)
    );
    let (mut formula, note) = match dynamics.range() {
        Range::Subcritical => (
            format!("1 + Nres * ({errors} + {} * Bk)", constant(weights.relief)),
            "Below resonance.",
        ),
        Range::Resonant => (resonant, "In resonance."),
        Range::Intermediate => {
            let span = constant(SUPERCRITICAL - END_OF_RESONANCE);
            let formula = format!(
                "(({resonant}) * ({SUPERCRITICAL} - Nres) + ({fast}) * (Nres - {END_OF_RESONANCE})) / {span}"
            );
            (formula, "Just above resonance.")
        }
        Range::Supercritical => (fast, "Above resonance."),
    };
    let own = dynamics.weighed(&weights);
    if own == GREATEST {
        formula = format!("min({GREATEST}, {formula})");
    } else if own == 1.0 {
        formula = format!("max(1, {formula})");
    }
    let mut note = note.to_owned();
    if let Some(of_other) = gearing(r).other_kv() {
        b.computed(ResultId::OtherMeshDynamic, of_other)
            .note("What the planet's other mesh has on its own.")
            .folded();
        formula = format!("max({formula}, KvOther)");
        note += " The larger of a planet's two serves both meshes, which the standard calls a first estimate.";
    }
    let row = b.factor(r, Factor::Kv);
    row.formula(formula)
        .note(note)
        .follows(Field::Quality)
        .advice("A finer class lowers it, and so does a heavier load.");
}
