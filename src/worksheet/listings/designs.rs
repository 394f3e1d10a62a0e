//! Whole designs to choose from: the search's front, the fits to a centre distance, and remedies.

use super::{Column, ListRow, Listing, failure, lowest_factors, result, warnings};
use crate::catalog::Treatment;
use crate::design::{Change, Design, Field, Problem, pitch_label};
use crate::geometry::Member;
use crate::rating::checks::Check;
use crate::rating::{Drive, Metal};
use crate::sizing::remedy::{self, Remedy};
use crate::sizing::{self, Fit, Fits, Found, MemberMaterial, Obstacle, Outcome, Progress, Rated, Trial};
use crate::units::{Dim, System, Word, compact, significant, text};
use crate::worksheet::notes::material_name;
use crate::worksheet::{Worksheet, factor_text, mode_name};

fn teeth(drive: &Drive) -> String {
    format!("{}/{}", drive.pair.teeth()[0], drive.pair.teeth()[1])
}

fn titled(symbol: &str, dim: Dim, system: System) -> Column {
    Column::numbers(&format!("{symbol}, {}", dim.unit(system).symbol))
}

/// A steel in a word or two, as "341 HB" or "carb 2".
fn brief(metal: &Metal) -> String {
    let kind = match metal.treatment {
        None => return "other".into(),
        Some(Treatment::Through) => return format!("{} HB", compact(metal.brinell.unwrap_or(0.0), 3)),
        Some(Treatment::Flame) => "flame",
        Some(Treatment::Induction) => "induc",
        Some(Treatment::Carburized) => "carb",
        Some(Treatment::Nitrided) => "nitr",
    };
    format!("{kind} {}", metal.grade)
}

fn materials(design: &Design, materials: &[MemberMaterial; 2]) -> String {
    match Member::BOTH.map(|member| material_name(design, materials, member)) {
        [pinion, gear] if pinion == gear => pinion,
        [pinion, gear] => format!("{pinion} on {gear}"),
    }
}

fn choice_name(field: Field) -> String {
    match field {
        Field::Teeth(_) => "teeth".into(),
        Field::Material(_) => "material".into(),
        Field::Centers => "centres".into(),
        _ => field.label().to_lowercase(),
    }
}

fn obstacle_text(obstacle: &Obstacle, system: System) -> String {
    let cause = match obstacle {
        Obstacle::Choices(blamed) => {
            let one = |(field, found): &(Field, Found)| {
                format!("the {} ({})", choice_name(*field), system.show(Dim::Length, found.centers()))
            };
            let choices = text::list(&blamed.iter().map(one).collect::<Vec<String>>(), "or");
            format!("{choices}. In brackets are the least centres that pass once that is freed")
        }
        Obstacle::SeveralChoices => "more than one of the fixed choices: free them".into(),
        Obstacle::Ratio => "the output speed: no pinion of 12 to 60 teeth gives it with a gear of up to 1000".into(),
        Obstacle::Duty => "the duty: the power is too much for any size that the pitch-line speed allows".into(),
    };
    format!("Nothing passes. In the way is {cause}.")
}

