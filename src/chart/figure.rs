//! A chart: its axes, curves and marks.

use super::Axis;
use crate::geometry::outline::Point;

#[derive(Clone, Debug)]
pub struct Curve {
    pub label: String,
    pub points: Vec<Point>,
    /// Whether this design lies on it.
    pub is_own: bool,
}

#[derive(Clone, Debug)]
pub struct Mark {
    /// One character, which is all that a terminal can put on the spot.
    pub glyph: char,
    pub at: Point,
    /// Said in the legend; empty for a point of a scatter.
    pub label: String,
}

#[derive(Clone, Debug)]
pub struct Chart {
    pub title: String,
    pub x: Axis,
    pub y: Axis,
    pub curves: Vec<Curve>,
    pub marks: Vec<Mark>,
    /// A drawing: both axes must have one scale, and neither is shown.
    pub is_to_scale: bool,
}

impl Chart {
    /// The axes grow to hold every point.
    pub fn fitted(
        title: &str,
        mut x: Axis,
        mut y: Axis,
        curves: Vec<Curve>,
        marks: Vec<Mark>,
    ) -> Self {
        let points = || {
            curves
                .iter()
                .flat_map(|curve| curve.points.iter().copied())
                .chain(marks.iter().map(|mark| mark.at))
        };
        x.fit(points().map(|point| point.0));
        y.fit(points().map(|point| point.1));
        Self {
            title: title.into(),
            x,
            y,
            curves,
            marks,
            is_to_scale: false,
        }
    }

    /// A drawing of these closed outlines.
    pub(super) fn drawing(title: &str, outlines: Vec<Vec<Point>>) -> Self {
        let mut curves = Vec::new();
        for mut points in outlines {
            points.extend(points.first().copied());
            curves.push(Curve {
                label: String::new(),
                points,
                is_own: true,
            });
        }
        let mut chart = Self::fitted(
            title,
            Axis::linear(""),
            Axis::linear(""),
            curves,
            Vec::new(),
        );
        chart.is_to_scale = true;
        chart
    }

    /// The axes for a plot whose width is `aspect` times its height.
    pub fn axes(&self, aspect: f64) -> (Axis, Axis) {
        let mut x = self.x.clone();
        let mut y = self.y.clone();
        if self.is_to_scale {
            let height = (y.high - y.low).max((x.high - x.low) / aspect);
            x.span_to(height * aspect);
            y.span_to(height);
        }
        (x, y)
    }

    pub fn legend(&self) -> Vec<String> {
        let labelled = self.marks.iter().filter(|mark| !mark.label.is_empty());
        labelled
            .map(|mark| format!("{}: {}", mark.glyph, mark.label))
            .collect()
    }
}
