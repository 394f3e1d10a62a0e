//! What undercut takes from J. The construction ignores undercut and reads high for small pinions, so Mott's 20° chart
//! corrects it.

use crate::catalog::FACTORS;
use crate::math::Reading;
use crate::rating::mesh::Angle;
use crate::rating::{Cutter, Form, Loading, Member};

const CHART_ANGLE: f64 = 20.0;
/// The fewest teeth on the chart, and the fewest for which the construction agrees with it.
const CHARTED_TEETH: (f64, f64) = (12.0, 18.0);

type Construction<'a> = &'a dyn Fn(&Form) -> Option<f64>;

/// The teeth of the unshifted 20° full-depth pinion that lacks as much shift as this member: N = 2 (1 − lack) / sin²20°.
pub fn equivalent_teeth(form: &Form, member: Member, angle: Angle) -> f64 {
    // sin²20°
    const SIN_SQUARED: f64 = 0.116_977_778_440_511;
    2.0 * (1.0 - (form.least_shift(member, angle) - form.shift[member])) / SIN_SQUARED
}

/// The same pair with the member made into a pinion of the chart.
fn charted(form: &Form, member: Member, teeth: u32) -> Form {
    let growth = (f64::from(teeth) - f64::from(form.teeth[member])) / 2.0 - form.shift[member];
    let (addendum, tip_radius) = (form.cutter.addendum / form.addendum, form.cutter.tip_radius / form.addendum);
    let mut charted = Form {
        pressure_angle: CHART_ANGLE,
        addendum: 1.0,
        centers: form.centers.map(|centers| centers + growth),
        cutter: Cutter { addendum, tip_radius, ..form.cutter },
        ..*form
    };
    (charted.teeth[member], charted.shift[member]) = (teeth, 0.0);
    charted.tip_radius[member] = form.tip_radius[member].map(|radius| radius + growth + 1.0 - form.addendum);
    charted
}

/// The share of the constructed J that is left, at most 1.
///
/// An unshifted 20° pinion of 12 to 17 teeth keeps the chart's J. Any other tooth keeps the same share as the one of
/// those that lacks as much shift: linear between the rows, 1 from 18 teeth on, and held below 12. So J is continuous.
/// `constructed` is the member's J by the construction, and `construct` gives that in another form.
pub fn kept_share(form: &Form, member: Member, angle: Angle, constructed: f64, construct: Construction) -> f64 {
    let teeth = equivalent_teeth(form, member, angle).max(CHARTED_TEETH.0);
    if teeth > CHARTED_TEETH.1 - 1e-9 {
        return 1.0;
    }
    let share = charted_share(form, member, teeth, construct);
    if form.loading == Loading::Hpstc {
        return share;
    }
    // The chart's two curves meet at 12 teeth, and a load at the tip must not rate better beyond that.
    let shared = Form { loading: Loading::Hpstc, ..*form };
    construct(&shared).map_or(share, |j| share.min(j * charted_share(&shared, member, teeth, construct) / constructed))
}

fn charted_share(form: &Form, member: Member, teeth: f64, construct: Construction) -> f64 {
    let row = |teeth: f64| {
        let share = FACTORS.undercut_j.iter().find(|row| f64::from(row.0) == teeth).and_then(|&(teeth, tip, hpstc)| {
            let pinion = charted(form, member, teeth);
            // Odd centres or tips may leave that pinion no mesh.
            let plain = Form { centers: None, tip_radius: [None; 2], shift: [0.0; 2], ..pinion };
            let constructed = construct(&pinion).or_else(|| construct(&plain))?;
            Some(if form.loading == Loading::Tip { tip } else { hpstc } / constructed)
        });
        (teeth, share.map_or(1.0, |share| share.min(1.0)))
    };
    if (teeth - teeth.round()).abs() < 1e-9 {
        return row(teeth.round()).1;
    }
    Reading { from: row(teeth.floor()), to: row(teeth.ceil()) }.at(teeth)
}
