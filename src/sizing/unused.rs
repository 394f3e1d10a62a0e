//! The choices that a design has no use for. Each is warned of, so that none is dropped in silence.

use super::{MaterialChoice, Rated, Solved};
use crate::catalog::{Shock, Treatment};
use crate::design::fields::Needs;
use crate::design::{Design, Field, Value};
use crate::geometry::checks::RIM_RANGE;
use crate::geometry::{GearType, Member};
use crate::math::at_least;
use crate::rating::Factor;
use crate::rating::RatedBy;
use crate::rating::factors::{life, load};
use crate::rating::rules::vdi;
use crate::units::Word;

/// Why a choice has no effect.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Idle {
    NoLoad,
    NoRunningLoad,
    NoMate,
    /// It is for a rack alone.
    HasPinion,
    /// The book has no factor for it.
    Method,
    /// Nor has the method for plastics, though a metal mate may take it.
    Plastic,
    /// An override stands in place of the factor that it would set.
    Overridden,
    /// Another choice says the same thing more exactly.
    Replaced(Field),
    PastTheAxis,
    NoMaterial,
    NoSteel,
    NoPitting,
    NoCarburizedCase,
    NoHelix,
    ThrustsCancel,
    SpurTeeth,
    NoHerringbone,
    NoWorkHardening,
    NoPlastic,
    /// The plastic is not rated by the method that reads it.
    NoWarmPlastic,
}

impl Idle {
    /// Whether the part is made otherwise than was asked, and not just rated otherwise.
    pub fn is_of_a_size(self) -> bool {
        match self {
            Self::Replaced(other) => !matches!(other, Field::Material(_)),
            Self::NoMate
            | Self::HasPinion
            | Self::PastTheAxis
            | Self::SpurTeeth
            | Self::NoHerringbone => true,
            _ => false,
        }
    }
}

pub fn unused(design: &Design, solved: &Solved) -> Vec<(Field, Idle)> {
    let mut all = Vec::new();
    for (field, value) in design.choices() {
        if asks_for_nothing(field, value) {
            continue;
        }
        let idle = match solved.rated() {
            Some(rated) => idle_in_rating(design, rated, field),
            None => idle_with_no_load(design, solved, field),
        };
        if let Some(idle) = idle.or_else(|| idle_in_shape(design, solved, field)) {
            all.push((field, idle));
        }
    }
    all
}

/// No result is the worse for ignoring a "no" or a smooth load.
fn asks_for_nothing(field: Field, value: &Value) -> bool {
    match (field, value) {
        (_, Value::Flag(false)) => true,
        (Field::Driver | Field::Driven, Value::Word(word)) => *word == Shock::Uniform.word(),
        (Field::Offset | Field::Mates(_), _) => Design::usual(field).as_ref() == Some(value),
        _ => false,
    }
}

fn idle_with_no_load(design: &Design, solved: &Solved, field: Field) -> Option<Idle> {
    match field {
        // The class sets the tolerances, and the method the cutter.
        Field::Quality | Field::Method => None,
        Field::InputSpeed if !design.is_chosen(Field::OutputSpeed) => Some(Idle::NoLoad),
        Field::Grade(member) | Field::Treatment(member)
            if design.material(solved, member).is_none() =>
        {
            Some(Idle::NoMaterial)
        }
        Field::OwnName(Member::Gear) if MaterialChoice::of(design, Member::Gear).follows() => {
            let of_pinion = design.material(solved, Member::Pinion);
            of_pinion.map(|_| Idle::Replaced(Field::Material(Member::Pinion)))
        }

        // A check fails on them, so they have been used.
        Field::Idler(_) | Field::IdlerAngle | Field::ThirdGear if has_colliding_mates(solved) => {
            None
        }

        _ if field.spec().needs == Needs::Nothing => None,
        _ => Some(Idle::NoLoad),
    }
}

fn has_colliding_mates(solved: &Solved) -> bool {
    let third = solved.gears().given_third_gear();
    third.is_some_and(|third| !third.clears_the_mate())
}

