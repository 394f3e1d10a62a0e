//! The symbols that results are shown with. Files and JSON have the same keys in every method.

use crate::geometry::Member;
use crate::rating::Method;

pub fn suffix(member: Member) -> &'static str {
    ["P", "G"][member]
}

/// What the books also call a factor, in their SI equations or in the one for pitting.
pub fn other_symbols(key: &str) -> &'static [&'static str] {
    match key {
        "Ko" => &["Ca"],
        "Kv" => &["Cv"],
        "Km" => &["Cm", "KH"],
        "Ks" => &["Cs"],
        "J" => &["YJ"],
        "I" => &["ZI"],
        "Cp" => &["ZE"],
        "KR" => &["CR", "YZ"],
        "KT" => &["CT"],
        "CH" => &["ZW"],
        "YN" => &["KL"],
        "ZN" => &["CL"],
        _ => &[],
    }
}

/// The symbol that a method's book uses for a key, without the member's letter.
pub fn symbol(key: &'static str, method: Method) -> &'static str {
    const IN_EVERY_BOOK: [(&str, &str); 9] = [
        ("phi", "φ"),
        ("phiw", "φw"),
        ("phiL", "φL"),
        ("phio", "φo"),
        ("phip", "φp"),
        ("rho", "ρ"),
        ("rhoF", "ρF"),
        ("SFreq", "SF"),
        ("SH2", "SH²"),
    ];
    method
        .conventions()
        .symbols
        .iter()
        .chain(&IN_EVERY_BOOK)
        .find(|(known, _)| *known == key)
        .map_or(key, |(_, symbol)| symbol)
}
