//! Single changes that mend a design, or that it can afford.

use super::cells::choice_name;
use super::effects::outlook_of;
use super::{Column, ListRow, Listing};
use crate::design::{Change, Design, Field, in_stage};
use crate::geometry::{Member, ShapeCheck, Status};
use crate::rating::checks::Check;
use crate::sizing::remedy::{self, Remedy};
use crate::sizing::train::{Stage, Train};
use crate::sizing::{Progress, Rated, Solved, freeing_choice};
use crate::units::{Dim, compact, text};
use crate::worksheet::findings::names;
use crate::worksheet::{
    Advised, Answer, TrainSheet, Worksheet, factor_text, material_name, mode_name, teeth_text,
};

/// "Face width 1 in → 1.25 in": as short as a table needs it, and whole.
fn change_text(sheet: &Worksheet, remedy: &Remedy) -> (String, String) {
    let (field, after) = (remedy.field, sheet.design.with(&remedy.trial.changes));
    let is_closing = remedy
        .trial
        .changes
        .iter()
        .filter(|(field, _)| matches!(field, Field::Shift(_)) && !remedy.pinned.contains(field))
        .count()
        == 2;
    let value = |design: &Design, solved: &Solved| {
        let gears = solved.gears();
        let length = |modules: f64| sheet.show(Dim::Length, gears.pitch.inches(modules));
        Some(match field {
            Field::Teeth(_) => teeth_text(&gears),
            Field::Shift(_) if is_closing => gears
                .teeth
                .iter()
                .map(|tooth| compact(tooth.shift, 4))
                .collect::<Vec<String>>()
                .join("/"),
            Field::Material(member) => material_name(design, &solved.rated()?.materials, member),
            Field::Centers => length(gears.meshed?.mesh.centers),
            Field::TipDiameter(member) => length(2.0 * gears.teeth[member].tip_radius.abs()),
            Field::Quality => format!("A{}", solved.rated()?.drive.quality.0),
            _ => design
                .effective(field, Some(solved))?
                .show(sheet.system, sheet.method()),
        })
    };
    let [from, to] = [
        value(&sheet.design, &sheet.solved),
        value(&after, &remedy.trial.solved),
    ]
    .map(Option::unwrap_or_default);
    let moves = |m: Member| {
        sheet.rated().map(|old| old.materials[m])
            != remedy.trial.solved.rated().map(|new| new.materials[m])
    };
    let is_of_one = matches!(field, Field::Material(member) if !moves(member.mate()));
    let name = if is_of_one {
        field.label()
    } else {
        text::capitalized(&choice_name(field))
    };
    if is_closing {
        let total = compact(
            remedy
                .trial
                .solved
                .gears()
                .teeth
                .iter()
                .map(|tooth| tooth.shift)
                .sum(),
            3,
        );
        let tips = if after.flag(Field::ShortenTips) {
            ", with shortened tips"
        } else {
            ""
        };
        return (
            format!("Shifts → {to}"),
            format!("Shifts {from} → {to}, {total} in all{tips}, to fit the centres"),
        );
    }
    if field == Field::Helix && !sheet.design.is_helical() {
        return (
            format!("Make it helical, {to}"),
            format!("Make it helical, at {to}"),
        );
    }
    let whole = format!("{name} {from} → {to}");
    (
        if matches!(field, Field::Material(_)) {
            format!("Steel → {to}")
        } else {
            whole.clone()
        },
        whole,
    )
}

fn is_loose(sheet: &Worksheet) -> bool {
    ShapeCheck::LooseCenters.status(&sheet.gears()).is_some()
}

/// The remedies that a result volunteers: for a design that fails, or is larger than it needs to be.
pub fn called_for_remedies(answer: &Answer) -> Option<Listing> {
    let is_oversized = |sheet: &Worksheet| {
        sheet.rated().is_some_and(|rated| {
            Check::Oversized
                .status(&rated.drive, &rated.rating)
                .is_some()
        })
    };
    let is_called_for = !answer.passes()
        || answer
            .stages()
            .iter()
            .any(|sheet| is_oversized(sheet) || is_loose(sheet));
    is_called_for.then(|| remedies(answer, &Progress::default()))
}

fn remedies(answer: &Answer, progress: &Progress) -> Listing {
    answer.train().map_or_else(
        || of_pair(&answer.stages()[0], progress),
        |sheet| of_train(sheet, progress),
    )
}

