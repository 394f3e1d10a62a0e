//! What stands on each page: its topic's fields, then its rows of the worksheet.

use super::meshes::SET_PAGE;
use super::{Evaluated, Item, staging};
use crate::design::{Design, Field, MemberField, Tier, Topic};
use crate::geometry::planetary::SetMember;
use crate::geometry::{Member, Status};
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
            Some(sheet) => {
                has_rows(sheet, topic)
                    || evaluated
                        .other_mesh()
                        .is_some_and(|other| has_rows(other, topic))
            }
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
fn contents(topic: Topic, design: &Design, evaluated: &Evaluated) -> Vec<Content> {
    let mut rows: Vec<&Row> = Vec::new();
    if let Some(sheet) = evaluated.sheet() {
        rows.extend(
            sheet
                .rows
                .iter()
                .filter(|row| evaluated.page_of(row) == topic),
        );
    }
    // Of a stage's duty, only the overload is the whole train's.
    rows.retain(|row| {
        row.rank != Rank::Detail && (!design.is_train() || row.id == ResultId::Factor(Factor::Ko))
    });

    let mut contents = Vec::new();
    let mut fields = fields_of(design);
    fields.retain(|&field| design.topic_of(field) == topic);
    if evaluated.row(Item::SetRow(ResultId::MeshLoad)).is_some() {
        // Like any override, it is typed on its factor's row.
        fields.retain(|&field| field != Field::MeshLoad);
    }
    // The lubricant says what the temperature is of, so it comes first.
    fields.sort_by_key(|&field| field != Field::Lubricant);
    for field in fields {
        if design.is_chosen(field) || design.uses(field) {
            contents.push(Content {
                item: Item::Input(field),
                is_folded: field.spec().tier == Tier::Folded
                    && !is_in_play(field, design, evaluated, &rows),
            });
        }
    }

    if topic == SET_PAGE
        && let Some(set) = evaluated.set()
    {
        for row in set.rows.iter().filter(|row| !row.is_input()) {
            contents.push(Content {
                item: Item::SetRow(row.id),
                is_folded: row.rank == Rank::Folded,
            });
        }
    }

    // An input of another page's is a result on this one, and so is a mesh's share of the duty.
    rows.retain(|row| {
        !row.is_input()
            || match evaluated.field_of_row(row) {
                Some(field) => design.topic_of(field) != row.topic,
                None => row.field.is_some(),
            }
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

/// In the order of the pages. In a set, each field of a pair's members is there for the sun, the planet and the ring.
pub fn fields_of(design: &Design) -> Vec<Field> {
    let all: Vec<Field> = Field::all().collect();
    if !design.is_planetary() {
        return all;
    }
    let is_detail =
        |field: &Field| field.of_member().is_some() && field.spec().tier == Tier::Folded;
    let mut fields = Vec::new();
    // As in a pair, one gear's rarely used fields stand together.
    for run in all.chunk_by(|a, b| is_detail(a) && is_detail(b) && a.spec().topic == b.spec().topic)
    {
        if run[0].of_member().is_none() {
            fields.extend(run);
            continue;
        }
        for member in SetMember::THREE {
            for field in run {
                if let Some((of_member, Member::Pinion)) = field.of_member() {
                    fields.push(Field::OfSet(member, of_member));
                }
            }
        }
    }
    fields
}

/// Whether a rarely used field matters to this design, whose page has these `rows`.
fn is_in_play(field: Field, design: &Design, evaluated: &Evaluated, rows: &[&Row]) -> bool {
    let is_offered = match field {
        Field::GearType => design.is_rack(),
        Field::Planetary => design.has_planetary_stage(),
        Field::OfSet(SetMember::Ring, MemberField::Rim) => true,
        Field::Stages => staging::offers_stages(design),
        Field::Crowned | Field::Adjusted => design.method().customs().offers_crowning,
        _ => false,
    };
    design.is_chosen(field)
        || is_offered
        || design.asks_for(field)
        || rows
            .iter()
            .any(|row| row.rank == Rank::Main && evaluated.field_of_row(row) == Some(field))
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
    let contents = contents(topic, design, evaluated);
    let mut items: Vec<Item> = contents
        .iter()
        .filter(|content| unfolded || !content.is_folded)
        .map(|content| content.item)
        .collect();
    match (topic, sheet) {
        (Topic::Duty, _) if !design.has_load() && !design.is_geometry_alone() => {
            items.extend([Action::SizesOnly, Action::Identify].map(Item::Command))
        }
        (Topic::Teeth, Some(_)) if design.is_chosen(Field::Centers) && !design.is_planetary() => {
            items.push(Item::Command(Action::Fits))
        }
        (Topic::Material, Some(sheet)) if sheet.rated().is_some() => {
            items.push(Item::Command(Action::Ashby))
        }
        (Topic::CaseDepth, Some(_)) => {
            items.splice(0..0, notes(evaluated));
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

fn notes(evaluated: &Evaluated) -> impl Iterator<Item = Item> {
    (0..evaluated.drawing_notes().len()).map(Item::Note)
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
        items.extend(notes(evaluated));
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
            items.extend(whole_worksheet(evaluated, sheet));
        }
    }
    items.extend(NEXT_STEPS.map(Item::Command));
    items
}

/// Every page under its heading, less the folded fields that have no row.
fn whole_worksheet(evaluated: &Evaluated, sheet: &Worksheet) -> Vec<Item> {
    let mut items = Vec::new();
    for &topic in Topic::ALL {
        if !has_rows(sheet, topic) {
            continue;
        }
        items.push(Item::Heading(topic));
        for Content { item, is_folded } in contents(topic, evaluated.pair(), evaluated) {
            if !is_folded || evaluated.row(item).is_some() {
                items.push(item);
            }
        }
    }
    items
}
