//! Lists of materials as JSON.

use super::values::{number, verdict};
use crate::catalog::Material;
use crate::design::{self, Design, Field, suffix};
use crate::geometry::planetary::{SetMember, SetMesh};
use crate::rating::RatedBy;
use crate::rating::{Metal, Mode, ResultId};
use crate::sizing::ashby::{Basis, Ranked};
use crate::sizing::{Rated, planetary, solve_loaded};
use crate::units::{Dim, System, Word};
use crate::worksheet::listings::{ListRow, Listing};
use serde::Serialize;
use serde_json::{Value, json};

/// The offers at `places` of a listing of materials, each rated if `base` can be.
pub fn materials(base: &Design, listing: &Listing, places: &[usize]) -> impl Serialize {
    let rows: Vec<Value> = places
        .iter()
        .filter_map(|&place| offered_material(base, &listing.rows[place]))
        .collect();
    json!({"units": base.units().word(), "materials": rows})
}

/// `None` for an offer that is not a row of the catalog.
fn offered_material(base: &Design, offer: &ListRow) -> Option<Value> {
    if let Some(&(Field::OfSet(member, _), Some(design::Value::Material(row)))) =
        offer.changes.first()
    {
        return Some(in_set(&base.with(&offer.changes), member, row));
    }
    let Some(&(Field::Material(member), Some(design::Value::Material(row)))) =
        offer.changes.first()
    else {
        return None;
    };
    let Ok(solved) = solve_loaded(&base.with(&offer.changes)) else {
        let in_grade_1 = Metal::of(base.method().allowables(), row, 1, None);
        let mut entry = properties(row, &in_grade_1, base.units());
        // A method that refuses the material has no allowables for it, and another's must not pass for its own.
        let graded =
            base.method()
                .book()
                .graded(in_grade_1, Some(row), base.material_quality(member));
        if base.method().covers(&graded) {
            entry = properties(row, &graded, base.units());
        } else {
            entry["sat"] = Value::Null;
            entry["sac"] = Value::Null;
        }
        return Some(entry);
    };
    let mut entry = properties(row, &solved.materials[member].metal, base.units());
    entry["verdict"] = json!(verdict(solved.passes()));
    entry["pitting_rated"] = json!(solved.rating.safety.rates_pitting());
    if RatedBy::Vdi
        .members(&solved.drive)
        .any(|plastic| plastic == member)
    {
        // Its strength goes by its heat and its life, so the catalog has no one figure.
        let as_rated = solved.rating.strength.sat[member];
        entry["sat"] = json!(number(Dim::Stress, as_rated, base.units()));
    }
    entry["Pd"] = json!(solved.drive.pair.pitch.diametral());
    add_safety(&mut entry, &solved);
    Some(entry)
}

/// `design` has the material in that gear. Each mesh has its own safety factors.
fn in_set(design: &Design, member: SetMember, row: &'static Material) -> Value {
    let set = planetary::solve(design).ok();
    let Some((set, meshes)) = set.as_ref().and_then(|set| Some((set, set.rated()?))) else {
        let in_grade_1 = Metal::of(design.method().allowables(), row, 1, None);
        return properties(row, &in_grade_1, design.units());
    };
    let home = set.home(member);
    let own = meshes[home.mesh];
    let mut entry = properties(row, &own.materials[home.member].metal, design.units());
    if RatedBy::of(&own.drive, home.member) == RatedBy::Vdi {
        let as_rated = own.rating.strength.sat[home.member];
        entry["sat"] = json!(number(Dim::Stress, as_rated, design.units()));
    }
    entry["verdict"] = json!(verdict(set.passes()));
    entry["pitting_rated"] = json!(meshes.iter().all(|mesh| mesh.rating.safety.rates_pitting()));
    entry["Pd"] = json!(set.pitch().diametral());
    for mesh in SetMesh::BOTH {
        add_safety(&mut entry["meshes"][mesh.word()], meshes[mesh]);
    }
    entry
}

fn add_safety(entry: &mut Value, rated: &Rated) {
    let safety = &rated.rating.safety;
    let factors: Vec<_> = if rated.drive.load.duty.is_static() {
        safety.of_modes(Mode::AT_PEAK).collect()
    } else {
        safety.all().collect()
    };
    for (mode, member, factor) in factors {
        let key = format!("{}{}", safety_id(mode).key(), suffix(member));
        entry[key] = json!(factor);
    }
}

fn safety_id(mode: Mode) -> ResultId {
    match mode {
        Mode::Bending => ResultId::BendingSafety,
        Mode::Contact => ResultId::PittingSafety,
        Mode::Yield => ResultId::YieldSafety,
        Mode::PeakBending => ResultId::PeakBendingSafety,
        Mode::PeakContact => ResultId::PeakContactSafety,
        Mode::Heat => ResultId::HeatSafety,
        Mode::Wear => ResultId::WearSafety,
    }
}

fn properties(row: &Material, metal: &Metal, system: System) -> Value {
    let stress = |psi: Option<f64>| psi.map(|psi| number(Dim::Stress, psi, system));
    json!({
        "name": row.name,
        "family": row.family.word(),
        "treatment": row.treatment.map(Word::word),
        "hardness": row.brinell,
        "elongation": row.elongation,
        "tensile_strength": stress(row.tensile),
        "yield_strength": stress(row.yield_strength),
        "sat": stress(Some(metal.sat())),
        "sac": stress(metal.sac()),
        "source": row.source,
    })
}

/// The materials at `places` of a ranking by Ashby's index.
pub fn ashby(
    ranked: &[Ranked],
    listing: &Listing,
    places: &[usize],
    system: System,
) -> impl Serialize {
    let rows: Vec<Value> = places
        .iter()
        .map(|&place| ranked_material(&ranked[place], system))
        .collect();
    json!({"units": system.word(), "materials": rows, "notes": listing.notes})
}

fn ranked_material(entry: &Ranked, system: System) -> Value {
    json!({
        "name": entry.row.name,
        "family": entry.row.family.word(),
        "basis": if entry.basis == Basis::FatigueStrength { "fatigue" } else { "sat" },
        "strength": number(Dim::Stress, entry.strength, system),
        "density": number(Dim::Density, entry.row.elastic.density, system),
        "index": entry.index,
        "cost": entry.cost,
        "module": entry.sized.map(|(module, _)| module),
        "mass": entry.sized.map(|(_, mass)| number(Dim::Mass, mass, system)),
    })
}
