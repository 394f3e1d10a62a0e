//! Planetary stages in the wizard, alone and in trains.

use super::{CHIPPER, Driver, SET, showing};
use crate::design::{Design, Field, MemberField, Topic};
use crate::geometry::planetary::{SetMember, SetMesh};
use crate::geometry::{Member, Status};
use crate::rating::{Factor, Method};
use crate::tui::dialogs::Dialog;
use crate::tui::opening::Opening;
use crate::tui::wizard::{Item, Wizard};
use crate::worksheet::{Answer, DesignStep};

const TWO_SETS: &str = "20 hp<Enter>1750<Enter>85<Enter>:planetary<Enter>";
const PAIR_AND_SET: &str =
    "20 hp<Enter>1750<Enter>85<Enter>:page teeth<Enter><Esc>>:only stage<Enter>";

fn wizard(driver: &Driver) -> &Wizard {
    driver.app.wizard().unwrap()
}

fn answer(driver: &Driver) -> Answer {
    Answer::of(driver.design()).unwrap()
}

fn of(member: SetMember, field: MemberField) -> Field {
    Field::OfSet(member, field)
}

fn enter_to_the_review(driver: &mut Driver) -> usize {
    let mut keys = 0;
    while wizard(driver).topic != Topic::Review {
        driver.press("<Enter>");
        keys += 1;
        assert!(keys < 60, "{}", driver.screen());
    }
    keys
}

#[test]
fn enter_alone_leads_to_a_passing_set_and_chooses_nothing() {
    for script in [SET, TWO_SETS, PAIR_AND_SET] {
        let mut driver = showing("", script);
        let before = driver.design().clone();
        enter_to_the_review(&mut driver);
        assert_eq!(*driver.design(), before);
        assert!(before.has_planetary_stage());
        assert!(answer(&driver).passes());
        driver.sees("PASS");
    }
}

#[test]
fn a_pair_shows_nothing_of_sets_until_the_duty_is_unfolded() {
    let mut driver = showing("", CHIPPER);
    driver.press(":page duty<Enter>");
    assert!(!driver.screen().contains("lanet"));
    driver.press(":more fields<Enter>").sees("Planetary");
    driver
        .press(":differential<Enter>")
        .sees("compound planets and");
}

#[test]
fn the_material_goes_from_pinion_to_sun_and_back_and_what_is_dropped_is_named() {
    let mut driver = showing(
        "",
        "3 hp<Enter>1750<Enter>350<Enter>:pinion material<Enter>8620<Enter>:pinion teeth<Enter>20<Enter>",
    );
    let pair = driver.design().clone();
    let steel = driver.chosen(Field::Material(Member::Pinion));
    assert!(steel.is_some());

    driver
        .press(":planetary<Enter>")
        .sees("This drops your pinion teeth.");
    assert_eq!(
        driver.chosen(of(SetMember::Sun, MemberField::Material)),
        steel
    );
    driver.press(":parallel<Enter>");
    assert!(!driver.design().is_chosen(Field::Planetary));
    assert_eq!(driver.chosen(Field::Material(Member::Pinion)), steel);
    driver.press("<^Z><^Z>");
    assert_eq!(*driver.design(), pair);
}

#[test]
fn a_gears_material_that_goes_to_the_planets_is_not_said_to_be_dropped() {
    let mut driver = showing(
        "",
        "3 hp<Enter>1750<Enter>350<Enter>:gear material<Enter>8620<Enter>",
    );
    driver.press(":stages<Enter>planetary<Enter>");
    assert!(driver.design().is_planetary());
    let of_planets = driver.chosen(of(SetMember::Planet, MemberField::Material));
    assert!(of_planets.is_some());
    assert!(!driver.screen().contains("This drops"));
}

#[test]
fn sets_that_counted_themselves_give_way_to_enough_pairs() {
    let mut driver = showing("", ":planetary<Enter>20 hp<Enter>1750<Enter>85<Enter>");
    driver.sees("too much for one set");
    driver.press(":parallel<Enter>");
    assert_eq!(driver.design().stage_count(), 2);
}

