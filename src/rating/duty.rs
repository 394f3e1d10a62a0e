//! What the gears must transmit. Powers are in hp, torques in lbf in, forces in lbf and speeds in rpm.

use crate::catalog::Shock;
use crate::geometry::{Hand, Member, Pair, each};
use crate::units::{Dim, words};
use std::f64::consts::PI;

/// One horsepower, in ft lbf/min.
const FT_LBF_PER_HP_MINUTE: f64 = 33_000.0;
const INCHES_PER_FOOT: f64 = 12.0;
/// lbf in of torque for 1 hp at 1 rpm: 33 000 × 12 / 2π.
pub const TORQUE_PER_HP_RPM: f64 = FT_LBF_PER_HP_MINUTE * INCHES_PER_FOOT / (2.0 * PI);

words! {
    /// As seen from the driver, looking along its shaft at the gears.
    Rotation { Clockwise = "clockwise", Anticlockwise = "anticlockwise" }
}

impl Rotation {
    pub fn reversed(self) -> Self {
        if self == Self::Clockwise {
            Self::Anticlockwise
        } else {
            Self::Clockwise
        }
    }

    /// Whether a driving gear of this hand is pushed away from the viewer. Curl that hand the way it turns, and the thumb
    /// points along the thrust. A driven gear is pushed the other way.
    pub fn thrusts_away(self, hand: Hand) -> bool {
        (self == Self::Clockwise) == (hand == Hand::Right)
    }
}

/// How hard the teeth are driven, in whichever terms it is known. No loss is taken off, which is the safe side.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effort {
    Power(f64),
    InputTorque(f64),
    OutputTorque(f64),
    /// Along the pitch line.
    Force(f64),
}

impl Effort {
    /// Its kind of quantity, and its size in that.
    pub fn measure(self) -> (Dim, f64) {
        match self {
            Self::Power(power) => (Dim::Power, power),
            Self::InputTorque(torque) | Self::OutputTorque(torque) => (Dim::Torque, torque),
            Self::Force(force) => (Dim::Force, force),
        }
    }

    pub fn times(self, factor: f64) -> Self {
        match self {
            Self::Power(power) => Self::Power(factor * power),
            Self::InputTorque(torque) => Self::InputTorque(factor * torque),
            Self::OutputTorque(torque) => Self::OutputTorque(factor * torque),
            Self::Force(force) => Self::Force(factor * force),
        }
    }
}

/// A step of a duty cycle. Its torque and speed are shares of the heaviest step's, so it holds on every shaft of a train.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Step {
    pub torque: f64,
    pub speed: f64,
    /// As a share of the life.
    pub time: f64,
}

/// A stall, a start or a jam: a load that comes too seldom to tire the teeth.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Peak {
    /// As a multiple of the running load.
    Times(f64),
    Of(Effort),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Duty {
    pub effort: Effort,
    /// In rpm. It is 0 for a peak alone, which is then the effort too.
    pub input_speed: f64,
    /// A rack's, in ft/min. It takes the place of the input speed, which then follows from the pinion's size.
    pub linear_speed: Option<f64>,
    pub peak: Option<Peak>,
    /// The member on the input shaft: the gear, in a speed increaser.
    pub input: Member,
    pub driver: Shock,
    pub driven: Shock,
}

impl Duty {
    /// A smooth load into a reducer.
    pub fn steady(effort: Effort, input_speed: f64) -> Self {
        Self {
            effort,
            input_speed,
            linear_speed: None,
            peak: None,
            input: Member::Pinion,
            driver: Shock::Uniform,
            driven: Shock::Uniform,
        }
    }

    /// The same duty with so many times the load, and its peak grown in step.
    pub fn times(&self, factor: f64) -> Self {
        let peak = match self.peak {
            Some(Peak::Of(effort)) => Some(Peak::Of(effort.times(factor))),
            share_or_none => share_or_none,
        };
        Self {
            effort: self.effort.times(factor),
            peak,
            ..*self
        }
    }

    /// Whether it is a peak alone, with nothing turning.
    pub fn is_static(&self) -> bool {
        self.input_speed == 0.0 && self.linear_speed.is_none()
    }

    /// Wt at the peak, in lbf, for operating pitch diameters in inches.
    pub fn peak_force(&self, diameters: [f64; 2]) -> Option<f64> {
        let effort = match self.peak? {
            Peak::Times(factor) => self.effort.times(factor),
            Peak::Of(effort) => effort,
        };
        Some(self.force(effort, diameters))
    }

    /// In rpm. A rack does not turn.
    pub fn speeds(&self, pair: &Pair) -> [f64; 2] {
        if pair.has_rack() {
            let pinion = self.pinion_speed(pair.pitch_diameter(Member::Pinion), 1.0);
            return [pinion, 0.0];
        }
        let teeth = pair.teeth().map(f64::from);
        each(|member| self.input_speed * (teeth[self.input] / teeth[member]))
    }

    /// In rpm, for this gear ratio. A rack's pinion goes by its diameter instead: n = 12 vt / (π D).
    pub fn pinion_speed(&self, diameter_inches: f64, ratio: f64) -> f64 {
        if let Some(feet_per_minute) = self.linear_speed {
            return INCHES_PER_FOOT * feet_per_minute / (PI * diameter_inches);
        }
        match self.input {
            Member::Pinion => self.input_speed,
            Member::Gear => self.input_speed * ratio,
        }
    }

    /// vt = π Dw n / 12, in ft/min, for operating pitch diameters in inches.
    pub fn velocity(&self, diameters: [f64; 2]) -> f64 {
        self.linear_speed
            .unwrap_or(PI * diameters[self.input] * self.input_speed / INCHES_PER_FOOT)
    }

    /// Wt = 33 000 P / vt = 2 T / Dw, in lbf, for operating pitch diameters in inches.
    pub fn force(&self, effort: Effort, diameters: [f64; 2]) -> f64 {
        match effort {
            Effort::Power(power) => FT_LBF_PER_HP_MINUTE * power / self.velocity(diameters),
            Effort::InputTorque(torque) => 2.0 * torque / diameters[self.input],
            Effort::OutputTorque(torque) => 2.0 * torque / diameters[self.input.mate()],
            Effort::Force(force) => force,
        }
    }

    /// P = Wt vt / 33 000, in hp, for operating pitch diameters in inches.
    pub fn power(&self, diameters: [f64; 2]) -> f64 {
        match self.effort {
            Effort::Power(power) => power,
            effort => {
                self.force(effort, diameters) * self.velocity(diameters) / FT_LBF_PER_HP_MINUTE
            }
        }
    }
}
