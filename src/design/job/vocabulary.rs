//! Every word that the reader knows, but for units and the names of machines and materials.

use super::figure::{Meaning, Side, Stance, Subject};
use super::tokens::Tokens;
use crate::design::Design;
use crate::design::values::is_not_covered;
use crate::design::{Field, Kind};
use crate::geometry::Member::Pinion;
use crate::geometry::planetary::SetMember;
use crate::rating::{Factor, Method};
use crate::units::Word;
use crate::units::{Dim, text};
use std::collections::HashMap;
use std::sync::LazyLock;

const NOTHING: Meaning = Meaning {
    subject: None,
    side: None,
    is_peak: false,
};
const PEAK: Meaning = Meaning {
    is_peak: true,
    ..NOTHING
};
const TEETH: Subject = Subject::Field(Field::Teeth(Pinion));
const TORQUE: Subject = Subject::Load(Dim::Torque);

const fn is(subject: Subject) -> Meaning {
    Meaning {
        subject: Some(subject),
        ..NOTHING
    }
}

const fn field(field: Field) -> Meaning {
    is(Subject::Field(field))
}

/// It goes to the method that the line names, or else to the design's.
const fn factor(factor: Factor) -> Meaning {
    field(Field::Override(Method::DEFAULT, factor, Pinion))
}

const fn of(side: Side) -> Meaning {
    Meaning {
        side: Some(side),
        ..NOTHING
    }
}

const fn is_of(subject: Subject, side: Side) -> Meaning {
    Meaning {
        side: Some(side),
        ..is(subject)
    }
}

/// The labels besides each field's own name and key. One that ends in `_` stands only before its figure, and one that ends
/// in `=` only before that sign.
#[rustfmt::skip]
const LABELS: [(&str, Meaning); 47] = [
    ("power, rated power, pwr_", is(Subject::Load(Dim::Power))),
    ("torque, rated torque, continuous torque, running torque, t=", is(TORQUE)),
    ("t1_, tp_, tin_", is_of(TORQUE, Side::Input)),
    ("t2_, tg_, tout_, load torque, gear torque", is_of(TORQUE, Side::Output)),
    ("tangential load, tangential force, transmitted load, tooth load, wt_, ft=", is(Subject::Load(Dim::Force))),
    ("peak, peaks, peak load, stall, stalls, stalled, starting, startup, start up, jam, holding, breakaway", PEAK),
    ("speed, rated speed, rpm_, n=, ω=, omega=", is(Subject::Speed)),
    ("n1_, nin_", is_of(Subject::Speed, Side::Input)),
    ("n2_, nout_, gear speed, driven speed", is_of(Subject::Speed, Side::Output)),
    ("input, motor, driver, engine, servo, stepper, pto", of(Side::Input)),
    ("output, out, driven shaft", of(Side::Output)),
    // A motor's output is the gears' input, but the two words may belong to two figures.
    ("motor output, engine output, servo output", NOTHING),
    ("pinion, smaller, smaller gear, small gear", of(Side::Pinion)),
    ("gear, wheel, on the gear, driven gear, larger, larger gear, large gear, big gear", of(Side::Gear)),
    ("ratio, gear ratio, speed ratio, velocity ratio, reduction, reduction ratio, speed reduction, i_, u_, gr_, vr_, mg=", is(Subject::Ratio)),
    ("teeth, tooth count, number of teeth, z_", is(TEETH)),
    ("z1_, zp_, np_", is_of(TEETH, Side::Pinion)),
    ("z2_, zg_, ng_", is_of(TEETH, Side::Gear)),
    ("module, normal module, mod, m_, mn_", is(Subject::Pitch("m"))),
    ("pitch, diametral pitch, diametrical pitch, normal diametral pitch, pd, dp, pnd_, p=", is(Subject::Pitch("Pd"))),
    ("circular pitch, cp", is(Subject::Pitch("CP"))),
    ("pa, phi_, φ_, alpha_, α_", field(Field::PressureAngle)),
    ("helix, beta_, β_, psi=, ψ_", field(Field::Helix)),
    ("face, width, wide, thick, thickness, fw, b_, f=", field(Field::Face)),
    ("centres, centers, centre distance, center distance, centre dist, center dist, apart, cc, cd, c to c, a=, c=", field(Field::Centers)),
    ("max centre distance, max center distance, maximum centre distance, maximum center distance", field(Field::GreatestCenters)),
    ("max length, maximum length, max overall length, maximum overall length", field(Field::GreatestLength)),
    ("max diameter, maximum diameter, max od", field(Field::GreatestDiameter)),
    ("shaft, shaft diameter", is(Subject::Shaft)),
    ("bore diameter", field(Field::Bore(Pinion))),
    ("hex, hex shaft", field(Field::BoreHex(Pinion))),
    ("profile shift, x=", field(Field::Shift(Pinion))),
    ("x1_", is_of(Subject::Field(Field::Shift(Pinion)), Side::Pinion)),
    ("x2=", is_of(Subject::Field(Field::Shift(Pinion)), Side::Gear)),
    ("travel", field(Field::Stroke)),
    ("rack length, long", field(Field::RackLength)),
    ("safety factor, factor of safety, design factor, safety, sf, fos, fs_, nd=", field(Field::ServiceFactor)),
    ("reliable, r=", field(Field::Reliability)),
    ("service life, lifetime, l=", field(Field::Life)),
    ("hb_, bhn_, brinell_", field(Field::Hardness(Pinion))),
    ("efficiency, efficient", field(Field::Efficiency)),
    ("air, air temperature, air temp, ambient, ambient air, ambient temperature, ambient temp", field(Field::Temperature)),
    ("ko_, ka=", factor(Factor::Ko)),
    ("kv=", factor(Factor::Kv)),
    ("km=", factor(Factor::Km)),
    ("ks=", factor(Factor::Ks)),
    ("kr=", factor(Factor::Kr)),
];

