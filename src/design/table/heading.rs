//! What a column's heading says. A word that is not known here makes the column a question.

use super::meaning::Role;
use super::measure::{KnownUnit, Measure};
use crate::units::text;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shaft {
    Input,
    Output,
}

#[derive(Clone, Debug, Default)]
pub struct Heading {
    /// The quantities that it names.
    pub roles: Vec<Role>,
    pub unit: Option<KnownUnit>,
    /// Whether it has something in brackets that is no unit of ours.
    pub has_strange_unit: bool,
    pub shaft: Option<Shaft>,
    /// Whether it says `load`, which may be a power, a torque or a force.
    pub says_load: bool,
    pub says_teeth: bool,
    /// Whether it numbers or names the steps.
    pub is_label: bool,
    /// Whether it names something that a step does not have, such as a temperature.
    pub is_other: bool,
    /// As `hours per day` is.
    pub is_per_period: bool,
    pub has_strange_word: bool,
    /// Such as a drum, which is likelier at the output, though it may be past another drive.
    pub names_a_driven_part: bool,
}

const POWER_WORDS: &str = "power pwr leistung puissance potencia";
const TORQUE_WORDS: &str = "torque trq tq moment drehmoment couple";
const FORCE_WORDS: &str = "force kraft";
const SPEED_WORDS: &str = "speed spd drehzahl vitesse velocidad";
const TIME_WORDS: &str = "time duration dur runtime life share fraction proportion usage occurrence \
    zeit dauer zeitanteil anteil durée temps tiempo";
const INPUT_WORDS: &str = "input motor engine antrieb t1 n1 m1 p1 tin nin";
const OUTPUT_WORDS: &str = "output out driven abtrieb t2 n2 m2 p2 tout nout";
const DRIVEN_PARTS: &str = "gear wheel drum pulley sprocket winch roll roller spindle axle joint";
const REPEAT_WORDS: &str = "repeats repetitions count occurrences starts times";
const TEETH_WORDS: &str = "tangential tooth teeth transmitted wt";
const LABEL_WORDS: &str = "case step no nr number id mode phase name bin level item condition \
    description segment state point row index note notes comment comments remark remarks lastfall stufe";
const OTHER_WORDS: &str = "temp temperature efficiency current voltage pressure ratio damage flow \
    cumulative cum energy date radial axial";
/// They change nothing in what a column is.
const IDLE_WORDS: &str = "of the at in on total operating operation running run rated nominal full \
    shaft applied required design service mean average avg rotational rotation cycle duty spent / t m p n";
const PERIODS: &str = "day d week wk month year yr a annum shift";
/// `Day` over 1, 2, 3 numbers the rows, where `Days` counts them.
const LONE_LABELS: &str = "# day week month year cycle";
/// As in `lbf · ft` and `rev / min`.
const LONGEST_UNIT_IN_WORDS: usize = 3;

fn is_among(words: &str, word: &str) -> bool {
    words.split_whitespace().any(|known| known == word)
}

fn named_role(word: &str) -> Option<Role> {
    let vocabularies = [
        (POWER_WORDS, Role::Power),
        (TORQUE_WORDS, Role::Torque),
        (FORCE_WORDS, Role::Force),
        (SPEED_WORDS, Role::Speed),
        (TIME_WORDS, Role::Time),
    ];
    let (_, role) = vocabularies
        .into_iter()
        .find(|(words, _)| is_among(words, word))?;
    Some(role)
}

