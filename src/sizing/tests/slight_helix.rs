//! A helix too slight for a usual pinion to span two axial pitches.

use super::*;
use crate::worksheet::Answer;

const PAIR: &str = "duty: {power: 15, input_speed: 1450, output_speed: '4:1'}";
const TRAIN: &str = "duty: {power: 15, input_speed: 1450, output_speed: 72}\nstages: 2";

/// The suggested stages, which must pass.
#[track_caller]
fn suggested(duty: &str, geometry: &str, helix: f64) -> Vec<Rated> {
    let text = format!("units: si\n{duty}\ngeometry: {{helix_angle: {helix}{geometry}}}");
    let answer = Answer::of(&design(&text)).unwrap();
    assert!(answer.passes(), "{text}");
    answer
        .meshes()
        .iter()
        .map(|stage| stage.rated().unwrap().clone())
        .collect()
}

/// At 10° two axial pitches are three times a spur gear's face, which is the most that the overlap may cost.
#[test]
fn the_mass_stays_in_proportion_from_1_to_30_degrees() {
    let bored = format!("{PAIR}\npinion: {{bore: 100}}");
    for (duty, geometry) in [
        (PAIR, ""),
        (PAIR, ", pinion_teeth: 60"),
        (&bored, ""),
        (TRAIN, ""),
        (TRAIN, ", pinion_teeth: 40"),
    ] {
        let mass = |stages: &[Rated]| stages.iter().map(|stage| stage.drive.mass()).sum::<f64>();
        let of_spur = mass(&suggested(duty, geometry, 0.0));
        for helix in [1.0, 3.0, 4.9, 5.0, 7.0, 9.9, 10.0, 12.0, 20.0, 30.0] {
            let stages = suggested(duty, geometry, helix);
            let most = if helix < 10.0 { 1.2 } else { 3.2 };
            assert!(
                mass(&stages) < most * of_spur,
                "{duty}{geometry} at {helix}°"
            );
            for stage in &stages {
                let pair = &stage.drive.pair;
                let modules = pair.face * pair.pitch.diametral();
                assert!(
                    helix >= 10.0 || modules < 16.001,
                    "{duty}{geometry} at {helix}°"
                );
            }
        }
    }
}

/// With 60 teeth there is room for two axial pitches, but they would be 72 modules.
#[test]
fn a_search_is_not_held_to_the_overlap_of_a_slight_helix() {
    let design = design(&format!(
        "units: si\n{PAIR}\ngeometry: {{helix_angle: 5, pinion_teeth: 60, module: 3}}"
    ));
    let found = super::super::search(&design, Goal::Mass, &Progress::default()).unwrap();
    assert!(found.designs[0].drive.pair.face * 25.4 <= 16.0 * 3.0);
}
