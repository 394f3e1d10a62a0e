//! What undercut takes from J. The construction ignores undercut and reads high for small pinions, so Mott's 20° chart
//! corrects it.

use super::root::{Action, RootSection};
use crate::catalog::FACTORS;

use crate::geometry::{BasicRack, Form, GearType, Impossible, Member, Mesh};
use crate::math::Reading;
use crate::rating::Loading;

const CHART_ANGLE: f64 = 20.0;
/// The fewest teeth on the chart, and the fewest for which the construction agrees with it.
const CHARTED_TEETH: (f64, f64) = (12.0, 18.0);

/// The teeth of the unshifted 20° full-depth pinion that lacks as much shift as this member: N = 2 (1 − lack) / sin²20°.
pub fn equivalent_teeth(form: &Form, member: Member) -> f64 {
    // sin²20°
    const SIN_SQUARED: f64 = 0.116_977_778_440_511;
    2.0 * (1.0 - (form.rack.least_shift(form.teeth[member]) - form.shift[member])) / SIN_SQUARED
}

/// The same pair with the member made into a pinion of the chart.
fn charted(form: &Form, member: Member, teeth: u32) -> Form {
    // The chart is for external spur teeth, whose sizes say nothing of another kind's centres and tips.
    let is_charted = !form.rack.is_helical() && form.gear_type == GearType::External;
    let form = &if is_charted {
        *form
    } else {
        Form {
            gear_type: GearType::External,
            centers: None,
            tip_radius: [None; 2],
            ..*form
        }
    };
    let growth = (f64::from(teeth) - f64::from(form.teeth[member])) / 2.0 - form.shift[member];
    let tip_radius = form.rack.tip_radius / form.rack.addendum;
    let rack = BasicRack {
        addendum: 1.0,
        tip_radius,
        ..form.rack
    }
    .angled(CHART_ANGLE, 0.0);
    let mut charted = Form {
        rack,
        centers: form.centers.map(|centers| centers + growth),
        ..*form
    };
    (charted.teeth[member], charted.shift[member]) = (teeth, 0.0);
    charted.tip_radius[member] =
        form.tip_radius[member].map(|radius| radius + growth + 1.0 - form.rack.addendum);
    charted
}

/// A member's root section, with what undercut takes from its J. `mesh` must be that of `form`.
///
/// An unshifted 20° pinion of 12 to 17 teeth keeps the chart's J. Any other tooth keeps the same share as the one of
/// those that lacks as much shift: linear between the rows, 1 from 18 teeth on, and held below 12. So J is continuous.
pub fn corrected_section(
    form: &Form,
    mesh: &Mesh,
    member: Member,
    cutter_addendum: f64,
    action: Action,
) -> Result<RootSection, Impossible> {
    let section = RootSection::new(mesh, member, cutter_addendum, action)
        .ok_or(Impossible::NoFlank(member))?;
    let teeth = equivalent_teeth(form, member).max(CHARTED_TEETH.0);
    if teeth > CHARTED_TEETH.1 - 1e-9 || mesh.teeth[member].gear_type() == GearType::Internal {
        return Ok(section);
    }
    let loading = if let Action::Single(loading) = action {
        loading
    } else {
        Loading::Tip
    };
    let mut share = charted_share(form, member, teeth, cutter_addendum, loading);
    // The chart's two curves meet at 12 teeth, and a load at the tip must not rate better beyond that.
    if action == Action::Single(Loading::Tip)
        && let Ok(shared) = corrected_section(
            form,
            mesh,
            member,
            cutter_addendum,
            Action::Single(Loading::Hpstc),
        )
    {
        share = share.min(shared.j / section.j);
    }
    Ok(RootSection {
        undercut_share: share,
        j: section.j * share,
        ..section
    })
}

fn charted_share(
    form: &Form,
    member: Member,
    teeth: f64,
    cutter_addendum: f64,
    loading: Loading,
) -> f64 {
    let full_depth_cutter = cutter_addendum / form.rack.addendum;
    let construct = |form: &Form| {
        Some(
            RootSection::new(
                &Mesh::new(form).ok()?,
                member,
                full_depth_cutter,
                Action::Single(loading),
            )?
            .j,
        )
    };
    let row = |teeth: f64| {
        let share = FACTORS
            .undercut_j
            .iter()
            .find(|row| f64::from(row.0) == teeth)
            .and_then(|&(teeth, tip, hpstc)| {
                let pinion = charted(form, member, teeth);
                // Odd centres or tips may leave that pinion no mesh.
                let plain = Form {
                    centers: None,
                    tip_radius: [None; 2],
                    shift: [0.0; 2],
                    ..pinion
                };
                let constructed = construct(&pinion).or_else(|| construct(&plain))?;
                Some(if loading == Loading::Tip { tip } else { hpstc } / constructed)
            });
        (teeth, share.map_or(1.0, |share| share.min(1.0)))
    };
    if (teeth - teeth.round()).abs() < 1e-9 {
        return row(teeth.round()).1;
    }
    Reading {
        from: row(teeth.floor()),
        to: row(teeth.ceil()),
    }
    .at(teeth)
}
