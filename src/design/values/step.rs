//! A step of a duty cycle, as it was given.

use crate::units::{Dim, Quantity};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GivenStep {
    /// A power, a torque, a force, or a share of the design's own load.
    pub load: Quantity,
    pub is_at_output: bool,
    /// Whether a share is of the power, and not of the torque. The two differ when the step has its own speed.
    pub is_of_power: bool,
    /// `None` for the design's own input speed.
    pub speed: Option<Quantity>,
    /// Hours, or a share of the life.
    pub time: Quantity,
}

/// A step's load, speed and time as text.
pub type Cells = [String; 3];

impl GivenStep {
    /// A step's keys in a design file, each with its column.
    pub const KEYS: [(&str, usize); 6] = [
        ("power", 0),
        ("torque", 0),
        ("output_torque", 0),
        ("tangential_load", 0),
        ("input_speed", 1),
        ("time", 2),
    ];

    /// What must follow the load's figure for it to be read again.
    pub fn qualifier(&self) -> &'static str {
        match self.load.unit.dim {
            _ if self.is_at_output => " at output",
            Dim::Share if self.is_of_power => " power",
            Dim::Share if self.speed.is_some() => " torque",
            _ => "",
        }
    }

    pub fn cells(&self) -> Cells {
        [
            self.load.written() + self.qualifier(),
            self.speed.map(Quantity::written).unwrap_or_default(),
            self.time.written(),
        ]
    }

    pub fn entries(&self) -> impl Iterator<Item = (&'static str, String)> {
        let key = match self.load.unit.dim {
            Dim::Torque if self.is_at_output => "output_torque",
            Dim::Torque => "torque",
            Dim::Share if !self.is_of_power => "torque",
            Dim::Force => "tangential_load",
            _ => "power",
        };
        let given = [
            (key, Some(self.load)),
            ("input_speed", self.speed),
            ("time", Some(self.time)),
        ];
        given
            .into_iter()
            .filter_map(|(key, quantity)| Some((key, quantity?.written())))
    }
}
