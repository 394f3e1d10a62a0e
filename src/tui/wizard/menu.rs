//! The `:` menu: every command, setting, page and field, by name.

use super::{Item, Wizard};
use crate::design::fields::ranges::USUAL_HELIX;
use crate::design::{Design, Field, Kind, NOT_COVERED, Topic, Value};
use crate::export::drawing::Subject;
use crate::geometry::{GearType, Member};
use crate::tui::dialogs::{MenuLine, Table, Target, actions};
use crate::tui::keys::Scope;
use crate::units::{Dim, Word, text};
use crate::worksheet::{Rank, Worksheet, member_title};

fn settings(design: &Design) -> impl Iterator<Item = MenuLine> {
    [
        Field::Units,
        Field::Method,
        Field::PitchSystem,
        Field::Treatment(Member::Pinion),
    ]
    .into_iter()
    .flat_map(move |field| {
        let words = if let Kind::Word(words) = field.spec().kind {
            words
        } else {
            &[]
        };
        words.iter().map(move |&word| {
            let name = Value::Word(word).show(design.units(), design.method());
            (
                format!("{}: {name}", field.label()),
                String::new(),
                format!("switch {}", word.replace("iz", "is")),
                Target::Change((field, Some(Value::Word(word)))),
            )
        })
    })
}

/// Other kinds of gearing, by the names that people look for.
fn kinds(whole: &Design, design: &Design) -> Vec<MenuLine> {
    let line = |label: &str, keywords: &str, change| {
        (
            label.into(),
            String::new(),
            keywords.into(),
            Target::Change(change),
        )
    };
    let helix = match design.is_helical() {
        false => line(
            "Make it helical",
            "teeth gears",
            (Field::Helix, Some(Value::number(Dim::Angle, USUAL_HELIX))),
        ),
        true => line("Make it spur", "straight teeth gears", (Field::Helix, None)),
    };
    let types = [
        (GearType::External, "External gear", ""),
        (GearType::Internal, "Ring gear", "internal annulus"),
        (GearType::Rack, "Rack and pinion", "linear"),
    ];
    let others = types
        .into_iter()
        .filter(|(gear_type, ..)| *gear_type != design.gear_type());
    let others = others.map(|(gear_type, label, keywords)| {
        line(
            label,
            keywords,
            (Field::GearType, Some(Value::word(gear_type))),
        )
    });
    let uncovered = (
        "Bevel, worm or planetary gears".into(),
        "not covered".into(),
        "miter epicyclic hypoid".into(),
        Target::Say(text::sentence(NOT_COVERED)),
    );
    // Only two stages can be in line, so a pair becomes two.
    let two_stages =
        (!whole.is_train()).then(|| (Field::Stages, Some(Value::number(Dim::Count, 2.0))));
    let in_line = (whole.stage_count() <= 2 && !whole.is_rack() && !whole.flag(Field::InLine))
        .then(|| {
            let changes = two_stages
                .into_iter()
                .chain([(Field::InLine, Some(Value::Flag(true)))])
                .collect();
            (
                "In line: two stages, ends on one axis".into(),
                String::new(),
                "coaxial inline reverted input output".into(),
                Target::Begin(changes),
            )
        });
    [helix]
        .into_iter()
        .chain(in_line)
        .chain(others)
        .chain([uncovered])
        .collect()
}

fn places(wizard: &Wizard) -> Vec<MenuLine> {
    let (method, topics) = (wizard.design().method(), wizard.topics());
    let pages = topics.iter().map(|&topic| {
        (
            format!("Page: {}", topic.name()),
            String::new(),
            String::new(),
            Target::Go(topic.word().into()),
        )
    });
    let reachable = |field: &Field| {
        wizard.accepted.design_of(*field).uses(*field) && topics.contains(&field.spec().topic)
    };
    let fields = Field::all().filter(reachable).map(|field| {
        let (topic, keys) = (
            field.spec().topic,
            field.spec().path.rsplit('.').next().unwrap_or_default(),
        );
        let keys = match field {
            Field::Material(_) => "steel iron bronze alloy",
            Field::Name => "rename title",
            Field::Bore(_) => "shaft hole",
            Field::Stages => "train reducer gearbox two three",
            Field::Cycle => "spectrum miner varying",
            Field::Peak => "stall starting jam torque",
            _ => keys,
        };
        (
            wizard.accepted.design_of(field).label(field),
            topic.name().into(),
            format!(
                "{keys} {} {}",
                keys.replace("center", "centre"),
                field.label()
            ),
            Target::Go(Item::Input(field).place(topic)),
        )
    });
    let rows = wizard
        .accepted
        .sheet()
        .into_iter()
        .flat_map(|sheet| &sheet.rows);
    let rows = rows
        .filter(|row| !row.is_input() && row.rank != Rank::Detail)
        .map(|row| {
            let keywords = format!(
                "{} {}",
                row.key(),
                if row.field.is_some() { "override" } else { "" }
            );
            (
                format!("{} {}", row.symbol(method), row.title()),
                row.topic.name().into(),
                keywords,
                Target::Go(Item::of(row).place(row.topic)),
            )
        });
    let noted = if topics.contains(&Topic::CaseDepth) {
        Topic::CaseDepth
    } else {
        Topic::Review
    };
    let note = (
        "Drawing note".into(),
        noted.name().into(),
        "case depth heat".into(),
        Target::Go(Item::Note(0).place(noted)),
    );
    wizard
        .accepted
        .sheet()
        .and_then(Worksheet::rated)
        .map(|_| note)
        .into_iter()
        .chain(fields)
        .chain(pages)
        .chain(rows)
        .collect()
}

pub fn commands(wizard: &Wizard) -> Table {
    Table::menu(
        "Commands",
        actions(Scope::Wizard)
            .chain(kinds(wizard.design(), wizard.accepted.pair()))
            .chain(settings(wizard.design()))
            .chain(places(wizard)),
    )
}

pub fn subjects(sheet: &Worksheet) -> Table {
    let line = |&subject: &Subject| {
        let label = match Member::from_word(subject.word()) {
            None => "The pair, in mesh".into(),
            Some(member) => format!(
                "The {} alone",
                member_title(&sheet.gears(), member).to_lowercase()
            ),
        };
        (label, String::new(), String::new(), Target::Draw(subject))
    };
    let subjects = if sheet.gears().meshed.is_some() {
        Subject::ALL
    } else {
        &[Subject::Pinion]
    };
    Table::menu("Draw", subjects.iter().map(line))
}
