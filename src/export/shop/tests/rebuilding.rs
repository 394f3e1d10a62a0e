//! A design that is rebuilt from only what its sheet says rates no worse.

use super::markdown;
use super::reading::{Page, is_in_table, is_of_material};
use crate::design::Field;
use crate::export::shop::basis::{BUILD, DUTY, METHOD};
use crate::export::shop::planetary::ARRANGEMENT;
use crate::geometry::{Member, ToothSystem};
use crate::rating::Mode;
use crate::rating::factors::load::{RIM_RANGE, backup_ratio};
use crate::sizing::tests::plastic_properties::plastic_jobs;
use crate::sizing::tests::{answer, random_answers, random_solved};
use crate::sizing::{Rated, Stage, solve_loaded};
use crate::worksheet::{Answer, StageSheet, Worksheet};

/// As a share of a safety factor: what printing the duty to four figures may move it by.
const DUTY_ROUNDING: f64 = 0.001;
const MODES: [Mode; 7] = [
    Mode::Bending,
    Mode::Contact,
    Mode::Yield,
    Mode::PeakBending,
    Mode::PeakContact,
    Mode::Heat,
    Mode::Wear,
];

/// Why the sheet need not give an input. The rebuilt designs go without these, which tests each excuse.
fn excuse(field: Field) -> Option<&'static str> {
    use Field::*;
    Some(match field {
        Backlash | Thinning => "the sheet gives each thickness as cut",
        ShortenTips => "the sheet gives each tip diameter",
        Stages | InLine => "each stage has a page, with its own duty and centres",
        GreatestCenters | GreatestDiameter | GreatestLength | PitchSystem => {
            "it only guides the choice of sizes"
        }
        Pin | SpanTeeth(_) => "it only says how to measure",
        RackLength => "only a rack with no pinion has one, and that is not rated",
        Rotation => "it sets only the directions of forces",
        OwnName(_) => "a name has no strength",
        CaseBand | Grinding => "it sets only the case depths, which are in the drawing note",
        _ => return None,
    })
}

#[test]
fn every_input_that_affects_the_rating_is_on_the_sheet_or_excused() {
    for field in Field::all().filter(|field| field.affects_rating()) {
        let has_own_line = matches!(field, Field::Cycle | Field::Floating | Field::MeshLoad);
        let is_listed =
            [DUTY, BUILD, METHOD, ARRANGEMENT].concat().contains(&field) || has_own_line;
        let is_carried = is_listed || is_in_table(field) || is_of_material(field);
        assert!(
            is_carried != excuse(field).is_some(),
            "{field:?} must be either on the shop sheet, as by a list in `shop/basis.rs`, or excused here"
        );
    }
}

/// As a share of a safety factor. The thickness, the root, the tips and the centres are each printed to half a last decimal,
/// and each moves a stress by about its own error in modules.
fn rounding(sheet: &Worksheet) -> f64 {
    let half_decimal_mm = sheet.system.pick(0.000_05 * 25.4, 0.000_5);
    DUTY_ROUNDING + 4.0 * half_decimal_mm / sheet.gears().pitch.module()
}

/// Each way in which the rebuilt design differs. A better rating would mean that the sheet hides a hardship.
fn differences(sheet: &Worksheet, rebuilt: &Rated) -> Vec<String> {
    let original = sheet.rated().unwrap();
    let rounding = rounding(sheet);
    // An undercut tooth's J is scaled by that of a charted pair, whose teeth are full-depth unless their tips are given. A
    // sheet gives the tips, so its undercut stub teeth may rate higher.
    let gears = sheet.gears();
    let is_undercut = gears
        .teeth
        .iter()
        .any(|tooth| tooth.lacks_shift(gears.basic_rack));
    let may_gain = is_undercut && gears.profile.system == ToothSystem::Stub;
    let mut differences = Vec::new();
    for mode in MODES {
        for member in Member::BOTH {
            let before = original.rating.safety.get(mode, member);
            let after = rebuilt.rating.safety.get(mode, member);
            let is_same = match (before, after) {
                (Some(before), Some(after)) if may_gain && after > before => true,
                (Some(before), Some(after)) => {
                    before == after || (after / before - 1.0).abs() < rounding
                }
                _ => before == after,
            };
            if !is_same {
                differences.push(format!(
                    "{mode:?} of the {member:?}: {before:?} became {after:?}"
                ));
            }
        }
    }
    // A rim may stand just at the least share of a tooth's depth that passes.
    let is_at_limit = |member| {
        backup_ratio(&original.drive, member)
            .is_some_and(|ratio| ratio < RIM_RANGE.0 * (1.0 + rounding))
    };
    let has_margin =
        original.margin() > 1.0 + rounding && !Member::BOTH.into_iter().any(is_at_limit);
    if original.passes() && has_margin && !rebuilt.passes() {
        differences.push("it no longer passes".into());
    }
    differences
}

