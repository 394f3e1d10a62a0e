//! The teeth themselves, to scale.

use super::{Axis, Chart, Curve};
use crate::geometry::outline::{Point, meshed, outline};
use crate::geometry::{Member, Meshed};
use crate::units::{Dim, compact};
use crate::worksheet::Worksheet;

/// Of a close-up, in modules.
const HALF_WIDTH: f64 = 5.0;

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
                true => format!("The teeth in mesh, at {}°", compact(mesh.operating.radians.to_degrees(), 4)),
                false => format!("The pair: {}/{} teeth on {centers} centres", pinion.count, pair.teeth()[1]),
            };
            (meshed(mesh, 0.0)?.into(), mesh.operating_radius(Member::Pinion), title)
        }
    };
    let closed = |mut points: Vec<Point>| {
        if close_up {
            // With the line of centres upright the teeth run across the picture. Out of sight a few points will do.
            let is_near = |&(x, y): &Point| (x - pitch_point).hypot(y) < 4.0 * HALF_WIDTH;
            let kept = points.iter().enumerate().filter(|(place, point)| place % 25 == 0 || is_near(point));
            points = kept.map(|(_, &(x, y))| (y, x)).collect();
        }
        points.extend(points.first().copied());
        Curve { label: String::new(), points, is_own: true }
    };
    let curves = outlines.into_iter().map(closed).collect();
    let mut chart =
        Chart { is_to_scale: true, ..Chart::fitted(&title, Axis::linear(""), Axis::linear(""), curves, Vec::new()) };
    if close_up {
        (chart.x.low, chart.x.high, chart.y.low, chart.y.high) =
            (-HALF_WIDTH, HALF_WIDTH, pitch_point - 2.4, pitch_point + 2.0);
    }
    Some(chart)
}
