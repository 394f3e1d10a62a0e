//! Rows for the materials' strength, the safety factors and the capacity.

use super::builder::Builder;
use super::form::plastic_terms;
use super::terms::{by_hardness, constant, fastest_feet_a_minute, in_units, term};
use super::vdi;
use crate::design::{Field, suffix};
use crate::geometry::Member;
use crate::rating::RatedBy;
use crate::rating::material::yielding;
use crate::rating::rules::textbook_plastic;
use crate::rating::{Factor, Mode, ResultId, SOFTEST_CHARTED, required_hardness};
use crate::sizing::{MaterialChoice, Rated};
use crate::worksheet::Row;

const PLASTICS: &str = "Mott, ch. 9, on plastics";

/// Yield, the capacity and the mass.
pub fn margins(b: &mut Builder, r: &Rated) {
    b.each(|b, m| yield_safety(b, r, m));
    capacity(b, r);
    mass(b, r);
}

fn mass(b: &mut Builder, r: &Rated) {
    let drive = &r.drive;
    b.each(|b, m| {
        let density = drive.metals[m].elastic.density;
        b.input(Field::Density(m), ResultId::Density, density)
            .detail();
    });
    let [pinion, gear] = Member::BOTH.map(|m| disc(r, m, "D"));
    let gear = b.by_type([
        gear,
        "(ringOutside^2 - DG^2)".into(),
        "4 * stroke * pitchHeight / pi".into(),
    ]);
    let note = b.by_type([
        "Two cylinders of the pitch diameters, less any bores.",
        "The ring is taken from its pitch circle to its outside.",
        "The rack is taken from its pitch line to its back, for its stroke.",
    ]);
    let mut bodies = format!("F * (densityP * {pinion} + densityG * {gear})");
    if drive.pair.profile.gap() > 0.0 {
        bodies = format!("({bodies} + {})", in_gap(b, r));
    }
    let formula = format!("pi * {bodies} / {}", b.system.pick("4", "4e9"));
    b.computed(ResultId::Mass, drive.mass())
        .formula(formula)
        .source("")
        .note(note);
}

/// The area of a circle less the bore, over π/4. `diameter` is the circle's key.
fn disc(r: &Rated, m: Member, diameter: &str) -> String {
    let letter = suffix(m);
    match r.drive.pair.blanks[m].bore {
        None => format!("{diameter}{letter}^2"),
        Some(bore) if bore.flats.is_some() => format!("({diameter}{letter}^2 - boreEq{letter}^2)"),
        Some(_) => format!("({diameter}{letter}^2 - bore{letter}^2)"),
    }
}

/// The mass between a herringbone's helices, over π/4. It reaches only to the roots.
fn in_gap(b: &Builder, r: &Rated) -> String {
    let [pinion, gear] = Member::BOTH.map(|m| disc(r, m, "Dr"));
    let gear = b.by_type([
        gear,
        "(ringOutside^2 - DrG^2)".into(),
        "4 * stroke * rimG / pi".into(),
    ]);
    format!("gap * (densityP * {pinion} + densityG * {gear})")
}

