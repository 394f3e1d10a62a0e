//! Completes a design: pitch, teeth, face, quality and material, so that together they pass wherever anything can.
//!
//! It does what a designer would do by hand. It starts from the pitch that Mott's chart gives, with usual teeth and a usual
//! face, and takes the first size that some steel can carry. If none passes, it gives the nearest miss. The chart is
//! for steel, so a plastic starts from the finest pitch that suits it.

use super::material_options::MaterialOptions;
use super::teeth::FEWEST_USUAL_TEETH;
use super::{Draft, Fit, LoadDraft, Rated, faces, hurry, material_options};
use crate::design::{Design, Field, Problem};
use crate::geometry::{Contact, Counts, Gears, Member, Pair, Pitch, ShapeCheck, Status};
use crate::rating::checks::{self, Check};
use crate::rating::customs::Workmanships;
use crate::rating::{Shape, rate_shape};

/// The pinions to grow to when usual teeth fail at every pitch. The steps are a judgement.
pub(super) const LARGER_PINIONS: [u32; 5] = [24, 32, 48, 64, 96];

struct Solver {
    draft: Draft,
    loading: LoadDraft,
    materials: MaterialOptions,
    chart_pitch: Pitch,
    nearest_miss: Option<Rated>,
    /// What is reported if no size can even be rated.
    first_problem: Option<Problem>,
}

/// For whatever needs a rating. A design with no load is refused.
pub fn solve_loaded(design: &Design) -> Result<Rated, Problem> {
    hurry::solve(design, complete)
}

fn complete(design: &Design) -> Result<Rated, Problem> {
    let loading = LoadDraft::of(design)?;
    match loading.method.customs().workmanships {
        Some(workmanships) if loading.quality.is_none() => {
            with_workmanship(design, &loading, workmanships)
        }
        _ => complete_with(design, loading),
    }
}

/// The workmanship is the cheapest that passes with the load spread well enough, or else the best.
fn with_workmanship(
    design: &Design,
    loading: &LoadDraft,
    workmanships: &Workmanships,
) -> Result<Rated, Problem> {
    let may_crown = !design.is_chosen(Field::Crowned) && !loading.load.build.adjusted;
    let mut best = Err(Draft::no_fit());
    for workmanship in workmanships.ladder {
        let mut trial = loading.clone();
        trial.class_tried = Some(workmanship.quality);
        trial.load.build.crowned |= workmanship.crowned && may_crown;
        let rated = complete_with(design, trial)?;
        let is_rough = checks::all(&rated.drive, &rated.rating)
            .any(|(check, _)| check == Check::Caution(workmanships.too_rough));
        if rated.passes() && !is_rough {
            return Ok(rated);
        }
        best = Ok(rated);
    }
    best
}

fn complete_with(design: &Design, loading: LoadDraft) -> Result<Rated, Problem> {
    let draft = Draft::of(design)?;
    let materials = MaterialOptions::of(&loading)?;
    if !draft.settles_mate() {
        return Err(Problem::at(Field::OutputSpeed, "give the output speed"));
    }
    let mut solver = Solver {
        chart_pitch: loading.chart_pitch(&draft),
        draft,
        loading,
        materials,
        nearest_miss: None,
        first_problem: None,
    };
    match solver.first_passing().or(solver.nearest_miss) {
        Some(rated) => Ok(rated),
        None => Err(solver.first_problem.unwrap_or_else(Draft::no_fit)),
    }
}

impl Solver {
    fn pitches(&self) -> Vec<Pitch> {
        self.draft.pitches_to_try(self.chart_pitch)
    }

    fn first_passing(&mut self) -> Option<Rated> {
        let draft = self.draft;
        match (draft.centers_in, draft.teeth) {
            (Some(centers), [Some(pinion), Some(gear)]) => {
                let pitch = draft
                    .pitch
                    .unwrap_or_else(|| draft.pitch_for_centers([pinion, gear], centers));
                self.attempt(&draft.fit(pitch, [pinion, gear]), None)
            }
            (Some(_), _) => self.attempt_each(&draft.fits_to_suggest(&self.pitches())),
            (None, [None, _]) if draft.limits.pinion_diameter.is_some() => {
                self.attempt_each(&self.fits_for_rack_speed())
            }
            (None, _) => {
                let pitches = self.pitches();
                let usual = self.in_usual_proportions(&pitches);
                if usual.is_some() || draft.pitch.is_some() {
                    return usual;
                }
                self.wider_and_larger(&pitches)
            }
        }
    }

