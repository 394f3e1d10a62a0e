//! Which shaft a figure is of, by the machine that it stands beside.

use super::roles::DRIVERS;
use super::terms::{Kind, Term};
use super::words::Words;
use crate::catalog::SERVICE;
use crate::design::Field;

/// Words that make what follows a driven machine its own.
const TIES: &str =
    "at with has that which needs needing requires requiring runs running turns turning";

#[derive(Clone, Copy, PartialEq)]
pub enum Shaft {
    Input,
    Output,
}

/// For each word that is part of a machine's name, the shaft that the machine is on.
pub struct Machines(Vec<Option<Shaft>>);

impl Machines {
    /// The terms must have taken their words. Of the others, only a noun from the tables names a machine.
    pub fn new(words: &Words, terms: &[Term]) -> Self {
        let mut shafts = vec![None; words.len()];
        for term in terms
            .iter()
            .filter(|term| term.kind == Kind::Of(Field::Driven))
        {
            shafts[term.span.clone()].fill(Some(Shaft::Output));
        }
        // From the right, since the last noun says what it is: a `pump motor` drives.
        for place in (0..words.len())
            .rev()
            .filter(|&place| words.is_plain(place))
        {
            let next = Some(place + 1)
                .filter(|&next| next < words.len() && words.are_in_one_clause(place, next));
            let word = words.text(place..place + 1);
            let is_noun_of = |machine: &str| {
                machine
                    .rsplit(' ')
                    .next()
                    .is_some_and(|noun| noun.eq_ignore_ascii_case(&word))
            };
            let is_driven =
                word != "drive" && SERVICE.driven().any(|(machine, _)| is_noun_of(machine));
            let as_driver = words.is(Some(place), DRIVERS).then_some(Shaft::Input);
            shafts[place] = as_driver
                .or(next.and_then(|next| shafts[next]))
                .or(is_driven.then_some(Shaft::Output));
        }
        Self(shafts)
    }

    pub fn name_a_driven_one(&self) -> bool {
        self.0.contains(&Some(Shaft::Output))
    }

    /// That of the machine that it describes, as in `a 1440 rpm motor`. Other figures may come before a driver's name.
    pub fn described(&self, words: &Words, term: &Term) -> Option<Shaft> {
        let is_in_phrase = |&place: &usize| {
            words.are_in_one_clause(place, term.span.start)
                && (words.is_plain(place) || words.is_used(place))
        };
        let place = (term.span.end..words.len())
            .take_while(is_in_phrase)
            .find(|&place| self.0[place].is_some())?;
        self.0[place].filter(|&shaft| shaft == Shaft::Input || place == term.span.end)
    }

    /// That of the machine that it describes, or else of the last one named in its clause. A driven machine must be tied to
    /// it by a word, as in `a saw at 360 rpm`, since `saw 5 kW 1450 rpm` gives the motor's figures.
    pub fn beside(&self, words: &Words, term: &Term) -> Result<Option<Shaft>, String> {
        let is_near = |&place: &usize| words.are_in_one_clause(place, term.span.start);
        let described = self.described(words, term);
        let adjoining = term
            .span
            .start
            .checked_sub(1)
            .filter(is_near)
            .and_then(|place| self.0[place]);
        if described
            .zip(adjoining)
            .is_some_and(|(one, other)| one != other)
        {
            return Err(format!(
                "`{}` stands between two machines: set it off with a comma",
                term.text
            ));
        }
        let by_word = |place: usize| match self.0[place] {
            Some(Shaft::Output) => Some(words.is(Some(place + 1), TIES).then_some(Shaft::Output)),
            None if words.is(Some(place), "drives driving output out") => Some(Some(Shaft::Output)),
            None if words.is(Some(place), "by from input") => Some(Some(Shaft::Input)),
            shaft => shaft.map(Some),
        };
        Ok(described.or_else(|| {
            (0..term.span.start)
                .rev()
                .take_while(is_near)
                .find_map(by_word)?
        }))
    }
}
