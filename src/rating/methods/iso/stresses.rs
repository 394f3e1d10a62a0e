//! The stresses at the root and on the flank, in psi.

use super::cautions::{RESONANT_SPUR, RESONANT_SPUR_SET, THIN_RING};
use super::dynamics::{Dynamics, Oscillator, Range, Weights};
use super::gearing::{Gearing, Loading};
use super::planets::OtherOscillator;
use crate::geometry::{Member, each};
use crate::rating::Factor;
use crate::rating::factor::Tally;
use crate::rating::stages::{PeakStresses, Running, Stresses};
use crate::units::MPA_PER_PSI;

/// What bending must reach, over pitting. It is the custom as we know it: the standard names no figure.
const ROOT_MARGIN: f64 = 1.4;

/// The factors of the nominal stresses, and all else that is the same under every load.
pub struct Nominal {
    /// ZH ZE Zε Zβ, in √psi.
    flank: f64,
    /// The caps on KHα and on KFα.
    greatest_on_flank: f64,
    greatest_at_root: f64,
    /// ZB and ZD.
    single_pair: [f64; 2],
    /// YF YS Yβ YB YDT.
    root: [f64; 2],
    /// YS.
    pub stress_correction: [f64; 2],
    oscillator: Oscillator,
    weights: Weights,
    /// In a planetary set.
    other_mesh: Option<OtherOscillator>,
}

/// What one load does to the teeth.
pub struct Stressed {
    pub root: [f64; 2],
    pub flank: [f64; 2],
    /// The greater of what the flanks' and the roots' load factors come to, without KA.
    pub penalty: [f64; 2],
    pub is_resonant: bool,
}

