//! The part of a set's duty that reaches one mesh of its most loaded planet.
//!
//! Seen from the carrier, the sun turns at ns − nc and gives each planet Kγ Ts / N. The teeth are rated with no loss.

use crate::design::values::GivenStep;
use crate::design::{Design, Field, OutputSpeed, Problem, Value};
use crate::geometry::Member;
use crate::geometry::planetary::{Arrangement, Seat, SetShaft, SetTeeth};
use crate::rating::planets::mesh_load_factor;
use crate::sizing::duty;
use crate::sizing::train::losses::is_at_output;
use crate::units::{Dim, Quantity};

/// Kγ: the override, or else the table's.
pub fn mesh_load(design: &Design, planets: u32) -> f64 {
    let tabled = mesh_load_factor(planets, design.flag(Field::Floating));
    design.number(Field::MeshLoad).unwrap_or(tabled)
}

/// The pinion of a mesh, against the set's input shaft.
#[derive(Clone, Copy)]
pub struct Share {
    /// Its speed as seen from the carrier, over the input's.
    pub speed: f64,
    /// The torque of one mesh about its axis, over the input's.
    pub torque: f64,
    /// The set's input speed over its output's.
    reduction: f64,
}

impl Share {
    pub fn of(design: &Design, teeth: SetTeeth, arrangement: Arrangement, seat: Seat) -> Self {
        let k = teeth.basic_ratio();
        let over_sun = f64::from(teeth.of(seat.in_set(Member::Pinion))) / f64::from(teeth.sun);
        let of_one_planet = mesh_load(design, teeth.planets) / f64::from(teeth.planets);
        Self {
            speed: arrangement.speed_on_carrier(SetShaft::Sun, k).abs() / over_sun,
            torque: arrangement.torque(SetShaft::Sun, k).abs() * of_one_planet * over_sun,
            reduction: arrangement.reduction(k),
        }
    }

    /// A share of another load stays as it is.
    fn load(self, load: Quantity, is_at_output: bool) -> Quantity {
        let factor = match load.unit.dim {
            Dim::Power => self.torque * self.speed,
            Dim::Torque if is_at_output => self.torque / self.reduction,
            Dim::Torque => self.torque,
            _ => 1.0,
        };
        load.times(factor)
    }

    fn step(self, step: &GivenStep) -> GivenStep {
        GivenStep {
            load: self.load(step.load, step.is_at_output),
            is_at_output: false,
            speed: step.speed.map(|speed| speed.times(self.speed)),
            ..*step
        }
    }
}

/// Gives a mesh its duty, all at its pinion.
pub fn hand_down(
    mesh: &mut Design,
    set: &Design,
    teeth: SetTeeth,
    arrangement: Arrangement,
) -> Result<(), Problem> {
    let Some(seat) = mesh.seat() else {
        return Ok(());
    };
    let [pinion, gear] = Member::BOTH.map(|member| f64::from(teeth.of(seat.in_set(member))));
    mesh.hand_down(
        Field::OutputSpeed,
        Value::Speed(OutputSpeed::Ratio(gear, pinion)),
    );
    if !set.has_load() {
        return Ok(());
    }

    let share = Share::of(set, teeth, arrangement, seat);
    for field in [Field::Power, Field::Peak] {
        if let Some(load) = set.quantity(field) {
            mesh.hand_down(
                field,
                Value::Quantity(share.load(load, is_at_output(set, field))),
            );
        }
    }
    if let Some(speed) = set.quantity(Field::InputSpeed) {
        mesh.hand_down(Field::InputSpeed, Value::Quantity(speed.times(share.speed)));
    }
    if !set.cycle().is_empty() {
        let steps = set.cycle().iter().map(|step| share.step(step));
        mesh.hand_down(Field::Cycle, Value::Cycle(steps.collect()));
    }
    if let Some(hours) = life_in_hours(set, mesh, share)? {
        mesh.hand_down(Field::Life, Value::number(Dim::Hours, hours));
    }

    // A planet meets the sun on one flank and the ring on the other, so its root bends both ways once a turn. The sun and
    // the ring each meet every planet.
    mesh.plan(Field::Idler(seat.planet), Value::Flag(true));
    mesh.plan(
        Field::MeshLoad,
        Value::number(Dim::Plain, mesh_load(set, teeth.planets)),
    );
    mesh.plan(
        Field::Mates(seat.planet.mate()),
        Value::number(Dim::Count, seat.planets.into()),
    );
    Ok(())
}

/// A life in cycles counts the turns of the set's input shaft. `None` for any other life.
fn life_in_hours(set: &Design, mesh: &Design, share: Share) -> Result<Option<f64>, Problem> {
    let Some(life) = set.quantity(Field::Life) else {
        return Ok(None);
    };
    if life.unit.dim != Dim::Cycles || set.is_static() {
        return Ok(None);
    }
    let mean_speed = match duty::cycle(mesh)? {
        Some(steps) => steps.iter().map(|step| step.speed * step.time).sum(),
        None => 1.0,
    };
    let input_rpm = duty::running(mesh)?.input_rpm / share.speed;
    Ok(Some(life.internal() / (60.0 * input_rpm * mean_speed)))
}
