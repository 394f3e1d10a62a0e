//! Advice on a suggested design, in words.

use super::{SetSheet, Worksheet, factor_text, material_name};
use crate::design::{Change, pitch_label};
use crate::geometry::planetary::SetMember;
use crate::geometry::{Member, Pitch};
use crate::sizing::planetary::{self, SetAdvice, SetTrial};
use crate::sizing::{self, Advice, Shortcoming};
use crate::units::{Dim, compact};

pub struct Advised {
    /// In a few words.
    pub brief: &'static str,
    /// What is amiss, and what would be better.
    pub message: String,
    /// What would be better, alone.
    pub offer: String,
    pub changes: Vec<Change>,
}

impl Worksheet {
    pub fn advice(&self) -> Option<Advised> {
        let rated = self.rated()?;
        let Advice {
            shortcoming,
            changes,
            better,
        } = sizing::advice(&self.design, rated)?;
        let pitch = better.drive.pair.pitch;
        let steel = material_name(&self.design, &better.materials, Member::Pinion);
        let governing = better.rating.safety.governing();
        let safety = factor_text(governing.factor, governing.needed);
        let centers = self.show(Dim::Length, pitch.inches(better.rating.shape.mesh.extent()));
        let size = if self.design.is_rack() {
            format!("with a {centers} pinion")
        } else {
            format!("on {centers} centres")
        };
        let better = Better {
            pitch,
            is_same_pitch: pitch == rated.drive.pair.pitch,
            steel,
            safety,
            size,
        };
        Some(better.advised(shortcoming, rated.margin(), changes))
    }
}

impl SetSheet {
    pub fn advice(&self) -> Option<Advised> {
        let SetAdvice {
            shortcoming,
            better: SetTrial { changes, set },
        } = planetary::advice(&self.set)?;
        let sun = set.home(SetMember::Sun);
        let meshes = set.rated()?;
        let governing = meshes[set.governing()].rating.safety.governing();
        let outside = self.system.show(Dim::Length, set.outside_diameter());
        let materials = &meshes[sun.mesh].materials;
        let better = Better {
            pitch: set.pitch(),
            is_same_pitch: set.pitch() == self.set.pitch(),
            steel: material_name(&set.meshes[sun.mesh].design, materials, sun.member),
            safety: factor_text(governing.factor, governing.needed),
            size: format!("in a {outside} ring"),
        };
        Some(better.advised(shortcoming, self.set.least_margin()?, changes))
    }
}

/// The design that is advised.
struct Better {
    pitch: Pitch,
    is_same_pitch: bool,
    steel: String,
    safety: String,
    /// "on 3.5 in centres".
    size: String,
}

impl Better {
    /// `margin` is the present design's.
    fn advised(self, shortcoming: Shortcoming, margin: f64, changes: Vec<Change>) -> Advised {
        let Self {
            pitch,
            is_same_pitch,
            steel,
            safety,
            size,
        } = self;
        let (offer, gain) = if shortcoming == Shortcoming::LargeForRunningDry {
            let pitch = pitch_label(pitch);
            (
                format!("grease, and {pitch}"),
                format!("With grease, {pitch} gives {safety} {size}"),
            )
        } else if is_same_pitch {
            (
                steel.clone(),
                format!("{steel} gives {safety} at the same size"),
            )
        } else {
            let offer = format!("{} in {steel}", pitch_label(pitch));
            (
                offer.clone(),
                format!("One size up, {offer}, gives {safety} {size}"),
            )
        };
        let (brief, fact) = match shortcoming {
            Shortcoming::ThinMargin => {
                let percent = (100.0 * (margin - 1.0)).floor();
                let spare = if percent >= 1.0 {
                    format!("only {}", compact(percent, 2))
                } else {
                    "under 1".into()
                };
                ("a thin margin", format!("It passes by {spare} %."))
            }
            Shortcoming::LargeForRunningDry => (
                "running dry",
                "The gears are this large because they are taken to run dry.".into(),
            ),
            Shortcoming::NeedlessHardening => (
                "avoidable hardening",
                "It needs hardening after cutting, which can be avoided.".into(),
            ),
        };
        Advised {
            brief,
            message: format!("{fact} {gain}."),
            offer,
            changes,
        }
    }
}
