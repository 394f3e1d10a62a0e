//! The checks on the teeth, in words.

use super::finding::Description;
use super::rings::{describe_ring_assembly, describe_ring_tips};
use crate::design::Field;
use crate::geometry::checks::{
    CONTACT_RATIO_RANGE, FACE_RATIO_RANGE, FULL_OVERLAP, ROUNDED_BACKLASH,
};
use crate::geometry::{Member, Meshed, Pair, ShapeCheck, Status, Tooth};
use crate::rating::{Factor, ResultId};
use crate::units::{Dim, compact};
use crate::worksheet::Worksheet;
use crate::worksheet::phrases::{LEAST_SHOWN_LOSS_OF_CONTACT, against_range};

const PINION_TEETH: Field = Field::Teeth(Member::Pinion);

impl Worksheet {
    pub(super) fn describe_shape(&self, check: ShapeCheck, status: Status) -> Description {
        let gears = self.gears();
        let has_own_ranges = self.method().customs().has_own_ranges;

        match (check, gears.meshed) {
            (ShapeCheck::Undercut, _) => self.describe_undercut(status),
            (ShapeCheck::TopLand, _) => self.describe_top_land(status),
            (ShapeCheck::FaceWidth, _) => self.describe_face_width(),
            (ShapeCheck::Overlap, _) => self.describe_overlap(),
            // With no load the method's own ranges are not at stake, and only what is usual is left.
            (ShapeCheck::HelixRange, _) if has_own_ranges => Description::new(
                "The helix angle is outside the usual 5° to 35°.",
                "A small one gains little, and a large one is hard to cut.",
                Field::Helix,
            ),
            (ShapeCheck::HelixRange, _) if gears.profile.is_herringbone() => Description::new(
                "The helix angle is outside the 5° to 35° that the books chart.",
                "A small one gains little, and no published figure checks I and J at a large one.",
                Field::Helix,
            ),
            (ShapeCheck::HelixRange, _) => Description::new(
                "The helix angle is outside the 5° to 35° that the books chart.",
                "A small one gains little, and a large one makes much thrust.",
                Field::Helix,
            ),
            (ShapeCheck::FaceRatio, _) => Description::new(
                format!(
                    "The face{} is {} times the {}'s diameter.",
                    if gears.profile.gap() > 0.0 {
                        ", with its gap,"
                    } else {
                        ""
                    },
                    against_range(gears.face_ratio(), FACE_RATIO_RANGE, 3),
                    gears.noun(Member::Pinion)
                ),
                if has_own_ranges {
                    "The usual range is 0.5 to 2. Change the face width."
                } else {
                    "The usual range is 0.5 to 2, and Km holds only to 2. Change the face width."
                },
                Field::Face,
            ),
            (ShapeCheck::GreatestDiameter, _) => self.describe_limit(
                "outside diameter",
                gears.largest_diameter(),
                Field::GreatestDiameter,
            ),
            (ShapeCheck::GreatestLength, _) => self.describe_limit(
                "overall size",
                gears.overall().greatest_across(),
                Field::GreatestLength,
            ),
            (ShapeCheck::StandardPitch, _) => Description::new(
                "The pitch is not a standard one.",
                "It needs a special cutter.",
                Field::Pitch,
            ),
            (ShapeCheck::ThirdGearClearance, _) => self.describe_third_gear_clearance(),
            (ShapeCheck::Bore(member), _) => self.describe_bore(member),
            (ShapeCheck::Rim(member), _) => self.describe_rim(member),
            (_, None) => Description::new("It has no mate.", "", PINION_TEETH),
            (ShapeCheck::LooseCenters, Some(meshed)) => self.describe_loose_centers(meshed),
            (ShapeCheck::Interference, Some(meshed)) => self.describe_interference(meshed, status),
            (ShapeCheck::RingTips, Some(meshed)) => {
                describe_ring_tips(meshed.pair, gears.noun(Member::Pinion), status)
            }
            (ShapeCheck::RingAssembly, Some(meshed)) => describe_ring_assembly(meshed.pair, status),
            (ShapeCheck::OutputSpeed, Some(meshed)) if gears.has_rack() => {
                self.describe_rack_speed(meshed.pair, status)
            }
            (ShapeCheck::ContactRatio, Some(meshed)) => describe_contact_ratio(meshed),
            (ShapeCheck::Clearance, Some(meshed)) => Description::new(
                format!(
                    "The least root clearance is {}.",
                    self.show_modules(meshed.mesh.clearance())
                ),
                "Keep 0.1 module: lessen the tip diameters.",
                Field::TipDiameter(Member::Pinion),
            ),
            (ShapeCheck::Backlash, Some(meshed)) => self.describe_backlash(meshed, status),
            (ShapeCheck::OutputSpeed, Some(meshed)) => self.describe_output(meshed.pair, status),
            (ShapeCheck::GearRatio, Some(meshed)) => Description::new(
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
                gears.pitch.inches(meshed.mesh.centers_modules),
                Field::GreatestCenters,
            ),
        }
    }

