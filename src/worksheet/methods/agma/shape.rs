//! Rows for the geometry factors J and I, and for the sharing of the load between helical teeth.
//!
//! In a formula, `#` is the member's letter and `$` turns modules into a length: see `formula/parse.rs`.

use super::AgmaWording;
use crate::design::Field;
use crate::geometry::{GearType, Member};
use crate::math::at_least;
use crate::rating::factors::root::{
    Action, HelicalFactors, RootSection, concentration_constants, helical_factors,
};
use crate::rating::factors::{pitting, undercut};
use crate::rating::shape::{Helical, Sharing, least_contact};
use crate::rating::{Factor, Loading, ResultId};
use crate::sizing::Rated;
use crate::units::compact;
use crate::worksheet::Row;
use crate::worksheet::rows::builder::Builder;
use crate::worksheet::rows::terms::constant;

const AGMA_908: &str = "AGMA 908 construction";

// The formulas for J.
const SPUR_J: &str = "cos(phiw) / (Kf# * cos(phiL#) * (6 * hF# / sF#^2 - tan(phiL#) / sF#))";
const NARROW_HELICAL_J: &str =
    "Cpsi * cos(phinw) / (Kf# * cos(phiL#) * (6 * hF# / sF#^2 - tan(phiL#) / sF#))";
const OVERLAPPING_J: &str = "Kpsi * cos(phinw) / (mNJ# * Kf# * cos(phiL#) * (6 * hF# / (sF#^2 * Chelix) - tan(phiL#) / sF#))";

/// A row that serves only the working of the geometry factors.
fn detail_row<'a>(b: &'a mut Builder, id: ResultId, value: f64) -> &'a mut Row {
    b.computed(id, value)
        .citing_step()
        .source(AGMA_908)
        .detail()
}

pub fn rows<B: AgmaWording>(b: &mut Builder, r: &Rated) {
    if let Some(helical) = &r.rating.shape.helical {
        overlap(b, r, helical);
    }
    b.each(|b, m| bending_geometry(b, r, m));
    pitting_geometry::<B>(b, r);
}

/// The formula for mN, the share of the load that the worst-loaded tooth bears. `overlap` is the face width in axial
/// pitches.
///
/// Over one axial pitch, mN is the face over the least length of the lines of contact. A narrower face needs mN only
/// because its J may not exceed that of a face of exactly one, so it takes the formula for that width.
fn sharing_formula(rule: Sharing, overlap: f64) -> String {
    let charted = "cos(psib) / (0.95 * mf)";
    let by_lines = if overlap > 1.0 {
        "F / Lmin"
    } else {
        "cos(psib) / mf"
    };
    match rule {
        Sharing::ContactLines => by_lines.into(),
        Sharing::Charted if at_least(overlap, 2.0) => charted.into(),
        Sharing::Charted => format!("max({charted}, {by_lines})"),
    }
}

fn overlap(b: &mut Builder, r: &Rated, helical: &Helical) {
    let shape = &r.rating.shape;
    let pair = &r.drive.pair;
    let mesh = &shape.mesh;
    let overlap = shape.overlap(pair);
    // Ch allows for the slant of the line of contact across a tooth, and Kψ for the helix angle itself.
    let HelicalFactors {
        slant: helical_factor,
        helix: helix_angle_factor,
    } = helical_factors(mesh);
    detail_row(b, ResultId::HelicalFactor, helical_factor).formula(
        "1 / (1 - sqrt(atan(tan(psi) * sin(phi)) / 100 * (1 - atan(tan(psi) * sin(phi)) / 100)))",
    );
    detail_row(b, ResultId::HelixAngleFactor, helix_angle_factor)
        .formula("cos(atan(tan(psi) * DwP / DP)) * cos(psi)");
    detail_row(
        b,
        ResultId::NormalOperatingAngle,
        mesh.normal_operating().radians.to_degrees(),
    )
    .note("Solves sin(φnw) = cos(ψb) sin(φw).");
    if overlap > 1.0 {
        // The fractional parts of the two contact ratios.
        let [axial, transverse] = [("overlap", overlap), ("mf", mesh.contact_ratio)]
            .map(|(key, ratio)| format!("({key} - {})", ratio.floor()));
        let lost = format!("min({axial} * {transverse}, (1 - {axial}) * (1 - {transverse}))");
        // Each helix loses as much.
        let helices = if pair.profile.is_herringbone() {
            "2 * "
        } else {
            ""
        };
        let length = pair.face * least_contact(mesh, overlap);
        detail_row(b, ResultId::LeastContactLength, length)
            .formula(format!("(mf * F - {helices}{lost} * px) / cos(psib)"));
    }
    if shape.overlaps(pair) {
        let rule = helical.pitting_sharing;
        load_sharing(b, rule.ratio(mesh, overlap)).formula(sharing_formula(rule, overlap));
        return;
    }
    load_sharing(b, 1.0)
        .source(AGMA_908)
        .note("1 for a face of up to one axial pitch.");
    let factor = helical.gain(overlap).sqrt();
    let full_gain = constant(helical.full_gain);
    detail_row(b, ResultId::OverlapFactor, factor)
        .formula(format!("sqrt(1 + overlap * ({full_gain} - 1))"))
        .note("The constant is its square at one axial pitch.");
}

