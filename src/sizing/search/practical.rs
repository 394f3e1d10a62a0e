//! The few designs that a shop would be glad to make: usual teeth in a usual steel, with a margin and no warning.

use super::found::{Found, Merit, Searched};
use super::sizer::Sizer;
use super::space::MOST_PINION_TEETH;
use crate::design::{Design, Problem};
use crate::geometry::ShapeCheck;
use crate::geometry::{Form, Pitch, Status, are_hunting};
use crate::rating::checks::Check;
use crate::rating::{Shape, checks, rate_shape};
use crate::sizing::teeth::FEWEST_USUAL_TEETH;
use crate::sizing::{Draft, Fit, Progress, solve_loaded};

/// A design is listed as the lightest only if it is this much lighter than those before it.
const WORTH_LISTING: f64 = 0.95;

struct Survey {
    sizer: Sizer,
    tried: u64,
    /// The user's own choices may bring warnings that no design escapes. So those with the fewest are kept.
    fewest_warnings: usize,
    found: Vec<Found>,
}

/// The sizes to try, with the pitches rising for each set of teeth. Of a pinion's gears, only the truest is tried, and
/// the truest that hunts.
fn sizes(design: &Design, draft: &Draft) -> Result<Vec<Vec<Fit>>, Problem> {
    let pitches: Vec<Pitch> = match (draft.pitch, draft.centers, draft.teeth) {
        (Some(pitch), ..) => vec![pitch],
        (None, Some(_), [Some(_), Some(_)]) => vec![solve_loaded(design)?.drive.pair.pitch],
        (None, ..) => Pitch::usual(draft.system).collect(),
    };
    let pinions = match draft.teeth {
        [Some(pinion), _] => pinion..=pinion,
        [None, gear] => FEWEST_USUAL_TEETH..=gear.unwrap_or(MOST_PINION_TEETH),
    };
    if draft.centers.is_some() && draft.teeth.contains(&None) {
        let fits = pitches
            .iter()
            .flat_map(|&pitch| draft.fits(pitch))
            .filter(|fit| pinions.contains(&fit.teeth[0]));
        let (exact, shifted): (Vec<Fit>, Vec<Fit>) = fits.partition(|fit| fit.is_exact);
        return Ok(exact
            .into_iter()
            .chain(shifted)
            .map(|fit| vec![fit])
            .collect());
    }
    let of_pinion = |pinion: u32| {
        let mut mates: Vec<[u32; 2]> = draft.mates(pinion).collect();
        mates.sort_by(|a, b| draft.ratio_error(*a).total_cmp(&draft.ratio_error(*b)));
        let hunting = mates
            .iter()
            .position(|&teeth| are_hunting(teeth))
            .filter(|&place| place > 0);
        [Some(0), hunting]
            .into_iter()
            .flatten()
            .filter_map(|place| mates.get(place).copied())
            .collect::<Vec<_>>()
    };
    Ok(pinions
        .flat_map(of_pinion)
        .map(|teeth| {
            pitches
                .iter()
                .map(|&pitch| draft.fit(pitch, teeth))
                .collect()
        })
        .collect())
}

impl Survey {
    /// Tries one size in one kind of steel. Returns whether a coarser pitch could only be worse.
    fn consider(&mut self, fit: &Fit, shape: &Shape, kind: usize) -> bool {
        let (
            Sizer {
                draft,
                loading,
                kinds,
                ..
            },
            faces,
        ) = (&self.sizer, self.sizer.faces(fit));
        self.tried += (faces.len() * kinds[kind].len()) as u64;
        let Some(mut drive) = self.sizer.narrowest(fit, shape, kind, &faces) else {
            return false;
        };
        let Some(materials) = self.sizer.weakest(&mut drive, shape, &kinds[kind]) else {
            return false;
        };
        let method = loading.method;
        let rating = rate_shape(method, &drive, shape);
        if !checks::passes(&drive, &rating) {
            return drive.pair.face == faces[0]
                && draft.bores == [None; 2]
                && draft.limits.pinion_diameter.is_none();
        }
        // Thinning the teeth mends too little backlash, so it is no reason to take another size.
        let counts = |&(check, status): &(Check, Status)| {
            status == Status::Warn && check != Check::Shape(ShapeCheck::Backlash)
        };
        let warnings = checks::all(&drive, &rating).filter(counts).count();
        if warnings < self.fewest_warnings {
            (self.fewest_warnings, self.found) = (warnings, Vec::new());
        }
        let is_ample = rating.safety.governing().2 > checks::AMPLE * drive.load.service_factor;
        if warnings == self.fewest_warnings {
            self.admit(Found {
                drive,
                rating,
                materials,
                fit: *fit,
                merits: Vec::new(),
            });
        }
        warnings == 0 || is_ample
    }

