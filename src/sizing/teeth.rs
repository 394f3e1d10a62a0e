//! Tooth counts that give the output speed and turn without interference.
//!
//! The order of the pinions is that of the forty steps, the course notes after Mott that `docs/reference/sources.md` lists.

use super::Draft;
use crate::design::fields::ranges::TEETH_RANGE;
use crate::geometry::{
    self, Contact, Counts, Form, GearType, Member, Mesh, Pitch, Status, each, ring, shorten_tips,
};
use std::ops::RangeInclusive;

/// The pinions that the forty steps try first, in order.
const FIRST_PINIONS: [u32; 4] = [18, 19, 20, 17];
/// The smallest pinion above those.
const NEXT_PINION: u32 = 21;
/// A smaller pinion is suggested only when no other will do.
pub const FEWEST_USUAL_TEETH: u32 = 17;
/// The range of the pinions that are tried where none is chosen.
pub const FEWEST_TRIED_TEETH: u32 = 12;
pub const MOST_TRIED_TEETH: u32 = 200;
/// From this many teeth on, no gear interferes with a standard pinion at any pressure angle that is allowed.
const NEVER_INTERFERING_TEETH: u32 = 32;

/// In modules of total shift: a fit this near is exact, which lets centres be typed to four figures.
pub const EXACT_FIT_SHIFT: f64 = 0.01;
/// In modules: the total shift that a near fit may take.
pub const SHIFT_RANGE: (f64, f64) = (-0.5, 1.0);

/// While the pitch is open, a thinning that is given as a length is taken at this one, and may be far too many modules.
/// So it is capped.
const STAND_IN_PITCH: Pitch = Pitch::Module(1.0);
const MOST_THINNING_MODULES: f64 = 0.5;

/// The ways to make a count whole: the nearest first, then down and up. One of those two repeats the nearest.
const ROUNDINGS: [fn(f64) -> f64; 3] = [f64::round, f64::floor, f64::ceil];

impl Draft {
    /// These teeth on their own centres, with full tips.
    pub(super) fn form(&self, teeth: impl Into<Counts>) -> Form {
        let teeth = teeth.into();
        let basic_rack = match self.pitch {
            Some(pitch) => self.profile.basic_rack(pitch),
            None => self.profile.coarse_basic_rack(),
        };
        let thinning = self
            .profile
            .thinning
            .of_each(self.pitch.unwrap_or(STAND_IN_PITCH));
        Form {
            basic_rack,
            gear_type: self.gear_type,
            teeth: each(|member| teeth.of(member)),
            thinning: [thinning.min(MOST_THINNING_MODULES); 2],
            shift: self.shift.map(|shift| shift.unwrap_or(0.0)),
            centers_modules: None,
            tip_radius: [None; 2],
        }
    }

    /// Whether the ratio gives the output speed. A rack's speed does not depend on a ratio.
    pub fn gives_speed(&self, teeth: impl Into<Counts>) -> bool {
        teeth
            .into()
            .of_wheels()
            .is_none_or(|wheels| self.limits.allow_ratio(wheels))
    }

    /// How far these counts are from the ratio that is aimed at. It is a logarithm, so that too fast and too slow count alike.
    pub fn ratio_error(&self, teeth: impl Into<Counts>) -> f64 {
        match (teeth.into().of_wheels(), self.ratio) {
            (Some([pinion, gear]), Some(ratio)) => {
                (f64::from(gear) / f64::from(pinion) / ratio).ln().abs()
            }
            _ => 0.0,
        }
    }

    /// Whether the counts keep to the limits and to what was chosen.
    pub fn allows(&self, teeth: impl Into<Counts>) -> bool {
        let teeth = teeth.into();
        let is_as_chosen = Member::BOTH
            .into_iter()
            .all(|m| self.teeth[m].is_none() || self.teeth[m] == teeth.of(m));
        let pinion = teeth.pinion;
        let largest_wheel = teeth.gear.unwrap_or(pinion);
        is_as_chosen
            && TEETH_RANGE.0 <= pinion
            && pinion <= largest_wheel
            && largest_wheel <= TEETH_RANGE.1
    }

    /// The gear for a pinion at the ratio that is aimed at, rounded one way or another. The draft must have a ratio or a
    /// rack (`settles_mate`).
    pub fn mate(&self, pinion: u32, round: fn(f64) -> f64) -> Counts {
        let Some(ratio) = self.ratio else {
            return Counts::on_rack(pinion);
        };
        // A ring must be larger than the pinion inside it.
        let fewest = if self.gear_type.is_ring() {
            pinion + 1
        } else {
            pinion
        };
        let gear = round(f64::from(pinion) * ratio) as u32;
        Counts::from([pinion, gear.max(fewest).min(TEETH_RANGE.1)])
    }

    /// The pinion that gives a rack its speed at this pitch, where the pinion's speed is given too.
    pub fn pinion_for_speed(&self, pitch: Pitch) -> Option<Counts> {
        if self.teeth[Member::Pinion].is_some() {
            return None;
        }
        let (least, most) = self.limits.pinion_diameter?;
        let diameter_in = (least + most) / 2.0;
        let pinion = (diameter_in * pitch.diametral() * self.profile.helix_cos()).round() as u32;
        Some(Counts::on_rack(pinion.clamp(TEETH_RANGE.0, TEETH_RANGE.1)))
    }

