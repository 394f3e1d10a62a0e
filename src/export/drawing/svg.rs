//! The outlines as SVG, whose y axis points down.

use super::outlines::{Outline, figure, legend};
use crate::geometry::outline::Point;
use crate::units::Dim;
use crate::worksheet::Worksheet;
use askama::Template;

/// A line is this many times thinner than the module, so that it hides little of a tooth.
const STROKES_IN_A_MODULE: f64 = 40.0;

#[derive(Template)]
#[template(path = "outline.svg", escape = "html")]
struct Svg<'a> {
    title: &'a str,
    legend: String,
    unit: &'a str,
    /// Left, top, width and height.
    view: [String; 4],
    stroke: String,
    /// Each gear's id and path data.
    gears: Vec<(String, String)>,
    /// Each bore's centre and radius.
    bores: Vec<[String; 3]>,
}

pub fn write(outlines: &[Outline], sheet: &Worksheet) -> Result<String, String> {
    let module = sheet
        .system
        .number(Dim::Length, sheet.gears().pitch.inches(1.0));
    let mut gears = Vec::new();
    let mut bores = Vec::new();
    for outline in outlines {
        gears.push((outline.name.clone(), path(&outline.points)));
        if let Some(bore) = &outline.keyed_bore {
            gears.push((format!("{}-bore", outline.name), path(bore)));
        }
        if let Some(radius) = outline.circle_radius {
            let (x, y) = outline.centre;
            bores.push([x, -y, radius].map(figure));
        }
    }
    let picture = Svg {
        title: sheet.design.name(),
        legend: legend(outlines, sheet).join("\n"),
        unit: Dim::Length.unit(sheet.system).symbol,
        view: view_box(outlines, module).map(figure),
        stroke: figure(module / STROKES_IN_A_MODULE),
        gears,
        bores,
    };
    picture.render().map_err(|error| error.to_string())
}

fn path(points: &[Point]) -> String {
    let points: Vec<String> = points
        .iter()
        .map(|&(x, y)| format!("{},{}", figure(x), figure(-y)))
        .collect();
    format!("M {} Z", points.join(" L "))
}

/// Left, top, width and height of a box that holds all the gears, with a margin.
fn view_box(outlines: &[Outline], margin: f64) -> [f64; 4] {
    let mut left = f64::MAX;
    let mut top = f64::MAX;
    let mut right = f64::MIN;
    let mut bottom = f64::MIN;
    for outline in outlines {
        let extremes = match outline.greatest_radius {
            Some(radius) => &vec![
                (outline.centre.0 - radius, outline.centre.1 - radius),
                (outline.centre.0 + radius, outline.centre.1 + radius),
            ],
            None => &outline.points,
        };
        for &(x, y) in extremes {
            left = left.min(x - margin);
            top = top.min(-y - margin);
            right = right.max(x + margin);
            bottom = bottom.max(margin - y);
        }
    }
    [left, top, right - left, bottom - top]
}
