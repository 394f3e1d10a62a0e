//! The `:` menu: every command, setting, page and field, by name.

use super::{Item, Wizard, steps};
use crate::design::fields::ranges::{USUAL_HELIX, USUAL_HERRINGBONE};
use crate::design::{Change, Design, Field, Kind, NOT_COVERED, Topic, Value};
use crate::export::drawing::Subject;
use crate::geometry::{GearType, Member};
use crate::rating::Method;
use crate::tui::dialogs::{MenuLine, Table, Target, actions};
use crate::tui::keys::Scope;
use crate::units::{Dim, Word, text};
use crate::worksheet::{DesignStep, Rank, Row, Worksheet, member_title};

/// The fields whose every value has a line of its own.
const SETTINGS: [Field; 4] = [
    Field::Units,
    Field::Method,
    Field::PitchSystem,
    Field::Treatment(Member::Pinion),
];

fn changing(label: &str, keywords: &str, change: Change) -> MenuLine {
    MenuLine::new(label, "", keywords, Target::Change(change))
}

fn going_to(label: &str, keywords: &str, item: Item, topic: Topic) -> MenuLine {
    MenuLine::new(label, topic.name(), keywords, Target::Go(item.place(topic)))
}

fn settings(design: &Design) -> Vec<MenuLine> {
    let mut lines = Vec::new();
    for field in SETTINGS {
        let Kind::Word(words) = field.spec().kind else {
            continue;
        };
        for &word in words {
            let value = Value::Word(word);
            let name = value.show(design.units(), design.method());
            let label = format!("{}: {name}", field.label());
            // So that a British spelling finds it too.
            let keywords = format!("switch {}", word.replace("iz", "is"));
            lines.push(changing(&label, &keywords, (field, Some(value))));
        }
    }
    lines
}

/// Other kinds of gearing, by the names that people look for.
fn kinds(whole: &Design, pair: &Design) -> Vec<MenuLine> {
    let mut lines = vec![other_helix(pair), other_herringbone(pair)];
    lines.extend(in_line(whole));
    let types = [
        (GearType::External, "External gear", ""),
        (GearType::Internal, "Ring gear", "internal annulus"),
        (GearType::Rack, "Rack and pinion", "linear"),
    ];
    for (gear_type, label, keywords) in types {
        if gear_type != pair.gear_type() {
            let change = (Field::GearType, Some(Value::word(gear_type)));
            lines.push(changing(label, keywords, change));
        }
    }
    if !whole.has_load() && !whole.is_train() {
        for gear_type in [GearType::Internal, GearType::Rack] {
            let label = format!("Only a {}, with no pinion", gear_type.noun());
            lines.push(MenuLine::new(
                &label,
                "",
                "alone single",
                Target::Alone(gear_type),
            ));
        }
    }
    lines.push(MenuLine::new(
        "Bevel, worm or planetary gears",
        "not covered",
        "miter epicyclic hypoid",
        Target::Say(text::sentence(NOT_COVERED)),
    ));
    lines
}

fn other_helix(pair: &Design) -> MenuLine {
    if pair.is_helical() {
        let changes = [Field::Helix, Field::Herringbone, Field::Gap].map(|field| (field, None));
        return MenuLine::new(
            "Make it spur",
            "",
            "straight teeth gears",
            Target::Begin(changes.into()),
        );
    }
    let usual = Value::number(Dim::Angle, USUAL_HELIX);
    changing(
        "Make it helical",
        "teeth gears",
        (Field::Helix, Some(usual)),
    )
}

fn other_herringbone(pair: &Design) -> MenuLine {
    if pair.is_herringbone() {
        let changes = vec![(Field::Herringbone, None), (Field::Gap, None)];
        return MenuLine::new(
            "Make it a single helix",
            "",
            "helical teeth gears",
            Target::Begin(changes),
        );
    }
    let mut changes = vec![(Field::Herringbone, Some(Value::Flag(true)))];
    if !pair.is_helical() {
        changes.push((
            Field::Helix,
            Some(Value::number(Dim::Angle, USUAL_HERRINGBONE)),
        ));
    }
    MenuLine::new(
        "Make it herringbone",
        "",
        "double helical chevron teeth gears",
        Target::Begin(changes),
    )
}

