//! Norton's formulas, as the worksheet shows them.

use super::agma::AgmaWording;
use super::wording::Sources;
use crate::rating::methods::norton::{Norton, distribution_rows};
use crate::sizing::Rated;
use crate::worksheet::Row;
use crate::worksheet::rows::terms::linear;

impl AgmaWording for Norton {
    const SOURCES: &'static Sources = &Sources {
        geometry: "Norton, ch. 12",
        rating: "Norton, ch. 12",
        summary: "After Norton, Machine Design: An Integrated Approach, ch. 12.",
        reservation: None,
    };
    const THIN_RIM: &'static str = "3.4 - 2 * mB#";
    const SQUARES_CONTACT_SAFETY: bool = true;

    fn explain_distribution(row: &mut Row, r: &Rated, face: &str) {
        let width = r.drive.pair.face;
        let rows = distribution_rows(width);
        if width > rows.from.0 && width < rows.to.0 {
            row.formula(linear(rows, face));
        } else {
            row.note("From the table, by face width.");
        }
    }

    fn explain_size(row: &mut Row, _: &Rated, _: &str) {
        row.note("Norton takes 1.");
    }
}
