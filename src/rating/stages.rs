//! What a book works out. It comes in stages, by what each depends on, so that a search can share the stages that its
//! candidates have in common. Stresses are in psi.

use super::Drive;
use super::caution::Caution;
use super::material::peak_limits::PeakLimits;
use crate::geometry::{Member, Mesh, each};

/// The motion and the force at the mesh, which are the same in every book.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    /// The pinion's operating pitch diameter, in inches.
    pub diameter: f64,
    /// vt = π DwP nP / 12, in ft/min.
    pub velocity: f64,
    /// Wt, the force along the pitch line, in lbf.
    pub tangential: f64,
    /// The same at the peak.
    pub peak: Option<f64>,
}

impl Motion {
    pub fn new(drive: &Drive, mesh: &Mesh) -> Self {
        let duty = &drive.load.duty;
        let diameters = drive.pair.diameters(mesh);
        Self {
            diameter: diameters[Member::Pinion],
            velocity: duty.velocity(diameters),
            tangential: duty.force(duty.effort, diameters),
            peak: duty.peak_force(diameters),
        }
    }
}

/// The load as the book raises it. It depends on neither face width nor material.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Running {
    pub motion: Motion,
    /// Wt with the allowances for overload and speed.
    pub raised_lbf: f64,
    /// Ko, or 1 in a book that has none.
    pub overload: f64,
    /// What the speed multiplies the load by.
    pub dynamic: f64,
    /// Where the book's dynamic factor ends, in ft/min.
    pub speed_limit: f64,
}

impl Running {
    /// With nothing turning, there is no allowance for shock or for speed.
    pub fn at_rest(motion: Motion) -> Self {
        Self {
            motion,
            raised_lbf: motion.tangential,
            overload: 1.0,
            dynamic: 1.0,
            speed_limit: f64::INFINITY,
        }
    }

    /// With so many times the load and the peak, and the same allowances.
    pub fn times(&self, factor: f64) -> Self {
        let motion = Motion {
            tangential: factor * self.motion.tangential,
            peak: self.motion.peak.map(|peak| factor * peak),
            ..self.motion
        };
        Self {
            motion,
            raised_lbf: factor * self.raised_lbf,
            ..*self
        }
    }
}

/// What the peak alone does, with no allowance for shock or for speed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PeakStresses {
    /// At the root, as it is set against the yield strength.
    pub bending: [f64; 2],
    /// The same, as it is set against the top of the life chart.
    pub fatigue: [f64; 2],
    pub contact: Option<[f64; 2]>,
}

/// What the teeth bear. Of the material, only its stiffness counts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stresses {
    /// At the root, as the book prints it.
    pub bending: [f64; 2],
    /// The same, as it is set against the fatigue strength.
    pub fatigue: [f64; 2],
    /// Kf, where the bending stress includes it, and else 1.
    pub concentration: [f64; 2],
    pub contact: Option<[f64; 2]>,
    pub peak: Option<PeakStresses>,
    /// Whether there is only the peak, so that nothing tires.
    pub is_static: bool,
    /// What the safety factors in fatigue must reach.
    pub service_factor: f64,
    /// Bending must reach so many times that.
    pub root_margin: f64,
    /// The product of the factors that speed and size raise the load by. No size does better than 1.
    pub penalty: [f64; 2],
    /// Why these teeth fail whatever their stresses, if they do.
    pub fault: Option<&'static Caution>,
}

/// One member's part of `PeakStresses`.
#[derive(Clone, Copy)]
pub struct PeakRoot {
    pub bending: f64,
    pub fatigue: f64,
}

impl PeakRoot {
    /// One stress, whatever it is set against.
    pub fn plain(stress: f64) -> Self {
        Self {
            bending: stress,
            fatigue: stress,
        }
    }
}

/// One member's part of `Stresses`.
#[derive(Clone, Copy)]
pub struct RootStresses {
    pub bending: f64,
    pub fatigue: f64,
    pub concentration: f64,
    pub penalty: f64,
    pub peak: Option<PeakRoot>,
}

