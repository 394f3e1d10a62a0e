//! The checks on the teeth, in words.

use super::finding::Said;
use super::rings::{describe_ring_assembly, describe_ring_tips};
use crate::design::Field;
use crate::geometry::checks::{
    CONTACT_RATIO_RANGE, FACE_RATIO_RANGE, FULL_OVERLAP, ROUNDED_BACKLASH,
};
use crate::geometry::contact::Interference;
use crate::geometry::{GearType, Member, Meshed, Pair, ShapeCheck, Status, Tooth};
use crate::units::{Dim, Word, compact};
use crate::worksheet::Worksheet;
use crate::worksheet::phrases::against_range;

const PINION_TEETH: Field = Field::Teeth(Member::Pinion);

fn said(fact: impl Into<String>, way_out: &str, field: Field) -> Said {
    (fact.into(), way_out.into(), field)
}

impl Worksheet {
    pub(super) fn describe_shape(&self, check: ShapeCheck, status: Status) -> Said {
        let gears = self.gears();
        let length = |modules: f64| self.show(Dim::Length, gears.pitch.inches(modules));
        match (check, gears.meshed) {
            (ShapeCheck::Undercut, None) if status == Status::Pass => {
                said("The teeth are not undercut.", "", PINION_TEETH)
            }
            (ShapeCheck::Undercut, _) if status == Status::Pass => {
                said("Neither member is undercut.", "", PINION_TEETH)
            }
            (ShapeCheck::Undercut, _) => self.describe_undercut(),
            (ShapeCheck::TopLand, meshed) => {
                let member = gears.least(Tooth::top_land);
                let land = length(gears.teeth[member].top_land());
                let fact = match meshed {
                    _ if status == Status::Fail => {
                        format!("The {}'s teeth are pointed.", gears.noun(member))
                    }
                    Some(_) => format!(
                        "The narrower top land, the {}'s, is {land}.",
                        gears.noun(member)
                    ),
                    None => format!("The top land is {land}."),
                };
                said(
                    fact,
                    "Keep 0.2 module at the tip: lessen the shift or the tip diameter.",
                    Field::Shift(member),
                )
            }
            (ShapeCheck::FaceWidth, _) => self.describe_face_width(),
            (ShapeCheck::Overlap, _) => self.describe_overlap(),
            (ShapeCheck::HelixRange, _) => said(
                "The helix angle is outside the 5° to 35° that the books chart.",
                "A small one gains little, and a large one makes much thrust.",
                Field::Helix,
            ),
            (ShapeCheck::FaceRatio, _) => said(
                format!(
                    "The face is {} times the pinion's diameter.",
                    against_range(gears.face_ratio(), FACE_RATIO_RANGE, 3)
                ),
                "The usual range is 0.5 to 2, and Km holds only to 2. Change the face width.",
                Field::Face,
            ),
            (ShapeCheck::GreatestDiameter, _) => self.describe_limit(
                "outside diameter",
                gears.largest_diameter(),
                Field::GreatestDiameter,
            ),
            (ShapeCheck::StandardPitch, _) => said(
                "The pitch is not a standard one.",
                "It needs a special cutter.",
                Field::Pitch,
            ),
            (ShapeCheck::Bore(member), _) => self.describe_bore(member),
            (ShapeCheck::Rim(member), _) => self.describe_rim(member),
            (_, None) => said("It has no mate.", "", PINION_TEETH),
            (ShapeCheck::LooseCenters, Some(meshed)) => (
                format!(
                    "The teeth are too small for these centres, and leave {} of backlash.",
                    length(meshed.mesh.backlash())
                ),
                format!(
                    "A further shift of {}, shared between them, takes it up.",
                    compact(gears.missing_shift().unwrap_or(0.0), 3)
                ),
                Field::Centers,
            ),
            (ShapeCheck::Interference, Some(meshed)) => {
                describe_interference(meshed, status, |modules| {
                    self.show_at_least(gears.pitch.inches(modules))
                })
            }
            (ShapeCheck::RingTips, Some(meshed)) => describe_ring_tips(meshed.pair, status),
            (ShapeCheck::RingAssembly, Some(meshed)) => describe_ring_assembly(meshed.pair, status),
            (ShapeCheck::OutputSpeed, Some(meshed)) if gears.gear_type() == GearType::Rack => {
                self.describe_rack_speed(meshed.pair, status)
            }
            (ShapeCheck::ContactRatio, Some(meshed)) => describe_contact_ratio(meshed),
            (ShapeCheck::Clearance, Some(meshed)) => said(
                format!(
                    "The least root clearance is {}.",
                    length(meshed.mesh.clearance())
                ),
                "Keep 0.1 module: lessen the tip diameters.",
                Field::TipDiameter(Member::Pinion),
            ),
            (ShapeCheck::Backlash, Some(meshed)) => self.describe_backlash(meshed, status),
            (ShapeCheck::OutputSpeed, Some(meshed)) => self.describe_output(meshed.pair, status),
            (ShapeCheck::GearRatio, Some(meshed)) => said(
                format!("The ratio is {}.", compact(meshed.pair.ratio(), 4)),
                if self.design.is_handed_down(Field::OutputSpeed) {
                    "Over 10, use another stage."
                } else {
                    "Over 10, use two stages (`stages: 2`)."
                },
                Field::Stages,
            ),
            (ShapeCheck::GreatestCenters, Some(meshed)) => self.describe_limit(
                "centre distance",
                gears.pitch.inches(meshed.mesh.centers),
                Field::GreatestCenters,
            ),
        }
    }

