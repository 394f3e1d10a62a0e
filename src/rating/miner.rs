//! The life factor at which the damage of a cycle's steps comes to 1.
//!
//! A search asks for it some hundred thousand times, with up to 50 steps each time. Each piece of a life chart is a power
//! law, so a step's N is a power of its stress times a power of the factor. The first is worked out once, and the second
//! serves every step.

use super::cycle::Level;
use super::factors::life::LifeChart;
use crate::math::{PowerLaw, at_least, bisect};

/// Secants that have not closed in by now have met a corner of the chart.
const MOST_SECANTS: usize = 10;
/// A damage this near to 1 leaves an error in the factor that is no more than its rounding.
const CLOSE: f64 = 2e-14;
/// A factor that was solved for directly is accepted if its damage is this near to 1.
const CONFIRMED: f64 = 1e-9;

/// The life factor that the heaviest step may use. A material with no chart spends its whole life at the worst step.
///
/// The answer lies between two bounds: the factor were every cycle at the greatest stress, and the factor were the most
/// harmful step the only one. The damage grows with the factor, so it passes 1 at most once between them.
pub fn life_factor(levels: &[Level], chart: &LifeChart) -> f64 {
    let total: f64 = levels.iter().map(|level| level.cycles).sum();
    let greatest_stress = levels.iter().map(|level| level.stress).fold(0.0, f64::max);
    let at_worst = chart.at(total) / greatest_stress;
    if chart.piece(total).at_most_one {
        return at_worst;
    }
    let sum = DamageSum::new(levels, chart);
    let at_best = sum.factor_of_worst_level_alone();
    if at_worst == at_best {
        return at_worst;
    }

    // Where every step is on the long-life line, the damage is a power of the factor, and no search is needed.
    let direct = at_worst * sum.at(at_worst).powf(sum.long.exponent);
    if direct <= at_best && (sum.at(direct) - 1.0).abs() < CONFIRMED {
        return direct;
    }
    // No factor may pass the chart's flat top, and that is often what decides.
    if at_worst < at_best && sum.at(at_best) <= 1.0 {
        return at_best;
    }
    sum.root_by_secants(at_worst, at_best)
        .unwrap_or_else(|| bisect(at_worst, at_best, |factor| sum.at(factor) <= 1.0))
}

/// Σ n / N at any life factor, as `cycle::damage` gives it.
struct DamageSum<'a> {
    chart: &'a LifeChart,
    long: PowerLaw,
    short: PowerLaw,
    flat_top: f64,
    terms: Vec<Term>,
}

struct Term {
    level: Level,
    log_stress: f64,
    /// 1 / N at a factor of 1, on the long-life line and on the short one.
    long_rate: f64,
    short_rate: f64,
}

impl<'a> DamageSum<'a> {
    fn new(levels: &[Level], chart: &'a LifeChart) -> Self {
        let long = chart.piece(chart.knee).law;
        let short = chart.piece(0.0).law;
        // A logarithm and two exponentials cost half as much as two powers.
        let log_long_scale = long.scale.ln();
        let log_short_scale = short.scale.ln();
        let term = |&level: &Level| {
            let log_stress = level.stress.ln();
            Term {
                level,
                log_stress,
                long_rate: ((log_long_scale - log_stress) / long.exponent).exp(),
                short_rate: ((log_short_scale - log_stress) / short.exponent).exp(),
            }
        };
        Self {
            chart,
            long,
            short,
            flat_top: chart.at(0.0),
            terms: levels.iter().map(term).collect(),
        }
    }

    /// The least factor that any one level would be held to, were there no other.
    fn factor_of_worst_level_alone(&self) -> f64 {
        let log_long_scale = self.long.scale.ln();
        let log_short_scale = self.short.scale.ln();
        let mut least_log = f64::INFINITY;
        let mut worst = None;
        for term in &self.terms {
            let log_cycles = term.level.cycles.max(self.short.floor).ln();
            let log_chart = if term.level.cycles < self.chart.knee {
                log_short_scale + self.short.exponent * log_cycles
            } else {
                log_long_scale + self.long.exponent * log_cycles
            };
            if log_chart - term.log_stress < least_log {
                least_log = log_chart - term.log_stress;
                worst = Some(term.level);
            }
        }
        worst.map_or(f64::INFINITY, |level| {
            self.chart.at(level.cycles) / level.stress
        })
    }

    fn at(&self, factor: f64) -> f64 {
        let long_scale = factor.powf(-self.long.exponent.recip());
        let short_scale = factor.powf(-self.short.exponent.recip());
        let rate_at_knee = self.chart.knee.recip();
        let mut total = 0.0;
        for term in &self.terms {
            let mut rate = term.long_rate * long_scale;
            if rate > rate_at_knee {
                let needed = factor * term.level.stress;
                if needed > self.flat_top && !at_least(self.flat_top, needed) {
                    return f64::INFINITY;
                }
                rate = (term.short_rate * short_scale).max(rate_at_knee);
            }
            total += term.level.cycles * rate;
        }
        total
    }

    /// The damage is nearly a power of the factor, so secants on the logarithms close in quickly. `None` if they do not.
    fn root_by_secants(&self, least: f64, most: f64) -> Option<f64> {
        let mut earlier = most;
        let mut earlier_log_damage = self.at(most).ln();
        let mut latest = least;
        for _ in 0..MOST_SECANTS {
            let log_damage = self.at(latest).ln();
            if log_damage.abs() < CLOSE {
                return Some(latest);
            }
            let slope = (log_damage - earlier_log_damage) / (latest / earlier).ln();
            earlier = latest;
            earlier_log_damage = log_damage;
            latest *= (-log_damage / slope).exp();
            if !(least..=most).contains(&latest) {
                return None;
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::{Member, Pitch};
    use crate::rating::cycle::damage;
    use crate::rating::{Drive, Metal, Method, Mode};

    #[test]
    fn the_life_factor_is_the_one_that_plain_halving_finds() {
        let mut random = fastrand::Rng::with_seed(7);
        for _ in 0..2000 {
            let hardness = 180.0 + 240.0 * random.f64();
            let steel = Metal::through_hardened(Method::Mott.allowables(), 1, hardness);
            let mut drive = Drive::reference(Pitch::Diametral(8.0), [18, 43], 1750.0, steel);
            drive.load.critical = random.bool();
            let chart = LifeChart::of(&drive, Mode::FATIGUE[random.usize(..2)], Member::Pinion);
            let mut levels = vec![Level {
                stress: 1.0,
                cycles: 10_f64.powf(9.0 * random.f64()),
            }];
            for _ in 0..random.usize(1..50) {
                levels.push(Level {
                    stress: random.f64(),
                    cycles: 10_f64.powf(9.0 * random.f64()),
                });
            }

            let halved = bisect(0.1, 4.0, |factor| {
                damage(&levels, &chart, factor).sum::<f64>() <= 1.0
            });
            let total: f64 = levels.iter().map(|level| level.cycles).sum();
            let alone = levels
                .iter()
                .map(|level| chart.at(level.cycles) / level.stress);
            let expected = halved
                .min(alone.fold(f64::INFINITY, f64::min))
                .max(chart.at(total));
            let found = life_factor(&levels, &chart);
            assert!((found - expected).abs() < 1e-9, "{found} for {expected}");
        }
    }
}
