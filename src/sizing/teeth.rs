//! Tooth counts that give the output speed, freely or on fixed centres.

use super::{Draft, Fit};
use crate::design::fields::ranges::TEETH_RANGE;
use crate::geometry::checks::HELIX_RANGE;
use crate::geometry::{
    self, Contact, Form, GearType, Member, Mesh, Pitch, Status, each, ring, shorten_tips,
};
use crate::math::within;

/// The pinions that the procedure tries first, in order.
const FIRST_PINIONS: [u32; 4] = [18, 19, 20, 17];
pub const FEWEST_USUAL_TEETH: u32 = 17;
pub const FEWEST_TRIED_TEETH: u32 = 12;
const MOST_TRIED_TEETH: u32 = 200;
/// In modules of total shift: a fit this near is exact, which lets centres be typed to four figures.
pub const EXACT: f64 = 0.01;
/// The total shift that a near fit may take, and how much of it the pinion takes before the gear does.
pub const SHIFT_RANGE: (f64, f64) = (-0.5, 1.0);
const PINION_SHIFT: f64 = 0.5;

/// In degrees: how far a fit may move the helix angle that was chosen.
const HELIX_PLAY: f64 = 5.0;

/// cos ψ = (NG ± NP) / 2C, for centres in normal modules. `None` outside the angles that the books chart.
pub fn helix_to_fit(gear_type: GearType, [pinion, gear]: [u32; 2], centers: f64) -> Option<f64> {
    let degrees = ((f64::from(gear) + gear_type.sign() * f64::from(pinion)) / (2.0 * centers))
        .acos()
        .to_degrees();
    within(degrees, HELIX_RANGE.0, HELIX_RANGE.1).then_some((degrees * 1e4).round() / 1e4)
}

impl Draft {
    /// These teeth on their own centres, with full tips.
    fn form(&self, teeth: [u32; 2]) -> Form {
        let rack = self.pitch.map_or_else(
            || self.profile.coarse_rack(),
            |pitch| self.profile.rack(pitch),
        );
        let thinning = [self
            .profile
            .thinning
            .of_each(self.pitch.unwrap_or(Pitch::Module(1.0)))
            .min(0.5); 2];
        Form {
            rack,
            gear_type: self.gear_type,
            teeth,
            thinning,
            shift: self.shift.map(|shift| shift.unwrap_or(0.0)),
            centers: None,
            tip_radius: [None; 2],
        }
    }

    pub fn gives_speed(&self, teeth: [u32; 2]) -> bool {
        self.limits.allow_ratio(teeth)
    }

    pub fn ratio_error(&self, [pinion, gear]: [u32; 2]) -> f64 {
        self.ratio
            .filter(|ratio| ratio.is_finite())
            .map_or(0.0, |ratio| {
                (f64::from(gear) / f64::from(pinion) / ratio).ln().abs()
            })
    }

    /// Whether the counts keep to the limits and to what was chosen.
    pub fn allows(&self, teeth: [u32; 2]) -> bool {
        let as_chosen = Member::BOTH
            .into_iter()
            .all(|m| self.teeth[m].is_none_or(|chosen| chosen == teeth[m]));
        as_chosen
            && TEETH_RANGE.0 <= teeth[0]
            && teeth[0] <= teeth[1]
            && teeth[usize::from(self.gear_type != GearType::Rack)] <= TEETH_RANGE.1
    }

    /// The gear for a pinion at the ratio that is aimed at, rounded one way or another.
    pub fn mate(&self, pinion: u32, round: fn(f64) -> f64) -> [u32; 2] {
        let least = pinion + u32::from(self.gear_type == GearType::Internal);
        match self.ratio.filter(|ratio| ratio.is_finite()) {
            Some(ratio) => [
                pinion,
                (round(f64::from(pinion) * ratio) as u32)
                    .max(least)
                    .min(TEETH_RANGE.1),
            ],
            None => [pinion, GearType::RACK_TEETH],
        }
    }

    /// The pinion that gives a rack its speed at this pitch, where the pinion's speed is given too.
    pub fn pinion_for_speed(&self, pitch: Pitch) -> Option<[u32; 2]> {
        let (low, high) = self
            .limits
            .pinion_diameter
            .filter(|_| self.teeth[Member::Pinion].is_none())?;
        let teeth =
            ((low + high) / 2.0 * pitch.diametral() * self.profile.helix_cos()).round() as u32;
        Some([
            teeth.clamp(TEETH_RANGE.0, TEETH_RANGE.1),
            GearType::RACK_TEETH,
        ])
    }

    /// The pairs whose teeth come to this many, or for a ring differ by it.
    fn sharing(&self, total: u32) -> impl Iterator<Item = [u32; 2]> {
        let is_ring = self.gear_type == GearType::Internal;
        let pinions = self.teeth[Member::Pinion].unwrap_or(FEWEST_TRIED_TEETH)..=if is_ring {
            MOST_TRIED_TEETH
        } else {
            total / 2
        };
        let counts = pinions.map(move |pinion| {
            [
                pinion,
                if is_ring {
                    total + pinion
                } else {
                    total - pinion
                },
            ]
        });
        counts.filter(|&teeth| self.allows(teeth) && self.gives_speed(teeth))
    }

