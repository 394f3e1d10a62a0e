//! The root's section, and the factors of its stress and of its limit (ISO 6336-3). Lengths are in modules.
//!
//! The section joins the points where the fillets slope at 30° to the tooth's centre line. The load acts at the outer point
//! of single-tooth contact.

use super::classes::Class;
use super::gearing::{Gearing, virtual_contact_ratio, virtual_teeth};
use crate::geometry::{GearType, Impossible, Member, Mesh};
use crate::math::{Reading, at_least};
use crate::rating::Build;
use crate::rating::factors::load;
use crate::rating::material::yielding;
use crate::units::{MM_PER_INCH, MPA_PER_PSI};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_3, FRAC_PI_4, FRAC_PI_6, PI};

/// A shaper leaves a ring's fillet sharper than a hob's would be, so no more than this is counted on.
pub const ROUNDEST_RING_FILLET: f64 = 0.30;
/// A ring's rim is as good as solid from the first of these, and is not rated from the second down.
pub const RING_RIM: (f64, f64) = (3.5, 1.75);
/// In degrees. Yβ takes any steeper helix as this.
pub const STEEPEST_HELIX: f64 = 30.0;

#[derive(Clone, Copy, Debug)]
pub struct Section {
    /// sF, hF and ρF.
    pub thickness: f64,
    pub arm: f64,
    pub fillet_radius: f64,
    /// αF, in radians.
    pub load_angle: f64,
}

/// hfP.
pub fn cutter_addendum(mesh: &Mesh, build: &Build) -> f64 {
    if build.is_cutter_given {
        build.cutter_addendum
    } else {
        mesh.basic_rack.dedendum
    }
}

/// The cutter's tooth, and where it is held to cut one member.
struct Cut {
    addendum: f64,
    tip_radius: f64,
    /// E: half of the flat between its two roundings.
    half_flat: f64,
    /// xE: the shift that gives the thickness as cut.
    shift: f64,
}

impl Cut {
    fn new(mesh: &Mesh, build: &Build, member: Member) -> Self {
        let angle = mesh.basic_rack.angle;
        let addendum = cutter_addendum(mesh, build);
        let half_tip = FRAC_PI_4 - addendum * angle.tan();
        let taken_by_rounding = (1.0 - angle.sin) / angle.cos;
        let mut tip_radius = mesh
            .basic_rack
            .tip_radius
            .min(half_tip / taken_by_rounding)
            .max(0.0);
        if mesh.teeth[member].is_ring() {
            tip_radius = tip_radius.min(ROUNDEST_RING_FILLET);
        }
        Self {
            addendum,
            tip_radius,
            half_flat: half_tip - taken_by_rounding * tip_radius,
            shift: (mesh.teeth[member].thickness - FRAC_PI_2) / (2.0 * angle.tan()),
        }
    }
}

/// θ, from θ = 2 G tan θ / zn − H by Newton's rule.
fn tangent_angle(slope: f64, offset: f64) -> f64 {
    const MOST_STEPS: u32 = 30;
    let mut theta = FRAC_PI_6;
    for _ in 0..MOST_STEPS {
        let tan = theta.tan();
        let step = (theta - slope * tan + offset) / (1.0 - slope * (1.0 + tan * tan));
        theta -= step;
        if step.abs() < 1e-12 {
            return theta;
        }
    }
    f64::NAN
}

impl Section {
    /// It fails where the construction finds no section, or a sharp corner.
    pub fn of(mesh: &Mesh, build: &Build, member: Member) -> Result<Self, Impossible> {
        let cut = Cut::new(mesh, build, member);
        let section = match mesh.teeth[member].gear_type() {
            GearType::External => Self::of_wheel(mesh, member, &cut),
            GearType::Rack => Self::straight(mesh, member, &cut, FRAC_PI_6),
            GearType::Internal => Self::straight(mesh, member, &cut, FRAC_PI_3),
        };
        let is_sound = section.thickness > 0.0 && section.arm > 0.0 && section.fillet_radius > 0.0;
        if is_sound {
            Ok(section)
        } else {
            Err(Impossible::NoFlank(member))
        }
    }

