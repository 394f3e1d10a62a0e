//! A field's value, and the one parser behind both the wizard's fields and design files.

use super::quality::{self, RoughClass};
use super::spec::SPEEDS;
use super::{Field, Kind, OutputSpeed, schedule};
use crate::catalog::{MATERIALS, Material, SERVICE, Shock, machine_phrases};
use crate::geometry::Pitch;
use crate::rating::Quality;
use crate::rating::{Method, SOFTEST_STEEL};
use crate::units::{Dim, Quantity, System, Word, compact, exact, text, words};
use std::f64::consts::PI;

const LONGEST_LINE: usize = 200;
const LONGEST_NOTES: usize = 64 * 1024;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Text(String),
    Quantity(Quantity),
    Speed(OutputSpeed),
    /// One of a field's words, or a machine from the tables.
    Word(&'static str),
    Flag(bool),
    Quality(Quality),
    /// A quality that was given as about a class of another standard.
    Class(Quality, RoughClass),
    Material(&'static Material),
}

words! {
    PitchSystem { Diametral = "diametral", Module = "module" }
}

impl PitchSystem {
    pub fn of(system: System) -> Self {
        system.pick(Self::Diametral, Self::Module)
    }

    pub fn system(self) -> System {
        if self == Self::Diametral { System::Us } else { System::Si }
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

    pub(super) fn as_pitch(&self) -> Option<Pitch> {
        match self {
            Self::Quantity(size) if size.unit.dim == Dim::PerInch => Some(Pitch::Diametral(size.number)),
            Self::Quantity(size) if size.unit.dim == Dim::Module => Some(Pitch::Module(size.number)),
            _ => None,
        }
    }

    pub fn as_quality(&self) -> Option<Quality> {
        if let Self::Quality(quality) | Self::Class(quality, _) = self { Some(*quality) } else { None }
    }

    /// The first file format that can hold it.
    pub fn format(&self) -> u32 {
        match self {
            Self::Class(..) => 2,
            Self::Quantity(hardness) if hardness.unit.dim == Dim::Brinell && hardness.number < SOFTEST_STEEL => 2,
            _ => 1,
        }
    }

    /// Text that the field reads back to this very value.
    pub fn written(&self) -> String {
        match (self, self.as_pitch()) {
            (_, Some(Pitch::Diametral(pd))) => format!("Pd {}", exact(pd)),
            (_, Some(Pitch::Module(m))) => format!("m {}", exact(m)),
            (Self::Text(text), _) => text.clone(),
            (Self::Quantity(quantity), _) => quantity.written(),
            (Self::Speed(speed), _) => speed.written(),
            (Self::Word(word), _) => (*word).into(),
            (Self::Flag(flag), _) => flag.to_string(),
            (Self::Quality(quality), _) => format!("A{}", quality.0),
            (Self::Class(_, class), _) => format!("{} {}", class.standard, class.number),
            (Self::Material(row), _) => row.name.clone(),
        }
    }

    /// For the screen, on one line.
    pub fn show(&self, system: System, method: Method) -> String {
        match self {
            Self::Quantity(quantity) if self.as_pitch().is_none() => quantity.show(system),
            Self::Word(word) if System::WORDS.contains(word) => word.to_uppercase(),
            Self::Word(word) if Method::WORDS.contains(word) => text::capitalized(word),
            Self::Quantity(_) => self.as_pitch().map(pitch_label).unwrap_or_default(),
            Self::Class(quality, _) => format!("{} (about A{})", self.written(), quality.0),
            Self::Flag(flag) => if *flag { "yes" } else { "no" }.into(),
            Self::Quality(quality) if method.conventions().prefers_av => format!("A{} (Q{})", quality.0, quality.qv()),
            Self::Quality(quality) => format!("Q{} (A{})", quality.qv(), quality.0),
            _ => text::printable(&self.written()),
        }
    }
}

/// `alternative` holds a field of several dimensions to one of them, as its key in a file does.
pub fn parse(field: Field, written: &str, system: System, alternative: Option<usize>) -> Result<Value, String> {
    let kind = field.spec().kind;
    match kind {
        Kind::Line | Kind::Lines => {
            let (clean, longest) = match kind {
                Kind::Line => (text::printable(written), LONGEST_LINE),
                _ => (text::printable_lines(written), LONGEST_NOTES),
            };
            let fits = clean.chars().count() <= longest;
            fits.then(|| Value::Text(clean.trim().into())).ok_or(format!("too long: the limit is {longest} characters"))
        }
        Kind::Number(_) if field == Field::Pitch && is_circular(written, alternative) => {
            let pitch = Value::pitch(circular_pitch(written, system)?);
            parse(field, &pitch.written(), system, None)
                .map_err(|_| format!("`{}` is outside the limits of a circular pitch", text::excerpt(written)))
        }
        Kind::Number(_) if field == Field::Life => match schedule::read(written) {
            Some(schedule) => {
                let hours = Quantity::rounded(Dim::Hours, schedule?.hours, system, 9);
                quantity_in_range(&hours.written(), kind, system, None).map(Value::Quantity)
            }
            None => quantity_in_range(written, kind, system, None).map(Value::Quantity),
        },
        Kind::Number(_) if field == Field::Pitch && Quantity::suffix(written.trim()).is_empty() => {
            quantity_in_range(written, kind, system, alternative.or(Some(system.pick(0, 1)))).map(Value::Quantity)
        }
        // No reliability is as high as 50, so such a number is a percentage.
        Kind::Number(_) if field == Field::Reliability => quantity_in_range(written, kind, system, None)
            .or_else(|error| quantity_in_range(&format!("{written} %"), kind, system, None).map_err(|_| error))
            .map(Value::Quantity),
        Kind::Number(_) => quantity_in_range(written, kind, system, alternative).map(Value::Quantity),
        Kind::OutputSpeed => OutputSpeed::parse(written).map(Value::Speed),
        Kind::Word(words) => read_word(written, words).map(Value::Word),
        Kind::Flag => match text::fold(written).as_str() {
            "true" | "yes" | "y" | "on" => Ok(Value::Flag(true)),
            "false" | "no" | "n" | "off" => Ok(Value::Flag(false)),
            _ => Err(format!("`{}` is neither yes nor no", text::excerpt(written))),
        },
        Kind::Machine => machine(field, written).map(Value::Word),
        Kind::Quality => quality::read(written)
            .map(|(quality, class)| class.map_or(Value::Quality(quality), |class| Value::Class(quality, class))),
        Kind::Material => MATERIALS.find(written).map(Value::Material).ok_or_else(|| {
            let hint = text::did_you_mean(written, MATERIALS.rows.iter().map(|row| &row.name));
            let otherwise = ". Give a steel's hardness instead, as 300 HB, or your own material's bending allowable";
            format!(
                "`{}` is not in the catalog{}",
                text::excerpt(written),
                if hint.is_empty() { otherwise } else { &hint }
            )
        }),
    }
}

/// "Pd 12" or "m 2.5", to the figures that a person would write.
pub fn pitch_label(pitch: Pitch) -> String {
    match pitch {
        Pitch::Diametral(pd) => format!("Pd {}", compact(pd, 5)),
        Pitch::Module(m) => format!("m {}", compact(m, 5)),
    }
}

const CIRCULAR_MARKS: [&str; 3] = ["circular pitch", "circular", "cp"];

/// By its key, by its mark, or by being in inches, which a module never is.
fn is_circular(written: &str, alternative: Option<usize>) -> bool {
    let typed = text::tidy(written).to_lowercase();
    let is_inches = Quantity::parse(&typed, &[Dim::Length], System::Si).is_ok_and(|length| length.unit.symbol == "in");
    alternative.map_or(is_inches || CIRCULAR_MARKS.iter().any(|mark| typed.contains(mark)), |key| key == 2)
}

/// p = π m = π / Pd. One in inches is kept as a diametral pitch, and any other as a module.
fn circular_pitch(written: &str, system: System) -> Result<Pitch, String> {
    let length = CIRCULAR_MARKS.iter().fold(written.to_lowercase(), |text, mark| text.replace(mark, ""));
    let length = Quantity::parse(length.trim_start_matches([' ', '=']), &[Dim::Length], system)?;
    let module = System::Si.number(Dim::Length, length.internal()) / PI;
    Ok(if length.unit.symbol == "in" { Pitch::Diametral(PI / length.number) } else { Pitch::Module(module) })
}

/// What a numeric field takes, in words.
fn accepted(kind: Kind, ranges: &[(Dim, f64, f64)], system: System) -> String {
    let describe = |&(dim, low, high): &(Dim, f64, f64)| match dim {
        Dim::Power => "a power above 0 and up to 100 MW".into(),
        Dim::Torque => "a torque above 0".into(),
        Dim::PerInch => format!("Pd {low} to {high}"),
        Dim::Module => format!("m {low} to {high}"),
        Dim::Count => format!("a whole number from {low} to {high}"),
        _ if kind == SPEEDS => format!("{low} to {high} rpm"),
        _ => {
            let [low, high] =
                [low, high].map(|end| compact(system.number(dim, end), if dim == Dim::Share { 6 } else { 3 }));
            format!("{low} to {}", dim.unit(system).label(&high))
        }
    };
    text::list(&ranges.iter().map(describe).collect::<Vec<String>>(), "or")
}

pub(super) fn quantity_in_range(
    written: &str,
    kind: Kind,
    system: System,
    alternative: Option<usize>,
) -> Result<Quantity, String> {
    let Kind::Number(all) = kind else { return Err("this field takes no number".into()) };
    let ranges = alternative.and_then(|index| all.get(index..=index)).unwrap_or(all);
    let dims: Vec<Dim> = ranges.iter().map(|range| range.0).collect();
    let tidy = text::tidy(written);
    // `Pd 12`, `m2` and `HB 341` put the unit first.
    let digits = tidy.trim_start_matches(|c: char| c.is_alphabetic() || c == ' ' || c == '=');
    let prefix = tidy[..tidy.len() - digits.len()].trim_end_matches([' ', '=']);
    let leads =
        matches!(dims[0], Dim::PerInch | Dim::Module | Dim::Brinell) && !digits.is_empty() && !prefix.is_empty();
    let turned = if leads { format!("{} {prefix}", digits.trim_end_matches("mm")) } else { tidy.clone() };
    let takes = || accepted(kind, ranges, system);
    let quantity = Quantity::parse(&turned, &dims, system)
        .map_err(|cause| if cause.ends_with("number") { format!("{cause}: give {}", takes()) } else { cause })?;
    let (dim, value) = (quantity.unit.dim, quantity.internal());
    let allowed = |&(own, low, high): &(Dim, f64, f64)| {
        own == dim && value >= low - 1e-12 * low.abs() && value <= high * (1.0 + 1e-12)
    };
    if dim == Dim::Count && value.fract() != 0.0 {
        return Err(format!("`{}` is fractional: give {}", text::excerpt(&tidy), takes()));
    }
    if !ranges.iter().any(allowed) {
        return Err(format!("`{}` is outside the limits: give {}", text::excerpt(&tidy), takes()));
    }
    Ok(quantity)
}

/// Other words for a choice, folded.
const SYNONYMS: [(&str, &str); 18] = [
    ("metric", "si"),
    ("imperial", "us"),
    ("centredistance", "center-distance"),
    ("inch", "us"),
    ("through", "through-hardened"),
    ("flamehardened", "flame"),
    ("inductionhardened", "induction"),
    ("carburised", "carburized"),
    ("casehardened", "carburized"),
    ("carburizedandhardened", "carburized"),
    ("carburizedandcasehardened", "carburized"),
    ("quenchedandtempered", "through-hardened"),
    ("medium", "moderate"),
    ("milled", "cut"),
    ("shaped", "hobbed"),
    ("opengearing", "open"),
    ("commercialenclosed", "commercial"),
    ("precisionenclosed", "precision"),
];

fn find_word(written: &str, words: impl IntoIterator<Item = &'static str>) -> Option<&'static str> {
    let folded = text::fold(written);
    let folded = folded.strip_suffix("shock").unwrap_or(&folded);
    let meant = SYNONYMS.iter().find(|(other, _)| *other == folded).map(|(_, word)| *word);
    let is_meant = |word: &&str| {
        let word_folded = text::fold(word);
        word_folded == folded || folded.strip_suffix('s') == Some(&word_folded) || meant == Some(word)
    };
    words.into_iter().find(is_meant)
}

pub fn read_word(written: &str, words: &'static [&'static str]) -> Result<&'static str, String> {
    find_word(written, words.iter().copied()).ok_or_else(|| {
        let hint = text::did_you_mean(written, words);
        format!("`{}` is not one of {}{hint}", text::excerpt(written), text::list(words, "or"))
    })
}

fn machine(field: Field, written: &str) -> Result<&'static str, String> {
    let (shocks, machines): (_, Vec<&str>) = match field {
        Field::Driver => (&Shock::WORDS[..3], SERVICE.drivers.iter().map(|row| row.0.as_str()).collect()),
        _ => (Shock::WORDS, SERVICE.driven().map(|row| row.0).collect()),
    };
    let known = || shocks.iter().chain(&machines).copied();
    let named = machine_phrases(written);
    // `heavy` alone is a shock class, but `not heavy` is not.
    let by_ending = || named.iter().find_map(|phrase| find_word(phrase, machines.iter().copied()));
    find_word(written, known()).or_else(by_ending).ok_or_else(|| {
        // Machines with one word in common can differ in shock, so no one of them is favoured.
        let matching = |phrase: &String| {
            known().filter(|name| text::matches(name, phrase)).map(|name| format!("`{name}`")).collect()
        };
        let alike: Vec<String> =
            named.iter().map(matching).find(|alike: &Vec<String>| !alike.is_empty()).unwrap_or_default();
        let hint = match alike.len() {
            1..=5 => format!("; did you mean {}?", text::list(&alike, "or")),
            _ => text::did_you_mean(written, known()),
        };
        let otherwise = format!(". Give its shock instead: {}", text::list(shocks, "or"));
        format!(
            "`{}` is not a machine in the table{}",
            text::excerpt(written),
            if hint.is_empty() { &otherwise } else { &hint }
        )
    })
}
