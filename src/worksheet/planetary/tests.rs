//! The words of a set, and its overrides.

use crate::design::file::write;
use crate::design::{Field, MemberField};
use crate::geometry::planetary::{SetMember, SetMesh};
use crate::geometry::{Member, Status};
use crate::rating::{Factor, Method, ResultId};
use crate::sizing::saved;
use crate::sizing::tests::{answer, design};
use crate::units::Dim;
use crate::worksheet::{Answer, Finding};

const DUTY: &str =
    "units: si\nduty: {power: 5 kW, input_speed: 1500, output_speed: 300}\nplanetary: true\n";
const KM: Field = Field::Override(Method::Mott, Factor::Km, Member::Pinion);

/// Suggested sets in every method, of steel and of plastic, with peaks and cycles, and with each member fixed.
pub fn varied_sets() -> Vec<String> {
    let loads = [
        "power: 0.05 kW, input_speed: 1500",
        "torque: 0.4 N m, input_speed: 1500, peak_torque: 250 %",
        "input_speed: 1500, cycle: [{power: 0.1 kW, time: 20 h}, {power: 0.03 kW, input_speed: 900, time: 2000 h}]",
    ];
    let mut random = fastrand::Rng::with_seed(31);
    let mut sets = Vec::new();
    for method in ["mott", "shigley", "norton", "lewis", "iso"] {
        for output_speed in [250, 430, 700, 1100, 6000] {
            let units = ["si", "us"][random.usize(..2)];
            let load = loads[random.usize(..3)];
            let mut text = format!(
                "units: {units}\nmethod: {method}\nplanetary: true\nduty: {{{load}, output_speed: {output_speed}}}\n"
            );
            if method != "lewis" && random.bool() {
                text += &format!(
                    "geometry: {{helix_angle: 20, herringbone: {}}}\n",
                    random.bool()
                );
            }
            if method != "iso" && random.bool() {
                text += &format!(
                    "{}: {{material: acetal}}\n",
                    ["sun", "planet", "ring"][random.usize(..3)]
                );
            }
            sets.push(text);
        }
    }
    sets
}

fn warnings(text: &str) -> Vec<Finding> {
    let mut findings = answer(text).findings();
    findings.retain(|finding| finding.status == Status::Warn);
    findings
}

fn unused(text: &str) -> Vec<String> {
    let findings = warnings(text).into_iter();
    findings
        .filter(|finding| finding.id == "unused_input")
        .map(|finding| finding.message)
        .collect()
}

fn km_of(answer: &Answer) -> [f64; 2] {
    SetMesh::BOTH.map(|mesh| {
        answer.meshes()[mesh as usize]
            .row(ResultId::Factor(Factor::Km))
            .unwrap()
            .value
    })
}

#[test]
fn nothing_that_a_set_says_speaks_of_a_pinion_an_idler_or_a_train() {
    for text in varied_sets() {
        let answer = answer(&text);
        let mut said: Vec<String> = answer
            .findings()
            .into_iter()
            .map(|finding| finding.message)
            .collect();
        for sheet in answer.meshes() {
            for row in &sheet.rows {
                said.extend([row.title(), sheet.remark(row), row.advice.into()]);
            }
            said.extend(Field::all().filter_map(|field| sheet.reason(field)));
            said.extend(
                sheet
                    .drawing_notes()
                    .into_iter()
                    .map(|(whose, _)| whose.into()),
            );
            assert!(sheet.row(ResultId::Mass).is_none());
        }
        for line in said {
            for word in ["pinion", "idler", "input shaft", "stages"] {
                assert!(!line.to_lowercase().contains(word), "{line}\n{text}");
            }
        }
    }
}

#[test]
fn a_plain_set_warns_only_that_its_ring_is_an_estimate() {
    for output_speed in [160, 300, 430] {
        let text = DUTY.replace("300", &output_speed.to_string());
        let ids: Vec<String> = warnings(&text)
            .into_iter()
            .map(|finding| finding.id)
            .collect();
        assert_eq!(ids, ["estimate"], "{text}");
    }
}

#[test]
fn the_planet_has_one_note_and_one_finding_for_each_way_of_failing() {
    let answer = answer(DUTY);
    let findings = answer.findings();
    let of_bending: Vec<&Finding> = findings
        .iter()
        .filter(|finding| finding.brief == "planet bending")
        .collect();
    assert_eq!(of_bending.len(), 1);
    assert_eq!(of_bending[0].mesh, Some(SetMesh::Sun));

    let notes = answer
        .meshes()
        .iter()
        .flat_map(|sheet| sheet.drawing_notes());
    let headings: Vec<&str> = notes.map(|(whose, _)| whose).collect();
    assert_eq!(headings, ["Sun and planet", "Ring"]);
}

