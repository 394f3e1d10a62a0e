//! The teeth and the pitches that a search tries.

use crate::geometry::Pitch;
use crate::geometry::planetary::SetTeeth;
use crate::sizing::planetary::{SetDraft, Wanted};
use crate::sizing::search::space::MOST_PINION_TEETH;
use crate::sizing::teeth::{FEWEST_TRIED_TEETH, FEWEST_USUAL_TEETH};

/// Asking for so many teeth brings up suns of 12 to 60, or more where the planets are the smaller.
const TEETH_ASKED_FOR: u32 = 15;
/// A wide range of speeds has far more teeth than this, and an even sample of them is tried.
const MOST_SERIES: usize = 2500;
/// Fewer do not centre the sun, so they are a last resort.
const FEWEST_USUAL_PLANETS: u32 = 3;

/// What a search keeps to. It gives these up one by one, for as long as nothing passes.
#[derive(Clone, Copy, PartialEq)]
pub struct Scope {
    /// Whether a ratio that was given as one is met exactly.
    pub is_exact: bool,
    pub is_standard: bool,
    /// Whether it has no warning that the suggested set has not.
    pub is_unwarned: bool,
    pub has_usual_planets: bool,
}

impl Scope {
    pub fn in_order(draft: &SetDraft, is_practical: bool) -> Vec<Self> {
        let mut scope = Self {
            is_exact: draft.ratio.is_some_and(|ratio| ratio.is_exact),
            is_standard: is_practical,
            is_unwarned: is_practical,
            has_usual_planets: draft.planets.is_none(),
        };
        let mut all = vec![scope];
        scope.is_standard = false;
        all.push(scope);
        scope.is_exact = false;
        all.push(scope);
        scope.is_unwarned = false;
        all.push(scope);
        scope.has_usual_planets = false;
        all.push(scope);
        all.dedup();
        all
    }

    fn admits(self, draft: &SetDraft, teeth: SetTeeth) -> bool {
        let ratio = draft.arrangement.ratio(teeth.basic_ratio());
        let is_exact = draft.ratio.is_none_or(|asked| asked.is_met_exactly(ratio));
        (is_exact || !self.is_exact)
            && (teeth.spare_teeth() == 0 || !self.is_standard)
            && (teeth.planets >= FEWEST_USUAL_PLANETS || !self.has_usual_planets)
    }
}

/// Teeth, and where the centres are given, the one pitch at which they fit.
#[derive(Clone, Copy)]
pub struct Series {
    pub teeth: SetTeeth,
    pub only_pitch: Option<Pitch>,
}

pub struct Space {
    /// From fine to coarse.
    pub pitches: Vec<Pitch>,
    /// The most usual first, since those soon give sizes that rule out most of the rest.
    pub series: Vec<Series>,
    pub is_sampled: bool,
}

impl Space {
    pub fn of(draft: &SetDraft, scope: Scope, is_practical: bool) -> Self {
        let pair = &draft.pair;
        let pitches = match pair.pitch {
            Some(pitch) => vec![pitch],
            None if is_practical => pair.coarse_enough(Pitch::usual(pair.system)),
            None => pair.coarse_enough(Pitch::standard(pair.system)),
        };
        let own_pitches: Vec<Option<Pitch>> = match pair.centers_in {
            Some(_) => pitches.iter().copied().map(Some).collect(),
            None => vec![None],
        };

        let mut series = Vec::new();
        for only_pitch in own_pitches {
            let wanted = Wanted {
                fewest_sun: TEETH_ASKED_FOR,
                fewest_planet: TEETH_ASKED_FOR,
                centers: draft.centers_in_modules(only_pitch),
            };
            for candidate in draft.candidates(wanted) {
                let teeth = candidate.teeth;
                if candidate.is_promising()
                    && scope.admits(draft, teeth)
                    && has_counts_to_try(draft, teeth, is_practical)
                {
                    series.push(Series { teeth, only_pitch });
                }
            }
        }
        let stride = series.len().div_ceil(MOST_SERIES).max(1);
        Self {
            pitches,
            series: series.into_iter().step_by(stride).collect(),
            is_sampled: stride > 1,
        }
    }
}

/// The smaller of the sun and the planet keeps to a pinion's range, unless the choices leave it no say.
fn has_counts_to_try(draft: &SetDraft, teeth: SetTeeth, is_practical: bool) -> bool {
    let is_settled = draft.pair.pitch.is_some() && draft.pair.centers_in.is_some();
    if is_settled || draft.teeth != [None; 3] {
        return true;
    }
    let fewest = if is_practical {
        FEWEST_USUAL_TEETH
    } else {
        FEWEST_TRIED_TEETH
    };
    (fewest..=MOST_PINION_TEETH).contains(&teeth.sun.min(teeth.planet))
}
