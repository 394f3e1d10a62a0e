//! The material on the drawing is the one that was rated, and it bears what it is given.

use super::*;
use crate::catalog::Treatment;
use crate::design::Field;
use crate::geometry::{Member, Status};
use crate::rating::material::yielding;
use crate::rating::tests::assert_near;
use crate::rating::{Metal, Method};
use crate::worksheet::Worksheet;

const SLOW_AND_HEAVY: &str = "duty: {torque: 30000, input_speed: 1}\nservice: {life: 1000 cycles}
geometry: {diametral_pitch: 8, pinion_teeth: 48, gear_teeth: 96, face_width: 1.5}\n";

fn sheet(text: &str) -> Worksheet {
    let design = design(text);
    Worksheet::new(&design, solve_loaded(&design).unwrap())
}

fn status(sheet: &Worksheet, id: &str) -> Option<Status> {
    sheet
        .findings()
        .iter()
        .find(|finding| finding.id == id)
        .map(|finding| finding.status)
}

/// Worked apart from this program: 148 ksi is 74.5 without Kf, on a core that yields at 60.
#[test]
fn a_core_that_yields_fails_though_its_fatigue_factors_pass() {
    let sheet = sheet(&format!(
        "{SLOW_AND_HEAVY}pinion: {{material: 1015 SWQT 350}}"
    ));
    assert_near(sheet.row_by_key("SYP").unwrap().value, 0.81, 0.02);
    assert_eq!(
        ["bending_pinion", "yield_pinion"].map(|id| status(&sheet, id)),
        [Some(Status::Pass), Some(Status::Fail)]
    );
    assert!(sheet.solved.rated().unwrap().rating.headroom < 1.0);
}

#[test]
fn a_material_with_no_yield_figure_keeps_its_stress_concentration() {
    let rating = sheet(&format!(
        "{CHIPPER_DUTY}pinion: {{material: Gray iron class 40}}"
    ))
    .solved
    .rated()
    .unwrap()
    .rating
    .clone();
    assert_near(
        rating.safety.yielding[0],
        13_000.0 / rating.stresses.bending[0],
        1e-9,
    );
}

#[test]
fn yield_by_hardness_lies_under_every_tempered_row() {
    let tempered: Vec<_> = MATERIALS
        .rows
        .iter()
        .filter(|row| row.temper_fahrenheit.is_some())
        .collect();
    assert!(tempered.len() > 90);
    for row in tempered {
        let by_hardness = Metal {
            listed_yield: None,
            ..Metal::of(Method::Mott.allowables(), row, 1, None)
        };
        assert!(
            yielding::strength(&by_hardness) <= row.yield_strength,
            "{}",
            row.name
        );
    }
}

#[test]
fn suggestions_search_and_remedies_find_a_core_that_does_not_yield() {
    let weak = design(&format!(
        "{SLOW_AND_HEAVY}pinion: {{material: 1015 SWQT 350}}"
    ));
    let remedies = crate::sizing::tests::search::remedies(&weak, &solve_loaded(&weak).unwrap());
    assert!(
        remedies
            .iter()
            .any(|remedy| remedy.field == Field::Material(Member::Pinion))
    );
    let open = design(SLOW_AND_HEAVY);
    let found = crate::sizing::tests::search::search(&open, crate::sizing::Goal::Mass)
        .unwrap()
        .designs;
    assert!(
        !found.is_empty()
            && found
                .iter()
                .all(|found| found.rating.safety.least_yield() >= 1.0)
    );
    let suggested = solve_loaded(&open).unwrap();
    assert!(
        suggested.passes() && suggested.materials[0].metal.treatment == Some(Treatment::Carburized)
    );
}

#[test]
fn oil_hotter_than_the_temper_fails_and_is_never_suggested_or_searched() {
    let hot = |oil: &str, material: &str| {
        format!("{CHIPPER_DUTY}service: {{temperature: {oil}}}\n{material}")
    };
    for (oil, material, expected) in [
        (
            "450",
            "pinion: {material: 8620 SOQT 300}",
            Some(Status::Fail),
        ),
        (
            "450",
            "pinion: {material: 8620 SOQT 450}",
            Some(Status::Pass),
        ),
        ("410", "gear: {material: 1040 OQT 400}", Some(Status::Fail)),
        (
            "210 C",
            "pinion: {material: 4140 tempered 205 C}",
            Some(Status::Fail),
        ),
        ("151 C", "pinion: {treatment: flame}", Some(Status::Fail)),
        (
            "150 C",
            "pinion: {treatment: carburized}",
            Some(Status::Pass),
        ),
        ("550", "pinion: {treatment: nitrided}", None),
    ] {
        assert_eq!(
            status(&sheet(&hot(oil, material)), "temperature"),
            expected,
            "{material} at {oil}"
        );
    }
    let design = design(&hot("550", ""));
    assert!(solve_loaded(&design).unwrap().passes());
    let found = crate::sizing::tests::search::search(&design, crate::sizing::Goal::Mass)
        .unwrap()
        .designs;
    assert!(
        !found.is_empty()
            && found
                .iter()
                .all(|found| [0, 3].contains(&found.treatment_rank()))
    );
}