/// What the teeth, or another choice, leave no room for.
fn idle_in_shape(design: &Design, solved: &Solved, field: Field) -> Option<Idle> {
    let gears = solved.gears();
    let has_for_each = |field: fn(Member) -> Field| {
        gears
            .members()
            .all(|member| design.is_chosen(field(member)))
    };
    match field {
        Field::InputSpeed
        | Field::Centers
        | Field::GreatestCenters
        | Field::ShortenTips
        | Field::AllowUndercut
        | Field::Stroke
            if gears.meshed.is_none() =>
        {
            Some(Idle::NoMate)
        }
        Field::Herringbone if !design.is_helical() => Some(Idle::SpurTeeth),
        Field::Gap if !design.is_herringbone() => Some(Idle::NoHerringbone),
        Field::RackLength if gears.meshed.is_some() && !design.length_sets_stroke() => {
            Some(Idle::HasPinion)
        }
        Field::GreatestDiameter if gears.wheels().is_empty() => Some(Idle::NoMate),
        Field::Thinning if has_for_each(Field::Thickness) => {
            Some(Idle::Replaced(Field::Thickness(Member::Pinion)))
        }
        Field::ShortenTips if has_for_each(Field::TipDiameter) => {
            Some(Idle::Replaced(Field::TipDiameter(Member::Pinion)))
        }
        Field::Rim(member) => {
            let given = gears.given_rim(member)?;
            let tooth = &gears.teeth[member];
            if tooth.gear_type() == GearType::External
                && given > gears.pitch.inches(tooth.tip_radius - tooth.whole_depth())
            {
                return Some(Idle::PastTheAxis);
            }
            let is_deeper = given > gears.rim_over_bore(member)?;
            is_deeper.then_some(Idle::Replaced(design.bore_field(member)))
        }
        Field::Hardness(member) => {
            let material = design.material(solved, member)?;
            let goes_by_its_row = material.row.is_some() && material.metal.treatment.is_none();
            goes_by_its_row.then_some(Idle::NoSteel)
        }
        Field::Grade(member) => {
            let is_steel = design.material(solved, member)?.metal.treatment.is_some();
            (!is_steel).then_some(Idle::NoSteel)
        }
        Field::CaseBand | Field::Grinding => {
            let treatment = |member| design.material(solved, member)?.metal.treatment;
            let has_case = gears
                .members()
                .any(|member| treatment(member) == Some(Treatment::Carburized));
            (!has_case).then_some(Idle::NoCarburizedCase)
        }
        _ => None,
    }
}

/// The factors by which a choice reaches the rating. It is empty for one that takes another way.
fn factors_set_by(field: Field) -> &'static [Factor] {
    match field {
        Field::Driver | Field::Driven => &[Factor::Ko],
        Field::Mounting => &[Factor::Cma],
        Field::Crowned => &[Factor::Cmc, Factor::Khb],
        Field::Offset => &[Factor::Cpm],
        Field::Adjusted => &[Factor::Ce, Factor::Khb],
        Field::Loading => &[Factor::J],
        Field::ToolAddendum => &[Factor::J, Factor::Yf, Factor::Ys],
        Field::Oil => &[Factor::Zl],
        Field::FlankRoughness => &[Factor::Zr],
        Field::RootRoughness => &[Factor::Yr],
        Field::TipRelief => &[Factor::Zb],
        Field::Reliability => &[Factor::Kr, Factor::Reliability],
        Field::Life | Field::Critical | Field::Mates(_) => &[Factor::Yn, Factor::Zn],
        Field::Reversing | Field::Idler(_) => &[Factor::Yrev, Factor::Ki],
        Field::Roughness => &[Factor::Ch],
        Field::OwnBending(_) => &[Factor::Sat],
        Field::OwnContact(_) => &[Factor::Sac],
        Field::Modulus(_) => &[Factor::Cp, Factor::Ze, Factor::Khb],
        Field::Poisson(_) => &[Factor::Cp, Factor::Ze],
        _ => &[],
    }
}

