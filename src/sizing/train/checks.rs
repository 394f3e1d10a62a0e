//! What a train must satisfy besides its stages' own checks.

use super::Train;
use super::ratios::{WholeRatio, as_reduction};
use crate::design::Field;
use crate::geometry::{GearType, Gears, Member, Status};
use crate::math::at_least;
use crate::sizing::Stage;
use crate::units::{Word, words};
use std::f64::consts::PI;

/// In psi (40 MPa): the shear stress that a shaft is sized by, where no bore gives its size. It is our estimate.
const SHAFT_STRESS: f64 = 5800.0;

/// In modules: how nearly the centres of shafts in line must agree.
const IN_LINE_TOLERANCE: f64 = 0.001;

words! {
    TrainCheck {
        OutputSpeed = "output_speed",
        InLine = "in_line",
        ShaftClearance = "shaft_clearance",
        Thrust = "thrust",
        GreatestLength = "max_length",
    }
}

/// The room between a gear and the far shaft of the stage beside it. Lengths are in inches.
#[derive(Clone, Copy)]
pub struct Gap {
    /// From the gear's tips to that shaft's axis.
    pub to_axis: f64,
    /// The shaft's, where a bore gives it.
    pub radius: Option<f64>,
    /// The radius that its torque needs: r = ∛(2 T / (π τ)).
    pub estimate: f64,
}

impl Gap {
    /// For a member of one stage. The far shaft carries the same member of the stage beside it, and this torque in lbf in.
    pub fn new(gears: Gears, member: Member, beside: Gears, torque: f64) -> Self {
        let centers = beside.meshed.map_or(0.0, |meshed| {
            beside.pitch.inches(meshed.mesh.centers_modules)
        });
        Self {
            to_axis: centers - gears.pitch.inches(gears.teeth[member].tip_radius),
            radius: beside.blanks[member].bore.map(|bore| bore.diameter / 2.0),
            estimate: (2.0 * torque / (PI * SHAFT_STRESS)).cbrt(),
        }
    }

    /// It fails if the tips reach the axis or a shaft of known size, and warns if they reach one of the estimated size.
    pub fn status(self) -> Status {
        Status::graded(
            self.to_axis > self.radius.unwrap_or(0.0),
            self.spare() > 0.0,
        )
    }

    /// From the tips to the shaft's surface.
    pub fn spare(self) -> f64 {
        self.to_axis - self.radius.unwrap_or(self.estimate)
    }
}

/// A gap, with the gear that has it.
#[derive(Clone, Copy)]
pub struct GearGap {
    pub stage: usize,
    pub member: Member,
    pub gap: Gap,
}

impl Train {
    /// Shafts in line end before they reach the other stage, and a ring is overhung, so neither has any gaps.
    pub fn gaps(&self) -> Vec<GearGap> {
        if self.design.flag(Field::InLine) {
            return Vec::new();
        }
        let input = self.design.input_member();
        let is_external = |stage: usize| {
            let design = &self.stages[stage].design;
            design.gear_type() == GearType::External && !design.is_planetary()
        };
        let mut gaps = Vec::new();
        for next in 1..self.stages.len() {
            let before = next - 1;
            if is_external(before) && is_external(next) {
                // These two gears are on the shaft that the stages share.
                gaps.push(self.gap(before, input.mate(), next));
                gaps.push(self.gap(next, input, before));
            }
        }
        gaps
    }

    fn gap(&self, stage: usize, member: Member, beside: usize) -> GearGap {
        let beside = self.stages[beside].governing();
        let torque = beside
            .rated()
            .map_or(0.0, |rated| rated.rating.torques(&rated.drive)[member]);
        let gears = self.stages[stage].governing().gears();
        let gap = Gap::new(gears, member, beside.gears(), torque);
        GearGap { stage, member, gap }
    }

    /// Of those with the worst status, the one with the least to spare.
    pub fn tightest_gap(&self) -> Option<Gap> {
        let gaps = self.gaps().into_iter().map(|of_gear| of_gear.gap);
        gaps.max_by(|a, b| {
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
        self.stages.iter().all(|stage| stage.passes()) && self.failures().is_empty()
    }
}

impl TrainCheck {
    /// `None` when the check has nothing to say about this train.
    pub fn status(self, train: &Train) -> Option<Status> {
        match self {
            Self::OutputSpeed => Some(output_speed(train)),
            Self::InLine => in_line(train),
            Self::ShaftClearance => shaft_clearance(train),
            Self::Thrust => thrust(train),
            Self::GreatestLength => greatest_length(train),
        }
    }
}

fn output_speed(train: &Train) -> Status {
    let asked = WholeRatio::of(&train.design);
    // A ratio that changes the speed the wrong way comes out under 1.
    let ratio = as_reduction(train.design.input_member(), train.reduction());
    Status::must(asked.is_none_or(|whole| whole.allows(ratio)))
}

fn greatest_length(train: &Train) -> Option<Status> {
    let limit = train.design.number(Field::GreatestLength)?;
    Some(Status::must(at_least(
        limit,
        train.overall().greatest_across(),
    )))
}

fn in_line(train: &Train) -> Option<Status> {
    if !train.design.flag(Field::InLine) {
        return None;
    }
    let first = &train.stages[0];
    let apart = (first.centers() - train.stages[1].centers()).abs();
    let tolerance = first.governing().gears().pitch.inches(IN_LINE_TOLERANCE);
    Some(Status::must(apart < tolerance))
}

/// A ring's room is not checked, and that is remarked on.
fn shaft_clearance(train: &Train) -> Option<Status> {
    if train.design.flag(Field::InLine) {
        return None;
    }
    // Between two sets there is no other shaft to strike.
    let has_a_pair = |stages: &&[Stage]| stages.iter().any(|stage| stage.set().is_none());
    let middle_shafts = train.stages.windows(2).filter(has_a_pair).count();
    let has_ring = train.gaps().len() < 2 * middle_shafts;
    let of_gaps = train.tightest_gap().map(Gap::status);
    of_gaps.max(Status::remark(has_ring))
}

fn thrust(train: &Train) -> Option<Status> {
    (0..train.stages.len())
        .filter_map(|stage| train.thrusts_oppose(stage))
        .map(Status::should)
        .max()
}