    /// Of the virtual spur gear. The letters are the standard's.
    fn of_wheel(mesh: &Mesh, member: Member, cut: &Cut) -> Self {
        let angle = mesh.basic_rack.angle;
        let tooth = &mesh.teeth[member];
        let teeth = virtual_teeth(mesh, member);
        let g = cut.tip_radius - cut.addendum + cut.shift;
        let h = 2.0 * (FRAC_PI_2 - cut.half_flat) / teeth - FRAC_PI_3;
        let theta = tangent_angle(2.0 * g / teeth, h);
        let (sin, cos) = (FRAC_PI_3 - theta).sin_cos();
        let theta_cos = theta.cos();
        let depth = g / theta_cos - cut.tip_radius;

        let base_radius = teeth * angle.cos / 2.0;
        let tip_radius = teeth / 2.0 + tooth.tip_radius - tooth.radius;
        let shared_path = PI * angle.cos * (virtual_contact_ratio(mesh) - 1.0).max(0.0);
        let roll = (tip_radius.powi(2) - base_radius.powi(2)).sqrt() - shared_path;
        let load_angle = roll / base_radius - angle.inv() - tooth.thickness / teeth;
        Self {
            thickness: teeth * sin + 3_f64.sqrt() * depth,
            arm: base_radius / load_angle.cos() - (teeth * cos + depth) / 2.0,
            fillet_radius: cut.tip_radius
                + 2.0 * g * g / (theta_cos * (teeth * theta_cos.powi(2) - 2.0 * g)),
            load_angle,
        }
    }

    /// A straight-sided tooth, cut where its fillets slope at `tangent`. For a rack that is a wheel's exact limit. For a ring
    /// it is our estimate, which errs high in stress unless the shaper is sharper than is given.
    fn straight(mesh: &Mesh, member: Member, cut: &Cut, tangent: f64) -> Self {
        let angle = mesh.basic_rack.angle;
        let tooth = &mesh.teeth[member];
        let shared_height =
            PI * angle.sin * angle.cos * (virtual_contact_ratio(mesh) - 1.0).max(0.0);
        let load_height = tooth.tip_radius - tooth.radius - cut.shift - shared_height;
        Self {
            thickness: PI - 2.0 * cut.half_flat - 2.0 * cut.tip_radius * tangent.cos(),
            arm: load_height / angle.cos.powi(2) - FRAC_PI_4 * angle.tan() + cut.addendum
                - cut.tip_radius * (1.0 - tangent.sin()),
            fillet_radius: cut.tip_radius,
            load_angle: angle.sin.asin(),
        }
    }

    /// YF without fε: 6 hF cos αF / (sF² cos αn).
    pub fn form_factor(&self, mesh: &Mesh) -> f64 {
        6.0 * self.arm * self.load_angle.cos()
            / (self.thickness.powi(2) * mesh.basic_rack.angle.cos)
    }

    /// qs = sF / (2 ρF).
    pub fn notch(&self) -> f64 {
        self.thickness / (2.0 * self.fillet_radius)
    }

    /// YS = (1.2 + 0.13 L) qs^(1 / (1.21 + 2.3 / L)) with L = sF / hF, for qs from 1 to 8.
    pub fn stress_correction(&self) -> f64 {
        let stubbiness = self.thickness / self.arm;
        (1.2 + 0.13 * stubbiness) * self.notch().powf((1.21 + 2.3 / stubbiness).recip())
    }
}

/// scale − slope (Rz + 1)^exponent.
pub struct RoughnessLaw {
    pub scale: f64,
    pub slope: f64,
    pub exponent: f64,
}