#[test]
fn no_page_offers_a_pairs_input_or_a_meshs_share_of_the_duty() {
    for method in [":mott<Enter>", ":iso<Enter>"] {
        let mut driver = showing("", SET);
        driver
            .press(method)
            .press(":peak<Enter>200%<Enter>:page teeth<Enter><Esc>");
        while wizard(&driver).topic != Topic::Review {
            for _ in SetMesh::BOTH {
                driver.press("><Esc>:more fields<Enter>");
                let wizard = wizard(&driver);
                for field in wizard
                    .items
                    .iter()
                    .filter_map(|&item| wizard.accepted.field_of(item))
                {
                    assert!(!field.is_of_a_pair(), "{field:?}");
                    assert!(
                        !Field::LOADS.contains(&field) && field != Field::InputSpeed,
                        "{field:?}"
                    );
                }
            }
            driver.press("<PgDn><Esc>");
        }
    }
}

#[test]
fn an_override_lands_on_the_open_mesh_of_the_open_stage() {
    let mut driver = showing("", PAIR_AND_SET);
    driver
        .press(">")
        .sees("Stage 2, ring mesh")
        .press(":jg<Enter>0.5<Enter>");
    let field = Field::OfMesh(SetMesh::Ring, Method::Mott, Factor::J, Member::Gear);
    assert!(driver.design().stage(1).is_chosen(field));
    assert_eq!(
        driver
            .design()
            .stage(0)
            .choices()
            .filter(|(own, _)| own.spec().section() == "overrides")
            .count(),
        0
    );
    driver.press(":jg<Enter><^D>");
    assert!(!driver.design().stage(1).is_chosen(field));
}

#[test]
fn the_mesh_load_factor_is_overridden_on_its_row() {
    let mut driver = showing("", SET);
    driver.press(":kgamma<Enter>1.4<Enter>");
    assert_eq!(driver.design().number(Field::MeshLoad), Some(1.4));
}

#[test]
fn a_session_resumes_in_its_mesh() {
    let mut driver = showing("", TWO_SETS);
    driver
        .press(":page teeth<Enter><Esc>>>>:face<Enter>")
        .sees("Stage 2, ring mesh");
    let resumed = Opening::latest(&Ok(driver.store())).unwrap();
    let resumed = Wizard::new(resumed.design, resumed.place.as_deref());
    assert_eq!((resumed.stage, resumed.mesh), (1, SetMesh::Ring));
    assert_eq!(resumed.focus(), Item::Input(Field::Face));
}

#[test]
fn the_verdict_is_the_whole_sets_in_either_mesh() {
    // 18 + 72 is no multiple of four planets, though each mesh is sound.
    let mut driver = showing("", SET);
    driver.press(":keep<Enter>:sun teeth<Enter>18<Enter>:planets<Enter>4<Enter>");
    assert!(
        answer(&driver)
            .meshes()
            .iter()
            .all(|mesh| mesh.solved.passes())
    );
    for _ in SetMesh::BOTH {
        driver.press(">").sees(" FAIL ");
    }
}

#[test]
fn a_pickers_row_passes_only_if_the_whole_set_does() {
    for to_field in [
        ":pitch<Enter>",
        ":ring material<Enter>",
        ":sun material<Enter>",
        ":mounting<Enter>",
    ] {
        let mut driver = showing("", SET);
        driver.press(":keep<Enter>").press(to_field);
        let rows = &wizard(&driver).entry.picker.as_ref().unwrap().listing.rows;
        assert!(rows.len() > 2);
        for row in rows {
            let passes =
                Answer::of(&driver.design().with(&row.changes)).is_ok_and(|answer| answer.passes());
            assert_eq!(
                row.outlook.is_some_and(|status| status != Status::Fail),
                passes,
                "{:?}",
                row.cells
            );
        }
    }
}

#[test]
fn kept_gears_fail_under_more_load() {
    let mut driver = showing("", SET);
    let teeth = answer(&driver).stages()[0].teeth_text();
    driver
        .press(":keep<Enter>:power<Enter>30 hp<Enter>")
        .sees(" FAIL ")
        .sees(&teeth);
}

