//! The book's tables, as rows to pick a field's value from.

use super::{Column, Extent, ListRow, Listing, effects, materials, trains};
use crate::catalog::{SERVICE, Shock, machine_phrases};
use crate::design::{Design, Field, Kind, Value, symbol};
use crate::geometry::{Member, Pitch};
use crate::rating::factors::load;
use crate::rating::{Factor, Finish, Method, Mounting, Quality};
use crate::sizing::{Progress, Solved, solve, solve_loaded};
use crate::units::{Dim, Word, compact, text};
use crate::worksheet::extent_title;
use std::f64::consts::PI;

fn offer<const N: usize>(field: Field, value: Value, cells: [String; N]) -> ListRow {
    ListRow::new(cells, vec![(field, Some(value))])
}

pub fn has_picker(field: Field) -> bool {
    let is_typed = matches!(
        field.spec().kind,
        Kind::Line | Kind::Lines | Kind::Number(_) | Kind::OutputSpeed | Kind::Cycle
    );
    !is_typed
        || matches!(
            field,
            Field::Pitch | Field::Reliability | Field::Life | Field::Dedendum | Field::Stages
        )
}

/// Whether each row of the field's table has to search for teeth that fit the centres.
pub fn is_slow_picker(design: &Design, field: Field) -> bool {
    let has_teeth = Member::BOTH
        .into_iter()
        .all(|member| design.is_chosen(Field::Teeth(member)));
    field == Field::Pitch && design.is_chosen(Field::Centers) && !has_teeth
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
        return Some(trains::arrangements(design, field));
    }
    let (held, is_held) = effects::held(design, field);
    let mut listing = match (field, field.spec().kind) {
        (Field::Driver | Field::Driven, _) => machines(design, field),
        (Field::Pitch, _) => pitches(&held, progress),
        (Field::Quality, _) => qualities(design),
        (Field::Mounting, _) => mountings(design),
        (Field::Reliability, _) => reliabilities(design.method()),
        (Field::Life, _) => lives(),
        (Field::Dedendum, _) => dedendums(),
        (Field::Finish, _) => finishes(design),
        (Field::Material(member), _) => materials(&held, member, extent, progress),
        (_, Kind::Word(words)) => Listing::new(
            "",
            [Column::words("")],
            words.iter().map(|word| {
                offer(
                    field,
                    Value::Word(word),
                    [Value::Word(word).show(design.units(), design.method())],
                )
            }),
        ),
        (_, Kind::Flag) => {
            let flags = [(false, "no"), (true, "yes")];
            Listing::new(
                "",
                [Column::words("")],
                flags.map(|(flag, word)| offer(field, Value::Flag(flag), [word.into()])),
            )
        }
        _ => return None,
    };
    if matches!(field, Field::Units | Field::PitchSystem | Field::CaseBand) {
        return Some(Listing {
            title: field.label(),
            ..listing
        });
    }
    if !matches!(field, Field::Pitch | Field::Material(_)) {
        effects::add_safety(&mut listing, |row| solve(&held.with(&row.changes)).ok());
    }
    // On fixed centres each recovery is a search for teeth, which only a table on its own thread has time for.
    if is_held && (field == Field::Pitch || !is_slow_picker(design, Field::Pitch)) {
        effects::mark_recoveries(&mut listing, design, progress);
    }
    let notes = is_held
        .then(|| effects::note_on_holding(&listing, field))
        .into_iter()
        .collect();
    Some(Listing {
        title: field.label(),
        notes,
        ..listing
    })
}

fn machines(design: &Design, field: Field) -> Listing {
    let (method, [driver, driven]) = (design.method(), design.shocks());
    let (shocks, machines): (_, Vec<(&'static str, Shock)>) = if field == Field::Driver {
        (&Shock::ALL[..3], method.drivers().collect())
    } else {
        (Shock::ALL, SERVICE.driven().collect())
    };
    let row = |word: &'static str, name: String, shock: Shock| {
        let (driver, driven) = if field == Field::Driver {
            (shock, driven)
        } else {
            (driver, shock)
        };
        let ko = method.conventions().overload.map_or("-".into(), |table| {
            format!("{:.2}", table.at(driver, driven))
        });
        let keywords = format!(
            "{} {}",
            shock.word(),
            SERVICE.also_called.get(word).map_or("", String::as_str)
        );
        ListRow {
            keywords,
            ..offer(field, Value::Word(word), [name, shock.word().into(), ko])
        }
    };
    let general = shocks
        .iter()
        .map(|&shock| row(shock.word(), format!("Any {} load", shock.word()), shock));
    let rows = general.chain(
        machines
            .into_iter()
            .map(|(name, shock)| row(name, name.into(), shock)),
    );
    let columns = [
        Column::words("Machine"),
        Column::words("Shock").dispensable(2),
        Column::numbers(&symbol("Ko", None, method)),
    ];
    Listing {
        loosened: Some(machine_phrases),
        ..Listing::new("", columns, rows)
    }
}

