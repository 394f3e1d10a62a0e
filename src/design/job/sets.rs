//! What a line says of a planetary set.

use super::figure::{Figure, Form, Side};
use super::members::{is_plain_steel, is_shared, member_field};
use super::reader::Reader;
use super::scan::{Item, Scanner};
use super::vocabulary::{SET_WORDS, member_named};
use crate::design::{Field, MemberField, Value};
use crate::geometry::Member;
use crate::geometry::planetary::{MOST_PLANETS, SetMember, SetShaft};
use crate::units::{Dim, Word};
use std::ops::Range;

const FIXED_WORDS: &[&str] = &["fixed", "held", "stationary", "grounded", "locked"];
/// `driven` is not among them, since a driven gear is as often the output.
const DRIVING_WORDS: &[&str] = &["input", "drives", "driving"];
const COUNT_WORDS: [&str; MOST_PLANETS as usize] = [
    "one", "two", "three", "four", "five", "six", "seven", "eight",
];

fn teeth_of(member: SetMember) -> Field {
    Field::OfSet(member, MemberField::Teeth)
}

fn named(span: Range<usize>, text: &str, field: Field) -> Option<Item> {
    Some(Item::Figure(Figure::new(span, text, Form::Name(field))))
}

fn in_role(span: Range<usize>, shaft: SetShaft, field: Field) -> Option<Item> {
    let text = if field == Field::Floating {
        "yes"
    } else {
        shaft.word()
    };
    named(span, text, field)
}

impl Scanner<'_> {
    /// A phrase that only a set has. A gear's name by itself is left as a plain word, for the figures in its clause.
    pub fn of_set(&self, start: usize) -> Option<Item> {
        let tokens = self.tokens;
        if tokens.is_among(start, SET_WORDS) {
            return named(start..self.after_noun(start), "yes", Field::Planetary);
        }
        let phrase = self
            .count_of_planets(start)
            .or_else(|| self.role(start))
            .or_else(|| self.teeth(start));
        phrase.or_else(|| member_named(tokens.word(start)).map(|_| Item::Other(start)))
    }

    /// The word in this place, if it is in the clause of the one before.
    fn following(&self, place: usize) -> &str {
        if self.tokens.goes_on(place) {
            self.tokens.word(place)
        } else {
            ""
        }
    }

    /// Past the `gear` of `ring gear`.
    fn after_noun(&self, noun: usize) -> usize {
        noun + 1 + usize::from(matches!(self.following(noun + 1), "gear" | "gears"))
    }

    /// Past a word that only joins, as in `sun: 18` or `ring is fixed`.
    fn after_joiner(&self, place: usize) -> usize {
        place
            + usize::from(matches!(
                self.following(place),
                ":" | "=" | "-" | "is" | "has"
            ))
    }

    /// `3 planets`, `three planets` or `planets: 3`.
    fn count_of_planets(&self, start: usize) -> Option<Item> {
        let count = |word: &str| match COUNT_WORDS.iter().position(|&own| own == word) {
            Some(place) => Some(place as u32 + 1),
            None => word
                .parse::<u32>()
                .ok()
                .filter(|&count| count <= MOST_PLANETS),
        };
        let next = self.after_joiner(start + 1);
        let first = self.tokens.word(start);
        if first == "planets"
            && self
                .number(next)
                .is_some_and(|figure| figure.form == Form::Bare)
        {
            return named(
                start..next + 1,
                &count(self.following(next))?.to_string(),
                Field::Planets,
            );
        }
        if member_named(self.following(next)) != Some(SetMember::Planet) {
            return None;
        }
        named(
            start..self.after_noun(next),
            &count(first)?.to_string(),
            Field::Planets,
        )
    }

    /// `fixed ring`, `ring held`, `carrier input` or `floating sun`.
    fn role(&self, start: usize) -> Option<Item> {
        let field_of = |word: &str| match word {
            "floating" | "floats" => Some(Field::Floating),
            _ if FIXED_WORDS.contains(&word) => Some(Field::Fixed),
            _ if DRIVING_WORDS.contains(&word) => Some(Field::SetInput),
            _ => None,
        };
        let first = self.tokens.word(start);
        if let Some(shaft) = SetShaft::from_word(first) {
            let verb = self.after_joiner(self.after_noun(start));
            return in_role(start..verb + 1, shaft, field_of(self.following(verb))?);
        }
        let noun = self.after_joiner(start + 1);
        let shaft = SetShaft::from_word(self.following(noun))?;
        in_role(start..self.after_noun(noun), shaft, field_of(first)?)
    }

    /// `sun 18`, `18 tooth sun`, or all three as `18/27/72`.
    fn teeth(&self, start: usize) -> Option<Item> {
        if let Some(member) = member_named(self.tokens.word(start)) {
            let mut next = self.after_joiner(self.after_noun(start));
            if self.following(next) == "teeth" {
                next = self.after_joiner(next + 1);
            }
            if !self.tokens.goes_on(next) {
                return None;
            }
            let count = self.number(next)?;
            let is_count = matches!(count.form, Form::Bare | Form::Measured(Dim::Count));
            if !is_count || count.text.parse::<u32>().is_err() {
                return None;
            }
            return named(start..count.span.end, &count.text, teeth_of(member));
        }
        let count = self.number(start)?;
        if three_counts(&count.text).is_some() {
            return named(count.span, &count.text, teeth_of(SetMember::Sun));
        }
        let member = member_named(self.following(count.span.end))?;
        if count.form != Form::Measured(Dim::Count) {
            return None;
        }
        named(
            start..self.after_noun(count.span.end),
            &count.text,
            teeth_of(member),
        )
    }
}

