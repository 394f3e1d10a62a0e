//! The arithmetic that guides a choice, at the steps where the answer is then rounded or left to the designer.

use super::methods::wording;
use super::steps::DesignStep;
use super::{Row, Worksheet};
use crate::design::{Field, OutputSpeed, symbol};
use crate::geometry::Member;
use crate::geometry::checks::{FACE_RATIO_RANGE, FULL_OVERLAP};
use crate::rating::ResultId;
use crate::sizing::is_sized_by_overlap;
use crate::units::{Dim, compact};

/// The narrowest, nominal and widest faces, in modules (Mott, ch. 9).
const FACES: [(&str, f64); 3] = [("min", 8.0), ("nom", 12.0), ("max", 16.0)];

impl Worksheet {
    /// Equations, each as what stands between its signs.
    pub fn guidance(&self, step: DesignStep) -> Vec<Vec<String>> {
        let equations = match step.fields() {
            [Field::Teeth(Member::Gear)] => self.unrounded_teeth().map(|sides| vec![sides]),
            [Field::Face] if self.has_overlapping_teeth() => self.overlapping_faces(),
            [Field::Face] => self.usual_faces(),
            _ => None,
        };
        equations.unwrap_or_default()
    }

    /// What there is to do at a step, where these gears have a rule of their own.
    pub fn purpose(&self, step: DesignStep) -> String {
        if let Some(purpose) = self.purpose_in_set(step) {
            return purpose.into();
        }
        if let Some(purpose) = wording(self.method()).purpose(step.number()) {
            return purpose.into();
        }
        if step.fields() == [Field::Face] && self.has_overlapping_teeth() {
            if self.gears().profile.is_herringbone() {
                return "Each helix needs 2 axial pitches or more. With the gap, stay within 2 pinion diameters.".into();
            }
            return "Helical teeth need 2 axial pitches or more, to overlap fully. Stay within 2 pinion diameters.".into();
        }
        if step.fields().contains(&Field::OutputSpeed) {
            match self.design.output_speed() {
                Some(OutputSpeed::About(_)) => {
                    return "Give both speeds. One output speed is aimed at directly, within 2 %."
                        .into();
                }
                Some(OutputSpeed::Ratio(..)) => {
                    return "Give the input speed. A ratio is aimed at directly, within 0.1 %."
                        .into();
                }
                _ => {}
            }
        }
        step.purpose_in(&self.design).into()
    }

    /// For the steps that a pair words by its pinion.
    fn purpose_in_set(&self, step: DesignStep) -> Option<&'static str> {
        self.design.seat()?;
        Some(match step.fields() {
            [Field::Face] if self.has_overlapping_teeth() => {
                "Each helix needs 2 axial pitches or more. Keep the face in proportion to the smallest gear."
            }
            [Field::Face] => {
                "Start from 12 modules. Stay within 8 to 16, and in proportion to the smallest gear."
            }
            [Field::Pitch, ..] => {
                "Take the finest pitch at which both meshes carry one planet's share of the load."
            }
            [Field::Teeth(_), ..] => {
                "Choose teeth that give the ratio, with planets that go in and clear each other."
            }
            _ => return None,
        })
    }

    /// An equation's sides, less one that repeats the one before. Only a range that the user gave is shown averaged.
    pub fn sides_on_screen(&self, row: &Row) -> Vec<String> {
        let is_given_range = matches!(self.design.output_speed(), Some(OutputSpeed::Between(..)))
            && !self.design.is_handed_down(Field::OutputSpeed);
        if row.id == ResultId::TargetSpeed && !is_given_range {
            return vec![row.symbol(self.method()), row.shown(self.system)];
        }
        let mut sides = self.equation_sides(row);
        sides.dedup();
        sides
    }

    fn face_symbol(&self, subscript: &str) -> String {
        format!(
            "{}_{subscript}",
            symbol(ResultId::FaceWidth, None, self.method())
        )
    }

    fn has_overlapping_teeth(&self) -> bool {
        is_sized_by_overlap(self.gears().profile)
    }

    /// The bounds within which a helical face is suggested.
    fn overlapping_faces(&self) -> Option<Vec<Vec<String>>> {
        let axial_pitch = self.row(ResultId::AxialPitch)?;
        let diameter = self.member_row(ResultId::PitchDiameter, Member::Pinion)?;
        let profile = self.gears().profile;
        let widest = if profile.gap() > 0.0 {
            "max + g"
        } else {
            "max"
        };
        let bound = |name: &str, times: f64, row: &Row| {
            vec![
                self.face_symbol(name),
                format!("{times} {}", row.symbol(self.method())),
                format!("{times} × {}", row.figure(self.system)),
                self.show_briefly(Dim::Length, times * row.value),
            ]
        };
        Some(vec![
            bound("min", FULL_OVERLAP * profile.helices(), axial_pitch),
            bound(widest, FACE_RATIO_RANGE.1, diameter),
        ])
    }

    fn unrounded_teeth(&self) -> Option<Vec<String>> {
        let pinion = self.member_row(ResultId::Teeth, Member::Pinion)?;
        let ratio = self.row(ResultId::TargetRatio)?;
        let method = self.method();
        Some(vec![
            format!(
                "{}_aim",
                symbol(ResultId::Teeth, Some(Member::Gear), method)
            ),
            format!("{} {}", pinion.symbol(method), ratio.symbol(method)),
            format!(
                "{} × {}",
                pinion.figure(self.system),
                ratio.figure(self.system)
            ),
            compact(pinion.value * ratio.value, 3),
        ])
    }

    fn usual_faces(&self) -> Option<Vec<Vec<String>>> {
        let size = self.row(self.system.pick(ResultId::DiametralPitch, ResultId::Module))?;
        let sign = self.system.pick("/", "×");
        let mut equations = Vec::new();
        for (name, modules) in FACES {
            equations.push(vec![
                self.face_symbol(name),
                format!("{modules} {sign} {}", size.symbol(self.method())),
                format!("{modules} {sign} {}", size.figure(self.system)),
                self.show_briefly(Dim::Length, self.gears().pitch.inches(modules)),
            ]);
        }
        Some(equations)
    }
}
