//! Reads the text in which a row declares its formula.
//!
//! That is ordinary arithmetic on the keys of other rows, in the display units. In a key, `#` stands for the letter of
//! the row's member and `@` for its mate's. `$` turns the modules before it into a length.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = power { ("*" | "/") power | "$" }
//! power   = "-" power | atom [ "^" power ]
//! atom    = constant | "pi" | key | "(" sum ")" | function "(" sum { "," sum } ")"
//! ```

use super::expression::{Expression, Function, Operator, Sign};
use crate::design::suffix;
use crate::units::System;
use crate::worksheet::Row;

#[derive(Clone, Copy)]
pub enum Operand<'a> {
    /// As it was written.
    Constant(&'a str),
    Pi,
    Row(&'a Row),
}

pub type Parsed<'a> = Expression<Operand<'a>>;

/// `None` if the row has no formula, or one that is malformed or has a key that `find_row` does not know.
pub fn parse<'a>(
    row: &'a Row,
    system: System,
    find_row: &dyn Fn(&str) -> Option<&'a Row>,
) -> Option<Parsed<'a>> {
    let mut parser = Parser {
        rest: &row.formula,
        row,
        system,
        find_row,
    };
    let expression = parser.sum()?;
    if !parser.rest.trim().is_empty() {
        return None;
    }
    Some(expression)
}

/// Recursive descent, with a function for each rule of the grammar.
struct Parser<'a, 'f> {
    /// What is still to be read.
    rest: &'a str,
    row: &'a Row,
    system: System,
    find_row: &'f dyn Fn(&str) -> Option<&'a Row>,
}

impl<'a> Parser<'a, '_> {
    fn sum(&mut self) -> Option<Parsed<'a>> {
        let first = self.product()?;
        let mut rest = Vec::new();
        loop {
            if self.take('+') {
                rest.push((Sign::Plus, self.product()?));
            } else if self.take('-') {
                rest.push((Sign::Minus, self.product()?));
            } else if rest.is_empty() {
                return Some(first);
            } else {
                return Some(Expression::Sum(Box::new(first), rest));
            }
        }
    }

    fn product(&mut self) -> Option<Parsed<'a>> {
        let first = self.power()?;
        let mut rest = Vec::new();
        loop {
            if self.take('*') {
                rest.push((Operator::Times, self.power()?));
            } else if self.take('/') {
                rest.push((Operator::Over, self.power()?));
            } else if self.take('$') {
                let (operator, pitch) = self
                    .system
                    .pick((Operator::Over, "Pd"), (Operator::Times, "m"));
                rest.push((operator, self.row_for(pitch)?));
            } else if rest.is_empty() {
                return Some(first);
            } else {
                return Some(Expression::Product(Box::new(first), rest));
            }
        }
    }

    fn power(&mut self) -> Option<Parsed<'a>> {
        if self.take('-') {
            return Some(Expression::Negative(Box::new(self.power()?)));
        }
        let base = self.atom()?;
        if !self.take('^') {
            return Some(base);
        }
        Some(Expression::Power(Box::new(base), Box::new(self.power()?)))
    }

    fn atom(&mut self) -> Option<Parsed<'a>> {
        if self.take('(') {
            let inner = self.sum()?;
            self.require(')')?;
            return Some(Expression::Bracketed(Box::new(inner)));
        }
        let word = self.word()?;
        if starts_with_digit(word) {
            Some(Expression::Leaf(Operand::Constant(word)))
        } else if word == "pi" {
            Some(Expression::Leaf(Operand::Pi))
        } else if self.take('(') {
            self.call(Function::named(word)?)
        } else {
            self.row_for(word)
        }
    }

    /// What follows a function's opening bracket.
    fn call(&mut self, function: Function) -> Option<Parsed<'a>> {
        let mut arguments = vec![self.sum()?];
        while self.take(',') {
            arguments.push(self.sum()?);
        }
        self.require(')')?;
        Some(Expression::Call(function, arguments))
    }

    fn row_for(&self, key: &str) -> Option<Parsed<'a>> {
        let own = self.row.member.map_or("", suffix);
        let mate = self.row.member.map_or("", |member| suffix(member.mate()));
        let row = (self.find_row)(&key.replace('#', own).replace('@', mate))?;
        Some(Expression::Leaf(Operand::Row(row)))
    }

    /// Takes the constant or the name that comes next.
    fn word(&mut self) -> Option<&'a str> {
        let text = self.rest.trim_start();
        let mut length = 0;
        for c in text.chars() {
            // The minus of 1e-5 belongs to the constant.
            let is_in_exponent =
                c == '-' && starts_with_digit(text) && text[..length].ends_with('e');
            if !(c.is_ascii_alphanumeric() || matches!(c, '.' | '#' | '@') || is_in_exponent) {
                break;
            }
            length += 1;
        }
        if length == 0 {
            return None;
        }
        self.rest = &text[length..];
        Some(&text[..length])
    }

    /// Takes the sign if it comes next.
    fn take(&mut self, sign: char) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(sign) else {
            return false;
        };
        self.rest = rest;
        true
    }

    fn require(&mut self, sign: char) -> Option<()> {
        self.take(sign).then_some(())
    }
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}
