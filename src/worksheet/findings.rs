//! The checks in words: what was found, and which input to change.

use super::{Worksheet, factor_text, mode_name};
use crate::design::{Field, suffix};
use crate::geometry::contact::Interference;
use crate::geometry::{Member, Pair, ShapeCheck, Status, Tooth};
use crate::rating::book::Concern;
use crate::rating::checks::{self, Check, Unused};
use crate::rating::material::case_depth::CaseDepth;
use crate::rating::material::yielding;
use crate::rating::plausibility::{self, Flattery};
use crate::rating::{Factor, Method, Mode, Quality};
use crate::units::{Dim, MM_PER_INCH, Word, compact, text};

#[derive(Clone)]
pub struct Finding {
    pub id: String,
    pub status: Status,
    pub message: String,
    /// The input that most directly changes it.
    pub field: Field,
}

const PINION_TEETH: Field = Field::Teeth(Member::Pinion);

fn concerned(concern: Concern) -> Field {
    match concern {
        Concern::Pitch => Field::Pitch,
        Concern::Teeth => PINION_TEETH,
        Concern::Face => Field::Face,
        Concern::Quality => Field::Quality,
        Concern::Loading => Field::Loading,
        Concern::Rim(member) => Field::Rim(member),
        Concern::Life => Field::Life,
        Concern::Reliability => Field::Reliability,
    }
}

/// A check's id in results.
pub fn id(check: Check) -> String {
    let of = |name: &str, member: Member| format!("{name}_{}", member.word());
    String::from(match check {
        Check::Safety(mode, member) => return of(mode_name(mode), member),
        Check::Yield(member) => return of("yield", member),
        Check::Hardness(member) => return of("hardness", member),
        Check::Shape(ShapeCheck::Interference) => "interference",
        Check::Shape(ShapeCheck::Undercut) => "undercut",
        Check::Temperature => "temperature",
        Check::Estimate => "estimate",
        Check::GradeRange => "grade_range",
        Check::Shape(ShapeCheck::ContactRatio) => "contact_ratio",
        Check::Shape(ShapeCheck::TopLand) => "top_land",
        Check::Shape(ShapeCheck::Clearance) => "clearance",
        Check::Shape(ShapeCheck::Backlash) => "backlash",
        Check::Shape(ShapeCheck::OutputSpeed) => "output_speed",
        Check::PitchLineSpeed => "pitch_line_speed",
        Check::Shape(ShapeCheck::FaceWidth) => "face_width",
        Check::Shape(ShapeCheck::FaceRatio) => "face_ratio",
        Check::Shape(ShapeCheck::GearRatio) => "gear_ratio",
        Check::Shape(ShapeCheck::GreatestCenters) => "max_center_distance",
        Check::Shape(ShapeCheck::GreatestDiameter) => "max_outside_diameter",
        Check::Oversized => "oversized",
        Check::Shape(ShapeCheck::StandardPitch) => "standard_pitch",
        Check::Cutter => "cutter",
        Check::Caution(caution) => caution.id,
        Check::UnusedInput => "unused_input",
        Check::OverrideSense => "override_sense",
        Check::OverrideStrength => "override_strength",
        Check::CaseBand => "case_depth_tip",
        Check::CaseSubcase => "case_depth_subcase",
        Check::CaseRange => "case_depth_range",
    })
}

impl Worksheet {
    /// Every check: failures, then warnings, then passes.
    pub fn findings(&self) -> Vec<Finding> {
        let finding = |(check, status)| {
            let (fact, way_out, field) = self.describe(check, status);
            let message = if status == Status::Pass || way_out.is_empty() { fact } else { format!("{fact} {way_out}") };
            Finding { id: id(check), status, message, field }
        };
        let mut findings: Vec<Finding> = checks::all(&self.solved.drive, &self.solved.rating).map(finding).collect();
        findings.extend(self.remarks());
        findings.sort_by_key(|finding| std::cmp::Reverse(finding.status));
        findings
    }