fn capacity(b: &mut Builder, r: &Rated) {
    let Rated { drive, rating, .. } = r;
    let margin = |(mode, m, _): (Mode, Member, f64)| match (mode, suffix(m)) {
        (Mode::Bending, letter) => format!("SF{letter} / SFreq"),
        (Mode::Contact, letter) => format!("(SH{letter} / SFreq)^2"),
        (Mode::Yield, letter) => format!("SY{letter}"),
        (Mode::PeakBending, letter) => format!("SFpeak{letter}"),
        (Mode::PeakContact, letter) => format!("SHpeak{letter}^2"),
        (Mode::Heat, letter) => format!("ST{letter}"),
        (Mode::Wear, letter) => format!("SW{letter}"),
    };
    let is_static = drive.load.duty.is_static();
    // The limits on a single load are named where they are all that there is, or where they set the capacity.
    let counts = |&(mode, _, factor): &(Mode, Member, f64)| {
        is_static || rating.headroom == factor.powi(mode.load_exponent())
    };
    let at_peak = rating.safety.of_modes(Mode::AT_PEAK).filter(counts);
    let mut margins: Vec<String> = rating
        .safety
        .of_modes(Mode::FATIGUE)
        .chain(at_peak)
        .chain(rating.safety.of_modes(Mode::OF_SLIDING))
        .map(margin)
        .collect();
    let headroom = r.headroom();
    let mut note = "";
    if headroom < rating.headroom {
        margins.push(constant(headroom));
        note = "The last figure is what the idler's other mesh would carry.";
    }
    let (why_by_trial, limits) = if RatedBy::Book.rates_pair(drive) {
        (
            "Found by trial, since the load factors go by the load.",
            "The load at which a safety factor falls to what it needs.",
        )
    } else {
        (
            "Found by trial, since more load warms a plastic and weakens it.",
            "The power at which the root, the heat, the wear or a stall reaches its limit.",
        )
    };
    let is_by_trial = !rating.method.premises(drive).scales_with_load;
    if is_static && is_by_trial {
        b.computed(
            ResultId::LoadCapacity,
            headroom * rating.running.motion.tangential,
        )
        .source("")
        .note(why_by_trial)
        .advice(limits);
    } else if is_by_trial {
        b.computed(ResultId::PowerCapacity, headroom * rating.power)
            .source("")
            .note(why_by_trial)
            .advice(limits);
    } else if is_static {
        b.computed(
            ResultId::LoadCapacity,
            headroom * rating.running.motion.tangential,
        )
        .formula(format!("Wpeak * min({})", margins.join(", ")))
        .note(note)
        .our_estimate()
        .advice("The peak at which a safety factor falls to 1.");
    } else {
        b.computed(ResultId::PowerCapacity, headroom * rating.power)
            .citing_step()
            .formula(format!("P * min({})", margins.join(", ")))
            .note(note)
            .advice("The power at which the governing safety factor falls to the service factor.");
    }
}

pub fn hardness_needed(b: &mut Builder, r: &Rated, m: Member) {
    let grade = r.drive.metals[m].grade;
    let Some(stresses) = r.rating.required(&r.drive, m) else {
        return;
    };
    let Some((hardness, lines)) = required_hardness(r.rating.method.allowables(), grade, stresses)
    else {
        return;
    };
    // The allowable's line, solved for the hardness.
    let hardness_for = |stress: &str, line| {
        let line = in_units(line, b.system);
        format!(
            "({stress}{}) / {}",
            term(-line.intercept, ""),
            constant(line.slope)
        )
    };
    let bending = hardness_for("satReq#", lines[0]);
    let contact = hardness_for("sacReq#", lines[1]);
    let advice =
        "The least hardness at which a through-hardened steel of this grade passes in fatigue.";
    b.computed(ResultId::RequiredHardness, hardness)
        .citing_step()
        .formula(format!("max({contact}, {bending}, {SOFTEST_CHARTED})"))
        .advice(advice);
}

pub fn hardness_rated(b: &mut Builder, r: &Rated, m: Member) {
    let metal = &r.drive.metals[m];
    let Some(hardness) = metal.brinell else {
        return;
    };
    let field = Field::Hardness(m);
    let is_chosen = b.design.is_chosen(field);
    if metal.treatment.is_none() && !is_chosen {
        return;
    }
    let name = if metal.treatment_rank() == 0 {
        "Hardness"
    } else {
        "Core hardness"
    };
    let row = if is_chosen && b.design.number(field) == Some(hardness) {
        b.input(field, ResultId::Hardness, hardness).named(name)
    } else if let Some(listed) = r.materials[m].row
        && listed.brinell.is_some()
    {
        b.computed(ResultId::Hardness, hardness)
            .named(name)
            .note("From the catalog.")
            .source(&listed.source)
    } else {
        let assumed = if MaterialChoice::of(b.design, m).follows() {
            format!("The same as the {}'s.", b.gears.noun(Member::Pinion))
        } else {
            "A usual core, taken for want of yours.".into()
        };
        b.computed(ResultId::Hardness, hardness)
            .named(name)
            .note(assumed)
            .source("")
    };
    let matters = metal.bending.slope != 0.0
        || metal.through_hardness().is_some()
        || metal.hardening.soft_root;
    row.citing_step().folded_if(!matters);
}

