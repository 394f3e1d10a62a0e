//! Tries sizes for a place on the front, and rates as few of them as it can.
//!
//! A size is a pitch with two tooth counts. It meets three tests, each dearer than the last:
//!
//! 1. Is it light enough to join the front, with any face? This needs no rating.
//! 2. Could the widest such face pass, in the pinion's best case? See `bound`.
//! 3. Which is the narrowest face that does pass?
//!
//! Every function takes one `Drive` and resizes it in place, which is quicker than making each candidate anew.

use super::bound::Bound;
use super::found::{Found, Pairing, treatment_rank};
use super::front::Front;
use super::space::{Space, faces_to_try};
use crate::geometry::{Counts, Form, GearType, Member, Pair, Pitch};
use crate::math::at_least;
use crate::rating::FaceTrials;
use crate::rating::{Drive, Method, Shape, checks, rate_shape};
use crate::sizing::faces::narrowest;
use crate::sizing::{Draft, Fit, MemberMaterial};

pub struct Sweep {
    method: Method,
    /// The only materials that are tried.
    pairings: Vec<Pairing>,
    /// The shapes worked out for the present pinion. They are kept because each pitch needs them again.
    shapes: Vec<(Form, Shape)>,
    pub front: Front,
}

/// For each pairing of materials, the widest face in inches that is worth rating, if any is.
type WidestFaces = Vec<Option<f64>>;

impl Sweep {
    pub fn new(method: Method, pairings: Vec<Pairing>) -> Self {
        Self {
            method,
            pairings,
            shapes: Vec::new(),
            front: Front::default(),
        }
    }

    /// Tries one size by itself, with each of these faces.
    pub fn try_size(&mut self, space: &Space, drive: &mut Drive, fit: &Fit, faces: &[f64]) {
        let widest = self.widest_faces(&space.draft, drive, fit, faces);
        if !all_ruled_out(&widest) {
            self.rate_size(space, drive, fit, faces, &widest);
        }
    }

    /// Tries one pinion with each of its gears at each pitch. The gears run from the smallest up, and the pitches from fine
    /// to coarse.
    pub fn try_pinion(
        &mut self,
        space: &Space,
        drive: &mut Drive,
        counts: &[Counts],
        pitches: &[Pitch],
    ) {
        let draft = &space.draft;
        let mut counts = counts.to_vec();
        counts.retain(|&teeth| !draft.surely_interferes(teeth));
        let Some(&largest) = counts.last() else {
            return;
        };
        let Some(&finest) = pitches.first() else {
            return;
        };

        drive.pair = draft.pair(&draft.fit(finest, largest));
        let mut bound = self
            .shape(drive)
            .and_then(|shape| Bound::new(space, drive, shape, &self.pairings));
        let pitches = match &mut bound {
            Some(bound) => bound.hopeful_pitches(pitches),
            None => pitches,
        };

        let metals = drive.metals;
        let too_fine = self.too_fine(space, drive, &counts, pitches);
        drive.metals = metals;

        for (place, &pitch) in pitches.iter().enumerate() {
            let faces = faces_to_try(draft, pitch, largest.pinion);
            let mut rules_out = bound.as_mut().map(|bound| bound.rules_out_at(pitch));
            // No real face equals this, so the bound is asked about every pairing at the first gear.
            let mut hopeful: WidestFaces = vec![Some(f64::INFINITY); self.pairings.len()];
            for (gear, &teeth) in counts.iter().enumerate() {
                let too_fine = too_fine.get(gear).map_or(&[][..], Vec::as_slice);
                if too_fine.iter().min().is_some_and(|&count| place < count) {
                    continue;
                }
                let fit = draft.fit(pitch, teeth);
                let widest = self.widest_faces(draft, drive, &fit, &faces);
                if teeth == counts[0] && all_ruled_out(&widest) {
                    // Every size that is left has a larger gear or a coarser pitch, so it is larger and heavier still.
                    return;
                }
                match &mut rules_out {
                    Some(rules_out) => update_hopeful(&mut hopeful, &widest, rules_out),
                    None => update_hopeful(&mut hopeful, &widest, |_, _| false),
                }
                if all_ruled_out(&hopeful) {
                    break;
                }
                let mut worth_rating = hopeful.clone();
                for (face, &count) in worth_rating.iter_mut().zip(too_fine) {
                    if place < count {
                        *face = None;
                    }
                }
                if !all_ruled_out(&worth_rating) {
                    self.rate_size(space, drive, &fit, &faces, &worth_rating);
                }
            }
        }
    }

