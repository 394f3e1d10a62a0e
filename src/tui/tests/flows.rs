//! What the keys do to one pair: typing, tables, undo, remedies and search.

use super::*;
use crate::design::{Field, Topic};
use crate::geometry::{Member, Pitch};
use crate::rating::{Factor, Method};

#[test]
fn three_numbers_and_enter_give_a_passing_design_with_nothing_else_chosen() {
    let mut driver = Driver::blank();
    assert!(
        driver.store().is_empty(),
        "an untouched design leaves no file"
    );
    driver
        .press("3<Enter>1750<Enter>460..465<Enter>")
        .sees("PASS")
        .press(&"<Enter>".repeat(40))
        .sees("Review]");
    let fields: Vec<Field> = driver
        .design()
        .choices()
        .map(|(field, _)| field)
        .filter(|field| field.affects_rating())
        .collect();
    assert_eq!(
        fields,
        [Field::Power, Field::InputSpeed, Field::OutputSpeed]
    );
}

#[test]
fn the_summary_follows_each_key_and_each_row_before_they_are_accepted() {
    let mut driver = Driver::example("wood-chipper");
    driver
        .sees("1.05~")
        .press("6")
        .sees("↓0.74×")
        .sees("FAIL")
        .press(" k")
        .sees("Waiting")
        .sees("1.05~");
    driver
        .press("<Esc>")
        .sees("1.05~")
        .press(":life<Enter><↓>")
        .sees("↓1.02~")
        .press("<Esc>");
    assert_eq!(
        [Field::Power, Field::Life].map(|field| driver.chosen(field).unwrap()),
        ["3 hp", "3000 h"]
    );
}

#[test]
fn bad_input_says_what_is_accepted_and_costs_nothing() {
    let mut driver = Driver::example("wood-chipper");
    driver
        .press("-4<Enter>")
        .sees("up to 100 MW")
        .sees("PASS")
        .press("<Tab>")
        .sees("Left as it was");
    driver
        .press(":quality<Enter>8<Enter>")
        .sees("A8 (Av) or Q8");
    assert_eq!(
        [Field::Power, Field::Quality].map(|field| driver.chosen(field).unwrap()),
        ["3 hp", "A11"]
    );
}

#[test]
fn a_refused_entry_is_not_rated_by_a_fragment_of_it() {
    Driver::example("wood-chipper")
        .press("2,237 kW<Enter>")
        .sees("ambiguous")
        .sees("1.05~")
        .sees("5.250 hp");
}

#[test]
fn only_what_enter_would_take_is_previewed() {
    for typing in [
        ":pinion mat<Enter>wood",
        ":life<Enter>8 years",
        "6<Backspace>",
        ":pinion teeth<Enter>90",
        "<^T>zzz",
    ] {
        let mut driver = Driver::example("wood-chipper");
        assert!(
            driver.press(typing).app.wizard().unwrap().preview.is_none(),
            "{typing}"
        );
    }
}

#[test]
fn quitting_keeps_half_a_note_and_says_that_it_drops_half_a_number() {
    assert_eq!(
        Driver::example("saw")
            .press(":notes<Enter>hello<^C>")
            .design()
            .text(Field::Notes),
        "hello"
    );
    let mut driver = Driver::example("saw");
    assert_eq!(
        driver.press("40<^C>").chosen(Field::Power).as_deref(),
        Some("25 hp")
    );
    assert!(
        driver
            .app
            .farewell
            .as_ref()
            .unwrap()
            .contains("`40` was typed but not entered")
    );
}

#[test]
fn keys_change_nothing_on_a_screen_too_small_to_show_it() {
    let mut driver = Driver::example("saw");
    driver.send(Event::Resize(50, 12));
    assert_eq!(
        driver.press("99<Enter>").chosen(Field::Power).as_deref(),
        Some("25 hp")
    );
    assert!(driver.press("<^C>").app.is_done);
}

#[test]
fn a_search_from_the_fits_keeps_their_centres() {
    let mut driver = Driver::blank();
    driver
        .press("10<Enter>1260<Enter>5:1<Enter>:fit<Enter>6.5<Enter><^T><Enter>")
        .sees("C 6.5 in")
        .sees("PASS");
    assert_eq!(driver.chosen(Field::Centers).as_deref(), Some("6.5 in"));
}