impl Gearing<'_> {
    /// fε = √(1 − e + e / εαn): what the overlap of helical teeth takes off YF.
    /// From εαn = 2 the standard takes up to 30 % more off, at one jump. That needs accurate teeth, and we give no credit for it.
    pub fn load_sharing_factor(&self) -> f64 {
        let e = self.overlap_share();
        let contact = self.virtual_contact_ratio();
        (1.0 - e + e / contact).sqrt()
    }

    /// Yβ = (1 − e β / 120°) / cos³β.
    pub fn root_helix_factor(&self) -> f64 {
        let degrees = self.drive.pair.profile.helix.min(STEEPEST_HELIX);
        (1.0 - self.overlap_share() * degrees / 120.0) / degrees.to_radians().cos().powi(3)
    }

    /// In modules, if the member is a ring.
    pub fn ring_rim(&self, member: Member) -> Option<f64> {
        let is_ring = self.mesh().teeth[member].is_ring();
        is_ring.then(|| self.drive.pair.backing() * MM_PER_INCH / self.module)
    }

    /// YB. A ring's is 1.15 ln(8.324 mn / rim), held to 1 where it dips just under 3.5 modules. Any other's is AGMA's.
    pub fn rim_factor(&self, member: Member) -> f64 {
        match self.ring_rim(member) {
            Some(rim) if !at_least(rim, RING_RIM.0) => (1.15 * (8.324 / rim).ln()).max(1.0),
            Some(_) => 1.0,
            None => load::thin_backup_ratio(self.drive, member).map_or(1.0, load::thin_rim),
        }
    }

    /// YDT = 2.366 − 0.666 εαn, from 0.7 to 1, for teeth of class 4 or finer. Only those are true enough to share a load so.
    pub fn deep_tooth_factor(&self) -> f64 {
        if self.drive.quality.0 > 4 {
            return 1.0;
        }
        (2.366 - 0.666 * self.virtual_contact_ratio()).clamp(0.7, 1.0)
    }

    /// In MPa, as the notch sensitivity goes by it. The figures for ductile iron and for no material are our choice.
    pub fn notch_yield(&self, member: Member) -> f64 {
        match yielding::strength(&self.drive.metals[member]) {
            Some(psi) => psi * MPA_PER_PSI,
            None if self.classes[member] == Class::DuctileIron => 500.0,
            None => 600.0,
        }
    }

    /// ρ′ in mm: how deep the slip goes that eases a notch.
    pub fn slip_layer(&self, member: Member) -> f64 {
        let rows: &[(f64, f64)] = match self.classes[member] {
            Class::Carburized | Class::Induction => return 0.0030,
            Class::NitridingSteel | Class::NitridedAlloy => return 0.1005,
            // From 150 to 300 MPa in tension, it falls only to 0.3095.
            Class::GrayIron => return 0.3124,
            Class::Normalized => &[(300.0, 0.0833), (400.0, 0.0445)],
            _ => &[
                (500.0, 0.0281),
                (600.0, 0.0194),
                (800.0, 0.0064),
                (1000.0, 0.0014),
            ],
        };
        let strength = self
            .notch_yield(member)
            .clamp(rows[0].0, rows[rows.len() - 1].0);
        Reading::around(rows.iter().copied(), strength).at(strength)
    }

    /// YδrelT = (1 + √(ρ′ (1 + 2 qs) / 5)) / (1 + √(1.2 ρ′)), against the test gear's notch.
    pub fn notch_factor(&self, member: Member) -> f64 {
        let slip = self.slip_layer(member);
        let gradient = (1.0 + 2.0 * self.shape.notch[member]) / 5.0;
        (1.0 + (slip * gradient).sqrt()) / (1.0 + (1.2 * slip).sqrt())
    }

    /// YδrelT for a few loadings, with this YS.
    pub fn static_notch_factor(&self, member: Member, stress_correction: f64) -> f64 {
        let support = match self.classes[member] {
            Class::Carburized | Class::Induction => return 0.44 * stress_correction + 0.12,
            Class::NitridingSteel | Class::NitridedAlloy => return 0.2 * stress_correction + 0.6,
            Class::GrayIron => return 1.0,
            Class::Normalized => 0.93 * (200.0 / self.notch_yield(member)).sqrt().sqrt(),
            _ => 0.82 * (300.0 / self.notch_yield(member)).sqrt().sqrt(),
        };
        (1.0 + support * (stress_correction - 1.0)) / (1.0 + support)
    }

    pub fn roughness_law(&self, member: Member) -> RoughnessLaw {
        let [scale, slope, exponent] = match self.classes[member] {
            Class::Normalized => [5.306, 4.203, 0.01],
            class if class.is_brittle() => [4.299, 3.259, 0.005],
            _ => [1.674, 0.529, 0.1],
        };
        RoughnessLaw {
            scale,
            slope,
            exponent,
        }
    }

    /// YRrelT, for Rz from 1 to 40 µm.
    pub fn surface_factor(&self, member: Member) -> f64 {
        let law = self.roughness_law(member);
        law.scale - law.slope * (self.surfaces().root_roughness + 1.0).powf(law.exponent)
    }

    /// YX against the module in mm. It is flat beyond both ends.
    pub fn size_line(&self, member: Member) -> Reading {
        let to = match self.classes[member] {
            Class::GrayIron => (25.0, 0.70),
            class if class.is_surface_hardened() => (25.0, 0.80),
            _ => (30.0, 0.85),
        };
        Reading {
            from: (5.0, 1.0),
            to,
        }
    }

    pub fn size_factor(&self, member: Member) -> f64 {
        let line = self.size_line(member);
        line.at(self.module.clamp(line.from.0, line.to.0))
    }
}