    /// Every gear that gives the output speed with this pinion.
    pub fn mates(&self, pinion: u32) -> impl Iterator<Item = [u32; 2]> {
        let (low, high) = self
            .limits
            .ratio
            .or(self.ratio.map(|ratio| (ratio, ratio)))
            .unwrap_or((1.0, f64::INFINITY));
        let count = |ratio: f64| (ratio * f64::from(pinion)).min(TEETH_RANGE.1.into());
        let gears = match self.gear_type {
            GearType::Rack => GearType::RACK_TEETH..=GearType::RACK_TEETH,
            _ => count(low).floor() as u32..=count(high).ceil() as u32,
        };
        gears
            .map(move |gear| [pinion, gear])
            .filter(|&teeth| self.allows(teeth) && self.gives_speed(teeth))
    }

    /// Whether these teeth turn without interference and keep one pair in contact.
    pub fn runs(&self, teeth: [u32; 2]) -> bool {
        let (mut form, is_ring) = (self.form(teeth), self.gear_type == GearType::Internal);
        if is_ring && self.shortens_tips {
            shorten_tips(&mut form);
        }
        let is_clear =
            |mesh: &Mesh| !is_ring || (ring::tips_pass(mesh) && ring::assembles_radially(mesh));
        let Some(mesh) = Mesh::new(&form).ok().filter(is_clear) else {
            return false;
        };
        let contact = Contact::new(&mesh);
        geometry::checks::interference(&contact, self.allows_undercut) != Status::Fail
            && contact.active_ratio >= 1.0
    }

    /// A quick test for standard teeth, by the textbook limit on the gear: (NP² sin²φ − 4a²) / (4a − 2 NP sin²φ).
    pub fn surely_interferes(&self, [pinion, gear]: [u32; 2]) -> bool {
        let is_standard = !self.form_varies_with_pitch()
            && !self.is_shifted()
            && !self.profile.is_helical()
            && self.gear_type != GearType::Internal;
        // From 32 teeth on no gear interferes at any pressure angle that is allowed.
        if pinion >= 32 || self.allows_undercut || !is_standard {
            return false;
        }
        let (pinion, sin_squared) = (
            f64::from(pinion),
            self.profile.pressure_angle.to_radians().sin().powi(2),
        );
        let addendum = self.profile.system.addendum();
        f64::from(gear) * (4.0 * addendum - 2.0 * pinion * sin_squared)
            > pinion.powi(2) * sin_squared - 4.0 * addendum.powi(2) + 1e-6
    }

    /// The first pinion of at least `fewest` teeth, in the procedure's order, that gives the speed without
    /// interference; failing that, the counts that come nearest.
    pub(super) fn suggest_teeth(&self, ratio: f64, fewest: u32) -> [u32; 2] {
        let pinions: Vec<u32> = match self.teeth {
            [Some(pinion), Some(gear)] => return [pinion, gear],
            [Some(pinion), None] => vec![pinion],
            [None, Some(gear)] => {
                let around = [f64::round, f64::floor, f64::ceil]
                    .map(|round| round(f64::from(gear) / ratio) as u32);
                around
                    .map(|pinion| pinion.clamp(TEETH_RANGE.0, gear))
                    .to_vec()
            }
            [None, None] => {
                let small = (FEWEST_TRIED_TEETH..FEWEST_USUAL_TEETH).rev();
                FIRST_PINIONS
                    .into_iter()
                    .chain(21..=MOST_TRIED_TEETH)
                    .chain(small)
                    .filter(|&n| n >= fewest.min(MOST_TRIED_TEETH))
                    .collect()
            }
        };
        let nearest = |pinion: u32, round| {
            self.teeth[Member::Gear].map_or(self.mate(pinion, round), |gear| [pinion, gear])
        };
        let tried = || {
            pinions
                .iter()
                .flat_map(|&n| [f64::round, f64::floor, f64::ceil].map(|round| nearest(n, round)))
        };
        let meshes = |teeth: &[u32; 2]| self.runs(*teeth);
        let closest =
            |a: &[u32; 2], b: &[u32; 2]| self.ratio_error(*a).total_cmp(&self.ratio_error(*b));
        let on_speed = || tried().filter(|&teeth| self.gives_speed(teeth));
        let best = on_speed()
            .find(meshes)
            .or_else(|| tried().filter(meshes).min_by(closest));
        best.or_else(|| on_speed().next())
            .unwrap_or_else(|| nearest(pinions[0], f64::round))
    }

