//! What a line is made of: figures, and the labels that say what they are.

use crate::catalog::Shock;
use crate::design::{Field, Kind};
use crate::units::Dim;
use crate::units::Word;
use std::ops::Range;

/// What a figure is by itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    /// A number with no unit.
    Bare,
    Measured(Dim),
    /// As `2.5x`.
    Multiple,
    /// As `4:1`.
    Ratio,
    /// Two tooth counts, as `18/68`.
    Counts,
    /// A value in words that can only be this field's. A member's field is given as the pinion's.
    Name(Field),
    /// Words that fit several rows of this field's table.
    PartName(Field),
}

/// What a label says that a figure is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    /// A member's field is given as the pinion's.
    Field(Field),
    /// A load of this dimension.
    Load(Dim),
    Speed,
    Ratio,
    /// With the mark that the field for the pitch takes it by.
    Pitch(&'static str),
    /// A length is then a bore with its keyway.
    Shaft,
}

/// Whose a label says that a figure is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Input,
    Output,
    Pinion,
    Gear,
}

/// All that labels can say. Each part is said at most once of a figure.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Meaning {
    pub subject: Option<Subject>,
    pub side: Option<Side>,
    pub is_peak: bool,
}

impl Meaning {
    /// Both together. `None` if they say the same part.
    pub fn joined(self, other: Self) -> Option<Self> {
        let repeats_subject = self.subject.is_some() && other.subject.is_some();
        let differs_in_side = self
            .side
            .zip(other.side)
            .is_some_and(|(ours, theirs)| ours != theirs);
        if repeats_subject || differs_in_side {
            return None;
        }
        Some(Self {
            subject: self.subject.or(other.subject),
            side: self.side.or(other.side),
            is_peak: self.is_peak || other.is_peak,
        })
    }
}

/// Where a label may stand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stance {
    EitherSide,
    Before,
    /// Before `=`. It is a letter that could as well be a word or a unit.
    BeforeEquals,
    /// Before a speed, and nothing else.
    BeforeSpeed,
}

#[derive(Clone, Debug)]
pub struct Label {
    /// Places among the tokens.
    pub span: Range<usize>,
    pub meaning: Meaning,
    pub stance: Stance,
}

#[derive(Clone, Debug)]
pub struct Figure {
    /// Places among the tokens.
    pub span: Range<usize>,
    /// As its field's parser takes it.
    pub text: String,
    pub form: Form,
    /// What its labels say.
    pub meaning: Meaning,
    /// Where they stand.
    pub labels: Vec<Range<usize>>,
}

impl Figure {
    pub fn new(span: Range<usize>, text: impl Into<String>, form: Form) -> Self {
        Self {
            span,
            text: text.into(),
            form,
            meaning: Meaning::default(),
            labels: Vec::new(),
        }
    }

    /// From its first label to its last.
    pub fn reach(&self) -> Range<usize> {
        let mut reach = self.span.clone();
        for label in &self.labels {
            reach = reach.start.min(label.start)..reach.end.max(label.end);
        }
        reach
    }

    pub fn is_speed(&self) -> bool {
        self.form == Form::Measured(Dim::Speed)
            || (self.form == Form::Bare && self.meaning.subject == Some(Subject::Speed))
    }

    /// Whether it gives the driven machine by its class of shock, and not by its name.
    pub fn is_shock(&self) -> bool {
        self.form == Form::Name(Field::Driven) && Shock::WORDS.contains(&self.text.as_str())
    }

    /// Whether it is a share or a multiple of something.
    pub fn is_relative(&self) -> bool {
        matches!(self.form, Form::Measured(Dim::Share) | Form::Multiple)
    }

    /// Its dimension, if it is a load.
    pub fn load(&self) -> Option<Dim> {
        match (self.form, self.meaning.subject) {
            (Form::Measured(dim @ (Dim::Power | Dim::Torque | Dim::Force)), _)
            | (Form::Bare, Some(Subject::Load(dim))) => Some(dim),
            _ => None,
        }
    }
}

impl Subject {
    /// Whether a figure of this form could be one.
    pub fn takes(self, form: Form) -> bool {
        match (self, form) {
            (Self::Shaft, _) => form == Form::Measured(Dim::Length),
            (Self::Field(field), Form::Name(named) | Form::PartName(named)) => field == named,
            (Self::Field(field), Form::Counts) => matches!(field, Field::Teeth(_)),
            (Self::Field(field), Form::Bare) => matches!(field.spec().kind, Kind::Number(_)),
            (Self::Field(field), Form::Measured(dim)) => match field.spec().kind {
                Kind::Number(ranges) => ranges.iter().any(|range| range.0 == dim),
                _ => false,
            },
            (_, Form::Bare) => true,
            (Self::Load(own), Form::Measured(dim)) => dim == own || dim == Dim::Share,
            (Self::Speed, Form::Measured(dim)) => matches!(dim, Dim::Speed | Dim::Velocity),
            (Self::Ratio, _) => matches!(form, Form::Ratio | Form::Multiple),
            (Self::Load(_), Form::Multiple) => true,
            (Self::Pitch("Pd"), Form::Measured(Dim::PerInch)) => true,
            // A diametral pitch is no length.
            (Self::Pitch(mark), Form::Measured(Dim::Length)) => mark != "Pd",
            _ => false,
        }
    }
}
