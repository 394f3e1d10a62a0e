//! What stands on each page: its topic's fields, then its rows of the worksheet.

use super::{Evaluated, Item, staging};
use crate::design::{Design, Field, Tier, Topic};
use crate::geometry::Status;
use crate::tui::keys::Action;
use crate::units::Word;
use crate::worksheet::{Rank, Row, Worksheet};

/// The pages that this design has.
pub fn topics(evaluated: &Evaluated) -> Vec<Topic> {
    let design = evaluated.pair();
    let exists = |&topic: &Topic| match (topic, evaluated.sheet()) {
        (
            Topic::Duty
            | Topic::Teeth
            | Topic::Size
            | Topic::Quality
            | Topic::Material
            | Topic::Review,
            _,
        ) => true,
        (Topic::Train, _) => evaluated.design.is_train(),
        (_, Some(sheet)) => sheet.section(topic).next().is_some(),
        (_, None) => topic != Topic::CaseDepth && !design.is_geometry_alone(),
    };
    Topic::ALL.iter().copied().filter(exists).collect()
}

/// A topic's fields and rows, each with whether it is folded away.
fn contents(topic: Topic, design: &Design, sheet: Option<&Worksheet>) -> Vec<(Item, bool)> {
    // Of a stage's duty, only the overload is the whole train's.
    let is_listed =
        |row: &&Row| row.rank != Rank::Detail && (!design.is_train() || row.stem == "Ko");
    let rows = || {
        sheet
            .into_iter()
            .flat_map(move |sheet| sheet.section(topic))
            .filter(is_listed)
    };
    let inputs = Field::all()
        .filter(|field| field.spec().topic == topic)
        .filter_map(|field| {
            let is_chosen = design.is_chosen(field);
            let is_offered = (field == Field::GearType && design.is_rack())
                || (field == Field::Stages && staging::offers_stages(design));
            let is_in_play = is_chosen
                || is_offered
                || design.asks_for(field)
                || rows().any(|row| row.field == Some(field) && row.rank == Rank::Main);
            (is_chosen || design.uses(field)).then(|| {
                (
                    Item::Input(field),
                    field.spec().tier == Tier::Folded && !is_in_play,
                )
            })
        });
    let is_result =
        |row: &&Row| !row.is_input() || row.field.is_some_and(|field| field.spec().topic != topic);
    // The two members' rows of one kind stand together, so that they can share a line.
    let mut results: Vec<&Row> = rows().filter(is_result).collect();
    let stems: Vec<&str> = results.iter().map(|row| row.stem).collect();
    results.sort_by_key(|row| stems.iter().position(|&stem| stem == row.stem));
    inputs
        .chain(
            results
                .into_iter()
                .map(|row| (Item::of(row), row.rank == Rank::Folded)),
        )
        .collect()
}

pub fn items(topic: Topic, evaluated: &Evaluated, unfolded: bool) -> Vec<Item> {
    if topic == Topic::Review {
        return review(evaluated, unfolded);
    }
    if topic == Topic::Train {
        return evaluated
            .train()
            .map_or(vec![Item::Verdict], |train| overview(train.stages.len()));
    }
    let (design, sheet) = (
        if topic.is_of_a_stage() {
            evaluated.pair()
        } else {
            &evaluated.design
        },
        evaluated.sheet(),
    );
    let contents = contents(topic, design, sheet);
    let mut items: Vec<Item> = contents
        .iter()
        .filter(|(_, folded)| unfolded || !folded)
        .map(|&(item, _)| item)
        .collect();
    match (topic, sheet) {
        (Topic::Duty, _) if !design.has_load() && !design.is_geometry_alone() => {
            items.extend([Action::SizesOnly, Action::Identify].map(Item::Command))
        }
        (Topic::Teeth, Some(_)) if design.is_chosen(Field::Centers) => {
            items.push(Item::Command(Action::Fits))
        }
        (Topic::Material, Some(sheet)) if sheet.rated().is_some() => {
            items.push(Item::Command(Action::Ashby))
        }
        (Topic::CaseDepth, Some(sheet)) => {
            items.splice(0..0, (0..sheet.drawing_notes().len()).map(Item::Note));
        }
        _ => {}
    }
    if contents.iter().any(|&(_, folded)| folded) {
        items.push(Item::More);
    }
    if items.is_empty() {
        vec![Item::Verdict]
    } else {
        items
    }
}

/// The shafts, with the stages between them.
fn overview(stages: usize) -> Vec<Item> {
    let layout = (0..stages).flat_map(|stage| [Item::Stage(stage), Item::Shaft(stage + 1)]);
    [Item::Shaft(0)]
        .into_iter()
        .chain(layout)
        .chain([Item::Totals])
        .collect()
}

/// What one would show a supervisor. The checks that pass and the whole worksheet are folded away beneath it.
fn review(evaluated: &Evaluated, unfolded: bool) -> Vec<Item> {
    let mut items = vec![Item::Verdict];
    let (Some(sheet), findings) = (evaluated.sheet(), &evaluated.findings) else {
        return items;
    };
    let troubles = findings
        .iter()
        .take_while(|finding| finding.status != Status::Pass)
        .count();
    items.extend((0..troubles).map(Item::Finding));
    items.extend(evaluated.advice().map(|_| Item::Advice));
    match evaluated.train() {
        Some(train) => items.extend(overview(train.stages.len())),
        None => items.extend(
            [Item::Brief]
                .into_iter()
                .chain((0..sheet.drawing_notes().len()).map(Item::Note)),
        ),
    }
    let commands = [
        Action::Report,
        Action::ShopSheet,
        Action::Draw,
        Action::Remedies,
        Action::Search,
        Action::SideBySide,
    ]
    .into_iter();
    items.extend(
        commands
            .filter(|&action| action != Action::Search || sheet.rated().is_some())
            .map(Item::Command),
    );
    items.push(Item::More);
    if !unfolded {
        return items;
    }
    items.extend((troubles..findings.len()).map(Item::Finding));
    for &topic in Topic::ALL
        .iter()
        .filter(|&&topic| evaluated.train().is_none() && sheet.section(topic).next().is_some())
    {
        items.push(Item::Heading(topic));
        let is_listed = |&(item, folded): &(Item, bool)| !folded || item.row(sheet).is_some();
        items.extend(
            contents(topic, &sheet.design, Some(sheet))
                .into_iter()
                .filter(is_listed)
                .map(|(item, _)| item),
        );
    }
    items
}
