//! Rows for the depths and thicknesses of the teeth, and for how they meet. They need no load.

use super::builder::{Builder, INVOLUTE};
use super::ring_and_rack;
use crate::design::Field;
use crate::geometry::{GearType, Member, Mesh, Meshed, Thinning};
use crate::rating::ResultId;
use crate::worksheet::phrases::LEAST_SHOWN_LOSS_OF_CONTACT;
use std::f64::consts::PI;

/// In modules. A tip that is short by less than this is so only by the noise of the arithmetic.
const LEAST_SHORTENING: f64 = 1e-9;

pub fn rows(b: &mut Builder) {
    let meshed = b.gears.meshed;
    basic_rack(b);
    b.each_wheel(tip_diameter);
    b.each_wheel(root_diameter);
    b.each(addendum);
    b.each(whole_depth);
    if let Some(meshed) = meshed {
        depths_in_mesh(b, meshed.mesh);
    }
    ring_and_rack::ring_fillet(b);
    ring_and_rack::body(b);
    thinning(b);
    b.each_wheel(base_diameter);
    if let Some(meshed) = meshed {
        contact_ratio(b, meshed);
    }
    b.each(|b, m| {
        thickness(b, m);
        top_land(b, m);
    });
    if let Some(meshed) = meshed {
        backlash(b, meshed.mesh);
    }
}

/// The rack that defines the tooth system. A member's own sizes differ from it by its shift and its tips.
fn basic_rack(b: &mut Builder) {
    let addendum = b.gears.profile.system.addendum();
    let dedendum = b.gears.basic_rack.dedendum;
    let deep = dedendum_formula(b);
    b.length(ResultId::Addendum, addendum)
        .named("Basic rack's addendum")
        .formula(format!("{addendum} $"))
        .follows(Field::ToothSystem)
        .folded();
    b.length(ResultId::Dedendum, dedendum)
        .formula(deep)
        .follows(Field::ToothSystem)
        .folded();
    b.length(ResultId::WholeDepth, addendum + dedendum)
        .named("Basic rack's depth")
        .formula("a + b")
        .folded();
    b.length(ResultId::BasicThickness, PI / 2.0)
        .formula("p / 2")
        .folded();
}

fn dedendum_formula(b: &Builder) -> String {
    let gears = b.gears;
    let dedendum = gears.basic_rack.dedendum;
    if dedendum < gears.profile.dedendum(gears.pitch) {
        // The flanks of the rack's space meet before they reach the depth that was asked for.
        return "pi / (4 * tan(phi)) $".into();
    }
    let is_fine_pitch = gears.profile.system.fine_dedendum(gears.pitch).is_some();
    if is_fine_pitch && gears.profile.dedendum.is_none() {
        return format!("1.2 $ + {}", b.system.pick("0.002", "0.0508"));
    }
    format!("{dedendum} $")
}

fn tip_diameter(b: &mut Builder, m: Member) {
    let gears = b.gears;
    let tooth = &gears.teeth[m];
    let is_ring = b.type_of(m).is_ring();
    let full_radius = tooth.radius + gears.basic_rack.addendum + tooth.shift;
    let is_shortened = tooth.tip_radius < full_radius - LEAST_SHORTENING;
    let unshortened = format!("D# {} 2 * a {}", outward(is_ring), shifted(b, m));
    let shortened = b.by_type([
        "2 * (C + a) - D@ - 2 * x@ $",
        "2 * (a - C) + D@ - 2 * x@ $",
        "",
    ]);
    let name = if is_ring {
        "Inside diameter"
    } else {
        "Outside diameter"
    };
    let inner = b.gears.noun(Member::Pinion);
    let row = b
        .length_or(
            Field::TipDiameter(m),
            ResultId::TipDiameter,
            2.0 * tooth.tip_radius.abs(),
        )
        .named(name)
        .ring_word(is_ring.then_some("inside"))
        .advice("The diameter to turn the blank to.");
    if !is_shortened {
        row.formula(unshortened);
    } else if is_ring {
        row.note(format!(
            "Bored out until the tips clear the {inner}'s fillets and roots."
        ));
    } else {
        row.formula(shortened);
    }
}

fn root_diameter(b: &mut Builder, m: Member) {
    let is_inward = b.type_of(m) == GearType::External;
    let formula = format!("D# {} 2 * b {}", outward(is_inward), shifted(b, m));
    let diameter = 2.0 * b.gears.teeth[m].root_radius.abs();
    b.length(ResultId::RootDiameter, diameter)
        .formula(formula)
        .folded();
}

/// The sign in a formula of what adds to a diameter, or else takes from it.
fn outward(is_inward: bool) -> char {
    if is_inward { '-' } else { '+' }
}

/// What a member's shift adds to a diameter, in a formula.
fn shifted(b: &Builder, m: Member) -> String {
    if b.gears.teeth[m].shift == 0.0 {
        String::new()
    } else {
        format!("{} 2 * x# $", outward(b.type_of(m).is_ring()))
    }
}

fn addendum(b: &mut Builder, m: Member) {
    let formula = match b.type_of(m) {
        GearType::External => "(Do# - D#) / 2",
        GearType::Internal => "(D# - Do#) / 2",
        GearType::Rack => "a",
    };
    let tooth = b.gears.teeth[m];
    b.length(ResultId::Addendum, tooth.tip_radius - tooth.radius)
        .formula(formula)
        .folded();
}

