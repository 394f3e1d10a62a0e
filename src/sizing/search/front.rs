//! The Pareto front: the designs that no other matches at once in centre distance, mass and heat treatment.

use super::found::Found;
use crate::math::at_least;

/// How many values `Metal::treatment_rank` has.
const TREATMENT_RANKS: usize = 4;
/// A mass must be under this share of another to be lighter, so that rounding decides nothing.
const CLEARLY_LIGHTER: f64 = 1.0 - 1e-9;

#[derive(Default)]
pub struct Front {
    points: Vec<Point>,
}

/// A design with the three figures that it is judged by, which are read far more often than the design itself.
struct Point {
    centers_in: f64,
    mass: f64,
    treatment_rank: u8,
    found: Box<Found>,
}

impl Point {
    /// Whether this is at least as good as the other in all three ways.
    fn beats(&self, other: &Self) -> bool {
        self.treatment_rank <= other.treatment_rank
            && at_least(other.centers_in, self.centers_in)
            && self.mass * CLEARLY_LIGHTER <= other.mass
    }
}

impl Front {
    pub fn is_empty(&self) -> bool {
        self.points.is_empty()
    }

    /// For each rank of treatment, the mass that a design on these centres must be under to join the front. That is the
    /// least mass of the designs that are no larger and need no more treatment.
    pub fn masses_to_beat(&self, centers_in: f64) -> [f64; TREATMENT_RANKS] {
        let mut least = [f64::INFINITY; TREATMENT_RANKS];
        for point in &self.points {
            if at_least(centers_in, point.centers_in) {
                let rank = usize::from(point.treatment_rank);
                least[rank] = least[rank].min(point.mass * CLEARLY_LIGHTER);
            }
        }
        for rank in 1..TREATMENT_RANKS {
            least[rank] = least[rank].min(least[rank - 1]);
        }
        least
    }

    /// Adds a design that is under its mass to beat, and drops those that it beats.
    pub fn admit(&mut self, found: Found) {
        let new = Point {
            centers_in: found.centers(),
            mass: found.mass(),
            treatment_rank: found.treatment_rank(),
            found: Box::new(found),
        };
        self.points.retain(|old| !new.beats(old));
        self.points.push(new);
    }

    /// From the smallest up.
    pub fn into_designs(self) -> Vec<Found> {
        let mut designs: Vec<Found> = self.points.into_iter().map(|point| *point.found).collect();
        designs.sort_by(Found::cmp_size);
        designs
    }
}
