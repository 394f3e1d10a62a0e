//! The safety factors: what the teeth may bear, over what they do.

use super::material::yielding;
use super::mode::Mode;
use super::stages::{Strength, Stresses};
use crate::geometry::{Member, each};
use crate::math::at_least;

/// SF = sat YN / (st KT KR) and SH = sac ZN CH / (sc KT KR), both as stress ratios (AGMA 2001, in Shigley).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Safety {
    pub bending: [f64; 2],
    /// `None` where pitting is not rated.
    pub contact: [Option<f64>; 2],
    /// SY. It and the two after it must reach 1, whatever the service factor.
    pub yielding: [f64; 2],
    /// The root's limit over its stress at the peak.
    pub peak_bending: [Option<f64>; 2],
    /// The flank's limit over its greatest stress.
    pub peak_contact: [Option<f64>; 2],
    pub heat: [Option<f64>; 2],
    pub wear: [Option<f64>; 2],
    is_static: bool,
    has_fault: bool,
    service_factor: f64,
    root_margin: f64,
}

/// Of the safety factors that a design is sized by, the one that is lowest against what it needs, and where it is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Governing {
    pub mode: Mode,
    pub member: Member,
    pub factor: f64,
    /// What it must reach.
    pub needed: f64,
}

fn against_pitting(stresses: &Stresses, strength: &Strength, member: Member) -> Option<f64> {
    Some(strength.sac[member]? * strength.contact_scale?[member] / stresses.contact?[member])
}

/// SY = Sy Kf / st, or sat / st for a material with no yield figure. It is our estimate, which `yielding` explains.
fn against_yield(stresses: &Stresses, strength: &Strength, member: Member) -> f64 {
    let bears = match strength.yield_strength[member] {
        Some(yield_strength) => yield_strength * stresses.concentration[member],
        None => strength.sat_multiple * strength.sat[member],
    };
    bears / stresses.greatest_bending(member)
}

fn against_rupture(stresses: &Stresses, strength: &Strength, member: Member) -> Option<f64> {
    let stress = stresses.peak?.fatigue[member];
    Some(strength.limits[member].root? * strength.root_scale[member] / stress)
}

/// A flank that is rated in pitting bears its running load by that. Any other must bear it without a dent.
fn against_denting(stresses: &Stresses, strength: &Strength, member: Member) -> Option<f64> {
    let limit = strength.limits[member].flank? * strength.flank_scale;
    let mut stress = stresses
        .peak
        .and_then(|peak| peak.contact)
        .map(|contact| contact[member]);
    if strength.sac[member].is_none() && !stresses.is_static {
        let running = stresses.contact?[member];
        stress = Some(stress.map_or(running, |peak| peak.max(running)));
    }
    Some(limit / stress?)
}

/// The lesser of a factor and one that may not be rated.
fn lesser(factor: f64, other: Option<f64>) -> f64 {
    other.map_or(factor, |other| factor.min(other))
}

impl Safety {
    pub fn new(stresses: &Stresses, strength: &Strength) -> Self {
        Self {
            bending: each(|m| strength.sat[m] * strength.bending_scale[m] / stresses.fatigue[m]),
            contact: each(|m| against_pitting(stresses, strength, m)),
            yielding: each(|m| against_yield(stresses, strength, m)),
            peak_bending: each(|m| against_rupture(stresses, strength, m)),
            peak_contact: each(|m| against_denting(stresses, strength, m)),
            heat: strength.heat_safety,
            wear: strength.wear_safety,
            is_static: stresses.is_static,
            has_fault: stresses.fault.is_some(),
            service_factor: stresses.service_factor,
            root_margin: stresses.root_margin,
        }
    }

    /// What a factor must reach. A single load, heat and wear need 1, whatever the service factor.
    pub fn needed(&self, mode: Mode) -> f64 {
        match mode {
            Mode::Bending => self.service_factor * self.root_margin,
            Mode::Contact => self.service_factor,
            _ => 1.0,
        }
    }

    /// How many times the service factor a mode needs. Divided by this, a root's factor compares with a flank's.
    pub fn margin(&self, mode: Mode) -> f64 {
        if mode == Mode::Bending {
            self.root_margin
        } else {
            1.0
        }
    }

