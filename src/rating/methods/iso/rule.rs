//! What a search may assume of the method, and one root's part of a rating.

use super::book::Iso;
use super::gearing::Gearing;
use crate::geometry::Member;
use crate::rating::book::Book;
use crate::rating::factor::Tally;
use crate::rating::rule::{Premises, Rule, StressesByLoad};
use crate::rating::stages::{PeakRoot, RootStrength, RootStresses, Running};
use crate::rating::{Drive, Shape};

/// The load factors take in both members, so a root is rated with its whole pair.
impl Rule for Iso {
    /// The load factors go by the load, the face, the masses and how the steel runs in, and the limits by size and speed.
    /// In a duty cycle the limits go by each step's load factors too.
    fn premises(&self, drive: &Drive, _: Member) -> Premises {
        Premises {
            strength_holds_at_any_size: false,
            strength_holds_at_any_face: drive.load.is_steady(),
            larger_gear_is_no_worse: false,
            stresses_hold_in_any_steel: false,
            wider_face_is_no_weaker: false,
            coarser_or_faster_is_no_weaker: false,
            scales_with_load: false,
            widest_face: None,
        }
    }

    fn root_stresses(
        &self,
        drive: &Drive,
        shape: &Shape,
        running: &Running,
        member: Member,
        tally: &mut Tally,
    ) -> RootStresses {
        let of_pair = self.stresses(drive, shape, running, tally);
        RootStresses {
            bending: of_pair.bending[member],
            fatigue: of_pair.fatigue[member],
            concentration: of_pair.concentration[member],
            penalty: of_pair.penalty[member],
            peak: of_pair
                .peak
                .map(|peak| PeakRoot::plain(peak.bending[member])),
        }
    }

    fn root_strength(
        &self,
        drive: &Drive,
        shape: &Shape,
        member: Member,
        tally: &mut Tally,
    ) -> RootStrength {
        let of_pair = self.strength(drive, shape, tally);
        RootStrength {
            yield_strength: of_pair.yield_strength[member],
            limits: of_pair.limits[member],
            peak_scale: of_pair.root_scale[member],
            ..RootStrength::plain(of_pair.sat[member], of_pair.bending_scale[member])
        }
    }

    /// Only the load factors are found anew.
    fn stresses_by_load<'a>(
        &self,
        drive: &'a Drive,
        shape: &'a Shape,
        running: &Running,
    ) -> Option<StressesByLoad<'a>> {
        if !drive.load.is_steady() {
            return None;
        }
        let gearing = Gearing::new(drive, shape);
        let nominal = gearing.nominal(&mut Tally::trial(&drive.load.overrides));
        let running = *running;
        Some(Box::new(move |times| {
            let tally = &mut Tally::trial(&drive.load.overrides);
            gearing.stresses(&nominal, &running.times(times), tally)
        }))
    }
}
