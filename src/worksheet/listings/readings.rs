//! What was measured on an unknown gear, as it was typed.

use crate::design::{Design, Field};
use crate::geometry::Member;
use crate::geometry::identify::{Mate, Measured};
use crate::units::{Dim, MM_PER_INCH, Quantity, System, text};

/// A measured gear is designed as the pinion.
pub(super) const PINION: Member = Member::Pinion;
/// In degrees. The steepest helix that a design can have is about this at the tips of its smallest gear.
const STEEPEST_TIP_HELIX: f64 = 60.0;

#[derive(Default)]
pub struct Readings<'a> {
    pub teeth: &'a str,
    pub outside: &'a str,
    /// Each as `3=15.3 mm`.
    pub spans: Vec<&'a str>,
    pub tip_helix: Option<&'a str>,
    /// Its count of teeth.
    pub mate: Option<&'a str>,
    pub centers: Option<&'a str>,
}

/// What follows the first of these labels that a part begins with.
fn after_label<'a>(part: &'a str, labels: &[&str]) -> Option<&'a str> {
    for label in labels {
        if let Some((start, rest)) = part.split_at_checked(label.len())
            && start.eq_ignore_ascii_case(label)
        {
            return Some(rest.trim_start_matches([' ', '=', ':']));
        }
    }
    None
}

impl<'a> Readings<'a> {
    /// From a line such as `16, 100.27 mm, 2=24.3, tip helix 28, mate 40, centres 154.5`.
    pub fn of_line(line: &'a str) -> Result<Self, String> {
        let mut readings = Self::default();
        let mut bare = Vec::new();
        for part in line.split(',').map(str::trim) {
            if let Some(angle) = after_label(part, &["tip helix", "tip-helix", "helix"]) {
                readings.tip_helix = Some(angle);
            } else if let Some(teeth) = after_label(part, &["mate"]) {
                readings.mate = Some(teeth);
            } else if let Some(length) = after_label(part, &["centres", "centers"]) {
                readings.centers = Some(length);
            } else if !part.is_empty() {
                bare.push(part);
            }
        }
        let [teeth, outside, spans @ ..] = bare.as_slice() else {
            return Err("give the teeth and the outside diameter, as 20, 44 mm".into());
        };
        Ok(Self {
            teeth,
            outside,
            spans: spans.to_vec(),
            ..readings
        })
    }

    /// A bare length is in the design's units.
    pub fn measured(&self, base: &Design) -> Result<Measured, String> {
        let mut measured = Measured {
            teeth: read_number(base, "teeth", Field::Teeth(PINION), self.teeth)? as u32,
            outside: read_mm(base, "outside diameter", self.outside)?,
            spans: Vec::new(),
            tip_helix: self.tip_helix.map(read_tip_helix).transpose()?,
            mate: self.read_mate(base)?,
        };
        if measured
            .mate
            .is_some_and(|mate| 2.0 * mate.centers <= measured.outside)
        {
            return Err("the centres must be more than half the outside diameter".into());
        }
        for typed in &self.spans {
            let Some((count, length)) = typed.split_once('=') else {
                let typed = text::excerpt(typed);
                return Err(format!(
                    "a span is the teeth spanned and the length, as 3=15.3mm, not `{typed}`"
                ));
            };
            let count = read_number(base, "teeth spanned", Field::SpanTeeth(PINION), count)? as u32;
            let length = read_mm(base, "span", length)?;
            if 2 * count > measured.teeth || length >= measured.outside {
                let typed = text::excerpt(typed.trim());
                return Err(format!("the span `{typed}` is too long for this gear"));
            }
            measured.spans.push((count, length));
        }
        Ok(measured)
    }

    fn read_mate(&self, base: &Design) -> Result<Option<Mate>, String> {
        match (self.mate, self.centers) {
            (None, None) => Ok(None),
            (Some(teeth), Some(centers)) => Ok(Some(Mate {
                teeth: read_number(base, "mate's teeth", Field::Teeth(PINION), teeth)? as u32,
                centers: read_mm(base, "centres", centers)?,
            })),
            _ => Err("give both the mate's teeth and the centres, or neither".into()),
        }
    }
}

fn read_tip_helix(typed: &str) -> Result<f64, String> {
    let angle = Quantity::parse(typed, &[Dim::Angle], System::Si)
        .map_err(|cause| format!("tip helix: {cause}"))?;
    let degrees = angle.internal();
    if !(0.0..=STEEPEST_TIP_HELIX).contains(&degrees) {
        return Err(format!(
            "tip helix: it is measured from the axis, and is from 0° to {STEEPEST_TIP_HELIX}°"
        ));
    }
    Ok(degrees)
}

/// The units that a length was typed in: those of the caliper.
pub fn units_of_measurement(typed: &str, usual: System) -> System {
    let unit = typed.trim().to_lowercase();
    match unit
        .rsplit(|c: char| c.is_ascii_digit() || c == '.')
        .next()
        .map(str::trim)
    {
        None | Some("") => usual,
        Some("mm" | "cm" | "m") => System::Si,
        Some(_) => System::Us,
    }
}

/// As the field would read it. `what` names it in a complaint.
fn read_number(base: &Design, what: &str, field: Field, typed: &str) -> Result<f64, String> {
    let value = base
        .parse(field, typed.trim())
        .map_err(|cause| format!("{what}: {cause}"))?;
    base.with(&[(field, Some(value))])
        .number(field)
        .ok_or(format!("{what}: give a number"))
}

fn read_mm(base: &Design, what: &str, typed: &str) -> Result<f64, String> {
    let inches = read_number(base, what, Field::TipDiameter(PINION), typed)?;
    Ok(inches * MM_PER_INCH)
}
