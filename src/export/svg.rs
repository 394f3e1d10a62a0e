//! A chart as SVG, in black and grey so that it prints.

use crate::chart::{Chart, Mark};
use askama::Template;

const SIZE: (f64, f64) = (440.0, 290.0);
const LINE_HEIGHT: f64 = 11.0;

#[derive(Template)]
#[template(path = "chart.svg", escape = "html")]
struct Picture {
    title: String,
    /// The plot's left, top, width and height.
    frame: [f64; 4],
    has_axes: bool,
    grid: String,
    /// Path data, and whether the design lies on it.
    curves: Vec<(String, bool)>,
    dots: Vec<[String; 2]>,
    /// x, y, anchor and text.
    labels: Vec<[String; 4]>,
}

pub fn chart(chart: &Chart) -> Result<String, String> {
    let frame @ [left, top, width, height] = if chart.is_to_scale {
        [5.0, 24.0, SIZE.0 - 10.0, SIZE.1 - 30.0]
    } else {
        [42.0, 36.0, SIZE.0 - 105.0, SIZE.1 - 84.0]
    };
    let (x, y) = chart.axes(width / height);
    let place = |(along, up): (f64, f64)| (x.share(along) * width, (1.0 - y.share(up)) * height);
    let mut labels = Vec::new();
    let mut grid = String::new();
    let mut label = |(along, down): (f64, f64), anchor: &str, text: &str| {
        labels.push([
            format!("{:.1}", left + along),
            format!("{:.1}", top + down),
            anchor.into(),
            text.into(),
        ]);
    };
    if !chart.is_to_scale {
        for (value, text) in x.ticks(7) {
            grid += &format!("M{:.1} 0V{height}", x.share(value) * width);
            label((x.share(value) * width, height + 13.0), "middle", &text);
        }
        for (value, text) in y.ticks(7) {
            grid += &format!("M0 {:.1}H{width}", (1.0 - y.share(value)) * height);
            label((-4.0, (1.0 - y.share(value)) * height + 3.0), "end", &text);
        }
        label((width / 2.0, height + 26.0), "middle", &x.label);
        label((-36.0, -6.0), "start", &y.label);
        label((-36.0, height + 42.0), "start", &chart.legend().join(";  "));
    }
    let mut ends: Vec<((f64, f64), &str)> = chart
        .curves
        .iter()
        .filter_map(|curve| Some((place(*curve.points.last()?), curve.label.as_str())))
        .collect();
    ends.sort_by(|a, b| a.0.1.total_cmp(&b.0.1));
    let mut lowest = f64::NEG_INFINITY;
    for ((along, down), text) in ends.into_iter().filter(|(_, text)| !text.is_empty()) {
        lowest = (down + 3.0).max(lowest + LINE_HEIGHT);
        label(
            (
                if along > 0.9 * width { width } else { along } + 4.0,
                lowest,
            ),
            "start",
            text,
        );
    }
    for mark in chart.marks.iter().filter(|mark| mark.glyph.is_ascii()) {
        let (along, down) = place(mark.at);
        label(
            (along, down + if mark.glyph == 'G' { 15.0 } else { -7.0 }),
            "middle",
            &mark.glyph.to_string(),
        );
    }
    let path = |points: &[(f64, f64)]| {
        let near = |&(along, down): &(f64, f64)| {
            (-width..2.0 * width).contains(&along) && (-height..2.0 * height).contains(&down)
        };
        let placed: Vec<(f64, f64)> = points.iter().map(|&point| place(point)).collect();
        let run = |run: &[(f64, f64)]| {
            run.iter().fold("M".to_owned(), |path, (x, y)| {
                path + &format!(" {x:.1},{y:.1}")
            })
        };
        placed
            .split(|point| !near(point))
            .filter(|points| points.len() > 1)
            .map(run)
            .collect::<String>()
    };
    let dot = |mark: &Mark| <[f64; 2]>::from(place(mark.at)).map(|value| format!("{value:.1}"));
    let curves = chart
        .curves
        .iter()
        .map(|curve| (path(&curve.points), curve.is_own && !chart.is_to_scale))
        .collect();
    let dots = chart.marks.iter().map(dot).collect();
    let picture = Picture {
        title: chart.title.clone(),
        frame,
        has_axes: !chart.is_to_scale,
        grid,
        curves,
        dots,
        labels,
    };
    picture.render().map_err(|error| error.to_string())
}
