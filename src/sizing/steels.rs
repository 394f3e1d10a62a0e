//! The catalog's distinct steel strengths.

use super::{MaterialChoice, MemberMaterial};
use crate::catalog::{MATERIALS, Material, Treatment};
use crate::math::within;
use crate::rating::material::{heat_treatment, yielding};
use crate::rating::{HARDEST_THROUGH, Metal, Method, SOFTEST_CHARTED};
use std::cmp::Reverse;

/// What a method's safety factors take from a metal: its strength in bending, and in contact.
pub fn strengths(metal: &Metal, method: Method) -> [f64; 2] {
    match metal.tensile {
        Some(tensile) if method.conventions().rates_by_tensile => [tensile, 0.0],
        _ => [metal.sat(), metal.sac().unwrap_or(0.0)],
    }
}

pub fn yield_of(metal: &Metal) -> f64 {
    yielding::strength(metal).unwrap_or(0.0)
}

/// One row for each fatigue strength that the choice admits, from the plainest and weakest up. Each is followed by the row
/// of that strength that yields last, if that is another.
pub fn distinct(choice: &MaterialChoice, method: Method) -> Vec<MemberMaterial> {
    let mut rows: Vec<&'static Material> = MATERIALS
        .rows
        .iter()
        .filter(|row| is_gear_steel(row) && choice.admits(row))
        .collect();
    // Of rows with one strength, the first stays: a usual gear steel, and then the most ductile.
    rows.sort_by_cached_key(|row| {
        let elongation = row.elongation.unwrap_or(0.0) as i32;
        (!MATERIALS.is_usual(row), Reverse(elongation))
    });
    let sound = rows
        .into_iter()
        .map(|row| choice.material_of(row))
        .filter(|material| heat_treatment::is_sound(&material.metal, None))
        .collect();
    let mut options = choice.fit_for_service(sound);

    let rank = |MemberMaterial { metal, .. }: &MemberMaterial| {
        let [bending, contact] = strengths(metal, method);
        (
            metal.treatment_rank(),
            metal.grade,
            contact as u64,
            bending as u64,
        )
    };
    options.sort_by_key(rank);
    let mut distinct = Vec::new();
    for alike in options.chunk_by(|a, b| rank(a) == rank(b)) {
        let first = alike[0];
        let mut yields_last = first;
        for &other in alike {
            if yield_of(&other.metal) > yield_of(&yields_last.metal) {
                yields_last = other;
            }
        }
        distinct.push(first);
        if yields_last != first {
            distinct.push(yields_last);
        }
    }
    distinct
}

/// Through-hardened steels that are too soft for the charts or too brittle for gears are left out. So are the Ashby selection paper's
/// rows, which have a fatigue strength, and those that are taken only on request.
fn is_gear_steel(row: &Material) -> bool {
    if row.fatigue_strength.is_some() || row.is_on_request {
        return false;
    }
    match row.treatment {
        Some(Treatment::Through) => {
            within(row.brinell.unwrap_or(0.0), SOFTEST_CHARTED, HARDEST_THROUGH)
        }
        Some(_) => true,
        None => false,
    }
}
