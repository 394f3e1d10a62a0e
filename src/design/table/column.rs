//! One column, and what it may mean when it is looked at alone.

use super::figure::{Figure, has_digit, is_figure, is_numbering, rough_number};
use super::heading::{Heading, Shaft};
use super::meaning::{Meaning, Role, Slot};
use super::measure::{KnownUnit, MULTIPLES, Measure, PARTS, PERCENT};
use crate::units::{System, exact, text};

/// Why a column is not certain.
#[derive(Clone, Debug, PartialEq)]
pub enum Doubt {
    Role,
    Unit,
    Shaft,
    Mark,
    /// Another column, by its name, could fill the same slot.
    Rival(String),
}

#[derive(Clone)]
pub struct Column {
    /// Its heading, or else its place.
    pub name: String,
    pub cells: Vec<String>,
    pub meaning: Meaning,
    /// The meanings that its heading and cells allow, the likeliest first.
    pub(super) answers: Vec<Meaning>,
    pub(super) doubt: Option<Doubt>,
    pub(super) heading: Heading,
    /// Whether it only numbers or names the steps.
    pub(super) is_label: bool,
}

/// A speed with no unit may be a percentage up to here. Above it, it can hardly be anything but rpm.
const HIGHEST_SPEED_SHARE: f64 = 150.0;
/// A `Load` that stays under this is likelier a multiple of the rated load than a load.
const HIGHEST_MULTIPLE: f64 = 3.0;
/// Shares are rounded, so they seldom add up exactly.
const WHOLE_SLACK: f64 = 0.01;
/// More answers than this are found by stepping through them, and not read in a question.
const ANSWERS_NAMED: usize = 3;

impl Column {
    pub(super) fn new(place: usize, heading: &str, cells: Vec<String>, system: System) -> Self {
        let name = match heading {
            "" => format!("column {}", place + 1),
            _ => text::excerpt(heading),
        };
        let mut column = Self {
            name,
            cells,
            meaning: Meaning::unused(),
            answers: vec![Meaning::unused()],
            doubt: None,
            heading: Heading::of(heading),
            is_label: false,
        };
        column.take_unit_from_cells();
        column.is_label = column.only_labels(place);
        if column.may_be_used() {
            column.read_alone(system);
        }
        column
    }

