//! From what a design says of a member's material to the metal that is rated.

use super::MemberMaterial;
use crate::catalog::{CLASSES, Elastic, MATERIALS, Material, Treatment};
use crate::design::{Design, Field, Problem, Value};
use crate::geometry::Member;
use crate::math::within;
use crate::rating::material::heat_treatment::{is_sound, stands_oil};
use crate::rating::{HARDEST_THROUGH, Metal, Method, SOFTEST_CHARTED, SOFTEST_STEEL};
use crate::units::{Dim, Quantity, Word, text};
use std::sync::LazyLock;

/// The least elongation, in %, of a steel that is suggested.
const LEAST_ELONGATION: f64 = 15.0;
/// A hardness in HB above this cannot be a core's.
const HARDEST_CORE: f64 = 450.0;

/// The rows that are suggested, in the order that they are tried: sound through-hardened steels, the usual gear
/// alloys first and the least hard first; then surface-hardened ones.
static LADDER: LazyLock<Vec<&'static Material>> = LazyLock::new(|| {
    let sound = |row: &&Material| {
        let hardness = row.brinell.unwrap_or(0.0);
        row.suggested_from
            && within(hardness, SOFTEST_CHARTED, HARDEST_THROUGH)
            && row.elongation >= Some(LEAST_ELONGATION)
    };
    let mut steels: Vec<&Material> = MATERIALS.rows.iter().filter(sound).collect();
    steels.sort_by_key(|row| (!MATERIALS.is_usual(row), row.brinell.unwrap_or(0.0) as u32));
    // A row that is no harder than one tried before it would never be reached.
    steels.dedup_by(|row, kept| row.brinell <= kept.brinell);
    steels
        .into_iter()
        .chain(
            MATERIALS
                .surface_hardened
                .iter()
                .filter_map(|name| MATERIALS.find(name)),
        )
        .collect()
});

/// Everything that a design says of one member's material.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MaterialChoice {
    member: Member,
    method: Method,
    /// In °F.
    oil: Option<f64>,
    row: Option<&'static Material>,
    treatment: Option<Treatment>,
    grade: Option<u8>,
    hardness: Option<Quantity>,
    bending: Option<f64>,
    contact: Option<f64>,
    modulus: Option<f64>,
    poisson: Option<f64>,
    density: Option<f64>,
}

/// A name alone is no strength: the steel that would be suggested is not what the drawing would call for.
pub(super) fn check_name(design: &Design, member: Member) -> Result<(), Problem> {
    let (choice, name) = (
        MaterialChoice::of(design, member),
        design.text(Field::OwnName(member)),
    );
    let is_suggested = choice.is_open()
        && choice
            .treatment
            .is_none_or(|treatment| treatment == Treatment::Through);
    let repeats_pinion = choice.follows()
        && text::fold(name) == text::fold(design.text(Field::OwnName(Member::Pinion)));
    if name.is_empty() || !is_suggested || repeats_pinion {
        return Ok(());
    }
    let way = if MATERIALS.find(name).is_some() {
        "give it as the material, to take the catalog's row"
    } else {
        "give its bending allowable, or a steel's hardness"
    };
    let message = format!("`{}` is only a name: {way}", text::excerpt(name));
    Err(Problem {
        is_missing: true,
        ..Problem::at(Field::OwnBending(member), message)
    })
}

