//! Ways to share a train's ratio among its stages.

/// One way to share the ratio.
#[derive(Clone, Copy)]
pub struct Split {
    /// The fastest stage takes so much more than an even share of the ratio's logarithm, and the slowest so much less.
    lean: f64,
    /// The slowest stage's pinion is made so many times as large, which moves its shafts apart.
    pub slow_pinion_growth: f64,
}

/// In the order that they are tried. The figures are our judgement. The first leans a little to the fast stage, whose torque
/// is the least, so that a large gear costs least there.
pub const SPLITS: [Split; 8] = [
    Split::leaning(0.06),
    Split::leaning(0.0),
    Split::leaning(0.2),
    Split::leaning(-0.1).growing(1.1),
    Split::leaning(0.35),
    Split::leaning(0.06).growing(1.35),
    Split::leaning(-0.15).growing(1.35),
    Split::leaning(0.06).growing(1.8),
];

impl Split {
    const fn leaning(lean: f64) -> Self {
        Self {
            lean,
            slow_pinion_growth: 1.0,
        }
    }

    const fn growing(self, slow_pinion_growth: f64) -> Self {
        Self {
            slow_pinion_growth,
            ..self
        }
    }

    /// Each stage's gear ratio. Those that have a `given` ratio keep it, and the rest share what is left of the whole.
    ///
    /// Ratios multiply, so each open stage takes a power of what is left, and those powers add up to 1.
    pub fn shares(self, whole: f64, given: &[Option<f64>], slow_to_fast: &[usize]) -> Vec<f64> {
        let mut weights = vec![1.0; given.len()];
        if let [slowest, .., fastest] = *slow_to_fast {
            weights[slowest] -= self.lean;
            weights[fastest] += self.lean;
        }

        let mut taken = 1.0;
        let mut open_weight = 0.0;
        for (ratio, weight) in given.iter().zip(&weights) {
            match ratio {
                Some(ratio) => taken *= ratio,
                None => open_weight += weight,
            }
        }
        let left = f64::max(whole / taken, 1.0);

        given
            .iter()
            .zip(weights)
            .map(|(ratio, weight)| ratio.unwrap_or_else(|| left.powf(weight / open_weight)))
            .collect()
    }
}
