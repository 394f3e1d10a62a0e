//! From what a design says of its load to the duty that is rated.

use crate::design::fields::ranges::GREATEST_POWER;
use crate::design::values::GivenStep;
use crate::design::{Design, Field, Problem, Value};
use crate::geometry::Member;
use crate::rating::{Duty, Effort, Peak, Step, TORQUE_PER_HP_RPM};
use crate::units::{Dim, Quantity};
use std::sync::Arc;

/// `None` for a share.
fn effort_of(load: Quantity, is_at_output: bool) -> Option<Effort> {
    match load.unit.dim {
        Dim::Power => Some(Effort::Power(load.internal())),
        Dim::Torque if is_at_output => Some(Effort::OutputTorque(load.internal())),
        Dim::Torque => Some(Effort::InputTorque(load.internal())),
        Dim::Force => Some(Effort::Force(load.internal())),
        _ => None,
    }
}

fn given(design: &Design, field: Field) -> Option<Effort> {
    effort_of(
        design.quantity(field)?,
        matches!(design.get(field), Some(Value::AtOutput(_))),
    )
}

/// The load of a step that is a share of the design's own. At another speed, the same power is another torque.
fn shared_out(design: &Design, step: &GivenStep, row: usize) -> Result<Effort, Problem> {
    let lacking = |field, what: &str| {
        Problem::missing(
            field,
            &format!("the {what} that row {row} of the cycle is a share of"),
        )
    };
    let Some(whole) = given(design, Field::Power) else {
        return Err(lacking(Field::Power, "load"));
    };
    let effort = whole.times(step.load.internal());
    let Some(speed) = step.speed.map(Quantity::internal) else {
        return Ok(effort);
    };
    // A share of the power is a share of the torque only at the design's own speed.
    if step.is_of_power == is_power(effort) {
        return Ok(effort);
    }
    let Some(usual) = design.number(Field::InputSpeed) else {
        return Err(lacking(Field::InputSpeed, "input speed of the load"));
    };
    Ok(effort.times(if step.is_of_power {
        usual / speed
    } else {
        speed / usual
    }))
}

fn is_power(effort: Effort) -> bool {
    matches!(effort, Effort::Power(_))
}

/// In rpm at the input.
fn step_speed(design: &Design, step: &GivenStep, row: usize) -> Result<f64, Problem> {
    if let Some(speed) = step.speed {
        return Ok(speed.internal());
    }
    if let Some(speed) = design.number(Field::InputSpeed) {
        return Ok(speed);
    }
    // With only a rack's speed, the steps all run at that one, and any figure will do for it.
    if design.linear_speed().is_some() && design.cycle().iter().all(|step| step.speed.is_none()) {
        return Ok(1.0);
    }
    let what = format!("the input speed, which row {row} of the cycle lacks");
    Err(Problem::missing(Field::InputSpeed, &what))
}

/// Each step of the cycle.
pub fn steps(design: &Design) -> Result<Vec<LoadAtSpeed>, Problem> {
    let mut steps = Vec::new();
    for (row, step) in (1..).zip(design.cycle()) {
        let effort = match effort_of(step.load, step.is_at_output) {
            Some(effort) => effort,
            None => shared_out(design, step, row)?,
        };
        let input_rpm = step_speed(design, step, row)?;
        steps.push(LoadAtSpeed { effort, input_rpm });
    }
    Ok(steps)
}

/// Where a load is given. Only loads at one place can be compared before the teeth are known.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Input,
    Output,
    Teeth,
}

/// A load with the speed that it comes at: a step of the cycle, or the design's own load.
#[derive(Clone, Copy, PartialEq)]
pub struct LoadAtSpeed {
    pub effort: Effort,
    pub input_rpm: f64,
}

impl LoadAtSpeed {
    fn place(self) -> Place {
        match self.effort {
            Effort::Power(_) | Effort::InputTorque(_) => Place::Input,
            Effort::OutputTorque(_) => Place::Output,
            Effort::Force(_) => Place::Teeth,
        }
    }

