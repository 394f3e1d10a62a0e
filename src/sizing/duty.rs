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
    let effort = given(design, Field::Power)
        .ok_or_else(|| lacking(Field::Power, "load"))?
        .times(step.load.internal());
    let Some(speed) = step
        .speed
        .filter(|_| step.is_of_power != matches!(effort, Effort::Power(_)))
    else {
        return Ok(effort);
    };
    let usual = design
        .number(Field::InputSpeed)
        .ok_or_else(|| lacking(Field::InputSpeed, "input speed of the load"))?;
    Ok(effort.times(if step.is_of_power {
        usual / speed.internal()
    } else {
        speed.internal() / usual
    }))
}

/// The load and the speed of each step of the cycle.
pub fn steps(design: &Design) -> Result<Vec<(Effort, f64)>, Problem> {
    let step = |(row, step): (usize, &GivenStep)| {
        let effort = effort_of(step.load, step.is_at_output)
            .map_or_else(|| shared_out(design, step, row), Ok)?;
        // With only a rack's speed, the steps all run at that one, and any figure will do for it.
        let shared = design
            .linear_speed()
            .filter(|_| design.cycle().iter().all(|step| step.speed.is_none()))
            .map(|_| 1.0);
        let speed = step
            .speed
            .map(Quantity::internal)
            .or(design.number(Field::InputSpeed))
            .or(shared);
        Ok((
            effort,
            speed.ok_or_else(|| {
                Problem::missing(
                    Field::InputSpeed,
                    &format!("the input speed, which row {row} of the cycle lacks"),
                )
            })?,
        ))
    };
    (1..).zip(design.cycle()).map(step).collect()
}

/// A step's load in a measure that goes as its torque. Only those of one kind can be compared before the teeth are known.
pub fn heaviness((effort, speed): (Effort, f64)) -> (&'static str, f64) {
    match effort {
        Effort::Power(power) => ("at the input", TORQUE_PER_HP_RPM * power / speed),
        Effort::InputTorque(torque) => ("at the input", torque),
        Effort::OutputTorque(torque) => ("at the output", torque),
        Effort::Force(force) => ("at the teeth", force),
    }
}

