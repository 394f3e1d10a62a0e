//! A whole job typed into one field.

use super::*;
use crate::design::Field;

#[test]
fn a_whole_job_is_shown_as_it_is_read_and_is_one_change() {
    let mut driver = Driver::blank();
    driver
        .press("Arm: 3 N m at 60 rpm at the output, 4:1, acetal")
        .sees("Input speed: 240 rpm")
        .sees("preview");
    assert!(!driver.design().has_load());
    driver
        .sees("Arm: 3 N m at 60 rpm at the output,")
        .press("<Enter>")
        .sees("PASS")
        .sees("> 1 Driver");
    assert_eq!(
        (driver.design().name(), driver.design().units()),
        ("Arm", crate::units::System::Si)
    );
    assert!(!driver.press("<^Z>").design().has_load());
}

#[test]
fn a_mixer_may_be_for_liquids_but_the_rougher_kind_comes_first() {
    Driver::blank()
        .press("3 hp from 1750 to 460 rpm for a mixer<Enter>")
        .sees("> Concrete mixer")
        .sees("Liquid agitator");
}

#[test]
fn a_machine_that_fits_several_rows_is_asked_for_and_is_unread_until_then() {
    let job = "2 hp from 900 to 300 rpm, an engine and a conveyor";
    let mut driver = Driver::blank();
    driver
        .press(job)
        .press("<Enter>")
        .sees("> Multicylinder engine");
    driver
        .press("<Enter>")
        .sees("Log conveyor")
        .press("<↓><Enter>");
    assert_eq!(driver.chosen(Field::Driven).unwrap(), "Heavy-duty conveyor");
    assert!(driver.design().not_read().is_empty());
    Driver::blank()
        .press(job)
        .press("<Tab>")
        .sees("PASS (2 not read)");
}

#[test]
fn a_question_has_its_likelier_answer_highlighted_and_may_be_left() {
    let job = "2 N m at 3000 rpm, 1:4";
    let mut driver = Driver::blank();
    driver
        .press(job)
        .sees("Enter asks about: 1:4")
        .press("<Enter>");
    driver
        .sees("What does `1:4` mean?")
        .sees("> The output turns 4 times more slowly");
    assert_eq!(
        driver.press("<Enter>").chosen(Field::OutputSpeed).unwrap(),
        "4:1"
    );
    assert_eq!(
        Driver::blank()
            .press(job)
            .press("<Enter><↓><Enter>")
            .chosen(Field::OutputSpeed)
            .unwrap(),
        "1:4"
    );
    assert_eq!(
        Driver::blank()
            .press(job)
            .press("<Enter><↓><↓><Enter>")
            .design()
            .not_read(),
        ["1:4"]
    );
    Driver::blank().press(job).press("<Enter><Esc>").sees(job);
}

#[test]
fn what_was_not_read_is_saved_and_stands_beside_the_verdict_until_it_is_dismissed() {
    let mut driver = Driver::blank();
    driver
        .press("1 hp 1750 rpm 4:1, TPU gears")
        .sees("Not read: TPU")
        .press("<Enter>")
        .sees("PASS (1 not read)");
    let (loaded, _) = driver.store().list()[0].load().unwrap();
    assert_eq!(loaded.design.not_read(), ["TPU"]);
    driver.press(":not read<Enter><^D>");
    assert!(!driver.screen().contains("not read"));
}

#[test]
fn leaving_the_field_or_the_wizard_keeps_the_text() {
    for leaving in ["<Tab>", "<PgDn>"] {
        let mut driver = Driver::blank();
        driver.press("gears for my kiln").press(leaving);
        assert_eq!(driver.design().not_read(), ["gears for my kiln"]);
    }
    let mut driver = Driver::blank();
    driver.press("3 hp from 1750 to 46<^C>");
    let (loaded, _) = driver.store().list()[0].load().unwrap();
    assert_eq!(loaded.design.not_read(), ["3 hp from 1750 to 46"]);
}

#[test]
fn the_output_speed_and_the_ratio_give_the_input_speed_and_teeth_come_in_pairs() {
    let mut driver = Driver::blank();
    driver
        .press("3 N m at the output<Enter>60 rpm at the output<Enter>")
        .sees("> 6 Input speed")
        .press("4:1<Enter>");
    assert_eq!(
        [Field::InputSpeed, Field::OutputSpeed].map(|field| driver.chosen(field).unwrap()),
        ["240 rpm", "4:1"]
    );
    driver
        .press(":pinion teeth<Enter>20/80<Enter>")
        .sees("20/80 teeth")
        .sees("> 13 Face width");
}

#[test]
fn a_pinion_that_grows_around_its_shaft_gets_a_face_in_proportion() {
    let mut driver = Driver::blank();
    driver
        .press("7.5 kW from 1440 to 360 rpm, a 38 mm shaft<Enter><Enter>")
        .sees("26/104 teeth  m 2.5")
        .sees("F 32.5 mm");
}

#[test]
fn the_first_words_of_a_job_are_no_mistake() {
    let mut driver = Driver::blank();
    driver
        .press("A robot")
        .sees("Waiting for a figure")
        .press("<Enter>")
        .sees("is not a number");
}

#[test]
fn printed_offers_the_printed_plastics_for_a_pair_and_for_a_set() {
    use crate::design::MemberField::Material;
    use crate::geometry::{Member, planetary::SetMember};
    for (start, field) in [
        ("printed", Field::Material(Member::Pinion)),
        ("printed planetary", Field::OfSet(SetMember::Sun, Material)),
        (
            "printed planets, planetary",
            Field::OfSet(SetMember::Planet, Material),
        ),
    ] {
        let mut driver = Driver::blank();
        driver.press(&format!(
            "{start} 5:1 for a nema 17 stepper, 0.3 Nm at 300 rpm<Enter>"
        ));
        driver.sees("Printed PLA").press("<Enter>");
        assert!(
            driver.chosen(field).unwrap().starts_with("Printed"),
            "{start}"
        );
        assert_eq!(driver.design().not_read(), ["nema 17 stepper"]);
    }
}
