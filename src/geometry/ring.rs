//! The ways in which a pinion's tips can strike a ring's. Lengths are in modules, and positive here.
//!
//! Both tests are KHK's, at second hand. With cos φo = Rb / Ro, they use g = inv φo − inv φw of each member, and
//! q = NP / NG.

use super::Mesh;

struct Tips {
    radii: [f64; 2],
    /// cos φo
    cosines: [f64; 2],
    g: [f64; 2],
    q: f64,
}

impl Tips {
    fn of(mesh: &Mesh) -> Self {
        let g = mesh.teeth.map(|tooth| {
            tooth.base_half_angle - tooth.half_angle(tooth.tip_radius) - mesh.operating.inv()
        });
        let cosines = mesh.teeth.map(|tooth| tooth.base_radius / tooth.tip_radius);
        Self {
            radii: mesh.teeth.map(|tooth| tooth.tip_radius.abs()),
            cosines,
            g,
            q: -mesh.ratio().recip(),
        }
    }
}

/// Whether the tips pass each other as they leave the mesh:
/// q (acos((RoG² − RoP² − C²) / (2 C RoP)) + gP) − gG ≥ acos((C² + RoG² − RoP²) / (2 C RoG)).
/// Tip circles that do not cross give no angle, and so fail.
pub fn tips_pass(mesh: &Mesh) -> bool {
    let (
        Tips {
            radii: [pinion, ring],
            g,
            q,
            ..
        },
        centers,
    ) = (Tips::of(mesh), mesh.centers);
    let on_pinion =
        ((ring.powi(2) - pinion.powi(2) - centers.powi(2)) / (2.0 * centers * pinion)).acos();
    let on_ring =
        ((centers.powi(2) + ring.powi(2) - pinion.powi(2)) / (2.0 * centers * ring)).acos();
    q * (on_pinion + g[0]) - g[1] >= on_ring
}

/// Whether the pinion can be brought into mesh from the ring's centre, and not only along its axis:
/// q (asin s + gP) ≥ asin(s RoP / RoG) + gG, with s² = (1 − (cos φoP / cos φoG)²) / (1 − q²).
pub fn assembles_radially(mesh: &Mesh) -> bool {
    let Tips {
        radii: [pinion, ring],
        cosines,
        g,
        q,
    } = Tips::of(mesh);
    let s = ((1.0 - (cosines[0] / cosines[1]).powi(2)) / (1.0 - q * q)).sqrt();
    pinion < ring && q * (s.asin() + g[0]) >= (s * pinion / ring).asin() + g[1]
}
