//! What a sentence chooses: each term goes to a field, by its kind and the words around it.

use super::reader::Reader;
use super::roles::{self, DRIVERS, LENGTHS, is_among};
use super::shafts::Machines;
use super::terms::{self, Kind, Term};
use super::words::Words;
use crate::catalog::SERVICE;
use crate::design::values::{NOT_COVERED, PEAK_WORDS, is_not_covered, schedule};
use crate::design::{Change, Design, Field, Value};
use crate::geometry::Member;
use crate::units::text;
use std::ops::Range;

/// More words than this are a stray paste.
const MOST_WORDS: usize = 80;

#[derive(Clone, Debug, Default)]
pub struct Reading {
    pub changes: Vec<Change>,
    /// Words that fit several rows of a field's table, or none. The user must pick.
    pub unpicked: Vec<(Field, String)>,
    /// What was assumed, or might surprise.
    pub notes: Vec<String>,
}

/// `field` is where it was typed. `None` if it has no figure or name, or is just one value in the wrong field.
pub fn read(design: &Design, field: Field, typed: &str) -> Option<Result<Reading, String>> {
    let mut words = Some(Words::new(typed)).filter(|words| words.len() <= MOST_WORDS)?;
    let terms =
        Some(terms::find(design, &words, field == Field::OutputSpeed)).filter(
            |terms| match terms.as_slice() {
                [] => false,
                [only] => {
                    only.span.len() < words.len() || matches!(only.kind, Kind::Ratio | Kind::Teeth)
                }
                _ => true,
            },
        )?;
    terms.iter().for_each(|term| words.take(term.span.clone()));
    let (machines, (chosen, unpicked, notes, duty, bores, named_members)) =
        (Machines::new(&words, &terms), Default::default());
    let reader = Reader {
        design,
        words,
        machines,
        chosen,
        unpicked,
        notes,
        duty,
        bores,
        named_members,
    };
    Some(if is_not_covered(typed) {
        Err(NOT_COVERED.into())
    } else {
        reader.read(&terms, field, name(typed))
    })
}

/// What comes before a colon, as in `A robot arm: 3 N m`.
fn name(typed: &str) -> Option<&str> {
    let name = typed
        .split_once(':')
        .map(|(name, _)| name.trim())
        .filter(|name| !name.contains(char::is_numeric))?;
    if name.rsplit(' ').next().is_some_and(roles::is_label) {
        return None;
    }
    Some(
        name.split_once(' ')
            .filter(|(first, _)| ["a", "an", "the"].contains(&first.to_lowercase().as_str()))
            .map_or(name, |(_, rest)| rest),
    )
}

