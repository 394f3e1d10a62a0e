//! What the keys do.

use super::*;
use crate::design::{Field, Topic};
use crate::geometry::{Member, Pitch};
use crate::rating::{Factor, Method};
use crate::sizing::saved;
use std::fs;

#[test]
fn three_numbers_and_enter_give_a_passing_design_with_nothing_else_chosen() {
    let mut driver = Driver::blank();
    assert!(driver.store().is_empty(), "an untouched design leaves no file");
    driver.press("3<Enter>1750<Enter>460..465<Enter>").sees("PASS").press(&"<Enter>".repeat(40)).sees("Review]");
    let fields: Vec<Field> =
        driver.design().choices().map(|(field, _)| field).filter(|field| field.affects_rating()).collect();
    assert_eq!(fields, [Field::Power, Field::InputSpeed, Field::OutputSpeed]);
}

#[test]
fn the_summary_follows_each_key_and_each_row_before_they_are_accepted() {
    let mut driver = Driver::example("wood-chipper");
    driver.sees("1.05~").press("6").sees("↓0.74×").sees("FAIL").press(" k").sees("Waiting").sees("1.05~");
    driver.press("<Esc>").sees("1.05~").press(":life<Enter><↓>").sees("↓1.02~").press("<Esc>");
    assert_eq!([Field::Power, Field::Life].map(|field| driver.chosen(field).unwrap()), ["3 hp", "3000 h"]);
}

#[test]
fn bad_input_says_what_is_accepted_and_costs_nothing() {
    let mut driver = Driver::example("wood-chipper");
    driver.press("-4<Enter>").sees("up to 100 MW").sees("PASS").press("<Tab>").sees("Left as it was");
    driver.press(":quality<Enter>8<Enter>").sees("A8 (Av) or Q8");
    assert_eq!([Field::Power, Field::Quality].map(|field| driver.chosen(field).unwrap()), ["3 hp", "A11"]);
}

#[test]
fn a_refused_entry_is_not_rated_by_a_fragment_of_it() {
    Driver::example("wood-chipper").press("2,237 kW<Enter>").sees("ambiguous").sees("1.05~").sees("5.250 hp");
}

#[test]
fn only_what_enter_would_take_is_previewed() {
    for typing in [":pinion mat<Enter>wood", ":life<Enter>8 years", "6<Backspace>", ":pinion teeth<Enter>90", "<^T>zzz"]
    {
        let mut driver = Driver::example("wood-chipper");
        assert!(driver.press(typing).app.wizard().unwrap().preview.is_none(), "{typing}");
    }
}

#[test]
fn quitting_keeps_half_a_note_and_says_that_it_drops_half_a_number() {
    assert_eq!(Driver::example("saw").press(":notes<Enter>hello<^C>").design().text(Field::Notes), "hello");
    let mut driver = Driver::example("saw");
    assert_eq!(driver.press("40<^C>").chosen(Field::Power).as_deref(), Some("25 hp"));
    assert!(driver.app.farewell.as_ref().unwrap().contains("`40` was typed but not entered"));
}

#[test]
fn keys_change_nothing_on_a_screen_too_small_to_show_it() {
    let mut driver = Driver::example("saw");
    driver.send(Event::Resize(50, 12));
    assert_eq!(driver.press("99<Enter>").chosen(Field::Power).as_deref(), Some("25 hp"));
    assert!(driver.press("<^C>").app.is_done);
}

#[test]
fn a_search_from_the_fits_keeps_their_centres() {
    let mut driver = Driver::blank();
    driver.press("10<Enter>1260<Enter>5:1<Enter>:fit<Enter>6.5<Enter><^T><Enter>").sees("C 6.5 in").sees("PASS");
    assert_eq!(driver.chosen(Field::Centers).as_deref(), Some("6.5 in"));
}

