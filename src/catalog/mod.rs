//! The tables of `data/*.yaml`, embedded and typed. Each file names its sources.

pub mod hardness;
mod material;
mod materials;
pub mod other_plastics;
mod sources;
mod tables;
#[cfg(test)]
mod tests;
mod words;

pub use material::{
    CLASSES, Class, Condition, Elastic, Family, Material, Plastic, PlasticStrength, Polymer,
    Quench, Treatment, VdiFigures,
};
pub use materials::MATERIALS;
pub use tables::{
    EstimatedMachine, FACTORS, MotorShaft, PITCHES, PitchCurve, SERVICE, SHOP, Shock,
};
pub use words::{machine_phrases, material_phrases};

/// The design files that ship with the program, by the name that `--example` takes.
pub const EXAMPLES: [(&str, &str); 7] = [
    (
        "wood-chipper",
        include_str!("../../data/examples/wood-chipper.yaml"),
    ),
    ("saw", include_str!("../../data/examples/saw.yaml")),
    (
        "conveyor",
        include_str!("../../data/examples/conveyor.yaml"),
    ),
    ("mill", include_str!("../../data/examples/mill.yaml")),
    ("helical", include_str!("../../data/examples/helical.yaml")),
    ("reducer", include_str!("../../data/examples/reducer.yaml")),
    (
        "planetary",
        include_str!("../../data/examples/planetary.yaml"),
    ),
];

/// One of `data/`'s tables, as `build.rs` left it. A test loads each one, so a user cannot meet the failure.
macro_rules! embedded {
    ($name:literal) => {
        serde_json::from_str(include_str!(concat!(env!("OUT_DIR"), "/", $name, ".json")))
            .expect("an embedded table is well formed")
    };
}
use embedded;
