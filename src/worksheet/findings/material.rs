//! The checks on a member's material, in words.

use super::Worksheet;
use super::finding::Description;
use crate::design::Field;
use crate::geometry::Member;
use crate::rating::coverage;
use crate::rating::material::heat_treatment::{self, GRADE_2_CORE, HardnessFault, SOFTEST_CORE};
use crate::rating::plausibility::{self, Property};
use crate::rating::rules::vdi;
use crate::rating::{BendingBasis, Factor, checks};
use crate::sizing::{MaterialChoice, Rated};
use crate::units::{Dim, compact, text};
use crate::worksheet::material_name;
use crate::worksheet::methods::wording;
use crate::worksheet::phrases::material_owner;

impl Worksheet {
    /// The field that sets a member's material.
    pub(super) fn material_field(&self, member: Member) -> Field {
        Field::Material(material_owner(&self.design, member))
    }

    pub(super) fn describe_hardness(&self, r: &Rated, member: Member) -> Description {
        let metal = &r.drive.metals[member];
        let name = self.gears().noun(member);
        let core = compact(metal.brinell.unwrap_or(0.0), 4);
        let grade = metal.grade;
        let another = "Choose another material.";
        let fault = HardnessFault::of(metal).unwrap_or(HardnessFault::Soft);
        if let Some((fact, way_out)) = wording(self.method()).hardness_fault(fault, metal, name) {
            return Description::new(fact, way_out, self.material_field(member));
        }
        let (fact, way_out) = match fault {
            HardnessFault::Soft => (
                format!(
                    "At {core} HB the {name} is softer than the 180 HB where the charts of allowable stress begin."
                ),
                another,
            ),
            HardnessFault::Brittle => (
                format!(
                    "At {core} HB the {name} is too brittle for a through-hardened gear; it is rated as 400 HB."
                ),
                another,
            ),
            HardnessFault::NitridedCore => (
                format!(
                    "At {core} HB the {name} is outside the 270 to 340 HB charted for a nitrided core."
                ),
                another,
            ),
            HardnessFault::SoftCore => (
                format!(
                    "The {name}'s core of {core} HB is under {SOFTEST_CORE} HB (21 HRC), too soft to support its case."
                ),
                "A core of 30 to 40 HRC is best.",
            ),
            HardnessFault::CoreUnderGrade => (
                format!(
                    "Grade {grade} needs a core of {GRADE_2_CORE} HB (28 HRC); the {name}'s is {core} HB."
                ),
                "Harden the core, or take grade 1.",
            ),
            HardnessFault::CaseUnderGrade => (
                format!(
                    "Grade {grade} needs a case of {} HRC; the {name}'s is {} HRC.",
                    heat_treatment::least_carburized_case(grade),
                    metal.hardening.case.unwrap_or(0.0)
                ),
                "Harden the case, or take grade 1.",
            ),
        };
        Description::new(fact, way_out, self.material_field(member))
    }

    pub(super) fn describe_temperature(&self, r: &Rated) -> Description {
        let drive = &r.drive;
        let temper = |member: Member| match vdi::figures(drive, member) {
            // Such a plastic has a check of its own.
            Some(_) => f64::INFINITY,
            None => heat_treatment::temper(&drive.metals[member]).unwrap_or(f64::INFINITY),
        };
        let member = if temper(Member::Gear) < temper(Member::Pinion) {
            Member::Gear
        } else {
            Member::Pinion
        };
        let oil = self.show(Dim::Temperature, drive.load.oil_fahrenheit.unwrap_or(0.0));
        let limit = self.show(Dim::Temperature, temper(member));
        let noun = self.gears().noun(member);
        let field = self.material_field(member);
        if drive.metals[member].plastic.is_some() {
            let fact = format!("The gears are at {oil}; the {noun} stands no more than {limit}.");
            return Description::new(fact, "Cool them, or take another material.", field);
        }
        let tempered = if drive.metals[member].hardening.temper_fahrenheit.is_some() {
            "is tempered"
        } else {
            "has a case that is usually tempered"
        };
        let fact = format!("The oil is at {oil}; the {noun} {tempered} at {limit}.");
        let way_out = "Hotter oil softens it. \
            Cool the oil, or take a steel that is tempered hotter, or nitrided.";
        Description::new(fact, way_out, field)
    }

    pub(super) fn describe_bar(&self, r: &Rated) -> Description {
        let members: Vec<Member> = Member::BOTH
            .into_iter()
            .filter(|&m| checks::leans_on_bar(&r.drive, &r.rating, m))
            .collect();
        let bar = |member: Member| {
            self.show(
                Dim::Length,
                r.drive.metals[member].hardening.bar.unwrap_or(0.0),
            )
        };
        let of_one = |&m: &Member| {
            format!(
                "The {} is thicker than the {} bar that its strength is for.",
                self.gears().noun(m),
                bar(m)
            )
        };
        let fact = match members[..] {
            [pinion, gear] if bar(pinion) == bar(gear) => {
                format!(
                    "Both gears are thicker than the {} bar that their strength is for.",
                    bar(gear)
                )
            }
            _ => members
                .iter()
                .map(of_one)
                .collect::<Vec<String>>()
                .join(" "),
        };
        Description::new(
            fact,
            "A thicker bar hardens less: take its row, or have the hardness confirmed.",
            self.material_field(members.first().copied().unwrap_or(Member::Pinion)),
        )
    }

