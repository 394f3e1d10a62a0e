//! Why a value is suggested, and what a result takes for granted.

use super::Worksheet;
use super::methods::wording;
use super::steps::DesignStep;
use crate::design::{Field, pitch_label, symbol};
use crate::geometry::checks::FULL_OVERLAP;
use crate::geometry::inspection::{USUAL_PIN, suggested_pins};
use crate::geometry::{Member, Pair};
use crate::rating::RatedBy;
use crate::rating::{Mode, ResultId, pitch_chart};
use crate::sizing::{
    FINEST_PRINTED_MODULE, MaterialChoice, PlasticSizes, Rated, is_sized_by_overlap,
};
use crate::units::{Dim, System, compact};

const VDI_ASSUMPTIONS: [&str; 3] = [
    "A plastic is rated after VDI 2736, at second hand. A metal mate's root is rated by the design's own method.",
    "Teeth on parallel shafts, evenly loaded along the face, with a contact ratio from 1 to 2. Pitting, creep, shafts and \
        bearings are not rated.",
    "A calculation, not a certification. Plastics vary by maker, moisture and process, so test a gear that matters.",
];

impl Worksheet {
    /// Why a field's suggestion is what it is. `None` for a choice, and for a suggestion that is always the same.
    pub fn reason(&self, field: Field) -> Option<String> {
        if self.design.is_chosen(field) || self.design.holds_old_suggestions() {
            return None;
        }
        if let Some(in_set) = &self.in_set {
            let of_set = self.design.field_in_set(field);
            if let Some((_, reason)) = in_set.reasons.iter().find(|(own, _)| *own == of_set) {
                return Some(reason.clone());
            }
            // The set has settled it, and has no more to say of it.
            if self.design.is_planned(field) && !matches!(field, Field::Face | Field::Quality) {
                return None;
            }
        }
        if let Some(reason) = self
            .train_reason(field)
            .or_else(|| self.circumstance(field))
        {
            return Some(reason.into());
        }
        match field {
            Field::Pitch => Some(self.pitch_reason(self.rated()?)),
            Field::Teeth(Member::Gear) => self.gear_teeth_reason(),
            Field::Face => Some(self.face_reason()),
            Field::Quality => {
                wording(self.method()).why_quality(self.system, self.fastest_pitch_line())
            }
            Field::Material(member) => self.material_reason(self.rated()?, member),
            _ => None,
        }
    }

    /// The same at one of the forty steps, unless the step's guidance is that very arithmetic.
    pub fn reason_beside_guidance(&self, step: DesignStep, field: Field) -> Option<String> {
        let is_rounding = field == Field::Teeth(Member::Gear)
            && self.train_reason(field).is_none()
            && self.circumstance(field).is_none();
        if is_rounding && !self.guidance(step).is_empty() {
            return None;
        }
        self.reason(field)
    }

