//! The teeth and the faces that a suggestion tries at each pitch.

use super::build::SetPlan;
use super::{SetDraft, USUAL_RIM, Wanted};
use crate::design::Field;
use crate::geometry::Pitch;
use crate::geometry::planetary::{SetFit, SetMember};
use crate::sizing::teeth::{FEWEST_USUAL_TEETH, MOST_TRIED_TEETH};
use crate::sizing::{Draft, faces, hurry};

/// A planet's rim should be about a module more than a pinion's, which takes two more teeth.
const MORE_TEETH_AROUND_A_PIN: u32 = 2;

/// Teeth at a pitch.
#[derive(Clone, Copy)]
pub struct Size {
    pub fit: SetFit,
    pub pitch: Pitch,
}

impl Size {
    pub fn plan(self, face: f64) -> SetPlan {
        SetPlan {
            fit: self.fit,
            pitch: self.pitch,
            face,
            steels: [None; 3],
            accuracy: None,
        }
    }

    pub fn smallest_gear(self) -> u32 {
        self.fit.teeth.sun.min(self.fit.teeth.planet)
    }
}

impl SetDraft<'_> {
    /// What a pitch asks of the teeth: room around the bores, and for a helix to overlap. None is to have under `fewest`.
    pub fn wanted_at(&self, pitch: Pitch, fewest: u32) -> Wanted {
        let mut fewest = fewest.max(Wanted::USUAL.fewest_sun);
        if self.pair.face.is_none() {
            fewest = fewest.max(faces::fewest_teeth(&self.pair, pitch));
        }
        let around_bore = |member: SetMember| {
            let in_pair = self.pair.seat?.in_pair(member)?;
            let bore = self.pair.bores[in_pair]?;
            let alone = Draft {
                bores: [Some(bore), None],
                shift: [self.shifts[member], None],
                ..self.pair
            };
            Some(alone.fewest_for_bores(pitch))
        };
        let around_pin =
            around_bore(SetMember::Planet).map(|teeth| teeth + MORE_TEETH_AROUND_A_PIN);
        Wanted {
            fewest_sun: fewest.max(around_bore(SetMember::Sun).unwrap_or(0)),
            fewest_planet: fewest.max(around_pin.unwrap_or(0)),
            centers: self.centers_in_modules(Some(pitch)),
        }
    }

    /// The best teeth at each pitch that has any.
    pub fn sizes(&self, pitches: &[Pitch], fewest: u32) -> Vec<Size> {
        let mut sizes = Vec::new();
        let mut last: Option<(Wanted, Option<SetFit>)> = None;
        for &pitch in pitches {
            hurry::checkpoint();
            let wanted = self.wanted_at(pitch, fewest);
            // Most pitches ask for the same.
            let fit = match last {
                Some((before, fit)) if before == wanted => fit,
                _ => self.best_fit(wanted, Some(pitch)),
            };
            last = Some((wanted, fit));
            sizes.extend(fit.map(|fit| Size { fit, pitch }));
        }
        sizes
    }

    /// At each pitch, the few sets that come nearest to the limit on the size from within. There are none with no limit.
    pub fn sizes_that_fill_the_limit(&self, pitches: &[Pitch]) -> Vec<Size> {
        /// How many sizes are tried at each pitch, a tooth apart, since the best teeth for one may overshoot it.
        const TRIES: u32 = 3;

        let limits =
            [Field::GreatestDiameter, Field::GreatestLength].map(|field| self.design.number(field));
        let (Some(limit), Some(ratio)) =
            (limits.into_iter().flatten().reduce(f64::min), self.ratio)
        else {
            return Vec::new();
        };
        let k = self.arrangement.basic_ratio_for(ratio.aim);
        let mut sizes = Vec::new();
        for &pitch in pitches {
            let behind_pitch_circle = self.pair.profile.dedendum(pitch) + USUAL_RIM;
            let ring = (limit * pitch.diametral() - 2.0 * behind_pitch_circle)
                * self.pair.profile.helix_cos();
            // The sun has zr / k teeth, and a planet (k − 1) / 2 times as many.
            let smallest = (ring / k * ((k - 1.0) / 2.0).min(1.0)) as u32;
            if !(Wanted::USUAL.fewest_sun..=MOST_TRIED_TEETH).contains(&smallest) {
                continue;
            }
            for fewest in (smallest + 1 - TRIES..=smallest).rev() {
                sizes.extend(self.sizes(&[pitch], fewest));
            }
        }
        sizes
    }

    /// The coarsest first, since on given centres those teeth are the strongest. Unsound and unusual ones come last.
    pub fn sizes_on_centers(&self) -> Vec<Size> {
        let mut pitches = match self.pair.pitch {
            Some(pitch) => vec![pitch],
            None if self.teeth == [None; 3] => {
                self.pair.coarse_enough(Pitch::preferred(self.pair.system))
            }
            None => Pitch::standard(self.pair.system),
        };
        pitches.reverse();
        let mut sizes = self.sizes(&pitches, 0);
        sizes.sort_by_cached_key(|size| {
            let ratio = self.arrangement.ratio(size.fit.teeth.basic_ratio());
            let misses_speed = self.ratio.is_some_and(|asked| !asked.allows(ratio));
            (
                misses_speed,
                !size.fit.is_sound(),
                size.smallest_gear() < FEWEST_USUAL_TEETH,
            )
        });
        sizes
    }

    /// In inches, from the narrowest: the chosen face, or else whole axial pitches, or else the nominal face. Never empty.
    pub fn usual_faces(&self, size: Size) -> Vec<f64> {
        if let Some(face) = self.pair.face {
            return vec![face];
        }
        let overlaps = faces::suggested_overlaps(&self.pair, size.pitch, size.smallest_gear());
        if overlaps.is_empty() {
            return vec![self.pair.nominal_face(size.pitch, size.smallest_gear())];
        }
        overlaps
    }
}
