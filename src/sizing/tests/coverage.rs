//! Nothing that was not rated passes in silence.

use super::{answer, random_answers, status};
use crate::design::{Field, file, suffix};
use crate::geometry::Status;
use crate::units::{KW_PER_HP, Word};

#[test]
fn every_member_has_a_factor_or_is_listed_as_unrated_for_every_failure() {
    let mut kinds = [0; 3];
    for answer in random_answers(92, 500) {
        let text = file::write(answer.design());
        let mut has_gap = false;
        for sheet in answer.meshes() {
            let unrated = sheet.unrated();
            has_gap |= !unrated.is_empty();
            let mut failures = vec![("bending", "SF"), ("contact", "SH"), ("yield", "SY")];
            if sheet.design.is_chosen(Field::Peak) {
                failures.push(("peak_contact", "SHpeak"));
            }
            for member in sheet.gears().members() {
                for (failure, stem) in &failures {
                    let factor = sheet.row_by_key(&format!("{stem}{}", suffix(member)));
                    let id = format!("{failure}_{}", member.word());
                    let is_listed = unrated.iter().any(|entry| entry.id == id);
                    assert!(factor.is_some() != is_listed, "{id} in\n{text}");
                }
            }
            assert!(sheet.rows.iter().all(|row| row.value.is_finite()), "{text}");
        }
        if answer.passes() {
            assert_eq!(answer.verdict().title() == "PASS", !has_gap, "{text}");
        }
        assert_eq!(
            answer.outcome().to_lowercase().contains("not rated"),
            has_gap,
            "{text}"
        );
        let is_warned = answer
            .findings()
            .iter()
            .any(|finding| finding.status != Status::Pass);
        assert!(is_warned || !has_gap, "{text}");
        kinds[0] += usize::from(answer.train().is_some());
        kinds[1] += usize::from(!answer.design().has_load());
        kinds[2] += usize::from(answer.meshes()[0].gears().meshed.is_none());
    }
    assert!(kinds.iter().all(|&count| count >= 5), "{kinds:?}");
}

#[test]
fn the_verdict_names_what_a_pass_is_limited_to() {
    let running = "duty: {power: 0.01, input_speed: 900, output_speed: 300}";
    let stalled = "duty: {peak_torque: 1 N m, output_speed: '3:1'}";
    let cases = [
        (running, "", "PASS", ""),
        (
            running,
            "gear: {material: 6061}",
            "PASS (bending only)",
            "contact_gear",
        ),
        (
            running,
            "gear: {material: nylon}\nplastic_method: mott",
            "PASS (bending only)",
            "contact_pinion contact_gear wear_gear heat_gear",
        ),
        (
            running,
            "gear: {idler: true}",
            "PASS (one mesh only)",
            "second_mesh_gear",
        ),
        (
            running,
            "gear: {material: bronze}\nservice: {temperature: 300}",
            "PASS (cool only)",
            "heat_gear",
        ),
        (
            running,
            "gear: {bending_allowable: 6 ksi, contact_allowable: 9 ksi, modulus: 0.4 Mpsi}",
            "PASS (cool only)",
            "wear_gear heat_gear",
        ),
        (
            stalled,
            "method: lewis",
            "PASS (peak, root only)",
            "bending_pinion bending_gear contact_pinion contact_gear peak_bending_pinion peak_bending_gear peak_contact_pinion peak_contact_gear",
        ),
        (
            running,
            "gear: {idler: true}\ngeometry: {third_gear_teeth: 30}",
            "PASS",
            "",
        ),
        (
            stalled,
            "",
            "PASS (peak only)",
            "bending_pinion bending_gear contact_pinion contact_gear",
        ),
        (
            stalled,
            "gear: {bending_allowable: 20 ksi}",
            "PASS (peak, root only)",
            "bending_pinion bending_gear contact_pinion contact_gear peak_contact_gear",
        ),
    ];
    for (duty, more, title, unrated) in cases {
        let answer = answer(&format!("{duty}\n{more}"));
        let ids: Vec<String> = answer.meshes()[0]
            .unrated()
            .into_iter()
            .map(|entry| entry.id)
            .collect();
        assert_eq!(
            (answer.verdict().title(), ids.join(" ")),
            (title.into(), unrated.into())
        );
    }
    let own = format!("{stalled}\ngear: {{bending_allowable: 20 ksi}}");
    assert_eq!(status(&own, "peak_contact"), Some(Status::Warn));
}

#[test]
fn the_verdict_owns_up_to_an_unread_figure_material_or_shock_but_not_to_other_words() {
    let cases = [
        ("600 kg; please", "PASS (1 not read)"),
        ("ABS; heavy shocks", "PASS (2 not read)"),
        ("for my thesis", "PASS"),
    ];
    for stages in [1, 2] {
        for (unread, title) in cases {
            let text = format!(
                "duty: {{power: 1, input_speed: 900, output_speed: 150}}\nstages: {stages}\nnot_read: {unread}"
            );
            assert_eq!(answer(&text).verdict().title(), title);
            assert_eq!(status(&text, "not_read"), Some(Status::Warn));
            assert!(answer(&text).session_text().starts_with("format: 3\n"));
        }
    }
}

#[test]
fn an_idlers_third_gear_keeps_to_the_limits_and_counts_in_the_warnings_and_the_capacity() {
    let with = |power: f64, geometry: &str| {
        format!(
            "units: si\nduty: {{power: {power}, input_speed: 1450}}\npinion: {{material: 4140 OQT 1000}}\ngear: {{idler: true}}\n\
             geometry: {{module: 3, pinion_teeth: 40, gear_teeth: 41, face_width: 36, {geometry}}}"
        )
    };
    let status_with = |geometry: &str| status(&with(1.0, geometry), "second_mesh");
    // 100 teeth of module 3 are 306 mm over the tips.
    assert_eq!(
        status_with("third_gear_teeth: 100, max_outside_diameter: 306"),
        Some(Status::Pass)
    );
    assert_eq!(
        status_with("third_gear_teeth: 100, max_outside_diameter: 305"),
        Some(Status::Fail)
    );
    assert_eq!(status_with("third_gear_teeth: 16"), Some(Status::Warn));
    let small = "third_gear_teeth: 18";
    let capacity = KW_PER_HP
        * answer(&with(1.0, small)).meshes()[0]
            .row_by_key("Pcap")
            .unwrap()
            .value;
    assert!(answer(&with(0.999 * capacity, small)).passes());
    assert!(!answer(&with(1.001 * capacity, small)).passes());
}
