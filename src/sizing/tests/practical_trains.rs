//! The trains that a practical search lists, and advice on a train.

use super::*;
use crate::sizing::train::Train;
use crate::worksheet::{Answer, listings};

/// Each as it comes out when its changes are made and it is rated anew.
#[track_caller]
fn practical_trains(text: &str) -> Vec<Train> {
    let design = design(text);
    let (_, found) = train::search::search(&design, true, &Progress::default()).unwrap();
    assert!(!found.is_empty(), "{text}");
    found
        .iter()
        .map(|best| Train::solve(&design.with(&best.changes)).unwrap())
        .collect()
}

/// 7.5 kW at 1450 rpm is 49.4 N m, and so about 950 N m at the output.
#[test]
fn a_practical_train_has_its_margin_at_whichever_end_its_loads_are_given() {
    for loads in [
        "output_torque: 950",
        "peak_output_torque: 2500",
        "power: 7.5, peak_output_torque: 4000",
        "output_torque: 950, peak_torque: 200",
        "power: 7.5, cycle: [{power: 100 %, time: 30 %}, {output_torque: 500, time: 70 %}]",
        "power: 7.5, cycle: [{power: 100 %, time: 30 %}, {output_torque: 1500, time: 70 %}]",
        "output_torque: 950, cycle: [{torque: 100 %, time: 30 %}, {torque: 60, time: 70 %}]",
        "output_torque: 950, cycle: [{power: 9, time: 30 %}, {power: 4, time: 70 %}]",
        "power: 7.5, peak_torque: 400 %, cycle: [{output_torque: 600, time: 100 %}]",
        "cycle: [{torque: 49, time: 50 %}, {output_torque: 975, input_speed: 700, time: 50 %}]",
    ] {
        let text = format!(
            "units: si\nstages: 2\nduty: {{input_speed: 1450, output_speed: '20:1', {loads}}}"
        );
        for train in practical_trains(&text) {
            let rated = train.rated().unwrap();
            assert!(train.passes(), "{loads}");
            assert!(
                rated.iter().all(|stage| stage.margin() >= 1.1 - 1e-9),
                "{loads}"
            );
            // A train that was sized for too great a load would have far more.
            assert!(
                rated
                    .iter()
                    .any(|stage| stage.margin() < 1.5 || stage.drive.load.duty.peak.is_some()),
                "{loads}"
            );
        }
    }
}

fn helical_reducer(ratio: f64) -> String {
    format!(
        "units: si\nstages: 2\ngeometry: {{helix_angle: 15}}
duty: {{power: 12.5, input_speed: 1450, output_speed: '{ratio}:1'}}"
    )
}

fn gear_teeth(train: &Train) -> Vec<u32> {
    train
        .stages
        .iter()
        .map(|stage| stage.governing().gears().teeth[1].count())
        .collect()
}

/// 173 is prime, so only a gear with a multiple of 173 teeth gives 17.3 exactly.
#[test]
fn a_costly_exact_ratio_is_kept_but_lighter_teeth_are_advised() {
    let design = design(&helical_reducer(17.3));
    let exact = Train::solve(&design).unwrap();
    assert!(gear_teeth(&exact).contains(&173));

    let advice = Answer::of(&design).unwrap().advice().unwrap();
    let lighter = Train::solve(&design.with(&advice.changes)).unwrap();
    assert!(lighter.passes() && (lighter.ratio() / 17.3 - 1.0).abs() < 0.001);
    assert!(lighter.mass().unwrap() < 0.6 * exact.mass().unwrap());
    assert!(lighter.lighter_near_ratio().is_none());
}

#[test]
fn a_practical_train_gives_up_only_a_costly_exact_ratio() {
    for train in practical_trains(&helical_reducer(17.3)) {
        assert!(train.passes() && (train.ratio() / 17.3 - 1.0).abs() < 0.001);
        assert!(!gear_teeth(&train).contains(&173));
    }
    for ratio in [12.0, 16.0, 20.0] {
        let text = helical_reducer(ratio);
        assert!(
            Train::solve(&design(&text))
                .unwrap()
                .lighter_near_ratio()
                .is_none()
        );
        for train in practical_trains(&text) {
            assert!((train.ratio() - ratio).abs() < 1e-9, "{ratio}");
        }
    }
}

fn modules(train: &Train) -> Vec<f64> {
    train
        .stages
        .iter()
        .map(|stage| stage.governing().gears().pitch.module())
        .collect()
}

/// A full rim is 1.2 whole depths of 2.25 modules, under a root that lies 1.25 modules inside the pitch circle.
#[test]
fn a_practical_train_has_full_rims_and_its_coarsest_pitch_on_the_slow_stage() {
    for (speeds, fast) in [
        ("input_speed: 1450, output_speed: 90", 0),
        ("input_speed: 90, output_speed: 1450", 1),
    ] {
        let mut stages = ["{}"; 2];
        stages[fast] = "{pinion: {bore: 28}}";
        let text = format!(
            "units: si\nduty: {{power: 1.5, {speeds}}}\nstages: [{}]",
            stages.join(", ")
        );
        for train in practical_trains(&text) {
            let modules = modules(&train);
            assert!(modules[fast] <= modules[1 - fast], "{text}");
            let teeth = f64::from(train.stages[fast].governing().gears().teeth[0].count());
            let rim = (teeth / 2.0 - 1.25) * modules[fast] - 14.0;
            assert!(rim >= 2.7 * modules[fast] - 1e-9, "{text}");
        }
    }
}

#[test]
fn what_the_user_chose_stands_in_a_practical_train() {
    let duty = "units: si\nduty: {power: 0.5, input_speed: 1450, output_speed: 90}";
    let fast = "{geometry: {module: 2, pinion_teeth: 18}, pinion: {bore: 24}}";
    for train in practical_trains(&format!("{duty}\nstages: [{fast}, {{}}]")) {
        assert_eq!(modules(&train)[0], 2.0);
    }
    // The bore needs a coarser pitch than the slow stage was given.
    let stages = "[{geometry: {pinion_teeth: 18}, pinion: {bore: 20}}, {geometry: {module: 1.5, pinion_teeth: 24}}]";
    for train in practical_trains(&format!("{duty}\nstages: {stages}")) {
        assert!(modules(&train)[0] >= 2.0);
    }
}

#[test]
fn the_train_in_hand_is_listed_last_with_its_pitches_and_faces() {
    let in_hand = design(
        "units: si
duty: {power: 4, input_speed: 1450, output_speed: 90}
stages: [{geometry: {module: 2, face_width: 25}}, {geometry: {module: 4, face_width: 50}}]",
    );
    let freeing = freeing(&in_hand);
    let freed = in_hand.with(&freeing);
    let (_, found) =
        listings::searched_trains(&freed, &freeing, None, true, &Progress::default()).unwrap();
    let count = found.rows.len();
    let rows = listings::with_train_in_hand(found, &in_hand).rows;
    assert!(count > 0 && rows.len() == count + 1);
    assert!(rows[count].changes.is_empty() && rows[count].caption.contains("in hand"));
    assert_eq!(rows[count].cells[1..3], ["m 2, m 4", "25, 50"]);
}
