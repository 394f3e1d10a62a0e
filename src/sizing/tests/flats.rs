//! Bores with flats: D bores, those with two flats, and hexagons.

use super::{answer, design, status};
use crate::design::{Design, Field};
use crate::geometry::{Member, Status};
use crate::rating::tests::assert_near;
use crate::units::MM_PER_INCH;
use crate::worksheet::Answer;
use std::f64::consts::PI;

const SINGLE: &str = "units: si\ngeometry: {module: 1, pinion_teeth: 20}\n";
const LOADED: &str = "units: si\nduty: {power: 20 W, input_speed: 900}\n\
                      geometry: {module: 1, pinion_teeth: 24, gear_teeth: 48, face_width: 10}\n";

fn value(text: &str, key: &str) -> f64 {
    answer(text).meshes()[0].row_by_key(key).unwrap().value
}

/// In mm.
fn outline(pinion: &str) -> Vec<(f64, f64)> {
    let answer = answer(&format!("{SINGLE}pinion: {pinion}"));
    let bore = answer.meshes()[0].gears().blanks[0].bore.unwrap();
    let in_mm = |(x, y): (f64, f64)| (x * MM_PER_INCH, y * MM_PER_INCH);
    bore.keyed_outline()
        .unwrap()
        .into_iter()
        .map(in_mm)
        .collect()
}

/// By the shoelace formula, so it is positive only if the outline runs anticlockwise.
fn area(points: &[(f64, f64)]) -> f64 {
    let edges = points.iter().zip(points.iter().cycle().skip(1));
    edges
        .map(|(from, to)| from.0 * to.1 - to.0 * from.1)
        .sum::<f64>()
        / 2.0
}

/// Each has its top and bottom in mm, and its area in mm². A segment of height h is r² acos(1 − h/r) − (r − h) √(2 r h − h²),
/// which is 1.0219 for h = 0.5 and 2.7956 for h = 1 in a 5 mm circle. A hexagon is √3/2 times the square of its flats.
const SHAPES: [(&str, f64, f64, f64); 3] = [
    ("{bore: 5, bore_flat: 4.5}", 2.0, -2.5, 6.25 * PI - 1.0219),
    (
        "{bore: 5, bore_two_flats: 3}",
        1.5,
        -1.5,
        6.25 * PI - 2.0 * 2.7956,
    ),
    ("{bore_hex: 6}", 3.0, -3.0, 31.1769),
];

#[test]
fn each_outline_has_the_size_and_the_area_of_its_shape() {
    for (pinion, top, bottom, expected) in SHAPES {
        let points = outline(pinion);
        let heights = || points.iter().map(|point| point.1);
        assert_near(heights().fold(0.0, f64::max), top, 1e-9);
        assert_near(heights().fold(0.0, f64::min), bottom, 1e-3);
        assert_near(area(&points), expected, 0.005);
    }
    assert_eq!(outline("{bore_hex: 6}").len(), 6);
}

#[test]
fn the_mass_is_less_by_the_area_of_the_bore() {
    let solid = value(LOADED, "mass");
    for (pinion, .., area) in SHAPES {
        let bored = value(&format!("{LOADED}pinion: {pinion}"), "mass");
        let discs = PI / 4.0 * (24.0 * 24.0 + 48.0 * 48.0);
        assert_near(1.0 - bored / solid, area / discs, 1e-6);
    }
}

/// The corners of a 1/2 in hex are 0.5774 in, or 14.665 mm, apart. The root is 17.5 mm across, and a tooth 2.25 mm deep.
#[test]
fn the_rim_is_measured_from_the_corners_of_a_hex() {
    let hex = format!("{SINGLE}pinion: {{bore_hex: 0.5 in}}");
    assert_near(
        value(&hex, "rimP") * MM_PER_INCH,
        (17.5 - 14.665) / 2.0,
        1e-3,
    );
    assert_eq!(status(&hex, "bore_pinion"), Some(Status::Warn));

    let flat = format!("{SINGLE}pinion: {{bore: 5, bore_flat: 4.5}}");
    assert_near(value(&flat, "rimP") * MM_PER_INCH, 6.25, 1e-9);
}

#[test]
fn an_impossible_bore_is_refused_with_its_cause() {
    let cases = [
        (
            "{bore_flat: 4.5}",
            "pinion.bore: missing: give the diameter",
        ),
        (
            "{bore: 5, bore_flat: 5}",
            "pinion.bore_flat: it must be less than the bore, 5 mm",
        ),
        (
            "{bore: 5, bore_flat: 0.5}",
            "pinion.bore_flat: it must be more than half",
        ),
        (
            "{bore: 5, bore_two_flats: 6}",
            "pinion.bore_two_flats: it must be less than the bore",
        ),
        (
            "{bore: 5, bore_hex: 5}",
            "pinion.bore_hex: a hex bore takes the place",
        ),
        (
            "{bore: 8, bore_flat: 7.5, keyway: true}",
            "contradicts `pinion.keyway`",
        ),
        (
            "{bore: 5, bore_flat: 4.5, bore_two_flats: 3}",
            "contradicts `pinion.bore_flat`",
        ),
        // Its flats are within the root, and its corners are not.
        ("{bore_hex: 16}", "pinion.bore_hex: the corners of the hex"),
    ];
    for (pinion, expected) in cases {
        let design = design(&format!("{SINGLE}pinion: {pinion}"));
        let complaint = design.complaint(&Answer::of(&design).err().unwrap());
        assert!(complaint.contains(expected), "{complaint}");
    }
}

#[test]
fn a_newer_shape_takes_the_place_of_an_older() {
    let chosen = |design: &Design| -> Vec<Field> {
        let of_pinion = |field: &Field| field.spec().section() == "pinion";
        design
            .choices()
            .map(|(field, _)| field)
            .filter(of_pinion)
            .collect()
    };
    let pinion = Member::Pinion;
    let mut design = design(&format!("{SINGLE}pinion: {{bore: 8, keyway: true}}"));
    super::set(&mut design, Field::BoreFlat(pinion), "7.5");
    assert_eq!(
        chosen(&design),
        [Field::Bore(pinion), Field::BoreFlat(pinion)]
    );
    super::set(&mut design, Field::BoreHex(pinion), "6");
    assert_eq!(chosen(&design), [Field::BoreHex(pinion)]);
    super::set(&mut design, Field::Bore(pinion), "5");
    assert_eq!(chosen(&design), [Field::Bore(pinion)]);
}
