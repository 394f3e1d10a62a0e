//! The book's tables, as rows to pick a field's value from.

use super::cells::lowest_factors;
use super::{Column, ListRow, Listing, materials};
use crate::catalog::{SERVICE, Shock, machine_phrases};
use crate::design::{Design, Field, Kind, Value, symbol};
use crate::geometry::{Member, Pitch};
use crate::rating::factors::load;
use crate::rating::{Factor, Finish, Method, Mounting, Quality, pitch_chart};
use crate::sizing::{Draft, LoadDraft, Progress, Solved, solve, solve_loaded};
use crate::units::{Dim, Word, compact, text};
use crate::worksheet::Verdict;

fn offer<const N: usize>(field: Field, value: Value, cells: [String; N]) -> ListRow {
    ListRow::new(cells, vec![(field, Some(value))])
}

pub fn has_picker(field: Field) -> bool {
    let is_typed = matches!(field.spec().kind, Kind::Line | Kind::Lines | Kind::Number(_) | Kind::OutputSpeed);
    !is_typed || matches!(field, Field::Pitch | Field::Reliability | Field::Life)
}

/// Whether each row of the field's table has to search for teeth that fit the centres.
pub fn is_slow_picker(design: &Design, field: Field) -> bool {
    let has_teeth = Member::BOTH.into_iter().all(|member| design.is_chosen(Field::Teeth(member)));
    matches!(field, Field::Pitch | Field::Material(_)) && design.is_chosen(Field::Centers) && !has_teeth
}

