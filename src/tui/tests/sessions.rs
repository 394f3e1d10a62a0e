//! Saving, exporting and the home screen.

use super::*;
use crate::geometry::{Member, Pitch};
use crate::sizing::saved;
use std::fs;

#[test]
fn the_home_screen_resumes_duplicates_renames_and_deletes() {
    let mut driver = Driver::example("saw");
    driver
        .press(":life<Enter>:home<Enter>")
        .sees("25 hp")
        .sees("FAIL")
        .sees("just now");
    driver
        .press(":copy<Enter>")
        .sees("Sessions: 2")
        .press("<^R>Bench saw<Enter><^D>n")
        .sees("Sessions: 2")
        .press("<^D>y")
        .sees("Sessions: 1");
    driver
        .press("<^Z><Enter>")
        .sees("Bench saw")
        .sees("> 28 Design life");
    assert_eq!(driver.design().name(), "Bench saw");
}

#[test]
fn rename_is_found_in_the_wizard_too() {
    let mut driver = Driver::example("saw");
    driver.press(":rename<Enter>Bench saw<Enter>");
    assert_eq!(driver.store().list()[0].name, "Bench saw");
}

#[test]
fn a_file_with_comments_is_worked_on_as_a_copy() {
    let mut driver = Driver::example("saw");
    let (path, text) = (
        driver.home.path().join("sessions/mine.yaml"),
        "# my duty\nduty: {power: 3, input_speed: 900, output_speed: 300}\n",
    );
    fs::write(&path, text).unwrap();
    let opening =
        Opening::session(&Ok(driver.store()), &driver.store().find("mine").unwrap()).unwrap();
    driver.app.open(opening);
    driver.press("4<Enter>").sees("Working on a copy");
    assert_eq!(fs::read_to_string(path).unwrap(), text);
    assert!(
        fs::read_to_string(driver.home.path().join("sessions/mine 2.yaml"))
            .unwrap()
            .contains("4 hp")
    );
}

#[test]
fn an_export_asks_before_overwriting_and_shows_where_it_went() {
    let mut driver = Driver::example("saw");
    let path = driver.home.path().join("saw.dxf");
    fs::write(&path, "old").unwrap();
    driver
        .press(":pinion bore<Enter>9 in<Enter>")
        .sees("root")
        .press("<Esc>1<Enter>:draw<Enter>pinion<Enter>");
    driver
        .press(&format!("{}<Enter>", path.display()))
        .sees("Overwrite")
        .press("n");
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    driver
        .press("<Enter>y")
        .sees(&path.to_string_lossy())
        .sees("scp ");
    assert!(fs::read_to_string(&path).unwrap().ends_with("EOF\n"));
    driver.sees("Pitting pinion");
    driver
        .press(&format!(
            ":report<Enter>{}/no/r.md<Enter>",
            driver.home.path().display()
        ))
        .sees("Cannot write");
}

#[test]
fn with_no_home_the_wizard_says_not_saved_and_offers_another_place() {
    let mut driver = Driver::open(|_| Opening::blank(&Err(crate::store::StoreError::NoHome)));
    driver
        .press(CHIPPER)
        .sees("● not saved")
        .sees("no home directory")
        .press("<^C>")
        .sees("another place")
        .press("<Esc>");
    assert!(!driver.app.is_done);
    let path = driver.home.path().join("rescued.yaml");
    assert!(
        driver
            .press(&format!("<^C>{}<Enter>", path.display()))
            .app
            .is_done
    );
    assert_eq!(
        saved::read(&fs::read(path).unwrap()).unwrap().design,
        *driver.design()
    );
}

#[test]
fn new_designs_start_in_the_remembered_units_and_method() {
    let mut driver = Driver::blank();
    driver
        .press(":si<Enter>:shigley<Enter>:default<Enter>:home<Enter>:new<Enter>")
        .sees("Shigley · SI");
}

#[test]
fn a_pinned_design_is_saved_and_either_can_be_gone_back_to() {
    let mut driver = Driver::example("conveyor");
    let first = driver.design().clone();
    let second = driver
        .press("=")
        .sees("`Conveyor pin`")
        .press("11<Enter><Esc>")
        .design()
        .clone();
    driver
        .press("=")
        .sees("≠ Power, kW")
        .sees("  Teeth")
        .press("<←><Enter>");
    assert_eq!(*driver.design(), first);
    assert_eq!(*driver.press("=<→><Enter>").design(), second);
    assert_eq!(driver.store().list().len(), 3);
}

#[test]
fn the_home_screen_sets_marked_designs_side_by_side() {
    let mut driver = Driver::example("saw");
    driver
        .press(":home<Enter>")
        .sees("0.88×")
        .press("=")
        .sees("First mark");
    driver
        .press(" <↓> <↓> <↓> <↓> ")
        .sees("as many as fit")
        .press("=")
        .sees("≠ Verdict")
        .sees("Side by side");
}

