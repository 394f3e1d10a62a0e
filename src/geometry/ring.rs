//! The ways in which a pinion's tips can strike a ring's. Lengths are in modules, and positive here.
//!
//! Both tests are KHK's, at second hand. With cos φo = Rb / Ro, they use g = inv φo − inv φw of each member, and
//! q = NP / NG.

use super::{Member, Mesh};

/// One member's tip circle.
struct Tip {
    radius: f64,
    /// cos φo
    cos: f64,
    /// g: the angle about the axis from where a flank crosses the operating pitch circle to its tip.
    lag: f64,
}

impl Tip {
    fn of(mesh: &Mesh, member: Member) -> Self {
        let tooth = &mesh.teeth[member];
        let tip_involute = tooth.base_half_angle - tooth.half_angle(tooth.tip_radius);
        Self {
            radius: tooth.tip_radius.abs(),
            cos: tooth.base_radius / tooth.tip_radius,
            lag: tip_involute - mesh.operating.inv(),
        }
    }
}

/// Whether the tips pass each other as they leave the mesh:
/// q (acos((RoG² − RoP² − C²) / (2 C RoP)) + gP) − gG ≥ acos((C² + RoG² − RoP²) / (2 C RoG)).
/// Tip circles that do not cross give no angle, and so fail.
pub fn tips_pass(mesh: &Mesh) -> bool {
    let pinion = Tip::of(mesh, Member::Pinion);
    let ring = Tip::of(mesh, Member::Gear);
    let q = -mesh.ratio().recip();
    let centers = mesh.centers_modules;
    // Where the tip circles cross, as an angle about each centre, by the law of cosines.
    let cos_on_pinion = (ring.radius.powi(2) - pinion.radius.powi(2) - centers.powi(2))
        / (2.0 * centers * pinion.radius);
    let cos_on_ring = (centers.powi(2) + ring.radius.powi(2) - pinion.radius.powi(2))
        / (2.0 * centers * ring.radius);
    q * (cos_on_pinion.acos() + pinion.lag) - ring.lag >= cos_on_ring.acos()
}

/// Whether the pinion can be brought into mesh from the ring's centre, and not only along its axis:
/// q (asin s + gP) ≥ asin(s RoP / RoG) + gG, with s² = (1 − (cos φoP / cos φoG)²) / (1 − q²).
pub fn assembles_radially(mesh: &Mesh) -> bool {
    let pinion = Tip::of(mesh, Member::Pinion);
    let ring = Tip::of(mesh, Member::Gear);
    let q = -mesh.ratio().recip();
    let s = ((1.0 - (pinion.cos / ring.cos).powi(2)) / (1.0 - q * q)).sqrt();
    let on_pinion = s.asin() + pinion.lag;
    let on_ring = (s * pinion.radius / ring.radius).asin() + ring.lag;
    pinion.radius < ring.radius && q * on_pinion >= on_ring
}
