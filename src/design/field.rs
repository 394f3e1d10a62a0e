//! The fields of a design. `spec` says what each one is.

use super::spec::Spec;
use super::{suffix, symbol};
use crate::geometry::Member;
use crate::rating::{Factor, Method};
use crate::units::{Dim, Word, text, words};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Field {
    Name,
    Notes,
    Units,
    Method,
    /// A power, or a torque at the input shaft.
    Power,
    InputSpeed,
    OutputSpeed,
    Driver,
    Driven,
    /// A diametral pitch or a module.
    Pitch,
    PitchSystem,
    Teeth(Member),
    PressureAngle,
    ToothSystem,
    Face,
    Centers,
    GreatestCenters,
    GreatestDiameter,
    AllowUndercut,
    ToolAddendum,
    ToolRadius,
    Thinning,
    Pin,
    IdlerAngle,
    Quality,
    Mounting,
    Crowned,
    Offset,
    Adjusted,
    Loading,
    Finish,
    Roughness,
    CaseBand,
    Grinding,
    Life,
    Reliability,
    ServiceFactor,
    Critical,
    Temperature,
    Material(Member),
    Treatment(Member),
    Grade(Member),
    Hardness(Member),
    OwnName(Member),
    OwnBending(Member),
    OwnContact(Member),
    Modulus(Member),
    Poisson(Member),
    Density(Member),
    Shift(Member),
    TipDiameter(Member),
    Rim(Member),
    Idler(Member),
    /// It belongs to the method that it was made in. A factor of the whole pair goes under the pinion.
    Override(Method, Factor, Member),
}

words! {
    /// The parts of the procedure, in order: the wizard's pages and the worksheet's sections.
    Topic {
        Duty = "duty",
        Teeth = "teeth",
        Size = "size",
        Quality = "quality",
        Mounting = "mounting",
        Life = "life",
        Stress = "stress",
        Material = "material",
        CaseDepth = "case-depth",
        Review = "review",
    }
}

impl Topic {
    /// Its short name, its title, and the steps of the procedure that it covers.
    fn names(self) -> [&'static str; 3] {
        match self {
            Self::Duty => ["Duty", "Duty", "1-3"],
            Self::Teeth => ["Teeth", "Pitch and teeth", "4-10"],
            Self::Size => ["Size", "Size and forces", "11-13"],
            Self::Quality => ["Quality", "Quality and tooth form", "16-19"],
            Self::Mounting => ["Mounting", "Mounting, size and rim", "20-24"],
            Self::Life => ["Life", "Life and reliability", "25-31"],
            Self::Stress => ["Stresses", "Stresses", "32-35"],
            Self::Material => ["Material", "Material and safety", "14-15, 36-40"],
            Self::CaseDepth => ["Case depth", "Case depth, to 550 HV unless marked", ""],
            Self::Review => ["Review", "Review", ""],
        }
    }

    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    pub fn title(self) -> String {
        match self.names() {
            [_, title, ""] => title.into(),
            [_, title, steps] => format!("{title} (steps {steps})"),
        }
    }
}

/// How readily a field is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tier {
    /// Enter stops on it.
    Step,
    Shown,
    /// Out of sight until asked for or chosen.
    Folded,
}

/// What a field takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Line,
    Lines,
    /// Any of these dimensions, each with its least and greatest value in internal units.
    Number(&'static [(Dim, f64, f64)]),
    Word(&'static [&'static str]),
    Flag,
    OutputSpeed,
    Machine,
    Quality,
    Material,
}

impl Field {
    /// Every field but the overrides, in the order of the pages.
    pub fn all() -> impl Iterator<Item = Self> {
        use Field::*;
        let both = |field: fn(Member) -> Field| Member::BOTH.map(field);
        let own = |m| [OwnName(m), OwnBending(m), OwnContact(m), Modulus(m), Poisson(m), Density(m)];
        let groups: [&[Field]; 17] = [
            &[Power, InputSpeed, OutputSpeed, Driver, Driven, Units, Method, Name, Notes, Pitch],
            &both(Teeth),
            &[PressureAngle, Centers, GreatestCenters, GreatestDiameter, PitchSystem, ToothSystem, AllowUndercut],
            &both(Shift),
            &[Face],
            &both(TipDiameter),
            &[Thinning, Pin],
            &both(Idler),
            &[IdlerAngle, Quality, Finish, Loading, ToolAddendum, ToolRadius, Mounting, Crowned, Offset, Adjusted],
            &both(Rim),
            &[ServiceFactor, Reliability, Life, Critical, Temperature],
            &both(Material),
            &[Treatment(Member::Pinion), Grade(Member::Pinion), Hardness(Member::Pinion)],
            &[Treatment(Member::Gear), Grade(Member::Gear), Hardness(Member::Gear), Roughness],
            &own(Member::Pinion),
            &own(Member::Gear),
            &[CaseBand, Grinding],
        ];
        groups.concat().into_iter()
    }

    pub fn overrides(method: Method) -> impl Iterator<Item = Self> {
        let factors = Factor::ALL.iter().filter(move |&&factor| method.uses(factor));
        factors.flat_map(move |&factor| {
            let members = &Member::BOTH[..if factor.is_per_member() { 2 } else { 1 }];
            members.iter().map(move |&member| Self::Override(method, factor, member))
        })
    }

    pub fn spec(self) -> Spec {
        Spec::of(self)
    }

    pub fn label(self) -> String {
        let spec = self.spec();
        match (self, spec.member) {
            (Self::Override(method, factor, member), _) => {
                let suffix = if factor.is_per_member() { suffix(member) } else { "" };
                format!("{}{suffix} override", symbol(factor.word(), method))
            }
            (_, Some(member)) => format!("{} {}", text::capitalized(member.word()), spec.label),
            (_, None) => spec.label.into(),
        }
    }

    /// Its section and key in a design file, as `duty.power`. Some fields have a second key for their second dimension.
    pub fn path(self, alternative: usize) -> String {
        let spec = self.spec();
        if let Self::Override(_, factor, member) = self {
            return format!("overrides.{}{}", factor.word(), if factor.is_per_member() { suffix(member) } else { "" });
        }
        let key = spec.keys.split('|').nth(alternative).or(spec.keys.split('|').next()).unwrap_or_default();
        let section =
            if spec.section == Spec::OWN_SECTION { spec.member.map_or("", Member::word) } else { spec.section };
        if section.is_empty() { key.into() } else { format!("{section}.{key}") }
    }

    /// The first file format that has it.
    pub fn format(self) -> u32 {
        if self == Self::AllowUndercut { 2 } else { 1 }
    }

    pub fn affects_rating(self) -> bool {
        !matches!(self, Self::Name | Self::Notes | Self::Units)
    }

    /// Whether the method has any use for it.
    pub fn is_used_by(self, method: Method) -> bool {
        let factor = match self {
            Self::Override(own, ..) => return own == method,
            Self::Finish => Factor::Surface,
            Self::Roughness => return method.conventions().credits_work_hardening,
            Self::Driver | Self::Driven => Factor::Ko,
            Self::Quality | Self::Loading | Self::ToolAddendum => Factor::J,
            Self::Mounting => Factor::Cma,
            Self::Crowned | Self::Offset | Self::Adjusted => Factor::Cmc,
            Self::Rim(_) => Factor::Kb,
            Self::Life | Self::Critical | Self::Temperature => Factor::Yn,
            _ => return true,
        };
        method.uses(factor)
    }
}