impl Gearing<'_> {
    pub fn nominal(&self, tally: &mut Tally) -> Nominal {
        let contact_ratio = tally.of_pair(Factor::Zeps, self.contact_ratio_factor());
        let flank = contact_ratio
            * tally.of_pair(Factor::Zh, self.zone_factor())
            * tally.of_pair(Factor::Ze, self.elasticity_factor())
            * tally.of_pair(Factor::Zbeta, self.flank_helix_factor());

        let single = &self.shape.single;
        let sharing = self.load_sharing_factor();
        let form = tally.of_each(Factor::Yf, |m| single.bending[m] * sharing);
        let stress_correction = tally.of_each(Factor::Ys, |m| single.concentration[m]);
        let rim = tally.of_each(Factor::Kb, |m| self.rim_factor(m));
        let of_both = tally.of_pair(Factor::Ybeta, self.root_helix_factor())
            * tally.of_pair(Factor::Ydt, self.deep_tooth_factor());
        Nominal {
            flank,
            greatest_on_flank: self.greatest_transverse_on_flank(contact_ratio),
            greatest_at_root: self.greatest_transverse_at_root(),
            single_pair: tally.of_each(Factor::Zb, |m| self.single_pair_factor(m)),
            root: each(|m| form[m] * stress_correction[m] * rim[m] * of_both),
            stress_correction,
            oscillator: self.oscillator(),
            weights: Weights::at(self.total_contact_ratio()),
            other_mesh: self.other_oscillator(),
        }
    }

    /// σH0 = ZH ZE Zε Zβ √(Ft (u + 1) / (d1 b u)), for Ft in N.
    pub fn nominal_flank_stress(&self, nominal: &Nominal, force: f64) -> f64 {
        nominal.flank * self.root_of_pressure(force)
    }

    /// σF0 = Ft YF YS Yβ YB YDT / (b mn), for Ft in N.
    pub fn nominal_root_stress(&self, nominal: &Nominal, force: f64, member: Member) -> f64 {
        force * nominal.root[member] / (self.face * self.module) / MPA_PER_PSI
    }

    /// A peak takes no KA and no Kv, and its other load factors are found anew.
    pub fn stresses(&self, nominal: &Nominal, running: &Running, tally: &mut Tally) -> Stresses {
        let drive = self.drive;
        let force = self.reference_force(running.raised_lbf);
        let stressed = self.stressed(
            nominal,
            Loading {
                force,
                speed_share: 1.0,
            },
            tally,
        );
        let at_peak = |lbf: f64| {
            let stall = Loading {
                force: self.reference_force(lbf),
                speed_share: 0.0,
            };
            self.stressed(nominal, stall, &mut Tally::trial(&drive.load.overrides))
        };
        let peak = running.motion.peak.map(at_peak);

        let is_resonant =
            || stressed.is_resonant || self.cycle().iter().flatten().any(|step| step.is_resonant);
        let fault = if self.has_thin_ring() {
            Some(&THIN_RING)
        } else if !drive.pair.profile.is_helical() && is_resonant() {
            Some(self.worded(&RESONANT_SPUR, &RESONANT_SPUR_SET))
        } else {
            None
        };
        Stresses {
            bending: stressed.root,
            fatigue: stressed.root,
            concentration: nominal.stress_correction,
            contact: Some(stressed.flank),
            peak: peak.map(|peak| PeakStresses {
                bending: peak.root,
                fatigue: peak.root,
                contact: Some(peak.flank),
            }),
            is_static: drive.load.duty.is_static(),
            service_factor: drive.load.service_factor,
            root_margin: ROOT_MARGIN,
            penalty: stressed.penalty,
            fault,
        }
    }

    /// σH = ZB σH0 √(KA Kv KHβ KHα) and σF = σF0 KA Kv KFβ KFα. Each load factor feeds the next.
    pub fn stressed(&self, nominal: &Nominal, loading: Loading, tally: &mut Tally) -> Stressed {
        let dynamics = self.excited(&nominal.oscillator, loading.force, loading.speed_share);
        let dynamic = self.dynamic_factor(nominal, &dynamics, loading, tally);
        let face = tally.of_pair(Factor::Khb, self.misalignment(&dynamics, dynamic).factor());
        let at_root = self.face_factor_at_root(face);
        let root_face = tally.of_each(Factor::Kfb, |_| at_root);

        let transverse = self.transverse_factor(self.pitch_error_share(&dynamics, dynamic * face));
        let capped = |most: f64| transverse.min(most).max(1.0);
        let flank_transverse = tally.of_pair(Factor::Kha, capped(nominal.greatest_on_flank));
        let root_transverse = tally.of_pair(Factor::Kfa, capped(nominal.greatest_at_root));

        let on_flank = dynamic * face * flank_transverse;
        let on_root = each(|m| dynamic * root_face[m] * root_transverse);
        let at_pitch_point = self.nominal_flank_stress(nominal, loading.force * on_flank);
        Stressed {
            root: each(|m| self.nominal_root_stress(nominal, loading.force * on_root[m], m)),
            flank: nominal.single_pair.map(|factor| factor * at_pitch_point),
            penalty: on_root.map(|on_root| on_root.max(on_flank).max(1.0)),
            is_resonant: dynamics.range() == Range::Resonant,
        }
    }

    fn dynamic_factor(
        &self,
        nominal: &Nominal,
        dynamics: &Dynamics,
        loading: Loading,
        tally: &mut Tally,
    ) -> f64 {
        if dynamics.velocity == 0.0 {
            return 1.0;
        }
        let mut factor = dynamics.weighed(&nominal.weights);
        if let Some(other_mesh) = &nominal.other_mesh
            && let Some(of_other) = self.other_dynamic_factor(other_mesh, loading)
        {
            factor = factor.max(of_other);
        }
        tally.of_pair(Factor::Kv, factor)
    }

    /// Each step of the duty cycle, with load factors of its own. `heaviest` is KA Ft in N. A step with no load is `None`.
    pub fn steps(&self, nominal: &Nominal, heaviest: f64) -> Vec<Option<Stressed>> {
        let load = &self.drive.load;
        let mut steps = Vec::new();
        for step in load.steps() {
            let loading = Loading {
                force: heaviest * step.torque,
                speed_share: step.speed,
            };
            let tally = &mut Tally::trial(&load.overrides);
            steps.push((step.torque > 0.0).then(|| self.stressed(nominal, loading, tally)));
        }
        steps
    }
}
