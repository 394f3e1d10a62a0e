//! What a search may vary, and between which bounds.

use crate::design::{Design, Field, Problem, Value};
use crate::geometry::{Pair, Pitch};
use crate::sizing::{Draft, LoadDraft, faces, solve_loaded};
use crate::units::Dim;

/// Where neither tooth count is chosen, no larger pinion is tried.
pub const MOST_PINION_TEETH: u32 = 60;
/// Those that are tried where none is chosen.
pub const PRESSURE_ANGLES_DEG: [f64; 2] = [20.0, 25.0];
const FACE_STEP_MODULES: f64 = 0.5;

/// What is fixed at one pressure angle.
pub struct Space {
    pub draft: Draft,
    pub loading: LoadDraft,
}

impl Space {
    fn of(design: &Design) -> Result<Self, Problem> {
        Ok(Self {
            loading: LoadDraft::of(design)?,
            draft: Draft::of(design)?,
        })
    }

    /// One for each pressure angle that is tried, so never none.
    pub fn all(design: &Design) -> Result<Vec<Self>, Problem> {
        if design.is_chosen(Field::PressureAngle) {
            return Ok(vec![Self::of(design)?]);
        }
        let mut spaces = Vec::new();
        for degrees in PRESSURE_ANGLES_DEG {
            let angle = Value::number(Dim::Angle, degrees);
            let angled = design.with(&[(Field::PressureAngle, Some(angle))]);
            spaces.push(Self::of(&angled)?);
        }
        Ok(spaces)
    }
}

/// The pitch, if it is not the search's to vary: it is chosen, or it follows from chosen teeth on chosen centres.
pub fn settled_pitch(design: &Design, draft: &Draft) -> Result<Option<Pitch>, Problem> {
    if draft.pitch.is_none() && draft.centers_in.is_some() && draft.has_both_counts() {
        return Ok(Some(solve_loaded(design)?.drive.pair.pitch));
    }
    Ok(draft.pitch)
}

/// The faces that are tried on a size, in inches, from the narrowest.
pub fn faces_to_try(draft: &Draft, pitch: Pitch, pinion: u32) -> Vec<f64> {
    if let Some(face) = draft.face {
        return vec![face];
    }
    let narrowest = Pair::FACE_RANGE.0;
    let widest = draft.widest_face();
    let steps = ((widest - narrowest) / FACE_STEP_MODULES) as usize;
    let of_spur = (0..steps + 1)
        .map(|step| pitch.inches(narrowest + FACE_STEP_MODULES * step as f64))
        .collect();
    let overlaps = faces::whole_overlaps(&draft.profile, pitch, pinion);
    faces::searched(draft, of_spur, overlaps)
}
