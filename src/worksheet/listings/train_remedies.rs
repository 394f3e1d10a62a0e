//! Single changes that mend a train, or that it can afford.
//!
//! They are the stages' own as pairs, as far as they hold when the train is put together again. A fault of the train's own is
//! mended by giving up a choice.

use super::cells::choice_name;
use super::effects::outlook_of_stage;
use super::pair_remedies::service_offer;
use super::stage_remedies::of_stage;
use super::trains::nearest_limit;
use super::{Column, ListRow, Listing};
use crate::design::{Change, Design, Field, in_stage};
use crate::geometry::{Member, Status};
use crate::sizing::remedy::{TrainRemedy, TrainTrial, service_remedies};
use crate::sizing::train::Train;
use crate::sizing::{Progress, freeing_choice};
use crate::units::text;
use crate::worksheet::TrainSheet;

struct StageRemedy {
    stage: usize,
    /// Without those that hold the gears.
    own_changes: Vec<Change>,
    /// False if it needs another stage to change too, as when its gear would reach that stage's shaft.
    stands_alone: bool,
    row: ListRow,
}

impl StageRemedy {
    fn field(&self) -> Option<Field> {
        self.row.changes.last().map(|&(field, _)| field)
    }

    /// The name of the choice that it changes.
    fn kind(&self) -> Option<String> {
        self.field().map(choice_name)
    }
}

/// Those of the stages that fail, or if the train passes, of all.
pub fn of_train(sheet: &TrainSheet, progress: &Progress) -> Listing {
    let train = &sheet.train;
    let mut remedies = Vec::new();
    for (stage, own) in sheet.stages.iter().enumerate() {
        let mut offers = Vec::new();
        if train.passes() || !own.stage.passes() {
            offers = of_stage(own, progress).rows;
        }
        if !train.failures().is_empty() {
            offers.push(freeing_row(&own.stage.design, Field::Teeth(Member::Pinion)));
            offers.push(freeing_row(&own.stage.design, Field::Pitch));
        }
        remedies.extend(
            offers
                .into_iter()
                .filter_map(|row| tried_in_train(train, stage, row)),
        );
    }

    // The stages share their service, so a change to it that mends them all is offered once, and first.
    let of_service = service_remedies(train);
    remedies.retain(|remedy| {
        of_service
            .iter()
            .all(|shared| remedy.field() != Some(shared.field))
    });
    let mut rows: Vec<ListRow> = of_service
        .into_iter()
        .filter_map(|remedy| service_row(train, remedy))
        .collect();

    let together = of_all_stages(train, &remedies);
    remedies.retain(|remedy| remedy.stands_alone);
    let note = if rows.is_empty() && together.is_empty() {
        note(train, &remedies)
    } else {
        "Each of these mends the stages that it names.".into()
    };
    rows.extend(together);
    rows.extend(remedies.into_iter().map(|remedy| remedy.row));
    let title = if train.passes() {
        "Savings"
    } else {
        "Remedies"
    };
    let columns = [
        Column::words("Stage, and change"),
        Column::numbers("Safety"),
    ];
    Listing::new(title, columns, rows).noting(note)
}

fn service_row(before: &Train, remedy: TrainRemedy) -> Option<ListRow> {
    let after = &remedy.trial.train;
    let design = &after.design;
    let to = design
        .get(remedy.field)?
        .show(design.units(), design.method());
    let offer = service_offer(remedy.field, &to)?;
    let safety = format!(
        "{} → {}",
        nearest_limit(before)?.named(),
        nearest_limit(after)?.named()
    );
    Some(ListRow {
        detail: format!(
            "{offer}: mends the train, with {safety}{}",
            pinned_clause(&remedy.trial)
        ),
        outlook: after.stages.iter().map(outlook_of_stage).max(),
        ..ListRow::new(
            [format!("All: {offer}"), safety],
            remedy.trial.changes.clone(),
        )
    })
}

fn pinned_clause(trial: &TrainTrial) -> &'static str {
    if trial.is_pinned {
        "; fixes the gears as now"
    } else {
        ""
    }
}

/// A plastic's suggested sizes go by its service and its mate, so they are held. A fault of the train's own is mended by
/// letting them move.
fn tried(train: &Train, stages: &[usize], changes: &[Change]) -> Option<TrainTrial> {
    if !train.design.has_plastic() || !train.failures().is_empty() {
        return TrainTrial::free(train, changes);
    }
    let is_of_service = changes
        .last()
        .is_some_and(|(field, _)| matches!(field, Field::Lubricant | Field::Life));
    let altered = if is_of_service { &[] } else { stages };
    TrainTrial::on_same_gears(train, altered, changes)
}

