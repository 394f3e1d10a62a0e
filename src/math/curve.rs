//! The shapes that charts and tables come in. Each keeps its coefficients, so that the working can show them.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    pub slope: f64,
    pub intercept: f64,
}

impl Line {
    pub fn level(value: f64) -> Self {
        Self {
            slope: 0.0,
            intercept: value,
        }
    }

    pub fn at(self, x: f64) -> f64 {
        self.slope * x + self.intercept
    }

    /// The x at which it has this value.
    pub fn inverse(self, value: f64) -> f64 {
        (value - self.intercept) / self.slope
    }
}

/// scale × x^exponent, level below x = `floor`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PowerLaw {
    pub scale: f64,
    pub exponent: f64,
    pub floor: f64,
}

impl PowerLaw {
    pub const fn new(scale: f64, exponent: f64) -> Self {
        Self {
            scale,
            exponent,
            floor: 0.0,
        }
    }

    pub fn at(self, x: f64) -> f64 {
        self.scale * x.max(self.floor).powf(self.exponent)
    }

    /// The x at which it has this value, were it not level below its floor.
    pub fn inverse(self, value: f64) -> f64 {
        (value / self.scale).powf(self.exponent.recip())
    }
}

/// The two rows of a table that a value is read between, each as (x, y).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    pub from: (f64, f64),
    pub to: (f64, f64),
}

impl Reading {
    /// The rows around `x`, or the two at the nearer end. `rows` rise in x.
    pub fn around(rows: impl IntoIterator<Item = (f64, f64)>, x: f64) -> Self {
        let mut rows = rows.into_iter();
        let first = rows.next().unwrap_or_default();
        let mut reading = Self {
            from: first,
            to: rows.next().unwrap_or(first),
        };
        for row in rows {
            if x <= reading.to.0 {
                break;
            }
            reading = Self {
                from: reading.to,
                to: row,
            };
        }
        reading
    }

    pub fn line(self) -> Line {
        let run = self.to.0 - self.from.0;
        let slope = if run == 0.0 {
            0.0
        } else {
            (self.to.1 - self.from.1) / run
        };
        Line {
            slope,
            intercept: self.from.1 - slope * self.from.0,
        }
    }

    /// The table's own figure, if `x` is on one of the two rows.
    pub fn on_row(self, x: f64) -> Option<f64> {
        const ROUNDING: f64 = 1e-12;
        for (row_x, row_y) in [self.from, self.to] {
            if (row_x - x).abs() < ROUNDING {
                return Some(row_y);
            }
        }
        None
    }

    /// Linear between the rows and beyond them.
    pub fn at(self, x: f64) -> f64 {
        self.on_row(x).unwrap_or_else(|| self.line().at(x))
    }

    /// For a table by reliability: linear in ln(1 − R).
    pub fn at_reliability(self, reliability: f64) -> f64 {
        if let Some(tabled) = self.on_row(reliability) {
            return tabled;
        }
        let log_risk = |reliability: f64| (1.0 - reliability).ln();
        let by_log_risk = Self {
            from: (log_risk(self.from.0), self.from.1),
            to: (log_risk(self.to.0), self.to.1),
        };
        by_log_risk.line().at(log_risk(reliability))
    }
}