#[test]
fn a_remedy_fixes_only_what_would_move_with_it_and_the_verdict_names_its_cause() {
    let mut driver = Driver::blank();
    driver
        .press("10<Enter>1260<Enter>300<Enter><PgDn>20<Enter><^X><Enter>")
        .sees("PASS");
    assert_eq!(driver.chosen(Field::Teeth(Member::Pinion)), None);
    driver
        .press(":output speed<Enter>10<Enter><^V>")
        .sees("> FAIL")
        .sees("It fails on the output speed.");
}

#[test]
fn a_picker_takes_a_value_of_the_users_own() {
    let mut driver = Driver::blank();
    driver
        .press("3<Enter>1750<Enter>5:1<Enter><Enter>1.6<Enter>")
        .sees("1.60*");
    driver.press(
        ":life<Enter>1e8 cycles<Enter>:reliab<Enter>99.5<Enter>:pinion mat<Enter>240 HB<Enter>:pitch<Enter>m2<Enter>",
    );
    let fields = [
        Field::Override(Method::Mott, Factor::Ko, Member::Pinion),
        Field::Life,
        Field::Reliability,
        Field::Hardness(Member::Pinion),
        Field::Pitch,
    ];
    assert_eq!(
        fields.map(|field| driver.chosen(field).unwrap()),
        ["1.6", "1e8 cycles", "99.5 %", "240 HB", "m 2"]
    );
}

#[test]
fn a_table_finds_its_row_among_more_words_and_guesses_nothing_absurd() {
    for (typing, seen) in [
        (":driven<Enter>industrial saw", "> Saw"),
        (":driven<Enter>large recip", "> Reciprocating pump"),
        (
            ":driven<Enter>electric generator",
            "Variable-duty generator",
        ),
        (":driven<Enter>tractor", "its shock instead"),
        (
            ":pinion mat<Enter>ASTM A-48 class 40",
            "> Gray iron class 40",
        ),
        (
            ":pinion mat<Enter>carburized and case hardened",
            "> 4320 carburized",
        ),
        (":pinion mat<Enter>tool steel", "No row matches"),
        (":life<Enter>two shifts a day for 8 years", "250 days"),
    ] {
        Driver::example("wood-chipper").press(typing).sees(seen);
    }
}

#[test]
fn undo_redo_and_one_key_back_to_the_suggestion() {
    let mut driver = Driver::blank();
    driver
        .press(CHIPPER)
        .press(":face<Enter>1 1/4<Enter><^V><^Z>")
        .sees("Size]");
    assert_eq!(driver.chosen(Field::Face), None);
    assert_eq!(
        driver.press("<^R>").chosen(Field::Face).as_deref(),
        Some("1.25 in")
    );
    assert_eq!(driver.press("<^D>").chosen(Field::Face), None);
}

#[test]
fn a_change_upstream_flags_the_choice_that_it_spoils() {
    let mut driver = Driver::example("wood-chipper");
    driver
        .press(":output speed<Enter>600<Enter><PgDn><Esc>")
        .sees("× 8 Gear teeth")
        .sees("outside 588..612 rpm");
    driver
        .press("<↓>90<Enter>")
        .sees("The pinion is the smaller gear")
        .sees("again takes it");
    assert_eq!(
        driver.chosen(Field::Teeth(Member::Pinion)).as_deref(),
        Some("18")
    );
    driver
        .press("<Enter>")
        .sees("Cannot be rated")
        .press("<^V><Enter>")
        .sees(">× 5 Pinion teeth");
    driver.press("<↓>262<Enter>").sees("PASS");
}

#[test]
fn switching_units_or_method_loses_no_choice_and_moves_no_gear() {
    let mut driver = Driver::blank();
    let before = driver
        .press(CHIPPER)
        .app
        .sheet()
        .unwrap()
        .solved
        .rated()
        .unwrap()
        .rating
        .clone();
    driver
        .press(":si<Enter>")
        .sees("C 91.02 mm")
        .press(":norton<Enter>")
        .sees("Ka")
        .press(":mott<Enter>");
    assert_eq!(
        driver.app.sheet().unwrap().solved.rated().unwrap().rating,
        before
    );
    assert_eq!(
        driver
            .press(":module<Enter>")
            .app
            .sheet()
            .unwrap()
            .solved
            .rated()
            .unwrap()
            .drive
            .pair
            .pitch,
        Pitch::Module(2.0)
    );
}

