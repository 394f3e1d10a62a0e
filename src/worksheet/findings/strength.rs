//! The checks on a rating, in words.

use super::finding::Said;
use crate::design::{Field, suffix};
use crate::geometry::{Member, Status};
use crate::rating::book::Concern;
use crate::rating::checks::{self, Check};
use crate::rating::coverage::{Failure, Gap};
use crate::rating::material::case_depth::CaseDepth;
use crate::rating::material::yielding;
use crate::rating::plausibility::{self, Flattery};
use crate::rating::{Factor, Mode, Quality};
use crate::sizing::Part;
use crate::sizing::Rated;
use crate::units::{Dim, MM_PER_INCH, compact, text};
use crate::worksheet::{Worksheet, factor_text, mode_name};

const RING_AS_RACK: &str = "AGMA 908 gives a ring no J, so its tooth is rated as a rack's. \
    That should err low, unless its fillets are cut sharp.";

fn concerned(concern: Concern) -> Field {
    match concern {
        Concern::Pitch => Field::Pitch,
        Concern::Teeth => Field::Teeth(Member::Pinion),
        Concern::Face => Field::Face,
        Concern::Quality => Field::Quality,
        Concern::Loading => Field::Loading,

        Concern::Life => Field::Life,
        Concern::Reliability => Field::Reliability,
    }
}

impl Worksheet {
    /// The fact, the way out, and the field to go to.
    pub(super) fn describe(&self, r: &Rated, check: Check, status: Status) -> Said {
        let (drive, rating) = (&r.drive, &r.rating);
        let depth = |mm: f64| self.show(Dim::Length, mm / MM_PER_INCH);
        let said = |fact: String, way_out: &str, field: Field| (fact, way_out.to_owned(), field);
        let case = CaseDepth::of(drive, rating);
        match check {
            Check::Shape(check) => self.describe_shape(check, status),
            Check::Safety(mode, member) => self.describe_safety(r, mode, member),
            Check::Yield(member) => self.describe_yield(r, member),
            Check::PeakContact if status == Status::Warn => self.describe_gaps(r, Failure::Denting),
Check::PeakBending if status == Status::Warn => self.describe_gaps(r, Failure::Rupture),
Check::Heat => self.describe_gaps(r, Failure::Heat),
Check::PeakBending => self.describe_peak(r, Mode::PeakBending),
Check::PeakContact => self.describe_peak(r, Mode::PeakContact),
Check::SecondMesh => self.describe_second_mesh(r, status),
            Check::FastSpur => said(
                format!(
                    "Over about {}, by our estimate, is too fast for spur teeth to run quietly.",
                    self.show_briefly(Dim::Velocity, checks::FAST_FOR_SPUR)
                ),
                "Make them helical.",
                Field::Helix,
            ),
            Check::RingEstimate => said(
                "The ring's strength in bending is an estimate.".into(),
                RING_AS_RACK,
                Field::GearType,
            ),
            Check::Static => said(
                "Only the peak is checked.".into(),
                "This says nothing of fatigue or wear: for those, give the running load and its speed.",
                Field::Power,
            ),
            Check::LowPeak => said(
                "The peak is less than the running load.".into(),
                "Check whether it is the input's torque or the output's.",
                Field::Peak,
            ),
            Check::PitchLineSpeed => {
                let [speed, limit] =
                    [rating.running.motion.velocity * drive.load.top_speed(), rating.running.speed_limit]
                        .map(|v| self.show(Dim::Velocity, v));
                let can_improve =
                    Field::Quality.is_used_by(rating.method) && drive.quality.0 > *Quality::CURVES.start();
                let fact = format!("The pitch-line speed is {speed}; the limit at this quality is {limit}.");
                match can_improve {
                    true => said(fact, "Choose a better quality, or a finer pitch.", Field::Quality),
                    false => said(fact, "No quality is charted faster: take a finer pitch.", Field::Pitch),
                }
            }
            Check::Oversized => said(
                format!("The lowest safety factor is {}.", factor_text(rating.safety.governing().2, 0.0)),
                "The pair is larger than it needs to be: try a narrower face or a finer pitch.",
                Field::Face,
            ),
            Check::Hardness(member) => self.describe_hardness(r, member),
            Check::Temperature => self.describe_temperature(r),
            Check::Plastic => self.describe_plastic(r),
            Check::BarSize => self.describe_bar(r),
            Check::Estimate | Check::GradeRange => self.describe_bending_basis(r, check == Check::Estimate),
            Check::Caution(caution) => said(caution.fact.into(), caution.way_out, concerned(caution.concern)),
            Check::Cutter => said(
                "J is for a cutter that is too shallow or too round to cut these roots, and reads over 5 % high."
                    .into(),
                "Give the addendum and tip radius of the real cutter.",
                Field::ToolAddendum,
            ),

            Check::OverrideSense => self.describe_flattery(r),
            Check::OverrideStrength => self.describe_misdescribed(r),
            Check::CaseBand => {
                let [band, narrow, tip] =
                    case.map_or([0.0; 3], |case| [case.commercial, case.precision, case.least_tip()]);
                let fact = format!("The commercial case band reaches {}; the tip allows {}.", depth(band), depth(tip));
                let way_out = match narrow <= tip {
                    true => "That leaves no window: hold the precision band, or mask the top lands.",
                    false => "That leaves no window, even at precision tolerance: mask the top lands.",
                };
                said(fact, way_out, Field::CaseBand)
            }
            Check::CaseSubcase => {
                let [needed, narrow, wide] =
                    case.map_or([0.0; 3], |case| [case.subcase.unwrap_or(0.0), case.precision, case.commercial]);
                let (band, top) = if needed > wide { ("commercial", wide) } else { ("precision", narrow) };
                let fact = format!(
                    "Subcase fatigue needs a case of {}; the {band} band ends at {}.",
                    depth(needed),
                    depth(top)
                );
                said(fact, "That leaves no window: lower the contact stress, or take a higher grade.", Field::Face)
            }
            Check::CaseRange => said(
                "The case-depth curves are fitted for modules of 2 to 40.".into(),
                "Here they are only a guide.",
                Field::Pitch,
            ),
        }
    }

