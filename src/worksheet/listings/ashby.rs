//! Ashby's ranking of the material catalog.

use super::material_words::{Caution, caution_text, documented, keywords, listed_name};
use super::{Column, ListRow, Listing};
use crate::design::{Field, Value};
use crate::geometry::Member;
use crate::rating::Method;
use crate::sizing::ashby::{Aim, Basis, Ranked};
use crate::units::{Dim, System, Word, compact, significant};

const NAME_COLUMN: usize = 0;
/// Says which measure of strength a row has. Each measure's rows are a set, which is ranked apart.
const BASIS_COLUMN: usize = 1;
const LEADERS_OF_A_SET: usize = 3;

const NOTES: [&str; 4] = [
    "This ranks for bending alone. Pitting usually governs.",
    "Cost is of a volume of raw material, against carbon steel's. For the least cost the order is by S over it.",
    "S/ρ is in MPa per kg/m³. The fatigue strengths are a published index times the density. \
     An allowable stress is another measure, so it is ranked apart.",
    "m solves the Lewis equation (cut, external spur teeth only) for this design's teeth, design power and service factor; \
     the mass is the pair's at that module.",
];

pub fn ashby(ranked: &[Ranked], aim: Aim, system: System) -> Listing {
    let title = format!("Ashby selection, for the least {}", aim.word());
    let columns = [
        Column::words("Material"),
        Column::words("S is"),
        Column::numbers(system.pick("S, ksi", "S, MPa")).dispensable(2),
        Column::measures("ρ", Dim::Density, system).dispensable(3),
        Column::numbers("S/ρ"),
        Column::numbers("Cost"),
        Column::numbers("m, mm").dispensable(1),
        Column::measures("Mass", Dim::Mass, system).dispensable(1),
        Column::words("Caution").dispensable(4),
    ];
    let rows = ranked.iter().map(|entry| row(entry, system));
    Listing {
        notes: NOTES.map(String::from).into(),
        ..Listing::new(&title, columns, rows)
    }
}

fn row(entry: &Ranked, system: System) -> ListRow {
    let material = entry.row;
    let basis = if entry.basis == Basis::FatigueStrength {
        "fatigue"
    } else {
        "allowable"
    };
    let [module, mass] = match entry.sized {
        Some((module, mass)) => [
            significant(module, 3),
            significant(system.number(Dim::Mass, mass), 3),
        ],
        None => ["-".into(), "-".into()],
    };
    let cells = [
        listed_name(material, Method::DEFAULT),
        basis.into(),
        system.brief_stress(entry.strength),
        compact(system.number(Dim::Density, material.elastic.density), 3),
        significant(entry.index, 3),
        entry.cost.map_or("-".into(), |cost| compact(cost, 2)),
        module,
        mass,
        caution_text(material).into(),
    ];
    let change = (
        Field::Material(Member::Pinion),
        Some(Value::Material(material)),
    );
    ListRow {
        keywords: keywords(material),
        detail: documented(material, Caution::of(material), system),
        ..ListRow::new(cells, vec![change])
    }
}

/// Ashby's last step: what is known of the leaders of each set, among the rows at `places`.
pub fn leaders(listing: &Listing, places: &[usize]) -> Vec<String> {
    let rows: Vec<&ListRow> = places.iter().map(|&place| &listing.rows[place]).collect();
    rows.chunk_by(|a, b| a.cells[BASIS_COLUMN] == b.cells[BASIS_COLUMN])
        .flat_map(|set| set.iter().take(LEADERS_OF_A_SET))
        .map(|row| format!("{}: {}", row.cells[NAME_COLUMN], row.detail))
        .collect()
}
