//! Rows for an idler: the load on its shaft, and its other mesh.

use super::builder::Builder;
use crate::design::Field;
use crate::rating::Mode;
use crate::rating::factors::load;
use crate::rating::idler::SecondMesh;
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
        "theta",
        "Idler mesh angle",
        Dim::Angle,
        angle,
    );
    let senses = [
        ("WidlerA", "Idler shaft, one way", less, '-'),
        ("WidlerB", "Idler shaft, reversed", more, '+'),
    ];
    for (stem, name, value, sign) in senses {
        b.computed(stem, name, Dim::Force, value)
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

    let mut row = |stem, name, dim, value| {
        b.computed(stem, name, dim, value)
            .note("From rating the idler and the third gear as a pair, under the same force.")
            .follows(Field::ThirdGear);
    };
    let speed = drive.speeds()[third];
    if speed > 0.0 {
        row("nThird", "Third gear's speed", Dim::Speed, speed);
    }
    let centers = drive.pair.pitch.inches(rating.shape.mesh.centers);
    row("CThird", "Centres to third gear", Dim::Length, centers);
    if let Some(contact) = rating.stresses.contact
        && !drive.load.duty.is_static()
    {
        row(
            "scThird",
            "Contact, other mesh",
            Dim::Stress,
            contact[idler],
        );
    }
    for (stem, name, mode, member) in [
        ("SFIdler", "Idler bending there", Mode::Bending, idler),
        ("SHIdler", "Idler pitting there", Mode::Contact, idler),
        ("SFThird", "Third gear bending", Mode::Bending, third),
        ("SHThird", "Third gear pitting", Mode::Contact, third),
    ] {
        if let Some(factor) = rating.safety.get(mode, member) {
            row(stem, name, Dim::Plain, factor);
        }
    }
    let against_yield = rating.safety.least_yield();
    row("SYThird", "Yield, other mesh", Dim::Plain, against_yield);
}
