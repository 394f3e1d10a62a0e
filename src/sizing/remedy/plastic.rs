//! The ladders for a design with a plastic member. They keep it in plastic.

use super::TrainTrial;
use super::ladders::{self, Ladder};
use crate::catalog::{MATERIALS, Material, Polymer};
use crate::design::{Change, Design, Field, Value};
use crate::geometry::Member;
use crate::rating::checks::{self, Check};
use crate::rating::{Drive, Lubricant};
use crate::sizing::train::Train;
use crate::sizing::{MaterialChoice, Rated};
use crate::units::{Dim, System};

/// In hours: the round lives under the usual one, from the longest.
const SHORTER_LIVES: [f64; 10] = [
    10_000.0, 5000.0, 2000.0, 1000.0, 500.0, 200.0, 100.0, 50.0, 20.0, 10.0,
];

/// What a gear takes from the pinion when it follows a plastic one.
const FOLLOWED: [fn(Member) -> Field; 5] = [
    Field::Material,
    Field::OwnName,
    Field::OwnBending,
    Field::Modulus,
    Field::Density,
];

pub fn is_plastic(drive: &Drive, member: Member) -> bool {
    drive.metals[member].plastic.is_some()
}

/// Grease, and then a shorter life. They cost the least, and leave the gears as they are.
pub fn easier_service(design: &Design) -> Vec<Ladder> {
    let mut all = Vec::new();
    if !design.has_warm_plastic() || design.is_static() {
        return all;
    }
    if design.word_or_usual::<Lubricant>(Field::Lubricant) == Lubricant::Dry {
        all.push(ladders::of(
            Field::Lubricant,
            [Value::word(Lubricant::Grease)],
        ));
    }
    // The usual life is an industrial drive's, which few plastic gears need. A life that was given stands.
    if !design.is_chosen(Field::Life) && design.cycle_hours().is_none() {
        let lives = SHORTER_LIVES.map(|hours| Value::number(Dim::Hours, hours));
        all.push(ladders::of(Field::Life, lives));
    }
    all
}

/// A change to the service, which all the stages share, and the train that passes with it.
pub struct TrainRemedy {
    pub field: Field,
    pub trial: TrainTrial,
}

/// Grease and the life, for a train whose plastic fails.
pub fn service_remedies(train: &Train) -> Vec<TrainRemedy> {
    let mut remedies = Vec::new();
    let has_failing_plastic = train
        .stages
        .iter()
        .any(|stage| stage.design.has_warm_plastic() && !stage.passes());
    if !has_failing_plastic {
        return remedies;
    }
    for ladder in easier_service(&train.design) {
        for changes in ladder {
            if let Some(&(field, _)) = changes.last()
                && let Some(trial) = TrainTrial::on_same_gears(train, &[], &changes)
                && trial.train.passes()
            {
                remedies.push(TrainRemedy { field, trial });
                break;
            }
        }
    }
    remedies
}

/// A usual steel for the pinion of a plastic pair, from the weakest up. The gear keeps its plastic.
pub fn metal_pinions(design: &Design, drive: &Drive) -> Ladder {
    if !is_plastic(drive, Member::Pinion) || !is_plastic(drive, Member::Gear) {
        return Ladder::new();
    }
    let mut first: Vec<Change> = Vec::new();
    if MaterialChoice::of(design, Member::Gear).follows() {
        for field in FOLLOWED {
            if let Some(value) = design.get(field(Member::Pinion))
                && !design.is_chosen(field(Member::Gear))
            {
                first.push((field(Member::Gear), Some(value.clone())));
            }
        }
    }
    let mut freeing = Design::free_material(Member::Pinion);
    freeing.retain(|&(field, _)| design.is_chosen(field));
    let choice = MaterialChoice::of(&design.with(&freeing), Member::Pinion);
    freeing.retain(|&(field, _)| field != Field::Material(Member::Pinion));
    first.extend(freeing);

    let steels = match design.pitch_system() {
        System::Si => choice.usual_en_steels(),
        System::Us => choice.usual_steels(),
    };
    let mut ladder = Ladder::new();
    for row in steels.iter().filter_map(|steel| steel.row) {
        let mut step = first.clone();
        step.push((Field::Material(Member::Pinion), Some(Value::Material(row))));
        ladder.push(step);
    }
    ladder
}

/// Other plastics for these members, from the weakest up. Prints come first for a print, and are not offered for any other.
pub fn stronger_plastics(design: &Design, rated: &Rated, members: &[Member]) -> Ladder {
    // Only acetal has a figure for wear. Any other plastic would pass for want of one, and wear no less.
    if checks::failures(&rated.drive, &rated.rating).any(|check| check == Check::Wear) {
        return Ladder::new();
    }
    let members = ladders::with_own_material(design, members);
    // An allowable of the user's is for the plastic that they have.
    if members
        .iter()
        .any(|&member| rated.drive.metals[member].is_allowable_own)
    {
        return Ladder::new();
    }
    let present: Vec<&Material> = members
        .iter()
        .filter_map(|&member| rated.materials[member].row)
        .collect();
    if present.is_empty() {
        return Ladder::new();
    }
    let may_print = present.iter().all(|row| is_printed(row));

    let mut plastics = Vec::new();
    for row in &MATERIALS.rows {
        if let Some(figures) = row.plastic.and_then(|plastic| plastic.vdi)
            && (may_print || !is_printed(row))
        {
            plastics.push((row, figures.strength_mpa));
        }
    }
    plastics.sort_by_key(|&(row, strength)| (!is_printed(row), strength as u32));

    let mut ladder = Ladder::new();
    for (row, _) in plastics {
        let choosing = |&member: &Member| (Field::Material(member), Some(Value::Material(row)));
        ladder.push(members.iter().map(choosing).collect());
    }
    ladder
}

fn is_printed(row: &Material) -> bool {
    let figures = row.plastic.and_then(|plastic| plastic.vdi);
    figures.is_some_and(|figures| figures.polymer == Polymer::Printed)
}
