//! The part of a train's duty that reaches a stage.

use super::losses;
use crate::design::values::GivenStep;
use crate::design::{Design, Field, OutputSpeed, Problem, Value};
use crate::geometry::{GearType, Member};
use crate::sizing::LoadDraft;
use crate::units::{Dim, Quantity};

/// Where a stage stands in its train. Each is the train's input speed over a later shaft's.
#[derive(Clone, Copy)]
pub struct Gearing {
    /// At the stage's input.
    pub before: f64,
    /// At the train's output.
    pub total: f64,
}

fn scaled(quantity: Quantity, factor: f64) -> Quantity {
    Quantity {
        number: quantity.number * factor,
        ..quantity
    }
}

impl Gearing {
    /// The torque at the stage's input, over one at the train's input or at its output, were there no loss.
    pub fn torque(self, is_at_output: bool) -> f64 {
        if is_at_output {
            self.before / self.total
        } else {
            self.before
        }
    }

    /// A power or a share stays as it is, and a torque becomes that on the stage's input member. `efficiency` is that of
    /// the later stages.
    fn load(self, load: Quantity, is_at_output: bool, efficiency: f64) -> Quantity {
        match load.unit.dim {
            Dim::Torque if is_at_output => scaled(load, self.torque(true) / efficiency),
            Dim::Torque => scaled(load, self.torque(false)),
            _ => load,
        }
    }

    fn step(self, step: &GivenStep, efficiency: f64) -> GivenStep {
        let speed = step.speed.map(|speed| scaled(speed, self.before.recip()));
        GivenStep {
            load: self.load(step.load, step.is_at_output, efficiency),
            is_at_output: false,
            speed,
            ..*step
        }
    }
}

/// A stage's input speed over its output's.
pub fn reduction(input: Member, teeth: [u32; 2]) -> f64 {
    f64::from(teeth[input.mate()]) / f64::from(teeth[input])
}

/// Refuses what a train cannot have.
pub fn check(train: &Design) -> Result<(), Problem> {
    let is_force = |load: Quantity| load.unit.dim == Dim::Force;
    let has_force = |field: Field| {
        train.quantity(field).is_some_and(is_force)
            || (field == Field::Cycle && train.cycle().iter().any(|step| is_force(step.load)))
    };
    if (0..train.stage_count()).any(|stage| train.stage(stage).gear_type() == GearType::Rack) {
        return Err(Problem::at(
            Field::Stages,
            "a rack cannot be a stage: design it alone, and then the reducer that turns its pinion",
        ));
    }
    if let Some(stage) =
        (0..train.stage_count()).find(|&stage| train.stage(stage).is_chosen(Field::ThirdGear))
    {
        let message = "a stage has two gears, and no idler between them: rate three gears as a design of their own";
        return Err(Problem::at(Field::ThirdGear, message).in_stage(stage));
    }
    if let Some(field) = Field::LOADS.into_iter().find(|&field| has_force(field)) {
        return Err(Problem::at(
            field,
            "each stage has its own force at the teeth: give a power or a torque",
        ));
    }
    if train.flag(Field::InLine) && train.stage_count() != 2 {
        return Err(Problem::at(
            Field::InLine,
            "only a train of two stages can have its shafts in line",
        ));
    }
    Ok(())
}

/// A stage with its duty, all given at its input, and with no teeth but those that were chosen. `own` is its reduction.
pub fn stage_design(train: &Design, stage: usize, gearing: Gearing, own: OutputSpeed) -> Design {
    let mut design = train.stage(stage);
    let efficiency = losses::efficiency_after(train, stage);
    for field in [Field::Power, Field::Peak] {
        if let Some(load) = train.quantity(field) {
            let load = gearing.load(load, losses::is_at_output(train, field), efficiency);
            design.hand_down(field, Value::Quantity(load));
        }
    }
    if let Some(speed) = train.quantity(Field::InputSpeed) {
        design.hand_down(
            Field::InputSpeed,
            Value::Quantity(scaled(speed, gearing.before.recip())),
        );
    }
    if !train.cycle().is_empty() {
        design.hand_down(
            Field::Cycle,
            Value::Cycle(
                train
                    .cycle()
                    .iter()
                    .map(|step| gearing.step(step, efficiency))
                    .collect(),
            ),
        );
    }
    design.hand_down(Field::OutputSpeed, Value::Speed(own));
    // A life in cycles counts the turns of the train's input shaft, and is the same hours for every stage.
    if let Some(cycles) = train
        .quantity(Field::Life)
        .filter(|life| life.unit.dim == Dim::Cycles && !train.is_static())
        && let Ok(LoadDraft { load, .. }) = LoadDraft::of(&design)
    {
        let turns_an_hour = 60.0 * load.duty.input_speed * gearing.before * load.mean_speed();
        design.hand_down(
            Field::Life,
            Value::number(Dim::Hours, cycles.internal() / turns_an_hour),
        );
    }
    design
}

/// The reduction that some teeth give, as an output speed.
pub fn speed_of(input: Member, teeth: [u32; 2]) -> OutputSpeed {
    OutputSpeed::Ratio(teeth[input.mate()].into(), teeth[input].into())
}
