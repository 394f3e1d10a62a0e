//! The working of ISO 6336 for undercut teeth, and for a ring's rim.

use super::assert_working_holds;
use crate::sizing::tests::answer;
use crate::sizing::tests::iso_edges::{
    BOTH_UNDERCUT, NARROW_HELICAL, WIDE_HELICAL, ring, undercut,
};

#[test]
fn every_printed_formula_at_the_edges_gives_its_printed_result() {
    let mut texts = [BOTH_UNDERCUT, NARROW_HELICAL, WIDE_HELICAL]
        .map(undercut)
        .to_vec();
    texts.push(ring(3.499));
    for text in texts {
        let answer = answer(&text);
        let sheet = &answer.meshes()[0];
        for row in sheet.rows.iter().filter(|row| !row.formula.is_empty()) {
            assert_working_holds(&sheet.design, sheet, row);
        }
    }
}
