//! For teeth of one size, the narrowest face and the weakest steel that carry the load.

use super::found::{Pairing, pairings, treatment_rank};
use super::space::faces_to_try;
use crate::design::{Design, Problem};
use crate::geometry::checks::FACE_RATIO_RANGE;
use crate::geometry::{Member, Pair};
use crate::rating::Mode;
use crate::rating::material::yielding;
use crate::rating::{Drive, Safety, Shape, checks};
use crate::rating::{FaceTrials, SteelTrials};
use crate::sizing::{
    Draft, Fit, LoadDraft, MARGIN, MaterialChoice, MemberMaterial, faces, rounding, steels,
};
use crate::units::System;

pub struct Sizer {
    pub draft: Draft,
    pub loading: LoadDraft,
    /// For each kind of heat treatment, its materials from the weakest up.
    pub kinds: Vec<Vec<Pairing>>,
    /// Whether it keeps to round faces and usual steels, with a margin.
    is_practical: bool,
}

impl Sizer {
    pub fn practical(design: &Design) -> Result<Self, Problem> {
        Self::new(design, true)
    }

    pub fn new(design: &Design, is_practical: bool) -> Result<Self, Problem> {
        let loading = LoadDraft::of(design)?;
        let draft = Draft::of(design)?;
        let open = |choice: &MaterialChoice| match (is_practical, draft.system) {
            (true, System::Si) => choice.usual_en_steels(),
            (true, System::Us) => choice.usual_steels(),
            (false, _) => steels::distinct(choice, loading.method),
        };
        let mut steels = pairings(&loading, open)?;
        steels.sort_by_key(treatment_rank);
        let kinds = steels
            .chunk_by(|a, b| treatment_rank(a) == treatment_rank(b))
            .map(<[_]>::to_vec)
            .collect();
        Ok(Self {
            draft,
            loading,
            kinds,
            is_practical,
        })
    }

    /// In inches, from the narrowest.
    pub fn faces(&self, fit: &Fit) -> Vec<f64> {
        let profile = &self.draft.profile;
        let pitch = fit.pitch;
        let pinion = fit.teeth.pinion;
        if !self.is_practical || self.draft.face.is_some() {
            return faces_to_try(&self.draft, pitch, pinion);
        }
        let mut most = pitch.inches(self.draft.widest_face());
        if self.draft.plastic.is_some() {
            // A usual pinion may already call for the widest face, so that must be a round one.
            most = rounding::faces(pitch, 0.0, most)
                .next_back()
                .unwrap_or(most);
        }
        let least = pitch
            .inches(Pair::FACE_RANGE.0)
            .max(FACE_RATIO_RANGE.0 * pitch.inches(pinion.into()))
            .min(most);
        let of_spur = rounding::faces(pitch, least, most).collect();
        if !self.draft.is_sized_by_overlap() {
            return of_spur;
        }
        let overlaps = faces::round_overlaps(profile, pitch, pinion);
        faces::searched(&self.draft, of_spur, overlaps)
    }

    /// Whether these safety factors are enough, and an idler's other mesh holds too.
    pub fn carries(&self, drive: &Drive, shape: &Shape, safety: &Safety) -> bool {
        let margin = if self.is_practical { MARGIN } else { 1.0 };
        let required = drive.load.service_factor * margin;
        safety.reaches(required)
            && (!self.is_practical || has_margin_at_limits(safety))
            && checks::second_mesh_reaches(self.loading.method, drive, &shape.mesh, required)
    }

    /// Whether the gears are no thicker than the bar that a steel of our choosing is rated for.
    fn suits(&self, pair: &Pair, steel: &Pairing) -> bool {
        let choices = &self.loading.materials;
        if !choices[Member::Pinion].is_open() {
            return true;
        }
        !Member::BOTH
            .into_iter()
            .any(|m| choices[m].is_open() && checks::outgrows_bar(pair, m, &steel[m].metal))
    }

    /// The index of the strongest of these steels that suits the pair, or else of the weakest.
    fn strongest_suited(&self, pair: &Pair, steels: &[Pairing]) -> usize {
        steels
            .iter()
            .rposition(|steel| self.suits(pair, steel))
            .unwrap_or(0)
    }

    /// The drive with the narrowest of these faces that the strongest steel of a kind carries.
    pub fn narrowest(&self, fit: &Fit, shape: &Shape, kind: usize, faces: &[f64]) -> Option<Drive> {
        let method = self.loading.method;
        let steels = &self.kinds[kind];
        let sized = self.draft.pair(fit);
        sized.check_rims().ok()?;
        let mut drive = self.loading.drive(sized, &shape.mesh, steels.last()?);
        let running = method.running(&drive, shape);
        // A wider face may outgrow the bar of the hardest steel, so each stretch of faces has its own strongest.
        let strongest = |face: f64| self.strongest_suited(&Pair { face, ..sized }, steels);
        let is_one_stretch = strongest(*faces.last()?) == steels.len() - 1;
        for stretch in faces.chunk_by(|&a, &b| is_one_stretch || strongest(a) == strongest(b)) {
            drive.metals = MemberMaterial::metals(&steels[strongest(stretch[0])]);
            let trials = FaceTrials::new(method, &drive, shape, &running);
            drive.pair.face = stretch[stretch.len() - 1];
            if trials.is_hopeless(&drive) {
                continue;
            }
            let is_weak = |face: f64| {
                drive.pair.face = face;
                !self.carries(&drive, shape, &trials.safety(&drive))
            };
            if let Some(&face) = stretch.get(faces::narrowest(stretch, &trials, is_weak)) {
                drive.pair.face = face;
                return Some(drive);
            }
        }
        None
    }

    /// Whether the strongest steel of a kind fails with the widest of these faces, even with no load factors. Then every finer
    /// pitch fails too.
    pub fn is_hopeless(&self, fit: &Fit, shape: &Shape, kind: usize, faces: &[f64]) -> bool {
        let (Some(&face), Some(steel)) = (faces.last(), self.kinds[kind].last()) else {
            return false;
        };
        let method = self.loading.method;
        let pair = Pair {
            face,
            ..self.draft.pair(fit)
        };
        let drive = self.loading.drive(pair, &shape.mesh, steel);
        let running = method.running(&drive, shape);
        FaceTrials::new(method, &drive, shape, &running).is_hopeless(&drive)
    }

    /// The first of these steels that carries the drive, which is left made of it.
    pub fn weakest(&self, drive: &mut Drive, shape: &Shape, steels: &[Pairing]) -> Option<Pairing> {
        let method = self.loading.method;
        let trials = SteelTrials::new(method, drive, shape);
        let strongest = self.strongest_suited(&drive.pair, steels);
        for steel in &steels[..=strongest] {
            drive.metals = MemberMaterial::metals(steel);
            if self.carries(drive, shape, &trials.safety(drive)) {
                return Some(*steel);
            }
        }
        None
    }
}

/// Against what must reach 1 whatever the service factor: a peak, heat and wear.
fn has_margin_at_limits(safety: &Safety) -> bool {
    let limits = safety
        .of_modes(Mode::AT_PEAK)
        .chain(safety.of_modes(Mode::OF_SLIDING));
    let mut factors = limits.map(|(.., factor)| factor);
    safety.least_yield() >= yielding::LIMITS.1 && factors.all(|factor| factor >= MARGIN)
}
