//! From a line to what it chooses, what it asks, and what is left of it.

use super::classes;
use super::doubts::Surroundings;
use super::figure::{Figure, Form, Subject};
use super::labelling;
use super::members::member_field;
use super::numbers;
use super::reader::{Pick, Question, Reader};
use super::scan::{self, Item};
use super::tokens::{Class, Tokens};
use super::vocabulary::{AIR_WORDS, GLUE, IDLE};
use crate::catalog::other_plastics;
use crate::design::fields::ranges::USUAL_HERRINGBONE;
use crate::design::not_read::could_matter;
use crate::design::values::is_not_covered;
use crate::design::{Change, Design, Field, Kind, NOT_COVERED, Value, is_foreign, schedule};
use crate::geometry::Member;
use crate::rating::book::QualityScale;
use crate::units::{Dim, Quantity, System, text};
use std::ops::Range;

/// In degrees. An angle with no label is the pressure angle only if it is a standard one.
const PRESSURE_ANGLES: [f64; 4] = [14.5, 20.0, 22.5, 25.0];

/// Fewer hours or cycles than these, with no label, may be those of a day.
const SHORTEST_LIFE: [(Dim, f64); 2] = [(Dim::Hours, 100.0), (Dim::Cycles, 1e4)];

/// A speed with less than this before its slash is left as a fraction, as `1/2 rpm`.
const LEAST_FIRST_SPEED: u32 = 10;

#[derive(Clone, Debug, Default)]
pub struct Reading {
    /// What is certain.
    pub changes: Vec<Change>,
    /// What it has no use for, as it was typed.
    pub unread: Vec<String>,
    /// In the order that their answers are given in.
    pub questions: Vec<Question>,
    pub picks: Vec<Pick>,
    /// What the questions and the picks are about, as it was typed.
    pub waiting: Vec<String>,
    /// Why something was not read, or what was assumed.
    pub notes: Vec<String>,
    /// The system that all the line's units are of.
    pub system: Option<System>,
    /// Whether it is one figure with its unit, and nothing more.
    pub is_one_value: bool,
}

impl Reading {
    pub fn has_found_nothing(&self) -> bool {
        self.changes.is_empty() && self.waiting.is_empty()
    }

    /// The changes, with the one that keeps in sight whatever was not read or is not answered.
    pub fn all_changes(&self, design: &Design) -> Vec<Change> {
        let mut changes = self.changes.clone();
        let open = [&self.unread[..], &self.waiting[..]].concat();
        if !open.is_empty() {
            changes.push(design.noting_unread(&open));
        }
        changes
    }
}

/// `typed_in` is the field that it was typed in. `answers` are to the questions of earlier readings of the same text, each
/// by its place in the question's list.
pub fn read(design: &Design, typed_in: Field, typed: &str, answers: &[usize]) -> Reading {
    let tokens = Tokens::new(typed);
    let mut items = scan::scan(design, &tokens);
    let mut figures = labelling::label(&tokens, &mut items);
    let own_system = only_system(&figures);
    let design_system = design.is_chosen(Field::Units).then(|| design.units());
    let is_one_value = is_one_value(&figures, &tokens);
    let surroundings = Surroundings {
        tokens: &tokens,
        items: &items,
    };
    figures.retain(|figure| !surroundings.cast_doubt_on(figure));
    let mut reader = Reader {
        design,
        typed_in,
        tokens: &tokens,
        items: &items,
        figures: figures.into_iter().flat_map(split_speeds).collect(),
        system: own_system.or(design_system),
        answers,
        taken: Vec::new(),
        understood: Vec::new(),
        contested: Vec::new(),
        questions: Vec::new(),
        asked: Vec::new(),
        picks: Vec::new(),
        notes: Vec::new(),
    };
    reader.read_plain_figures();
    let speeds = reader.read_speeds();
    reader.read_loads(&speeds);
    reader.read_ratios();
    if reader.so_far().is_planetary() {
        reader.read_gears_of_set();
    } else {
        reader.read_teeth();
        reader.derive_speed_from_teeth();
        reader.read_members();
        reader.read_bores();
    }
    reader.read_unnamed_prints();
    reader.drop_what_cannot_stand();
    if is_not_covered(&text::tidy(typed)) {
        reader.notes.push(text::sentence(NOT_COVERED));
    }
    Reading {
        system: own_system,
        is_one_value,
        ..reader.finish()
    }
}

fn is_one_value(figures: &[Figure], tokens: &Tokens) -> bool {
    let [only] = figures else { return false };
    let fills_the_line = only.span.len() == tokens.len();
    fills_the_line && !matches!(only.form, Form::Ratio | Form::Counts)
}

