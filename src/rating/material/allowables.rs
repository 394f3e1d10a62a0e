//! A steel's allowable stress numbers against its hardness, in ksi.

use crate::math::{Line, Reading};

/// What the catalog has for one class of material, in bending or in contact.
pub struct StressFigures<'a> {
    /// AGMA's slope and intercept for each grade.
    pub lines: &'a [(f64, f64)],
    /// Rows that begin with a hardness in HB, and the low and high ends of a range.
    pub ranges: &'a [[f64; 5]],
}

/// How a book reads those figures, for a grade and a hardness in HB.
pub type ReadAllowable = fn(&StressFigures, u8, f64) -> Line;

impl StressFigures<'_> {
    /// A grade with no line of its own takes the best that there is.
    pub fn graded(&self, grade: u8) -> Option<Line> {
        let &(slope, intercept) = self.lines.iter().take(grade.into()).next_back()?;
        Some(Line { slope, intercept })
    }

    pub fn low_end(&self, hardness: f64) -> Line {
        let rows = self.ranges.iter().map(|&[brinell, low, ..]| (brinell, low));
        Reading::around(rows, hardness).line()
    }

    pub fn high_end(&self, hardness: f64) -> Line {
        let rows = self
            .ranges
            .iter()
            .map(|&[brinell, _, high, ..]| (brinell, high));
        Reading::around(rows, hardness).line()
    }
}

/// AGMA's line for the grade, or for a class that has none the low end of its range.
pub fn by_grade(figures: &StressFigures, grade: u8, hardness: f64) -> Line {
    figures
        .graded(grade)
        .unwrap_or_else(|| figures.low_end(hardness))
}