    pub(super) fn figures(&self) -> impl Iterator<Item = Figure<'_>> {
        self.cells.iter().filter_map(|cell| Figure::of(cell))
    }

    pub(super) fn greatest(&self) -> f64 {
        let numbers = self.cells.iter().filter_map(|cell| rough_number(cell));
        numbers.fold(0.0, f64::max)
    }

    pub(super) fn adds_up_to(&self, whole: f64) -> bool {
        let sum: f64 = self
            .cells
            .iter()
            .filter_map(|cell| rough_number(cell))
            .sum();
        (sum / whole - 1.0).abs() <= WHOLE_SLACK
    }

    pub(super) fn may_be_used(&self) -> bool {
        !self.is_label && !self.heading.is_other && self.figures().next().is_some()
    }

    pub(super) fn slot(&self) -> Option<Slot> {
        self.meaning.role.slot()
    }

    /// Where every figure has a unit of its own, the heading's is not needed.
    fn take_unit_from_cells(&mut self) {
        if self.figures().any(|figure| figure.suffix.is_empty()) {
            return;
        }
        let Some(unit) = self
            .figures()
            .next()
            .map(|first| KnownUnit::of_cell(first.suffix))
        else {
            return;
        };
        // `50 %` under `Power (kW)` is still of the power.
        if self.heading.roles.is_empty() && self.heading.unit.is_some() {
            self.heading.roles.extend(self.heading.role());
        }
        self.heading.has_strange_unit = unit.is_none();
        self.heading.unit = unit;
    }

    fn only_labels(&self, place: usize) -> bool {
        let heading = &self.heading;
        if heading.unit.is_some() || (heading.role().is_some() && !heading.is_label) {
            return false;
        }
        let cells: Vec<&str> = self.cells.iter().map(String::as_str).collect();
        if is_numbering(&cells) {
            return heading.is_label || (place == 0 && cells.len() > 1);
        }
        // `Step 2` is a name, and `jams at 300 N m` is not.
        let is_name = |(row, cell): (usize, &&str)| {
            let mut figures = cell.split(' ').filter(|word| is_figure(word));
            figures.all(|figure| figure.parse() == Ok(row + 1))
        };
        cells.iter().enumerate().all(is_name)
    }

    pub(super) fn settle(&mut self, meaning: Meaning) {
        self.meaning = meaning;
        self.doubt = None;
    }

    /// The likeliest answer stands until the user gives another.
    pub(super) fn ask(&mut self, doubt: Doubt, answers: Vec<Meaning>) {
        self.meaning = answers[0].clone();
        self.answers = answers;
        self.doubt.get_or_insert(doubt);
    }

    /// Adds the answer that it is not used at all.
    pub(super) fn ask_whether_used(&mut self, doubt: Doubt) {
        let mut answers = self.answers.clone();
        if !answers.contains(&Meaning::unused()) {
            answers.push(Meaning::unused());
        }
        self.ask(doubt, answers);
    }

    /// Offers each answer at both shafts.
    pub(super) fn ask_shaft(&mut self, likelier: Shaft) {
        // A share is the same at either shaft.
        if self.heading.measure() == Some(Measure::Share) {
            return;
        }
        let mut answers = Vec::new();
        for answer in &self.answers {
            let Some(role) = answer.role.at_output() else {
                answers.push(answer.clone());
                continue;
            };
            let at_output = Meaning {
                role,
                ..answer.clone()
            };
            match likelier {
                Shaft::Input => answers.extend([answer.clone(), at_output]),
                Shaft::Output => answers.extend([at_output, answer.clone()]),
            }
        }
        if answers.len() > self.answers.len() {
            self.ask(Doubt::Shaft, answers);
        }
    }

    /// The role in each of its units, the likeliest first.
    pub(super) fn in_any_unit(&self, role: Role, system: System) -> Vec<Meaning> {
        if self.heading.measure() == Some(Measure::Share) {
            return vec![Meaning::new(role, PERCENT)];
        }
        let is_vague_load = self.heading.says_load && self.heading.roles.is_empty();
        let likeliest = match role {
            Role::Time if self.heading.is_per_period || self.adds_up_to(1.0) => PARTS,
            Role::Time if self.adds_up_to(100.0) => PERCENT,
            Role::Torque if is_vague_load && self.greatest() <= HIGHEST_MULTIPLE => MULTIPLES,
            _ => role.units(system)[0],
        };
        let others = role.units(system).iter().filter(|unit| **unit != likeliest);
        let mut meanings = vec![Meaning::new(role, likeliest)];
        meanings.extend(others.map(|unit| Meaning::new(role, unit)));
        meanings
    }

    /// In another role it keeps its decimal mark, and its unit if that suits.
    pub(super) fn as_role(&self, role: Role, system: System) -> Meaning {
        if role == Role::Unused {
            return Meaning::unused();
        }
        let likeliest = &self.answers[0];
        let is_same_kind = likeliest.role.units(system) == role.units(system);
        let unit = if is_same_kind {
            &likeliest.unit
        } else {
            role.units(system)[0]
        };
        Meaning {
            mark: likeliest.mark,
            ..Meaning::new(role, unit)
        }
    }

    fn read_alone(&mut self, system: System) {
        let heading = self.heading.clone();
        let Some(mut role) = heading.role() else {
            return;
        };
        if heading.shaft == Some(Shaft::Output) {
            role = role.at_output().unwrap_or(role);
        }
        self.read_unit(role, system);

        if role == Role::Time && self.runs_like_a_clock() {
            self.ask_whether_elapsed(system);
        }
        for &named in &heading.roles {
            if Some(named) != heading.role() {
                let answers = [self.answers.clone(), self.in_any_unit(named, system)];
                self.ask(Doubt::Role, answers.concat());
            }
        }
        // A force may be on a hook or a belt, and the power that comes out is less than the teeth carry.
        let may_be_elsewhere = match role {
            Role::Force => !heading.says_teeth,
            Role::Power => heading.shaft == Some(Shaft::Output),
            _ => false,
        };
        if heading.has_strange_word && heading.shaft.is_none() {
            self.ask_shaft(if heading.names_a_driven_part {
                Shaft::Output
            } else {
                Shaft::Input
            });
        }
        if may_be_elsewhere || heading.has_strange_word {
            self.ask_whether_used(Doubt::Role);
        }
        if heading.is_label && heading.unit.is_none() {
            self.ask_whether_used(Doubt::Role);
        }
    }

    /// Whether its times rise from nought, or by equal strides, as a log's do.
    fn runs_like_a_clock(&self) -> bool {
        let times: Vec<f64> = self
            .cells
            .iter()
            .filter_map(|cell| rough_number(cell))
            .collect();
        let strides: Vec<f64> = times.windows(2).map(|pair| pair[1] - pair[0]).collect();
        if self.meaning.unit == PERCENT
            || strides.is_empty()
            || strides.iter().any(|&stride| stride <= 0.0)
        {
            return false;
        }
        let is_even = strides
            .iter()
            .all(|stride| (stride / strides[0] - 1.0).abs() <= WHOLE_SLACK);
        times[0] == 0.0 || (is_even && strides.len() > 1)
    }

    fn ask_whether_elapsed(&mut self, system: System) {
        let elapsed = match &self.heading.unit {
            Some(unit) => Meaning::new(Role::Elapsed, &unit.name),
            None => Meaning::usual(Role::Elapsed, system),
        };
        let mut answers = self.answers.clone();
        // Nobody logs by the hour, so 100, 200 and 300 h are likelier three durations.
        let is_likelier = rough_number(&self.cells[0]) == Some(0.0) || self.meaning.unit == "s";
        answers.insert(if is_likelier { 0 } else { 1 }, elapsed);
        self.ask(Doubt::Role, answers);
    }

    fn read_unit(&mut self, role: Role, system: System) {
        let mut any_unit = self.in_any_unit(role, system);
        let is_speed = role.slot() == Some(Slot::Speed);
        let is_count = matches!(role, Role::Revolutions | Role::OutputRevolutions);
        let unit = match &self.heading.unit {
            Some(unit) => unit.name.clone(),
            None if self.heading.has_strange_unit => {
                any_unit.insert(0, Meaning::unused());
                return self.ask(Doubt::Role, any_unit);
            }
            None if is_count || (is_speed && self.greatest() > HIGHEST_SPEED_SHARE) => {
                role.units(system)[0].into()
            }
            None if self.heading.roles.is_empty() => {
                any_unit.insert(1, Meaning::usual(Role::Power, system));
                any_unit.retain(|answer| answer.unit != PERCENT);
                any_unit.insert(2, Meaning::new(role, PERCENT));
                return self.ask(Doubt::Role, any_unit);
            }
            None => return self.ask(Doubt::Unit, any_unit),
        };
        let meaning = Meaning::new(role, &unit);
        if self.heading.is_per_period && unit != PERCENT {
            // Hours a day, added up, would make a life of one day.
            return self.ask(Doubt::Role, vec![Meaning::new(Role::Time, PARTS), meaning]);
        }
        self.answers = vec![meaning.clone()];
        self.settle(meaning);
    }

    /// A meaning in words, with how it reads a figure such as `1,450`.
    fn describe(&self, meaning: &Meaning) -> String {
        let doubtful = self
            .figures()
            .find(|figure| figure.doubtful_mark().is_some());
        if let Some(figure) = doubtful
            && let Some(number) = figure.number(meaning.mark)
            && meaning.role != Role::Unused
        {
            return format!(
                "{} ({} is {})",
                meaning.label(),
                figure.digits,
                exact(number)
            );
        }
        meaning.label()
    }

    /// Its first cells, with a figure such as `1,450` as it is being read.
    pub fn sample(&self, count: usize) -> Vec<String> {
        let mut cells = Vec::new();
        for cell in self
            .cells
            .iter()
            .filter(|cell| !cell.is_empty())
            .take(count)
        {
            if let Some(figure) = Figure::of(cell)
                && figure.doubtful_mark().is_some()
                && let Some(number) = figure.number(self.meaning.mark)
                && self.meaning.role != Role::Unused
            {
                cells.push(cell.replace(figure.digits, &exact(number)));
            } else {
                cells.push(cell.clone());
            }
        }
        cells
    }

    pub fn is_in_question(&self) -> bool {
        self.doubt.is_some()
    }

    pub fn question(&self) -> Option<String> {
        let name = &self.name;
        let mut answers: Vec<String> = self
            .answers
            .iter()
            .map(|answer| self.describe(answer))
            .collect();
        if answers.len() > ANSWERS_NAMED + 1 {
            answers.truncate(ANSWERS_NAMED);
            answers.push("something else".into());
        }
        let answers = text::list(&answers, "or");
        Some(match self.doubt.as_ref()? {
            Doubt::Role => format!("What is `{name}`: {answers}?"),
            Doubt::Unit => format!("`{name}` has no unit. Is it {answers}?"),
            Doubt::Shaft => format!("Which shaft is `{name}` of: is it {answers}?"),
            Doubt::Mark => format!("How are the figures of `{name}` written: is it {answers}?"),
            Doubt::Rival(rival) => {
                format!("Only one of `{name}` and `{rival}` can be used. Is `{name}` {answers}?")
            }
        })
    }

    /// Its name and cells, if it holds figures that go unused.
    pub(super) fn unread(&self) -> Option<String> {
        if self.meaning.role != Role::Unused || self.is_label || self.is_in_question() {
            return None;
        }
        let mut cells = self.cells.clone();
        cells.retain(|cell| has_digit(cell));
        if cells.is_empty() {
            return None;
        }
        Some(format!(
            "{}: {}",
            self.name,
            text::excerpt(&cells.join(", "))
        ))
    }
}