    /// A rack's speed and its pinion's settle the pinion's diameter, so each pitch has one pinion. Usual ones come first.
    fn fits_for_rack_speed(&self) -> Vec<Fit> {
        let draft = &self.draft;
        let mut pitches = self.pitches();
        if draft.pitch.is_none() {
            // After those, every standard pitch from coarse to fine. Some come twice.
            pitches.extend(Pitch::standard(draft.system).into_iter().rev());
        }
        let mut fits = Vec::new();
        for pitch in pitches {
            if let Some(teeth) = draft.pinion_for_speed(pitch) {
                fits.push(draft.fit(pitch, teeth));
            }
        }
        // The sort is stable, so this only moves the small pinions to the end.
        fits.sort_by_key(|fit| fit.teeth.pinion < FEWEST_USUAL_TEETH);
        fits
    }

    /// The usual teeth and face at each pitch. Where a bore needs more teeth around it, the face grows with them.
    fn in_usual_proportions(&mut self, pitches: &[Pitch]) -> Option<Rated> {
        let draft = self.draft;
        for &pitch in pitches {
            let fewest_for_overlap = match draft.face {
                Some(_) => 0,
                None => faces::fewest_teeth(&draft, pitch),
            };
            let usual = draft.suggest_teeth(fewest_for_overlap);
            let fewest_for_bores = draft.fewest_for_bores(pitch);
            let teeth = if fewest_for_bores > usual.pinion {
                draft.suggest_teeth(fewest_for_bores)
            } else {
                usual
            };
            let face = if teeth != usual && draft.face.is_none() {
                Some(faces::in_proportion(&draft, pitch, teeth.pinion))
            } else {
                None
            };
            if let Some(rated) = self.attempt(&draft.fit(pitch, teeth), face) {
                return Some(rated);
            }
        }
        None
    }

    /// When no pitch passes in the usual proportions: the widest usual face, and then more teeth.
    fn wider_and_larger(&mut self, pitches: &[Pitch]) -> Option<Rated> {
        let draft = self.draft;
        let usual = self.with_widest_face(pitches, draft.suggest_teeth(0));
        if usual.is_some() || draft.teeth != [None; 2] {
            return usual;
        }
        for fewest in LARGER_PINIONS {
            let teeth = draft.suggest_teeth(fewest);
            if draft.gives_speed(teeth)
                && let Some(rated) = self.with_widest_face(pitches, teeth)
            {
                return Some(rated);
            }
        }
        None
    }

    fn with_widest_face(&mut self, pitches: &[Pitch], teeth: Counts) -> Option<Rated> {
        pitches.iter().find_map(|&pitch| {
            let face = self
                .draft
                .face
                .unwrap_or(pitch.inches(self.draft.widest_face()));
            self.attempt(&self.draft.fit(pitch, teeth), Some(face))
        })
    }

    /// Teeth that are too fine for a plastic are the last resort.
    fn attempt_each(&mut self, fits: &[Fit]) -> Option<Rated> {
        let mut fits = fits.to_vec();
        fits.sort_by_key(|fit| self.draft.is_too_fine(fit.pitch));
        fits.iter().find_map(|fit| self.attempt(fit, None))
    }

    /// Tries one size with this face, or else the draft's. A helical face that is left open is instead the fewest whole axial
    /// pitches that pass.
    fn attempt(&mut self, fit: &Fit, face_in: Option<f64>) -> Option<Rated> {
        let pinion = fit.teeth.pinion;
        let overlaps = faces::suggested_overlaps(&self.draft, fit.pitch, pinion);
        if self.draft.face.is_some() || overlaps.is_empty() {
            return self.attempt_face(fit, face_in);
        }
        overlaps
            .into_iter()
            .find_map(|face| self.attempt_face(fit, Some(face)))
    }

