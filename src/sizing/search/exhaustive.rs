//! The search of every size, which finds the whole Pareto front.
//!
//! The space is every pressure angle, pinion, gear, pitch, face and steel. Four facts keep the search quick without losing
//! a design:
//!
//! - The teeth's shape depends on neither pitch, face nor steel, and a metal's strength on neither pitch nor face. So both are
//!   worked out once and shared.
//! - A stronger steel never lowers a safety factor. So only each treatment's strongest steels are tried, and each design
//!   that is left at the end is given the weakest that will do.
//! - A size that the front already beats need not be rated, and any other needs only its narrowest face. See `sweep`.
//! - What fails with a pinion's largest gear fails with all its gears. See `bound`.

use super::found::{Found, Pairing, Searched, pairings, treatment_rank};
use super::space::{MOST_PINION_TEETH, Space, faces_to_try, settled_pitch};
use super::sweep::Sweep;
use crate::design::{Design, Problem};
use crate::geometry::{Member, Pitch};
use crate::rating::{Drive, Metal, Method, Quality, SteelTrials, checks, rate_shape};
use crate::sizing::teeth::FEWEST_TRIED_TEETH;
use crate::sizing::{Draft, Fit, MemberMaterial, Progress, steels};
use std::ops::RangeInclusive;

/// The front, in order of centre distance.
pub fn pareto(design: &Design, progress: &Progress) -> Result<Searched, Problem> {
    search(design, progress, Until::Exhausted)
}

/// As `pareto`, but it stops at the first pinion that passes.
pub fn first_found(design: &Design, progress: &Progress) -> Result<Searched, Problem> {
    search(design, progress, Until::OnePasses)
}

#[derive(Clone, Copy, PartialEq)]
enum Until {
    Exhausted,
    OnePasses,
}

fn search(design: &Design, progress: &Progress, until: Until) -> Result<Searched, Problem> {
    let spaces = Space::all(design)?;
    // The pressure angle has no bearing on which materials, pitches and tooth counts are tried.
    let Space { draft, loading } = &spaces[0];
    let method = loading.method;
    let pairings = pairings(loading, |choice| steels::distinct(choice, method))?;
    if pairings.is_empty() {
        return Err(loading.materials[Member::Gear].no_such_grade("the pinion's material"));
    }
    let pitches = match settled_pitch(design, draft)? {
        Some(pitch) => vec![pitch],
        None => draft.coarse_enough(Pitch::standard(draft.system)),
    };

    let mut walk = Walk {
        spaces: &spaces,
        drives: spaces
            .iter()
            .map(|space| any_drive(space, pitches[0], &pairings[0]))
            .collect(),
        pitches: &pitches,
        progress,
        sweep: Sweep::new(method, strongest(&pairings, method)),
        covered: 0,
    };
    if draft.centers_in.is_some() && !draft.has_both_counts() {
        walk.over_fits(|fit| fit.is_exact);
        if walk.sweep.front.is_empty() {
            walk.over_fits(|fit| !fit.is_exact);
        }
    } else {
        walk.over_pinions(draft, until);
    }

    let front = walk.sweep.front.into_designs();
    Ok(Searched {
        candidates: (walk.covered * pairings.len()) as u64,
        designs: front
            .into_iter()
            .map(|found| with_weakest_steel(found, &pairings))
            .collect(),
    })
}

/// A drive for the sweep to resize. Only its load is meant.
fn any_drive(space: &Space, pitch: Pitch, materials: &Pairing) -> Drive {
    let fit = space.draft.fit(pitch, [FEWEST_TRIED_TEETH; 2]);
    Drive {
        pair: space.draft.pair(&fit),
        load: space.loading.load.clone(),
        quality: Quality(Quality::COARSEST),
        metals: MemberMaterial::metals(materials),
    }
}

/// Hands every size to the sweep, and counts them.
struct Walk<'a> {
    spaces: &'a [Space],
    /// One for each space.
    drives: Vec<Drive>,
    /// From fine to coarse.
    pitches: &'a [Pitch],
    progress: &'a Progress,
    sweep: Sweep,
    /// How many sizes have been rated or ruled out, counting each face as one.
    covered: usize,
}

