//! Rows for the pitch, the counts of teeth and the diameters. They need no load.

use super::builder::{Builder, INVOLUTE};
use super::{helix, ring_and_rack};
use crate::design::{Field, Value, symbol};
use crate::geometry::{Member, Mesh, Meshed, Pitch};
use crate::rating::ResultId;
use crate::worksheet::Row;
use std::f64::consts::PI;

/// The size of the teeth, as a diametral pitch or as a module.
struct ToothSize {
    id: ResultId,
    name: &'static str,
    value: f64,
    /// Its formula, where the transverse size is given.
    from_transverse: &'static str,
    /// Its formula, where the other of the two is given.
    from_other: &'static str,
}

/// Both ways to give the size, led by the one that the design uses.
fn tooth_sizes(b: &Builder) -> [ToothSize; 2] {
    let pitch = b.gears.pitch;
    let is_helical = b.gears.basic_rack.is_helical();
    let diametral = ToothSize {
        id: ResultId::DiametralPitch,
        name: if is_helical {
            "Normal pitch"
        } else {
            "Diametral pitch"
        },
        value: pitch.diametral(),
        from_transverse: "Pdt / cos(psi)",
        from_other: "25.4 / m",
    };
    let module = ToothSize {
        id: ResultId::Module,
        name: if is_helical {
            "Normal module"
        } else {
            "Module"
        },
        value: pitch.module(),
        from_transverse: "mt * cos(psi)",
        from_other: "25.4 / Pd",
    };
    match pitch {
        Pitch::Diametral(_) => [diametral, module],
        Pitch::Module(_) => [module, diametral],
    }
}

pub fn pitch(b: &mut Builder) {
    let gears = b.gears;
    let is_helical = gears.basic_rack.is_helical();
    let [own, other] = tooth_sizes(b);
    if is_helical && matches!(b.design.get(Field::Pitch), Some(Value::Transverse(_))) {
        b.computed(own.id, own.value)
            .named(own.name)
            .citing_step()
            .formula(own.from_transverse)
            .follows(Field::Pitch);
    } else {
        b.input(Field::Pitch, own.id, own.value)
            .named(own.name)
            .citing_step();
    }
    b.computed(other.id, other.value)
        .named(other.name)
        .citing_step()
        .formula(other.from_other)
        .follows(Field::Pitch);
    let name = if is_helical {
        "Normal circular pitch"
    } else {
        "Circular pitch"
    };
    b.length(ResultId::CircularPitch, PI)
        .named(name)
        .formula("pi $")
        .advice("From one tooth to the next, along the pitch circle and square to the teeth.");
    b.input(
        Field::PressureAngle,
        ResultId::PressureAngle,
        gears.profile.pressure_angle,
    );
    if is_helical {
        b.length(
            ResultId::TransverseCircularPitch,
            PI / gears.basic_rack.helix.cos,
        )
        .formula("p / cos(psi)")
        .advice("From one tooth to the next, square to the axis, or along a rack.")
        .folded();
        helix::pitches(b);
    }
}

pub fn teeth(b: &mut Builder) {
    let gears = b.gears;
    b.each_wheel(|b, m| {
        b.input(
            Field::Teeth(m),
            ResultId::Teeth,
            gears.teeth[m].count().into(),
        )
        .citing_step();
    });
    if b.is_rack() {
        return;
    }
    let Some(Meshed { pair, .. }) = gears.meshed else {
        return;
    };
    b.computed(ResultId::Ratio, pair.ratio())
        .citing_step()
        .formula("NG / NP")
        .follows(Field::Teeth(Member::Gear))
        .advice("Also the gear ratio mG. Past 10, two stages are smaller than one.");
}

pub fn shifts(b: &mut Builder) {
    let gears = b.gears;
    let slant = b.transverse();
    b.each_wheel(|b, m| {
        b.input(
            Field::Shift(m),
            ResultId::ProfileShift,
            gears.teeth[m].shift,
        )
        .folded();
        if b.type_of(m).is_ring() {
            return;
        }
        b.computed(
            ResultId::LeastShift,
            gears.basic_rack.least_shift(gears.teeth[m].count()),
        )
        .formula(format!(
            "{} - N# * sin(phit)^2 / 2{slant}",
            gears.profile.system.addendum()
        ))
        .source(INVOLUTE)
        .follows(Field::Shift(m))
        .advice("With less shift than this, the cutter undercuts the root.")
        .folded();
    });
}

pub fn size(b: &mut Builder) {
    diameters(b);
    b.input(Field::Face, ResultId::FaceWidth, b.gears.face)
        .citing_step();
    if b.gears.basic_rack.is_helical() {
        helix::face(b);
    }
}

fn diameters(b: &mut Builder) {
    let gears = b.gears;
    b.each_wheel(|b, m| {
        let formula = format!("N# ${}", b.transverse());
        b.length(ResultId::PitchDiameter, 2.0 * gears.teeth[m].radius.abs())
            .citing_step()
            .formula(formula);
    });
    let Some(Meshed { pair, mesh, .. }) = gears.meshed else {
        return ring_and_rack::rack_alone(b);
    };
    if b.is_rack() {
        return ring_and_rack::travel(b, pair);
    }
    centers(b, mesh, pair.centers_in.is_some());
    let counts = b.sum("N");
    b.each(|b, m| {
        let diameter = 2.0 * mesh.operating_radius(m).abs();
        b.length(ResultId::OperatingDiameter, diameter)
            .formula(format!("2 * C * N# / {counts}"))
            .source(INVOLUTE)
            .folded_if(mesh.is_standard());
    });
}

/// The centre distance and the operating angle, led by the one that the other is worked from.
fn centers(b: &mut Builder, mesh: &Mesh, are_fixed: bool) {
    let diameters = b.sum("D");
    if mesh.is_standard() {
        center_distance(b, mesh).formula(format!("{diameters} / 2"));
        operating_angle(b, mesh).formula("phit");
    } else if are_fixed {
        center_distance(b, mesh).formula(format!("{diameters} / 2"));
        operating_angle(b, mesh).formula(format!("acos({diameters} * cos(phit) / (2 * C))"));
    } else {
        let sign = b.by_type(['+', '-', '+']);
        let named = |id| symbol(id, None, b.design.method());
        let counts = b.sum(&named(ResultId::Teeth));
        let [operating, transverse, normal] = [
            ResultId::OperatingAngle,
            ResultId::TransverseAngle,
            ResultId::PressureAngle,
        ]
        .map(named);
        operating_angle(b, mesh).note(format!(
            "Solves inv({operating}) = inv({transverse}) {sign} 2 (xP + xG) tan({normal}) / {counts}."
        ));
        center_distance(b, mesh).formula(format!("{diameters} * cos(phit) / (2 * cos(phiw))"));
    }
}

fn center_distance<'a>(b: &'a mut Builder, mesh: &Mesh) -> &'a mut Row {
    b.length_or(
        Field::Centers,
        ResultId::CenterDistance,
        mesh.centers_modules,
    )
    .citing_step()
    .advice("To hold it at a given distance, fix the centres.")
}

fn operating_angle<'a>(b: &'a mut Builder, mesh: &Mesh) -> &'a mut Row {
    let degrees = mesh.operating.radians.to_degrees();
    b.computed(ResultId::OperatingAngle, degrees)
        .source(INVOLUTE)
        .follows(Field::Centers)
        .folded_if(mesh.is_standard())
}