fn in_line(whole: &Design) -> Option<MenuLine> {
    if whole.stage_count() > 2 || whole.is_rack() || whole.flag(Field::InLine) {
        return None;
    }
    let mut changes = Vec::new();
    // Only two stages can be in line, so a pair becomes two.
    if !whole.is_train() {
        changes.push((Field::Stages, Some(Value::number(Dim::Count, 2.0))));
    }
    changes.push((Field::InLine, Some(Value::Flag(true))));
    Some(MenuLine::new(
        "In line: two stages, ends on one axis",
        "",
        "coaxial inline reverted input output",
        Target::Begin(changes),
    ))
}

fn field_line(design: &Design, field: Field) -> MenuLine {
    let words = match field {
        Field::Material(_) => "steel iron bronze alloy",
        Field::Name => "rename title",
        Field::Bore(_) => "shaft hole motor nema stepper",
        Field::Stages => "train reducer gearbox two three",
        Field::Cycle => "spectrum miner varying",
        Field::Peak => "stall starting jam torque",
        // Its key in a design file.
        _ => field.spec().path.rsplit('.').next().unwrap_or_default(),
    };
    let british = words.replace("center", "centre");
    let keywords = format!("{words} {british} {}", field.label());
    going_to(
        &design.label(field),
        &keywords,
        Item::Input(field),
        design.topic_of(field),
    )
}

fn row_line(row: &Row, method: Method) -> MenuLine {
    let label = format!("{} {}", row.symbol(method), row.title());
    let overriding = if row.field.is_some() { "override" } else { "" };
    let keywords = format!("{} {overriding}", row.key());
    going_to(&label, &keywords, Item::of(row), row.topic)
}

/// The drawing note, the fields, the pages and the results.
fn places(wizard: &Wizard) -> Vec<MenuLine> {
    let topics = wizard.topics();
    let sheet = wizard.accepted.sheet();
    let mut lines = Vec::new();
    if sheet.and_then(Worksheet::rated).is_some() {
        let page = if topics.contains(&Topic::CaseDepth) {
            Topic::CaseDepth
        } else {
            Topic::Review
        };
        lines.push(going_to(
            "Drawing note",
            "case depth heat",
            Item::Note(0),
            page,
        ));
    }
    for field in Field::all() {
        let design = wizard.accepted.design_of(field);
        if design.uses(field) && topics.contains(&design.topic_of(field)) {
            lines.push(field_line(design, field));
        }
    }
    for topic in topics {
        let label = match topic {
            // So that `:train` goes here, and not to the count of stages.
            Topic::Train => "Train page: its shafts and stages".into(),
            _ => format!("Page: {}", topic.name()),
        };
        lines.push(MenuLine::new(
            &label,
            "",
            "",
            Target::Go(topic.word().into()),
        ));
    }
    if let Some(sheet) = sheet {
        let results = sheet
            .rows
            .iter()
            .filter(|row| !row.is_input() && row.rank != Rank::Detail);
        lines.extend(results.map(|row| row_line(row, wizard.design().method())));
    }
    lines
}

pub fn commands(wizard: &Wizard) -> Table {
    let mut lines = actions(Scope::Wizard);
    lines.extend(kinds(wizard.design(), wizard.accepted.pair()));
    lines.extend(settings(wizard.design()));
    lines.extend(places(wizard));
    lines.push(allowance_line(wizard));
    for step in DesignStep::all() {
        let label = format!("Step {}", step.number());
        lines.push(MenuLine::new(
            &label,
            step.title(),
            "",
            Target::Go(steps::place(step)),
        ));
    }
    Table::menu("Commands", lines)
}

fn subject_line(sheet: &Worksheet, subject: Subject) -> MenuLine {
    let label = match Member::from_word(subject.word()) {
        None => "The pair, in mesh".into(),
        Some(member) => {
            let name = member_title(&sheet.gears(), member).to_lowercase();
            format!("The {name} alone")
        }
    };
    MenuLine::new(&label, "", "", Target::Draw(subject))
}

fn allowance_line(wizard: &Wizard) -> MenuLine {
    let present = wizard.allowance.line(wizard.design().units());
    MenuLine::new(
        "Kerf or inset",
        &present,
        "laser waterjet offset",
        Target::Allowance,
    )
}

/// What can be drawn.
pub fn subjects(wizard: &Wizard, sheet: &Worksheet) -> Table {
    let subjects = if sheet.gears().meshed.is_some() {
        Subject::OF_A_PAIR
    } else if sheet.gears().lone_body.is_some() {
        &[Subject::Gear]
    } else {
        &[Subject::Pinion]
    };
    let lines = subjects.iter().map(|&subject| subject_line(sheet, subject));
    Table::menu("Draw", lines.chain([allowance_line(wizard)]))
}