impl Stresses {
    /// With the flanks not rated.
    pub fn of_roots(roots: [RootStresses; 2], drive: &Drive) -> Self {
        let peak = match roots.map(|root| root.peak) {
            [Some(pinion), Some(gear)] => Some(PeakStresses {
                bending: [pinion.bending, gear.bending],
                fatigue: [pinion.fatigue, gear.fatigue],
                contact: None,
            }),
            _ => None,
        };
        Self {
            bending: each(|m| roots[m].bending),
            fatigue: each(|m| roots[m].fatigue),
            concentration: each(|m| roots[m].concentration),
            contact: None,
            peak,
            is_static: drive.load.duty.is_static(),
            service_factor: drive.load.service_factor,
            root_margin: 1.0,
            fault: None,
            penalty: each(|m| roots[m].penalty),
        }
    }

    /// With no penalty. Teeth that fail even so fail at every finer pitch.
    pub fn without_penalty(&self) -> Self {
        let of_root = |stresses: [f64; 2]| each(|m| stresses[m] / self.penalty[m]);
        let of_contact = |contact: [f64; 2]| each(|m| contact[m] / self.penalty[m].sqrt());
        Self {
            bending: of_root(self.bending),
            fatigue: of_root(self.fatigue),
            contact: self.contact.map(of_contact),
            peak: self.peak.map(|peak| PeakStresses {
                bending: of_root(peak.bending),
                fatigue: of_root(peak.fatigue),
                contact: peak.contact.map(of_contact),
            }),
            penalty: [1.0; 2],
            ..*self
        }
    }

    /// At the running load or at the peak, whichever is more.
    pub fn greatest_bending(&self, member: Member) -> f64 {
        match self.peak {
            Some(peak) if self.is_static => peak.bending[member],
            Some(peak) => peak.bending[member].max(self.bending[member]),
            None => self.bending[member],
        }
    }
}

/// What the teeth may bear. A rule's `Premises` say whether that depends on their size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strength {
    /// The material's figures for bending and for contact, in psi.
    pub sat: [f64; 2],
    pub sac: [Option<f64>; 2],
    /// How many times `sat` a root bears for good.
    pub sat_multiple: f64,
    /// What life, reliability and the like make of them.
    pub bending_scale: [f64; 2],
    pub contact_scale: Option<[f64; 2]>,
    /// In psi, where it is known or can be estimated.
    pub yield_strength: [Option<f64>; 2],
    /// What one load may come to.
    pub limits: [PeakLimits; 2],
    /// What reversal, reliability and heat make of the limits at the root and on the flank.
    pub root_scale: [f64; 2],
    pub flank_scale: f64,
    /// What a plastic may bear of heat and of wear, over what it does. Each is `None` where it is not rated.
    pub heat_safety: [Option<f64>; 2],
    pub wear_safety: [Option<f64>; 2],
}

/// One member's part of `Strength`.
#[derive(Clone, Copy)]
pub struct RootStrength {
    pub sat: f64,
    pub scale: f64,
    pub yield_strength: Option<f64>,
    pub limits: PeakLimits,
    pub peak_scale: f64,
    pub heat_safety: Option<f64>,
    pub wear_safety: Option<f64>,
}

impl RootStrength {
    /// An allowable and its scale, with no figure for a single load.
    pub fn plain(sat: f64, scale: f64) -> Self {
        Self {
            sat,
            scale,
            yield_strength: None,
            limits: PeakLimits::default(),
            peak_scale: 1.0,
            heat_safety: None,
            wear_safety: None,
        }
    }
}

impl Strength {
    /// With the flanks not rated.
    pub fn of_roots(roots: [RootStrength; 2]) -> Self {
        Self {
            sat: each(|m| roots[m].sat),
            sac: [None; 2],
            sat_multiple: 1.0,
            bending_scale: each(|m| roots[m].scale),
            contact_scale: None,
            yield_strength: each(|m| roots[m].yield_strength),
            limits: each(|m| roots[m].limits),
            root_scale: each(|m| roots[m].peak_scale),
            flank_scale: 1.0,
            heat_safety: each(|m| roots[m].heat_safety),
            wear_safety: each(|m| roots[m].wear_safety),
        }
    }
}
