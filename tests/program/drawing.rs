//! What `draw` says of the part that it writes.

use super::{Run, Sandbox};

const PINION: &str = "units: si\ngeometry: {module: 2, pinion_teeth: 20}\n";

fn draw(design: &str, flags: &str) -> Run {
    let sandbox = Sandbox::new();
    sandbox.write("a.yaml", design);
    sandbox.run(&format!("draw a.yaml -o a.svg {flags}"), "")
}

#[test]
fn a_size_that_is_not_drawn_is_told_of() {
    let run = draw(
        &format!("{PINION}gear: {{type: rack, length: 500, stroke: 100}}"),
        "",
    );
    assert!(
        run.out.contains("Not used: the rack's length"),
        "{}",
        run.out
    );

    let flat = format!("{PINION}pinion: {{bore: 5, bore_flat: 4.5}}");
    assert!(draw(&flat, "--bore 8mm").out.contains("drawn round"));
    assert!(!draw(&flat, "--bore 5mm").out.contains("drawn round"));
}

#[test]
fn a_bore_that_no_gear_would_get_is_refused_by_its_flag() {
    let rack = format!("{PINION}gear: {{type: rack}}");
    let ring = "geometry: {module: 2, pinion_teeth: 20, gear_teeth: 60}\ngear: {type: ring}";
    for design in [&rack, ring, PINION] {
        let run = draw(design, "--gear-bore 5mm");
        assert!(
            run.status == 2 && run.err.contains("--gear-bore"),
            "{}",
            run.err
        );
    }
    let train = "stages: 2\nduty: {power: 3 hp, input_speed: 1750, output_speed: 100}";
    let run = draw(train, "--bore 5mm");
    assert!(
        run.status == 2 && run.err.contains("--bore works on one pair"),
        "{}",
        run.err
    );
    assert!(draw(train, "--bore 5mm --stage 1").out.contains("Wrote"));
}

#[test]
fn a_failure_comes_with_its_reason() {
    let run = draw(
        "geometry: {module: 2, pinion_teeth: 18, gear_teeth: 44}\ngear: {type: ring}",
        "",
    );
    assert!(
        run.out
            .contains("Fails: The ring's tips strike the pinion's"),
        "{}",
        run.out
    );
}

#[test]
fn allowances_that_cancel_are_still_stated() {
    let sandbox = Sandbox::new();
    sandbox.write("a.yaml", PINION);
    sandbox.run("draw a.yaml -o a.svg --kerf 0.2mm --inset 0.1mm", "");
    assert!(sandbox.read("a.svg").contains("kerf 0.2 mm, inset 0.1 mm"));
}

const SET: &str =
    "units: si\nplanetary: true\nduty: {power: 2, input_speed: 1450, output_speed: 290}\n";

#[test]
fn bores_from_flags_leave_a_suggested_set_as_it_was() {
    let sandbox = Sandbox::new();
    sandbox.write("a.yaml", SET);
    let drawn = |flags: &str| {
        let run = sandbox.run(&format!("draw a.yaml -o a.svg {flags}"), "");
        assert!(run.out.contains("Wrote"), "{}", run.err);
        sandbox.read("a.svg")
    };
    let teeth = |svg: &str| -> Vec<String> {
        let paths = svg.lines().filter(|line| line.starts_with("<path"));
        paths.map(String::from).collect()
    };
    let solid = drawn("");
    let bored = drawn("--bore 6mm --gear-bore 10mm");
    assert_eq!(teeth(&bored), teeth(&solid));
    assert_eq!(bored.matches("r=\"3\"").count(), 1);
    assert_eq!(
        bored.matches("r=\"5\"").count(),
        bored.matches("id=\"planet").count()
    );

    // The sun's bore is a planet's only when that is drawn alone.
    assert_eq!(drawn("--bore 6mm").matches("r=\"3\"").count(), 1);
    assert!(drawn("--member planet --bore 6mm").contains("r=\"3\""));
}

#[test]
fn a_bore_that_a_set_cannot_have_is_refused() {
    for (flags, cause) in [
        ("--member ring --bore 5mm", "has no bore"),
        ("--bore 500mm", "the sun's root diameter"),
        ("--gear-bore 500mm", "the planet's root diameter"),
        ("--member pinion --bore 5mm", "no member named pinion"),
    ] {
        let run = draw(SET, flags);
        assert!(run.status == 2 && run.err.contains(cause), "{}", run.err);
    }
}
