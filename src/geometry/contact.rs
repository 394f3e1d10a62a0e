//! How each tip runs on the flank that its mate really has. Lengths are in modules.

use super::flank::{Flank, Polar};
use super::{GearType, Member, Mesh, each};

use std::f64::consts::FRAC_PI_2;

/// An overlap under this is within the accuracy of the drawn outlines.
const GRAZE: f64 = 0.0005;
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
        let flanks = each(|member| Flank::new(&mesh.rack, &mesh.teeth[member]));
        let line = mesh.line_of_action();
        let reach = each(|member| {
            mesh.teeth[member]
                .reach
                .min(line - flanks[member.mate()].start)
        });
        Self {
            flanks,
            interference: each(|member| interference(mesh, member, &flanks[member])),
            active_ratio: ((reach[0] + reach[1] - line) / mesh.base_pitch()).max(0.0),
        }
    }

    /// The member that fares worse, and how.
    pub fn worst_interference(&self) -> (Member, Interference) {
        let member = if self.interference[1] > self.interference[0] {
            Member::Gear
        } else {
            Member::Pinion
        };
        (member, self.interference[member])
    }
}

/// The allowance for rounding is no share of the lengths, since a rack's are vast.
fn clears(length: f64, needed: f64) -> bool {
    length - needed > -1e-7
}

fn interference(mesh: &Mesh, member: Member, flank: &Flank) -> Interference {
    let (tooth, mate) = (&mesh.teeth[member], &mesh.teeth[member.mate()]);
    if tooth.gear_type() == GearType::Internal {
        return Interference::None;
    }
    let stays_on_involute = clears(mesh.line_of_action() - flank.start, mate.reach);
    // A tip that stays above the rounded part of the rack has nothing but involute to meet.
    let fillet_top = tooth.radius - flank.path.depth - flank.path.tip * mesh.rack.angle.sin;
    if stays_on_involute
        && !flank.is_undercut
        && clears(mesh.signed_centers() - mate.tip_radius, fillet_top)
    {
        Interference::None
    } else if !(stays_on_involute || flank.is_undercut) || corner_strikes(mesh, member, flank) {
        Interference::Fillet
    } else if clears(mesh.line_of_action(), mate.reach) {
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
    let (tooth, mate, centers) = (
        &mesh.teeth[member],
        &mesh.teeth[member.mate()],
        mesh.signed_centers(),
    );
    let (ratio, operating) = (mate.radius / tooth.radius, mesh.operating.inv());
    let tip_involute = mate.base_half_angle - mate.half_angle(mate.tip_radius);
    let middle = tooth.base_half_angle - operating + (tip_involute - operating) * ratio;
    let is_struck = |point: Polar| {
        // Where the two circles cross. The smaller one gives the height, which a rack's could not.
        let (own, other) = (point.radius, mate.tip_radius);
        let along = (centers.powi(2) + own.powi(2) - other.powi(2)) / (2.0 * centers);
        let beyond = (centers - along) * centers.signum();
        let height = if own < other.abs() {
            own.powi(2) - along.powi(2)
        } else {
            other.powi(2) - beyond.powi(2)
        }
        .max(0.0)
        .sqrt();
        let swing = height.atan2(along) - height.atan2(beyond) * ratio.abs();
        (point.angle - (middle - swing.abs())) * point.radius > GRAZE
    };
    let normal = |step: u32| {
        flank.joint + (FRAC_PI_2 - flank.joint) * f64::from(step) / f64::from(FILLET_SAMPLES)
    };
    let points = (0..=FILLET_SAMPLES).map(|step| flank.fillet(normal(step)));
    points
        .filter(|point| {
            point.radius >= centers - mate.tip_radius && point.radius <= tooth.tip_radius
        })
        .any(is_struck)
}