fn load_sharing<'a>(b: &'a mut Builder, ratio: f64) -> &'a mut Row {
    b.computed(ResultId::LoadSharing, ratio)
        .follows(Field::Face)
        .advice("The share of the load that the worst-loaded tooth bears.")
}

/// J, led by the sizes of the root's weakest section, which it is worked from.
fn bending_geometry(b: &mut Builder, r: &Rated, m: Member) {
    if r.rating.factor(Factor::J, m).is_none() {
        return;
    }
    let drive = &r.drive;
    let shape = &r.rating.shape;
    let form = drive.pair.form();
    let build = &drive.load.build;
    let mesh = &shape.mesh;
    let rule = shape.bending_rule(&drive.pair, m);
    let action = if rule.is_overlapping {
        Action::Overlapping
    } else {
        Action::Single(build.loading)
    };
    let Ok(root) = undercut::corrected_section(&form, mesh, m, build.cutter_addendum, action)
    else {
        return;
    };
    weakest_section(b, &root, action, mesh.basic_rack.angle.radians);
    if root.undercut_share < 1.0 && r.drive.load.overrides.get(Factor::J, m).is_none() {
        let teeth = compact(undercut::equivalent_teeth(&form, m), 3);
        let note = format!(
            "The chart's J over the construction's, for an unshifted 20° pinion of {teeth} teeth."
        );
        detail_row(b, ResultId::UndercutShare, root.undercut_share)
            .source("Mott, ch. 9")
            .note(note);
    }
    if let Some(helical) = shape.helical
        && rule.is_overlapping
    {
        let row = detail_row(b, ResultId::LoadSharingInBending, rule.credit.recip());
        if helical.is_rough && rule.credit == 1.0 {
            row.note("1 for teeth that are too rough to share the load.");
        } else {
            row.formula(sharing_formula(
                helical.bending_sharing,
                shape.overlap(&drive.pair),
            ));
        }
    }
    let formula = match shape.helical {
        None => SPUR_J,
        Some(_) if rule.is_overlapping => OVERLAPPING_J,
        Some(_) => NARROW_HELICAL_J,
    };
    let addendum = constant(build.cutter_addendum);
    let radius = constant(mesh.basic_rack.tip_radius);
    let thinning = constant(mesh.teeth[m].thinning);
    let share = if root.undercut_share < 1.0 {
        "Ju# * "
    } else {
        ""
    };
    let section = match b.type_of(m) {
        GearType::Internal => "An estimate: that of a rack's tooth. ",
        GearType::External if shape.helical.is_some() => {
            "On the virtual spur gear of N / cos³ψ teeth. "
        }
        _ => "",
    };
    let is_ring = b.type_of(m).is_ring();
    b.factor(r, Factor::J)
        .estimate_if(is_ring)
        .citing_step()
        .follows(Field::Loading)
        .advice("The tooth's strength by its shape. More teeth, 25° or a positive shift raise it.")
        .formula(format!("{share}{formula}"))
        .source(AGMA_908)
        .note(format!(
            "{section}Cutter: addendum {addendum}, tip radius {radius}, thinning {thinning}."
        ));
}

