//! A design's teeth as the engineering takes them. What the design leaves open is absent, for the solver to fill in.

use super::PlasticSizes;
use super::bores::bore;
use crate::design::{Design, Field, Problem, Value, is_foreign};
use crate::geometry::checks::RIM_RANGE;
use crate::geometry::planetary::Seat;
use crate::geometry::{
    Blank, Bore, Counts, GearType, Herringbone, Limits, Member, Pair, Pitch, Profile, Thinning,
    ThirdGear, each,
};
use crate::rating::Cutter;
use crate::rating::rules::vdi;
use crate::units::{Dim, System};

/// How far a rack's speed may be from the one that is asked for.
const RACK_SPEED_RANGE: (f64, f64) = (0.98, 1.02);
const INCHES_PER_FOOT: f64 = 12.0;

/// The teeth, as far as they are chosen. Lengths are in inches, and shifts in modules.
#[derive(Clone, Copy)]
pub struct Draft {
    /// Whether the pitches to try are diametral or modules.
    pub system: System,
    pub pitch: Option<Pitch>,
    pub profile: Profile,
    pub gear_type: GearType,
    /// A ring's rim, or the height of a rack's pitch line over its back.
    pub backing: Option<f64>,
    pub stroke: Option<f64>,
    pub teeth: [Option<u32>; 2],
    pub shift: [Option<f64>; 2],
    pub tip_diameter: [Option<f64>; 2],
    pub thickness: [Option<f64>; 2],
    pub bores: [Option<Bore>; 2],
    pub rims: [Option<f64>; 2],
    pub shortens_tips: bool,
    pub face: Option<f64>,
    pub centers_in: Option<f64>,
    pub allows_undercut: bool,
    pub limits: Limits,
    /// The gear ratio, at least 1, that gives the middle of the output range, or else that of the chosen teeth. A rack has
    /// none.
    pub ratio: Option<f64>,
    pub plastic: Option<PlasticSizes>,
    /// For a mesh of a planetary set.
    pub seat: Option<Seat>,
}

/// A size to try.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fit {
    pub pitch: Pitch,
    pub teeth: Counts,
    pub shift: [f64; 2],
    /// Whether it needs no shift beyond what was chosen.
    pub is_exact: bool,
    /// In degrees, where it is a change of the helix angle that makes it fit.
    pub helix: Option<f64>,
}

pub(super) fn profile(design: &Design) -> Profile {
    Profile {
        pressure_angle: design.number_or_usual(Field::PressureAngle),
        helix: design.number_or_usual(Field::Helix),
        herringbone: herringbone(design),
        system: design.word_or_usual(Field::ToothSystem),
        dedendum: design.number(Field::Dedendum),
        thinning: thinning(design),
        tip_radius: design
            .number(Field::ToolRadius)
            .unwrap_or(cutter(design).tip_radius),
    }
}

fn herringbone(design: &Design) -> Option<Herringbone> {
    if !design.is_herringbone() {
        return None;
    }
    Some(Herringbone {
        gap: design.number_or_usual(Field::Gap),
    })
}

fn thinning(design: &Design) -> Thinning {
    if let Some(backlash) = design.number(Field::Backlash) {
        return Thinning::ForBacklash(backlash);
    }
    match design.quantity(Field::Thinning) {
        Some(length) if length.unit.dim == Dim::Length => Thinning::Length(length.internal()),
        _ => Thinning::Modules(design.number_or_usual(Field::Thinning)),
    }
}

fn backing(design: &Design) -> Option<f64> {
    match design.gear_type() {
        GearType::External => None,
        GearType::Internal => design.number(Field::Rim(Member::Gear)),
        GearType::Rack => design.number(Field::PitchHeight),
    }
}

/// Of an external gear. A ring's rim is its backing.
fn given_rim(design: &Design, member: Member) -> Option<f64> {
    if member == Member::Gear && design.gear_type() != GearType::External {
        return None;
    }
    design.number(Field::Rim(member))
}

fn check_gear_type(design: &Design) -> Result<(), Problem> {
    let gear_type = design.gear_type();
    let is_rack = design.is_rack();
    let name = match gear_type {
        GearType::External => "an external gear",
        GearType::Internal => "a ring",
        GearType::Rack => "a rack",
    };
    if let Some((field, _)) = design
        .choices()
        .find(|(field, _)| is_foreign(*field, gear_type))
    {
        return Err(Problem::at(
            field,
            format!("this does not apply to {name}: leave it out"),
        ));
    }
    match design.get(Field::OutputSpeed) {
        Some(Value::Speed(_)) if is_rack => Err(Problem::at(
            Field::OutputSpeed,
            "a rack's speed is linear, as 0.5 m/s",
        )),
        Some(Value::Quantity(_)) if !is_rack => Err(Problem::at(
            Field::OutputSpeed,
            format!("the speed of {name} is in rpm"),
        )),
        _ => Ok(()),
    }
}

