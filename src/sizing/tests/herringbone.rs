//! Herringbone teeth, against the single helix that each half of them is.

use super::{answer, design, status};
use crate::design::Field;
use crate::geometry::Status;
use crate::rating::tests::assert_near;
use crate::units::MM_PER_INCH;
use crate::worksheet::Answer;
use std::f64::consts::PI;

const DUTY: &str = "units: si\nduty: {power: 8 kW, input_speed: 1450, output_speed: '3:1'}\n";
const HERRINGBONE: &str = "face_width: 56, herringbone: true";

fn pair(method: &str, kilowatts: f64, geometry: &str) -> String {
    format!(
        "units: si\nmethod: {method}\nduty: {{power: {kilowatts} kW, input_speed: 1450}}\npinion: {{hardness: 300}}\n\
         geometry: {{module: 2, pinion_teeth: 26, gear_teeth: 78, helix_angle: 30, {geometry}}}\n"
    )
}

#[track_caller]
fn value(text: &str, key: &str) -> f64 {
    answer(text).meshes()[0].row_by_key(key).unwrap().value
}

/// The factors that go by the whole face are held, so that the two can be compared.
#[test]
fn each_half_is_a_helical_pair_under_half_of_the_load() {
    const HELD: &str = "overrides: {Km: 1.3, Ks: 1}";
    for method in ["mott", "shigley", "norton"] {
        // Under one axial pitch, between one and two, and over two.
        for width in [9, 17, 28] {
            let geometry = format!("face_width: {}, herringbone: true, gap: 20", 2 * width);
            let whole = pair(method, 8.0, &geometry) + HELD;
            let half = pair(method, 4.0, &format!("face_width: {width}")) + HELD;
            for key in [
                "overlap", "I", "JP", "JG", "stP", "stG", "scP", "SFP", "SHG",
            ] {
                assert_near(value(&whole, key) / value(&half, key), 1.0, 1e-9);
            }
        }
    }
}

#[test]
fn alignment_goes_by_one_helix_and_proportion_by_both() {
    for method in ["mott", "shigley"] {
        let whole = pair(method, 8.0, HERRINGBONE);
        let narrow = pair(method, 8.0, "face_width: 28");
        let wide = pair(method, 8.0, "face_width: 56");
        assert_near(value(&whole, "Cma"), value(&narrow, "Cma"), 1e-12);
        assert_near(value(&whole, "Cpf"), value(&wide, "Cpf"), 1e-12);
    }
}

/// εβ = 5 sin 30° / (π 2) = 0.398 for one helix, so Yβ = 1 − 0.398 × 30 / 120.
#[test]
fn a_plastic_earns_the_overlap_of_one_helix() {
    let text = pair("mott", 0.1, "face_width: 10, herringbone: true")
        .replace("hardness: 300", "material: acetal");
    assert_near(value(&text, "Ybeta"), 0.9005, 1e-4);
    assert_eq!(status(&text, "gap"), None);
}

#[test]
fn the_thrusts_cancel_and_the_teeth_still_bear_them() {
    let whole = pair("mott", 8.0, HERRINGBONE);
    let single = pair("mott", 8.0, "face_width: 56");
    assert_eq!(value(&whole, "Wa"), 0.0);
    let of_each = value(&whole, "Wt") / 2.0 * 30_f64.to_radians().tan();
    assert_near(value(&whole, "WaHelix"), of_each, 1e-9);
    assert_near(value(&whole, "Wn"), value(&single, "Wn"), 1e-9);
}

/// The pinion is 60.04 mm across, and the gear 180.13 mm. Their roots are 5 mm less.
#[test]
fn the_gap_adds_to_the_width_and_the_mass_and_counts_against_the_pinion() {
    let met = pair("mott", 8.0, HERRINGBONE);
    let apart = pair("mott", 8.0, &format!("{HERRINGBONE}, gap: 70"));
    assert_near(value(&apart, "width") * MM_PER_INCH, 126.0, 1e-9);
    let discs = |less: f64| (60.044_f64 - less).powi(2) + (180.133_f64 - less).powi(2);
    let gain = 70.0 * discs(5.0) / (56.0 * discs(0.0));
    assert_near(
        value(&apart, "mass") / value(&met, "mass"),
        1.0 + gain,
        1e-4,
    );
    assert_eq!(value(&apart, "SHP"), value(&met, "SHP"));
    assert_eq!(status(&met, "face_ratio"), Some(Status::Pass));
    assert_eq!(status(&apart, "face_ratio"), Some(Status::Warn));
    assert_eq!(status(&met, "gap"), Some(Status::Warn));
    assert_eq!(status(&apart, "gap"), None);
}

#[test]
fn a_suggestion_gives_each_helix_whole_axial_pitches_and_keeps_in_proportion() {
    for helix in [20.0_f64, 30.0, 45.0] {
        for gap in [0, 24] {
            let text =
                format!("{DUTY}geometry: {{helix_angle: {helix}, herringbone: true, gap: {gap}}}");
            assert!(answer(&text).passes(), "{text}");
            let axial_pitch = PI / value(&text, "Pd") / helix.to_radians().sin();
            let overlap = value(&text, "F") / 2.0 / axial_pitch;
            assert!(
                overlap >= 2.0 && overlap.fract() < 0.02,
                "{overlap} in {text}"
            );
            assert_eq!(status(&text, "face_ratio"), Some(Status::Pass), "{text}");
        }
    }
}

#[test]
fn a_train_has_no_thrust_to_direct_or_to_oppose() {
    let text = "units: si\nstages: 2\nduty: {power: 8 kW, input_speed: 1450, output_speed: '12:1'}\n\
                geometry: {helix_angle: 30, herringbone: true, gap: 10}";
    let answer = answer(text);
    let train = answer.train().unwrap();
    for load in train.shaft_loads(1) {
        assert!(
            load.contains("Wa 0 N") && !load.contains("driver"),
            "{load}"
        );
    }
    assert_eq!(status(text, "thrust"), None);
}

#[test]
fn a_ring_and_a_rack_take_them_too() {
    let teeth = "geometry: {helix_angle: 30, herringbone: true, gap: 10}";
    let ring = format!("{DUTY}gear: {{type: internal}}\n{teeth}");
    let rack =
        format!("units: si\nduty: {{tangential_load: 2 kN, output_speed: 0.5 m/s}}\n{teeth}");
    for text in [ring, rack] {
        assert!(answer(&text).passes(), "{text}");
        assert_eq!(value(&text, "Wa"), 0.0);
        assert_near(
            (value(&text, "width") - value(&text, "F")) * MM_PER_INCH,
            10.0,
            1e-9,
        );
    }
}

#[test]
fn they_need_a_helix_and_a_gap_needs_them() {
    let problem = Answer::of(&design(&format!("{DUTY}geometry: {{herringbone: true}}")))
        .err()
        .unwrap();
    assert!(problem.is_missing && problem.field == Field::Helix);
    for geometry in [
        "helix_angle: 0, herringbone: true",
        "helix_angle: 20, gap: 5",
    ] {
        let text = format!("{DUTY}geometry: {{{geometry}}}");
        assert_eq!(status(&text, "unused_input"), Some(Status::Warn), "{text}");
    }
}
