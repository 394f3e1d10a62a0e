//! The planetary sets that give a ratio, to choose from.

use super::cells::materials_title;
use super::effects::outlook_of_stage;
use super::stage_cells::{brief_materials_of, materials_of, nearest_limit, troubles};
use super::{Column, ListRow, Listing};
use crate::design::{Design, Field, Problem, pitch_label};
use crate::geometry::planetary::SetMember;
use crate::sizing::Stage;
use crate::sizing::planetary::{Alternatives, Set, SetTrial, alternatives};
use crate::units::{Dim, compact, significant, text};
use crate::worksheet::{Verdict, counts_text};

const TITLE: &str = "Sets that give the ratio";
const OUTSIDE_COLUMN: usize = 4;

/// For a lone set, or one stage's design. If none can be listed, its note says why.
pub fn sets(design: &Design) -> Listing {
    fitting_sets(design).unwrap_or_else(|problem| {
        Listing::new(TITLE, columns(design), []).noting(text::sentence(&problem.message))
    })
}

pub fn fitting_sets(design: &Design) -> Result<Listing, Problem> {
    let Alternatives { listed, unlisted } = alternatives(design)?;
    let mut listing = Listing::new(TITLE, columns(design), listed.into_iter().map(row));
    if listing.rows.is_empty() {
        return Ok(listing.noting(why_none(design)));
    }
    listing.first_order = OUTSIDE_COLUMN;
    listing.unlisted = unlisted;
    let mut note = String::from("Each assembles and clears. What is suggested follows the teeth.");
    if unlisted > 0 {
        note += " Less usual sets are left out: choose the planets or narrow the speed for others.";
    }
    Ok(listing.noting(note).marking_overrides(design))
}

fn why_none(design: &Design) -> String {
    let mut ways = vec!["widen the output speed".to_owned()];
    for (field, name) in [(Field::Planets, "planets"), (Field::Centers, "centres")] {
        if design.is_chosen(field) {
            ways.push(format!("free the {name}"));
        }
    }
    format!(
        "No set gives this ratio, assembles and clears: {}.",
        text::list(&ways, "or")
    )
}

fn columns(design: &Design) -> Vec<Column> {
    let system = design.units();
    let mut columns = vec![
        Column::words("Teeth"),
        Column::numbers("Planets"),
        Column::numbers("Ratio").dispensable(1),
        Column::numbers("Pitch").dispensable(1),
        Column::measures("Outside", Dim::Length, system),
    ];
    if design.has_load() {
        columns.extend([
            Column::numbers(Dim::Mass.unit(system).symbol).dispensable(3),
            Column::words(materials_title(design, "Steel")).dispensable(2),
            Column::numbers("Safety"),
        ]);
    }
    // The verdict needs no title.
    columns.push(Column::numbers("").dispensable(5));
    columns
}

fn row(SetTrial { changes, set }: SetTrial) -> ListRow {
    let system = set.design.units();
    let mut cells = vec![
        counts_text(set.teeth),
        set.teeth.planets.to_string(),
        compact(set.ratio(), 4),
        pitch_label(set.pitch()),
        compact(system.number(Dim::Length, set.outside_diameter()), 4),
    ];
    let mut sentences = vec![shifts_text(&set)];
    let stages = [Stage::from(set)];
    let [stage] = &stages;
    if let Some(mass) = stage.mass() {
        cells.push(significant(system.number(Dim::Mass, mass), 3));
        cells.extend(brief_materials_of(&stages));
        cells.extend(nearest_limit(&stages).map(|limit| limit.figure));
        sentences.extend(materials_of(stage).map(|name| text::sentence(&name)));
    }
    cells.push(Verdict::of_stage(stage).brief());
    sentences.extend(troubles(stage));
    ListRow {
        cells,
        detail: sentences.join(" "),
        outlook: Some(outlook_of_stage(stage)),
        changes,
        ..ListRow::default()
    }
}

fn shifts_text(set: &Set) -> String {
    let shifts = SetMember::THREE.map(|member| set.tooth(member).shift);
    if shifts == [0.0; 3] {
        return "Standard teeth, with no shift.".into();
    }
    let [sun, planet, ring] = shifts.map(|shift| compact(shift, 3));
    format!("Shifts of {sun} on the sun, {planet} on the planets and {ring} on the ring.")
}
