//! The box that holds the gears as they are laid out, with no shafts, hubs or housing. Lengths are in inches.

use super::outline::rack_teeth;
use super::{Gears, Member, Pair};
use std::f64::consts::PI;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Overall {
    /// Along the line of centres, or along a rack.
    pub length: f64,
    /// Square to that, and to the shafts.
    pub height: f64,
    /// Along the shafts.
    pub width: f64,
}

/// The least rectangle around some discs, seen along their shafts. The first shaft is on the origin.
#[derive(Clone, Copy, Debug, Default)]
pub struct Footprint {
    pub left: f64,
    pub right: f64,
    pub bottom: f64,
    pub top: f64,
}

/// A stage as the room that it takes in a train.
#[derive(Clone, Copy, Debug)]
pub struct StageSpan {
    /// How far it reaches around its input's axis, and around its output's.
    pub input_radius: f64,
    pub output_radius: f64,
    /// From the one axis to the other.
    pub offset: f64,
    pub width: f64,
}

impl Footprint {
    /// Of stages whose shafts are set out along x from the input's. With shafts in line, the second stage comes back.
    pub fn of_spans(stages: &[StageSpan], is_in_line: bool) -> Self {
        let mut footprint = Self::default();
        let mut x = 0.0;
        for (number, stage) in stages.iter().enumerate() {
            let direction = if is_in_line && number == 1 { -1.0 } else { 1.0 };
            footprint.hold(x, 0.0, stage.input_radius);
            x += direction * stage.offset;
            footprint.hold(x, 0.0, stage.output_radius);
        }
        footprint
    }

    fn hold(&mut self, x: f64, y: f64, radius: f64) {
        self.left = self.left.min(x - radius);
        self.right = self.right.max(x + radius);
        self.bottom = self.bottom.min(y - radius);
        self.top = self.top.max(y + radius);
    }

    fn with_width(self, width: f64) -> Overall {
        Overall {
            length: self.right - self.left,
            height: self.top - self.bottom,
            width,
        }
    }
}

impl Overall {
    /// Of a train. Its stages stand side by side along the shafts, with no gaps between them.
    pub fn of_spans(stages: &[StageSpan], is_in_line: bool) -> Self {
        let faces = stages.iter().map(|stage| stage.width).sum();
        Footprint::of_spans(stages, is_in_line).with_width(faces)
    }

    /// The same, of pairs that are all driven by this member.
    pub fn of_stages(stages: &[Gears], input: Member, is_in_line: bool) -> Self {
        let spans: Vec<StageSpan> = stages.iter().map(|gears| gears.span(input)).collect();
        Self::of_spans(&spans, is_in_line)
    }

    /// What a limit on the length is held against. The height is the greater only where an idler turns a corner, or a
    /// rack is very short.
    pub fn greatest_across(self) -> f64 {
        self.length.max(self.height)
    }
}

impl Gears<'_> {
    pub fn overall(&self) -> Overall {
        let mut footprint = Footprint::default();
        if let Some(body) = self.lone_body
            && let Some(teeth) = body.rack_teeth
        {
            return Overall {
                length: self
                    .pitch
                    .inches(f64::from(teeth) * PI / self.profile.helix_cos()),
                height: body.backing + self.pitch.inches(self.basic_rack.addendum),
                width: self.whole_width(),
            };
        }
        let Some(meshed) = self.meshed else {
            footprint.hold(0.0, 0.0, self.outer_radius(self.first_member()));
            return footprint.with_width(self.whole_width());
        };
        if self.has_rack() {
            return self.overall_on_rack(meshed.pair);
        }

        let third = self.third_gear();
        let on_origin = third
            .as_ref()
            .map_or(Member::Pinion, |third| third.given.idler);
        footprint.hold(0.0, 0.0, self.outer_radius(on_origin));
        footprint.hold(self.centers(), 0.0, self.outer_radius(on_origin.mate()));
        if let Some(third) = third {
            let (sin, cos) = third.given.angle_degrees.to_radians().sin_cos();
            footprint.hold(third.centers * cos, third.centers * sin, third.tip_radius);
        }
        footprint.with_width(self.whole_width())
    }

    /// The rack is as long as it is drawn, z π m / cos ψ, and stands still. The height is from its back to the pinion's tips.
    fn overall_on_rack(&self, pair: &Pair) -> Overall {
        let pinion = &self.teeth[Member::Pinion];
        let rack_modules = f64::from(rack_teeth(pair)) * PI / self.profile.helix_cos();
        let over_pitch_line = pinion.radius + pinion.shift + pinion.tip_radius;
        Overall {
            length: self.pitch.inches(rack_modules.max(2.0 * pinion.tip_radius)),
            height: pair.backing() + self.pitch.inches(over_pitch_line),
            width: self.whole_width(),
        }
    }

    /// To the tips, or to the outside of a ring's rim.
    fn outer_radius(&self, member: Member) -> f64 {
        if member == Member::Gear
            && let Some(over_rim) = self.ring_diameter()
        {
            return over_rim / 2.0;
        }
        self.pitch.inches(self.teeth[member].tip_radius)
    }

    /// Of a pair of wheels that is driven by this member.
    pub fn span(&self, input: Member) -> StageSpan {
        StageSpan {
            input_radius: self.outer_radius(input),
            output_radius: self.outer_radius(input.mate()),
            offset: self.centers(),
            width: self.whole_width(),
        }
    }

    /// It is 0 for a gear with no mate.
    pub fn centers(&self) -> f64 {
        self.meshed
            .map_or(0.0, |meshed| self.pitch.inches(meshed.mesh.centers_modules))
    }
}