fn whole_depth(b: &mut Builder, m: Member) {
    let formula = match b.type_of(m) {
        GearType::External => "(Do# - Dr#) / 2",
        GearType::Internal => "(Dr# - Do#) / 2",
        GearType::Rack => "a + b",
    };
    b.length(ResultId::WholeDepth, b.gears.teeth[m].whole_depth())
        .formula(formula)
        .advice("The depth to cut to, from the tips.")
        .folded();
}

fn depths_in_mesh(b: &mut Builder, mesh: &Mesh) {
    let formula = b.by_type([
        "(DoP + DoG) / 2 - C",
        "(DoP - DoG) / 2 + C",
        "aP + aG - xP $",
    ]);
    b.length(
        ResultId::WorkingDepth,
        mesh.teeth[0].tip_radius + mesh.teeth[1].tip_radius - mesh.signed_centers(),
    )
    .formula(formula)
    .folded();
    let formula = b.by_type([
        "C - max(DoP + DrG, DoG + DrP) / 2",
        "min(DrG - DoP, DoG - DrP) / 2 - C",
        "b - max(aP - xP $, aG)",
    ]);
    b.length(ResultId::Clearance, mesh.clearance())
        .formula(formula)
        .advice("Between a tip and its mate's root.")
        .folded();
}

/// That of the members whose thickness is not given.
fn thinning(b: &mut Builder) {
    let gears = b.gears;
    let Some(member) = gears
        .members()
        .find(|&m| gears.blanks[m].thickness.is_none())
    else {
        return;
    };
    let modules = gears.teeth[member].thinning;
    if matches!(gears.profile.thinning, Thinning::Modules(_)) {
        b.input(Field::Thinning, ResultId::Thinning, modules)
            .folded();
    } else {
        b.computed(ResultId::Thinning, modules)
            .note("From the backlash or the thinning that is given.")
            .source("")
            .folded();
    }
}

fn base_diameter(b: &mut Builder, m: Member) {
    let diameter = 2.0 * b.gears.teeth[m].base_radius.abs();
    b.length(ResultId::BaseDiameter, diameter)
        .formula("D# * cos(phit)")
        .folded();
}

fn contact_ratio(b: &mut Builder, Meshed { mesh, contact, .. }: Meshed) {
    let base_pitch = b.base_pitch();
    let of_gear = b.by_type([
        "+ sqrt(DoG^2 - DbG^2) - 2 * C * sin(phiw)",
        "- sqrt(DoG^2 - DbG^2) + 2 * C * sin(phiw)",
        "- DP * sin(phit) + 2 * (aG - xP $) / sin(phit)",
    ]);
    b.computed(ResultId::ContactRatio, mesh.contact_ratio)
        .formula(format!(
            "(sqrt(DoP^2 - DbP^2) {of_gear}) / (2 * {base_pitch})"
        ))
        .advice("How many pairs of teeth are in contact, on average. Keep it above 1.2.");
    let active = contact.active_ratio;
    b.computed(ResultId::ContactRatioAsCut, active)
        .note("Counts only the involute that the fillet or the undercut leaves.")
        .source(INVOLUTE)
        .folded_if(mesh.contact_ratio - active < LEAST_SHOWN_LOSS_OF_CONTACT);
}

fn thickness(b: &mut Builder, m: Member) {
    let formula = if b.type_of(m).is_rack() {
        "(pi / 2 - thinning) $"
    } else {
        "(pi / 2 + 2 * x# * tan(phi) - thinning) $"
    };
    let modules = b.gears.teeth[m].thickness;
    b.length_or(Field::Thickness(m), ResultId::Thickness, modules)
        .formula(formula)
        .source(INVOLUTE)
        .follows(Field::Thinning)
        .folded();
}

fn top_land(b: &mut Builder, m: Member) {
    let angle = b.half_angle("#");
    // It is measured square to the tooth, whose helix is steeper at the tip.
    let square = if b.gears.basic_rack.is_helical() {
        " * cos(atan(tan(psi) * Do# / D#))"
    } else {
        ""
    };
    let formula = match b.type_of(m) {
        GearType::External => format!("Do# * ({angle} + inv(phit) - inv(acos(Db# / Do#))){square}"),
        GearType::Internal => format!("Do# * ({angle} - inv(phit) + inv(acos(Db# / Do#))){square}"),
        GearType::Rack => "s# - 2 * a# * tan(phi)".into(),
    };
    b.length(ResultId::TopLand, b.gears.teeth[m].top_land())
        .formula(formula)
        .source(INVOLUTE)
        .follows(Field::TipDiameter(m))
        .folded();
}

fn backlash(b: &mut Builder, mesh: &Mesh) {
    let formula = backlash_formula(b, mesh);
    b.length(ResultId::Backlash, mesh.backlash())
        .formula(formula)
        .source(INVOLUTE)
        .follows(Field::Centers)
        .advice("The play along the operating pitch circle.")
        .folded_if(mesh.is_standard());
}

fn backlash_formula(b: &Builder, mesh: &Mesh) -> String {
    if !mesh.is_standard() {
        let [pinion, gear] = ["P", "G"].map(|letter| b.half_angle(letter));
        let counts = b.by_type(["(NP + NG)", "(NP - NG)", ""]);
        return format!(
            "DwP * (pi - NP * {pinion} - NG * {gear} + {counts} * (inv(phiw) - inv(phit))) / NP"
        );
    }
    // A shifted pinion stands off its rack by the shift.
    let lifted = if b.is_rack() {
        " + 2 * xP * tan(phi) $"
    } else {
        ""
    };
    let normal = format!("p - sP - sG{lifted}");
    if b.gears.basic_rack.is_helical() {
        format!("({normal}){}", b.transverse())
    } else {
        normal
    }
}
