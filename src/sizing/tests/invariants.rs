//! What must hold over the whole range of every input, not only on the textbook path.

use super::design;
use super::*;
use crate::catalog::Shock;
use crate::design::{Design, Field};
use crate::export::drawing::{Allowance, Subject, drawing};
use crate::geometry::{GearType, Member, Pitch, Thinning};
use crate::rating::Mode;
use crate::rating::material::case_depth::CaseDepth;
use crate::rating::methods::iso::gearing::Gearing;
use crate::rating::tests::{Case, assert_near, rate, with_system};
use crate::rating::{Band, Loading, Metal, Method, Mounting, Quality, ServiceLife};
use crate::sizing::solve_loaded;
use crate::worksheet::{Answer, Worksheet};

/// A continuous input, and how to set it from a share of its range.
type Dial = (&'static str, fn(&mut Case, f64));

fn between(low: f64, high: f64, share: f64) -> f64 {
    low * (high / low).powf(share)
}

fn set_hardness(drive: &mut Case, member: Member, share: f64) {
    drive.metals[member] =
        Metal::through_hardened(drive.method.allowables(), 2, 80.0 + 620.0 * share);
}

/// Each is worse for the gears as its share rises.
const WORSENING: [Dial; 8] = [
    ("power", |drive, share| {
        drive.load.duty.effort = drive.load.duty.effort.times(between(0.01, 100.0, share))
    }),
    ("life", |drive, share| {
        drive.load.life = ServiceLife::Hours(between(0.001, 2e6, share))
    }),
    ("reliability", |drive, share| {
        drive.load.reliability = 1.0 - between(0.5, 1e-6, share)
    }),
    ("temperature", |drive, share| {
        drive.load.oil_fahrenheit = Some(660.0 * share - 60.0)
    }),
    ("offset", |drive, share| {
        drive.load.build.pinion_offset = share
    }),
    ("roughness", |drive, share| {
        drive.load.build.roughness = Some(between(0.5, 1000.0, share))
    }),
    ("thinning", |drive, share| {
        drive.pair.profile.thinning = Thinning::Modules(0.5 * share)
    }),
    ("rim", |drive, share| {
        drive.pair.blanks[0].rim_thickness = Some(drive.pair.pitch.inches(between(9.0, 0.1, share)))
    }),
];

const OTHERS: [Dial; 11] = [
    ("speed", |drive, share| {
        drive.load.duty.input_speed = between(0.001, 2e5, share)
    }),
    ("face", |drive, share| {
        drive.pair.face = between(0.001, 200.0, share)
    }),
    ("pitch", |drive, share| {
        drive.pair.pitch = Pitch::Diametral(between(0.25, 500.0, share))
    }),
    ("angle", |drive, share| {
        drive.pair.profile.pressure_angle = 14.5 + 15.5 * share;
        *drive = with_system(drive.clone(), drive.pair.profile.system);
    }),
    ("pinion shift", |drive, share| {
        drive.pair.blanks[0].shift = 2.5 * share - 1.0
    }),
    ("gear shift", |drive, share| {
        drive.pair.blanks[1].shift = 2.5 * share - 1.0
    }),
    ("centres", |drive, share| {
        drive.pair.centers_in = Some(
            drive
                .pair
                .pitch
                .inches(drive.pair.form().standard_centers() + 2.0 * share - 0.5),
        )
    }),
    ("tip", |drive, share| {
        drive.pair.blanks[1].tip_diameter = Some(
            drive
                .pair
                .pitch
                .inches(f64::from(drive.pair.teeth()[1]) + 3.0 * share),
        )
    }),
    ("cutter", |drive, share| {
        drive.pair.profile.tip_radius = 0.6 * share
    }),
    ("pinion hardness", |drive, share| {
        set_hardness(drive, Member::Pinion, share)
    }),
    ("gear hardness", |drive, share| {
        set_hardness(drive, Member::Gear, share)
    }),
];

/// Pairs of every kind, half of them with so few teeth that they are undercut.
fn pairs(seed: u64, count: usize) -> impl Iterator<Item = Case> {
    let mut random = Rng::with_seed(seed);
    random_solved(seed, count).map(move |(_, solved)| {
        let mut drive = Case {
            method: solved.rating.method,
            drive: solved.drive,
        };
        (drive.load.overrides, drive.pair.centers_in) = (Default::default(), None);
        if random.bool() {
            drive.pair.blanks[0].teeth = Some(random.u32(8..18).min(drive.pair.teeth()[1]));
            drive.pair.blanks[0].bore = None;
        }
        drive
    })
}

fn turned(drive: &Case, dial: &Dial, share: f64) -> Case {
    let mut turned = drive.clone();
    dial.1(&mut turned, share);
    turned
}

fn safety_factors(drive: &Case) -> Option<Vec<f64>> {
    let safety = rate(drive).ok()?.safety;
    let factors = safety
        .of_modes(Mode::FATIGUE)
        .chain(safety.of_modes(Mode::AT_PEAK));
    Some(factors.map(|(.., factor)| factor).collect())
}

/// On scales where a difference is a share of the value.
fn results(drive: &Case) -> Option<Vec<f64>> {
    let rating = rate(drive).ok()?;
    let case = CaseDepth::of(drive, &rating).map(|case| case.greatest_flank(Band::Precision));
    let logarithms = safety_factors(drive)?.into_iter().chain(case).map(f64::ln);
    Some(logarithms.chain([rating.contact.active_ratio]).collect())
}

/// Kv steps into and out of resonance. The tolerances are rounded, so they step with any size.
fn steps_in_iso(name: &str, drive: &Case) -> bool {
    let shape = Method::Iso.shape(drive).unwrap();
    let gearing = Gearing::new(drive, &shape);
    let [slower, faster] =
        [0.9999, 1.0001].map(|share| gearing.dynamics(gearing.raised_force(), share).range());
    slower != faster || matches!(name, "face" | "pitch" | "helix")
}

/// The steps that the sources print, as `docs/reference/methods.md` lists them.
fn is_printed_step(name: &str, drive: &Case) -> bool {
    let near = |value: Option<f64>, steps: &[f64]| {
        steps
            .iter()
            .any(|step| value.is_some_and(|v| (v / step - 1.0).abs() < 1e-4))
    };
    let [pinion, gear] = drive.metals;
    let overlap =
        drive.pair.face * drive.pair.pitch.diametral() / drive.pair.form().basic_rack.axial_pitch();
    if drive.method == Method::Iso {
        return steps_in_iso(name, drive);
    }
    match name {
        "face" | "pitch" if near(Some(overlap), &[1.0, 2.0]) => true,
        "temperature" => near(drive.load.oil_fahrenheit, &[250.0]),
        "offset" => near(Some(drive.load.build.pinion_offset), &[0.175]),
        "roughness" => near(drive.load.build.roughness, &[64.0]),
        "pitch" => near(Some(drive.pair.pitch.diametral()), &[20.0]),
        "reliability" => {
            drive.method == Method::Shigley
                && near(
                    Some(1.0 - drive.load.reliability),
                    &[0.5, 0.1, 0.01, 0.001, 0.0001],
                )
        }
        "pinion hardness" | "gear hardness" => {
            let ratio = pinion.rated_hardness() / gear.rated_hardness();
            near(pinion.brinell, &[250.0, 400.0])
                || near(gear.brinell, &[250.0, 400.0])
                || near(Some(ratio), &[1.2, 1.7])
        }
        _ => false,
    }
}

/// Each stretch of a dial is halved towards its larger change. A change that outlasts the halving is a step.
#[test]
fn a_tiny_change_of_any_input_makes_a_tiny_change_of_every_result() {
    let gap = |a: &[f64], b: &[f64]| {
        a.iter()
            .zip(b)
            .map(|(a, b)| (a - b).abs())
            .fold(0.0, f64::max)
    };
    for drive in pairs(70, 40) {
        for (dial, stretch) in WORSENING
            .iter()
            .chain(&OTHERS)
            .flat_map(|dial| (0..12).map(move |stretch| (dial, stretch)))
        {
            let at = |share: f64| Some((share, results(&turned(&drive, dial, share))?));
            let narrowed = || {
                let (mut low, mut high) = (
                    at(f64::from(stretch) / 12.0)?,
                    at(f64::from(stretch + 1) / 12.0)?,
                );
                while high.0 - low.0 > 1e-9 && gap(&low.1, &high.1) > 0.005 {
                    let middle = at((low.0 + high.0) / 2.0)?;
                    if gap(&low.1, &middle.1) > gap(&middle.1, &high.1) {
                        high = middle
                    } else {
                        low = middle
                    }
                }
                Some((low.0, gap(&low.1, &high.1)))
            };
            if let Some((share, step)) = narrowed().filter(|(_, step)| *step > 0.005) {
                let there = turned(&drive, dial, share);
                assert!(
                    is_printed_step(dial.0, &there),
                    "{} steps by {step} in {:?}",
                    dial.0,
                    there.pair.form()
                );
            }
        }
    }
}

#[track_caller]
fn assert_no_better(worse: &Case, than: &Case, name: &str) {
    if let Some((worse, better)) = safety_factors(worse).zip(safety_factors(than)) {
        // The pieces of the life charts miss each other by up to 0.1 %.
        assert!(
            worse
                .iter()
                .zip(&better)
                .all(|(worse, better)| *worse <= better * 1.001),
            "{name}: {worse:?} beats {better:?} in {:?}",
            than.pair.form()
        );
    }
}

#[test]
fn worse_conditions_never_rate_better() {
    type Step = (&'static str, fn(&mut Case));
    let steps: [Step; 7] = [
        ("quality", |drive| {
            drive.quality = Quality((drive.quality.0 + 1).min(Quality::COARSEST))
        }),
        ("mounting", |drive| {
            drive.load.build.mounting = Mounting::Open
        }),
        ("shock", |drive| {
            (drive.load.duty.driver, drive.load.duty.driven) = (Shock::Moderate, Shock::Heavy)
        }),
        ("critical", |drive| drive.load.critical = true),
        ("idler", |drive| drive.load.idlers[1] = true),
        ("tip load", |drive| drive.load.build.loading = Loading::Tip),
        ("no crowning", |drive| {
            (drive.load.build.crowned, drive.load.build.adjusted) = (false, false)
        }),
    ];
    let mut random = Rng::with_seed(71);
    for drive in pairs(71, 400) {
        for dial in &WORSENING {
            // Thinner teeth have lower fillets, which let a ring that is bored to clear them keep longer tips.
            if dial.0 == "thinning" && drive.pair.shortens_tips {
                continue;
            }
            let share = random.f64();
            let further = (share + random.f64().powi(3)).min(1.0);
            assert_no_better(
                &turned(&drive, dial, further),
                &turned(&drive, dial, share),
                dial.0,
            );
        }
        for (name, worsen) in steps {
            let mut worse = drive.clone();
            worsen(&mut worse);
            assert_no_better(&worse, &drive, name);
        }
    }
}

#[test]
fn every_printed_range_runs_upward() {
    let mut random = Rng::with_seed(72);
    let mut ranges = 0;
    for (mut design, _) in random_solved(72, 400) {
        design = design.with(&Design::free_material(Member::Pinion));
        set(&mut design, Field::Treatment(Member::Pinion), "carburized");
        set(
            &mut design,
            Field::Pitch,
            &format!("m {:.3}", log_uniform(&mut random, 0.05, 100.0)),
        );
        set(
            &mut design,
            Field::CaseBand,
            random.choice(Band::WORDS).unwrap(),
        );
        let Ok(solved) = solve_loaded(&design) else {
            continue;
        };
        let sheet = Worksheet::new(&design, solved);
        let said = sheet
            .findings()
            .into_iter()
            .map(|finding| finding.message)
            .chain(sheet.drawing_note(Member::Pinion));
        for line in said.chain(sheet.reason(Field::Face)) {
            let line = line
                .replace(" in to ", " to ")
                .replace(" mm to ", " to ")
                .replace("..", " to ");
            let words: Vec<&str> = line
                .split(' ')
                .map(|word| word.trim_end_matches([',', '.']))
                .collect();
            for range in words.windows(3).filter(|words| words[1] == "to") {
                if let (Ok(low), Ok(high)) = (range[0].parse::<f64>(), range[2].parse::<f64>()) {
                    assert!(low < high, "{line}");
                    ranges += 1;
                }
            }
        }
    }
    assert!(ranges > 900, "{ranges}");
}

#[test]
fn the_rows_agree_with_each_other_and_with_the_drawing() {
    let mut random = Rng::with_seed(73);
    let mut drawn = 0;
    for (design, solved) in random_solved(73, 250) {
        let mut design = design.with(&design.fixing_suggestions(&solved.clone().into()));
        let tip = solved
            .drive
            .pair
            .pitch
            .inches(2.0 * solved.rating.shape.mesh.teeth[0].tip_radius - 0.4 * random.f64());
        set(
            &mut design,
            Field::TipDiameter(Member::Pinion),
            &format!("{tip:e} in"),
        );
        set(&mut design, Field::Units, "us");
        let is_external = |rated: &Rated| rated.drive.pair.gear_type == GearType::External;
        let Some(solved) = solve_loaded(&design)
            .ok()
            .filter(Rated::passes)
            .filter(is_external)
        else {
            continue;
        };
        let sheet = Worksheet::new(&design, solved);
        let value = |key: &str| sheet.row_by_key(key).unwrap().value;
        let dxf = drawing(
            &Answer::of(&design).unwrap(),
            Subject::Pinion,
            Allowance::default(),
            std::path::Path::new("a.dxf"),
        )
        .unwrap();
        let point = |vertex: &str| {
            [3, 5].map(|line| {
                vertex
                    .lines()
                    .nth(line + 1)
                    .unwrap()
                    .parse::<f64>()
                    .unwrap()
            })
        };
        let radii: Vec<f64> = dxf
            .split("SEQEND")
            .next()
            .unwrap()
            .split("VERTEX")
            .skip(1)
            .map(point)
            .map(|[x, y]| x.hypot(y))
            .collect();
        let (root, tip) = (
            radii.iter().copied().fold(f64::MAX, f64::min),
            radii.iter().copied().fold(0.0, f64::max),
        );
        let clearance =
            (value("C") - tip - value("DrG") / 2.0).min(value("C") - root - value("DoG") / 2.0);
        let measured = [
            ("DoP", 2.0 * tip),
            ("DrP", 2.0 * root),
            ("hfP", tip - root),
            ("aP", tip - value("DP") / 2.0),
            ("c", clearance),
        ];
        for (key, length) in measured.into_iter() {
            assert_near(value(key), length, 1e-6);
        }
        assert!(
            sheet.row_by_key("overPinsP").is_some()
                || sheet.findings().iter().any(|finding| finding.id == "pins")
        );
        drawn += 1;
    }
    assert!(drawn > 70, "{drawn}");
}

/// So short a contact makes the load sharing ratio more than 1.
#[test]
fn rough_helical_teeth_with_short_tips_rate_no_better_than_accurate_ones() {
    let bending_safety = |loading: &str| {
        let text = format!(
            "duty: {{power: 1, input_speed: 1000}}\nbuild: {{loading: {loading}}}
geometry: {{diametral_pitch: 10, pinion_teeth: 20, gear_teeth: 40, helix_angle: 15, face_width: 2.5}}
pinion: {{tip_diameter: 2.16}}\ngear: {{tip_diameter: 4.23}}"
        );
        let rated = solve_loaded(&design(&text)).unwrap();
        assert!(rated.rating.shape.mesh.contact_ratio < 1.0);
        rated.rating.safety.bending[Member::Pinion]
    };
    assert!(bending_safety("tip") <= bending_safety("hpstc"));
}