/// Parts `TorqueNm` and `time_min` as well as plain words.
fn words(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut small_letters = 0;
    for c in text.chars() {
        // No unit has more than two small letters before a capital, as `daNm` has.
        if c.is_uppercase() && small_letters > 2 {
            spaced.push(' ');
        }
        small_letters = if c.is_lowercase() {
            small_letters + 1
        } else {
            0
        };
        match c {
            '_' | ',' => spaced.push(' '),
            '/' | '%' => spaced.extend([' ', c, ' ']),
            _ => spaced.push(c),
        }
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// Whether a title or a note speaks of the output shaft.
pub fn mentions_output(prose: &str) -> bool {
    let mut words = prose.split(' ').map(text::fold);
    words.any(|word| is_among(OUTPUT_WORDS, &word))
}

impl Heading {
    pub fn of(written: &str) -> Self {
        let mut heading = Self::default();
        if is_among(LONE_LABELS, &written.to_lowercase()) {
            heading.is_label = true;
            return heading;
        }
        let mut rest = Vec::new();
        for (place, part) in written.split(['(', ')', '[', ']']).enumerate() {
            let is_bracketed = place % 2 == 1;
            if is_bracketed {
                heading.read_brackets(part.trim(), &mut rest);
            } else {
                rest.extend(words(part));
            }
        }
        heading.take_period(&mut rest);
        if heading.unit.is_none() && !heading.has_strange_unit {
            heading.take_unit(&mut rest);
        }
        for word in &rest {
            heading.read_word(word);
        }
        // The time in `Speed m/s` is the end of a unit that is not ours.
        if heading.roles == [Role::Speed] && heading.measure() == Some(Measure::Time) {
            heading.unit = None;
            heading.has_strange_unit = true;
        }
        // `Torque in Nm` says nothing of a shaft, but `Torque in (Nm)` does.
        if written.to_lowercase().contains(" in (") {
            heading.shaft.get_or_insert(Shaft::Input);
        }
        heading
    }

    /// Words in the brackets that are no unit are left in `rest`.
    fn read_brackets(&mut self, inside: &str, rest: &mut Vec<String>) {
        // The dash of a pure number.
        if inside == "-" {
            return;
        }
        let mut words = words(inside);
        self.take_period(&mut words);
        if self.unit.is_some() {
            rest.append(&mut words);
            return;
        }
        self.unit = KnownUnit::find(inside);
        if self.unit.is_some() {
            return;
        }
        self.take_unit(&mut words);
        let is_known = |word: &String| {
            let mut alone = Self::default();
            alone.read_word(word);
            !alone.has_strange_word && word.len() > 1
        };
        if words.iter().all(is_known) {
            rest.append(&mut words);
        } else {
            // The `s` of `m/s` is no time.
            self.unit = None;
            self.has_strange_unit = true;
        }
    }

    fn take_period(&mut self, words: &mut Vec<String>) {
        let is_period = |pair: &[String]| {
            is_among("/ per a", &pair[0].to_lowercase())
                && is_among(PERIODS, &pair[1].to_lowercase())
        };
        if let Some(place) = words.windows(2).position(is_period) {
            words.drain(place..place + 2);
            self.is_per_period = true;
        }
    }

    /// The longest run of words that is a unit, and the last of those.
    fn take_unit(&mut self, words: &mut Vec<String>) {
        for length in (1..=LONGEST_UNIT_IN_WORDS.min(words.len())).rev() {
            for start in (0..=words.len() - length).rev() {
                let run = &words[start..start + length];
                // In `Time / min` the stroke only sets off the unit.
                if run[0] == "/" {
                    continue;
                }
                self.unit = KnownUnit::find(&run.join(" ").replace(" / ", "/"));
                if self.unit.is_some() {
                    words.drain(start..start + length);
                    return;
                }
            }
        }
    }

    fn read_word(&mut self, written: &str) {
        let word = text::fold(written);
        if let Some(role) = named_role(&word) {
            self.name(role);
        } else if is_among("cycles revolutions revs turns", &word) {
            self.name(Role::Revolutions);
        } else if is_among(REPEAT_WORDS, &word) {
            // It may multiply the times, so it must be asked about.
            self.name(Role::Revolutions);
            self.has_strange_word = true;
        } else if word == "load" {
            self.says_load = true;
        } else if is_among(INPUT_WORDS, &word) {
            self.shaft = Some(Shaft::Input);
        } else if is_among(OUTPUT_WORDS, &word) {
            self.shaft = Some(Shaft::Output);
        } else if is_among(TEETH_WORDS, &word) || written == "Ft" {
            self.says_teeth = true;
        } else if is_among(LABEL_WORDS, &word) || written == "#" {
            self.is_label = true;
        } else if is_among(OTHER_WORDS, &word) {
            self.is_other = true;
        } else if is_among("daily weekly monthly yearly annual", &word) {
            self.is_per_period = true;
        } else if !word.is_empty() && !is_among(IDLE_WORDS, &word) {
            self.names_a_driven_part |= is_among(DRIVEN_PARTS, &word);
            self.has_strange_word = true;
        }
    }

    fn name(&mut self, role: Role) {
        if !self.roles.contains(&role) {
            self.roles.push(role);
        }
    }

    pub fn measure(&self) -> Option<Measure> {
        self.unit.as_ref().map(|unit| unit.measure)
    }

    /// The likeliest quantity, at the input: by the unit, or else by the words.
    pub fn role(&self) -> Option<Role> {
        let by_unit = self.measure().and_then(Role::measured_in);
        if let Some(role) = by_unit.or(self.roles.first().copied()) {
            return Some(role);
        }
        // A share of a load is of the torque, as is usual in a spectrum.
        (self.says_load && !self.is_label).then_some(Role::Torque)
    }
}