fn freeing_row(stage: &Design, field: Field) -> ListRow {
    let offer = format!("Free the {}", choice_name(field));
    ListRow {
        detail: format!("{offer}, so that the train can choose"),
        ..ListRow::new([offer, String::new()], freeing_choice(stage, field))
    }
}

/// Makes a stage's row into the train's. `None` unless the stage and the train's own checks then pass, and no stage fails
/// that did not before.
fn tried_in_train(train: &Train, stage: usize, mut row: ListRow) -> Option<StageRemedy> {
    if row.changes.is_empty() {
        return None;
    }
    let own_changes: Vec<Change> = row
        .changes
        .into_iter()
        .map(|change| in_stage(stage, change))
        .collect();
    let mends = |trial: &TrainTrial| {
        let is_harmed = |failing: usize| failing == stage || train.stages[failing].passes();
        trial.train.failures().is_empty() && !failing_stages(&trial.train).any(is_harmed)
    };
    let alone = tried(train, &[stage], &own_changes).filter(mends);
    let stands_alone = alone.is_some();
    let trial = match alone {
        None if train.design.has_plastic() => {
            TrainTrial::free(train, &own_changes).filter(mends)?
        }
        alone => alone?,
    };
    let pinned = pinned_clause(&trial);
    row.changes = trial.changes;
    let after = trial.train;

    let number = stage + 1;
    row.cells[0] = format!("{number}: {}", row.cells[0]);
    row.detail = format!("Stage {number}: {}{pinned}", row.detail);
    let passes = after.passes();
    if !passes {
        row.detail += ". Another stage still fails";
    }
    row.outlook = row.outlook.max(Some(Status::must(passes)));
    Some(StageRemedy {
        stage,
        own_changes,
        stands_alone,
        row,
    })
}

fn failing_stages(train: &Train) -> impl Iterator<Item = usize> {
    (0..train.stages.len()).filter(|&stage| !train.stages[stage].passes())
}

fn note(train: &Train, remedies: &[StageRemedy]) -> String {
    let unmended: Vec<String> = failing_stages(train)
        .filter(|&stage| remedies.iter().all(|remedy| remedy.stage != stage))
        .map(|stage| (stage + 1).to_string())
        .collect();
    match (remedies.is_empty(), train.passes()) {
        (true, true) => {
            "The train passes, and no single change makes it smaller or plainer.".into()
        }
        (true, false) => "No single change mends it. The search tries them together.".into(),
        (false, true) => "The train passes, and still would with any one of these.".into(),
        (false, false) if unmended.is_empty() => {
            "Each of these mends the stages that it names.".into()
        }
        (false, false) => format!(
            "No single change mends stage {}: the search tries them together. These mend the stage that they name.",
            text::list(&unmended, "or")
        ),
    }
}

/// Where several stages fail, their remedies of one kind together.
fn of_all_stages(train: &Train, remedies: &[StageRemedy]) -> Vec<ListRow> {
    let failing: Vec<usize> = failing_stages(train).collect();
    if failing.len() < 2 {
        return Vec::new();
    }
    let mut rows: Vec<ListRow> = Vec::new();
    for first in remedies.iter().filter(|remedy| remedy.stage == failing[0]) {
        // A metal pinion and another plastic are of one kind, and would give the same row twice.
        if let Some(kind) = first.kind()
            && let Some(row) = together(train, &failing, remedies, &kind)
            && rows.iter().all(|old| old.changes != row.changes)
        {
            rows.push(row);
        }
    }
    rows
}

/// `None` unless every failing stage has a remedy of this kind, and the whole train passes with them all.
fn together(
    train: &Train,
    failing: &[usize],
    remedies: &[StageRemedy],
    kind: &str,
) -> Option<ListRow> {
    let mut changes: Vec<Change> = Vec::new();
    let mut parts = Vec::new();
    for &stage in failing {
        let remedy = remedies
            .iter()
            .find(|remedy| remedy.stage == stage && remedy.kind().as_deref() == Some(kind))?;
        changes.extend_from_slice(&remedy.own_changes);
        parts.push(remedy.row.cells[0].as_str());
    }
    let trial = tried(train, failing, &changes)?;
    let after = &trial.train;
    if !after.passes() {
        return None;
    }
    let cells = [format!("All: {}", text::capitalized(kind)), String::new()];
    Some(ListRow {
        detail: format!(
            "Together these mend the train. Stage {}{}",
            parts.join("; stage "),
            pinned_clause(&trial)
        ),
        outlook: after.stages.iter().map(outlook_of_stage).max(),
        ..ListRow::new(cells, trial.changes.clone())
    })
}
