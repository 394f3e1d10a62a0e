//! Which factors make two methods disagree about one pair.
//!
//! A safety factor is a product of terms. So the ratio of two methods' safety factors is the product of their terms' ratios,
//! and the ratios that are farthest from 1 are the causes.

use crate::geometry::Member;
use crate::rating::{Mode, Rating};
use crate::units::text;
use crate::worksheet::methods::safety_terms::Term;
use crate::worksheet::methods::wording;
use crate::worksheet::mode_name;

/// A term that differs by less than this share is not worth naming. It is our judgement.
const LEAST_NAMED_DIFFERENCE: f64 = 0.015;
const MOST_CAUSES: usize = 4;

/// Names the factors that part the lowest of these methods' safety factors for the pinion from the highest.
pub fn spread(ratings: &[&Rating], mode: Mode) -> Option<String> {
    let rated: Vec<(&Rating, f64)> = ratings
        .iter()
        .filter_map(|&rating| Some((rating, rating.safety.get(mode, Member::Pinion)?)))
        .collect();
    let (low, least) = rated.iter().min_by(|(_, a), (_, b)| a.total_cmp(b))?;
    let (high, most) = rated.iter().max_by(|(_, a), (_, b)| a.total_cmp(b))?;

    let terms = |rating: &Rating| wording(rating.method).safety_terms(rating, mode);
    let mut causes = Vec::new();
    for (of_low, of_high) in terms(low).into_iter().zip(terms(high)) {
        let ratio = of_high.multiplier / of_low.multiplier;
        if (ratio - 1.0).abs() >= LEAST_NAMED_DIFFERENCE {
            let name = if of_high.has_own_name {
                of_high.name
            } else {
                of_low.name
            };
            causes.push(Term::new(name, ratio));
        }
    }
    if causes.is_empty() {
        return None;
    }
    // By its logarithm, a halving counts as much as a doubling.
    let weight = |cause: &Term| cause.multiplier.ln().abs();
    causes.sort_by(|a, b| weight(b).total_cmp(&weight(a)));
    causes.truncate(MOST_CAUSES);

    let causes: Vec<String> = causes
        .iter()
        .map(|cause| format!("{} {:+.0} %", cause.name, percent_over(cause.multiplier)))
        .collect();
    Some(format!(
        "Pinion {}: {} is {:.0} % above {}: {}.",
        mode_name(mode),
        high.method.name(),
        percent_over(most / least),
        low.method.name(),
        text::list(&causes, "and")
    ))
}

fn percent_over(ratio: f64) -> f64 {
    (ratio - 1.0) * 100.0
}