#[test]
fn a_grade_needs_its_case_and_its_core_and_the_note_asks_for_them() {
    let of = |material: &str| sheet(&format!("{CHIPPER_DUTY}pinion: {{{material}}}"));
    for (material, expected) in [
        (
            "treatment: carburized, grade: 3, hardness: 100 HB",
            Some(Status::Warn),
        ),
        ("treatment: flame, hardness: 200 HB", Some(Status::Warn)),
        ("material: 1015 SWQT 350, grade: 2", Some(Status::Warn)),
        ("material: 1015 SWQT 350", None),
        (
            "treatment: induction, grade: 2, hardness: 260 HB",
            Some(Status::Fail),
        ),
        (
            "treatment: carburized, grade: 2, hardness: 56 HRC",
            Some(Status::Fail),
        ),
        (
            "material: 8620 SOQT 300, grade: 2, hardness: 56 HRC",
            Some(Status::Fail),
        ),
        ("treatment: carburized, hardness: 56 HRC", None),
    ] {
        assert_eq!(
            status(&of(material), "hardness_pinion"),
            expected,
            "{material}"
        );
    }
    let note = of("material: 4320 carburized grade 3")
        .drawing_note(Member::Pinion)
        .join(" ");
    assert!(
        note.contains("58 to 64 HRC") && note.contains("Core 300 HB minimum"),
        "{note}"
    );
}

#[test]
fn an_allowable_that_no_table_prints_is_low_and_says_so() {
    let of = |material: &str| {
        sheet(&format!(
            "{CHIPPER_DUTY}service: {{life: 1000 cycles}}\npinion: {{material: {material}}}"
        ))
    };
    // 4140 at 205 °C has 43.72 ksi of its 91.75, and titanium's fatigue strength is 72.34 ksi.
    let titanium = of("Ti-15V-3Cr-3Sn-3Al");
    assert_near(titanium.row_by_key("satP").unwrap().value, 34_470.0, 10.0);
    assert_eq!(status(&titanium, "estimate"), Some(Status::Warn));
    let grade_3 = ["4140 nitrided grade 3", "2.5Cr 90 HR15N grade 3"]
        .map(|name| status(&of(name), "grade_range"));
    assert_eq!(grade_3, [Some(Status::Warn), None]);
    // The left edges of the chart's curves: 2.7 for a hardened root, 2.4 for one of 250 HB.
    assert_near(
        of("4140 flame 50 HRC").row_by_key("YNP").unwrap().value,
        2.7,
        0.005,
    );
    assert_near(
        of("4140 flame pattern B").row_by_key("YNP").unwrap().value,
        2.4,
        0.005,
    );
}

#[test]
fn a_name_alone_is_refused_and_beside_a_steel_says_what_was_rated() {
    for named in [
        "pinion: {material_name: Cast nylon}",
        "gear: {material_name: Cast nylon}",
        "pinion: {material_name: Cast nylon, contact_allowable: 9 ksi, grade: 2}",
        "pinion: {material_name: Acetal, bending_allowable: 5 ksi}\ngear: {material_name: Cast nylon}",
    ] {
        let problem = solve_loaded(&design(&format!("{CHIPPER_DUTY}{named}"))).unwrap_err();
        assert!(
            matches!(problem.field, Field::OwnBending(_)) && problem.message.contains("Cast nylon"),
            "{named}"
        );
    }
    let sheet = sheet(&format!(
        "{CHIPPER_DUTY}gear: {{material_name: EN24, hardness: 300 HB}}"
    ));
    assert_eq!(
        sheet.drawing_note(Member::Gear)[0],
        "Material: EN24 (rated as Steel 300 HB grade 1)."
    );
    assert_eq!(status(&sheet, "own_material"), Some(Status::Warn));
}

