//! The rating of a pair or a train as JSON, in one method or in all.

use super::designs::design_file;
use super::values::{Check, Framed, Results, Values, assumed, checks, number, unrated, verdict};
use crate::design::Change;
use crate::geometry::planetary::{SetMember, SetMesh};
use crate::geometry::{Member, Status};
use crate::sizing::Rated;
use crate::units::{Dim, Word};
use crate::worksheet::SetSheet;
use crate::worksheet::listings::{self, Comparison};
use crate::worksheet::{Answer, TrainSheet, Worksheet};
use crate::worksheet::{SheetKind, StageSheet};
use serde::Serialize;
use serde_json::{Map, Value, json};

pub fn ratings(answers: &[Answer]) -> impl Serialize {
    let designs: Vec<Value> = answers.iter().map(rating).collect();
    json!({"designs": designs})
}

/// With the remedies and the advice that the design calls for.
pub fn rating(answer: &Answer) -> Value {
    let mut result = whole(answer);
    let mut remedies = Vec::new();
    for row in listings::called_for_remedies(answer)
        .unwrap_or_default()
        .rows
    {
        remedies.push(proposal(answer, &row.detail, &row.changes));
    }
    result["remedies"] = Value::Array(remedies);
    if let Some(advice) = answer.advice() {
        result["advice"] = proposal(answer, &advice.message, &advice.changes);
    }
    result
}

pub(super) fn whole(answer: &Answer) -> Value {
    match answer {
        Answer::Stage(sheet) => stage(sheet),
        Answer::Train(sheet) => train(sheet),
    }
}

fn stage(sheet: &StageSheet) -> Value {
    match &sheet.kind {
        SheetKind::Pair(sheet) => json!(pair(sheet)),
        SheetKind::Planetary(set) => planetary(set),
    }
}

/// A set's own values and checks, and then the ratings of its meshes.
fn planetary(sheet: &SetSheet) -> Value {
    let set = &sheet.set;
    let mut all_checks = checks(sheet.own_findings());
    let mut meshes = Map::new();
    for mesh in SetMesh::BOTH {
        let own = &sheet.meshes[mesh];
        all_checks.push(Check {
            id: format!("{}_mesh", mesh.word()),
            status: Status::must(own.solved.passes()).word(),
            message: own.outcome(),
        });
        meshes.insert(mesh.word().into(), json!(pair(own)));
    }
    let mut materials = Map::new();
    for member in SetMember::THREE {
        let home = set.home(member);
        if set.rated().is_some() {
            materials.insert(
                member.word().into(),
                material(&sheet.meshes[home.mesh], home.member),
            );
        }
    }
    json!({
        "name": set.design.name(),
        "units": sheet.system.word(),
        "method": set.design.method().word(),
        "verdict": verdict(set.passes()),
        "rated": set.rated().is_some(),
        "pitting_rated": set.rated().is_some_and(|meshes| meshes.into_iter().all(rates_pitting)),
        "fixed": set.arrangement.fixed.word(),
        "input": set.arrangement.input.word(),
        "output": set.arrangement.output().word(),
        "values": Values { rows: &sheet.rows, system: sheet.system },
        "checks": all_checks,
        "unrated": unrated(sheet.unrated()),
        "assumed": assumed(sheet.assumed()),
        "materials": materials,
        "meshes": meshes,
    })
}

/// A change in words, and the design that it makes.
fn proposal(answer: &Answer, message: &str, changes: &[Change]) -> Value {
    json!({"message": message, "design": design_file(&answer.design().with(changes))})
}

fn rates_pitting(rated: &Rated) -> bool {
    rated.rating.safety.rates_pitting()
}

