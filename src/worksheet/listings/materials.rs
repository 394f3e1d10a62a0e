//! The material catalog as it would rate in a design, and Ashby's ranking of it.

use super::cells::{failure, lowest_factors, mode_titles};
use super::effects::outlook;
use super::{Column, ListRow, Listing};
use crate::catalog::{MATERIALS, Material, Treatment, material_phrases};
use crate::design::{Design, Field, Value, pitch_label};
use crate::geometry::Member;
use crate::rating::material::allowables::by_grade;
use crate::rating::{BendingBasis, HARDEST_THROUGH, Metal, SOFTEST_CHARTED, checks};
use crate::sizing::ashby::{Aim, Basis, Ranked};
use crate::sizing::{MaterialChoice, Progress, Rated, solve_loaded};
use crate::units::{Dim, System, Word, compact, significant, text};
use crate::worksheet::Verdict;

/// The alloys are Mott's (table 9-8), and the core is Errichello and Milburn's.
const CARBURIZING: &str = "The usual alloys to carburize are 1020, 4118, 4320, 4820, 8620 and 9310. A 3 % nickel alloy with a core of \
    30 to 40 HRC is the toughest.";

/// How much of the catalog a table has.
#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    /// The usual materials, and the design's own.
    Usual,
    Whole,
}

fn caution(row: &Material) -> &'static str {
    match (row.treatment, row.brinell.unwrap_or(0.0)) {
        (Some(Treatment::Through), hardness) if hardness > HARDEST_THROUGH => "brittle",
        (Some(Treatment::Through), hardness) if hardness < SOFTEST_CHARTED => "soft",
        _ if Metal::of(by_grade, row, 1, None)
            .bending_basis
            .is_estimate() =>
        {
            "estimate"
        }
        _ if row.class.is_none() => "bending only",
        _ if Metal::of(by_grade, row, 1, None).bending_basis == BendingBasis::LowerGrade => {
            "as grade 2"
        }
        _ => "",
    }
}

/// Appendix 5's names do not say that they are carburized.
fn listed_name(row: &Material) -> String {
    let is_unsaid =
        row.treatment == Some(Treatment::Carburized) && !row.name.contains("carburized");
    format!(
        "{}{}",
        row.name,
        if is_unsaid {
            Material::CARBURIZED_MARK
        } else {
            ""
        }
    )
}

/// What follows an SAE steel's name in SI.
pub fn nearest_en(row: &Material, system: System) -> String {
    MATERIALS
        .nearest_en(row)
        .filter(|_| system == System::Si)
        .map(|name| format!(" {}{name}", Material::NEAREST_MARK))
        .unwrap_or_default()
}

fn keywords(row: &Material) -> String {
    let others = MATERIALS.other_names(row).join(" ");
    format!(
        "{} {} {} {others}",
        row.family.word(),
        row.treatment.map_or("", Treatment::word),
        caution(row)
    )
}

/// What the catalog knows of a row.
fn documented(row: &Material, system: System) -> String {
    let stress = |name: &str, value: Option<f64>| {
        value.map(|psi| {
            format!(
                "{name} {} {}",
                system.brief_stress(psi),
                system.brief_stress_unit()
            )
        })
    };
    let kind = row
        .treatment
        .map_or(row.family.word().replace('-', " "), |treatment| {
            format!("{} steel", treatment.word())
        });
    let facts = [
        stress("tensile", row.tensile),
        stress("yield", row.yield_strength),
        row.elongation.map(|e| format!("elongation {e} %")),
    ];
    let facts: Vec<String> = [text::capitalized(&kind)]
        .into_iter()
        .chain(facts.into_iter().flatten())
        .collect();
    let warning = match caution(row) {
        "brittle" => "Too brittle for a through-hardened gear; rated as 400 HB. ",
        "soft" => "Softer than the 180 HB where the charts begin. ",
        "estimate" => {
            "Its bending allowable is an estimate. It has no contact allowable, so its pitting is not rated. "
        }
        "bending only" => "It is rated in bending alone. ",
        "as grade 2" => "Grade 3 has no bending figure of its own, and takes grade 2's. ",
        _ => "",
    };
    let nearest = MATERIALS
        .nearest_en(row)
        .filter(|_| system == System::Si)
        .map(|name| format!("The nearest EN steel is {name}."));
    let advice = if row.treatment == Some(Treatment::Carburized) {
        CARBURIZING
    } else {
        MATERIALS.character(row)
    };
    let said = [
        format!("{warning}{} ({}).", facts.join(", "), row.source),
        row.note.clone(),
        nearest.unwrap_or_default(),
        advice.into(),
    ];
    said.into_iter()
        .filter(|sentence| !sentence.is_empty())
        .collect::<Vec<String>>()
        .join(" ")
}

