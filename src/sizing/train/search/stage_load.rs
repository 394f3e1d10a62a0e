//! A stage's load for any split of the ratio, which a search asks for many thousands of times.

use crate::design::{Design, Field, Problem};
use crate::rating::{Duty, Effort, Load, Peak};
use crate::sizing::train::handing_down::{Gearing, speed_of, stage_design};
use crate::sizing::train::losses::{is_at_output, is_step_at_output};
use crate::sizing::{LoadDraft, duty};

pub struct StageLoad {
    train: Design,
    stage: usize,
    /// Its load, were it on the train's input shaft and the whole ratio 1.
    unit: Load,
    running_end: End,
    is_peak_at_output: bool,
}

/// Where the running load is given.
#[derive(Clone, Copy, PartialEq)]
enum End {
    Input,
    Output,
    /// The ratio then decides how the steps compare, which is the heaviest, and what a share of the load comes to.
    Both,
}

fn running_end(train: &Design) -> End {
    let own = if train.is_static() {
        Field::Peak
    } else {
        Field::Power
    };
    let mut at_output: Vec<bool> = train
        .cycle()
        .iter()
        .map(|step| is_step_at_output(train, step))
        .collect();
    if train.is_chosen(own) {
        at_output.push(is_at_output(train, own));
    }
    match (at_output.contains(&false), at_output.contains(&true)) {
        (true, true) => End::Both,
        (false, true) => End::Output,
        (_, false) => End::Input,
    }
}

/// Only the teeth depend on a stage's own ratio, so any will do for its load.
fn with_duty(train: &Design, stage: usize, gearing: Gearing) -> Design {
    stage_design(
        train,
        stage,
        gearing,
        speed_of(train.input_member(), [1, 2]),
    )
}

impl StageLoad {
    pub fn new(train: &Design, stage: usize) -> Result<Self, Problem> {
        let direct = Gearing {
            before: 1.0,
            total: 1.0,
        };
        Ok(Self {
            train: train.clone(),
            stage,
            unit: LoadDraft::of(&with_duty(train, stage, direct))?.load,
            running_end: running_end(train),
            is_peak_at_output: is_at_output(train, Field::Peak),
        })
    }

    /// As `stage_design` gives it. `None` if that could not be rated.
    pub fn at(&self, gearing: Gearing) -> Option<Load> {
        let mut load = self.unit.clone();
        if self.running_end == End::Both {
            let design = with_duty(&self.train, self.stage, gearing);
            load.duty = duty::duty(&design).ok()?;
            load.cycle = duty::cycle(&design).ok()?;
        } else {
            load.duty = self.scaled_duty(gearing);
        }
        Some(load)
    }

    /// Loads at one end keep their proportions, so it is enough to scale them, which is much quicker.
    fn scaled_duty(&self, gearing: Gearing) -> Duty {
        let scaled = |effort: Effort, is_at_output: bool| match effort {
            Effort::Power(_) => effort,
            _ => effort.times(gearing.torque(is_at_output)),
        };
        let mut duty = self.unit.duty;
        duty.effort = scaled(duty.effort, self.running_end == End::Output);
        duty.input_speed /= gearing.before;
        if let Some(Peak::Of(effort)) = duty.peak {
            duty.peak = Some(Peak::Of(scaled(effort, self.is_peak_at_output)));
        }
        duty
    }
}
