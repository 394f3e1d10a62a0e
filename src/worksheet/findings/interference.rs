//! The check that no tip strikes its mate's root, in words.

use super::finding::Description;
use crate::design::Field;
use crate::geometry::contact::Interference;
use crate::geometry::{Member, Meshed, Pair, Status};
use crate::worksheet::Worksheet;

const PINION_TEETH: Field = Field::Teeth(Member::Pinion);

impl Worksheet {
    pub(super) fn describe_interference(&self, meshed: Meshed, status: Status) -> Description {
        let pair = meshed.pair;
        let (struck, interference) = meshed.contact.worst_interference();
        let own = self.gears().noun(struck);
        let mate = self.gears().noun(struck.mate());
        match interference {
            Interference::None => {
                Description::new("Each tip runs clear of its mate's root.", "", PINION_TEETH)
            }
            _ if pair.has_ring() && status == Status::Fail => self.describe_long_ring_tips(pair),
            Interference::Fillet => {
                let fact = format!("The {mate}'s tips strike the {own}'s root fillets.");
                let way_out = format!(
                    "Shorten the {mate}'s tips, or give the {own} more teeth or the pair less shift."
                );
                Description::new(fact, way_out, Field::TipDiameter(struck.mate()))
            }
            Interference::BelowBase => {
                let fact = format!(
                    "The {mate}'s tips pass below the {own}'s base circle, which the books count as interference. \
                     Its undercut root clears them, if the teeth are generated."
                );
                let way_out = if status == Status::Fail {
                    "Add teeth or shift, raise the pressure angle, or allow undercut (`allow_undercut: true`)."
                } else {
                    "Teeth milled with a form cutter may not."
                };
                Description::new(fact, way_out, PINION_TEETH)
            }
        }
    }

    fn describe_long_ring_tips(&self, pair: &Pair) -> Description {
        let mut cleared = Pair {
            shortens_tips: true,
            ..*pair
        };
        cleared.blanks[Member::Gear].tip_diameter = None;
        // A ring's radii are negative.
        let inside_modules = -2.0 * cleared.tooth(Member::Gear).tip_radius;
        let inside = self.show_at_least(self.gears().pitch.inches(inside_modules));
        let inner = self.gears().noun(Member::Pinion);
        let fact = format!("The ring's tips strike the {inner}'s roots.");
        let way_out = format!(
            "Bore the ring out to {inside} (`shorten_tips: true`), or give the {inner} more teeth or some shift."
        );
        Description::new(fact, way_out, Field::ShortenTips)
    }
}