/// With a design that can be rated, each row is rated in it and the passing rows come first, smallest and plainest
/// at the top.
pub fn materials(design: &Design, member: Member, extent: Extent, progress: &Progress) -> Listing {
    let (system, method) = (design.units(), design.method());
    let present = solve_loaded(design).ok();
    let own = design
        .get(Field::Material(member))
        .cloned()
        .or_else(|| present.as_ref()?.materials[member].row.map(Value::Material));
    let is_listed = |&row: &&'static Material| {
        extent == Extent::Whole
            || MATERIALS.is_short_listed(row, system)
            || own == Some(Value::Material(row))
    };
    let trial = |row: &'static Material| {
        (
            row,
            solve_loaded(&design.with(&[(Field::Material(member), Some(Value::Material(row)))]))
                .ok(),
        )
    };
    let mut rows: Vec<(&Material, Option<Rated>)> = MATERIALS
        .rows
        .iter()
        .filter(is_listed)
        .take_while(|_| progress.advance(1))
        .map(trial)
        .collect();
    let unlisted = if extent == Extent::Whole {
        0
    } else {
        MATERIALS.rows.len() - rows.len()
    };
    let pitches: Vec<f64> = rows
        .iter()
        .flat_map(|(_, trial)| trial)
        .map(|trial| trial.drive.pair.pitch.module())
        .collect();
    let (is_rated, pitch_varies) = (
        !pitches.is_empty(),
        pitches.windows(2).any(|drive| drive[0] != drive[1]),
    );
    let present = present.map_or(0.0, |solved| solved.drive.pair.pitch.module());
    let is_shared = member == Member::Pinion && MaterialChoice::of(design, Member::Gear).follows();
    // The mate's own factors would hide the differences between the rows.
    let shown = |solved: &Rated| {
        if is_shared {
            solved.rating.safety
        } else {
            solved.rating.safety.of_only(member)
        }
    };
    let factors = |solved: &Rated| lowest_factors(&solved.drive, &shown(solved));
    let rank = |row: &Material, solved: &Rated| {
        let (metal, governing) = (
            &solved.materials[member].metal,
            (shown(solved).governing().2 * 1e4) as i64,
        );
        let size = (solved.drive.pair.pitch.module().max(present) * 1e3) as i64;
        let strength = metal.sac().unwrap_or(0.0) as i64;
        match solved.passes() {
            true => (
                u8::from(row.class.is_none()),
                size,
                !caution(row).is_empty(),
                metal.treatment_rank(),
                strength,
            ),
            false => (2, 0, false, 0, -governing),
        }
    };
    if is_rated {
        rows.sort_by_cached_key(|(row, trial)| {
            trial
                .as_ref()
                .map_or((3, 0, false, 0, 0), |trial| rank(row, trial))
        });
    }
    let stress = |psi: f64| system.brief_stress(psi);
    let offer = |(row, trial): (&'static Material, Option<Rated>)| {
        let solved = trial.as_ref();
        let metal = solved.map_or_else(
            || Metal::of(method.allowables(), row, 1, None),
            |solved| solved.materials[member].metal,
        );
        let hardness = row
            .brinell
            .map_or("-".into(), |hardness| hardness.to_string());
        let mut cells = vec![
            listed_name(row) + &nearest_en(row, system),
            hardness,
            stress(metal.sat()),
            metal.sac().map_or("-".into(), stress),
        ];
        if pitch_varies {
            cells.push(solved.map_or("-".into(), |solved| pitch_label(solved.drive.pair.pitch)));
        }
        if is_rated {
            cells.extend(solved.map_or(["-".into(), "-".into()], factors));
            cells.push(solved.map_or("-".into(), |solved| Verdict::of_rated(solved).brief()));
        }
        cells.push(caution(row).into());
        let changes = vec![(Field::Material(member), Some(Value::Material(row)))];
        let failure =
            solved.and_then(|solved| failure(checks::failures(&solved.drive, &solved.rating)));
        let detail = failure
            .into_iter()
            .chain([documented(row, system)])
            .collect::<Vec<String>>()
            .join(" ");
        ListRow {
            cells,
            keywords: keywords(row),
            changes,
            detail,
            outlook: solved.map(outlook),
            ..ListRow::default()
        }
    };
    let unit = system.brief_stress_unit();
    let mut columns = vec![
        Column::words("Material"),
        Column::numbers("HB").dispensable(1),
    ];
    columns.extend(
        ["sat", "sac"].map(|symbol| Column::numbers(&format!("{symbol}, {unit}")).dispensable(3)),
    );
    columns.extend(pitch_varies.then(|| Column::numbers("Pitch")));
    columns.extend(
        is_rated
            .then(|| {
                let [root, flank] = mode_titles(design);
                [
                    Column::numbers(&root),
                    Column::numbers(&flank),
                    Column::words("").dispensable(4),
                ]
            })
            .into_iter()
            .flatten(),
    );
    columns.push(Column::words("Caution").dispensable(2));
    let listing = Listing {
        unlisted,
        loosened: Some(material_phrases),
        ..Listing::new("Materials", columns, rows.into_iter().map(offer))
    };
    let whose = match is_shared {
        true => {
            "Both members take the material, and the safety factors are the lower of theirs.".into()
        }
        false => format!(
            "Only the {} takes the material, and the safety factors are its own; the verdict is the pair's.",
            member.word()
        ),
    };
    let key = "A suggested pitch follows the material.";
    if is_rated {
        listing
            .noting(format!("{whose} {key}"))
            .marking_overrides(design)
    } else {
        listing
    }
}