    /// `None` for what is not rated.
    pub fn get(&self, mode: Mode, member: Member) -> Option<f64> {
        match mode {
            Mode::Bending | Mode::Contact if self.is_static => None,
            Mode::Bending => Some(self.bending[member]),
            Mode::Contact => self.contact[member],
            Mode::Yield => Some(self.yielding[member]),
            Mode::PeakBending => self.peak_bending[member],
            Mode::PeakContact => self.peak_contact[member],
            Mode::Heat => self.heat[member],
            Mode::Wear => self.wear[member],
        }
    }

    /// Each factor that is rated in these modes.
    pub fn of_modes<const N: usize>(
        &self,
        modes: [Mode; N],
    ) -> impl Iterator<Item = (Mode, Member, f64)> {
        let places = modes
            .into_iter()
            .flat_map(|mode| each(|member| (mode, member)));
        places.filter_map(|(mode, member)| Some((mode, member, self.get(mode, member)?)))
    }

    /// For the root and for the flank under one load. Of the root's two limits it has the one that is nearer.
    pub fn peak_modes(&self) -> [Mode; 2] {
        let rupture = self.lowest(Mode::PeakBending).unwrap_or(f64::INFINITY);
        let root = if rupture < self.least_yield() {
            Mode::PeakBending
        } else {
            Mode::Yield
        };
        [root, Mode::PeakContact]
    }

    /// The modes that a design is sized by, for the root and for the flank: fatigue, unless there is only a peak.
    pub fn modes(&self) -> [Mode; 2] {
        if self.is_static {
            self.peak_modes()
        } else {
            Mode::FATIGUE
        }
    }

    /// The factors of those modes.
    pub fn all(&self) -> impl Iterator<Item = (Mode, Member, f64)> {
        self.of_modes(self.modes())
    }

    pub fn governing(&self) -> Governing {
        let mut lowest = Governing {
            mode: Mode::Bending,
            member: Member::Pinion,
            factor: f64::INFINITY,
            needed: self.needed(Mode::Bending),
        };
        for (mode, member, factor) in self.all().chain(self.of_modes(Mode::OF_SLIDING)) {
            let needed = self.needed(mode);
            if factor / needed < lowest.factor / lowest.needed {
                lowest = Governing {
                    mode,
                    member,
                    factor,
                    needed,
                };
            }
        }
        lowest
    }

    pub fn lowest(&self, mode: Mode) -> Option<f64> {
        let [pinion, gear] = each(|member| self.get(mode, member));
        pinion.map(|pinion| lesser(pinion, gear)).or(gear)
    }

    /// Of the members that are rated in a mode, the one with the lower factor.
    pub fn weaker(&self, mode: Mode) -> Option<(Member, f64)> {
        let factors = self
            .of_modes([mode])
            .map(|(_, member, factor)| (member, factor));
        factors.min_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// As if both members had this one's factors.
    pub fn of_only(&self, member: Member) -> Self {
        Self {
            bending: [self.bending[member]; 2],
            contact: [self.contact[member]; 2],
            yielding: [self.yielding[member]; 2],
            peak_bending: [self.peak_bending[member]; 2],
            peak_contact: [self.peak_contact[member]; 2],
            heat: [self.heat[member]; 2],
            wear: [self.wear[member]; 2],
            ..*self
        }
    }

    pub fn least_yield(&self) -> f64 {
        self.yielding[Member::Pinion].min(self.yielding[Member::Gear])
    }

    /// Whether the member's factors would pass with this service factor, and no single load, heat or wear harms it.
    pub fn member_reaches(&self, member: Member, required: f64) -> bool {
        let root = lesser(self.yielding[member], self.peak_bending[member]);
        let at_peak = lesser(root, self.peak_contact[member]);
        let in_fatigue = lesser(
            self.bending[member] / self.root_margin,
            self.contact[member],
        );
        let sized_by = if self.is_static { at_peak } else { in_fatigue };
        let sliding = lesser(lesser(f64::INFINITY, self.heat[member]), self.wear[member]);
        !self.has_fault
            && at_least(at_peak, yielding::LEAST)
            && at_least(sized_by, required)
            && at_least(sliding, 1.0)
    }

    pub fn reaches(&self, required: f64) -> bool {
        self.member_reaches(Member::Pinion, required) && self.member_reaches(Member::Gear, required)
    }

    pub fn rates_pitting(&self) -> bool {
        !self.is_static && self.contact.iter().all(Option::is_some)
    }
}
