//! Which gear a pick among materials is for, and the pick that `printed` calls for.

use super::figure::{Figure, Form};
use super::reader::{Pick, Reader};
use super::scan::Item;
use super::vocabulary::{OTHER_PARTS, QUALIFIERS_BEFORE, member_named};
use crate::catalog::other_plastics;
use crate::design::Field;
use crate::design::not_read::MATERIAL_WORDS;
use crate::geometry::Member;
use crate::geometry::planetary::SetMember;
use std::ops::Range;

/// It begins the name of every printed row of the catalog.
const PRINTED: &str = "printed";
const MATERIAL: Field = Field::Material(Member::Pinion);

impl Reader<'_> {
    /// In a set, a member's field is the sun's, which the others follow, unless the figure's clause names another gear.
    /// `None` if it names several.
    pub fn field_of_pick(&mut self, figure: usize, field: Field) -> Option<Field> {
        if !field.is_of_a_pair() || !self.so_far().is_planetary() {
            return Some(field);
        }
        let (of_member, _) = field.of_member()?;
        let member = match self.names_beside(figure)[..] {
            [] => SetMember::Sun,
            [name] => {
                self.figures[figure].labels.push(name..name + 1);
                member_named(self.tokens.word(name))?
            }
            _ => return None,
        };
        Some(Field::OfSet(member, of_member))
    }

    /// `printed`, with no word for the plastic, is a pick among the printed ones.
    pub fn read_unnamed_prints(&mut self) {
        for item in self.items {
            if let Item::Other(place) = *item
                && self.tokens.word(place) == PRINTED
                && self.is_said_of_gears_alone(place)
            {
                self.pick_a_print(place);
            }
        }
    }

    fn pick_a_print(&mut self, place: usize) {
        let is_3d =
            place >= 2 && self.tokens.word(place - 2) == "3" && self.tokens.word(place - 1) == "d";
        let start = if is_3d { place - 2 } else { place };
        let figure = self.figures.len();
        self.figures.push(Figure::new(
            start..place + 1,
            PRINTED,
            Form::PartName(MATERIAL),
        ));
        let field = if self.so_far().is_planetary() {
            self.field_of_pick(figure, MATERIAL)
        } else {
            self.printed_member(place).map(Field::Material)
        };
        let Some(field) = field else { return };
        let is_taken =
            self.value(field).is_some() || self.picks.iter().any(|pick| pick.field == field);
        if is_taken {
            return;
        }
        self.asked.push(figure);
        self.picks.push(Pick {
            field,
            phrase: self.phrase(figure).into(),
            filter: PRINTED.into(),
        });
    }

    /// The gear follows the pinion. `None` if the gear alone may be meant, or both.
    fn printed_member(&self, place: usize) -> Option<Member> {
        let names = |words: &[&str]| {
            self.tokens
                .clause(place)
                .any(|place| self.tokens.is_among(place, words))
        };
        if names(&["pinion"]) || !names(&["gear", "wheel", "rack", "ring"]) {
            return Some(Member::Pinion);
        }
        self.tokens.has_any(&["pinion"]).then_some(Member::Gear)
    }

    /// Whether nothing in its clause says what is printed, or of what, and nothing denies it.
    fn is_said_of_gears_alone(&self, place: usize) -> bool {
        let tokens = self.tokens;
        let clause = tokens.clause(place);
        let is_denied = place > clause.start && tokens.is_among(place - 1, QUALIFIERS_BEFORE);
        let is_of_a_part = tokens.goes_on(place + 1) && tokens.is_among(place + 1, OTHER_PARTS);
        !is_denied && !is_of_a_part && !self.names_a_material(clause)
    }

    /// Whether it was read or not.
    fn names_a_material(&self, clause: Range<usize>) -> bool {
        self.items.iter().any(|item| match item {
            _ if !clause.contains(&item.span().start) => false,
            Item::Figure(figure) => figure.form == Form::Name(MATERIAL),
            Item::Other(place) => {
                let word = self.tokens.word(*place);
                word != PRINTED
                    && (MATERIAL_WORDS.contains(&word) || other_plastics::is_named(word))
            }
            _ => false,
        })
    }
}
