//! Completes a design that has no load. With no strength to go by, it suggests only what the sizes settle.

use super::solved::Unloaded;
use super::teeth::FEWEST_USUAL_TEETH;
use super::{Draft, Fit, MaterialChoice, Solved, faces, hurry, solve_loaded};
use crate::design::{Design, Field, Problem};
use crate::geometry::{Contact, Member, Mesh, Pitch, Single, each};
use crate::rating::Quality;

/// Rates a design that has a load, and sizes one that has none.
pub fn solve(design: &Design) -> Result<Solved, Problem> {
    if !design.is_geometry_alone() {
        return solve_loaded(design).map(Solved::from);
    }
    hurry::solve(design, size)
}

fn size(design: &Design) -> Result<Solved, Problem> {
    let draft = Draft::of(design)?;
    for choice in each(|member| MaterialChoice::of(design, member))
        .iter()
        .filter(|choice| !choice.is_open())
    {
        choice.options()?;
    }
    let quality = design.unrated_quality();
    let says_of_gear = design
        .choices()
        .any(|(field, _)| field.spec().section() == "gear");
    let fit = match (draft.pitch, draft.teeth, draft.centers) {
        (Some(pitch), [Some(pinion), Some(gear)], _) => draft.fit(pitch, [pinion, gear]),
        (None, [Some(pinion), Some(gear)], Some(centers)) => draft.fit(
            draft.pitch_for_centers([pinion, gear], centers),
            [pinion, gear],
        ),
        (_, teeth, Some(_))
            if draft.ratio.is_some() || (draft.pitch.is_some() && teeth != [None; 2]) =>
        {
            return on_centers(&draft, quality);
        }
        (None, ..) => {
            return Err(Problem::missing(
                Field::Pitch,
                "the pitch, or a power to suggest one from",
            ));
        }
        (Some(pitch), teeth, _) => match (draft.ratio, teeth[Member::Pinion]) {
            (Some(ratio), _) => draft.fit(
                pitch,
                draft.pinion_for_speed(pitch).unwrap_or_else(|| {
                    draft.suggest_teeth(ratio, draft.fewest_for_bores(pitch, ratio))
                }),
            ),
            (None, None) => {
                return Err(Problem::missing(
                    Field::Teeth(Member::Pinion),
                    "the pinion's teeth",
                ));
            }
            (None, Some(_)) if design.is_chosen(Field::OutputSpeed) => {
                return Err(Problem::missing(
                    Field::InputSpeed,
                    "the input speed, or the output speed as a ratio",
                ));
            }
            (None, Some(_)) if says_of_gear => {
                return Err(Problem::missing(
                    Field::Teeth(Member::Gear),
                    "the gear's teeth",
                ));
            }
            (None, Some(teeth)) => return single(&draft, pitch, teeth),
        },
    };
    meshed(&draft, &fit, quality)
}

fn single(draft: &Draft, pitch: Pitch, teeth: u32) -> Result<Solved, Problem> {
    let blank = draft.blank(Member::Pinion, teeth, draft.shift[0].unwrap_or(0.0));
    let face = draft
        .face
        .unwrap_or(faces::nominal(&draft.profile, pitch, teeth));
    let single = Single::new(pitch, draft.profile, face, blank, draft.limits)
        .map_err(|why| draft.explain(why))?;
    Ok(Solved::Single(Box::new(single)))
}

fn meshed(draft: &Draft, fit: &Fit, quality: Quality) -> Result<Solved, Problem> {
    let pair = draft.pair(fit);
    let mesh = pair
        .check_rims()
        .and_then(|()| Mesh::new(&pair.form()))
        .map_err(|why| draft.explain(why))?;
    Ok(Solved::Unloaded(Box::new(Unloaded {
        pair,
        mesh,
        contact: Contact::new(&mesh),
        quality,
    })))
}

/// The coarsest sound teeth that fit: with a usual pinion if there is one, and unshifted if they can be.
fn on_centers(draft: &Draft, quality: Quality) -> Result<Solved, Problem> {
    let pitches: Vec<Pitch> = draft.pitch.map_or_else(
        || Pitch::preferred(draft.system).collect(),
        |pitch| vec![pitch],
    );
    let mut fits: Vec<Fit> = pitches
        .into_iter()
        .rev()
        .inspect(|_| hurry::checkpoint())
        .flat_map(|pitch| draft.fits(pitch))
        .collect();
    fits.sort_by_key(|fit| (fit.teeth[0] < FEWEST_USUAL_TEETH, !fit.is_exact));
    let sound = fits
        .iter()
        .find_map(|fit| meshed(draft, fit, quality).ok().filter(Solved::passes));
    sound
        .map(Ok)
        .or_else(|| fits.first().map(|fit| meshed(draft, fit, quality)))
        .unwrap_or_else(|| Err(Draft::no_fit()))
}
