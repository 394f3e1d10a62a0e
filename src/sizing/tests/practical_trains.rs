//! The trains that a practical search lists, and advice on a train.

use super::*;
use crate::sizing::train::Train;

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