fn pair(sheet: &Worksheet) -> Framed<&Worksheet> {
    let before = json!({
        "name": sheet.design.name(),
        "units": sheet.system.word(),
        "method": sheet.method().word(),
        "verdict": verdict(sheet.solved.passes()),
        "rated": sheet.rated().is_some(),
        "pitting_rated": sheet.rated().is_some_and(rates_pitting),
    });
    let mut after = json!({"materials": materials(sheet)});
    if let Some(advice) = sheet.lubrication() {
        after["lubrication"] = json!(advice);
    }
    if !sheet.design.cycle().is_empty()
        && let Some(life) = sheet.shortest_life()
    {
        after["damage"] = json!(life.shares);
    }
    Framed {
        before,
        results: Results(sheet),
        after,
    }
}

/// Empty for gears with no load.
fn materials(sheet: &Worksheet) -> Value {
    if sheet.rated().is_none() {
        return json!({});
    }
    json!({"pinion": material(sheet, Member::Pinion), "gear": material(sheet, Member::Gear)})
}

fn material(sheet: &Worksheet, member: Member) -> Value {
    json!({"name": sheet.material_name(member), "drawing_note": sheet.drawing_note(member)})
}

/// A train's own values and checks, and then the stages' ratings.
fn train(sheet: &TrainSheet) -> Value {
    let train = &sheet.train;
    let is_pitting_rated = sheet
        .meshes
        .iter()
        .all(|mesh| mesh.rated().is_some_and(rates_pitting));
    let values = Values {
        rows: &sheet.rows,
        system: sheet.system,
    };
    let stages: Vec<_> = sheet.stages.iter().map(stage).collect();
    json!({
        "name": train.design.name(),
        "units": sheet.system.word(),
        "method": train.design.method().word(),
        "verdict": verdict(train.passes()),
        "rated": train.rated().is_some(),
        "pitting_rated": is_pitting_rated,
        "governing_stage": train.governing() + 1,
        "values": values,
        "checks": train_checks(sheet),
        "unrated": unrated(sheet.unrated()),
        "assumed": assumed(sheet.assumed()),
        "shafts": shafts(sheet),
        "stages": stages,
    })
}

/// The train's own, and one that sums up each stage.
fn train_checks(sheet: &TrainSheet) -> Vec<Check> {
    let mut all = checks(sheet.own_findings());
    for (number, stage) in (1..).zip(&sheet.stages) {
        all.push(Check {
            id: format!("stage_{number}"),
            status: Status::must(stage.stage.passes()).word(),
            message: stage.outcome(),
        });
    }
    all
}

fn shafts(sheet: &TrainSheet) -> Vec<Value> {
    let mut shafts = Vec::new();
    for shaft in sheet.train.shafts() {
        shafts.push(json!({
            "speed": shaft.speed,
            "torque": shaft.torque.map(|torque| number(Dim::Torque, torque, sheet.system)),
            "rotation": shaft.rotation.word(),
        }));
    }
    shafts
}

pub fn comparisons(comparisons: &[Comparison]) -> impl Serialize {
    let mut stages: Vec<Value> = comparisons
        .chunk_by(|one, next| one.stage == next.stage)
        .map(comparison_of_stage)
        .collect();
    if stages.len() == 1 {
        return stages.swap_remove(0);
    }
    json!({"stages": stages})
}

/// A pair's own, or a set's under the names of its meshes.
fn comparison_of_stage(of_meshes: &[Comparison]) -> Value {
    let mut meshes = Map::new();
    for of_mesh in of_meshes {
        match of_mesh.mesh {
            Some(mesh) => meshes.insert(mesh.word().into(), comparison(of_mesh)),
            None => return comparison(of_mesh),
        };
    }
    json!({"meshes": meshes})
}

fn comparison(comparison: &Comparison) -> Value {
    let mut methods = Map::new();
    for sheet in &comparison.sheets {
        methods.insert(sheet.method().word().into(), json!(pair(sheet)));
    }
    json!({
        "most_cautious": comparison.most_cautious.word(),
        "notes": comparison.listing.notes,
        "methods": methods,
    })
}
