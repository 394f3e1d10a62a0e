//! A field's value.

use super::{GivenStep, OutputSpeed};
use crate::geometry::tolerances::ISO_CLASSES;
use crate::rating::book::QualityScale;
use std::sync::Arc;

use super::quality::RoughClass;
use crate::catalog::{Material, SERVICE};
use crate::design::{Field, Kind};
use crate::geometry::Pitch;
use crate::rating::{Method, Quality, SOFTEST_STEEL};
use crate::units::{Dim, Quantity, System, Word, compact, exact, text};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Text(String),
    Quantity(Quantity),
    /// A torque on the output shaft.
    AtOutput(Quantity),
    /// A pitch in the plane that is square to the axis.
    Transverse(Pitch),
    Speed(OutputSpeed),
    Cycle(Arc<[GivenStep]>),
    /// One of a field's words, or a machine from the tables.
    Word(&'static str),
    Flag(bool),
    Quality(Quality),
    /// A quality that was given as about a class of another standard.
    Class(Quality, RoughClass),
    Material(&'static Material),
    /// In a change, what one stage of a train gets in place of them all. It is never kept as a choice.
    OfStage(usize, Option<Box<Value>>),
}

/// Where the transverse keys begin among a pitch's.
pub const TRANSVERSE_KEYS: usize = 3;

impl Field {
    /// Its path in a design file, with the key that suits this value.
    pub fn path_for(self, value: &Value) -> String {
        let key = match (self.spec().kind, value) {
            (Kind::Number(ranges), Value::Quantity(quantity)) => {
                ranges.iter().position(|range| range.0 == quantity.unit.dim)
            }
            (_, Value::Transverse(pitch)) => Some(TRANSVERSE_KEYS + pitch.system().pick(0, 1)),
            (_, Value::AtOutput(_)) => self.spec().keys().position(|key| key.contains("output")),
            _ => None,
        };
        self.path(key.unwrap_or(0))
    }
}

impl Value {
    pub fn word(choice: impl Word) -> Self {
        Self::Word(choice.word())
    }

    /// An internal value, written in the units of `system`.
    pub fn measure(dim: Dim, value: f64, system: System) -> Self {
        Self::Quantity(Quantity::of(dim, value, system))
    }

    /// A value whose unit is the same in both systems.
    pub fn number(dim: Dim, value: f64) -> Self {
        Self::measure(dim, value, System::Us)
    }

    pub fn pitch(pitch: Pitch) -> Self {
        match pitch {
            Pitch::Diametral(pd) => Self::number(Dim::PerInch, pd),
            Pitch::Module(m) => Self::number(Dim::Module, m),
        }
    }

    pub fn as_pitch(&self) -> Option<Pitch> {
        match self {
            Self::Quantity(size) if size.unit.dim == Dim::PerInch => {
                Some(Pitch::Diametral(size.number))
            }
            Self::Quantity(size) if size.unit.dim == Dim::Module => {
                Some(Pitch::Module(size.number))
            }
            _ => None,
        }
    }

    pub fn as_quality(&self) -> Option<Quality> {
        if let Self::Quality(quality) | Self::Class(quality, _) = self {
            Some(*quality)
        } else {
            None
        }
    }

    /// The first file format that can hold it.
    pub fn format(&self) -> u32 {
        match self {
            Self::Word(word) if SERVICE.estimate_of(word).is_some() => 3,
            Self::Word(word) => Method::from_word(word).map_or(1, Method::first_format),
            Self::Class(..) | Self::AtOutput(_) | Self::Transverse(_) => 2,
            Self::Material(row) if row.is_on_request => row
                .plastic
                .and_then(|plastic| plastic.since_format)
                .unwrap_or(2),
            Self::Quantity(given) if matches!(given.unit.dim, Dim::Force | Dim::Velocity) => 2,
            Self::Quantity(hardness)
                if hardness.unit.dim == Dim::Brinell && hardness.number < SOFTEST_STEEL =>
            {
                2
            }
            _ => 1,
        }
    }

    /// Whether two values are the same but for their units, as 0.999 and 99.9 % are.
    pub fn amounts_to(&self, other: &Self) -> bool {
        /// As a share of the value: what a conversion may leave in the last bits.
        const NOISE: f64 = 1e-12;
        let (Self::Quantity(own), Self::Quantity(other)) = (self, other) else {
            return self == other;
        };
        let difference = (own.internal() - other.internal()).abs();
        own.unit.dim == other.unit.dim && difference <= NOISE * own.internal().abs()
    }

    /// Text that the field reads back to this very value.
    pub fn written(&self) -> String {
        match (self, self.as_pitch()) {
            (_, Some(Pitch::Diametral(pd))) => format!("Pd {}", exact(pd)),
            (_, Some(Pitch::Module(m))) => format!("m {}", exact(m)),
            (Self::Text(text), _) => text.clone(),
            (Self::Quantity(quantity), _) => quantity.written(),
            (Self::AtOutput(torque), _) => format!("{} at the output", torque.written()),
            (Self::Cycle(steps), _) => steps
                .iter()
                .map(|step| step.cells().join("; "))
                .collect::<Vec<String>>()
                .join(" | "),
            (Self::Transverse(pitch), _) => format!("{} transverse", Self::pitch(*pitch).written()),
            (Self::Speed(speed), _) => speed.written(),
            (Self::Word(word), _) => (*word).into(),
            (Self::Flag(flag), _) => flag.to_string(),
            (Self::Quality(quality), _) => format!("A{}", quality.0),
            (Self::Class(_, class), _) => format!("{} {}", class.standard, class.number),
            (Self::Material(row), _) => row.name.clone(),
            (Self::OfStage(_, value), _) => value.as_deref().map(Self::written).unwrap_or_default(),
        }
    }

    /// For the screen, on one line.
    pub fn show(&self, system: System, method: Method) -> String {
        match self {
            Self::Quantity(quantity) if self.as_pitch().is_none() => quantity.show(system),
            Self::AtOutput(torque) => format!("{} at output", torque.show(system)),
            Self::Cycle(steps) => format!(
                "{} step{}",
                steps.len(),
                if steps.len() == 1 { "" } else { "s" }
            ),
            Self::Transverse(pitch) => format!("{} transverse", pitch_label(*pitch)),
            Self::Word(word) if System::WORDS.contains(word) => word.to_uppercase(),
            Self::Word(word) if Method::WORDS.contains(word) => Method::from_word(word)
                .map(Method::name)
                .unwrap_or_default(),
            Self::Quantity(_) => self.as_pitch().map(pitch_label).unwrap_or_default(),
            Self::Class(quality, _) => format!("{} (about A{})", self.written(), quality.0),
            Self::Flag(flag) => if *flag { "yes" } else { "no" }.into(),
            Self::Quality(quality) => match method.conventions().quality_scale {
                QualityScale::Class if ISO_CLASSES.contains(&quality.0) => {
                    format!("ISO {}", quality.0)
                }
                QualityScale::Class => format!("A{}", quality.0),
                QualityScale::Av => format!("A{} (Q{})", quality.0, quality.qv()),
                QualityScale::Qv => format!("Q{} (A{})", quality.qv(), quality.0),
            },
            Self::Material(row) if !method.customs().reads_grade => row.ungraded_name().into(),
            _ => text::printable(&self.written()),
        }
    }
}

/// "Pd 12" or "m 2.5", to the figures that a person would write.
pub fn pitch_label(pitch: Pitch) -> String {
    match pitch {
        Pitch::Diametral(pd) => format!("Pd {}", compact(pd, 5)),
        Pitch::Module(m) => format!("m {}", compact(m, 5)),
    }
}
