//! A design's teeth as the engineering takes them. What the design leaves open is absent, for the solver to fill in.

use super::faces;
use crate::design::{Design, Field, Problem, Value, is_foreign};
use crate::geometry::checks::RIM_RANGE;
use crate::geometry::{
    Blank, Bore, GearType, Impossible, Keyway, Limits, Member, Pair, Pitch, Profile, Thinning, each,
};
use crate::rating::Cutter;
use crate::units::{Dim, System, Word};

/// The teeth, as far as they are chosen.
#[derive(Clone, Copy)]
pub struct Draft {
    /// Whether the pitches to try are diametral or modules.
    pub system: System,
    pub pitch: Option<Pitch>,
    pub profile: Profile,
    pub gear_type: GearType,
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
    pub centers: Option<f64>,
    pub allows_undercut: bool,
    pub limits: Limits,
    /// The gear ratio, at least 1, that gives the middle of the output range, or else that of the chosen teeth. A rack's is
    /// infinite.
    pub ratio: Option<f64>,
}

/// A size to try.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fit {
    pub pitch: Pitch,
    pub teeth: [u32; 2],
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
        system: design.word_or_usual(Field::ToothSystem),
        dedendum: design.number(Field::Dedendum),
        thinning: match (
            design.number(Field::Backlash),
            design.quantity(Field::Thinning),
        ) {
            (Some(backlash), _) => Thinning::ForBacklash(backlash),
            (_, Some(length)) if length.unit.dim == Dim::Length => {
                Thinning::Length(length.internal())
            }
            _ => Thinning::Modules(design.number_or_usual(Field::Thinning)),
        },
        tip_radius: design
            .number(Field::ToolRadius)
            .unwrap_or(cutter(design).tip_radius),
    }
}

fn bore(design: &Design, member: Member) -> Result<Option<Bore>, Problem> {
    let (given, has_keyway) = (
        design.quantity(Field::Bore(member)),
        design.flag(Field::Keyway(member)),
    );
    let Some(given) = given else {
        return if has_keyway {
            Err(Problem::missing(
                Field::Bore(member),
                "the bore that the keyway is in",
            ))
        } else {
            Ok(None)
        };
    };
    let system = if matches!(given.unit.symbol, "in" | "ft") {
        System::Us
    } else {
        System::Si
    };
    let outside = || {
        Problem::at(
            Field::Keyway(member),
            "standard keyways are tabled for bores over 6 mm up to 200 mm, or over 5/16 in up to 6.5 in",
        )
    };
    let keyway = has_keyway
        .then(|| Keyway::standard(given.internal(), system).ok_or_else(outside))
        .transpose()?;
    Ok(Some(Bore {
        diameter: given.internal(),
        keyway,
    }))
}

/// Of an external gear. A ring's rim is its backing.
fn given_rim(design: &Design, member: Member) -> Option<f64> {
    if member == Member::Gear && design.gear_type() != GearType::External {
        return None;
    }
    design.number(Field::Rim(member))
}