/// The least and greatest D = 12 v / (π n), in inches, where a rack's speed and its pinion's are both given.
fn pinion_diameter(design: &Design) -> Option<(f64, f64)> {
    let feet_per_minute = design.linear_speed()?;
    let rpm = design.number(Field::InputSpeed)?;
    let diameter = INCHES_PER_FOOT * feet_per_minute / (std::f64::consts::PI * rpm);
    Some((RACK_SPEED_RANGE.0 * diameter, RACK_SPEED_RANGE.1 * diameter))
}

fn check_is_one_pair(design: &Design) -> Result<(), Problem> {
    if design.is_train() {
        return Err(Problem::at(
            Field::Stages,
            "this works on one pair: choose a stage, as with --stage 1",
        ));
    }
    if design.is_planetary() {
        return Err(Problem::at(
            Field::Planetary,
            "this works on one pair, and not on a planetary set",
        ));
    }
    if let Some((field, _)) = design.choices().find(|(field, _)| field.is_of_a_set()) {
        return Err(Problem::at(
            field,
            "only a planetary stage has this: give `planetary: true`, or leave it out",
        ));
    }
    if design.flag(Field::InLine) {
        return Err(Problem::at(
            Field::InLine,
            "only a train of two stages has its shafts in line: give `stages: 2`",
        ));
    }
    Ok(())
}

fn chosen_teeth(design: &Design) -> Result<[Option<u32>; 2], Problem> {
    let teeth = each(|member| {
        design
            .number(Field::Teeth(member))
            .map(|teeth| teeth as u32)
    });
    if let [Some(pinion), Some(gear)] = teeth
        && pinion > gear
    {
        let message = format!(
            "the pinion is the smaller gear, so {pinion} teeth contradict the gear's {gear}. For a speed increaser, \
             swap them and give an output speed above the input speed"
        );
        return Err(Problem::at(Field::Teeth(Member::Pinion), message));
    }
    Ok(teeth)
}

fn check_backlash(design: &Design) -> Result<(), Problem> {
    let has_thicknesses = Member::BOTH
        .into_iter()
        .all(|member| design.is_chosen(Field::Thickness(member)));
    if design.is_chosen(Field::Backlash) && (design.is_chosen(Field::Thinning) || has_thicknesses) {
        return Err(Problem::at(
            Field::Backlash,
            "this contradicts the thinning or the two thicknesses: give one or the other",
        ));
    }
    Ok(())
}

fn check_herringbone(design: &Design) -> Result<(), Problem> {
    if design.flag(Field::Herringbone) && design.get(Field::Helix).is_none() {
        return Err(Problem::missing(
            Field::Helix,
            "the helix angle of the herringbone teeth, which is usually 30°",
        ));
    }
    Ok(())
}

impl Draft {
    pub fn of(design: &Design) -> Result<Self, Problem> {
        check_is_one_pair(design)?;
        check_gear_type(design)?;
        let teeth = chosen_teeth(design)?;
        check_backlash(design)?;
        check_herringbone(design)?;

        let aim = design.speed_aim();
        let ratio = match (aim, teeth) {
            (Some(aim), _) => Some(aim.ratio),
            (None, [Some(pinion), Some(gear)]) => Some(f64::from(gear) / f64::from(pinion)),
            (None, _) => None,
        };
        let helical = design.method().conventions().helical.as_ref();
        let plastic = PlasticSizes::of(design);
        // A plastic's widest face has no room for the overlap that the books ask of a usual helix.
        let overlap = match plastic {
            Some(_) => Some(0.0),
            None => helical.map(|ways| ways.least_overlap),
        };
        let number = |field| design.number(field);
        Ok(Self {
            system: design.pitch_system(),
            pitch: design.pitch(),
            profile: profile(design),
            gear_type: design.gear_type(),
            backing: backing(design),
            stroke: number(Field::Stroke),
            teeth,
            shift: each(|member| number(Field::Shift(member))),
            tip_diameter: each(|member| number(Field::TipDiameter(member))),
            thickness: each(|member| number(Field::Thickness(member))),
            bores: [bore(design, Member::Pinion)?, bore(design, Member::Gear)?],
            rims: each(|member| given_rim(design, member)),
            shortens_tips: design.shortens_tips(),
            face: number(Field::Face),
            centers_in: number(Field::Centers),
            allows_undercut: design.flag(Field::AllowUndercut),
            limits: Limits {
                centers_in: number(Field::GreatestCenters),
                outside_diameter: number(Field::GreatestDiameter),
                length: number(Field::GreatestLength),
                third_gear: third_gear(design),
                ratio: aim.map(|aim| aim.ratios),
                pinion_diameter: pinion_diameter(design),
                overlap,
            },
            ratio,
            plastic,
            seat: design.seat(),
        })
    }

    /// In modules: the widest face that is tried on spur teeth.
    pub fn widest_face(&self) -> f64 {
        match self.plastic {
            Some(plastic) => plastic.widest_face,
            None => Pair::FACE_RANGE.1,
        }
    }

    pub fn is_too_fine(&self, pitch: Pitch) -> bool {
        self.plastic.is_some_and(|plastic| !plastic.suits(pitch))
    }

