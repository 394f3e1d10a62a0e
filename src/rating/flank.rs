//! The flank that the cutter really leaves, and how the mate's tip runs on it. Lengths are in modules.
//!
//! The textbook formulas take the involute to run down to the base circle. On a cut tooth it ends sooner: at the
//! fillet, or where undercut has eaten it away.

use super::factors::root::Trochoid;
use super::mesh::{Angle, Tooth};
use super::{Form, Member, Mesh, each};
use crate::math::{at_least, bisect};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

/// An overlap under this is within the accuracy of the drawn outlines.
const GRAZE: f64 = 0.0005;
const FILLET_SAMPLES: u32 = 48;

/// A radius, and an angle from the tooth's centre line.
#[derive(Clone, Copy)]
pub struct Polar {
    pub radius: f64,
    pub angle: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Flank {
    /// The rack that leaves the root diameter. Its teeth are thickened by the thinning, and its tip is rounded as far
    /// as its width and the clearance allow.
    pub rack: Trochoid,
    /// The angle of the rack tip's normal at which the fillet meets the involute.
    pub joint: f64,
    /// Where the involute begins, along the line of action from the base circle.
    pub start: f64,
    pub is_undercut: bool,
}

impl Flank {
    /// The involute begins at R sin φ − (b − x − ρ (1 − sin φ)) / sin φ, for a rack of depth b and tip radius ρ. If
    /// that is negative the tooth is undercut, and it begins where the fillet crosses it. Source: involute geometry.
    fn new(form: &Form, member: Member, tooth: &Tooth, angle: Angle, dedendum: f64) -> Self {
        let thinning = form.cutter.thinning;
        let half_width = FRAC_PI_4 + thinning / 2.0 - dedendum * angle.tan();
        let room = (half_width * angle.cos).min(dedendum - form.addendum) / (1.0 - angle.sin);
        let tip = form.cutter.tip_radius.min(room).max(0.0);
        let rack = Trochoid::new(tooth.radius, angle, dedendum, tip, form.shift[member]);
        let rack = Trochoid { offset: rack.offset - thinning / 2.0, ..rack };
        let start = tooth.radius * angle.sin - rack.depth / angle.sin - rack.tip;
        let plain = Self { rack, joint: angle.radians, start, is_undercut: start < 0.0 };
        if !plain.is_undercut {
            return plain;
        }
        let cuts_in = |normal: f64| {
            let point = plain.fillet(normal);
            point.radius < tooth.base_radius || point.angle < tooth.half_angle(point.radius)
        };
        let joint = bisect(FRAC_PI_2, angle.radians, cuts_in);
        Self { joint, start: tooth.roll(plain.fillet(joint).radius), ..plain }
    }

    /// The point that is cut while the rack tip's normal is at this angle: `joint` at the top, 90° at the root.
    pub fn fillet(&self, normal: f64) -> Polar {
        let (across, along) = self.rack.at(normal);
        Polar { radius: across.hypot(along), angle: across.atan2(along) }
    }
}

/// What the mate's tip does to a member.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Interference {
    None,
    /// It passes below the base circle, which the books count as interference, but the undercut root clears it.
    BelowBase,
    /// It strikes the fillet.
    Fillet,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contact {
    pub flanks: [Flank; 2],
    pub interference: [Interference; 2],
    /// The contact ratio of the involutes that are really there.
    pub active_ratio: f64,
}

impl Contact {
    /// `mesh` must be that of `form`.
    pub fn new(form: &Form, mesh: &Mesh, dedendum: f64) -> Self {
        let flanks = each(|member| Flank::new(form, member, &mesh.teeth[member], mesh.angle, dedendum));
        let line = mesh.line_of_action();
        let reach = each(|member| mesh.teeth[member].reach.min(line - flanks[member.mate()].start));
        Self {
            flanks,
            interference: each(|member| interference(mesh, member, &flanks[member])),
            active_ratio: ((reach[0] + reach[1] - line) / (PI * mesh.angle.cos)).max(0.0),
        }
    }

    /// The member that fares worse, and how.
    pub fn worst_interference(&self) -> (Member, Interference) {
        let member = if self.interference[1] > self.interference[0] { Member::Gear } else { Member::Pinion };
        (member, self.interference[member])
    }
}

fn interference(mesh: &Mesh, member: Member, flank: &Flank) -> Interference {
    let (tooth, mate) = (&mesh.teeth[member], &mesh.teeth[member.mate()]);
    let stays_on_involute = at_least(mesh.line_of_action() - flank.start, mate.reach);
    // A tip that stays above the rounded part of the rack has nothing but involute to meet.
    let fillet_top = tooth.radius - flank.rack.depth - flank.rack.tip * mesh.angle.sin;
    if stays_on_involute && !flank.is_undercut && at_least(mesh.centers - mate.tip_radius, fillet_top) {
        Interference::None
    } else if !(stays_on_involute || flank.is_undercut) || corner_strikes(mesh, member, flank) {
        Interference::Fillet
    } else if at_least(mesh.line_of_action(), mate.reach) {
        Interference::None
    } else {
        Interference::BelowBase
    }
}

/// Follows the corner of the mate's tip through the tooth space, with the flanks in contact.
///
/// At radius r the corner lies at angles β and γ from the line of centres, seen from the member's centre and from the
/// mate's. Its angle from the tooth's centre line is then ψw ± (β − γ i) + (inv φo − inv φw) i, where i is the mate's
/// teeth over the member's and ψw half the tooth's angle on the operating circle. Source: involute geometry.
fn corner_strikes(mesh: &Mesh, member: Member, flank: &Flank) -> bool {
    let (tooth, mate, centers) = (&mesh.teeth[member], &mesh.teeth[member.mate()], mesh.centers);
    let (ratio, operating) = (mate.radius / tooth.radius, mesh.operating.inv());
    let tip_involute = mate.base_half_angle - mate.half_angle(mate.tip_radius);
    let middle = tooth.base_half_angle - operating + (tip_involute - operating) * ratio;
    let angle_opposite = |far: f64, near: f64| {
        ((centers.powi(2) + near.powi(2) - far.powi(2)) / (2.0 * centers * near)).clamp(-1.0, 1.0).acos()
    };
    let is_struck = |point: Polar| {
        let swing =
            angle_opposite(mate.tip_radius, point.radius) - angle_opposite(point.radius, mate.tip_radius) * ratio;
        (point.angle - (middle - swing.abs())) * point.radius > GRAZE
    };
    let normal = |step: u32| flank.joint + (FRAC_PI_2 - flank.joint) * f64::from(step) / f64::from(FILLET_SAMPLES);
    let points = (0..=FILLET_SAMPLES).map(|step| flank.fillet(normal(step)));
    points.filter(|point| point.radius >= centers - mate.tip_radius && point.radius <= tooth.tip_radius).any(is_struck)
}
