//! What the checks are called.

use crate::geometry::{Gears, Member, ShapeCheck};
use crate::rating::Mode;
use crate::rating::checks::Check;
use crate::sizing::Rated;
use crate::sizing::planetary::SetCheck;
use crate::sizing::train::checks::TrainCheck;
use crate::units::Word;
use crate::worksheet::mode_name;
use crate::worksheet::phrases::member_mode_name;

/// A check's id in results.
pub fn id(check: Check) -> String {
    let of = |name: &str, member: Member| format!("{name}_{}", member.word());
    String::from(match check {
        Check::Safety(Mode::Bending, member) => return of("bending", member),
        Check::Safety(_, member) => return of("contact", member),
        Check::PeakBending => "peak_bending",
        Check::PeakContact => "peak_contact",
        Check::SecondMesh => "second_mesh",
        Check::FastSpur => "fast_spur",
        Check::Shape(ShapeCheck::Overlap) => "overlap",
        Check::Shape(ShapeCheck::HelixRange) => "helix_range",
        Check::Static => "peak_only",
        Check::LowPeak => "low_peak",
        Check::Yield(member) => return of("yield", member),
        Check::Hardness(member) => return of("hardness", member),
        Check::Shape(ShapeCheck::Bore(member)) => return of("bore", member),
        Check::Shape(ShapeCheck::Rim(member)) => return of("rim", member),
        Check::Shape(ShapeCheck::LooseCenters) => "loose_centers",
        Check::Shape(ShapeCheck::Interference) => "interference",
        Check::Shape(ShapeCheck::Undercut) => "undercut",
        Check::Temperature | Check::FlankHeat => "temperature",
        Check::Wear => "wear",
        Check::Deflection => "deflection",
        Check::PlasticBacklash => "plastic_backlash",
        Check::Estimate | Check::RingEstimate => "estimate",
        Check::Shape(ShapeCheck::RingTips) => "ring_tips",
        Check::Shape(ShapeCheck::RingAssembly) => "ring_assembly",
        Check::Plastic => "plastic",
        Check::Heat => "heat",
        Check::BarSize => "bar_size",
        Check::GradeRange => "grade_range",
        Check::Shape(ShapeCheck::ContactRatio) => "contact_ratio",
        Check::Shape(ShapeCheck::TopLand) => "top_land",
        Check::Shape(ShapeCheck::Clearance) => "clearance",
        Check::Shape(ShapeCheck::Backlash) => "backlash",
        Check::Shape(ShapeCheck::ThirdGearClearance) => "third_gear_clearance",
        Check::Shape(ShapeCheck::OutputSpeed) => "output_speed",
        Check::PitchLineSpeed => "pitch_line_speed",
        Check::Shape(ShapeCheck::FaceWidth) => "face_width",
        Check::Shape(ShapeCheck::FaceRatio) => "face_ratio",
        Check::Shape(ShapeCheck::GearRatio) => "gear_ratio",
        Check::Shape(ShapeCheck::GreatestCenters) => "max_center_distance",
        Check::Shape(ShapeCheck::GreatestDiameter) => "max_outside_diameter",
        Check::Shape(ShapeCheck::GreatestLength) => "max_length",
        Check::Oversized => "oversized",
        Check::Shape(ShapeCheck::StandardPitch) => "standard_pitch",
        Check::Cutter => "cutter",
        Check::Caution(caution) | Check::Fault(caution) => caution.id,
        Check::OverrideSense => "override_sense",
        Check::OverrideStrength => "override_strength",
        Check::CaseBand => "case_depth_tip",
        Check::CaseSubcase => "case_depth_subcase",
        Check::CaseRange => "case_depth_range",
    })
}

/// A check in a few words, where there is no room for its message.
pub fn brief(check: Check) -> String {
    brief_with(check, Member::word)
}

/// The same, calling a ring or a rack by its name.
pub fn brief_for(check: Check, gears: &Gears) -> String {
    brief_with(check, |member| gears.noun(member))
}

/// The same, calling a plastic's yield its stall.
pub fn brief_in(check: Check, rated: &Rated) -> String {
    let gears = rated.rating.gears(&rated.drive);
    let Check::Yield(member) = check else {
        return brief_for(check, &gears);
    };
    let what = member_mode_name(&rated.drive, Mode::Yield, member);
    format!("{} {what}", gears.noun(member))
}

