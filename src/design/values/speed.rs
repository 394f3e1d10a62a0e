//! The output speed that a duty asks for.

use super::number::quantity_in_range;
use crate::design::fields::ranges::SPEEDS;
use crate::geometry::Member;
use crate::units::{Dim, Quantity, System, exact, text};

/// Speeds in rpm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum OutputSpeed {
    About(f64),
    Between(f64, f64),
    /// Input to output, as the two numbers of `5:1`.
    Ratio(f64, f64),
}

/// What an output speed asks of the teeth.
#[derive(Clone, Copy)]
pub struct SpeedAim {
    /// The member on the input shaft: the gear, in a speed increaser.
    pub input: Member,
    /// The gear ratio, at least 1, that gives the middle of the range.
    pub ratio: f64,
    /// The least and greatest that will do.
    pub ratios: (f64, f64),
}

/// How far the output may lie from a single speed, and from a ratio.
const ABOUT: f64 = 0.02;
const RATIO_SLACK: f64 = 0.001;

fn rpm(text: &str) -> Result<f64, String> {
    quantity_in_range(text, SPEEDS, System::Us, None).map(Quantity::internal)
}

/// The two ends of `460..465`, `460 to 465`, `460 and 465` or `460-465`.
fn ends(text: &str) -> Option<(&str, &str)> {
    let dash = text.char_indices().find(|&(at, c)| {
        let before = &text[..at];
        c == '-'
            && at > 0
            && !before.ends_with('e')
            && (!before.ends_with("min") || text[at + 1..].len() > 1)
    });
    let dotted = text.split_once("...").or(text.split_once(".."));
    dotted
        .or(text.split_once("to"))
        .or(text.split_once("and"))
        .or(dash.map(|(at, _)| (&text[..at], &text[at + 1..])))
}

impl OutputSpeed {
    pub fn parse(written: &str) -> Result<Self, String> {
        let text = text::tidy(written)
            .to_lowercase()
            .replace("+/-", "±")
            .replace("+-", "±")
            .replace("min-1", "rpm");
        let text = ["between ", "from ", "about "]
            .iter()
            .fold(text.as_str(), |text, word| text.trim_start_matches(word));
        if let Some((input, output)) = text.split_once(':') {
            let part =
                |text| Quantity::parse(text, &[Dim::Plain], System::Us).map(Quantity::internal);
            let (input, output) = (part(input)?, part(output)?);
            let sound = input > 0.0 && (0.001..=1000.0).contains(&(input / output));
            return if sound {
                Ok(Self::Ratio(input, output))
            } else {
                Err("a ratio is from 1:1000 to 1000:1".into())
            };
        }
        // A unit after the second number serves the first too.
        let first = |first: &str, second: &str| match (
            Quantity::suffix(first.trim()),
            Quantity::suffix(second.trim()),
        ) {
            ("", unit) if !unit.starts_with('%') && !first.trim().is_empty() => {
                rpm(&format!("{first} {unit}"))
            }
            _ => rpm(first),
        };
        let (low, high) = if let Some((middle, slack)) = text.split_once('±') {
            let middle = first(middle, slack)?;
            let slack = match slack.split_once('%') {
                Some((percent, unit)) if ["", "rpm"].contains(&unit.trim()) => {
                    middle * Quantity::parse(percent, &[Dim::Plain], System::Us)?.number / 100.0
                }
                _ => Quantity::parse(slack, &[Dim::Speed], System::Us)?.internal(),
            };
            let end = |speed: f64| rpm(&Quantity::of(Dim::Speed, speed, System::Us).written());
            (end(middle - slack)?, end(middle + slack)?)
        } else if let Some((low, high)) = ends(text) {
            (first(low, high)?, rpm(high)?)
        } else {
            return rpm(text).map(Self::About);
        };
        if low > high {
            Err("the lower speed comes first".into())
        } else {
            Ok(Self::Between(low, high))
        }
    }

    /// The least and greatest speed that will do.
    pub fn range(self, input_speed: f64) -> (f64, f64) {
        let around = |speed: f64, slack: f64| (speed * (1.0 - slack), speed * (1.0 + slack));
        match self {
            Self::About(speed) => around(speed, ABOUT),
            Self::Between(low, high) => (low, high),
            Self::Ratio(input, output) => around(input_speed * output / input, RATIO_SLACK),
        }
    }

    /// `None` while it needs the input speed and that is not given.
    pub fn aim(self, input_speed: Option<f64>) -> Option<SpeedAim> {
        let input_speed = input_speed.or(matches!(self, Self::Ratio(..)).then_some(1.0))?;
        let (low, high) = self.range(input_speed);
        let reduction = input_speed / ((low + high) / 2.0);
        let ratio = reduction.max(1.0 / reduction);
        Some(if reduction * (1.0 + 1e-12) < 1.0 {
            SpeedAim {
                input: Member::Gear,
                ratio,
                ratios: (low / input_speed, high / input_speed),
            }
        } else {
            SpeedAim {
                input: Member::Pinion,
                ratio,
                ratios: (input_speed / high, input_speed / low),
            }
        })
    }

    pub fn written(self) -> String {
        match self {
            Self::About(speed) => format!("{} rpm", exact(speed)),
            Self::Between(low, high) => format!("{}..{} rpm", exact(low), exact(high)),
            Self::Ratio(input, output) => format!("{}:{}", exact(input), exact(output)),
        }
    }
}