/// The sun's, a planet's and the ring's. The ring must come last, or the order is not certain.
fn three_counts(text: &str) -> Option<[u32; 3]> {
    let counts: Vec<u32> = text
        .split('/')
        .map(|count| count.parse().ok())
        .collect::<Option<_>>()?;
    let [sun, planet, ring] = counts[..] else {
        return None;
    };
    (ring > sun + planet).then_some([sun, planet, ring])
}

impl Reader<'_> {
    /// Takes a figure that `Scanner::of_set` has found.
    pub fn read_of_set(&mut self, figure: usize, field: Field) {
        // Only a set has a sun, so the line need not say `planetary` too.
        if !self.design.is_planetary() && self.value(Field::Planetary).is_none() {
            self.choose(figure, Field::Planetary, Value::Flag(true));
        }
        let Some(counts) = three_counts(&self.figures[figure].text) else {
            return self.take(figure, field);
        };
        for member in SetMember::THREE {
            self.take_as(figure, teeth_of(member), &counts[member].to_string());
        }
    }

    /// Gives each figure of a member to the gear that its clause names. A material with no gear named is the whole set's,
    /// and a bore is the sun's if that is on the input shaft. Any other stays unread.
    pub fn read_gears_of_set(&mut self) {
        // In order, so that the sun's material is known before plain steel is passed over.
        let mut figures = self.places_where(|figure| member_field(figure).is_some());
        figures.sort_by_key(|&figure| is_plain_steel(&self.figures[figure]));
        for figure in figures {
            let Some(field) = member_field(&self.figures[figure]) else {
                continue;
            };
            let Some((of_member, _)) = field.of_member() else {
                continue;
            };
            let member = match self.names_beside(figure)[..] {
                [] if is_shared(field) && !self.has_rival(figure, field, 0..self.tokens.len()) => {
                    SetMember::Sun
                }
                [] if self.is_input_bore(figure, field) => SetMember::Sun,
                [name] if !self.has_rival(figure, field, self.clause_of(figure)) => {
                    self.figures[figure].labels.push(name..name + 1);
                    member_named(self.tokens.word(name)).unwrap_or(SetMember::Sun)
                }
                _ => continue,
            };
            let of_sun = Field::OfSet(SetMember::Sun, MemberField::Material);
            if !is_plain_steel(&self.figures[figure]) {
                self.take_for_gear(figure, Field::OfSet(member, of_member));
            } else if self.value(of_sun).is_none() {
                self.understood.push(figure);
            }
        }
    }

    /// In a train, only a material can be every stage's. The motor's shaft is in the first sun.
    fn take_for_gear(&mut self, figure: usize, field: Field) {
        let before = self.taken.len();
        self.take(figure, field);
        let is_suns_bore = matches!(
            field,
            Field::OfSet(
                SetMember::Sun,
                MemberField::Bore | MemberField::BoreHex | MemberField::Keyway
            )
        );
        let design = self.so_far();
        if is_suns_bore && design.is_train() {
            let stage = if design.input_member() == Member::Pinion {
                0
            } else {
                design.stage_count() - 1
            };
            self.put_in_stage(before, stage);
        }
    }

    /// The places of the gears' names that stand by themselves in a figure's clause.
    pub fn names_beside(&self, figure: usize) -> Vec<usize> {
        let clause = self.clause_of(figure);
        let mut names = Vec::new();
        for item in self.items {
            if let Item::Other(place) = *item
                && clause.contains(&place)
                && member_named(self.tokens.word(place)).is_some()
            {
                names.push(place);
            }
        }
        names
    }

    /// Whether another figure within these tokens is for the same field.
    fn has_rival(&self, figure: usize, field: Field, within: Range<usize>) -> bool {
        let is_alike = |other: &Figure| {
            member_field(other) == Some(field) && within.contains(&other.span.start)
        };
        self.places_where(is_alike)
            .iter()
            .any(|&other| other != figure)
    }

    /// Whether it is the bore for a motor's shaft, in a set that is driven at its sun.
    fn is_input_bore(&self, figure: usize, field: Field) -> bool {
        let design = self.so_far();
        let is_sun_driven = match design.word::<SetShaft>(Field::SetInput) {
            Some(input) => input == SetShaft::Sun,
            None => design
                .speed_aim()
                .is_some_and(|aim| aim.input == Member::Pinion && aim.ratio > 2.0),
        };
        let is_bore = matches!(field, Field::Bore(_) | Field::BoreHex(_));
        is_bore && is_sun_driven && self.figures[figure].meaning.side == Some(Side::Input)
    }
}
