//! Sizes that a person would write on a drawing.

use crate::geometry::Pitch;
use crate::units::{MM_PER_INCH, System};

/// In inches: whole millimetres or sixteenths, and coarser steps for large teeth. Only teeth so fine that one such step
/// would span their usual faces get a finer one.
pub fn face_step(pitch: Pitch) -> f64 {
    match (pitch.system(), pitch.module()) {
        (System::Us, ..0.25) => 1.0 / 64.0,
        (System::Us, _) => pitch
            .inches(1.0)
            .log2()
            .floor()
            .exp2()
            .clamp(1.0 / 16.0, 0.25),
        (System::Si, ..0.15) => 0.1 / MM_PER_INCH,
        (System::Si, ..8.0) => 1.0 / MM_PER_INCH,
        (System::Si, _) => 5.0 / MM_PER_INCH,
    }
}

/// The round widths from `least` to `most`, in inches.
pub fn faces(pitch: Pitch, least: f64, most: f64) -> impl DoubleEndedIterator<Item = f64> {
    let step = face_step(pitch);
    ((least / step - 1e-6).ceil() as u32..=(most / step + 1e-6) as u32)
        .map(move |count| step * f64::from(count))
}

/// In inches: the power of ten, in the pitch's own unit, that is at most a tenth of a module.
pub fn diameter_step(pitch: Pitch) -> f64 {
    let per_inch = pitch.system().pick(1.0, MM_PER_INCH);
    10_f64.powf((pitch.inches(0.1) * per_inch + 1e-12).log10().floor()) / per_inch
}

/// For a shift, or an angle in degrees.
pub fn to_four_places(value: f64) -> f64 {
    (value * 1e4).round() / 1e4
}