#[test]
fn a_failed_check_leads_to_its_field_and_a_remedy_is_one_key() {
    let mut driver = Driver::example("saw");
    driver.press("<^V><↓><Enter>").sees("Pinion material");
    driver.press("<^X>").sees("0.88 → 1.01").press("<Enter>");
    assert!(driver.app.sheet().unwrap().solved.passes());
    driver.press("<^Z>").sees("FAIL");
}

#[test]
fn the_search_keeps_choices_until_they_are_freed_and_undo_takes_a_row_back() {
    let mut driver = Driver::example("saw");
    let before = driver.design().clone();
    driver
        .press("<^T>")
        .sees("Nothing passes")
        .press("<^D>")
        .sees("Practical designs")
        .press("<^T>")
        .sees(" preview ")
        .press("<^O>")
        .sees("by lb")
        .press("through<Enter>");
    let solved = driver.app.sheet().unwrap().rated().unwrap();
    assert!(
        solved.passes()
            && solved.materials[0].metal.treatment_rank() == 0
            && (490.0..=510.0).contains(&solved.drive.output_speed())
    );
    assert_eq!(*driver.press("<^Z>").design(), before);
}

#[test]
fn the_case_depth_page_comes_with_a_carburized_member() {
    let mut driver = Driver::example("wood-chipper");
    assert!(
        !driver
            .app
            .wizard()
            .unwrap()
            .topics()
            .contains(&Topic::CaseDepth)
    );
    driver
        .press(":pinion mat<Enter>carb<Enter><Enter>")
        .sees("Case]")
        .sees("Root fillet");
    driver
        .press(":pinion mat<Enter>Ti-15<Enter>")
        .sees("bending only");
}

#[test]
fn a_material_that_is_strong_enough_itself_says_when_its_mate_fails() {
    Driver::example("saw")
        .press(":gear material<Enter>4340 OQT 1000")
        .sees("The pair fails on pinion pitting.");
}

#[test]
fn ashby_screens_and_its_guideline_moves() {
    let mut driver = Driver::example("saw");
    driver
        .press(":ashby<Enter>iron hb>200 el>3")
        .sees("Ductile iron 100-70-03");
    assert!(!driver.screen().contains("120-90-02"));
    driver
        .press("<^G>")
        .sees("1 on or above")
        .press("<→>")
        .sees("0 on or above");
}

#[test]
fn sizes_need_no_load_and_a_load_given_later_rates_the_same_teeth() {
    let mut driver = Driver::blank();
    driver
        .sees("No load: sizes only")
        .press(":no load<Enter>m 2<Enter>24<Enter>")
        .sees("SIZES ONLY");
    driver.press("48<Enter><^V>").sees("Strength is not rated");
    assert_eq!(
        driver.app.wizard().unwrap().topics(),
        [
            Topic::Duty,
            Topic::Teeth,
            Topic::Size,
            Topic::Quality,
            Topic::Material,
            Topic::Review
        ]
    );
    driver
        .press(":power<Enter>2 kW<Enter>1000<Enter>")
        .sees("PASS");
    let gears = driver.app.sheet().unwrap().gears();
    assert_eq!(
        (gears.pitch, gears.meshed.unwrap().pair.teeth()),
        (Pitch::Module(2.0), [24, 48])
    );
    driver
        .press(":no load<Enter>")
        .sees("SIZES ONLY")
        .sees("24/48");
}

#[test]
fn a_first_value_in_si_units_settles_the_units_unless_a_default_is_saved() {
    for first in ["7.5 kW", "500 W", "12 N m"] {
        let mut driver = Driver::blank();
        driver
            .press(&format!("{first}<Enter>"))
            .sees("Working in SI")
            .press("1440<Enter>360<Enter>")
            .sees(" mm");
        assert!(matches!(
            driver.app.sheet().unwrap().gears().pitch,
            Pitch::Module(_)
        ));
    }
    Driver::blank()
        .press("3<Enter>1750<Enter>460<Enter>:power<Enter>2 kW<Enter>")
        .sees("Mott · US");
    Driver::blank()
        .press(":default<Enter>:home<Enter>7.5 kW<Enter>")
        .sees("Mott · US");
}

