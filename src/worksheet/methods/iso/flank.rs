//! Rows for the factors of the flank's stress.

use super::terms::{FLANK, bearing_contact, by_helix, gearing, is_contact_cut};
use crate::design::Field;
use crate::geometry::{GearType, Member};
use crate::rating::methods::iso::gearing::bearing_contact_ratio;
use crate::rating::{Factor, ResultId};
use crate::sizing::Rated;
use crate::worksheet::rows::builder::Builder;

pub fn rows(b: &mut Builder, r: &Rated) {
    b.factor(r, Factor::Zh)
        .source(FLANK)
        .formula(format!(
            "sqrt(2{} / (cos(phit)^2 * tan(phiw)))",
            by_helix(r, " * cos(psib)", "")
        ))
        .advice("For the flanks' curves at the pitch point.");
    let contact = if bearing_contact_ratio(&r.rating.shape.mesh) > 2.0 {
        format!("min({}, 2)", bearing_contact(r))
    } else {
        bearing_contact(r).into()
    };
    let formula = by_helix(
        r,
        format!("sqrt((4 - {contact}) * (1 - e) / 3 + e / {contact})"),
        format!("sqrt((4 - {contact}) / 3)"),
    );
    b.factor(r, Factor::Zeps)
        .source(FLANK)
        .formula(formula)
        .advice("More teeth in mesh share the load.");
    let row = b.factor(r, Factor::Zbeta).source(FLANK);
    if r.drive.pair.profile.is_helical() {
        row.formula("1 / sqrt(cos(psi))");
    } else {
        row.note("1 for spur teeth.").folded();
    }
    b.each(|b, m| single_pair(b, r, m));
}

fn single_pair(b: &mut Builder, r: &Rated, m: Member) {
    let gearing = gearing(r);
    let advice = "The flank is most stressed where one pair of teeth takes the load alone. The standard calls the gear's ZD.";
    if b.type_of(m) == GearType::Internal {
        b.factor(r, Factor::Zb)
            .source(FLANK)
            .note("1 for a ring.")
            .advice(advice);
        return;
    }
    let mut note = String::from(
        "The stress at the inner point of single-tooth contact, over that at the pitch point, and at least 1.",
    );
    if is_contact_cut(r) {
        note += " Undercut may move that point, and we take the worse.";
    }
    b.computed(ResultId::InnerContact, gearing.inner_contact_ratio(m))
        .source(FLANK)
        .note(note)
        .detail();
    let of_helix = format!("M1# + e * (sqrt({}) - M1#)", gearing.entry_factor());
    b.factor(r, Factor::Zb)
        .source(FLANK)
        .formula(by_helix(r, of_helix, "M1#".into()))
        .note(by_helix(
            r,
            "Under the root is 1.2 for plain flanks, and 1.07 with any tip relief.",
            "",
        ))
        .follows(Field::TipRelief)
        .advice(advice);
}