    fn admit(&mut self, new: Found) {
        let beats = |a: &Found, b: &Found| {
            let is_as_plain = a.treatment_rank() <= b.treatment_rank()
                && a.drive.pair.is_hunting() >= b.drive.pair.is_hunting();
            is_as_plain && a.centers() <= b.centers() && a.mass() <= b.mass()
        };
        if !self.found.iter().any(|old| beats(old, &new)) {
            self.found.retain(|old| !beats(&new, old));
            self.found.push(new);
        }
    }
}

/// The size of the space, and the designs that stand out in it, each with why.
pub fn survey(design: &Design, progress: &Progress) -> Result<Searched, Problem> {
    let mut survey = Survey {
        sizer: Sizer::practical(design)?,
        tried: 0,
        fewest_warnings: usize::MAX,
        found: Vec::new(),
    };
    let (draft, loading) = (survey.sizer.draft, survey.sizer.loading.clone());
    for rising in sizes(design, &draft)?
        .iter()
        .take_while(|rising| progress.advance(rising.len()))
    {
        if rising.first().is_some_and(|fit| !fit.is_exact)
            && survey.found.iter().any(|found| found.fit.is_exact)
        {
            break;
        }
        let mut open: Vec<usize> = (0..survey.sizer.kinds.len()).collect();
        let mut last: Option<(Form, Shape)> = None;
        for fit in rising {
            let (pair, book) = (draft.pair(fit), loading.method.book());
            let known = last.filter(|(form, _)| *form == pair.form());
            last =
                known.or_else(|| Some((pair.form(), book.shape(&pair, &loading.load.build).ok()?)));
            if let Some((_, shape)) = &last {
                open.retain(|&kind| !survey.consider(fit, shape, kind));
            }
            if open.is_empty() {
                break;
            }
        }
    }
    Ok(Searched {
        candidates: survey.tried,
        designs: pick(&survey.found),
    })
}

fn pick(all: &[Found]) -> Vec<Found> {
    let by_size = |a: &&Found, b: &&Found| {
        a.centers()
            .total_cmp(&b.centers())
            .then(a.mass().total_cmp(&b.mass()))
    };
    let plainest = all.iter().map(Found::treatment_rank).min();
    let of_plainest = || {
        all.iter()
            .filter(|found| Some(found.treatment_rank()) == plainest)
    };
    let hunting = |found: &&Found| found.drive.pair.is_hunting();
    let best = [
        (
            Merit::Unhardened,
            of_plainest()
                .filter(|found| found.treatment_rank() == 0)
                .min_by(by_size),
        ),
        (Merit::Smallest, all.iter().min_by(by_size)),
        (
            Merit::Lightest,
            all.iter().min_by(|a, b| a.mass().total_cmp(&b.mass())),
        ),
        (
            Merit::Hunting,
            of_plainest()
                .filter(hunting)
                .min_by(by_size)
                .or(all.iter().filter(hunting).min_by(by_size)),
        ),
    ];
    let mut listed: Vec<Found> = Vec::new();
    for (merit, found) in best
        .into_iter()
        .filter_map(|(merit, found)| Some((merit, found?)))
    {
        let is_near = merit == Merit::Lightest
            && listed
                .iter()
                .any(|other| found.mass() > WORTH_LISTING * other.mass());
        match listed.iter_mut().find(|other| other.drive == found.drive) {
            Some(same) => same.merits.push(merit),
            None if is_near => {}
            None => listed.push(Found {
                merits: vec![merit],
                ..found.clone()
            }),
        }
    }
    listed
}
