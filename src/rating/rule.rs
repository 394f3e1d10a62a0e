//! What a rule must supply to rate one member's root, and what a search may assume of it.
//!
//! Every book is a rule, for the metals that it covers. The rules for other materials are in `rules`.

use super::Drive;
use super::factor::Tally;
use super::shape::Shape;
use super::stages::{RootStrength, RootStresses, Running, Stresses};
use crate::geometry::Member;

/// A pair's stresses under so many times its load.
pub type StressesByLoad<'a> = Box<dyn Fn(f64) -> Stresses + 'a>;

pub trait Rule: Sync {
    fn premises(&self, drive: &Drive, member: Member) -> Premises;

    /// It notes in `tally` just the factors that it uses.
    fn root_stresses(
        &self,
        drive: &Drive,
        shape: &Shape,
        running: &Running,
        member: Member,
        tally: &mut Tally,
    ) -> RootStresses;

    /// The member's allowables, for its life and its conditions.
    fn root_strength(
        &self,
        drive: &Drive,
        shape: &Shape,
        member: Member,
        tally: &mut Tally,
    ) -> RootStrength;

    /// A quicker way to try many loads on a pair that is all its own. It is `None` unless they leave the strength as it is.
    fn stresses_by_load<'a>(
        &self,
        _: &'a Drive,
        _: &'a Shape,
        _: &Running,
    ) -> Option<StressesByLoad<'a>> {
        None
    }
}

/// The short cuts that a rule allows. Whatever the rule, a pair of one steel is no weaker in a stronger one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Premises {
    /// The strength goes by neither pitch nor face, so it can be worked out once for many sizes.
    pub strength_holds_at_any_size: bool,
    /// The strength does not go by the face, though it may by the pitch.
    pub strength_holds_at_any_face: bool,
    /// A pinion is no weaker with a larger gear, so its largest gear bounds all the others.
    pub larger_gear_is_no_worse: bool,
    /// The stresses do not depend on the steel, so one set serves for trying them all.
    pub stresses_hold_in_any_steel: bool,
    /// A wider spur face is never weaker, so the narrowest that passes can be found by halving.
    pub wider_face_is_no_weaker: bool,
    /// Teeth are no weaker for a coarser pitch, nor for turning faster with the same power. Resonance would undo both.
    pub coarser_or_faster_is_no_weaker: bool,
    /// The stresses grow with the load and the strength does not fall, so the capacity follows from the safety factors.
    pub scales_with_load: bool,
    /// The widest face that it holds for, in modules, if it has no factor for a load that is uneven along the face.
    pub widest_face: Option<f64>,
}

impl Premises {
    /// Of a rule that sets a stress against a fixed allowable.
    pub const FIXED_ALLOWABLE: Self = Self {
        strength_holds_at_any_size: true,
        strength_holds_at_any_face: true,
        larger_gear_is_no_worse: true,
        stresses_hold_in_any_steel: true,
        wider_face_is_no_weaker: true,
        coarser_or_faster_is_no_weaker: true,
        scales_with_load: true,
        widest_face: None,
    };

    /// What holds of a pair whose members have these and the other's.
    pub fn and(self, other: Self) -> Self {
        Self {
            strength_holds_at_any_size: self.strength_holds_at_any_size
                && other.strength_holds_at_any_size,
            strength_holds_at_any_face: self.strength_holds_at_any_face
                && other.strength_holds_at_any_face,
            larger_gear_is_no_worse: self.larger_gear_is_no_worse && other.larger_gear_is_no_worse,
            stresses_hold_in_any_steel: self.stresses_hold_in_any_steel
                && other.stresses_hold_in_any_steel,
            wider_face_is_no_weaker: self.wider_face_is_no_weaker && other.wider_face_is_no_weaker,
            coarser_or_faster_is_no_weaker: self.coarser_or_faster_is_no_weaker
                && other.coarser_or_faster_is_no_weaker,
            scales_with_load: self.scales_with_load && other.scales_with_load,
            widest_face: [self.widest_face, other.widest_face]
                .into_iter()
                .flatten()
                .reduce(f64::min),
        }
    }
}
