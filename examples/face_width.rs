//! Sweeps the face width of one pair, and prints its lowest safety factors.
//!
//! `cargo run --example face_width`

use gearwright::{Design, Error, Rating};

/// The material is chosen too, or a narrower face would be given a harder steel.
const PAIR: &str = "
units: si
duty: {power: 5 kW, input_speed: 1450}
geometry: {module: 2.5, pinion_teeth: 21, gear_teeth: 64}
pinion: {material: 4140 OQT 1000}
gear: {material: 4140 OQT 1000}
";

fn lower(rating: &Rating, of_pinion: &str, of_gear: &str) -> String {
    match (rating.value(of_pinion), rating.value(of_gear)) {
        (Some(pinion), Some(gear)) => format!("{:.2}", pinion.min(gear)),
        _ => "not rated".into(),
    }
}

fn main() -> Result<(), Error> {
    let mut design = Design::from_yaml(PAIR)?;
    println!("Face, mm  Bending  Pitting");
    for face in (10..=40).step_by(5) {
        design.set("geometry.face_width", &format!("{face} mm"))?;
        let rating = design.rate()?;
        let bending = lower(&rating, "SFP", "SFG");
        let pitting = lower(&rating, "SHP", "SHG");
        let verdict = if rating.passes() { "PASS" } else { "FAIL" };
        println!("{face:8}  {bending:>7}  {pitting:>7}  {verdict}");
    }
    Ok(())
}
