//! What a solved design is rated for, gear by gear.

use super::{Rated, Solved};
use crate::geometry::Member;
use crate::rating::coverage::{Failure, Gap, Standing};
use crate::units::Word;

/// A gear of the design.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Member(Member),
    /// An idler's other mate.
    ThirdGear,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Coverage {
    pub part: Part,
    pub failure: Failure,
    pub standing: Standing,
}

impl Coverage {
    pub fn gap(&self) -> Option<Gap> {
        match self.standing {
            Standing::NotRated(gap) => Some(gap),
            Standing::Rated | Standing::Estimated => None,
        }
    }
}

impl Solved {
    /// Every way in which each gear could fail, by the way and then by the gear.
    pub fn coverage(&self) -> Vec<Coverage> {
        let Some(rated) = self.rated() else {
            return self.coverage_with_no_load();
        };
        let Rated { drive, rating, .. } = rated;
        let second = rating.second_mesh();
        let mut all = Vec::new();
        for &failure in Failure::ALL {
            let mut note = |part: Part, standing: Option<Standing>| {
                all.extend(standing.map(|standing| Coverage {
                    part,
                    failure,
                    standing,
                }));
            };
            for member in Member::BOTH {
                note(
                    Part::Member(member),
                    failure.standing(drive, rating, member),
                );
            }
            if let Some(second) = &second {
                note(
                    Part::ThirdGear,
                    failure.standing(&second.drive, &second.rating, second.idler.mate()),
                );
            }
        }
        all
    }

    fn coverage_with_no_load(&self) -> Vec<Coverage> {
        let mut all = Vec::new();
        for failure in Failure::OF_EVERY_GEAR {
            for member in self.gears().members() {
                all.push(Coverage {
                    part: Part::Member(member),
                    failure,
                    standing: Standing::NotRated(Gap::Load),
                });
            }
        }
        all
    }
}
