//! The pitting geometry factor I.

use crate::geometry::{Impossible, Member, Mesh};

/// The flanks' radii of curvature, in modules, at the pinion's lowest point of single-tooth contact:
/// ρ1 = √(RoP² − RbP²) − pb and ρ2 = C sin φw − ρ1. Source: AGMA 908.
pub fn curvatures(mesh: &Mesh) -> Result<[f64; 2], Impossible> {
    let (lowest, line) = (mesh.teeth[Member::Pinion].reach - mesh.base_pitch(), mesh.line_of_action());
    if lowest > 0.0 && lowest < line { Ok([lowest, line - lowest]) } else { Err(Impossible::NoFlank(Member::Pinion)) }
}

/// I = cos φw / ((1/ρ1 + 1/ρ2) DwP) (AGMA 908).
pub fn at_lowest_single_contact(mesh: &Mesh) -> Result<f64, Impossible> {
    let [rho1, rho2] = curvatures(mesh)?;
    Ok(mesh.operating.cos / ((1.0 / rho1 + 1.0 / rho2) * 2.0 * mesh.operating_radius(Member::Pinion)))
}

/// I = cos φw sin φw mG / (2 (mG + 1)) (Shigley, ch. 14).
pub fn at_pitch_point(mesh: &Mesh) -> f64 {
    mesh.operating.cos * mesh.operating.sin * mesh.ratio() / (2.0 * (mesh.ratio() + 1.0))
}
