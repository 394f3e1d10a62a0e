//! Doing what a message says makes that message go.

use super::{answer, design, random_design, set};
use crate::design::{Design, Field};
use crate::geometry::{Member, Status};
use crate::worksheet::listings::called_for_remedies;
use crate::worksheet::{Answer, Finding};
use fastrand::Rng;
use std::collections::BTreeMap;

/// A check, the words before and after the figure that its message offers, and the field to type it in.
struct Offer {
    id: &'static str,
    before: &'static str,
    after: &'static str,
    field: Field,
}

const fn offer(id: &'static str, before: &'static str, after: &'static str, field: Field) -> Offer {
    Offer {
        id,
        before,
        after,
        field,
    }
}

const RING: Field = Field::Teeth(Member::Gear);

const OFFERS: [Offer; 13] = [
    offer("overlap", "widen it to ", " or raise", Field::Face),
    offer("face_width", "here ", " to ", Field::Face),
    offer(
        "backlash",
        "Give a backlash of ",
        " or more",
        Field::Backlash,
    ),
    offer("ring_tips", "Give the ring ", " teeth or more", RING),
    offer("ring_assembly", "give the ring ", " teeth or more", RING),
    offer(
        "interference",
        "Bore the ring out to ",
        " (",
        Field::TipDiameter(Member::Gear),
    ),
    offer(
        "undercut",
        "a shift of ",
        " or more",
        Field::Shift(Member::Pinion),
    ),
    offer(
        "rim_pinion",
        "Thicken it to ",
        ". ",
        Field::Rim(Member::Pinion),
    ),
    offer("rim_gear", "Thicken it to ", ". ", Field::Rim(Member::Gear)),
    offer("rim_gear", "pitch height to ", ". ", Field::PitchHeight),
    offer("pins", "its tips. ", " would", Field::Pin),
    offer(
        "contact_pinion",
        "Take a steel of ",
        ", a wider",
        Field::Hardness(Member::Pinion),
    ),
    offer(
        "contact_gear",
        "Take a steel of ",
        ", a wider",
        Field::Hardness(Member::Gear),
    ),
];

impl Offer {
    /// The figure, as a user would copy it from the message.
    fn figure(&self, finding: &Finding) -> Option<String> {
        if finding.id != self.id || finding.status == Status::Pass {
            return None;
        }
        let message = format!("{} ", finding.message);
        let (_, rest) = message.split_once(self.before)?;
        Some(rest.split_once(self.after)?.0.into())
    }
}

/// Small rings, thin rims and narrow faces, which random designs seldom have.
fn awkward_design(random: &mut Rng) -> Design {
    let pinion = random.u32(12..60);
    let gear = match random.u8(..3) {
        0 => format!(
            "gear_teeth: {}}}\ngear: {{type: internal, rim_thickness: 0.1}}",
            pinion + random.u32(3..30)
        ),
        1 => "}\ngear: {type: rack, pitch_height: 0.2}".into(),
        _ => format!(
            "gear_teeth: {}}}\npinion: {{rim_thickness: 0.1}}",
            4 * pinion
        ),
    };
    let pitch = random.choice([7, 9, 12, 14, 48, 64]).unwrap();
    let angle = random.choice([14.5, 20.0, 25.0]).unwrap();
    let helix = random.choice([0, 0, 13, 22]).unwrap();
    design(&format!(
        "build: {{quality: A10}}\ngeometry: {{diametral_pitch: {pitch}, pressure_angle: {angle}, helix_angle: {helix}, \
         face_width: 0.5, pinion_teeth: {pinion}, {gear}"
    ))
}

