//! Where a train's losses lie.
//!
//! A load at the input reaches every stage whole, as in Shigley, which is the safe side. A load at the output must be
//! delivered, so each stage carries the later stages' losses too. A mesh's own loss then lies on its input side: its
//! teeth carry what comes out of it, as a pair's do.

use crate::design::values::GivenStep;
use crate::design::{Design, Field, Problem, Value};
use crate::rating::TORQUE_PER_HP_RPM;
use crate::sizing::duty;
use crate::units::{Dim, Quantity};

/// The share of what leaves a stage that reaches the output of a train of pairs.
pub fn efficiency_after(train: &Design, stage: usize) -> f64 {
    let later_meshes = train.stage_count() - 1 - stage;
    train
        .number_or_usual(Field::Efficiency)
        .powi(later_meshes as i32)
}

pub fn is_at_output(train: &Design, load: Field) -> bool {
    matches!(train.get(load), Some(Value::AtOutput(_)))
}

/// A share lies at the same end as the load that it is a share of.
pub fn is_step_at_output(train: &Design, step: &GivenStep) -> bool {
    match step.load.unit.dim {
        Dim::Share => is_at_output(train, Field::Power),
        _ => step.is_at_output,
    }
}

/// Restates a stage's running load as the torque that it must deliver, if the train's is given at the output. Of a
/// cycle, the heaviest step decides. What the teeth carry stays as it is.
///
/// `stage` has all its loads at its input, and `reduction` is its input speed over its output's.
pub fn restate_at_output(
    stage: &mut Design,
    train: &Design,
    reduction: f64,
) -> Result<(), Problem> {
    let is_delivered = match duty::heaviest_row(stage)? {
        Some(row) => is_step_at_output(train, &train.cycle()[row]),
        None => is_at_output(train, Field::Power),
    };
    if !is_delivered {
        return Ok(());
    }

    let steps = duty::steps(stage)?;
    let system = stage.units();

    if let Some(torque) = input_torque(stage) {
        let torque = Quantity::of(Dim::Torque, torque * reduction, system);
        stage.hand_down(Field::Power, Value::AtOutput(torque));
    }
    if steps.is_empty() {
        return Ok(());
    }
    // The steps of a pair's cycle must all be at one end.
    let mut cycle = stage.cycle().to_vec();
    for (step, load) in cycle.iter_mut().zip(steps) {
        let follows_load = step.load.unit.dim == Dim::Share && is_at_output(stage, Field::Power);
        if !follows_load {
            step.load = Quantity::of(Dim::Torque, load.heaviness() * reduction, system);
            step.is_at_output = true;
            step.is_of_power = false;
        }
    }
    stage.hand_down(Field::Cycle, Value::Cycle(cycle.into_iter().collect()));
    Ok(())
}

/// A stage's own load in lbf in, unless it has none, or has a power with no speed.
fn input_torque(stage: &Design) -> Option<f64> {
    let load = stage.quantity(Field::Power)?;
    match load.unit.dim {
        Dim::Power => Some(TORQUE_PER_HP_RPM * load.internal() / stage.number(Field::InputSpeed)?),
        _ => Some(load.internal()),
    }
}