fn idle_in_rating(design: &Design, rated: &Rated, field: Field) -> Option<Idle> {
    let drive = &rated.drive;
    let method = rated.rating.method;
    let customs = method.customs();
    let is_static = drive.load.duty.is_static();
    let has_warm_plastic = Member::BOTH
        .into_iter()
        .any(|member| vdi::figures(drive, member).is_some());
    let is_after_vdi = |member| RatedBy::of(drive, member) == RatedBy::Vdi;
    let is_read_after_vdi = members_of(design, field).into_iter().any(is_after_vdi);
    match field {
        Field::PlasticMethod | Field::Lubricant | Field::RunningShare if !design.has_plastic() => {
            Some(Idle::NoPlastic)
        }
        Field::Lubricant | Field::RunningShare if !has_warm_plastic => Some(Idle::NoWarmPlastic),
        Field::Temperature if has_warm_plastic => None,
        Field::ToolAddendum if is_read_after_vdi => None,
        Field::Life | Field::Mates(_) | Field::Cycle if is_read_after_vdi && !is_static => None,
        Field::Modulus(_) if has_warm_plastic && !is_static => None,
        // The oil may still be too hot for the material.
        Field::Temperature => {
            let would_derate = life::temperature(drive.load.oil_fahrenheit) > 1.0;
            match (is_static, would_derate) {
                (true, _) => Some(Idle::NoRunningLoad),
                (false, true) => idle_factors(rated, &[Factor::Kt], &Member::BOTH),
                (false, false) => None,
            }
        }
        Field::InputSpeed if is_static && !design.is_chosen(Field::OutputSpeed) => {
            Some(Idle::NoRunningLoad)
        }
        // A train gives the direction of every shaft.
        Field::Rotation if !design.is_helical() && !design.is_handed_down(Field::OutputSpeed) => {
            Some(Idle::NoHelix)
        }
        Field::Rotation
            if design.is_herringbone() && !design.is_handed_down(Field::OutputSpeed) =>
        {
            Some(Idle::ThrustsCancel)
        }
        // It has a warning of its own.
        Field::Override(own, ..) if own != method => None,
        Field::Override(_, factor, member) => idle_override(rated, factor, member),
        _ if is_static && field.needs_motion() => Some(Idle::NoRunningLoad),
        Field::Finish if !field.is_used_by(method) => Some(Idle::Method),
        Field::Finish => idle_factors(rated, &[Factor::Surface, Factor::Kv], &Member::BOTH),
        Field::Grade(_) if method.conventions().rates_by_tensile || !customs.reads_grade => {
            Some(Idle::Method)
        }
        Field::Critical | Field::MaterialQuality(_) | Field::TipRelief
            if !field.is_used_by(method) =>
        {
            Some(Idle::Method)
        }
        // Relief eases the dynamic load of accurate teeth, and the flanks of helical ones.
        Field::TipRelief
            if customs
                .relief_counts_under
                .is_some_and(|coarse| drive.quality.0 < coarse.0) =>
        {
            None
        }
        Field::TipRelief if !design.is_helical() => Some(Idle::NoHelix),
        Field::Crowned if drive.load.build.adjusted && customs.adjusting_replaces_crowning => {
            Some(Idle::Replaced(Field::Adjusted))
        }
        Field::Roughness if !field.is_used_by(method) => Some(Idle::Method),
        Field::Roughness if !could_work_harden(rated) => Some(Idle::NoWorkHardening),
        Field::Cycle if drive.load.steps().len() > 1 && !method.uses(Factor::Yn) => {
            Some(Idle::Method)
        }
        Field::Rim(member) | Field::Bore(member) | Field::BoreHex(member)
            if ignores_thin_rim(rated, member) =>
        {
            Some(Idle::Method)
        }
        Field::PitchHeight if ignores_thin_rim(rated, Member::Gear) => Some(Idle::Method),
        _ => {
            let factors = factors_set_by(field);
            if factors.is_empty() {
                return None;
            }
            idle_factors(rated, factors, &members_of(design, field))
        }
    }
}