#[test]
fn a_plastic_set_gets_the_backlash_that_both_meshes_need() {
    let driver = showing(
        "",
        "20 W from 1500 to 300 rpm, acetal<Enter>:planetary<Enter>",
    );
    let backlash = driver.design().number(Field::Backlash).unwrap();
    for mesh in answer(&driver).meshes() {
        let needed = mesh.row(crate::rating::ResultId::NeededBacklash).unwrap();
        assert!(backlash >= needed.value);
    }
}

#[test]
fn the_steps_go_through_both_meshes_with_the_sets_fields() {
    let mut driver = showing("", SET);
    driver.press(":step 1<Enter>");
    let mut meshes = Vec::new();
    while wizard(&driver).step.is_some() {
        let wizard = wizard(&driver);
        for &item in &wizard.items {
            assert!(
                !wizard
                    .accepted
                    .field_of(item)
                    .is_some_and(Field::is_of_a_pair),
                "{item:?}"
            );
        }
        meshes.push(wizard.mesh);
        driver.screen();
        driver.press("<PgDn>");
    }
    meshes.dedup();
    assert_eq!(meshes, SetMesh::BOTH);
}

#[test]
fn each_missing_size_is_asked_for_once_and_lands_on_its_gear() {
    let mut driver = showing("", SET);
    let path = driver.home.path().join("set.html");
    driver.press(&format!(":shop<Enter>{}<Enter>", path.display()));
    let Some(Dialog::Missing(sizes)) = &mut driver.app.dialog else {
        panic!("nothing is asked");
    };
    let labels: Vec<&str> = sizes.rows.iter().map(|row| row.label.as_str()).collect();
    assert_eq!(
        labels,
        [
            "Sun bore",
            "Planet bore",
            "Face width",
            "Backlash wanted",
            "Ring rim thickness"
        ]
    );
    sizes.rows[1].input = "0.25 in".into();
    let design = Design::default();
    let changes = sizes.changes(&design).unwrap();
    assert_eq!(changes[0].0, of(SetMember::Planet, MemberField::Bore));
}

#[test]
fn a_row_of_the_sets_gives_all_three_counts_and_a_typed_count_gives_one() {
    for start in [SET, PAIR_AND_SET] {
        let mut driver = showing("", start);
        driver.press(":sets<Enter><↓><↓>");
        let picker = wizard(&driver).entry.picker.as_ref().unwrap();
        let teeth = picker.highlighted().unwrap().cells[0].clone();
        driver.press("<Enter>");
        assert_eq!(answer(&driver).stages().last().unwrap().teeth_text(), teeth);
    }

    let mut driver = showing("", SET);
    driver.press(":sets<Enter>24<Enter>");
    assert_eq!(
        driver
            .design()
            .number(of(SetMember::Sun, MemberField::Teeth)),
        Some(24.0)
    );
    assert!(
        !driver
            .design()
            .is_chosen(of(SetMember::Ring, MemberField::Teeth))
    );
}

#[test]
fn a_search_offers_sets_that_pass() {
    let mut driver = showing("", SET);
    driver.press("<^T><Enter>");
    assert!(
        driver
            .design()
            .is_chosen(of(SetMember::Ring, MemberField::Teeth))
    );
    assert!(answer(&driver).passes());
}

#[test]
fn screens() {
    let screens = [
        ("duty", SET, ""),
        ("set", SET, ":page teeth<Enter><Esc>"),
        ("shafts", SET, ":pinload<Enter>"),
        ("ring_mesh", SET, ":page stress<Enter>>"),
        ("review", SET, "<^V>"),
        ("train", PAIR_AND_SET, ":train<Enter>"),
        ("sets", SET, ":sets<Enter>"),
        ("chart", SET, ":chart<Enter>"),
        ("home", SET, ":home<Enter>"),
        ("step", SET, ":step 8<Enter><Esc>"),
        (
            "plastic",
            "20 W from 1500 to 75 rpm, acetal<Enter>:planetary<Enter>",
            ":page heat<Enter><Esc>",
        ),
        (
            "sizes_only",
            ":planetary<Enter>:no load<Enter>m 2<Enter>16<Enter>",
            ":ring teeth<Enter>74<Enter>",
        ),
        ("draw", SET, ":draw<Enter>"),
    ];
    for (name, start, script) in screens {
        insta::assert_snapshot!(
            format!("planetary_{name}"),
            showing("", start).press(script).screen()
        );
    }
}