#[test]
fn a_remedy_fixes_only_what_would_move_with_it_and_the_verdict_names_its_cause() {
    let mut driver = Driver::blank();
    driver.press("10<Enter>1260<Enter>300<Enter><PgDn>20<Enter><^X><Enter>").sees("PASS");
    assert_eq!(driver.chosen(Field::Teeth(Member::Pinion)), None);
    driver.press(":output speed<Enter>10<Enter><^V>").sees("FAIL. It fails on the output speed.");
}

#[test]
fn a_picker_takes_a_value_of_the_users_own() {
    let mut driver = Driver::blank();
    driver.press("3<Enter>1750<Enter>5:1<Enter><Enter>1.6<Enter>").sees("1.60!");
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
    assert_eq!(fields.map(|field| driver.chosen(field).unwrap()), ["1.6", "1e8 cycles", "99.5 %", "240 HB", "m 2"]);
}

#[test]
fn a_table_finds_its_row_among_more_words_and_guesses_nothing_absurd() {
    for (typing, seen) in [
        (":driven<Enter>industrial saw", "> Saw"),
        (":driven<Enter>large recip", "> Reciprocating pump"),
        (":driven<Enter>electric generator", "Variable-duty generator"),
        (":driven<Enter>tractor", "its shock instead"),
        (":pinion mat<Enter>ASTM A-48 class 40", "> Gray iron class 40"),
        (":pinion mat<Enter>carburized and case hardened", "> 4320 carburized"),
        (":pinion mat<Enter>tool steel", "No row matches"),
        (":life<Enter>two shifts a day for 8 years", "250 days"),
    ] {
        Driver::example("wood-chipper").press(typing).sees(seen);
    }
}

#[test]
fn undo_redo_and_one_key_back_to_the_suggestion() {
    let mut driver = Driver::blank();
    driver.press(CHIPPER).press(":face<Enter>1 1/4<Enter><^V><^Z>").sees("Size]");
    assert_eq!(driver.chosen(Field::Face), None);
    assert_eq!(driver.press("<^R>").chosen(Field::Face).as_deref(), Some("1.25 in"));
    assert_eq!(driver.press("<^D>").chosen(Field::Face), None);
}

#[test]
fn a_change_upstream_flags_the_choice_that_it_spoils() {
    let mut driver = Driver::example("wood-chipper");
    driver.press(":output speed<Enter>600<Enter><PgDn><Esc>").sees("×Gear teeth").sees("output speed");
    driver.press("<↓>90<Enter>").sees("The pinion is the smaller gear").sees("Enter again");
    assert_eq!(driver.chosen(Field::Teeth(Member::Pinion)).as_deref(), Some("18"));
    driver.press("<Enter>").sees("Cannot be rated").press("<^V><Enter>").sees(">×Pinion teeth");
    driver.press("<↓>262<Enter>").sees("PASS");
}

