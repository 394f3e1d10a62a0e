//! Arithmetic as a tree, whatever stands at its leaves.

use crate::geometry::involute::involute;

/// It keeps the brackets and the order of what was written, so that it prints as the book does.
#[derive(Clone, Debug)]
pub enum Expression<Leaf> {
    Leaf(Leaf),
    Negative(Box<Self>),
    Bracketed(Box<Self>),
    /// The first term, and those that follow it.
    Sum(Box<Self>, Vec<(Sign, Self)>),
    /// The first factor, and those that follow it.
    Product(Box<Self>, Vec<(Operator, Self)>),
    /// The base and the exponent.
    Power(Box<Self>, Box<Self>),
    Call(Function, Vec<Self>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sign {
    Plus,
    Minus,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Times,
    Over,
}

/// Angles are in degrees, except that `Involute` gives radians.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    Sqrt,
    Ln,
    Exp,
    Abs,
    Sin,
    Cos,
    Tan,
    Acos,
    Atan,
    Involute,
    Min,
    Max,
}

impl Function {
    pub(super) fn named(name: &str) -> Option<Self> {
        use Function::*;
        [
            Sqrt, Ln, Exp, Abs, Sin, Cos, Tan, Acos, Atan, Involute, Min, Max,
        ]
        .into_iter()
        .find(|function| function.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Sqrt => "sqrt",
            Self::Ln => "ln",
            Self::Exp => "exp",
            Self::Abs => "abs",
            Self::Sin => "sin",
            Self::Cos => "cos",
            Self::Tan => "tan",
            Self::Acos => "acos",
            Self::Atan => "atan",
            Self::Involute => "inv",
            Self::Min => "min",
            Self::Max => "max",
        }
    }

    /// Only `Min` and `Max` take more than one argument.
    fn apply(self, mut arguments: impl Iterator<Item = f64>) -> f64 {
        let x = arguments.next().unwrap_or(f64::NAN);
        match self {
            Self::Sqrt => x.sqrt(),
            Self::Ln => x.ln(),
            Self::Exp => x.exp(),
            Self::Abs => x.abs(),
            Self::Sin => x.to_radians().sin(),
            Self::Cos => x.to_radians().cos(),
            Self::Tan => x.to_radians().tan(),
            Self::Acos => x.acos().to_degrees(),
            Self::Atan => x.atan().to_degrees(),
            Self::Involute => involute(x.to_radians()),
            Self::Min => arguments.fold(x, f64::min),
            Self::Max => arguments.fold(x, f64::max),
        }
    }
}

impl<Leaf> Expression<Leaf> {
    /// Works from left to right, as someone with a calculator would.
    pub(super) fn calculate(&self, value_of: &impl Fn(&Leaf) -> f64) -> f64 {
        let value = |part: &Self| part.calculate(value_of);
        match self {
            Self::Leaf(leaf) => value_of(leaf),
            Self::Negative(inner) => -value(inner),
            Self::Bracketed(inner) => value(inner),
            Self::Sum(first, rest) => {
                let mut total = value(first);
                for (sign, term) in rest {
                    match sign {
                        Sign::Plus => total += value(term),
                        Sign::Minus => total -= value(term),
                    }
                }
                total
            }
            Self::Product(first, rest) => {
                let mut total = value(first);
                for (operator, factor) in rest {
                    match operator {
                        Operator::Times => total *= value(factor),
                        Operator::Over => total /= value(factor),
                    }
                }
                total
            }
            Self::Power(base, exponent) => value(base).powf(value(exponent)),
            Self::Call(function, arguments) => function.apply(arguments.iter().map(value)),
        }
    }

    /// The same arithmetic, with each leaf replaced.
    pub(super) fn substitute<New>(
        &self,
        replace: &impl Fn(&Leaf) -> Expression<New>,
    ) -> Expression<New> {
        let new = |part: &Self| part.substitute(replace);
        let boxed = |part: &Self| Box::new(new(part));
        match self {
            Self::Leaf(leaf) => replace(leaf),
            Self::Negative(inner) => Expression::Negative(boxed(inner)),
            Self::Bracketed(inner) => Expression::Bracketed(boxed(inner)),
            Self::Sum(first, rest) => {
                let rest = rest.iter().map(|(sign, term)| (*sign, new(term)));
                Expression::Sum(boxed(first), rest.collect())
            }
            Self::Product(first, rest) => {
                let rest = rest
                    .iter()
                    .map(|(operator, factor)| (*operator, new(factor)));
                Expression::Product(boxed(first), rest.collect())
            }
            Self::Power(base, exponent) => Expression::Power(boxed(base), boxed(exponent)),
            Self::Call(function, arguments) => {
                Expression::Call(*function, arguments.iter().map(new).collect())
            }
        }
    }

    /// Whether the test holds for the whole, or for a part at any depth.
    fn any_part(&self, test: &impl Fn(&Self) -> bool) -> bool {
        if test(self) {
            return true;
        }
        let holds = |part: &Self| part.any_part(test);
        match self {
            Self::Leaf(_) => false,
            Self::Negative(inner) | Self::Bracketed(inner) => holds(inner),
            Self::Sum(first, rest) => holds(first) || rest.iter().any(|(_, term)| holds(term)),
            Self::Product(first, rest) => {
                holds(first) || rest.iter().any(|(_, factor)| holds(factor))
            }
            Self::Power(base, exponent) => holds(base) || holds(exponent),
            Self::Call(_, arguments) => arguments.iter().any(holds),
        }
    }

    pub(super) fn any_leaf(&self, test: impl Fn(&Leaf) -> bool) -> bool {
        self.any_part(&|part| matches!(part, Self::Leaf(leaf) if test(leaf)))
    }

    pub fn has_division(&self) -> bool {
        self.any_part(&|part| match part {
            Self::Product(_, rest) => rest.iter().any(|(operator, _)| *operator == Operator::Over),
            _ => false,
        })
    }
}
