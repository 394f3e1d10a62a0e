//! Rows for a plastic root: its factors, its stress, and what it bears.

use super::terms::{SOURCE, celsius, from_mpa, meshing, reference_force};
use crate::catalog::Polymer;
use crate::design::Field;
use crate::geometry::Member;
use crate::rating::factors::life;
use crate::rating::rules::textbook_plastic;
use crate::rating::rules::vdi::fatigue::{self, FEWEST_CYCLES, MOST_CYCLES};
use crate::rating::rules::vdi::heat::Heat;
use crate::rating::rules::vdi::{self, root};
use crate::rating::{Factor, RatedBy, ResultId, coverage};
use crate::sizing::Rated;
use crate::units::{Dim, MPA_PER_PSI, System, fahrenheit};
use crate::worksheet::rows::builder::Builder;
use crate::worksheet::rows::cycles;
use crate::worksheet::rows::plastic_rim::thin_rim;
use crate::worksheet::rows::terms::constant;

const TANGENT: &str = "ISO 6336-3, at second hand";
const AT_THE_TANGENT: &str = "In modules, where a line at 30° touches the fillet.";

/// Yε and Yβ, which both members have.
pub fn shared_factors(b: &mut Builder, r: &Rated) {
    if !RatedBy::Vdi.rates_any(&r.drive) {
        return;
    }
    let mesh = &r.rating.shape.mesh;
    b.computed(
        ResultId::ContactRatioFactor,
        root::contact_ratio_factor(mesh),
    )
    .formula("0.25 + 0.75 / max(mfActive, 1)")
    .source(SOURCE)
    .advice("Plastic teeth bend enough to share the load.");
    if mesh.basic_rack.is_helical() {
        let degrees = constant(r.drive.pair.profile.helix);
        b.computed(
            ResultId::Factor(Factor::Ybeta),
            root::helix_factor(&r.drive, mesh),
        )
        .formula(format!("1 - min(overlap, 1) * min({degrees}, 30) / 120"))
        .source(SOURCE);
    }
}

pub fn form(b: &mut Builder, r: &Rated, m: Member) {
    let section = root::section(&r.drive, &r.rating.shape.mesh, m);
    let sizes = [
        (ResultId::RootThickness, section.thickness),
        (ResultId::BendingArm, section.arm),
        (ResultId::FilletRadius, section.fillet_radius),
    ];
    for (id, modules) in sizes {
        b.computed(id, modules)
            .note(AT_THE_TANGENT)
            .source(TANGENT)
            .detail();
    }
    b.computed(ResultId::LoadAngle, section.load_angle.to_degrees())
        .note("With the load at the tip.")
        .source(TANGENT)
        .detail();

    b.computed(ResultId::TipFormFactor, section.form)
        .formula("6 * hF# * cos(phiL#) / (sF#^2 * cos(phi))")
        .source(TANGENT)
        .advice("Of the tooth as it is thinned. More teeth or a positive shift lower it.");
    b.computed(ResultId::TipStressCorrection, section.correction)
        .formula("(1.2 + 0.13 * sF# / hF#) * (sF# / (2 * rhoF#))^(1 / (1.21 + 2.3 * hF# / sF#))")
        .source(TANGENT)
        .advice("For the notch at the root. A rounder fillet lowers it.");
    b.computed(
        ResultId::Factor(Factor::Y),
        textbook_plastic::form(&r.drive.pair, m),
    )
    .source("Mott, table 9-15")
    .note("For comparison with Mott's method. It has no part in this rating.")
    .folded();
    thin_rim(b, r, m);
}

/// The design life and its cycles, where the book has no use for them itself.
pub fn cycles(b: &mut Builder, r: &Rated) {
    if RatedBy::Vdi.rates_any(&r.drive) && !r.rating.method.uses(Factor::Yn) {
        cycles::rows(b, r);
    }
}

/// σF under the force that has this key.
fn stress_formula(b: &Builder, r: &Rated, m: Member, force: &str) -> String {
    let helix = if b.gears.basic_rack.is_helical() {
        " * Ybeta"
    } else {
        ""
    };
    let rim = if textbook_plastic::thin_rim(&r.drive, m).is_some() {
        " * Krim#"
    } else {
        ""
    };
    let per_area = b.system.pick(" * Pd / F", " / (F * m)");
    format!(
        "YFa# * YSa# * Yeps{helix}{rim} * {}{per_area}",
        reference_force(force, r)
    )
}

pub fn stress(b: &mut Builder, r: &Rated, m: Member) {
    let overload = if r.rating.factors.of_pair(Factor::Ko).is_some() {
        "Ko * "
    } else {
        ""
    };
    let formula = format!("{overload}{}", stress_formula(b, r, m, "Wt"));
    b.computed(ResultId::BendingStress, r.rating.stresses.bending[m])
        .citing_step()
        .formula(formula)
        .source(SOURCE)
        .advice("At the root, where a tooth breaks. A coarser pitch lowers it most.");
}

