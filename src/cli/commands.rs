//! What each command does.

use super::arguments::{Draw, Format, Identify, Input, MaterialOrder, Materials, Printing, View};
use super::output::{Output, printed};
use super::source::{Named, Source};
use crate::design::{Design, Field, Problem, Value};
use crate::export::text::{self as plain, Spelling, whole};
use crate::export::{drawing, json, report, shop};
use crate::geometry::{Member, Status};
use crate::sizing::ashby::{self, Screening};
use crate::sizing::train::Train;
use crate::sizing::{self, Goal, Progress};
use crate::store::disk::Access;
use crate::store::{Listed, Store, handover};
use crate::tui::{self, Opening, Theme};
use crate::units::{Word, text};
use crate::worksheet::listings::{self, Column, Extent, ListRow, Listing};
use crate::worksheet::{Answer, Worksheet};

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

/// `reads_stdin` is for a design that comes down a pipe, when the keys are read from the terminal itself.
fn need_terminal(reads_stdin: bool) -> Result<(), String> {
    let has_keyboard = reads_stdin || std::io::stdin().is_terminal();
    if !has_keyboard || !std::io::stdout().is_terminal() {
        return Err("the wizard needs a terminal (over SSH, `ssh -t`). Without one, use `gearwright rate DESIGN`".into());
    }
    if std::env::var("TERM").is_ok_and(|term| term == "dumb") {
        return Err("this terminal cannot move its cursor (TERM=dumb), and the wizard needs a terminal that can. \
            If it can after all, set TERM=xterm. Otherwise use `gearwright rate DESIGN`".into());
    }
    Ok(())
}

fn wizard(opening: Option<Opening>, theme: Theme) -> Result<Output, String> {
    tui::run(Store::locate(), opening, theme).map(Output::done)
}

pub fn home(theme: Theme) -> Result<Output, String> {
    need_terminal(false)?;
    let store = Store::locate();
    wizard(
        store
            .as_ref()
            .map_or(true, Store::is_empty)
            .then(|| Opening::blank(&store)),
        theme,
    )
}

pub fn new(
    name: Option<String>,
    view: &View,
    example: Option<String>,
    theme: Theme,
) -> Result<Output, String> {
    need_terminal(false)?;
    let store = Store::locate();
    let mut opening = match example {
        Some(example) => Opening::example(&store, &example.to_lowercase())?,
        None => Opening::blank(&store),
    };
    // Units that are asked for are a choice, even if they are the usual ones.
    let units = view
        .units
        .map(|units| (Field::Units, Some(Value::word(units))));
    opening.design = view.apply(&opening.design).with(units.as_slice());
    if let Some(name) = name {
        let Value::Text(name) = opening.design.parse(Field::Name, &name)? else {
            return Err("a name is text".into());
        };
        if name.is_empty() || store.as_ref().is_ok_and(|store| store.has(&name)) {
            let cause = if name.is_empty() {
                "is blank"
            } else {
                "is taken; `gearwright resume` opens that session"
            };
            return Err(format!("the name `{name}` {cause}"));
        }
        opening = Opening::named(&store, opening.design, &name);
    }
    wizard(Some(opening), theme)
}

pub fn resume(design: Option<PathBuf>, theme: Theme) -> Result<Output, String> {
    need_terminal(design.as_deref() == Some(Path::new("-")))?;
    let store = Store::locate();
    let Some(design) = design else {
        return wizard(Some(Opening::latest(&store)?), theme);
    };
    let source = Source::find(&design)?;
    let opening = match &source {
        Source::Session(session) => Opening::session(&store, session)
            .map_err(|cause| format!("{}: {cause}", source.name()))?,
        Source::File(path) => Opening::copy(&store, source.load()?, path),
        Source::Stdin => Opening::copy(&store, source.load()?, Path::new("")),
    };
    wizard(Some(opening), theme)
}

pub fn list(spell: Spelling) -> Result<Output, String> {
    let row = |session: &Listed| {
        let digest = session.digest();
        ListRow::new(
            [
                session.name.clone(),
                digest.verdict,
                session.age(),
                digest.duty,
            ],
            Vec::new(),
        )
    };
    let columns = ["Session", "Verdict", "Saved", "Duty"].map(Column::words);
    let store = Store::locate()?;
    let sessions = store.list();
    let mut listing = Listing::new("", columns, sessions.iter().map(row));
    match (store.trouble(), sessions.is_empty()) {
        (Some(trouble), true) => return Err(trouble),
        (Some(trouble), false) => listing.notes.push(text::sentence(&trouble)),
        (None, true) => listing
            .notes
            .push("No sessions yet. `gearwright new` starts one.".into()),
        (None, false) => {}
    }
    let mut text = whole(&listing, spell);
    for rescue in sessions.iter().filter(|session| session.is_rescue) {
        let command = handover::quoted(&rescue.path.to_string_lossy());
        text += &format!(
            "\nA design that could not be saved was rescued. To take it back:\n  gearwright resume {command}\n"
        );
    }
    Ok(Output::done(text))
}