    fn describe_undercut(&self) -> Said {
        let gears = self.gears();
        let mut undercut = Vec::new();
        let mut shifts = Vec::new();
        for member in gears.members() {
            let tooth = &gears.teeth[member];
            if tooth.lacks_shift(gears.rack) {
                undercut.push(member);
                shifts.push((gears.rack.least_shift(tooth.count) * 1e3).ceil() / 1e3);
            }
        }
        let member = undercut.first().copied().unwrap_or(Member::Pinion);
        let has_j = self.row("JP").is_some();
        if let [pinion, gear] = shifts[..] {
            let effect = if has_j {
                "so J is uncertain"
            } else {
                "which weakens their roots"
            };
            let way_out =
                format!("More teeth, or shifts of {pinion} and {gear} or more, avoid it.");
            return (
                format!("Both members are undercut, {effect}."),
                way_out,
                PINION_TEETH,
            );
        }
        let effect = if has_j {
            "so J is uncertain"
        } else {
            "which weakens its roots"
        };
        let fact = format!("The {} is undercut, {effect}.", gears.noun(member));
        let least = shifts.first().copied().unwrap_or(0.0);
        let way_out = format!("More teeth, or a shift of {least} or more, avoids it.");
        (fact, way_out, Field::Teeth(member))
    }

    fn describe_face_width(&self) -> Said {
        let gears = self.gears();
        let modules = against_range(gears.face * gears.pitch.diametral(), Pair::FACE_RANGE, 3);
        let low = self.show_at_least(gears.pitch.inches(Pair::FACE_RANGE.0));
        let high = self.show_at_most(gears.pitch.inches(Pair::FACE_RANGE.1));
        let way_out = format!("The usual range is 8 to 16, here {low} to {high}.");
        (
            format!("The face is {modules} modules wide."),
            way_out,
            Field::Face,
        )
    }

    fn describe_overlap(&self) -> Said {
        let gears = self.gears();
        let least = gears.limits.overlap.unwrap_or(FULL_OVERLAP);
        let overlap = against_range(gears.overlap(), (least, f64::INFINITY), 3);
        let widened = gears.pitch.inches(least * gears.rack.axial_pitch());
        // A face of over twice the pinion's diameter would only bring another warning.
        let is_in_proportion = gears.face_ratio() * widened / gears.face <= FACE_RATIO_RANGE.1;
        let mut way_out = if is_in_proportion {
            format!(
                "For {least}, widen it to {} or raise the helix angle.",
                self.show_at_least(widened)
            )
        } else {
            format!(
                "For {least}, raise the helix angle: at this one the face would be out of proportion."
            )
        };
        if gears.overlap() <= 1.0 && self.rated().is_some() {
            way_out += " Under 1, I and J follow AGMA 908 in every book, and no published figure checks ours.";
        }
        (
            format!("The face spans {overlap} axial pitches."),
            way_out,
            Field::Face,
        )
    }

    fn describe_backlash(&self, Meshed { pair, mesh, .. }: Meshed, status: Status) -> Said {
        let gears = self.gears();
        let length = |modules: f64| self.show(Dim::Length, gears.pitch.inches(modules));
        let backlash = mesh.backlash();
        let field = centers_or(pair, Field::Thinning);
        if status != Status::Warn {
            let way_out = "The teeth jam. Open the centres, lessen the shifts or thin the teeth.";
            return said(
                format!("The backlash is {}.", length(backlash)),
                way_out,
                field,
            );
        }
        if backlash <= ROUNDED_BACKLASH {
            let way_out =
                "Any error or warmth will make it bind. Thin the teeth or open the centres.";
            return said("The pair has no backlash.", way_out, field);
        }
        let swing = gears.backlash_swing().unwrap_or(0.0);
        let fact = format!(
            "The teeth may bind: the tolerance of the centres takes the backlash down to {}.",
            length(backlash - swing)
        );
        let enough = self.show_at_least(gears.pitch.inches(swing));
        (
            fact,
            format!("Give a backlash of {enough} or more."),
            Field::Backlash,
        )
    }