/// Ashby's last step: what is known of the three leaders of each set, among the offers at `places`.
pub fn leaders(listing: &Listing, places: &[usize]) -> Vec<String> {
    let rows: Vec<&ListRow> = places.iter().map(|&place| &listing.rows[place]).collect();
    let firsts = rows
        .chunk_by(|a, b| a.cells[1] == b.cells[1])
        .flat_map(|set| set.iter().take(3));
    firsts
        .map(|offer| format!("{}: {}", offer.cells[0], offer.detail))
        .collect()
}

pub fn ashby(ranked: &[Ranked], aim: Aim, system: System) -> Listing {
    let offer = |entry: &Ranked| {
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
        let strength = system.brief_stress(entry.strength);
        let density = compact(system.number(Dim::Density, entry.row.elastic.density), 3);
        let cells = [
            listed_name(entry.row),
            basis.into(),
            strength,
            density,
            significant(entry.index, 3),
            entry.cost.map_or("-".into(), |cost| compact(cost, 2)),
            module,
            mass,
            caution(entry.row).into(),
        ];
        let changes = vec![(
            Field::Material(Member::Pinion),
            Some(Value::Material(entry.row)),
        )];
        ListRow {
            keywords: keywords(entry.row),
            detail: documented(entry.row, system),
            ..ListRow::new(cells, changes)
        }
    };
    let columns = [
        Column::words("Material"),
        Column::words("S is"),
        Column::numbers(system.pick("S, ksi", "S, MPa")).dispensable(2),
        Column::numbers(&format!("ρ, {}", Dim::Density.unit(system).symbol)).dispensable(3),
        Column::numbers("S/ρ"),
        Column::numbers("Cost"),
        Column::numbers("m, mm").dispensable(1),
        Column::numbers(&format!("Mass, {}", Dim::Mass.unit(system).symbol)).dispensable(1),
        Column::words("Caution").dispensable(4),
    ];
    Listing::new(&format!("Ashby selection, for the least {}", aim.word()), columns, ranked.iter().map(offer))
        .noting("This ranks for bending alone. Pitting usually governs.")
.noting("Cost is of a volume of raw material, against carbon steel's. For the least cost the order is by S over it.")
        .noting(
            "S/ρ is in MPa per kg/m³. The fatigue strengths are a published index times the density. \
             An allowable stress is another measure, so it is ranked apart.",
        )
        .noting(
            "m solves the Lewis equation (cut, external spur teeth only) for this design's teeth, design power and service factor; \
             the mass is the pair's at that module.",
        )
}
