//! What stands on each page: its topic's fields, then its rows of the worksheet.

use crate::design::{Design, Field, Tier, Topic, suffix};
use crate::geometry::{Member, Status};
use crate::tui::keys::Action;
use crate::units::Word;
use crate::worksheet::{Finding, Rank, Row, Worksheet};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Item {
    Input(Field),
    /// A row of the worksheet, by its stem and member.
    Row(&'static str, Option<Member>),
    /// Unfolds the page.
    More,
    Command(Action),
    Verdict,
    /// By its place among the findings.
    Finding(usize),
    /// By its place among the drawing notes.
    Note(usize),
    /// The only item that takes no focus.
    Heading(Topic),
}

impl Item {
    pub fn of(row: &Row) -> Self {
        Self::Row(row.stem, row.member)
    }

    pub fn row(self, sheet: &Worksheet) -> Option<&Row> {
        match self {
            Self::Row(stem, member) => sheet.rows.iter().find(|row| row.stem == stem && row.member == member),
            Self::Input(field) => sheet.rows.iter().find(|row| row.field == Some(field)),
            _ => None,
        }
    }

    /// Whether Enter stops on it.
    pub fn is_step(self) -> bool {
        matches!(self, Self::Input(field) if field.spec().tier == Tier::Step)
    }

    /// Its name in a session's place; empty for what is not worth coming back to.
    pub fn id(self) -> String {
        match self {
            Self::Input(field) => field.path(0),
            Self::Row(stem, member) => format!("{stem}{}", member.map_or("", suffix)),
            Self::Note(0) => "note".into(),
            _ => String::new(),
        }
    }

    pub fn place(self, topic: Topic) -> String {
        format!("{}/{}", topic.word(), self.id()).trim_end_matches('/').into()
    }
}

/// The pages that this design has.
pub fn topics(design: &Design, sheet: Option<&Worksheet>) -> Vec<Topic> {
    let exists = |&topic: &Topic| match (topic, sheet) {
        (Topic::Duty | Topic::Teeth | Topic::Size | Topic::Review, _) => true,
        (_, Some(sheet)) => sheet.section(topic).next().is_some(),
        (_, None) => topic != Topic::CaseDepth && !design.is_geometry_alone(),
    };
    Topic::ALL.iter().copied().filter(exists).collect()
}

/// A topic's fields and rows, each with whether it is folded away.
fn contents(topic: Topic, design: &Design, sheet: Option<&Worksheet>) -> Vec<(Item, bool)> {
    let rows = || sheet.into_iter().flat_map(move |sheet| sheet.section(topic)).filter(|row| row.rank != Rank::Detail);
    let inputs = Field::all().filter(|field| field.spec().topic == topic).filter_map(|field| {
        let is_chosen = design.is_chosen(field);
        let is_in_play = is_chosen || rows().any(|row| row.field == Some(field) && row.rank == Rank::Main);
        (is_chosen || design.uses(field))
            .then(|| (Item::Input(field), field.spec().tier == Tier::Folded && !is_in_play))
    });
    let is_result = |row: &&Row| !row.is_input() || row.field.is_some_and(|field| field.spec().topic != topic);
    inputs.chain(rows().filter(is_result).map(|row| (Item::of(row), row.rank == Rank::Folded))).collect()
}

pub fn items(
    topic: Topic,
    design: &Design,
    sheet: Option<&Worksheet>,
    findings: &[Finding],
    unfolded: bool,
) -> Vec<Item> {
    if topic == Topic::Review {
        return review(design, sheet, findings);
    }
    let contents = contents(topic, design, sheet);
    let mut items: Vec<Item> =
        contents.iter().filter(|(_, folded)| unfolded || !folded).map(|&(item, _)| item).collect();
    match (topic, sheet) {
        (Topic::Duty, _) if !design.is_chosen(Field::Power) && !design.is_geometry_alone() => {
            items.push(Item::Command(Action::SizesOnly))
        }
        (Topic::Teeth, Some(_)) if design.is_chosen(Field::Centers) => items.push(Item::Command(Action::Fits)),
        (Topic::Material, Some(_)) => items.push(Item::Command(Action::Ashby)),
        (Topic::CaseDepth, Some(sheet)) => {
            items.splice(0..0, (0..sheet.drawing_notes().len()).map(Item::Note));
        }
        _ => {}
    }
    if contents.iter().any(|&(_, folded)| folded) {
        items.push(Item::More);
    }
    if items.is_empty() { vec![Item::Verdict] } else { items }
}

fn review(design: &Design, sheet: Option<&Worksheet>, findings: &[Finding]) -> Vec<Item> {
    let mut items = vec![Item::Verdict];
    let Some(rated) = sheet else { return items };
    let troubles = findings.iter().take_while(|finding| finding.status != Status::Pass).count();
    items.extend((0..troubles).map(Item::Finding));
    let commands = [Action::Remedies, Action::Search, Action::Report, Action::Draw, Action::Compare].into_iter();
    let applies = |action: &Action| rated.rated().is_some() || !matches!(action, Action::Search | Action::Compare);
    items.extend(commands.filter(applies).map(Item::Command));
    items.extend((0..rated.drawing_notes().len()).map(Item::Note));
    items.push(Item::Heading(Topic::Review));
    items.extend((troubles..findings.len()).map(Item::Finding));
    for topic in Topic::ALL.iter().copied().filter(|&topic| rated.section(topic).next().is_some()) {
        items.push(Item::Heading(topic));
        let is_listed = |&(item, folded): &(Item, bool)| !folded || item.row(rated).is_some();
        items.extend(contents(topic, design, sheet).into_iter().filter(is_listed).map(|(item, _)| item));
    }
    items
}
