//! A chart's axis: its range, its scale and its ticks.

use crate::units::compact;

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

    /// Takes in every value, with a little room at each end.
    pub(super) fn fit(&mut self, values: impl Iterator<Item = f64>) {
        let (low, high) = values.fold((self.low, self.high), |(low, high), value| {
            (low.min(value), high.max(value))
        });
        let (low, high) = if low <= high {
            (self.scaled(low), self.scaled(high))
        } else {
            (0.0, 1.0)
        };
        let room = if high - low > 1e-9 {
            (high - low) * 0.03
        } else {
            high.abs().max(1.0) * 0.1
        };
        [self.low, self.high] =
            [low - room, high + room].map(|end| if self.is_log { 10_f64.powf(end) } else { end });
    }

    pub(super) fn span_to(&mut self, span: f64) {
        let middle = (self.low + self.high) / 2.0;
        (self.low, self.high) = (middle - span / 2.0, middle + span / 2.0);
    }

    /// How far along the axis a value lies, from 0 to 1.
    pub fn share(&self, value: f64) -> f64 {
        (self.scaled(value) - self.scaled(self.low))
            / (self.scaled(self.high) - self.scaled(self.low))
    }

    /// At most `most` round values, each with its text.
    pub fn ticks(&self, most: usize) -> Vec<(f64, String)> {
        let most = most.max(2);
        let inside = |value: &f64| (self.low..=self.high).contains(value);
        let values: Vec<f64> = if self.is_log && self.high / self.low > 4.0 {
            let decades = self.low.log10().floor() as i32..=self.high.log10().ceil() as i32;
            let at = |steps: &[f64], every: i32| -> Vec<f64> {
                let starts = decades
                    .clone()
                    .filter(|decade| decade % every == 0)
                    .map(|decade| 10_f64.powi(decade));
                starts
                    .flat_map(|start| steps.iter().map(move |step| start * step))
                    .filter(inside)
                    .collect()
            };
            let choices = [
                (&[1.0, 2.0, 5.0][..], 1),
                (&[1.0, 3.0], 1),
                (&[1.0], 1),
                (&[1.0], 2),
                (&[1.0], 4),
            ];
            choices
                .into_iter()
                .map(|(steps, every)| at(steps, every))
                .find(|ticks| ticks.len() <= most)
                .unwrap_or_default()
        } else {
            let rough = (self.high - self.low) / most as f64;
            let decade = 10_f64.powf(rough.log10().floor());
            let step = [1.0, 2.0, 5.0]
                .into_iter()
                .map(|step| step * decade)
                .find(|&step| step >= rough)
                .unwrap_or(10.0 * decade);
            (0..=most)
                .map(|index| ((self.low / step).ceil() + index as f64) * step)
                .filter(inside)
                .collect()
        };
        let text = |value: f64| {
            if self.is_log && self.high > 1e6 {
                format!("{value:.0e}")
            } else {
                compact(value, 4)
            }
        };
        values
            .into_iter()
            .map(|value| (value, text(value)))
            .collect()
    }
}