    /// Every mate that gives the output speed with this pinion, from the smallest.
    pub fn mates(&self, pinion: u32) -> Vec<Counts> {
        let mut mates = match self.gear_type {
            GearType::Rack => vec![Counts::on_rack(pinion)],
            _ => self
                .gears_near_ratio(pinion)
                .map(|gear| Counts::from([pinion, gear]))
                .collect(),
        };
        mates.retain(|&teeth| self.allows(teeth) && self.gives_speed(teeth));
        mates
    }

    /// The gears' counts that span the ratios allowed, rounded outward. With no ratio, any gear that is no smaller.
    fn gears_near_ratio(&self, pinion: u32) -> RangeInclusive<u32> {
        let (least_ratio, greatest_ratio) = match (self.limits.ratio, self.ratio) {
            (Some(range), _) => range,
            (None, Some(ratio)) => (ratio, ratio),
            (None, None) => return pinion..=TEETH_RANGE.1,
        };
        let gear_at = |ratio: f64| (ratio * f64::from(pinion)).min(TEETH_RANGE.1.into());
        gear_at(least_ratio).floor() as u32..=gear_at(greatest_ratio).ceil() as u32
    }

    /// Whether these teeth turn without interference and always keep one pair in contact. A pinion must also be able to
    /// go into its ring radially. Neither strength nor speed is judged.
    pub fn meshes_soundly(&self, teeth: impl Into<Counts>) -> bool {
        let is_ring = self.gear_type.is_ring();
        let mut form = self.form(teeth);
        if is_ring && self.shortens_tips {
            shorten_tips(&mut form);
        }
        let Ok(mesh) = Mesh::new(&form) else {
            return false;
        };
        if is_ring && !(ring::tips_pass(&mesh) && ring::assembles_radially(&mesh)) {
            return false;
        }
        let contact = Contact::new(&mesh);
        geometry::checks::interference(&contact, self.allows_undercut) != Status::Fail
            && contact.active_ratio >= 1.0
    }

    /// A quick test for standard teeth, by the textbook limit on the gear: NG ≤ (NP² sin²φ − 4a²) / (4a − 2 NP sin²φ).
    /// Teeth that it lets through may still interfere.
    pub fn surely_interferes(&self, teeth: Counts) -> bool {
        /// Lets through a gear that is on the limit but for rounding.
        const SLACK: f64 = 1e-6;

        let [pinion, gear] = teeth.in_equations();
        let is_standard = !self.form_varies_with_pitch()
            && !self.is_shifted()
            && !self.profile.is_helical()
            && self.gear_type != GearType::Internal;
        if pinion >= NEVER_INTERFERING_TEETH || self.allows_undercut || !is_standard {
            return false;
        }
        let pinion = f64::from(pinion);
        let sin_squared = self.profile.pressure_angle.to_radians().sin().powi(2);
        let addendum = self.profile.system.addendum();
        let numerator = pinion.powi(2) * sin_squared - 4.0 * addendum.powi(2);
        let denominator = 4.0 * addendum - 2.0 * pinion * sin_squared;
        // Multiplied out, since the denominator is negative for a pinion that can take any gear.
        f64::from(gear) * denominator > numerator + SLACK
    }

    /// The first pinion of at least `fewest` teeth, in the forty steps' order, that gives the speed without
    /// interference; failing that, the counts that come nearest. The draft must have a ratio or a rack (`settles_mate`).
    pub(super) fn suggest_teeth(&self, fewest: u32) -> Counts {
        let pinions: Vec<u32> = match (self.teeth, self.ratio) {
            ([Some(pinion), Some(gear)], _) => return Counts::from([pinion, gear]),
            ([Some(pinion), None], _) => vec![pinion],
            ([None, Some(gear)], Some(ratio)) => pinions_for_gear(gear, ratio),
            ([None, _], _) => pinions_in_order(fewest),
        };
        let with_gear = |pinion: u32, round| match self.teeth[Member::Gear] {
            Some(gear) => Counts::from([pinion, gear]),
            None => self.mate(pinion, round),
        };
        // Lazy, since one of the first few nearly always serves.
        let tried = pinions
            .iter()
            .flat_map(|&pinion| ROUNDINGS.map(|round| with_gear(pinion, round)));
        let mut on_speed = tried.clone().filter(|&teeth| self.gives_speed(teeth));

        if let Some(sound) = on_speed.clone().find(|&teeth| self.meshes_soundly(teeth)) {
            return sound;
        }
        // Teeth that turn at the wrong speed are a better start than teeth that jam.
        let sound = tried.filter(|&teeth| self.meshes_soundly(teeth));
        if let Some(nearest) =
            sound.min_by(|a, b| self.ratio_error(*a).total_cmp(&self.ratio_error(*b)))
        {
            return nearest;
        }
        on_speed
            .next()
            .unwrap_or_else(|| with_gear(pinions[0], f64::round))
    }
}

/// The pinions either side of the ratio.
fn pinions_for_gear(gear: u32, ratio: f64) -> Vec<u32> {
    let exact = f64::from(gear) / ratio;
    ROUNDINGS
        .iter()
        .map(|round| (round(exact) as u32).clamp(TEETH_RANGE.0, gear))
        .collect()
}

/// The forty steps' first pinions, then ever larger ones, and last ever smaller ones. It is never empty.
fn pinions_in_order(fewest: u32) -> Vec<u32> {
    let fewest = fewest.min(MOST_TRIED_TEETH);
    FIRST_PINIONS
        .into_iter()
        .chain(NEXT_PINION..=MOST_TRIED_TEETH)
        .chain((FEWEST_TRIED_TEETH..FEWEST_USUAL_TEETH).rev())
        .filter(|&pinion| pinion >= fewest)
        .collect()
}
