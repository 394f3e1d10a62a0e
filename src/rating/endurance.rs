//! How long the teeth last: the hours until a safety factor falls to the service factor.

use super::factors::life::{LAST_CHARTED_CYCLES, LifeChart};
use super::{Drive, Factor, Mode, Rating, cycle};
use crate::geometry::Member;

/// Keeps the life of a trifling load finite.
const LEAST_DAMAGE: f64 = 1e-100;

#[derive(Clone, Debug)]
pub struct Endurance {
    pub mode: Mode,
    pub member: Member,
    /// 0 if the stress is above the flat top of the life chart.
    pub hours: f64,
    pub cycles: f64,
    /// Each step's share of the damage.
    pub shares: Vec<f64>,
}

impl Endurance {
    /// The life factor that is needed is u = YN S / SF or ZN S / SH, and each step lasts until the chart reaches its u (AGMA 2101,
    /// annex D). `None` where there is no chart to read: only steels have one, and an override takes its place.
    pub fn of(drive: &Drive, rating: &Rating, mode: Mode, member: Member) -> Option<Self> {
        let factor = if mode == Mode::Bending {
            Factor::Yn
        } else {
            Factor::Zn
        };
        if drive.metals[member].treatment.is_none()
            || drive.load.overrides.get(factor, member).is_some()
        {
            return None;
        }
        let needed = rating.factor(factor, member)? * drive.load.service_factor
            / rating.safety.get(mode, member)?;
        let dynamic = rating.method.book().dynamic_curve(drive.quality)?;
        let levels = cycle::levels(drive, &cycle::tooth_loads(drive, dynamic), mode, member);
        let damage: Vec<f64> =
            cycle::damage(&levels, &LifeChart::of(drive, mode, member), needed).collect();
        let (total, spent) = (
            damage.iter().sum::<f64>().max(LEAST_DAMAGE),
            levels.iter().map(|level| level.cycles).sum::<f64>(),
        );
        let share = |own: &f64| {
            if total.is_finite() {
                own / total
            } else {
                f64::from(own.is_infinite())
            }
        };
        let (cycles, shares) = (spent / total, damage.iter().map(share).collect());
        Some(Self {
            mode,
            member,
            hours: cycles / drive.cycles_an_hour()[member],
            cycles,
            shares,
        })
    }

    /// The shortest life. `None` unless every mode of both members has one, since any other might be shorter.
    pub fn least(drive: &Drive, rating: &Rating) -> Option<Self> {
        let places = Mode::FATIGUE
            .into_iter()
            .flat_map(|mode| Member::BOTH.map(|member| (mode, member)));
        let all: Option<Vec<Self>> = places
            .map(|(mode, member)| Self::of(drive, rating, mode, member))
            .collect();
        all?.into_iter().min_by(|a, b| a.hours.total_cmp(&b.hours))
    }

    pub fn is_past_the_charts(&self) -> bool {
        self.cycles > LAST_CHARTED_CYCLES
    }
}

/// The hours after which the faster member is past the end of its charts, rounded down to two figures.
pub fn charted_hours(drive: &Drive) -> f64 {
    let hours = LAST_CHARTED_CYCLES / drive.cycles_an_hour().into_iter().fold(0.0, f64::max);
    let step = 10_f64.powf(hours.log10().floor() - 1.0);
    (hours / step).floor() * step
}
