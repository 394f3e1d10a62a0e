//! Rows for the root's section and the factors of its stress.

use super::terms::{ROOT, bearing_contact, by_helix, gearing};
use crate::design::Field;
use crate::geometry::{GearType, Member};
use crate::math::at_least;
use crate::rating::factors::load;
use crate::rating::methods::iso::gearing::virtual_contact_ratio;
use crate::rating::methods::iso::root::{RING_RIM, STEEPEST_HELIX, Section};
use crate::rating::{Factor, ResultId};
use crate::sizing::Rated;
use crate::worksheet::rows::builder::Builder;
use crate::worksheet::rows::terms::constant;

pub fn rows(b: &mut Builder, r: &Rated) {
    let contact = virtual_contact_ratio(&r.rating.shape.mesh);
    if r.drive.pair.profile.is_helical() {
        b.computed(ResultId::VirtualContactRatio, contact)
            .source(ROOT)
            .formula(format!("{} / cos(psib)^2", bearing_contact(r)))
            .detail();
        b.computed(ResultId::OverlapRelief, gearing(r).load_sharing_factor())
            .source(ROOT)
            .formula("sqrt(1 - e + e / epsN)")
            .detail();
    }
    b.each(|b, m| section(b, r, m));

    let helix = if r.drive.pair.profile.helix > STEEPEST_HELIX {
        constant(STEEPEST_HELIX)
    } else {
        "psi".into()
    };
    let row = b.factor(r, Factor::Ybeta).source(ROOT);
    if r.drive.pair.profile.is_helical() {
        row.formula(format!("(1 - e * {helix} / 120) / cos({helix})^3"));
    } else {
        row.note("1 for spur teeth.").folded();
    }
    let row = b.factor(r, Factor::Ydt).source(ROOT).folded_at_one();
    if row.value < 1.0 {
        row.formula(format!(
            "max(0.7, 2.366 - 0.666 * {})",
            by_helix(r, "epsN", bearing_contact(r))
        ));
    } else {
        row.note("1, except for deep teeth of class 4 or finer.");
    }
}

fn section(b: &mut Builder, r: &Rated, m: Member) {
    let Ok(section) = Section::of(&r.rating.shape.mesh, &r.drive.load.build, m) else {
        return;
    };
    let is_ring = b.type_of(m) == GearType::Internal;
    let note = if is_ring {
        "In modules. Our estimate: a rack's tooth, cut where its fillets slope at 60°."
    } else {
        "In modules, where the fillets slope at 30°, for the tooth as it is cut."
    };
    let sizes = [
        (ResultId::RootThickness, section.thickness),
        (ResultId::BendingArm, section.arm),
        (ResultId::FilletRadius, section.fillet_radius),
    ];
    for (id, modules) in sizes {
        b.computed(id, modules)
            .source(ROOT)
            .note(note)
            .estimate_if(is_ring)
            .detail();
    }
    b.computed(ResultId::LoadAngle, section.load_angle.to_degrees())
        .source(ROOT)
        .note("At the outer point of single-tooth contact.")
        .detail();
    b.computed(ResultId::Notch, section.notch())
        .source(ROOT)
        .formula("sF# / (2 * rhoF#)")
        .detail();

    let remark = if is_ring {
        "An estimate: a ring's tooth is taken as a rack's."
    } else {
        ""
    };
    let sharing = by_helix(r, "feps * ", "");
    b.factor(r, Factor::Yf)
        .source(ROOT)
        .formula(format!(
            "{sharing}6 * hF# * cos(phiL#) / (sF#^2 * cos(phi))"
        ))
        .note(remark)
        .estimate_if(is_ring)
        .advice("The tooth as a beam. More teeth or a positive shift lowers it.");
    b.factor(r, Factor::Ys)
        .source(ROOT)
        .formula("(1.2 + 0.13 * sF# / hF#) * qs#^(1 / (1.21 + 2.3 * hF# / sF#))")
        .note(remark)
        .estimate_if(is_ring)
        .advice("What the fillet adds. A rounder cutter lowers it.");
}

pub fn rim(b: &mut Builder, r: &Rated, m: Member) {
    if let Some(thickness) = r.drive.pair.blanks[m].rim_thickness {
        b.input(Field::Rim(m), ResultId::RimThickness, thickness);
    }
    let ring_rim = gearing(r).ring_rim(m);
    let thin = if ring_rim.is_some() {
        None
    } else {
        load::thin_backup_ratio(&r.drive, m)
    };
    if let Some(ratio) = thin {
        b.computed(ResultId::BackupRatio, ratio)
            .source(ROOT)
            .note("The rim, in tooth depths.")
            .detail();
    }
    let row = b.factor(r, Factor::Kb).source(ROOT).follows(Field::Rim(m));
    let of_ring = if gearing(r).rim_factor(m) > 1.0 {
        "1.15 * ln(8.324 $ / rim#)"
    } else {
        "max(1, 1.15 * ln(8.324 $ / rim#))"
    };
    match ring_rim {
        Some(modules) if !at_least(modules, RING_RIM.0) => row
            .formula(of_ring)
            .advice("A rim of 3.5 modules makes it 1."),
        Some(_) => row.note("1 for a rim of 3.5 modules or more."),
        None if thin.is_some() => row.formula("1.6 * ln(2.242 / mB#)"),
        None => row.note("1 for a solid blank, or a rim of 1.2 tooth depths or more."),
    };
}
