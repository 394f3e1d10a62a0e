//! The thrusts on a shaft that a planetary set shares with another stage.

use super::{answer, status};
use crate::geometry::Status;

const PAIR: &str = "{geometry: {pinion_teeth: 20, gear_teeth: 60, HAND}}";

fn set(fixed: &str, input: &str) -> String {
    format!(
        "{{planetary: {{planets: 3, fixed: {fixed}, input: {input}}}, \
         geometry: {{sun_teeth: 18, planet_teeth: 27, ring_teeth: 72, HAND}}}}"
    )
}

fn train(first: &str, second: &str, second_hand: &str) -> String {
    format!(
        "units: si\nduty: {{torque: 20 N m, input_speed: 1000}}\n\
         geometry: {{helix_angle: 20, module: 2, face_width: 40}}\nstages:\n- {}\n- {}\n",
        first.replace("HAND", ""),
        second.replace("HAND", second_hand)
    )
}

fn on_middle_shaft(text: &str) -> Vec<String> {
    answer(text).train().unwrap().shaft_loads(1)
}

/// The right-hand pinion drives clockwise and is pushed away, so its gear is pushed towards the driver. What is on the same
/// shaft drives anticlockwise, and is pushed away if it is left-hand. Wa = 2 T sin ψ / (m z), with 60 N m on the shaft, is
/// 1140 N for a sun of 18 teeth and 285 N for a ring of 72.
#[test]
fn a_sun_or_a_ring_opposes_the_gear_that_drives_it() {
    for (fixed, input, thrust) in [("ring", "sun", "1140 N"), ("sun", "ring", "285 N")] {
        let loads = on_middle_shaft(&train(PAIR, &set(fixed, input), ""));
        assert!(loads[0].ends_with("342 N towards the driver, left-hand."));
        let expected = format!("Stage 2's {input}: Wa {thrust} away from the driver, left-hand.");
        assert_eq!(loads[1], expected);
    }
}

/// The first pinion or sun is right-hand. So is a ring if its sun is left-hand.
#[test]
fn the_suggested_hand_opposes_the_thrusts_and_the_other_warns() {
    let sun_to_ring = set("carrier", "sun");
    let cases = [
        (PAIR.into(), set("ring", "sun"), "right"),
        (PAIR.into(), set("sun", "ring"), "left"),
        (sun_to_ring.clone(), PAIR.into(), "right"),
        (set("ring", "carrier"), PAIR.into(), "left"),
        (sun_to_ring.clone(), set("ring", "sun"), "right"),
        (sun_to_ring, set("sun", "ring"), "left"),
    ];
    for (first, second, adding_hand) in cases {
        let adding = format!("hand: {adding_hand}");
        for (hand, expected) in [("", Status::Pass), (adding.as_str(), Status::Warn)] {
            let text = train(&first, &second, hand);
            assert_eq!(status(&text, "thrust"), Some(expected), "{text}");
            let loads = on_middle_shaft(&text);
            let oppose = loads[0].contains("away from") != loads[1].contains("away from");
            assert_eq!(oppose, expected == Status::Pass, "{loads:?}");
        }
    }
}

#[test]
fn a_carrier_has_no_thrust() {
    let text = train(&set("ring", "sun"), PAIR, "");
    assert_eq!(status(&text, "thrust"), None);
    assert_eq!(on_middle_shaft(&text)[0], "Stage 1's carrier.");
}