/// `outcome` is the search of `design`, which `before` led to.
pub fn searched(design: &Design, before: &[Change], outcome: &Outcome) -> Listing {
    let system = design.units();
    let offer = |found: &Found| {
        let (drive, warnings) = (&found.drive, warnings(&found.drive, &found.rating));
        let [bending, contact] = lowest_factors(drive, &found.rating);
        let length = |inches: f64| compact(system.number(Dim::Length, inches), 4);
        let cells = [
            pitch_label(drive.pair.pitch),
            format!("{}{}", teeth(drive), if drive.pair.is_hunting() { "h" } else { " " }),
            compact(drive.pair.profile.pressure_angle, 3),
            length(drive.pair.face),
            length(found.centers()),
            significant(system.number(Dim::Mass, found.mass()), 3),
            brief(&found.materials[Member::Pinion].metal),
            bending,
            contact,
            warnings.join(", "),
        ];
        let steel = materials(design, &found.materials);
        let warned =
            if warnings.is_empty() { "No warnings".into() } else { format!("Warnings: {}", warnings.join(", ")) };
        let detail = format!(
            "{steel}, {}°, face {}. {warned}.",
            drive.pair.profile.pressure_angle,
            system.show(Dim::Length, drive.pair.face)
        );
        let keywords =
            format!("{steel} {}", found.materials[Member::Pinion].metal.treatment.map_or("", Treatment::word));
        ListRow { keywords, detail, ..ListRow::new(cells, [before, &found.changes(design)].concat()) }
    };
    let columns = [
        Column::numbers("Pitch"),
        Column::numbers("Teeth "),
        Column::numbers("φ").dispensable(2),
        titled("F", Dim::Length, system).dispensable(3),
        titled("C", Dim::Length, system),
        Column::numbers(Dim::Mass.unit(system).symbol),
        Column::words("Steel"),
        Column::numbers("SF").dispensable(1),
        Column::numbers("SH"),
        Column::words("Warnings").dispensable(4),
    ];
    let fixed: Vec<String> = sizing::fixed(design).into_iter().map(choice_name).collect();
    let fixed = if fixed.is_empty() { "nothing".into() } else { text::list(&fixed, "and") };
    let mut listing = Listing::new("Best designs", columns, outcome.designs.iter().map(offer));
    listing.first_order =
        listing.columns.iter().position(|column| column.title == Dim::Mass.unit(system).symbol).unwrap_or(0);
    listing.notes.extend(outcome.obstacle.as_ref().map(|obstacle| obstacle_text(obstacle, system)));
    listing
        .noting(format!("{} candidates, with {fixed} fixed. h marks hunting tooth counts.", outcome.candidates))
        .marking_overrides(design)
}

pub fn fits(design: &Design, progress: &Progress) -> Result<Listing, Problem> {
    let offer = |(fit, trial): (Fit, Trial)| {
        let (drive, rating) = (&trial.solved.drive, &trial.solved.rating);
        let [bending, contact] = lowest_factors(drive, rating);
        let shift = if fit.is_exact { "exact".into() } else { format!("{:+.2}", fit.shift[0] + fit.shift[1]) };
        let speed = compact(drive.output_speed(), 4);
        let mass = significant(design.units().number(Dim::Mass, drive.mass()), 3);
        let cells = [
            pitch_label(fit.pitch),
            teeth(drive),
            speed,
            shift,
            mass,
            brief(&trial.solved.materials[Member::Pinion].metal),
            bending,
            contact,
            result(&trial.solved),
        ];
        let failed = failure(drive, rating).map(|failure| format!(" {failure}")).unwrap_or_default();
        let detail = match fit.is_exact {
            true => "It fits the centres with standard teeth.".into(),
            false => format!("It fits with shifts of {} on the pinion and {} on the gear.", fit.shift[0], fit.shift[1]),
        };
        ListRow {
            detail: format!("{detail} {}.{failed}", materials(design, &trial.solved.materials)),
            ..ListRow::new(cells, trial.changes)
        }
    };
    let mass = Dim::Mass.unit(design.units()).symbol;
    let columns =
        [("Pitch", 0), ("Teeth", 0), ("rpm", 1), ("Shift", 0), (mass, 1), ("Steel", 0), ("SF", 2), ("SH", 2), ("", 0)];
    let columns = columns.map(|(title, dispensable)| Column::numbers(title).dispensable(dispensable));
    let Fits { listed, unlisted } = sizing::fits(design, progress)?;
    let mut listing =
        Listing { unlisted, ..Listing::new("Fits to the centres", columns, listed.into_iter().map(offer)) };
    listing.notes.extend((unlisted > 0).then(|| format!("{unlisted} more fit. Narrow the output speed to see them.")));
    Ok(match listing.rows.is_empty() {
        true => listing.noting("No tooth counts fit these centres and give the output speed. Widen the speed range."),
        false => listing.marking_overrides(design),
    })
}

