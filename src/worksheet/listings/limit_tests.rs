//! A lone column of safety factors has one scale.

use super::limits::Limit;
use crate::rating::Mode;
use crate::sizing::solve_loaded;
use crate::sizing::tests::{answer, design};

/// With so weak a root, bending governs in either stage.
const WEAK_ROOTS: &str =
    "method: iso\nunits: si\npinion: {treatment: carburized, bending_allowable: 150 MPa}\n";

#[test]
fn a_root_that_needs_more_is_shown_over_its_margin() {
    let pair = "duty: {power: 20, input_speed: 1450}\ngeometry: {module: 3, pinion_teeth: 23, gear_teeth: 71, face_width: 36}";
    let mut rated = solve_loaded(&design(&format!("{WEAK_ROOTS}{pair}"))).unwrap();
    // By ISO a root needs 1.4, and a flank 1. So a root at 1.68 has 1.2 times what it needs.
    for (flank, expected) in [(1.3, "bending/1.4 1.20"), (1.1, "pitting 1.10")] {
        rated.rating.safety.bending = [1.68; 2];
        rated.rating.safety.contact = [Some(flank); 2];
        assert_eq!(
            Limit::nearest(&rated.drive, &rated.rating.safety).named(),
            expected
        );
    }
}

#[test]
fn a_trains_table_of_stages_has_that_scale() {
    let answer = answer(&format!(
        "{WEAK_ROOTS}duty: {{power: 5, input_speed: 1450, output_speed: 100}}\nstages: 2"
    ));
    let tables = answer.train().unwrap().tables(|_| true);
    let is_safety = |column: &super::Column| column.title == "Safety";
    let table = tables
        .iter()
        .find(|table| table.columns.iter().any(is_safety))
        .unwrap();
    let column = table.columns.iter().position(is_safety).unwrap();
    assert_eq!(table.rows.len(), 2);
    for (row, sheet) in table.rows.iter().zip(answer.meshes()) {
        let root = sheet
            .rated()
            .unwrap()
            .rating
            .safety
            .lowest(Mode::Bending)
            .unwrap();
        assert_eq!(row.cells[column], format!("{:.2}", root / 1.4));
    }
}
