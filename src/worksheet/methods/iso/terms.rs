//! The standard's equations are fitted in mm, N and MPa. These are its quantities as they stand in a formula in either system.

use crate::rating::methods::iso::dynamics::Dynamics;
use crate::rating::methods::iso::gearing::Gearing;
use crate::rating::methods::iso::gearing::bearing_contact_ratio;
use crate::sizing::Rated;
use crate::units::{Dim, System};
use crate::worksheet::rows::builder::Builder;
use crate::worksheet::rows::terms::constant;

pub const LOADS: &str = "ISO 6336-1:2019, at second hand";
pub const FLANK: &str = "ISO 6336-2:2019, at second hand";
pub const ROOT: &str = "ISO 6336-3:2019, at second hand";
pub const MATERIALS: &str = "ISO 6336-5, at second hand";
pub const CYCLES: &str = "ISO 6336-6:2019, at second hand";
pub const TOLERANCES: &str = "ISO 1328-1:2013, at second hand";

pub fn gearing(r: &Rated) -> Gearing<'_> {
    Gearing::new(&r.drive, &r.rating.shape)
}

/// Under the duty's own load.
pub fn dynamics(r: &Rated) -> Dynamics {
    let gearing = gearing(r);
    gearing.dynamics(gearing.raised_force(), 1.0)
}

/// A row of this dimension, in its SI unit.
pub fn in_si(b: &Builder, key: &str, dim: Dim) -> String {
    let times = System::Si.number(dim, 1.0) / b.system.number(dim, 1.0);
    b.system
        .pick(format!("({} * {key})", constant(times)), key.into())
}

/// The width of one helix.
pub fn helix_width(r: &Rated) -> &'static str {
    if r.drive.pair.profile.is_herringbone() {
        "(F / 2)"
    } else {
        "F"
    }
}

/// εγ.
pub fn total_contact(r: &Rated) -> &'static str {
    if r.drive.pair.profile.is_helical() {
        "epsG"
    } else {
        "mf"
    }
}

/// The first for helical teeth, and the second for spur teeth.
pub fn by_helix<T>(r: &Rated, helical: T, spur: T) -> T {
    if r.drive.pair.profile.is_helical() {
        helical
    } else {
        spur
    }
}

/// " * Ko" and the like, for a factor that gears at rest do not have.
pub fn in_motion(r: &Rated, terms: &'static str) -> &'static str {
    if r.drive.load.duty.is_static() {
        ""
    } else {
        terms
    }
}

/// Whether undercut takes away some of the contact.
pub fn is_contact_cut(r: &Rated) -> bool {
    let mesh = &r.rating.shape.mesh;
    bearing_contact_ratio(mesh) < mesh.contact_ratio
}

/// The contact ratio that shares the load, as a formula names it.
pub fn bearing_contact(r: &Rated) -> &'static str {
    if is_contact_cut(r) { "mfActive" } else { "mf" }
}
