//! The checks on a rating, in words.

use super::finding::Description;
use crate::design::Field;
use crate::geometry::{Member, Status};
use crate::rating::RatedBy;
use crate::rating::book::Concern;
use crate::rating::checks::{self, Check};
use crate::rating::coverage::{Failure, Gap, Standing};
use crate::rating::material::yielding;
use crate::rating::plausibility::{self, Flattery};
use crate::rating::{Factor, Mode, Quality, ResultId};
use crate::sizing::Part;
use crate::sizing::Rated;
use crate::units::{Dim, compact, text};
use crate::worksheet::{Worksheet, factor_text, mode_name};

fn concerned(concern: Concern) -> Field {
    match concern {
        Concern::Pitch => Field::Pitch,
        Concern::Teeth => Field::Teeth(Member::Pinion),
        Concern::Face => Field::Face,
        Concern::Helix => Field::Helix,
        Concern::Quality => Field::Quality,
        Concern::Loading => Field::Loading,
        Concern::TipRelief => Field::TipRelief,
        Concern::Cutter => Field::ToolRadius,
        Concern::Material => Field::Material(Member::Pinion),
        Concern::RingRim => Field::Rim(Member::Gear),
        Concern::Life => Field::Life,
        Concern::Reliability => Field::Reliability,
    }
}

impl Worksheet {
    pub(super) fn describe(&self, r: &Rated, check: Check, status: Status) -> Description {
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
            Check::FastSpur => self.describe_fast_spur(),
            Check::RingEstimate => describe_ring_estimate(r),
            Check::Static => describe_peak_alone(),
            Check::LowPeak => Description::new(
                "The peak is less than the running load.",
                "Check whether it is the input's torque or the output's.",
                Field::Peak,
            ),
            Check::PitchLineSpeed => self.describe_pitch_line_speed(r),
            Check::Oversized => describe_oversized(r),
            Check::Hardness(member) => self.describe_hardness(r, member),
            Check::Temperature => self.describe_temperature(r),
            Check::Plastic => self.describe_plastic(r),
            Check::FlankHeat => self.describe_flank_heat(r),
            Check::Wear => self.describe_wear(r),
            Check::Deflection => self.describe_deflection(r),
            Check::PlasticBacklash => self.describe_plastic_backlash(r),
            Check::BarSize => self.describe_bar(r),
            Check::Estimate => self.describe_estimated_bending(r),
            Check::GradeRange => self.describe_lower_grade(r),
            Check::Caution(caution) | Check::Fault(caution) => {
                Description::new(caution.fact, caution.way_out, concerned(caution.concern))
            }
            Check::Cutter => describe_cutter(),
            Check::OverrideSense => self.describe_flattery(r),
            Check::OverrideStrength => self.describe_misdescribed(r),
            Check::CaseBand => self.describe_case_band(r),
            Check::CaseSubcase => self.describe_subcase(r),
            Check::CaseRange => Description::new(
                "The case-depth curves are fitted for modules of 2 to 40.",
                "Here they are only a guide.",
                Field::Pitch,
            ),
        }
    }

    fn describe_fast_spur(&self) -> Description {
        let limit = self.show_briefly(Dim::Velocity, checks::FAST_FOR_SPUR);
        let fact = format!(
            "Over about {limit}, by our estimate, is too fast for spur teeth to run quietly."
        );
        Description::new(fact, "Make them helical.", Field::Helix)
    }

    fn describe_pitch_line_speed(&self, Rated { drive, rating, .. }: &Rated) -> Description {
        let fastest = rating.running.motion.velocity * drive.load.top_speed();
        let speed = self.show(Dim::Velocity, fastest);
        let limit = self.show(Dim::Velocity, rating.running.speed_limit);
        let fact =
            format!("The pitch-line speed is {speed}; the limit at this quality is {limit}.");
        let can_improve =
            Field::Quality.is_used_by(rating.method) && drive.quality.0 > *Quality::CURVES.start();
        if can_improve {
            Description::new(
                fact,
                "Choose a better quality, or a finer pitch.",
                Field::Quality,
            )
        } else {
            Description::new(
                fact,
                "No quality is charted faster: take a finer pitch.",
                Field::Pitch,
            )
        }
    }

    fn describe_safety(&self, r: &Rated, mode: Mode, member: Member) -> Description {
        let required = r.rating.safety.needed(mode);
        let name = text::capitalized(self.gears().noun(member));
        let Some(factor) = r.rating.safety.get(mode, member) else {
            let fact = self.unrated_sentence(
                Part::Member(member),
                Failure::Pitting,
                Gap::ContactAllowable,
            );
            return Description::new(
                fact,
                "Pitting usually governs, so this is no verdict on wear.",
                Field::Material(member),
            );
        };
        let factor = factor_text(factor, required);
        let needed = compact(required, 4);
        let fact = format!(
            "{name} {} safety is {factor}; it needs {needed}.",
            mode_name(mode)
        );
        match mode {
            Mode::Bending | Mode::Yield | Mode::PeakBending | Mode::Heat | Mode::Wear => {
                Description::new(
                    fact,
                    "Take a coarser pitch, a wider face or a stronger material.",
                    Field::Pitch,
                )
            }
            Mode::Contact | Mode::PeakContact => {
                let material = self.material_against_pitting(r, member);
                let way_out = format!("{material}, a wider face or a coarser pitch.");
                Description::new(fact, way_out, self.material_field(member))
            }
        }
    }

    /// The start of a sentence, on what material would resist pitting.
    fn material_against_pitting(&self, r: &Rated, member: Member) -> String {
        if self.has_own_contact_allowable(r, member) {
            return "Take a material with a higher contact allowable".into();
        }
        if r.materials[member].metal.through_hardness().is_none() {
            return "Take a stronger material".into();
        }
        match self.member_row(ResultId::RequiredHardness, member) {
            Some(needed) => format!("Take a steel of {} HB", needed.value.ceil()),
            // Where the stress goes by the steel, no hardness is read back from it.
            None if !r
                .rating
                .method
                .premises(&r.drive)
                .stresses_hold_in_any_steel
                && RatedBy::Book.rates_pair(&r.drive) =>
            {
                "Take a harder steel, a finer class".into()
            }
            None => "No through-hardened steel will do. Take a hardened surface".into(),
        }
    }

    /// A harder steel changes nothing while a figure of the user's stands in place of its own.
    fn has_own_contact_allowable(&self, r: &Rated, member: Member) -> bool {
        let is_inherited = self.material_field(member) != Field::Material(member);
        r.drive.load.overrides.get(Factor::Sac, member).is_some()
            || self.design.is_chosen(Field::OwnContact(member))
            || (is_inherited && self.design.is_chosen(Field::OwnContact(Member::Pinion)))
    }

    pub(super) fn describe_gaps(&self, r: &Rated, failure: Failure) -> Description {
        let gaps: Vec<(Member, Gap)> = failure.gaps(&r.drive, &r.rating).collect();
        let sentence = |&(member, gap): &(Member, Gap)| {
            self.unrated_sentence(Part::Member(member), failure, gap)
        };
        let facts: Vec<String> = match gaps[..] {
            [(_, first), (_, second)] if first == second && failure != Failure::OtherMesh => {
                vec![self.unrated_in_pair(failure, first)]
            }
            _ => gaps.iter().map(sentence).collect(),
        };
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
        Description::new(facts.join(" "), way_out, field)
    }

    fn describe_peak(&self, r: &Rated, mode: Mode) -> Description {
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
        let failure = match mode {
            Mode::PeakBending => Failure::Rupture,
            _ => Failure::Denting,
        };
        let basis = match failure.standing(&r.drive, &r.rating, member) {
            Some(Standing::Rated) => "",
            _ => ", by our estimate",
        };
        let fact = format!(
            "Safety against {harm} is {}{basis}; it needs 1.",
            factor_text(factor, 1.0)
        );
        let way_out = "Take a harder material, a wider face or a coarser pitch.";
        Description::new(fact, way_out, self.material_field(member))
    }

    fn describe_yield(&self, r: &Rated, member: Member) -> Description {
        let rating = &r.rating;
        let name = text::capitalized(self.gears().noun(member));
        let factor = rating.safety.yielding[member];
        let (least, ample) = yielding::LIMITS;
        let against = if RatedBy::of(&r.drive, member) == RatedBy::Vdi {
            match r.drive.load.duty.peak {
                Some(_) => "a stall",
                None => "a single overload",
            }
        } else if rating.strength.yield_strength[member].is_some() {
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
        Description::new(fact, way_out, Field::Pitch)
    }

    /// Overrides that make the design look stronger than it is.
    fn describe_flattery(&self, r: &Rated) -> Description {
        let flattering = plausibility::flattering_overrides(&r.drive, &r.rating);
        let facts: Vec<String> = flattering
            .iter()
            .map(|flattery| self.flattery_fact(flattery))
            .collect();
        let first = flattering.first();
        let is_of_other_book =
            first.is_some_and(|first| first.factor == Factor::Kv && first.is_off_the_charts);
        let way_out = if is_of_other_book {
            "The books differ: in one Kv is under 1 and divides, and in the others it multiplies."
        } else {
            "The verdict rests on it: check the reading."
        };
        let field = first.map_or(Field::Method, |first| self.override_field(first));
        Description::new(facts.join(" "), way_out, field)
    }

    fn override_field(&self, flattery: &Flattery) -> Field {
        Field::Override(self.method(), flattery.factor, flattery.member)
    }

    fn flattery_fact(&self, flattery: &Flattery) -> String {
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
        let label = self.override_field(flattery).label();
        let computed = self.show(dim, flattery.computed);
        format!("The {label} {how}; the computed value is {computed}.")
    }
}

