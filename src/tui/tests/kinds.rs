//! Peaks, cycles, racks, rings and trains.

use super::*;
use crate::design::Field;

#[test]
fn a_cycle_is_pasted_or_typed_and_a_faulty_one_is_not_dropped_unawares() {
    let mut driver = Driver::example("conveyor");
    driver.send(Event::Paste(
        "Torque (N m)\tSpeed\tHours\n40,5\t1450\t9000\n80\t700\t100\n".into(),
    ));
    driver
        .press("<Enter>")
        .sees("Damage")
        .press("<Enter>")
        .sees("2 steps");
    assert_eq!(
        driver.chosen(Field::Cycle).unwrap(),
        "40.5 N m; 1450 rpm; 9000 h | 80 N m; 700 rpm; 100 h"
    );
    driver
        .press(":duty cycle<Enter><Enter><^D>")
        .sees("100 %")
        .press("<↓>5 kW<Enter><Esc>")
        .sees("Row 2: it has no time");
    assert_eq!(
        driver.press("<Esc>").chosen(Field::Cycle).unwrap(),
        "80 N m; 700 rpm; 100 h"
    );
}

#[test]
fn a_stall_torque_alone_is_a_whole_design() {
    let mut driver = Driver::blank();
    driver
        .press("12 N m at stall<Enter>4:1<Enter>")
        .sees("PASS (peak only)")
        .sees("Rupture");
    assert_eq!(
        (
            driver.chosen(Field::Power),
            driver.chosen(Field::Peak).unwrap()
        ),
        (None, "12 N m".into())
    );
}

#[test]
fn a_bare_peak_is_on_the_shaft_of_the_running_torque() {
    for (running, peak, read) in [
        ("3 N m at the output", "12 N m", "12 N m at the output"),
        ("3 N m at the output", "12 N m at the input", "12 N m"),
        ("3 N m", "12 N m", "12 N m"),
    ] {
        let mut driver = Driver::blank();
        driver.press(&format!(
            "{running}<Enter>240<Enter>4:1<Enter>:peak<Enter>{peak}<Enter>"
        ));
        assert_eq!(driver.chosen(Field::Peak).unwrap(), read);
    }
}

#[test]
fn a_pair_can_be_put_in_line() {
    let mut driver = Driver::blank();
    driver
        .press("15 hp 1750 -> 300 rpm<Enter>:in line<Enter>")
        .sees("PASS");
    assert!(driver.design().stage_count() == 2 && driver.design().flag(Field::InLine));
}

#[test]
fn a_force_and_a_linear_speed_make_a_rack_and_other_kinds_are_in_the_menu() {
    Driver::blank()
        .press("2 kN<Enter>0.5 m/s<Enter>")
        .sees("PASS")
        .sees("on a rack")
        .sees("> 1 Driver");
    let mut driver = Driver::example("conveyor");
    driver.press(":ring<Enter>").sees("PASS").sees("18/72 ring");
    driver
        .press(":pinion teeth<Enter>18<Enter>72<Enter>")
        .sees("PASS");
    driver
        .press(":helical<Enter>")
        .sees("ψ 15°")
        .press(":worm<Enter>")
        .sees("Bevel and worm gears");
}

#[test]
fn a_high_ratio_becomes_a_train_and_one_pair_stays_a_choice() {
    let mut driver = Driver::blank();
    driver
        .press("20 hp<Enter>1750<Enter>85<Enter>")
        .sees("this has 2 stages")
        .sees("PASS");
    driver.press(":stages<Enter>1<Enter>").sees("18/371");
    assert_eq!(
        Driver::blank()
            .press("1 hp<Enter>1750<Enter>20<Enter>")
            .design()
            .stage_count(),
        3
    );
    Driver::blank()
        .press("1 hp<Enter>1750<Enter>250<Enter>")
        .sees("two stages may be smaller");
}

#[test]
fn a_stage_has_its_own_choices_and_undo_and_resume_come_back_to_it() {
    let mut driver = Driver::example("reducer");
    driver
        .press("<PgDn><PgDn>")
        .sees("Stage 1 of 2")
        .press(">:face<Enter>0.5<Enter>")
        .sees("Stage 2 of 2");
    let faces = |driver: &Driver| {
        [0, 1].map(|stage| driver.design().stage(stage).number(Field::Face).unwrap())
    };
    assert_eq!(faces(&driver), [1.5, 0.5]);
    driver
        .press(":face<Enter>>")
        .sees("Stage 1 of 2")
        .sees("FAIL")
        .sees("Stage 2 0.41");
    driver.press("<^Z>").sees("Stage 2 of 2").sees("PASS");
    let store = Ok(driver.store());
    let mut resumed = Driver::open(|_| Opening::latest(&store).unwrap());
    assert_eq!(
        faces(resumed.sees("Stage 2 of 2").sees("> 13 Face width")),
        [1.5, 2.0]
    );
}

#[test]
fn enter_leads_through_every_stage_to_the_review() {
    let mut driver = Driver::blank();
    driver.press("20 hp<Enter>1750<Enter>85<Enter>");
    let mut seen = std::collections::BTreeSet::new();
    for _ in 0..40 {
        seen.insert(driver.press("<Enter>").app.wizard().unwrap().accepted.stage);
    }
    assert_eq!(seen.len(), 3);
    driver
        .sees("[Review]")
        .press("<^T><Enter>")
        .sees("Applied")
        .sees("PASS");
}

#[test]
fn a_ring_or_a_rack_stands_alone_until_it_is_given_a_pinion() {
    let mut driver = Driver::blank();
    driver
        .press("ring, 60 teeth, m 2<Enter>")
        .sees("SIZES ONLY")
        .sees("60 teeth in a ring");
    assert!(!driver.screen().contains("not used"));
    driver.press(":draw<Enter>").sees("The ring alone");
    driver
        .press("<Esc>:pinion teeth<Enter>20<Enter>")
        .sees("20/60 ring");
    assert!(driver.design().shortens_tips());

    driver
        .press(":only a rack<Enter>500 mm<Enter>")
        .sees("79 teeth on a rack");
    for _ in 0..6 {
        driver.press(":chart<Enter>");
        driver.screen();
        driver.press("<Esc><PgDn>").sees("SIZES ONLY");
    }
}
