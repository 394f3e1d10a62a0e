//! The teeth themselves, to scale.

use super::{Axis, Chart, Curve};
use crate::geometry::outline::{Point, meshed, sector};
use crate::geometry::{Member, Meshed};
use crate::units::{Dim, compact};
use crate::worksheet::{TrainSheet, Worksheet, teeth_text};

/// Of a close-up, in modules.
const HALF_WIDTH: f64 = 5.0;
const TEETH_IN_VIEW: u32 = 9;

/// The whole gears, or a few teeth about the pitch point.
pub fn picture(sheet: &Worksheet, close_up: bool) -> Option<Chart> {
    let gears = sheet.gears();
    let count = if close_up { TEETH_IN_VIEW } else { u32::MAX };
    let pinion = &gears.teeth[Member::Pinion];
    let (outlines, pitch_point, title) = match gears.meshed {
        None if close_up => (
            vec![sector(gears.rack, pinion, 0.0, count)?],
            pinion.radius,
            "The teeth".into(),
        ),
        None => (
            vec![sector(gears.rack, pinion, 0.0, count)?],
            pinion.radius,
            format!("The gear: {} teeth", pinion.count),
        ),
        Some(Meshed { pair, mesh, .. }) => {
            let centers = sheet.show(Dim::Length, gears.pitch.inches(mesh.centers));
            let title = match close_up {
                true => format!(
                    "The teeth in mesh, at {}°",
                    compact(mesh.operating.radians.to_degrees(), 4)
                ),
                false if sheet.design.is_rack() => {
                    format!("The pair: {} teeth on a rack", pinion.count)
                }
                false => format!(
                    "The pair: {}/{} teeth on {centers} centres",
                    pinion.count,
                    pair.teeth()[1]
                ),
            };
            (
                meshed(
                    pair,
                    mesh,
                    0.0,
                    if sheet.design.is_rack() {
                        count.min(2 * pinion.count)
                    } else {
                        count
                    },
                )?
                .into(),
                mesh.operating_radius(Member::Pinion),
                title,
            )
        }
    };
    let closed = |mut points: Vec<Point>| {
        if close_up {
            // With the line of centres upright the teeth run across the picture.
            points
                .iter_mut()
                .for_each(|point| *point = (point.1, point.0));
        }
        points.extend(points.first().copied());
        Curve {
            label: String::new(),
            points,
            is_own: true,
        }
    };
    let curves = outlines.into_iter().map(closed).collect();
    let mut chart = Chart {
        is_to_scale: true,
        ..Chart::fitted(
            &title,
            Axis::linear(""),
            Axis::linear(""),
            curves,
            Vec::new(),
        )
    };
    if close_up {
        (chart.x.low, chart.x.high, chart.y.low, chart.y.high) = (
            -HALF_WIDTH,
            HALF_WIDTH,
            pitch_point - 2.4,
            pitch_point + 2.0,
        );
    }
    Some(chart)
}

/// All of a train's gears, seen along their shafts.
pub fn layout(sheet: &TrainSheet) -> Option<Chart> {
    let mut curves = Vec::new();
    for (stage, (x, turn)) in sheet.stages.iter().zip(sheet.train.places()) {
        let Meshed { pair, mesh, .. } = stage.gears().meshed?;
        let scale = turn * pair.pitch.inches(1.0);
        for outline in meshed(pair, mesh, 0.0, u32::MAX)? {
            let points = outline
                .iter()
                .chain(outline.first())
                .map(|point| (x + scale * point.0, scale * point.1))
                .collect();
            curves.push(Curve {
                label: String::new(),
                points,
                is_own: true,
            });
        }
    }
    let counts: Vec<String> = sheet
        .stages
        .iter()
        .map(|stage| teeth_text(&stage.gears()))
        .collect();
    let title = format!("The train: {}", counts.join(", then "));
    Some(Chart {
        is_to_scale: true,
        ..Chart::fitted(
            &title,
            Axis::linear(""),
            Axis::linear(""),
            curves,
            Vec::new(),
        )
    })
}
