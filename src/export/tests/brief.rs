//! A rating on one screen.

use crate::export::brief::brief;
use crate::export::table::width;
use crate::rating::{Factor, ResultId};
use crate::sizing::tests::{answer, random_answers};

#[test]
fn every_kind_of_design_fits_one_screen_with_its_verdict_gears_and_factors() {
    for answer in random_answers(24, 150) {
        let text = brief(&answer, |text| text.into());
        assert!(text.lines().count() < 24, "{text}");
        assert!(text.lines().all(|line| width(line) <= 80), "{text}");
        assert!(text.contains(&answer.verdict().title()), "{text}");
        for stage in answer.stages() {
            assert!(text.contains(&stage.teeth_text()), "{text}");
            let sheet = stage.governing();
            for factor in [Factor::Ko, Factor::Kv, Factor::Kr] {
                if let Some(row) = sheet.row(ResultId::Factor(factor)) {
                    assert!(text.contains(&row.symbol(sheet.method())), "{text}");
                }
            }
        }
    }
}

#[test]
fn an_estimated_shock_is_called_so() {
    let duty = "duty: {power: 3, input_speed: 1450, output_speed: 400, driven: screw conveyor}";
    let text = brief(&answer(duty), |text| text.into());
    assert!(text.contains("Ko 1.25 (estimate)"), "{text}");
}
