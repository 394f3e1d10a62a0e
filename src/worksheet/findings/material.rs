//! The checks on a member's material, in words.

use super::Worksheet;
use super::finding::Said;
use crate::design::Field;
use crate::geometry::Member;
use crate::rating::coverage;
use crate::rating::material::heat_treatment::{self, GRADE_2_CORE, HardnessFault, SOFTEST_CORE};
use crate::rating::plausibility::{self, Property};
use crate::rating::{BendingBasis, Factor, checks, plastic};
use crate::sizing::{MaterialChoice, Rated};
use crate::units::{Dim, compact, text};
use crate::worksheet::material_name;

impl Worksheet {
    /// The field that sets a member's material.
    pub(super) fn material_field(&self, member: Member) -> Field {
        Field::Material(if MaterialChoice::of(&self.design, member).follows() {
            Member::Pinion
        } else {
            member
        })
    }

    pub(super) fn describe_hardness(&self, r: &Rated, member: Member) -> Said {
        let (metal, name) = (&r.drive.metals[member], self.gears().noun(member));
        let (core, grade) = (compact(metal.brinell.unwrap_or(0.0), 4), metal.grade);
        let another = "Choose another material.";
        let (fact, way_out) = match HardnessFault::of(metal).unwrap_or(HardnessFault::Soft) {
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
        (fact, way_out.into(), self.material_field(member))
    }

    pub(super) fn describe_temperature(&self, r: &Rated) -> Said {
        let drive = &r.drive;
        let temper =
            |member: Member| heat_treatment::temper(&drive.metals[member]).unwrap_or(f64::INFINITY);
        let member = if temper(Member::Gear) < temper(Member::Pinion) {
            Member::Gear
        } else {
            Member::Pinion
        };
        let [oil, temper] = [drive.load.temperature.unwrap_or(0.0), temper(member)]
            .map(|t| self.show(Dim::Temperature, t));
        if drive.metals[member].plastic.is_some() {
            return (
                format!(
                    "The gears are at {oil}; the {} stands no more than {temper}.",
                    self.gears().noun(member)
                ),
                "Cool them, or take another material.".into(),
                self.material_field(member),
            );
        }
        let is_known = drive.metals[member].hardening.temper.is_some();
        let tempered = if is_known {
            "is tempered"
        } else {
            "has a case that is usually tempered"
        };
        (
            format!("The oil is at {oil}; the {} {tempered} at {temper}.", self.gears().noun(member)),
            "Hotter oil softens it. Cool the oil, or take a steel that is tempered hotter, or nitrided.".into(),
            self.material_field(member),
        )
    }

    pub(super) fn describe_plastic(&self, r: &Rated) -> Said {
        let member = plastic::members(&r.drive).next().unwrap_or(Member::Pinion);
        let is_off_table =
            plastic::members(&r.drive).any(|m| plastic::tabled_rows(&r.drive.pair, m).is_none());
        let form = if is_off_table {
            " The teeth are off Mott's table, so Y is the lower one, for a load at the tip."
        } else {
            ""
        };
        (
            "Plastic is rated in bending alone.".into(),
            format!("Its loss of strength when warm, wear, moisture and life are not rated.{form}"),
            self.material_field(member),
        )
    }

    pub(super) fn describe_bar(&self, r: &Rated) -> Said {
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
        (
            fact,
            "A thicker bar hardens less: take its row, or have the hardness confirmed.".into(),
            self.material_field(members.first().copied().unwrap_or(Member::Pinion)),
        )
    }

    pub(super) fn describe_misdescribed(&self, r: &Rated) -> Said {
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
        (
            format!(
                "The {} is rated with {figure} that {name} does not have.",
                self.gears().noun(member)
            ),
            "Name or describe the material that does, or the drawing note is wrong.".into(),
            self.material_field(member),
        )
    }

    /// What a material that the design describes only in part takes from another.
    pub(super) fn borrowing(&self, r: &Rated, member: Member) -> Option<(Field, String)> {
        let (design, material, name) = (
            &self.design,
            &r.materials[member],
            self.gears().noun(member),
        );
        let is_given = |field: fn(Member) -> Field| design.is_chosen(field(member));
        let Some(rated_as) = material.name() else {
            let lacking = [
                (Field::Modulus as fn(_) -> _, "modulus"),
                (Field::Density, "density"),
            ];
            let lacking: Vec<_> = lacking
                .into_iter()
                .filter(|(field, _)| is_given(Field::OwnBending) && !is_given(*field))
                .collect();
            let what = text::list(
                &lacking.iter().map(|(_, what)| what).collect::<Vec<_>>(),
                "and",
            );
            let message =
                format!("The {name}'s own material takes the {what} of steel, for want of yours.");
            return Some((lacking.first()?.0(member), message));
        };
        let is_suggested =
            MaterialChoice::of(design, member).is_open() && !is_given(Field::Treatment);
        let message = if is_given(Field::OwnName) && !self.shares_name(r, member) {
            format!(
                "The {name} is named {}, but rated as {rated_as}.",
                design.text(Field::OwnName(member))
            )
        } else if is_suggested
            && (is_given(Field::OwnContact) || is_given(Field::Modulus) || is_given(Field::Poisson))
        {
            format!(
                "The {name}'s material is described only in part. The rest is that of {rated_as}."
            )
        } else {
            return None;
        };
        Some((
            Field::OwnBending(member),
            message + " A material of your own needs its bending allowable.",
        ))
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
                "No steel is as soft as {name}. Its bending allowable is an estimate, and its stiffness and density are steel's."
            ),
            BendingBasis::FatigueShare(_) => {
                estimate("about half its fatigue strength, as for steels")
            }
            BendingBasis::TensileShare(share) => {
                estimate(&format!("{share} of its tensile strength"))
            }
            BendingBasis::AnyPlastic => estimate("Boston Gear's figure for any plastic"),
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

    pub(super) fn describe_bending_basis(&self, r: &Rated, is_estimate: bool) -> Said {
        let applies = |&member: &Member| {
            let basis = coverage::bending_basis(&r.drive, member);
            if is_estimate {
                basis.is_estimate()
            } else {
                basis == BendingBasis::LowerGrade
            }
        };
        let members: Vec<Member> = Member::BOTH.into_iter().filter(applies).collect();
        let mut facts: Vec<String> = members
            .iter()
            .map(|&member| self.bending_basis_fact(r, member))
            .collect();
        facts.dedup();
        let way_out = if is_estimate {
            "Give a figure of your own if you have one."
        } else {
            "In bending it is rated as grade 2."
        };
        (
            facts.join(" "),
            way_out.into(),
            self.material_field(members.first().copied().unwrap_or(Member::Pinion)),
        )
    }
}
