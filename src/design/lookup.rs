//! A field's value as the type that it has, or else its usual value.

use super::MemberField;
use super::fields::Usual;
use super::{Design, Field, Kind, Value};
use crate::geometry::Member;
use crate::rating::MaterialQuality;
use crate::rating::Method;
use crate::units::{Quantity, System, Word};

impl Design {
    pub fn quantity(&self, field: Field) -> Option<Quantity> {
        if let Some(Value::Quantity(quantity) | Value::AtOutput(quantity)) = self.get(field) {
            Some(*quantity)
        } else {
            None
        }
    }

    /// In internal units.
    pub fn number(&self, field: Field) -> Option<f64> {
        self.quantity(field).map(Quantity::internal)
    }

    pub fn word<W: Word>(&self, field: Field) -> Option<W> {
        if let Some(Value::Word(word)) = self.get(field) {
            W::from_word(word)
        } else {
            None
        }
    }

    pub fn number_or_usual(&self, field: Field) -> f64 {
        if let Some(number) = self.number(field) {
            return number;
        }
        match field.spec().usual {
            Some(Usual::Number(number)) => number,
            _ => 0.0,
        }
    }

    pub fn word_or_usual<W: Word>(&self, field: Field) -> W {
        if let Some(word) = self.word(field) {
            return word;
        }
        if let Some(Usual::Word(usual)) = field.spec().usual
            && let Some(word) = W::from_word(usual)
        {
            return word;
        }
        W::ALL[0]
    }

    /// What a field is declared to come to when it is left out.
    pub fn usual(field: Field) -> Option<Value> {
        match (field.spec().usual, field.spec().kind) {
            (Some(Usual::Number(number)), Kind::Number(ranges)) => {
                Some(Value::number(ranges[0].0, number))
            }
            (Some(Usual::Word(word)), _) => Some(Value::Word(word)),
            (_, Kind::Flag) => Some(Value::Flag(false)),
            _ => None,
        }
    }

    pub fn flag(&self, field: Field) -> bool {
        self.get(field) == Some(&Value::Flag(true))
    }

    pub fn text(&self, field: Field) -> &str {
        if let Some(Value::Text(text)) = self.get(field) {
            text
        } else {
            ""
        }
    }

    pub fn name(&self) -> &str {
        self.text(Field::Name)
    }

    pub fn units(&self) -> System {
        let of_method = self.method().customs().units;
        self.word(Field::Units)
            .or(of_method)
            .unwrap_or_else(|| self.word_or_usual(Field::Units))
    }

    /// The member's own, or else the pinion's, or else the usual one.
    pub fn material_quality(&self, member: Member) -> MaterialQuality {
        let own = self.word(Field::MaterialQuality(member));
        own.or(self.word(Field::MaterialQuality(Member::Pinion)))
            .unwrap_or(MaterialQuality::Mq)
    }

    /// Whether it gives an allowable of its own, here or in any stage.
    pub fn has_own_allowable(&self) -> bool {
        let is_allowable = |(field, _)| {
            use MemberField::{OwnBending, OwnContact};
            matches!(
                field,
                Field::OwnBending(_)
                    | Field::OwnContact(_)
                    | Field::OfSet(_, OwnBending | OwnContact)
            )
        };
        self.choices().any(is_allowable) || self.own_stages().iter().any(Self::has_own_allowable)
    }

    pub fn method(&self) -> Method {
        self.word_or_usual(Field::Method)
    }
}