/// Those of the stages that fail, or else of all, as far as they hold when the train is put together again. A fault of the
/// train's own is mended by giving up a choice.
fn of_train(sheet: &TrainSheet, progress: &Progress) -> Listing {
    let (train, mut rows) = (&sheet.train, Vec::new());
    let tried = |changes: &[Change]| {
        Train::solve(&train.design.with(changes))
            .ok()
            .filter(|after| after.failures().is_empty())
    };
    for (stage, own) in sheet.stages.iter().enumerate() {
        let offers = if train.passes() || !own.solved.passes() {
            of_pair(own, progress).rows
        } else {
            Vec::new()
        };
        let freeing = |field: Field| ListRow {
            detail: format!(
                "Free the {}, so that the train can choose",
                choice_name(field)
            ),
            ..ListRow::new(
                [format!("Free the {}", choice_name(field)), String::new()],
                freeing_choice(&own.design, field),
            )
        };
        let freed = [Field::Teeth(Member::Pinion), Field::Pitch]
            .into_iter()
            .filter(|_| !train.failures().is_empty())
            .map(freeing);
        for mut row in offers
            .into_iter()
            .chain(freed)
            .filter(|row| !row.changes.is_empty())
        {
            row.changes = row
                .changes
                .into_iter()
                .map(|change| in_stage(stage, change))
                .collect();
            let holds = |(other, after): (usize, &Stage)| {
                after.solved.passes() || (other != stage && !train.stages[other].solved.passes())
            };
            let Some(after) =
                tried(&row.changes).filter(|after| after.stages.iter().enumerate().all(holds))
            else {
                continue;
            };
            let left = if after.passes() {
                ""
            } else {
                ". Another stage still fails"
            };
            row.outlook = row.outlook.max(Some(Status::must(after.passes())));
            (row.cells[0], row.detail) = (
                format!("{}: {}", stage + 1, row.cells[0]),
                format!("Stage {}: {}{left}", stage + 1, row.detail),
            );
            rows.push((stage, row));
        }
    }
    let note = train_note(train, &rows);
    let rows = of_all_stages(train, &rows)
        .into_iter()
        .chain(rows.into_iter().map(|(_, row)| row));
    let columns = [
        Column::words("Stage, and change"),
        Column::numbers("Safety"),
    ];
    Listing::new(
        if train.passes() {
            "Savings"
        } else {
            "Remedies"
        },
        columns,
        rows,
    )
    .noting(note)
}

fn failing_stages(train: &Train) -> impl Iterator<Item = usize> {
    (0..train.stages.len()).filter(|&stage| !train.stages[stage].solved.passes())
}

