//! Sizes that the shop can measure on the teeth as cut, thinning included. Lengths are in modules.
//! Both follow from the involute: every normal to it is tangent to the base circle.

use super::mesh::{Tooth, arc_involute};
use std::f64::consts::{FRAC_PI_2, PI};

/// The usual pin for external spur gears.
pub const USUAL_PIN: f64 = 1.728;

pub struct Span {
    pub teeth: u32,
    pub length: f64,
}

/// W = Db (s/N + inv φ + (k − 1) π/N), over the k that puts the anvils nearest to mid-depth.
/// `None` if they would miss the flank.
pub fn span(tooth: &Tooth, shift: f64) -> Option<Span> {
    let step = PI * tooth.base_radius / tooth.radius;
    let single = 2.0 * tooth.base_radius * tooth.base_half_angle;
    let ideal = 2.0 * ((tooth.radius + shift).powi(2) - tooth.base_radius.powi(2)).max(0.0).sqrt();
    let spaces = ((ideal - single) / step).round().max(1.0);
    let length = single + spaces * step;
    (length / 2.0 < tooth.reach).then_some(Span { teeth: spaces as u32 + 1, length })
}

pub struct OverPins {
    /// The pressure angle at a pin's centre, in radians.
    pub angle: f64,
    pub size: f64,
}

/// inv φp = s/N + inv φ + d/Db − π/N. Then M = Db / cos φp + d for an even count, and the first term times
/// cos(90°/N) for an odd one. `None` if the pin would miss the flanks or lie below the tips.
pub fn over_pins(tooth: &Tooth, teeth: u32, pin: f64) -> Option<OverPins> {
    let (count, base) = (f64::from(teeth), 2.0 * tooth.base_radius);
    let inv = tooth.base_half_angle + pin / base - PI / count;
    let angle = (inv > 1e-9).then(|| arc_involute(inv))?;
    let contact = tooth.base_radius * angle.tan() - pin / 2.0;
    let centres = base / angle.cos();
    let across = if teeth.is_multiple_of(2) { 1.0 } else { (FRAC_PI_2 / count).cos() };
    let seated = contact > 0.0 && contact < tooth.reach && centres + pin > 2.0 * tooth.tip_radius;
    seated.then_some(OverPins { angle, size: centres * across + pin })
}
