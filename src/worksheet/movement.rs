//! Which suggestions a change has moved, in a sentence.

use super::{Origin, Worksheet, teeth_text};
use crate::design::{Field, pitch_label};
use crate::geometry::Member;
use crate::units::{Dim, compact, text};

const PINION_MATERIAL: Field = Field::Material(Member::Pinion);

#[derive(Clone, Copy)]
enum Moved {
    Pitch,
    Teeth,
    /// The centres, or the diameter of a rack's pinion.
    Extent,
    Face,
    Steel,
    Quality,
}

/// A move counts only if the reader can see it, so both ends are held as they are shown.
struct Move {
    what: Moved,
    from: String,
    to: String,
}

/// `None` if none of those that decide the gears has moved.
pub fn moves(before: &Worksheet, after: &Worksheet) -> Option<String> {
    let change = Change { before, after };
    let mut moves = Vec::new();
    moves.extend(change.pitch());
    moves.extend(change.teeth());
    // New teeth nearly always bring a new face, so the overall size says more.
    let is_resized = !moves.is_empty();
    moves.extend(if is_resized {
        change.extent()
    } else {
        change.face()
    });
    moves.extend(change.steel());
    moves.extend(change.quality());

    let why = change.reason(moves.first()?.what);
    let phrases: Vec<String> = moves.iter().map(|moved| change.phrase(moved)).collect();
    Some(format!("{why}: {}.", text::list(&phrases, "and")))
}

struct Change<'a> {
    before: &'a Worksheet,
    after: &'a Worksheet,
}

impl Change<'_> {
    fn stays_suggested(&self, field: Field) -> bool {
        self.before.design.origin(field) == Origin::Suggested
            && self.after.design.origin(field) == Origin::Suggested
    }

    /// A move, if both sheets have something to show and the two differ.
    fn compare(&self, what: Moved, show: impl Fn(&Worksheet) -> Option<String>) -> Option<Move> {
        let from = show(self.before)?;
        let to = show(self.after)?;
        if from == to {
            return None;
        }
        Some(Move { what, from, to })
    }

    /// Both ends are in the units that hold after the change.
    fn length(&self, inches: f64) -> String {
        compact(self.after.system.number(Dim::Length, inches), 4)
    }

    fn pitch(&self) -> Option<Move> {
        if !self.stays_suggested(Field::Pitch) {
            return None;
        }
        self.compare(Moved::Pitch, |sheet| Some(pitch_label(sheet.gears().pitch)))
    }

    fn teeth(&self) -> Option<Move> {
        let is_suggested = Member::BOTH
            .into_iter()
            .any(|member| self.stays_suggested(Field::Teeth(member)));
        let is_comparable = self.before.gears().wheels().len() == self.after.gears().wheels().len();
        if !is_suggested || !is_comparable {
            return None;
        }
        self.compare(Moved::Teeth, |sheet| Some(teeth_text(&sheet.gears())))
    }

    fn extent(&self) -> Option<Move> {
        if self.before.gears().gear_type() != self.after.gears().gear_type() {
            return None;
        }
        self.compare(Moved::Extent, |sheet| {
            let gears = sheet.gears();
            Some(self.length(gears.pitch.inches(gears.meshed?.mesh.extent())))
        })
    }

    fn face(&self) -> Option<Move> {
        if !self.stays_suggested(Field::Face)
            || self.before.gears().pitch != self.after.gears().pitch
        {
            return None;
        }
        self.compare(Moved::Face, |sheet| Some(self.length(sheet.gears().face)))
    }

    fn steel(&self) -> Option<Move> {
        let is_rated = self.before.rated().is_some() && self.after.rated().is_some();
        if !is_rated || !self.stays_suggested(PINION_MATERIAL) {
            return None;
        }
        self.compare(Moved::Steel, |sheet| sheet.field_text(PINION_MATERIAL))
    }

    fn quality(&self) -> Option<Move> {
        if !self.stays_suggested(Field::Quality) || !self.after.design.uses(Field::Quality) {
            return None;
        }
        let method = self.after.method();
        self.compare(Moved::Quality, |sheet| {
            Some(method.quality_name(sheet.rated()?.drive.quality))
        })
    }

    fn phrase(&self, Move { what, from, to }: &Move) -> String {
        let unit = Dim::Length.unit(self.after.system).symbol;
        match what {
            Moved::Pitch => format!("pitch {from} → {to}"),
            Moved::Teeth => format!("teeth {from} → {to}"),
            Moved::Extent if self.after.design.is_rack() => format!("pinion {from} → {to} {unit}"),
            Moved::Extent => format!("centres {from} → {to} {unit}"),
            Moved::Face => format!("face {from} → {to} {unit}"),
            Moved::Steel => format!("steel {from} → {to}"),
            Moved::Quality => format!("quality {from} → {to}"),
        }
    }

    /// Why they moved, going by the first of them.
    fn reason(&self, first: Moved) -> &'static str {
        let strength = |sheet: &Worksheet| {
            sheet
                .rated()
                .map(|rated| rated.drive.metals[Member::Pinion].sac())
        };
        let is_weaker = strength(self.after) < strength(self.before);
        let is_finer = self.after.gears().pitch.module() < self.before.gears().pitch.module();
        match first {
            Moved::Pitch if self.after.design.is_chosen(Field::Centers) => "To fit the centres",
            Moved::Pitch if is_finer => "Since smaller teeth will do",
            Moved::Pitch if is_weaker && !self.stays_suggested(PINION_MATERIAL) => {
                "To carry the load in this material"
            }
            Moved::Teeth => "To give the output speed",
            Moved::Steel if is_weaker => "Since a softer one will do",
            Moved::Quality => "To suit the speed",
            _ => "To carry the load",
        }
    }
}
