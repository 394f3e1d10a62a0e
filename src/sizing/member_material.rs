//! What a member is made of, once that is settled.

use crate::catalog::{MATERIALS, Material, Treatment};
use crate::rating::Metal;
use crate::rating::material::heat_treatment::rated_carburized_case;
use crate::units::{Word, compact, text};

/// A member's material: its numbers, and its catalog row unless it was described.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MemberMaterial {
    pub metal: Metal,
    pub row: Option<&'static Material>,
}

impl MemberMaterial {
    pub fn metals(materials: &[Self; 2]) -> [Metal; 2] {
        [materials[0].metal, materials[1].metal]
    }

    /// The hardness of the case that the allowables are for.
    pub fn case_hardness(&self) -> String {
        match (
            self.row.and_then(|row| row.case.clone()),
            self.metal.hardening.case,
            self.metal.treatment,
        ) {
            (Some(case), ..) => case,
            (_, Some(rockwell), _) => format!("{rockwell} HRC"),
            (.., Some(Treatment::Carburized)) => {
                format!("{} to 64 HRC", rated_carburized_case(&self.metal))
            }
            (.., Some(Treatment::Nitrided)) => "83.5 HR15N".into(),
            _ => "50 HRC".into(),
        }
    }

    /// Whether a name is the catalog's for this row.
    pub fn is_called(&self, name: &str) -> bool {
        self.row.is_some() && MATERIALS.find(name) == self.row
    }

    /// As `name`, but without the word for steel.
    pub fn brief_name(&self) -> Option<String> {
        self.name_with("")
    }

    /// For a material that is neither a row nor a steel, the design has its name.
    pub fn name(&self) -> Option<String> {
        self.name_with("Steel ")
    }

    /// `steel` leads the name of a steel that is known only by its hardness.
    fn name_with(&self, steel: &str) -> Option<String> {
        let mut grade = String::new();
        if self.metal.goes_by_grade() {
            grade = format!("{}{}", Material::GRADE_MARK, self.metal.grade);
        }
        Some(match (self.row, self.metal.treatment) {
            (Some(row), _) if !self.metal.goes_by_grade() => row.ungraded_name().into(),
            (Some(row), _) if row.grade.is_none() && self.metal.grade > 1 => {
                format!("{}{grade}", row.name)
            }
            (Some(row), _) => row.name.clone(),
            (None, Some(Treatment::Through)) => {
                format!("{steel}{} HB{grade}", compact(self.metal.brinell?, 4))
            }
            (None, Some(treatment)) => {
                let case = self
                    .metal
                    .hardening
                    .case
                    .map(|hrc| format!(" {hrc} HRC"))
                    .unwrap_or_default();
                format!("{}{case}{grade}", text::capitalized(treatment.word()))
            }
            (None, None) => return None,
        })
    }
}
