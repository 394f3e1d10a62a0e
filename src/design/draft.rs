//! A design's choices as a pair to rate, with the sizes that it leaves open still to be filled in.

use super::spec::GREATEST_POWER;
use super::teeth::Fit;
use super::{Design, Field, Problem, Value, Wish, material};
use crate::catalog::{SERVICE, Shock};
use crate::geometry::{Impossible, Member, Mesh, Pitch, each};
use crate::rating::factors::load::{self, Quality};
use crate::rating::{Cutter, Duty, Limits, Metal, Pair, Running, ServiceLife, TORQUE_PER_HP_RPM};
use crate::units::{Dim, System, Word};

#[derive(Clone, Copy)]
pub struct Draft {
    /// Holds placeholders for whatever below is `None`, and for the metals.
    pub pair: Pair,
    pub system: System,
    pub pitch: Option<Pitch>,
    pub teeth: [Option<u32>; 2],
    pub shift: [Option<f64>; 2],
    pub face: Option<f64>,
    pub quality: Option<Quality>,
    pub wishes: [Wish; 2],
}

pub(super) fn shock(design: &Design, field: Field) -> Shock {
    let Some(&Value::Word(word)) = design.get(field) else { return Shock::Uniform };
    let machine = || load::drivers(design.method()).chain(SERVICE.driven()).find(|row| row.0 == word).map(|row| row.1);
    Shock::from_word(word).or_else(machine).unwrap_or(Shock::Uniform)
}

fn duty(design: &Design, has_teeth: bool) -> Result<Duty, Problem> {
    let missing = |field, what: &str| Problem { is_missing: true, ..Problem::at(field, format!("give {what}")) };
    let load = design.quantity(Field::Power).ok_or_else(|| missing(Field::Power, "the power or the torque"))?;
    let input_speed = design.number(Field::InputSpeed).ok_or_else(|| missing(Field::InputSpeed, "the input speed"))?;
    let output_range = match design.get(Field::OutputSpeed) {
        Some(Value::Speed(speed)) => Some(speed.range(input_speed)),
        _ if has_teeth => None,
        _ => return Err(missing(Field::OutputSpeed, "the output speed, or both tooth counts")),
    };
    let power = load.internal() * if design.is_torque() { input_speed / TORQUE_PER_HP_RPM } else { 1.0 };
    if power > GREATEST_POWER * (1.0 + 1e-9) {
        return Err(Problem::at(Field::Power, "at this speed the torque is past the limit of 100 MW"));
    }
    let increases = output_range.is_some_and(|(low, high)| (low + high) / 2.0 > input_speed * (1.0 + 1e-12));
    let input = if increases { Member::Gear } else { Member::Pinion };
    let [driver, driven] = design.shocks();
    Ok(Duty { power, input_speed, output_range, input, driver, driven })
}

/// The plain pair with every choice but the duty and the sizes put in.
pub(super) fn conditions(design: &Design) -> Pair {
    let mut pair = Pair::plain(Pitch::Diametral(1.0), [18, 18], 1.0, Metal::own(0.0, None));
    let number = |field| design.number(field);
    pair.method = design.method();
    pair.pressure_angle = number(Field::PressureAngle).unwrap_or(pair.pressure_angle);
    pair.tooth_system = design.word(Field::ToothSystem).unwrap_or(pair.tooth_system);
    let usual = Cutter::usual(pair.method, pair.pressure_angle, pair.tooth_system);
    pair.cutter = Cutter {
        addendum: number(Field::ToolAddendum).unwrap_or(usual.addendum),
        tip_radius: number(Field::ToolRadius).unwrap_or(usual.tip_radius),
        thinning: number(Field::Thinning).unwrap_or(usual.thinning),
    };
    pair.allows_undercut = design.flag(Field::AllowUndercut);
    pair.centers = number(Field::Centers);
    pair.limits = Limits { centers: number(Field::GreatestCenters), outside_diameter: number(Field::GreatestDiameter) };
    for member in Member::BOTH {
        let blank = &mut pair.members[member];
        blank.shift = number(Field::Shift(member)).unwrap_or(blank.shift);
        blank.tip_diameter = number(Field::TipDiameter(member));
        blank.rim_thickness = number(Field::Rim(member));
        blank.idler = design.flag(Field::Idler(member));
    }
    let build = &mut pair.build;
    build.mounting = design.word(Field::Mounting).unwrap_or(build.mounting);
    build.crowned = design.flag(Field::Crowned);
    build.pinion_offset = number(Field::Offset).unwrap_or(build.pinion_offset);
    build.adjusted = design.flag(Field::Adjusted);
    build.loading = design.word(Field::Loading).unwrap_or(build.loading);
    build.finish = design.word(Field::Finish).unwrap_or(build.finish);
    build.roughness = number(Field::Roughness);
    pair.life = design.quantity(Field::Life).map_or(pair.life, |life| match life.unit.dim {
        Dim::Cycles => ServiceLife::PinionCycles(life.internal()),
        _ => ServiceLife::Hours(life.internal()),
    });
    pair.reliability = number(Field::Reliability).unwrap_or(pair.reliability);
    pair.service_factor = number(Field::ServiceFactor).unwrap_or(pair.service_factor);
    pair.critical = design.flag(Field::Critical);
    pair.temperature = number(Field::Temperature);
    for (field, value) in design.choices() {
        if let (Field::Override(method, factor, member), Value::Quantity(quantity)) = (field, value)
            && method == pair.method
        {
            pair.overrides.set(factor, member, quantity.internal());
        }
    }
    pair
}

