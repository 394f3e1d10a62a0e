//! The `:` menu: every command, setting, page and field, by name.

use super::kinds::given_to;
use super::meshes::SET_PAGE;
use super::{Evaluated, Item, Wizard, page, steps};
use crate::design::fields::ranges::{USUAL_HELIX, USUAL_HERRINGBONE};
use crate::design::{
    Change, Design, Field, Kind, MemberField, NOT_COVERED, Topic, Value, in_stage,
};
use crate::export::drawing::Subject;
use crate::geometry::planetary::SetMember;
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

const CARRIER_NOT_COVERED: &str =
    "the strength of a carrier is not covered: a set gives its torque, and the load on each pin";

fn changing(label: &str, keywords: &str, change: Change) -> MenuLine {
    MenuLine::new(label, "", keywords, Target::Change(change))
}

fn going_to(label: &str, keywords: &str, item: Item, topic: Topic) -> MenuLine {
    MenuLine::new(label, topic.name(), keywords, Target::Go(item.place(topic)))
}

fn settings(design: &Design) -> Vec<MenuLine> {
    let mut lines = Vec::new();
    for mut field in SETTINGS {
        if !design.has_parallel_stage() {
            field = given_to(SetMember::Sun, field);
        }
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
fn kinds(evaluated: &Evaluated) -> Vec<MenuLine> {
    let whole = &evaluated.design;
    let pair = evaluated.pair();
    let mut lines = vec![other_helix(pair), other_herringbone(pair)];
    lines.extend(other_layouts(evaluated));
    if !pair.is_planetary() {
        lines.extend(other_pairs(whole, pair));
    }
    let not_covered = [
        ("Bevel or worm gears", "miter hypoid", NOT_COVERED),
        (
            "Compound planets or a differential",
            "stepped wolfrom ravigneaux",
            NOT_COVERED,
        ),
        ("The carrier's strength", "", CARRIER_NOT_COVERED),
    ];
    for (label, keywords, said) in not_covered {
        lines.push(MenuLine::new(
            label,
            "not covered",
            keywords,
            Target::Say(text::sentence(said)),
        ));
    }
    lines
}

/// To planetary sets or to parallel shafts: for the whole design, and then for the open stage.
fn other_layouts(evaluated: &Evaluated) -> Vec<MenuLine> {
    const OF_SETS: &str = "epicyclic gears";
    const OF_PAIRS: &str = "not planetary";
    let whole = &evaluated.design;
    let to_set = (Field::Planetary, Some(Value::Flag(true)));
    let to_pair = (Field::Planetary, None);

    let mut lines = Vec::new();
    if whole.has_parallel_stage() {
        let label = if whole.is_train() {
            "Planetary: a set in every stage"
        } else {
            "Planetary: a sun, planets and a ring"
        };
        lines.push(changing(label, OF_SETS, to_set.clone()));
    }
    if whole.has_planetary_stage() {
        let label = if whole.is_train() {
            "Parallel shafts: a pair in every stage"
        } else {
            "Parallel shafts: make it a pair"
        };
        lines.push(changing(label, OF_PAIRS, to_pair.clone()));
    }
    if let Some(stage) = evaluated.stage {
        let number = stage + 1;
        lines.push(if whole.is_stage_planetary(stage) {
            changing(
                &format!("Make only stage {number} a pair"),
                "parallel",
                in_stage(stage, to_pair),
            )
        } else {
            changing(
                &format!("Make only stage {number} planetary"),
                OF_SETS,
                in_stage(stage, to_set),
            )
        });
    }
    lines
}

/// What else a pinion may drive, and how.
fn other_pairs(whole: &Design, pair: &Design) -> Vec<MenuLine> {
    let mut lines = Vec::new();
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
    if whole.stage_count() > 2
        || whole.is_rack()
        || whole.flag(Field::InLine)
        || whole.has_planetary_stage()
    {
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
        Field::Material(_) | Field::OfSet(_, MemberField::Material) => "steel iron bronze alloy",
        Field::Name => "rename title",
        Field::Fixed => "fixed grounded stationary",
        Field::Bore(_) | Field::OfSet(_, MemberField::Bore) => "shaft hole motor nema stepper",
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

fn row_line(row: &Row, item: Item, topic: Topic, method: Method) -> MenuLine {
    let label = format!("{} {}", row.symbol(method), row.title());
    let overriding = if row.field.is_some() { "override" } else { "" };
    let keywords = format!("{} {overriding}", row.key());
    going_to(&label, &keywords, item, topic)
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
    if wizard.accepted.pair().is_planetary() {
        let teeth = Item::Input(Field::OfSet(SetMember::Sun, MemberField::Teeth));
        lines.push(going_to(
            "Sets: those that give the ratio",
            "",
            teeth,
            SET_PAGE,
        ));
    }
    for field in page::fields_of(wizard.accepted.pair()) {
        // Its factor's row stands for Kγ, and the line that makes a set for the kind of stage.
        if field == Field::MeshLoad
            || (field == Field::Planetary && wizard.design().has_parallel_stage())
        {
            continue;
        }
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
    let method = wizard.design().method();
    if let Some(set) = wizard.accepted.set() {
        for row in set.rows.iter().filter(|row| !row.is_input()) {
            lines.push(row_line(row, Item::SetRow(row.id), SET_PAGE, method));
        }
    }
    if let Some(sheet) = sheet {
        for row in sheet
            .rows
            .iter()
            .filter(|row| !row.is_input() && row.rank != Rank::Detail)
        {
            lines.push(row_line(
                row,
                Item::of(row),
                wizard.accepted.page_of(row),
                method,
            ));
        }
    }
    lines
}

/// The lines name what the stage and the mesh that are shown have, which those last open may lack.
fn where_shown(mut line: MenuLine, shown: &Evaluated) -> MenuLine {
    if let Target::Go(place) = &mut line.target
        && shown.design.has_planetary_stage()
    {
        *place += &shown.whereabouts();
    }
    line
}

pub fn commands(wizard: &Wizard) -> Table {
    let mut lines = actions(Scope::Wizard);
    lines.extend(kinds(&wizard.accepted));
    lines.extend(settings(wizard.design()));
    lines.extend(
        places(wizard)
            .into_iter()
            .map(|line| where_shown(line, &wizard.accepted)),
    );
    lines.push(allowance_line(wizard));
    for step in DesignStep::all() {
        let label = format!("Step {}", step.number());
        lines.push(MenuLine::new(
            &label,
            &wizard.accepted.step_title(step),
            "",
            Target::Go(steps::place(step)),
        ));
    }
    Table::menu("Commands", lines)
}

fn subject_line(sheet: &Worksheet, subject: Subject) -> MenuLine {
    let label = match (subject, Member::from_word(subject.word())) {
        (Subject::Pair, _) if sheet.design.seat().is_some() => "The set, in mesh".into(),
        (Subject::Pair, _) => "The pair, in mesh".into(),
        (_, Some(member)) => {
            let name = member_title(&sheet.gears(), member).to_lowercase();
            format!("The {name} alone")
        }
        (_, None) => format!("The {} alone", subject.word()),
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
    let subjects = if sheet.design.seat().is_some() {
        Subject::OF_A_SET
    } else if sheet.gears().meshed.is_some() {
        Subject::OF_A_PAIR
    } else if sheet.gears().lone_body.is_some() {
        &[Subject::Gear]
    } else {
        &[Subject::Pinion]
    };
    let lines = subjects.iter().map(|&subject| subject_line(sheet, subject));
    Table::menu("Draw", lines.chain([allowance_line(wizard)]))
}
