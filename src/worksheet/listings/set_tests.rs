//! The listings of a planetary set. Each row is held to the design that choosing it makes.

use super::{
    Extent, Listing, compare, improvements, joined, picker, searched_sets, sets, side_by_side,
};
use crate::design::{Design, Field, MemberField};
use crate::geometry::Status;
use crate::geometry::planetary::SetMember;
use crate::sizing::tests::design;
use crate::sizing::{Progress, freeing};
use crate::worksheet::Answer;

const DUTY: &str = "units: si\nduty: {power: 15, input_speed: 1450, output_speed: 290}\n";

fn set(more: &str) -> Design {
    design(&format!("{DUTY}planetary: true\n{more}"))
}

fn after(design: &Design, listing: &Listing) -> Vec<Answer> {
    let rows = listing.rows.iter();
    rows.map(|row| Answer::of(&design.with(&row.changes)).unwrap())
        .collect()
}

fn labels(listing: &Listing) -> Vec<&str> {
    listing
        .rows
        .iter()
        .map(|row| row.cells[0].as_str())
        .collect()
}

fn table(design: &Design, field: Field) -> Listing {
    picker(design, field, Extent::Usual, &Progress::default()).unwrap()
}

/// Each is checked to leave the design passing.
fn remedies(design: &Design) -> Listing {
    let listing = improvements(&Answer::of(design).unwrap(), &Progress::default());
    assert!(
        after(design, &listing).iter().all(Answer::passes),
        "{:?}",
        labels(&listing)
    );
    listing
}

fn assert_offers(listing: &Listing, openings: &[&str]) {
    let labels = labels(listing);
    for opening in openings {
        assert!(
            labels.iter().any(|label| label.starts_with(opening)),
            "{opening}: {labels:?}"
        );
    }
}

#[test]
fn each_listed_set_assembles_and_gives_the_ratio() {
    let chosen = "geometry: {sun_teeth: 18, planet_teeth: 27, ring_teeth: 72}";
    for design in [set(""), set(chosen), set("geometry: {center_distance: 80}")] {
        let listing = sets(&design);
        assert!(listing.rows.len() > 10);
        for (row, answer) in listing.rows.iter().zip(after(&design, &listing)) {
            let stage = &answer.stages()[0];
            let teeth = stage.stage.set().unwrap().teeth;
            assert_eq!(row.cells[0], stage.teeth_text());
            assert_eq!((teeth.sun + teeth.ring) % teeth.planets, 0);
            let ratio = 1.0 + f64::from(teeth.ring) / f64::from(teeth.sun);
            assert!((ratio / 5.0 - 1.0).abs() < 0.021);
        }
    }
}

#[test]
fn freed_teeth_keep_their_ratio_their_fixed_ring_and_their_one_stage() {
    for (teeth, ratio) in [
        ("40, planet_teeth: 13, ring_teeth: 66", 2.65),
        ("12, planet_teeth: 60, ring_teeth: 132", 12.0),
    ] {
        let given = design(&format!(
            "planetary: true\nduty: {{power: 1, input_speed: 1000}}\ngeometry: {{sun_teeth: {teeth}}}"
        ));
        let answer = Answer::of(&given.with(&freeing(&given))).unwrap();
        let [only] = answer.stages() else {
            panic!("{teeth} became a train");
        };
        assert!(!only.stage.reverses());
        assert!((only.stage.reduction() / ratio - 1.0).abs() < 0.021);
    }
}

#[test]
fn a_train_with_a_set_is_searched_stage_by_stage() {
    let duty = "units: si\nduty: {power: 15, input_speed: 1450, output_speed: '20:1'}\n";
    for stages in ["planetary: true", "stages: [{}, {planetary: true}]"] {
        let train = design(&format!("{duty}{stages}"));
        let (_, listing) = searched_sets(&train, None, true, &Progress::default()).unwrap();
        assert!(
            listing.notes[0].starts_with("Each stage was searched alone"),
            "{:?}",
            listing.notes
        );
        for answer in after(&train, &listing) {
            assert!(answer.passes());
            assert!((answer.train().unwrap().train.ratio() - 20.0).abs() < 1e-9);
        }
    }
}

#[test]
fn the_table_of_stages_has_the_other_kind_in_the_same_material() {
    let pair = design(
        "units: si\nduty: {power: 0.02, input_speed: 1450, output_speed: 60}\npinion: {material: acetal}",
    );
    let listing = table(&pair, Field::Stages);
    assert_eq!(labels(&listing)[3], "Planetary, two sets");
    let planetary = pair.with(&listing.rows[3].changes);
    assert!(planetary.is_planetary() && planetary.has_plastic());

    let listing = table(&planetary, Field::Stages);
    assert_eq!(labels(&listing)[4], "Two pairs");
    let pairs = planetary.with(&listing.rows[4].changes);
    assert!(!pairs.has_planetary_stage() && pairs.has_plastic());
    assert_eq!(Answer::of(&pairs).unwrap().stages().len(), 2);
}

