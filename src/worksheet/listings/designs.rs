//! Whole designs to choose from: the search's front, and the fits to a centre distance.

use super::cells::{choice_name, failure, in_hand_caption, lowest_factors, mode_titles, warnings};
use super::effects::outlook_of;
use super::{Column, ListRow, Listing};
use crate::catalog::Treatment;
use crate::design::{Change, Design, Field, Problem, pitch_label};
use crate::geometry::Member;
use crate::rating::{Drive, Metal, Rating, checks};
use crate::sizing::{
    self, Fit, Fits, Found, MemberMaterial, Merit, Obstacle, Outcome, Progress, Trial,
};
use crate::units::{Dim, System, Word, compact, significant, text};
use crate::worksheet::{Verdict, extent_title, material_name, teeth_text};

const CAPTION_ROOM: usize = 42;

fn titled(symbol: &str, dim: Dim, system: System) -> Column {
    Column::numbers(&format!("{symbol}, {}", dim.unit(system).symbol))
}

/// A steel in a word or two, as "341 HB" or "carburized, grade 2".
pub(super) fn brief(metal: &Metal) -> String {
    let kind = match metal.treatment {
        None => return "other".into(),
        Some(Treatment::Through) => {
            return format!("{} HB", compact(metal.brinell.unwrap_or(0.0), 3));
        }
        Some(Treatment::Flame) => "flame",
        Some(Treatment::Induction) => "induction",
        Some(Treatment::Carburized) => "carburized",
        Some(Treatment::Nitrided) => "nitrided",
    };
    if metal.grade > 1 {
        format!("{kind}, grade {}", metal.grade)
    } else {
        kind.into()
    }
}

fn materials(design: &Design, materials: &[MemberMaterial; 2]) -> String {
    match Member::BOTH.map(|member| material_name(design, materials, member)) {
        [pinion, gear] if pinion == gear => pinion,
        [pinion, gear] => format!("{pinion} on {gear}"),
    }
}

fn obstacle_text(obstacle: &Obstacle, system: System) -> String {
    let cause = match obstacle {
        Obstacle::Choices(blamed) => {
            let one = |(field, found): &(Field, Found)| {
                format!(
                    "the {} ({})",
                    choice_name(*field),
                    system.show(Dim::Length, found.centers())
                )
            };
            let choices = text::list(&blamed.iter().map(one).collect::<Vec<String>>(), "or");
            format!("{choices}. In brackets are the least centres that pass once that is freed")
        }
        Obstacle::SeveralChoices => "more than one of the fixed choices: free them".into(),
        Obstacle::Impractical => {
            return "No design is practical here, though some pass. The list of all the best has them.".into();
        }
        Obstacle::Ratio => {
            "the output speed: no pinion of 12 to 60 teeth gives it with a gear of up to 1000"
                .into()
        }
        Obstacle::Duty => {
            "the duty: the power is too much for any size that the pitch-line speed allows".into()
        }
    };
    format!("Nothing passes. In the way is {cause}.")
}

/// A rated pair as a row of a search, with no changes yet.
fn pair_row(
    design: &Design,
    drive: &Drive,
    rating: &Rating,
    steels: &[MemberMaterial; 2],
) -> ListRow {
    let system = design.units();
    let pair = &drive.pair;
    let metal = &steels[Member::Pinion].metal;
    let warnings = warnings(checks::all(drive, rating)).join(", ");
    let [bending, contact] = lowest_factors(drive, &rating.safety);
    let length = |inches: f64| compact(system.number(Dim::Length, inches), 4);
    let hunting = if pair.is_hunting() { "h" } else { " " };

    let steel = materials(design, steels);
    let warned = if warnings.is_empty() {
        "No warnings".into()
    } else {
        format!("Warnings: {warnings}")
    };
    let detail = format!(
        "{steel}, {}°, face {}. {warned}.",
        pair.profile.pressure_angle,
        system.show(Dim::Length, pair.face)
    );
    let cells = [
        pitch_label(pair.pitch),
        teeth_text(&rating.gears(drive)) + hunting,
        compact(pair.profile.pressure_angle, 3),
        length(pair.face),
        length(pair.pitch.inches(rating.shape.mesh.extent())),
        significant(system.number(Dim::Mass, drive.mass()), 3),
        brief(metal),
        bending,
        contact,
        warnings,
    ];
    ListRow {
        keywords: format!("{steel} {}", metal.treatment.map_or("", Treatment::word)),
        detail,
        ..ListRow::new(cells, Vec::new())
    }
}

/// `outcome` is the search of `design`, which `before` led to.
pub fn searched(design: &Design, before: &[Change], outcome: &Outcome) -> Listing {
    let system = design.units();
    let offer = |found: &Found| ListRow {
        changes: [before, &found.changes(design)].concat(),
        ..pair_row(design, &found.drive, &found.rating, &found.materials)
    };
    let [root, flank] = mode_titles(design);
    let columns = [
        Column::numbers("Pitch"),
        Column::numbers("Teeth "),
        Column::numbers("Angle").dispensable(4),
        titled("Face", Dim::Length, system).dispensable(3),
        titled(extent_title(design), Dim::Length, system),
        Column::numbers(Dim::Mass.unit(system).symbol),
        Column::words("Steel"),
        Column::numbers(&root).dispensable(2),
        Column::numbers(&flank).dispensable(1),
        Column::words("Warnings").dispensable(5),
    ];
    let fixed: Vec<String> = sizing::fixed(design).into_iter().map(choice_name).collect();
    let fixed = if fixed.is_empty() {
        "nothing".into()
    } else {
        text::list(&fixed, "and")
    };
    let mut listing = Listing::new(
        "All the best designs",
        columns,
        outcome.designs.iter().map(offer),
    );
    listing.first_order = listing
        .columns
        .iter()
        .position(|column| column.title == Dim::Mass.unit(system).symbol)
        .unwrap_or(0);
    listing.notes.extend(
        outcome
            .obstacle
            .as_ref()
            .map(|obstacle| obstacle_text(obstacle, system)),
    );
    listing
        .noting(format!(
            "{} candidates, with {fixed} fixed. h marks hunting tooth counts.",
            outcome.candidates
        ))
        .marking_overrides(design)
}

