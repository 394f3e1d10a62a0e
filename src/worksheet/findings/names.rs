//! What the checks are called.

use crate::geometry::{Member, ShapeCheck};
use crate::rating::checks::Check;
use crate::units::Word;
use crate::worksheet::mode_name;

/// A check's id in results.
pub fn id(check: Check) -> String {
    let of = |name: &str, member: Member| format!("{name}_{}", member.word());
    String::from(match check {
        Check::Safety(mode, member) => return of(mode_name(mode), member),
        Check::Yield(member) => return of("yield", member),
        Check::Hardness(member) => return of("hardness", member),
        Check::Shape(ShapeCheck::Interference) => "interference",
        Check::Shape(ShapeCheck::Undercut) => "undercut",
        Check::Temperature => "temperature",
        Check::Estimate => "estimate",
        Check::GradeRange => "grade_range",
        Check::Shape(ShapeCheck::ContactRatio) => "contact_ratio",
        Check::Shape(ShapeCheck::TopLand) => "top_land",
        Check::Shape(ShapeCheck::Clearance) => "clearance",
        Check::Shape(ShapeCheck::Backlash) => "backlash",
        Check::Shape(ShapeCheck::OutputSpeed) => "output_speed",
        Check::PitchLineSpeed => "pitch_line_speed",
        Check::Shape(ShapeCheck::FaceWidth) => "face_width",
        Check::Shape(ShapeCheck::FaceRatio) => "face_ratio",
        Check::Shape(ShapeCheck::GearRatio) => "gear_ratio",
        Check::Shape(ShapeCheck::GreatestCenters) => "max_center_distance",
        Check::Shape(ShapeCheck::GreatestDiameter) => "max_outside_diameter",
        Check::Oversized => "oversized",
        Check::Shape(ShapeCheck::StandardPitch) => "standard_pitch",
        Check::Cutter => "cutter",
        Check::Caution(caution) => caution.id,
        Check::UnusedInput => "unused_input",
        Check::OverrideSense => "override_sense",
        Check::OverrideStrength => "override_strength",
        Check::CaseBand => "case_depth_tip",
        Check::CaseSubcase => "case_depth_subcase",
        Check::CaseRange => "case_depth_range",
    })
}

/// A check in a few words, where there is no room for its message.
pub fn brief(check: Check) -> String {
    match check {
        Check::Safety(mode, member) => format!("{} {}", member.word(), mode_name(mode)),
        Check::Yield(member) => format!("{} yield", member.word()),
        Check::GradeRange => "a grade with no bending figure".into(),
        Check::Shape(ShapeCheck::FaceWidth) => "an unusual face width".into(),
        Check::Shape(ShapeCheck::FaceRatio) => "a face out of proportion to the pinion".into(),
        Check::Caution(caution) => caution.brief.into(),
        Check::OverrideStrength => "a figure that the material lacks".into(),
        Check::OverrideSense => "a flattering override".into(),
        Check::CaseBand => "a case too deep for the tips".into(),
        Check::CaseSubcase => "subcase fatigue".into(),
        Check::CaseRange => "a module off the case-depth curves".into(),
        _ => id(check).replace('_', " "),
    }
}
