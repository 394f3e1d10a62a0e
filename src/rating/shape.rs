//! What the shape of the teeth gives: I, and J or Y.
//!
//! For spur teeth these depend on neither pitch, face nor material. For helical teeth they go by the overlap mF, the face
//! in axial pitches, as AGMA 908 has it: they peak at each whole mF, and dip between. A `Shape` holds what does not depend
//! on mF, so that a search can try many faces on it.

use crate::geometry::checks::FULL_OVERLAP;
use crate::geometry::{Member, Mesh, Pair, each};
use crate::math::at_least;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GeometryFactors {
    /// J or Y.
    pub bending: [f64; 2],
    /// Kf, where that factor includes it, and else 1.
    pub concentration: [f64; 2],
    /// I, where pitting is rated.
    pub pitting: Option<f64>,
}

/// How a book finds the load sharing ratio mN.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sharing {
    /// AGMA 908's F / Lmin.
    ContactLines,
    /// pN / (0.95 Z), which the books' charts are drawn for. Under two axial pitches, whichever rule is the worse.
    Charted,
}

/// The least total length of the lines of contact over the face: Lmin / F = (mp − min(na nr, (1 − na)(1 − nr)) / mF) / cos ψb,
/// where na and nr are the fractional parts of mF and mp. It holds for mF ≥ 1.
pub fn least_contact(mesh: &Mesh, overlap: f64) -> f64 {
    let axial = overlap.fract();
    let transverse = mesh.contact_ratio.fract();
    let lost = (axial * transverse).min((1.0 - axial) * (1.0 - transverse));
    (mesh.contact_ratio - lost / overlap) / mesh.basic_rack.base_helix_cos()
}

impl Sharing {
    /// mN: the share of the load that the worst-loaded tooth takes, for a face of this many axial pitches.
    pub fn ratio(self, mesh: &Mesh, overlap: f64) -> f64 {
        let by_lines = least_contact(mesh, overlap).recip();
        let charted = mesh.basic_rack.base_helix_cos() / (0.95 * mesh.contact_ratio);
        match self {
            Self::ContactLines => by_lines,
            Self::Charted if at_least(overlap, FULL_OVERLAP) => charted,
            Self::Charted => charted.max(by_lines),
        }
    }
}

/// What a helical pair has besides.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Helical {
    /// For teeth that overlap, before they are divided by mN.
    pub overlapping: GeometryFactors,
    /// Whether the teeth are too rough to share the load in bending.
    pub is_rough: bool,
    /// The rules for J and for I.
    pub bending_sharing: Sharing,
    pub pitting_sharing: Sharing,
    /// Cψ² at mF = 1: Z κ(ρ at single contact) / (pN κ(ρ at the mean radius)), with κ = 1/ρ1 + 1/ρ2.
    pub full_gain: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shape {
    pub mesh: Mesh,
    /// For one pair of teeth that carries the whole load.
    pub single: GeometryFactors,
    /// qs, how sharp each fillet is. It is 0 in a book that does not count it.
    pub notch: [f64; 2],
    /// From `Contact::reach_as_cut`, which is slow for undercut teeth. It is `None` in a book that does not count it.
    pub reach_as_cut: Option<[f64; 2]>,
    pub helical: Option<Helical>,
}

/// Which of its two root sections gives a member's J, and what that section's own J is multiplied by.
#[derive(Clone, Copy)]
pub struct BendingRule {
    pub is_overlapping: bool,
    pub credit: f64,
}

impl Helical {
    /// Cψ² = 1 + mF (`full_gain` − 1), for up to one axial pitch.
    pub fn gain(&self, overlap: f64) -> f64 {
        1.0 + overlap * (self.full_gain - 1.0)
    }
}

impl Shape {
    /// mF = F / px: how many axial pitches one helix spans.
    pub fn overlap(&self, pair: &Pair) -> f64 {
        pair.helix_width() * pair.pitch.diametral() / self.mesh.basic_rack.axial_pitch()
    }

    /// Whether the face spans more than one axial pitch.
    pub fn overlaps(&self, pair: &Pair) -> bool {
        self.helical.is_some() && !at_least(1.0, self.overlap(pair))
    }

    /// A narrow pair is never given more than it would have with overlapping teeth of one axial pitch.
    pub fn bending_rule(&self, pair: &Pair, member: Member) -> BendingRule {
        let Some(helical) = &self.helical else {
            return BendingRule {
                is_overlapping: false,
                credit: 1.0,
            };
        };
        let overlap = self.overlap(pair);
        let mut shared = helical
            .bending_sharing
            .ratio(&self.mesh, overlap.max(1.0))
            .recip();
        // Rough teeth earn no credit for sharing, but lose as much as any where the lines of contact are short.
        if helical.is_rough {
            shared = shared.min(1.0);
        }
        let gained = helical.gain(overlap).sqrt();
        let is_overlapping = self.overlaps(pair)
            || helical.overlapping.bending[member] * shared < self.single.bending[member] * gained;
        BendingRule {
            is_overlapping,
            credit: if is_overlapping { shared } else { gained },
        }
    }

    /// The factors at this pair's face width.
    pub fn factors(&self, pair: &Pair) -> GeometryFactors {
        let Some(helical) = &self.helical else {
            return self.single;
        };
        let rules = each(|member| self.bending_rule(pair, member));
        let section = |m: Member| {
            if rules[m].is_overlapping {
                &helical.overlapping
            } else {
                &self.single
            }
        };
        let overlap = self.overlap(pair);
        let pitting = if self.overlaps(pair) {
            let sharing = helical.pitting_sharing.ratio(&self.mesh, overlap);
            helical.overlapping.pitting.map(|i| i / sharing)
        } else {
            self.single.pitting.map(|i| i * helical.gain(overlap))
        };
        GeometryFactors {
            bending: each(|m| section(m).bending[m] * rules[m].credit),
            // The Kf of a load at the tip is the lower, so the safety against yield errs low and does not jump as the face widens.
            concentration: helical.overlapping.concentration,
            pitting,
        }
    }
}
