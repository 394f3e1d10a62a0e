//! What the books' charts share: sampling a curve, and marking this design's point on it.

use super::{Curve, Mark};
use crate::design::suffix;
use crate::geometry::Member;
use crate::geometry::outline::Point;
use crate::rating::ResultId;
use crate::sizing::Rated;
use crate::units::Dim;
use crate::worksheet::{Origin, Row, Worksheet};

/// The steps that a curve is drawn in.
const SAMPLES: u32 = 28;

pub fn evenly(from: f64, to: f64) -> impl Iterator<Item = f64> {
    (0..=SAMPLES).map(move |step| from + (to - from) * f64::from(step) / f64::from(SAMPLES))
}

/// Evenly along a logarithmic axis.
pub fn geometrically(from: f64, to: f64) -> impl Iterator<Item = f64> {
    evenly(from.ln(), to.ln()).map(f64::exp)
}

pub fn curve(
    label: impl Into<String>,
    is_own: bool,
    points: impl IntoIterator<Item = Point>,
) -> Curve {
    Curve {
        label: label.into(),
        points: points.into_iter().collect(),
        is_own,
    }
}

pub struct Plotter<'a> {
    pub sheet: &'a Worksheet,
    pub rated: &'a Rated,
}

impl<'a> Plotter<'a> {
    /// `None` for teeth with no load.
    pub fn of(sheet: &'a Worksheet) -> Option<Self> {
        let rated = sheet.rated()?;
        Some(Self { sheet, rated })
    }

    /// An axis's label, with its unit.
    pub fn titled(&self, name: &str, dim: Dim) -> String {
        format!("{name}, {}", dim.unit(self.sheet.system).symbol)
    }

    /// An internal value in the design's units.
    pub fn shown(&self, dim: Dim, value: f64) -> f64 {
        self.sheet.system.number(dim, value)
    }

    /// The worksheet's own value, so that an override shows where it truly lies.
    pub fn mark(&self, id: ResultId, x: f64) -> Option<Mark> {
        Some(self.mark_of(self.sheet.row(id)?, x))
    }

    fn mark_of(&self, row: &Row, x: f64) -> Mark {
        let initial = row.member.and_then(|member| suffix(member).chars().next());
        let symbol = row.symbol(self.sheet.method());
        let mut label = format!("{symbol} = {}", row.shown(self.sheet.system));
        if row.origin == Origin::Overridden {
            label.push_str(" (overridden)");
        }
        Mark {
            glyph: initial.unwrap_or('●'),
            at: (x, self.shown(row.dim, row.value)),
            label,
        }
    }

    /// The same, for a value that each member has.
    pub fn member_mark(&self, id: ResultId, member: Member, x: f64) -> Option<Mark> {
        Some(self.mark_of(self.sheet.member_row(id, member)?, x))
    }
}