/// `None` for a field that is simply typed.
pub fn picker(design: &Design, field: Field, progress: &Progress) -> Option<Listing> {
    let listing = match (field, field.spec().kind) {
        (Field::Driver | Field::Driven, _) => machines(design, field),
        (Field::Pitch, _) if !design.is_chosen(Field::Power) => unloaded_pitches(design, progress),
        (Field::Pitch, _) => pitches(design, progress),
        (Field::Quality, _) => qualities(design),
        (Field::Mounting, _) => mountings(design),
        (Field::Reliability, _) => reliabilities(design.method()),
        (Field::Life, _) => lives(),
        (Field::Finish, _) => finishes(design),
        (Field::Material(member), _) => materials(design, member, progress),
        (_, Kind::Word(words)) => Listing::new(
            "",
            [Column::words("")],
            words
                .iter()
                .map(|word| offer(field, Value::Word(word), [Value::Word(word).show(design.units(), design.method())])),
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
    Some(Listing { title: field.label(), ..listing })
}

fn machines(design: &Design, field: Field) -> Listing {
    let (method, [driver, driven]) = (design.method(), design.shocks());
    let (shocks, machines): (_, Vec<(&'static str, Shock)>) = if field == Field::Driver {
        (&Shock::ALL[..3], method.drivers().collect())
    } else {
        (Shock::ALL, SERVICE.driven().collect())
    };
    let row = |word: &'static str, name: String, shock: Shock| {
        let (driver, driven) = if field == Field::Driver { (shock, driven) } else { (driver, shock) };
        let ko = method.conventions().overload.map_or("-".into(), |table| format!("{:.2}", table.at(driver, driven)));
        ListRow { keywords: shock.word().into(), ..offer(field, Value::Word(word), [name, shock.word().into(), ko]) }
    };
    let general = shocks.iter().map(|&shock| row(shock.word(), format!("Any {} load", shock.word()), shock));
    let rows = general.chain(machines.into_iter().map(|(name, shock)| row(name, name.into(), shock)));
    let columns = [Column::words("Machine"), Column::words("Shock"), Column::numbers(&symbol("Ko", None, method))];
    Listing { loosened: Some(machine_phrases), ..Listing::new("", columns, rows) }
}

/// The overload table, with the design's cell in brackets.
pub fn overload_matrix(design: &Design) -> Option<Listing> {
    let (table, [driver, driven]) = (design.method().conventions().overload?, design.shocks());
    let has_light = table.has_light_column;
    let driven = if driven == Shock::Light && !has_light { Shock::Moderate } else { driven };
    let columns = || Shock::ALL.iter().filter(move |&&shock| has_light || shock != Shock::Light);
    let row = |(&shock, factors): (&Shock, &[f64; 4])| {
        let cell = |column: &Shock| match (factors[*column as usize], (shock, *column) == (driver, driven)) {
            (ko, true) => format!("[{ko:.2}]"),
            (ko, false) => format!("{ko:.2} "),
        };
        ListRow { cells: [shock.word().into()].into_iter().chain(columns().map(cell)).collect(), ..ListRow::default() }
    };
    let shocks = columns().map(|shock| Column::numbers(shock.word()));
    let headings: Vec<Column> = [Column::words("driver\\driven")].into_iter().chain(shocks).collect();
    Some(Listing::new("", headings, Shock::ALL.iter().zip(&table.factors).map(row)))
}

fn pitches(design: &Design, progress: &Progress) -> Listing {
    let system = design.units();
    let speed =
        LoadDraft::of(design).ok().zip(Draft::of(design).ok()).map(|(loading, draft)| loading.pinion_speed(&draft));
    let present = solve_loaded(design).ok();
    let row = |pitch: Pitch| {
        let value = Value::pitch(pitch);
        // The suggested pitch may come with a wider face or more teeth than choosing it would.
        let standing = present.clone().filter(|solved| solved.drive.pair.pitch == pitch);
        let solved = standing.or_else(|| solve_loaded(&design.with(&[(Field::Pitch, Some(value.clone()))])).ok());
        let figure =
            |dim: Dim, value: Option<f64>| value.map_or("-".into(), |value| compact(system.number(dim, value), 3));
        let chart = figure(
            Dim::Power,
            speed
                .filter(|_| pitch_chart::pitches(pitch.system()).any(|charted| charted == pitch))
                .map(|speed| pitch_chart::power(pitch, speed)),
        );
        let centers = figure(Dim::Length, solved.as_ref().map(|solved| pitch.inches(solved.rating.shape.mesh.centers)));
        let [bending, contact] =
            solved.as_ref().map_or(["-".into(), "-".into()], |s| lowest_factors(&s.drive, &s.rating));
        let name = value.written();
        offer(
            Field::Pitch,
            value,
            [
                name,
                chart,
                centers,
                bending,
                contact,
                solved.as_ref().map_or("-", |solved| Verdict::of_rated(solved).brief()).into(),
            ],
        )
    };
    let columns = [
        Column::words("Pitch"),
        Column::numbers(&format!("Chart, {}", Dim::Power.unit(system).symbol)),
        Column::numbers(&format!("C, {}", Dim::Length.unit(system).symbol)),
        Column::numbers("Bending"),
        Column::numbers("Pitting"),
        Column::words(""),
    ];
    Listing::new(
        "",
        columns,
        Pitch::standard(design.pitch_system()).into_iter().take_while(|_| progress.advance(1)).map(row),
    )
}

/// With no load a pitch is chosen by the size that it gives.
fn unloaded_pitches(design: &Design, progress: &Progress) -> Listing {
    let system = design.units();
    let length =
        |inches: Option<f64>| inches.map_or("-".into(), |inches| compact(system.number(Dim::Length, inches), 4));
    let row = |pitch: Pitch| {
        let value = Value::pitch(pitch);
        let solved = solve(&design.with(&[(Field::Pitch, Some(value.clone()))])).ok();
        let gears = solved.as_ref().map(Solved::gears);
        let centers = gears.and_then(|gears| Some(pitch.inches(gears.meshed?.mesh.centers)));
        let sizes = [Some(pitch.inches(std::f64::consts::PI)), gears.map(|gears| gears.largest_diameter()), centers]
            .map(length);
        let [spacing, outside, centers] = sizes;
        offer(Field::Pitch, value.clone(), [value.written(), spacing, outside, centers])
    };
    let titled = |name: &str| Column::numbers(&format!("{name}, {}", Dim::Length.unit(system).symbol));
    let columns = [Column::words("Pitch"), titled("Spacing").dispensable(1), titled("Outside"), titled("Centres")];
    Listing::new(
        "",
        columns,
        Pitch::standard(design.pitch_system()).into_iter().take_while(|_| progress.advance(1)).map(row),
    )
}

fn qualities(design: &Design) -> Listing {
    let (system, table) = (design.units(), &SERVICE.quality_by_speed);
    let row = |name: String, av: u8| {
        let cells = [name, format!("A{av}"), format!("Q{}", Quality(av).qv())];
        offer(Field::Quality, Value::Quality(Quality(av)), cells)
    };
    let by_speed = table.iter().enumerate().map(|(index, &(from, av))| {
        let [low, unit] = [compact(system.number(Dim::Velocity, from), 2), Dim::Velocity.unit(system).symbol.into()];
        let range = match table.get(index + 1) {
            Some(&(to, _)) => format!("{low}-{}", compact(system.number(Dim::Velocity, to), 2)),
            None => format!("over {low}"),
        };
        row(format!("Pitch-line speed {range} {unit}"), av)
    });
    let by_application = SERVICE.quality_by_application.iter().map(|(name, av)| row(name.clone(), *av));
    let columns = [Column::words("Speed or application"), Column::numbers("Av"), Column::numbers("Qv")];
    Listing::new("", columns, by_speed.chain(by_application))
}

fn mountings(design: &Design) -> Listing {
    let face = solve_loaded(design)
        .ok()
        .filter(|_| Field::Mounting.is_used_by(design.method()))
        .map(|solved| solved.drive.pair.face);
    let row = |&mounting: &Mounting| {
        let kind = if mounting == Mounting::Open { "gearing" } else { "enclosed unit" };
        let cma = face.map_or("-".into(), |face| format!("{:.3}", load::mesh_alignment(mounting, face)));
        offer(Field::Mounting, Value::word(mounting), [format!("{} {kind}", text::capitalized(mounting.word())), cma])
    };
    Listing::new("", [Column::words("Mounting"), Column::numbers("Cma")], Mounting::ALL.iter().map(row))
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
            let mut drive = solved.drive;
            drive.load.build.finish = finish;
            format!("{:.3}", design.method().running(&drive, &solved.rating.shape).dynamic)
        });
        offer(Field::Finish, Value::word(finish), [name.into(), kv])
    };
    Listing::new("", [Column::words("Teeth"), Column::numbers("Kv")], Finish::ALL.iter().map(row))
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
        offer(Field::Reliability, Value::number(Dim::Share, reliability), cells)
    };
    let columns = [Column::words("Risk"), Column::numbers("R"), Column::numbers(symbol)];
    Listing::new("", columns, table.iter().map(row))
}

fn lives() -> Listing {
    let row = |(application, least, most, also): &(String, f64, f64, String)| ListRow {
        detail: format!("{also} Picks {least} h; or type a life.").trim_start().into(),
        keywords: also.clone(),
        ..offer(Field::Life, Value::number(Dim::Hours, *least), [application.clone(), format!("{least}-{most}")])
    };
    Listing::new("", [Column::words("Application"), Column::numbers("Hours")], SERVICE.lives.iter().map(row))
}
