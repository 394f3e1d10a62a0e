//! The backlash that the wizard gives a design in plastic.

use super::*;
use crate::geometry::Member;
use crate::rating::rules::vdi;
use crate::units::MM_PER_INCH;

fn backlash_mm(driver: &Driver, stage: usize) -> Option<f64> {
    Some(driver.design().stage(stage).number(Field::Backlash)? * MM_PER_INCH)
}

#[track_caller]
fn assert_enough(driver: &Driver) {
    let answer = driver
        .app
        .wizard()
        .unwrap()
        .accepted
        .answer
        .as_ref()
        .unwrap();
    for (stage, sheet) in answer.meshes().iter().enumerate() {
        let rated = sheet.rated().unwrap();
        let needed = vdi::Meshing::new(&rated.drive, &rated.rating.shape.mesh)
            .needed_backlash_mm()
            .unwrap();
        let given = backlash_mm(driver, stage).unwrap();
        assert!(
            given >= needed && given < 1.3 * needed,
            "{given} for {needed}"
        );
    }
}

fn resumed(driver: &Driver) -> Driver {
    let text = std::fs::read(&driver.store().list()[0].path).unwrap();
    super::plastic_sessions::opening(&text)
}

#[test]
fn it_is_written_announced_and_kept_up() {
    let mut driver = showing("", ACETAL);
    driver.sees("Backlash set to");
    assert_enough(&driver);
    let first = backlash_mm(&driver, 0);

    driver.press(":power<Enter>900 W<Enter>");
    assert_enough(&driver);
    assert!(backlash_mm(&driver, 0) > first);

    driver.press("<^Z>");
    assert_eq!(backlash_mm(&driver, 0), first);
    let mut driver = resumed(&driver);
    driver.press(":power<Enter>5 W<Enter>");
    assert_enough(&driver);
    assert!(backlash_mm(&driver, 0) < first);
}

#[test]
fn each_stage_has_its_own_and_steel_has_none() {
    let mut driver = showing("", ACETAL);
    driver.press(":output speed<Enter>50<Enter>");
    assert!(driver.design().is_train());
    assert_enough(&driver);

    driver
        .press(":pinion material<Enter>4140<Enter>")
        .sees("taken off");
    assert_eq!(backlash_mm(&driver, 0), None);
    assert!(backlash_mm(&driver, 1).is_some());
}

#[test]
fn the_users_own_is_never_replaced() {
    let ours = showing("", ACETAL).chosen(Field::Backlash).unwrap();
    for own in [ours.as_str(), "0.05 mm"] {
        let mut driver = showing("", &format!("{ACETAL}:backlash wanted<Enter>{own}<Enter>"));
        driver.press(":power<Enter>900 W<Enter>");
        assert_eq!(driver.chosen(Field::Backlash).unwrap(), own);
    }
    for (name, field, own) in [
        ("tooth thinning", Field::Thinning, "0.03"),
        (
            "pinion tooth thickness",
            Field::Thickness(Member::Pinion),
            "3 mm",
        ),
    ] {
        let driver = showing(
            "",
            &format!("{ACETAL}:keep<Enter>:{name}<Enter>{own}<Enter>:power<Enter>50 W<Enter>"),
        );
        assert_eq!(driver.chosen(field).unwrap(), own);
        assert_eq!(driver.chosen(Field::Backlash), None);
    }
}

#[test]
fn one_that_is_edited_in_the_file_is_the_users() {
    let driver = showing("", ACETAL);
    let ours = driver.chosen(Field::Backlash).unwrap();
    let text = std::fs::read_to_string(&driver.store().list()[0].path).unwrap();
    let mut driver = super::plastic_sessions::opening(text.replace(&ours, "0.1 mm").as_bytes());
    driver.press(":power<Enter>900 W<Enter>");
    assert_eq!(driver.chosen(Field::Backlash).unwrap(), "0.1 mm");
}

#[test]
fn gears_that_are_kept_keep_their_thickness() {
    let mut driver = showing("", &format!("{ACETAL}:keep<Enter>"));
    let kept = backlash_mm(&driver, 0);
    driver.press(":power<Enter>300 W<Enter>");
    assert!(kept.is_some());
    assert_eq!(backlash_mm(&driver, 0), kept);
}

/// j = 0.25 + 2 tan 20° × 72 mm × 101e-6 × (40 − 20) = 0.356 mm.
#[test]
fn a_print_with_no_load_has_it_too() {
    let driver = showing("", "a 24/48 pair at module 2, PLA<Enter>");
    assert_eq!(driver.chosen(Field::Backlash).unwrap(), "0.36 mm");
}
