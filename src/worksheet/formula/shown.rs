//! A formula as the reader sees it, in symbols or in numbers.

use super::expression::{Expression, Function, Operator, Sign};
use std::f64::consts::PI;
use std::fmt::{self, Display, Formatter};

#[derive(Clone, Debug)]
pub struct Formula {
    pub expression: Expression<Leaf>,
    /// Whether every operand is a number.
    pub(super) is_in_numbers: bool,
}

#[derive(Clone, Debug)]
pub enum Leaf {
    Number(Number),
    Pi,
    Symbol(String),
}

/// It is held as decimal digits, since those are what a reader keys in. It is never negative.
#[derive(Clone, Debug)]
pub struct Number {
    /// As `0.250` or `1.5e-7`.
    pub(super) digits: String,
    pub(super) is_angle: bool,
}

impl Number {
    /// The mantissa and the power of ten, if it is written with one.
    pub fn scientific(&self) -> Option<(&str, i32)> {
        let (mantissa, power) = self.digits.split_once('e')?;
        Some((mantissa, power.parse().ok()?))
    }

    pub fn unit(&self) -> &'static str {
        if self.is_angle { "°" } else { "" }
    }
}

impl Display for Number {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{}{}", self.digits, self.unit())
    }
}

impl Formula {
    /// What a calculator gives for it. A symbol has no value.
    pub(super) fn calculate(&self) -> f64 {
        self.expression.calculate(&|leaf| match leaf {
            Leaf::Number(number) => number.digits.parse().unwrap_or(f64::NAN),
            Leaf::Pi => PI,
            Leaf::Symbol(_) => f64::NAN,
        })
    }

    /// Whether it is one number, with no sign and no unit.
    pub(super) fn is_bare_number(&self) -> bool {
        matches!(&self.expression, Expression::Leaf(Leaf::Number(number)) if !number.is_angle)
    }

    /// Whether × stands before this factor of a product. Symbols stand side by side, but numbers would run together.
    pub fn needs_times_sign(&self, factor: &Expression<Leaf>) -> bool {
        match factor {
            Expression::Leaf(Leaf::Number(_)) => true,
            Expression::Power(base, _) => self.needs_times_sign(base),
            _ => self.is_in_numbers,
        }
    }

    fn print(&self, part: &Expression<Leaf>, f: &mut Formatter) -> fmt::Result {
        match part {
            Expression::Leaf(Leaf::Number(number)) => number.fmt(f),
            Expression::Leaf(Leaf::Pi) => f.write_str("π"),
            Expression::Leaf(Leaf::Symbol(symbol)) => f.write_str(symbol),
            Expression::Negative(inner) => self.print_after("-", inner, f),
            Expression::Bracketed(inner) => {
                self.print_after("(", inner, f)?;
                f.write_str(")")
            }
            Expression::Sum(first, rest) => {
                self.print(first, f)?;
                for (sign, term) in rest {
                    let sign = match sign {
                        Sign::Plus => " + ",
                        Sign::Minus => " - ",
                    };
                    self.print_after(sign, term, f)?;
                }
                Ok(())
            }
            Expression::Product(first, rest) => {
                self.print(first, f)?;
                for (operator, factor) in rest {
                    let sign = match operator {
                        Operator::Over => " / ",
                        Operator::Times if self.needs_times_sign(factor) => " × ",
                        Operator::Times => " ",
                    };
                    self.print_after(sign, factor, f)?;
                }
                Ok(())
            }
            Expression::Power(base, exponent) => {
                self.print(base, f)?;
                self.print_after("^", exponent, f)
            }
            Expression::Call(function, arguments) => {
                f.write_str(match function {
                    Function::Sqrt => "√",
                    _ => function.name(),
                })?;
                for (index, argument) in arguments.iter().enumerate() {
                    self.print_after(if index == 0 { "(" } else { ", " }, argument, f)?;
                }
                f.write_str(")")
            }
        }
    }

    fn print_after(&self, sign: &str, part: &Expression<Leaf>, f: &mut Formatter) -> fmt::Result {
        f.write_str(sign)?;
        self.print(part, f)
    }
}

impl Display for Formula {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        self.print(&self.expression, f)
    }
}
