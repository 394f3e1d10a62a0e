//! Single changes that mend a pair, or that it can afford, in words.

use super::cells::choice_name;
use super::effects::outlook_of;
use super::limits::Limit;
use super::{Column, ListRow, Listing};
use crate::design::{Design, Field};
use crate::geometry::{Member, ShapeCheck, Status};
use crate::rating::checks::Check;
use crate::rating::{Mode, RatedBy};
use crate::sizing::remedy::{self, Remedy};
use crate::sizing::{Progress, Rated, Solved};
use crate::units::{Dim, compact, text};
use crate::worksheet::findings::names;
use crate::worksheet::{Worksheet, factor_text, material_name, mode_name, teeth_text};
use std::collections::BTreeSet;

/// For a failing design the changes that make it pass; for a passing one, those that it can afford.
pub fn of_pair(sheet: &Worksheet, progress: &Progress) -> Listing {
    let passes = sheet.solved.passes();
    let governing = sheet
        .rated()
        .map(|rated| rated.rating.safety.governing().mode);
    let rows: Vec<ListRow> = remedy::remedies(&sheet.design, &sheet.solved, progress)
        .into_iter()
        .map(|remedy| row(sheet, remedy, governing))
        .collect();

    let title = if passes && !is_loose(sheet) {
        "Savings"
    } else {
        "Remedies"
    };
    let compared = match plastic_limit(&sheet.solved) {
        Some(_) => "least safety",
        None => governing.map_or("", mode_name),
    };
    let columns = [
        Column::words("Change"),
        Column::numbers(&text::capitalized(compared)),
    ];
    let note = match (rows.is_empty(), passes) {
        (true, true) if governing.is_none() => {
            "The geometry is sound. With no load, nothing says what could be spared."
        }
        (true, true) => "The design passes, and no single change makes it smaller or plainer.",
        (true, false) => "No single change makes it pass. The search tries them together.",
        (false, true) if is_loose(sheet) => "Any one of these takes up the play.",
        (false, true) => "The design passes, and still would with any one of these.",
        (false, false) => "Any one of these makes the design pass.",
    };
    Listing::new(title, columns, rows)
        .noting(note)
        .marking_overrides(&sheet.design)
}

/// Whether the centres are so wide that the teeth have play.
pub fn is_loose(sheet: &Worksheet) -> bool {
    ShapeCheck::LooseCenters.status(&sheet.gears()).is_some()
}

/// What a remedy does to the pair's faults. One that it leaves as a warning is only eased.
fn purposes(sheet: &Worksheet, after: &Solved) -> Vec<String> {
    let left = after.checks();
    let mut mended = Vec::new();
    let mut eased = Vec::new();
    for check in sheet.solved.failures() {
        if matches!(check, Check::Safety(..)) {
            continue;
        }
        if left.contains(&(check, Status::Warn)) {
            eased.push(sheet.check_name(check));
        } else {
            mended.push(sheet.check_name(check));
        }
    }
    let mut clauses = Vec::new();
    if !mended.is_empty() {
        clauses.push(format!("mends {}", text::list(&mended, "and")));
    }
    if !eased.is_empty() {
        clauses.push(format!("eases {} to a warning", text::list(&eased, "and")));
    }
    if !clauses.is_empty() {
        return vec![clauses.join(", and ")];
    }
    if is_loose(sheet) {
        clauses.push("takes up the play".into());
    }
    clauses
}

/// `governing` is the mode whose safety factor the pair's remedies are compared by.
fn row(sheet: &Worksheet, remedy: Remedy, governing: Option<Mode>) -> ListRow {
    let after = &remedy.trial.solved;
    let mut effects = purposes(sheet, after);
    let mut safety = String::new();
    // A remedy may do away with a plastic's limit, as grease does with wear, so each side names its own.
    if let Some(from) = plastic_limit(&sheet.solved)
        && let Some(to) = plastic_limit(after)
    {
        safety = format!("{} → {}", from.named(), to.named());
        effects.push(safety.clone());
    } else if let Some(mode) = governing
        && let Some(from) = safety_text(&sheet.solved, mode)
        && let Some(to) = safety_text(after, mode)
    {
        safety = format!("{from} → {to}");
        effects.push(format!("{} {safety}", mode_name(mode)));
    }
    let change = change_text(sheet, &remedy);
    let detail = format!(
        "{}: {}{}{}",
        change.whole,
        effects.join(", with "),
        new_warnings(&sheet.solved, after),
        pinned_clause(&remedy.pinned),
    );
    ListRow {
        detail,
        outlook: Some(outlook_of(after)),
        ..ListRow::new([change.short, safety], remedy.trial.changes)
    }
}

/// `None` unless a member is rated after VDI 2736.
fn plastic_limit(solved: &Solved) -> Option<Limit> {
    let Rated { drive, rating, .. } = solved.rated()?;
    if !RatedBy::Vdi.rates_any(drive) {
        return None;
    }
    Some(Limit::nearest(drive, &rating.safety))
}

fn safety_text(solved: &Solved, mode: Mode) -> Option<String> {
    let safety = &solved.rated()?.rating.safety;
    Some(factor_text(safety.lowest(mode)?, safety.needed(mode)))
}

/// "; fixes the pitch as now". It is empty if the remedy makes no suggestion into a choice.
pub fn pinned_clause(pinned: &[Field]) -> String {
    if pinned.is_empty() {
        return String::new();
    }
    let names: BTreeSet<String> = pinned.iter().copied().map(choice_name).collect();
    let names: Vec<String> = names.into_iter().collect();
    format!("; fixes the {} as now", text::list(&names, "and"))
}