    /// For each gear and each pairing, how many of the pitches are too fine to pass. It stands in for a bound, in a rule whose
    /// load factors allow none, and is empty for any other.
    fn too_fine(
        &mut self,
        space: &Space,
        drive: &mut Drive,
        counts: &[Counts],
        pitches: &[Pitch],
    ) -> Vec<Vec<usize>> {
        let draft = &space.draft;
        // Where a chosen face, a backing or a tip stays as it is, finer teeth need not be the weaker.
        let scales_with_pitch = draft.gear_type == GearType::External
            && draft.face.is_none()
            && draft.tip_diameter == [None; 2];
        if !scales_with_pitch || self.method.premises(drive).wider_face_is_no_weaker {
            return Vec::new();
        }
        let places: Vec<usize> = (0..pitches.len()).collect();
        let mut of_each_gear = Vec::new();
        // The first gear's are found by halving. A larger gear seldom has more, so each of the rest starts from the last.
        let mut too_fine = vec![0; self.pairings.len()];
        for &teeth in counts {
            for (pairing, count) in too_fine.iter_mut().enumerate() {
                drive.metals = MemberMaterial::metals(&self.pairings[pairing]);
                let mut is_hopeless = |place: usize| {
                    self.is_hopeless(space, drive, &draft.fit(pitches[place], teeth))
                };
                if of_each_gear.is_empty() {
                    *count = places.partition_point(|&place| is_hopeless(place));
                }
                while *count > 0 && !is_hopeless(*count - 1) {
                    *count -= 1;
                }
            }
            of_each_gear.push(too_fine.clone());
        }
        of_each_gear
    }

    /// Whether the drive's metals fail with the widest face, even with no load factors. Then every finer pitch fails too.
    fn is_hopeless(&mut self, space: &Space, drive: &mut Drive, fit: &Fit) -> bool {
        drive.pair = space.draft.pair(fit);
        let faces = faces_to_try(&space.draft, fit.pitch, fit.teeth.pinion);
        drive.pair.face = faces.into_iter().fold(0.0, f64::max);
        let Some(shape) = self.shape(drive) else {
            return false;
        };
        drive.quality = space.loading.quality_for(&drive.pair, &shape.mesh);
        let running = self.method.running(drive, &shape);
        FaceTrials::new(self.method, drive, &shape, &running).is_hopeless(drive)
    }

    /// The widest faces at which this size would still join the front. There are none if it is past a limit of size.
    fn widest_faces(
        &self,
        draft: &Draft,
        drive: &mut Drive,
        fit: &Fit,
        faces: &[f64],
    ) -> WidestFaces {
        drive.pair = draft.pair(fit);
        let least = LeastSize::of(&drive.pair, fit);
        if !least.keeps_to_limits(&drive.pair) {
            return vec![None; self.pairings.len()];
        }
        let mass = MassByFace::of(drive);
        let masses_to_beat = self.front.masses_to_beat(least.centers_in);
        let widest = |materials: &Pairing| {
            let mass_to_beat = masses_to_beat[usize::from(treatment_rank(materials))];
            mass.lighter_faces(faces, mass_to_beat).last().copied()
        };
        self.pairings.iter().map(widest).collect()
    }

    /// For each pairing that is still hopeful, puts this size on the front with the narrowest face that passes, if that is
    /// light enough.
    fn rate_size(
        &mut self,
        space: &Space,
        drive: &mut Drive,
        fit: &Fit,
        faces: &[f64],
        hopeful: &[Option<f64>],
    ) {
        let method = self.method;
        drive.pair = space.draft.pair(fit);
        if drive.pair.check_rims().is_err() {
            return;
        }
        let Some(shape) = self.shape(drive) else {
            return;
        };
        drive.quality = space.loading.quality_for(&drive.pair, &shape.mesh);
        let centers_in = fit.pitch.inches(shape.mesh.extent());
        let mass = MassByFace::of(drive);
        let running = method.running(drive, &shape);
        let required = drive.load.service_factor;

        for (materials, widest) in self.pairings.iter().zip(hopeful) {
            if widest.is_none() {
                continue;
            }
            // The pairing before this one may have moved the front.
            let masses_to_beat = self.front.masses_to_beat(centers_in);
            let mass_to_beat = masses_to_beat[usize::from(treatment_rank(materials))];
            let lighter = mass.lighter_faces(faces, mass_to_beat);
            if lighter.is_empty() {
                continue;
            }

            drive.metals = MemberMaterial::metals(materials);
            let trials = FaceTrials::new(method, drive, &shape, &running);
            drive.pair.face = lighter[lighter.len() - 1];
            if trials.is_hopeless(drive) {
                continue;
            }
            let is_weak = |face: f64| {
                drive.pair.face = face;
                !trials.safety(drive).reaches(required)
                    || !checks::second_mesh_reaches(method, drive, &shape.mesh, required)
            };
            let Some(&face) = lighter.get(narrowest(lighter, &trials, is_weak)) else {
                continue;
            };

            drive.pair.face = face;
            let rating = rate_shape(method, drive, &shape);
            // What else can fail depends on neither face nor steel.
            if !checks::passes(drive, &rating) {
                return;
            }
            self.front.admit(Found {
                drive: drive.clone(),
                rating,
                materials: *materials,
                fit: *fit,
                merits: Vec::new(),
            });
        }
    }

