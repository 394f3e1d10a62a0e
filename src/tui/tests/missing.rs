//! The dialog that comes between a shop sheet's name and its writing.

use super::Driver;
use crate::design::Field;
use crate::export::drawing::Subject;
use crate::geometry::Member;
use crate::tui::dialogs::{Export, MissingSizes, Prompt, Question};
use crate::worksheet::Answer;
use std::fs;
use std::path::PathBuf;

const JOB: &str = "3 hp<Enter>1750<Enter>460..465<Enter>";

/// Returns the path that it has named.
fn name_a_sheet(driver: &mut Driver) -> PathBuf {
    let path = driver.home.path().join("a.md");
    driver.press(&format!(":sheet<Enter>{}<Enter>", path.display()));
    path
}

fn answer_of(driver: &Driver) -> Answer {
    Answer::of(driver.design()).unwrap()
}

#[test]
fn one_key_takes_the_offers_and_writes_the_sheet() {
    let mut driver = Driver::blank();
    driver.press(JOB);
    let path = name_a_sheet(&mut driver);
    driver
        .sees("Pinion bore")
        .sees("Gear bore")
        .sees("Face width")
        .sees("Backlash");
    assert!(driver.clipped.is_empty() && !path.exists());
    driver.press("<Enter>").sees("scp ");
    let sheet = fs::read_to_string(path).unwrap();
    assert!(
        sheet.contains("The pinion has no bore") && !sheet.contains("(assumed)"),
        "{sheet}"
    );
    assert!(
        !sheet.contains("may bind") && !sheet.contains("advised"),
        "{sheet}"
    );
    assert!(driver.chosen(Field::Backlash).is_some());
    driver.press("<^Z>");
    assert_eq!(driver.chosen(Field::Backlash), None);
}

#[test]
fn esc_writes_nothing_and_changes_nothing() {
    let mut driver = Driver::blank();
    driver.press(JOB);
    let before = driver.design().clone();
    let path = name_a_sheet(&mut driver);
    driver.press("0.5<Esc>");
    assert!(!path.exists() && *driver.design() == before);
}

#[test]
fn typed_sizes_are_checked_and_an_emptied_one_stays_assumed() {
    let mut driver = Driver::blank();
    driver.press(JOB);
    let path = name_a_sheet(&mut driver);
    driver.press("wide<↓><Enter>").sees("Pinion bore:");
    driver.press("<^D>9 in<Enter>").sees("root");
    assert!(!path.exists());
    driver.press("<^D>0.4<↓>1 in keyed<↓><↓><^D><Enter>");
    assert_eq!(
        driver.chosen(Field::Keyway(Member::Gear)).as_deref(),
        Some("true")
    );
    assert_eq!(driver.chosen(Field::Backlash), None);
    let sheet = fs::read_to_string(path).unwrap();
    assert!(
        sheet.contains("1 in (H7") && sheet.contains("our usual thinning"),
        "{sheet}"
    );
}

#[test]
fn the_gears_stay_as_they_were_and_a_failure_takes_a_second_enter() {
    let mut driver = Driver::blank();
    driver.press(JOB);
    let pitch = answer_of(&driver).meshes()[0].gears().pitch;
    let path = name_a_sheet(&mut driver);
    driver.press("<↓><↓>0.1<Enter>").sees("the design fails");
    assert!(!path.exists());
    driver.press("<Enter>");
    assert!(fs::read_to_string(path).unwrap().contains("FAILS"));
    assert_eq!(answer_of(&driver).meshes()[0].gears().pitch, pitch);
}

#[test]
fn each_stage_takes_its_own_sizes() {
    let mut driver = Driver::example("reducer");
    let path = name_a_sheet(&mut driver);
    driver.sees("Stage 2: gear bore").press("0.75<Enter>");
    assert!(path.exists(), "{}", driver.screen());
    let has_bore = |stage| {
        driver
            .design()
            .stage(stage)
            .is_chosen(Field::Bore(Member::Pinion))
    };
    assert!(has_bore(0) && !has_bore(1));
}

#[test]
fn a_solid_asks_for_its_own_member_and_an_outline_for_nothing() {
    let rack =
        crate::sizing::tests::answer("geometry: {module: 2, pinion_teeth: 24}\ngear: {type: rack}");
    let labels = |subject: Subject, path: &str| {
        let prompt = Prompt::new(Question::Path(Export::Drawing(subject)), path);
        let rows = MissingSizes::before(&prompt, &rack, None).map(|sizes| sizes.rows);
        rows.unwrap_or_default()
            .into_iter()
            .map(|row| row.label)
            .collect::<Vec<String>>()
    };
    for path in ["a.stl", "a.3mf", "a.STEP", "a.stp"] {
        assert_eq!(
            labels(Subject::Pinion, path),
            ["Pinion bore", "Face width", "Backlash wanted"]
        );
    }
    assert!(labels(Subject::Gear, "a.stl").contains(&"Rack's stroke".into()));
    assert!(labels(Subject::Pair, "a.dxf").is_empty());
}

const ONE_GEAR: &str = "module 1, 20 teeth, 8 mm face<Enter>";

#[test]
fn a_bore_may_be_a_hex_or_have_flats_or_be_a_motors() {
    let d_bore = "5 mm (H7, +0.012/0), 4.5 mm over a flat";
    for (typed, on_sheet) in [
        ("8 mm hex", "hex, 8 mm across flats"),
        ("5 mm D", d_bore),
        ("5 mm, 4.5 flat", d_bore),
        ("NEMA 17", d_bore),
        ("nema 23", "5.85 mm over a flat"),
        ("5 mm, 3 two flats", "3 mm across two flats"),
    ] {
        let mut driver = Driver::blank();
        driver.press(ONE_GEAR);
        let path = name_a_sheet(&mut driver);
        driver.sees("NEMA 17");
        assert!(driver.clipped.is_empty());
        driver.press(&format!("{typed}<Enter>"));
        let sheet = fs::read_to_string(path).expect(typed).replace('\\', "");
        assert!(sheet.contains(on_sheet), "{typed}: {sheet}");
    }
}

#[test]
fn a_flat_that_is_not_known_is_not_guessed() {
    let mut driver = Driver::blank();
    driver.press(ONE_GEAR);
    let path = name_a_sheet(&mut driver);
    driver.press("7 mm D<Enter>").sees("no usual flat");
    driver
        .press("<^D>25 mm gearmotor<Enter>")
        .sees("only an estimate");
    driver.press("<^D>NEMA<Enter>");
    assert!(!path.exists());
}

#[test]
fn one_gear_is_asked_for_one_bore() {
    let mut driver = Driver::blank();
    driver.press(ONE_GEAR);
    assert!(driver.design().uses(Field::Bore(Member::Pinion)));
    assert!(!driver.design().uses(Field::Bore(Member::Gear)));
    let pair =
        crate::sizing::tests::design("geometry: {module: 1, pinion_teeth: 20, gear_teeth: 30}");
    assert!(pair.uses(Field::Bore(Member::Gear)));
}
