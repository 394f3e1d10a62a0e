//! Makes a train of its stages' plans, by solving each stage as a pair.

use crate::design::{Design, Field, Problem, Value};
use crate::geometry::{Member, Pitch};
use crate::rating::Rotation;
use crate::sizing::Stage;
use crate::sizing::train::handing_down::{Gearing, reduction, speed_of, stage_design};
use crate::sizing::train::thrust::follow_hand;
use crate::sizing::train::{Train, losses};
use crate::sizing::{Draft, solve};
use crate::units::Dim;

/// In modules: centres that differ by less than this differ only by rounding.
const SAME_CENTERS: f64 = 1e-9;

/// What a stage is to have. The rest is left for it to settle as a pair.
#[derive(Clone, Copy)]
pub struct StagePlan {
    pub teeth: [u32; 2],
    /// Where the teeth fit the centres at this pitch only.
    pub pitch: Option<Pitch>,
    /// Where they are fixed, or set by another stage.
    pub centers_in_inches: Option<f64>,
    pub face: FacePlan,
}

/// A face that was chosen stands, whatever the plan.
#[derive(Clone, Copy, PartialEq)]
pub enum FacePlan {
    Open,
    /// The widest usual face, should the nominal one fail.
    MayWiden,
    Inches(f64),
}

/// `drafts` and `plans` both run from the input to the output.
pub fn build(train: &Design, drafts: &[Draft], plans: &[StagePlan]) -> Result<Train, Problem> {
    let input = train.input_member();
    let reductions: Vec<f64> = plans
        .iter()
        .map(|plan| reduction(input, plan.teeth))
        .collect();

    let mut stages: Vec<Stage> = Vec::new();
    for (stage, plan) in plans.iter().enumerate() {
        let in_stage = |problem: Problem| problem.in_stage(stage);
        let gearing = Gearing {
            before: reductions[..stage].iter().product(),
            total: reductions.iter().product(),
        };
        let mut design = stage_design(train, stage, gearing, speed_of(input, plan.teeth));
        losses::restate_at_output(&mut design, train, reductions[stage]).map_err(in_stage)?;
        plan.apply(&mut design, &drafts[stage]);
        if let Some(before) = stages.last() {
            follow_rotation(&mut design, before);
            follow_hand(&mut design, None, before, input);
        }
        let mut solved = solve(&design).map_err(in_stage)?;
        // A helical stage has already tried every face that suits it.
        if plan.face == FacePlan::MayWiden && !solved.passes() && !design.is_helical() {
            let pitch = solved.gears().pitch;
            let widest = pitch.inches(drafts[stage].widest_face());
            design.plan(
                Field::Face,
                Value::measure(Dim::Length, widest, pitch.system()),
            );
            solved = solve(&design).map_err(in_stage)?;
        }
        stages.push(Stage::of_pair(design, solved));
    }
    Ok(Train {
        design: train.clone(),
        stages,
    })
}

impl StagePlan {
    /// Writes the plan into a stage's design, with any shifts that bring its teeth to its centres.
    pub fn apply(&self, design: &mut Design, draft: &Draft) {
        for member in Member::BOTH {
            let count = Value::number(Dim::Count, self.teeth[member].into());
            design.plan(Field::Teeth(member), count);
        }

        let Some(pitch) = self.pitch else { return };
        design.plan(Field::Pitch, Value::pitch(pitch));
        if let FacePlan::Inches(face) = self.face {
            design.plan(
                Field::Face,
                Value::measure(Dim::Length, face, pitch.system()),
            );
        }

        let Some(centers) = self.centers_in_inches else {
            return;
        };
        let Some(fit) = draft.fit_on(pitch, self.teeth, centers) else {
            return;
        };
        let standard = draft.pair(&fit).form().standard_centers();
        if (standard - centers * pitch.diametral()).abs() > SAME_CENTERS {
            let centers = Value::measure(Dim::Length, centers, pitch.system());
            design.plan(Field::Centers, centers);
        }
        for member in Member::BOTH {
            let shift = fit.shift[member];
            if shift != 0.0 {
                design.plan(Field::Shift(member), Value::number(Dim::Plain, shift));
            }
        }
    }
}

/// A stage's input turns as the output of the stage before it does.
pub fn follow_rotation(design: &mut Design, before: &Stage) {
    let mut rotation: Rotation = before.design.word_or_usual(Field::Rotation);
    if before.reverses() {
        rotation = rotation.reversed();
    }
    design.hand_down(Field::Rotation, Value::word(rotation));
}
