//! Each input that is accepted changes a result, or is warned of.

use super::{answer, plausible, random_answers};
use crate::design::{Design, Field, Kind, file};
use crate::geometry::Status;
use crate::sizing::unused::{Idle, unused};
use crate::worksheet::Answer;
use fastrand::Rng;
use std::collections::BTreeMap;

/// The safety factors of every stage, or `None` if the design is refused.
fn safety_factors(design: &Design) -> Option<Vec<String>> {
    let answer = Answer::of(design).ok()?;
    let of_stages = answer.meshes().iter().filter_map(|sheet| sheet.rated());
    let factors = of_stages.flat_map(|rated| rated.rating.safety.all());
    Some(
        factors
            .map(|(.., factor)| format!("{factor:.9e}"))
            .collect(),
    )
}

/// All that a design comes to, but for the row that only repeats `field`. Refusing a value is a result too.
fn results(design: &Design, field: Field) -> Vec<String> {
    let Ok(answer) = Answer::of(design) else {
        return Vec::new();
    };
    let mut all: Vec<String> = answer
        .findings()
        .into_iter()
        .map(|finding| finding.message)
        .collect();
    for sheet in answer.meshes() {
        let worked = sheet.rows.iter().filter(|row| row.field != Some(field));
        all.extend(worked.map(|row| format!("{} {} {}", row.key(), row.value, row.note)));
        all.extend(sheet.drawing_notes().into_iter().flat_map(|(_, note)| note));
    }
    if let Some(sheet) = answer.train() {
        all.extend(
            sheet
                .train
                .shafts()
                .iter()
                .map(|shaft| format!("{:?} {:?}", shaft.speed, shaft.rotation)),
        );
    }
    all
}

/// Other values for a field: none at all, both ends of its range, and some between.
fn variations(design: &Design, field: Field, random: &mut Rng) -> Vec<Design> {
    let mut values = vec![None];
    match field.spec().kind {
        Kind::Number(&[(dim, low, high), ..]) => {
            values.extend([low, high].map(|end| Some(crate::design::Value::number(dim, end))))
        }
        Kind::Word(words) => values.extend(words.iter().map(|word| design.parse(field, word).ok())),
        Kind::Flag => values.extend(["yes", "no"].map(|word| design.parse(field, word).ok())),
        Kind::Machine => values.push(design.parse(field, "moderate").ok()),
        _ => {}
    }
    values.extend((0..3).map(|_| design.parse(field, &plausible(random, field)).ok()));
    values
        .into_iter()
        .map(|value| design.with(&[(field, value)]))
        .collect()
}

/// They say how a design is shown, suggested or drawn, or what to do if the need arises.
fn is_setting(field: Field) -> bool {
    !field.affects_rating()
        || matches!(
            field,
            Field::Method
                | Field::PitchSystem
                | Field::ToolRadius
                | Field::Stroke
                | Field::AllowUndercut
                | Field::ShortenTips
        )
}

#[test]
fn each_accepted_input_changes_a_result_or_is_warned_of() {
    let mut random = Rng::with_seed(93);
    let mut silent: BTreeMap<Field, String> = BTreeMap::new();
    for answer in random_answers(93, 120) {
        let design = answer.design();
        for (field, _) in design.choices().filter(|(field, _)| !is_setting(*field)) {
            let before = results(design, field);
            if variations(design, field, &mut random)
                .iter()
                .all(|other| results(other, field) == before)
            {
                let is_named = answer.meshes().iter().any(|sheet| {
                    unused(&sheet.design, &sheet.solved)
                        .iter()
                        .any(|(idle, _)| *idle == field)
                });
                let has_own_warning =
                    matches!(field, Field::Override(method, ..) if method != design.method());
                if !is_named && !has_own_warning {
                    silent.insert(field, file::write(design));
                }
            }
        }
    }
    assert!(
        silent.is_empty(),
        "{:?}\n{}",
        silent.keys(),
        silent.values().cloned().collect::<Vec<_>>().join("\n")
    );
}

#[test]
fn what_is_called_unused_changes_no_safety_factor() {
    let mut tried = 0;
    for answer in random_answers(94, 300) {
        let [sheet] = answer.meshes() else {
            continue;
        };
        let design = sheet
            .design
            .with(&sheet.design.fixing_suggestions(&sheet.solved));
        for (field, idle) in unused(&sheet.design, &sheet.solved) {
            // These two are warned of when only a part of them is used.
            if idle == Idle::Plastic || field == Field::Cycle {
                continue;
            }
            let without = design.with(&[(field, None)]);
            if let (Some(before), Some(after)) = (safety_factors(&design), safety_factors(&without))
            {
                assert_eq!(
                    before,
                    after,
                    "{field:?} {idle:?} in\n{}",
                    file::write(&design)
                );
                tried += 1;
            }
        }
    }
    assert!(tried > 150, "{tried}");
}

#[test]
fn the_warning_names_the_input_and_the_cause() {
    let duty = "duty: {power: 0.1, input_speed: 900, output_speed: 300}";
    let cases = [
        (
            "method: norton\nbuild: {mounting: open}",
            "Not used: the mounting. The Norton method has no factor for that.",
        ),
        (
            "gear: {material: nylon}\nservice: {reliability: 0.999}",
            "Not used for plastic: the reliability. The method for plastics has no factor for that. What bears on the metal mate's root still counts there.",
        ),
        (
            "build: {mounting: open}\noverrides: {Km: 1.3}",
            "Not used: the mounting. An override takes the place of the factor that it would set.",
        ),
    ];
    for (more, expected) in cases {
        let findings = answer(&format!("{duty}\n{more}")).findings();
        let finding = findings
            .iter()
            .find(|finding| finding.id == "unused_input")
            .unwrap();
        assert_eq!(
            (finding.status, finding.message.as_str()),
            (Status::Warn, expected)
        );
    }
}
