//! A train with nothing left open.

use super::losses;
use super::ratios::WholeRatio;
use crate::design::{Design, Field, OutputSpeed, Value};
use crate::geometry::StageSpan;
use crate::geometry::{Footprint, Member, Overall};
use crate::rating::Rotation;
use crate::sizing::Rated;
use crate::sizing::Stage;
use crate::units::Dim;

/// Where a stage lies in a drawing of its train.
#[derive(Clone, Copy, Debug)]
pub struct StagePlace {
    pub pinion_x_inches: f64,
    /// 1 for a pair that lies as it is drawn alone, and −1 for one that is turned round.
    pub direction: f64,
}

#[derive(Clone, Debug)]
pub struct Train {
    pub design: Design,
    /// From the input to the output.
    pub stages: Vec<Stage>,
}

pub struct Shaft {
    /// In rpm, and in lbf in. Each is `None` where the duty does not give it. The torque allows for the losses only
    /// if the train is loaded at its output.
    pub speed: Option<f64>,
    pub torque: Option<f64>,
    pub rotation: Rotation,
}

impl Train {
    /// The input speed over the output's.
    pub fn reduction(&self) -> f64 {
        self.stages.iter().map(Stage::reduction).product()
    }

    /// At least 1, for an increaser too.
    pub fn ratio(&self) -> f64 {
        self.reduction().max(self.reduction().recip())
    }

    /// The governing mesh of every stage, if the train has a load.
    pub fn rated(&self) -> Option<Vec<&Rated>> {
        self.stages
            .iter()
            .map(|stage| stage.governing().rated())
            .collect()
    }

    /// In lb.
    pub fn mass(&self) -> Option<f64> {
        self.stages.iter().map(Stage::mass).sum()
    }

    /// The sum of the stages' centre distances, in inches.
    pub fn centers(&self) -> f64 {
        self.stages.iter().map(Stage::centers).sum()
    }

    pub fn overall(&self) -> Overall {
        Overall::of_spans(&self.spans(), self.design.flag(Field::InLine))
    }

    /// Around the stages where `places` puts them.
    pub fn footprint(&self) -> Footprint {
        Footprint::of_spans(&self.spans(), self.design.flag(Field::InLine))
    }

    fn spans(&self) -> Vec<StageSpan> {
        self.stages.iter().map(Stage::span).collect()
    }

    pub fn efficiency(&self) -> f64 {
        self.stages.iter().map(Stage::efficiency).product()
    }

    /// Whether the load that it is rated for is one that the output must deliver. Of a cycle, that is the heaviest step.
    pub fn is_loaded_at_output(&self) -> bool {
        if self.design.is_static() {
            return losses::is_at_output(&self.design, Field::Peak);
        }
        self.stages[0]
            .intake()
            .is_some_and(|intake| intake.is_given_at_output())
    }

    /// The stage with the least to spare, of those that fail if any does.
    pub fn governing(&self) -> usize {
        let passes = |stage: usize| self.stages[stage].passes();
        let margin = |stage: usize| {
            self.stages[stage]
                .governing()
                .rated()
                .map_or(0.0, Rated::margin)
        };
        (0..self.stages.len())
            .min_by(|&a, &b| {
                passes(a)
                    .cmp(&passes(b))
                    .then(margin(a).total_cmp(&margin(b)))
            })
            .unwrap_or(0)
    }

    /// The stage that sets the capacity, if the train has a load.
    pub fn weakest(&self) -> Option<usize> {
        let headrooms: Vec<f64> = self
            .stages
            .iter()
            .map(Stage::headroom)
            .collect::<Option<_>>()?;
        (0..headrooms.len()).min_by(|&a, &b| headrooms[a].total_cmp(&headrooms[b]))
    }

    /// How many times its load it would carry.
    pub fn headroom(&self) -> Option<f64> {
        self.stages[self.weakest()?].headroom()
    }

    pub fn stage_design(&self, stage: usize) -> Design {
        self.stages[stage].design.clone()
    }

    /// A stage with its teeth left open, and the output speeds that leave the whole train's as it was asked for.
    pub fn open_stage(&self, stage: usize) -> Design {
        let own = &self.stages[stage];
        let mut design = own.design.clone();
        design.unplan(|field| {
            matches!(
                field,
                Field::Teeth(_) | Field::Shift(_) | Field::Pitch | Field::Face
            )
        });
        if let Some(speeds) = self.output_speeds_open_to(own) {
            design.hand_down(Field::OutputSpeed, Value::Speed(speeds));
        }
        if self.design.flag(Field::InLine) {
            let system = own.governing().gears().pitch.system();
            design.plan(
                Field::Centers,
                Value::measure(Dim::Length, own.centers(), system),
            );
        }
        design
    }

    /// The train's range of output speeds, as it is at a stage's output. `None` with no speeds, or with an exact ratio.
    fn output_speeds_open_to(&self, stage: &Stage) -> Option<OutputSpeed> {
        let input_speed = self.design.number(Field::InputSpeed)?;
        let (low, high) = self.design.output_range()?;
        if WholeRatio::of(&self.design).is_some_and(|whole| whole.is_exact) {
            return None;
        }
        let stage_input_speed = stage
            .design
            .number(Field::InputSpeed)
            .unwrap_or(input_speed);
        let stage_output_speed = stage_input_speed / stage.reduction();
        let output_speed = input_speed / self.reduction();
        let scale = stage_output_speed / output_speed;
        Some(OutputSpeed::Between(low * scale, high * scale))
    }

    /// Where each stage lies when the shafts are set out along x, from the input on the origin. Shafts in line come back to
    /// the origin.
    pub fn places(&self) -> Vec<StagePlace> {
        let is_in_line = self.design.flag(Field::InLine);
        let mut places = Vec::new();
        let mut input_x = 0.0;
        for (number, stage) in self.stages.iter().enumerate() {
            let direction = if is_in_line && number == 1 { -1.0 } else { 1.0 };
            let output_x = input_x + direction * stage.span().offset;
            let turn = direction * stage.design.gear_type().sign();
            places.push(match self.design.input_member() {
                Member::Pinion => StagePlace {
                    pinion_x_inches: input_x,
                    direction: turn,
                },
                Member::Gear => StagePlace {
                    pinion_x_inches: output_x,
                    direction: -turn,
                },
            });
            input_x = output_x;
        }
        places
    }

    /// From the input to the output: one more than there are stages. All follow from the first, so that they are of one
    /// step of a cycle even where the losses make another the heaviest in a later stage.
    pub fn shafts(&self) -> Vec<Shaft> {
        let is_delivered = self.is_loaded_at_output();
        let efficiency = |stage: &Stage| {
            if is_delivered {
                stage.efficiency()
            } else {
                1.0
            }
        };

        let first = &self.stages[0];
        let intake = first.intake();
        let mut speed = intake
            .map(|intake| intake.rpm)
            .filter(|&speed| speed > 0.0)
            .or(first.design.number(Field::InputSpeed));
        let mut torque = intake.map(|intake| intake.torque / efficiency(first));
        let mut rotation: Rotation = first.design.word_or_usual(Field::Rotation);

        let mut shafts = vec![Shaft {
            speed,
            torque,
            rotation,
        }];
        for stage in &self.stages {
            speed = speed.map(|speed| speed / stage.reduction());
            torque = torque.map(|torque| torque * stage.reduction() * efficiency(stage));
            if stage.reverses() {
                rotation = rotation.reversed();
            }
            shafts.push(Shaft {
                speed,
                torque,
                rotation,
            });
        }
        shafts
    }
}
