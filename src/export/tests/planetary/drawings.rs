//! A set's DXF and SVG, read back.

use super::{FIVE_PLANETS, THREE_PLANETS, assert_meshes, clearances};
use crate::export::drawing::{Allowance, Subject, drawing};
use crate::geometry::outline::Point;
use crate::rating::tests::assert_near;
use crate::sizing::tests::answer;
use crate::worksheet::Answer;
use std::path::Path;

/// A polyline's vertices, or a circle's centre.
struct Entity {
    is_circle: bool,
    layer: String,
    points: Vec<Point>,
}

fn entities(dxf: &str) -> Vec<Entity> {
    let lines: Vec<&str> = dxf.lines().collect();
    let mut all: Vec<Entity> = Vec::new();
    let mut kind = "";
    let mut x = 0.0;
    for group in lines.chunks(2) {
        match (group[0].trim(), kind) {
            ("0", _) => kind = group[1],
            ("8", "POLYLINE" | "CIRCLE") => all.push(Entity {
                is_circle: kind == "CIRCLE",
                layer: group[1].into(),
                points: Vec::new(),
            }),
            ("10", _) => x = group[1].parse().unwrap(),
            ("20", "VERTEX" | "CIRCLE") => {
                let point = (x, group[1].parse().unwrap());
                all.last_mut().unwrap().points.push(point);
            }
            _ => {}
        }
    }
    all
}

fn dxf(answer: &Answer, subject: Subject) -> Result<String, String> {
    drawing(answer, subject, Allowance::default(), Path::new("a.dxf"))
}

fn polylines(dxf: &str) -> Vec<Vec<Point>> {
    let lines = entities(dxf).into_iter().filter(|entity| !entity.is_circle);
    lines.map(|entity| entity.points).collect()
}

fn layers(dxf: &str) -> Vec<String> {
    let mut layers: Vec<String> = entities(dxf)
        .into_iter()
        .map(|entity| entity.layer)
        .collect();
    layers.dedup();
    layers
}

#[test]
fn a_whole_set_is_in_mesh_on_three_layers() {
    for (file, planets) in [(THREE_PLANETS, 3), (FIVE_PLANETS, 5)] {
        let text = dxf(&answer(file), Subject::Pair).unwrap();
        assert_eq!(layers(&text), ["SUN", "PLANET", "RING"]);
        assert_eq!(polylines(&text).len(), planets + 2);
        assert_meshes(&polylines(&text));
    }
}

#[test]
fn a_sun_that_is_larger_than_its_planets_keeps_its_name() {
    let file = "units: si\nplanetary: {planets: 4}\ngeometry: {module: 1, sun_teeth: 41, planet_teeth: 19, ring_teeth: 79}";
    let text = dxf(&answer(file), Subject::Pair).unwrap();
    assert_eq!(layers(&text), ["SUN", "PLANET", "RING"]);
    assert_meshes(&polylines(&text));
    // Its tips are at (z + 2) / 2 modules.
    let sun = dxf(&answer(file), Subject::Sun).unwrap();
    let reach = polylines(&sun)[0]
        .iter()
        .map(|point| point.0)
        .fold(0.0, f64::max);
    assert_eq!(layers(&sun), ["SUN"]);
    assert_near(reach, 21.5, 0.002);
}

#[test]
fn an_inset_opens_every_mesh_by_twice_itself() {
    let answer = answer(THREE_PLANETS);
    let gaps = |line: &str| {
        let allowance = Allowance::read_line(answer.design(), line).unwrap();
        let text = drawing(&answer, Subject::Pair, allowance, Path::new("a.dxf")).unwrap();
        clearances(&polylines(&text))
    };
    for (true_gap, opened) in gaps("").into_iter().zip(gaps("inset 0.05")) {
        assert_near(opened - true_gap, 0.1, 0.004);
    }
}

