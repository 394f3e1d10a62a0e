//! From what a design says of a member's material to the metal that is rated.

use super::MemberMaterial;
use crate::catalog::{CLASSES, MATERIALS, Material, Treatment};
use crate::design::{Design, Field, Problem, Value};
use crate::geometry::Member;
use crate::math::within;
use crate::rating::MaterialQuality;
use crate::rating::PlasticMethod;
use crate::rating::material::heat_treatment::{is_sound, stands_oil};
use crate::rating::{HARDEST_THROUGH, Metal, Method, SOFTEST_CHARTED, SOFTEST_STEEL};
use crate::units::{Dim, Quantity, Word, text};
use std::sync::LazyLock;

/// The least elongation, in %, of a steel that is suggested.
const LEAST_ELONGATION: f64 = 15.0;
/// A hardness above this cannot be a core's.
const HARDEST_CORE_HB: f64 = 450.0;
/// In HRC: the carburized cases that the allowables are for.
const SOFTEST_CASE: f64 = 55.0;
const HARDEST_CASE: f64 = 64.0;

/// The rows that are suggested, in the order that they are tried: sound through-hardened steels, the usual gear
/// alloys first and the least hard first; then surface-hardened ones.
static SUGGESTED_ROWS: LazyLock<Vec<&'static Material>> = LazyLock::new(|| {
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
    let surface_hardened = MATERIALS.surface_hardened.iter();
    steels.extend(surface_hardened.filter_map(|name| MATERIALS.find(name)));
    steels
});

/// Everything that a design says of one member's material.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MaterialChoice {
    member: Member,
    method: Method,
    oil_fahrenheit: Option<f64>,
    row: Option<&'static Material>,
    treatment: Option<Treatment>,
    grade: Option<u8>,
    quality: MaterialQuality,
    hardness: Option<Quantity>,
    /// The user's own allowables and properties, which stand in place of the material's.
    bending: Option<f64>,
    contact: Option<f64>,
    modulus: Option<f64>,
    poisson: Option<f64>,
    density: Option<f64>,
}

