//! What a change does to the user's own choices: those that it drops, and overrides that it leaves behind.

use super::Evaluated;
use super::exported::fresh_answer;
use super::kinds::heir;
use crate::design::{Design, Field, MemberField, pitch_label, symbol};
use crate::geometry::planetary::{SetMember, SetMesh};
use crate::geometry::{Member, Pitch};
use crate::rating::{Factor, ResultId};
use crate::tui::keys::Action;
use crate::units::text;
use crate::worksheet::{SetSheet, StageSheet, Worksheet, moves};
use std::collections::BTreeSet;

/// More names than this would fill the pane, so the rest are counted.
const MOST_NAMED: usize = 4;

/// The fields that are chosen at the top or in any stage.
fn chosen_anywhere(design: &Design) -> BTreeSet<Field> {
    let mut fields: BTreeSet<Field> = design.choices().map(|(field, _)| field).collect();
    for stage in design.own_stages() {
        fields.extend(stage.choices().map(|(field, _)| field));
    }
    fields
}

/// The choices that go because something else was chosen. To clear a field is no such loss.
fn dropped_fields(before: &Design, after: &Design) -> BTreeSet<Field> {
    let mut dropped = BTreeSet::new();
    if before.stage_count() == after.stage_count() {
        for stage in 0..after.stage_count() {
            let old = before.stage(stage);
            let new = after.stage(stage);
            if old.is_planetary() != new.is_planetary()
                || new
                    .choices()
                    .any(|(field, value)| old.chosen(field) != Some(value))
            {
                let fields = old.choices().map(|(field, _)| field);
                dropped.extend(fields.filter(|&field| {
                    !new.is_chosen(field) && !heir(field).is_some_and(|other| new.is_chosen(other))
                }));
            }
        }
    } else {
        let kept = chosen_anywhere(after);
        dropped.extend(chosen_anywhere(before).difference(&kept));
        dropped.retain(|&field| !heir(field).is_some_and(|other| kept.contains(&other)));
    }
    dropped.retain(|&field| {
        !matches!(field, Field::Stages | Field::Planetary) && field.affects_rating()
    });
    dropped
}

pub fn dropped_choices(before: &Design, after: &Design) -> Option<String> {
    let mut names = Vec::new();
    for field in dropped_fields(before, after) {
        let label = field.label_with(before.gear_type());
        names.push(match field {
            _ if field.spec().section() == "overrides" => label,
            _ => label.to_lowercase(),
        });
    }
    if names.is_empty() {
        return None;
    }
    if names.len() > MOST_NAMED {
        let rest = names.split_off(MOST_NAMED - 1);
        names.push(format!("{} more", rest.len()));
    }
    Some(format!(
        "This drops your {}. {} takes it back.",
        text::list(&names, "and"),
        Action::Undo.key_name()
    ))
}

/// Which suggestions a change has moved, in a sentence. The two stages are of one kind.
pub fn moved_suggestions(before: &StageSheet, after: &StageSheet) -> Option<String> {
    let (Some(old), Some(new)) = (before.set(), after.set()) else {
        return moves(before.governing(), after.governing());
    };
    if old.set.teeth == new.set.teeth {
        return moves(&old.meshes[SetMesh::Sun], &new.meshes[SetMesh::Sun]);
    }
    let is_open = |member| {
        !new.set
            .design
            .is_chosen(Field::OfSet(member, MemberField::Teeth))
    };
    if !SetMember::THREE.into_iter().any(is_open) {
        return None;
    }
    let name = |stage: &StageSheet, set: &SetSheet| {
        let pitch = pitch_label(set.set.pitch());
        format!(
            "{} × {} at {pitch}",
            stage.teeth_text(),
            set.set.teeth.planets
        )
    };
    Some(format!(
        "The suggested teeth follow: {} → {}.",
        name(before, old),
        name(after, new)
    ))
}

/// The part of a pair that a factor is read for.
#[derive(PartialEq)]
enum Basis {
    Materials([Option<String>; 2]),
    /// The counts, the shifts and the angles.
    Form(Vec<f64>),
    Size {
        form: Vec<f64>,
        pitch: Pitch,
        face: f64,
    },
}

fn basis(sheet: &Worksheet, factor: Factor) -> Basis {
    use Factor::*;
    let gears = sheet.gears();
    let mut form = vec![
        gears.profile.helix,
        sheet.design.number_or_usual(Field::PressureAngle),
    ];
    for tooth in gears.wheels() {
        form.extend([f64::from(tooth.count()), tooth.shift]);
    }
    match factor {
        Cp | Ch | Yn | Zn | Sat | Sac | Surface => {
            Basis::Materials(Member::BOTH.map(|member| sheet.material_name(member)))
        }
        // Helical teeth share their load by their overlap, so there the face counts too.
        J | I | Y if !gears.profile.is_helical() => Basis::Form(form),
        _ => Basis::Size {
            form,
            pitch: gears.pitch,
            face: gears.face,
        },
    }
}

/// Of the overrides that stay, though the gears that they were read for have changed.
pub fn stranded_overrides(before: &Evaluated, after: &Evaluated) -> Option<String> {
    let stages = fresh_answer(before)?.meshes().iter();
    let mut symbols = Vec::new();
    for (old, new) in stages.zip(fresh_answer(after)?.meshes()) {
        for (field, value) in new.design.choices() {
            if let Field::Override(method, factor, member) = field
                && method == new.method()
                && factor.is_of_one_pair()
                && old.design.chosen(field) == Some(value)
                && basis(old, factor) != basis(new, factor)
            {
                let member = factor.is_per_member().then_some(member);
                let name = symbol(ResultId::Factor(factor), member, method);
                if !symbols.contains(&name) {
                    symbols.push(name);
                }
            }
        }
    }
    if symbols.is_empty() {
        return None;
    }
    Some(format!(
        "Still overridden, though the gears have changed: {}.",
        symbols.join(", ")
    ))
}

/// The factors through which a field reaches the rating.
fn factors_read_from(field: Field) -> &'static [Factor] {
    use Factor::*;
    match field {
        Field::Driver | Field::Driven => &[Ko],
        Field::Quality | Field::Finish => &[Kv],
        Field::Mounting => &[Cma, Km],
        Field::Crowned => &[Cmc, Km],
        Field::Offset => &[Cpm, Km],
        Field::Adjusted => &[Ce, Km],
        Field::Rim(_) => &[Kb],
        Field::Reliability => &[Kr, Reliability],
        Field::Life => &[Yn, Zn],
        Field::Material(_) | Field::Treatment(_) | Field::Hardness(_) | Field::Grade(_) => {
            &[Sat, Sac]
        }
        _ => &[],
    }
}

impl Evaluated {
    /// Says so, if an override stands in the place of what this field would give.
    pub fn overruling(&self, field: Field) -> Option<String> {
        let design = self.as_pair();
        let field = self.field_in_pair(field);
        let mut symbols = Vec::new();
        for (chosen, _) in design.choices() {
            if let Field::Override(method, factor, member) = chosen
                && method == design.method()
                && factors_read_from(field).contains(&factor)
            {
                let member = factor.is_per_member().then_some(member);
                symbols.push(symbol(ResultId::Factor(factor), member, method));
            }
        }
        if symbols.is_empty() {
            return None;
        }
        let symbols = text::list(&symbols, "and");
        Some(format!("Your override of {symbols} wins over this choice."))
    }
}
