//! The words that say what a figure is for.

use crate::design::Field;
use crate::design::values::PEAK_WORDS;
use crate::geometry::Member;

pub const DRIVERS: &str = "motor engine turbine servo stepper crank";
pub const SHAFTS: &str = "input output out";
pub const KEYWAY: &str = "keyway keyed";
pub const REDUCER: &str = "reducer reduction reduced";
pub const INCREASER: &str = "increaser overdrive";
pub const LENGTHS: [(&str, Field); 5] = [
    ("face wide width", Field::Face),
    ("shaft bore", Field::Bore(Member::Pinion)),
    ("centres centers centre center apart", Field::Centers),
    ("backlash", Field::Backlash),
    ("stroke travel", Field::Stroke),
];

pub fn is_among(list: &str, word: &str) -> bool {
    list.split_whitespace()
        .any(|listed| listed.eq_ignore_ascii_case(word))
}

pub fn is_role(word: &str) -> bool {
    let others = [
        SHAFTS,
        PEAK_WORDS,
        KEYWAY,
        REDUCER,
        INCREASER,
        "reliability pressure helix distance",
    ];
    others
        .into_iter()
        .chain(LENGTHS.map(|(words, _)| words))
        .any(|list| is_among(list, word))
}

/// Whether a word before a colon labels the figure after it, and does not name the design.
pub fn is_label(word: &str) -> bool {
    (is_role(word) && !is_among(REDUCER, word) && !is_among(INCREASER, word))
        || is_among(DRIVERS, word)
        || is_among(
            "pinion gear torque power speed ratio load teeth life material",
            word,
        )
}
