//! What a column can be taken as.

use super::figure::DecimalMark;
use super::measure::{MILLIONS, MULTIPLES, Measure, PARTS, PERCENT, REVOLUTIONS};
use crate::units::System;

/// The three things that a step has, in the order of its cells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Slot {
    Load,
    Speed,
    Time,
}

impl Slot {
    pub const ALL: [Self; 3] = [Self::Load, Self::Speed, Self::Time];

    pub fn name(self) -> &'static str {
        match self {
            Self::Load => "load",
            Self::Speed => "speed",
            Self::Time => "time",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Unused,
    Power,
    Torque,
    OutputTorque,
    Force,
    Speed,
    OutputSpeed,
    Time,
    /// The clock of a log, whose differences are the steps' times.
    Elapsed,
    Revolutions,
    OutputRevolutions,
}

impl Role {
    pub const ALL: [Self; 11] = [
        Self::Power,
        Self::Torque,
        Self::OutputTorque,
        Self::Force,
        Self::Speed,
        Self::OutputSpeed,
        Self::Time,
        Self::Elapsed,
        Self::Revolutions,
        Self::OutputRevolutions,
        Self::Unused,
    ];

    /// `None` for a share, which may be of anything.
    pub fn measured_in(measure: Measure) -> Option<Self> {
        match measure {
            Measure::Power => Some(Self::Power),
            Measure::Torque => Some(Self::Torque),
            Measure::Force => Some(Self::Force),
            Measure::Speed => Some(Self::Speed),
            Measure::Time => Some(Self::Time),
            Measure::Revolutions => Some(Self::Revolutions),
            Measure::Share => None,
        }
    }

    pub fn slot(self) -> Option<Slot> {
        match self {
            Self::Unused => None,
            Self::Power | Self::Torque | Self::OutputTorque | Self::Force => Some(Slot::Load),
            Self::Speed | Self::OutputSpeed => Some(Slot::Speed),
            Self::Time | Self::Elapsed | Self::Revolutions | Self::OutputRevolutions => {
                Some(Slot::Time)
            }
        }
    }

    /// The same quantity at the output shaft, if it differs there.
    pub fn at_output(self) -> Option<Self> {
        match self {
            Self::Torque => Some(Self::OutputTorque),
            Self::Speed => Some(Self::OutputSpeed),
            Self::Revolutions => Some(Self::OutputRevolutions),
            _ => None,
        }
    }

    /// Whether it is turned into the input's by the ratio.
    pub fn needs_ratio(self) -> bool {
        matches!(self, Self::OutputSpeed | Self::OutputRevolutions)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Unused => "not used",
            Self::Power => "power",
            Self::Torque => "input torque",
            Self::OutputTorque => "output torque",
            Self::Force => "force at the teeth",
            Self::Speed => "input speed",
            Self::OutputSpeed => "output speed",
            Self::Time => "time",
            Self::Elapsed => "time elapsed",
            Self::Revolutions => "input turns",
            Self::OutputRevolutions => "output turns",
        }
    }

    /// The likeliest first.
    pub fn units(self, system: System) -> &'static [&'static str] {
        match (self, system) {
            (Self::Unused, _) => &[""],
            (Self::Power, System::Si) => &["kW", "W", "hp", PERCENT, MULTIPLES],
            (Self::Power, System::Us) => &["hp", "kW", "W", PERCENT, MULTIPLES],
            (Self::Torque | Self::OutputTorque, System::Si) => &[
                "N m", "lbf ft", "lbf in", "kN m", "N mm", "oz in", PERCENT, MULTIPLES,
            ],
            (Self::Torque | Self::OutputTorque, System::Us) => &[
                "lbf in", "lbf ft", "N m", "kN m", "N mm", "oz in", PERCENT, MULTIPLES,
            ],
            (Self::Force, System::Si) => &["N", "kN", "lbf", "kgf"],
            (Self::Force, System::Us) => &["lbf", "N", "kN", "kgf"],
            (Self::Speed | Self::OutputSpeed, _) => &["rpm", PERCENT, "rad/s"],
            (Self::Time, _) => &[
                "h", "min", "s", "days", "weeks", "months", "years", PERCENT, PARTS,
            ],
            (Self::Elapsed, _) => &["s", "min", "h", "days"],
            (Self::Revolutions | Self::OutputRevolutions, _) => &[REVOLUTIONS, MILLIONS],
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Meaning {
    pub role: Role,
    /// Of the cells that have none of their own.
    pub unit: String,
    pub mark: DecimalMark,
}

impl Meaning {
    pub fn new(role: Role, unit: &str) -> Self {
        Self {
            role,
            unit: unit.into(),
            mark: DecimalMark::Point,
        }
    }

    pub fn unused() -> Self {
        Self::new(Role::Unused, "")
    }

    pub fn usual(role: Role, system: System) -> Self {
        Self::new(role, role.units(system)[0])
    }

    pub fn label(&self) -> String {
        let name = self.role.name();
        match self.unit.as_str() {
            "" | REVOLUTIONS => name.into(),
            MILLIONS => format!("{name} in millions"),
            PARTS => format!("{name} as shares"),
            unit => format!("{name} in {unit}"),
        }
    }
}

/// What the design tells of a table's figures.
#[derive(Clone, Copy)]
pub struct Setting {
    pub system: System,
    pub input_rpm: Option<f64>,
    /// Turns of the input to one of the output.
    pub reduction: Option<f64>,
}