#[test]
fn a_wide_screen_draws_the_set_beside_its_page() {
    let mut driver = showing("", SET);
    driver.press(":page teeth<Enter><Esc>");
    insta::assert_snapshot!("planetary_wide", driver.screen_at(132, 40));
}

#[test]
fn a_gear_of_a_set_is_drawn_alone_under_its_own_name() {
    let mut driver = showing("", PAIR_AND_SET);
    driver
        .press(":draw<Enter>planet<Enter>")
        .sees("stage2-planet.dxf");
    let path = driver.home.path().join("planet.dxf");
    driver.press(&format!("{}<Enter>", path.display()));
    let drawing = std::fs::read_to_string(path).unwrap();
    let has_layer = |name| drawing.lines().any(|line| line == name);
    assert!(has_layer("PLANET") && !has_layer("SUN"));
}

#[test]
fn a_plastic_ring_alone_has_its_temperature_in_either_mesh() {
    let mut driver = showing("", SET);
    driver.press(":ring material<Enter>acetal<Enter>");
    for _ in SetMesh::BOTH {
        driver.press(">");
        assert!(wizard(&driver).accepted.value(Field::Temperature).is_some());
    }
}

#[test]
fn no_step_of_a_set_is_named_after_a_pinion() {
    let mut driver = showing("", SET);
    driver.press(":page stress<Enter>");
    let mut proportions = Vec::new();
    for _ in SetMesh::BOTH {
        driver.press(">");
        for step in DesignStep::all() {
            let title = wizard(&driver).accepted.step_title(step);
            assert!(!title.contains("Pinion"), "{title}");
            if step.number() == 20 {
                proportions.push(title);
            }
        }
    }
    // At 5:1 the sun is smaller than the planet, as the planet is than the ring.
    proportions.sort();
    assert_eq!(proportions, ["Planet proportion", "Sun proportion"]);
    driver.press(":step 5").sees("Step 5");
    assert!(!driver.screen().contains("Pinion"), "{}", driver.screen());
}

#[test]
fn a_search_of_sets_keeps_its_safety_on_a_narrow_screen() {
    for script in [SET, TWO_SETS] {
        let mut driver = showing("", script);
        let screen = driver.press("<^T>").screen_at(80, 24);
        let heading = screen
            .lines()
            .find(|line| line.contains("Outside"))
            .unwrap();
        assert!(heading.contains("Safety"), "{screen}");
    }
}

/// By Mott's life curves a margin S gives a flank S^43 times its life, and a root S^56 times. So a root with a margin of
/// S^0.9 has less to spare than a flank with S, and yet lasts longer.
#[test]
fn a_cycles_damage_is_the_worse_meshs_though_the_other_governs() {
    let with_ring_root = |allowable: f64| {
        crate::sizing::tests::design(&format!(
            "units: si
planetary: true
duty: {{input_speed: 1450, cycle: [{{power: 9, time: 9000 h}}, {{power: 10, time: 1000 h}}]}}
geometry: {{sun_teeth: 18, planet_teeth: 27, ring_teeth: 72, module: 2.5, face_width: 30}}
sun: {{hardness: 300 HB}}
planet: {{hardness: 300 HB}}
ring: {{hardness: 300 HB, bending_allowable: {allowable} MPa}}"
        ))
    };
    let trial = Answer::of(&with_ring_root(100.0)).unwrap();
    let safety = |mesh: usize| trial.meshes()[mesh].rated().unwrap().rating.safety;
    let sun_flank = safety(0).contact[Member::Pinion].unwrap();
    assert!(sun_flank > 1.0);
    let design = with_ring_root(100.0 * sun_flank.powf(0.9) / safety(1).bending[Member::Gear]);

    let mut driver = Driver::open(|store| Opening::named(store, design, "set"));
    driver
        .press(":duty cycle<Enter><Enter>")
        .sees("to the sun in pitting");
    assert_eq!(wizard(&driver).accepted.shown_mesh(), Some(SetMesh::Ring));
}
