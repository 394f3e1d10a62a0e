//! A chart is held to the rating that it illustrates.

use super::Kind;
use crate::rating::{Factor, ResultId};
use crate::sizing::tests::answer;

fn set_in_class(class: u8) -> String {
    format!(
        "method: iso
units: si
planetary: true
duty: {{power: 15, input_speed: 1450}}
geometry: {{sun_teeth: 18, planet_teeth: 27, ring_teeth: 72, module: 2.5, face_width: 30}}
build: {{quality: ISO {class}}}
sun: {{treatment: carburized}}
planet: {{treatment: carburized}}
ring: {{hardness: 300 HB}}"
    )
}

#[test]
fn each_curve_of_a_sets_mesh_passes_through_the_rating_in_its_class() {
    let charted = answer(&set_in_class(7));
    for (mesh, sheet) in charted.meshes().iter().enumerate() {
        let chart = Kind::Dynamic.chart(sheet).unwrap();
        assert_eq!(chart.curves.len(), 3);
        for (curve, class) in chart.curves.iter().zip(6..) {
            let rated = answer(&set_in_class(class));
            let used = rated.meshes()[mesh]
                .row(ResultId::Factor(Factor::Kv))
                .unwrap()
                .value;
            // The curve runs to twice the design's speed.
            let (_, drawn) = curve.points[curve.points.len() / 2];
            assert!(
                (drawn - used).abs() < 1e-9,
                "class {class}: {drawn} is not {used}"
            );
        }
    }
}