/// The pitch settles it where the other units disagree.
fn only_system(figures: &[Figure]) -> Option<System> {
    let of_pitch = figures
        .iter()
        .filter(|figure| matches!(figure.meaning.subject, Some(Subject::Pitch(_))));
    let mut systems: Vec<System> = of_pitch.filter_map(numbers::system_of).collect();
    if systems.is_empty() {
        systems = figures.iter().filter_map(numbers::system_of).collect();
    }
    systems.dedup();
    if let [only] = systems[..] {
        Some(only)
    } else {
        None
    }
}

/// `1750/460 rpm` is two speeds, and no fraction.
fn split_speeds(figure: Figure) -> Vec<Figure> {
    let number = figure.text.split(' ').next().unwrap_or_default();
    match numbers::counts(number) {
        Some([first, second]) if figure.is_speed() && first >= LEAST_FIRST_SPEED => {
            let unit = Quantity::suffix(&figure.text);
            let with = |speed: u32| Figure {
                text: format!("{speed} {unit}"),
                ..figure.clone()
            };
            vec![with(first), with(second)]
        }
        _ => vec![figure],
    }
}

impl Reader<'_> {
    /// Those that need no shaft and no member.
    fn read_plain_figures(&mut self) {
        let mut overrides = Vec::new();
        for place in 0..self.figures.len() {
            let figure = self.figures[place].clone();
            if member_field(&figure).is_some() || classes::is_bare(self.tokens, &figure) {
                continue;
            }
            match (figure.form, figure.meaning.subject) {
                // `helical` is left to `read_angles`.
                (Form::Name(Field::Helix), _) => {}
                // A shock that is stated says more than a machine does, so the machine is passed over.
                (Form::Name(Field::Driven), _)
                    if !figure.is_shock() && self.figures.iter().any(Figure::is_shock) => {}
                (Form::Name(field), _) if field.is_of_a_set() => self.read_of_set(place, field),
                (Form::Name(field), _) => self.take(place, field),
                (Form::PartName(field), _) => self.read_part_name(place, field),
                (Form::Measured(Dim::Share), _) if figure.meaning.is_peak => {
                    self.take(place, Field::Peak)
                }
                (Form::Multiple, _) if figure.meaning.is_peak => {
                    self.take_as(place, Field::Peak, &format!("{} times", figure.text))
                }
                (Form::Measured(Dim::PerInch), _) => self.read_pitch(place, "Pd"),
                (_, Some(Subject::Pitch(mark))) => self.read_pitch(place, mark),
                (_, Some(Subject::Field(Field::Override(..)))) => overrides.push(place),
                (Form::Measured(Dim::Hours | Dim::Cycles), _) => self.read_life(place),
                (_, Some(Subject::Field(field))) => self.take(place, field),
                // A belt has a linear speed too.
                (Form::Measured(Dim::Velocity), _) if self.is_rack() => {
                    self.take(place, Field::OutputSpeed)
                }
                _ => {}
            }
        }
        // These depend on the method, which may stand anywhere in the line.
        for place in overrides {
            self.read_override(place);
        }
        self.read_bare_classes();
        self.read_angles();
    }

    /// They come after the method, which may stand anywhere in the line.
    fn read_bare_classes(&mut self) {
        if self.so_far().method().conventions().quality_scale != QualityScale::Class {
            return;
        }
        for figure in self.places_where(|figure| classes::is_bare(self.tokens, figure)) {
            self.take(figure, Field::Quality);
        }
    }

    /// Words that fit several rows of a table become a pick among them, unless the line names that field outright or has
    /// a pick for it already.
    fn read_part_name(&mut self, figure: usize, field: Field) {
        let is_settled = self
            .figures
            .iter()
            .any(|other| other.form == Form::Name(field));
        if is_settled || self.picks.iter().any(|pick| pick.field == field) {
            return;
        }
        let Some(field) = self.field_of_pick(figure, field) else {
            return;
        };
        self.asked.push(figure);
        self.picks.push(Pick {
            field,
            phrase: self.phrase(figure).into(),
            filter: self.figures[figure].text.clone(),
        });
    }

    fn read_life(&mut self, figure: usize) {
        let typed = self.figures[figure].text.clone();
        if let Some(Ok(schedule)) = schedule::read(&typed) {
            self.notes.push(schedule.reading);
        }
        let is_short = SHORTEST_LIFE.iter().any(|&(dim, least)| {
            Quantity::parse(&typed, &[dim], System::Us).is_ok_and(|life| life.internal() < least)
        });
        if !is_short || self.figures[figure].meaning.subject.is_some() {
            self.take(figure, Field::Life);
        }
    }

    /// The angles with no label, and the words `helical` and `herringbone`, which stand for their usual helix if none is given.
    fn read_angles(&mut self) {
        let helical = self.places_where(|figure| figure.form == Form::Name(Field::Helix));
        let herringbone = self.places_where(|figure| figure.form == Form::Name(Field::Herringbone));
        let has_helix = !helical.is_empty() || !herringbone.is_empty();
        for figure in self.places_where(|figure| {
            figure.form == Form::Measured(Dim::Angle) && figure.meaning.subject.is_none()
        }) {
            let degrees = Quantity::parse(&self.figures[figure].text, &[Dim::Angle], System::Us)
                .map_or(0.0, Quantity::internal);
            let could_be_pressure =
                PRESSURE_ANGLES.contains(&degrees) && self.value(Field::PressureAngle).is_none();
            let could_be_helix = has_helix && self.value(Field::Helix).is_none();
            let field = match (could_be_pressure, could_be_helix) {
                (true, true) => {
                    let question = format!("Which angle is `{}`?", self.phrase(figure));
                    self.ask(
                        &[figure],
                        question,
                        &[
                            (Field::PressureAngle, "The pressure angle"),
                            (Field::Helix, "The helix angle"),
                        ],
                    )
                }
                (true, false) => Some(Field::PressureAngle),
                (false, true) => Some(Field::Helix),
                (false, false) => None,
            };
            if let Some(field) = field {
                self.take(figure, field);
            }
        }
        let is_angle_open = self
            .asked
            .iter()
            .any(|&figure| self.figures[figure].form == Form::Measured(Dim::Angle));
        let lacks_helix = self.value(Field::Helix).is_none() && !self.design.is_helical();
        if let Some(&figure) = herringbone.first()
            && self.so_far().flag(Field::Herringbone)
            && lacks_helix
            && !is_angle_open
        {
            self.choose(
                figure,
                Field::Helix,
                Value::number(Dim::Angle, USUAL_HERRINGBONE),
            );
        }
        for figure in helical {
            if self.value(Field::Helix).is_some() {
                self.understood.push(figure);
            } else if is_angle_open {
                self.asked.push(figure);
            } else {
                self.take(figure, Field::Helix);
            }
        }
    }

    /// A choice that another takes the place of, or that these gears cannot have, is not read after all.
    fn drop_what_cannot_stand(&mut self) {
        let design = self.so_far();
        let of_air = self.places_where(|figure| {
            let mut words = figure.labels.iter().flat_map(Range::clone);
            words.any(|place| self.tokens.is_among(place, AIR_WORDS))
        });
        self.taken.retain(|taken| {
            // Any other gears are rated at their oil's temperature, which the air's does not give.
            if of_air.contains(&taken.figure) && !design.is_cooled_by_air() {
                return false;
            }
            // A value for one stage may be recorded in that stage alone, and not among the design's own choices.
            let stands = design.is_chosen(taken.field) || matches!(taken.value, Value::OfStage(..));
            // Only a plastic's rating reads the lubricant.
            let is_idle = taken.field == Field::Lubricant && !design.has_warm_plastic();
            // With no herringbone, a gap is likelier to be the backlash.
            let is_stray_gap = taken.field == Field::Gap && !design.flag(Field::Herringbone);
            let is_of_other_kind = if design.is_planetary() {
                taken.field.is_of_a_pair() || taken.field == Field::InLine
            } else {
                taken.field.is_of_a_set() || is_foreign(taken.field, design.gear_type())
            };
            stands && !is_idle && !is_stray_gap && !is_of_other_kind
        });
    }

    fn read_override(&mut self, place: usize) {
        let method = self.so_far().method();
        if let Some(Subject::Field(Field::Override(_, factor, member))) =
            self.figures[place].meaning.subject
            && method.uses(factor)
        {
            self.take(place, Field::Override(method, factor, member));
        }
    }

    /// A pitch is the normal one, unless `transverse` stands next to it.
    fn read_pitch(&mut self, place: usize, mark: &str) {
        let figure = &mut self.figures[place];
        let mut typed = format!("{mark} {}", figure.text);
        let mut phrase = figure.span.clone();
        for label in &figure.labels {
            phrase = phrase.start.min(label.start)..phrase.end.max(label.end);
        }
        let clause = self.tokens.clause(figure.span.start);
        let mut neighbours = vec![phrase.start.saturating_sub(1)];
        // With more words after it, it may be of those: `module 3 transverse pressure angle 20`.
        if phrase.end + 1 == clause.end {
            neighbours.push(phrase.end);
        }
        for beside in neighbours {
            let plane = self.tokens.word(beside);
            if clause.contains(&beside) && matches!(plane, "transverse" | "normal") {
                figure.labels.push(beside..beside + 1);
                if plane == "transverse" {
                    typed += " transverse";
                }
                break;
            }
        }
        self.take_as(place, Field::Pitch, &typed);
    }

    fn finish(mut self) -> Reading {
        let mut is_spoken_for = vec![false; self.tokens.len()];
        let settled = self
            .taken
            .iter()
            .map(|taken| &taken.figure)
            .chain(&self.understood);
        for &figure in settled.chain(&self.asked) {
            let figure = &self.figures[figure];
            for span in figure.labels.iter().chain([&figure.span]) {
                is_spoken_for[span.clone()].fill(true);
            }
        }
        let mut changes = self.changes();
        if let Some(name) = self.name(&is_spoken_for) {
            let words = name
                .clone()
                .skip_while(|&place| self.tokens.is_among(place, &["a", "an", "the"]));
            if let Some(first) = words.min()
                && let Some(value) = self.parse(
                    Field::Name,
                    &text::capitalized(self.tokens.text(first..name.end)),
                )
            {
                changes.push((Field::Name, Some(value)));
                is_spoken_for[name].fill(true);
            }
        }
        let mut waiting: Vec<String> = self
            .asked
            .iter()
            .map(|&figure| self.phrase(figure).to_owned())
            .collect();
        waiting.dedup();
        let unread = self.unread(&is_spoken_for);
        self.refuse_other_plastics(&unread);
        Reading {
            changes,
            unread,
            waiting,
            questions: self.questions,
            picks: self.picks,
            notes: self.notes,
            ..Reading::default()
        }
    }

    /// Notes why a plastic that the catalog lacks was not read. Its words may lie in several phrases, as `nylon, glass filled`.
    fn refuse_other_plastics(&mut self, unread: &[String]) {
        let mut named: Vec<String> = unread
            .iter()
            .filter(|phrase| other_plastics::is_named(phrase))
            .cloned()
            .collect();
        let together = unread.join(", ");
        if named.is_empty() && other_plastics::is_named(&together) {
            named.push(together);
        }
        for phrase in named {
            self.parse(Field::Material(Member::Pinion), &phrase);
        }
    }

    /// The words before a first colon name the design, as in `Robot arm: 3 N m`, if they can mean nothing else.
    fn name(&self, is_spoken_for: &[bool]) -> Option<Range<usize>> {
        let colon = (1..self.tokens.len()).find(|&place| self.tokens.word(place) == ":")?;
        let is_plain = |item: &Item| matches!(item, Item::Other(_) | Item::Glue(_));
        let has_only_plain_words = self
            .items
            .iter()
            .filter(|item| item.span().start < colon)
            .all(is_plain);
        let is_one_clause = self.tokens.clause(0).contains(&colon);
        let leads_to_a_job = is_spoken_for.contains(&true);
        (has_only_plain_words
            && is_one_clause
            && leads_to_a_job
            && !could_matter(self.tokens.text(0..colon)))
        .then_some(0..colon)
    }

    /// Each stretch of a clause that nothing was made of, unless it has only idle words and labels.
    fn unread(&self, is_spoken_for: &[bool]) -> Vec<String> {
        let tokens = self.tokens;
        let is_filler =
            |place: &usize| tokens.is_among(*place, GLUE) || tokens.is_among(*place, IDLE);
        let places: Vec<usize> = (0..tokens.len())
            .filter(|&place| !is_spoken_for[place])
            .collect();
        let mut phrases = Vec::new();
        for stretch in places.chunk_by(|&before, &next| next == before + 1 && tokens.goes_on(next))
        {
            let says_something = |place: &usize| {
                !is_filler(place)
                    && tokens.class(*place) != Some(Class::Mark)
                    && !self.is_harmless_label(*place)
            };
            if !stretch.iter().any(says_something) {
                continue;
            }
            let is_in_figure = |place: &usize| {
                self.items
                    .iter()
                    .any(|item| matches!(item, Item::Figure(figure) if figure.span.contains(place)))
            };
            let mut kept = stretch
                .iter()
                .copied()
                .filter(|place| !is_filler(place) || is_in_figure(place));
            let first = kept.next().unwrap_or(stretch[0]);
            phrases.push(
                tokens
                    .text(first..kept.next_back().unwrap_or(first) + 1)
                    .to_owned(),
            );
        }
        phrases
    }

    /// With no figure, `speed` says nothing. But `stall` and `idler` do.
    fn is_harmless_label(&self, place: usize) -> bool {
        self.items.iter().any(|item| match item {
            Item::Label(label) if label.span.contains(&place) => {
                let is_a_choice = matches!(label.meaning.subject, Some(Subject::Field(field)) if field.spec().kind == Kind::Flag);
                !label.meaning.is_peak && !is_a_choice
            }
            _ => false,
        })
    }
}
