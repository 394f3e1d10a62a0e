//! A rim is held to the same limits however it is given.

use super::{answer, status};
use crate::geometry::Status;
use crate::rating::Method;
use crate::units::Word;

const DUTY: &str = "duty: {power: 0.3 kW, input_speed: 1450}";

/// At module 2 a tooth is 4.5 mm deep, so the limits of 0.5 and 1.2 depths are 2.25 and 5.4 mm.
const RIMS: [(f64, Status); 5] = [
    (0.5, Status::Fail),
    (2.2, Status::Fail),
    (2.25, Status::Warn),
    (5.3, Status::Warn),
    (5.4, Status::Pass),
];

#[test]
fn a_given_rim_and_the_same_rim_over_a_bore_rate_alike() {
    let teeth = "geometry: {module: 2, pinion_teeth: 24, gear_teeth: 80, face_width: 30}";
    // In ISO's method a bore also takes mass away, which moves Kv.
    for method in &Method::WORDS[..4] {
        for (rim, expected) in RIMS {
            let with = |pinion: String| {
                format!("units: si\nmethod: {method}\n{DUTY}\n{teeth}\npinion: {{{pinion}}}")
            };
            // The root diameter is 48 − 2 × 2.5 = 43 mm.
            let bored = with(format!("bore: {}", 43.0 - 2.0 * rim));
            let given = with(format!("rim_thickness: {rim}"));
            assert_eq!(status(&bored, "bore_pinion"), Some(expected), "{bored}");
            assert_eq!(status(&given, "rim_pinion"), Some(expected), "{given}");
            assert_eq!(answer(&given).passes(), expected != Status::Fail);
            let safety = |text: &str| answer(text).meshes()[0].row_by_key("SFP").unwrap().value;
            // At 1.2 depths the equation of KB gives 1.0001, and the last bit decides whether it is used.
            assert!((safety(&bored) / safety(&given) - 1.0).abs() < 2e-4);
        }
    }
}

#[test]
fn thin_rings_racks_and_gears_fail_with_a_load_or_with_none() {
    for duty in [DUTY, ""] {
        for (rim, expected) in RIMS {
            let gears = [
                (", gear_teeth: 80", format!("rim_thickness: {rim}")),
                (
                    ", gear_teeth: 80",
                    format!("type: internal, rim_thickness: {rim}"),
                ),
                ("", format!("type: rack, pitch_height: {}", rim + 2.5)),
            ];
            for (teeth, gear) in gears {
                let text = format!(
                    "units: si\n{duty}\ngeometry: {{module: 2, pinion_teeth: 24{teeth}}}\ngear: {{{gear}}}"
                );
                assert_eq!(status(&text, "rim_gear"), Some(expected), "{text}");
            }
        }
    }
}

#[test]
fn a_suggested_pitch_is_fine_enough_for_the_given_rim() {
    let text =
        "duty: {power: 3 hp, input_speed: 1750, output_speed: 460}\ngear: {rim_thickness: 0.09 in}";
    // Pd 16 has teeth 0.14 in deep, and the next coarser pitch 0.19 in.
    assert!(answer(text).passes());
    assert!(answer(text).meshes()[0].gears().pitch.diametral() >= 16.0);
}
