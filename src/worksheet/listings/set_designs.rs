//! What a search has found for a planetary set, or for a train that has one.

use super::cells::{choice_name, in_hand_caption, materials_title};
use super::effects::outlook_of_stages;
use super::stage_cells::{brief_materials_of, checks_with, materials_of, nearest_limit};
use super::{Column, ListRow, Listing};
use crate::design::{Change, Design, Problem, pitch_label};
use crate::geometry::Status;
use crate::sizing::planetary::{self, SetSize};
use crate::sizing::train::search::search_by_stage;
use crate::sizing::{self, Gearbox, Goal, Progress, Stage, freeing_choice};
use crate::units::{Dim, compact, significant, text};
use crate::worksheet::{counts_text, teeth_text};

const MASS_COLUMN: usize = 5;
/// The pressure angle that goes without saying, in degrees.
const USUAL_ANGLE: f64 = 20.0;
const WHAT_IS_PRACTICAL: &str = "A practical design has 20° teeth, a round face, a usual pitch and steel and a margin of 10 %, \
    unless you chose otherwise.";

/// A design that passes.
struct Offer {
    changes: Vec<Change>,
    gearbox: Gearbox,
    size: SetSize,
    treatment_rank: u8,
}

impl Offer {
    /// `None` with no load.
    fn new(changes: Vec<Change>, gearbox: Gearbox) -> Option<Self> {
        let meshes = gearbox.stages().iter().filter_map(Stage::rated).flatten();
        Some(Self {
            size: size_of(gearbox.stages())?,
            treatment_rank: meshes.map(|rated| rated.treatment_rank()).max()?,
            changes,
            gearbox,
        })
    }

    /// Whether no other is better for the goal with as little heat treatment, or as good with less.
    fn leads(&self, all: &[Self], goal: Goal) -> bool {
        all.iter().all(|other| {
            if other.treatment_rank == self.treatment_rank {
                return !other.size.beats(self.size, goal);
            }
            other.treatment_rank > self.treatment_rank || self.size.beats(other.size, goal)
        })
    }

    /// `None` if it leads in nothing.
    fn caption(&self, all: &[Self]) -> Option<String> {
        let goals = [Goal::Centers, Goal::Mass];
        let merit = match goals.map(|goal| self.leads(all, goal)) {
            [true, true] => "Smallest and lightest",
            [true, false] => "Smallest",
            [false, true] => "Lightest",
            [false, false] => return None,
        };
        let is_bettered = |other: &Self| {
            let is_better = |goal| self.leads(all, goal) && other.size.beats(self.size, goal);
            goals.into_iter().any(is_better)
        };
        let limit = match self.treatment_rank {
            _ if !all.iter().any(is_bettered) => "",
            0 => " with no hardening after cutting",
            1 => " without carburizing",
            _ => " without nitriding",
        };
        Some(format!("{merit}{limit}"))
    }
}

/// Across the largest gear, and the mass of all. `None` with no load.
fn size_of(stages: &[Stage]) -> Option<SetSize> {
    let meshes = stages.iter().flat_map(Stage::meshes);
    Some(SetSize {
        outside: meshes
            .map(|mesh| mesh.gears().largest_diameter())
            .fold(0.0, f64::max),
        mass: stages.iter().map(Stage::mass).sum::<Option<f64>>()?,
    })
}

/// What a search covered, and what it found.
struct Searched {
    tried: u64,
    offers: Vec<Offer>,
    note: String,
}

fn of_set(design: &Design, is_practical: bool, progress: &Progress) -> Result<Searched, Problem> {
    let searched = planetary::search(design, is_practical, progress)?;
    let tried = searched.tried;
    let mut note = format!("{tried} sets of teeth were tried, with {}.", fixed(design));
    if searched.is_sampled {
        note += " They are a sample: narrow the output speed to try all.";
    }
    let offer =
        |found: planetary::FoundSet| Offer::new(found.changes(), Gearbox::Stage(found.set.into()));
    Ok(Searched {
        tried,
        offers: searched.sets.into_iter().filter_map(offer).collect(),
        note,
    })
}

fn of_train(design: &Design, is_practical: bool, progress: &Progress) -> Result<Searched, Problem> {
    let searched = search_by_stage(design, is_practical, progress)?;
    let ways = match searched.splits {
        1 => "the present split".to_owned(),
        count => format!("{count} splits"),
    };
    let trains = searched.trains.into_iter();
    Ok(Searched {
        tried: searched.splits,
        offers: trains
            .filter_map(|found| Offer::new(found.changes, Gearbox::Train(found.train)))
            .collect(),
        note: format!(
            "Each stage was searched alone for its share, in {ways} of the ratio, with {}. Another split may do better.",
            fixed(design)
        ),
    })
}

/// "the pitch and the face width fixed".
fn fixed(design: &Design) -> String {
    let name = |field| format!("the {}", choice_name(field));
    let mut names: Vec<String> = sizing::fixed(design).into_iter().map(name).collect();
    if design.has_plastic() {
        names.push("the plastic".into());
    }
    if names.is_empty() {
        return "nothing fixed".into();
    }
    format!("{} fixed", text::list(&names, "and"))
}

