//! The material on the drawing is the one that was rated, and it bears what it is given.

use super::*;
use crate::catalog::Treatment;
use crate::gear::checks::Status;
use crate::gear::tests::assert_near;
use crate::gear::{Metal, yielding};
use crate::worksheet::Worksheet;

const SLOW_AND_HEAVY: &str = "duty: {torque: 30000, input_speed: 1}\nservice: {life: 1000 cycles}
geometry: {diametral_pitch: 8, pinion_teeth: 48, gear_teeth: 96, face_width: 1.5}\n";

fn sheet(text: &str) -> Worksheet {
    let design = design(text);
    Worksheet::new(&design, solve(&design).unwrap())
}

fn status(sheet: &Worksheet, id: &str) -> Option<Status> {
    sheet.findings().iter().find(|finding| finding.id == id).map(|finding| finding.status)
}

/// Worked apart from this program: 148 ksi is 74.5 without Kf, on a core that yields at 60.
#[test]
fn a_core_that_yields_fails_though_its_fatigue_factors_pass() {
    let sheet = sheet(&format!("{SLOW_AND_HEAVY}pinion: {{material: 1015 SWQT 350}}"));
    assert_near(sheet.row("SYP").unwrap().value, 0.81, 0.02);
    assert_eq!(
        ["bending_pinion", "yield_pinion"].map(|id| status(&sheet, id)),
        [Some(Status::Pass), Some(Status::Fail)]
    );
    assert!(sheet.solved.rating.capacity < sheet.solved.pair.duty.power);
}

#[test]
fn a_material_with_no_yield_figure_keeps_its_stress_concentration() {
    let rating = sheet(&format!("{CHIPPER_DUTY}pinion: {{material: Gray iron class 40}}")).solved.rating;
    assert_near(rating.safety.yielding[0], 13_000.0 / rating.stresses.bending[0], 1e-9);
}

#[test]
fn yield_by_hardness_lies_under_every_tempered_row() {
    let tempered: Vec<_> = MATERIALS.rows.iter().filter(|row| row.temper.is_some()).collect();
    assert!(tempered.len() > 90);
    for row in tempered {
        let by_hardness = Metal { listed_yield: None, ..Metal::of(Method::Mott, row, 1, None) };
        assert!(yielding::strength(&by_hardness) <= row.yield_strength, "{}", row.name);
    }
}

#[test]
fn suggestions_search_and_remedies_find_a_core_that_does_not_yield() {
    let weak = design(&format!("{SLOW_AND_HEAVY}pinion: {{material: 1015 SWQT 350}}"));
    let remedies = crate::search::remedy::remedies(&weak, &solve(&weak).unwrap());
    assert!(remedies.iter().any(|remedy| remedy.field == Field::Material(Member::Pinion)));
    let open = design(SLOW_AND_HEAVY);
    let found = crate::search::search(&open, crate::search::Goal::Mass).unwrap().designs;
    assert!(!found.is_empty() && found.iter().all(|found| found.rating.safety.least_yield() >= 1.0));
    let suggested = solve(&open).unwrap();
    assert!(suggested.passes() && suggested.stock[0].metal.treatment == Some(Treatment::Carburized));
}
