//! What a book works out. It comes in stages, by what each depends on, so that a search can share the stages that its
//! candidates have in common. Stresses are in psi.

use super::Drive;
use super::material::yielding;
use crate::geometry::{Member, Mesh, each};
use crate::math::at_least;

/// The motion and the force at the mesh, which are the same in every book.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    /// The pinion's operating pitch diameter.
    pub diameter: f64,
    /// vt = π DwP nP / 12, in ft/min.
    pub velocity: f64,
    /// Wt, in lbf.
    pub tangential: f64,
    /// The same at the peak.
    pub peak: Option<f64>,
}

impl Motion {
    pub fn new(drive: &Drive, mesh: &Mesh) -> Self {
        let (duty, diameters) = (&drive.load.duty, drive.pair.diameters(mesh));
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
    /// Wt with the allowances for overload and speed, in lbf.
    pub raised: f64,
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
            raised: motion.tangential,
            dynamic: 1.0,
            speed_limit: f64::INFINITY,
        }
    }
}

/// What the peak alone does, with no allowance for shock or for speed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PeakStresses {
    pub bending: [f64; 2],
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
    /// The product of the factors that speed and size raise the load by. No size does better than 1.
    pub penalty: [f64; 2],
}

impl Stresses {
    /// With no penalty. Teeth that fail even so fail at every finer pitch.
    pub fn eased(&self) -> Self {
        let eased = |stresses: [f64; 2]| each(|m| stresses[m] / self.penalty[m]);
        let of_contact = |contact: [f64; 2]| each(|m| contact[m] / self.penalty[m].sqrt());
        Self {
            bending: eased(self.bending),
            fatigue: eased(self.fatigue),
            contact: self.contact.map(of_contact),
            peak: self.peak.map(|peak| PeakStresses {
                bending: eased(peak.bending),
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

/// What the teeth may bear. It depends on neither pitch nor face width.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strength {
    /// The material's figures for bending and for contact.
    pub sat: [f64; 2],
    pub sac: [Option<f64>; 2],
    /// What life, reliability and the like make of them.
    pub bending_scale: [f64; 2],
    pub contact_scale: Option<[f64; 2]>,
    pub yield_strength: [Option<f64>; 2],
    /// ZN on the flat top of its curve.
    pub contact_top: [f64; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Bending,
    Contact,
    Yield,
    /// The flanks under the peak.
    PeakContact,
}

impl Mode {
    pub const FATIGUE: [Self; 2] = [Self::Bending, Self::Contact];
    pub const AT_PEAK: [Self; 2] = [Self::Yield, Self::PeakContact];

    /// Contact stress grows with the root of the load, and bending stress with the load.
    pub fn load_exponent(self) -> i32 {
        if matches!(self, Self::Contact | Self::PeakContact) {
            2
        } else {
            1
        }
    }
}

/// SF = sat YN / (st KT KR) and SH = sac ZN CH / (sc KT KR), both as stress ratios (AGMA 2001, in Shigley).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Safety {
    pub bending: [f64; 2],
    /// `None` where pitting is not rated.
    pub contact: [Option<f64>; 2],
    /// SY, which has its own limits and no service factor.
    pub yielding: [f64; 2],
    /// sac times the top of the ZN curve, over the contact stress at the peak. It must reach 1.
    pub peak_contact: [Option<f64>; 2],
    is_static: bool,
}

impl Safety {
    pub fn new(stresses: &Stresses, strength: &Strength) -> Self {
        Self {
            bending: each(|m| strength.sat[m] * strength.bending_scale[m] / stresses.fatigue[m]),
            contact: each(|m| {
                Some(strength.sac[m]? * strength.contact_scale?[m] / stresses.contact?[m])
            }),
            yielding: each(|m| {
                let strength = strength.yield_strength[m]
                    .map_or(strength.sat[m], |yields| yields * stresses.concentration[m]);
                strength / stresses.greatest_bending(m)
            }),
            peak_contact: each(|m| {
                Some(stresses.peak?.contact?[m])
                    .and_then(|stress| Some(strength.sac[m]? * strength.contact_top[m] / stress))
            }),
            is_static: stresses.is_static,
        }
    }

    /// `None` for what is not rated.
    pub fn get(&self, mode: Mode, member: Member) -> Option<f64> {
        match mode {
            Mode::Bending | Mode::Contact if self.is_static => None,
            Mode::Bending => Some(self.bending[member]),
            Mode::Contact => self.contact[member],
            Mode::Yield => Some(self.yielding[member]),
            Mode::PeakContact => self.peak_contact[member],
        }
    }

    pub fn of_modes(&self, modes: [Mode; 2]) -> impl Iterator<Item = (Mode, Member, f64)> {
        let places = modes
            .into_iter()
            .flat_map(|mode| each(|member| (mode, member)));
        places.filter_map(|(mode, member)| Some((mode, member, self.get(mode, member)?)))
    }

    /// The modes that a design is sized by, for the root and for the flank: fatigue, unless there is only a peak.
    pub fn modes(&self) -> [Mode; 2] {
        if self.is_static {
            Mode::AT_PEAK
        } else {
            Mode::FATIGUE
        }
    }

    /// The factors of those modes.
    pub fn all(&self) -> impl Iterator<Item = (Mode, Member, f64)> {
        self.of_modes(self.modes())
    }

    /// The lowest of them.
    pub fn governing(&self) -> (Mode, Member, f64) {
        let none = (Mode::Bending, Member::Pinion, f64::INFINITY);
        self.all()
            .fold(none, |low, next| if next.2 < low.2 { next } else { low })
    }

    pub fn lowest(&self, mode: Mode) -> Option<f64> {
        Member::BOTH
            .into_iter()
            .filter_map(|member| self.get(mode, member))
            .reduce(f64::min)
    }

    /// As if both members had this one's factors.
    pub fn of_only(&self, m: Member) -> Self {
        let Self {
            bending,
            contact,
            yielding,
            peak_contact,
            is_static,
        } = *self;
        Self {
            bending: [bending[m]; 2],
            contact: [contact[m]; 2],
            yielding: [yielding[m]; 2],
            peak_contact: [peak_contact[m]; 2],
            is_static,
        }
    }

    pub fn least_yield(&self) -> f64 {
        self.yielding[0].min(self.yielding[1])
    }

    /// Whether the member's factors reach this one, and it neither yields nor is crushed by the peak.
    pub fn member_reaches(&self, member: Member, required: f64) -> bool {
        let lower = |root: f64, flank: Option<f64>| root.min(flank.unwrap_or(f64::INFINITY));
        let at_peak = lower(self.yielding[member], self.peak_contact[member]);
        let sized_by = if self.is_static {
            at_peak
        } else {
            lower(self.bending[member], self.contact[member])
        };
        at_least(at_peak, yielding::LIMITS.0) && at_least(sized_by, required)
    }

    pub fn reaches(&self, required: f64) -> bool {
        self.member_reaches(Member::Pinion, required) && self.member_reaches(Member::Gear, required)
    }

    pub fn rates_pitting(&self) -> bool {
        !self.is_static && self.contact.iter().all(Option::is_some)
    }
}
