//! Whole trains to choose from: the counts of stages, and what a search finds.

use super::cells::{choice_name, in_hand_caption, warnings};
use super::designs::brief;
use super::{Column, ListRow, Listing};
use crate::design::{Change, Design, Field, Problem, Value, pitch_label};
use crate::geometry::{Member, Status};
use crate::sizing::train::search::{Best, search};
use crate::sizing::train::{Stage, Train};
use crate::sizing::{self, Goal, Progress, freeing_choice};
use crate::units::{Dim, compact, significant, text};
use crate::worksheet::{Answer, factor_text, material_name, teeth_text};

/// What each count of stages comes to, or shafts in line and not.
pub fn arrangements(design: &Design, field: Field) -> Listing {
    let system = design.units();
    let options: Vec<(&str, Value)> = match field {
        Field::Stages => (1..)
            .zip(["One pair", "Two stages", "Three stages"])
            .map(|(count, name)| (name, Value::number(Dim::Count, f64::from(count))))
            .collect(),
        _ => vec![("no", Value::Flag(false)), ("yes", Value::Flag(true))],
    };
    let row = |(name, value): (&str, Value)| {
        let changes = vec![(field, Some(value))];
        let answer = Answer::of(&design.with(&changes)).ok();
        let stages = answer.as_ref().map_or(&[][..], Answer::stages);
        let largest = stages
            .iter()
            .map(|sheet| sheet.gears().largest_diameter())
            .reduce(f64::max);
        let mass = stages
            .iter()
            .map(|sheet| Some(sheet.rated()?.drive.mass()))
            .sum::<Option<f64>>()
            .filter(|&mass| mass > 0.0);
        let [largest, mass] = [(Dim::Length, largest), (Dim::Mass, mass)].map(|(dim, value)| {
            value.map_or("-".into(), |value| {
                dim.unit(system)
                    .label(&compact(system.number(dim, value), 3))
            })
        });
        ListRow {
            outlook: answer.map(|answer| Status::must(answer.passes())),
            ..ListRow::new([name.into(), largest, mass], changes)
        }
    };
    Listing::new(
        &field.label(),
        [
            Column::words(""),
            Column::numbers("Largest gear"),
            Column::numbers("Mass"),
        ],
        options.into_iter().map(row),
    )
}

fn row(train: &Train, changes: Vec<Change>) -> Option<ListRow> {
    let (system, rated) = (train.design.units(), train.rated()?);
    let each =
        |part: &dyn Fn(&Stage) -> String| train.stages.iter().map(part).collect::<Vec<String>>();
    let hardest = rated
        .iter()
        .map(|rated| &rated.materials[Member::Pinion].metal)
        .max_by_key(|metal| (metal.treatment_rank(), metal.sat() as u32))?;
    let governing = rated[train.governing()];
    let cells = [
        each(&|stage| teeth_text(&stage.solved.gears())).join(" "),
        each(&|stage| pitch_label(stage.solved.gears().pitch)).join(", "),
        each(&|stage| compact(system.number(Dim::Length, stage.solved.gears().face), 5)).join(", "),
        compact(system.number(Dim::Length, train.centers()), 4),
        significant(system.number(Dim::Mass, train.mass()?), 3),
        brief(hardest),
        factor_text(
            governing.rating.safety.governing().2,
            governing.drive.load.service_factor,
        ),
    ];
    let described = each(&|stage| {
        let (gears, warned) = (stage.solved.gears(), warnings(stage.solved.checks()));
        let steel = stage
            .solved
            .rated()
            .map(|rated| material_name(&stage.design, &rated.materials, Member::Pinion))
            .unwrap_or_default();
        let warned = if warned.is_empty() {
            String::new()
        } else {
            format!(" (warns of {})", text::list(&warned, "and"))
        };
        format!(
            "{}, face {}, {steel}{warned}",
            pitch_label(gears.pitch),
            system.show(Dim::Length, gears.face)
        )
    });
    Some(ListRow {
        detail: format!("{}.", described.join("; then ")),
        outlook: Some(Status::must(train.passes())),
        ..ListRow::new(cells, changes)
    })
}

/// The choices that, given up one at a time, let a suggestion pass.
fn obstacle(design: &Design, is_practical: bool) -> String {
    let passes =
        |changes: &[Change]| Train::solve(&design.with(changes)).is_ok_and(|train| train.passes());
    if passes(&[]) {
        let hint = if is_practical {
            "The list of all the best may have some."
        } else {
            "Its teeth are outside those that are searched."
        };
        return format!("No train of this search passes, though the present one does. {hint}");
    }
    let fields = sizing::fixed(design).into_iter().chain([Field::InLine]);
    let blamed: Vec<String> = fields
        .filter(|&field| passes(&freeing_choice(design, field)))
        .map(|field| format!("the {}", choice_name(field)))
        .collect();
    let cause = if blamed.is_empty() {
        "the duty, or more than one of the fixed choices".into()
    } else {
        text::list(&blamed, "or")
    };
    format!("Nothing passes. In the way is {cause}.")
}