#[test]
fn switching_units_or_method_loses_no_choice_and_moves_no_gear() {
    let mut driver = Driver::blank();
    let before = driver.press(CHIPPER).app.sheet().unwrap().solved.rated().unwrap().rating;
    driver.press(":si<Enter>").sees("C 91.02 mm").press(":norton<Enter>").sees("Ka").press(":mott<Enter>");
    assert_eq!(driver.app.sheet().unwrap().solved.rated().unwrap().rating, before);
    assert_eq!(
        driver.press(":module<Enter>").app.sheet().unwrap().solved.rated().unwrap().drive.pair.pitch,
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
    assert!(!driver.app.wizard().unwrap().topics().contains(&Topic::CaseDepth));
    driver.press(":pinion mat<Enter>carb<Enter><Enter>").sees("Case]").sees("Root fillet");
    driver.press(":pinion mat<Enter>Ti-15<Enter>").sees("bending only");
}

#[test]
fn a_material_that_is_strong_enough_itself_says_when_its_mate_fails() {
    Driver::example("saw").press(":gear material<Enter>4340 OQT 1000").sees("The pair fails on pinion pitting.");
}

#[test]
fn ashby_screens_and_its_guideline_moves() {
    let mut driver = Driver::example("saw");
    driver.press(":ashby<Enter>iron hb>200 el>3").sees("Ductile iron 100-70-03");
    assert!(!driver.screen().contains("120-90-02"));
    driver.press("<^G>").sees("1 on or above").press("<→>").sees("0 on or above");
}

#[test]
fn the_home_screen_resumes_duplicates_renames_and_deletes() {
    let mut driver = Driver::example("saw");
    driver.press(":life<Enter>:home<Enter>").sees("25 hp").sees("FAIL").sees("just now");
    driver
        .press("c")
        .sees("Sessions: 2")
        .press("rBench saw<Enter>dn")
        .sees("Sessions: 2")
        .press("dy")
        .sees("Sessions: 1");
    driver.press("u<Enter>").sees("Bench saw").sees("> Design life");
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
    let opening = Opening::session(&Ok(driver.store()), &driver.store().find("mine").unwrap()).unwrap();
    driver.app.open(opening);
    driver.press("4<Enter>").sees("Working on a copy");
    assert_eq!(fs::read_to_string(path).unwrap(), text);
    assert!(fs::read_to_string(driver.home.path().join("sessions/mine 2.yaml")).unwrap().contains("4 hp"));
}

#[test]
fn an_export_asks_before_overwriting_and_shows_where_it_went() {
    let mut driver = Driver::example("saw");
    let path = driver.home.path().join("saw.dxf");
    fs::write(&path, "old").unwrap();
    driver.press(":pinion bore<Enter>9 in<Enter>").sees("root").press("<Esc>1<Enter>:draw<Enter>pinion<Enter>");
    driver.press(&format!("{}<Enter>", path.display())).sees("Overwrite").press("n");
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    driver.press("<Enter>y").sees(&path.to_string_lossy()).sees("scp ");
    assert!(fs::read_to_string(&path).unwrap().ends_with("EOF\n"));
    driver.sees("Pitting pinion");
    driver.press(&format!(":report<Enter>{}/no/r.md<Enter>", driver.home.path().display())).sees("Cannot write");
}

#[test]
fn with_no_home_the_wizard_says_not_saved_and_offers_another_place() {
    let mut driver = Driver::open(|_| Opening::blank(&Err("there is no home directory".into())));
    driver
        .press(CHIPPER)
        .sees("● not saved")
        .sees("no home directory")
        .press("<^C>")
        .sees("another place")
        .press("<Esc>");
    assert!(!driver.app.is_done);
    let path = driver.home.path().join("rescued.yaml");
    assert!(driver.press(&format!("<^C>{}<Enter>", path.display())).app.is_done);
    assert_eq!(saved::read(&fs::read(path).unwrap()).unwrap().design, *driver.design());
}

#[test]
fn new_designs_start_in_the_remembered_units_and_method() {
    let mut driver = Driver::blank();
    driver.press(":si<Enter>:shigley<Enter>:default<Enter>:home<Enter>n").sees("Shigley · SI");
}

#[test]
fn sizes_need_no_load_and_a_load_given_later_rates_the_same_teeth() {
    let mut driver = Driver::blank();
    driver.sees("No load: sizes only").press(":no load<Enter>m 2<Enter>24<Enter>").sees("SIZES ONLY");
    driver.press("48<Enter><^V>").sees("Strength is not rated");
    assert_eq!(
        driver.app.wizard().unwrap().topics(),
        [Topic::Duty, Topic::Teeth, Topic::Size, Topic::Quality, Topic::Material, Topic::Review]
    );
    driver.press(":power<Enter>2 kW<Enter>1000<Enter>").sees("PASS");
    let gears = driver.app.sheet().unwrap().gears();
    assert_eq!((gears.pitch, gears.meshed.unwrap().pair.teeth()), (Pitch::Module(2.0), [24, 48]));
    driver.press(":no load<Enter>").sees("SIZES ONLY").sees("24/48");
}

#[test]
fn a_first_value_in_si_units_settles_the_units_unless_a_default_is_saved() {
    for first in ["7.5 kW", "500 W", "12 N m"] {
        let mut driver = Driver::blank();
        driver.press(&format!("{first}<Enter>")).sees("Working in SI").press("1440<Enter>360<Enter>").sees(" mm");
        assert!(matches!(driver.app.sheet().unwrap().gears().pitch, Pitch::Module(_)));
    }
    Driver::blank().press("3<Enter>1750<Enter>460<Enter>:power<Enter>2 kW<Enter>").sees("Mott · US");
    Driver::blank().press(":default<Enter>:home<Enter>n7.5 kW<Enter>").sees("Mott · US");
}

#[test]
fn a_suggestion_that_moves_says_so_until_the_next_key() {
    let mut driver = Driver::example("conveyor");
    driver.press(":pinion mat<Enter>4340 OQT 1300<Enter>").sees("To carry the load in this material");
    assert!(driver.app.wizard().unwrap().news().unwrap().ends_with("pitch m 3 → m 4 and centres 135 → 180 mm."));
    assert!(!driver.press("<Esc>").screen().contains("To carry"));
}

#[test]
fn the_rows_of_a_table_are_comparable_and_each_is_marked() {
    let mut driver = Driver::example("conveyor");
    let picker = driver.press("<PgDn>").app.wizard().unwrap().entry.picker.clone().unwrap();
    let safety: Vec<f64> = picker.listing.rows.iter().map(|row| row.cells[3].parse().unwrap()).collect();
    assert!(safety.len() == 39 && safety.is_sorted(), "{safety:?}");
    for field in
        ["driver", "driven", "quality", "mounting", "reliability", "life", "pinion mat", "method", "load point"]
    {
        let picker = driver.press(&format!("<Esc>:{field}<Enter>")).app.wizard().unwrap().entry.picker.clone().unwrap();
        assert!(picker.listing.rows.iter().all(|row| row.outlook.is_some()), "{field}");
    }
}

#[test]
fn advice_is_taken_with_one_key() {
    let mut driver = Driver::example("conveyor");
    driver.sees("PASS, thinly").press("<^V><↓>").sees("It passes by only 2 %").press("<Enter>").sees("No warnings");
    assert!(driver.app.sheet().unwrap().rated().unwrap().margin() >= 1.05);
}

#[test]
fn a_pinned_design_is_saved_and_either_can_be_gone_back_to() {
    let mut driver = Driver::example("conveyor");
    let first = driver.design().clone();
    let second = driver.press("=").sees("`Conveyor pin`").press("11<Enter><Esc>").design().clone();
    driver.press("=").sees("≠ Power, kW").sees("  Teeth").press("<←><Enter>");
    assert_eq!(*driver.design(), first);
    assert_eq!(*driver.press("=<→><Enter>").design(), second);
    assert_eq!(driver.store().list().len(), 3);
}

#[test]
fn the_home_screen_sets_marked_designs_side_by_side() {
    let mut driver = Driver::example("saw");
    driver.press(":home<Enter>").sees("0.88×").press("=").sees("First mark");
    driver.press(" <↓> <↓> <↓> <↓> ").sees("as many as fit").press("=").sees("≠ Verdict").sees("Side by side");
}

#[test]
fn every_factor_stays_in_sight_at_80_by_24() {
    let mut driver = Driver::example("mill");
    for symbol in ["Ko", "Kv", "Km", "KR", "Ks", "KB", "I", "Cp", "J", "YN", "ZN", "st,", "sc,", "sac,"] {
        driver.sees(&format!(" {symbol} "));
    }
}

#[test]
fn a_measured_gear_opens_as_a_design_and_overwrites_none() {
    let mut driver = Driver::blank();
    driver.press(":identify<Enter>20<Enter>").sees("Give the teeth and the outside");
    driver.press(", 44 mm, 3=15.28, 4=21.18<Enter>").sees("m 2, 20°").press("<Enter>").sees("SIZES ONLY");
    assert_eq!(driver.design().pitch(), Some(Pitch::Module(2.0)));
    driver.press("<Esc>:identify<Enter>").sees("would overwrite");
    driver
        .press(":home<Enter>:identify<Enter>30, 4 in<Enter>")
        .sees("To settle it")
        .press("<Enter>")
        .sees("Measured gear");
    assert_eq!((driver.design().pitch(), driver.store().list().len()), (Some(Pitch::Diametral(8.0)), 2));
}

#[test]
fn a_cycle_is_pasted_or_typed_and_a_faulty_one_is_not_dropped_unawares() {
    let mut driver = Driver::example("conveyor");
    driver.send(Event::Paste("Torque (N m)\tSpeed\tHours\n40,5\t1450\t9000\n80\t700\t100\n".into()));
    driver.sees("Damage").press("<Enter>").sees("2 steps");
    assert_eq!(driver.chosen(Field::Cycle).unwrap(), "40.5 N m; 1450 rpm; 9000 h | 80 N m; 700 rpm; 100 h");
    driver
        .press(":duty cycle<Enter><Enter><^D>")
        .sees("100 %")
        .press("<↓>5 kW<Enter><Esc>")
        .sees("Row 2: it has no time");
    assert_eq!(driver.press("<Esc>").chosen(Field::Cycle).unwrap(), "80 N m; 700 rpm; 100 h");
}

#[test]
fn a_stall_torque_alone_is_a_whole_design() {
    let mut driver = Driver::blank();
    driver.press("12 N m at stall<Enter>4:1<Enter>").sees("PASS (peak only)").sees("Yield");
    assert_eq!((driver.chosen(Field::Power), driver.chosen(Field::Peak).unwrap()), (None, "12 N m".into()));
}

#[test]
fn a_bare_peak_is_on_the_shaft_of_the_running_torque() {
    for (running, peak, read) in [
        ("3 N m at the output", "12 N m", "12 N m at the output"),
        ("3 N m at the output", "12 N m at the input", "12 N m"),
        ("3 N m", "12 N m", "12 N m"),
    ] {
        let mut driver = Driver::blank();
        driver.press(&format!("{running}<Enter>240<Enter>4:1<Enter>:peak<Enter>{peak}<Enter>"));
        assert_eq!(driver.chosen(Field::Peak).unwrap(), read);
    }
}

#[test]
fn a_pair_can_be_put_in_line() {
    let mut driver = Driver::blank();
    driver.press("15 hp 1750 -> 300 rpm<Enter>:in line<Enter>").sees("PASS");
    assert!(driver.design().stage_count() == 2 && driver.design().flag(Field::InLine));
}

#[test]
fn the_material_table_opens_short_and_any_name_finds_its_row() {
    let mut driver = Driver::example("conveyor");
    driver.press(":pinion material<Enter>").sees("→ for 19").sees("≈42CrMo4").press("<→>").sees("Type to filter");
    for (typed, row) in [("delrin", "Acetal"), ("4140", "4140 OQT 1300"), ("EN24", "EN24 condition T")] {
        driver.press(&format!("<Esc>:pinion material<Enter>{typed}<Enter>"));
        assert_eq!(driver.chosen(Field::Material(Member::Pinion)).unwrap(), row);
    }
}

#[test]
fn a_force_and_a_linear_speed_make_a_rack_and_other_kinds_are_in_the_menu() {
    Driver::blank().press("2 kN<Enter>0.5 m/s<Enter>").sees("PASS").sees("on a rack").sees("> Driver");
    let mut driver = Driver::example("conveyor");
    driver.press(":ring<Enter>").sees("PASS").sees("18/72 ring");
    driver.press(":pinion teeth<Enter>18<Enter>72<Enter>").sees("PASS");
    driver.press(":helical<Enter>").sees("ψ 15°").press(":worm<Enter>").sees("planetary gears are not");
}

#[test]
fn a_high_ratio_becomes_a_train_and_one_pair_stays_a_choice() {
    let mut driver = Driver::blank();
    driver.press("20 hp<Enter>1750<Enter>85<Enter>").sees("so this has 2 stages").sees("PASS");
    driver.press(":stages<Enter>1<Enter>").sees("18/371");
    assert_eq!(Driver::blank().press("1 hp<Enter>1750<Enter>20<Enter>").design().stage_count(), 3);
    Driver::blank().press("1 hp<Enter>1750<Enter>250<Enter>").sees("two stages may be smaller");
}

#[test]
fn a_stage_has_its_own_choices_and_undo_and_resume_come_back_to_it() {
    let mut driver = Driver::example("reducer");
    driver.press("<PgDn><PgDn>").sees("Stage 1 of 2").press(">:face<Enter>0.5<Enter>").sees("Stage 2 of 2");
    let faces = |driver: &Driver| [0, 1].map(|stage| driver.design().stage(stage).number(Field::Face).unwrap());
    assert_eq!(faces(&driver), [1.5, 0.5]);
    driver.press(":face<Enter>>").sees("Stage 1 of 2").sees("FAIL").sees("Stage 2 0.41");
    driver.press("<^Z>").sees("Stage 2 of 2").sees("PASS");
    let store = Ok(driver.store());
    let mut resumed = Driver::open(|_| Opening::latest(&store).unwrap());
    assert_eq!(faces(resumed.sees("Stage 2 of 2").sees("> Face width")), [1.5, 2.0]);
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
    driver.sees("[Review]").press("<^T><Enter>").sees("Applied").sees("PASS");
}

#[test]
fn a_whole_job_is_shown_as_it_is_read_and_is_one_change() {
    let mut driver = Driver::blank();
    driver.press("Arm: 3 N m at 60 rpm at the output, 4:1, acetal").sees("Input speed: 240 rpm").sees("preview");
    assert!(!driver.design().has_load());
    driver.sees("Arm: 3 N m at 60 rpm at the output,").press("<Enter>").sees("PASS").sees("> Driver");
    assert_eq!((driver.design().name(), driver.design().units()), ("Arm", crate::units::System::Si));
    assert!(!driver.press("<^Z>").design().has_load());
}

#[test]
fn a_machine_that_fits_several_rows_is_asked_for() {
    let job = "2 hp from 900 to 300 rpm, a diesel engine and a belt conveyor";
    let mut driver = Driver::blank();
    driver
        .press(job)
        .press("<Enter>")
        .sees("> Multicylinder engine")
        .press("<Enter>")
        .sees("Log conveyor")
        .press("<↓><Enter>");
    assert_eq!(driver.chosen(Field::Driven).unwrap(), "Heavy-duty conveyor");
    Driver::blank().press(job).press("<Tab>").sees("`diesel engine` is still to be picked");
}

#[test]
fn the_output_speed_and_the_ratio_give_the_input_speed_and_teeth_come_in_pairs() {
    let mut driver = Driver::blank();
    driver.press("3 N m at the output<Enter>60 rpm at the output<Enter>").sees("> Input speed").press("4:1<Enter>");
    assert_eq!([Field::InputSpeed, Field::OutputSpeed].map(|field| driver.chosen(field).unwrap()), ["240 rpm", "4:1"]);
    driver.press(":pinion teeth<Enter>20/80<Enter>").sees("20/80 teeth").sees("> Face width");
}

#[test]
fn a_searchs_designs_are_set_side_by_side_and_one_is_adopted() {
    let (mut compared, mut picked) = (Driver::example("conveyor"), Driver::example("conveyor"));
    compared.press("<^T>=").sees("[No. 1]").press("<→><Enter>").sees("Applied");
    assert_eq!(compared.design(), picked.press("<^T><↓><Enter>").design());
}

#[test]
fn a_pinion_that_grows_around_its_shaft_gets_a_face_in_proportion() {
    let mut driver = Driver::blank();
    driver.press("7.5 kW from 1440 to 360 rpm, a 38 mm shaft<Enter>").sees("26/104 teeth   m 2.5").sees("F 32.5 mm");
}

#[test]
fn the_first_words_of_a_sentence_are_no_mistake() {
    let mut driver = Driver::blank();
    driver.press("A robot").sees("Waiting for a figure").press("<Enter>").sees("is not a number");
}