/// The labels that say which way a speed goes.
const DIRECTIONS: [(&str, Side); 4] = [
    ("step up to", Side::Output),
    ("from", Side::Input),
    ("to", Side::Output),
    ("down to", Side::Output),
];

/// A label's meaning and stance, by its letters and digits alone.
pub static BY_SPELLING: LazyLock<HashMap<String, (Meaning, Stance)>> = LazyLock::new(|| {
    let mut all = HashMap::new();
    for own in Field::all().filter(|&own| goes_by_its_name(own)) {
        for name in own.spec().keys().chain([own.spec().label]) {
            all.insert(text::fold(name), (field(own), Stance::EitherSide));
        }
    }
    // The pinion's key has its side in it, which is a label of its own.
    all.remove("pinionteeth");
    // It is far oftener a verb.
    all.remove("meshes");
    for (spellings, meaning) in LABELS {
        for spelling in spellings.split(", ") {
            let stance = match spelling.chars().last() {
                Some('_') => Stance::Before,
                Some('=') => Stance::BeforeEquals,
                _ => Stance::EitherSide,
            };
            all.insert(text::fold(spelling), (meaning, stance));
        }
    }
    for (spelling, side) in DIRECTIONS {
        all.insert(text::fold(spelling), (of(side), Stance::BeforeSpeed));
    }
    all
});

/// Loads, speeds and the pitch come in several kinds, which `LABELS` tells apart.
fn goes_by_its_name(field: Field) -> bool {
    let has_kinds = matches!(
        field,
        Field::Power | Field::Peak | Field::InputSpeed | Field::OutputSpeed | Field::Pitch
    );
    let takes_a_value = matches!(
        field.spec().kind,
        Kind::Number(_) | Kind::Word(_) | Kind::Flag | Kind::Quality | Kind::Material
    );
    // A flat belongs to one bore, which a line does not make certain.
    let is_a_flat = matches!(field, Field::BoreFlat(_) | Field::BoreTwoFlats(_));
    // These are read in whole phrases, since `input` and `fixed` are said of other things too.
    let is_of_a_set = field.is_of_a_set() || field == Field::Planetary;
    takes_a_value
        && !is_of_a_set
        && !has_kinds
        && !is_a_flat
        && field
            .spec()
            .member
            .is_none_or(|member| member == Pinion || is_only_the_gears(field))
}

fn is_only_the_gears(field: Field) -> bool {
    matches!(
        field,
        Field::GearType | Field::Stroke | Field::PitchHeight | Field::RackLength
    )
}

/// Words that are a choice by themselves, with the text that makes it.
#[rustfmt::skip]
pub const CHOICES: [(&str, Field, &str); 27] = [
    ("helical", Field::Helix, "helical"),
    ("herringbone, double helical, double helix", Field::Herringbone, "yes"),
    ("in line, coaxial, reverted, compound reverted", Field::InLine, "yes"),
    ("rack, rack and pinion, pinion and rack", Field::GearType, "rack"),
    ("ring, ring gear, internal, internal gear, annulus", Field::GearType, "internal"),
    ("reversing, both ways, bidirectional", Field::Reversing, "yes"),
    ("single stage, one stage, 1 stage, single reduction", Field::Stages, "1"),
    ("two stage, two stages, 2 stage, double reduction", Field::Stages, "2"),
    ("three stage, three stages, 3 stage, triple reduction", Field::Stages, "3"),
    ("electric motor, induction motor, ac motor, dc motor", Field::Driver, "Electric motor"),
    ("uniform load, no shock, smooth load", Field::Driven, "uniform"),
    ("light shock, light shocks", Field::Driven, "light"),
    ("moderate shock, moderate shocks, medium shock", Field::Driven, "moderate"),
    ("heavy shock, heavy shocks", Field::Driven, "heavy"),
    ("open gearing, open gears", Field::Mounting, "open"),
    ("stub, stub teeth", Field::ToothSystem, "stub"),
    ("crowned", Field::Crowned, "yes"),
    ("carburized, carburised, case hardened", Field::Treatment(Pinion), "carburized"),
    ("nitrided", Field::Treatment(Pinion), "nitrided"),
    ("induction hardened", Field::Treatment(Pinion), "induction"),
    ("flame hardened", Field::Treatment(Pinion), "flame"),
    ("through hardened", Field::Treatment(Pinion), "through-hardened"),
    ("dry, run dry, unlubricated, ungreased, no lubricant, no lubrication, no grease", Field::Lubricant, "dry"),
    ("greased, grease, grease lubricated", Field::Lubricant, "grease"),
    ("circulating oil", Field::Lubricant, "oil"),
    ("keyway, keyed", Field::Keyway(Pinion), "yes"),
    ("steel", Field::Material(Pinion), "steel"),
];

