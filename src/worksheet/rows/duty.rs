//! Rows for the duty, and for the speeds and forces that it gives.

use super::builder::Builder;
use super::helix;
use super::terms::constant;
use crate::design::{Field, suffix};
use crate::geometry::Member;
use crate::rating::{Effort, Factor, ResultId};
use crate::sizing::Rated;
use crate::units::Word;
use crate::worksheet::methods::wording;
use crate::worksheet::phrases::estimated_shock;

const HEAVIEST_STEP: &str = "Of the cycle's heaviest step, which the stresses are worked for.";

/// The force along the operating pitch line. A method may give the name of transmitted load to that on the reference circle.
fn operating_load(r: &Rated) -> ResultId {
    if r.rating.method.customs().loads_reference_circle && !r.rating.shape.mesh.is_standard() {
        return ResultId::OperatingLoad;
    }
    ResultId::TransmittedLoad
}

pub fn power(b: &mut Builder, r: &Rated) {
    given_load(b, r);
    input_speed(b, r);
    if let Some(formula) = power_formula(b, r) {
        b.computed(ResultId::Power, r.rating.power)
            .formula(formula)
            .follows(Field::Power);
    }
    design_power(b, r);
}

/// The load, in the terms that it was given in.
fn given_load(b: &mut Builder, r: &Rated) {
    let (id, value) = match r.drive.load.duty.effort {
        Effort::Power(power) => (ResultId::Power, power),
        Effort::InputTorque(torque) => (ResultId::InputTorque, torque),
        Effort::OutputTorque(torque) => (ResultId::LoadTorque, torque),
        Effort::Force(force) => (operating_load(r), force),
    };
    if r.drive.load.cycle.is_some() {
        b.computed(id, value)
            .source("")
            .note(HEAVIEST_STEP)
            .follows(Field::Cycle);
    } else {
        b.input(Field::Power, id, value);
    }
}

/// `None` where the power itself is given.
fn power_formula(b: &Builder, r: &Rated) -> Option<String> {
    let duty = &r.drive.load.duty;
    let per_speed = b.system.pick("63025", "9549.3");
    let output = suffix(duty.input.mate());
    match duty.effort {
        Effort::Power(_) => None,
        Effort::InputTorque(_) => Some(format!("TIn * nIn / {per_speed}")),
        Effort::OutputTorque(_) => Some(format!("TLoad * n{output} / {per_speed}")),
        Effort::Force(_) => Some(format!("Wtw * vt / {}", b.system.pick(33_000, 1000))),
    }
}

fn input_speed(b: &mut Builder, r: &Rated) {
    let duty = &r.drive.load.duty;
    match duty.linear_speed {
        Some(speed) => {
            b.input(Field::OutputSpeed, ResultId::RackSpeed, speed);
            let formula = b.system.pick("12 * vIn / travel", "60000 * vIn / travel");
            b.computed(ResultId::InputSpeed, r.drive.speeds()[0])
                .named("Pinion's speed")
                .formula(formula)
                .source("")
                .follows(Field::OutputSpeed)
                .folded()
        }
        None if r.drive.load.cycle.is_some() => b
            .computed(ResultId::InputSpeed, duty.input_speed)
            .source("")
            .note(HEAVIEST_STEP),
        None => b.input(Field::InputSpeed, ResultId::InputSpeed, duty.input_speed),
    };
}

fn design_power(b: &mut Builder, r: &Rated) {
    let Some(table) = r.rating.method.conventions().overload else {
        return;
    };
    let duty = &r.drive.load.duty;
    let driver = duty.driver.word();
    let driven = duty.driven.word();
    let advice =
        "It allows for peaks of torque above the nominal. Override it if you have measured them.";
    let mut note = format!("From the table: {driver} driver, {driven} driven machine.");
    let estimated = b.design.estimated_machine();
    if let Some(machine) = estimated {
        note += &format!(" {}", estimated_shock(machine));
    }
    b.factor(r, Factor::Ko)
        .named(wording(r.rating.method).overload_name())
        .citing_step()
        .source(table.source)
        .note(note)
        .estimate_if(estimated.is_some())
        .advice(advice);
    b.computed(ResultId::DesignPower, r.design_power())
        .citing_step()
        .formula("Ko * P")
        .follows(Field::Power)
        .advice("The pitch chart is read at this power.");
}

pub fn aim(b: &mut Builder, r: &Rated) {
    let drive = &r.drive;
    let reduces = drive.load.duty.input == Member::Pinion;
    if drive.load.cycle.is_some() {
        return;
    }
    let Some((low, high)) = b.design.output_range() else {
        return;
    };
    let aim = (low + high) / 2.0;
    let formula = format!("({} + {}) / 2", constant(low), constant(high));
    b.computed(ResultId::TargetSpeed, aim)
        .citing_step()
        .formula(formula)
        .detail();
    let ratio = if reduces {
        drive.load.duty.input_speed / aim
    } else {
        aim / drive.load.duty.input_speed
    };
    b.computed(ResultId::TargetRatio, ratio)
        .citing_step()
        .formula(if reduces { "nIn / nAim" } else { "nAim / nIn" })
        .follows(Field::OutputSpeed)
        .detail();
}

pub fn speeds(b: &mut Builder, r: &Rated) {
    let drive = &r.drive;
    b.each_wheel(|b, m| {
        let is_input = m == drive.load.duty.input;
        let row = b.computed(ResultId::Speed, drive.speeds()[m]).citing_step();
        if is_input {
            row.formula("nIn")
                .advice("This member is on the input shaft.");
        } else {
            row.formula("nIn * N@ / N#")
                .follows(Field::Teeth(Member::Gear))
                .advice("The output speed that the teeth give.");
        }
    });
}

