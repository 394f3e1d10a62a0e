//! A chart's axis: its range, its scale and its ticks.

use crate::units::compact;

/// The room at each end: as a share of the range, or of the value where all the values are one.
const MARGIN: f64 = 0.03;
const MARGIN_OF_ONE_VALUE: f64 = 0.1;
const LEAST_RANGE: f64 = 1e-9;
/// The ratio of its ends over which a logarithmic axis is ticked by decades. A shorter one would have too few ticks so.
const DECADES_FROM: f64 = 4.0;

#[derive(Clone, Debug)]
pub struct Axis {
    pub label: String,
    pub is_log: bool,
    pub low: f64,
    pub high: f64,
}

impl Axis {
    pub fn linear(label: impl Into<String>) -> Self {
        Self {
            label: label.into(),
            is_log: false,
            low: f64::INFINITY,
            high: f64::NEG_INFINITY,
        }
    }

    pub fn log(label: impl Into<String>) -> Self {
        Self {
            is_log: true,
            ..Self::linear(label)
        }
    }

    fn scaled(&self, value: f64) -> f64 {
        if self.is_log {
            value.max(f64::MIN_POSITIVE).log10()
        } else {
            value
        }
    }

    fn unscaled(&self, scaled: f64) -> f64 {
        if self.is_log {
            10_f64.powf(scaled)
        } else {
            scaled
        }
    }

    /// Takes in every value, with a little room at each end.
    pub(super) fn fit(&mut self, values: impl Iterator<Item = f64>) {
        for value in values {
            self.low = self.low.min(value);
            self.high = self.high.max(value);
        }
        let has_values = self.low <= self.high;
        let low = if has_values {
            self.scaled(self.low)
        } else {
            0.0
        };
        let high = if has_values {
            self.scaled(self.high)
        } else {
            1.0
        };
        let room = if high - low > LEAST_RANGE {
            (high - low) * MARGIN
        } else {
            high.abs().max(1.0) * MARGIN_OF_ONE_VALUE
        };
        self.low = self.unscaled(low - room);
        self.high = self.unscaled(high + room);
    }

    pub(super) fn span_to(&mut self, span: f64) {
        let middle = (self.low + self.high) / 2.0;
        self.low = middle - span / 2.0;
        self.high = middle + span / 2.0;
    }

    /// How far along the axis a value lies, from 0 to 1.
    pub fn share(&self, value: f64) -> f64 {
        (self.scaled(value) - self.scaled(self.low))
            / (self.scaled(self.high) - self.scaled(self.low))
    }

    /// At most `most` round values, each with its text.
    pub fn ticks(&self, most: usize) -> Vec<(f64, String)> {
        let most = most.max(2);
        let values = if self.is_log && self.high / self.low > DECADES_FROM {
            self.ticks_by_decades(most)
        } else {
            self.even_ticks(most)
        };
        values
            .into_iter()
            .map(|value| (value, self.tick_text(value)))
            .collect()
    }

    /// The densest pattern that has no more than `most`.
    fn ticks_by_decades(&self, most: usize) -> Vec<f64> {
        /// Each row: the multiples of a power of ten that are ticked, and in every how many decades.
        const PATTERNS: [(&[f64], i32); 5] = [
            (&[1.0, 2.0, 5.0], 1),
            (&[1.0, 3.0], 1),
            (&[1.0], 1),
            (&[1.0], 2),
            (&[1.0], 4),
        ];
        let first = self.low.log10().floor() as i32;
        let last = self.high.log10().ceil() as i32;
        for (multiples, every) in PATTERNS {
            let mut ticks = Vec::new();
            for decade in (first..=last).filter(|decade| decade % every == 0) {
                let power = 10_f64.powi(decade);
                ticks.extend(multiples.iter().map(|multiple| power * multiple));
            }
            ticks.retain(|&tick| self.holds(tick));
            if ticks.len() <= most {
                return ticks;
            }
        }
        Vec::new()
    }

    /// In steps of 1, 2 or 5 times a power of ten.
    fn even_ticks(&self, most: usize) -> Vec<f64> {
        let least_step = (self.high - self.low) / most as f64;
        let power = 10_f64.powf(least_step.log10().floor());
        let mut steps = [power, 2.0 * power, 5.0 * power].into_iter();
        let step = steps
            .find(|&step| step >= least_step)
            .unwrap_or(10.0 * power);
        let first = (self.low / step).ceil();
        (0..=most)
            .map(|index| (first + index as f64) * step)
            .filter(|&tick| self.holds(tick))
            .collect()
    }

    fn holds(&self, value: f64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    fn tick_text(&self, value: f64) -> String {
        if self.is_log && self.high > 1e6 {
            format!("{value:.0e}")
        } else {
            compact(value, 4)
        }
    }
}
