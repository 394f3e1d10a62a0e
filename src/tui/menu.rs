//! The `:` menu: every command, setting, page and field, by name.

use super::keys::{Action, BINDINGS, Scope};
use super::page::Item;
use super::wizard::Wizard;
use crate::catalog::EXAMPLES;
use crate::design::{Change, Design, Field, Kind, Topic, Value};
use crate::export::drawing::Subject;
use crate::geometry::Member;
use crate::units::Word;
use crate::worksheet::listings::{Column, ListRow, Listing};
use crate::worksheet::{Rank, Worksheet};

#[derive(Clone, Debug)]
pub enum Target {
    Do(Action),
    Change(Change),
    Go(Topic, Option<Item>),
    Example(&'static str),
    Draw(Subject),
}

/// A label, a hint beside it, further words to find it by, and what it does.
type Line = (String, String, String, Target);

fn listed(title: &str, lines: Vec<Line>) -> (Listing, Vec<Target>) {
    let split = |(label, hint, keywords, target): Line| {
        (ListRow { keywords, ..ListRow::new([label, hint], Vec::new()) }, target)
    };
    let (rows, targets): (Vec<ListRow>, _) = lines.into_iter().map(split).unzip();
    (Listing::new(title, [Column::words(""), Column::words("")], rows), targets)
}

/// Other words that a command is looked for by.
fn synonyms(action: Action) -> &'static str {
    match action {
        Action::Search => "lightest weight mass smallest optimize pareto",
        Action::Remedies => "remedy mend",
        Action::Review => "warnings checks result",
        Action::Report => "print pdf",
        Action::Chart => "plot",
        Action::SizesOnly => "geometry dimensions",
        Action::Quit => "exit",
        _ => "",
    }
}

fn settings(design: &Design) -> impl Iterator<Item = Line> {
    [Field::Units, Field::Method, Field::PitchSystem, Field::Treatment(Member::Pinion)].into_iter().flat_map(
        move |field| {
            let words = if let Kind::Word(words) = field.spec().kind { words } else { &[] };
            words.iter().map(move |&word| {
                let name = Value::Word(word).show(design.units(), design.method());
                (
                    format!("{}: {name}", field.label()),
                    String::new(),
                    format!("switch {}", word.replace("iz", "is")),
                    Target::Change((field, Some(Value::Word(word)))),
                )
            })
        },
    )
}

fn places(wizard: &Wizard) -> Vec<Line> {
    let (method, topics) = (wizard.design().method(), wizard.topics());
    let pages = topics
        .iter()
        .map(|&topic| (format!("Page: {}", topic.name()), String::new(), String::new(), Target::Go(topic, None)));
    let reachable = |field: &Field| wizard.design().uses(*field) && topics.contains(&field.spec().topic);
    let fields = Field::all().filter(reachable).map(|field| {
        let (topic, keys) = (field.spec().topic, field.spec().path.rsplit('.').next().unwrap_or_default());
        let keys = match field {
            Field::Material(_) => "steel iron bronze alloy",
            Field::Name => "rename title",
            _ => keys,
        };
        (
            field.label(),
            topic.name().into(),
            format!("{keys} {}", keys.replace("center", "centre")),
            Target::Go(topic, Some(Item::Input(field))),
        )
    });
    let rows = wizard.accepted.sheet().into_iter().flat_map(|sheet| &sheet.rows);
    let rows = rows.filter(|row| !row.is_input() && row.rank != Rank::Detail).map(|row| {
        let keywords = format!("{} {}", row.key(), if row.field.is_some() { "override" } else { "" });
        (
            format!("{} {}", row.symbol(method), row.title()),
            row.topic.name().into(),
            keywords,
            Target::Go(row.topic, Some(Item::of(row))),
        )
    });
    let noted = if topics.contains(&Topic::CaseDepth) { Topic::CaseDepth } else { Topic::Review };
    let note =
        ("Drawing note".into(), noted.name().into(), "case depth heat".into(), Target::Go(noted, Some(Item::Note(0))));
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

/// The wizard's menu, or without one the home screen's.
pub fn commands(wizard: Option<&Wizard>) -> (Listing, Vec<Target>) {
    let screen = if wizard.is_some() { Scope::Wizard } else { Scope::Home };
    let bindings = BINDINGS.iter().filter(|binding| binding.scope != Scope::Moving && binding.applies(screen));
    let mut lines: Vec<Line> = bindings
        .map(|b| (b.help.into(), b.action.key_name(), synonyms(b.action).into(), Target::Do(b.action)))
        .collect();
    if let Some(wizard) = wizard {
        lines.extend(settings(wizard.design()).chain(places(wizard)));
    } else {
        lines.extend(
            EXAMPLES.map(|(name, _)| (format!("Example: {name}"), String::new(), String::new(), Target::Example(name))),
        );
    }
    listed("Commands", lines)
}

pub fn subjects() -> (Listing, Vec<Target>) {
    let line = |&subject: &Subject| {
        let label =
            if subject == Subject::Pair { "The pair, in mesh".into() } else { format!("The {} alone", subject.word()) };
        (label, String::new(), String::new(), Target::Draw(subject))
    };
    listed("Draw", Subject::ALL.iter().map(line).collect())
}
