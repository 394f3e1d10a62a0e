//! The teeth themselves, to scale.

use super::{Axis, Chart, Curve};
use crate::geometry::outline::{Point, meshed, outline};
use crate::geometry::{Member, Meshed};
use crate::units::{Dim, compact};
use crate::worksheet::Worksheet;

/// The whole gears, or a few teeth about the pitch point.
pub fn picture(sheet: &Worksheet, close_up: bool) -> Option<Chart> {
    let gears = sheet.gears();
    let pinion = &gears.teeth[Member::Pinion];
    let (outlines, pitch_point, title) = match gears.meshed {
        None if close_up => (vec![outline(gears.rack, pinion, 0.0)?], pinion.radius, "The teeth".into()),
        None => (vec![outline(gears.rack, pinion, 0.0)?], pinion.radius, format!("The gear: {} teeth", pinion.count)),
        Some(Meshed { pair, mesh, .. }) => {
            let centers = sheet.show(Dim::Length, gears.pitch.inches(mesh.centers));
            let title = match close_up {
                true => format!("The teeth in contact, at {}°", compact(mesh.operating.radians.to_degrees(), 4)),
                false => format!("The pair: {}/{} teeth on {centers} centres", pinion.count, pair.teeth()[1]),
            };
            (meshed(mesh, 0.0)?.into(), mesh.operating_radius(Member::Pinion), title)
        }
    };
    let closed = |points: Vec<Point>| Curve {
        label: String::new(),
        points: points.iter().chain(points.first()).copied().collect(),
        is_own: true,
    };
    let curves = outlines.into_iter().map(closed).collect();
    let mut chart =
        Chart { is_to_scale: true, ..Chart::fitted(&title, Axis::linear(""), Axis::linear(""), curves, Vec::new()) };
    if close_up {
        (chart.x.low, chart.x.high, chart.y.low, chart.y.high) = (pitch_point - 3.0, pitch_point + 3.0, -4.5, 4.5);
    }
    Some(chart)
}