#[test]
fn a_measured_gear_opens_as_a_design_and_overwrites_none() {
    let mut driver = Driver::blank();
    driver
        .press(":identify<Enter>20<Enter>")
        .sees("Give the teeth and the outside");
    driver
        .press(", 44 mm, 3=15.28, 4=21.18<Enter>")
        .sees("m 2, 20°")
        .press("<Enter>")
        .sees("SIZES ONLY");
    assert_eq!(driver.design().pitch(), Some(Pitch::Module(2.0)));
    driver
        .press("<Esc>:identify<Enter>")
        .sees("would overwrite");
    driver
        .press(":home<Enter>:identify<Enter>30, 4 in<Enter>")
        .sees("To settle it")
        .press("<Enter>")
        .sees("Measured gear");
    assert_eq!(
        (driver.design().pitch(), driver.store().list().len()),
        (Some(Pitch::Diametral(8.0)), 2)
    );
}

/// Module 1.5, with 60 teeth and no shift.
const LARGE_GEAR: &str = "60, 93 mm, 7=30.04 mm, 8=34.47 mm";

fn teeth_of(driver: &Driver) -> [Option<f64>; 2] {
    Member::BOTH.map(|member| driver.design().number(Field::Teeth(member)))
}

#[test]
fn a_measured_gear_opens_beside_the_mate_that_was_measured_with_it() {
    for (mate, centers, teeth) in [(20, 60.0, [20.0, 60.0]), (80, 105.0, [60.0, 80.0])] {
        let mut driver = Driver::blank();
        driver.press(&format!(
            ":identify<Enter>{LARGE_GEAR}, mate {mate}, centres {centers} mm<Enter><Enter>"
        ));
        driver.sees("SIZES ONLY");
        assert_eq!(teeth_of(&driver), teeth.map(Some));
        let inches = driver.design().number(Field::Centers).unwrap();
        assert!((25.4 * inches - centers).abs() < 1e-9);
    }
}

#[test]
fn a_lone_gear_keeps_its_teeth_and_its_bore_when_it_gets_a_smaller_mate() {
    for counts in ["20/60 teeth", "mate 20 teeth"] {
        let mut driver = Driver::blank();
        driver
            .press(&format!(":identify<Enter>{LARGE_GEAR}<Enter><Enter>"))
            .press("<Esc>:bore<Enter>20 mm<Enter>");
        let bore = driver.chosen(Field::Bore(Member::Pinion));
        assert!(bore.is_some());

        driver.press(&format!(
            "<Esc>:power<Enter>0.75 kW at 1400 rpm, {counts}<Enter>"
        ));
        assert_eq!(teeth_of(&driver), [Some(20.0), Some(60.0)]);
        assert_eq!(driver.chosen(Field::Bore(Member::Gear)), bore);
        assert_eq!(driver.chosen(Field::Bore(Member::Pinion)), None);
        assert!(!driver.screen().contains("ot read"));
    }
}

#[test]
fn tab_reaches_the_solids_and_one_is_written() {
    let mut driver = Driver::example("saw");
    driver
        .press(":draw<Enter>pinion<Enter><Tab><Tab>")
        .sees("pinion.stl")
        .press("<Esc>:draw<Enter>pinion<Enter>")
        .sees("pinion.dxf")
        .press("<Esc>:stl<Enter>pinion<Enter>")
        .sees("pinion.stl");
    let path = driver.home.path().join("saw.3mf");
    driver
        .press(&format!("{}<Enter>", path.display()))
        .sees("bore")
        .press("<Enter>");
    assert!(fs::read(&path).unwrap().starts_with(b"PK"));
}

#[test]
fn a_reading_is_added_to_those_already_typed() {
    let mut driver = Driver::blank();
    driver
        .press(":identify<Enter>16, 100.27 mm<Enter>")
        .sees("cannot tell")
        .sees("untested");
    driver.press("<Esc>").sees("16, 100.27 mm");
    driver
        .press(", 2=24.307, 3=39.068, mate 40<Enter>")
        .sees("Give both");
    driver.press(", centres 154.473<Enter>").sees("25.00°");
    driver
        .press("<Esc><Esc>:identify<Enter>")
        .sees("mate 40, centres 154.473");
    driver.press("<Enter><Enter>").sees("SIZES ONLY");
    assert_eq!(driver.design().number(Field::Helix), Some(25.0));
    let shifts = Member::BOTH.map(|member| driver.design().number(Field::Shift(member)));
    assert_eq!(shifts, [Some(0.2), Some(-0.2)]);
}