/// Where the root is weakest, and how the load bears on it. `pressure_angle` is in radians.
fn weakest_section(b: &mut Builder, root: &RootSection, action: Action, pressure_angle: f64) {
    let at = if action == Action::Single(Loading::Hpstc) {
        "At the highest point of single-tooth contact."
    } else {
        "At the tip."
    };
    let tangent = "In modules, where the Lewis parabola touches the fillet.";
    detail_row(b, ResultId::LoadAngle, root.load_angle.to_degrees()).note(at);
    detail_row(b, ResultId::RootThickness, root.thickness).note(tangent);
    detail_row(b, ResultId::BendingArm, root.height).note(tangent);
    detail_row(b, ResultId::FilletRadius, root.fillet_radius).note("In modules, at its sharpest.");
    let [h, l, n] = concentration_constants(pressure_angle).map(|value| compact(value, 6));
    detail_row(b, ResultId::StressConcentration, root.concentration)
        .formula(format!("{h} + (sF# / rhoF#)^{l} * (sF# / hF#)^{n}"));
}

fn pitting_geometry<B: AgmaWording>(b: &mut Builder, r: &Rated) {
    if r.rating.factors.of_pair(Factor::I).is_none() {
        return;
    }
    let shape = &r.rating.shape;
    let overlaps = shape.overlaps(&r.drive.pair);
    let is_at_pitch_point = B::PITS_AT_PITCH_POINT && (overlaps || shape.helical.is_none());
    let is_overridden = r
        .drive
        .load
        .overrides
        .get(Factor::I, Member::Pinion)
        .is_some();
    if !is_at_pitch_point && !is_overridden {
        b.each_wheel(|b, m| flank_curvature(b, r, m, overlaps));
    }
    // Helical teeth that overlap share the load. Narrower ones get a factor for their partial overlap instead.
    let is_helical = shape.helical.is_some();
    let shared = if is_helical && overlaps { " * mN" } else { "" };
    let gain = if is_helical && !overlaps {
        "Cpsi^2 * "
    } else {
        ""
    };
    let at_pitch_point = b.by_type([
        format!(" * VR / (2{shared} * (VR + 1))"),
        format!(" * VR / (2{shared} * (VR - 1))"),
        format!(" / (2{shared})"),
    ]);
    let curvature = b.by_type(["(1 / rhoP + 1 / rhoG)", "(1 / rhoP - 1 / rhoG)", "1 / rhoP"]);
    let unchecked = b.by_type(["", " No published figure checks a ring's.", ""]);
    let smaller = b.gears.noun(Member::Pinion);
    let row = b.factor(r, Factor::I).citing_step();
    row.advice(
        "Flatter flanks spread the contact. More pinion teeth, a higher ratio or 25° raise it.",
    );
    if is_at_pitch_point {
        row.formula(format!("cos(phiw) * sin(phiw){at_pitch_point}"))
            .note(format!("At the pitch point.{unchecked}"));
    } else {
        let place = if overlaps {
            "mean radius"
        } else {
            "lowest point of single-tooth contact"
        };
        row.formula(format!("{gain}cos(phiw) / ({curvature} * DwP{shared})"))
            .source(AGMA_908)
            .note(format!("At the {smaller}'s {place}.{unchecked}"));
    }
}

/// The radius of a flank where pitting is rated: at the mean radius of helical teeth that overlap, and otherwise at
/// the pinion's lowest point of single-tooth contact.
fn flank_curvature(b: &mut Builder, r: &Rated, m: Member, overlaps: bool) {
    let mesh = &r.rating.shape.mesh;
    let radii = if overlaps {
        pitting::mean_curvatures(mesh)
    } else {
        pitting::curvatures(mesh)
    };
    let formula = match m {
        Member::Pinion if overlaps => {
            let lowest = b.by_type(["C - DoG / 2", "DoG / 2 - C", "DP / 2 + xP $ - aG"]);
            format!("sqrt((DoP / 2 + {lowest})^2 - DbP^2) / 2")
        }
        Member::Pinion => format!("sqrt(DoP^2 - DbP^2) / 2 - {}", b.base_pitch()),
        Member::Gear => b
            .by_type(["C * sin(phiw) - rhoP", "C * sin(phiw) + rhoP", ""])
            .into(),
    };
    b.length(ResultId::FlankCurvature, radii.unwrap_or_default()[m].abs())
        .citing_step()
        .source(AGMA_908)
        .formula(formula)
        .detail();
}
