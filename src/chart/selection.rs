//! The charts that go with choosing: the search's front, and Ashby's strength against density.

use super::{Axis, Chart, Curve, Mark};
use crate::sizing::Found;
use crate::sizing::ashby::{Basis, Ranked};
use crate::units::{Dim, KG_M3_PER_LB_IN3, MPA_PER_PSI, System, significant};

/// Gives the first point of each kind a legend entry, and marks the highlighted one.
fn scatter(
    points: impl Iterator<Item = (char, &'static str, (f64, f64))>,
    highlighted: Option<(usize, String)>,
) -> Vec<Mark> {
    let mut marks: Vec<Mark> = Vec::new();
    for (glyph, kind, at) in points {
        let is_first = marks.iter().all(|mark| mark.glyph != glyph);
        marks.push(Mark {
            glyph,
            at,
            label: if is_first { kind.into() } else { String::new() },
        });
    }
    let chosen = highlighted.and_then(|(place, label)| {
        Some(Mark {
            glyph: '●',
            at: marks.get(place)?.at,
            label,
        })
    });
    marks.extend(chosen);
    marks
}

pub fn pareto(designs: &[Found], highlighted: Option<usize>, system: System) -> Chart {
    let kinds = [
        ('t', "through"),
        ('f', "flame"),
        ('c', "carburized"),
        ('n', "nitrided"),
    ];
    let point = |found: &Found| {
        let (glyph, kind) = kinds[usize::from(found.treatment_rank())];
        (
            glyph,
            kind,
            (
                system.number(Dim::Length, found.centers()),
                system.number(Dim::Mass, found.mass()),
            ),
        )
    };
    let marks = scatter(
        designs.iter().map(point),
        highlighted.map(|place| (place, "this row".into())),
    );
    let x = Axis::linear(format!("centres, {}", Dim::Length.unit(system).symbol));
    let y = Axis::linear(format!("Mass, {}", Dim::Mass.unit(system).symbol));
    Chart::fitted(
        "Mass against size: the Pareto front",
        x,
        y,
        Vec::new(),
        marks,
    )
}

/// `guideline` is a value of S/ρ in MPa per kg/m³: whatever lies above that line is lighter for its strength.
pub fn ashby(ranked: &[Ranked], highlighted: Option<usize>, guideline: f64) -> Chart {
    let point = |entry: &Ranked| {
        let (glyph, kind) = if entry.basis == Basis::FatigueStrength {
            ('x', "fatigue")
        } else {
            ('o', "allowable")
        };
        (
            glyph,
            kind,
            (
                entry.row.elastic.density * KG_M3_PER_LB_IN3,
                entry.strength * MPA_PER_PSI,
            ),
        )
    };
    let marks = scatter(
        ranked.iter().map(point),
        highlighted.map(|place| (place, "this row".into())),
    );
    let above = ranked
        .iter()
        .filter(|entry| entry.index >= guideline * (1.0 - 1e-9))
        .count();
    let title = format!("S/ρ = {}: {above} on or above", significant(guideline, 3));
    // The axes hold still while the guideline moves.
    let x = Axis {
        low: 1900.0,
        high: 10_000.0,
        ..Axis::log("ρ, kg/m3")
    };
    let y = Axis {
        low: 30.0,
        high: 1000.0,
        ..Axis::log("S, MPa")
    };
    let mut chart = Chart::fitted(&title, x, y, Vec::new(), marks);
    let points = [chart.x.low, chart.x.high]
        .map(|density| (density, density * guideline))
        .into();
    chart.curves.push(Curve {
        label: String::new(),
        points,
        is_own: true,
    });
    chart
}
