//! Comparing numbers that have been through some arithmetic, and closing in on where a comparison turns.

/// Lets a value that equals its limit on paper count as equal after rounding.
const SLACK: f64 = 1e-9;

pub fn at_least(value: f64, limit: f64) -> bool {
    value >= limit - SLACK * limit.abs().max(1.0)
}

pub fn within(value: f64, low: f64, high: f64) -> bool {
    at_least(value, low) && at_least(high, value)
}

/// They narrow a range to 4e-15 of itself, which is about all that a double can tell.
const HALVINGS: u32 = 48;

/// The last place from `from` towards `to` where `holds` is true. It must turn false at most once on the way.
pub fn bisect(mut from: f64, mut to: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..HALVINGS {
        let middle = (from + to) / 2.0;
        if holds(middle) {
            from = middle
        } else {
            to = middle
        }
    }
    from
}
