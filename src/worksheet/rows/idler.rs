//! Rows for an idler: the load on its shaft, and its other mesh.

use super::builder::Builder;
use crate::design::Field;
use crate::rating::factors::load;
use crate::rating::{Mode, ResultId, SecondMesh};
use crate::sizing::Rated;

pub fn shaft(b: &mut Builder, r: &Rated) {
    if !r.drive.load.idlers.contains(&true) {
        return;
    }
    let angle = b.design.number_or_usual(Field::IdlerAngle);
    let [less, more] =
        load::idler_shaft_loads(r.rating.running.motion.tangential, r.rating.radial(), angle);
    b.input(Field::IdlerAngle, ResultId::IdlerAngle, angle);
    let senses = [
        (ResultId::IdlerShaftLoad, less, '-'),
        (ResultId::IdlerShaftLoadReversed, more, '+'),
    ];
    for (id, value, sign) in senses {
        b.computed(id, value)
            .formula(format!(
                "2 * abs(Wtw * sin(theta / 2) {sign} Wr * cos(theta / 2))"
            ))
            .source("statics")
            .follows(Field::IdlerAngle)
            .advice("The load on the idler's shaft depends on which way the train turns.");
    }
}

pub fn second_mesh(b: &mut Builder, r: &Rated) {
    let Some(second) = r.rating.second_mesh() else {
        return;
    };
    let SecondMesh { drive, rating, .. } = second;
    let idler = second.idler;
    let third = idler.mate();

    let mut row = |id, value| {
        b.computed(id, value)
            .note("From rating the idler and the third gear as a pair, under the same force.")
            .follows(Field::ThirdGear);
    };
    let speed = drive.speeds()[third];
    if speed > 0.0 {
        row(ResultId::ThirdGearSpeed, speed);
    }
    let centers = drive.pair.pitch.inches(rating.shape.mesh.centers_modules);
    row(ResultId::ThirdGearCenters, centers);
    if let Some(contact) = rating.stresses.contact
        && !drive.load.duty.is_static()
    {
        row(ResultId::OtherMeshContactStress, contact[idler]);
    }
    for (id, mode, member) in [
        (ResultId::IdlerBendingSafety, Mode::Bending, idler),
        (ResultId::IdlerPittingSafety, Mode::Contact, idler),
        (ResultId::ThirdGearBendingSafety, Mode::Bending, third),
        (ResultId::ThirdGearPittingSafety, Mode::Contact, third),
    ] {
        if let Some(factor) = rating.safety.get(mode, member) {
            row(id, factor);
        }
    }
    let against_yield = rating.safety.least_yield();
    row(ResultId::OtherMeshYieldSafety, against_yield);
}
