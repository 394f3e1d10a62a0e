//! The dimensions on a train's picture, which is drawn in inches.

use super::figure::{Chart, Curve, Mark};
use crate::geometry::outline::Point;
use crate::geometry::planetary::SetPose;
use crate::sizing::planetary::Set;
use crate::units::{Dim, compact};
use crate::worksheet::TrainSheet;

/// As shares of the train's length: how far a dimension line stands off the gears, and half the tick at each of its ends.
/// They are set by eye.
const STAND_OFF: f64 = 0.05;
const TICK: f64 = 0.02;

fn line(points: Vec<Point>) -> Curve {
    Curve {
        label: String::new(),
        points,
        is_own: true,
    }
}

/// Sets in a row share their suns' axis, and may share their centres too. So each stage marks another of its planets.
fn marked_planet(set: &Set, stage: usize) -> Point {
    let stances = set.teeth.stances(set.centers(), SetPose::default());
    let planets = &stances[1..stances.len() - 1];
    planets[stage % planets.len()].centre
}

/// The length goes under the gears and the height beside them. A terminal has room for only a letter on each line, so the
/// figures are in the legend.
pub fn dimensioned(drawing: Chart, sheet: &TrainSheet) -> Chart {
    let train = &sheet.train;
    let overall = train.overall();
    let around = train.footprint();
    let show = |inches: f64| {
        let figure = compact(sheet.system.number(Dim::Length, inches), 4);
        Dim::Length.unit(sheet.system).label(&figure)
    };
    let under = around.bottom - STAND_OFF * overall.length;
    let beside = around.right + STAND_OFF * overall.length;
    let tick = TICK * overall.length;

    let mut curves = drawing.curves;
    curves.push(line(vec![(around.left, under), (around.right, under)]));
    for x in [around.left, around.right] {
        curves.push(line(vec![(x, under - tick), (x, under + tick)]));
    }
    curves.push(line(vec![(beside, around.bottom), (beside, around.top)]));
    for y in [around.bottom, around.top] {
        curves.push(line(vec![(beside - tick, y), (beside + tick, y)]));
    }

    let mut marks = vec![
        Mark {
            glyph: 'L',
            at: ((around.left + around.right) / 2.0, under),
            label: format!("{} long", show(overall.length)),
        },
        Mark {
            glyph: 'H',
            at: (beside, 0.0),
            label: format!(
                "{} high, {} wide",
                show(overall.height),
                show(overall.width)
            ),
        },
    ];
    for ((number, place), glyph) in train.places().iter().enumerate().zip('1'..) {
        let stage = &train.stages[number];
        let mut noun = "pinion";
        let mut axis = (0.0, 0.0);
        if let Some(set) = stage.set() {
            noun = "planet";
            axis = marked_planet(set, number);
        }
        marks.push(Mark {
            glyph,
            at: (place.pinion_x_inches + axis.0, axis.1),
            label: format!("{noun}, centres {}", show(stage.centers())),
        });
    }

    Chart {
        is_to_scale: true,
        ..Chart::fitted(&drawing.title, drawing.x, drawing.y, curves, marks)
    }
}