/// The members that a choice is meant for. What is said of the pinion's material may hold for the gear too.
fn members_of(design: &Design, field: Field) -> Vec<Member> {
    let is_of_material = matches!(field, Field::OwnBending(_) | Field::OwnContact(_));
    match field.spec().member {
        Some(Member::Pinion)
            if is_of_material && MaterialChoice::of(design, Member::Gear).follows() =>
        {
            Member::BOTH.into()
        }
        Some(member) => vec![member],
        None => Member::BOTH.into(),
    }
}

fn could_work_harden(rated: &Rated) -> bool {
    let [pinion, gear] = &rated.drive.metals;
    let is_wheel = rated.drive.pair.gear_type != GearType::Rack;
    is_wheel && pinion.treatment_rank() > 0 && gear.through_hardness().is_some()
}

/// A plastic has a rim factor in every method.
fn ignores_thin_rim(rated: &Rated, member: Member) -> bool {
    let is_thin =
        load::backup_ratio(&rated.drive, member).is_some_and(|ratio| !at_least(ratio, RIM_RANGE.1));
    is_thin && !rated.rating.method.uses(Factor::Kb) && rated.drive.metals[member].plastic.is_none()
}

/// Whether a factor is overridden itself, or only goes into one that is.
fn is_masked(rated: &Rated, factor: Factor, member: Member) -> bool {
    let overrides = &rated.drive.load.overrides;
    let holder = if factor.is_per_member() {
        member
    } else {
        Member::Pinion
    };
    overrides.get(factor, holder).is_some() || is_part_of_override(rated, factor, member)
}

fn is_part_of_override(rated: &Rated, factor: Factor, member: Member) -> bool {
    let overrides = &rated.drive.load.overrides;
    match factor {
        Factor::Cpf | Factor::Cma | Factor::Cmc | Factor::Cpm | Factor::Ce => {
            overrides.of_pair(Factor::Km).is_some()
        }
        // In a book that has J, a metal's Y serves only the size factor.
        Factor::Y if rated.rating.factor(Factor::J, member).is_some() => {
            overrides.get(Factor::Ks, member).is_some()
        }
        _ => false,
    }
}

/// Why a choice that sets these factors misses these members. One plastic member is enough to tell of.
fn idle_factors(rated: &Rated, factors: &[Factor], members: &[Member]) -> Option<Idle> {
    let method = rated.rating.method;
    let mut is_live = false;
    let mut is_present = false;
    for &factor in factors {
        for &member in members {
            if rated.rating.factor(factor, member).is_some() {
                is_present = true;
                is_live |= !is_masked(rated, factor, member);
            }
        }
    }
    let is_in_book = factors.iter().any(|&factor| method.uses(factor));
    let has_plastic = members
        .iter()
        .any(|&member| rated.drive.metals[member].plastic.is_some());
    if !is_present {
        return Some(if is_in_book {
            Idle::Plastic
        } else {
            Idle::Method
        });
    }
    if !is_live {
        return Some(Idle::Overridden);
    }
    let holds_for_plastics = factors
        .iter()
        .any(|factor| matches!(factor, Factor::Ko | Factor::Yrev | Factor::Sat));
    (has_plastic && !holds_for_plastics).then_some(Idle::Plastic)
}

fn idle_override(rated: &Rated, factor: Factor, member: Member) -> Option<Idle> {
    use Factor::*;
    let is_of_fatigue = matches!(
        factor,
        Ko | Kv
            | Kr
            | Kt
            | Ch
            | Yn
            | Zn
            | Surface
            | Size
            | Reliability
            | Zl
            | Zv
            | Zr
            | Zw
            | Ydelta
            | Yr
            | Yx
    );
    if is_of_fatigue && rated.drive.load.duty.is_static() {
        return Some(Idle::NoRunningLoad);
    }
    if rated.rating.factor(factor, member).is_none() {
        return Some(Idle::Plastic);
    }
    let pitted = if factor == Ch { Member::Gear } else { member };
    if matches!(factor, Zn | Ch) && rated.rating.safety.contact[pitted].is_none() {
        return Some(Idle::NoPitting);
    }
    is_part_of_override(rated, factor, member).then_some(Idle::Overridden)
}
