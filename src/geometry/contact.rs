//! How each tip runs on the flank that its mate really has. Lengths are in modules.

use super::flank::{Flank, Polar};
use super::{Member, Mesh, each};
use std::f64::consts::FRAC_PI_2;

/// An overlap under this is within the accuracy of the drawn outlines.
const GRAZE: f64 = 0.0005;
/// How many steps a fillet is followed in, to see whether a tip strikes it. The figure is a judgement.
const FILLET_SAMPLES: u32 = 48;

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
    pub fn new(mesh: &Mesh) -> Self {
        let flanks = each(|member| Flank::new(&mesh.basic_rack, &mesh.teeth[member]));
        Self {
            flanks,
            interference: each(|member| interference(mesh, member, &flanks[member])),
            active_ratio: active_ratio(mesh, &flanks),
        }
    }

    /// The contact ratio as cut, without the slow search for interference.
    pub fn ratio_as_cut(mesh: &Mesh) -> f64 {
        let flanks = each(|member| Flank::new(&mesh.basic_rack, &mesh.teeth[member]));
        active_ratio(mesh, &flanks)
    }

    /// Where contact ends on each member, along the line of action from its base circle, when no tip works on what is undercut
    /// or below a base circle. `None` if that takes nothing off.
    pub fn reach_as_cut(mesh: &Mesh) -> Option<[f64; 2]> {
        let reach = each(|member| {
            let whole = mesh.teeth[member].reach;
            let mate = &mesh.teeth[member.mate()];
            if mate.is_ring() {
                return whole;
            }
            let flank = Flank::new(&mesh.basic_rack, mate);
            // An undercut grows from the base circle, so nothing jumps where it sets in.
            let lost = if flank.is_undercut { flank.start } else { 0.0 };
            whole.min(mesh.line_of_action() - lost)
        });
        (reach != each(|member| mesh.teeth[member].reach)).then_some(reach)
    }

    /// The member that fares worse, and how.
    pub fn worst_interference(&self) -> (Member, Interference) {
        let member = if self.interference[Member::Gear] > self.interference[Member::Pinion] {
            Member::Gear
        } else {
            Member::Pinion
        };
        (member, self.interference[member])
    }
}

fn active_ratio(mesh: &Mesh, flanks: &[Flank; 2]) -> f64 {
    let line = mesh.line_of_action();
    // A tip works only as far as its mate has an involute for it to run on.
    let reach = each(|member| {
        mesh.teeth[member]
            .reach
            .min(line - flanks[member.mate()].start)
    });
    ((reach[0] + reach[1] - line) / mesh.base_pitch()).max(0.0)
}

/// The allowance for rounding is no share of the lengths, since a rack's are vast.
fn clears(length: f64, needed: f64) -> bool {
    const ROUNDING: f64 = 1e-7;
    length - needed > -ROUNDING
}

/// What the mate's tip does to this member. The plain cases are settled first, since following the tip is slow.
fn interference(mesh: &Mesh, member: Member, flank: &Flank) -> Interference {
    let tooth = &mesh.teeth[member];
    let mate = &mesh.teeth[member.mate()];
    if tooth.is_ring() {
        return Interference::None;
    }
    // Undercut makes room for the tip, but a fillet that is not undercut stands proud of the involute.
    if !flank.is_undercut {
        let stays_on_involute = clears(mesh.line_of_action() - flank.start, mate.reach);
        if !stays_on_involute {
            return Interference::Fillet;
        }
        // A tip that stays above the rounded part of the cutter has nothing but involute to meet.
        let fillet_top =
            tooth.radius - flank.path.depth - flank.path.tip_radius * mesh.basic_rack.angle.sin;
        if clears(mesh.signed_centers() - mate.tip_radius, fillet_top) {
            return Interference::None;
        }
    }
    if corner_strikes(mesh, member, flank) {
        Interference::Fillet
    } else if clears(mesh.line_of_action(), mate.reach) {
        Interference::None
    } else {
        Interference::BelowBase
    }
}

/// Whether the corner of the mate's tip cuts into the fillet anywhere that it can reach.
fn corner_strikes(mesh: &Mesh, member: Member, flank: &Flank) -> bool {
    let corner = CornerPath::new(mesh, member);
    let lowest = corner.centers - corner.tip_radius;
    let highest = mesh.teeth[member].tip_radius;
    for step in 0..=FILLET_SAMPLES {
        let turned = (FRAC_PI_2 - flank.joint) * f64::from(step) / f64::from(FILLET_SAMPLES);
        let point = flank.fillet(flank.joint + turned);
        if (lowest..=highest).contains(&point.radius) && corner.depth_of_cut(point) > GRAZE {
            return true;
        }
    }
    false
}

/// The path of the corner of the mate's tip through a member's tooth space, with the flanks in contact.
///
/// At radius r the corner lies at angles β and γ from the line of centres, seen from the member's centre and from the
/// mate's. Its angle from the tooth's centre line is then ψw ± (β − γ i) + (inv φo − inv φw) i, where i is the mate's
/// teeth over the member's and ψw half the tooth's angle on the operating circle. Source: involute geometry.
struct CornerPath {
    /// These three are negative where the mate is a ring.
    centers: f64,
    tip_radius: f64,
    ratio: f64,
    /// ψw + (inv φo − inv φw) i, which the path is symmetric about.
    middle_angle: f64,
}

impl CornerPath {
    fn new(mesh: &Mesh, member: Member) -> Self {
        let tooth = &mesh.teeth[member];
        let mate = &mesh.teeth[member.mate()];
        let ratio = mate.radius / tooth.radius;
        let operating_involute = mesh.operating.inv();
        let tip_involute = mate.base_half_angle - mate.half_angle(mate.tip_radius);
        let half_angle = tooth.base_half_angle - operating_involute;
        Self {
            centers: mesh.signed_centers(),
            tip_radius: mate.tip_radius,
            ratio,
            middle_angle: half_angle + (tip_involute - operating_involute) * ratio,
        }
    }

    /// How far the corner passes inside this point of the tooth, along the point's circle. Negative if it stays clear.
    fn depth_of_cut(&self, point: Polar) -> f64 {
        // Where that circle crosses the mate's tip circle: along the line of centres from each centre, and off that line.
        let from_member = (self.centers.powi(2) + point.radius.powi(2) - self.tip_radius.powi(2))
            / (2.0 * self.centers);
        let from_mate = (self.centers - from_member) * self.centers.signum();
        // The smaller circle gives the height, since a rack's would lose it to rounding.
        let height_squared = if point.radius < self.tip_radius.abs() {
            point.radius.powi(2) - from_member.powi(2)
        } else {
            self.tip_radius.powi(2) - from_mate.powi(2)
        };
        let height = height_squared.max(0.0).sqrt();
        let swing = height.atan2(from_member) - height.atan2(from_mate) * self.ratio.abs();
        let corner_angle = self.middle_angle - swing.abs();
        (point.angle - corner_angle) * point.radius
    }
}
