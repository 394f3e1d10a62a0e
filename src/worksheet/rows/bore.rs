//! Rows for a bore, its keyway and the rim that they leave.

use super::builder::{Builder, INVOLUTE};
use crate::design::Field;
use crate::geometry::Member;
use crate::rating::ResultId;

pub fn rows(b: &mut Builder, m: Member) {
    let (Some(bore), Some(rim)) = (b.gears.blanks[m].bore, b.gears.rim_over_bore(m)) else {
        return;
    };
    b.input(Field::Bore(m), ResultId::Bore, bore.diameter);
    if let Some(keyway) = bore.keyway {
        let source = keyway
            .system
            .pick("ANSI B17.1, at second hand", "ISO/R 773, at second hand");
        b.computed(ResultId::KeywayWidth, keyway.width)
            .note("From the table, by the bore.")
            .source(source);
        b.computed(ResultId::OverKeyway, keyway.across)
            .note("From its bottom to the far side of the bore.")
            .source(source);
    }
    b.computed(ResultId::MetalUnderTeeth, rim)
        .named("Rim over the bore")
        .formula(if bore.keyway.is_some() {
            "(Dr# + bore#) / 2 - keyAcross#"
        } else {
            "(Dr# - bore#) / 2"
        })
        .source(INVOLUTE)
        .follows(Field::Bore(m))
        .advice("From 1.2 whole depths on it is as strong as a solid blank.");
}
