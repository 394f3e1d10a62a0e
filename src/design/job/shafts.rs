//! Speeds, ratios and loads, and the shaft that each is on.
//!
//! A label says whose a figure is. One with no label is the input's, as it would be in the wizard's own fields. That is
//! the safe side: a torque is then larger at the teeth, and a speed slower. But where the line gives any cause to doubt
//! it, the reader asks.

use super::figure::{Figure, Form, Side, Subject};
use super::reader::Reader;
use super::scan::{self, Item};
use super::tokens::Class;
use super::vocabulary::{DRIVER_WORDS, GLUE, IDLE, OUTPUT_WORDS};
use crate::design::{Field, OutputSpeed, Value};
use crate::geometry::Member;
use crate::units::{Dim, Quantity, System, compact};

/// In rpm. Few motors turn more slowly than the first, and almost none than the second.
const SLOW: f64 = 600.0;
const VERY_SLOW: f64 = 100.0;

/// How far a ratio may lie from that of the two speeds, and still only repeat it.
const AGREEMENT: f64 = 0.03;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shaft {
    Input,
    Output,
}

impl Shaft {
    fn other(self) -> Self {
        match self {
            Self::Input => Self::Output,
            Self::Output => Self::Input,
        }
    }
}

/// For each speed, by its figure's place, the shaft that it is on. It is `None` while that is in question.
type Speeds = Vec<(usize, Option<Shaft>)>;

#[derive(Clone, Copy)]
enum Colon {
    Teeth,
    Reduces,
    Raises,
}

/// In rpm. A range goes by its lower end.
fn rpm(figure: &Figure) -> f64 {
    OutputSpeed::parse(&figure.text).map_or(0.0, |speed| match speed {
        OutputSpeed::About(rpm) | OutputSpeed::Between(rpm, _) => rpm,
        OutputSpeed::Ratio(..) => 0.0,
    })
}