    /// A value that is there without having been chosen was planned by the train that this is a stage of.
    fn train_reason(&self, field: Field) -> Option<&'static str> {
        self.design.get(field)?;
        match field {
            Field::Pitch | Field::Centers => Some("Chosen so that the stages fit their centres."),
            Field::Hand => Some("Chosen so that the two thrusts on the shaft before it oppose."),
            Field::Teeth(_) => Some(
                "Chosen with the other stages' teeth, to give the output speed. \
                 Choose them, and the others make up the ratio.",
            ),
            _ => None,
        }
    }

    /// The reasons that need no figures.
    fn circumstance(&self, field: Field) -> Option<&'static str> {
        let design = &self.design;
        let gears = self.gears();
        let reason = match field {
            Field::Pitch if self.rated().is_none() => {
                "The coarsest sound teeth that suit the fixed centres."
            }
            Field::Teeth(_) if design.is_chosen(Field::Centers) => {
                "Chosen to fit the fixed centres and give the output speed."
            }
            Field::Teeth(_) if gears.limits.pinion_diameter.is_some() => {
                "Chosen to give the rack its speed."
            }
            Field::Teeth(Member::Pinion) => {
                "The first of 18, 19, 20, 17 and upward that gives the output speed without interference."
            }
            Field::InputSpeed if design.linear_speed().is_some() => {
                "It follows from the rack's speed and the pinion's size. \
                 Give it, and the pinion is sized to suit."
            }
            Field::Shift(member) if gears.teeth.get(member as usize)?.shift != 0.0 => {
                "It makes the teeth fit the fixed centres."
            }
            Field::Pin if self.needs_unusual_pin() => {
                "The usual pin does not fit these teeth; this is the nearest that does."
            }
            Field::Life if design.cycle_hours().is_some() => {
                "The hours of all the cycle's steps. Give a longer life, and the cycle repeats."
            }
            _ => return None,
        };
        Some(reason)
    }

    fn needs_unusual_pin(&self) -> bool {
        let gears = self.gears();
        suggested_pins(gears.basic_rack, gears.wheels())
            .iter()
            .any(|&pin| pin != USUAL_PIN)
    }

    /// `None` unless the gears turn under a load.
    fn fastest_pitch_line(&self) -> Option<f64> {
        Some(
            self.row(ResultId::FastestPitchLineSpeed)
                .or(self.row(ResultId::PitchLineSpeed))?
                .value,
        )
    }

    fn gear_teeth_reason(&self) -> Option<String> {
        let ratio = self.design.speed_aim()?.ratio;
        let pinion = self.gears().teeth[Member::Pinion].count();
        let exact = compact(f64::from(pinion) * ratio, 5);
        let ratio = compact(ratio, 5);
        let teeth = symbol(ResultId::Teeth, Some(Member::Pinion), self.method());
        Some(format!(
            "{teeth} × ratio = {pinion} × {ratio} = {exact}, to a whole tooth."
        ))
    }

    fn face_reason(&self) -> String {
        if let Some(sizes) = PlasticSizes::of(&self.design) {
            return format!(
                "F = {} {}, the widest that the method for plastics holds for.",
                compact(sizes.widest_face, 3),
                self.gears().pitch.system().pick("/ Pd", "m")
            );
        }
        let overlap = self.gears().overlap();
        if overlap >= FULL_OVERLAP {
            let each = if self.gears().profile.is_herringbone() {
                " in each helix"
            } else {
                ""
            };
            return format!(
                "{} axial pitches{each}: the fewest, from 2 up, that pass.",
                overlap.round()
            );
        }
        self.spur_face_reason()
    }

    fn spur_face_reason(&self) -> String {
        let gears = self.gears();
        let length = |modules: f64| self.show(Dim::Length, gears.pitch.inches(modules));
        let mut reason = format!(
            "{} = {} {}. The usual range is {} to {}.",
            symbol(ResultId::FaceWidth, None, self.method()),
            compact(gears.face * gears.pitch.diametral(), 3),
            gears.pitch.system().pick("/ Pd", "m"),
            length(Pair::FACE_RANGE.0),
            length(Pair::FACE_RANGE.1)
        );
        if gears.profile.is_helical() && !is_sized_by_overlap(gears.profile) {
            reason += " So slight a helix is sized as spur teeth are.";
        }
        reason
    }

    fn pitch_reason(&self, r: &Rated) -> String {
        if let Some(sizes) = PlasticSizes::of(&self.design) {
            return plastic_pitch_reason(r, sizes);
        }
        let drive = &r.drive;
        let chart = r.chart_pitch;
        let name = pitch_label(chart);
        let power = self.show(Dim::Power, r.design_power());
        let speed = compact(drive.speeds()[0], 4);
        let read = match pitch_chart::reading(chart, drive.speeds()[0]) {
            _ if drive.load.duty.is_static() => {
                format!("{name} is the finest at which usual teeth of 300 HB steel bear the peak.")
            }
            _ if is_sized_by_overlap(&drive.pair.profile) => {
                format!(
                    "Mott's chart for spur teeth gives {name} for half of {power} at {speed} rpm."
                )
            }
            Some(_) => {
                format!("On Mott's chart {name} is the finest that carries {power} at {speed} rpm.")
            }
            None => format!(
                "Off Mott's chart, its reference pair needs {name} for {power} at {speed} rpm."
            ),
        };
        let departure = match drive.pair.pitch.module().total_cmp(&chart.module()) {
            std::cmp::Ordering::Equal => "",
            _ if drive.pair.centers_in.is_some() => " This pitch suits the fixed centres better.",
            std::cmp::Ordering::Greater => {
                " That fails with the other choices, so this is coarser."
            }
            std::cmp::Ordering::Less => " That is too fast or too large, so this is finer.",
        };
        read + departure
    }

    fn material_reason(&self, r: &Rated, member: Member) -> Option<String> {
        let choice = MaterialChoice::of(&self.design, member);
        if choice.follows() {
            return Some(format!(
                "The same as the {}'s.",
                self.gears().noun(Member::Pinion)
            ));
        }
        let material = &r.materials[member];
        if material.row.is_none() || !choice.is_open() {
            return None;
        }
        let service_factor = r.drive.load.service_factor;
        if !r.rating.safety.member_reaches(member, service_factor) {
            let among = if material.metal.goes_by_grade() {
                "grade"
            } else {
                "quality"
            };
            return Some(format!(
                "No steel of this {among} passes; this is the strongest."
            ));
        }
        let needed = self
            .member_row(ResultId::RequiredHardness, member)
            .map(|row| row.shown(self.system));
        // Rank 0 is through-hardening, and 1 is flame or induction hardening.
        Some(match (material.metal.treatment_rank(), needed) {
            (0, Some(needed)) => format!(
                "The softest usual gear steel that has the {needed} required and 15 % elongation."
            ),
            (0, None) => "The softest usual gear steel that passes and has 15 % elongation.".into(),
            (1, Some(needed)) => format!(
                "No steel with 15 % elongation has the {needed} required, so the surface is hardened."
            ),
            (1, None) => {
                "Through-hardening would need more than 400 HB, so the surface is hardened.".into()
            }
            _ => "Neither through-hardening nor flame or induction hardening is enough, \
                  so it is carburized."
                .into(),
        })
    }

    /// By the pitch-line speed, from a gear maker's table at second hand: grease to 6.5 m/s and splash to 15.
    pub fn lubrication(&self) -> Option<String> {
        let velocity = self.fastest_pitch_line()?;
        let rated = self.rated()?;
        if RatedBy::Vdi.rates_any(&rated.drive) {
            return Some(format!("Rated {}.", self.plastic_conditions(rated)));
        }
        let way = match System::Si.number(Dim::Velocity, velocity) {
            ..=15.0 if self.method().customs().needs_oil => {
                "use an oil bath, which the rating counts on"
            }
            ..=6.5 => "grease may do, and an oil bath is better",
            ..=15.0 => "use an oil bath, as grease will not do",
            _ => "spray the oil from jets, as a bath will not do",
        };
        // The heat is the whole set's, which has a row for it.
        if self.design.seat().is_some() {
            return Some(format!(
                "At {}, {way}.",
                self.show_briefly(Dim::Velocity, velocity)
            ));
        }
        let heat = self
            .row(ResultId::HeatLoss)
            .map(|row| self.show_briefly(Dim::Power, row.value))?;
        Some(format!(
            "At {}, {way}. The mesh makes about {heat} of heat.",
            self.show_briefly(Dim::Velocity, velocity)
        ))
    }

    /// What the method takes for granted.
    pub fn assumptions(&self) -> [&'static str; 3] {
        let method = match self.rated() {
            None => {
                "Involute geometry alone. No load is given, so nothing here says that the teeth are strong enough."
            }
            Some(rated) if RatedBy::Vdi.rates_any(&rated.drive) => return VDI_ASSUMPTIONS,
            Some(rated) if RatedBy::TextbookPlastic.rates_pair(&rated.drive) => {
                "After Mott's method for plastic gears, ch. 9: the Lewis stress against an allowable."
            }
            Some(_) => wording(self.method()).sources().summary,
        };
        [
            method,
            "Generated, lubricated teeth on parallel shafts, with a contact ratio from 1 to 2. Scuffing, wear, heat, \
             shafts and bearings are not rated.",
            wording(self.method()).disclaimer(),
        ]
    }
}

/// Mott's chart is for steel, so it has no part in a plastic's pitch.
fn plastic_pitch_reason(r: &Rated, sizes: PlasticSizes) -> String {
    let pair = &r.drive.pair;
    if !r.passes() {
        return "No pitch passes in this plastic; this one comes nearest.".into();
    }
    let mut reason = String::from(if pair.centers_in.is_some() {
        "It suits the fixed centres, and passes in this plastic."
    } else if sizes.suits(pair.pitch) {
        "The finest usual pitch that passes in this plastic."
    } else {
        "Coarser teeth would suit this plastic better, but fail with the other choices."
    });
    if sizes.is_printed {
        reason += &format!(" A print should have module {FINEST_PRINTED_MODULE} or more.");
    }
    match r.rating.safety.governing().mode {
        Mode::Wear => reason += " Wear is its nearest limit.",
        Mode::Heat => reason += " Heat is its nearest limit.",
        _ => {}
    }
    reason
}