#[test]
fn each_planets_bore_is_on_its_own_pin() {
    let answer = answer(&format!("{THREE_PLANETS}planet: {{bore: 10}}"));
    let centers = 25.4 * answer.stages()[0].stage.centers();
    let mut bores = entities(&dxf(&answer, Subject::Pair).unwrap());
    bores.retain(|entity| entity.is_circle && entity.layer == "PLANET");
    assert_eq!(bores.len(), 3);
    for (bore, degrees) in bores.iter().zip([0.0, 120.0, -120.0]) {
        let (x, y) = bore.points[0];
        assert_near(x.hypot(y), centers, 1e-6);
        assert_near(y.atan2(x).to_degrees(), degrees, 1e-5);
    }

    // An SVG's y axis points down, and its ids must differ.
    let svg = drawing(
        &answer,
        Subject::Pair,
        Allowance::default(),
        Path::new("a.svg"),
    )
    .unwrap();
    let (x, y) = bores[1].points[0];
    assert!(svg.contains(&format!("cx=\"{x}\" cy=\"{}\" r=\"5\"", -y)));
    for id in ["sun", "planet1", "planet2", "planet3", "ring"] {
        assert_eq!(svg.matches(&format!("id=\"{id}\"")).count(), 1);
    }
}

#[test]
fn a_set_that_cannot_be_assembled_is_drawn_only_gear_by_gear() {
    for (counts, cause) in [
        (
            "sun_teeth: 20, planet_teeth: 31, ring_teeth: 82",
            "do not divide",
        ),
        (
            "sun_teeth: 20, planet_teeth: 40, ring_teeth: 100",
            "run into each other",
        ),
    ] {
        let answer = answer(&format!(
            "planetary: {{planets: 5}}\ngeometry: {{module: 1, {counts}}}"
        ));
        let refusal = dxf(&answer, Subject::Pair).unwrap_err();
        assert!(
            refusal.contains("cannot be assembled") && refusal.contains(cause),
            "{refusal}"
        );
        for (subject, layer) in [
            (Subject::Sun, "SUN"),
            (Subject::Planet, "PLANET"),
            (Subject::Ring, "RING"),
        ] {
            assert_eq!(layers(&dxf(&answer, subject).unwrap()), [layer]);
        }
    }
}

#[test]
fn a_member_that_the_design_lacks_is_refused_by_name() {
    let set = answer(THREE_PLANETS);
    assert!(
        dxf(&set, Subject::Pinion)
            .unwrap_err()
            .contains("no member named pinion")
    );
    let pair = "geometry: {module: 1, pinion_teeth: 20, gear_teeth: 60}\n";
    assert!(
        dxf(&answer(pair), Subject::Sun)
            .unwrap_err()
            .contains("has no sun")
    );
    assert!(
        dxf(&answer(pair), Subject::Ring)
            .unwrap_err()
            .contains("has no ring")
    );
    let internal = answer(&format!("{pair}gear: {{type: internal}}"));
    assert_eq!(
        dxf(&internal, Subject::Ring).unwrap(),
        dxf(&internal, Subject::Gear).unwrap()
    );
}

#[test]
fn a_set_in_a_train_is_on_the_shaft_that_drives_it() {
    let train = answer(
        "units: si\nduty: {power: 1, input_speed: 1450}
stages:
  - geometry: {module: 1, pinion_teeth: 20, gear_teeth: 60}
  - planetary: {planets: 3}
    geometry: {module: 1, sun_teeth: 16, planet_teeth: 28, ring_teeth: 74}",
    );
    let text = dxf(&train, Subject::Pair).unwrap();
    let expected = ["1-PINION", "1-GEAR", "2-SUN", "2-PLANET", "2-RING"];
    assert_eq!(layers(&text), expected.map(|layer| format!("STAGE{layer}")));
    let mut of_set = polylines(&text).split_off(2);
    for point in of_set.iter_mut().flatten() {
        point.0 -= 40.0;
    }
    assert_meshes(&of_set);
    assert!(dxf(&train, Subject::Sun).unwrap_err().contains("--stage 2"));
}