/// The overload table, with the design's cell in brackets.
pub fn overload_matrix(design: &Design) -> Option<Listing> {
    let (table, [driver, driven]) = (design.method().conventions().overload?, design.shocks());
    let has_light = table.has_light_column;
    let driven = if driven == Shock::Light && !has_light {
        Shock::Moderate
    } else {
        driven
    };
    let columns = || {
        Shock::ALL
            .iter()
            .filter(move |&&shock| has_light || shock != Shock::Light)
    };
    let row = |(&shock, factors): (&Shock, &[f64; 4])| {
        let cell = |column: &Shock| match (
            factors[*column as usize],
            (shock, *column) == (driver, driven),
        ) {
            (ko, true) => format!("[{ko:.2}]"),
            (ko, false) => format!("{ko:.2} "),
        };
        ListRow {
            cells: [shock.word().into()]
                .into_iter()
                .chain(columns().map(cell))
                .collect(),
            ..ListRow::default()
        }
    };
    let shocks = columns().map(|shock| Column::numbers(shock.word()));
    let headings: Vec<Column> = [Column::words("driver\\driven")]
        .into_iter()
        .chain(shocks)
        .collect();
    Some(Listing::new(
        "",
        headings,
        Shock::ALL.iter().zip(&table.factors).map(row),
    ))
}

fn pitches(design: &Design, progress: &Progress) -> Listing {
    let (system, present) = (design.units(), solve(design).ok());
    let figure = |dim: Dim, value: Option<f64>, figures| {
        value.map_or("-".into(), |value| {
            compact(system.number(dim, value), figures)
        })
    };
    let is_loaded = design.has_load();
    let load = present
        .as_ref()
        .and_then(Solved::rated)
        .map_or(Dim::Power, |rated| rated.greatest_load().0);
    let mut outcomes = Vec::new();
    let row = |pitch: Pitch| {
        let value = Value::pitch(pitch);
        // The suggested pitch may come with a wider face or more teeth than choosing it would.
        let same = present
            .clone()
            .filter(|solved| solved.gears().pitch == pitch);
        let solved =
            same.or_else(|| solve(&design.with(&[(Field::Pitch, Some(value.clone()))])).ok());
        let gears = solved.as_ref().map(Solved::gears);
        let centers = figure(
            Dim::Length,
            gears.and_then(|gears| Some(pitch.inches(gears.meshed?.mesh.extent()))),
            4,
        );
        let cells = if is_loaded {
            let capacity = solved
                .as_ref()
                .and_then(Solved::rated)
                .map(|rated| rated.greatest_load().1);
            [value.written(), centers, figure(load, capacity, 3)]
        } else {
            [
                value.written(),
                figure(Dim::Length, Some(pitch.inches(PI)), 4),
                figure(Dim::Length, gears.map(|gears| gears.largest_diameter()), 4),
            ]
        };
        outcomes.push(solved);
        offer(Field::Pitch, value, cells)
    };
    let titled =
        |name: &str, dim: Dim| Column::numbers(&format!("{name}, {}", dim.unit(system).symbol));
    let columns = match is_loaded {
        true => [
            Column::words("Pitch"),
            titled(extent_title(design), Dim::Length),
            titled("Carries", load).dispensable(1),
        ],
        false => [
            Column::words("Pitch"),
            titled("Tooth to tooth", Dim::Length),
            titled("Outside", Dim::Length),
        ],
    };
    let standard = Pitch::standard(design.pitch_system())
        .into_iter()
        .take_while(|_| progress.advance(1));
    let mut listing = Listing::new("", columns, standard.map(row));
    let mut outcomes = outcomes.into_iter();
    effects::add_safety(&mut listing, |_| outcomes.next().flatten());
    listing
}