fn check_gear_type(design: &Design) -> Result<(), Problem> {
    let (gear_type, is_rack) = (design.gear_type(), design.is_rack());
    let name = ["an external gear", "a ring", "a rack"][gear_type as usize];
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

/// D = 12 v / (π n), within 2 %, where a rack's speed and its pinion's are both given.
fn pinion_diameter(design: &Design) -> Option<(f64, f64)> {
    let diameter = 12.0 * design.linear_speed()?
        / (std::f64::consts::PI * design.number(Field::InputSpeed)?);
    Some((0.98 * diameter, 1.02 * diameter))
}

impl Draft {
    pub fn of(design: &Design) -> Result<Self, Problem> {
        if design.is_train() {
            return Err(Problem::at(
                Field::Stages,
                "this works on one pair: choose a stage, as with --stage 1",
            ));
        }
        if design.flag(Field::InLine) {
            return Err(Problem::at(
                Field::InLine,
                "only a train of two stages has its shafts in line: give `stages: 2`",
            ));
        }
        check_gear_type(design)?;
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
        let is_thickness_given = Member::BOTH
            .into_iter()
            .all(|member| design.is_chosen(Field::Thickness(member)));
        if design.is_chosen(Field::Backlash)
            && (design.is_chosen(Field::Thinning) || is_thickness_given)
        {
            return Err(Problem::at(
                Field::Backlash,
                "this contradicts the thinning or the two thicknesses: give one or the other",
            ));
        }
        let (aim, number) = (design.speed_aim(), |field| design.number(field));
        let of_teeth = || Some(f64::from(teeth[Member::Gear]?) / f64::from(teeth[Member::Pinion]?));
        Ok(Self {
            system: design.pitch_system(),
            pitch: design.pitch(),
            profile: profile(design),
            gear_type: design.gear_type(),
            backing: number(if design.is_rack() {
                Field::PitchHeight
            } else {
                Field::Rim(Member::Gear)
            })
            .filter(|_| design.gear_type() != GearType::External),
            stroke: number(Field::Stroke),
            teeth,
            shift: each(|member| number(Field::Shift(member))),
            tip_diameter: each(|member| number(Field::TipDiameter(member))),
            thickness: each(|member| number(Field::Thickness(member))),
            bores: [bore(design, Member::Pinion)?, bore(design, Member::Gear)?],
            rims: each(|member| given_rim(design, member)),
            shortens_tips: design.shortens_tips(),
            face: number(Field::Face),
            centers: number(Field::Centers),
            allows_undercut: design.flag(Field::AllowUndercut),
            limits: Limits {
                centers: number(Field::GreatestCenters),
                outside_diameter: number(Field::GreatestDiameter),
                ratio: aim.map(|aim| aim.ratios),
                pinion_diameter: pinion_diameter(design),
                overlap: design
                    .method()
                    .conventions()
                    .helical
                    .as_ref()
                    .map(|ways| ways.least_overlap),
            },
            ratio: aim
                .map(|aim| aim.ratio)
                .or_else(of_teeth)
                .or(design.is_rack().then_some(f64::INFINITY)),
        })
    }

    /// These teeth with the chosen shifts.
    pub fn fit(&self, pitch: Pitch, teeth: [u32; 2]) -> Fit {
        Fit {
            pitch,
            teeth,
            shift: self.shift.map(|shift| shift.unwrap_or(0.0)),
            is_exact: true,
            helix: None,
        }
    }

    /// The pair of this size, with the chosen face width or else the nominal one.
    pub fn pair(&self, fit: &Fit) -> Pair {
        let Self {
            profile,
            gear_type,
            backing,
            stroke,
            centers,
            allows_undercut,
            shortens_tips,
            limits,
            ..
        } = *self;
        let blanks = each(|m| self.blank(m, fit.teeth[m], fit.shift[m]));
        let face = self
            .face
            .unwrap_or_else(|| faces::nominal(&profile, fit.pitch, fit.teeth[Member::Pinion]));
        Pair {
            pitch: fit.pitch,
            profile,
            face,
            blanks,
            gear_type,
            backing,
            stroke,
            centers,
            allows_undercut,
            shortens_tips,
            limits,
        }
    }

    pub fn blank(&self, member: Member, teeth: u32, shift: f64) -> Blank {
        Blank {
            teeth,
            shift,
            tip_diameter: self.tip_diameter[member],
            thickness: self.thickness[member],
            bore: self.bores[member],
            rim_thickness: self.rims[member],
        }
    }

    /// The fewest pinion teeth that leave each bore a full rim at this pitch and gear ratio.
    pub fn fewest_for_bores(&self, pitch: Pitch, ratio: f64) -> u32 {
        let fewest = |member: Member| {
            let (reach, dedendum) = (
                self.bores[member]?.reach() * pitch.diametral(),
                self.profile.dedendum(pitch),
            );
            let rim = RIM_RANGE.1 * (self.profile.system.addendum() + dedendum);
            Some(
                2.0 * (reach + rim + dedendum - self.shift[member].unwrap_or(0.0))
                    * self.profile.helix_cos()
                    / [1.0, ratio][member],
            )
        };
        (Member::BOTH
            .into_iter()
            .filter_map(fewest)
            .fold(0.0, f64::max)
            - 1e-9)
            .ceil() as u32
    }

    /// Whether a given length, which is more modules at a finer pitch, shapes the mesh.
    pub fn form_varies_with_pitch(&self) -> bool {
        let is_thinned_by_length =
            !matches!(self.profile.thinning, Thinning::Modules(_)) || self.thickness != [None; 2];
        self.centers.is_some() || self.tip_diameter != [None; 2] || is_thinned_by_length
    }

    pub(super) fn has_both_counts(&self) -> bool {
        self.teeth.iter().all(Option::is_some)
    }

    pub fn is_shifted(&self) -> bool {
        self.shift.iter().flatten().any(|&shift| shift != 0.0)
    }

    pub(super) fn no_fit() -> Problem {
        Problem::at(
            Field::Centers,
            "no tooth counts fit these centres and give the output speed: widen the speed range, or free the pitch",
        )
    }

    /// Blames the choice that most likely caused it.
    pub(super) fn explain(&self, impossible: Impossible) -> Problem {
        let shaped = |member: Member| {
            let shift = self.shift[member]
                .filter(|&shift| shift != 0.0)
                .map(|_| Field::Shift(member));
            let thickness = self.thickness[member].map(|_| Field::Thickness(member));
            self.tip_diameter[member]
                .map(|_| Field::TipDiameter(member))
                .or(shift)
                .or(thickness)
        };
        let centers = self.centers.map(|_| Field::Centers);
        let any = shaped(Member::Pinion).or(shaped(Member::Gear));
        let (field, message) = match impossible {
            Impossible::CentersTooClose => {
                (centers.or(any), "the gears are so close that their base circles overlap".into())
            }
            Impossible::RingTooSmall => (Some(Field::Teeth(Member::Gear)), "a ring needs more teeth than its pinion".into()),
Impossible::NoRim(Member::Gear) if self.gear_type == GearType::Rack => (Some(Field::PitchHeight), "it must be more than the dedendum, to leave metal under the teeth".into()),
Impossible::TipInsideBase(Member::Gear) if self.gear_type == GearType::Internal => (
shaped(Member::Gear).or(Some(Field::Teeth(Member::Gear))),
"the ring's tips lie inside its base circle: give it more teeth or a negative shift, or shorten its tips".into(),
),
Impossible::NoRim(member) => (
                Some(Field::Bore(member)),
                format!(
                    "the bore must be smaller than the {}'s root diameter, with room for any keyway",
                    member.word()
                ),
            ),
            Impossible::NoContact => (centers.or(any), "the teeth do not reach each other".into()),
            Impossible::TipInsideBase(member) => {
                (shaped(member), format!("the {}'s tip lies inside its base circle", member.word()))
            }
            Impossible::NoFlank(member) => (
                shaped(member).or(centers).or(any),
                format!("this leaves the {} with no working flank to rate", member.word()),
            ),
        };
        Problem::at(field.unwrap_or(Field::Teeth(Member::Pinion)), message)
    }
}

pub(super) fn cutter(design: &Design) -> Cutter {
    design.method().cutter(
        design.number_or_usual(Field::PressureAngle),
        design.word_or_usual(Field::ToothSystem),
        design.is_helical(),
    )
}
