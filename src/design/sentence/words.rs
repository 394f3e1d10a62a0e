//! The words of a sentence, each of which is used at most once.

use super::roles::{self, is_among};
use crate::units::text;
use std::ops::Range;

/// Words that join the others, name what a unit already says, or ask for a result that is always given.
const IDLE: &str = "a an the and at by for from to on in with that which is it its has have driven drives driving turns turning runs \
    running pushes pulls moves lifts about around load power torque force speed ratio gearbox gear gears pinion pair teeth \
    spur shaft shafts quality hardness material angle life stress stresses capacity span size sizes over pins balls dxf \
    both i we my our want need needs needing needed require requires required requiring design using made";

/// Words that turn a choice round, make a limit of it, or name what has no field. To pass over one would misread the job.
const QUALIFIERS: &str = "no not non without except or max maximum min minimum under below above within least most less more \
    than up double herringbone ambient temperature";

/// Other spellings, as the fields' parsers and the reader take them.
const SPELLINGS: [(&str, &str); 16] = [
    ("pinion and gear", "gears"),
    ("->", " to "),
    ("=>", " to "),
    ("→", " to "),
    ("diametral pitch", "pd"),
    (" of ", " "),
    ("-stage", " stage"),
    ("in-line", "inline"),
    (" in line", " inline"),
    ("-tooth", " teeth"),
    (" tooth", " teeth"),
    ("3d printed", "printed"),
    ("3d-printed", "printed"),
    ("step up", "increaser"),
    ("step-up", "increaser"),
    ("  ", " "),
];

struct Word {
    text: String,
    /// Commas, colons and full stops part the clauses.
    clause: usize,
    is_used: bool,
}

pub struct Words(Vec<Word>);

impl Words {
    pub fn new(typed: &str) -> Self {
        let mut typed = format!(" {}", text::tidy(typed));
        for (from, to) in SPELLINGS {
            while let Some(at) = typed.to_ascii_lowercase().find(from) {
                typed.replace_range(at..at + from.len(), to);
            }
        }
        let (mut words, mut clause) = (Vec::new(), 0);
        for word in typed.split(' ') {
            let text = word.trim_end_matches([',', ';', ':', '.']);
            words.extend((!text.is_empty()).then(|| Word {
                text: text.into(),
                clause,
                is_used: false,
            }));
            // In `Output: 3 N m` the label belongs with its figure.
            let is_label = word.ends_with(':') && roles::is_label(text);
            clause += usize::from(text.len() < word.len() && !is_label);
        }
        Self(words)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn text(&self, span: Range<usize>) -> String {
        self.0[span]
            .iter()
            .map(|word| word.text.as_str())
            .collect::<Vec<&str>>()
            .join(" ")
    }

    /// Whether there is a word at this place, and it is one of those in `list`.
    pub fn is(&self, place: Option<usize>, list: &str) -> bool {
        place
            .and_then(|place| self.0.get(place))
            .is_some_and(|word| is_among(list, &word.text))
    }

    pub fn has(&self, list: &str) -> bool {
        self.0.iter().any(|word| is_among(list, &word.text))
    }

    pub fn are_in_one_clause(&self, first: usize, last: usize) -> bool {
        self.0[first].clause == self.0[last].clause
    }

    pub fn take(&mut self, span: Range<usize>) {
        self.0[span].iter_mut().for_each(|word| word.is_used = true);
    }

    pub fn is_idle(&self, place: usize) -> bool {
        self.is(Some(place), IDLE)
    }

    pub fn is_used(&self, place: usize) -> bool {
        self.0[place].is_used
    }

    /// Whether it could be part of a machine's name.
    pub fn is_plain(&self, place: usize) -> bool {
        let Word { text, is_used, .. } = &self.0[place];
        !(*is_used
            || self.is_idle(place)
            || roles::is_role(text)
            || is_among(QUALIFIERS, text)
            || text.contains(char::is_numeric))
    }

    /// The first word still unused that would change what the others mean.
    pub fn qualifier(&self) -> Option<&str> {
        let is_a_limit =
            |place: usize| self.is(Some(place), "over") && !self.is(Some(place + 1), "pins balls");
        let qualifies = |&place: &usize| {
            !self.is_used(place) && (self.is(Some(place), QUALIFIERS) || is_a_limit(place))
        };
        (0..self.len())
            .find(qualifies)
            .map(|place| self.0[place].text.as_str())
    }

    /// Uses up every one of the listed words. Returns whether there was any.
    pub fn take_all(&mut self, list: &str) -> bool {
        let listed = self.0.iter_mut().filter(|word| is_among(list, &word.text));
        listed.map(|word| word.is_used = true).count() > 0
    }

    /// Uses up the words that only describe the name at this place, as `large` does a compressor.
    pub fn take_adjectives(&mut self, name: usize) {
        let describes = |&place: &usize| {
            self.is_plain(place)
                && self.are_in_one_clause(place, name)
                && !self.is(Some(place), roles::DRIVERS)
        };
        let first = (0..name).rev().take_while(describes).last().unwrap_or(name);
        self.take(first..name);
    }

    /// Uses up the nearest of the listed words in the term's clause that is `within` reach, looking back first. Returns it.
    pub fn claim(
        &mut self,
        term: &Range<usize>,
        within: &Range<usize>,
        list: &str,
    ) -> Option<String> {
        let mut around = (within.start..term.start).rev().chain(term.end..within.end);
        let place = around.find(|&place| {
            !self.0[place].is_used
                && self.are_in_one_clause(place, term.start)
                && self.is(Some(place), list)
        })?;
        self.0[place].is_used = true;
        Some(self.0[place].text.to_lowercase())
    }

    /// The runs of words that are neither used nor idle, each with its clause.
    pub fn left_over(&self) -> Vec<(usize, String)> {
        let matters = |word: &Word| !word.is_used && !is_among(IDLE, &word.text);
        let runs = self
            .0
            .chunk_by(|a, b| matters(a) == matters(b) && a.clause == b.clause)
            .filter(|run| matters(&run[0]));
        runs.map(|run| {
            (
                run[0].clause,
                run.iter()
                    .map(|word| word.text.as_str())
                    .collect::<Vec<&str>>()
                    .join(" "),
            )
        })
        .collect()
    }
}
