//! A design that a search has found, and the materials that a search may take.

use crate::design::{Change, Design, Field, Problem, Value};
use crate::geometry::Member;
use crate::rating::{Drive, Rating};
use crate::sizing::trial::adopting;
use crate::sizing::{Fit, LoadDraft, MaterialChoice, MemberMaterial};
use crate::units::{Dim, words};

words! {
    Merit { Unhardened = "no hardening after cutting", Smallest = "smallest", Lightest = "lightest", Hunting = "hunting teeth" }
}

#[derive(Clone)]
pub struct Found {
    pub drive: Drive,
    pub rating: Rating,
    pub materials: [MemberMaterial; 2],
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

    /// The changes that make `design`, which was searched, into this one.
    pub fn changes(&self, design: &Design) -> Vec<Change> {
        let drive = &self.drive;
        let mut changes = adopting(design, &self.fit);
        changes.push((
            Field::PressureAngle,
            Some(Value::number(Dim::Angle, drive.pair.profile.pressure_angle)),
        ));
        changes.push((
            Field::Face,
            Some(Value::measure(
                Dim::Length,
                drive.pair.face,
                drive.pair.pitch.system(),
            )),
        ));
        changes.retain(|(field, _)| !design.is_chosen(*field));
        for member in Member::BOTH {
            let choice = MaterialChoice::of(design, member);
            if choice.is_open() && !choice.follows() {
                let MemberMaterial { row, metal } = self.materials[member];
                changes.push((Field::Material(member), row.map(Value::Material)));
                if metal.grade > 1 && row.is_none_or(|row| row.grade.is_none()) {
                    changes.push((
                        Field::Grade(member),
                        Some(Value::number(Dim::Count, metal.grade.into())),
                    ));
                }
            }
        }
        changes
    }
}

pub fn treatment_rank(materials: &[MemberMaterial; 2]) -> u8 {
    materials[0]
        .metal
        .treatment_rank()
        .max(materials[1].metal.treatment_rank())
}

/// The materials that the search may give the two members, weakest first. `open` gives those for a member whose
/// material is left open.
pub fn pairings(
    loading: &LoadDraft,
    open: impl Fn(&MaterialChoice) -> Vec<MemberMaterial>,
) -> Result<Vec<[MemberMaterial; 2]>, Problem> {
    let [pinion, gear] = &loading.materials;
    let options = |choice: &MaterialChoice| {
        choice.options().map(|fixed| {
            if choice.is_open() {
                open(choice)
            } else {
                fixed
            }
        })
    };
    let pinions = options(pinion)?;
    if gear.follows() {
        return Ok(pinions
            .iter()
            .filter_map(|materials| Some([*materials, gear.following(pinion, materials)?]))
            .collect());
    }
    let gears = options(gear)?;
    Ok(pinions
        .iter()
        .flat_map(|&pinion| gears.iter().map(move |&gear| [pinion, gear]))
        .collect())
}