/// How a rated stage differs from the one that is rebuilt from its page, mesh by mesh.
pub fn faults_of_page(stage: &StageSheet, page: &Page) -> Vec<String> {
    let design = match stage.set() {
        Some(_) => page.design_of_set(),
        None => page.design(),
    };
    let rebuilt = match Stage::solve(&design) {
        Ok(rebuilt) => rebuilt,
        Err(problem) => return vec![problem.message],
    };
    let mut faults = Vec::new();
    for (sheet, rated) in stage.meshes().iter().zip(rebuilt.rated().unwrap()) {
        faults.extend(differences(sheet, rated));
    }
    faults
}

/// Returns how many pages had a rating.
pub fn assert_rebuilds(answers: impl Iterator<Item = Answer>) -> usize {
    let mut count = 0;
    let mut faults = Vec::new();
    for answer in answers {
        let text = markdown(&answer);
        for (stage, page) in answer.stages().iter().zip(Page::all_of(&text)) {
            if stage.governing().rated().is_none() {
                continue;
            }
            count += 1;
            let found = faults_of_page(stage, &page);
            if !found.is_empty() {
                faults.push(format!("{found:?}\n{}", answer.session_text()));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    count
}

#[test]
fn a_design_rebuilt_from_its_sheet_rates_the_same() {
    let pairs = random_solved(29, 250).map(|(design, rated)| Worksheet::new(&design, rated).into());
    let answers: Vec<Answer> = pairs.collect();
    assert!(answers.iter().any(|answer| answer.design().is_rack()));
    assert!(
        answers
            .iter()
            .any(|answer| answer.design().gear_type().is_ring())
    );
    assert_rebuilds(answers.into_iter());
}

#[test]
fn each_stage_rebuilt_from_its_page_rates_the_same() {
    let trains = random_answers(95, 80).filter(|answer| answer.train().is_some());
    assert!(assert_rebuilds(trains) >= 10);
}

#[test]
fn a_plastic_design_rebuilt_from_its_sheet_rates_the_same() {
    let jobs = plastic_jobs(29, 60);
    let answers = jobs.iter().map(|job| Answer::of(&job.design()).unwrap());
    assert_eq!(assert_rebuilds(answers), jobs.len());
}

#[test]
fn crowning_and_a_fine_finish_are_on_the_sheet() {
    let crowned = answer(
        "method: shigley\nduty: {power: 9, input_speed: 900, output_speed: 300}\n\
         build: {crowned: true, pinion_roughness: 16}\npinion: {treatment: carburized}\ngear: {hardness: 250}",
    );
    let text = markdown(&crowned);
    assert!(text.contains("Crowned teeth: yes"), "{text}");
    assert!(text.contains("Pinion roughness: 16 µin"), "{text}");
    assert_rebuilds([crowned.clone()].into_iter());

    // The comparison would notice either one missing.
    for label in ["Crowned teeth", "Pinion roughness"] {
        let lines: Vec<&str> = text.lines().filter(|line| !line.contains(label)).collect();
        let rebuilt = solve_loaded(&Page::all_of(&lines.join("\n"))[0].design()).unwrap();
        assert!(!differences(&crowned.meshes()[0], &rebuilt).is_empty());
    }
}

#[test]
fn a_density_that_moves_the_dynamic_factor_is_on_the_sheet() {
    let light = answer(
        "method: iso\nduty: {power: 90, input_speed: 6000}\nbuild: {quality: ISO 6}\n\
         geometry: {module: 3, pinion_teeth: 25, gear_teeth: 60, face_width: 36}\n\
         pinion: {treatment: carburized, density: 4000 kg/m3}",
    );
    assert_eq!(assert_rebuilds([light.clone()].into_iter()), 1);

    let text = markdown(&light);
    let lines: Vec<&str> = text
        .lines()
        .filter(|line| !line.contains("density"))
        .collect();
    let rebuilt = solve_loaded(&Page::all_of(&lines.join("\n"))[0].design()).unwrap();
    assert!(!differences(&light.meshes()[0], &rebuilt).is_empty());
}
