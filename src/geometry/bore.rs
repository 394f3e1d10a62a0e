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
        match system {
            System::Si => {
                let bore_mm = bore * MM_PER_INCH;
                let [width_mm, depth_mm] = SHOP.metric_keys.row(bore_mm)?;
                Some(Self {
                    width: width_mm / MM_PER_INCH,
                    across: (bore_mm + depth_mm) / MM_PER_INCH,
                    system,
                })
            }
            System::Us => {
                // The key stands half in the hub at its sides, with a little to spare. This fits ANSI B17.1's figures.
                const SPARE: f64 = 0.005;
                let [width, half_height] = SHOP.inch_keys.row(bore)?;
                let to_edges = (bore + (bore * bore - width * width).sqrt()) / 2.0;
                Some(Self {
                    width,
                    across: to_edges + half_height + SPARE,
                    system,
                })
            }
        }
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
        let half_width = self.keyway?.width / 2.0;
        let radius = self.diameter / 2.0;
        // Angles are from the top, so the arc runs from one edge of the keyway round to the other.
        let edge = (half_width / radius).asin();
        let mut points = Vec::new();
        for step in 0..=CHORDS {
            let angle = edge + (TAU - 2.0 * edge) * f64::from(step) / f64::from(CHORDS);
            let (sin, cos) = angle.sin_cos();
            points.push((-radius * sin, radius * cos));
        }
        points.push((half_width, self.reach()));
        points.push((-half_width, self.reach()));
        Some(points)
    }

    /// From the axis to the bottom of the keyway, or else to the bore.
    pub fn reach(&self) -> f64 {
        self.keyway.map_or(self.diameter, |keyway| keyway.across) - self.diameter / 2.0
    }
}
