//! Rows for how the load lies along the face, and among the teeth.

use super::dynamics::RUNNING_IN;
use super::terms::{
    TOLERANCES, bearing_contact, dynamics, gearing, helix_width, in_motion, is_contact_cut,
    total_contact,
};
use crate::design::Field;
use crate::rating::{Factor, ResultId};
use crate::sizing::Rated;
use crate::worksheet::rows::builder::Builder;
use crate::worksheet::rows::terms::constant;

pub fn rows(b: &mut Builder, r: &Rated) {
    along_the_face(b, r);
    among_the_teeth(b, r);
}

fn used(r: &Rated, factor: Factor) -> f64 {
    r.rating.factors.of_pair(factor).unwrap_or(1.0)
}

fn along_the_face(b: &mut Builder, r: &Rated) {
    let gearing = gearing(r);
    let dynamics = dynamics(r);
    let misalignment = gearing.misalignment(&dynamics, used(r, Factor::Kv));
    let mean_load = format!("w{}", in_motion(r, " * Kv"));
    b.each(|b, m| {
        b.computed(ResultId::HelixSlopeError, dynamics.errors.helix_slopes[m])
            .source(TOLERANCES)
            .note("0.05 √d + 0.35 √b + 4 at class 5, and √2 times as much for each class.")
            .detail();
    });
    b.computed(ResultId::ShaftMisalignment, misalignment.of_shaft)
        .formula(format!("{} * {mean_load} * ({} / DP)^2", gearing.shaft_constant(), helix_width(r)))
        .note("Assumed: the pinion lies midway between its bearings. An overhung one needs a KHβ of your own.")
        .detail();

    let build = &r.drive.load.build;
    if build.crowned && !build.adjusted {
        b.input(Field::Crowned, ResultId::CrowningFactor, 0.5)
            .in_words("yes")
            .note("Plain teeth of class 6 would not do.");
    }
    let (expected, note) = if build.adjusted {
        let checked = constant(gearing.checked_helix_slope());
        (
            format!("abs(1.33 * fsh - {checked})"),
            "With the contact pattern checked, which is worth class 5.",
        )
    } else if build.crowned {
        (
            "1.33 * fsh + 0.5 * sqrt(fHbP^2 + fHbG^2)".into(),
            "Crowned.",
        )
    } else {
        (
            "1.33 * fsh + sqrt(fHbP^2 + fHbG^2)".into(),
            "With no crowning or adjustment.",
        )
    };
    b.computed(ResultId::InitialMisalignment, misalignment.initial)
        .formula(format!(
            "max({expected}, 0.005 * {mean_load}, 0.5 * max(fHbP, fHbG))"
        ))
        .note(note)
        .follows(Field::Crowned)
        .folded();
    b.computed(ResultId::HelixRunningIn, misalignment.worn)
        .note(RUNNING_IN)
        .detail();

    let tilt = format!("(Fbx - yb) * 0.85 * cMesh / (2 * {mean_load})");
    let formula = if misalignment.tilt < 1.0 {
        format!("1 + {tilt}")
    } else {
        format!("2 * sqrt({tilt})")
    };
    b.factor(r, Factor::Khb)
        .formula(formula)
        .note("For a pinion midway between its bearings.")
        .follows(Field::Crowned)
        .advice("A finer class, crowning or a narrower face lowers it. From 2 on, part of the face carries nothing.");
    b.computed(ResultId::Slenderness, gearing.slenderness())
        .formula(format!("max(3, {} / max(hfP, hfG))", helix_width(r)))
        .detail();
    b.each(|b, _| {
        b.factor(r, Factor::Kfb)
            .formula("KHb^(bh^2 / (1 + bh + bh^2))");
    });
}

fn among_the_teeth(b: &mut Builder, r: &Rated) {
    let gearing = gearing(r);
    let raised = used(r, Factor::Kv) * used(r, Factor::Khb);
    b.computed(
        ResultId::PitchErrorShare,
        gearing.pitch_error_share(&dynamics(r), raised),
    )
    .formula(format!(
        "cMesh * (max(fpb, ffa) - yp) / (w{} * KHb)",
        in_motion(r, " * Kv")
    ))
    .detail();
    let contact = total_contact(r);
    let uncapped = if gearing.total_contact_ratio() <= 2.0 {
        format!("{contact} * (0.9 + 0.4 * qa) / 2")
    } else {
        format!("0.9 + 0.4 * qa * sqrt(2 * ({contact} - 1) / {contact})")
    };
    let as_cut = bearing_contact(r);
    // The two caps of spur teeth gain nothing from the contact ratio as cut.
    let is_cut = r.drive.pair.profile.is_helical() && is_contact_cut(r);
    let on_flank = if is_cut {
        format!("({as_cut} + overlap) / ({as_cut} * Zeps^2)")
    } else {
        format!("{contact} / (mf * Zeps^2)")
    };
    let at_root = if is_cut && gearing.is_root_cap_as_cut() {
        format!("({as_cut} + overlap) / (0.25 * {as_cut} + 0.75)")
    } else {
        format!("{contact} / (0.25 * mf + 0.75)")
    };
    for (factor, cap) in [(Factor::Kha, on_flank), (Factor::Kfa, at_root)] {
        b.factor(r, factor)
            .formula(format!("max(1, min({uncapped}, {cap}))"))
            .advice("Errors of pitch leave one pair of teeth with more than its share.");
    }
}
