//! A planetary set's sheet.

use super::reading::Page;
use super::rebuilding::{assert_rebuilds, faults_of_page};
use super::{html, markdown};
use crate::export::tests::planetary::{FIVE_PLANETS, WINCH, random_sets};
use crate::sizing::tests::answer;

#[test]
fn one_page_has_each_gear_once_and_how_they_go_together() {
    let winch = answer(WINCH);
    let text = markdown(&winch);
    assert_eq!(Page::all_of(&text).len(), 1);
    for line in [
        "| Helical planetary set | Sun | Planet | Ring |",
        "| Quantity | 1 | 5 | 1 |",
        "| Teeth | 26 | 31 | 89 |",
        "| Hand | right | left | left |",
        "| Teeth of the mate | 31 | 26 and 89 | 31 |",
        "| Planets' spacing | 72°, all equal |",
        "| Backlash, sun mesh |",
        "| Backlash, ring mesh |",
        // The set's own duty, and not a mesh's share of it.
        "- Power or torque: 5 kW",
        "- Input speed: 1450 rpm",
        "- Held still: ring",
        "- A member floats: yes",
        // AGMA 6123's figure for five planets.
        "Kγ = 1.35",
    ] {
        assert_eq!(text.matches(line).count(), 1, "{line}\n{text}");
    }
    assert_eq!(html(&winch).matches("role=\"img\"").count(), 3);
}

#[test]
fn two_gears_that_agree_each_keep_their_own_cell() {
    let text = markdown(&answer(
        "units: si\nplanetary: {planets: 4}\ngeometry: {module: 2, sun_teeth: 24, planet_teeth: 24, ring_teeth: 72}",
    ));
    assert!(text.contains("| Teeth | 24 | 24 | 72 |"), "{text}");
}

#[test]
fn a_set_that_cannot_be_assembled_says_so() {
    let text = markdown(&answer(&FIVE_PLANETS.replace("planets: 5", "planets: 3")));
    assert!(
        text.contains("FAILS: The set cannot be assembled"),
        "{text}"
    );
}

#[test]
fn a_herringbone_sets_maker_is_told_to_split_the_ring() {
    let file = FIVE_PLANETS.replace("module: 1", "module: 1, helix_angle: 30, herringbone: true");
    assert!(markdown(&answer(&file)).contains("two halves"));
}

#[test]
fn a_train_has_a_page_for_each_stage_of_either_kind() {
    let train = answer(
        "units: si\nduty: {power: 2, input_speed: 1450, output_speed: 100}\nstages: [{}, {planetary: true}]",
    );
    let text = markdown(&train);
    assert!(text.contains("# Spur gear pair, stage 1 of 2"), "{text}");
    assert!(
        text.contains("# Spur planetary set, stage 2 of 2"),
        "{text}"
    );
    assert_eq!(assert_rebuilds([train].into_iter()), 2);
}

#[test]
fn a_set_rebuilt_from_its_sheet_rates_the_same() {
    assert!(assert_rebuilds(random_sets(31, 40)) >= 30);
}

#[test]
fn the_comparison_would_notice_any_of_a_sets_own_inputs_missing() {
    let duty = "units: si\nduty: {power: 5, input_speed: 1450}
geometry: {module: 2, sun_teeth: 18, planet_teeth: 27, ring_teeth: 72, face_width: 24}\n";
    for (keys, label) in [
        ("planetary: {planets: 3, floating: true}", "A member floats"),
        ("planetary: {planets: 3, fixed: carrier}", "Held still"),
        ("planetary: {planets: 3, input: carrier}", "Input:"),
        (
            "planetary: {planets: 3}\noverrides: {Kgamma: 1.6}",
            "Kγ override",
        ),
        (
            "planetary: {planets: 3}\noverrides: {ring_mesh: {Km: 1.9}}",
            "in the ring's mesh",
        ),
    ] {
        let answer = answer(&format!("{duty}{keys}"));
        let faults = |text: &str| faults_of_page(&answer.stages()[0], &Page::all_of(text)[0]);
        let text = markdown(&answer);
        assert_eq!(faults(&text), [""; 0], "{label}");
        let lines: Vec<&str> = text.lines().filter(|line| !line.contains(label)).collect();
        assert!(!faults(&lines.join("\n")).is_empty(), "{label}");
    }
}
