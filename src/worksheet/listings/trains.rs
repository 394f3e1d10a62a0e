//! Whole trains to choose from: what a search finds.

use super::cells::{
    brief_materials, choice_name, in_hand_caption, materials_text, materials_title, warnings,
};
use super::effects::outlook_of_stages;
use super::limits::Limit;
use super::set_designs::{searched_sets, with_set_in_hand};
use super::{Column, ListRow, Listing};
use crate::design::{Change, Design, Field, Problem, pitch_label};
use crate::geometry::Member;
use crate::sizing::Stage;
use crate::sizing::train::Train;
use crate::sizing::train::search::{Best, search};
use crate::sizing::{self, Goal, Progress, Rated, freeing_choice};
use crate::units::{Dim, System, compact, significant, text};
use crate::worksheet::nearest::nearest_with_stall;
use crate::worksheet::{material_name, teeth_text};

fn columns(design: &Design) -> [Column; 7] {
    let system = design.units();
    [
        Column::words("Teeth"),
        Column::words("Pitches").dispensable(4),
        Column::words(&format!("Faces, {}", Dim::Length.unit(system).symbol)).dispensable(5),
        Column::measures("Centres", Dim::Length, system).dispensable(1),
        Column::numbers(Dim::Mass.unit(system).symbol),
        Column::words(materials_title(design, "Hardest steel")).dispensable(2),
        Column::numbers("Safety").dispensable(3),
    ]
}

/// `None` with no load.
fn row(train: &Train, changes: Vec<Change>) -> Option<ListRow> {
    let system = train.design.units();
    let rated = train.rated()?;
    let hardest = rated
        .iter()
        .map(|rated| &rated.materials)
        .max_by_key(|[pinion, _]| (pinion.metal.treatment_rank(), pinion.metal.sat() as u32))?;
    let safety = if train.design.has_warm_plastic() {
        nearest_limit(train)?.named()
    } else {
        let governing = rated[train.governing()];
        Limit::nearest(&governing.drive, &governing.rating.safety).figure
    };

    let mut teeth = Vec::new();
    let mut pitches = Vec::new();
    let mut faces = Vec::new();
    let mut descriptions = Vec::new();
    for stage in &train.stages {
        let gears = stage.governing().gears();
        teeth.push(teeth_text(&gears));
        pitches.push(pitch_label(gears.pitch));
        faces.push(compact(system.number(Dim::Length, gears.face), 5));
        descriptions.push(description(stage, system)?);
    }
    let cells = [
        teeth.join(" "),
        pitches.join(", "),
        faces.join(", "),
        compact(system.number(Dim::Length, train.centers()), 4),
        significant(system.number(Dim::Mass, train.mass()?), 3),
        brief_materials(hardest),
        safety,
    ];
    Some(ListRow {
        detail: format!("{}.", descriptions.join("; then ")),
        outlook: Some(outlook_of_stages(
            train.passes(),
            train.stages.iter().map(|stage| stage.governing()),
        )),
        ..ListRow::new(cells, changes)
    })
}

/// Of all the stages, a stall included. `None` with no load.
pub fn nearest_limit(train: &Train) -> Option<Limit> {
    let margin = |rated: &Rated| {
        let nearest = nearest_with_stall(&rated.rating.safety);
        nearest.factor / nearest.needed
    };
    let meshes = train.stages.iter().filter_map(Stage::rated).flatten();
    let nearest = meshes.min_by(|a, b| margin(a).total_cmp(&margin(b)))?;
    Some(Limit::nearest(&nearest.drive, &nearest.rating.safety))
}

/// A stage's pitch, face, steel and warnings. `None` with no load.
fn description(stage: &Stage, system: System) -> Option<String> {
    let gears = stage.governing().gears();
    let materials = &stage.governing().rated()?.materials;
    let material = if stage.design.has_plastic() {
        materials_text(&stage.design, materials)
    } else {
        material_name(&stage.design, materials, Member::Pinion)
    };
    let mut description = format!(
        "{}, face {}, {material}",
        pitch_label(gears.pitch),
        system.show(Dim::Length, gears.face),
    );
    let warned = warnings(stage.governing().checks());
    if !warned.is_empty() {
        description += &format!(" (warns of {})", text::list(&warned, "and"));
    }
    Some(description)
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
    if design.has_planetary_stage() {
        let (tried, mut listing) = searched_sets(design, goal, is_practical, progress)?;
        for row in &mut listing.rows {
            row.changes.splice(0..0, before.iter().cloned());
        }
        return Ok((tried, listing));
    }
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
    let title = if is_practical {
        "Practical trains"
    } else {
        "The smallest and lightest trains"
    };
    let listing = Listing::new(title, columns(design), rows);
    let note = if listing.rows.is_empty() {
        obstacle(design, is_practical)
    } else if is_practical && design.has_plastic() {
        "The centres are the stages' sum. A practical train keeps your plastic, and has round faces and a margin of 10 %.".into()
    } else if is_practical {
        "The centres are the stages' sum. A practical train has round faces, usual steels and a margin of 10 %.".into()
    } else {
        format!(
            "The centres are the stages' sum. {tried} ways to share the ratio were tried, with no margin."
        )
    };
    Ok((tried, listing.noting(note)))
}

/// Sets the design in hand under the trains that a search found, if it found any. Choosing it changes nothing.
pub fn with_train_in_hand(mut listing: Listing, in_hand: &Design) -> Listing {
    if in_hand.has_planetary_stage() {
        return with_set_in_hand(listing, in_hand);
    }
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
