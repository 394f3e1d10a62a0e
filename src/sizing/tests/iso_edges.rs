//! ISO 6336 at the edges of its geometry: undercut teeth, and a ring's rim.
//!
//! Where an undercut involute begins was found apart from the program, by rolling a rack of ISO 53 profile A past it.
//! Lengths are in modules.

use super::design;
use crate::geometry::Member;
use crate::rating::Factor;
use crate::sizing::{planetary, solve_loaded};

/// The load is so light that KHα and KFα are at their caps.
pub fn undercut(geometry: &str) -> String {
    format!(
        "method: iso
units: si
duty: {{torque: 1 N m, input_speed: 100}}
geometry: {{module: 2, {geometry}}}
build: {{quality: ISO 10}}
pinion: {{treatment: carburized, shift: 0}}
gear: {{shift: 0}}
overrides: {{Kv: 1, KHb: 1}}"
    )
}

pub const BOTH_UNDERCUT: &str = "pinion_teeth: 12, gear_teeth: 12, face_width: 20";
pub const NARROW_HELICAL: &str =
    "pinion_teeth: 11, gear_teeth: 40, helix_angle: 15, face_width: 30";
pub const WIDE_HELICAL: &str = "pinion_teeth: 11, gear_teeth: 40, helix_angle: 15, face_width: 90";

pub fn ring(rim_modules: f64) -> String {
    format!(
        "method: iso
units: si
duty: {{power: 1, input_speed: 1000}}
geometry: {{module: 1, pinion_teeth: 24, gear_teeth: 80, face_width: 12}}
gear: {{type: internal, rim_thickness: {rim_modules} mm}}"
    )
}

#[track_caller]
fn assert_factor(text: &str, factor: Factor, member: Member, expected: f64) {
    let rating = solve_loaded(&design(text)).unwrap().rating;
    let found = rating.factor(factor, member).unwrap();
    assert!(
        (found - expected).abs() < 0.002,
        "{found} is not {expected}"
    );
}

/// The line of action is 4.1042 long, and each involute begins 0.3860 along it. One pair is alone a base pitch of 2.9521
/// before contact ends, at ρ = 0.7661. So ZB = 2.0521 / √(0.7661 × 3.3381). Uncut, it would be 1.100.
#[test]
fn an_undercut_mate_moves_the_inner_point_of_single_contact_down() {
    for member in Member::BOTH {
        assert_factor(&undercut(BOTH_UNDERCUT), Factor::Zb, member, 1.283);
    }
}

/// The pinion's involute runs from 0.3679 to 4.0521, and the base pitch is 3.0435, so εα = 1.2105 as cut. With εβ = 3.7073,
/// Zε² = 1 / εα. The caps are then εα + εβ, and that over 0.25 εα + 0.75.
#[test]
fn wide_helical_teeth_have_both_caps_as_cut() {
    let text = undercut(WIDE_HELICAL);
    assert_factor(&text, Factor::Kha, Member::Pinion, 4.918);
    assert_factor(&text, Factor::Kfa, Member::Pinion, 4.672);
}

/// Uncut, εα = (2 × 4.1486 − 4.1042) / 2.9521 = 1.4203, and the cap is εα / (0.25 εα + 0.75).
#[test]
fn spur_teeth_keep_the_uncut_cap_at_the_root_since_it_is_higher() {
    assert_factor(&undercut(BOTH_UNDERCUT), Factor::Kfa, Member::Pinion, 1.285);
}

/// 1.15 ln(8.324 / rim) is 1.174 at 3 modules, and 0.997 at 3.499.
#[test]
fn a_thinner_rim_never_strengthens_a_ring() {
    assert_factor(&ring(3.0), Factor::Kb, Member::Gear, 1.174);
    assert_factor(&ring(3.499), Factor::Kb, Member::Gear, 1.0);
}

/// The virtual contact ratio passes 2 between these two pinions. One more tooth in forty changes a tooth's form by about 1 %.
#[test]
fn the_form_factor_does_not_jump_where_two_pairs_share_the_load() {
    let form_factor = |teeth: u32| {
        let text = format!(
            "method: iso\nunits: si\nduty: {{torque: 580 N m, input_speed: 300}}
geometry: {{module: 3, pinion_teeth: {teeth}, gear_teeth: 200, pressure_angle: 17.5, helix_angle: 15, face_width: 18}}"
        );
        let rating = solve_loaded(&design(&text)).unwrap().rating;
        rating.factor(Factor::Yf, Member::Pinion).unwrap()
    };
    assert!((form_factor(40) / form_factor(39) - 1.0).abs() < 0.02);
}

/// These gears pass only between the light loads at which they resonate and the heavy ones at which they pit.
#[test]
fn an_overload_does_not_hide_the_capacity_above_a_resonance() {
    let capacity = |newton_metres: f64| {
        let text = format!(
            "method: iso\nunits: si\nduty: {{torque: {newton_metres} N m, input_speed: 4500}}
planetary: {{planets: 3, fixed: carrier}}
geometry: {{module: 3, sun_teeth: 24, planet_teeth: 24, ring_teeth: 72, face_width: 24}}
build: {{quality: 7}}\nsun: {{material: 4340 Annealed}}"
        );
        let set = planetary::solve(&design(&text)).unwrap();
        let [with_sun, _] = set.rated().unwrap();
        newton_metres * with_sun.rating.headroom
    };
    let from_below = capacity(5.0);
    assert!(from_below > 5.0);
    for overload in [10.0, 30.0, 300.0] {
        assert!((capacity(overload) / from_below - 1.0).abs() < 1e-6);
    }
}