/// Of two steps that are as heavy, the faster.
fn heaviest(steps: &[(Effort, f64)]) -> Option<(Effort, f64)> {
    steps.iter().copied().max_by(|&a, &b| {
        heaviness(a)
            .1
            .total_cmp(&heaviness(b).1)
            .then(a.1.total_cmp(&b.1))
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
    let is_turned = design.is_chosen(Field::InputSpeed)
        || design.cycle().iter().any(|step| step.speed.is_some());
    design
        .linear_speed()
        .filter(|_| !is_turned && !design.is_static())
}

pub fn cycle(design: &Design) -> Result<Option<Arc<[Step]>>, Problem> {
    let steps = steps(design)?;
    let Some(reference) = heaviest(&steps) else {
        return Ok(None);
    };
    let place = heaviness(steps[0]).0;
    let is_power =
        |step: (Effort, f64)| matches!(step.0, Effort::Power(_)) && linear_speed(design).is_some();
    if let Some(other) = steps
        .iter()
        .position(|&step| heaviness(step).0 != place || is_power(step) != is_power(steps[0]))
    {
        return Err(Problem::at(
            Field::Cycle,
            format!(
                "row {}: give its load {place}, as the first row does",
                other + 1
            ),
        ));
    }
    let total: f64 = design.cycle().iter().map(|step| step.time.internal()).sum();
    let step = |(&own, given): (&(Effort, f64), &GivenStep)| Step {
        torque: heaviness(own).1 / heaviness(reference).1,
        speed: own.1 / reference.1,
        time: given.time.internal() / total,
    };
    Ok(Some(steps.iter().zip(design.cycle()).map(step).collect()))
}

/// A share is of the design's own load, as the shares of a cycle are. The rating wants it against the heaviest step.
fn peak(design: &Design) -> Result<Option<Peak>, Problem> {
    let (Some(share), None) = (design.number(Field::Peak), given(design, Field::Peak)) else {
        return Ok(given(design, Field::Peak).map(Peak::Of));
    };
    let (Some(own), Some(step)) = (given(design, Field::Power), heaviest(&steps(design)?)) else {
        return Ok(Some(Peak::Times(share)));
    };
    let is_alike = |speed: &f64| heaviness((own, *speed)).0 == heaviness(step).0;
    let needs_no_speed = !matches!(own, Effort::Power(_))
        || (linear_speed(design).is_some() && matches!(step.0, Effort::Power(_)));
    let speed = design
        .number(Field::InputSpeed)
        .or(needs_no_speed.then_some(step.1))
        .filter(is_alike);
    let speed = speed.ok_or_else(|| {
        Problem::at(
            Field::Peak,
            "the design's load cannot be set against the cycle's steps: give the peak as a torque or a force",
        )
    })?;
    Ok(Some(Peak::Times(
        share * heaviness((own, speed)).1 / heaviness(step).1,
    )))
}

pub fn duty(design: &Design) -> Result<Duty, Problem> {
    let peak = peak(design)?;
    let (linear_speed, wanted) = (
        linear_speed(design),
        if design.is_rack() {
            "the pinion's speed, or the rack's"
        } else {
            "the input speed"
        },
    );
    let input_speed = || {
        design
            .number(Field::InputSpeed)
            .or(linear_speed.map(|_| 0.0))
            .ok_or_else(|| Problem::missing(Field::InputSpeed, wanted))
    };
    let (effort, input_speed) = match (heaviest(&steps(design)?), given(design, Field::Power), peak)
    {
        (Some(step), ..) => step,
        (_, Some(effort), _) => (effort, input_speed()?),
        (.., Some(Peak::Of(effort))) => (effort, 0.0),
        (.., Some(Peak::Times(_))) => {
            return Err(Problem::missing(
                Field::Power,
                "the running load that the peak is a share of",
            ));
        }
        (.., None) => return Err(Problem::missing(Field::Power, "the power or the torque")),
    };
    let aim = design.speed_aim();
    let is_at_output = |effort: Effort| matches!(effort, Effort::OutputTorque(_));
    if design.is_rack()
        && (is_at_output(effort) || matches!(peak, Some(Peak::Of(effort)) if is_at_output(effort)))
    {
        return Err(Problem::at(
            if is_at_output(effort) {
                Field::Power
            } else {
                Field::Peak
            },
            "a rack has no torque: give its force, as 2 kN",
        ));
    }
    let lacks_ratio = aim.is_none() && !design.is_rack() && design.linear_speed().is_none();
    if lacks_ratio && design.is_chosen(Field::OutputSpeed) {
        return Err(Problem::missing(
            Field::InputSpeed,
            "the input speed, or the output speed as a ratio",
        ));
    }
    if lacks_ratio
        && Member::BOTH
            .into_iter()
            .any(|member| design.number(Field::Teeth(member)).is_none())
    {
        let what = if design.is_static() {
            "the ratio, as 4:1, or both tooth counts"
        } else {
            "the output speed, or both tooth counts"
        };
        return Err(Problem::missing(Field::OutputSpeed, what));
    }
    if matches!(effort, Effort::InputTorque(torque) if torque * input_speed / TORQUE_PER_HP_RPM > GREATEST_POWER * (1.0 + 1e-9))
    {
        return Err(Problem::at(
            Field::Power,
            "at this speed the torque is past the limit of 100 MW",
        ));
    }
    let [driver, driven] = design.shocks();
    Ok(Duty {
        effort,
        input_speed,
        linear_speed,
        peak,
        input: aim.map_or(Member::Pinion, |aim| aim.input),
        driver,
        driven,
    })
}