impl Draft {
    pub fn of(design: &Design) -> Result<Self, Problem> {
        let teeth = each(|member| design.number(Field::Teeth(member)).map(|teeth| teeth as u32));
        let pair = Pair { duty: duty(design, teeth.iter().all(Option::is_some))?, ..conditions(design) };
        if let [Some(pinion), Some(gear)] = teeth
            && pinion > gear
        {
            let message = format!(
                "the pinion is the smaller gear, so {pinion} teeth contradict the gear's {gear}. For a speed increaser, \
                 swap them and give an output speed above the input speed"
            );
            return Err(Problem::at(Field::Teeth(Member::Pinion), message));
        }
        if pair.cutter.tip_radius >= pair.cutter.addendum {
            return Err(Problem::at(Field::ToolRadius, "the cutter's tip radius must be less than its addendum"));
        }
        Member::BOTH.into_iter().try_for_each(|member| material::check_name(design, member))?;
        Ok(Self {
            pair,
            system: design.pitch_system(),
            pitch: design.pitch(),
            teeth,
            shift: each(|member| design.number(Field::Shift(member))),
            face: design.number(Field::Face),
            quality: design.get(Field::Quality).and_then(Value::as_quality),
            wishes: each(|member| Wish::of(design, member)),
        })
    }

    /// The gear ratio, at least 1, that gives the middle of the output range.
    pub fn nominal_ratio(&self) -> f64 {
        let duty = &self.pair.duty;
        match (duty.output_range, self.teeth) {
            (Some((low, high)), _) => {
                let reduction = duty.input_speed / ((low + high) / 2.0);
                reduction.max(1.0 / reduction)
            }
            (None, [Some(pinion), Some(gear)]) => f64::from(gear) / f64::from(pinion),
            (None, _) => 1.0,
        }
    }

    pub fn nominal_pinion_speed(&self) -> f64 {
        self.pair.duty.input_speed * if self.pair.duty.input == Member::Gear { self.nominal_ratio() } else { 1.0 }
    }

    /// Gives `pair` these teeth, and the chosen face width or else the nominal one.
    pub fn size(&self, pair: &mut Pair, fit: &Fit) {
        pair.pitch = fit.pitch;
        pair.set_teeth(fit.teeth);
        Member::BOTH.into_iter().for_each(|member| pair.members[member].shift = fit.shift[member]);
        pair.face = self.face.unwrap_or(fit.pitch.inches(Pair::NOMINAL_FACE));
    }

    /// The chosen quality, or else the one for this pair's speed.
    pub fn quality_for(&self, pair: &Pair, mesh: &Mesh) -> Quality {
        self.quality.unwrap_or_else(|| Quality::for_speed(Running::velocity(pair, mesh)))
    }

    /// Blames the choice that most likely caused it.
    pub(super) fn explain(&self, impossible: Impossible) -> Problem {
        let pair = &self.pair;
        let shaped = |member: Member| {
            let blank = &pair.members[member];
            let shift = (blank.shift != 0.0).then_some(Field::Shift(member));
            blank.tip_diameter.map(|_| Field::TipDiameter(member)).or(shift)
        };
        let centers = pair.centers.map(|_| Field::Centers);
        let any = shaped(Member::Pinion).or(shaped(Member::Gear));
        let (field, message) = match impossible {
            Impossible::CentersTooClose => {
                (centers.or(any), "the gears are so close that their base circles overlap".into())
            }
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