    /// The torque at its place, in lbf·in. At the teeth it is the force, in lbf, which goes as the torque.
    pub fn heaviness(self) -> f64 {
        match self.effort {
            Effort::Power(power) => TORQUE_PER_HP_RPM * power / self.input_rpm,
            Effort::InputTorque(torque) | Effort::OutputTorque(torque) => torque,
            Effort::Force(force) => force,
        }
    }
}

/// Of two steps that are as heavy, the faster.
fn heaviest(steps: &[LoadAtSpeed]) -> Option<LoadAtSpeed> {
    steps.iter().copied().max_by(|a, b| {
        a.heaviness()
            .total_cmp(&b.heaviness())
            .then(a.input_rpm.total_cmp(&b.input_rpm))
    })
}

/// The place in the cycle of the step that the stresses are worked for.
pub fn heaviest_row(design: &Design) -> Result<Option<usize>, Problem> {
    let steps = steps(design)?;
    let heaviest = heaviest(&steps);
    Ok(steps.iter().rposition(|&step| Some(step) == heaviest))
}

/// A rack's speed, where no shaft's is given to set it.
fn linear_speed(design: &Design) -> Option<f64> {
    let speed = design.linear_speed()?;
    let is_turned = design.is_chosen(Field::InputSpeed)
        || design.cycle().iter().any(|step| step.speed.is_some());
    if is_turned || design.is_static() {
        return None;
    }
    Some(speed)
}

/// Each step's torque and speed as shares of the heaviest step's, and its time as a share of the whole.
pub fn cycle(design: &Design) -> Result<Option<Arc<[Step]>>, Problem> {
    let steps = steps(design)?;
    let Some(heaviest) = heaviest(&steps) else {
        return Ok(None);
    };
    check_comparable(design, &steps)?;
    let total_time: f64 = design.cycle().iter().map(|step| step.time.internal()).sum();
    let as_shares = |(step, given): (&LoadAtSpeed, &GivenStep)| Step {
        torque: step.heaviness() / heaviest.heaviness(),
        speed: step.input_rpm / heaviest.input_rpm,
        time: given.time.internal() / total_time,
    };
    Ok(Some(
        steps.iter().zip(design.cycle()).map(as_shares).collect(),
    ))
}

/// Refuses a step whose load cannot be set against the first one's.
fn check_comparable(design: &Design, steps: &[LoadAtSpeed]) -> Result<(), Problem> {
    let Some(first) = steps.first() else {
        return Ok(());
    };
    let place = first.place();
    // With no shaft's speed, a power cannot be turned into a torque.
    let lacks_shaft_speed = linear_speed(design).is_some();
    for (row, step) in (1..).zip(steps) {
        let mixes_power = is_power(step.effort) != is_power(first.effort);
        if step.place() != place || (lacks_shaft_speed && mixes_power) {
            let place = match place {
                Place::Input => "at the input",
                Place::Output => "at the output",
                Place::Teeth => "at the teeth",
            };
            let message = format!("row {row}: give its load {place}, as the first row does");
            return Err(Problem::at(Field::Cycle, message));
        }
    }
    Ok(())
}

/// A share is of the design's own load, as the shares of a cycle are. The rating wants it against the heaviest step.
fn peak(design: &Design) -> Result<Option<Peak>, Problem> {
    const NOT_COMPARABLE: &str = "the design's load cannot be set against the cycle's steps: give the peak as a torque or a force";

    if let Some(effort) = given(design, Field::Peak) {
        return Ok(Some(Peak::Of(effort)));
    }
    let Some(share) = design.number(Field::Peak) else {
        return Ok(None);
    };
    let (Some(own), Some(step)) = (given(design, Field::Power), heaviest(&steps(design)?)) else {
        return Ok(Some(Peak::Times(share)));
    };
    let needs_no_speed =
        !is_power(own) || (linear_speed(design).is_some() && is_power(step.effort));
    let input_rpm = match design.number(Field::InputSpeed) {
        Some(speed) => speed,
        None if needs_no_speed => step.input_rpm,
        None => return Err(Problem::at(Field::Peak, NOT_COMPARABLE)),
    };
    let own = LoadAtSpeed {
        effort: own,
        input_rpm,
    };
    if own.place() != step.place() {
        return Err(Problem::at(Field::Peak, NOT_COMPARABLE));
    }
    Ok(Some(Peak::Times(
        share * own.heaviness() / step.heaviness(),
    )))
}

