//! What stands on each page: its topic's fields, then its rows of the worksheet.

use super::{Evaluated, Item, staging};
use crate::design::{Design, Field, Tier, Topic};
use crate::geometry::Status;
use crate::rating::{Factor, ResultId};
use crate::tui::keys::Action;
use crate::units::Word;
use crate::worksheet::{Rank, Row, Worksheet};

/// What the review offers, to go on with the design.
const REVIEW_COMMANDS: [Action; 3] = [Action::Remedies, Action::Search, Action::SideBySide];
/// What the review ends with.
pub const NEXT_STEPS: [Action; 3] = [Action::Report, Action::ShopSheet, Action::Draw];

/// The pages that this design has.
pub fn topics(evaluated: &Evaluated) -> Vec<Topic> {
    let all = Topic::ALL.iter().copied();
    all.filter(|&topic| has_page(evaluated, topic)).collect()
}

fn has_page(evaluated: &Evaluated, topic: Topic) -> bool {
    match topic {
        Topic::Duty
        | Topic::Teeth
        | Topic::Size
        | Topic::Quality
        | Topic::Material
        | Topic::Review => true,
        Topic::Train => evaluated.design.is_train(),
        _ => match evaluated.sheet() {
            Some(sheet) => has_rows(sheet, topic),
            None if evaluated.pair().is_geometry_alone() => false,
            None if topic == Topic::Heat => evaluated.pair().has_warm_plastic(),
            None => topic != Topic::CaseDepth,
        },
    }
}

fn has_rows(sheet: &Worksheet, topic: Topic) -> bool {
    sheet.section(topic).next().is_some()
}

/// An item, and whether it shows only once the page is unfolded.
struct Content {
    item: Item,
    is_folded: bool,
}

/// A topic's fields, and then its results.
fn contents(topic: Topic, design: &Design, sheet: Option<&Worksheet>) -> Vec<Content> {
    let mut rows: Vec<&Row> = match sheet {
        Some(sheet) => sheet.section(topic).collect(),
        None => Vec::new(),
    };
    // Of a stage's duty, only the overload is the whole train's.
    rows.retain(|row| {
        row.rank != Rank::Detail && (!design.is_train() || row.id == ResultId::Factor(Factor::Ko))
    });

    let mut contents = Vec::new();
    let mut fields: Vec<Field> = Field::all()
        .filter(|&field| design.topic_of(field) == topic)
        .collect();
    // The lubricant says what the temperature is of, so it comes first.
    fields.sort_by_key(|&field| field != Field::Lubricant);
    for field in fields {
        if design.is_chosen(field) || design.uses(field) {
            contents.push(Content {
                item: Item::Input(field),
                is_folded: field.spec().tier == Tier::Folded && !is_in_play(field, design, &rows),
            });
        }
    }

    // An input of another page's is a result on this one.
    rows.retain(|row| {
        !row.is_input()
            || row
                .field
                .is_some_and(|field| design.topic_of(field) != topic)
    });
    // The two members' rows of one kind stand together, so that they can share a line. All such lines make one table,
    // which comes before or after the pair's results as its first row does.
    let ids: Vec<ResultId> = rows.iter().map(|row| row.id).collect();
    let leads_with_members = rows.first().is_some_and(|row| row.whose.is_some());
    rows.sort_by_key(|row| {
        let is_in_second_table = row.whose.is_some() != leads_with_members;
        (is_in_second_table, ids.iter().position(|&id| id == row.id))
    });
    for row in rows {
        contents.push(Content {
            item: Item::of(row),
            is_folded: row.rank == Rank::Folded,
        });
    }
    contents
}

/// Whether a rarely used field matters to this design, whose page has these `rows`.
fn is_in_play(field: Field, design: &Design, rows: &[&Row]) -> bool {
    let is_offered = match field {
        Field::GearType => design.is_rack(),
        Field::Stages => staging::offers_stages(design),
        Field::Crowned | Field::Adjusted => design.method().customs().offers_crowning,
        _ => false,
    };
    design.is_chosen(field)
        || is_offered
        || design.asks_for(field)
        || rows
            .iter()
            .any(|row| row.field == Some(field) && row.rank == Rank::Main)
}

pub fn items(topic: Topic, evaluated: &Evaluated, unfolded: bool) -> Vec<Item> {
    if topic == Topic::Review {
        return review(evaluated, unfolded);
    }
    if topic == Topic::Train {
        return match evaluated.train() {
            Some(train) => overview(train.stages.len()),
            None => vec![Item::Verdict],
        };
    }
    let design = if topic.is_of_a_stage() {
        evaluated.pair()
    } else {
        &evaluated.design
    };
    let sheet = evaluated.sheet();
    let contents = contents(topic, design, sheet);
    let mut items: Vec<Item> = contents
        .iter()
        .filter(|content| unfolded || !content.is_folded)
        .map(|content| content.item)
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
            items.splice(0..0, notes(sheet));
        }
        _ => {}
    }
    if contents.iter().any(|content| content.is_folded) {
        items.push(Item::More);
    }
    if items.is_empty() {
        items.push(Item::Verdict);
    }
    items
}

fn notes(sheet: &Worksheet) -> impl Iterator<Item = Item> {
    (0..sheet.drawing_notes().len()).map(Item::Note)
}

/// The shafts, with the stages between them.
fn overview(stages: usize) -> Vec<Item> {
    let mut items = vec![Item::Shaft(0)];
    for stage in 0..stages {
        items.extend([Item::Stage(stage), Item::Shaft(stage + 1)]);
    }
    items.push(Item::Totals);
    items
}

/// What one would show a supervisor. The checks that pass and the whole worksheet are folded away beneath it.
fn review(evaluated: &Evaluated, unfolded: bool) -> Vec<Item> {
    let mut items = vec![Item::Verdict];
    let Some(sheet) = evaluated.sheet() else {
        return items;
    };
    // The findings come worst first.
    let findings = &evaluated.findings;
    let troubles = findings
        .iter()
        .take_while(|finding| finding.status != Status::Pass)
        .count();
    items.extend((0..troubles).map(Item::Finding));
    if evaluated.advice().is_some() {
        items.push(Item::Advice);
    }
    if let Some(train) = evaluated.train() {
        items.extend(overview(train.stages.len()));
    } else {
        items.push(Item::Brief);
        items.extend(notes(sheet));
    }
    for action in REVIEW_COMMANDS {
        if action != Action::Search || sheet.rated().is_some() {
            items.push(Item::Command(action));
        }
    }
    items.push(Item::More);
    if unfolded {
        items.extend((troubles..findings.len()).map(Item::Finding));
        if evaluated.train().is_none() {
            items.extend(whole_worksheet(sheet));
        }
    }
    items.extend(NEXT_STEPS.map(Item::Command));
    items
}

/// Every page under its heading, less the folded fields that have no row.
fn whole_worksheet(sheet: &Worksheet) -> Vec<Item> {
    let mut items = Vec::new();
    for &topic in Topic::ALL {
        if !has_rows(sheet, topic) {
            continue;
        }
        items.push(Item::Heading(topic));
        for Content { item, is_folded } in contents(topic, &sheet.design, Some(sheet)) {
            if !is_folded || item.row(sheet).is_some() {
                items.push(item);
            }
        }
    }
    items
}
