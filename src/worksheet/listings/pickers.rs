//! The book's tables, as rows to pick a field's value from.

use super::arrangements::arrangements;
use super::classes::tolerance_classes;
use super::listing::offer;
use super::lubricants::lubricants;
use super::service::{lives, machines, reliabilities};
use super::shafts::{motor_shafts, motor_shafts_in_set};
use super::{Column, Extent, ListRow, Listing, effects, materials, set_materials};
use crate::catalog::SERVICE;
use crate::design::{Design, Field, Kind, MemberField, Value};
use crate::geometry::planetary::SetMember;
use crate::geometry::{Herringbone, Member, Pitch};
use crate::rating::book::QualityScale;
use crate::rating::factors::load;
use crate::rating::{Finish, Mounting, Quality};
use crate::sizing::{Progress, Rated, Stage};
use crate::units::{Dim, Quantity, Word, compact, text};
use crate::worksheet::extent_title;
use std::f64::consts::PI;

pub fn has_picker(field: Field) -> bool {
    let is_typed = matches!(
        field.spec().kind,
        Kind::Line | Kind::Lines | Kind::Number(_) | Kind::OutputSpeed | Kind::Cycle
    );
    !is_typed
        || matches!(
            field,
            Field::Pitch
                | Field::Reliability
                | Field::Life
                | Field::Dedendum
                | Field::Stages
                | Field::Bore(_)
                | Field::OfSet(SetMember::Sun | SetMember::Planet, MemberField::Bore)
                | Field::Gap
        )
}

/// Whether each row of the field's table has to search for teeth that fit the centres.
pub fn is_slow_picker(design: &Design, field: Field) -> bool {
    let has_teeth = Member::BOTH
        .into_iter()
        .all(|member| design.is_chosen(Field::Teeth(member)));
    let has_teeth_of_a_set = SetMember::THREE
        .into_iter()
        .all(|member| design.is_chosen(Field::OfSet(member, MemberField::Teeth)));
    field == Field::Pitch && design.is_chosen(Field::Centers) && !has_teeth && !has_teeth_of_a_set
}

/// `None` for a field that is simply typed.
pub fn picker(
    design: &Design,
    field: Field,
    extent: Extent,
    progress: &Progress,
) -> Option<Listing> {
    if !has_picker(field) {
        return None;
    }
    if matches!(field, Field::Stages | Field::InLine) {
        return Some(arrangements(design, field));
    } // The preview shows what the other kind comes to, since a pair and a set have no gears in common to hold.
    if field == Field::Planetary {
        return Some(yes_or_no(field));
    }

    let held = effects::held(design, field);
    let mut listing = match (field, field.spec().kind) {
        (Field::Driver | Field::Driven, _) => machines(design, field, extent),
        (Field::Pitch, _) => pitches(&held.design, progress),
        (Field::Quality, _) => match design.method().conventions().quality_scale {
            QualityScale::Class => tolerance_classes(&held.design),
            QualityScale::Av | QualityScale::Qv => qualities(design),
        },
        (Field::Mounting, _) => mountings(design),
        (Field::Reliability, _) => reliabilities(design.method()),
        (Field::Life, _) => lives(),
        (Field::Lubricant, _) => lubricants(&held.design),
        (Field::Dedendum, _) => dedendums(),
        (Field::Bore(member), _) => motor_shafts(design, member),
        (Field::OfSet(member, MemberField::Bore), _) => motor_shafts_in_set(design, member),
        (Field::OfSet(member, MemberField::Material), _) => {
            set_materials(&held.design, member, extent, progress)
        }
        (Field::Gap, _) => gaps(design),
        (Field::Finish, _) => finishes(design),
        (Field::Material(member), _) => materials(&held.design, member, extent, progress),
        (_, Kind::Word(words)) => word_choices(design, field, words),
        (_, Kind::Flag) => yes_or_no(field),
        _ => return None,
    };
    listing.title = field.label();
    if matches!(field, Field::Units | Field::PitchSystem | Field::CaseBand) {
        return Some(listing);
    }

    // The tables of pitches and materials rate their own rows.
    if !matches!(
        field,
        Field::Pitch | Field::Material(_) | Field::OfSet(_, MemberField::Material)
    ) {
        let outcomes: Vec<Option<Stage>> = listing
            .rows
            .iter()
            .map(|row| Stage::solve(&held.design.with(&row.changes)).ok())
            .collect();
        effects::add_safety(&mut listing, &outcomes);
    }
    // On fixed centres each recovery is a search for teeth, which only a table on its own thread has time for.
    if held.affects_rating && (field == Field::Pitch || !is_slow_picker(design, Field::Pitch)) {
        effects::mark_recoveries(&mut listing, design, progress);
    }
    listing.notes.clear();
    if held.affects_rating {
        listing
            .notes
            .push(effects::note_on_holding(&listing, field));
    }
    Some(listing)
}

