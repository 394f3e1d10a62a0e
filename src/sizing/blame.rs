//! Teeth that cannot be made, as a problem with the choice that most likely caused it.

use super::Draft;
use crate::design::{Field, Problem};
use crate::geometry::{Flats, Impossible, Member};
use crate::units::Word;

const NO_FIT: &str = "no tooth counts fit these centres and give the output speed: widen the speed range, or free the pitch";
const RING_TIPS_INSIDE_BASE: &str = "the ring's tips lie inside its base circle: give it more teeth or a negative shift, or shorten its tips";

impl Draft {
    pub(super) fn no_fit() -> Problem {
        Problem::at(Field::Centers, NO_FIT)
    }

    pub(super) fn explain(&self, impossible: Impossible) -> Problem {
        let field = self
            .culprit(impossible)
            .unwrap_or(Field::Teeth(Member::Pinion));
        Problem::at(field, self.reason(impossible))
    }

    fn culprit(&self, impossible: Impossible) -> Option<Field> {
        let centers = self.centers_in.map(|_| Field::Centers);
        let of_mesh = centers
            .or(self.reshaping_choice(Member::Pinion))
            .or(self.reshaping_choice(Member::Gear));
        match impossible {
            Impossible::CentersTooClose | Impossible::NoContact => of_mesh,
            Impossible::RingTooSmall => Some(Field::Teeth(Member::Gear)),
            Impossible::NoRim(Member::Gear) if self.gear_type.is_rack() => Some(Field::PitchHeight),
            Impossible::NoRim(member) if self.has_hex_bore(member) => Some(Field::BoreHex(member)),
            Impossible::NoRim(member) => Some(Field::Bore(member)),
            Impossible::TipInsideBase(Member::Gear) if self.gear_type.is_ring() => self
                .reshaping_choice(Member::Gear)
                .or(Some(Field::Teeth(Member::Gear))),
            Impossible::TipInsideBase(member) => self.reshaping_choice(member),
            Impossible::NoFlank(member) => self.reshaping_choice(member).or(of_mesh),
        }
    }

    fn noun(&self, member: Member) -> &'static str {
        match self.seat {
            Some(seat) => seat.in_set(member).word(),
            None => member.word(),
        }
    }

    fn has_hex_bore(&self, member: Member) -> bool {
        self.bores[member].is_some_and(|bore| matches!(bore.flats, Some(Flats::Hex { .. })))
    }

    /// The choice that makes this member's teeth other than standard, if there is one.
    fn reshaping_choice(&self, member: Member) -> Option<Field> {
        if self.tip_diameter[member].is_some() {
            Some(Field::TipDiameter(member))
        } else if self.shift[member].is_some_and(|shift| shift != 0.0) {
            Some(Field::Shift(member))
        } else if self.thickness[member].is_some() {
            Some(Field::Thickness(member))
        } else {
            None
        }
    }

    fn reason(&self, impossible: Impossible) -> String {
        match impossible {
            Impossible::CentersTooClose => {
                "the gears are so close that their base circles overlap".into()
            }
            Impossible::NoContact => "the teeth do not reach each other".into(),
            Impossible::RingTooSmall => "a ring needs more teeth than its pinion".into(),
            Impossible::NoRim(Member::Gear) if self.gear_type.is_rack() => {
                "it must be more than the dedendum, to leave metal under the teeth".into()
            }
            Impossible::NoRim(member) if self.has_hex_bore(member) => format!(
                "the corners of the hex, which are 1.155 times as far apart as its flats, must lie within the {}'s root diameter",
                self.noun(member)
            ),
            Impossible::NoRim(member) => format!(
                "the bore must be smaller than the {}'s root diameter, with room for any keyway",
                self.noun(member)
            ),
            Impossible::TipInsideBase(Member::Gear) if self.gear_type.is_ring() => {
                RING_TIPS_INSIDE_BASE.into()
            }
            Impossible::TipInsideBase(member) => {
                format!(
                    "the {}'s tip lies inside its base circle",
                    self.noun(member)
                )
            }
            Impossible::NoFlank(member) => {
                format!(
                    "this leaves the {} with no working flank to rate",
                    self.noun(member)
                )
            }
        }
    }
}
