//! The method's parts, put together as a rule.

use super::fatigue::{self, Curve};
use super::meshing::{Meshing, figures, to_reference_circle};
use super::root;
use crate::geometry::Member;
use crate::rating::factor::Tally;
use crate::rating::factors::{life, load};
use crate::rating::rule::{Premises, Rule};
use crate::rating::stages::{PeakRoot, RootStrength, RootStresses, Running};
use crate::rating::{Drive, Factor, Shape};
use crate::units::MPA_PER_PSI;

pub struct Vdi;

impl Rule for Vdi {
    /// The strength falls with the heat, which goes by the size, the mate and the load.
    fn premises(&self, _: &Drive, _: Member) -> Premises {
        Premises {
            strength_holds_at_any_size: false,
            strength_holds_at_any_face: false,
            larger_gear_is_no_worse: false,
            stresses_hold_in_any_steel: true,
            wider_face_is_no_weaker: true,
            coarser_or_faster_is_no_weaker: true,
            scales_with_load: false,
            widest_face: Some(root::WIDEST_FACE),
        }
    }

    /// A thin rim takes a metal's factor, for want of one for plastics.
    fn root_stresses(
        &self,
        drive: &Drive,
        shape: &Shape,
        running: &Running,
        member: Member,
        _: &mut Tally,
    ) -> RootStresses {
        let mesh = &shape.mesh;
        let section = root::section(drive, mesh, member);
        let rim = load::thin_backup_ratio(drive, member).map_or(1.0, load::thin_rim);
        let of_teeth = section.form
            * section.correction
            * root::contact_ratio_factor(mesh)
            * root::helix_factor(drive, mesh);
        let per_force = of_teeth * rim * to_reference_circle(mesh) * drive.pair.pitch.diametral()
            / drive.pair.face;

        let bending = running.overload * running.motion.tangential * per_force;
        RootStresses {
            bending,
            fatigue: bending,
            concentration: 1.0,
            penalty: rim,
            peak: running
                .motion
                .peak
                .map(|force| PeakRoot::plain(force * per_force)),
        }
    }

    /// An idler or a load both ways takes a metal's factor, which is our estimate.
    fn root_strength(
        &self,
        drive: &Drive,
        shape: &Shape,
        member: Member,
        tally: &mut Tally,
    ) -> RootStrength {
        let mesh = &shape.mesh;
        let meshing = Meshing::new(drive, mesh);
        let (Some(figures), Some(heat)) = (figures(drive, member), meshing.heat(member)) else {
            // No member without figures is given to this rule, and none would pass by it.
            return RootStrength::plain(0.0, 1.0);
        };
        let allowable = Curve::new(figures, &heat).allowable(drive, member) / MPA_PER_PSI;
        let sat = tally.of_member(Factor::Sat, member, allowable);
        let reversal = tally.of_member(Factor::Yrev, member, life::reversal(&drive.load, member));

        RootStrength {
            yield_strength: Some(fatigue::stall_allowable(figures, &heat) / MPA_PER_PSI),
            heat_safety: heat.safety(),
            wear_safety: meshing.wear_safety(member),
            ..RootStrength::plain(sat, reversal)
        }
    }
}
