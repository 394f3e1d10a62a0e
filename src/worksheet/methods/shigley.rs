//! Shigley's formulas, as the worksheet shows them.

use super::agma::AgmaWording;
use super::wording::Sources;
use crate::rating::factors::life;
use crate::rating::methods::shigley::{Shigley, reliability_terms};
use crate::sizing::Rated;
use crate::worksheet::Row;

impl AgmaWording for Shigley {
    const SOURCES: &'static Sources = &Sources {
        geometry: "Shigley, ch. 13",
        rating: "Shigley, ch. 14",
        summary: "After Shigley's Mechanical Engineering Design, ch. 14, which follows the AGMA 2001-D04 method.",
        reservation: None,
    };
    const SQUARES_CONTACT_SAFETY: bool = true;

    fn explain_distribution(row: &mut Row, _: &Rated, _: &str) {
        row.formula("1 + Cmc * (Cpf * Cpm + Cma * Ce)");
    }

    fn explain_size(row: &mut Row, _: &Rated, face: &str) {
        row.formula(format!("max(1, 1.192 * ({face} * sqrt(Y#) / Pd)^0.0535)"));
    }

    fn explain_reliability(row: &mut Row, reliability: f64) {
        let rows = life::reliability_rows(reliability);
        if rows.on_row(reliability).is_some() {
            row.note("From the table.");
            return;
        }
        let (intercept, slope) = reliability_terms(reliability);
        let fit = format!("{intercept} - {slope} * ln(1 - R)");
        row.formula(match row.value {
            kr if kr == rows.from.1 => format!("max({fit}, {kr})"),
            kr if kr == rows.to.1 => format!("min({fit}, {kr})"),
            _ => fit,
        });
    }
}
