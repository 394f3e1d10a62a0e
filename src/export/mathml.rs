//! Sets a printed formula as MathML, with subscripts, fractions and roots.
//!
//! It reads the text that the other formats print, so they cannot differ. There a space is a product, and a sign with
//! spaces round it joins two terms.

/// A piece of MathML, and the same without its outer brackets.
struct Set {
    whole: String,
    bare: String,
}

impl From<String> for Set {
    fn from(whole: String) -> Self {
        Self {
            bare: whole.clone(),
            whole,
        }
    }
}

/// The first letter is the symbol and the rest its subscript, but for a few longer symbols.
fn symbol(name: &str) -> String {
    let plain = name.trim_end_matches(['²', '\'']);
    let first = plain.chars().next().map_or(0, char::len_utf8);
    let (base, rest) = plain.split_at(
        ["HB", "VR", "Δs", "mass"]
            .iter()
            .find(|long| plain.starts_with(**long))
            .map_or(first, |long| long.len()),
    );
    let subscript = rest.trim_start_matches('_').replace('_', ",");
    let mut set = format!("<mi>{base}</mi>");
    if !subscript.is_empty() {
        set = format!("<msub>{set}<mtext>{subscript}</mtext></msub>");
    }
    match &name[plain.len()..] {
        "" => set,
        "²" => format!("<msup>{set}<mn>2</mn></msup>"),
        _ => format!("<msup>{set}<mo>′</mo></msup>"),
    }
}

fn number(text: &str) -> String {
    match text.split_once('e') {
        Some((digits, power)) => {
            format!(
                "<mrow><mn>{digits}</mn><mo>×</mo><msup><mn>10</mn><mn>{}</mn></msup></mrow>",
                power.replace('-', "−")
            )
        }
        None => format!("<mn>{text}</mn>"),
    }
}

struct Reader<'a>(&'a str);

impl Reader<'_> {
    fn take(&mut self, start: &str) -> bool {
        self.0
            .strip_prefix(start)
            .inspect(|rest| self.0 = rest)
            .is_some()
    }

    fn sum(&mut self) -> String {
        let mut set = self.product();
        while let Some((_, sign)) = [(" + ", "+"), (" - ", "−"), (", ", ",")]
            .into_iter()
            .find(|(sign, _)| self.take(sign))
        {
            set += &format!("<mo>{sign}</mo>{}", self.product());
        }
        set
    }

    /// Every divisor goes under one line.
    fn product(&mut self) -> String {
        let (mut above, mut below) = (vec![("", self.power())], Vec::new());
        while ![" + ", " - "].iter().any(|sign| self.0.starts_with(sign)) {
            match [" / ", " × ", " "].into_iter().find(|sign| self.take(sign)) {
                Some(" / ") => below.push((
                    if below.is_empty() { "" } else { "<mo>×</mo>" },
                    self.power(),
                )),
                Some(" × ") => above.push(("<mo>×</mo>", self.power())),
                Some(_) => above.push(("<mspace width=\"0.17em\"/>", self.power())),
                None => break,
            }
        }
        let joined = |factors: &[(&str, Set)]| {
            factors
                .iter()
                .map(|(sign, set)| format!("{sign}{}", set.whole))
                .collect::<String>()
        };
        let side = |factors: &[(&str, Set)]| {
            if let [(_, only)] = factors {
                only.bare.clone()
            } else {
                joined(factors)
            }
        };
        if below.is_empty() {
            return joined(&above);
        }
        format!(
            "<mfrac><mrow>{}</mrow><mrow>{}</mrow></mfrac>",
            side(&above),
            side(&below)
        )
    }

    fn power(&mut self) -> Set {
        if self.take("-") {
            return format!("<mrow><mo>−</mo>{}</mrow>", self.power().whole).into();
        }
        let is_scientific =
            self.0.starts_with(|c: char| c.is_ascii_digit()) && self.word().contains('e');
        let base = self.atom();
        if !self.take("^") {
            return base;
        }
        let base = if is_scientific {
            bracketed(&base.whole)
        } else {
            base.whole
        };
        format!("<msup>{base}<mrow>{}</mrow></msup>", self.power().bare).into()
    }

    /// The symbol or number that comes next. A comma or a minus inside it belongs to it.
    fn word(&self) -> &str {
        let ends = |&(at, c): &(usize, char)| " ()^".contains(c) || self.0[at..].starts_with(", ");
        &self.0[..self
            .0
            .char_indices()
            .find(ends)
            .map_or(self.0.len(), |(at, _)| at)]
    }

    fn atom(&mut self) -> Set {
        let word = self.word().to_owned();
        self.take(&word);
        if !self.take("(") {
            return if word.starts_with(|c: char| c.is_ascii_digit()) {
                number(&word)
            } else {
                symbol(&word)
            }
            .into();
        }
        let inside = self.sum();
        self.take(")");
        match word.as_str() {
            "" => Set {
                whole: bracketed(&inside),
                bare: inside,
            },
            "√" if is_tall(&inside) => format!(
                "<mrow><mo class=\"tall\">√</mo>{}</mrow>",
                bracketed(&inside)
            )
            .into(),
            "√" => format!("<msqrt>{inside}</msqrt>").into(),
            _ => format!("<mrow><mi>{word}</mi>{}</mrow>", bracketed(&inside)).into(),
        }
    }
}

/// Brackets and roots stretch only in a mathematical font, which many machines lack, so the page's style stretches them.
fn is_tall(inside: &str) -> bool {
    inside.contains("<mfrac>")
}

fn bracketed(inside: &str) -> String {
    let class = if is_tall(inside) {
        " class=\"tall\""
    } else {
        ""
    };
    format!("<mrow><mo{class}>(</mo>{inside}<mo{class}>)</mo></mrow>")
}

/// The text is the program's own, and holds no markup. It is kept as the `alttext`.
pub fn math(formula: &str) -> String {
    format!(
        "<math alttext=\"{formula}\">{}</math>",
        Reader(formula).sum()
    )
}
