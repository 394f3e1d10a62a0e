//! The catalog's distinct steel strengths.

use super::{MaterialChoice, MemberMaterial};
use crate::catalog::{MATERIALS, Material, Treatment};
use crate::math::within;
use crate::rating::material::{heat_treatment, yielding};
use crate::rating::{HARDEST_THROUGH, Metal, Method, SOFTEST_CHARTED};

/// What a method's safety factors take from a metal.
pub fn strengths(metal: &Metal, method: Method) -> [f64; 2] {
    match metal.tensile {
        Some(tensile) if method.conventions().rates_by_tensile => [tensile, 0.0],
        _ => [metal.sat(), metal.sac().unwrap_or(0.0)],
    }
}

pub fn yield_of(metal: &Metal) -> f64 {
    yielding::strength(metal).unwrap_or(0.0)
}

/// One row for each fatigue strength that the wish admits, from the plainest and weakest up, each followed by the row
/// of that strength that yields last. Through-hardened steels that are too soft for the charts or too brittle for gears are left out, as are the Ashby paper's.
pub fn distinct(choice: &MaterialChoice, method: Method) -> Vec<MemberMaterial> {
    let is_sound = |row: &&Material| match row.treatment {
        _ if row.fatigue_strength.is_some() || row.is_on_request => false,
        Some(Treatment::Through) => {
            within(row.brinell.unwrap_or(0.0), SOFTEST_CHARTED, HARDEST_THROUGH)
        }
        treatment => treatment.is_some(),
    };
    let mut rows: Vec<&'static Material> = MATERIALS
        .rows
        .iter()
        .filter(is_sound)
        .filter(|row| choice.admits(row))
        .collect();
    // Of rows with one strength, the first stays: a usual gear steel, and then the most ductile.
    rows.sort_by_cached_key(|row| {
        (
            !MATERIALS.is_usual(row),
            -row.elongation.unwrap_or(0.0) as i32,
        )
    });
    let key = |material: &MemberMaterial| {
        let [bending, contact] = strengths(&material.metal, method);
        (
            material.metal.treatment_rank(),
            material.metal.grade,
            contact as u64,
            bending as u64,
        )
    };
    let options = rows.into_iter().map(|row| choice.material_of(row));
    let mut options = choice.fit_for_the_oil(
        options
            .filter(|material| heat_treatment::is_sound(&material.metal, None))
            .collect(),
    );
    options.sort_by_key(key);
    let of_one_strength = |alike: &[MemberMaterial]| {
        let firmest = alike.iter().reduce(|best, next| {
            if yield_of(&next.metal) > yield_of(&best.metal) {
                next
            } else {
                best
            }
        });
        [alike[0]]
            .into_iter()
            .chain(firmest.copied().filter(|material| *material != alike[0]))
    };
    options
        .chunk_by(|a, b| key(a) == key(b))
        .flat_map(of_one_strength)
        .collect()
}