    /// The fact, the way out, and the field to go to.
    fn describe(&self, check: Check, status: Status) -> (String, String, Field) {
        let (drive, rating) = (&self.solved.drive, &self.solved.rating);
        let (mesh, passes) = (&rating.shape.mesh, status == Status::Pass);
        let length = |modules: f64| self.show(Dim::Length, drive.pair.pitch.inches(modules));
        let depth = |mm: f64| self.show(Dim::Length, mm / MM_PER_INCH);
        let which =
            |test: &dyn Fn(Member) -> bool| Member::BOTH.into_iter().find(|&m| test(m)).unwrap_or(Member::Pinion);
        let mounted = |otherwise: Field| if drive.pair.centers.is_some() { Field::Centers } else { otherwise };
        let said = |fact: String, way_out: &str, field: Field| (fact, way_out.to_owned(), field);
        let case = CaseDepth::of(drive, rating);
        match check {
            Check::Safety(mode, member) => self.describe_safety(mode, member),
            Check::Yield(member) => self.describe_yield(member),
            Check::Shape(ShapeCheck::Interference) => self.describe_interference(status),
            Check::Shape(ShapeCheck::Undercut) if passes => {
                said("Neither member is undercut.".into(), "", PINION_TEETH)
            }
            Check::Shape(ShapeCheck::Undercut) => {
                let member = which(&|m| mesh.teeth[m].lacks_shift(&mesh.rack));
                let least = (mesh.rack.least_shift(drive.pair.teeth()[member]) * 1e3).ceil() / 1e3;
                let fact = format!("The {} is undercut, so J is uncertain.", member.word());
                (fact, format!("More teeth, or a shift of {least} or more, avoids it."), Field::Teeth(member))
            }
            Check::Shape(ShapeCheck::ContactRatio) => {
                let active = rating.contact.active_ratio;
                let way_out = match active {
                    ..1.0 => {
                        "Under 1 the drive is not continuous. Add teeth, lower the pressure angle or close the centres."
                    }
                    ..1.2 => {
                        "Under 1.2 the pair runs roughly. Add teeth, lower the pressure angle or close the centres."
                    }
                    _ => "Over 2 the geometry factors no longer hold. Raise the pressure angle.",
                };
                let fact = if mesh.contact_ratio - active < 0.001 {
                    format!("The contact ratio is {:.3}.", mesh.contact_ratio)
                } else {
                    format!("The contact ratio is {active:.3} as cut, and {:.3} by the formula.", mesh.contact_ratio)
                };
                said(fact, way_out, mounted(PINION_TEETH))
            }
            Check::Shape(ShapeCheck::TopLand) => {
                let member = rating.gears(drive).least(Tooth::top_land);
                let fact = match status {
                    Status::Fail => format!("The {}'s teeth are pointed.", member.word()),
                    _ => {
                        format!(
                            "The narrower top land, the {}'s, is {}.",
                            member.word(),
                            length(mesh.teeth[member].top_land())
                        )
                    }
                };
                said(fact, "Keep 0.2 module at the tip: lessen the shift or the tip diameter.", Field::Shift(member))
            }
            Check::Shape(ShapeCheck::Clearance) => said(
                format!("The least root clearance is {}.", length(mesh.clearance())),
                "Keep 0.1 module: lessen the tip diameters.",
                Field::TipDiameter(Member::Pinion),
            ),
            Check::Shape(ShapeCheck::Backlash) if status == Status::Warn => said(
                "The pair has no backlash.".into(),
                "Any error or warmth will make it bind. Thin the teeth or open the centres.",
                mounted(Field::Thinning),
            ),
            Check::Shape(ShapeCheck::Backlash) => said(
                format!("The backlash is {}.", length(mesh.backlash())),
                "The teeth jam. Open the centres, lessen the shifts or thin the teeth.",
                mounted(Field::Thinning),
            ),
            Check::Shape(ShapeCheck::OutputSpeed) => {
                let speed = compact(drive.output_speed(), 5);
                let side = if passes { "within" } else { "outside" };
                let range = |(low, high)| format!(", {side} {}..{} rpm", compact(low, 5), compact(high, 5));
                let fact = format!(
                    "The output turns at {speed} rpm{}.",
                    self.design.output_range().map(range).unwrap_or_default()
                );
                said(fact, "Change the tooth counts, or widen the output speed.", Field::Teeth(Member::Gear))
            }
            Check::PitchLineSpeed => {
                let [speed, limit] =
                    [rating.running.motion.velocity, rating.running.speed_limit].map(|v| self.show(Dim::Velocity, v));
                let can_improve =
                    Field::Quality.is_used_by(rating.method) && drive.quality.0 > *Quality::CURVES.start();
                let fact = format!("The pitch-line speed is {speed}; the limit at this quality is {limit}.");
                match can_improve {
                    true => said(fact, "Choose a better quality, or a finer pitch.", Field::Quality),
                    false => said(fact, "No quality is charted faster: take a finer pitch.", Field::Pitch),
                }
            }
            Check::Shape(ShapeCheck::FaceWidth) => {
                let (low, high) = (length(Pair::FACE_RANGE.0), length(Pair::FACE_RANGE.1));
                let fact =
                    format!("The face is {} modules wide.", compact(drive.pair.face * drive.pair.pitch.diametral(), 3));
                (fact, format!("The usual range is 8 to 16, here {low} to {high}."), Field::Face)
            }
            Check::Shape(ShapeCheck::FaceRatio) => said(
                format!(
                    "The face is {} times the pinion's diameter.",
                    compact(drive.pair.face / rating.running.motion.diameter, 3)
                ),
                "The usual range is 0.5 to 2, and Km holds only to 2. Change the face width.",
                Field::Face,
            ),
            Check::Shape(ShapeCheck::GearRatio) => said(
                format!("The ratio is {}.", compact(drive.pair.ratio(), 4)),
                "Over 10, use two stages.",
                Field::OutputSpeed,
            ),
            Check::Shape(ShapeCheck::GreatestCenters) => {
                self.describe_limit("centre distance", drive.pair.pitch.inches(mesh.centers), Field::GreatestCenters)
            }
            Check::Shape(ShapeCheck::GreatestDiameter) => {
                self.describe_limit("outside diameter", rating.gears(drive).largest_diameter(), Field::GreatestDiameter)
            }
            Check::Oversized => said(
                format!("The lowest safety factor is {}.", factor_text(rating.safety.governing().2, 0.0)),
                "The pair is larger than it needs to be: try a narrower face or a finer pitch.",
                Field::Face,
            ),
            Check::Shape(ShapeCheck::StandardPitch) => {
                said("The pitch is not a standard one.".into(), "It needs a special cutter.", Field::Pitch)
            }
            Check::Hardness(member) => self.describe_hardness(member),
            Check::Temperature => self.describe_temperature(),
            Check::Estimate | Check::GradeRange => self.describe_bending_basis(check == Check::Estimate),
            Check::Caution(caution) => said(caution.fact.into(), caution.way_out, concerned(caution.concern)),
            Check::Cutter => said(
                "J is for a cutter that is too shallow or too round to cut these roots, and reads over 5 % high."
                    .into(),
                "Give the addendum and tip radius of the real cutter.",
                Field::ToolAddendum,
            ),
            Check::UnusedInput => self.describe_unused(),
            Check::OverrideSense => self.describe_flattery(),
            Check::OverrideStrength => self.describe_misdescribed(),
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

    fn describe_interference(&self, status: Status) -> (String, String, Field) {
        let (member, interference) = self.solved.rating.contact.worst_interference();
        let (own, mate) = (member.word(), member.mate().word());
        match interference {
            Interference::None => ("Each tip runs clear of its mate's root.".into(), String::new(), PINION_TEETH),
            Interference::Fillet => (
                format!("The {mate}'s tips strike the {own}'s root fillets."),
                format!("Shorten the {mate}'s tips, or give the {own} more teeth or the pair less shift."),
                Field::TipDiameter(member.mate()),
            ),
            Interference::BelowBase => {
                let fact = format!(
                    "The {mate}'s tips pass below the {own}'s base circle, which the books count as interference. \
                     Its undercut root clears them, if the teeth are generated."
                );
                let way_out = if status == Status::Fail {
                    "Add teeth or shift, raise the pressure angle, or allow undercut (`allow_undercut: true`)."
                } else {
                    "Teeth milled with a form cutter may not."
                };
                (fact, way_out.into(), PINION_TEETH)
            }
        }
    }

    fn describe_safety(&self, mode: Mode, member: Member) -> (String, String, Field) {
        let (required, name) = (self.solved.drive.load.service_factor, text::capitalized(member.word()));
        let Some(factor) = self.solved.rating.safety.get(mode, member) else {
            let fact = format!("{name} pitting is not rated: the material has no contact allowable.");
            return (fact, "Pitting usually governs, so this is no verdict on wear.".into(), Field::Material(member));
        };
        let (factor, needed) = (factor_text(factor, required), compact(required, 4));
        let fact = format!("{name} {} safety is {factor}; it needs {needed}.", mode_name(mode));
        match mode {
            Mode::Bending => (fact, "Take a coarser pitch, a wider face or a stronger material.".into(), Field::Pitch),
            Mode::Contact => {
                let field = self.material_field(member);
                let is_through = self.solved.materials[member].metal.through_hardness().is_some();
                let material = match self.row(&format!("HBreq{}", suffix(member))).filter(|_| is_through) {
                    Some(row) => format!("Take a steel of {} HB", row.value.ceil()),
                    None if is_through => "No through-hardened steel will do. Take a hardened surface".into(),
                    None => "Take a stronger material".into(),
                };
                (fact, format!("{material}, a wider face or a coarser pitch."), field)
            }
        }
    }

    fn describe_yield(&self, member: Member) -> (String, String, Field) {
        let (rating, name) = (&self.solved.rating, text::capitalized(member.word()));
        let (factor, (least, ample)) = (rating.safety.yielding[member], yielding::LIMITS);
        let against = if rating.strength.yield_strength[member].is_some() { "yield" } else { "a single overload" };
        let factor = factor_text(factor, if factor < least { least } else { ample });
        let fact = format!("{name} safety against {against} is {factor}, by our estimate; it needs {least}.");
        (fact, format!("For {ample} or more, take a stronger core, a coarser pitch or a wider face."), Field::Pitch)
    }

    fn describe_flattery(&self) -> (String, String, Field) {
        let flattering = plausibility::flattering_overrides(&self.solved.drive, &self.solved.rating);
        let field = |flattery: &Flattery| Field::Override(self.method(), flattery.factor, flattery.member);
        let fact = |flattery: &Flattery| {
            let dim = if flattery.factor == Factor::Cp { Dim::RootStress } else { Dim::Plain };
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
            Some(Flattery { factor: Factor::Kv, is_off_the_charts: true, .. }) => {
                "The books differ: in one Kv is under 1 and divides, and in the others it multiplies."
            }
            _ => "The verdict rests on it: check the reading.",
        };
        let facts: Vec<String> = flattering.iter().map(fact).collect();
        (facts.join(" "), way_out.into(), flattering.first().map_or(Field::Method, field))
    }

    fn describe_limit(&self, what: &str, inches: f64, field: Field) -> (String, String, Field) {
        let limit = self.field_text(field).unwrap_or_default();
        let fact = format!("The {what} is {}; the limit is {limit}.", self.show(Dim::Length, inches));
        (fact, "Take a finer pitch or fewer teeth, or raise the limit.".into(), field)
    }

    fn describe_unused(&self) -> (String, String, Field) {
        let named = checks::unused_inputs(self.method(), &self.solved.drive).map(|input| match input {
            Unused::Shock => "shock",
            Unused::Crowning => "crowning",
            Unused::Offset => "pinion offset",
            Unused::Adjustment => "adjustment at assembly",
            Unused::Rim => "a thin rim",
            Unused::Idler => "an idler",
            Unused::Temperature => "temperature",
        });
        let inputs = text::list(&named.collect::<Vec<&str>>(), "or");
        let fact = format!("The {} method has no factor for {inputs}.", self.method().name());
        let has_all = |&&method: &&Method| checks::unused_inputs(method, &self.solved.drive).next().is_none();
        let way_out = Method::ALL.iter().find(has_all).map(|method| format!("{}'s has.", method.name()));
        (fact, way_out.unwrap_or_default(), Field::Method)
    }
}
