//! The charts that go with choosing: the search's front, and Ashby's strength against density.

use super::{Axis, Chart, Curve, Mark};
use crate::geometry::outline::Point;
use crate::sizing::Found;
use crate::sizing::ashby::{Basis, Ranked};
use crate::units::{Dim, KG_M3_PER_LB_IN3, MPA_PER_PSI, System, significant};

/// A point of a scatter, with the glyph and the name of its kind.
struct Dot {
    glyph: char,
    kind: &'static str,
    at: Point,
}

/// Gives the first point of each kind a legend entry, and marks the highlighted one.
fn scatter(dots: impl Iterator<Item = Dot>, highlighted: Option<usize>) -> Vec<Mark> {
    let mut marks: Vec<Mark> = Vec::new();
    for Dot { glyph, kind, at } in dots {
        let is_first = marks.iter().all(|mark| mark.glyph != glyph);
        let label = if is_first { kind.into() } else { String::new() };
        marks.push(Mark { glyph, at, label });
    }
    if let Some(place) = highlighted
        && let Some(&Mark { at, .. }) = marks.get(place)
    {
        marks.push(Mark {
            glyph: '●',
            at,
            label: "this row".into(),
        });
    }
    marks
}

pub fn pareto(designs: &[Found], highlighted: Option<usize>, system: System) -> Chart {
    /// In the order of their ranks.
    const TREATMENTS: [(char, &str); 4] = [
        ('t', "through"),
        ('f', "flame"),
        ('c', "carburized"),
        ('n', "nitrided"),
    ];
    let dot = |found: &Found| {
        let (glyph, kind) = TREATMENTS[usize::from(found.treatment_rank())];
        let centers = system.number(Dim::Length, found.centers());
        let mass = system.number(Dim::Mass, found.mass());
        Dot {
            glyph,
            kind,
            at: (centers, mass),
        }
    };
    let marks = scatter(designs.iter().map(dot), highlighted);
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
    let dot = |entry: &Ranked| {
        let (glyph, kind) = if entry.basis == Basis::FatigueStrength {
            ('x', "fatigue")
        } else {
            ('o', "allowable")
        };
        let density_kg_m3 = entry.row.elastic.density * KG_M3_PER_LB_IN3;
        let strength_mpa = entry.strength * MPA_PER_PSI;
        Dot {
            glyph,
            kind,
            at: (density_kg_m3, strength_mpa),
        }
    };
    let marks = scatter(ranked.iter().map(dot), highlighted);
    // A guideline that is set to a material's own index counts that material, whatever the rounding.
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
