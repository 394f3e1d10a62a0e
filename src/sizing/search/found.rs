//! A design that a search has found, and the materials that a search may take.

use crate::design::{Change, Design, Field, Problem, Value};
use crate::geometry::Member;
use crate::rating::{Drive, Rating};
use crate::sizing::trial::adopting;
use crate::sizing::{Fit, LoadDraft, MaterialChoice, MemberMaterial};
use crate::units::{Dim, words};
use std::cmp::Ordering;

/// The pinion's material and the gear's.
pub type Pairing = [MemberMaterial; 2];

/// What a search covered, and what it found there.
pub struct Searched {
    /// The size of the space.
    pub candidates: u64,
    pub designs: Vec<Found>,
}

words! {
    Merit { Unhardened = "no hardening after cutting", Smallest = "smallest", Lightest = "lightest", Hunting = "hunting teeth" }
}

#[derive(Clone)]
pub struct Found {
    pub drive: Drive,
    pub rating: Rating,
    pub materials: Pairing,
    pub fit: Fit,
    /// Why a practical design is listed.
    pub merits: Vec<Merit>,
}

impl Found {
    /// In inches. For a rack it is the pinion's diameter.
    pub fn centers(&self) -> f64 {
        self.drive
            .pair
            .pitch
            .inches(self.rating.shape.mesh.extent())
    }

    pub fn mass(&self) -> f64 {
        self.drive.mass()
    }

    pub fn treatment_rank(&self) -> u8 {
        treatment_rank(&self.materials)
    }

    /// By centre distance, and then by mass.
    pub(super) fn cmp_size(&self, other: &Self) -> Ordering {
        let by_centers = self.centers().total_cmp(&other.centers());
        by_centers.then_with(|| self.cmp_mass(other))
    }

    pub(super) fn cmp_mass(&self, other: &Self) -> Ordering {
        self.mass().total_cmp(&other.mass())
    }

    /// The changes that make `design`, which was searched, into this one.
    pub fn changes(&self, design: &Design) -> Vec<Change> {
        let pair = &self.drive.pair;
        let angle = Value::number(Dim::Angle, pair.profile.pressure_angle);
        let face = Value::measure(Dim::Length, pair.face, pair.pitch.system());
        let mut changes = adopting(design, &self.fit);
        changes.push((Field::PressureAngle, Some(angle)));
        changes.push((Field::Face, Some(face)));
        if design.method().customs().workmanships.is_some() {
            changes.push((Field::Quality, Some(Value::Quality(self.drive.quality))));
        }
        changes.retain(|(field, _)| !design.is_chosen(*field));

        for member in Member::BOTH {
            let choice = MaterialChoice::of(design, member);
            if !choice.is_open() || choice.follows() {
                continue;
            }
            let MemberMaterial { row, metal } = self.materials[member];
            changes.push((Field::Material(member), row.map(Value::Material)));
            let row_says_grade = row.is_some_and(|row| row.grade.is_some());
            if metal.grade > 1 && !row_says_grade {
                let grade = Value::number(Dim::Count, metal.grade.into());
                changes.push((Field::Grade(member), Some(grade)));
            }
        }
        changes
    }
}

/// That of the member that takes more heat treatment.
pub fn treatment_rank([pinion, gear]: &Pairing) -> u8 {
    pinion
        .metal
        .treatment_rank()
        .max(gear.metal.treatment_rank())
}

/// The materials that the search may give the two members, weakest first. `open` gives those for a member whose
/// material is left open.
pub fn pairings(
    loading: &LoadDraft,
    open: impl Fn(&MaterialChoice) -> Vec<MemberMaterial>,
) -> Result<Vec<Pairing>, Problem> {
    let options = |choice: &MaterialChoice| -> Result<_, Problem> {
        // This refuses a choice that contradicts itself, open or not.
        let chosen = choice.options()?;
        Ok(if choice.is_open() {
            open(choice)
        } else {
            chosen
        })
    };
    let [pinion_choice, gear_choice] = &loading.materials;
    let pinions = options(pinion_choice)?;
    let mut pairings = Vec::new();
    if gear_choice.follows() {
        for pinion in pinions {
            if let Some(gear) = gear_choice.following(pinion_choice, &pinion) {
                pairings.push([pinion, gear]);
            }
        }
    } else {
        let gears = options(gear_choice)?;
        for pinion in pinions {
            pairings.extend(gears.iter().map(|&gear| [pinion, gear]));
        }
    }
    Ok(pairings)
}
