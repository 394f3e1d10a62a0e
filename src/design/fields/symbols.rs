//! The symbols that results are shown with. Files and JSON have the same keys in every method.

use crate::geometry::Member;
use crate::rating::{Factor, Method, ResultId};

pub fn suffix(member: Member) -> &'static str {
    ["P", "G"][member]
}

/// What the books also call a factor, in their SI equations or in the one for pitting.
pub fn other_symbols(factor: Factor) -> &'static [&'static str] {
    match factor {
        Factor::Ko => &["Ca"],
        Factor::Kv => &["Cv"],
        Factor::Km => &["Cm", "KH"],
        Factor::Ks => &["Cs"],
        Factor::J => &["YJ"],
        Factor::I => &["ZI"],
        Factor::Cp => &["ZE"],
        Factor::Kr => &["CR", "YZ"],
        Factor::Kt => &["CT"],
        Factor::Ch => &["ZW"],
        Factor::Yn => &["KL"],
        Factor::Zn => &["CL"],
        _ => &[],
    }
}

/// The symbol that a method's book uses for a result, for the pair or for one member.
pub fn symbol(id: ResultId, member: Option<Member>, method: Method) -> String {
    let in_book = method
        .conventions()
        .symbols
        .iter()
        .find(|(known, _)| *known == id);
    let symbol = in_book.map_or(id.usual_symbol(), |(_, symbol)| symbol);
    let letter = member.map_or("", suffix);
    if symbol.contains('#') {
        symbol.replace('#', letter)
    } else {
        format!("{symbol}{letter}")
    }
}