fn qualities(design: &Design) -> Listing {
    let (system, table) = (design.units(), &SERVICE.quality_by_speed);
    let row = |name: String, av: u8| {
        let cells = [name, format!("A{av}"), format!("Q{}", Quality(av).qv())];
        offer(Field::Quality, Value::Quality(Quality(av)), cells)
    };
    let by_speed = table.iter().enumerate().map(|(index, &(from, av))| {
        let [low, unit] = [
            compact(system.number(Dim::Velocity, from), 2),
            Dim::Velocity.unit(system).symbol.into(),
        ];
        let range = match table.get(index + 1) {
            Some(&(to, _)) => format!("{low}-{}", compact(system.number(Dim::Velocity, to), 2)),
            None => format!("over {low}"),
        };
        row(format!("Speed {range} {unit}"), av)
    });
    let by_application = SERVICE
        .quality_by_application
        .iter()
        .map(|(name, av)| row(name.clone(), *av));
    let columns = [
        Column::words("Speed or application"),
        Column::numbers("Av"),
        Column::numbers("Qv").dispensable(1),
    ];
    Listing::new("", columns, by_speed.chain(by_application))
}

fn mountings(design: &Design) -> Listing {
    let face = solve_loaded(design)
        .ok()
        .filter(|_| Field::Mounting.is_used_by(design.method()))
        .map(|solved| solved.drive.pair.face);
    let row = |&mounting: &Mounting| {
        let kind = if mounting == Mounting::Open {
            "gearing"
        } else {
            "enclosed unit"
        };
        let cma = face.map_or("-".into(), |face| {
            format!("{:.3}", load::mesh_alignment(mounting, face))
        });
        offer(
            Field::Mounting,
            Value::word(mounting),
            [
                format!("{} {kind}", text::capitalized(mounting.word())),
                cma,
            ],
        )
    };
    Listing::new(
        "",
        [Column::words("Mounting"), Column::numbers("Cma")],
        Mounting::ALL.iter().map(row),
    )
}

fn finishes(design: &Design) -> Listing {
    let solved = solve_loaded(design).ok();
    let row = |&finish: &Finish| {
        let name = match finish {
            Finish::Cast => "Cast",
            Finish::Cut => "Cut or milled",
            Finish::Hobbed => "Hobbed or shaped",
            Finish::Ground => "Ground or shaved",
        };
        let kv = solved.as_ref().map_or("-".into(), |solved| {
            let mut drive = solved.drive.clone();
            drive.load.build.finish = finish;
            format!(
                "{:.3}",
                design
                    .method()
                    .running(&drive, &solved.rating.shape)
                    .dynamic
            )
        });
        offer(Field::Finish, Value::word(finish), [name.into(), kv])
    };
    Listing::new(
        "",
        [Column::words("Teeth"), Column::numbers("Kv")],
        Finish::ALL.iter().map(row),
    )
}

fn reliabilities(method: Method) -> Listing {
    let (factor, table) = method.book().reliability_table();
    let (symbol, decimals) = (factor.word(), if factor == Factor::Kr { 2 } else { 3 });
    let row = |&(reliability, factor): &(f64, f64)| {
        let cells = [
            format!("One failure in {:.0}", 1.0 / (1.0 - reliability)),
            reliability.to_string(),
            format!("{factor:.decimals$}"),
        ];
        offer(
            Field::Reliability,
            Value::number(Dim::Share, reliability),
            cells,
        )
    };
    let columns = [
        Column::words("Risk"),
        Column::numbers("R").dispensable(1),
        Column::numbers(symbol),
    ];
    Listing::new("", columns, table.iter().map(row))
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

fn lives() -> Listing {
    let row = |(application, least, most, also): &(String, f64, f64, String)| ListRow {
        detail: format!("{also} Usually {least} to {most} h.")
            .trim_start()
            .into(),
        keywords: also.clone(),
        ..offer(
            Field::Life,
            Value::number(Dim::Hours, *least),
            [application.clone(), least.to_string()],
        )
    };
    Listing::new(
        "",
        [Column::words("Application"), Column::numbers("Hours")],
        SERVICE.lives.iter().map(row),
    )
}
