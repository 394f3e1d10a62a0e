//! The search for a train by ISO 6336, against a plain loop. Coarser or faster teeth may be the weaker by this method, since
//! they come nearer to resonance.

use super::design;
use crate::geometry::{Member, Pitch};
use crate::rating::tests::assert_near;
use crate::rating::{Drive, Method, checks, rate};
use crate::sizing::train::Train;
use crate::sizing::train::search::search;
use crate::sizing::{Progress, solve_loaded};
use crate::units::System;
use std::ops::RangeInclusive;

const PINION_TEETH: u32 = 18;
/// The search goes so many times either way from an even share of the ratio.
const SPREAD: f64 = 1.4;
/// The output speed may be off by this share.
const TOLERANCE: f64 = 0.004;
/// The plain loop keeps to these, for speed. A better train outside them would fail the test.
const MODULES: RangeInclusive<f64> = 1.0..=6.0;
const TEMPERED: &str = "hardness: 300";

/// Two stages, of which only the gears' teeth, the modules and the faces are open.
struct Job {
    kilowatts: f64,
    input_speed: f64,
    output_speed: f64,
    /// As a design file gives it.
    steel: &'static str,
}

/// A stage with the narrowest face that passes, in inches and lb.
struct Passing {
    centers: f64,
    mass: f64,
    tip_radii: [f64; 2],
}

struct Least {
    centers: f64,
    mass: f64,
}

impl Job {
    #[track_caller]
    fn assert_agrees(&self) {
        let searched = self.searched();
        let looped = self.looped().unwrap();
        assert_near(searched.centers, looped.centers, 1e-9);
        assert_near(searched.mass, looped.mass, 1e-9);
    }

    fn text(&self, geometry: &str, speeds: &str) -> String {
        format!(
            "method: iso\nunits: si\nbuild: {{quality: ISO 6}}\npinion: {{{}}}
geometry: {{pinion_teeth: {PINION_TEETH}, {geometry}}}\nduty: {{power: {}, {speeds}}}\n",
            self.steel, self.kilowatts
        )
    }

    fn searched(&self) -> Least {
        let speeds = format!(
            "input_speed: {}, output_speed: {}..{}",
            self.input_speed,
            self.output_speed * (1.0 - TOLERANCE),
            self.output_speed * (1.0 + TOLERANCE)
        );
        let design = design(&(self.text("", &speeds) + "stages: 2"));
        let (_, found) = search(&design, false, &Progress::default()).unwrap();
        let train = |goal: usize| Train::solve(&design.with(&found[goal].changes)).unwrap();
        let smallest = train(0);
        let lightest = train(1);
        assert!(smallest.passes() && lightest.passes());
        Least {
            centers: smallest.centers(),
            mass: lightest.mass().unwrap(),
        }
    }

    /// One for each module at which any face passes. It makes no odds to the teeth which member drives.
    fn stages(&self, gear_teeth: u32, pinion_speed: f64) -> Vec<Passing> {
        let mut passing = Vec::new();
        for pitch in Pitch::standard(System::Si) {
            if !MODULES.contains(&pitch.module()) {
                continue;
            }
            let geometry = format!(
                "gear_teeth: {gear_teeth}, module: {}, face_width: 20",
                pitch.module()
            );
            let text = self.text(&geometry, &format!("input_speed: {pinion_speed}"));
            let rated = solve_loaded(&design(&text)).unwrap();
            let Some(drive) = with_narrowest_face(rated.drive) else {
                continue;
            };
            passing.push(Passing {
                centers: pitch.inches(f64::from(PINION_TEETH + gear_teeth) / 2.0),
                mass: drive.mass(),
                tip_radii: [PINION_TEETH, gear_teeth]
                    .map(|teeth| pitch.inches(f64::from(teeth) / 2.0 + 1.0)),
            });
        }
        passing
    }

    /// Every split, module and face.
    fn looped(&self) -> Option<Least> {
        let fastest = self.input_speed.max(self.output_speed);
        let slowest = self.input_speed.min(self.output_speed);
        let even = (fastest / slowest).sqrt() * f64::from(PINION_TEETH);
        let gears = (even / SPREAD).ceil() as u32..=(even * SPREAD) as u32;
        let mut least: Option<Least> = None;
        for fast_gear in gears.clone() {
            for slow_gear in gears.clone() {
                let Some([fast_speed, slow_speed]) = self.pinion_speeds([fast_gear, slow_gear])
                else {
                    continue;
                };
                let slow_stages = self.stages(slow_gear, slow_speed);
                for fast in self.stages(fast_gear, fast_speed) {
                    for slow in slow_stages
                        .iter()
                        .filter(|slow| clear_each_other(&fast, slow))
                    {
                        let centers = fast.centers + slow.centers;
                        let mass = fast.mass + slow.mass;
                        let so_far = least.get_or_insert(Least { centers, mass });
                        so_far.centers = so_far.centers.min(centers);
                        so_far.mass = so_far.mass.min(mass);
                    }
                }
            }
        }
        least
    }

    /// Of the fast stage and the slow one, with these gears. `None` if they miss the output speed.
    fn pinion_speeds(&self, gears: [u32; 2]) -> Option<[f64; 2]> {
        let [fast, slow] = gears.map(|teeth| f64::from(teeth) / f64::from(PINION_TEETH));
        let output = if self.input_speed > self.output_speed {
            self.input_speed / (fast * slow)
        } else {
            self.input_speed * fast * slow
        };
        let fastest = self.input_speed.max(output);
        let is_met = (output / self.output_speed - 1.0).abs() <= TOLERANCE;
        is_met.then_some([fastest, fastest / fast])
    }
}

/// Of 8 to 16 modules, by halves.
fn with_narrowest_face(mut drive: Drive) -> Option<Drive> {
    for halves in 16..=32 {
        drive.pair.face = drive.pair.pitch.inches(f64::from(halves) / 2.0);
        if checks::passes(&drive, &rate(Method::Iso, &drive).ok()?) {
            return Some(drive);
        }
    }
    None
}

fn clear_each_other(fast: &Passing, slow: &Passing) -> bool {
    fast.tip_radii[Member::Gear] < slow.centers && slow.tip_radii[Member::Pinion] < fast.centers
}

#[test]
fn it_finds_what_a_plain_loop_finds_at_a_motors_speed() {
    Job {
        kilowatts: 11.0,
        input_speed: 1450.0,
        output_speed: 350.0,
        steel: "material: 18CrNiMo7-6",
    }
    .assert_agrees();
}

/// Some gears resonate at a module that is coarser than one which passes.
#[test]
fn it_tries_finer_teeth_than_those_that_resonate() {
    Job {
        kilowatts: 96.0,
        input_speed: 17_642.0,
        output_speed: 3984.0,
        steel: TEMPERED,
    }
    .assert_agrees();
    Job {
        kilowatts: 50.0,
        input_speed: 4666.0,
        output_speed: 14_634.0,
        steel: TEMPERED,
    }
    .assert_agrees();
}

/// The lightest train's second stage would need more metal if it turned a little faster.
#[test]
fn it_does_not_bound_a_stage_by_a_higher_speed_alone() {
    Job {
        kilowatts: 87.0,
        input_speed: 21_401.0,
        output_speed: 3501.0,
        steel: TEMPERED,
    }
    .assert_agrees();
}
