//! Duty cycles.

use super::loads::{figure, sheet};
use super::*;
use crate::design::file;
use crate::rating::tests::assert_near;

const PAIR: &str =
    "geometry: {diametral_pitch: 10, pinion_teeth: 20, gear_teeth: 70, face_width: 1.2}
build: {quality: A10}
pinion: {hardness: 300}
";

#[test]
fn one_step_gives_exactly_the_rating_of_that_load() {
    for method in Method::WORDS {
        let steady = sheet(&format!(
            "method: {method}\n{PAIR}duty: {{power: 7.5, input_speed: 1200}}\nservice: {{life: 900}}"
        ));
        let cycle = sheet(&format!(
            "method: {method}\n{PAIR}duty: {{cycle: [{{power: 7.5, input_speed: 1200, time: 900 h}}]}}"
        ));
        assert_eq!(
            steady.rated().unwrap().rating,
            cycle.rated().unwrap().rating
        );
    }
}

/// Each step is rated as a steady load of its own, and their lives are summed by Miner's rule here.
#[test]
fn the_life_of_a_cycle_is_miners_sum_of_its_steps_own_lives() {
    let steps = [(7.0, 1200.0, 0.6), (6.0, 600.0, 0.01), (12.0, 2400.0, 0.39)];
    let rows: Vec<String> = steps
        .iter()
        .map(|(power, speed, time)| format!("{power}; {speed}; {} %", 100.0 * time))
        .collect();
    let text = format!("{PAIR}duty: {{cycle: '{}'}}", rows.join(" | "));
    let whole = sheet(&text);
    for key in ["lifeContactP", "lifeContactG", "lifeBendingP"] {
        let rate = |&(power, speed, time): &(f64, f64, f64)| {
            time / figure(
                &sheet(&format!(
                    "{PAIR}duty: {{power: {power}, input_speed: {speed}}}"
                )),
                key,
            )
        };
        assert_near(
            figure(&whole, key) * steps.iter().map(rate).sum::<f64>(),
            1.0,
            1e-9,
        );
    }
    assert_near(
        whole.shortest_life().unwrap().shares.iter().sum(),
        1.0,
        1e-12,
    );
    // The safety factor is the one at which the life is the design life.
    assert_near(
        figure(
            &sheet(&format!(
                "{text}\nservice: {{life: {}}}",
                figure(&whole, "life")
            )),
            "SHP",
        ),
        1.0,
        1e-9,
    );
}

#[test]
fn a_faulty_step_is_named_by_its_row() {
    for (steps, said) in [
        (
            "{power: 3, time: 60 %}, {power: 4, time: 30 %}",
            "row 2: the times come to 90 %",
        ),
        (
            "{power: 3, time: 60 %}, {power: 4, time: 70 %}, {power: 4, time: 1 %}",
            "row 2: the times come to 130 %",
        ),
        ("{power: 3, time: 60}, {time: 30}", "row 2: it has no load"),
        ("{power: 0 hp, time: 60}", "row 1: it has no load"),
        (
            "{power: 3, time: 60}, {power: 3, time: 30 %}",
            "row 2: give every time in hours",
        ),
        ("{power: 3, torque: 4, time: 60}", "row 1: it has two loads"),
        ("{power: 3, hours: 60}", "a step has power"),
        (
            "{power: 3, time: 60}, {output_torque: 3, time: 30}",
            "row 2: give its load at the input",
        ),
        (
            "{power: 3, time: 60}, {power: 50 %, time: 30}",
            "row 2 of the cycle is a share of",
        ),
    ] {
        let text = format!("{PAIR}duty: {{input_speed: 900, cycle: [{steps}]}}");
        let refusal = file::read(text.as_bytes())
            .map_err(String::from)
            .and_then(|loaded| solve(&loaded.design).map_err(|problem| problem.message));
        assert!(
            refusal
                .as_ref()
                .is_err_and(|message| message.contains(said)),
            "{said}: {:?}",
            refusal.err()
        );
    }
}

/// 20 teeth of Pd 10 have a radius of 1 in, so Wt in lbf is the torque in lbf in. 1 hp at 630.25 rpm is 100 lbf in.
#[test]
fn a_share_is_of_what_its_key_names_and_a_peaks_is_of_the_designs_load() {
    for load in [
        "power: 1",
        "torque: 100",
        "output_torque: 350",
        "tangential_load: 100",
    ] {
        let duty = |rest: &str| format!("{PAIR}duty: {{{load}, input_speed: 630.25, {rest}}}");
        for (key, force) in [
            ("torque", 200.0),
            ("tangential_load", 200.0),
            ("power", 50.0),
        ] {
            let text = duty(&format!(
                "cycle: [{{{key}: 200 %, input_speed: 2521, time: 10 h}}]"
            ));
            assert_near(figure(&sheet(&text), "Wt"), force, 1e-2);
            assert_eq!(design(&file::write(&design(&text))), design(&text));
        }
        for share in [60, 300] {
            let text = duty(&format!(
                "peak_torque: 600 %, cycle: [{{torque: {share} %, time: 10 h}}]"
            ));
            assert_near(figure(&sheet(&text), "Wpeak"), 600.0, 1e-2);
        }
    }
}