    fn describe_output(&self, pair: &Pair, status: Status) -> Said {
        let side = if status == Status::Pass {
            "within"
        } else {
            "outside"
        };
        let fact = match self.design.output_speed_of(pair.teeth()) {
            Some(speed) => {
                let range =
                    |(low, high)| format!(", {side} {}..{} rpm", compact(low, 5), compact(high, 5));
                let range = self.design.output_range().map(range).unwrap_or_default();
                format!("The output turns at {} rpm{range}.", compact(speed, 5))
            }

            None => format!(
                "The ratio of {} is {side} 0.1 % of the one asked for.",
                compact(pair.ratio(), 5)
            ),
        };
        said(
            fact,
            "Change the tooth counts, or widen the output speed.",
            Field::Teeth(Member::Gear),
        )
    }

    fn describe_rack_speed(&self, pair: &Pair, status: Status) -> Said {
        let of_pinion = self
            .design
            .number(Field::InputSpeed)
            .map(|speed| speed * pair.travel() / 12.0);
        let speed = self.show(
            Dim::Velocity,
            of_pinion.or(self.design.linear_speed()).unwrap_or(0.0),
        );
        let side = if status == Status::Pass {
            "within"
        } else {
            "not within"
        };
        let aim = pair
            .limits
            .pinion_diameter
            .map(|_| format!(", {side} 2 % of the speed asked for"))
            .unwrap_or_default();
        said(
            format!("The rack moves at {speed}{aim}."),
            "Change the pitch or the teeth, or leave one of the two speeds open.",
            PINION_TEETH,
        )
    }

    fn describe_limit(&self, what: &str, inches: f64, field: Field) -> Said {
        let limit = self.field_text(field).unwrap_or_default();
        let fact = format!(
            "The {what} is {}; the limit is {limit}.",
            self.show(Dim::Length, inches)
        );
        (
            fact,
            "Take a finer pitch or fewer teeth, or raise the limit.".into(),
            field,
        )
    }
}

fn centers_or(pair: &Pair, otherwise: Field) -> Field {
    if pair.centers.is_some() {
        Field::Centers
    } else {
        otherwise
    }
}

fn describe_contact_ratio(
    Meshed {
        pair,
        mesh,
        contact,
        ..
    }: Meshed,
) -> Said {
    let active = contact.active_ratio;
    let way_out = match active {
        ..1.0 => {
            "Under 1 the drive is not continuous. Add teeth, lower the pressure angle or close the centres."
        }
        ..1.2 => {
            "Under 1.2 the pair runs roughly. Add teeth, lower the pressure angle or close the centres."
        }
        _ => "Over 2 the geometry factors no longer hold. Raise the pressure angle.",
    };
    // Rounded to the nearest, a ratio just under a limit would read as the limit.
    let as_cut = if active < CONTACT_RATIO_RANGE.0 {
        (active * 1e3).floor() / 1e3
    } else {
        active
    };
    let fact = if mesh.contact_ratio - active < 0.001 {
        format!("The contact ratio is {as_cut:.3}.")
    } else {
        format!(
            "The contact ratio is {as_cut:.3} as cut, and {:.3} by the formula.",
            mesh.contact_ratio
        )
    };
    said(fact, way_out, centers_or(pair, PINION_TEETH))
}

fn describe_interference(
    Meshed { pair, contact, .. }: Meshed,
    status: Status,
    show: impl Fn(f64) -> String,
) -> Said {
    let (member, interference) = contact.worst_interference();
    let noun = |member: Member| {
        if member == Member::Gear {
            pair.gear_type.noun()
        } else {
            member.word()
        }
    };
    let (own, mate) = (noun(member), noun(member.mate()));
    match interference {
        Interference::None => (
            "Each tip runs clear of its mate's root.".into(),
            String::new(),
            PINION_TEETH,
        ),
        _ if pair.gear_type == GearType::Internal && status == Status::Fail => {
            let mut cleared = Pair {
                shortens_tips: true,
                ..*pair
            };
            cleared.blanks[Member::Gear].tip_diameter = None;
            let inside = show(-2.0 * cleared.tooth(Member::Gear).tip_radius);
            (
                "The ring's tips strike the pinion's roots.".into(),
                format!(
                    "Bore the ring out to {inside} (`shorten_tips: true`), or give the pinion more teeth or some shift."
                ),
                Field::ShortenTips,
            )
        }
        Interference::Fillet => (
            format!("The {mate}'s tips strike the {own}'s root fillets."),
            format!(
                "Shorten the {mate}'s tips, or give the {own} more teeth or the pair less shift."
            ),
            Field::TipDiameter(member.mate()),
        ),
        Interference::BelowBase => {
            let fact = format!(
                "The {mate}'s tips pass below the {own}'s base circle, which the books count as interference. \
                     Its undercut root clears them, if the teeth are generated."
            );
            let way_out = if status == Status::Fail {
                "Add teeth or shift, raise the pressure angle, or allow undercut (`allow_undercut: true`)."
            } else {
                "Teeth milled with a form cutter may not."
            };
            (fact, way_out.into(), PINION_TEETH)
        }
    }
}
