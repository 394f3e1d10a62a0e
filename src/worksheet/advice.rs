//! Advice on a suggested design, in words.

use super::{Worksheet, factor_text, material_name};
use crate::design::{Change, pitch_label};
use crate::geometry::{Member, Pitch};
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

/// The design that is advised.
pub struct Better {
    pub pitch: Pitch,
    pub is_same_pitch: bool,
    pub steel: String,
    pub safety: String,
    /// "on 3.5 in centres".
    pub size: String,
}

impl Better {
    /// `margin` is the present design's.
    pub fn advised(self, shortcoming: Shortcoming, margin: f64, changes: Vec<Change>) -> Advised {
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