fn word_choices(design: &Design, field: Field, words: &[&'static str]) -> Listing {
    let row = |&word: &&'static str| {
        let value = Value::Word(word);
        let shown = value.show(design.units(), design.method());
        offer(field, value, [shown])
    };
    Listing::new("", [Column::words("")], words.iter().map(row))
}

fn yes_or_no(field: Field) -> Listing {
    let rows = [
        offer(field, Value::Flag(false), ["no".into()]),
        offer(field, Value::Flag(true), ["yes".into()]),
    ];
    Listing::new("", [Column::words("")], rows)
}

fn pitches(design: &Design, progress: &Progress) -> Listing {
    let system = design.units();
    let present = Stage::solve(design).ok();
    let load_dim = present
        .as_ref()
        .and_then(greatest_load)
        .map_or(Dim::Power, |(dim, _)| dim);
    let extent = if design.is_planetary() {
        "Outside"
    } else {
        extent_title(design)
    };
    let columns = if design.has_load() {
        [
            Column::words("Pitch"),
            Column::measures(extent, Dim::Length, system),
            Column::measures("Carries", load_dim, system).dispensable(1),
        ]
    } else {
        [
            Column::words("Pitch"),
            Column::measures("Tooth to tooth", Dim::Length, system),
            Column::measures("Outside", Dim::Length, system),
        ]
    };

    let mut listing = Listing::new("", columns, []);
    let mut outcomes = Vec::new();
    for pitch in Pitch::standard(design.pitch_system()) {
        if !progress.advance(1) {
            break;
        }
        let solved = match &present {
            // The suggested pitch may come with a wider face or more teeth than choosing it would.
            Some(present) if present.governing().gears().pitch == pitch => Some(present.clone()),
            _ => Stage::solve(&design.with(&[(Field::Pitch, Some(Value::pitch(pitch)))])).ok(),
        };
        listing
            .rows
            .push(pitch_row(design, pitch, solved.as_ref(), load_dim));
        outcomes.push(solved);
    }
    effects::add_safety(&mut listing, &outcomes);
    listing
}

/// The most that passes, in the terms that the load was given in. `None` with no load.
fn greatest_load(stage: &Stage) -> Option<(Dim, f64)> {
    Some(stage.intake()?.effort.times(stage.headroom()?).measure())
}

/// The mesh with the least to spare. `None` if there is no rating.
fn governing_mesh(design: &Design) -> Option<Rated> {
    Stage::solve(design).ok()?.governing().rated().cloned()
}

/// `solved` is the design at this pitch, and `load_dim` is what its capacity is measured in.
fn pitch_row(design: &Design, pitch: Pitch, solved: Option<&Stage>, load_dim: Dim) -> ListRow {
    let figure = |dim: Dim, value: Option<f64>, figures| match value {
        Some(value) => compact(design.units().number(dim, value), figures),
        None => "-".into(),
    };
    let value = Value::pitch(pitch);
    let gears = solved.map(|stage| stage.governing().gears());
    let of_set = solved
        .and_then(Stage::set)
        .map(|set| set.outside_diameter());
    let cells = if design.has_load() {
        let of_pair = gears.and_then(|gears| Some(pitch.inches(gears.meshed?.mesh.extent())));
        let extent = of_set.or(of_pair);
        let capacity = solved.and_then(greatest_load).map(|(_, most)| most);
        [
            value.written(),
            figure(Dim::Length, extent, 4),
            figure(load_dim, capacity, 3),
        ]
    } else {
        [
            value.written(),
            figure(Dim::Length, Some(pitch.inches(PI)), 4),
            figure(
                Dim::Length,
                of_set.or(gears.map(|gears| gears.largest_diameter())),
                4,
            ),
        ]
    };
    offer(Field::Pitch, value, cells)
}

