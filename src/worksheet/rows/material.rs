//! Rows for the materials' strength, the safety factors and the capacity.

use super::builder::Builder;
use super::form::plastic_terms;
use super::terms::{constant, in_units, rated_hardness, term};
use crate::design::{Field, suffix};
use crate::geometry::Member;
use crate::rating::material::yielding;
use crate::rating::{BendingBasis, Factor, Mode, SOFTEST_CHARTED, plastic, required_hardness};
use crate::sizing::{MaterialChoice, Rated};
use crate::units::{Dim, compact};

const PLASTICS: &str = "Mott, ch. 9, on plastics";

/// sat or sac.
pub fn allowable(b: &mut Builder, r: &Rated, m: Member, factor: Factor) {
    let (material, system) = (&r.materials[m], b.system);
    let name = if factor == Factor::Sat {
        "Allowable bending"
    } else {
        "Allowable contact"
    };
    let own = if factor == Factor::Sat {
        Field::OwnBending(m)
    } else {
        Field::OwnContact(m)
    };
    let is_own =
        b.design.is_chosen(own) || (material.row.is_none() && material.metal.treatment.is_none());
    let basis = if factor == Factor::Sat {
        material.metal.bending_basis
    } else {
        BendingBasis::Published
    };
    let row = b
        .factor(r, factor, name)
        .step("38")
        .follows(Field::Material(m));
    row.advice("What the material bears for 1e7 cycles at 99 % reliability.");
    let line = if factor == Factor::Sat {
        Some(material.metal.bending)
    } else {
        material.metal.contact
    };
    if let Some(line) = line.filter(|line| line.slope != 0.0) {
        let hardness = rated_hardness(&material.metal, m);
        let (slope, intercept) = in_units(line, system);
        let grade = material.metal.grade;
        row.formula(format!("{slope} * {hardness}{}", term(intercept, "")))
            .note(match basis {
                BendingBasis::LowerGrade => format!(
                    "Grade {}'s: grade {grade} has no figure of its own.",
                    grade - 1
                ),
                _ => format!("Grade {grade}."),
            });
    } else if basis == BendingBasis::SoftMetal {
        row.note("An estimate: 0.14 of a tensile strength of 0.5 ksi for each HB.")
            .source("our estimate");
    } else if is_own {
        row.note("Your material's own figure.").source("");
    } else if let BendingBasis::TensileShare(share) = basis {
        row.note(format!("An estimate: {share} of its tensile strength."))
            .source("our estimate");
    } else if let Some(listed) = material.row.filter(|row| row.plastic.is_some()) {
        let note = if basis.is_estimate() {
            "An estimate: the source's figure for any plastic."
        } else {
            "For this plastic, at any life."
        };
        row.note(note)
            .source(&listed.source)
            .advice("What the plastic bears.");
    } else if let BendingBasis::FatigueShare(share) = basis {
        let share = compact(share, 3);
        row.note(format!(
            "An estimate: {share} of its fatigue strength, the least share that a steel gets."
        ))
        .source("our estimate");
    } else {
        row.note("From the table, for this material and grade.");
    }
}

/// Yield, the capacity and the mass.
pub fn margins(b: &mut Builder, r: &Rated) {
    let drive = &r.drive;
    b.each(|b, m| yield_safety(b, r, m));
    capacity(b, r);
    b.each(|b, m| {
        let density = drive.metals[m].elastic.density;
        b.input(
            Field::Density(m),
            "density",
            "Density",
            Dim::Density,
            density,
        )
        .detail();
    });
    let [pinion, gear] = Member::BOTH.map(|m| match (suffix(m), drive.pair.blanks[m].bore) {
        (letter, None) => format!("D{letter}^2"),
        (letter, Some(_)) => format!("(D{letter}^2 - bore{letter}^2)"),
    });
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
    let formula = format!(
        "pi * F * (densityP * {pinion} + densityG * {gear}) / {}",
        b.system.pick("4", "4e9")
    );
    b.computed("mass", "Mass of the pair", Dim::Mass, drive.mass())
        .formula(formula)
        .source("")
        .note(note);
}

