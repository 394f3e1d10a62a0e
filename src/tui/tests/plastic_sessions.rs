//! Sessions in plastic that release 1.1 saved, when Mott's was the only method.

use super::*;
use crate::rating::Mode;
use crate::sizing::saved;
use crate::worksheet::{Answer, teeth_text};

const PAIR: &str = include_str!("../../../tests/fixtures/format-2-plastic.yaml");
const TRAIN: &str = include_str!("../../../tests/fixtures/format-2-plastic-train.yaml");
const TOLD: &str = "Plastics are now rated";

pub fn opening(session: &[u8]) -> Driver {
    let mut driver = Driver::blank();
    let folder = driver.home.path().join("sessions");
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("Design.yaml"), session).unwrap();
    let opening = Opening::latest(&Ok(driver.store())).unwrap();
    driver.app = App::new(Ok(driver.store()), Some(opening), THEME);
    driver.settle();
    driver
}

fn gears(answer: &Answer) -> Vec<String> {
    let stages = answer.meshes().iter().map(|sheet| sheet.gears());
    stages
        .map(|gears| format!("{} m {}", teeth_text(&gears), gears.pitch.module()))
        .collect()
}

fn answer(driver: &Driver) -> &Answer {
    driver
        .app
        .wizard()
        .unwrap()
        .accepted
        .answer
        .as_ref()
        .unwrap()
}

#[test]
fn they_open_with_the_same_gears_and_say_once_why_the_verdict_moved() {
    for (session, recorded) in [
        (PAIR, &["18/72 m 0.8"][..]),
        (TRAIN, &["18/90 m 1.25", "18/72 m 2.5"]),
    ] {
        let mut driver = opening(session.as_bytes());
        driver.sees(TOLD).sees("FAIL");
        assert_eq!(gears(answer(&driver)), recorded);

        let saved = std::fs::read(&driver.store().list()[0].path).unwrap();
        assert!(saved.starts_with(b"format: 2"));
        let mut again = opening(&saved);
        assert!(!again.screen().contains(TOLD));
        assert_eq!(gears(answer(&again)), recorded);

        again
            .press(":plastics' method<Enter>mott<Enter>")
            .sees("PASS");
        assert_eq!(gears(answer(&again)), recorded);
    }
}

#[test]
fn their_teeth_are_not_thinned_unasked() {
    let mut driver = opening(PAIR.as_bytes());
    driver.press(":lubricant<Enter>grease<Enter>");
    assert_eq!(driver.chosen(Field::Lubricant).unwrap(), "grease");
    assert_eq!(driver.chosen(Field::Backlash), None);
}

/// The figures are those that release 1.1 prints for this session.
#[test]
fn motts_method_in_the_file_gives_the_old_figures() {
    let design = saved::read(format!("plastic_method: mott\n{TRAIN}").as_bytes())
        .unwrap()
        .design;
    let answer = Answer::of(&design).unwrap();
    for (sheet, expected) in answer.meshes().iter().zip([1.21, 1.93]) {
        let (_, factor) = sheet
            .rated()
            .unwrap()
            .rating
            .safety
            .weaker(Mode::Bending)
            .unwrap();
        assert!((factor - expected).abs() < 0.01, "{factor}");
    }
}