fn qualities(design: &Design) -> Listing {
    let system = design.units();
    let speed = |velocity: f64| compact(system.number(Dim::Velocity, velocity), 2);
    let unit = Dim::Velocity.unit(system).symbol;

    let mut rows = Vec::new();
    let by_speed = &SERVICE.quality_by_speed;
    for (place, &(from, av)) in by_speed.iter().enumerate() {
        let range = match by_speed.get(place + 1) {
            Some(&(to, _)) => format!("{}-{}", speed(from), speed(to)),
            None => format!("over {}", speed(from)),
        };
        rows.push(ListRow {
            detail: "By pitch-line speed, for machine tools and other drives of high quality."
                .into(),
            ..quality_row(format!("Speed {range} {unit}"), av)
        });
    }
    for (application, av) in &SERVICE.quality_by_application {
        rows.push(quality_row(application.clone(), *av));
    }
    let columns = [
        Column::words("Speed or application"),
        Column::numbers("Av"),
        Column::numbers("Qv").dispensable(1),
    ];
    Listing::new("", columns, rows)
}

fn quality_row(name: String, av: u8) -> ListRow {
    let cells = [name, format!("A{av}"), format!("Q{}", Quality(av).qv())];
    offer(Field::Quality, Value::Quality(Quality(av)), cells)
}

fn mountings(design: &Design) -> Listing {
    let rated = governing_mesh(design);
    let is_used = Field::Mounting.is_used_by(design.method());
    let row = |&mounting: &Mounting| {
        let kind = if mounting == Mounting::Open {
            "gearing"
        } else {
            "enclosed unit"
        };
        let name = format!("{} {kind}", text::capitalized(mounting.word()));
        let alignment = match &rated {
            Some(rated) if is_used => format!(
                "{:.3}",
                load::mesh_alignment(mounting, rated.drive.pair.helix_width())
            ),
            _ => "-".into(),
        };
        offer(Field::Mounting, Value::word(mounting), [name, alignment])
    };
    let columns = [Column::words("Mounting"), Column::numbers("Cma")];
    Listing::new("", columns, Mounting::ALL.iter().map(row))
}

fn finishes(design: &Design) -> Listing {
    let rated = governing_mesh(design);
    let row = |&finish: &Finish| {
        let name = match finish {
            Finish::Cast => "Cast",
            Finish::Cut => "Cut or milled",
            Finish::Hobbed => "Hobbed or shaped",
            Finish::Ground => "Ground or shaved",
        };
        let dynamic_factor = match &rated {
            Some(rated) => {
                let mut drive = rated.drive.clone();
                drive.load.build.finish = finish;
                let running = design.method().running(&drive, &rated.rating.shape);
                format!("{:.3}", running.dynamic)
            }
            None => "-".into(),
        };
        offer(
            Field::Finish,
            Value::word(finish),
            [name.into(), dynamic_factor],
        )
    };
    let columns = [Column::words("Teeth"), Column::numbers("Kv")];
    Listing::new("", columns, Finish::ALL.iter().map(row))
}

fn dedendums() -> Listing {
    let rows = [
        ("Older inch gears, 2.157/Pd deep", 1.157),
        ("Full depth", 1.25),
        ("Deep root", 1.35),
        ("Stub teeth", 1.0),
    ];
    let row = |(name, modules): (&str, f64)| {
        offer(
            Field::Dedendum,
            Value::number(Dim::Plain, modules),
            [name.into(), modules.to_string()],
        )
    };
    Listing::new(
        "",
        [Column::words("Teeth"), Column::numbers("Modules")],
        rows.map(row),
    )
}

fn gaps(design: &Design) -> Listing {
    let row = |name: &str, gap: Value| {
        let shown = gap.show(design.units(), design.method());
        offer(Field::Gap, gap, [name.into(), shown])
    };
    let none = Value::measure(Dim::Length, 0.0, design.units());
    let mut rows = vec![row("Printed or shaped", none)];
    if let Ok(stage) = Stage::solve(design) {
        let inches = stage
            .governing()
            .gears()
            .pitch
            .inches(Herringbone::GAP_FOR_A_HOB);
        let gap = Value::Quantity(Quantity::rounded(Dim::Length, inches, design.units(), 3));
        rows.push(ListRow {
            detail: "12 modules is our estimate. Confirm it with whoever cuts the teeth.".into(),
            is_estimate: true,
            ..row("Cut with a hob", gap)
        });
    }
    Listing::new("", [Column::words("Teeth"), Column::words("Gap")], rows)
}