const WEAK: &str = "geometry: {sun_teeth: 18, planet_teeth: 27, ring_teeth: 72, module: 2.5, face_width: 30}\nsun: {hardness: 360 HB}";

#[test]
fn a_weak_set_is_mended_in_several_ways() {
    assert!(!Answer::of(&set(WEAK)).unwrap().passes());
    let ways = [
        "Planets 3 → 4",
        "Teeth",
        "Let a member float",
        "Material",
        "Face",
    ];
    assert_offers(&remedies(&set(WEAK)), &ways);
}

#[test]
fn a_set_that_does_not_assemble_is_offered_one_that_does() {
    // 18 + 72 is no multiple of 4.
    let text = format!(
        "{DUTY}planetary: {{planets: 4}}\ngeometry: {{sun_teeth: 18, planet_teeth: 27, ring_teeth: 72, module: 4}}"
    );
    assert_offers(&remedies(&design(&text)), &["Planets 4 → 3", "Teeth"]);
}

#[test]
fn a_dry_plastic_set_is_offered_grease() {
    let text = "units: si\nplanetary: true\nduty: {power: 0.03, input_speed: 1450, output_speed: 290}\ngeometry: {module: 1, sun_teeth: 18, planet_teeth: 27, ring_teeth: 72, face_width: 12}\nsun: {material: acetal}";
    assert_offers(&remedies(&design(text)), &["Grease"]);
}

#[test]
fn a_sets_remedies_hold_in_its_train() {
    let text = "units: si\nduty: {power: 3, input_speed: 1450, output_speed: '25:1'}\nplanetary: true
stages: [{}, {geometry: {sun_teeth: 18, planet_teeth: 27, ring_teeth: 72, module: 2.5, face_width: 30}, sun: {hardness: 280 HB}}]";
    assert!(!Answer::of(&design(text)).unwrap().passes());
    assert_offers(&remedies(&design(text)), &["2: Material"]);
}

#[test]
fn an_ample_set_has_savings_and_a_hardened_one_advice() {
    let ample = set("geometry: {module: 5}\nsun: {treatment: carburized, hardness: 60 HRC}");
    assert_offers(&remedies(&ample), &["Face", "Material"]);

    let suggested = set("");
    let advice = Answer::of(&suggested).unwrap().advice().unwrap();
    let better = Answer::of(&suggested.with(&advice.changes)).unwrap();
    assert!(better.passes());
    let meshes = better.stages()[0].stage.rated().unwrap();
    assert!(meshes.iter().all(|mesh| mesh.treatment_rank() == 0));
    assert_eq!(
        better.stages()[0].teeth_text(),
        Answer::of(&suggested).unwrap().stages()[0].teeth_text()
    );
}

#[test]
fn each_row_of_a_table_says_what_the_whole_set_comes_to() {
    let chosen = set(WEAK);
    let of = |member| Field::OfSet(member, MemberField::Material);
    for field in [
        Field::Driven,
        Field::Quality,
        Field::Reliability,
        Field::Life,
        Field::Pitch,
        Field::Floating,
        of(SetMember::Sun),
        of(SetMember::Ring),
    ] {
        let listing = table(&chosen, field);
        assert!(
            listing
                .columns
                .iter()
                .any(|column| column.title == "Safety"),
            "{field:?}"
        );
        for row in &listing.rows {
            assert_eq!(row.cells.len(), listing.columns.len());
            if let Ok(answer) = Answer::of(&chosen.with(&row.changes)) {
                assert_eq!(
                    row.outlook != Some(Status::Fail),
                    answer.passes(),
                    "{:?}",
                    row.cells
                );
            }
        }
    }
}

#[test]
fn the_methods_are_compared_on_the_same_gears_and_the_meshes_named() {
    let answer = Answer::of(&set("")).unwrap();
    let comparisons = compare(&answer).unwrap();
    for (comparison, own) in comparisons.iter().zip(answer.meshes()) {
        let own = own.rated().unwrap();
        for sheet in &comparison.sheets {
            let rated = sheet.rated().unwrap();
            assert_eq!(rated.drive.pair.teeth(), own.drive.pair.teeth());
            assert_eq!(rated.drive.pair.face, own.drive.pair.face);
            assert_eq!(rated.drive.pair.pitch, own.drive.pair.pitch);
            assert_eq!(rated.materials[1].row, own.materials[1].row);
        }
    }
    assert_offers(
        &joined(&comparisons),
        &[
            "Sun mesh: Verdict",
            "Ring mesh: Verdict",
            "Sun mesh: Capacity over the load",
        ],
    );

    let pair = Answer::of(&design(DUTY)).unwrap();
    let listing = side_by_side(&[("set".into(), &answer), ("pair".into(), &pair)]);
    assert_offers(
        &listing,
        &["≠ Mass", "≠ Planets", "≠ Ring mesh: Pitting safety"],
    );
}