fn describe_ring_estimate(r: &Rated) -> Description {
    let fact = "The ring's strength in bending is an estimate.";
    if r.rating.factor(Factor::Yf, Member::Gear).is_some() {
        let way_out = "Its tooth is rated as a rack's. That errs low, unless its fillets are sharper than 0.3 modules.";
        return Description::new(fact, way_out, Field::GearType);
    }
    if RatedBy::of(&r.drive, Member::Gear) == RatedBy::Vdi {
        return Description::new(fact, "Its tooth is rated as a rack's.", Field::GearType);
    }
    let way_out = "AGMA 908 gives a ring no J, so its tooth is rated as a rack's. \
        That should err low, unless its fillets are cut sharp.";
    Description::new(fact, way_out, Field::GearType)
}

fn describe_peak_alone() -> Description {
    let way_out =
        "This says nothing of fatigue or wear: for those, give the running load and its speed.";
    Description::new("Only the peak is checked.", way_out, Field::Power)
}

fn describe_oversized(r: &Rated) -> Description {
    let least = r.rating.safety.governing().factor;
    let fact = format!("The lowest safety factor is {}.", factor_text(least, 0.0));
    let way_out = "The pair is larger than it needs to be: try a narrower face or a finer pitch.";
    Description::new(fact, way_out, Field::Face)
}

fn describe_cutter() -> Description {
    let fact = "J is for a cutter that is too shallow or too round to cut these roots, \
        and reads over 5 % high.";
    let way_out = "Give the addendum and tip radius of the real cutter.";
    Description::new(fact, way_out, Field::ToolAddendum)
}
