//! A line cut into numbers, words and marks, each of which knows its place in the text.

use crate::units::text;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    Number,
    Word,
    Mark,
}

struct Token {
    class: Class,
    bytes: Range<usize>,
    lower_case: String,
    /// Commas and full stops part the clauses. No label reaches out of its own.
    clause: usize,
    /// Tokens with no space between them, as in `12DP`, are of one chunk.
    chunk: usize,
}

pub struct Tokens {
    text: String,
    all: Vec<Token>,
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

/// The length of the number that the text starts with, as `1,450`, `3/4`, `.5` or `1e-3`.
fn number_length(text: &str) -> usize {
    let mut length = 1;
    loop {
        let rest = &text[length..];
        if starts_with_digit(rest) {
            length += 1;
            continue;
        }
        let joiner = [".", ",", "/", "e", "e-", "e+", "^"]
            .into_iter()
            .find(|joiner| rest.strip_prefix(joiner).is_some_and(starts_with_digit));
        match joiner {
            Some(joiner) => length += joiner.len(),
            None => return length,
        }
    }
}

fn starts_a_number(rest: &str, is_after_space: bool) -> bool {
    let unsigned = rest.trim_start_matches(['-', '.']);
    let signs = rest.len() - unsigned.len();
    starts_with_digit(unsigned)
        && (signs == 0 || (signs == 1 && (is_after_space || rest.starts_with('.'))))
}

/// The point of an abbreviation, as in `1.5 in. face`, ends nothing.
fn ends_a_clause(rest: &str) -> bool {
    match rest.strip_prefix('.') {
        Some(after) => {
            after.is_empty()
                || after
                    .strip_prefix(' ')
                    .is_some_and(|next| !next.starts_with(char::is_lowercase))
        }
        None => rest.starts_with([',', ';', '?', '!', '|', '•']),
    }
}

impl Tokens {
    pub fn new(typed: &str) -> Self {
        let mut spelt = typed.to_owned();
        for arrow in ["-->", "->", "=>", "→"] {
            spelt = spelt.replace(arrow, " to ");
        }
        let text = text::tidy(&spelt).replace("+/-", "±");
        let mut all = Vec::new();
        let mut clause = 0;
        let mut chunk = 0;
        let mut start = 0;
        while let Some(first) = text[start..].chars().next() {
            let rest = &text[start..];
            if first == ' ' || ends_a_clause(rest) {
                clause += usize::from(first != ' ');
                chunk += 1;
                start += first.len_utf8();
                continue;
            }
            let (class, length) = if rest.starts_with("..") {
                (Class::Mark, rest.len() - rest.trim_start_matches('.').len())
            } else if starts_a_number(rest, start == 0 || text[..start].ends_with([' ', '='])) {
                (Class::Number, number_length(rest))
            } else if first.is_alphabetic() {
                (
                    Class::Word,
                    rest.find(|c: char| !c.is_alphabetic())
                        .unwrap_or(rest.len()),
                )
            } else {
                (Class::Mark, first.len_utf8())
            };
            let bytes = start..start + length;
            let lower_case = text[bytes.clone()].to_lowercase();
            all.push(Token {
                class,
                bytes,
                lower_case,
                clause,
                chunk,
            });
            start += length;
        }
        Self { text, all }
    }

    pub fn len(&self) -> usize {
        self.all.len()
    }

    /// As it was typed.
    pub fn text(&self, span: Range<usize>) -> &str {
        &self.text[self.all[span.start].bytes.start..self.all[span.end - 1].bytes.end]
    }

    /// In lower case. It is empty past the end.
    pub fn word(&self, place: usize) -> &str {
        self.all.get(place).map_or("", |token| &token.lower_case)
    }

    pub fn class(&self, place: usize) -> Option<Class> {
        self.all.get(place).map(|token| token.class)
    }

    pub fn is_among(&self, place: usize, words: &[&str]) -> bool {
        words.contains(&self.word(place))
    }

    pub fn has_any(&self, words: &[&str]) -> bool {
        (0..self.len()).any(|place| self.is_among(place, words))
    }

    /// The places of the clause that a token is in.
    pub fn clause(&self, place: usize) -> Range<usize> {
        self.run_around(place, |token| token.clause)
    }

    /// The places of the tokens that stand with this one between two spaces.
    pub fn chunk(&self, place: usize) -> Range<usize> {
        self.run_around(place, |token| token.chunk)
    }

    fn run_around(&self, place: usize, number: fn(&Token) -> usize) -> Range<usize> {
        let own = number(&self.all[place]);
        let start = self.all.partition_point(|token| number(token) < own);
        start..self.all.partition_point(|token| number(token) <= own)
    }

    /// Whether there is a token here, with no space between it and the one before.
    pub fn is_glued(&self, place: usize) -> bool {
        place < self.len() && self.chunk(place).start < place
    }

    /// Whether there is a token here, in the same clause as the one before.
    pub fn goes_on(&self, place: usize) -> bool {
        place < self.len() && self.clause(place).start < place
    }

    /// The spans of one clause that start here and have up to `most` tokens, from the longest down.
    pub fn spans_from(
        &self,
        start: usize,
        most: usize,
    ) -> impl Iterator<Item = Range<usize>> + use<> {
        let last_end = if start < self.len() {
            self.clause(start).end.min(start + most)
        } else {
            start
        };
        (start + 1..=last_end).rev().map(move |end| start..end)
    }
}
