//! What a sentence says of one member: its teeth, its material or its shaft.

use super::reader::{Bore, Reader};
use super::roles;
use super::shafts::Shaft;
use super::terms::Term;
use crate::design::{Change, Design, Field, Value, in_stage};
use crate::geometry::{Keyway, Member};
use crate::units::{Dim, Quantity, System};
use std::ops::Range;

const MEMBERS: &str = "pinion gear wheel rack ring";

impl Reader<'_> {
    /// The member whose name stands right before the term, or else follows it, as in `a 20 tooth steel pinion`.
    fn named_member(&mut self, term: &Term) -> Option<Member> {
        let words = &self.words;
        let is_near = |&place: &usize| words.are_in_one_clause(place, term.span.start);
        let is_member =
            |&place: &usize| words.is(Some(place), MEMBERS) && !words.is(Some(place + 1), "pair");
        let mut behind = (0..term.span.start).rev().take_while(is_near);
        let label = behind.find(|&place| !words.is(Some(place), "in is has with made a an"));
        let label = label.filter(|place| is_member(place) && !self.named_members.contains(place));
        let mut ahead = (term.span.end..words.len()).take_while(is_near);
        let noun = ahead
            .find(|place| is_member(place) || !words.is_used(*place))
            .filter(is_member);
        // `a nylon rack and pinion` is all nylon, unless the pinion is then said to be something else.
        let is_of_both = |&noun: &usize| {
            words.is(Some(noun + 1), "and")
                && words.is(Some(noun + 2), "pinion")
                && !(noun + 3 < words.len() && is_near(&(noun + 3)) && words.is_used(noun + 3))
        };
        let noun = noun.filter(|noun| !is_of_both(noun));
        let place = label
            .filter(|&label| label + 1 == term.span.start)
            .or(noun)
            .or(label)?;
        if place > term.span.start {
            self.named_members.push(place);
        }
        self.words.take(place..place + 1);
        Some(if self.words.is(Some(place), "pinion") {
            Member::Pinion
        } else {
            Member::Gear
        })
    }

    /// For the member that it is said of, or else for the first that still lacks one.
    pub fn of_member(&mut self, term: &Term, field: fn(Member) -> Field) -> Field {
        let first_lacking = if self.has(field(Member::Pinion)) {
            Member::Gear
        } else {
            Member::Pinion
        };
        field(self.named_member(term).unwrap_or(first_lacking))
    }

    /// Plain `steel` is what is suggested anyway. It must be picked only where the member would be of something else.
    pub fn settle_steels(&mut self) {
        let so_far = self.so_far();
        let is_needed = |field: &Field| match *field {
            Field::Material(member) if so_far.is_chosen(Field::Hardness(member)) => false,
            _ => so_far.is_chosen(*field) || so_far.is_chosen(Field::Material(Member::Pinion)),
        };
        self.unpicked
            .retain(|(field, _)| !matches!(field, Field::Material(_)) || is_needed(field));
    }

    /// A shaft, unlike a bare bore, is taken to have the standard keyway, which is the safe side for the rim.
    pub fn bore(
        &mut self,
        term: &Term,
        reach: &Range<usize>,
        is_a_shaft: bool,
    ) -> Result<(), String> {
        let of_member = self.words.claim(&term.span, reach, "pinion gear");
        let shaft = match (self.named_shaft(term, reach)?, of_member) {
            (Some(shaft), _) => Some(shaft),
            (None, Some(member)) => Some(if member == "gear" {
                Shaft::Output
            } else {
                Shaft::Input
            }),
            (None, None) => self.machines.beside(&self.words, term)?,
        };
        let is_taken = |shaft: Shaft| self.bores.iter().any(|bore| bore.shaft == shaft);
        let shaft = shaft.unwrap_or(if is_taken(Shaft::Input) {
            Shaft::Output
        } else {
            Shaft::Input
        });
        if is_taken(shaft) {
            return Err("this gives one shaft twice".into());
        }
        let diameter = Quantity::parse(&term.text, &[Dim::Length], System::Us)?;
        let system = if diameter.unit.symbol == "in" {
            System::Us
        } else {
            System::Si
        };
        let is_keyed = self.words.claim(&term.span, reach, roles::KEYWAY).is_some()
            || (is_a_shaft && Keyway::standard(diameter.internal(), system).is_some());
        self.bores.push(Bore {
            shaft,
            diameter: self.design.parse(Field::Bore(Member::Pinion), &term.text)?,
            is_keyed,
        });
        Ok(())
    }
}

impl Bore {
    pub fn changes(self, design: &Design) -> impl Iterator<Item = Change> {
        let (member, stage) = match self.shaft {
            Shaft::Input => (design.input_member(), 0),
            Shaft::Output => (design.input_member().mate(), design.stage_count() - 1),
        };
        let keyway = self
            .is_keyed
            .then_some((Field::Keyway(member), Some(Value::Flag(true))));
        let changes = [(Field::Bore(member), Some(self.diameter))]
            .into_iter()
            .chain(keyway);
        changes.map(move |change| {
            if design.is_train() {
                in_stage(stage, change)
            } else {
                change
            }
        })
    }
}