    fn show_modules(&self, modules: f64) -> String {
        self.show(Dim::Length, self.gears().pitch.inches(modules))
    }

    fn describe_undercut(&self, status: Status) -> Description {
        let gears = self.gears();
        if status == Status::Pass {
            let fact = if gears.meshed.is_some() {
                "Neither member is undercut."
            } else {
                "The teeth are not undercut."
            };
            return Description::new(fact, "", PINION_TEETH);
        }
        let mut undercut = Vec::new();
        let mut shifts = Vec::new();
        for member in gears.members() {
            let tooth = &gears.teeth[member];
            if tooth.lacks_shift(gears.basic_rack) {
                undercut.push(member);
                // Rounded up, so that the shift as printed is enough.
                shifts.push((gears.basic_rack.least_shift(tooth.count()) * 1e3).ceil() / 1e3);
            }
        }
        let effect = if self
            .member_row(ResultId::Factor(Factor::J), Member::Pinion)
            .is_some()
        {
            "so J is uncertain"
        } else if undercut.len() > 1 {
            "which weakens their roots"
        } else {
            "which weakens its roots"
        };
        if let [pinion, gear] = shifts[..] {
            let fact = format!("Both members are undercut, {effect}.");
            let way_out =
                format!("More teeth, or shifts of {pinion} and {gear} or more, avoid it.");
            return Description::new(fact, way_out, PINION_TEETH);
        }
        let member = undercut.first().copied().unwrap_or(Member::Pinion);
        let least = shifts.first().copied().unwrap_or(0.0);
        let fact = format!("The {} is undercut, {effect}.", gears.noun(member));
        let way_out = format!("More teeth, or a shift of {least} or more, avoids it.");
        Description::new(fact, way_out, Field::Teeth(member))
    }

    fn describe_top_land(&self, status: Status) -> Description {
        let gears = self.gears();
        let member = gears.least(Tooth::top_land);
        let noun = gears.noun(member);
        let land = self.show_modules(gears.teeth[member].top_land());
        let fact = if status == Status::Fail {
            format!("The {noun}'s teeth are pointed.")
        } else if gears.meshed.is_some() {
            format!("The narrower top land, the {noun}'s, is {land}.")
        } else {
            format!("The top land is {land}.")
        };
        let way_out = "Keep 0.2 module at the tip: lessen the shift or the tip diameter.";
        Description::new(fact, way_out, Field::Shift(member))
    }

    fn describe_loose_centers(&self, meshed: Meshed) -> Description {
        let backlash = self.show_modules(meshed.mesh.backlash());
        let shift = compact(self.gears().missing_shift().unwrap_or(0.0), 3);
        let fact =
            format!("The teeth are too small for these centres, and leave {backlash} of backlash.");
        let way_out = format!("A further shift of {shift}, shared between them, takes it up.");
        Description::new(fact, way_out, Field::Centers)
    }

    fn describe_face_width(&self) -> Description {
        let gears = self.gears();
        let modules = against_range(gears.face * gears.pitch.diametral(), Pair::FACE_RANGE, 3);
        let low = self.show_at_least(gears.pitch.inches(Pair::FACE_RANGE.0));
        let high = self.show_at_most(gears.pitch.inches(Pair::FACE_RANGE.1));
        let way_out = format!("The usual range is 8 to 16, here {low} to {high}.");
        Description::new(
            format!("The face is {modules} modules wide."),
            way_out,
            Field::Face,
        )
    }

