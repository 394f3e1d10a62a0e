//! The geometry of two involute gears in mesh. Lengths are in modules and angles in radians.

use super::factors::root::RootSection;
use super::factors::undercut;
use super::{Loading, Member, Method, ToothSystem, each};
use crate::math::{Reading, at_least};
use std::f64::consts::{FRAC_PI_2, PI};

/// The rack that is taken to have cut the teeth.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cutter {
    pub addendum: f64,
    pub tip_radius: f64,
    /// How much thinner than nominal each tooth is, for backlash.
    pub thinning: f64,
}

impl Cutter {
    /// The cutter that reproduces the book's J at 20° or 25°, whichever is nearer, scaled to the tooth's depth. From 22°
    /// to 22.5° one blends into the other, so that J has no step.
    pub fn usual(method: Method, pressure_angle: f64, system: ToothSystem) -> Self {
        let at_20 = if method == Method::Norton { (1.25, 0.25) } else { (1.40, 0.35) };
        let blend = |at_20: f64, at_25: f64| {
            Reading { from: (22.0, at_20), to: (22.5, at_25) }.at(pressure_angle.clamp(22.0, 22.5))
        };
        let (addendum, tip_radius) = (blend(at_20.0, 1.35), blend(at_20.1, 0.27));
        Self { addendum: addendum * system.addendum(), tip_radius: tip_radius * system.addendum(), thinning: 0.024 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Form {
    pub teeth: [u32; 2],
    /// Degrees.
    pub pressure_angle: f64,
    pub addendum: f64,
    pub shift: [f64; 2],
    pub tip_radius: [Option<f64>; 2],
    pub centers: Option<f64>,
    pub cutter: Cutter,
    pub loading: Loading,
}

/// Why a geometry cannot be rated at all.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Impossible {
    /// The base circles overlap.
    CentersTooClose,
    TipInsideBase(Member),
    /// The teeth do not reach each other.
    NoContact,
    /// The tooth has no working flank, or no root section, where the rating needs one.
    NoFlank(Member),
}

/// The pressure angle with the functions of it that every step needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Angle {
    pub radians: f64,
    pub sin: f64,
    pub cos: f64,
}

impl Angle {
    pub fn new(radians: f64) -> Self {
        let (sin, cos) = radians.sin_cos();
        Self { radians, sin, cos }
    }

    pub fn tan(self) -> f64 {
        self.sin / self.cos
    }