pub fn duty(design: &Design) -> Result<Duty, Problem> {
    let peak = peak(design)?;
    let LoadAtSpeed { effort, input_rpm } = rated_load(design, peak)?;
    let aim = design.speed_aim();
    if design.is_rack() {
        check_rack_has_no_torque(effort, peak)?;
    } else if aim.is_none() && design.linear_speed().is_none() {
        check_teeth_give_ratio(design)?;
    }
    check_power(effort, input_rpm)?;
    let [driver, driven] = design.shocks();
    Ok(Duty {
        effort,
        input_speed: input_rpm,
        linear_speed: linear_speed(design),
        peak,
        input: aim.map_or(Member::Pinion, |aim| aim.input),
        driver,
        driven,
    })
}

/// What `rated_load` gives, for a stage that has no pair of its own to put it on.
pub fn running(design: &Design) -> Result<LoadAtSpeed, Problem> {
    rated_load(design, peak(design)?)
}

/// The load that the stresses are worked for, with its input speed: the cycle's heaviest step, or else the design's own
/// load, or else the peak at a standstill.
fn rated_load(design: &Design, peak: Option<Peak>) -> Result<LoadAtSpeed, Problem> {
    if let Some(step) = heaviest(&steps(design)?) {
        return Ok(step);
    }
    if let Some(effort) = given(design, Field::Power) {
        return Ok(LoadAtSpeed {
            effort,
            input_rpm: input_speed(design)?,
        });
    }
    match peak {
        Some(Peak::Of(effort)) => Ok(LoadAtSpeed {
            effort,
            input_rpm: 0.0,
        }),
        Some(Peak::Times(_)) => Err(Problem::missing(
            Field::Power,
            "the running load that the peak is a share of",
        )),
        None => Err(Problem::missing(Field::Power, "the power or the torque")),
    }
}

/// In rpm. It is 0 where a rack's speed is given in its place.
fn input_speed(design: &Design) -> Result<f64, Problem> {
    if let Some(speed) = design.number(Field::InputSpeed) {
        return Ok(speed);
    }
    if linear_speed(design).is_some() {
        return Ok(0.0);
    }
    let what = if design.is_rack() {
        "the pinion's speed, or the rack's"
    } else {
        "the input speed"
    };
    Err(Problem::missing(Field::InputSpeed, what))
}

fn check_rack_has_no_torque(effort: Effort, peak: Option<Peak>) -> Result<(), Problem> {
    let field = match (effort, peak) {
        (Effort::OutputTorque(_), _) => Field::Power,
        (_, Some(Peak::Of(Effort::OutputTorque(_)))) => Field::Peak,
        _ => return Ok(()),
    };
    Err(Problem::at(
        field,
        "a rack has no torque: give its force, as 2 kN",
    ))
}

/// For a design whose speeds give no ratio.
fn check_teeth_give_ratio(design: &Design) -> Result<(), Problem> {
    if design.is_chosen(Field::OutputSpeed) {
        return Err(Problem::missing(
            Field::InputSpeed,
            "the input speed, or the output speed as a ratio",
        ));
    }
    if Member::BOTH
        .into_iter()
        .all(|member| design.number(Field::Teeth(member)).is_some())
    {
        return Ok(());
    }
    let what = if design.is_static() {
        "the ratio, as 4:1, or both tooth counts"
    } else {
        "the output speed, or both tooth counts"
    };
    Err(Problem::missing(Field::OutputSpeed, what))
}

/// A torque and a speed may each be within its own limits, and together be too much.
fn check_power(effort: Effort, input_speed: f64) -> Result<(), Problem> {
    /// Lets through a power that is on the limit but for rounding.
    const SLACK: f64 = 1.0 + 1e-9;

    if let Effort::InputTorque(torque) = effort
        && torque * input_speed / TORQUE_PER_HP_RPM > GREATEST_POWER * SLACK
    {
        return Err(Problem::at(
            Field::Power,
            "at this speed the torque is past the limit of 100 MW",
        ));
    }
    Ok(())
}