/// "Face width 1 in → 1.25 in": as short as a table needs it, and whole.
fn change_text(sheet: &Worksheet, remedy: &Remedy) -> (String, String) {
    let (field, after) = (remedy.field, sheet.design.with(&remedy.trial.changes));
    let value = |design: &Design, solved: &Rated| {
        let length = |modules: f64| sheet.show(Dim::Length, solved.drive.pair.pitch.inches(modules));
        match field {
            Field::Teeth(_) => teeth(&solved.drive),
            Field::Material(member) => material_name(design, &solved.materials, member),
            Field::Centers => length(solved.rating.shape.mesh.centers),
            Field::TipDiameter(member) => length(2.0 * solved.rating.shape.mesh.teeth[member].tip_radius),
            Field::Quality => format!("A{}", solved.drive.quality.0),
            _ => design
                .effective(field, Some(solved))
                .map_or(String::new(), |value| value.show(sheet.system, sheet.method())),
        }
    };
    let (from, to) = (value(&sheet.design, &sheet.solved), value(&after, &remedy.trial.solved));
    let moves = |m: Member| sheet.solved.materials[m] != remedy.trial.solved.materials[m];
    let is_of_one = matches!(field, Field::Material(member) if !moves(member.mate()));
    let name = if is_of_one { field.label() } else { text::capitalized(&choice_name(field)) };
    let whole = format!("{name} {from} → {to}");
    (if matches!(field, Field::Material(_)) { format!("Steel → {to}") } else { whole.clone() }, whole)
}

/// The remedies that a result volunteers: for a design that fails, or is larger than it needs to be.
pub fn called_for_remedies(sheet: &Worksheet) -> Option<Listing> {
    let Rated { drive, rating, .. } = &sheet.solved;
    (!sheet.solved.passes() || Check::Oversized.status(drive, rating).is_some())
        .then(|| remedies(sheet, &Progress::default()))
}

/// For a failing design the changes that make it pass; for a passing one, those that it can afford.
pub fn remedies(sheet: &Worksheet, progress: &Progress) -> Listing {
    let (solved, required) = (&sheet.solved, sheet.solved.drive.load.service_factor);
    let (mode, _, before) = solved.rating.safety.governing();
    let faults = sheet.faults();
    let offer = |remedy: Remedy| {
        let after = &remedy.trial.solved;
        let factors =
            [before, after.rating.safety.lowest(mode).unwrap_or(0.0)].map(|factor| factor_text(factor, required));
        let known = warnings(&solved.drive, &solved.rating);
        let fresh: Vec<String> =
            warnings(&after.drive, &after.rating).into_iter().filter(|new| !known.contains(new)).collect();
        let warned =
            if fresh.is_empty() { String::new() } else { format!(" (warns of {})", text::list(&fresh, "and")) };
        let pinned = remedy.pinned.iter().map(|&field| choice_name(field));
        let pinned: Vec<String> = pinned.collect::<std::collections::BTreeSet<String>>().into_iter().collect();
        let pinned = if pinned.is_empty() {
            String::new()
        } else {
            format!("; fixes the {} as now", text::list(&pinned, "and"))
        };
        let (short, whole) = change_text(sheet, &remedy);
        let effect = format!("{} {} → {}", mode_name(mode), factors[0], factors[1]);
        let effect =
            if faults.is_empty() { effect } else { format!("mends {}, with {effect}", text::list(&faults, "and")) };
        let detail = format!("{whole}: {effect}{warned}{pinned}");
        ListRow { detail, ..ListRow::new([short, factors.join(" → ")], remedy.trial.changes) }
    };
    let columns = [Column::words("Change"), Column::numbers(&text::capitalized(mode_name(mode)))];
    let title = if solved.passes() { "Savings" } else { "Remedies" };
    let listing =
        Listing::new(title, columns, remedy::remedies(&sheet.design, solved, progress).into_iter().map(offer));
    let is_empty = listing.rows.is_empty();
    listing
        .noting(match (is_empty, solved.passes()) {
            (true, true) => "The design passes, and no single change makes it smaller or plainer.",
            (true, false) => "No single change makes it pass. The search tries them together.",
            (false, true) => "The design passes, and still would with any one of these.",
            (false, false) => "Any one of these makes the design pass.",
        })
        .marking_overrides(&sheet.design)
}