    /// Shares the shift that is missing between the members whose shift is free.
    fn shifted(&self, fit: Fit, missing: f64) -> Option<Fit> {
        let to_pinion = match self.shift {
            [Some(_), Some(_)] => return None,
            [Some(_), None] => 0.0,
            [None, Some(_)] => missing,
            [None, None] => missing.clamp(0.0, PINION_SHIFT),
        };
        let added = [to_pinion, missing - to_pinion];
        Some(Fit {
            shift: each(|m| ((fit.shift[m] + added[m]) * 1e4).round() / 1e4),
            is_exact: false,
            ..fit
        })
    }

    /// These teeth, with the shift that brings them to centres in inches. `None` if that is too much.
    pub fn fit_on(&self, pitch: Pitch, teeth: [u32; 2], centers: f64) -> Option<Fit> {
        let missing = self.form(teeth).shift_to_fit(centers * pitch.diametral())
            - self.shift.iter().flatten().sum::<f64>();
        let plain = Some(self.fit(pitch, teeth))
            .filter(|_| within(missing, SHIFT_RANGE.0, SHIFT_RANGE.1))?;
        if missing.abs() < EXACT {
            Some(plain)
        } else {
            self.shifted(plain, missing)
        }
    }

    /// The counts at one pitch that give the output speed on the fixed centres: exact fits first, then those that
    /// need the least shift, and within each the truest ratio.
    pub fn fits(&self, pitch: Pitch) -> Vec<Fit> {
        let Some(centers) = self.centers.map(|inches| inches * pitch.diametral()) else {
            return Vec::new();
        };
        let chosen_shift: f64 = self.shift.iter().flatten().sum();
        let mut found = Vec::new();
        let (is_ring, sign) = (self.gear_type == GearType::Internal, self.gear_type.sign());
        let tight = (2.0 * (centers - sign * chosen_shift) * self.profile.helix_cos())
            .min(f64::from(3 * TEETH_RANGE.1)) as u32;
        for total in tight
            .saturating_sub(3)
            .max(if is_ring { 1 } else { 2 * TEETH_RANGE.0 })..=tight + 3
        {
            // The shift depends on the total alone.
            let any = if is_ring {
                [total, 2 * total]
            } else {
                [total / 2, total - total / 2]
            };
            let missing = self.form(any).shift_to_fit(centers) - chosen_shift;
            if !within(missing, SHIFT_RANGE.0, SHIFT_RANGE.1) {
                continue;
            }
            for teeth in self.sharing(total) {
                let plain = self.fit(pitch, teeth);
                let fit = if missing.abs() < EXACT {
                    Some(plain)
                } else {
                    self.shifted(plain, missing)
                };
                // A negative shift weakens the gear, so it counts double.
                found.extend(
                    fit.map(|fit| (missing.max(-2.0 * missing), self.ratio_error(teeth), fit)),
                );
            }
        }
        found.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        found.into_iter().map(|(.., fit)| fit).collect()
    }

    /// The counts at one pitch that a small change of the helix angle brings to the fixed centres, with no shift. The least
    /// change comes first.
    pub fn helix_fits(&self, pitch: Pitch) -> Vec<Fit> {
        let Some(centers) = self
            .centers
            .filter(|_| self.profile.is_helical() && !self.is_shifted())
        else {
            return Vec::new();
        };
        let (centers, aim) = (centers * pitch.diametral(), self.profile.helix);
        let total_at = |helix: f64| {
            (2.0 * centers * helix.to_radians().cos()).min(f64::from(2 * TEETH_RANGE.1)) as u32
        };
        let totals = total_at(aim + HELIX_PLAY)..=total_at((aim - HELIX_PLAY).max(0.0));

        let fitted = |teeth: [u32; 2]| {
            Some(Fit {
                helix: Some(helix_to_fit(self.gear_type, teeth, centers)?),
                ..self.fit(pitch, teeth)
            })
        };
        let mut found: Vec<Fit> = totals
            .flat_map(|total| self.sharing(total))
            .filter_map(fitted)
            .collect();
        let change = |fit: &Fit| fit.helix.map_or(0.0, |helix| (helix - aim).abs());
        found.retain(|fit| within(change(fit), 1e-3, HELIX_PLAY));
        found.sort_by(|a, b| change(a).total_cmp(&change(b)));
        found
    }

    /// The standard pitch that puts given teeth on the fixed centres, or else the pitch that does so exactly.
    pub(super) fn pitch_for_centers(&self, teeth: [u32; 2], centers: f64) -> Pitch {
        let form = self.form(teeth);
        let tight = Mesh::new(&form).map_or(form.standard_centers(), |mesh| mesh.centers);
        let spare = |pitch: &Pitch| self.gear_type.sign() * (centers * pitch.diametral() - tight);
        let standard = Pitch::standard(self.system)
            .into_iter()
            .rfind(|pitch| within(spare(pitch), -EXACT, SHIFT_RANGE.1));
        let exact = Pitch::Diametral(tight / centers);
        standard.unwrap_or(self.system.pick(exact, Pitch::Module(exact.module())))
    }
}