    fn describe_overlap(&self) -> Description {
        let gears = self.gears();
        let least = gears.limits.overlap.unwrap_or(FULL_OVERLAP);
        let overlap = against_range(gears.overlap(), (least, f64::INFINITY), 3);
        let widened = gears
            .pitch
            .inches(least * gears.profile.helices() * gears.basic_rack.axial_pitch());
        let (part, widen) = if gears.profile.is_herringbone() {
            ("Each helix", "widen the face")
        } else {
            ("The face", "widen it")
        };
        // A face of over twice the pinion's diameter would only bring another warning.
        let is_in_proportion = gears.face_ratio() * (widened + gears.profile.gap())
            / gears.whole_width()
            <= FACE_RATIO_RANGE.1;
        let mut way_out = if is_in_proportion {
            format!(
                "For {least}, {widen} to {} or raise the helix angle.",
                self.show_at_least(widened)
            )
        } else {
            format!(
                "For {least}, raise the helix angle: at this one the face would be out of proportion."
            )
        };
        if gears.overlap() <= 1.0 && self.rated().is_some() && self.method().uses(Factor::J) {
            way_out += " Under 1, I and J follow AGMA 908 in every book, and no published figure checks ours.";
        }
        Description::new(
            format!("{part} spans {overlap} axial pitches."),
            way_out,
            Field::Face,
        )
    }

    fn describe_backlash(&self, Meshed { pair, mesh, .. }: Meshed, status: Status) -> Description {
        let gears = self.gears();

        let backlash = mesh.backlash();
        let field = centers_or(pair, Field::Thinning);
        if status != Status::Warn {
            let way_out = "The teeth jam. Open the centres, lessen the shifts or thin the teeth.";
            return Description::new(
                format!("The backlash is {}.", self.show_modules(backlash)),
                way_out,
                field,
            );
        }
        if backlash <= ROUNDED_BACKLASH {
            let way_out =
                "Any error or warmth will make it bind. Thin the teeth or open the centres.";
            return Description::new("The pair has no backlash.", way_out, field);
        }
        let swing = gears.backlash_swing().unwrap_or(0.0);
        let fact = format!(
            "The teeth may bind: the tolerance of the centres takes the backlash down to {}.",
            self.show_modules(backlash - swing)
        );
        let enough = self.show_at_least(gears.pitch.inches(swing));
        Description::new(
            fact,
            format!("Give a backlash of {enough} or more."),
            Field::Backlash,
        )
    }

    fn describe_output(&self, pair: &Pair, status: Status) -> Description {
        let side = if status == Status::Pass {
            "within"
        } else {
            "outside"
        };
        let fact = match self.design.output_speed_of(pair.teeth()) {
            Some(speed) => {
                let range = match self.design.output_range() {
                    Some((low, high)) => {
                        format!(", {side} {}..{} rpm", compact(low, 5), compact(high, 5))
                    }
                    None => String::new(),
                };
                format!("The output turns at {} rpm{range}.", compact(speed, 5))
            }
            None => format!(
                "The ratio of {} is {side} 0.1 % of the one asked for.",
                compact(pair.ratio(), 5)
            ),
        };
        Description::new(
            fact,
            "Change the tooth counts, or widen the output speed.",
            Field::Teeth(Member::Gear),
        )
    }

    fn describe_rack_speed(&self, pair: &Pair, status: Status) -> Description {
        // The travel is in inches a turn, and the speed in feet a minute.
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
        let aim = if pair.limits.pinion_diameter.is_some() {
            format!(", {side} 2 % of the speed asked for")
        } else {
            String::new()
        };
        Description::new(
            format!("The rack moves at {speed}{aim}."),
            "Change the pitch or the teeth, or leave one of the two speeds open.",
            PINION_TEETH,
        )
    }

    fn describe_limit(&self, what: &str, inches: f64, field: Field) -> Description {
        let limit = self.field_text(field).unwrap_or_default();
        let fact = format!(
            "The {what} is {}; the limit is {limit}.",
            self.show(Dim::Length, inches)
        );
        Description::new(
            fact,
            "Take a finer pitch or fewer teeth, or raise the limit.",
            field,
        )
    }
}

fn centers_or(pair: &Pair, otherwise: Field) -> Field {
    if pair.centers_in.is_some() {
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
) -> Description {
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
    let fact = if mesh.contact_ratio - active < LEAST_SHOWN_LOSS_OF_CONTACT {
        format!("The contact ratio is {as_cut:.3}.")
    } else {
        format!(
            "The contact ratio is {as_cut:.3} as cut, and {:.3} by the formula.",
            mesh.contact_ratio
        )
    };
    Description::new(fact, way_out, centers_or(pair, PINION_TEETH))
}