impl Reader<'_> {
    pub fn read_duty(&mut self) {
        let speeds = self.place_speeds();
        for &(figure, shaft) in &speeds {
            match shaft {
                Some(Shaft::Input) => self.take(figure, Field::InputSpeed),
                Some(Shaft::Output) => self.take(figure, Field::OutputSpeed),
                None => {}
            }
        }
        // A peak may follow the running load, so that comes first.
        for is_peak in [false, true] {
            for figure in self
                .places_where(|figure| figure.load().is_some() && figure.meaning.is_peak == is_peak)
            {
                self.read_load(figure, &speeds);
            }
        }
        for figure in self.places_where(is_ratio) {
            self.read_ratio(figure);
        }
    }

    /// The shaft that a figure's label names. A gear may be either of the two, unless the pinion is named too.
    fn labelled_shaft(&self, figure: usize) -> Option<Shaft> {
        let figure = &self.figures[figure];
        let says_the_gear = figure.labels.iter().any(|label| label.len() > 1);
        match figure.meaning.side? {
            Side::Input => Some(Shaft::Input),
            Side::Output => Some(Shaft::Output),
            _ if self.says_rising() => None,
            Side::Pinion => Some(Shaft::Input),
            Side::Gear => {
                (says_the_gear || self.tokens.has_any(&["pinion"])).then_some(Shaft::Output)
            }
        }
    }

    /// The torque that a speed goes with, as in `3 N m at 60 rpm`.
    fn torque_at(&self, speed: usize) -> Option<usize> {
        let torque = speed
            .checked_sub(1)
            .filter(|&before| self.figures[before].load() == Some(Dim::Torque))?;
        let between = self.figures[torque].reach().end..self.figures[speed].reach().start;
        (between.len() == 1 && self.tokens.is_among(between.start, &["at", "@"])).then_some(torque)
    }

    fn place_speeds(&mut self) -> Speeds {
        let mut speeds: Speeds = Vec::new();
        for figure in self.places_where(|figure| figure.is_speed() && !figure.meaning.is_peak) {
            let of_torque = self
                .torque_at(figure)
                .and_then(|torque| self.labelled_shaft(torque));
            speeds.push((figure, self.labelled_shaft(figure).or(of_torque)));
        }
        match speeds[..] {
            [(only, None)] => speeds[0].1 = self.shaft_of_lone_speed(only),
            [(first, of_first), (second, of_second)]
                if of_first.is_none() || of_second.is_none() =>
            {
                let shaft = self.shaft_of_first_speed(
                    [first, second],
                    of_first.or(of_second.map(Shaft::other)),
                );
                speeds = vec![(first, shaft), (second, shaft.map(Shaft::other))];
            }
            _ => {}
        }
        speeds
    }

    /// Of two speeds. Unless a label says otherwise, the first is the input's, but no speed is raised unasked.
    fn shaft_of_first_speed(&mut self, both: [usize; 2], labelled: Option<Shaft>) -> Option<Shaft> {
        let [first, second] = both.map(|figure| rpm(&self.figures[figure]));
        let if_reducing = if first >= second {
            Shaft::Input
        } else {
            Shaft::Output
        };
        let says_rising = self.says_rising();
        let expected = if says_rising {
            if_reducing.other()
        } else {
            if_reducing
        };
        // In `the pump needs 2900 rpm, the diesel runs at 1450`, the order says one thing and the words another.
        let words_differ = labelled.is_none()
            && (self.is_beside_output(both[0])
                || (self.is_of_driver(both[1]) && !self.is_of_driver(both[0])));
        let labelled = if words_differ {
            Some(Shaft::Output)
        } else {
            labelled
        };
        if !words_differ && labelled.unwrap_or(Shaft::Input) == expected {
            return Some(expected);
        }
        let [of_first, of_second] = both.map(|figure| self.figures[figure].text.clone());
        let mut options = [
            (Shaft::Input, of_first.as_str()),
            (Shaft::Output, of_second.as_str()),
        ];
        // The one word of `1380 rpm out 92 rpm` could be either's, so it is no evidence.
        let gap = self.figures[both[0]].span.end..self.figures[both[1]].span.start;
        let shares_a_word = gap.len() == 1 && self.tokens.is_among(gap.start, &["output", "out"]);
        let likelier = if shares_a_word {
            expected
        } else {
            labelled.unwrap_or(expected)
        };
        if likelier == Shaft::Output {
            options.reverse();
        }
        self.ask(&both, "Which is the input speed?".into(), &options)
    }

    fn shaft_of_lone_speed(&mut self, figure: usize) -> Option<Shaft> {
        match self.typed_in {
            Field::InputSpeed => return Some(Shaft::Input),
            Field::OutputSpeed => return Some(Shaft::Output),
            _ => {}
        }
        let speed = rpm(&self.figures[figure]);
        let is_doubtful = speed < VERY_SLOW
            || (speed < SLOW && self.could_be_of_output(figure))
            || self.is_beside_output(figure);
        if !is_doubtful || self.is_of_driver(figure) || self.are_shafts_alike() {
            return Some(Shaft::Input);
        }
        let about: Vec<usize> = self.torque_at(figure).into_iter().chain([figure]).collect();
        self.ask_shaft(
            &about,
            if speed < SLOW {
                Shaft::Output
            } else {
                Shaft::Input
            },
        )
    }

    pub fn ask_shaft(&mut self, figures: &[usize], likelier: Shaft) -> Option<Shaft> {
        let span = self.figures[figures[0]].reach().start
            ..self.figures[figures[figures.len() - 1]].reach().end;
        let question = format!("Which shaft has `{}`?", self.tokens.text(span));
        let mut options = [
            (Shaft::Input, "The input, which drives"),
            (Shaft::Output, "The output, which is driven"),
        ];
        if likelier == Shaft::Output {
            options.reverse();
        }
        self.ask(figures, question, &options)
    }

    fn are_shafts_alike(&self) -> bool {
        self.figures
            .iter()
            .any(|figure| figure.form == Form::Ratio && figure.text == "1:1")
            || self.is_rack()
    }

    /// Whether its clause names a driver, and nothing that is driven.
    fn is_of_driver(&self, figure: usize) -> bool {
        let names_driver = self
            .clause_of(figure)
            .any(|place| self.tokens.is_among(place, DRIVER_WORDS));
        names_driver && !self.names_output(figure)
    }

    fn names_output(&self, figure: usize) -> bool {
        let clause = self.clause_of(figure);
        let has_machine = self
            .figures
            .iter()
            .any(|other| is_driven_machine(other) && clause.contains(&other.span.start));
        has_machine
            || clause
                .into_iter()
                .any(|place| self.tokens.is_among(place, OUTPUT_WORDS))
    }

    /// Whether its clause speaks of what is driven, or has an unknown word that might.
    fn could_be_of_output(&self, figure: usize) -> bool {
        let clause = self.clause_of(figure);
        let is_unknown = |item: &Item| match item {
            Item::Other(place) => {
                clause.contains(place)
                    && self.tokens.class(*place) == Some(Class::Word)
                    && !self.tokens.is_among(*place, IDLE)
            }
            _ => false,
        };
        self.names_output(figure) || self.items.iter().any(is_unknown)
    }

    /// Whether the word before it, glue aside, or the word after it is for what is driven. An `output` that is no other
    /// figure's label counts anywhere in the clause.
    fn is_beside_output(&self, figure: usize) -> bool {
        let reach = self.figures[figure].reach();
        let clause = self.clause_of(figure);
        let before = (clause.start..reach.start).rfind(|&place| !self.tokens.is_among(place, GLUE));
        let is_machine_at = |place: usize| {
            self.figures
                .iter()
                .any(|other| is_driven_machine(other) && other.span.contains(&place))
        };
        let is_needed = before
            .is_some_and(|place| is_machine_at(place) || self.tokens.is_among(place, OUTPUT_WORDS));
        let is_label = |place: usize| {
            self.figures
                .iter()
                .flat_map(|other| &other.labels)
                .any(|label| label.contains(&place))
        };
        let has_loose_output = clause
            .clone()
            .any(|place| self.tokens.is_among(place, &["output", "out"]) && !is_label(place));
        is_needed || (clause.contains(&reach.end) && is_machine_at(reach.end)) || has_loose_output
    }

    fn read_load(&mut self, figure: usize, speeds: &Speeds) {
        let load = self.figures[figure].clone();
        let is_peak = load.meaning.is_peak || self.typed_in == Field::Peak;
        if !is_peak && load.load() != Some(Dim::Power) && self.has_loose_peak_word(figure) {
            return;
        }
        let field = if is_peak { Field::Peak } else { Field::Power };
        let typed = match load.load() {
            Some(Dim::Torque) => match self.shaft_of_torque(figure, speeds) {
                Some(Shaft::Input) => format!("{} torque", load.text),
                Some(Shaft::Output) => format!("{} output torque", load.text),
                None => return,
            },
            // A force on a hook or a belt is not the force at the teeth.
            Some(Dim::Force) if !self.is_rack() && load.meaning.subject.is_none() => return,
            Some(Dim::Force) => format!("{} force", load.text),
            _ => load.text,
        };
        self.take_as(figure, field, &typed);
    }

    /// Whether a word such as `stall` stands in its clause, and is no other figure's label.
    fn has_loose_peak_word(&self, figure: usize) -> bool {
        let clause = self.clause_of(figure);
        self.items.iter().any(|item| match item {
            Item::Label(label) if label.meaning.is_peak && clause.contains(&label.span.start) => {
                !self
                    .figures
                    .iter()
                    .any(|other| other.labels.contains(&label.span))
            }
            _ => false,
        })
    }

    fn shaft_of_torque(&mut self, figure: usize, speeds: &Speeds) -> Option<Shaft> {
        if let Some(shaft) = self.labelled_shaft(figure) {
            return Some(shaft);
        }
        if let Some(&(_, shaft)) = speeds
            .iter()
            .find(|(speed, _)| self.torque_at(*speed) == Some(figure))
        {
            return shaft;
        }
        if self.is_of_driver(figure) || self.are_shafts_alike() {
            return Some(Shaft::Input);
        }
        let clause = self.clause_of(figure);
        let is_beside = |shaft: Option<Shaft>| {
            speeds.iter().any(|&(speed, own)| {
                own == shaft && clause.contains(&self.figures[speed].span.start)
            })
        };
        let follows_output =
            self.figures[figure].meaning.is_peak && self.so_far().takes_a_bare_peak_at_output();
        let is_only_with_output = is_beside(Some(Shaft::Output)) && !is_beside(Some(Shaft::Input));
        // As in `output 35 rpm 220 N m`, where the label heads both.
        let follows_its_speed = figure > 0
            && speeds.contains(&(figure - 1, Some(Shaft::Output)))
            && self.figures[figure - 1].span.end == self.figures[figure].reach().start;
        if is_only_with_output
            && follows_its_speed
            && self.tokens.is_among(clause.start, &["output", "out"])
        {
            return Some(Shaft::Output);
        }
        if follows_output || is_only_with_output || self.names_output(figure) {
            return self.ask_shaft(&[figure], Shaft::Output);
        }
        // With a speed for each shaft, the torque could go with either.
        let has_both_speeds = speeds.len() > 1 && !is_beside(Some(Shaft::Input));
        let is_open = speeds.iter().any(|(_, shaft)| shaft.is_none());
        let is_doubtful = self.could_be_of_output(figure) && !is_beside(Some(Shaft::Input));
        if has_both_speeds || is_open || is_doubtful {
            return self.ask_shaft(&[figure], Shaft::Input);
        }
        Some(Shaft::Input)
    }

    fn read_ratio(&mut self, figure: usize) {
        let mut typed = self.figures[figure].text.clone();
        if self.figures[figure].form != Form::Ratio {
            typed += ":1";
        }
        let Some(Value::Speed(OutputSpeed::Ratio(first, second))) =
            self.parse(Field::OutputSpeed, &typed)
        else {
            return;
        };
        let reducing = OutputSpeed::Ratio(first.max(second), first.min(second));
        let raising = OutputSpeed::Ratio(first.min(second), first.max(second));
        if self.repeats_the_speeds(first.max(second) / first.min(second)) {
            return self.understood.push(figure);
        }
        let says_rising = self.says_rising();
        let meant = if first >= second && !says_rising {
            Some(Colon::Reduces)
        } else {
            self.ask_ratio(figure, first.max(second) / first.min(second))
        };
        match meant {
            Some(Colon::Teeth) => self.take_counts(figure),
            Some(Colon::Reduces) => self.take_ratio(figure, reducing),
            Some(Colon::Raises) => self.take_ratio(figure, raising),
            None => {}
        }
    }

    fn ask_ratio(&mut self, figure: usize, ratio: f64) -> Option<Colon> {
        let times = compact(ratio, 4);
        let slower = format!("The output turns {times} times more slowly");
        let faster = format!("The output turns {times} times as fast");
        let mut options = vec![
            (Colon::Reduces, slower.as_str()),
            (Colon::Raises, faster.as_str()),
        ];
        if self.says_rising() {
            options.reverse();
        } else if scan::counts(&self.figures[figure].text).is_some_and(|[first, _]| first >= 8) {
            options.insert(
                0,
                (
                    Colon::Teeth,
                    "The teeth of the pinion, which drives, and of the gear",
                ),
            );
        }
        let question = format!("What does `{}` mean?", self.phrase(figure));
        self.ask(&[figure], question, &options)
    }

    fn repeats_the_speeds(&self, ratio: f64) -> bool {
        let has_both =
            self.value(Field::InputSpeed).is_some() && self.value(Field::OutputSpeed).is_some();
        has_both
            && self
                .so_far()
                .speed_aim()
                .is_some_and(|aim| (aim.ratio / ratio - 1.0).abs() <= AGREEMENT)
    }

    /// With only the output's speed known, a ratio gives the input's.
    pub fn take_ratio(&mut self, figure: usize, ratio: OutputSpeed) {
        if let OutputSpeed::Ratio(input, output) = ratio
            && self.derive_input_speed(input / output, figure)
        {
            for taken in self
                .taken
                .iter()
                .filter(|taken| taken.field == Field::OutputSpeed)
            {
                self.understood.push(taken.figure);
            }
            self.taken.retain(|taken| taken.field != Field::OutputSpeed);
        }
        if self.value(Field::OutputSpeed).is_some() {
            self.notes.push(format!(
                "`{}` does not agree with the speeds.",
                self.phrase(figure)
            ));
            return;
        }
        self.choose(figure, Field::OutputSpeed, Value::Speed(ratio));
    }

    /// Returns whether the input speed was wanting, and follows from the output's.
    fn derive_input_speed(&mut self, reduction: f64, figure: usize) -> bool {
        let so_far = self.so_far();
        let Some(&Value::Speed(OutputSpeed::About(output))) = so_far.get(Field::OutputSpeed) else {
            return false;
        };
        if so_far.is_chosen(Field::InputSpeed) || self.contested.contains(&Field::InputSpeed) {
            return false;
        }
        let input = Quantity::rounded(Dim::Speed, output * reduction, System::Us, 6);
        let Some(value) = self.parse(Field::InputSpeed, &input.written()) else {
            return false;
        };
        self.choose(figure, Field::InputSpeed, value);
        true
    }

    /// The teeth can stand for the ratio in giving the input speed.
    pub fn derive_speed_from_teeth(&mut self) {
        let so_far = self.so_far();
        let [Some(pinion), Some(gear)] =
            Member::BOTH.map(|member| so_far.number(Field::Teeth(member)))
        else {
            return;
        };
        if let Some(output) = self
            .taken
            .iter()
            .find(|taken| taken.field == Field::OutputSpeed)
        {
            self.derive_input_speed(gear / pinion, output.figure);
        }
    }
}

fn is_ratio(figure: &Figure) -> bool {
    figure.form == Form::Ratio || figure.meaning.subject == Some(Subject::Ratio)
}

fn is_driven_machine(figure: &Figure) -> bool {
    matches!(
        figure.form,
        Form::Name(Field::Driven) | Form::PartName(Field::Driven)
    ) && !figure.is_shock()
}