#[test]
fn each_suggestion_of_a_set_has_a_reason_until_it_is_chosen() {
    let of = Field::OfSet;
    let suggested = answer(DUTY);
    let sheet = suggested.stages()[0].set().unwrap();
    let mut fields = vec![
        Field::Planets,
        Field::Fixed,
        Field::Pitch,
        Field::Face,
        of(SetMember::Ring, MemberField::Rim),
    ];
    for member in SetMember::THREE {
        fields.extend([
            of(member, MemberField::Teeth),
            of(member, MemberField::Material),
        ]);
    }
    for field in fields {
        assert!(sheet.reason(field).is_some(), "{field:?}");
    }
    let chosen = answer(&DUTY.replace("true", "{planets: 3}"));
    assert_eq!(
        chosen.stages()[0].set().unwrap().reason(Field::Planets),
        None
    );
}

#[test]
fn an_input_is_unused_only_if_neither_mesh_uses_it() {
    let greased = format!("{DUTY}service: {{lubricant: grease}}\n");
    assert_eq!(
        unused(&greased),
        ["Not used: the lubricant. No member is plastic."]
    );
    assert!(unused(&format!("{greased}ring: {{material: acetal}}\n")).is_empty());

    let sizes = "planetary: {floating: true}\ngeometry: {module: 2, sun_teeth: 18, ring_teeth: 72}\noverrides: {Kgamma: 1.1}\n";
    assert_eq!(
        unused(sizes),
        ["Not used: the member that floats and the Kγ override. No load is given."]
    );
}

#[test]
fn held_suggestions_are_warned_of_once() {
    let mut held = design(DUTY);
    let two = crate::design::Value::number(Dim::Count, 2.0);
    held.hold([(Field::Planets, two)].into());
    let findings = Answer::of(&held).unwrap().findings();
    assert_eq!(
        findings
            .iter()
            .filter(|finding| finding.id == "saved_suggestions")
            .count(),
        1
    );
}

#[test]
fn an_override_for_one_mesh_takes_the_place_of_that_for_both_and_is_saved() {
    let text = format!(
        "{DUTY}overrides: {{Km: 1.5, ring_mesh: {{Km: 1.3}}, norton: {{sun_mesh: {{JP: 0.4}}}}}}\n"
    );
    let both = answer(&text);
    assert_eq!(km_of(&both), [1.5, 1.3]);
    assert!(
        both.findings()
            .iter()
            .any(|finding| finding.id == "other_overrides")
    );

    let written = write(both.design());
    assert!(written.starts_with("format: 3"), "{written}");
    assert_eq!(&design(&written), both.design());
}

#[test]
fn a_factor_that_is_changed_on_a_mesh_is_that_meshes_unless_it_is_of_the_conditions() {
    let before = answer(&format!("{DUTY}overrides: {{Km: 1.5}}\n"));
    let with_sun = &before.meshes()[0];
    let figure = |field| Some(before.design().parse(field, "1.75").unwrap());
    let changed = before.design().with(&[with_sun.in_whole((KM, figure(KM)))]);
    assert_eq!(km_of(&Answer::of(&changed).unwrap()), [1.75, 1.5]);
    // To take back what both meshes have is to take it from both.
    assert_eq!(with_sun.in_whole((KM, None)), (KM, None));

    let shock = Field::Override(Method::Mott, Factor::Ko, Member::Pinion);
    assert_eq!(with_sun.in_whole((shock, figure(shock))).0, shock);
}

#[test]
fn an_override_in_the_wrong_place_is_told_where_to_go() {
    for factor in ["Ko", "Kgamma"] {
        let text = format!("{DUTY}overrides: {{sun_mesh: {{{factor}: 1.5}}}}\n");
        let error = saved::read(text.as_bytes()).err().unwrap();
        assert!(
            error.cause.contains("holds for both meshes"),
            "{}",
            error.cause
        );
    }
    let problem = Answer::of(&design(&format!("{DUTY}overrides: {{JP: 0.4}}\n")))
        .err()
        .unwrap();
    assert!(
        problem.message.contains("`sun_mesh:`"),
        "{}",
        problem.message
    );
}
