//! A row's working: its formula in symbols, and again with the numbers put in.
//!
//! A formula is ordinary arithmetic on the keys of other rows, in the display units. `#` stands for the row's member
//! and `@` for its mate, and `$` turns modules into a length. Angles are in degrees, and inv gives radians.

use super::{Row, Worksheet};
use crate::design::suffix;
use crate::geometry::involute::involute;
use crate::units::{Dim, compact};
use std::borrow::Cow;
use std::iter::Peekable;

#[derive(Clone, Copy)]
enum Token<'a> {
    Number(&'a str),
    Function(&'a str),
    Row(&'a Row),
    Pi,
    Sign(char),
}

pub struct Working {
    pub symbols: String,
    pub numbers: String,
}

impl Worksheet {
    fn expanded(&self, row: &Row) -> String {
        let letter = |member: Option<_>| member.map_or("", suffix);
        let formula = row
            .formula
            .replace('#', letter(row.member))
            .replace('@', letter(row.member.map(|m| m.mate())));
        formula.replace('$', self.system.pick("/ Pd", "* m"))
    }

    /// On standard centres the operating values are the plain ones, and on spur teeth the transverse ones
    /// are too. The books write them so.
    fn operand(&self, key: &str) -> Option<&Row> {
        let key = match key {
            "phiw"
                if self
                    .gears()
                    .meshed
                    .is_none_or(|meshed| meshed.mesh.is_standard()) =>
            {
                "phit"
            }
            _ => key,
        };
        let key = match key {
            _ if self.gears().rack.is_helical() => key,
            "phit" => "phi",
            "Pdt" => "Pd",
            "mt" => "m",
            _ => key,
        };
        let plain = match key {
            "DwP" => "DP",
            "DwG" => "DG",
            _ => key,
        };
        self.row(
            if self
                .gears()
                .meshed
                .is_none_or(|meshed| meshed.mesh.is_standard())
            {
                plain
            } else {
                key
            },
        )
    }

    fn tokens<'a>(&'a self, formula: &'a str) -> Option<Vec<Token<'a>>> {
        let mut tokens = Vec::new();
        let mut rest = formula.trim_start();
        while let Some(first) = rest.chars().next() {
            let mut last = ' ';
            let mut belongs = |c: char| {
                let in_exponent = first.is_ascii_digit() && last == 'e' && c == '-';
                last = c;
                c.is_ascii_alphanumeric() || c == '.' || in_exponent
            };
            let (word, after) =
                rest.split_at(rest.find(|c| !belongs(c)).unwrap_or(rest.len()).max(1));
            tokens.push(match word {
                _ if first.is_ascii_digit() => Token::Number(word),
                _ if !first.is_ascii_alphabetic() => Token::Sign(first),
                "pi" => Token::Pi,
                _ if after.starts_with('(') => Token::Function(word),
                _ => Token::Row(self.operand(word)?),
            });
            rest = after.trim_start();
        }
        Some(tokens)
    }

    /// The rows that a row's formula uses, each once.
    pub fn operands(&self, row: &Row) -> Vec<&Row> {
        let formula = self.expanded(row);
        let tokens = self.tokens(&formula).unwrap_or_default();
        let uses = |row: &&Row| {
            tokens
                .iter()
                .any(|token| matches!(token, Token::Row(used) if std::ptr::eq(*used, *row)))
        };
        self.rows.iter().filter(uses).collect()
    }

    /// The numbers are put in as their own rows print them or, where that would not give the printed result on a
    /// calculator, with the fewest further figures that do. A long constant is cut as short as that allows.
    pub fn working(&self, row: &Row) -> Option<Working> {
        let formula = self.expanded(row);
        let tokens = self.tokens(&formula).filter(|tokens| !tokens.is_empty())?;
        let figure = |operand: &Row, figures: usize| {
            let (own, number) = (
                operand.figure(self.system),
                self.system.number(operand.dim, operand.value),
            );
            let finer = compact(number, figures.max(1));
            let error = |text: &str| (text.parse().unwrap_or(f64::INFINITY) - number).abs();
            if figures > 0 && error(&finer) < error(&own) {
                finer
            } else {
                own
            }
        };
        let reproduces = |&(figures, digits): &(usize, usize)| {
            let value = |operand: &Row| figure(operand, figures).parse().unwrap_or(0.0);
            let result = Calculator {
                tokens: tokens.iter().copied().peekable(),
                value: &value,
                digits,
            }
            .sum();
            result.is_some_and(|result| row.round(result, self.system) == row.figure(self.system))
        };
        let has_long = tokens
            .iter()
            .any(|token| matches!(token, Token::Number(text) if is_long(text)));
        let digits = if has_long {
            &[3, 4, 5, ALL_DIGITS][..]
        } else {
            &[ALL_DIGITS]
        };
        let mut ways = [0, 5, 6, 7, 8]
            .into_iter()
            .flat_map(|figures| digits.iter().map(move |&digits| (figures, digits)));
        let (figures, digits) = ways.find(reproduces).unwrap_or((9, ALL_DIGITS));
        let number = |operand: &Row| match figure(operand, figures) {
            text if operand.dim == Dim::Angle && text.starts_with('-') => format!("({text}°)"),
            text if operand.dim == Dim::Angle => format!("{text}°"),
            text if text.starts_with('-') => format!("({text})"),
            text => text,
        };
        Some(Working {
            symbols: spell(&tokens, " ", digits, &|operand| {
                operand.symbol(self.method())
            }),
            numbers: spell(&tokens, " × ", digits, &number),
        })
    }

    /// "Wt = 33000 P / vt = 33000 × 3 / 687.2 = 144.1 lbf".
    pub fn equation(&self, row: &Row) -> String {
        let mut parts = vec![row.symbol(self.method())];
        if let Some(working) = self.working(row) {
            parts.push(working.symbols);
            if working.numbers.parse::<f64>().is_err() {
                parts.push(working.numbers);
            }
        }
        parts.push(row.shown(self.system));
        parts.join(" = ")
    }
}

const ALL_DIGITS: usize = 9;

/// No book prints a decimal of six figures: it comes of converting units.
fn is_long(constant: &str) -> bool {
    constant.contains('.')
        && constant
            .trim_start_matches(['0', '.'])
            .bytes()
            .take_while(|&c| c != b'e')
            .filter(u8::is_ascii_digit)
            .count()
            >= 6
}

fn shortened(constant: &str, digits: usize) -> Cow<'_, str> {
    match constant.parse() {
        Ok(value) if is_long(constant) => compact(value, digits).into(),
        _ => constant.into(),
    }
}

/// `times` is the sign for a product; before a bare number it is always ×.
fn spell(tokens: &[Token], times: &str, digits: usize, operand: &dyn Fn(&Row) -> String) -> String {
    let mut text = String::new();
    for (index, token) in tokens.iter().enumerate() {
        let starts_term =
            index == 0 || matches!(tokens[index - 1], Token::Sign(sign) if sign != ')');
        match *token {
            Token::Function("sqrt") => text.push('√'),
            Token::Number(word) => text += &shortened(word, digits),
            Token::Function(word) => text += word,
            Token::Row(row) => text += &operand(row),
            Token::Pi => text.push('π'),
            Token::Sign('*') if matches!(tokens.get(index + 1), Some(Token::Number(_))) => {
                text += " × "
            }
            Token::Sign('*') => text += times,
            Token::Sign(',') => text += ", ",
            Token::Sign(sign @ ('+' | '-' | '/')) if !starts_term => text += &format!(" {sign} "),
            Token::Sign(sign) => text.push(sign),
        }
    }
    text
}

/// Evaluates a formula by recursive descent.
struct Calculator<'a, I: Iterator<Item = Token<'a>>> {
    tokens: Peekable<I>,
    value: &'a dyn Fn(&Row) -> f64,
    /// Of the long constants.
    digits: usize,
}

impl<'a, I: Iterator<Item = Token<'a>>> Calculator<'a, I> {
    fn take(&mut self, signs: &str) -> Option<char> {
        match self
            .tokens
            .next_if(|token| matches!(token, Token::Sign(sign) if signs.contains(*sign)))?
        {
            Token::Sign(sign) => Some(sign),
            _ => None,
        }
    }

    fn sum(&mut self) -> Option<f64> {
        let mut total = self.product()?;
        while let Some(sign) = self.take("+-") {
            total += if sign == '+' {
                self.product()?
            } else {
                -self.product()?
            };
        }
        Some(total)
    }

    fn product(&mut self) -> Option<f64> {
        let mut total = self.power()?;
        while let Some(sign) = self.take("*/") {
            total = if sign == '*' {
                total * self.power()?
            } else {
                total / self.power()?
            };
        }
        Some(total)
    }

    fn power(&mut self) -> Option<f64> {
        if self.take("-").is_some() {
            return Some(-self.power()?);
        }
        let base = self.atom()?;
        if self.take("^").is_some() {
            Some(base.powf(self.power()?))
        } else {
            Some(base)
        }
    }

    fn atom(&mut self) -> Option<f64> {
        match self.tokens.next()? {
            Token::Number(text) => shortened(text, self.digits).parse().ok(),
            Token::Row(row) => Some((self.value)(row)),
            Token::Pi => Some(std::f64::consts::PI),
            Token::Sign(_) => self.sum().filter(|_| self.take(")").is_some()),
            Token::Function(name) => {
                self.take("(")?;
                let mut x = self.sum()?;
                while self.take(",").is_some() {
                    x = if name == "min" {
                        x.min(self.sum()?)
                    } else {
                        x.max(self.sum()?)
                    };
                }
                self.take(")")?;
                Some(match name {
                    "sqrt" => x.sqrt(),
                    "ln" => x.ln(),
                    "exp" => x.exp(),
                    "abs" => x.abs(),
                    "sin" => x.to_radians().sin(),
                    "cos" => x.to_radians().cos(),
                    "tan" => x.to_radians().tan(),
                    "acos" => x.acos().to_degrees(),
                    "atan" => x.atan().to_degrees(),
                    "inv" => involute(x.to_radians()),
                    _ => x,
                })
            }
        }
    }
}