/// They may stand between a label and its figure.
pub const GLUE: &[&str] = &[
    "=",
    ":",
    "@",
    "~",
    "≈",
    "(",
    ")",
    "-",
    "+",
    "_",
    ".",
    "a",
    "about",
    "as",
    "cont",
    "continuous",
    "nominal",
    "side",
    "an",
    "approx",
    "approximately",
    "are",
    "around",
    "at",
    "be",
    "has",
    "is",
    "made",
    "must",
    "of",
    "on",
    "rated",
    "rotates",
    "rotating",
    "runs",
    "running",
    "should",
    "spins",
    "spur",
    "the",
    "turning",
    "turns",
];

/// Of those, the ones that tie a label to the figure beyond them.
pub const TIES: &[&str] = &["=", ":", "@", "at", "has", "is", "of", "on"];

/// They join the others, or ask for what every design has. Nothing is lost by passing over them.
pub const IDLE: &[&str] = &[
    "and",
    "both",
    "box",
    "by",
    "depth",
    "design",
    "drive",
    "driven",
    "drives",
    "driving",
    "for",
    "full",
    "gearbox",
    "gearing",
    "gears",
    "gearset",
    "have",
    "in",
    "involute",
    "it",
    "its",
    "load",
    "meshes",
    "meshing",
    "my",
    "need",
    "needed",
    "needing",
    "needs",
    "our",
    "pair",
    "pulls",
    "pushes",
    "reduce",
    "reduced",
    "reducer",
    "required",
    "requires",
    "set",
    "that",
    "this",
    "transmit",
    "transmits",
    "transmitting",
    "use",
    "using",
    "want",
    "we",
    "which",
    "with",
];

/// Before a figure, they make something else of it: a limit, its opposite, or one of several.
pub const QUALIFIERS_BEFORE: &[&str] = &[
    "above", "below", "between", "double", "each", "except", "exceed", "idle", "least", "max",
    "maximum", "min", "minimum", "most", "no", "non", "not", "or", "over", "plus", "than", "times",
    "under", "up", "within", "without", "x", "×", "<", ">", "≤", "≥", "±",
];

/// The same, after it.
pub const QUALIFIERS_AFTER: &[&str] = &[
    "daily", "each", "max", "maximum", "min", "minimum", "or", "per", "x", "×",
];

/// A temperature beside them is not the oil's.
pub const AIR_WORDS: &[&str] = &["air", "ambient"];

pub const DRIVER_WORDS: &[&str] = &[
    "motor", "engine", "servo", "stepper", "turbine", "input", "crank", "diesel", "pto", "bldc",
];

/// A speed or a torque in their clause may well be the output's.
pub const OUTPUT_WORDS: &[&str] = &[
    "deliver", "delivers", "driven", "load", "need", "needed", "needing", "needs", "out", "output",
    "require", "required", "requires", "want",
];

/// A material beside them may be theirs, and not the gears'.
pub const OTHER_PARTS: &[&str] = &[
    "bearing", "bearings", "belt", "bushing", "casing", "chain", "frame", "housing", "hub",
    "pulley", "shaft", "shafts",
];

/// After a material they name the motor or the gears themselves, and so nothing else that is made of it.
pub const JOB_WORDS: &[&str] = &[
    "ac",
    "bldc",
    "brushed",
    "brushless",
    "dc",
    "diesel",
    "epicyclic",
    "gearhead",
    "gearmotor",
    "geartrain",
    "nema",
    "planetary",
    "reduction",
    "stage",
    "stages",
    "train",
    "transmission",
];

pub const RISING_WORDS: &[&str] = &[
    "increaser",
    "increase",
    "increasing",
    "overdrive",
    "multiplier",
];

pub const SET_WORDS: &[&str] = &["planetary", "epicyclic"];

/// Whether the line's `ring` and `18/27/72` are a set's.
pub fn is_about_a_set(design: &Design, tokens: &Tokens) -> bool {
    let is_uncovered = tokens.len() > 0 && is_not_covered(tokens.text(0..tokens.len()));
    let names_one = tokens.has_any(SET_WORDS) || tokens.has_any(&["planet", "planets"]);
    !is_uncovered && (names_one || design.is_planetary())
}

pub fn member_named(word: &str) -> Option<SetMember> {
    match word {
        "planets" => Some(SetMember::Planet),
        "annulus" => Some(SetMember::Ring),
        _ => SetMember::from_word(word),
    }
}