fn brief_with(check: Check, noun: impl Fn(Member) -> &'static str) -> String {
    String::from(match check {
        Check::Safety(mode, member) => return format!("{} {}", noun(member), mode_name(mode)),
        Check::Yield(member) => return format!("{} yield", noun(member)),
        Check::Hardness(member) => return format!("the {}'s hardness", noun(member)),
        Check::PeakBending => "a tooth broken by the peak",
        Check::PeakContact => "denting",
        Check::SecondMesh => "the idler's other mesh",
        Check::FastSpur => "loud spur teeth",
        Check::Shape(ShapeCheck::Overlap) => "too little overlap",
        Check::Shape(ShapeCheck::HelixRange) => "an uncharted helix",
        Check::Static => "a check of the peak only",
        Check::LowPeak => "a peak under the running load",
        Check::Caution(caution) | Check::Fault(caution) => caution.brief,
        Check::Shape(ShapeCheck::Bore(member) | ShapeCheck::Rim(member)) => {
            return format!("a thin {} rim", noun(member));
        }
        Check::Shape(ShapeCheck::LooseCenters) => "too much backlash",
        Check::Shape(ShapeCheck::Interference) => "interference",
        Check::Shape(ShapeCheck::Undercut) => "undercut teeth",
        Check::Shape(ShapeCheck::ContactRatio) => "the contact ratio",
        Check::Shape(ShapeCheck::TopLand) => "thin tooth tips",
        Check::Shape(ShapeCheck::Clearance) => "root clearance",
        Check::Shape(ShapeCheck::Backlash) => "too little backlash",
        Check::Shape(ShapeCheck::ThirdGearClearance) => "room for the third gear",
        Check::Shape(ShapeCheck::OutputSpeed) => "the output speed",
        Check::Shape(ShapeCheck::FaceWidth) => "an unusual face width",
        Check::Shape(ShapeCheck::FaceRatio) => "a face out of proportion",
        Check::Shape(ShapeCheck::GearRatio) => "a ratio over 10",
        Check::Shape(ShapeCheck::GreatestCenters) => "the limit on centres",
        Check::Shape(ShapeCheck::GreatestDiameter) => "the limit on diameter",
        Check::Shape(ShapeCheck::GreatestLength) => "the limit on length",
        Check::Shape(ShapeCheck::StandardPitch) => "a non-standard pitch",
        Check::PitchLineSpeed => "too much speed",
        Check::Oversized => "gears larger than needed",
        Check::Temperature => "the oil's temperature",
        Check::Estimate => "an estimated strength",
        Check::RingEstimate => "an estimated ring strength",
        Check::Shape(ShapeCheck::RingTips) => "tips that strike each other",
        Check::Shape(ShapeCheck::RingAssembly) => "assembly from the end only",
        Check::Plastic => "a plastic rated in part",
        Check::FlankHeat => "heat",
        Check::Wear => "wear",
        Check::Deflection => "teeth that bend far",
        Check::PlasticBacklash => "too little backlash when warm",
        Check::Heat => "heat not rated",
        Check::BarSize => "a gear thicker than its bar",
        Check::GradeRange => "a grade rated as 2",
        Check::Cutter => "a flattering cutter",
        Check::OverrideStrength => "a figure the metal lacks",
        Check::OverrideSense => "a flattering override",
        Check::CaseBand => "a case too deep at the tips",
        Check::CaseSubcase => "fatigue under the case",
        Check::CaseRange => "uncharted case depths",
    })
}

pub fn brief_of_train(check: TrainCheck) -> &'static str {
    match check {
        TrainCheck::OutputSpeed => "the output speed",
        TrainCheck::InLine => "shafts out of line",
        TrainCheck::ShaftClearance => "a gear near the next shaft",
        TrainCheck::Thrust => "thrusts that add up",
        TrainCheck::GreatestLength => "the limit on length",
    }
}

pub fn brief_of_set(check: SetCheck) -> &'static str {
    match check {
        SetCheck::Assembly => "planets that cannot be put in",
        SetCheck::Adjacency => "planets too near each other",
        SetCheck::OutputSpeed => "the output speed",
        SetCheck::GreatestLength => "the limit on length",
        SetCheck::GreatestDiameter => "the limit on diameter",
        SetCheck::PlanetRim => "a planet that flexes",
        SetCheck::RingRim => "a ring that flexes",
        SetCheck::MeshLoad => "a flattering Kγ",
        SetCheck::Oversized => "gears larger than needed",
    }
}
