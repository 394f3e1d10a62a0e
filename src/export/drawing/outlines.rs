//! The gears of one stage as outlines, scaled and placed for a drawing.

use super::Subject;
use crate::geometry::outline::{Point, meshed, outline, rack_bar, teeth_of_rack};
use crate::geometry::planetary::Stance;
use crate::geometry::{Gears, Member, Meshed};
use crate::rating::ResultId;
use crate::units::{Dim, Word};
use crate::worksheet::Worksheet;

const MOST_RACK_TEETH: u32 = 2000;

/// One gear, in the drawing's units.
#[derive(Clone)]
pub struct Outline {
    /// As "pinion", or "stage2-gear".
    pub layer: String,
    /// The same, but for planets, which share a layer: "planet2".
    pub name: String,
    pub member: Member,
    helix_note: Option<String>,
    /// What its outlines have been moved for, as "kerf 0.2 mm". It is empty for true ones.
    pub allowance: String,
    pub points: Vec<Point>,
    pub centre: Point,
    /// `None` for a rack.
    pub greatest_radius: Option<f64>,
    /// Of its plain bore, or of a ring's outside.
    pub circle_radius: Option<f64>,
    /// A bore with a keyway or flats is an outline of its own.
    pub keyed_bore: Option<Vec<Point>>,
}

impl Outline {
    /// A gear that was drawn about the origin, in its place in a set.
    pub(super) fn at(&self, stance: &Stance) -> Self {
        let placed =
            |points: &Vec<Point>| points.iter().map(|&point| stance.place(point)).collect();
        Self {
            // The first planet's serves for all.
            helix_note: self.helix_note.clone().filter(|_| stance.number == 0),
            points: placed(&self.points),
            centre: stance.centre,
            keyed_bore: self.keyed_bore.as_ref().map(placed),
            ..self.clone()
        }
    }
}

/// Where a stage lies in the drawing.
pub struct Placing {
    pub layer_prefix: String,
    /// Of a set, its sun's.
    pub pinion_x_inches: f64,
    /// 1 if the gear lies to the right of the pinion, and -1 if the stage is turned half round.
    pub direction: f64,
}

impl Placing {
    pub fn alone() -> Self {
        Self {
            layer_prefix: String::new(),
            pinion_x_inches: 0.0,
            direction: 1.0,
        }
    }

    /// Scales and turns points that were taken from an origin, and puts that origin at `origin_x`.
    fn place(&self, points: &[Point], origin_x: f64, scale: f64) -> Vec<Point> {
        let factor = self.direction * scale;
        points
            .iter()
            .map(|(x, y)| (origin_x + factor * x, factor * y))
            .collect()
    }
}

/// One member's teeth in modules, from the pinion's centre, or from its own if it is drawn alone.
struct Teeth {
    member: Member,
    points: Vec<Point>,
    centre_x: f64,
}

/// Enough for a ten-thousandth of the finest module. Adding zero turns -0 into 0.
pub fn figure(value: f64) -> String {
    let text = format!("{:.7}", (value * 1e7).round() / 1e7 + 0.0);
    text.trim_end_matches('0').trim_end_matches('.').into()
}

pub fn outlines(
    sheet: &Worksheet,
    subject: Subject,
    placing: &Placing,
) -> Result<Vec<Outline>, String> {
    let gears = sheet.gears();
    if !gears.members().any(|member| subject.includes(member)) {
        return Err(match gears.lone_body {
            Some(body) => format!(
                "this design is a {} alone: give the pinion's teeth too",
                body.gear_type.noun()
            ),
            None => "this design is one gear, the pinion: give the gear's teeth too".into(),
        });
    }
    if subject.includes(Member::Gear) && teeth_of_rack(&gears) > Some(MOST_RACK_TEETH) {
        let size = if gears.meshed.is_some() {
            "stroke"
        } else {
            "length"
        };
        let advice = format!("give a shorter {size}, and butt the lengths together");
        return Err(format!(
            "a rack is drawn with up to {MOST_RACK_TEETH} teeth: {advice}"
        ));
    }
    let Some(members) = teeth(&gears, subject) else {
        return Err("the undercut leaves no whole tooth to draw: add teeth or shift".into());
    };
    Ok(members
        .iter()
        .map(|teeth| placed(sheet, teeth, placing))
        .collect())
}

