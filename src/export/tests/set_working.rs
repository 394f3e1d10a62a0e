//! The working of a planetary set's meshes.

use super::assert_working_holds;
use crate::rating::{Factor, ResultId};
use crate::sizing::tests::answer;
use crate::worksheet::planetary::tests::varied_sets;
use std::collections::BTreeSet;

#[test]
fn every_printed_formula_of_a_sets_mesh_gives_its_printed_result() {
    let mut ids = BTreeSet::new();
    for text in varied_sets() {
        for sheet in answer(&text).meshes() {
            for row in sheet.rows.iter().filter(|row| !row.formula.is_empty()) {
                assert_working_holds(&sheet.design, sheet, row);
                ids.insert(row.id);
            }
        }
    }
    for id in [
        ResultId::FlankTemperature,
        ResultId::WearLife,
        ResultId::ResonanceRatio,
        ResultId::Factor(Factor::Kv),
    ] {
        assert!(ids.contains(&id), "{id:?}");
    }
}
