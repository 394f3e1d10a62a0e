//! What was typed and not read. It is saved with the design until the user has dealt with it.

use super::{Change, Design, Field, Value};
use crate::units::text;

const SEPARATOR: &str = "; ";

/// Words that would change a rating, were they read.
const WEIGHTY_WORDS: [&[&str]; 4] = [MATERIAL_WORDS, SHOCK_WORDS, NUMBER_WORDS, KIND_WORDS];

/// Materials, and what makes one into another.
pub const MATERIAL_WORDS: &[&str] = &[
    "abs",
    "acetal",
    "acrylic",
    "alu",
    "aluminium",
    "aluminum",
    "annealed",
    "asa",
    "bamboo",
    "birch",
    "brass",
    "bronze",
    "carbon",
    "carburised",
    "carburized",
    "cast",
    "ceramic",
    "cf",
    "ci",
    "composite",
    "copper",
    "delrin",
    "fdm",
    "fiber",
    "fibre",
    "filled",
    "gf",
    "glass",
    "gunmetal",
    "hardened",
    "hardwood",
    "hdpe",
    "inconel",
    "iron",
    "maple",
    "material",
    "mdf",
    "mjf",
    "moulded",
    "molded",
    "nitrided",
    "nylon",
    "oak",
    "onyx",
    "pc",
    "peek",
    "perspex",
    "petg",
    "phenolic",
    "pla",
    "plastic",
    "plexiglass",
    "ply",
    "plywood",
    "polyamide",
    "polycarbonate",
    "polyethylene",
    "polymer",
    "polypropylene",
    "polyurethane",
    "pom",
    "powder",
    "print",
    "printed",
    "ptfe",
    "pvc",
    "reinforced",
    "resin",
    "rubber",
    "sintered",
    "sla",
    "sls",
    "soft",
    "ss",
    "stainless",
    "steel",
    "teflon",
    "titanium",
    "tpu",
    "uhmw",
    "uhmwpe",
    "ultem",
    "unhardened",
    "wood",
    "wooden",
    "zamak",
    "zinc",
];

/// Rough loads, and the machines that make them.
const SHOCK_WORDS: &[&str] = &[
    "abrupt",
    "auger",
    "baler",
    "chipper",
    "compressor",
    "conveyor",
    "crane",
    "crusher",
    "diesel",
    "elevator",
    "engine",
    "extruder",
    "gasoline",
    "grinder",
    "hammer",
    "heavy",
    "hoist",
    "impact",
    "jam",
    "jerky",
    "mill",
    "mixer",
    "moderate",
    "overload",
    "peak",
    "petrol",
    "press",
    "pulsating",
    "pump",
    "rough",
    "saw",
    "severe",
    "shock",
    "shredder",
    "stall",
    "stalled",
    "start",
    "starting",
    "turbine",
    "vibration",
    "winch",
];

const NUMBER_WORDS: &[&str] = &[
    "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "twelve",
    "fifteen", "twenty", "thirty", "forty", "fifty", "sixty", "hundred", "thousand", "million",
    "half", "quarter", "twice", "double", "triple",
];

const KIND_WORDS: &[&str] = &[
    "bevel",
    "carrier",
    "compound",
    "differential",
    "epicyclic",
    "helical",
    "herringbone",
    "hypoid",
    "idler",
    "increaser",
    "internal",
    "miter",
    "mitre",
    "overdrive",
    "planet",
    "planetary",
    "rack",
    "reverse",
    "reversible",
    "reversing",
    "ring",
    "sun",
    "worm",
];

/// Whether it holds a figure, or a word for a material, a shock or another kind of gear.
pub fn could_matter(phrase: &str) -> bool {
    if phrase.contains(char::is_numeric) {
        return true;
    }
    let phrase = phrase.to_lowercase();
    let is_weighty = |word: &str| {
        let singular = word.strip_suffix('s').unwrap_or(word);
        WEIGHTY_WORDS
            .iter()
            .any(|list| list.contains(&word) || list.contains(&singular))
    };
    phrase.split(|c: char| !c.is_alphabetic()).any(is_weighty)
}

fn listing(phrases: &[&str]) -> Change {
    let value = (!phrases.is_empty()).then(|| Value::Text(phrases.join(SEPARATOR)));
    (Field::NotRead, value)
}

impl Design {
    pub fn not_read(&self) -> Vec<&str> {
        let phrases = self.text(Field::NotRead).split([';', '\n']).map(str::trim);
        phrases.filter(|phrase| !phrase.is_empty()).collect()
    }

    /// How many of those phrases could change the rating.
    pub fn weighty_unread(&self) -> usize {
        self.not_read()
            .into_iter()
            .filter(|phrase| could_matter(phrase))
            .count()
    }

    /// The change that adds these phrases to the list.
    pub fn noting_unread(&self, phrases: &[String]) -> Change {
        let printable: Vec<String> = phrases
            .iter()
            .map(|phrase| text::tidy(phrase).replace(';', ","))
            .collect();
        let mut all = self.not_read();
        for phrase in &printable {
            if !all.contains(&phrase.as_str()) {
                all.push(phrase);
            }
        }
        listing(&all)
    }

    /// The change that takes a phrase off the list.
    pub fn dismissing_unread(&self, phrase: &str) -> Change {
        let mut all = self.not_read();
        all.retain(|listed| *listed != phrase);
        listing(&all)
    }
}