/// `None` if a tooth is cut through.
fn teeth(gears: &Gears, subject: Subject) -> Option<Vec<Teeth>> {
    let at_origin = |member, points| Teeth {
        member,
        points,
        centre_x: 0.0,
    };
    let alone = |member: Member| {
        let points = match gears.wheel(member) {
            Some(wheel) => outline(gears.basic_rack, wheel, 0.0)?,
            None => rack_bar(gears, teeth_of_rack(gears)?)?,
        };
        Some(vec![at_origin(member, points)])
    };
    let Some(Meshed { pair, mesh, .. }) = gears.meshed else {
        return alone(gears.first_member());
    };
    if let Some(member) = Member::BOTH
        .into_iter()
        .find(|&member| subject == Subject::only(member))
    {
        return alone(member);
    }
    let [of_pinion, of_gear] = meshed(pair, mesh, 0.0, u32::MAX)?;
    let gear = Teeth {
        member: Member::Gear,
        points: of_gear,
        centre_x: mesh.signed_centers(),
    };
    Some(vec![at_origin(Member::Pinion, of_pinion), gear])
}

fn placed(sheet: &Worksheet, teeth: &Teeth, placing: &Placing) -> Outline {
    let gears = sheet.gears();
    let member = teeth.member;
    let tooth = &gears.teeth[member];
    let in_drawing = |inches: f64| sheet.system.number(Dim::Length, inches);
    let module = in_drawing(gears.pitch.inches(1.0));
    let origin_x = in_drawing(placing.pinion_x_inches);
    let centre_x = origin_x + placing.direction * teeth.centre_x * module;

    let circle_radius = circle_diameter(&gears, member).map(|inches| in_drawing(inches) / 2.0);
    let greatest_radius = if tooth.gear_type().is_rack() {
        None
    } else {
        Some(circle_radius.unwrap_or(0.0).max(tooth.tip_radius * module))
    };
    let keyed_bore = gears.blanks[member]
        .bore
        .and_then(|bore| bore.keyed_outline());
    let word = match gears.seat() {
        Some(seat) => seat.in_set(member).word(),
        None => member.word(),
    };
    let layer = format!("{}{word}", placing.layer_prefix);
    Outline {
        helix_note: helix_note(sheet, member, &layer),
        name: layer.clone(),
        layer,
        member,
        allowance: String::new(),
        points: placing.place(&teeth.points, origin_x, module),
        centre: (centre_x, 0.0),
        greatest_radius,
        circle_radius,
        keyed_bore: keyed_bore.map(|inches| placing.place(&inches, centre_x, in_drawing(1.0))),
    }
}

/// A solid gear about the origin, from its teeth in modules.
pub fn bare(sheet: &Worksheet, member: Member, points: Vec<Point>, layer: String) -> Outline {
    let teeth = Teeth {
        member,
        points,
        centre_x: 0.0,
    };
    Outline {
        name: layer.clone(),
        layer,
        helix_note: None,
        greatest_radius: None,
        circle_radius: None,
        keyed_bore: None,
        ..placed(sheet, &teeth, &Placing::alone())
    }
}

/// In inches: a round bore, or a ring's outside.
fn circle_diameter(gears: &Gears, member: Member) -> Option<f64> {
    if let Some(bore) = gears.blanks[member].bore
        && bore.is_round()
    {
        return Some(bore.diameter);
    }
    match member {
        Member::Pinion => None,
        Member::Gear => gears.ring_diameter(),
    }
}

/// A flat outline of a helical gear is no use without its lead and hand.
fn helix_note(sheet: &Worksheet, member: Member, layer: &str) -> Option<String> {
    let helix = sheet.gears().profile.helix;
    if helix <= 0.0 {
        return None;
    }
    let hand = sheet.design.hand(member).word();
    let lead = match sheet.member_row(ResultId::Lead, member) {
        Some(row) => format!(", lead {}", row.shown(sheet.system)),
        None => String::new(),
    };
    let herringbone = if sheet.design.is_herringbone() {
        " It is half of a herringbone, whose other half has the opposite hand."
    } else {
        ""
    };
    Some(format!(
        "The {layer}: transverse section of a {hand}-hand helix of {helix} degrees{lead}.{herringbone}"
    ))
}

/// What the outlines are of, a sentence to a line.
pub fn legend(outlines: &[Outline], sheet: &Worksheet) -> Vec<String> {
    let mut lines: Vec<String> = outlines
        .iter()
        .filter_map(|outline| outline.helix_note.clone())
        .collect();
    let kind = if lines.is_empty() { "Spur" } else { "Helical" };
    let units = sheet.system.pick("inches", "millimetres (mm)");
    lines.insert(
        0,
        format!("{kind} gear outline by gearwright, at true scale. Units: {units}"),
    );
    if let Some(first) = outlines.first()
        && !first.allowance.is_empty()
    {
        lines.push(format!(
            "The outlines allow for {}. Add no other offset.",
            first.allowance
        ));
    }
    lines
}