    pub fn inv(self) -> f64 {
        self.tan() - self.radians
    }
}

/// inv φ = tan φ − φ.
pub fn involute(angle: f64) -> f64 {
    angle.tan() - angle
}

/// The angle with a given involute, which must be positive. Newton's method converges from above, inv being convex.
pub fn arc_involute(value: f64) -> f64 {
    let mut angle = (3.0 * value).cbrt().min((value + FRAC_PI_2).atan());
    for _ in 0..50 {
        let tan = angle.tan();
        let step = (tan - angle - value) / (tan * tan);
        angle -= step;
        if step.abs() < 1e-13 {
            break;
        }
    }
    angle
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tooth {
    pub radius: f64,
    pub base_radius: f64,
    pub tip_radius: f64,
    /// Along the line of action, from the base circle to the tip: √(Ro² − Rb²).
    pub reach: f64,
    /// On the pitch circle, as cut: s = π/2 + 2 x tan φ − thinning.
    pub thickness: f64,
    /// Half the angle that the tooth spans on its base circle: s/N + inv φ.
    pub base_half_angle: f64,
}

impl Tooth {
    fn new(form: &Form, member: Member, angle: Angle) -> Self {
        let radius = f64::from(form.teeth[member]) / 2.0;
        let base_radius = radius * angle.cos;
        let tip_radius = form.tip_radius[member].unwrap_or(radius + form.addendum + form.shift[member]);
        let thickness = FRAC_PI_2 + 2.0 * form.shift[member] * angle.tan() - form.cutter.thinning;
        let reach = (tip_radius.powi(2) - base_radius.powi(2)).max(0.0).sqrt();
        let base_half_angle = thickness / (2.0 * radius) + angle.inv();
        Self { radius, base_radius, tip_radius, reach, thickness, base_half_angle }
    }

    /// Along the line of action, from the base circle to a radius: √(r² − Rb²).
    pub fn roll(&self, radius: f64) -> f64 {
        (radius.powi(2) - self.base_radius.powi(2)).max(0.0).sqrt()
    }

    /// Half the angle that the tooth spans at a radius, from the base circle outward.
    pub fn half_angle(&self, radius: f64) -> f64 {
        let roll = ((radius / self.base_radius).powi(2) - 1.0).max(0.0).sqrt();
        self.base_half_angle - (roll - roll.atan())
    }

    /// to = Do (s/D + inv φ − inv φo), with cos φo = Db/Do. Negative for a pointed tooth.
    pub fn top_land(&self) -> f64 {
        2.0 * self.tip_radius * self.half_angle(self.tip_radius)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mesh {
    pub angle: Angle,
    pub operating: Angle,
    pub centers: f64,
    pub teeth: [Tooth; 2],
    pub top_land: [f64; 2],
    /// mf = (√(RoP² − RbP²) + √(RoG² − RbG²) − C sin φw) / (π cos φ). Source: Mott.
    pub contact_ratio: f64,
    /// Radii of curvature of the flanks at the pinion's lowest point of single-tooth contact:
    /// ρ1 = √(RoP² − RbP²) − pb and ρ2 = C sin φw − ρ1. Source: AGMA 908.
    pub curvature: [f64; 2],
    pub roots: [RootSection; 2],
}

impl Form {
    /// The centre distance with no shift.
    pub fn standard_centers(&self) -> f64 {
        f64::from(self.teeth[0] + self.teeth[1]) / 2.0
    }

    /// The centre distance and operating pressure angle. Shifted teeth that are not mounted at a given distance
    /// mesh where inv φw = inv φ + 2 (xP + xG) tan φ / (NP + NG).
    fn mounted(&self, angle: Angle) -> Result<(f64, Angle), Impossible> {
        let (standard, shift) = (self.standard_centers(), self.shift[0] + self.shift[1]);
        let base_radii = standard * angle.cos;
        match self.centers {
            None if shift == 0.0 => Ok((standard, angle)),
            Some(centers) if (centers - standard).abs() < 1e-9 => Ok((standard, angle)),
            Some(centers) if centers > base_radii * 1.0001 => Ok((centers, Angle::new((base_radii / centers).acos()))),
            Some(_) => Err(Impossible::CentersTooClose),
            None => {
                let inv = angle.inv() + shift * angle.tan() / standard;
                let operating = (inv > 1e-6).then(|| Angle::new(arc_involute(inv)));
                operating.map(|operating| (base_radii / operating.cos, operating)).ok_or(Impossible::CentersTooClose)
            }
        }
    }

    /// `line` is the length of the line of action.
    fn root_section(&self, member: Member, teeth: &[Tooth; 2], angles: [Angle; 2], line: f64) -> Option<RootSection> {
        // Contact cannot start below the base circle, nor single-tooth contact end beyond the tip.
        let highest = (line - teeth[member.mate()].reach).max(0.0) + PI * angles[0].cos;
        let reach = teeth[member].reach;
        let load = if self.loading == Loading::Tip { reach } else { highest.min(reach) };
        RootSection::new(self, member, &teeth[member], angles, load)
    }

    fn constructed_j(&self, member: Member) -> Option<f64> {
        let angle = Angle::new(self.pressure_angle.to_radians());
        let (centers, operating) = self.mounted(angle).ok()?;
        let teeth = each(|member| Tooth::new(self, member, angle));
        Some(self.root_section(member, &teeth, [angle, operating], centers * operating.sin)?.j)
    }

    /// The total shift that brings these teeth to `centers` with their usual backlash: `mounted`, turned round.
    pub fn shift_to_fit(&self, centers: f64) -> f64 {
        let (angle, standard) = (Angle::new(self.pressure_angle.to_radians()), self.standard_centers());
        let operating = (standard * angle.cos / centers).min(1.0).acos();
        (involute(operating) - angle.inv()) * standard / angle.tan()
    }

    /// The least shift that avoids undercut: x = a − N sin²φ / 2, from the textbook limit N = 2 (a − x) / sin²φ.
    pub fn least_shift(&self, member: Member, angle: Angle) -> f64 {
        self.addendum - f64::from(self.teeth[member]) * angle.sin.powi(2) / 2.0
    }

    pub fn is_undercut(&self, member: Member, angle: Angle) -> bool {
        !at_least(self.shift[member], self.least_shift(member, angle))
    }
}

impl Mesh {
    pub fn new(form: &Form) -> Result<Self, Impossible> {
        let angle = Angle::new(form.pressure_angle.to_radians());
        let (centers, operating) = form.mounted(angle)?;
        let teeth = each(|member| Tooth::new(form, member, angle));
        if let Some(member) = Member::BOTH.into_iter().find(|&member| teeth[member].reach == 0.0) {
            return Err(Impossible::TipInsideBase(member));
        }
        let (base_pitch, line) = (PI * angle.cos, centers * operating.sin);
        let contact_ratio = (teeth[0].reach + teeth[1].reach - line) / base_pitch;
        if contact_ratio <= 0.0 {
            return Err(Impossible::NoContact);
        }
        let lowest = teeth[Member::Pinion].reach - base_pitch;
        if lowest <= 0.0 || lowest >= line {
            return Err(Impossible::NoFlank(Member::Pinion));
        }
        let section = |member: Member| {
            let root =
                form.root_section(member, &teeth, [angle, operating], line).ok_or(Impossible::NoFlank(member))?;
            let undercut_share =
                undercut::kept_share(form, member, angle, root.j, &|other| other.constructed_j(member));
            Ok(RootSection { undercut_share, j: root.j * undercut_share, ..root })
        };
        let roots = [section(Member::Pinion)?, section(Member::Gear)?];
        let top_land = teeth.map(|tooth| tooth.top_land());
        Ok(Self {
            angle,
            operating,
            centers,
            teeth,
            top_land,
            contact_ratio,
            curvature: [lowest, line - lowest],
            roots,
        })
    }

    pub fn is_standard(&self) -> bool {
        self.operating == self.angle
    }

    /// Rw = Rb / cos φw.
    pub fn operating_radius(&self, member: Member) -> f64 {
        if self.is_standard() { self.teeth[member].radius } else { self.teeth[member].base_radius / self.operating.cos }
    }

    /// Between the two base circles: C sin φw.
    pub fn line_of_action(&self) -> f64 {
        self.centers * self.operating.sin
    }

    /// The operating circular pitch less both teeth's thickness on their operating circles.
    pub fn backlash(&self) -> f64 {
        let thickness =
            |member| 2.0 * self.operating_radius(member) * (self.teeth[member].base_half_angle - self.operating.inv());
        PI * self.angle.cos / self.operating.cos - thickness(Member::Pinion) - thickness(Member::Gear)
    }

    /// The pitting geometry factor.
    ///
    /// Mott and Norton, at the lowest point of single-tooth contact: I = cos φw / ((1/ρ1 + 1/ρ2) DwP) (AGMA 908).
    /// Shigley, at the pitch point: I = cos φw sin φw mG / (2 (mG + 1)).
    pub fn pitting_factor(&self, method: Method) -> f64 {
        if method == Method::Shigley {
            let ratio = self.teeth[Member::Gear].radius / self.teeth[Member::Pinion].radius;
            return self.operating.cos * self.operating.sin * ratio / (2.0 * (ratio + 1.0));
        }
        let [rho1, rho2] = self.curvature;
        self.operating.cos / ((1.0 / rho1 + 1.0 / rho2) * 2.0 * self.operating_radius(Member::Pinion))
    }
}