#[test]
fn a_figure_given_alone_is_warned_of_and_the_suggested_steel_carries_the_load_itself() {
    let fixed = format!("{CHIPPER_DUTY}geometry: {{diametral_pitch: 12}}\n");
    let steel = sheet(&fixed).solved.rated().unwrap().materials[0].row;
    for (given, overrates, borrows) in [
        ("pinion: {contact_allowable: 300 ksi}", true, true),
        ("gear: {contact_allowable: 300 ksi}", true, true),
        ("pinion: {modulus: 0.4 Mpsi}", true, true),
        ("pinion: {modulus: 207 GPa}", false, true),
        ("gear: {density: 1140 kg/m3}", true, false),
    ] {
        let sheet = sheet(&format!("{fixed}{given}"));
        let warned = ["override_strength", "own_material"].map(|id| status(&sheet, id).is_some());
        assert_eq!(
            (warned, sheet.solved.rated().unwrap().materials[0].row),
            ([overrates, borrows], steel),
            "{given}"
        );
    }
    let warned =
        |given: &str, id| status(&sheet(&format!("{fixed}pinion: {{{given}}}")), id).is_some();
    assert!(warned(
        "material: 4140 Annealed, bending_allowable: 60 ksi",
        "override_strength"
    ));
    assert!(warned("bending_allowable: 6 ksi", "own_material"));
    assert!(!warned(
        "bending_allowable: 6 ksi, modulus: 3 GPa, density: 1140 kg/m3",
        "own_material"
    ));
}

#[test]
fn a_metal_under_80_hb_is_not_rated_as_a_steel() {
    let of = |material: &str| sheet(&format!("{CHIPPER_DUTY}gear: {{{material}}}"));
    let soft = of("hardness: 60 HB");
    // 0.14 × 30 ksi
    assert_near(soft.row_by_key("satG").unwrap().value, 4200.0, 1e-9);
    assert!(soft.row_by_key("sacG").is_none() && status(&soft, "estimate").is_some());
    assert_eq!(
        status(&of("hardness: 60 HB, bending_allowable: 5 ksi"), "estimate"),
        None
    );
    assert_eq!(
        of("material: Tin bronze 2C, hardness: 70 HB")
            .row_by_key("satG")
            .unwrap()
            .value,
        5700.0
    );
}

/// Mott's example 9-10 with other materials. σ = 24.15 × 16 × 1.5 / (0.2 Y), with Y = 0.521 for 18 teeth.
#[test]
fn plastics_follow_motts_method_and_a_metal_mate_keeps_its_own() {
    use super::loads::{figure, sheet};
    let pair = |materials: &str| {
        sheet(&format!(
            "plastic_method: mott\nduty: {{power: 0.25, input_speed: 1160}}\noverrides: {{Ko: 1.5}}
geometry: {{diametral_pitch: 16, pinion_teeth: 18, gear_teeth: 70, face_width: 0.2}}\n{materials}"
        ))
    };
    let ids = |sheet: &Worksheet| {
        sheet
            .findings()
            .into_iter()
            .map(|finding| finding.id)
            .collect::<Vec<String>>()
    };
    // At 341.6 ft/min phenolic keeps 150 / 541.6 + 0.25 of 6000 psi. 3.5 MPa is 507.6 psi.
    for (name, allowable, is_estimate) in [
        ("nylon", 6000.0, false),
        ("Delrin", 5000.0, true),
        ("phenolic", 3161.6, false),
        ("PLA", 507.6, true),
    ] {
        let plastic = pair(&format!("pinion: {{material: {name}}}"));
        assert_near(figure(&plastic, "SFP"), allowable / 5561.9, 2e-4);
        assert!(
            ["Kv", "Km", "JP", "YNP", "scP", "life"]
                .iter()
                .all(|key| plastic.row_by_key(key).is_none())
        );
        assert_eq!(
            (
                ids(&plastic).contains(&"plastic".into()),
                ids(&plastic).contains(&"estimate".into())
            ),
            (true, is_estimate)
        );
    }
    let (mixed, steel) = (
        pair("pinion: {hardness: 200}\ngear: {material: nylon}"),
        pair("pinion: {hardness: 200}"),
    );
    assert_eq!(
        (figure(&mixed, "SFP"), mixed.verdict().title()),
        (figure(&steel, "SFP"), "PASS (bending only)".into())
    );
    let own = pair("pinion: {material: PLA, bending_allowable: 6 ksi}");
    assert!(
        own.solved.passes()
            && !ids(&own)
                .iter()
                .any(|id| id == "estimate" || id == "override_strength")
    );
    assert!(
        !pair("pinion: {material: PLA, bending_allowable: 6 ksi}\nservice: {temperature: 60 C}")
            .solved
            .passes()
    );
}