    /// Rates one size. It is returned if nothing fails that another size could mend.
    fn attempt_face(&mut self, fit: &Fit, face_in: Option<f64>) -> Option<Rated> {
        hurry::checkpoint();
        let mut pair = self.draft.pair(fit);
        if let Some(face) = face_in {
            pair.face = face;
        }
        let method = self.loading.method;
        let build = &self.loading.load.build;
        let shape = match pair
            .check_rims()
            .and_then(|()| method.book().shape(&pair, build))
        {
            Ok(shape) => shape,
            Err(impossible) => {
                self.first_problem
                    .get_or_insert_with(|| self.draft.explain(impossible));
                return None;
            }
        };
        // Gears that are too large can neither pass nor be a nearer miss, however strong they are.
        if self.nearest_miss.is_some() && is_too_large(&pair, &shape) {
            return None;
        }

        let materials = self.materials.first_to_carry(&self.loading, pair, &shape);
        let drive = self.loading.drive(pair, &shape.mesh, &materials);
        let rated = Rated {
            rating: rate_shape(method, &drive, &shape),
            drive,
            materials,
            chart_pitch: self.chart_pitch,
        };
        let shortfall = Shortfall::of(&rated, &self.draft);
        if !shortfall.is_weak && !shortfall.is_wrong_size {
            return Some(rated);
        }
        if self.is_nearer_miss(&rated, &shortfall) {
            self.nearest_miss = Some(rated);
        }
        None
    }

    /// Gears that are only weak are nearer than any that fail otherwise, and of those the strongest are nearest.
    fn is_nearer_miss(&self, rated: &Rated, shortfall: &Shortfall) -> bool {
        let Some(nearest) = &self.nearest_miss else {
            return true;
        };
        if shortfall.is_wrong_size {
            return false;
        }
        Shortfall::of(nearest, &self.draft).is_wrong_size || rated.margin() > nearest.margin()
    }
}

fn is_too_large(pair: &Pair, shape: &Shape) -> bool {
    if !pair.limits.bound_the_size() {
        return false;
    }
    let contact = Contact::new(&shape.mesh);
    // No limit of size depends on the quality.
    let gears = Gears::pair(pair, &shape.mesh, &contact, 0);
    ShapeCheck::OF_SIZE
        .iter()
        .any(|check| check.status(&gears) == Some(Status::Fail))
}

/// What is wrong with a design that another size could mend.
struct Shortfall {
    /// A safety factor is too low.
    is_weak: bool,
    /// Some other check fails that depends on the size.
    is_wrong_size: bool,
}

impl Shortfall {
    fn of(Rated { drive, rating, .. }: &Rated, draft: &Draft) -> Self {
        let is_sized_by_speed = draft.limits.pinion_diameter.is_some();
        let form_varies = draft.form_varies_with_pitch() || is_sized_by_speed;
        let gears = rating.gears(drive);

        let mut is_weak = rating.safety.least_yield() < material_options::wanted_yield(drive);
        // A rim over a bore that only warns is still one that a suggestion should not leave.
        let mut is_wrong_size = Member::BOTH
            .into_iter()
            .any(|member| ShapeCheck::Bore(member).status(&gears) > Some(Status::Pass));
        for check in checks::failures(drive, rating) {
            match check {
                _ if check.is_of_strength() => is_weak = true,
                Check::PitchLineSpeed
                | Check::Shape(
                    ShapeCheck::Rim(_)
                    | ShapeCheck::GreatestCenters
                    | ShapeCheck::GreatestDiameter
                    | ShapeCheck::GreatestLength,
                ) => is_wrong_size = true,
                Check::Shape(ShapeCheck::OutputSpeed) => is_wrong_size |= is_sized_by_speed,
                // The bores were seen to above, and no size mends a material or an idler's angle.
                Check::Shape(ShapeCheck::Bore(_) | ShapeCheck::ThirdGearClearance)
                | Check::Hardness(_)
                | Check::Temperature => {}
                // The rest are faults of the teeth's form, which another size mends only if it has another form.
                _ => is_wrong_size |= form_varies,
            }
        }
        Self {
            is_weak,
            is_wrong_size,
        }
    }
}
