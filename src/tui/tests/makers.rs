//! What makers put on a gear: the bores for their motors, and herringbone teeth.

use super::*;
use crate::design::Field;
use crate::geometry::Member::Pinion;

#[test]
fn a_motor_shaft_is_picked_and_then_edited() {
    let mut driver = Driver::blank();
    driver
        .press(ACETAL)
        .press(":pinion bore<Enter><→>")
        .sees("28BYJ-48");
    driver.press("nema 17<Enter>");
    assert_eq!(driver.chosen(Field::Bore(Pinion)).unwrap(), "5 mm");
    assert_eq!(driver.chosen(Field::BoreFlat(Pinion)).unwrap(), "4.5 mm");

    driver.press(":pinion bore<Enter>5.2 mm<Enter>");
    assert_eq!(driver.chosen(Field::Bore(Pinion)).unwrap(), "5.2 mm");
    assert_eq!(driver.chosen(Field::BoreFlat(Pinion)).unwrap(), "4.5 mm");

    driver.press(":pinion bore<Enter>hex<Enter>");
    assert_eq!(driver.chosen(Field::BoreHex(Pinion)).unwrap(), "0.375 in");
    assert_eq!(driver.chosen(Field::Bore(Pinion)), None);
    assert_eq!(driver.chosen(Field::BoreFlat(Pinion)), None);
}

#[test]
fn a_typed_bore_is_round_though_a_motor_has_that_size() {
    let mut driver = Driver::blank();
    driver.press(ACETAL).press(":pinion bore<Enter>5 mm<Enter>");
    assert_eq!(driver.chosen(Field::Bore(Pinion)).unwrap(), "5 mm");
    assert_eq!(driver.chosen(Field::BoreFlat(Pinion)), None);
}

#[test]
fn herringbone_teeth_come_from_the_menu_and_go_with_the_helix() {
    let mut driver = Driver::example("conveyor");
    assert!(!driver.design().uses(Field::Herringbone) && !driver.design().uses(Field::Gap));
    driver.press(":herringbone<Enter>").sees("herringbone");
    assert_eq!(driver.design().number(Field::Helix), Some(30.0));

    driver
        .press(":gap<Enter><→>")
        .sees("hob")
        .press("hob<Enter>");
    assert!(driver.design().number(Field::Gap) > Some(0.0));

    driver.press(":make it spur<Enter>");
    for field in [Field::Helix, Field::Herringbone, Field::Gap] {
        assert_eq!(driver.chosen(field), None);
    }
}

#[test]
fn a_bores_field_takes_the_forms_of_the_export_dialog() {
    use crate::design::MemberField::{BoreFlat, BoreHex};
    use crate::geometry::planetary::SetMember::Sun;
    let mut driver = Driver::blank();
    driver.press(SET).press(":sun bore<Enter>5 mm D<Enter>");
    assert_eq!(
        driver.chosen(Field::OfSet(Sun, BoreFlat)).unwrap(),
        "4.5 mm"
    );
    driver.press(":sun bore<Enter>6 mm hex<Enter>");
    assert_eq!(driver.chosen(Field::OfSet(Sun, BoreHex)).unwrap(), "6 mm");
    assert_eq!(driver.chosen(Field::OfSet(Sun, BoreFlat)), None);

    let mut driver = Driver::blank();
    driver
        .press(ACETAL)
        .press(":pinion bore<Enter>6 mm, 5.5 flat<Enter>");
    assert_eq!(driver.chosen(Field::BoreFlat(Pinion)).unwrap(), "5.5 mm");
}