    fn describe_safety(&self, r: &Rated, mode: Mode, member: Member) -> Said {
        let (required, name) = (
            r.drive.load.service_factor,
            text::capitalized(self.gears().noun(member)),
        );
        let Some(factor) = r.rating.safety.get(mode, member) else {
            let fact = self.unrated_sentence(
                Part::Member(member),
                Failure::Pitting,
                Gap::ContactAllowable,
            );
            return (
                fact,
                "Pitting usually governs, so this is no verdict on wear.".into(),
                Field::Material(member),
            );
        };
        let (factor, needed) = (factor_text(factor, required), compact(required, 4));
        let fact = format!(
            "{name} {} safety is {factor}; it needs {needed}.",
            mode_name(mode)
        );
        match mode {
            Mode::Bending | Mode::Yield | Mode::PeakBending => (
                fact,
                "Take a coarser pitch, a wider face or a stronger material.".into(),
                Field::Pitch,
            ),
            Mode::Contact | Mode::PeakContact => {
                let field = self.material_field(member);
                let is_through = r.materials[member].metal.through_hardness().is_some();
                let needed = self.row(&format!("HBreq{}", suffix(member)));
                let material = match needed {
                    _ if self.has_own_contact_allowable(r, member) => {
                        "Take a material with a higher contact allowable".into()
                    }
                    Some(row) if is_through => format!("Take a steel of {} HB", row.value.ceil()),
                    None if is_through => {
                        "No through-hardened steel will do. Take a hardened surface".into()
                    }
                    _ => "Take a stronger material".into(),
                };
                (
                    fact,
                    format!("{material}, a wider face or a coarser pitch."),
                    field,
                )
            }
        }
    }

    /// A harder steel changes nothing while a figure of the user's stands in place of its own.
    fn has_own_contact_allowable(&self, r: &Rated, member: Member) -> bool {
        let is_inherited = self.material_field(member) != Field::Material(member);
        r.drive.load.overrides.get(Factor::Sac, member).is_some()
            || self.design.is_chosen(Field::OwnContact(member))
            || (is_inherited && self.design.is_chosen(Field::OwnContact(Member::Pinion)))
    }

