//! Hardness on the Rockwell C scale, as Brinell.

use crate::units::{Dim, Quantity, System};

/// (HRC, HB) for steels: ASTM E140's table, at second hand.
const ROCKWELL_TO_BRINELL: [(f64, f64); 8] = [
    (20.0, 226.0),
    (25.0, 253.0),
    (30.0, 286.0),
    (35.0, 327.0),
    (40.0, 371.0),
    (45.0, 421.0),
    (50.0, 481.0),
    (55.0, 560.0),
];

/// Linear between the rows, and along the last two beyond them, where no steel of the catalog is.
pub fn brinell(rockwell: f64) -> f64 {
    let rows = ROCKWELL_TO_BRINELL;
    let place = rows
        .iter()
        .position(|row| row.0 >= rockwell)
        .unwrap_or(rows.len() - 1)
        .max(1);
    let (hrc_below, hb_below) = rows[place - 1];
    let (hrc_above, hb_above) = rows[place];
    hb_below + (hb_above - hb_below) * (rockwell - hrc_below) / (hrc_above - hrc_below)
}

/// A hardness as it is typed, in HB.
pub fn read(typed: &str) -> Result<f64, String> {
    let hardness = Quantity::parse(typed, &[Dim::Brinell, Dim::Rockwell], System::Us)?;
    match (hardness.unit.dim, hardness.number) {
        (Dim::Rockwell, rockwell @ 20.0..=70.0) => Ok(brinell(rockwell)),
        (Dim::Brinell, brinell @ 0.0..) => Ok(brinell),
        _ => Err("give 0 HB or more, or 20 to 70 HRC".into()),
    }
}
