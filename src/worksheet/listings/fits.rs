//! The pitches and teeth that fit a centre distance, to choose from.

use super::cells::{brief_materials, failure, materials_text, materials_title};
use super::effects::outlook_of;
use super::limits::{safety_cells, safety_columns};
use super::{Column, ListRow, Listing};
use crate::design::{Design, Field, Problem, pitch_label, symbol};
use crate::geometry::Member;
use crate::rating::ResultId;
use crate::sizing::{self, Fit, Fits, Progress, Trial};
use crate::units::{Dim, compact, significant};
use crate::worksheet::{Verdict, teeth_text};

pub fn fits(design: &Design, progress: &Progress) -> Result<Listing, Problem> {
    let Fits { listed, unlisted } = sizing::fits(design, progress)?;
    let rows = listed
        .into_iter()
        .map(|(fit, trial)| row(design, &fit, trial));
    let mut listing = Listing::new("Fits to the centres", columns(design), rows);
    listing.unlisted = unlisted;
    if unlisted > 0 {
        listing.notes.push(format!(
            "{unlisted} more fit. Narrow the output speed to see them."
        ));
    }
    if listing.rows.is_empty() {
        let note =
            "No tooth counts fit these centres and give the output speed. Widen the speed range.";
        return Ok(listing.noting(note));
    }
    Ok(listing.marking_overrides(design))
}

fn columns(design: &Design) -> Vec<Column> {
    let speed = if design.is_chosen(Field::InputSpeed) {
        "rpm"
    } else {
        "Ratio"
    };
    let mut columns = vec![
        Column::numbers("Pitch"),
        Column::numbers("Teeth"),
        Column::numbers(speed).dispensable(1),
        Column::numbers("Shift"),
    ];
    if design.has_load() {
        let [root, flank] = safety_columns(design);
        columns.extend([
            Column::numbers(Dim::Mass.unit(design.units()).symbol).dispensable(1),
            Column::numbers(materials_title(design, "Steel")),
            root.dispensable(2),
            flank.dispensable(2),
        ]);
    }
    // The verdict needs no title.
    columns.push(Column::numbers("").dispensable(5));
    columns
}

fn row(design: &Design, fit: &Fit, trial: Trial) -> ListRow {
    let solved = &trial.solved;
    let teeth = fit.teeth.in_equations();
    let ratio = f64::from(teeth[Member::Gear]) / f64::from(teeth[Member::Pinion]);
    let mut cells = vec![
        pitch_label(fit.pitch),
        teeth_text(&solved.gears()),
        compact(design.output_speed_of(teeth).unwrap_or(ratio), 4),
        shift_cell(design, fit),
    ];
    let mut sentences = vec![how_it_fits(fit)];
    if let Some(rated) = solved.rated() {
        let mass = design.units().number(Dim::Mass, rated.drive.mass());
        cells.push(significant(mass, 3));
        cells.push(brief_materials(&rated.materials));
        cells.extend(safety_cells(design, &rated.drive, &rated.rating.safety));
        sentences.push(format!("{}.", materials_text(design, &rated.materials)));
    }
    cells.push(Verdict::of(solved).brief());
    sentences.extend(failure(solved.failures()));
    ListRow {
        cells,
        detail: sentences.join(" "),
        outlook: Some(outlook_of(solved)),
        changes: trial.changes,
        ..ListRow::default()
    }
}

fn shift_cell(design: &Design, fit: &Fit) -> String {
    let [pinion, gear] = fit.shift;
    match fit.helix {
        Some(helix) => format!(
            "{} {helix:.2}°",
            symbol(ResultId::HelixAngle, None, design.method())
        ),
        None if fit.is_exact => "exact".into(),
        None => format!("{:+.2}", pinion + gear),
    }
}

fn how_it_fits(fit: &Fit) -> String {
    let [pinion, gear] = fit.shift;
    match fit.helix {
        Some(helix) => format!("It fits with a helix angle of {helix}°, and no shift."),
        None if fit.is_exact => "It fits the centres with standard teeth.".into(),
        None => format!("It fits with shifts of {pinion} on the pinion and {gear} on the gear."),
    }
}