/// `formula` is the book's.
pub fn bending_stress(b: &mut Builder, r: &Rated, m: Member, formula: String) {
    if r.drive.load.duty.is_static() {
        return;
    }
    if RatedBy::of(&r.drive, m) == RatedBy::Vdi {
        return vdi::root::stress(b, r, m);
    }
    let overload = if r.rating.factors.of_pair(Factor::Ko).is_some() {
        " * Ko"
    } else {
        ""
    };
    let of_plastic = b.system.pick(
        format!("Wt * Pd{overload} / (F * Y#)"),
        format!("Wt{overload} / (F * m * Y#)"),
    );
    let row = b
        .computed(ResultId::BendingStress, r.rating.stresses.bending[m])
        .citing_step()
        .formula(formula)
        .advice("At the root, where a tooth breaks. A coarser pitch lowers it most.");
    if r.drive.metals[m].plastic.is_some() {
        row.formula(of_plastic + &plastic_terms(r, m))
            .source(PLASTICS);
    }
}

/// `formula` is the book's.
pub fn bending_safety(b: &mut Builder, r: &Rated, m: Member, formula: String) {
    let Some(factor) = r.rating.safety.get(Mode::Bending, m) else {
        return;
    };
    let formula = if r.drive.metals[m].plastic.is_none() {
        formula
    } else if let Some(share) =
        textbook_plastic::speed_factor(&r.drive, m, &r.rating.running.motion)
    {
        let speed = fastest_feet_a_minute(r, b.system);
        b.computed(ResultId::ShareLeftAtSpeed, share)
            .formula(format!("150 / (200 + {speed}) + 0.25"))
            .source("Boston Gear's catalogue");
        "sat# * Yrev# * Kspeed# / st#".into()
    } else {
        "sat# * Yrev# / st#".into()
    };
    b.computed(ResultId::BendingSafety, factor)
        .citing_step()
        .formula(formula)
        .advice("Against breaking a tooth. It must reach the service factor.");
}

fn yield_safety(b: &mut Builder, r: &Rated, m: Member) {
    if RatedBy::of(&r.drive, m) == RatedBy::Vdi {
        return vdi::root::stall(b, r, m);
    }
    let factor = r.rating.safety.yielding[m];
    let duty = &r.drive.load.duty;
    let is_ample = factor >= yielding::LIMITS.1 && duty.peak.is_none();
    let stress = match duty.peak {
        Some(_) if duty.is_static() => "stPeak#",
        Some(_) => "max(st#, stPeak#)",
        None => "st#",
    };
    let bears = match r.rating.strength.yield_strength[m] {
        Some(strength) => {
            yield_strength(b, r, m, strength).folded_if(is_ample);
            yielding_stress(r, m)
        }
        None if r.rating.strength.sat_multiple == 1.0 => "sat#".into(),
        None => format!("{} * sat#", r.rating.strength.sat_multiple),
    };
    b.computed(ResultId::YieldSafety, factor)
        .formula(format!("{bears} / {stress}"))
        .our_estimate()
        .note("An estimate, not AGMA's clause.")
        .advice("Against bending a tooth for good. It must reach 1, and should reach 1.33.")
        .folded_if(is_ample);
}

fn yield_strength<'a>(b: &'a mut Builder, r: &Rated, m: Member, strength: f64) -> &'a mut Row {
    let metal = &r.drive.metals[m];
    let system = b.system;
    if let Some(listed) = r.materials[m].row
        && metal.listed_yield.is_some()
    {
        return b
            .computed(ResultId::YieldStrength, strength)
            .note("From the catalog.")
            .source(&listed.source);
    }
    let row = b
        .computed(ResultId::YieldStrength, strength)
        .named("Yield, estimated");
    if let Some(line) = yielding::line_for(metal) {
        row.formula(by_hardness(line, metal, m, system))
            .note("A line under the catalog's steels of this kind.")
            .our_estimate();
    }
    row
}

/// The bending stress at which a tooth yields, in a formula. That stress includes the concentration at the fillet,
/// which does not bend the whole tooth, so the yield strength is raised by as much.
fn yielding_stress(r: &Rated, m: Member) -> String {
    let concentration = r.rating.stresses.concentration[m];
    let shape = &r.rating.shape;
    if concentration == 1.0 {
        "Sy#".into()
    } else if r.rating.factor(Factor::Ys, m).is_some() {
        "Sy# * YS#".into()
    } else if shape.helical.is_some() && !shape.overlaps(&r.drive.pair) {
        // This is the concentration for a load at the tip, which no row holds.
        format!("Sy# * {}", constant(concentration))
    } else {
        "Sy# * Kf#".into()
    }
}
