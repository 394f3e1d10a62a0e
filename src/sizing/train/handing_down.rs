//! The part of a train's duty that reaches a stage.

use super::losses;
use crate::design::values::GivenStep;
use crate::design::{Design, Field, OutputSpeed, Problem, Value};
use crate::geometry::Member;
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
            Dim::Torque if is_at_output => load.times(self.torque(true) / efficiency),
            Dim::Torque => load.times(self.torque(false)),
            _ => load,
        }
    }

    fn step(self, step: &GivenStep, efficiency: f64) -> GivenStep {
        let speed = step.speed.map(|speed| speed.times(self.before.recip()));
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
    let stages: Vec<Design> = (0..train.stage_count())
        .map(|stage| train.stage(stage))
        .collect();
    if stages.iter().any(|stage| stage.gear_type().is_rack()) {
        let message =
            "a rack cannot be a stage: design it alone, and then the reducer that turns its pinion";
        return Err(Problem::at(Field::Stages, message));
    }
    if let Some(stage) = stages
        .iter()
        .position(|stage| stage.is_chosen(Field::ThirdGear))
    {
        let message = "a stage has two gears, and no idler between them: rate three gears as a design of their own";
        return Err(Problem::at(Field::ThirdGear, message).in_stage(stage));
    }
    if let Some(field) = Field::LOADS
        .into_iter()
        .find(|&field| train.gives_force(field))
    {
        let message = "each stage has its own force at the teeth: give a power or a torque";
        return Err(Problem::at(field, message));
    }
    for (field, _) in train.choices() {
        if field.is_of_a_set() && !train.has_planetary_stage() {
            return Err(Problem::at(
                field,
                "no stage is planetary: give `planetary: true`, or leave this out",
            ));
        }
        if field.is_of_a_pair() && !train.has_parallel_stage() {
            let message = "every stage is planetary, and has no pinion or gear: give this for the `sun`, the `planet` or the `ring`";
            return Err(Problem::at(field, message));
        }
    }
    if train.flag(Field::InLine) && train.has_planetary_stage() {
        let message = "this is for two pairs. A planetary stage has its own shafts in line";
        return Err(Problem::at(Field::InLine, message));
    }
    if train.flag(Field::InLine) && stages.len() != 2 {
        let message = "only a train of two stages can have its shafts in line";
        return Err(Problem::at(Field::InLine, message));
    }
    Ok(())
}

/// A stage with its duty, all given at its input, and with no teeth but those that were chosen. `own` is its reduction.
pub fn stage_design(train: &Design, stage: usize, gearing: Gearing, own: OutputSpeed) -> Design {
    stage_design_before(
        train,
        stage,
        gearing,
        own,
        losses::efficiency_after(train, stage),
    )
}

/// The same, before later stages that pass on `efficiency` of what they take.
pub fn stage_design_before(
    train: &Design,
    stage: usize,
    gearing: Gearing,
    own: OutputSpeed,
    efficiency: f64,
) -> Design {
    let mut design = train.stage(stage);
    if train.has_plastic() && !design.has_plastic() {
        // These are meant for the other stages, so this one need not warn that it has no use for them.
        for field in [Field::Lubricant, Field::RunningShare, Field::PlasticMethod] {
            design.change(field, None);
        }
    }
    for field in [Field::Power, Field::Peak] {
        if let Some(load) = train.quantity(field) {
            let load = gearing.load(load, losses::is_at_output(train, field), efficiency);
            design.hand_down(field, Value::Quantity(load));
        }
    }
    if let Some(speed) = train.quantity(Field::InputSpeed) {
        let speed = speed.times(gearing.before.recip());
        design.hand_down(Field::InputSpeed, Value::Quantity(speed));
    }
    if !train.cycle().is_empty() {
        let steps = train
            .cycle()
            .iter()
            .map(|step| gearing.step(step, efficiency));
        design.hand_down(Field::Cycle, Value::Cycle(steps.collect()));
    }
    design.hand_down(Field::OutputSpeed, Value::Speed(own));
    if let Some(hours) = life_in_hours(train, &design, gearing) {
        design.hand_down(Field::Life, Value::number(Dim::Hours, hours));
    }
    design
}

/// A life in cycles counts the turns of the train's input shaft, and is the same hours for every stage. `None` for any other
/// life.
fn life_in_hours(train: &Design, stage: &Design, gearing: Gearing) -> Option<f64> {
    let life = train.quantity(Field::Life)?;
    if life.unit.dim != Dim::Cycles || train.is_static() {
        return None;
    }
    let load = LoadDraft::of(stage).ok()?.load;
    let turns_an_hour = 60.0 * load.duty.input_speed * gearing.before * load.mean_speed();
    Some(life.internal() / turns_an_hour)
}

/// The reduction that some teeth give, as an output speed.
pub fn speed_of(input: Member, teeth: [u32; 2]) -> OutputSpeed {
    OutputSpeed::Ratio(teeth[input.mate()].into(), teeth[input].into())
}
