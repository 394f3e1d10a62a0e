//! What the tables say of a material in the catalog, whatever the design.

use crate::catalog::{MATERIALS, Material, Treatment};
use crate::rating::material::allowables::by_grade;
use crate::rating::{
    BendingBasis, HARDEST_THROUGH, MaterialQuality, Metal, Method, SOFTEST_CHARTED,
};
use crate::units::{System, Word, text};

/// The alloys are Mott's (table 9-8), and the core is Errichello and Milburn's.
const CARBURIZING: &str = "The usual alloys to carburize are 1020, 4118, 4320, 4820, 8620 and 9310. A 3 % nickel alloy with a core of \
    30 to 40 HRC is the toughest.";

/// Why a material's rating is not to be taken as it stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Caution {
    Brittle,
    Soft,
    Estimate,
    BendingOnly,
    Plastic,
    LowerGrade,
    /// As `Brittle`, in a method that has a range of hardness of its own.
    TooHard,
    OutOfScope,
}

impl Caution {
    pub fn of(material: &Material) -> Option<Self> {
        if material.treatment == Some(Treatment::Through) {
            let hardness = material.brinell.unwrap_or(0.0);
            if hardness > HARDEST_THROUGH {
                return Some(Self::Brittle);
            }
            if hardness < SOFTEST_CHARTED {
                return Some(Self::Soft);
            }
        }
        let basis = Metal::of(by_grade, material, 1, None).bending_basis;
        if basis.is_estimate() {
            Some(Self::Estimate)
        } else if material
            .plastic
            .is_some_and(|plastic| plastic.vdi.is_some())
        {
            Some(Self::Plastic)
        } else if material.class.is_none() {
            Some(Self::BendingOnly)
        } else if basis == BendingBasis::LowerGrade {
            Some(Self::LowerGrade)
        } else {
            None
        }
    }

    /// The others are of AGMA's charts, which a method with a scope of its own does not read.
    pub fn in_method(material: &'static Material, method: Method) -> Option<Self> {
        if method.customs().material_scope.is_none() {
            return Self::of(material);
        }
        if !method.covers(&listed_metal(material, method, MaterialQuality::Mq)) {
            return Some(Self::OutOfScope);
        }
        (Self::of(material) == Some(Self::Brittle)).then_some(Self::TooHard)
    }

    pub fn brief(self) -> &'static str {
        match self {
            Self::Brittle | Self::TooHard => "brittle",
            Self::OutOfScope => "not rated",
            Self::Soft => "soft",
            Self::Estimate => "estimate",
            Self::BendingOnly => "bending only",
            Self::Plastic => "creeps",
            Self::LowerGrade => "as grade 2",
        }
    }

    fn in_full(self) -> &'static str {
        match self {
            Self::Brittle => "Too brittle for a through-hardened gear; rated as 400 HB.",
            Self::TooHard => "Too brittle for a through-hardened gear.",
            Self::OutOfScope => "This method does not rate it.",
            Self::Soft => "Softer than the 180 HB where the charts begin.",
            Self::Estimate => {
                "Its bending allowable is an estimate. It has no contact allowable, so its pitting is not rated."
            }
            Self::BendingOnly => "It is rated in bending alone.",
            Self::Plastic => "Its pitting and creep are not rated.",
            Self::LowerGrade => "Grade 3 has no bending figure of its own, and takes grade 2's.",
        }
    }
}

/// A row of the catalog, with the method's figures for it.
pub fn listed_metal(
    material: &'static Material,
    method: Method,
    quality: MaterialQuality,
) -> Metal {
    let metal = Metal::of(method.allowables(), material, 1, None);
    method.book().graded(metal, Some(material), quality)
}

/// In a word or two. It is empty if there is none.
pub fn caution_text(material: &Material) -> &'static str {
    Caution::of(material).map_or("", Caution::brief)
}

/// Its name, with a mark if it is carburized and the name does not say so.
pub fn listed_name(material: &Material, method: Method) -> String {
    let is_unsaid =
        material.treatment == Some(Treatment::Carburized) && material.name_omits_treatment;
    let mark = if is_unsaid {
        Material::CARBURIZED_MARK
    } else {
        ""
    };
    if method.customs().reads_grade {
        format!("{}{mark}", material.name)
    } else {
        format!("{}{mark}", material.ungraded_name())
    }
}

/// What follows an SAE steel's name in SI.
pub fn nearest_en(material: &Material, system: System) -> String {
    match MATERIALS.nearest_en(material) {
        Some(name) if system == System::Si => format!(" {}{name}", Material::NEAREST_MARK),
        _ => String::new(),
    }
}

/// Further words that a filter finds it by.
pub fn keywords(material: &Material) -> String {
    format!(
        "{} {} {} {}",
        material.family.word(),
        material.treatment.map_or("", Treatment::word),
        caution_text(material),
        MATERIALS.other_names(material).join(" "),
    )
}

/// What the catalog knows of it.
pub fn documented(material: &Material, caution: Option<Caution>, system: System) -> String {
    let mut sentences: Vec<String> = Vec::new();
    if let Some(caution) = caution {
        sentences.push(caution.in_full().into());
    }
    sentences.push(format!(
        "{} ({}).",
        properties(material, system),
        material.source
    ));
    sentences.push(material.note.clone());
    if system == System::Si
        && let Some(name) = MATERIALS.nearest_en(material)
    {
        sentences.push(format!("The nearest EN steel is {name}."));
    }
    if material.treatment == Some(Treatment::Carburized) {
        sentences.push(CARBURIZING.into());
    } else {
        sentences.push(MATERIALS.character(material).into());
    }
    sentences.retain(|sentence| !sentence.is_empty());
    sentences.join(" ")
}

/// Its kind, and then its strengths and its elongation, as far as they are known.
fn properties(material: &Material, system: System) -> String {
    let kind = match material.treatment {
        Some(treatment) => format!("{} steel", treatment.word()),
        None => material.family.name().into(),
    };
    let mut facts = vec![text::capitalized(&kind)];
    let unit = system.brief_stress_unit();
    if let Some(psi) = material.tensile {
        facts.push(format!("tensile {} {unit}", system.brief_stress(psi)));
    }
    if let Some(psi) = material.yield_strength {
        facts.push(format!("yield {} {unit}", system.brief_stress(psi)));
    }
    if let Some(percent) = material.elongation {
        facts.push(format!("elongation {percent} %"));
    }
    facts.join(", ")
}
