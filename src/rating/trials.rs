//! Rates many candidates that differ in one thing, sharing all that their rules' premises allow.

use super::safety::Safety;
use super::stages::{Running, Strength, Stresses};
use super::{Drive, Method, Mode, Shape};

/// Many faces, on teeth of one size and material.
pub struct FaceTrials<'a> {
    method: Method,
    shape: &'a Shape,
    running: &'a Running,
    /// `None` where it goes by the face.
    strength: Option<Strength>,
    /// Whether a wider face is never the weaker. Between whole axial pitches a helical one may be.
    pub is_wider_no_weaker: bool,
}

impl<'a> FaceTrials<'a> {
    pub fn new(method: Method, drive: &Drive, shape: &'a Shape, running: &'a Running) -> Self {
        let premises = method.premises(drive);
        let is_shared = premises.strength_holds_at_any_face;
        Self {
            method,
            shape,
            running,
            strength: is_shared.then(|| method.strength(drive, shape)),
            is_wider_no_weaker: premises.wider_face_is_no_weaker
                && !drive.pair.profile.is_helical(),
        }
    }

    /// Whether the teeth would tire even with no load factors, and under the heaviest step alone. Then no narrower face
    /// passes either. It spares a rule whose faces cannot be halved from trying them all.
    pub fn is_hopeless(&self, drive: &Drive) -> bool {
        if self.method.premises(drive).wider_face_is_no_weaker {
            return false;
        }
        let safety = match &self.strength {
            Some(strength) if drive.load.is_steady() => self.without_penalty(drive, strength),
            _ => {
                let eased = Drive {
                    load: drive.load.heaviest_step_alone(),
                    ..*drive
                };
                self.without_penalty(&eased, &self.method.strength(&eased, self.shape))
            }
        };
        safety
            .of_modes(Mode::FATIGUE)
            .any(|(mode, _, factor)| factor < safety.needed(mode))
    }

    fn without_penalty(&self, drive: &Drive, strength: &Strength) -> Safety {
        let stresses = self.method.stresses(drive, self.shape, self.running);
        Safety::new(&stresses.without_penalty(), strength)
    }

    /// `drive` may differ from the first in its face alone.
    pub fn safety(&self, drive: &Drive) -> Safety {
        let stresses = self.method.stresses(drive, self.shape, self.running);
        match &self.strength {
            Some(strength) => Safety::new(&stresses, strength),
            None => Safety::new(&stresses, &self.method.strength(drive, self.shape)),
        }
    }
}

/// Many steels, for gears of one size.
pub struct SteelTrials<'a> {
    method: Method,
    shape: &'a Shape,
    running: Running,
    /// `None` where they go by the steel.
    stresses: Option<Stresses>,
}

impl<'a> SteelTrials<'a> {
    pub fn new(method: Method, drive: &Drive, shape: &'a Shape) -> Self {
        let running = method.running(drive, shape);
        let is_shared = method.premises(drive).stresses_hold_in_any_steel;
        Self {
            method,
            shape,
            running,
            stresses: is_shared.then(|| method.stresses(drive, shape, &running)),
        }
    }

    /// `drive` may differ from the first in its steels alone.
    pub fn safety(&self, drive: &Drive) -> Safety {
        let strength = self.method.strength(drive, self.shape);
        if let Some(stresses) = &self.stresses {
            return Safety::new(stresses, &strength);
        }
        Safety::new(
            &self.method.stresses(drive, self.shape, &self.running),
            &strength,
        )
    }
}