#[test]
fn typing_the_figure_that_a_message_offers_makes_it_go() {
    let mut random = Rng::with_seed(90);
    let mut followed: BTreeMap<usize, usize> = BTreeMap::new();
    for round in 0..1200 {
        let design = if round % 3 == 0 {
            awkward_design(&mut random)
        } else {
            random_design(&mut random)
        };
        let Ok(solved) = crate::sizing::solve(&design) else {
            continue;
        };
        let sheet = crate::worksheet::Worksheet::new(&design, solved);
        // The message is about these gears, so the suggestions must not move with the change.
        let held = design.with(&design.fixing_suggestions(&sheet.solved));
        for finding in sheet.findings() {
            for (place, offer) in OFFERS.iter().enumerate() {
                let Some(figure) = offer.figure(&finding) else {
                    continue;
                };
                let mut mended = held.clone();
                set(&mut mended, offer.field, &figure);
                // Another choice, such as fixed centres, may contradict the change.
                let Ok(after) = Answer::of(&mended) else {
                    continue;
                };
                let stays = after.findings().iter().any(|other| {
                    offer.figure(other).is_some()
                        && other.field == finding.field
                        && other.message[..40] == finding.message[..40]
                });
                assert!(
                    !stays,
                    "{}\n{}",
                    finding.message,
                    crate::design::file::write(&held)
                );
                *followed.entry(place).or_default() += 1;
            }
        }
    }
    assert_eq!(followed.len(), OFFERS.len(), "{followed:?}");
}

fn messages(text: &str, id: &str) -> Vec<String> {
    let findings = answer(text).findings().into_iter();
    findings
        .filter(|finding| finding.id == id)
        .map(|finding| finding.message)
        .collect()
}

/// Two axial pitches are 2 π 2 / sin 15° = 48.553 mm.
#[test]
fn a_face_just_short_of_its_overlap_does_not_read_as_enough() {
    let text = "units: si\ngeometry: {module: 2, pinion_teeth: 24, gear_teeth: 48, helix_angle: 15, face_width: 48.55}";
    assert!(
        messages(text, "overlap")[0]
            .starts_with("The face spans 1.99 axial pitches. For 2, widen it to 48.56 mm")
    );
}

#[test]
fn each_member_that_cannot_be_measured_is_named() {
    let text = "units: si\ngeometry: {module: 2, pinion_teeth: 40, gear_teeth: 80, helix_angle: 30, face_width: 8, pin_diameter: 1}";
    assert_eq!(messages(text, "span").len(), 2);
    assert_eq!(messages(text, "pins").len(), 2);
}

#[test]
fn only_a_gear_with_a_case_is_told_of_its_core() {
    let of = |material: &str| {
        let text = format!(
            "duty: {{peak_torque: 900 N m}}\ngeometry: {{module: 1, pinion_teeth: 18, gear_teeth: 54}}\npinion: {{material: {material}}}"
        );
        messages(&text, "yield_pinion").concat()
    };
    assert!(of("20MnCr5").contains("stronger core"));
    assert!(
        of("nylon").contains("stronger material")
            && of("C45 normalized").contains("stronger material")
    );
}

/// The pinion makes the 1e10 cycles of the charts in 57 471 h at 2900 rpm.
#[test]
fn a_passing_life_is_never_stated_as_less_than_the_design_life() {
    let text = "duty: {power: 1, input_speed: 2900, output_speed: 725}\nservice: {life: 58400 h}";
    assert!(
        answer(text)
            .outcome()
            .ends_with("The gears last over 58400 h.")
    );
}

#[test]
fn a_remedy_names_each_fault_that_it_leaves_as_a_warning() {
    let text = "units: si\ngeometry: {module: 2, pinion_teeth: 18, gear_teeth: 18}\npinion: {bore: 28}\ngear: {bore: 28}";
    let remedies = called_for_remedies(&answer(text)).unwrap();
    let expected = "eases a thin pinion rim and a thin gear rim to a warning";
    assert!(
        remedies
            .rows
            .iter()
            .any(|row| row.detail.contains(expected)),
        "{:?}",
        remedies.rows
    );
}

#[test]
fn a_racks_hardness_ratio_factor_gives_the_true_reason() {
    let text = "method: shigley\nduty: {tangential_load: 2 kN, output_speed: 0.5 m/s}\npinion: {hardness: 380}\ngear: {hardness: 200}";
    assert!(
        answer(text).meshes()[0]
            .row_by_key("CH")
            .unwrap()
            .note
            .starts_with("1 for a rack")
    );
}