    /// Leaves out the pitches that are too fine for a plastic, unless that is all of them.
    pub fn coarse_enough(&self, pitches: impl IntoIterator<Item = Pitch>) -> Vec<Pitch> {
        let mut pitches: Vec<Pitch> = pitches.into_iter().collect();
        if !pitches.iter().all(|&pitch| self.is_too_fine(pitch)) {
            pitches.retain(|&pitch| !self.is_too_fine(pitch));
        }
        pitches
    }

    /// Whether enough is known to give any pinion its mate: a ratio, or that the mate is a rack.
    pub(super) fn settles_mate(&self) -> bool {
        self.ratio.is_some() || self.gear_type.is_rack()
    }

    /// These teeth with the chosen shifts.
    pub fn fit(&self, pitch: Pitch, teeth: impl Into<Counts>) -> Fit {
        Fit {
            pitch,
            teeth: teeth.into(),
            shift: self.shift.map(|shift| shift.unwrap_or(0.0)),
            is_exact: true,
            helix: None,
        }
    }

    /// The pair of this size, with the chosen face width or else the nominal one.
    pub fn pair(&self, fit: &Fit) -> Pair {
        let blanks = each(|m| self.blank(m, fit.teeth.of(m), fit.shift[m]));
        let face = self
            .face
            .unwrap_or_else(|| self.nominal_face(fit.pitch, fit.teeth.pinion));
        Pair {
            pitch: fit.pitch,
            profile: self.profile,
            face,
            blanks,
            gear_type: self.gear_type,
            backing: self.backing,
            stroke: self.stroke,
            centers_in: self.centers_in,
            allows_undercut: self.allows_undercut,
            shortens_tips: self.shortens_tips,
            seat: self.seat,
            limits: self.limits,
        }
    }

    pub fn blank(&self, member: Member, teeth: Option<u32>, shift: f64) -> Blank {
        Blank {
            teeth,
            shift,
            tip_diameter: self.tip_diameter[member],
            thickness: self.thickness[member],
            bore: self.bores[member],
            rim_thickness: self.rims[member],
        }
    }

    /// The fewest pinion teeth that leave each bore a full rim at this pitch. It is 0 with no bore.
    pub fn fewest_for_bores(&self, pitch: Pitch) -> u32 {
        /// Keeps a count that is whole but for rounding from going up by one.
        const SLACK: f64 = 1e-9;

        let mut fewest: f64 = 0.0;
        for member in Member::BOTH {
            let Some(bore) = self.bores[member] else {
                continue;
            };
            // In modules, from the axis out: the bore and its keyway, the rim, and the teeth up to their pitch circle.
            let reach = bore.reach() * pitch.diametral();
            let dedendum = self.profile.dedendum(pitch);
            let rim = RIM_RANGE.1 * (self.profile.system.addendum() + dedendum);
            let pitch_radius = reach + rim + dedendum - self.shift[member].unwrap_or(0.0);
            let teeth = 2.0 * pitch_radius * self.profile.helix_cos();
            fewest = fewest.max(match (member, self.ratio) {
                (Member::Pinion, _) => teeth,
                (Member::Gear, Some(ratio)) => teeth / ratio,
                (Member::Gear, None) => continue,
            });
        }
        (fewest - SLACK).ceil() as u32
    }

    /// Whether a given length, which is more modules at a finer pitch, shapes the mesh.
    pub fn form_varies_with_pitch(&self) -> bool {
        let is_thinned_by_length =
            !matches!(self.profile.thinning, Thinning::Modules(_)) || self.thickness != [None; 2];
        self.centers_in.is_some() || self.tip_diameter != [None; 2] || is_thinned_by_length
    }

    pub(super) fn has_both_counts(&self) -> bool {
        self.teeth.iter().all(Option::is_some)
    }

    pub fn is_shifted(&self) -> bool {
        self.shift.iter().flatten().any(|&shift| shift != 0.0)
    }
}

/// A plastic's rating counts on the standard cutter's fillet, so its pair is drawn and rated with that.
pub(super) fn cutter(design: &Design) -> Cutter {
    let pressure_angle = design.number_or_usual(Field::PressureAngle);
    let system = design.word_or_usual(Field::ToothSystem);
    let of_book = design
        .method()
        .cutter(pressure_angle, system, design.is_helical());
    if !design.has_warm_plastic() || !design.has_load() {
        return of_book;
    }
    let standard = Cutter {
        tip_radius: vdi::root::TIP_RADIUS,
        ..of_book
    };
    Cutter {
        tip_radius: standard.adapted(pressure_angle, system).tip_radius,
        ..of_book
    }
}

fn third_gear(design: &Design) -> Option<ThirdGear> {
    let teeth = design.number(Field::ThirdGear)? as u32;
    let idler = Member::BOTH
        .into_iter()
        .rfind(|&member| design.flag(Field::Idler(member)))?;
    Some(ThirdGear {
        teeth,
        idler,
        angle_degrees: design.number_or_usual(Field::IdlerAngle),
        is_rated: design.has_load(),
    })
}
