//! Mott's formulas, as the worksheet shows them.

use super::agma::AgmaWording;
use super::wording::Sources;
use crate::math::at_least;
use crate::rating::methods::mott::{Mott, size_rows};
use crate::sizing::Rated;
use crate::worksheet::Row;
use crate::worksheet::rows::terms::linear;

impl AgmaWording for Mott {
    const SOURCES: &'static Sources = &Sources {
        geometry: "Mott, ch. 8 and 9",
        rating: "Mott, ch. 9",
        summary: "After Mott, Machine Elements in Mechanical Design, ch. 9, which follows the AGMA 2001-D04 method.",
        reservation: None,
    };
    const SQUARES_CONTACT_SAFETY: bool = false;

    fn explain_distribution(row: &mut Row, _: &Rated, _: &str) {
        row.formula("1 + Cpf + Cma");
    }

    fn explain_size(row: &mut Row, r: &Rated, _: &str) {
        let rows = size_rows(r.drive.pair.pitch);
        let module = r.drive.pair.pitch.module();
        if at_least(rows.from.0, module) {
            row.note("1 from Pd 5 or module 5 down to the finest.");
        } else if rows.on_row(module).is_some() {
            row.note("From the table, by pitch.");
        } else {
            row.formula(linear(rows, "m"));
        }
    }
}