/// A name alone is no strength: the steel that would be suggested is not what the drawing would call for.
pub(super) fn check_name(design: &Design, member: Member) -> Result<(), Problem> {
    let choice = MaterialChoice::of(design, member);
    let name = design.text(Field::OwnName(member));
    let repeats_pinion = choice.follows()
        && text::fold(name) == text::fold(design.text(Field::OwnName(Member::Pinion)));
    if name.is_empty() || !choice.is_suggested() || repeats_pinion {
        return Ok(());
    }
    let way = if MATERIALS.find(name).is_some() {
        "give it as the material, to take the catalog's row"
    } else {
        "give its bending allowable, or a steel's hardness"
    };
    let cause = format!("`{}` is only a name", text::excerpt(name));
    Err(Problem {
        is_missing: true,
        ..Problem::with_way_out(Field::OwnBending(member), cause, way)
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
        let row = match design.get(Field::Material(member)) {
            Some(Value::Material(row)) => Some(*row),
            _ => None,
        };
        Self {
            member,
            method: design.method(),
            oil_fahrenheit: design.number(Field::Temperature),
            row,
            treatment: design.word(Field::Treatment(member)),
            grade: design.number(Field::Grade(member)).map(|grade| grade as u8),
            quality: design.material_quality(member),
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

    /// Whether a suggestion picks the steel. Any treatment but through-hardening describes one by itself.
    pub(super) fn is_suggested(&self) -> bool {
        self.is_open() && matches!(self.treatment, None | Some(Treatment::Through))
    }

    pub fn is_plastic(&self) -> bool {
        self.row.is_some_and(|row| row.plastic.is_some())
    }

    /// Whether it is a plastic that Mott's method will rate.
    pub fn is_textbook_plastic(&self, method: PlasticMethod) -> bool {
        let Some(plastic) = self.row.and_then(|row| row.plastic) else {
            return false;
        };
        method == PlasticMethod::Textbook || plastic.vdi.is_none() || self.bending.is_some()
    }

    /// Whether this is a gear that takes the pinion's material.
    pub fn follows(&self) -> bool {
        self.member == Member::Gear && self.is_open() && self.treatment.is_none()
    }

    /// The gear's material, when it follows this one of the pinion's. `None` if there is no such grade of it.
    pub fn following(
        &self,
        pinion: &MaterialChoice,
        material: &MemberMaterial,
    ) -> Option<MemberMaterial> {
        let grade = self.grade.unwrap_or(material.metal.grade);
        let is_same_quality = material
            .metal
            .grading
            .is_none_or(|grading| grading.quality == self.quality);
        if grade == material.metal.grade && is_same_quality {
            return Some(self.with_own_properties(*material));
        }
        let choice = Self {
            quality: self.quality,
            ..pinion.with_grade(Some(grade))
        };
        let regraded = match material.row {
            Some(row) => choice.material_of(in_grade(row, grade)?),
            None => choice.described().ok()?,
        };
        Some(self.with_own_properties(regraded))
    }

    fn with_grade(&self, grade: Option<u8>) -> Self {
        Self { grade, ..*self }
    }

    /// Puts the user's own figures in place of the material's. Those that they replace are kept, to check them against.
    fn with_own_properties(&self, mut material: MemberMaterial) -> MemberMaterial {
        let metal = &mut material.metal;
        let own = Metal::own(self.bending.unwrap_or(0.0), self.contact);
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
            metal.bending = own.bending;
            metal.bending_basis = own.bending_basis;
            metal.tensile = None;
            metal.is_allowable_own = true;
        }
        metal.contact = own.contact.or(metal.contact);

        let elastic = &mut metal.elastic;
        if self.modulus.is_some() || self.poisson.is_some() {
            elastic.tabled = None;
        }
        elastic.modulus = self.modulus.unwrap_or(elastic.modulus);
        elastic.poisson = self.poisson.unwrap_or(elastic.poisson);
        elastic.density = self.density.unwrap_or(elastic.density);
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

    /// Leaves out the steels that the method does not rate, and those that the oil would soften, unless that is all of them.
    pub fn fit_for_service(&self, mut options: Vec<MemberMaterial>) -> Vec<MemberMaterial> {
        options.retain(|material| self.method.covers(&material.metal));
        let stands = |material: &MemberMaterial| stands_oil(&material.metal, self.oil_fahrenheit);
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
        self.finished(metal, Some(row))
    }

    /// With the method's figures for it, and then the user's.
    fn finished(&self, metal: Metal, row: Option<&'static Material>) -> MemberMaterial {
        let metal = self.method.book().graded(metal, row, self.quality);
        self.with_own_properties(MemberMaterial { metal, row })
    }

    /// Refuses a material that is outside the method's scope, by its name.
    pub fn check_is_covered(&self) -> Result<(), Problem> {
        let Some(scope) = self.method.customs().material_scope else {
            return Ok(());
        };
        if self.is_suggested() {
            return Ok(());
        }
        let material = self.options()?[0];
        if self.method.covers(&material.metal) {
            return Ok(());
        }
        let name = material.name().unwrap_or("so soft a metal".into());
        let cause = format!("the {} method does not rate {name}", self.method.name());
        let way_out = format!("{scope}. Take one of those, or another method");
        Err(Problem::with_way_out(
            Field::Material(self.member),
            cause,
            &way_out,
        ))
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
            self.check_against(row)?;
            return Ok(vec![self.material_of(row)]);
        }
        if !self.is_suggested() {
            return Ok(vec![self.described()?]);
        }
        let regraded = SUGGESTED_ROWS
            .iter()
            .filter_map(|row| in_grade(row, self.grade.unwrap_or(1)));
        let options: Vec<MemberMaterial> = regraded
            .filter(|row| self.admits(row))
            .map(|row| self.material_of(row))
            .collect();
        if options.is_empty() {
            Err(self.no_such_grade(Treatment::Through.word()))
        } else {
            Ok(self.fit_for_service(options))
        }
    }

    /// What a shop would expect to be asked for: the usual alloys in grade 1, and carburized steel in grade 2 as well.
    pub fn usual_steels(&self) -> Vec<MemberMaterial> {
        let mut steels = self.in_usual_grades(|choice| choice.options().unwrap_or_default());
        let is_better_grade_chosen = self.grade > Some(1);
        if !is_better_grade_chosen {
            steels.retain(|steel| steel.row.is_none_or(|row| MATERIALS.is_usual(row)));
        }
        steels
    }

    /// The same for metric gears, in EN steels. Any grade or treatment that they lack is left to the SAE ones.
    pub fn usual_en_steels(&self) -> Vec<MemberMaterial> {
        let mut steels = self.in_usual_grades(Self::en_steels);
        steels.retain(|steel| {
            is_sound(&steel.metal, self.oil_fahrenheit) && self.method.covers(&steel.metal)
        });
        if steels.is_empty() {
            return self.usual_steels();
        }
        steels
    }

    fn en_steels(&self) -> Vec<MemberMaterial> {
        MATERIALS
            .practical_en()
            .filter(|row| self.admits(row))
            .map(|row| self.material_of(row))
            .collect()
    }

    /// The steels of this choice. If its grade is open, the carburized ones of grade 2 follow them.
    fn in_usual_grades(&self, steels_of: fn(&Self) -> Vec<MemberMaterial>) -> Vec<MemberMaterial> {
        let mut steels = steels_of(self);
        if self.grade.is_none() {
            let mut better = steels_of(&self.with_grade(Some(2)));
            better.retain(|steel| steel.metal.treatment == Some(Treatment::Carburized));
            steels.extend(better);
        }
        steels
    }

    pub fn no_such_grade(&self, material: &str) -> Problem {
        let grade = self.grade.unwrap_or(1);
        Problem::at(
            Field::Grade(self.member),
            format!("there is no grade {grade} for {material}"),
        )
    }

    /// Refuses a treatment, hardness or grade that is not this row's.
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
            _ if is_case(hardness) => within(hardness.number, SOFTEST_CASE, HARDEST_CASE),
            Some(own) => self.brinell() == Some(own),
            None => self.brinell().is_some_and(|core| core <= HARDEST_CORE_HB),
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

    /// A material given by its treatment, hardness or allowables, and not by a row.
    fn described(&self) -> Result<MemberMaterial, Problem> {
        let metal = match (self.treatment, self.brinell()) {
            (None, _) if self.hardness.is_none() => Metal::own(0.0, None),
            (None, Some(brinell)) if brinell < SOFTEST_STEEL => Metal::soft(brinell),
            (treatment, _) => self.described_steel(treatment.unwrap_or(Treatment::Through))?,
        };
        Ok(self.finished(metal, None))
    }

    fn described_steel(&self, treatment: Treatment) -> Result<Metal, Problem> {
        let class = &CLASSES[self.class_name(treatment)?];
        let grade = self.grade.unwrap_or(1);
        if grade > class.grades() {
            return Err(self.no_such_grade(&format!("{} steel", treatment.word())));
        }
        let allowables = self.method.allowables();
        let mut metal = Metal::steel(allowables, class, treatment, grade, self.brinell());
        metal.hardening.case = self.rockwell();
        Ok(metal)
    }

    /// The catalog's class of allowables for this treatment and hardness. With no hardness to go by, it is the weakest.
    fn class_name(&self, treatment: Treatment) -> Result<&'static str, Problem> {
        const WANTS_BRINELL: &str = "give a through-hardened steel's hardness in HB, or name the treatment that hardens its case";
        const TOO_HARD: &str =
            "too hard for a core: give the case's hardness in HRC, or the core's in HB";
        use Treatment::{Carburized, Flame, Induction, Nitrided, Through};

        let refuse = |message: &str| Err(Problem::at(Field::Hardness(self.member), message));
        match (treatment, self.rockwell()) {
            (Through, None) if self.hardness.is_none() => refuse("give the steel's hardness too"),
            (Through, None) => Ok("through-hardened"),
            (Through, Some(_)) => refuse(WANTS_BRINELL),
            _ if self.brinell() > Some(HARDEST_CORE_HB) => refuse(TOO_HARD),
            (Flame | Induction, Some(54.0..)) => Ok("54 HRC"),
            (Flame | Induction, None | Some(50.0..)) => Ok("50 HRC"),
            (Flame | Induction, _) => refuse("the allowables are for 50 HRC or harder"),
            (Carburized, None | Some(SOFTEST_CASE..=HARDEST_CASE)) => Ok("carburized"),
            (Carburized, _) => refuse("the allowables are for a case of 55 to 64 HRC"),
            (Nitrided, None) => Ok("nitrided 83.5"),
            (Nitrided, Some(_)) => refuse("give a nitrided steel's core hardness, in HB"),
        }
    }
}
