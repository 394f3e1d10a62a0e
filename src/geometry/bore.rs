//! A bore and its keyway. Lengths are in inches.

use crate::catalog::SHOP;
use crate::units::{MM_PER_INCH, System};
use std::f64::consts::TAU;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Keyway {
    pub width: f64,
    /// From its bottom to the far side of the bore.
    pub across: f64,
    pub system: System,
}

impl Keyway {
    /// The standard one for a metric or an inch bore. `None` outside the tables.
    pub fn standard(bore: f64, system: System) -> Option<Self> {
        let (size, table) = system.pick(
            (bore, &SHOP.inch_keys),
            (bore * MM_PER_INCH, &SHOP.metric_keys),
        );
        let [width, depth] = table.row(size)?;
        Some(match system {
            System::Si => Self {
                width: width / MM_PER_INCH,
                across: (size + depth) / MM_PER_INCH,
                system,
            },
            // The key stands half in the hub at its sides, with 0.005 in to spare. This fits ANSI B17.1's figures.
            System::Us => Self {
                width,
                across: (bore + (bore * bore - width * width).sqrt()) / 2.0 + depth + 0.005,
                system,
            },
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bore {
    pub diameter: f64,
    pub keyway: Option<Keyway>,
}

impl Bore {
    /// Anticlockwise about the origin, with the keyway at the top. `None` if it is a plain circle.
    pub fn keyed_outline(&self) -> Option<Vec<(f64, f64)>> {
        const CHORDS: u32 = 240;
        let (half, radius) = (self.keyway?.width / 2.0, self.diameter / 2.0);
        let edge = (half / radius).asin();
        let on_circle =
            |step: u32| (edge + (TAU - 2.0 * edge) * f64::from(step) / f64::from(CHORDS)).sin_cos();
        let arc = (0..=CHORDS)
            .map(on_circle)
            .map(|(sin, cos)| (-radius * sin, radius * cos));
        Some(
            arc.chain([(half, self.reach()), (-half, self.reach())])
                .collect(),
        )
    }

    /// From the axis to the bottom of the keyway, or else to the bore.
    pub fn reach(&self) -> f64 {
        self.keyway.map_or(self.diameter, |keyway| keyway.across) - self.diameter / 2.0
    }
}