/// "Face width 1 in → 1.25 in".
struct ChangeText {
    /// As a table needs it.
    short: String,
    whole: String,
}

fn change_text(sheet: &Worksheet, remedy: &Remedy) -> ChangeText {
    let field = remedy.field;
    let solved = &remedy.trial.solved;
    let after = sheet.design.with(&remedy.trial.changes);
    let from = value_text(sheet, remedy, &sheet.design, &sheet.solved).unwrap_or_default();
    let to = value_text(sheet, remedy, &after, solved).unwrap_or_default();

    if moves_both_shifts(remedy) {
        let total = compact(
            solved.gears().teeth.iter().map(|tooth| tooth.shift).sum(),
            3,
        );
        let tips = if after.flag(Field::ShortenTips) {
            ", with shortened tips"
        } else {
            ""
        };
        return ChangeText {
            short: format!("Shifts → {to}"),
            whole: format!("Shifts {from} → {to}, {total} in all{tips}, to fit the centres"),
        };
    }
    if field == Field::Helix && !sheet.design.is_helical() {
        return ChangeText {
            short: format!("Make it helical, {to}"),
            whole: format!("Make it helical, at {to}"),
        };
    }

    if let Some(short) = service_offer(field, &to) {
        let whole = match field {
            Field::Life => format!("{short}, and not the usual {from}"),
            _ => short.clone(),
        };
        return ChangeText { short, whole };
    }

    let name = match field {
        // The label says whose material it is.
        Field::Material(member) if keeps_material(&sheet.solved, solved, member.mate()) => {
            field.label()
        }
        _ => text::capitalized(&choice_name(field)),
    };
    let whole = format!("{name} {from} → {to}");
    let short = match field {
        Field::Material(member) if is_plastic(solved, member) => format!("Plastic → {to}"),
        Field::Material(member) if is_plastic(&sheet.solved, member) => {
            format!("Metal pinion: {to}")
        }
        Field::Material(_) => format!("Steel → {to}"),
        _ => whole.clone(),
    };
    ChangeText { short, whole }
}

/// A change to a plastic's service, to a value that reads as `to`. `None` for any other field.
pub fn service_offer(field: Field, to: &str) -> Option<String> {
    match field {
        Field::Lubricant => Some("Grease the teeth".into()),
        Field::Life => Some(format!("If it need last only {to}")),
        _ => None,
    }
}

fn is_plastic(solved: &Solved, member: Member) -> bool {
    solved
        .rated()
        .is_some_and(|rated| rated.drive.metals[member].plastic.is_some())
}

/// That is how a remedy makes the teeth fit the centres.
fn moves_both_shifts(remedy: &Remedy) -> bool {
    let moved = remedy
        .trial
        .changes
        .iter()
        .filter(|(field, _)| !remedy.pinned.contains(field));
    moved
        .filter(|(field, _)| matches!(field, Field::Shift(_)))
        .count()
        == 2
}

fn keeps_material(before: &Solved, after: &Solved, member: Member) -> bool {
    let material = |solved: &Solved| solved.rated().map(|rated| rated.materials[member]);
    material(before) == material(after)
}

/// The value that the remedy's field has in a design, which is `sheet`'s own or the mended one.
fn value_text(
    sheet: &Worksheet,
    remedy: &Remedy,
    design: &Design,
    solved: &Solved,
) -> Option<String> {
    let gears = solved.gears();
    let length = |modules: f64| sheet.show(Dim::Length, gears.pitch.inches(modules));
    Some(match remedy.field {
        Field::Teeth(_) => teeth_text(&gears),
        Field::Shift(_) if moves_both_shifts(remedy) => Member::BOTH
            .map(|member| compact(gears.teeth[member].shift, 4))
            .join("/"),
        Field::Material(member) => material_name(design, &solved.rated()?.materials, member),
        Field::Centers => length(gears.meshed?.mesh.centers_modules),
        Field::TipDiameter(member) => length(2.0 * gears.teeth[member].tip_radius.abs()),
        Field::Quality => format!("A{}", solved.rated()?.drive.quality.0),
        field => design
            .effective(field, Some(solved))?
            .show(sheet.system, sheet.method()),
    })
}

/// " (warns of undercut teeth)": what a change leaves to warn of that was no warning before. It is empty if there is none.
fn new_warnings(before: &Solved, after: &Solved) -> String {
    let old = before.checks();
    let mut lingering = Vec::new();
    let mut fresh = Vec::new();
    for (check, status) in after.checks() {
        if status != Status::Warn || old.contains(&(check, Status::Warn)) {
            continue;
        }
        let was_failing = old.contains(&(check, Status::Fail));
        // `purposes` has named it as eased.
        if was_failing && !matches!(check, Check::Safety(..)) {
            continue;
        }
        let brief = names::brief_for(check, &after.gears());
        let list = if was_failing {
            &mut lingering
        } else {
            &mut fresh
        };
        if !list.contains(&brief) {
            list.push(brief);
        }
    }
    let mut clauses = Vec::new();
    if !lingering.is_empty() {
        clauses.push(format!("still warns of {}", text::list(&lingering, "and")));
    }
    if !fresh.is_empty() {
        clauses.push(format!("warns of {}", text::list(&fresh, "and")));
    }
    if clauses.is_empty() {
        return String::new();
    }
    format!(" ({})", clauses.join("; "))
}