pub fn peak_stress(b: &mut Builder, r: &Rated, m: Member, stress: f64) {
    let formula = stress_formula(b, r, m, "Wpeak");
    b.computed(ResultId::PeakBendingStress, stress)
        .formula(formula)
        .source(SOURCE)
        .advice("At the root, with no allowance for shock.");
}

/// The root's temperature in °C as it stands in a formula, held to what the curves cover.
fn rated_celsius(heat: &Heat, system: System) -> String {
    if heat.rated_root_celsius() == heat.root_celsius {
        return celsius("tempRoot#", system);
    }
    constant(heat.rated_root_celsius())
}

pub fn allowable(b: &mut Builder, r: &Rated, m: Member) {
    let (Some(figures), Some(heat)) = (vdi::figures(&r.drive, m), meshing(r).heat(m)) else {
        return;
    };
    let system = b.system;
    let row = b
        .factor(r, Factor::Sat)
        .citing_step()
        .follows(Field::Material(m))
        .source(SOURCE);
    if r.drive.load.duty.is_static() {
        row.note("For the shortest life. A stall is not held to it.")
            .folded();
        return;
    }
    row.advice("What the root bears at its temperature, for its life. It holds the guideline's own safety of 2.");
    if coverage::bending_basis(&r.drive, m).is_estimate() {
        row.our_estimate();
    }
    if r.drive.load.steps().len() > 1 {
        row.our_estimate()
            .note("An estimate, by Miner's rule and at the hottest step's temperature.");
        return;
    }

    let theta = rated_celsius(&heat, system);
    let cycles = match life::cycles(&r.drive)[m] {
        ..FEWEST_CYCLES => constant(FEWEST_CYCLES),
        MOST_CYCLES.. if figures.polymer == Polymer::Printed => constant(MOST_CYCLES),
        _ => "Nc#".into(),
    };
    let nylon = format!("30 - 0.22 * {theta} + (4600 - 900 * {theta}^0.3) * {cycles}^(-1 / 3)");
    let formula = match figures.polymer {
        Polymer::Acetal => format!("26 - 0.0025 * {theta}^2 + 400 * {cycles}^-0.2"),
        Polymer::Nylon66 => nylon,
        Polymer::Nylon => format!("2 / 3 * ({nylon})"),
        Polymer::Printed => format!(
            "0.1 * {} * warmShare# * (2e6 / {cycles})^(1 / 5.5)",
            figures.strength_mpa
        ),
    };
    row.formula(from_mpa(&formula, system));
    if heat.root_celsius > heat.limit_celsius {
        let limit = system.show(Dim::Temperature, fahrenheit(heat.limit_celsius));
        row.note(format!(
            "The root is hotter than the plastic stands, so this is its strength at {limit}."
        ));
    }
}

pub fn stall(b: &mut Builder, r: &Rated, m: Member) {
    let (Some(figures), Some(heat)) = (vdi::figures(&r.drive, m), meshing(r).heat(m)) else {
        return;
    };
    let is_printed = figures.polymer == Polymer::Printed;
    let cool = constant(
        b.system
            .number(Dim::Stress, figures.strength_mpa / MPA_PER_PSI),
    );
    let note = if is_printed {
        "An estimate: a print's strength across its layers, as warm as it runs."
    } else {
        "A data sheet's yield strength, and our estimate of what is left when it is warm."
    };
    b.computed(
        ResultId::YieldStrength,
        fatigue::warm_strength(figures, &heat) / MPA_PER_PSI,
    )
    .named("Strength when warm")
    .formula(format!("{cool} * warmShare#"))
    .our_estimate()
    .note(note);

    let duty = &r.drive.load.duty;
    let stress = match duty.peak {
        Some(_) if duty.is_static() => "stPeak#",
        Some(_) => "max(st#, stPeak#)",
        None => "st#",
    };
    let formula = if is_printed {
        format!("Sy# / {stress}")
    } else {
        format!("2 * Sy# / (1.5 * {stress})")
    };
    let (name, note) = match duty.peak {
        Some(_) => (
            "Stall safety",
            "An estimate, for a brief stall. A load that is held will creep.",
        ),
        None => (
            "Static safety",
            "An estimate, at the running load. Give a peak to rate a stall.",
        ),
    };
    b.computed(ResultId::YieldSafety, r.rating.safety.yielding[m])
        .named(name)
        .formula(formula)
        .our_estimate()
        .note(note)
        .advice("It must reach 1, and should reach 1.33.");
}
