//! Each book's own symbols. Files and JSON use Mott's in every method.

use crate::geometry::Member;
use crate::rating::Method;

pub fn suffix(member: Member) -> &'static str {
    ["P", "G"][member]
}

/// What the books also call a factor: Shigley's SI symbols, and Norton's in the pitting equation.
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
    use Method::{Lewis, Norton, Shigley};
    match (key, method) {
        ("phi", _) => "φ",
        ("phiw", _) => "φw",
        ("phiL", _) => "φL",
        ("phio", _) => "φo",
        ("phip", _) => "φp",
        ("rho", _) => "ρ",
        ("rhoF", _) => "ρF",
        ("SFreq", _) => "SF",
        ("SH2", Norton) => "Nc",
        ("SH2", _) => "SH²",
        ("vt", Shigley | Lewis) => "V",
        ("st", Shigley | Lewis) => "σ",
        ("st", Norton) => "σb",
        ("sc", Shigley | Norton) => "σc",
        ("sat", Shigley) => "St",
        ("sac", Shigley) => "Sc",
        ("sat", Lewis) => "Se'",
        ("sat", Norton) => "Sfb'",
        ("sac", Norton) => "Sfc'",
        ("Ko", Norton) => "Ka",
        ("YN", Norton) => "KL",
        ("ZN", Norton) => "CL",
        ("SF", Norton) => "Nb",
        ("Nc", Norton) => "Ncyc",
        _ => key,
    }
}