/// Each ratio follows from the factor's equation. The whole depth of these teeth is 2.25 / 16 in.
#[test]
fn a_plastic_is_held_to_its_thickness_its_rim_and_its_temperature() {
    use super::loads::{figure, sheet};
    let pair = |geometry: &str, rest: &str| {
        sheet(&format!(
            "plastic_method: mott\nduty: {{power: 0.05, input_speed: 1160, peak_torque: 200 %}}\npinion: {{material: nylon}}\n{rest}
geometry: {{diametral_pitch: 16, pinion_teeth: 18, gear_teeth: 70, face_width: 0.2, {geometry}}}"
        ))
    };
    let usual = pair("", "");
    for (geometry, rest, ratio) in [
        ("thinning: 0.3", "", (1.546_796_f64 / 1.270_796).powi(2)),
        ("tooth_system: deep-root", "", 1.35 / 1.25),
        (
            "",
            "gear: {rim_thickness: 0.0984375}",
            1.6 * (2.242_f64 / 0.7).ln(),
        ),
    ] {
        for key in ["stG", "stPeakG"] {
            assert_near(
                figure(&pair(geometry, rest), key) / figure(&usual, key),
                ratio,
                1e-5,
            );
        }
    }
    assert_eq!(
        [105, 115].map(
            |oil| pair("", &format!("service: {{temperature: {oil} C}}"))
                .solved
                .passes()
        ),
        [true, false]
    );
}

#[test]
fn light_metals_are_estimates_with_their_own_stiffness_weight_and_yield() {
    use super::loads::{figure, sheet};
    let light = sheet(
        "units: si\nduty: {power: 0.1, input_speed: 900, output_speed: 300}\npinion: {material: 7075}",
    );
    for (key, expected) in [
        ("satP", 0.14 * 572.0),
        ("SyP", 505.0),
        ("EP", 71_700.0),
        ("densityG", 2780.0),
    ] {
        assert_near(figure(&light, key), expected, 1e-6);
    }
    assert!(
        light
            .findings()
            .iter()
            .any(|finding| finding.id == "estimate"
                && finding.message.contains("steel's long-life line"))
    );
}

#[test]
fn en_steels_are_rated_from_their_bar_and_offered_only_by_the_practical_search() {
    use super::loads::{figure, sheet};
    let duty = "units: si\nduty: {power: 7.5, input_speed: 1440, output_speed: 360}\n";
    let warns = |name: &str| {
        sheet(&format!("{duty}pinion: {{material: {name}}}"))
            .findings()
            .iter()
            .any(|finding| finding.id == "bar_size")
    };
    // 900 MPa / 3.45
    assert_eq!(
        figure(
            &sheet(&format!("{duty}pinion: {{material: 42CrMo4}}")),
            "HBP"
        ),
        261.0
    );
    assert_eq!((warns("42CrMo4"), warns("34CrNiMo6")), (false, true));
    let is_en = |found: &Found| found.materials[0].row.is_some_and(|row| row.is_on_request);
    assert!(
        practical_search(&design(duty), Goal::Centers, &Progress::default())
            .unwrap()
            .designs
            .iter()
            .all(is_en)
    );
    assert!(
        !search::search(&design(duty), Goal::Centers)
            .unwrap()
            .designs
            .iter()
            .any(is_en)
    );
}

#[test]
fn a_warning_names_every_member_that_it_is_for() {
    let said = |id: &str, materials: &str| {
        let findings = sheet(&format!("{CHIPPER_DUTY}{materials}")).findings();
        findings
            .into_iter()
            .find(|finding| finding.id == id)
            .map(|finding| finding.message)
            .unwrap_or_default()
    };
    let estimates = said(
        "estimate",
        "pinion: {material: brass}\ngear: {material: nylon}",
    );
    assert!(
        estimates.contains("Brass") && estimates.contains("Nylon"),
        "{estimates}"
    );
    assert!(said("bar_size", "pinion: {material: C45 QT 16 mm}").starts_with("Both gears"));
}

#[test]
fn a_core_thicker_than_its_bar_warns_when_yield_leans_on_it() {
    let of = |peak: u32| {
        sheet(&format!(
            "units: si\nduty: {{power: 5, input_speed: 1000, peak_torque: {peak} %}}\npinion: {{material: 18CrNiMo7-6}}
geometry: {{module: 3, pinion_teeth: 20, gear_teeth: 60, face_width: 30}}"
        ))
    };
    assert_eq!(
        [100, 1000].map(|peak| status(&of(peak), "bar_size")),
        [None, Some(Status::Warn)]
    );
    assert!(
        of(100)
            .drawing_note(Member::Gear)
            .join(" ")
            .contains("on a 16 mm test bar")
    );
}

/// The Ashby selection paper's own conclusion: cost drops titanium, and leaves 4140 tempered at 205 °C.
#[test]
fn ranking_by_cost_leaves_the_papers_steel() {
    let mut ranked = ashby::rank(&Default::default(), None);
    assert_eq!(ranked[0].row.family.word(), "titanium");
    ashby::order(&mut ranked, ashby::Aim::Cost);
    assert_eq!(ranked[0].row.name, "4140 tempered 205 C");
}
