//! What a train must satisfy besides its stages' own checks.

use super::ratios::WholeRatio;
use super::{Stage, Train};
use crate::design::Field;
use crate::geometry::{GearType, Gears, Member, Status};
use crate::units::{Word, words};
use std::f64::consts::PI;

/// In psi (40 MPa): the shear stress that a shaft is sized by, where no bore gives its size. It is our estimate.
const SHAFT_STRESS: f64 = 5800.0;

words! {
    TrainCheck {
        OutputSpeed = "output_speed",
        InLine = "in_line",
        ShaftClearance = "shaft_clearance",
        Thrust = "thrust",
    }
}

/// The room between a gear and the far shaft of the stage beside it. Lengths are in inches.
#[derive(Clone, Copy)]
pub struct Gap {
    /// From the gear's tips to that shaft's axis.
    pub to_axis: f64,
    /// The shaft's, where a bore gives it.
    pub radius: Option<f64>,
    /// r = ∛(2 T / (π τ)).
    pub estimate: f64,
}

impl Gap {
    /// For a member of one stage. The far shaft carries the same member of the stage beside it, and this torque in lbf in.
    pub fn new(gears: Gears, member: Member, beside: Gears, torque: f64) -> Self {
        let centers = beside
            .meshed
            .map_or(0.0, |meshed| beside.pitch.inches(meshed.mesh.centers));
        Self {
            to_axis: centers - gears.pitch.inches(gears.teeth[member].tip_radius),
            radius: beside.blanks[member].bore.map(|bore| bore.diameter / 2.0),
            estimate: (2.0 * torque / (PI * SHAFT_STRESS)).cbrt(),
        }
    }

    pub fn status(self) -> Status {
        Status::graded(
            self.to_axis > self.radius.unwrap_or(0.0),
            self.spare() > 0.0,
        )
    }

    pub fn spare(self) -> f64 {
        self.to_axis - self.radius.unwrap_or(self.estimate)
    }
}

impl Train {
    /// Each gap, with the stage and the member that has it. Shafts in line end before they reach the other stage, and a ring
    /// is overhung, so neither has any.
    pub fn gaps(&self) -> Vec<(usize, Member, Gap)> {
        let input = self.design.input_member();
        let gap = |own: usize, near: Member, other: usize| {
            let (ours, beside): (&Stage, &Stage) = (&self.stages[own], &self.stages[other]);
            let torque = beside
                .solved
                .rated()
                .map_or(0.0, |rated| rated.rating.torques(&rated.drive)[near]);
            let are_external = [ours, beside]
                .iter()
                .all(|stage| stage.design.gear_type() == GearType::External);
            are_external.then(|| {
                (
                    own,
                    near,
                    Gap::new(ours.solved.gears(), near, beside.solved.gears(), torque),
                )
            })
        };
        let shafts = (1..self.stages.len()).filter(|_| !self.design.flag(Field::InLine));
        shafts
            .flat_map(|next| {
                [
                    gap(next - 1, input.mate(), next),
                    gap(next, input, next - 1),
                ]
            })
            .flatten()
            .collect()
    }

    pub fn tightest_gap(&self) -> Option<Gap> {
        self.gaps().into_iter().map(|(.., gap)| gap).max_by(|a, b| {
            a.status()
                .cmp(&b.status())
                .then(b.spare().total_cmp(&a.spare()))
        })
    }

    pub fn checks(&self) -> impl Iterator<Item = (TrainCheck, Status)> {
        TrainCheck::ALL
            .iter()
            .filter_map(|&check| Some((check, check.status(self)?)))
    }

    pub fn failures(&self) -> Vec<TrainCheck> {
        self.checks()
            .filter(|(_, status)| *status == Status::Fail)
            .map(|(check, _)| check)
            .collect()
    }

    pub fn passes(&self) -> bool {
        self.stages.iter().all(|stage| stage.solved.passes()) && self.failures().is_empty()
    }
}

impl TrainCheck {
    /// `None` when the check has nothing to say about this train.
    pub fn status(self, train: &Train) -> Option<Status> {
        let input = train.design.input_member();
        match self {
            Self::OutputSpeed => Some(Status::must(
                WholeRatio::of(&train.design).is_none_or(|whole| whole.allows(train.ratio())),
            )),
            Self::InLine => {
                let apart = (train.stages[0].centers() - train.stages[1].centers()).abs();
                train.design.flag(Field::InLine).then(|| {
                    Status::must(apart < train.stages[0].solved.gears().pitch.inches(0.001))
                })
            }
            Self::ShaftClearance if train.design.flag(Field::InLine) => None,
            Self::ShaftClearance => {
                let has_ring = train.gaps().len() < 2 * (train.stages.len() - 1);
                train
                    .tightest_gap()
                    .map(Gap::status)
                    .max(Status::remark(has_ring))
            }
            Self::Thrust => {
                let helical = train
                    .stages
                    .windows(2)
                    .filter(|pair| pair.iter().all(|stage| stage.design.is_helical()));
                helical
                    .map(|pair| {
                        Status::should(
                            pair[0].design.hand(input.mate()) == pair[1].design.hand(input),
                        )
                    })
                    .max()
            }
        }
    }
}
