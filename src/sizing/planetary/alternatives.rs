//! The sets that give a design's ratio, each as the design would come out with it.

use super::counts::Candidate;
use super::{Set, SetDraft, Wanted, solve};
use crate::design::{Change, Design, Field, Problem, Value};
use crate::geometry::planetary::MOST_PLANETS;
use crate::geometry::{Member, Pitch};
use crate::sizing::freeing::freeing_one;

/// Each costs a solve, and the table opens on a key.
const MOST_LISTED: usize = 24;
/// So that three planets, which are the cheapest, do not fill the table.
const MOST_OF_ONE_COUNT: usize = 10;

/// Some changes to a set, and how it then comes out.
pub struct SetTrial {
    pub changes: Vec<Change>,
    pub set: Set,
}

impl SetTrial {
    pub fn of(design: &Design, changes: Vec<Change>) -> Option<Self> {
        Some(Self {
            set: solve(&design.with(&changes)).ok()?,
            changes,
        })
    }
}

pub struct Alternatives {
    /// The most usual first.
    pub listed: Vec<SetTrial>,
    /// How many more have counts that give the ratio, assemble and seem to clear.
    pub unlisted: usize,
}

struct AtPitch {
    candidate: Candidate,
    /// `None` where the teeth are the same at any.
    pitch: Option<Pitch>,
}

/// Every choice is kept but the teeth.
pub fn alternatives(design: &Design) -> Result<Alternatives, Problem> {
    let freeing = freeing_one(design, Field::Teeth(Member::Pinion));
    let freed = design.without_held_suggestions().with(&freeing);
    let draft = SetDraft::of(&freed)?;
    draft.check_settles_teeth()?;

    let mut alternatives = Alternatives {
        listed: Vec::new(),
        unlisted: 0,
    };
    let mut of_each_count = [0; MOST_PLANETS as usize + 1];
    let mut first_problem = None;
    let mut tried = 0;
    for AtPitch { candidate, pitch } in candidates(&draft) {
        let of_this_count = &mut of_each_count[candidate.teeth.planets as usize];
        let is_crowded = draft.planets.is_none() && *of_this_count == MOST_OF_ONE_COUNT;
        if is_crowded || tried == MOST_LISTED {
            alternatives.unlisted += 1;
            continue;
        }
        let Some(fit) = draft.fit(candidate.teeth, pitch) else {
            continue;
        };
        if !fit.is_sound() {
            continue;
        }
        tried += 1;
        *of_this_count += 1;

        let mut changes = [freeing.clone(), draft.adopting(&fit, pitch)].concat();
        if draft.pair.pitch.is_none() {
            changes.extend(pitch.map(|pitch| (Field::Pitch, Some(Value::pitch(pitch)))));
        }
        match solve(&design.with(&changes)) {
            Ok(set) => alternatives.listed.push(SetTrial { changes, set }),
            Err(problem) => _ = first_problem.get_or_insert(problem),
        }
    }
    match first_problem {
        Some(problem) if alternatives.listed.is_empty() => Err(problem),
        _ => Ok(alternatives),
    }
}

/// The cheapest first. On given centres each pitch has teeth of its own.
fn candidates(draft: &SetDraft) -> Vec<AtPitch> {
    let pair = &draft.pair;
    let pitches: Vec<Option<Pitch>> = match (pair.pitch, pair.centers_in) {
        (None, Some(_)) => {
            let preferred = pair.coarse_enough(Pitch::preferred(pair.system));
            preferred.into_iter().map(Some).collect()
        }
        (pitch, _) => vec![pitch],
    };
    let mut all = Vec::new();
    for pitch in pitches {
        let wanted = match pitch {
            Some(pitch) => draft.wanted_at(pitch, 0),
            None => Wanted::USUAL,
        };
        for candidate in draft.candidates(wanted) {
            if candidate.is_promising() {
                all.push(AtPitch { candidate, pitch });
            }
        }
    }
    all.sort_by(|a, b| a.candidate.cost.total_cmp(&b.candidate.cost));
    all
}