impl Walk<'_> {
    /// For fixed centres, where each pitch has tooth counts of its own.
    fn over_fits(&mut self, is_wanted: fn(&Fit) -> bool) {
        for (space, drive) in self.spaces.iter().zip(&mut self.drives) {
            let draft = &space.draft;
            let is_size_open = draft.pitch.is_none() && draft.teeth == [None; 2];
            for fit in self.pitches.iter().flat_map(|&pitch| draft.fits(pitch)) {
                let pinion = fit.teeth.pinion;
                if !is_wanted(&fit) || (is_size_open && pinion > MOST_PINION_TEETH) {
                    continue;
                }
                if !self.progress.advance(1) {
                    break;
                }
                let faces = faces_to_try(draft, fit.pitch, pinion);
                self.covered += faces.len();
                self.sweep.try_size(space, drive, &fit, &faces);
            }
        }
    }

    /// For tooth counts that are the same at every pitch.
    fn over_pinions(&mut self, draft: &Draft, until: Until) {
        for pinion in pinions(draft) {
            let has_enough = until == Until::OnePasses && !self.sweep.front.is_empty();
            if self.progress.is_stopped() || has_enough {
                return;
            }
            let counts = draft.mates(pinion);
            let sizes = counts.len() * self.pitches.len();
            for (space, drive) in self.spaces.iter().zip(&mut self.drives) {
                self.sweep.try_pinion(space, drive, &counts, self.pitches);
                self.covered += sizes * faces_to_try(&space.draft, self.pitches[0], pinion).len();
                self.progress.advance(sizes);
            }
        }
    }
}

fn pinions(draft: &Draft) -> RangeInclusive<u32> {
    match draft.teeth {
        [Some(pinion), _] => pinion..=pinion,
        [None, Some(gear)] => FEWEST_TRIED_TEETH.min(gear)..=gear,
        [None, None] => FEWEST_TRIED_TEETH..=MOST_PINION_TEETH,
    }
}

/// The pairings that no stronger one stands in for, from the plainest treatment up. `pairings` has the weakest first.
fn strongest(pairings: &[Pairing], method: Method) -> Vec<Pairing> {
    // A strength that is worked from the tensile strength can fall as that rises.
    // And where running in counts, a harder steel can weaken a mate that is of another.
    let is_mixed = pairings.iter().any(|[pinion, gear]| pinion != gear);
    let keeps_all = method.conventions().rates_by_tensile
        || (is_mixed && method.customs().harder_mate_may_weaken);
    let mut kept: Vec<Pairing> = Vec::new();
    for materials in pairings.iter().rev() {
        let is_as_strong = |other: &Pairing| {
            Member::BOTH
                .into_iter()
                .all(|m| stands_in_for(&other[m].metal, &materials[m].metal, method))
        };
        if keeps_all || !kept.iter().any(is_as_strong) {
            kept.push(*materials);
        }
    }
    kept.sort_by_key(treatment_rank);
    kept
}

/// Whether a metal takes the same treatment as the other, and is at least as strong in every way.
fn stands_in_for(metal: &Metal, other: &Metal, method: Method) -> bool {
    if metal.treatment_rank() != other.treatment_rank() {
        return false;
    }
    let [bending, contact] = steels::strengths(metal, method);
    let [other_bending, other_contact] = steels::strengths(other, method);
    bending >= other_bending
        && contact >= other_contact
        && steels::yield_of(metal) >= steels::yield_of(other)
}

/// The same gears in the first pairing of the same treatment that passes.
fn with_weakest_steel(found: Found, pairings: &[Pairing]) -> Found {
    let method = found.rating.method;
    let mut drive = found.drive.clone();
    let shape = found.rating.shape;
    let trials = SteelTrials::new(method, &drive, &shape);
    for materials in pairings {
        if treatment_rank(materials) != found.treatment_rank() {
            continue;
        }
        drive.metals = MemberMaterial::metals(materials);
        if !trials.safety(&drive).reaches(drive.load.service_factor) {
            continue;
        }
        let rating = rate_shape(method, &drive, &shape);
        if checks::passes(&drive, &rating) {
            return Found {
                drive,
                rating,
                materials: *materials,
                ..found
            };
        }
    }
    found
}