    pub(super) fn describe_misdescribed(&self, r: &Rated) -> Description {
        let found = plausibility::misdescribed_member(&r.drive, &r.rating);
        let (member, property) = found.unwrap_or((Member::Pinion, Property::Allowable));
        let figure = match property {
            Property::Allowable => "an allowable",
            Property::Modulus => "a modulus",
            Property::Density => "a density",
        };
        let name = r.materials[member]
            .name()
            .unwrap_or_else(|| material_name(&self.design, &r.materials, member));
        Description::new(
            format!(
                "The {} is rated with {figure} that {name} does not have.",
                self.gears().noun(member)
            ),
            "Name or describe the material that does, or the drawing note is wrong.",
            self.material_field(member),
        )
    }

    /// What a material that the design describes only in part takes from another.
    pub(super) fn borrowing(&self, r: &Rated, member: Member) -> Option<(Field, String)> {
        let Some(rated_as) = r.materials[member].name() else {
            return self.borrowing_from_steel(member);
        };
        let design = &self.design;
        let noun = self.gears().noun(member);
        let is_given = |field: fn(Member) -> Field| design.is_chosen(field(member));
        let is_suggested =
            MaterialChoice::of(design, member).is_open() && !is_given(Field::Treatment);
        let has_own_figure =
            is_given(Field::OwnContact) || is_given(Field::Modulus) || is_given(Field::Poisson);
        let fact = if is_given(Field::OwnName) && !self.shares_name(r, member) {
            let own_name = design.text(Field::OwnName(member));
            format!("The {noun} is named {own_name}, but rated as {rated_as}.")
        } else if is_suggested && has_own_figure {
            format!(
                "The {noun}'s material is described only in part. The rest is that of {rated_as}."
            )
        } else {
            return None;
        };
        let message = format!("{fact} A material of your own needs its bending allowable.");
        Some((Field::OwnBending(member), message))
    }

    /// A material of the user's own is as stiff and as dense as steel, unless they say otherwise.
    fn borrowing_from_steel(&self, member: Member) -> Option<(Field, String)> {
        if !self.design.is_chosen(Field::OwnBending(member)) {
            return None;
        }
        let (fields, properties): (Vec<Field>, Vec<&str>) = [
            (Field::Modulus(member), "modulus"),
            (Field::Density(member), "density"),
        ]
        .into_iter()
        .filter(|&(field, _)| !self.design.is_chosen(field))
        .unzip();
        let first = *fields.first()?;
        let noun = self.gears().noun(member);
        let lacking = text::list(&properties, "and");
        let message =
            format!("The {noun}'s own material takes the {lacking} of steel, for want of yours.");
        Some((first, message))
    }

    /// Whether the design's name for the material is that of the row that was rated.
    fn shares_name(&self, r: &Rated, member: Member) -> bool {
        r.materials[member].is_called(self.design.text(Field::OwnName(member)))
    }

    /// Where a member's bending allowable comes from, when no table prints it.
    fn bending_basis_fact(&self, r: &Rated, member: Member) -> String {
        let name = material_name(&self.design, &r.materials, member);
        let estimate =
            |how: &str| format!("The bending allowable of {name} is an estimate: {how}.");
        let fact = match coverage::bending_basis(&r.drive, member) {
            BendingBasis::SoftMetal => format!(
                "No steel is as soft as {name}. \
                 Its bending allowable is an estimate, and its stiffness and density are steel's."
            ),
            BendingBasis::FatigueShare(_) => {
                estimate("about half its fatigue strength, as for steels")
            }
            BendingBasis::TensileShare(share) => {
                estimate(&format!("{share} of its tensile strength"))
            }
            BendingBasis::AnyPlastic => estimate("Boston Gear's figure for any plastic"),
            BendingBasis::ShareOfNylon66 => estimate("two thirds of nylon 66's"),
            BendingBasis::PrintedCurve => {
                estimate("a curve for printed PLA, scaled by its strength across the layers")
            }
            BendingBasis::Published | BendingBasis::LowerGrade => {
                format!("{name} has no bending figure of its own.")
            }
        };
        let takes_life_line = r.drive.metals[member].treatment.is_none()
            && r.rating.factor(Factor::Yn, member).is_some()
            && !r.drive.load.duty.is_static();
        fact + if takes_life_line {
            " It takes steel's long-life line."
        } else {
            ""
        }
    }

    pub(super) fn describe_estimated_bending(&self, r: &Rated) -> Description {
        let way_out = "Give a figure of your own if you have one.";
        self.describe_bending_basis(
            r,
            |member| coverage::leans_on_estimate(&r.drive, member),
            way_out,
        )
    }

    pub(super) fn describe_lower_grade(&self, r: &Rated) -> Description {
        let way_out = "In bending it is rated as grade 2.";
        let applies =
            |member| coverage::bending_basis(&r.drive, member) == BendingBasis::LowerGrade;
        self.describe_bending_basis(r, applies, way_out)
    }

    /// Speaks of each member that it `applies` to, and only once of a material that both have.
    fn describe_bending_basis(
        &self,
        r: &Rated,
        applies: impl Fn(Member) -> bool,
        way_out: &str,
    ) -> Description {
        let members: Vec<Member> = Member::BOTH
            .into_iter()
            .filter(|&member| applies(member))
            .collect();
        let mut facts: Vec<String> = members
            .iter()
            .map(|&member| self.bending_basis_fact(r, member))
            .collect();
        facts.dedup();
        let first = members.first().copied().unwrap_or(Member::Pinion);
        Description::new(facts.join(" "), way_out, self.material_field(first))
    }
}