pub fn transmitted(b: &mut Builder, r: &Rated) {
    let Rated { drive, rating, .. } = r;
    let system = b.system;
    let load = rating.running.motion.tangential;
    b.computed(ResultId::PitchLineSpeed, rating.running.motion.velocity)
        .citing_step()
        .formula(system.pick("pi * DwP * nP / 12", "pi * DwP * nP / 60000"))
        .advice("Faster teeth need a better quality, and carry more dynamic load.");
    if drive.load.top_speed() > 1.0 {
        b.computed(
            ResultId::FastestPitchLineSpeed,
            rating.running.motion.velocity * drive.load.top_speed(),
        )
        .formula(format!("{} * vt", constant(drive.load.top_speed())))
        .note("In the cycle's fastest step.");
    }
    if !matches!(drive.load.duty.effort, Effort::Force(_)) {
        b.computed(operating_load(r), load)
            .citing_step()
            .formula(system.pick("33000 * P / vt", "1000 * P / vt"))
            .advice("The force that does the work. Both stresses start from it.");
    }
}

/// With a peak alone they are the peak's.
pub fn forces(b: &mut Builder, r: &Rated) {
    let Rated { drive, rating, .. } = r;
    let system = b.system;
    let load = rating.running.motion.tangential;
    let is_static = drive.load.duty.is_static();
    if is_static {
        b.computed(operating_load(r), load)
            .formula("Wpeak")
            .note("The peak is the only load.");
    }
    if operating_load(r) != ResultId::TransmittedLoad {
        let mesh = &rating.shape.mesh;
        let at_reference =
            load * mesh.operating_radius(Member::Pinion) / mesh.teeth[Member::Pinion].radius;
        b.computed(ResultId::TransmittedLoad, at_reference)
            .formula("Wtw * DwP / DP")
            .advice("The same torque, at the reference circle. Both stresses start from it.");
    }
    b.computed(ResultId::RadialForce, rating.radial())
        .formula("Wtw * tan(phiw)")
        .advice("It pushes the shafts apart.");
    if b.gears.basic_rack.is_helical() {
        helix::thrust(b, r);
    }
    normal_force(b, r);
    b.each_wheel(|b, m| {
        if drive.load.idlers[m] {
            b.computed(ResultId::Torque, 0.0)
                .note("An idler's two meshes cancel, so its shaft carries none.");
        } else {
            b.computed(ResultId::Torque, rating.torques(drive)[m])
                .formula(if is_static {
                    system.pick("Wtw * Dw# / 2", "Wtw * Dw# / 2000")
                } else {
                    system.pick("63025 * P / n#", "9549.3 * P / n#")
                });
        }
    });
}

/// The loss in the mesh. A torque at the output must be delivered, so the loss then lies on the input's side.
pub fn losses(b: &mut Builder, r: &Rated) {
    let efficiency = b.design.number_or_usual(Field::Efficiency);
    b.input(Field::Efficiency, ResultId::Efficiency, efficiency)
        .note("Usual for one mesh, from Kulkarni's notes after Norton.")
        .folded();

    let load = &r.drive.load;
    let is_delivered = matches!(load.duty.effort, Effort::OutputTorque(_));
    let (lost, formula) = if is_delivered {
        (1.0 / efficiency - 1.0, "P * (1 / efficiency - 1)")
    } else {
        (1.0 - efficiency, "P * (1 - efficiency)")
    };
    b.computed(ResultId::HeatLoss, r.rating.power * lost)
        .formula(formula)
        .source("")
        .follows(Field::Efficiency)
        .advice("The housing and the oil must carry it away.")
        .folded();

    let torques = r.rating.torques(&r.drive);
    let input = load.duty.input;
    if is_delivered && !load.idlers[input] {
        b.computed(ResultId::InputTorque, torques[input] / efficiency)
            .named("Torque before the loss")
            .formula(format!("T{} / efficiency", suffix(input)))
            .source("")
            .follows(Field::Efficiency)
            .advice("What the driver must give, for the output to deliver its torque.")
            .folded();
    }

    let output = input.mate();
    if load.idlers[output] || b.is_rack() {
        return;
    }
    let of_teeth = format!("T{}", suffix(output));
    let (torque, formula) = if is_delivered {
        (torques[output], of_teeth)
    } else {
        (
            efficiency * torques[output],
            format!("efficiency * {of_teeth}"),
        )
    };
    b.computed(ResultId::OutputTorque, torque)
        .named("Torque after the loss")
        .formula(formula)
        .source("")
        .follows(Field::Efficiency)
        .folded();
}

pub fn service(b: &mut Builder, r: &Rated) {
    b.input(
        Field::ServiceFactor,
        ResultId::ServiceFactor,
        r.drive.load.service_factor,
    )
    .citing_step();
    if !Field::Reliability.is_used_by(r.rating.method) {
        return;
    }
    b.input(
        Field::Reliability,
        ResultId::Reliability,
        r.drive.load.reliability,
    )
    .citing_step();
}

fn normal_force(b: &mut Builder, r: &Rated) {
    let rating = &r.rating;
    let profile = b.gears.profile;
    let transverse = rating.running.motion.tangential / rating.shape.mesh.operating.cos;
    let row = b.computed(ResultId::NormalForce, transverse.hypot(rating.axial()));
    if profile.is_herringbone() {
        row.formula("sqrt(Wtw^2 + Wr^2 + (2 * WaHelix)^2)").advice(
            "The whole force on the teeth of both helices. Only Wt and Wr reach the bearings.",
        );
        return;
    }
    row.formula(if profile.is_helical() {
        "sqrt(Wtw^2 + Wr^2 + Wa^2)"
    } else {
        "Wtw / cos(phiw)"
    })
    .advice("The whole force on a tooth, and so on the bearings of each shaft but an idler's.");
}