/// `remedies` have each its stage.
fn train_note(train: &Train, remedies: &[(usize, ListRow)]) -> String {
    let unmended =
        failing_stages(train).filter(|stage| remedies.iter().all(|(own, _)| own != stage));
    let unmended: Vec<String> = unmended.map(|stage| (stage + 1).to_string()).collect();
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

/// Where several stages fail, their remedies of one kind together, if the whole train then passes.
fn of_all_stages(train: &Train, remedies: &[(usize, ListRow)]) -> Vec<ListRow> {
    let failing: Vec<usize> = failing_stages(train).collect();
    let kind = |row: &ListRow| row.changes.last().map(|&(field, _)| choice_name(field));
    let together = |(_, first): &(usize, ListRow)| {
        let alike = |stage: &usize| {
            remedies
                .iter()
                .find(|(own, row)| own == stage && kind(row) == kind(first))
                .map(|(_, row)| row)
        };
        let rows: Vec<&ListRow> = failing.iter().map(alike).collect::<Option<_>>()?;
        let changes: Vec<Change> = rows.iter().flat_map(|row| row.changes.clone()).collect();
        let after = Train::solve(&train.design.with(&changes))
            .ok()
            .filter(Train::passes)?;
        let each: Vec<&str> = rows.iter().map(|row| row.cells[0].as_str()).collect();
        Some(ListRow {
            detail: format!(
                "Together these mend the train. Stage {}",
                each.join("; stage ")
            ),
            outlook: after
                .stages
                .iter()
                .map(|stage| outlook_of(&stage.solved))
                .max(),
            ..ListRow::new(
                [
                    format!("All: {}", text::capitalized(&kind(first)?)),
                    String::new(),
                ],
                changes,
            )
        })
    };
    remedies
        .iter()
        .filter(|(stage, _)| failing.len() > 1 && *stage == failing[0])
        .filter_map(together)
        .collect()
}

/// " (warns of undercut teeth)": what a change leaves to warn of that was no warning before. It is empty if there is none.
fn new_warnings(before: &Solved, after: &Solved) -> String {
    let old = before.checks();
    let mut lingering = Vec::new();
    let mut fresh = Vec::new();
    for (check, status) in after.checks() {
        if status != Status::Warn || old.contains(&(check, Status::Warn)) {
            continue;
        }
        let brief = names::brief_for(check, &after.gears());
        let list = if old.contains(&(check, Status::Fail)) {
            &mut lingering
        } else {
            &mut fresh
        };
        if !list.contains(&brief) {
            list.push(brief);
        }
    }
    let mut clauses = Vec::new();
    if !lingering.is_empty() {
        clauses.push(format!("still warns of {}", text::list(&lingering, "and")));
    }
    if !fresh.is_empty() {
        clauses.push(format!("warns of {}", text::list(&fresh, "and")));
    }
    if clauses.is_empty() {
        return String::new();
    }
    format!(" ({})", clauses.join("; "))
}

/// For a failing design the changes that make it pass; for a passing one, those that it can afford.
fn of_pair(sheet: &Worksheet, progress: &Progress) -> Listing {
    let solved = &sheet.solved;
    let mode = solved
        .rated()
        .map(|rated| rated.rating.safety.governing().0);
    let factor = |solved: &Solved| {
        let Rated { drive, rating, .. } = solved.rated()?;
        Some(factor_text(
            rating.safety.lowest(mode?)?,
            drive.load.service_factor,
        ))
    };
    let faults = sheet.faults();
    let offer = |remedy: Remedy| {
        let after = &remedy.trial.solved;
        let moved = factor(solved)
            .zip(factor(after))
            .map(|(before, after)| format!("{before} → {after}"));
        let warned = new_warnings(solved, after);
        let pinned = remedy.pinned.iter().map(|&field| choice_name(field));
        let pinned: Vec<String> = pinned
            .collect::<std::collections::BTreeSet<String>>()
            .into_iter()
            .collect();
        let pinned = if pinned.is_empty() {
            String::new()
        } else {
            format!("; fixes the {} as now", text::list(&pinned, "and"))
        };
        let (short, whole) = change_text(sheet, &remedy);
        let mends = (!faults.is_empty())
            .then(|| format!("mends {}", text::list(&faults, "and")))
            .or(is_loose(sheet).then(|| "takes up the play".into()));
        let safety = mode
            .zip(moved.as_ref())
            .map(|(mode, moved)| format!("{} {moved}", mode_name(mode)));
        let effect = mends
            .into_iter()
            .chain(safety)
            .collect::<Vec<String>>()
            .join(", with ");
        let detail = format!("{whole}: {effect}{warned}{pinned}");
        ListRow {
            detail,
            outlook: Some(outlook_of(after)),
            ..ListRow::new([short, moved.unwrap_or_default()], remedy.trial.changes)
        }
    };
    let columns = [
        Column::words("Change"),
        Column::numbers(&text::capitalized(mode.map_or("", mode_name))),
    ];
    let title = if solved.passes() && !is_loose(sheet) {
        "Savings"
    } else {
        "Remedies"
    };
    let listing = Listing::new(
        title,
        columns,
        remedy::remedies(&sheet.design, solved, progress)
            .into_iter()
            .map(offer),
    );
    let is_empty = listing.rows.is_empty();
    listing
        .noting(match (is_empty, solved.passes()) {
            (true, true) if mode.is_none() => {
                "The geometry is sound. With no load, nothing says what could be spared."
            }
            (true, true) => "The design passes, and no single change makes it smaller or plainer.",
            (true, false) => "No single change makes it pass. The search tries them together.",
            (false, true) if is_loose(sheet) => "Any one of these takes up the play.",
            (false, true) => "The design passes, and still would with any one of these.",
            (false, false) => "Any one of these makes the design pass.",
        })
        .marking_overrides(&sheet.design)
}

/// The remedies or savings, after any advice.
pub fn improvements(answer: &Answer, progress: &Progress) -> Listing {
    let mut listing = remedies(answer, progress);
    if let Some(Advised {
        message,
        offer,
        changes,
        ..
    }) = answer.advice()
    {
        listing.rows.insert(
            0,
            ListRow {
                detail: message,
                outlook: Some(Status::Pass),
                ..ListRow::new([format!("Advised: {offer}"), String::new()], changes)
            },
        );
        listing.title = "Advice and savings".into();
    }
    listing
}
