//! The tooth counts and the pitches that a search tries for one stage. The limits are our judgement.

use crate::design::Field;
use crate::geometry::{Member, Pitch};
use crate::sizing::Draft;
use crate::sizing::train::Train;
use crate::sizing::train::ratios::{WholeRatio, gear_ratio, teeth_of};

const FEWEST_PINION_TEETH: u32 = 18;
/// Centres that are fixed or shared leave few counts, so more pinions are tried.
const MOST_PINION_TEETH_ON_CENTERS: u32 = 28;

/// How widely a stage's counts range. The stages' numbers of counts multiply, so three stages range less widely than two.
struct Breadth {
    most_pinion_teeth: u32,
    /// How far a stage's ratio may lie from an even share, as a factor.
    spread: f64,
}

const OF_TWO_STAGES: Breadth = Breadth {
    most_pinion_teeth: 24,
    spread: 1.4,
};
const OF_THREE_STAGES: Breadth = Breadth {
    most_pinion_teeth: 21,
    spread: 1.3,
};

/// A pinion's teeth and a gear's.
#[derive(Clone, Copy)]
pub struct Count {
    pub teeth: [u32; 2],
    pub ratio: f64,
}

/// By rising ratio. `draft` has the stage's own choices.
pub fn counts(train: &Train, stage: usize, draft: &Draft) -> Vec<Count> {
    let breadth = if train.stages.len() == 2 {
        OF_TWO_STAGES
    } else {
        OF_THREE_STAGES
    };
    let share = even_share(train);

    let mut counts = Vec::new();
    for pinion in pinions(train, stage, draft, &breadth) {
        let gears = if let Some(chosen) = draft.teeth[Member::Gear] {
            chosen..=chosen
        } else {
            let fewest = share / breadth.spread * f64::from(pinion);
            let most = share * breadth.spread * f64::from(pinion);
            fewest.ceil() as u32..=most as u32
        };
        for gear in gears {
            let teeth = [pinion, gear];
            if draft.allows(teeth) {
                let ratio = gear_ratio(teeth);
                counts.push(Count { teeth, ratio });
            }
        }
    }
    counts.sort_by(|a, b| a.ratio.total_cmp(&b.ratio));
    counts
}

/// From fine to coarse.
pub fn pitches(draft: &Draft, is_practical: bool) -> Vec<Pitch> {
    match draft.pitch {
        Some(chosen) => vec![chosen],
        None if is_practical => draft.coarse_enough(Pitch::usual(draft.system)),
        None => draft.coarse_enough(Pitch::standard(draft.system)),
    }
}

/// The ratio that each stage with open teeth would have, if all had the same.
fn even_share(train: &Train) -> f64 {
    let mut taken = 1.0;
    let mut open_stages: u32 = 0;
    for (place, stage) in train.stages.iter().enumerate() {
        let choices = train.design.stage(place);
        let has_teeth = Member::BOTH
            .into_iter()
            .all(|member| choices.is_chosen(Field::Teeth(member)));
        if has_teeth {
            taken *= gear_ratio(teeth_of(&stage.governing().gears()));
        } else {
            open_stages += 1;
        }
    }
    let whole = WholeRatio::of(&train.design).map_or(train.ratio(), |whole| whole.aim);
    (whole / taken).powf(f64::from(open_stages.max(1)).recip())
}

fn pinions(train: &Train, stage: usize, draft: &Draft, breadth: &Breadth) -> Vec<u32> {
    if let Some(chosen) = draft.teeth[Member::Pinion] {
        return vec![chosen];
    }
    let most = if draft.centers_in.is_some() || train.design.flag(Field::InLine) {
        MOST_PINION_TEETH_ON_CENTERS
    } else {
        breadth.most_pinion_teeth
    };
    let mut pinions: Vec<u32> = (FEWEST_PINION_TEETH..=most).collect();
    // Bores or a slight helix may need more teeth than usual, as the suggestion shows. All the counts between would make
    // the search of three stages take minutes.
    let suggested = train.stages[stage].governing().gears().teeth[Member::Pinion].count();
    if suggested > most {
        pinions.push(suggested);
    }
    pinions
}
