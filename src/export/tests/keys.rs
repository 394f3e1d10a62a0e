//! The manual's list of JSON keys, against the keys that designs really give.

use crate::export::json;
use crate::sizing::tests::{answer, random_answers};
use crate::worksheet::Answer;
use serde_json::Value;
use std::collections::BTreeSet;

/// For the keys that random designs seldom have.
const RARE: [&str; 12] = [
    "duty: {output_torque: 40 N m, input_speed: 900, output_speed: 180, peak_torque: 200 %}\nplanetary: true\ngeometry: {helix_angle: 15}",
    "duty: {power: 50 W, input_speed: 900, output_speed: 300}\ngeometry: {helix_angle: 15}\npinion: {material: acetal}\ngear: {hardness: 200}",
    "duty: {power: 50 W, input_speed: 900, output_speed: 300}\npinion: {hardness: 200}\ngear: {material: acetal}",
    "duty: {power: 3, input_speed: 900, output_speed: 300}\ngeometry: {helix_angle: 30, herringbone: true}",
    "units: si\ngeometry: {module: 1, pinion_teeth: 20, gear_teeth: 40}\npinion: {bore: 5, bore_two_flats: 3}\ngear: {bore_hex: 8}",
    "units: si\ngeometry: {module: 1, pinion_teeth: 20, gear_teeth: 40}\npinion: {bore: 5, bore_flat: 4.5}\ngear: {bore: 6, bore_flat: 5.5}",
    "duty: {power: 1, input_speed: 900}\ngeometry: {diametral_pitch: 8, pinion_teeth: 20, gear_teeth: 40, third_gear_teeth: 30}\n\
     gear: {idler: true, bore: 1, keyway: true, rim_thickness: 0.5}\npinion: {bore: 0.75, keyway: true}",
    "duty: {power: 0.1, input_speed: 900, output_speed: 300}\ngeometry: {thinning: 0.2}\npinion: {material: phenolic, rim_thickness: 0.08}\n\
     gear: {rim_thickness: 0.08}",
    "duty: {torque: 9 N m, input_speed: 900, output_speed: 300, peak_output_torque: 60 N m}\npinion: {material: 6061}",
    "method: shigley\nduty: {power: 9, input_speed: 900, output_speed: 300}\nbuild: {pinion_roughness: 30, grinding_allowance: 0.004}\n\
     pinion: {treatment: carburized, grade: 2}\ngear: {hardness: 300}",
    "geometry: {module: 2, pinion_teeth: 9, gear_teeth: 200, pressure_angle: 30}\npinion: {shift: 0.8}\ngear: {shift: -0.9}",
    "duty: {power: 3 hp, input_speed: 1750, output_speed: 460..465, driven: heavy}",
];

/// The keys in the first column of the manual's tables of a rating.
fn documented() -> Vec<&'static str> {
    let manual = include_str!("../../../docs/reference/commands.md");
    let (_, of_json) = manual.split_once("## JSON").unwrap();
    let (of_rating, _) = of_json.split_once("| Command | Gives |").unwrap();
    let mut keys = Vec::new();
    for line in of_rating.lines().filter(|line| line.starts_with("| `")) {
        let first_cell = line.split('|').nth(1).unwrap();
        let quoted = first_cell.split('`').skip(1).step_by(2);
        keys.extend(quoted.flat_map(str::split_whitespace));
    }
    keys
}

fn gather(rating: &Value, keys: &mut BTreeSet<String>) {
    for node in [rating, &rating["values"]] {
        keys.extend(node.as_object().unwrap().keys().cloned());
    }
    for stage in rating["stages"].as_array().into_iter().flatten() {
        gather(stage, keys);
    }
}

#[test]
fn every_documented_key_appears() {
    let mut keys = BTreeSet::new();
    let answers: Vec<Answer> = RARE
        .map(answer)
        .into_iter()
        .chain(random_answers(95, 120))
        .collect();
    for answer in &answers {
        gather(
            &serde_json::to_value(json::rating(answer)).unwrap(),
            &mut keys,
        );
    }
    let appears = |key: &str| {
        if let Some(stem) = key.strip_suffix('*') {
            return ["P", "G"]
                .iter()
                .all(|letter| keys.contains(&format!("{stem}{letter}")));
        }
        match key.strip_suffix('…') {
            Some(start) => keys.iter().any(|other| other.starts_with(start)),
            None => keys.contains(key),
        }
    };
    let documented = documented();
    assert!(documented.len() > 150);
    let missing: Vec<&str> = documented.into_iter().filter(|key| !appears(key)).collect();
    assert!(missing.is_empty(), "{missing:?}");
}