pub fn rate(
    input: &Input,
    how: Printing,
    working: bool,
    spell: Spelling,
) -> Result<Output, String> {
    let answer = Named::of(input)?.answer()?;
    printed(
        how,
        answer.passes(),
        || plain::answer(&answer, working, spell),
        || json::rating(&answer),
    )
}

pub fn search(
    input: &Input,
    how: Printing,
    goal: Goal,
    [free, practical]: [bool; 2],
    spell: Spelling,
) -> Result<Output, String> {
    let given = Named::read(&input.design, &input.view)?;
    let in_hand = given
        .clone()
        .stage(input.stage, Train::stage_design)?
        .design;
    let named = given.stage(input.stage, Train::open_stage)?;
    let freeing = if free {
        sizing::freeing(&named.design)
    } else {
        Vec::new()
    };
    let design = named.design.released().with(&freeing);
    if design.is_train() {
        let found =
            listings::searched_trains(&design, &[], Some(goal), practical, &Progress::default());
        let (tried, listing) = found.map_err(|problem| named.complaint(problem))?;
        let shown = if practical {
            listings::with_train_in_hand(listing.clone(), &in_hand)
        } else {
            listing.clone()
        };
        return printed(
            how,
            !listing.rows.is_empty(),
            || whole(&shown, spell),
            || json::trains(&design, &listing, tried),
        );
    }
    let search = if practical {
        sizing::practical_search
    } else {
        sizing::search
    };
    let outcome =
        search(&design, goal, &Progress::default()).map_err(|problem| named.complaint(problem))?;
    // A script takes every entry of `designs` for a find, so only text has the design in hand.
    let in_hand = (how.format != Format::Json).then_some(&in_hand);
    let listing = if practical {
        listings::practical(&design, &[], &outcome, in_hand)
    } else {
        listings::searched(&design, &[], &outcome)
    };
    printed(
        how,
        !outcome.designs.is_empty(),
        || whole(&listing, spell),
        || json::search(&design, &listing, &outcome),
    )
}

pub fn fit(input: &Input, how: Printing, spell: Spelling) -> Result<Output, String> {
    let named = Named::open(input)?;
    let listing = listings::fits(&named.design, &Progress::default())
        .map_err(|problem| named.complaint(problem))?;
    printed(
        how,
        !listing.rows.is_empty(),
        || whole(&listing, spell),
        || json::fits(&named.design, &listing),
    )
}

pub fn compare(input: &Input, how: Printing, spell: Spelling) -> Result<Output, String> {
    let named = Named::of(input)?;
    let answer = named.answer()?;
    let comparisons = listings::compare(&answer).ok_or_else(|| {
        named.complaint(Problem::missing(Field::Power, "the power or the torque"))
    })?;
    printed(
        how,
        answer.passes(),
        || whole(&listings::joined(&comparisons), spell),
        || json::comparisons(&comparisons),
    )
}

pub fn side_by_side(
    input: &Input,
    others: &[PathBuf],
    how: Printing,
    spell: Spelling,
) -> Result<Output, String> {
    let paths: Vec<&PathBuf> = [&input.design].into_iter().chain(others).collect();
    let sheets = paths
        .iter()
        .map(|path| {
            Named::read(path, &input.view)?
                .stage(input.stage, Train::stage_design)?
                .answer()
        })
        .collect::<Result<Vec<Answer>, String>>()?;
    // Names that are missing or shared would not tell the columns apart.
    let is_distinct = |name: &str| {
        !name.is_empty()
            && sheets
                .iter()
                .filter(|sheet| sheet.design().name() == name)
                .count()
                == 1
    };
    let title = |path: &Path, name: &str| {
        if is_distinct(name) {
            name.into()
        } else {
            text::printable(&path.to_string_lossy())
        }
    };
    let titled: Vec<(String, &Answer)> = paths
        .iter()
        .zip(&sheets)
        .map(|(path, sheet)| (title(path, sheet.design().name()), sheet))
        .collect();
    let passes = sheets.iter().all(Answer::passes);
    printed(
        how,
        passes,
        || whole(&listings::side_by_side(&titled), spell),
        || json::ratings(&sheets),
    )
}

