//! A planet's other mesh, for the rules that rate one mesh with an eye on both.

use super::stages::Motion;
use super::{Drive, Method, OtherMesh, Rating, Shape, rate_shape};
use crate::geometry::{Member, Mesh};
use std::sync::Arc;

/// Wt times the planet's operating radius, in lbf modules. The planet turns freely, so it is the same in both meshes.
fn moment_on_planet(drive: &Drive, mesh: &Mesh, planet: Member) -> f64 {
    Motion::new(drive, mesh).tangential * mesh.operating_radius(planet)
}

impl OtherMesh {
    /// How many times its own load it carries, when the first mesh has this one. It is 1 except in a trial of another load.
    pub fn times_loaded(&self, first: &Drive, mesh: &Mesh) -> f64 {
        let Some(planet) = first.planet() else {
            return 1.0;
        };
        moment_on_planet(first, mesh, planet)
            / moment_on_planet(&self.drive, &self.shape.mesh, self.planet)
    }

    /// Its drive as the set has it, where `first` is the mesh that it is the other of.
    pub fn beside(&self, first: &Drive, shape: &Shape) -> Drive {
        let mut drive = self.drive.clone();
        drive.load.other_mesh = first.as_other_mesh(shape);
        drive
    }

    /// Its rating, likewise.
    pub fn rating(&self, method: Method, first: &Drive, shape: &Shape) -> Rating {
        rate_shape(method, &self.beside(first, shape), &self.shape)
    }
}

impl Drive {
    /// `None` unless this is a mesh of a planetary set.
    pub fn planet(&self) -> Option<Member> {
        Some(self.pair.seat?.planet)
    }

    /// This mesh, as its planet's other one sees it. `None` for a plain pair.
    pub fn as_other_mesh(&self, shape: &Shape) -> Option<Arc<OtherMesh>> {
        let planet = self.planet()?;
        let mut drive = self.clone();
        drive.load.other_mesh = None;
        Some(Arc::new(OtherMesh {
            drive,
            shape: *shape,
            planet,
        }))
    }

    /// A member's mean load over the rated one. A set is rated for the planet that carries most, but the sun and the ring
    /// meet every planet in turn, and so have 1 / Kγ of that on the whole.
    pub fn mean_load_share(&self, member: Member) -> f64 {
        if self.planet() == Some(member) {
            1.0
        } else {
            self.load.mesh_load.recip()
        }
    }
}