impl Reader<'_> {
    fn read(mut self, terms: &[Term], field: Field, name: Option<&str>) -> Result<Reading, String> {
        for (place, term) in terms.iter().enumerate() {
            let before = place.checked_sub(1).map(|place| &terms[place]);
            let reach = before.map_or(0, |term| term.span.end)
                ..terms
                    .get(place + 1)
                    .map_or(self.words.len(), |next| next.span.start);
            self.term(term, before, &reach)?;
        }
        if let Some(word) = self.words.qualifier() {
            return Err(format!(
                "`{word}` changes the meaning, and is not understood here. Say only what the gears have"
            ));
        }
        self.settle_duty(field)?;
        self.settle_steels();
        for (clause, run) in self.words.left_over() {
            self.machine(&run, name.is_some() && clause == 0)?;
        }
        name.filter(|name| !name.is_empty())
            .map_or(Ok(()), |name| {
                self.set(Field::Name, &text::capitalized(name))
            })?;
        self.finish()
    }

    /// `reach` runs from the term before it to the one after.
    fn term(
        &mut self,
        term: &Term,
        before: Option<&Term>,
        reach: &Range<usize>,
    ) -> Result<(), String> {
        let field = match term.kind {
            Kind::Load => return self.load(term, reach),
            Kind::Speed => return self.speed(term, before, reach),
            Kind::Length => return self.length(term, reach),
            Kind::Ratio => return self.ratio(term),
            Kind::Teeth => match terms::counts(&term.text) {
                Some((pinion, gear)) => {
                    self.set(Field::Teeth(Member::Pinion), pinion)?;
                    return self.set(Field::Teeth(Member::Gear), gear);
                }
                None => self.of_member(term, Field::Teeth),
            },
            Kind::Share => match self
                .words
                .claim(&term.span, reach, &format!("reliability {PEAK_WORDS}"))
                .as_deref()
            {
                Some("reliability") => Field::Reliability,
                Some(_) => Field::Peak,
                None => {
                    return Err(format!(
                        "say whether `{}` is a peak or a reliability",
                        term.text
                    ));
                }
            },
            Kind::Angle => match self
                .words
                .claim(&term.span, reach, "pressure helix")
                .as_deref()
            {
                Some("helix") => Field::Helix,
                None if self.words.has("helical") => {
                    return Err(format!(
                        "say whether `{}` is the helix or the pressure angle",
                        term.text
                    ));
                }
                _ => Field::PressureAngle,
            },
            Kind::Hardness => self.of_member(term, Field::Hardness),
            Kind::Material => self.of_member(term, Field::Material),
            Kind::Steel => {
                let field = self.of_member(term, Field::Material);
                self.unpicked.push((field, term.text.clone()));
                return Ok(());
            }
            Kind::Grade => {
                // It is said of the steel before it.
                let is_of_gear = matches!(
                    self.chosen.last(),
                    Some((
                        Field::Hardness(Member::Gear) | Field::Material(Member::Gear),
                        _
                    ))
                );
                let field = if is_of_gear {
                    Field::Grade(Member::Gear)
                } else {
                    self.of_member(term, Field::Grade)
                };
                return self.set(field, terms::last_word(&term.text));
            }
            Kind::Of(Field::ServiceFactor) => {
                return self.set(Field::ServiceFactor, terms::last_word(&term.text));
            }
            Kind::Of(Field::OutputSpeed)
                if self.machines.name_a_driven_one()
                    && !self.words.has("rack")
                    && !self.design.is_rack() =>
            {
                return Err(format!(
                    "`{}` would make it a rack. Say `rack`, or give the machine's shaft speed in rpm",
                    term.text
                ));
            }
            Kind::Of(Field::Life) => {
                self.notes.extend(
                    schedule::read(&term.text)
                        .and_then(Result::ok)
                        .map(|schedule| schedule.reading),
                );
                Field::Life
            }
            Kind::Of(Field::Driven) => {
                self.words.take_adjectives(term.span.start);
                Field::Driven
            }
            Kind::Of(field) => field,
            Kind::Choice(Field::Helix, _) if self.words.has("helix") => return Ok(()),
            Kind::Choice(field, text) => return self.set(field, text),
        };
        self.set(field, &term.text)
    }

    fn length(&mut self, term: &Term, reach: &Range<usize>) -> Result<(), String> {
        let word = self
            .words
            .claim(
                &term.span,
                reach,
                &LENGTHS.map(|(words, _)| words).join(" "),
            )
            .unwrap_or_default();
        let Some((_, field)) = LENGTHS
            .into_iter()
            .find(|(words, _)| words.split(' ').any(|own| own == word))
        else {
            return Err(format!(
                "say what `{}` is: the face, a shaft, the centres, the backlash or a stroke",
                term.text
            ));
        };
        if let Field::Bore(_) = field {
            return self.bore(term, reach, word == "shaft");
        }
        self.words.claim(&term.span, reach, "width distance");
        let is_limit = field == Field::Centers
            && self
                .words
                .claim(&term.span, reach, "max maximum under within")
                .is_some();
        self.set(
            if is_limit {
                Field::GreatestCenters
            } else {
                field
            },
            &term.text,
        )
    }

    /// Words that are no term can only be a machine, or the design's name.
    fn machine(&mut self, run: &str, is_name: bool) -> Result<(), String> {
        let last = run.rsplit(' ').next().unwrap_or_default().to_lowercase();
        let field = if is_among(DRIVERS, &last) {
            Field::Driver
        } else {
            Field::Driven
        };
        let run = if run.eq_ignore_ascii_case("motor") {
            "electric motor"
        } else {
            run
        };
        match self.design.parse(field, run) {
            _ if is_name
                && (self.has(field)
                    || !SERVICE
                        .driven()
                        .any(|(machine, _)| text::matches(machine, &last))) =>
            {
                Ok(())
            }
            _ if run.split(' ').any(roles::is_role)
                || run.contains(char::is_numeric)
                || self.has(field) =>
            {
                Err(format!(
                    "`{}` is not understood here. Leave it out, and give it in its own field",
                    text::excerpt(run)
                ))
            }
            Ok(machine) => self.choose(field, machine),
            Err(_) => {
                self.unpicked.push((field, run.into()));
                Ok(())
            }
        }
    }

    fn finish(self) -> Result<Reading, String> {
        let (mut changes, design) = (self.changes(), self.so_far());
        // Of two choices that say the same thing in different ways, the design keeps only the later.
        let is_lost = |&(field, _): &(Field, Value)| {
            matches!(field, Field::Material(_) | Field::Hardness(_)) && !design.is_chosen(field)
        };
        if self.chosen.iter().any(is_lost) {
            return Err(
                "give a material or a hardness, not both: a material's row has its own hardness"
                    .into(),
            );
        }
        changes.extend(
            self.bores
                .into_iter()
                .flat_map(|bore| bore.changes(&design)),
        );
        Ok(Reading {
            changes,
            unpicked: self.unpicked,
            notes: self.notes,
        })
    }
}
