//! Which shaft a figure is of, by the machine that it stands beside.

use super::roles::DRIVERS;
use super::terms::{Kind, Term};
use super::words::Words;
use crate::design::Field;

#[derive(Clone, Copy, PartialEq)]
pub enum Shaft {
    Input,
    Output,
}

/// For each word that is part of a machine's name, the shaft that the machine is on.
pub struct Machines(Vec<Option<Shaft>>);

impl Machines {
    /// The terms must have taken their words. Any others that are not idle can only name a machine.
    pub fn new(words: &Words, terms: &[Term]) -> Self {
        let mut shafts = vec![None; words.len()];
        for term in terms.iter().filter(|term| term.kind == Kind::Of(Field::Driven)) {
            shafts[term.span.clone()].fill(Some(Shaft::Output));
        }
        // From the right, since the last noun says what it is: a `diesel engine` drives.
        for place in (0..words.len()).rev().filter(|&place| words.is_plain(place)) {
            let next = Some(place + 1).filter(|&next| next < words.len() && words.are_in_one_clause(place, next));
            let of_next = next.and_then(|next| shafts[next]).unwrap_or(Shaft::Output);
            shafts[place] = Some(if words.is(Some(place), DRIVERS) { Shaft::Input } else { of_next });
        }
        Self(shafts)
    }

    pub fn name_a_driven_one(&self) -> bool {
        self.0.contains(&Some(Shaft::Output))
    }

    /// That of the machine that it describes, as in `a 1440 rpm motor`, or else of the last one named in its clause.
    pub fn beside(&self, words: &Words, term: &Term) -> Result<Option<Shaft>, String> {
        let is_near = |&place: &usize| words.are_in_one_clause(place, term.span.start);
        let mut ahead = (term.span.end..words.len())
            .take_while(|place| is_near(place) && (words.is_plain(*place) || words.is_used(*place)));
        let described = ahead.find_map(|place| self.0[place]);
        let adjoining = term.span.start.checked_sub(1).filter(is_near).and_then(|place| self.0[place]);
        if described.zip(adjoining).is_some_and(|(one, other)| one != other) {
            return Err(format!("`{}` stands between two machines: set it off with a comma", term.text));
        }
        let by_word = |place: usize| match self.0[place] {
            None if words.is(Some(place), "drives driving") => Some(Shaft::Output),
            None if words.is(Some(place), "by from") => Some(Shaft::Input),
            shaft => shaft,
        };
        Ok(described.or_else(|| (0..term.span.start).rev().take_while(is_near).find_map(by_word)))
    }
}
