//! Why a set suggests what it does.

use crate::design::{Field, MemberField};
use crate::geometry::planetary::{SetMember, SetMesh, SetShaft};
use crate::sizing::planetary::{Set, USUAL_RIM};
use crate::units::Word;

/// The usual count of planets.
const BEST_SHARING: u32 = 3;

/// One for each suggestion that has a reason. Suggestions that a session holds have none.
pub fn all(set: &Set) -> Vec<(Field, String)> {
    if set.design.holds_old_suggestions() {
        return Vec::new();
    }
    let mut fields = vec![
        Field::Planets,
        Field::Fixed,
        Field::SetInput,
        Field::Pitch,
        Field::Centers,
        Field::Hand,
        Field::ShortenTips,
    ];
    for member in SetMember::THREE {
        let own = [
            MemberField::Teeth,
            MemberField::Shift,
            MemberField::Material,
            MemberField::Rim,
        ];
        fields.extend(own.map(|field| Field::OfSet(member, field)));
    }
    fields.retain(|&field| !set.design.is_chosen(field));
    fields
        .into_iter()
        .filter_map(|field| Some((field, reason(set, field)?)))
        .collect()
}

fn reason(set: &Set, field: Field) -> Option<String> {
    let is_of_train = set.design.is_planned(field);
    let reason = match field {
        Field::OfSet(_, MemberField::Teeth) | Field::Planets | Field::Fixed if is_of_train => {
            "Chosen with the other stages, to give the output speed."
        }
        Field::OfSet(member, MemberField::Teeth) => return Some(teeth(set, member)),
        Field::OfSet(member, MemberField::Shift) => shift(set, member)?,
        Field::OfSet(member, MemberField::Material) => steel(set, member)?,
        Field::OfSet(SetMember::Ring, MemberField::Rim) => {
            return Some(format!(
                "{USUAL_RIM} modules, from which ISO 6336-3 takes a ring as solid."
            ));
        }
        Field::Planets => planets(set),
        Field::Fixed => fixed(set),
        Field::SetInput => return Some(input(set)),
        Field::Pitch => pitch(set),
        Field::Centers => "The same in both meshes, so that the ring is on the sun's axis.",
        Field::Hand if is_of_train => {
            "Chosen so that the two thrusts on the shaft before it oppose. The planets and the ring have the other hand."
        }
        Field::Hand if set.design.is_helical() => {
            "The planet's hand is opposite to the sun's, and the ring's is the planet's."
        }
        Field::ShortenTips => "A standard ring's tips would reach into its planets' fillets.",
        _ => return None,
    };
    Some(reason.into())
}

fn teeth(set: &Set, member: SetMember) -> String {
    let teeth = set.teeth;
    if member == SetMember::Planet {
        let fills = format!(
            "It fills the room between the sun and the ring, ({} − {}) / 2",
            teeth.ring, teeth.sun
        );
        let shifts = if teeth.spare_teeth() == 0 {
            ""
        } else {
            ", with the help of shifts"
        };
        return format!("{fills}{shifts}. It has no part in the ratio.");
    }
    if !set.design.is_chosen(Field::OutputSpeed) {
        return "Chosen to fit the other two, and so that the planets go in.".into();
    }
    if set.design.is_chosen(Field::Centers) {
        return "Chosen to fit the fixed centres, give the output speed and let the planets in."
            .into();
    }
    if member == SetMember::Sun {
        return "Near the fewest that give the output speed with no undercut, and with planets that go in and clear.".into();
    }
    format!(
        "With the sun's it gives the output speed. Their sum should be a multiple of the {} planets.",
        teeth.planets
    )
}

fn shift(set: &Set, member: SetMember) -> Option<&'static str> {
    if set.tooth(member).shift == 0.0 {
        return None;
    }
    Some(if set.design.is_chosen(Field::Centers) {
        "It makes both meshes fit the fixed centres."
    } else if set.teeth.spare_teeth() == 0 {
        "It keeps the teeth from undercut, with both meshes on the same centres."
    } else {
        "The ring has not the teeth of the sun and two planets, so shifts put both meshes on the same centres."
    })
}

fn planets(set: &Set) -> &'static str {
    if set.teeth.planets == BEST_SHARING {
        "Three share the load best, and here they go in and clear."
    } else {
        "Three share the load best, but this many suit these teeth and this ratio better."
    }
}

fn fixed(set: &Set) -> &'static str {
    match set.arrangement.fixed {
        SetShaft::Ring => {
            "A fixed ring gives the greatest ratio, and the output turns as the input does."
        }
        _ if set.design.is_chosen(Field::SetInput) => {
            "With that member driven, this one suits the ratio."
        }
        SetShaft::Carrier => {
            "At so low a ratio a fixed ring would leave tiny planets. The output turns against the input."
        }
        SetShaft::Sun => "At so low a ratio only a fixed sun leaves room for the planets.",
    }
}

fn input(set: &Set) -> String {
    let arrangement = set.arrangement;
    let does = if arrangement.raises_speed() {
        "raises"
    } else {
        "lowers"
    };
    format!(
        "With the {} fixed, driving the {} {does} the speed.",
        arrangement.fixed.word(),
        arrangement.input.word()
    )
}

fn pitch(set: &Set) -> &'static str {
    if set.design.is_chosen(Field::Centers) {
        return "It suits the fixed centres.";
    }
    if !set.meshes.iter().all(|mesh| mesh.solved.passes()) {
        return "No usual pitch passes in both meshes; this one comes nearest.";
    }
    if set.design.has_plastic() {
        return "The first usual pitch at which both meshes pass in this plastic.";
    }
    let chart = set.rated().map(|rated| rated[SetMesh::Sun].chart_pitch);
    if chart == Some(set.pitch()) {
        "The finest that carries one planet's share of the load, by Mott's chart or for a peak alone by our estimate."
    } else {
        "The first that suits both meshes, going from Mott's chart at one planet's share of the load."
    }
}

/// `None` unless it is our steel, or is taken from the sun.
fn steel(set: &Set, member: SetMember) -> Option<&'static str> {
    let rated = set.rated()?;
    let of = |field| Field::OfSet(member, field);
    if set.design.follows_the_sun(member) && !set.design.is_chosen(of(MemberField::Grade)) {
        return Some("The same as the sun's.");
    }
    if set.design.is_chosen(of(MemberField::Hardness))
        || set.design.is_chosen(of(MemberField::OwnBending))
    {
        return None;
    }
    let home = set.home(member);
    rated[home.mesh].materials[home.member].row?;
    let is_strong = rated
        .iter()
        .all(|rated| rated.rating.safety.reaches(rated.drive.load.service_factor));
    Some(if is_strong {
        "The softest usual gear steel with which both meshes pass."
    } else {
        "No steel that was tried makes both meshes pass; this is the strongest."
    })
}
