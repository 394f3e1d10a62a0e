//! A peak, against the same load as a brief step, and in metals that have no life chart.

use super::{answer, log_uniform, status};
use crate::catalog::{MATERIALS, Material};
use crate::geometry::Status;
use crate::rating::material::peak_limits::PeakLimits;
use crate::rating::tests::assert_near;
use crate::rating::{Metal, Method};
use crate::units::MPA_PER_PSI;
use fastrand::Rng;

#[track_caller]
fn value(text: &str, key: &str) -> f64 {
    answer(text).meshes()[0].row_by_key(key).expect(key).value
}

/// Induction-hardened steel has sat = 45 ksi, and its chart is flat at YN = 6.1514 × 1000^−0.1192 = 2.700: 837.7 MPa.
#[test]
fn a_peak_over_the_top_of_the_life_chart_fails() {
    let text = "units: si\nduty: {torque: 100 N m, input_speed: 100, peak_torque: 915 N m}\n\
        geometry: {module: 2, pinion_teeth: 60, gear_teeth: 180, face_width: 20}\npinion: {material: 42CrMo4 induction}";
    assert_near(
        value(text, "SFpeakP") * value(text, "stPeakP"),
        45e3 * 2.700,
        30.0,
    );
    assert_eq!(status(text, "yield_pinion"), Some(Status::Pass));
    assert_eq!(status(text, "peak_bending"), Some(Status::Fail));
}

/// A peak takes no allowance for speed, so Kv is held at 1 for both.
#[test]
fn a_peak_and_the_same_load_for_six_cycles_have_the_same_safety() {
    let steels = [
        "C45 normalized",
        "4140 OQT 1000",
        "42CrMo4 induction",
        "20MnCr5",
        "31CrMoV9",
        "4140 flame pattern B grade 1",
    ];
    let mut random = Rng::with_seed(91);
    for _ in 0..200 {
        let gears = format!(
            "units: si\nmethod: {}\ngeometry: {{module: {}, pinion_teeth: {}, gear_teeth: 120}}\npinion: {{material: {}, idler: {}}}\n\
             overrides: {{Kv: 1}}",
            random.choice(["mott", "shigley", "norton"]).unwrap(),
            random.choice([1, 3, 10]).unwrap(),
            random.u32(18..70),
            random.choice(steels).unwrap(),
            random.bool(),
        );
        let reliability = random.choice([0.99, 0.999, 0.9999]).unwrap();
        let torque = log_uniform(&mut random, 10.0, 1e4);
        let peak = format!(
            "{gears}\nduty: {{torque: 1, input_speed: 1, peak_torque: {torque}}}\nservice: {{reliability: {reliability}}}"
        );
        let step = format!(
            "{gears}\nduty: {{input_speed: 1, cycle: [{{torque: {torque}, time: 0.1 h}}]}}\nservice: {{reliability: {reliability}}}"
        );
        for (of_peak, of_step) in [
            ("SFpeakP", "SFP"),
            ("SFpeakG", "SFG"),
            ("SHpeakP", "SHP"),
            ("SHpeakG", "SHG"),
        ] {
            assert_near(value(&peak, of_peak) / value(&step, of_step), 1.0, 1e-9);
        }
    }
}

const STALLED: &str = "units: si\ngeometry: {module: 2, pinion_teeth: 18, gear_teeth: 54, face_width: 20}\npinion: {material: 20MnCr5}";

/// 6061-T6 yields at 276 MPa, so its flank first yields at 276 / 0.6 = 460 MPa.
#[test]
fn a_soft_flank_is_held_to_first_yield_under_a_peak_or_a_running_load() {
    let duties = [
        ("peak_torque: 90 N m", "scPeakG"),
        ("torque: 90 N m, input_speed: 10", "scG"),
        (
            "input_speed: 10, cycle: [{torque: 90 N m, time: 0.01 h}, {torque: 1 N m, time: 900 h}]",
            "scG",
        ),
    ];
    for (duty, stress) in duties {
        let text = format!("{STALLED}\ngear: {{material: 6061}}\nduty: {{{duty}}}");
        assert_near(
            value(&text, "SHpeakG") * value(&text, stress) * MPA_PER_PSI,
            460.0,
            0.01,
        );
        assert_eq!(status(&text, "peak_contact"), Some(Status::Fail));
    }
}

#[test]
fn a_soft_metal_never_bears_more_than_a_steel_or_a_soft_metal_that_is_stronger() {
    let is_soft = |row: &Material| row.class.is_none() && row.plastic.is_none();
    let mut compared = 0;
    for method in [Method::Mott, Method::Norton] {
        let limits = |row: &Material| {
            let metal = Metal::of(method.allowables(), row, 1, None);
            PeakLimits::of(&metal, metal.sat(), metal.sac(), method.allowables())
        };
        for weaker in MATERIALS.rows.iter().filter(|row| is_soft(row)) {
            let like_steel = Metal::of(method.allowables(), weaker, 1, None).like_steel;
            for other in &MATERIALS.rows {
                let metal = Metal::of(method.allowables(), other, 1, None);
                let is_as_hard = metal.through_hardness().or(metal.like_steel) >= like_steel;
                if is_as_hard && other.yield_strength >= weaker.yield_strength {
                    let (ours, theirs) = (limits(weaker), limits(other));
                    assert!(ours.root.is_some() && ours.flank.is_some());
                    assert!(
                        ours.root <= theirs.root && ours.flank <= theirs.flank,
                        "{} and {}",
                        weaker.name,
                        other.name
                    );
                    compared += 1;
                }
            }
        }
    }
    assert!(compared > 500, "{compared}");
}