    pub(super) fn describe_gaps(&self, r: &Rated, failure: Failure) -> Said {
        let gaps: Vec<(Member, Gap)> = failure.gaps(&r.drive, &r.rating).collect();
        let sentence = |&(member, gap): &(Member, Gap)| {
            self.unrated_sentence(Part::Member(member), failure, gap)
        };
        let facts: Vec<String> = gaps.iter().map(sentence).collect();
        let can_add_gear = self.design.uses(Field::ThirdGear) && r.drive.load.third_gear.is_none();
        let (way_out, field) = match gaps.first() {
            Some((_, Gap::ThirdGear)) if can_add_gear => (
                "Give its teeth (`third_gear_teeth`), or rate that mesh as a pair.",
                Field::ThirdGear,
            ),
            Some(&(member, Gap::ThirdGear)) => ("Rate that mesh as a pair.", Field::Idler(member)),
            Some(&(member, Gap::ContactAllowable)) => ("Give one.", Field::OwnContact(member)),
            Some(&(member, Gap::MaterialFigures)) => (
                "Give allowables that hold at its running temperature.",
                Field::OwnBending(member),
            ),
            Some((_, Gap::Equation)) => ("Take another method.", Field::Method),
            _ => ("", Field::Peak),
        };
        (facts.join(" "), way_out.into(), field)
    }

    fn describe_peak(&self, r: &Rated, mode: Mode) -> Said {
        let (member, factor) = r
            .rating
            .safety
            .weaker(mode)
            .unwrap_or((Member::Pinion, 0.0));
        let noun = self.gears().noun(member);
        let harm = match mode {
            Mode::PeakBending => format!("the peak breaking a tooth of the {noun}"),
            _ => format!("denting the {noun}'s flanks"),
        };
        let fact = format!(
            "Safety against {harm} is {}, by our estimate; it needs 1.",
            factor_text(factor, 1.0)
        );
        let way_out = "Take a harder material, a wider face or a coarser pitch.";
        (fact, way_out.into(), self.material_field(member))
    }

    fn describe_yield(&self, r: &Rated, member: Member) -> Said {
        let (rating, name) = (&r.rating, text::capitalized(self.gears().noun(member)));
        let (factor, (least, ample)) = (rating.safety.yielding[member], yielding::LIMITS);
        let against = if rating.strength.yield_strength[member].is_some() {
            "yield"
        } else {
            "a single overload"
        };
        let factor = factor_text(factor, if factor < least { least } else { ample });
        let fact = format!(
            "{name} safety against {against} is {factor}, by our estimate; it needs {least}."
        );
        let has_case = r.drive.metals[member].treatment_rank() > 0;
        let stronger = if has_case { "core" } else { "material" };
        let way_out = format!(
            "For {ample} or more, take a stronger {stronger}, a coarser pitch or a wider face."
        );
        (fact, way_out, Field::Pitch)
    }

    fn describe_flattery(&self, r: &Rated) -> Said {
        let flattering = plausibility::flattering_overrides(&r.drive, &r.rating);
        let field =
            |flattery: &Flattery| Field::Override(self.method(), flattery.factor, flattery.member);
        let fact = |flattery: &Flattery| {
            let dim = if flattery.factor == Factor::Cp {
                Dim::RootStress
            } else {
                Dim::Plain
            };
            let how = if flattery.is_off_the_charts {
                "is kinder than any chart"
            } else {
                "is much kinder than these gears earn"
            };
            format!(
                "The {} {how}; the computed value is {}.",
                field(flattery).label(),
                self.show(dim, flattery.computed)
            )
        };
        let way_out = match flattering.first() {
            Some(Flattery {
                factor: Factor::Kv,
                is_off_the_charts: true,
                ..
            }) => {
                "The books differ: in one Kv is under 1 and divides, and in the others it multiplies."
            }
            _ => "The verdict rests on it: check the reading.",
        };
        let facts: Vec<String> = flattering.iter().map(fact).collect();
        (
            facts.join(" "),
            way_out.into(),
            flattering.first().map_or(Field::Method, field),
        )
    }
}
