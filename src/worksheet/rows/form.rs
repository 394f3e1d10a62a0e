//! The row for the Lewis form factor, which more than one book uses.

use super::builder::Builder;
use super::terms::linear;
use crate::geometry::Member;
use crate::rating::Factor;
use crate::rating::factors::form::FormTable;
use crate::sizing::Rated;

/// Y, from a table or between two.
pub fn form_factor(b: &mut Builder, r: &Rated, m: Member, table: Option<FormTable>) {
    let teeth = r.drive.pair.teeth()[m];
    let row = b.factor(r, Factor::Y, "Lewis form factor").source(match table {
        Some(FormTable::FullDepth20) => "Shigley, table 14-2",
        Some(FormTable::Stub20) => "a table for 20° stub teeth, second-hand",
        _ => "a table for 14.5° teeth, second-hand",
    });
    match table.map(|table| table.rows(teeth)) {
        None => row.note("Between the tables for 14.5° and 20°, linear in the angle."),
        Some(None) => row.note("Past the table's last row: towards the rack's value, where that is known."),
        Some(Some(rows)) if rows.on_row(teeth.into()).is_some() => row.note("From the table."),
        Some(Some(rows)) => row.formula(linear(rows, "N#")),
    };
}
