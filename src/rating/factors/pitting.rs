//! The pitting geometry factor I. Two flanks press on each other as two cylinders would, and the smaller their radii, the
//! greater the stress.

use crate::geometry::{Impossible, Member, Mesh};

/// The flanks' radii of curvature, in modules, at the pinion's lowest point of single-tooth contact:
/// ρ1 = √(RoP² − RbP²) − pb and ρ2 = C sin φw − ρ1. A ring's is negative. Source: AGMA 908.
pub fn curvatures(mesh: &Mesh) -> Result<[f64; 2], Impossible> {
    both_curvatures(mesh, mesh.teeth[Member::Pinion].reach - mesh.base_pitch())
}

/// The same at the pinion's mean radius, (RoP + C − RoG) / 2, where overlapping teeth are rated.
pub fn mean_curvatures(mesh: &Mesh) -> Result<[f64; 2], Impossible> {
    let [pinion, gear] = &mesh.teeth;
    let mean_radius = (pinion.tip_radius + mesh.signed_centers() - gear.tip_radius) / 2.0;
    both_curvatures(mesh, pinion.roll(mean_radius))
}

/// Both radii of curvature, from the pinion's. It fails for a point that is off either involute.
fn both_curvatures(mesh: &Mesh, pinion: f64) -> Result<[f64; 2], Impossible> {
    let gear = mesh.line_of_action() - pinion;
    if pinion > 0.0 && gear * mesh.gear_type().sign() > 0.0 {
        Ok([pinion, gear])
    } else {
        Err(Impossible::NoFlank(Member::Pinion))
    }
}

/// I = cos φw / ((1/ρ1 + 1/ρ2) DwP), with no credit for sharing the load (AGMA 908).
pub fn with_curvatures(mesh: &Mesh, [rho1, rho2]: [f64; 2]) -> f64 {
    mesh.operating.cos / ((1.0 / rho1 + 1.0 / rho2) * 2.0 * mesh.operating_radius(Member::Pinion))
}

/// I = cos φw sin φw mG / (2 (mG + 1)) (Shigley, ch. 14).
pub fn at_pitch_point(mesh: &Mesh) -> f64 {
    mesh.operating.cos * mesh.operating.sin * mesh.ratio() / (2.0 * (mesh.ratio() + 1.0))
}
