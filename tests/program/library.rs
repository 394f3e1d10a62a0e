//! The library, used as another crate would, and held to what the commands print.

use crate::{DUTY, Sandbox, value};
use gearwright::{Design, Error, Rating};

const REDUCER: &str = include_str!("../../data/examples/reducer.yaml");
const PAIR: &str = "units: si\nduty: {power: 3, input_speed: 1450}\ngeometry: {module: 2, pinion_teeth: 20, gear_teeth: 60}\n";

#[test]
fn its_types_cross_threads() {
    fn crosses<T: Send + Sync + 'static>() {}
    crosses::<(Design, Rating, Error)>();
    let rating = Design::from_yaml(PAIR).unwrap().rate().unwrap();
    let centers = std::thread::spawn(move || rating.value("C"));
    assert_eq!(centers.join().unwrap(), Some(2.0 * (20.0 + 60.0) / 2.0));
}

#[test]
fn a_rating_is_what_the_command_prints() {
    let failing = format!("{PAIR}pinion: {{material: 1020 annealed}}\n");
    for text in [PAIR, DUTY, REDUCER, &failing] {
        let rating = Design::from_yaml(text).unwrap().rate().unwrap();
        let run = Sandbox::new().run("rate - --format json", text);
        assert_eq!(rating.to_json(), run.out);
        assert_eq!(rating.passes(), run.status == 0);
        let printed = run.json();
        for key in printed["values"].as_object().unwrap().keys() {
            assert_eq!(rating.value(key), Some(value(&printed, key)), "{key}");
        }
        if let Some(stage) = printed["stages"].get(1) {
            assert_eq!(rating.value("stages.2.SHP"), Some(value(stage, "SHP")));
        }
        assert_eq!(rating.value("no such result"), None);
    }
}

#[test]
fn a_key_that_is_set_is_as_if_the_file_had_it() {
    let cycle = "[{power: 5, time: 100}, {power: 2, time: 900}]";
    for (key, written, file) in [
        (
            "duty.power",
            "5 kW",
            PAIR.replace("power: 3", "power: 5 kW"),
        ),
        ("duty.torque", "20", PAIR.replace("power: 3", "torque: 20")),
        (
            "duty.cycle",
            cycle,
            PAIR.replace("power: 3", &format!("power: 3, cycle: {cycle}")),
        ),
        ("geometry.module", "", PAIR.replace("module: 2, ", "")),
        (
            "stages.1.geometry.module",
            "3",
            PAIR.replace("module: 2", "module: 3"),
        ),
        ("overrides.J", "0.3", format!("{PAIR}overrides: {{J: 0.3}}")),
    ] {
        let mut design = Design::from_yaml(PAIR).unwrap();
        design.set(key, written).unwrap();
        assert_eq!(design, Design::from_yaml(&file).unwrap(), "{key}");
        assert_eq!(
            Design::from_yaml(&design.to_yaml()).unwrap().to_yaml(),
            design.to_yaml()
        );
    }
}

#[test]
fn a_stage_is_set_alone() {
    let mut design =
        Design::from_yaml("duty: {power: 3, input_speed: 1750, output_speed: 150}").unwrap();
    design.set("stages", "2").unwrap();
    design.set("stages.2.geometry.face_width", "1.9").unwrap();
    let rating = design.rate().unwrap();
    assert_eq!(rating.value("stages.2.F"), Some(1.9));
    assert_ne!(rating.value("stages.1.F"), Some(1.9));
}

#[test]
fn an_error_names_its_field_and_changes_nothing() {
    let mut design = Design::from_yaml(PAIR).unwrap();
    for (key, written) in [
        ("duty.power", "-1"),
        ("duty.powr", "1"),
        ("duty", "1"),
        ("", ""),
        ("format", "1"),
        ("overrides.Kq", "1"),
        ("duty.cycle", "[{power: 5, time: soon}]"),
        ("duty.cycle.1.power", "5"),
        ("stages.2.geometry.module", "2"),
    ] {
        let error = design.set(key, written).unwrap_err();
        assert_eq!(error.field(), Some(key));
        assert!(error.to_string().starts_with(key), "{error}");
    }
    assert_eq!(design, Design::from_yaml(PAIR).unwrap());

    let unread = Design::from_yaml("duty: {power: lots}").unwrap_err();
    assert_eq!(unread.field(), Some("duty.power"));
    design.set("duty.input_speed", "").unwrap();
    assert_eq!(design.rate().unwrap_err().field(), Some("duty.input_speed"));
}

#[test]
fn the_practical_search_finds_what_the_command_does() {
    let train = "stages: 2\nduty: {power: 3, input_speed: 1750, output_speed: 150}";
    for text in [DUTY, train] {
        let found = Design::from_yaml(text).unwrap().search_practical().unwrap();
        let printed = Sandbox::new()
            .run("search - --practical --format json", text)
            .json();
        let printed = printed["designs"].as_array().unwrap();
        assert!(!found.is_empty());
        assert_eq!(found.len(), printed.len());
        for (design, entry) in found.iter().zip(printed) {
            let rating = design.rate().unwrap();
            assert!(rating.passes());
            assert_eq!(rating.value("mass"), Some(value(entry, "mass")));
        }
    }
}
