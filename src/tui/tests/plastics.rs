//! What the wizard asks and shows when a member is plastic.

use super::*;
use crate::design::Topic;
use crate::geometry::Member;

/// The fields that Enter stops at, from here to the review.
fn stops(driver: &mut Driver) -> Vec<Field> {
    let mut fields = Vec::new();
    for _ in 0..60 {
        let wizard = driver.app.wizard().unwrap();
        if wizard.topic == Topic::Review {
            return fields;
        }
        fields.extend(wizard.field());
        driver.press("<Enter>");
    }
    panic!("Enter never reached the review");
}

#[test]
fn the_screens_of_a_plastic_have_snapshots() {
    let screens = [
        ("plastic_lubricant", ACETAL, ":lubricant<Enter>"),
        ("plastic_heat", ACETAL, ":lubricant<Enter><Esc>"),
        ("plastic_review", ACETAL, "<^V>"),
        ("plastic_last_step", ACETAL, ":step 40<Enter><Esc>"),
        (
            "plastic_wear",
            ACETAL,
            ":pinion material<Enter>1045<Enter>:gear material<Enter>acetal<Enter>",
        ),
        ("plastic_train", PRINTED_TRAIN, ":lubricant<Enter>"),
        (
            "plastic_refused",
            ACETAL,
            ":pinion material<Enter>polycarbonate<Enter>",
        ),
    ];
    for (name, job, script) in screens {
        let mut driver = showing("", &format!("{job}{script}"));
        let usual = driver.screen();
        assert_eq!(driver.clipped, [""; 0], "{name}");
        insta::assert_snapshot!(name, format!("{usual}\n\n{}", driver.screen_at(60, 18)));
    }
}

#[test]
fn enter_asks_what_a_plastic_needs_and_no_more() {
    let of_plastic = stops(&mut showing("", ACETAL));
    let of_steel = stops(&mut showing("", CHIPPER));
    for field in [Field::Lubricant, Field::Temperature] {
        assert!(
            of_plastic.contains(&field) && !of_steel.contains(&field),
            "{field:?}"
        );
    }
    for field in [Field::Quality, Field::Mounting, Field::Reliability] {
        assert!(
            !of_plastic.contains(&field) && of_steel.contains(&field),
            "{field:?}"
        );
    }
    assert!(of_plastic.contains(&Field::Life));
}

#[test]
fn a_plastic_from_the_picker_leads_on_to_the_lubricant() {
    let mut driver = showing("conveyor", ":gear material<Enter>nylon 66<Enter>");
    assert_eq!(stops(&mut driver), [Field::Lubricant, Field::Temperature]);
}

#[test]
fn only_the_plastic_stage_of_a_train_asks() {
    let mut driver = showing(
        "",
        "50 W<Enter>1500<Enter>75<Enter>:pinion material<Enter>acetal<Enter>",
    );
    driver.press(":driver<Enter>");
    let fields = stops(&mut driver);
    let count = |wanted: Field| fields.iter().filter(|&&field| field == wanted).count();
    assert_eq!(count(Field::Lubricant), 1);
    assert_eq!(count(Field::Mounting), 1);
    assert_eq!(count(Field::Material(Member::Pinion)), 2);
}

#[test]
fn the_strip_holds_every_page_at_eighty_columns() {
    let job = "50 W from 1500 to 75 rpm, 8620 pinion, acetal gear<Enter>:page heat<Enter>";
    let screen = showing("", job).screen();
    let strip = screen.lines().nth(1).unwrap();
    for page in ["Train", "Mount", "Heat", "Case", "Rev."] {
        assert!(strip.contains(page), "{strip}");
    }
}

#[test]
fn the_steps_that_a_plastic_lacks_say_so() {
    let mut driver = showing("", ACETAL);
    driver.press(":step 26<Enter>").sees("has no such figure");
    driver.press(":step 18<Enter>").sees("YFa");
    assert!(!driver.screen().contains("Lewis"));
}

#[test]
fn the_picker_takes_no_near_row() {
    for name in ["polycarbonate", "PET", "moulded ABS", "printed acetal"] {
        let mut driver = showing("", ACETAL);
        driver
            .press(&format!(":pinion material<Enter>{name}<Enter>"))
            .sees("no gear figures");
        assert_eq!(
            driver.chosen(Field::Material(Member::Pinion)).unwrap(),
            "Acetal"
        );
    }
}

#[test]
fn the_drawing_note_has_what_the_pass_rests_on() {
    let driver = showing(
        "",
        "5 W from 300 to 100 rpm, printed nylon, greased, air temperature 55 °C<Enter>",
    );
    let note = driver
        .app
        .wizard()
        .unwrap()
        .accepted
        .sheet()
        .unwrap()
        .drawing_note(Member::Gear)
        .join(" ");
    for words in [
        "powder-bed",
        "Print flat, with solid teeth",
        "Run greased",
        "55 °C maximum",
    ] {
        assert!(note.contains(words), "{note}");
    }
}

#[test]
fn no_gauge_claims_a_stall_until_a_peak_is_given() {
    for job in [ACETAL, "planetary PLA, 5 W from 1000 to 200 rpm<Enter>"] {
        let mut driver = Driver::blank();
        let screen = driver.press(job).sees("Static").screen();
        assert!(!screen.contains("Stall"), "{screen}");
        driver.press("<Esc>:peak<Enter>200%<Enter>").sees("│ Stall");
    }
}
