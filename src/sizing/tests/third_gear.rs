//! The room between an idler's two mates.

use super::{answer, status};
use crate::geometry::Status;
use crate::rating::Method;
use crate::units::Word;
use crate::worksheet::Finding;

const CHECK: &str = "third_gear_clearance";
const DUTY: &str = "duty: {torque: 5 N m, input_speed: 1000}";

fn three_gears(duty: &str, idler: &str, angle: &str) -> String {
    format!(
        "units: si\n{duty}\n{idler}: {{idler: true}}\n\
         geometry: {{module: 2, pinion_teeth: 20, gear_teeth: 30, third_gear_teeth: 100, face_width: 20, {angle}}}\n"
    )
}

/// With the gear as the idler the centres are 50 and 130 mm, and the tips need 22 + 102: cos θ = 4024 / 13000, or 71.97°.
/// With the pinion they are 50 and 120 mm, and the tips need 32 + 102: cos θ = −1056 / 12000, or 95.05°.
#[test]
fn mates_that_overlap_fail_in_every_method_and_with_no_load() {
    let mut duties = vec![String::new()];
    for method in Method::WORDS {
        duties.push(format!("method: {method}\n{DUTY}"));
    }
    for duty in &duties {
        for (idler, mate, least) in [("gear", "pinion", 72.0), ("pinion", "gear", 95.1)] {
            let at = |angle: f64| three_gears(duty, idler, &format!("idler_angle: {angle:.1}"));
            for angle in [least, 360.0 - least] {
                assert_ne!(status(&at(angle), CHECK), Some(Status::Fail), "{duty}");
            }
            for angle in [40.0, least - 0.1, 360.1 - least] {
                let findings = answer(&at(angle)).findings();
                let finding = findings.iter().find(|found| found.id == CHECK).unwrap();
                let message = &finding.message;
                assert_eq!(finding.status, Status::Fail);
                assert!(message.contains(&format!("into the {mate}")), "{message}");
                assert!(message.contains(&format!("from {least}°")), "{message}");
                let is_unused =
                    |found: &Finding| found.id == "unused_input" && found.message.contains("angle");
                assert!(!findings.iter().any(is_unused));
            }
        }
    }
}

#[test]
fn gears_in_line_have_no_such_check() {
    for idler in ["pinion", "gear"] {
        assert_eq!(status(&three_gears(DUTY, idler, ""), CHECK), None);
        let turned = three_gears(DUTY, idler, "idler_angle: 120");
        assert_eq!(status(&turned, CHECK), Some(Status::Pass));
    }
}
