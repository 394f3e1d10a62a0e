//! Single changes that mend a planetary set, or that it can afford, in words.

use super::cells::choice_name;
use super::effects::outlook_of_stage;
use super::pair_remedies::{pinned_clause, service_offer};
use super::stage_cells::{checks_with, member_material, nearest_limit};
use super::{Column, ListRow, Listing};
use crate::design::{Field, MemberField, pitch_label};
use crate::geometry::Status;
use crate::geometry::planetary::SetMember;
use crate::sizing::planetary::Set;
use crate::sizing::remedy::{SetRemedy, set_remedies};
use crate::sizing::{Progress, Stage};
use crate::units::{Word, text};
use crate::worksheet::{SetSheet, counts_text};
use std::slice;

/// For a failing set the changes that make it pass; for a passing one, those that it can afford.
pub fn of_set(sheet: &SetSheet, stage: &Stage, progress: &Progress) -> Listing {
    let set = &sheet.set;
    let faults = sheet.faults(false);
    let rows: Vec<ListRow> = set_remedies(set, progress)
        .into_iter()
        .map(|remedy| row(set, stage, remedy, &faults))
        .collect();
    let has_load = set.rated().is_some();
    let note = match (rows.is_empty(), set.passes()) {
        (true, true) if !has_load => {
            "The geometry is sound. With no load, nothing says what could be spared."
        }
        (true, true) => "The set passes, and no single change makes it smaller or plainer.",
        (true, false) => "No single change makes it pass. The search tries them together.",
        (false, true) => "The set passes, and still would with any one of these.",
        (false, false) => "Any one of these makes the set pass.",
    };
    let title = if set.passes() { "Savings" } else { "Remedies" };
    let compared = if has_load { "Least safety" } else { "" };
    let columns = [Column::words("Change"), Column::numbers(compared)];
    Listing::new(title, columns, rows)
        .noting(note)
        .marking_overrides(&set.design)
}

fn row(set: &Set, before: &Stage, remedy: SetRemedy, faults: &[String]) -> ListRow {
    let change = change_text(set, &remedy.trial.set, remedy.field);
    let after = Stage::from(remedy.trial.set);
    let mut effects = Vec::new();
    if !faults.is_empty() {
        effects.push(format!("mends {}", text::list(faults, "and")));
    }
    let mut safety = String::new();
    if let Some(from) = nearest_limit(slice::from_ref(before))
        && let Some(to) = nearest_limit(slice::from_ref(&after))
    {
        safety = format!("{} → {}", from.figure, to.figure);
        effects.push(format!("{} → {}", from.named(), to.named()));
    }
    let mut detail = format!("{change}: {}", effects.join(", with "));
    let old_warnings = checks_with(before, Status::Warn);
    let mut warnings = checks_with(&after, Status::Warn);
    warnings.retain(|warning| !old_warnings.contains(warning));
    if !warnings.is_empty() {
        detail += &format!(" (warns of {})", text::list(&warnings, "and"));
    }
    ListRow {
        detail: detail + &pinned_clause(&remedy.pinned),
        outlook: Some(outlook_of_stage(&after)),
        ..ListRow::new([change, safety], remedy.trial.changes)
    }
}

/// "Face width 1 in → 1.25 in".
fn change_text(before: &Set, after: &Set, field: Field) -> String {
    let from = value_text(before, field).unwrap_or_default();
    let to = value_text(after, field).unwrap_or_default();
    let teeth = counts_text(after.teeth);
    match field {
        Field::Planets if teeth != counts_text(before.teeth) => {
            format!("Planets {from} → {to}, on {teeth}")
        }
        Field::Floating => "Let a member float".into(),
        Field::Centers => "Free the centres".into(),
        Field::Helix => format!("Make it helical, {to}"),
        Field::OfSet(_, MemberField::Shift) => "Free the shifts".into(),
        Field::OfSet(_, MemberField::Material) => {
            let has_changed = |member: &SetMember| {
                member_material(before, *member) != member_material(after, *member)
            };
            let changed = SetMember::THREE.iter().filter(|member| has_changed(member));
            let whose: Vec<&str> = changed.map(|member| member.word()).collect();
            if whose.len() == SetMember::THREE.len() {
                return format!("Material → {to}");
            }
            format!("{} → {to}", text::capitalized(&text::list(&whose, "and")))
        }
        _ => service_offer(field, &to)
            .unwrap_or_else(|| format!("{} {from} → {to}", text::capitalized(&choice_name(field)))),
    }
}

fn value_text(set: &Set, field: Field) -> Option<String> {
    match field {
        Field::OfSet(_, MemberField::Teeth) => Some(counts_text(set.teeth)),
        Field::OfSet(member, MemberField::Material) => member_material(set, member),
        Field::Pitch => Some(pitch_label(set.pitch())),
        _ => Some(
            set.effective(field)?
                .show(set.design.units(), set.design.method()),
        ),
    }
}
