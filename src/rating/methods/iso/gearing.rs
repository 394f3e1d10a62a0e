//! A pair in the standard's terms. A ring's radii and ratio are negative, and a rack is a very large wheel.

use super::classes::Class;
use super::conditions::Surfaces;
use crate::geometry::{Contact, Member, Mesh, each};
use crate::rating::{Drive, Factor, Shape};
use crate::units::{Dim, MM_PER_INCH, MPA_PER_PSI, System};
use std::f64::consts::PI;

/// One load: the duty's own, a step of its cycle or its peak.
#[derive(Clone, Copy)]
pub struct Loading {
    /// KA Ft, in N.
    pub force: f64,
    /// Of the duty's own speed. At 0 the teeth stand still, and Kv is 1.
    pub speed_share: f64,
}

/// All that does not go by the load.
pub struct Gearing<'a> {
    pub drive: &'a Drive,
    pub shape: &'a Shape,
    /// mn, b and d1, in mm. The face is both helices' in a herringbone.
    pub module: f64,
    pub face: f64,
    pub diameter: f64,
    /// Of one helix, in mm.
    pub helix_width: f64,
    /// εβ, of one helix.
    pub overlap: f64,
    /// v = π d1 n1 / 60 000, in m/s, at the duty's own speed.
    pub velocity: f64,
    pub classes: [Class; 2],
    /// σHlim in MPa, with any override. `None` for a material of the user's that has no figure.
    pub flank_limits: [Option<f64>; 2],
}

impl<'a> Gearing<'a> {
    pub fn new(drive: &'a Drive, shape: &'a Shape) -> Self {
        let pair = &drive.pair;
        let module = pair.pitch.module();
        let diameter = 2.0 * shape.mesh.teeth[Member::Pinion].radius * module;
        let helix_width = pair.helix_width() * MM_PER_INCH;
        let flank_limit = |member: Member| {
            let given = drive.load.overrides.get(Factor::Sac, member);
            Some(given.or(drive.metals[member].sac())? * MPA_PER_PSI)
        };
        Self {
            drive,
            shape,
            module,
            face: pair.face * MM_PER_INCH,
            diameter,
            helix_width,
            overlap: helix_width * shape.mesh.basic_rack.helix.sin / (PI * module),
            velocity: PI * diameter * drive.speeds()[Member::Pinion] / 60_000.0,
            classes: drive.metals.map(|metal| {
                metal
                    .grading
                    .map_or(Class::Unnamed, |grading| grading.class)
            }),
            flank_limits: each(flank_limit),
        }
    }

    pub fn mesh(&self) -> &'a Mesh {
        &self.shape.mesh
    }

    pub fn surfaces(&self) -> &'a Surfaces {
        &self.drive.load.build.surfaces
    }

    /// εγ = εα + εβ.
    pub fn total_contact_ratio(&self) -> f64 {
        self.mesh().contact_ratio + self.overlap
    }

    /// e = min(εβ, 1): how far the teeth have gone from spur to fully overlapping.
    pub fn overlap_share(&self) -> f64 {
        self.overlap.min(1.0)
    }

    /// Ft in N, at the reference circle, from the force in lbf at the operating one.
    pub fn reference_force(&self, operating_lbf: f64) -> f64 {
        System::Si.number(Dim::Force, operating_lbf) * self.mesh().operating_radius(Member::Pinion)
            / self.mesh().teeth[Member::Pinion].radius
    }

    /// ρC, in modules: the flanks' radii of curvature at the pitch point.
    pub fn pitch_curvatures(&self) -> [f64; 2] {
        self.mesh()
            .teeth
            .map(|tooth| tooth.base_radius * self.mesh().operating.tan())
    }

    /// ρred = ρC1 ρC2 / (ρC1 + ρC2), in mm.
    pub fn reduced_curvature(&self) -> f64 {
        let [pinion, gear] = self.pitch_curvatures();
        self.module * pinion * gear / (pinion + gear)
    }
}

/// εα as cut, for the factors that credit shared load: a flank that is undercut away shares none. This is our caution.
/// The stiffness and the load factors keep the whole εα wherever they grow with it.
pub fn bearing_contact_ratio(mesh: &Mesh) -> f64 {
    contact_ratio_within(mesh, Contact::reach_as_cut(mesh))
}

fn contact_ratio_within(mesh: &Mesh, reach_as_cut: Option<[f64; 2]>) -> f64 {
    /// A smaller loss is only rounding.
    const LEAST_LOSS: f64 = 1e-6;
    /// Keeps the factors finite for teeth that have next to no involute left.
    const LEAST_RATIO: f64 = 0.1;
    let Some([pinion, gear]) = reach_as_cut else {
        return mesh.contact_ratio;
    };
    let path = pinion + gear - mesh.line_of_action();
    let as_cut = (path / mesh.base_pitch()).max(LEAST_RATIO);
    if mesh.contact_ratio - as_cut > LEAST_LOSS {
        as_cut
    } else {
        mesh.contact_ratio
    }
}

/// εαn = εα / cos²βb, with εα as cut.
pub fn virtual_contact_ratio(mesh: &Mesh) -> f64 {
    bearing_contact_ratio(mesh) / mesh.basic_rack.base_helix_cos().powi(2)
}

/// The same two, from what the shape has kept.
impl Gearing<'_> {
    pub fn bearing_contact_ratio(&self) -> f64 {
        contact_ratio_within(self.mesh(), self.shape.reach_as_cut)
    }

    pub fn virtual_contact_ratio(&self) -> f64 {
        self.bearing_contact_ratio() / self.mesh().basic_rack.base_helix_cos().powi(2)
    }
}

/// zn = z / (cos²βb cos β).
pub fn virtual_teeth(mesh: &Mesh, member: Member) -> f64 {
    2.0 * mesh.teeth[member].radius / mesh.basic_rack.base_helix_cos().powi(2)
}
