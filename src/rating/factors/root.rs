//! The bending geometry factor J, from the root fillet that a rack cuts (AGMA 908). Lengths are in modules and angles
//! in radians.

use crate::geometry::fillet::Trochoid;
use crate::geometry::involute::Angle;
use crate::geometry::{GearType, Member, Mesh, Tooth};
use crate::units::words;
use std::f64::consts::{FRAC_PI_2, PI};

words! {
    /// Where the load is taken to act for bending.
    Loading { Hpstc = "hpstc", Tip = "tip" }
}
/// How a pair carries its load, which decides where J is taken.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    /// One pair of teeth carries it at times, as in spur gears and in helical ones of up to one axial pitch.
    Single(Loading),
    /// It is spread along slanting lines on several teeth, and is taken at the tip.
    Overlapping,
}

/// AGMA 908's Ch and Kψ, for overlapping teeth: Ch = 1 / (1 − √(w (1 − w))) with w = atan(tan ψ sin φn) in degrees / 100,
/// and Kψ = cos ψw cos ψ.
pub fn helical_factors(mesh: &Mesh) -> [f64; 2] {
    let slant = (mesh.rack.helix.tan() * mesh.rack.angle.sin)
        .atan()
        .to_degrees()
        / 100.0;
    [
        1.0 / (1.0 - (slant * (1.0 - slant)).sqrt()),
        mesh.operating_helix().cos * mesh.rack.helix.cos,
    ]
}

/// The spur tooth that stands for a member, and where along its line of action the load acts.
fn loaded_tooth(mesh: &Mesh, member: Member, action: Action) -> (Tooth, f64) {
    let tooth = mesh.teeth[member].virtual_spur(&mesh.rack);
    let mut load = tooth.reach;
    if action == Action::Single(Loading::Hpstc) {
        let mate = mesh.teeth[member.mate()].virtual_spur(&mesh.rack);
        let start =
            (tooth.base_radius + mate.base_radius) * normal_operating(mesh).tan() - mate.reach;
        // Contact cannot start below the base circle, nor single-tooth contact end beyond the tip.
        load = load.min(
            if tooth.radius > 0.0 {
                start.max(0.0)
            } else {
                start
            } + PI * mesh.rack.angle.cos,
        );
    }
    if mesh.teeth[member].gear_type() == GearType::External {
        (tooth, load)
    } else {
        as_rack(mesh, &tooth, load)
    }
}

/// A rack's centres are so vast that the last digits of its operating angle count.
fn normal_operating(mesh: &Mesh) -> Angle {
    match mesh.gear_type() {
        GearType::Rack => Angle::new((mesh.rack.base_helix_cos() * mesh.operating.sin).asin()),
        _ => mesh.normal_operating(),
    }
}

/// A rack's tooth, loaded at the same height. AGMA 908 gives a ring no J, so for a ring this is our estimate, which should
/// err low. The count is as many as the construction can take in doubles.
fn as_rack(mesh: &Mesh, tooth: &Tooth, load: f64) -> (Tooth, f64) {
    let stand_in = Tooth::new(
        &mesh.rack.normal_section(),
        1e5,
        tooth.shift,
        None,
        tooth.thinning,
    );
    let height = load.hypot(tooth.base_radius).copysign(tooth.radius) - tooth.radius;
    (stand_in, stand_in.roll(stand_in.radius + height))
}

