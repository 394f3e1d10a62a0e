//! Sets a formula as MathML, with subscripts, fractions and roots.

use crate::worksheet::formula::{Expression, Formula, Function, Leaf, Number, Operator, Sign};

type Part = Expression<Leaf>;

const TIMES: &str = "<mo>×</mo>";
const THIN_SPACE: &str = "<mspace width=\"0.17em\"/>";

/// The symbols whose first letter alone is not the base of the subscript.
const LONG_BASES: [&str; 4] = ["HB", "VR", "Δs", "mass"];

pub fn math(formula: &Formula) -> String {
    element(
        &formula.to_string(),
        &Setter { formula }.set(&formula.expression),
    )
}

/// A symbol that stands alone.
pub fn symbol_math(name: &str) -> String {
    element(name, &symbol(name))
}

/// The text is the program's own, and holds no markup.
fn element(text: &str, content: &str) -> String {
    format!("<math alttext=\"{text}\">{content}</math>")
}

/// Sets the parts of one formula.
struct Setter<'a> {
    formula: &'a Formula,
}

impl Setter<'_> {
    fn set(&self, part: &Part) -> String {
        match part {
            Part::Leaf(Leaf::Number(value)) => number(value),
            Part::Leaf(Leaf::Pi) => symbol("π"),
            Part::Leaf(Leaf::Symbol(name)) => symbol(name),
            Part::Negative(inner) => format!("<mrow><mo>−</mo>{}</mrow>", self.set(inner)),
            Part::Bracketed(inner) => bracketed(&self.set(inner), inner.has_division()),
            Part::Sum(first, rest) => self.sum(first, rest),
            Part::Product(first, rest) => self.product(first, rest),
            Part::Power(base, exponent) => self.power(base, exponent),
            Part::Call(function, arguments) => self.call(*function, arguments),
        }
    }

    /// For an exponent or a whole side of a fraction, which the layout already holds together.
    fn set_without_brackets(&self, part: &Part) -> String {
        match part {
            Part::Bracketed(inner) => self.set(inner),
            _ => self.set(part),
        }
    }

    fn sum(&self, first: &Part, rest: &[(Sign, Part)]) -> String {
        let mut markup = self.set(first);
        for (sign, term) in rest {
            markup += match sign {
                Sign::Plus => "<mo>+</mo>",
                Sign::Minus => "<mo>−</mo>",
            };
            markup += &self.set(term);
        }
        markup
    }

    /// Every divisor goes under one line.
    fn product(&self, first: &Part, rest: &[(Operator, Part)]) -> String {
        let mut above = vec![first];
        let mut below = Vec::new();
        for (operator, factor) in rest {
            match operator {
                Operator::Times => above.push(factor),
                Operator::Over => below.push(factor),
            }
        }
        let numerator = self.factors(&above, |factor| {
            if self.formula.needs_times_sign(factor) {
                TIMES
            } else {
                THIN_SPACE
            }
        });
        if below.is_empty() {
            return numerator;
        }
        let denominator = self.factors(&below, |_| TIMES);
        format!("<mfrac><mrow>{numerator}</mrow><mrow>{denominator}</mrow></mfrac>")
    }

    /// A factor is alone only where it is a whole side of a fraction.
    fn factors(&self, factors: &[&Part], sign_before: impl Fn(&Part) -> &'static str) -> String {
        if let [only] = factors {
            return self.set_without_brackets(only);
        }
        let mut markup = String::new();
        for (index, factor) in factors.iter().enumerate() {
            if index > 0 {
                markup += sign_before(factor);
            }
            markup += &self.set(factor);
        }
        markup
    }

    fn power(&self, base: &Part, exponent: &Part) -> String {
        let mut markup = self.set(base);
        // Without brackets, the exponent would seem to belong to the power of ten.
        if matches!(base, Part::Leaf(Leaf::Number(value)) if value.scientific().is_some()) {
            markup = bracketed(&markup, false);
        }
        let exponent = self.set_without_brackets(exponent);
        format!("<msup>{markup}<mrow>{exponent}</mrow></msup>")
    }

    fn call(&self, function: Function, arguments: &[Part]) -> String {
        let is_tall = arguments.iter().any(Part::has_division);
        let arguments: Vec<String> = arguments
            .iter()
            .map(|argument| self.set(argument))
            .collect();
        let inside = arguments.join("<mo>,</mo>");
        let name = match function {
            Function::Sqrt if is_tall => "<mo class=\"tall\">√</mo>".into(),
            Function::Sqrt => return format!("<msqrt>{inside}</msqrt>"),
            _ => format!("<mi>{}</mi>", function.name()),
        };
        format!("<mrow>{name}{}</mrow>", bracketed(&inside, is_tall))
    }
}

/// Brackets and roots stretch only in a mathematical font, which many machines lack. So those round a fraction are
/// marked as tall, and the page's style stretches them.
fn bracketed(inside: &str, is_tall: bool) -> String {
    let class = if is_tall { " class=\"tall\"" } else { "" };
    format!("<mrow><mo{class}>(</mo>{inside}<mo{class}>)</mo></mrow>")
}

fn number(value: &Number) -> String {
    let unit = value.unit();
    let Some((mantissa, power)) = value.scientific() else {
        return format!("<mn>{value}</mn>");
    };
    let minus = if power < 0 { "−" } else { "" };
    let power = power.abs();
    format!(
        "<mrow><mn>{mantissa}</mn>{TIMES}<msup><mn>10</mn><mn>{minus}{power}{unit}</mn></msup></mrow>"
    )
}

/// A symbol is declared as its base, then its subscripts with `_` between them, then any `²` or `'`.
fn symbol(name: &str) -> String {
    let plain = name.trim_end_matches(['²', '\'']);
    let base_length = match LONG_BASES.iter().find(|base| plain.starts_with(**base)) {
        Some(base) => base.len(),
        None => plain.chars().next().map_or(0, char::len_utf8),
    };
    let (base, rest) = plain.split_at(base_length);
    let subscript = rest.trim_start_matches('_').replace('_', ",");
    let mut markup = format!("<mi>{base}</mi>");
    if !subscript.is_empty() {
        markup = format!("<msub>{markup}<mtext>{subscript}</mtext></msub>");
    }
    match &name[plain.len()..] {
        "" => markup,
        "²" => format!("<msup>{markup}<mn>2</mn></msup>"),
        _ => format!("<msup>{markup}<mo>′</mo></msup>"),
    }
}