/// Why a practical design is listed.
fn merits_caption(merits: &[Merit]) -> String {
    let in_full: Vec<&str> = merits.iter().map(|merit| merit.word()).collect();
    let in_full = text::list(&in_full, "and");
    if in_full.len() <= CAPTION_ROOM {
        return text::capitalized(&in_full);
    }
    // Several merits would not fit a narrow table in full.
    let brief = |merit: &Merit| match merit {
        Merit::Unhardened => "no hardening",
        Merit::Hunting => "hunting",
        Merit::Smallest | Merit::Lightest => merit.word(),
    };
    text::capitalized(&merits.iter().map(brief).collect::<Vec<&str>>().join(", "))
}

/// Choosing it changes nothing.
fn in_hand_row(in_hand: &Design) -> Option<ListRow> {
    let rated = sizing::solve_loaded(in_hand).ok()?;
    Some(ListRow {
        caption: in_hand_caption(rated.passes()),
        ..pair_row(in_hand, &rated.drive, &rated.rating, &rated.materials)
    })
}

/// `outcome` is the practical search of `design`, which `before` led to. The design in hand is set under what it found.
pub fn practical(
    design: &Design,
    before: &[Change],
    outcome: &Outcome,
    in_hand: Option<&Design>,
) -> Listing {
    let mut listing = searched(design, before, outcome);
    for (row, found) in listing.rows.iter_mut().zip(&outcome.designs) {
        row.caption = merits_caption(&found.merits);
        row.keywords += &format!(" {}", row.caption);
    }
    if !outcome.designs.is_empty() {
        listing.rows.extend(in_hand.and_then(in_hand_row));
    }
    listing.notes.pop();
    if listing
        .rows
        .iter()
        .all(|row| row.cells.last().is_some_and(String::is_empty))
    {
        listing.columns.pop();
    }
    let listing = Listing {
        title: "Practical designs".into(),
        ..listing
    };
    if outcome.designs.is_empty() {
        return listing;
    }
    listing.noting(
        "A practical design has 20° teeth, a round face, a usual pitch and steel and a margin of 10 %, unless you chose \
         otherwise. Hunting teeth (h) wear evenly.",
    )
}

pub fn fits(design: &Design, progress: &Progress) -> Result<Listing, Problem> {
    let offer = |(fit, trial): (Fit, Trial)| {
        let (shift, how) = match fit.helix {
            Some(helix) => (
                format!("ψ {helix:.2}°"),
                format!("It fits with a helix angle of {helix}°, and no shift."),
            ),
            None if fit.is_exact => (
                "exact".into(),
                "It fits the centres with standard teeth.".into(),
            ),
            None => (
                format!("{:+.2}", fit.shift[0] + fit.shift[1]),
                format!(
                    "It fits with shifts of {} on the pinion and {} on the gear.",
                    fit.shift[0], fit.shift[1]
                ),
            ),
        };
        let ratio = f64::from(fit.teeth[1]) / f64::from(fit.teeth[0]);
        let speed = compact(design.output_speed_of(fit.teeth).unwrap_or(ratio), 4);
        let mut cells = vec![
            pitch_label(fit.pitch),
            teeth_text(&trial.solved.gears()),
            speed,
            shift,
        ];
        let mut said = vec![how];
        if let Some(rated) = trial.solved.rated() {
            cells.push(significant(
                design.units().number(Dim::Mass, rated.drive.mass()),
                3,
            ));
            cells.push(brief(&rated.materials[Member::Pinion].metal));
            cells.extend(lowest_factors(&rated.drive, &rated.rating.safety));
            said.push(format!("{}.", materials(design, &rated.materials)));
        }
        cells.push(Verdict::of(&trial.solved).brief());
        said.extend(failure(trial.solved.failures()));
        ListRow {
            cells,
            detail: said.join(" "),
            outlook: Some(outlook_of(&trial.solved)),
            changes: trial.changes,
            ..ListRow::default()
        }
    };
    let speed = if design.is_chosen(Field::InputSpeed) {
        "rpm"
    } else {
        "Ratio"
    };
    let [root, flank] = mode_titles(design);
    let mut columns = vec![("Pitch", 0), ("Teeth", 0), (speed, 1), ("Shift", 0)];
    if design.has_load() {
        columns.extend([
            (Dim::Mass.unit(design.units()).symbol, 1),
            ("Steel", 0),
            (&root, 2),
            (&flank, 2),
        ]);
    }
    columns.push(("", 5));
    let columns: Vec<Column> = columns
        .into_iter()
        .map(|(title, dispensable)| Column::numbers(title).dispensable(dispensable))
        .collect();
    let Fits { listed, unlisted } = sizing::fits(design, progress)?;
    let mut listing = Listing {
        unlisted,
        ..Listing::new(
            "Fits to the centres",
            columns,
            listed.into_iter().map(offer),
        )
    };
    listing.notes.extend(
        (unlisted > 0)
            .then(|| format!("{unlisted} more fit. Narrow the output speed to see them.")),
    );
    Ok(match listing.rows.is_empty() {
        true => listing.noting(
            "No tooth counts fit these centres and give the output speed. Widen the speed range.",
        ),
        false => listing.marking_overrides(design),
    })
}