/// Where the Lewis parabola with its apex at radius `apex` touches the fillet: 2 (rL − Y) tan(a − θ) = X.
/// Newton's method, kept inside a shrinking bracket.
fn tangent_point(fillet: &Trochoid, apex: f64) -> Option<(f64, f64)> {
    // With the tip's centre outside the pitch circle the path has a cusp, and beyond it is no part of the tooth.
    let cusp = if fillet.depth < 0.0 {
        (-fillet.depth / fillet.radius).sqrt().asin()
    } else {
        0.0
    };
    let (mut low, mut high) = (cusp.max(0.01), FRAC_PI_2);
    let mut a = 0.5 + 2.4 / fillet.radius;
    for _ in 0..60 {
        let point = fillet.point(a);
        let (height, slope) = (apex - point.y, point.slope);
        let miss = 2.0 * height * slope.tan() - point.x;
        if miss.abs() < 1e-9 || a - cusp < 1e-9 {
            return (height > 0.0 && point.x > 0.0).then_some((point.x, point.y));
        }
        if miss > 0.0 && slope.radians > 0.0 {
            high = a
        } else {
            low = a
        }
        let rate = 2.0 * height * point.dslope / slope.cos.powi(2)
            - 2.0 * point.dy * slope.tan()
            - point.dx;
        let step = -miss / rate;
        let is_inside = a + step > low && a + step < high;
        // So short a step is straight to 1e-10 module, which saves working the point out again.
        if is_inside && step.abs() < 1e-5 {
            let (x, y) = (point.x + step * point.dx, point.y + step * point.dy);
            return (y < apex && x > 0.0).then_some((x, y));
        }
        a = if is_inside {
            a + step
        } else {
            (low + high) / 2.0
        };
    }
    None
}

/// The tooth's weakest section under load.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RootSection {
    /// φL, between the load and the normal to the tooth's centre line.
    pub load_angle: f64,
    /// sF
    pub thickness: f64,
    /// hF
    pub height: f64,
    /// ρF = ρ + b² / (R + b)
    pub fillet_radius: f64,
    /// Kf = H + (sF/ρF)^L (sF/hF)^M
    pub concentration: f64,
    /// The share of the constructed J that undercut leaves.
    pub undercut_share: f64,
    pub j: f64,
}

/// Dolan and Broghamer's H, L and M for a pressure angle in radians, as AGMA 908 fits them.
pub fn concentration_constants(angle: f64) -> [f64; 3] {
    [
        0.331 - 0.436 * angle,
        0.324 - 0.492 * angle,
        0.261 + 0.545 * angle,
    ]
}

impl RootSection {
    /// J = Kψ / (Kf (cos φL / cos φnw) (6 hF / (sF² Ch) − tan φL / sF)), for a load at c along the line of action from the
    /// base circle: φL = c/Rb − inv φ − s/N and rL = Rb / cos φL. It takes no credit for sharing the load, and holds for
    /// teeth that are not undercut.
    pub fn new(mesh: &Mesh, member: Member, cutter_addendum: f64, action: Action) -> Option<Self> {
        let (rack, (tooth, load)) = (&mesh.rack, loaded_tooth(mesh, member, action));
        let (angle, operating) = (rack.angle, mesh.normal_operating());
        let [slant_factor, helix_factor] = if action == Action::Overlapping {
            helical_factors(mesh)
        } else {
            [1.0; 2]
        };
        // Thinning is taken as sinking the cutter deeper.
        let sunk_shift = tooth.shift - tooth.thinning / (2.0 * angle.tan());
        let fillet = Trochoid::new(
            tooth.radius,
            angle,
            cutter_addendum,
            rack.tip_radius,
            sunk_shift,
        );
        let load_angle = Angle::new(load / tooth.base_radius - tooth.base_half_angle);
        let apex = tooth.base_radius / load_angle.cos;
        let (x, y) = tangent_point(&fillet, apex)?;
        let (thickness, height) = (2.0 * x, apex - y);
        let fillet_radius = fillet.tip + fillet.depth.powi(2) / (tooth.radius + fillet.depth);
        let [h, l, m] = concentration_constants(angle.radians);
        let concentration =
            h + (l * (thickness / fillet_radius).ln() + m * (thickness / height).ln()).exp();
        let bending =
            6.0 * height / (thickness.powi(2) * slant_factor) - load_angle.tan() / thickness;
        let j = helix_factor * operating.cos / (concentration * load_angle.cos * bending);
        (j > 0.0 && j < 2.0).then_some(Self {
            load_angle: load_angle.radians,
            thickness,
            height,
            fillet_radius,
            concentration,
            undercut_share: 1.0,
            j,
        })
    }
}
