//! Sizes that the shop can measure on the teeth as cut, thinning included. Lengths are in modules.
//! Both follow from the involute: every normal to it is tangent to the base circle.

use super::flank::Flank;
use super::involute::arc_involute;
use super::{BasicRack, Gears, Tooth};
use crate::units::MM_PER_INCH;
use std::f64::consts::{FRAC_PI_2, PI};

/// The usual pin for external spur gears.
pub const USUAL_PIN: f64 = 1.728;
/// How far a pin that takes the usual one's place must stand above the tips.
const LEAST_PROUD: f64 = 0.05;

pub struct Span {
    pub teeth: u32,
    pub length: f64,
}

pub struct OverPins {
    /// The pressure angle at a pin's centre, in radians.
    pub angle: f64,
    pub size: f64,
    /// How far each pin stands above the tips.
    proud: f64,
}

/// One member's teeth, as a micrometer meets them.
pub struct Gauged {
    rack: BasicRack,
    tooth: Tooth,
    /// Where the involute begins, along the line of action.
    start: f64,
}

/// W = Db (s/N + inv φt + (k − 1) π/N) cos ψb.
pub fn span_length(rack: &BasicRack, tooth: &Tooth, teeth: u32) -> f64 {
    (2.0 * tooth.base_radius * tooth.base_half_angle + f64::from(teeth - 1) * rack.base_pitch())
        * rack.base_helix_cos()
}

impl Gauged {
    pub fn new(rack: &BasicRack, tooth: &Tooth) -> Self {
        Self {
            rack: *rack,
            tooth: *tooth,
            start: Flank::new(rack, tooth).start,
        }
    }

    fn is_on_involute(&self, roll: f64) -> bool {
        roll > self.start && roll < self.tooth.reach
    }

    /// Over the k that puts the anvils nearest to mid-depth.
    /// `None` if they miss the involute over any number of teeth.
    pub fn span(&self) -> Option<Span> {
        let (tooth, slant) = (&self.tooth, self.rack.base_helix_cos());
        let (single, step) = (
            span_length(&self.rack, tooth, 1),
            self.rack.base_pitch() * slant,
        );
        let ideal = ((2.0 * tooth.roll(tooth.radius + tooth.shift) / slant - single) / step)
            .round()
            .max(1.0);
        let nearest_first = (0..tooth.count / 4)
            .flat_map(|away| [ideal - f64::from(away), ideal + f64::from(away)]);
        nearest_first
            .filter(|&spaces| spaces >= 1.0)
            .find_map(|spaces| self.span_over(spaces as u32 + 1))
    }

    /// inv φp = s/N + inv φt + d / (Db cos ψb) − π/N. Then M = Db / cos φp + d for an even count, and the first term times
    /// cos(90°/N) for an odd one. A helical gear takes balls, and a ring is measured between them.
    /// `None` if the pin would miss the involute, touch the root or lie below the tips.
    pub fn over_pins(&self, pin: f64) -> Option<OverPins> {
        let (tooth, count, slant) = (
            &self.tooth,
            self.tooth.signed_count(),
            self.rack.base_helix_cos(),
        );
        let inv = tooth.base_half_angle + pin / (2.0 * tooth.base_radius * slant) - PI / count;
        let angle = (inv > 1e-9).then(|| arc_involute(inv))?;
        let centre = tooth.base_radius / angle.cos();
        let across = if tooth.count.is_multiple_of(2) {
            1.0
        } else {
            (FRAC_PI_2 / count).cos()
        };
        let proud = centre + pin / 2.0 - tooth.tip_radius;
        let is_seated = self.is_on_involute(tooth.base_radius * angle.tan() - slant * pin / 2.0)
            && centre - pin / 2.0 > tooth.root_radius;
        (is_seated && proud > 0.0).then_some(OverPins {
            angle,
            size: (2.0 * centre * across + pin).abs(),
            proud,
        })
    }

    /// Over a count of the user's. `None` if the anvils would miss the involute.
    pub fn span_over(&self, teeth: u32) -> Option<Span> {
        let length = span_length(&self.rack, &self.tooth, teeth);
        (self.tooth.radius > 0.0 && self.is_on_involute(length * self.rack.base_helix_cos() / 2.0))
            .then_some(Span { teeth, length })
    }

    /// For the same member at another thickness.
    pub fn thinned(&self, by: f64) -> Self {
        Self {
            tooth: self.tooth.thinned(by),
            ..*self
        }
    }

    fn takes(&self, pin: f64) -> bool {
        self.over_pins(pin)
            .is_some_and(|pins| pin == USUAL_PIN || pins.proud >= LEAST_PROUD)
    }
}

/// The usual pin, or else the nearest to it that fits: one size for both members where one will do.
pub fn suggested_pins(rack: &BasicRack, teeth: &[Tooth]) -> Vec<f64> {
    let gauged: Vec<Gauged> = teeth.iter().map(|tooth| Gauged::new(rack, tooth)).collect();
    let others = (0..50)
        .flat_map(|step| [35 + step, 34 - step])
        .map(|twentieths| f64::from(twentieths) / 20.0);
    let sizes = || {
        [USUAL_PIN]
            .into_iter()
            .chain(others.clone())
            .filter(|&pin| pin > 0.0)
    };
    let shared = sizes().find(|&pin| gauged.iter().all(|member| member.takes(pin)));
    gauged
        .iter()
        .map(|member| {
            shared
                .or_else(|| sizes().find(|&pin| member.takes(pin)))
                .unwrap_or(USUAL_PIN)
        })
        .collect()
}

/// In inches: the size nearest to `pin` that gauge pins are stocked in and that fits every member. The steps are our
/// choice: 0.25 mm or 1/64 in, and 0.05 mm or 0.001 in for pins under 2 mm.
pub fn stock_pin(gears: &Gears, pin: f64) -> Option<f64> {
    let is_small = pin * MM_PER_INCH < 2.0;
    let step = gears.pitch.system().pick(
        if is_small { 0.001 } else { 1.0 / 64.0 },
        if is_small { 0.05 } else { 0.25 } / MM_PER_INCH,
    );
    let sizes = [0.0, 1.0, -1.0, 2.0, -2.0].map(|away| ((pin / step).round() + away) * step);
    let fits = |&size: &f64| {
        gears
            .wheels()
            .iter()
            .all(|tooth| Gauged::new(gears.rack, tooth).takes(size * gears.pitch.diametral()))
    };
    sizes.into_iter().filter(|&size| size > 0.0).find(fits)
}
