//! Rows for an idler: the load on its shaft, and its other mesh.

use super::builder::Builder;
use crate::design::Field;
use crate::rating::factors::load;
use crate::rating::idler::SecondMesh;
use crate::rating::{Mode, ResultId};
use crate::sizing::Rated;
use crate::units::Dim;

pub fn shaft(b: &mut Builder, r: &Rated) {
    if !r.drive.load.idlers.contains(&true) {
        return;
    }
    let angle = b.design.number_or_usual(Field::IdlerAngle);
    let [less, more] =
        load::idler_shaft_loads(r.rating.running.motion.tangential, r.rating.radial(), angle);
    b.input(
        Field::IdlerAngle,
        ResultId::IdlerAngle,
        "Idler mesh angle",
        Dim::Angle,
        angle,
    );
    let senses = [
        (ResultId::IdlerShaftLoad, "Idler shaft, one way", less, '-'),
        (
            ResultId::IdlerShaftLoadReversed,
            "Idler shaft, reversed",
            more,
            '+',
        ),
    ];
    for (id, name, value, sign) in senses {
        b.computed(id, name, Dim::Force, value)
            .formula(format!(
                "2 * abs(Wt * sin(theta / 2) {sign} Wr * cos(theta / 2))"
            ))
            .source("statics")
            .follows(Field::IdlerAngle)
            .advice("The load on the idler's shaft depends on which way the train turns.");
    }
}

pub fn second_mesh(b: &mut Builder, r: &Rated) {
    let Some(Ok(SecondMesh {
        drive,
        rating,
        idler,
    })) = SecondMesh::of(r.rating.method, &r.drive, &r.rating.shape.mesh)
    else {
        return;
    };
    let third = idler.mate();

    let mut row = |id, name, dim, value| {
        b.computed(id, name, dim, value)
            .note("From rating the idler and the third gear as a pair, under the same force.")
            .follows(Field::ThirdGear);
    };
    let speed = drive.speeds()[third];
    if speed > 0.0 {
        row(
            ResultId::ThirdGearSpeed,
            "Third gear's speed",
            Dim::Speed,
            speed,
        );
    }
    let centers = drive.pair.pitch.inches(rating.shape.mesh.centers);
    row(
        ResultId::ThirdGearCenters,
        "Centres to third gear",
        Dim::Length,
        centers,
    );
    if let Some(contact) = rating.stresses.contact
        && !drive.load.duty.is_static()
    {
        row(
            ResultId::OtherMeshContactStress,
            "Contact, other mesh",
            Dim::Stress,
            contact[idler],
        );
    }
    for (id, name, mode, member) in [
        (
            ResultId::IdlerBendingSafety,
            "Idler bending there",
            Mode::Bending,
            idler,
        ),
        (
            ResultId::IdlerPittingSafety,
            "Idler pitting there",
            Mode::Contact,
            idler,
        ),
        (
            ResultId::ThirdGearBendingSafety,
            "Third gear bending",
            Mode::Bending,
            third,
        ),
        (
            ResultId::ThirdGearPittingSafety,
            "Third gear pitting",
            Mode::Contact,
            third,
        ),
    ] {
        if let Some(factor) = rating.safety.get(mode, member) {
            row(id, name, Dim::Plain, factor);
        }
    }
    let against_yield = rating.safety.least_yield();
    row(
        ResultId::OtherMeshYieldSafety,
        "Yield, other mesh",
        Dim::Plain,
        against_yield,
    );
}