/// A train that the search found, rated anew.
struct Offer {
    train: Train,
    best: Best,
    /// Whether it is the lightest in its treatment, as well as the smallest.
    meets_both_goals: bool,
}

impl Offer {
    fn mass(&self) -> f64 {
        self.train.mass().unwrap_or(0.0)
    }

    /// `hardest` is the rank of the hardest treatment that any train was found in.
    fn caption(&self, hardest: Option<u8>) -> String {
        let merit = match self.best.goal {
            _ if self.meets_both_goals => "Smallest and lightest",
            Goal::Centers => "Smallest",
            Goal::Mass => "Lightest",
        };
        let limit = match self.best.treatment_rank {
            rank if Some(rank) == hardest => "",
            0 => " with no hardening after cutting",
            1 => " without carburizing",
            _ => " without nitriding",
        };
        if self.train.only_nears_ratio() {
            return format!("{merit}{limit}, at {}:1", compact(self.train.ratio(), 5));
        }
        format!("{merit}{limit}")
    }
}

/// Each train once, under the plainest treatment that it was found in.
fn offers(design: &Design, found: Vec<Best>) -> Vec<Offer> {
    let mut offers: Vec<Offer> = Vec::new();
    for best in found {
        if let Some(same) = offers
            .iter_mut()
            .find(|offer| offer.best.changes == best.changes)
        {
            same.meets_both_goals |= same.best.treatment_rank == best.treatment_rank;
            continue;
        }
        if let Ok(train) = Train::solve(&design.with(&best.changes))
            && train.passes()
        {
            offers.push(Offer {
                train,
                best,
                meets_both_goals: false,
            });
        }
    }
    offers
}

/// The search of `design`, which `before` led to, and how many ways to share the ratio it tried. The first row is the best for
/// the goal, or with none the smallest in the plainest steel.
pub fn searched_trains(
    design: &Design,
    before: &[Change],
    goal: Option<Goal>,
    is_practical: bool,
    progress: &Progress,
) -> Result<(u64, Listing), Problem> {
    let (tried, found) = search(design, is_practical, progress)?;
    let hardest = found.last().map(|best| best.treatment_rank);
    let mut offers = offers(design, found);
    match goal {
        Some(Goal::Centers) => {
            offers.sort_by(|a, b| a.train.centers().total_cmp(&b.train.centers()))
        }
        Some(Goal::Mass) => offers.sort_by(|a, b| a.mass().total_cmp(&b.mass())),
        None => {}
    }
    let rows = offers.iter().filter_map(|offer| {
        let changes = [before, &offer.best.changes].concat();
        Some(ListRow {
            caption: offer.caption(hardest),
            ..row(&offer.train, changes)?
        })
    });
    let system = design.units();
    let columns = [
        Column::words("Teeth"),
        Column::words("Pitches").dispensable(4),
        Column::words(&format!("Faces, {}", Dim::Length.unit(system).symbol)).dispensable(5),
        Column::numbers(&format!("Centres, {}", Dim::Length.unit(system).symbol)).dispensable(1),
        Column::numbers(Dim::Mass.unit(system).symbol),
        Column::words("Hardest steel").dispensable(2),
        Column::numbers("Safety").dispensable(3),
    ];
    let listing = Listing::new(
        if is_practical {
            "Practical trains"
        } else {
            "The smallest and lightest trains"
        },
        columns,
        rows,
    );
    let note = match (listing.rows.is_empty(), is_practical) {
        (true, _) => obstacle(design, is_practical),
        (_, true) => "The centres are the stages' sum. A practical train has round faces, usual steels and a margin of 10 %.".into(),
        (_, false) => {
            format!("The centres are the stages' sum. {tried} ways to share the ratio were tried, with no margin.")
        }
    };
    Ok((tried, listing.noting(note)))
}

/// Sets the design in hand under the trains that a search found, if it found any. Choosing it changes nothing.
pub fn with_train_in_hand(mut listing: Listing, in_hand: &Design) -> Listing {
    if !listing.rows.is_empty()
        && let Ok(train) = Train::solve(in_hand)
        && let Some(row) = row(&train, Vec::new())
    {
        listing.rows.push(ListRow {
            caption: in_hand_caption(train.passes()),
            ..row
        });
    }
    listing
}
