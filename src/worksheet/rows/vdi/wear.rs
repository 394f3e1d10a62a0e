//! Rows for a plastic's wear, its deflection and its backlash.

use super::heat::EVERY_PLANET;
use super::terms::{meshing, reference_force, times_share, to_si};
use crate::design::Field;
use crate::geometry::Member;
use crate::rating::ResultId;
use crate::rating::rules::vdi::Meshing;
use crate::rating::rules::vdi::wear::{COEFFICIENT, DEEPEST_WEAR};
use crate::sizing::Rated;
use crate::units::{Dim, MM_PER_INCH, MPA_PER_PSI};
use crate::worksheet::rows::builder::Builder;
use crate::worksheet::rows::terms::constant;

pub fn rows(b: &mut Builder, r: &Rated) {
    let meshing = meshing(r);
    let Some(backlash) = meshing.needed_backlash_mm() else {
        return;
    };
    b.each(|b, m| wear(b, r, &meshing, m));
    if !r.drive.load.duty.is_static() {
        deflection(b, r, &meshing);
    }
    b.computed(ResultId::NeededBacklash, backlash / MM_PER_INCH)
        .our_estimate()
        .follows(Field::Backlash)
        .note("An estimate: the usual, or 0.25 mm for a print, and what heat and damp add to the gears' size.");
}

fn wear(b: &mut Builder, r: &Rated, meshing: &Meshing, m: Member) {
    let Some(wear) = meshing.wear(m) else { return };
    b.length(ResultId::ActiveFlank, meshing.active_flank(m))
        .note("Along the tooth's profile.")
        .detail();

    let system = b.system;
    let length = to_si(Dim::Length, system);
    let force = format!("{}{}", to_si(Dim::Force, system), reference_force("Wt", r));
    // Both of these are of the duty's steps together.
    let of_steps = times_share(meshing.mean_torque() * r.drive.load.mean_speed());
    let rate = if b.is_rack() { "rate#" } else { "n#" };
    let cycles = format!(
        "60 * {rate}{}",
        times_share(r.drive.load.mates[m] * r.drive.mean_load_share(m))
    );
    let helix = if b.gears.basic_rack.is_helical() {
        " * cos(psi)"
    } else {
        ""
    };
    let formula = format!(
        "{DEEPEST_WEAR} * 1000 * {length}F * {length}activeFlank#{helix} / (pi * {force} * HV * {COEFFICIENT:e} * {cycles}{of_steps})"
    );
    let row = b
        .computed(ResultId::WearLife, wear.hours)
        .formula(formula)
        .advice("Dry, until a fifth of a module is gone. Grease stops most wear.");
    if r.drive.mean_load_share(m) != 1.0 {
        row.note(EVERY_PLANET);
    }
    if !wear.is_measured {
        row.our_estimate()
            .note("An estimate that errs long: the figure is for acetal on steel.");
    }
    if let Some(safety) = r.rating.safety.wear[m] {
        b.computed(ResultId::WearSafety, safety)
            .note("The hours until it wears out, over the design life.")
            .source("")
            .advice("It must reach 1.");
    }
}

fn deflection(b: &mut Builder, r: &Rated, meshing: &Meshing) {
    let [pinion, gear] = Member::BOTH.map(|m| {
        constant(
            b.system
                .number(Dim::Stress, meshing.modulus(m) / MPA_PER_PSI),
        )
    });
    let face = if b.gears.basic_rack.is_helical() {
        "(F * cos(psi))"
    } else {
        "F"
    };
    b.computed(ResultId::Deflection, meshing.deflection_mm() / MM_PER_INCH)
        .formula(format!(
            "7.5 * {} * (1 / {pinion} + 1 / {gear}) / {face}",
            reference_force("Wt", r)
        ))
        .note("With each member's modulus as warm as it runs.")
        .advice("Past 0.07 module the mesh is noisy.");
}