    /// The shape of the drive's teeth, which is worked out once for all pitches. `None` if they cannot mesh.
    fn shape(&mut self, drive: &Drive) -> Option<Shape> {
        let form = drive.pair.form();
        if let Some((last, _)) = self.shapes.last()
            && last.teeth[Member::Pinion] != form.teeth[Member::Pinion]
        {
            self.shapes.clear();
        }
        for (known, shape) in &self.shapes {
            // The counts are the quickest way to tell two forms apart.
            if known.teeth == form.teeth && *known == form {
                return Some(*shape);
            }
        }
        let shape = self.method.shape(drive).ok()?;
        self.shapes.push((form, shape));
        Some(shape)
    }
}

fn all_ruled_out(widest: &[Option<f64>]) -> bool {
    widest.iter().all(Option::is_none)
}

/// Moves `hopeful` on to the next larger gear, for which the front allows the faces in `widest`. A larger gear allows no
/// wider face, so a pairing that is once ruled out stays so. A face that was not ruled out before is not asked about again.
fn update_hopeful(
    hopeful: &mut [Option<f64>],
    widest: &[Option<f64>],
    mut rules_out: impl FnMut(f64, usize) -> bool,
) {
    for (pairing, hope) in hopeful.iter_mut().enumerate() {
        *hope = match (*hope, widest[pairing]) {
            (Some(before), Some(face)) if face == before || !rules_out(face, pairing) => Some(face),
            _ => None,
        };
    }
}

/// A pair's mass in lb, for any face.
struct MassByFace {
    in_gap: f64,
    per_inch: f64,
}

impl MassByFace {
    fn of(drive: &Drive) -> Self {
        let in_gap = drive.mass_in_gap();
        Self {
            in_gap,
            per_inch: (drive.mass() - in_gap) / drive.pair.face,
        }
    }

    /// Those of these rising faces that leave the pair under this mass.
    fn lighter_faces<'a>(&self, faces: &'a [f64], mass_to_beat: f64) -> &'a [f64] {
        &faces[..faces.partition_point(|face| self.in_gap + self.per_inch * face < mass_to_beat)]
    }
}

/// Lengths that a pair cannot be under, known without working out its mesh.
struct LeastSize {
    /// For a rack it is the pinion's diameter.
    centers_in: f64,
    outside_diameter_in: f64,
}

impl LeastSize {
    fn of(pair: &Pair, fit: &Fit) -> Self {
        let pinion = pair.pitch_diameter(Member::Pinion);
        let gear = pair.pitch_diameter(Member::Gear);
        let shift = fit.shift[Member::Pinion] + fit.shift[Member::Gear];
        // A shift that draws the axes together moves them by at most twice itself.
        let centers_in = match pair.gear_type {
            GearType::External => (pinion + gear) / 2.0 + fit.pitch.inches(2.0 * shift.min(0.0)),
            GearType::Internal => (gear - pinion) / 2.0 - fit.pitch.inches(2.0 * shift.max(0.0)),
            GearType::Rack => pinion,
        };
        // However short its tips are cut, a gear is no smaller than its root circle.
        let outside_diameter_in = match pair.gear_type {
            GearType::External => {
                let dedendum = pair.profile.dedendum(fit.pitch);
                gear + fit.pitch.inches(2.0 * (fit.shift[Member::Gear] - dedendum))
            }
            GearType::Internal | GearType::Rack => 0.0,
        };
        Self {
            centers_in: pair.centers_in.unwrap_or(centers_in),
            outside_diameter_in,
        }
    }

    fn keeps_to_limits(&self, pair: &Pair) -> bool {
        let keeps_to = |limit: Option<f64>, size| limit.is_none_or(|limit| at_least(limit, size));
        keeps_to(pair.limits.centers_in, self.centers_in)
            && keeps_to(pair.limits.outside_diameter, self.outside_diameter_in)
            && keeps_to(pair.limits.length, self.outside_diameter_in)
    }
}