/// The same steel in another grade, where the catalog has a row for each.
fn in_grade(row: &'static Material, grade: u8) -> Option<&'static Material> {
    if row.grade.is_none_or(|own| own == grade) {
        return (grade <= row.class.map_or(1, |class| class.grades())).then_some(row);
    }
    let sibling = |other: &&Material| {
        (other.class, other.treatment, other.grade) == (row.class, row.treatment, Some(grade))
    };
    MATERIALS.rows.iter().find(sibling)
}

impl MaterialChoice {
    pub fn of(design: &Design, member: Member) -> Self {
        let row = if let Some(Value::Material(row)) = design.get(Field::Material(member)) {
            Some(*row)
        } else {
            None
        };
        Self {
            member,
            method: design.method(),
            oil: design.number(Field::Temperature),
            row,
            treatment: design.word(Field::Treatment(member)),
            grade: design.number(Field::Grade(member)).map(|grade| grade as u8),
            hardness: design.quantity(Field::Hardness(member)),
            bending: design.number(Field::OwnBending(member)),
            contact: design.number(Field::OwnContact(member)),
            modulus: design.number(Field::Modulus(member)),
            poisson: design.number(Field::Poisson(member)),
            density: design.number(Field::Density(member)),
        }
    }

    /// Whether the strength is left for a suggestion or a search to pick.
    pub fn is_open(&self) -> bool {
        self.row.is_none() && self.hardness.is_none() && self.bending.is_none()
    }

    pub fn is_plastic(&self) -> bool {
        self.row.is_some_and(|row| row.plastic.is_some())
    }

    /// Whether this is a gear that takes the pinion's material.
    pub fn follows(&self) -> bool {
        self.member == Member::Gear && self.is_open() && self.treatment.is_none()
    }

    /// The gear's stock, when it follows this one of the pinion's. `None` if there is no such grade of it.
    pub fn following(
        &self,
        pinion: &MaterialChoice,
        material: &MemberMaterial,
    ) -> Option<MemberMaterial> {
        let Some(grade) = self.grade.filter(|&grade| grade != material.metal.grade) else {
            return Some(self.with_own_properties(*material));
        };
        let regraded = match material.row {
            Some(row) => Self {
                grade: Some(grade),
                ..*pinion
            }
            .material_of(in_grade(row, grade)?),
            None => Self {
                grade: Some(grade),
                ..*pinion
            }
            .described()
            .ok()?,
        };
        Some(self.with_own_properties(regraded))
    }

    fn with_own_properties(&self, mut material: MemberMaterial) -> MemberMaterial {
        let (metal, own) = (
            &mut material.metal,
            Metal::own(self.bending.unwrap_or(0.0), self.contact),
        );
        let figures = [
            self.bending,
            self.contact,
            self.modulus,
            self.poisson,
            self.density,
        ];
        // An estimate gives way to the user's figure, and is no measure of it.
        if self.bending.is_some() && metal.bending_basis.is_estimate() {
            metal.bending = own.bending;
        }
        if (material.row.is_some() || metal.treatment.is_some()) && figures != [None; 5] {
            metal.keep_named_figures();
        }
        if self.bending.is_some() {
            (metal.bending, metal.bending_basis, metal.tensile) =
                (own.bending, own.bending_basis, None);
        }
        metal.contact = own.contact.or(metal.contact);
        metal.elastic = Elastic {
            tabled: metal
                .elastic
                .tabled
                .filter(|_| self.modulus.is_none() && self.poisson.is_none()),
            modulus: self.modulus.unwrap_or(metal.elastic.modulus),
            poisson: self.poisson.unwrap_or(metal.elastic.poisson),
            density: self.density.unwrap_or(metal.elastic.density),
        };
        material
    }

    fn brinell(&self) -> Option<f64> {
        self.hardness
            .filter(|hardness| hardness.unit.dim == Dim::Brinell)
            .map(Quantity::internal)
    }

    fn rockwell(&self) -> Option<f64> {
        self.hardness
            .filter(|hardness| hardness.unit.dim == Dim::Rockwell)
            .map(Quantity::internal)
    }

    /// Leaves out the steels that the oil would soften, unless that is all of them.
    pub fn fit_for_the_oil(&self, options: Vec<MemberMaterial>) -> Vec<MemberMaterial> {
        let stands = |material: &MemberMaterial| stands_oil(&material.metal, self.oil);
        if options.iter().any(stands) {
            options.into_iter().filter(stands).collect()
        } else {
            options
        }
    }

    pub fn material_of(&self, row: &'static Material) -> MemberMaterial {
        let mut metal = Metal::of(
            self.method.allowables(),
            row,
            self.grade.unwrap_or(1),
            self.brinell(),
        );
        metal.hardening.case = self.rockwell();
        self.with_own_properties(MemberMaterial {
            metal,
            row: Some(row),
        })
    }

    /// Whether a search may take this row.
    pub fn admits(&self, row: &'static Material) -> bool {
        let in_treatment = self
            .treatment
            .is_none_or(|treatment| row.treatment == Some(treatment));
        in_treatment
            && self.grade.is_none_or(|grade| {
                in_grade(row, grade).is_some_and(|same| std::ptr::eq(same, row))
            })
    }

    /// The materials to try, in order: just one unless the strength is left open. Never empty.
    pub fn options(&self) -> Result<Vec<MemberMaterial>, Problem> {
        if let Some(row) = self.row {
            return self
                .check_against(row)
                .map(|()| vec![self.material_of(row)]);
        }
        if !self.is_open()
            || self
                .treatment
                .is_some_and(|treatment| treatment != Treatment::Through)
        {
            return self.described().map(|material| vec![material]);
        }
        let regraded = LADDER
            .iter()
            .filter_map(|row| in_grade(row, self.grade.unwrap_or(1)));
        let options: Vec<MemberMaterial> = regraded
            .filter(|row| self.admits(row))
            .map(|row| self.material_of(row))
            .collect();
        if options.is_empty() {
            Err(self.no_such_grade(Treatment::Through.word()))
        } else {
            Ok(self.fit_for_the_oil(options))
        }
    }

    /// What a shop would expect to be asked for: the usual alloys in grade 1, and carburized steel in grade 2 as well.
    pub fn usual_steels(&self) -> Vec<MemberMaterial> {
        let in_grade = |grade: Option<u8>| {
            Self { grade, ..*self }
                .options()
                .unwrap_or_default()
                .into_iter()
        };
        let better = self
            .grade
            .is_none()
            .then(|| in_grade(Some(2)))
            .into_iter()
            .flatten();
        let better = better.filter(|steel| steel.metal.treatment == Some(Treatment::Carburized));
        in_grade(self.grade)
            .chain(better)
            .filter(|steel| {
                steel
                    .row
                    .is_none_or(|row| MATERIALS.is_usual(row) || self.grade > Some(1))
            })
            .collect()
    }

    /// The same for metric gears, in EN steels. Any grade or treatment that they lack is left to the SAE ones.
    pub fn usual_en_steels(&self) -> Vec<MemberMaterial> {
        let in_grade = |grade: Option<u8>| {
            let choice = Self { grade, ..*self };
            MATERIALS
                .practical_en()
                .filter(move |row| choice.admits(row))
                .map(move |row| choice.material_of(row))
        };
        let better = self
            .grade
            .is_none()
            .then(|| in_grade(Some(2)))
            .into_iter()
            .flatten();
        let steels = in_grade(self.grade)
            .chain(better.filter(|steel| steel.metal.treatment == Some(Treatment::Carburized)));
        let sound: Vec<MemberMaterial> = steels
            .filter(|steel| is_sound(&steel.metal, self.oil))
            .collect();
        if sound.is_empty() {
            self.usual_steels()
        } else {
            sound
        }
    }

    pub fn no_such_grade(&self, material: &str) -> Problem {
        let grade = self.grade.unwrap_or(1);
        Problem::at(
            Field::Grade(self.member),
            format!("there is no grade {grade} for {material}"),
        )
    }

    fn check_against(&self, row: &'static Material) -> Result<(), Problem> {
        let contradicts = |field: fn(Member) -> Field| {
            let message = format!(
                "this contradicts the material, {}: give one or the other",
                row.name
            );
            Err(Problem::at(field(self.member), message))
        };
        let is_case = |hardness: Quantity| {
            hardness.unit.dim == Dim::Rockwell && row.treatment == Some(Treatment::Carburized)
        };
        let hardness_agrees = |hardness: Quantity| match row.brinell {
            _ if is_case(hardness) => within(hardness.number, 55.0, 64.0),
            Some(own) => self.brinell() == Some(own),
            None => self.brinell().is_some_and(|core| core <= HARDEST_CORE),
        };
        if self.treatment.is_some() && self.treatment != row.treatment {
            return contradicts(Field::Treatment);
        }
        if !self.hardness.is_none_or(hardness_agrees) {
            return contradicts(Field::Hardness);
        }
        match self.grade {
            Some(grade) if row.grade.is_some_and(|own| own != grade) => contradicts(Field::Grade),
            Some(grade) if in_grade(row, grade).is_none() => Err(self.no_such_grade(&row.name)),
            _ => Ok(()),
        }
    }

    /// A material given by its treatment, hardness or allowables. Of each kind it takes the weakest class that fits.
    fn described(&self) -> Result<MemberMaterial, Problem> {
        if self.treatment.is_none() && self.hardness.is_none() {
            return Ok(self.with_own_properties(MemberMaterial {
                metal: Metal::own(0.0, None),
                row: None,
            }));
        }
        if let Some(brinell) = self
            .brinell()
            .filter(|&brinell| brinell < SOFTEST_STEEL && self.treatment.is_none())
        {
            return Ok(self.with_own_properties(MemberMaterial {
                metal: Metal::soft(brinell),
                row: None,
            }));
        }
        let treatment = self.treatment.unwrap_or(Treatment::Through);
        let rockwell = self.rockwell();
        let refuse = |message: &str| Err(Problem::at(Field::Hardness(self.member), message));
        let class = match (treatment, rockwell) {
            (Treatment::Through, None) if self.hardness.is_none() => {
                return refuse("give the steel's hardness too");
            }
            (Treatment::Through, None) => "through-hardened",
            (Treatment::Through, _) => {
                return refuse(
                    "give a through-hardened steel's hardness in HB, or name the treatment that hardens its case",
                );
            }
            _ if self.brinell() > Some(HARDEST_CORE) => {
                return refuse(
                    "too hard for a core: give the case's hardness in HRC, or the core's in HB",
                );
            }
            (Treatment::Flame | Treatment::Induction, Some(54.0..)) => "54 HRC",
            (Treatment::Flame | Treatment::Induction, None | Some(50.0..)) => "50 HRC",
            (Treatment::Flame | Treatment::Induction, _) => {
                return refuse("the allowables are for 50 HRC or harder");
            }
            (Treatment::Carburized, None | Some(55.0..=64.0)) => "carburized",
            (Treatment::Carburized, _) => {
                return refuse("the allowables are for a case of 55 to 64 HRC");
            }
            (Treatment::Nitrided, None) => "nitrided 83.5",
            (Treatment::Nitrided, _) => {
                return refuse("give a nitrided steel's core hardness, in HB");
            }
        };
        let (class, grade) = (&CLASSES[class], self.grade.unwrap_or(1));
        if grade > class.grades() {
            return Err(self.no_such_grade(&format!("{} steel", treatment.word())));
        }
        let mut metal = Metal::steel(
            self.method.allowables(),
            class,
            treatment,
            grade,
            self.brinell(),
        );
        metal.hardening.case = rockwell;
        Ok(self.with_own_properties(MemberMaterial { metal, row: None }))
    }
}