pub fn materials(request: &Materials, spell: Spelling) -> Result<Output, String> {
    let rated = |named: Named| {
        named
            .rated()
            .map(|rated| Worksheet::new(&named.design, rated))
    };
    let sheet = request
        .design
        .as_ref()
        .map(|design| {
            rated(Named::read(design, &request.view)?.stage(request.stage, Train::stage_design)?)
        })
        .transpose()?;
    let design = match &sheet {
        Some(sheet) => sheet.design.clone(),
        None => request
            .view
            .apply(&Store::locate().map_or(Ok(Design::default()), |store| store.defaults())?),
    };
    let screen = Screening {
        family: request.family.clone(),
        least_hardness: request.min_hardness,
        least_elongation: request.min_elongation,
    };
    if request.ashby {
        let mut ranked = ashby::rank(&screen, sheet.as_ref().and_then(Worksheet::rated));
        ashby::order(&mut ranked, request.minimize);
        let mut listing = listings::ashby(&ranked, request.minimize, design.units());
        let places = listing.arranged(&request.filter, None);
        listing
            .notes
            .splice(0..0, listings::leaders(&listing, &places));
        let json = || json::ashby(&ranked, &listing, &places, design.units());
        return printed(
            request.printing,
            true,
            || plain::listing(&listing, &places, spell),
            json,
        );
    }
    let member = request.member.unwrap_or(Member::Pinion);
    let are_alike = sheet
        .as_ref()
        .and_then(Worksheet::rated)
        .is_some_and(|rated| rated.materials[0] == rated.materials[1]);
    let design = if are_alike && request.member.is_none() {
        design.with(&Design::free_material(Member::Gear))
    } else {
        design
    };
    let mut listing = listings::materials(&design, member, Extent::Whole, &Progress::default());
    listing.rows.retain(
        |offer| matches!(offer.changes[0].1, Some(Value::Material(row)) if screen.passes(row)),
    );
    listing.notes.extend(sheet.iter().filter_map(|sheet| {
        let field = Field::Material(member);
        Some(format!(
            "Suggested: {}. {}",
            sheet.field_text(field)?,
            sheet.reason(field)?
        ))
    }));
    let places = listing.arranged(
        &request.filter,
        request.sort.map(|order: MaterialOrder| order as usize),
    );
    if places.is_empty() {
        listing.notes = vec!["No material matches.".into()];
    }
    printed(
        request.printing,
        true,
        || plain::listing(&listing, &places, spell),
        || json::materials(&design, &listing, &places),
    )
}

pub fn identify(request: &Identify, spell: Spelling) -> Result<Output, String> {
    let usual = Store::locate()
        .map_or(Ok(Design::default()), |store| store.defaults())?
        .units();
    let units = request
        .units
        .unwrap_or(listings::units_of_measurement(&request.outside, usual));
    let base = Design::default().with(&[(Field::Units, Some(Value::word(units)))]);
    let spans: Vec<&str> = request.span.iter().map(String::as_str).collect();
    let listing = listings::identified(&base, &request.teeth, &request.outside, &spans)?;
    printed(
        request.printing,
        !listing.rows.is_empty(),
        || whole(&listing, spell),
        || json::identified(&base, &listing),
    )
}

fn exported(answer: &Answer, path: &Path, content: &str) -> Result<Output, String> {
    let [full, fetch] = handover::export(path, content, &Access::Usual)?;
    let text = format!(
        "Wrote {full}\nVerdict: {}\nTo fetch it, run this on your own machine:\n  {fetch}\n",
        answer.verdict().title()
    );
    Ok(Output {
        text,
        passes: answer.passes(),
    })
}

pub fn report(input: &Input, path: &Path) -> Result<Output, String> {
    let answer = Named::of(input)?.answer()?;
    exported(&answer, path, &report::report(&answer, path)?)
}

pub fn sheet(input: &Input, path: &Path) -> Result<Output, String> {
    let answer = Named::of(input)?.answer()?;
    exported(&answer, path, &shop::shop_sheet(&answer, path)?)
}

/// With the bores that the flags give.
fn bored(request: &Draw, sheet: &Worksheet) -> Result<Worksheet, String> {
    let read = |typed: &String| {
        sheet
            .design
            .parse(Field::Bore(Member::Pinion), typed)
            .map_err(|cause| format!("bore: {cause}"))
    };
    let (pinion, gear) = (
        request.bore.as_ref().map(read).transpose()?,
        request.gear_bore.as_ref().map(read).transpose()?,
    );
    // `--bore` serves the gear too, unless it has a bore of its own.
    let gear = gear.or(pinion.clone().filter(|_| {
        request.member == drawing::Subject::Gear
            || !sheet.design.is_chosen(Field::Bore(Member::Gear))
    }));
    drawing::with_bores(sheet, request.member, [pinion, gear])
}

pub fn draw(request: &Draw) -> Result<Output, String> {
    let named = Named::of(&request.input)?;
    let answer = if request.bore.is_some() || request.gear_bore.is_some() {
        bored(request, &named.worksheet()?)?.into()
    } else {
        named.answer()?
    };
    let mut output = exported(
        &answer,
        &request.output,
        &drawing::drawing(&answer, request.member, &request.output)?,
    )?;
    for finding in answer
        .findings()
        .iter()
        .filter(|finding| finding.id.starts_with("bore_") && finding.status != Status::Pass)
    {
        output.text += &format!("Warning: {}\n", finding.message);
    }
    Ok(output)
}

pub fn defaults(view: &View) -> Result<Output, String> {
    let store = Store::locate()?;
    // With both given, nothing of a damaged file would be lost.
    let replaces_all = view.units.is_some() && view.method.is_some();
    let saved = store.defaults().or_else(|cause| {
        if replaces_all {
            Ok(Design::default())
        } else {
            Err(cause)
        }
    })?;
    let defaults = view.apply(&saved);
    if view.units.is_some() || view.method.is_some() {
        store
            .set_defaults(&defaults)
            .map_err(|cause| format!("cannot save the defaults: {}", text::printable(&cause)))?;
    }
    Ok(Output::done(format!(
        "units: {}\nmethod: {}\n",
        defaults.units().word(),
        defaults.method().word()
    )))
}