/// How many candidates were tried, and the best. The first row is the best for the goal, or with none the smallest in the
/// plainest steel. If there is no row, the first note says why.
pub fn searched_sets(
    design: &Design,
    goal: Option<Goal>,
    is_practical: bool,
    progress: &Progress,
) -> Result<(u64, Listing), Problem> {
    let design = &design.without_held_suggestions();
    let search = if design.is_train() { of_train } else { of_set };
    let Searched {
        tried,
        mut offers,
        note,
    } = search(design, is_practical, progress)?;

    offers.sort_by(|a, b| a.size.outside.total_cmp(&b.size.outside));
    match goal {
        Some(Goal::Centers) => {}
        Some(Goal::Mass) => offers.sort_by(|a, b| a.size.mass.total_cmp(&b.size.mass)),
        None => offers.sort_by_key(|offer| offer.treatment_rank),
    }
    let rows = offers.iter().filter_map(|offer| {
        Some(ListRow {
            caption: offer.caption(&offers)?,
            ..row(&offer.gearbox, offer.changes.clone())?
        })
    });
    let kind = if design.is_train() { "trains" } else { "sets" };
    let title = if is_practical {
        format!("Practical {kind}")
    } else {
        format!("The smallest and lightest {kind}")
    };
    let mut listing = Listing::new(&title, columns(design), rows);
    listing.first_order = MASS_COLUMN;
    if listing.rows.is_empty() {
        return Ok((tried, listing.noting(obstacle(design, is_practical))));
    }
    listing
        .notes
        .push(note + " The carrier is left out of the mass.");
    if is_practical {
        listing.notes.push(WHAT_IS_PRACTICAL.into());
    }
    Ok((tried, listing.marking_overrides(design)))
}

/// Sets the design in hand under those that a search found, if it found any. Choosing it changes nothing.
pub fn with_set_in_hand(mut listing: Listing, in_hand: &Design) -> Listing {
    if !listing.rows.is_empty()
        && let Ok(gearbox) = Gearbox::solve(in_hand)
        && let Some(row) = row(&gearbox, Vec::new())
    {
        listing.rows.push(ListRow {
            caption: in_hand_caption(gearbox.passes()),
            ..row
        });
    }
    listing
}

/// The choices that, given up one at a time, let a suggestion pass.
fn obstacle(design: &Design, is_practical: bool) -> String {
    let passes = |changes: &[Change]| {
        Gearbox::solve(&design.with(changes)).is_ok_and(|gearbox| gearbox.passes())
    };
    if passes(&[]) {
        let hint = if is_practical {
            "The list of all the best may have some."
        } else {
            "Its teeth or its face are outside those that are searched."
        };
        return format!("No design of this search passes, though the present one does. {hint}");
    }
    let blamed: Vec<String> = sizing::fixed(design)
        .into_iter()
        .filter(|&field| passes(&freeing_choice(design, field)))
        .map(|field| format!("the {}", choice_name(field)))
        .collect();
    let cause = if blamed.is_empty() {
        "the duty, the ratio, or more than one of the fixed choices".into()
    } else {
        text::list(&blamed, "or")
    };
    format!("Nothing passes. In the way is {cause}.")
}

fn columns(design: &Design) -> [Column; 8] {
    let system = design.units();
    [
        Column::words("Teeth"),
        Column::numbers("Planets").dispensable(1),
        Column::numbers("Pitch").dispensable(4),
        Column::measures("Face", Dim::Length, system).dispensable(5),
        Column::measures("Outside", Dim::Length, system),
        Column::numbers(Dim::Mass.unit(system).symbol),
        Column::words(materials_title(design, "Steel")).dispensable(2),
        Column::numbers("Safety"),
    ]
}

/// `None` with no load.
fn row(gearbox: &Gearbox, changes: Vec<Change>) -> Option<ListRow> {
    let stages = gearbox.stages();
    let system = stages[0].design.units();
    let size = size_of(stages)?;
    let mut teeth = Vec::new();
    let mut planets = Vec::new();
    let mut pitches = Vec::new();
    let mut faces = Vec::new();
    let mut descriptions = Vec::new();
    for stage in stages {
        let gears = stage.governing().gears();
        let mut counts = match stage.set() {
            Some(set) => {
                planets.push(set.teeth.planets.to_string());
                counts_text(set.teeth)
            }
            None => teeth_text(&gears),
        };
        // The same counts at another angle are other gears, so it shows wherever the counts do.
        if gears.profile.pressure_angle != USUAL_ANGLE {
            counts += &format!(" at {}°", compact(gears.profile.pressure_angle, 3));
        }
        teeth.push(counts);
        pitches.push(pitch_label(gears.pitch));
        faces.push(compact(system.number(Dim::Length, gears.face), 4));
        descriptions.push(description(stage)?);
    }
    let cells = [
        teeth.join(" "),
        planets.join(", "),
        pitches.join(", "),
        faces.join(", "),
        compact(system.number(Dim::Length, size.outside), 4),
        significant(system.number(Dim::Mass, size.mass), 3),
        brief_materials_of(stages)?,
        nearest_limit(stages)?.figure,
    ];
    Some(ListRow {
        detail: format!("{}.", descriptions.join("; then ")),
        outlook: Some(outlook_of_stages(
            gearbox.passes(),
            stages.iter().flat_map(Stage::meshes),
        )),
        ..ListRow::new(cells, changes)
    })
}

/// A stage's pitch, angle, face, steel, quality and warnings. `None` with no load.
fn description(stage: &Stage) -> Option<String> {
    let gears = stage.governing().gears();
    let mut description = format!(
        "{}, {}°, face {}, {}",
        pitch_label(gears.pitch),
        gears.profile.pressure_angle,
        stage.design.units().show(Dim::Length, gears.face),
        materials_of(stage)?,
    );
    let quality = stage.governing().rated()?.drive.quality;
    description += &format!(", {}", stage.design.method().quality_name(quality));
    if let Some(set) = stage.set() {
        description += &format!(", {} planets", set.teeth.planets);
    }
    let warned = checks_with(stage, Status::Warn);
    if !warned.is_empty() {
        description += &format!(" (warns of {})", text::list(&warned, "and"));
    }
    Some(description)
}
