//! A set's report, and its rating on one screen.

use super::{FIVE_PLANETS, WINCH, random_sets};
use crate::export::brief::brief;
use crate::export::report::report;
use crate::export::table::width;
use crate::sizing::tests::answer;
use crate::worksheet::Answer;
use std::path::Path;

const THREE_SETS: &str = "units: si\nduty: {output_torque: 500 N m, input_speed: 3000, output_speed: 20}\nplanetary: true";

fn written(answer: &Answer, name: &str) -> String {
    report(answer, Path::new(name)).unwrap()
}

fn titles(markdown: &str) -> Vec<&str> {
    markdown
        .lines()
        .filter_map(|line| line.strip_prefix("# "))
        .collect()
}

#[test]
fn the_set_comes_first_with_its_own_duty_and_then_each_mesh() {
    let winch = answer(WINCH);
    let text = written(&winch, "a.md");
    assert_eq!(
        titles(&text),
        ["Helical planetary set", "Sun mesh", "Ring mesh"]
    );
    let (of_set, of_meshes) = text.split_once("# Sun mesh").unwrap();
    for piece in [
        "| Power or torque | 5 kW | chosen |",
        "| Held still | ring |",
        "| Planet × 5 | 31 |",
        // 1450 × 26 / (26 + 89).
        "| Carrier | output | 327.8 rpm |",
        "The planets go in equally spaced",
        "AGMA 6123",
    ] {
        assert!(of_set.contains(piece), "{piece}\n{of_set}");
    }
    // The sun turns at 1450 − 327.8 rpm as seen from the carrier, which nobody chose.
    assert!(
        of_meshes.contains("| Input speed | 1122.174 rpm | computed |"),
        "{of_meshes}"
    );
    assert!(!of_meshes.contains("Drawing note"));

    let page = written(&winch, "a.html");
    assert!(page.contains("The set: 26/31/89"));
    assert!(page.contains("P is the planet and G the ring"));
    let csv = written(&winch, "a.csv");
    assert!(
        csv.contains("\"Ring mesh: Gear data\",\"Teeth, ring\",,89,"),
        "{csv}"
    );
    assert!(
        csv.contains("\"The whole set\",\"Planets\",\"N\",5,"),
        "{csv}"
    );
}

#[test]
fn a_set_fails_in_its_report_though_both_its_meshes_are_sound() {
    let text = written(
        &answer(&FIVE_PLANETS.replace("planets: 5", "planets: 3")),
        "a.md",
    );
    let (of_set, _) = text.split_once("# Sun mesh").unwrap();
    assert!(
        of_set.contains("**FAIL.**") && of_set.contains("| fail | The set cannot be assembled")
    );
}

#[test]
fn a_cycle_is_listed_as_the_set_has_it() {
    let cycle = "cycle: [{power: 8 kW, time: 10 %}, {power: 3 kW, time: 90 %}]";
    let text = written(&answer(&WINCH.replace("power: 5 kW", cycle)), "a.md");
    let (of_set, _) = text.split_once("# Sun mesh").unwrap();
    assert!(of_set.contains("| 1 | 8 kW | 1450 rpm |"), "{of_set}");
}

#[test]
fn each_part_of_a_trains_report_has_its_own_charts() {
    let train = answer(
        "units: si\nduty: {power: 2, input_speed: 1450, output_speed: 100}\nstages: [{planetary: true}, {}]",
    );
    let expected = [
        "Gear train",
        "Stage 1",
        "Stage 1, sun mesh",
        "Stage 1, ring mesh",
        "Stage 2",
    ];
    assert_eq!(titles(&written(&train, "a.md")), expected);
    let page = written(&train, "a.html");
    let parts: Vec<&str> = page.split("<h1>").skip(1).collect();
    assert_eq!(parts.len(), expected.len());
    assert!(parts[0].contains("The train: ") && parts[1].contains("The set: "));
    let last_teeth = train.stages()[1].teeth_text();
    assert!(parts[4].contains(&format!("The pair: {last_teeth} teeth")));
}

#[test]
fn a_train_reports_the_stages_that_its_ratio_took() {
    let text = written(&answer(THREE_SETS), "a.md");
    assert!(text.contains("| Stages | 3 | suggested |"));
}

#[test]
fn one_screen_has_each_set_whole_with_its_three_gears() {
    for answer in [answer(WINCH), answer(THREE_SETS)]
        .into_iter()
        .chain(random_sets(7, 12))
    {
        let text = brief(&answer, |text| text.into());
        assert!(text.lines().count() < 24, "{text}");
        assert!(text.lines().all(|line| width(line) <= 80), "{text}");
        assert!(!text.contains("Leave out --brief"), "{text}");
        for stage in answer.stages() {
            let set = &stage.set().unwrap().set;
            assert!(
                text.contains(&format!("{} × {}", stage.teeth_text(), set.teeth.planets)),
                "{text}"
            );
        }
        for word in ["Kγ", " sun ", " planet ", " ring ", " fixed, "] {
            assert!(
                text.matches(word).count() >= answer.stages().len(),
                "{word}\n{text}"
            );
        }
    }
}
