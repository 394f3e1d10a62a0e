//! Remedies for a design with a plastic member, and the tables that show one.

use super::plastic_sizing::{ON_STEEL, assert_keeps_to_plastic_sizes};
use super::*;
use crate::worksheet::listings::{self, Extent, ListRow, Listing};

const GEARS: &str = "geometry: {module: 1.5, pinion_teeth: 20, gear_teeth: 60, face_width: 15}";

fn pair(torque: f64, rest: &str) -> Design {
    design(&format!(
        "units: si\nduty: {{torque: {torque} N m, input_speed: 1000}}\n{GEARS}\n{rest}"
    ))
}

fn offered(design: &Design) -> Vec<remedy::Remedy> {
    remedy::remedies(design, &solve(design).unwrap(), &Progress::default())
}

fn fields(design: &Design) -> Vec<Field> {
    offered(design).iter().map(|remedy| remedy.field).collect()
}

fn table(design: &Design) -> Listing {
    listings::improvements(&Answer::of(design).unwrap(), &Progress::default())
}

#[test]
fn every_remedy_and_saving_passes_and_keeps_to_plastic() {
    let mut count = 0;
    for materials in [
        ON_STEEL,
        "pinion: {material: acetal}",
        "pinion: {material: nylon}",
        "pinion: {material: nylon}\ngear: {material: C45}",
        "pinion: {material: PLA}",
    ] {
        for torque in [0.02, 0.15, 0.8, 2.0, 5.0] {
            let design = pair(torque, materials);
            for remedy in offered(&design) {
                let after = solve_loaded(&design.with(&remedy.trial.changes)).unwrap();
                assert!(after.passes(), "{materials} {torque} {:?}", remedy.field);
                // Only a pair with a plastic has a widest face.
                assert_keeps_to_plastic_sizes(&after, materials);
                count += 1;
            }
        }
    }
    assert!(count > 50, "{count}");
}

#[test]
fn grease_and_the_longest_round_life_lead_and_no_other_plastic_cures_wear() {
    let design = pair(0.8, ON_STEEL);
    assert_eq!(fields(&design)[..2], [Field::Lubricant, Field::Life]);
    assert!(!fields(&design).contains(&Field::Material(Member::Gear)));

    let lasts = 20_000.0 * solve_loaded(&design).unwrap().rating.safety.wear[Member::Gear].unwrap();
    let life = offered(&design)[1]
        .trial
        .solved
        .rated()
        .unwrap()
        .drive
        .hours();
    // The round lives are at most 2.5 times apart.
    assert!(life <= lasts && 2.5 * life > lasts);

    let given = pair(0.8, &format!("{ON_STEEL}\nservice: {{life: 20000 h}}"));
    assert!(!fields(&given).contains(&Field::Life));
    assert!(table(&design).rows[0].cells[1].starts_with("wear 0."));
}

#[test]
fn a_metal_pinion_follows_the_grease_and_leaves_the_gear_its_plastic() {
    let design = pair(1.2, "pinion: {material: nylon}");
    let remedies = offered(&design);
    assert_eq!(remedies[0].field, Field::Lubricant);
    let after_service = remedies[1..]
        .iter()
        .find(|remedy| remedy.field != Field::Life);
    let [pinion, gear] = after_service
        .unwrap()
        .trial
        .solved
        .rated()
        .unwrap()
        .materials;
    assert!(pinion.metal.plastic.is_none());
    assert_eq!(gear.row.unwrap().name, "Nylon");
}

#[test]
fn a_train_is_offered_grease_once_and_first() {
    let train = design(&format!(
        "units: si\nstages: 2\nduty: {{torque: 0.5 N m, input_speed: 1000}}\n{GEARS}\n{ON_STEEL}"
    ));
    let rows = table(&train).rows;
    let greases = |row: &&ListRow| {
        row.changes
            .iter()
            .any(|(field, _)| *field == Field::Lubricant)
    };
    assert!(greases(&&rows[0]));
    assert_eq!(rows.iter().filter(greases).count(), 1);
    for row in rows.iter().filter(|row| row.outlook != Some(Status::Fail)) {
        assert!(Answer::of(&train.with(&row.changes)).unwrap().passes());
    }
}

#[test]
fn among_steels_a_plastic_shows_what_it_fails_on_and_is_never_a_plain_pass() {
    let steel = pair(0.8, "pinion: {material: C45}");
    let listing = listings::materials(&steel, Member::Gear, Extent::Whole, &Progress::default());
    let row = |name: &str| {
        listing
            .rows
            .iter()
            .find(|row| row.cells[0] == name)
            .unwrap()
    };

    let acetal = row("Acetal");
    assert_eq!(acetal.outlook, Some(Status::Fail));
    let shows_wear = |cells: &[String]| cells[0].starts_with("0.") && cells[1] == "wear";
    assert!(acetal.cells.windows(2).any(shows_wear));
    let nylon = row("Nylon");
    assert_eq!(nylon.outlook, Some(Status::Warn));
    assert_eq!(nylon.cells.last().unwrap(), "may wear out");
}

#[test]
fn a_trains_remedy_takes_no_credit_for_resizing_the_gears() {
    let session = include_bytes!("../../../tests/fixtures/format-2-plastic-train.yaml");
    let train = crate::sizing::saved::read(session).unwrap().design;
    let sizes = |design: &Design| -> Vec<[f64; 2]> {
        let answer = Answer::of(design).unwrap();
        let gears = answer.meshes().iter().map(|sheet| sheet.gears());
        gears
            .map(|gears| [gears.pitch.module(), gears.face])
            .collect()
    };
    let before = sizes(&train);
    let rows = table(&train).rows;
    assert!(!rows.is_empty());
    for row in rows {
        let after = sizes(&train.with(&row.changes));
        let moved = before
            .iter()
            .zip(&after)
            .filter(|(old, new)| old != new)
            .count();
        let may_move = match row.changes.last().unwrap().0 {
            Field::Lubricant | Field::Life => 0,
            _ if row.cells[0].starts_with("All") => before.len(),
            _ => 1,
        };
        assert!(moved <= may_move, "{}", row.detail);
    }
}

#[test]
fn a_plastics_row_names_the_size_that_fails_and_calls_a_stall_a_stall() {
    let steel = pair(60.0, "");
    let listing = listings::materials(&steel, Member::Pinion, Extent::Whole, &Progress::default());
    let abs = listing
        .rows
        .iter()
        .find(|row| row.cells[0] == "Printed ABS");
    let detail = &abs.unwrap().detail;
    assert!(
        detail.starts_with("At m 1.5 the pair would fail on"),
        "{detail}"
    );
    assert!(detail.contains("pinion stall"), "{detail}");
}