#[test]
fn a_suggestion_that_moves_says_so_until_the_next_key() {
    let mut driver = Driver::example("conveyor");
    driver
        .press(":pinion mat<Enter>4340 OQT 1300<Enter>")
        .sees("To carry the load in this material");
    assert!(
        driver
            .app
            .wizard()
            .unwrap()
            .news()
            .unwrap()
            .ends_with("pitch m 3 → m 4 and centres 135 → 180 mm.")
    );
    assert!(!driver.press("<Esc>").screen().contains("To carry"));
}

#[test]
fn the_rows_of_a_table_are_comparable_and_each_is_marked() {
    let mut driver = Driver::example("conveyor");
    let picker = driver
        .press("<PgDn>")
        .app
        .wizard()
        .unwrap()
        .entry
        .picker
        .clone()
        .unwrap();
    let safety: Vec<f64> = picker
        .listing
        .rows
        .iter()
        .map(|row| row.cells[3].parse().unwrap())
        .collect();
    assert!(safety.len() == 39 && safety.is_sorted(), "{safety:?}");
    for field in [
        "driver",
        "driven",
        "quality",
        "mounting",
        "reliability",
        "life",
        "pinion mat",
        "method",
        "load point",
    ] {
        let picker = driver
            .press(&format!("<Esc>:{field}<Enter>"))
            .app
            .wizard()
            .unwrap()
            .entry
            .picker
            .clone()
            .unwrap();
        assert!(
            picker.listing.rows.iter().all(|row| row.outlook.is_some()),
            "{field}"
        );
    }
}

#[test]
fn advice_is_taken_with_one_key() {
    let mut driver = Driver::example("conveyor");
    driver
        .sees("PASS, thinly")
        .press("<^V><↓>")
        .sees("It passes by only 2 %")
        .press("<Enter>")
        .sees("─ PASS ─");
    assert!(driver.app.sheet().unwrap().rated().unwrap().margin() >= 1.05);
}

#[test]
fn a_design_with_no_trouble_has_every_factor_in_sight_at_80_by_24() {
    let mut driver = Driver::example("wood-chipper");
    for symbol in [
        "Ko", "Kv", "Km", "KR", "Ks", "KB", "I", "Cp", "J", "YN", "ZN", "Bending,", "Contact,",
    ] {
        driver.sees(&format!(" {symbol} "));
    }
}

#[test]
fn the_material_table_opens_short_and_any_name_finds_its_row() {
    let mut driver = Driver::example("conveyor");
    driver
        .press(":pinion material<Enter>")
        .sees("→ for 20")
        .sees("≈42CrMo4")
        .press("<→>")
        .sees("Type to filter");
    for (typed, row) in [
        ("delrin", "Acetal"),
        ("4140", "4140 OQT 1300"),
        ("EN24", "EN24 condition T"),
    ] {
        driver.press(&format!("<Esc>:pinion material<Enter>{typed}<Enter>"));
        assert_eq!(driver.chosen(Field::Material(Member::Pinion)).unwrap(), row);
    }
}

#[test]
fn a_searchs_designs_are_set_side_by_side_and_one_is_adopted() {
    let (mut compared, mut picked) = (Driver::example("conveyor"), Driver::example("conveyor"));
    compared
        .press("<^T>=")
        .sees("[No. 1]")
        .press("<→><Enter>")
        .sees("Applied");
    assert_eq!(compared.design(), picked.press("<^T><↓><Enter>").design());
}

#[test]
fn under_iso_a_bare_quality_is_a_class_and_a_named_machine_is_still_found() {
    let mut driver = Driver::example("wood-chipper");
    driver.press(":iso<Enter>:quality<Enter>7<Enter>:driven<Enter>dredg<Enter>");
    assert_eq!(
        [Field::Quality, Field::Driven].map(|field| driver.chosen(field).unwrap()),
        ["A7", "Dredge"]
    );
}
