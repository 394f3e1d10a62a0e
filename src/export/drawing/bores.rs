//! Bores that are given for one drawing alone.

use super::Subject;
use crate::design::{Field, MemberField, Value};
use crate::geometry::Member;
use crate::geometry::planetary::SetMember;
use crate::sizing::solve;
use crate::units::Dim;
use crate::worksheet::{Answer, SetSheet, Worksheet};

const NO_BORE: &str = "a ring or a rack has no bore";

/// The same gears, with these bores in the members that are drawn. A bore that would cut into the teeth is refused.
pub fn with_bores(
    sheet: &Worksheet,
    subject: Subject,
    bores: [Option<Value>; 2],
) -> Result<Worksheet, String> {
    let gears = sheet.gears();
    let subject = subject.in_pair(&gears)?;
    if gears.lone_body.is_some() {
        return Err(NO_BORE.into());
    }
    // Suggestions would follow a new bore, and the drawing would be of other gears.
    let mut design = sheet
        .design
        .with(&sheet.design.fixing_suggestions(&sheet.solved));
    for (member, bore) in gears.members().zip(bores) {
        if bore.is_none() || !subject.includes(member) {
            continue;
        }
        if !sheet.design.uses(Field::Bore(member)) {
            if subject == Subject::Gear {
                return Err(NO_BORE.into());
            }
            continue;
        }
        design.change(Field::Bore(member), bore);
        // The design's flats were measured on another shaft.
        if design.number(Field::Bore(member)) != sheet.design.number(Field::Bore(member)) {
            design.change(Field::BoreFlat(member), None);
            design.change(Field::BoreTwoFlats(member), None);
        }
        check_bore(sheet, member, design.number(Field::Bore(member)))?;
    }
    let solved = solve(&design).map_err(|problem| problem.message)?;
    Ok(Worksheet::new(&design, solved))
}

/// The same for a set: the bores are the sun's and the planets'.
pub fn set_with_bores(
    sheet: &SetSheet,
    subject: Subject,
    bores: [Option<Value>; 2],
) -> Result<Answer, String> {
    let drawn = subject.in_set()?;
    if drawn == Some(SetMember::Ring) {
        return Err(NO_BORE.into());
    }
    let set = &sheet.set;
    let mut design = set.design.clone();
    for (field, value) in set.suggestions() {
        design.change(field, Some(value));
    }
    for (member, bore) in [SetMember::Sun, SetMember::Planet].into_iter().zip(bores) {
        if bore.is_none() || drawn.is_some_and(|only| only != member) {
            continue;
        }
        let of = |field| Field::OfSet(member, field);
        design.change(of(MemberField::Bore), bore);
        let diameter = design.number(of(MemberField::Bore));
        if diameter != set.design.number(of(MemberField::Bore)) {
            design.change(of(MemberField::BoreFlat), None);
            design.change(of(MemberField::BoreTwoFlats), None);
            design.change(of(MemberField::BoreHex), None);
        }
        let home = set.home(member);
        check_bore(&sheet.meshes[home.mesh], home.member, diameter)?;
    }
    Answer::of(&design).map_err(|problem| problem.message)
}

/// `diameter` is in inches.
fn check_bore(sheet: &Worksheet, member: Member, diameter: Option<f64>) -> Result<(), String> {
    let gears = sheet.gears();
    let root = gears.pitch.inches(2.0 * gears.teeth[member].root_radius);
    if diameter < Some(root) {
        return Ok(());
    }
    let noun = gears.noun(member);
    let root = sheet.show(Dim::Length, root);
    Err(format!(
        "the bore must be smaller than the {noun}'s root diameter, {root}"
    ))
}