fn capacity(b: &mut Builder, r: &Rated) {
    let Rated { drive, rating, .. } = r;
    let margin = |(mode, m, _): (Mode, Member, f64)| match (mode, suffix(m)) {
        (Mode::Bending, letter) => format!("SF{letter} / SFreq"),
        (Mode::Contact, letter) => format!("(SH{letter} / SFreq)^2"),
        (Mode::Yield, letter) => format!("SY{letter}"),
        (Mode::PeakBending, letter) => format!("SFpeak{letter}"),
        (Mode::PeakContact, letter) => format!("SHpeak{letter}^2"),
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
        .map(margin)
        .collect();
    let headroom = r.headroom();
    let mut note = "";
    if headroom < rating.headroom {
        margins.push(constant(headroom));
        note = "The last figure is what the idler's other mesh would carry.";
    }
    if is_static {
        b.computed(
            "Wcap",
            "Greatest tooth load",
            Dim::Force,
            headroom * rating.running.motion.tangential,
        )
        .formula(format!("Wpeak * min({})", margins.join(", ")))
        .note(note)
        .source("our estimate")
        .advice("The peak at which a safety factor falls to 1.");
    } else {
        b.computed(
            "Pcap",
            "Power capacity",
            Dim::Power,
            headroom * rating.power,
        )
        .step("39")
        .formula(format!("P * min({})", margins.join(", ")))
        .note(note)
        .advice("The power at which the governing safety factor falls to the service factor.");
    }
}

pub fn hardness(b: &mut Builder, r: &Rated, m: Member) {
    let (metal, system) = (&r.drive.metals[m], b.system);
    let needed = r.rating.required(&r.drive, m).and_then(|required| {
        required_hardness(r.rating.method.allowables(), metal.grade, required)
    });
    if let Some((hardness, lines)) = needed {
        let [bending, contact] =
            [("satReq#", lines[0]), ("sacReq#", lines[1])].map(|(stress, line)| {
                let (slope, intercept) = in_units(line, system);
                format!("({stress}{}) / {slope}", term(-intercept, ""))
            });
        b.computed("HBreq", "Required hardness", Dim::Brinell, hardness)
            .step("37")
            .formula(format!("max({contact}, {bending}, {SOFTEST_CHARTED})"))
            .advice("The least hardness at which a through-hardened steel of this grade passes in fatigue.");
    }
    if let Some(hardness) = metal
        .brinell
        .filter(|_| metal.treatment.is_some() || b.design.is_chosen(Field::Hardness(m)))
    {
        let name = if metal.treatment_rank() == 0 {
            "Hardness"
        } else {
            "Core hardness"
        };
        let row = r.materials[m].row.filter(|row| row.brinell.is_some());
        let is_given = b.design.is_chosen(Field::Hardness(m))
            && b.design.number(Field::Hardness(m)) == Some(hardness);
        let matters = metal.bending.slope != 0.0
            || metal.through_hardness().is_some()
            || metal.hardening.soft_root;
        let assumed = if MaterialChoice::of(b.design, m).follows() {
            "The same as the pinion's."
        } else {
            "A usual core, taken for want of yours."
        };
        match row {
            _ if is_given => b.input(Field::Hardness(m), "HB", name, Dim::Brinell, hardness),
            Some(row) => b
                .computed("HB", name, Dim::Brinell, hardness)
                .note("From the catalog.")
                .source(&row.source),
            None => b
                .computed("HB", name, Dim::Brinell, hardness)
                .note(assumed)
                .source(""),
        }
        .step("38")
        .folded_if(!matters);
    }
}

/// `formula` is the book's.
pub fn bending_stress(b: &mut Builder, r: &Rated, m: Member, formula: String) {
    if r.drive.load.duty.is_static() {
        return;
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
        .computed(
            "st",
            "Bending stress",
            Dim::Stress,
            r.rating.stresses.bending[m],
        )
        .step("32")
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
    let mut formula = formula;
    if r.drive.metals[m].plastic.is_some() {
        let share = plastic::speed_factor(&r.drive, m, &r.rating.running.motion);
        if let Some(share) = share {
            let speed = if r.drive.load.top_speed() > 1.0 {
                "vtMax"
            } else {
                "vt"
            };
            let formula = format!(
                "150 / (200 + {}{speed}) + 0.25",
                b.system.pick("", "196.85 * ")
            );
            b.computed("Kspeed", "Share left at speed", Dim::Plain, share)
                .formula(formula)
                .source("Boston Gear's catalogue");
        }
        formula = format!("sat# * Yrev#{} / st#", share.map_or("", |_| " * Kspeed#"));
    }
    b.computed("SF", "Bending safety", Dim::Plain, factor)
        .step("36")
        .formula(formula)
        .advice("Against breaking a tooth. It must reach the service factor.");
}

fn yield_safety(b: &mut Builder, r: &Rated, m: Member) {
    let (metal, factor) = (&r.drive.metals[m], r.rating.safety.yielding[m]);
    let duty = &r.drive.load.duty;
    let is_ample = factor >= yielding::LIMITS.1 && duty.peak.is_none();
    let stress = match duty.peak {
        Some(_) if duty.is_static() => "stPeak#",
        Some(_) => "max(st#, stPeak#)",
        None => "st#",
    };
    let mut bears = "sat#".to_owned();
    if let Some(strength) = r.rating.strength.yield_strength[m] {
        let (listed, system) = (
            r.materials[m].row.filter(|_| metal.listed_yield.is_some()),
            b.system,
        );
        let name = if listed.is_some() {
            "Yield strength"
        } else {
            "Yield, estimated"
        };
        let row = b
            .computed("Sy", name, Dim::Stress, strength)
            .folded_if(is_ample);
        if let Some(listed) = listed {
            row.note("From the catalog.").source(&listed.source);
        } else if let Some(line) = yielding::line_for(metal) {
            let (slope, intercept) = in_units(line, system);
            row.formula(format!(
                "{slope} * {}{}",
                rated_hardness(metal, m),
                term(intercept, "")
            ))
            .note("A line under the catalog's steels of this kind.")
            .source("our estimate");
        }
        bears = match r.rating.stresses.concentration[m] {
            1.0 => "Sy#".into(),
            at_tip
                if r.rating.shape.helical.is_some() && !r.rating.shape.overlaps(&r.drive.pair) =>
            {
                format!("Sy# * {}", constant(at_tip))
            }
            _ => "Sy# * Kf#".into(),
        };
    }
    b.computed("SY", "Yield safety", Dim::Plain, factor)
        .formula(format!("{bears} / {stress}"))
        .source("our estimate")
        .note("An estimate, not AGMA's clause.")
        .advice("Against bending a tooth for good. It must reach 1, and should reach 1.33.")
        .folded_if(is_ample);
}
