//! An idler's other mesh. It carries the same force at the same pitch-line speed, to a third gear.

use super::{Drive, Duty, Effort, Factor, Factors, Load, Method, Peak, Rating, ServiceLife, rate};
use crate::geometry::{Blank, Impossible, Member, Mesh, Pair, each};
use crate::geometry::{Limits, ShapeCheck, Status};

pub struct SecondMesh {
    pub drive: Drive,
    pub rating: Rating,
    /// Which of its members the idler is.
    pub idler: Member,
}

impl SecondMesh {
    /// `None` unless the third gear is given. It is unshifted, and made like the idler's first mate. Overrides that were
    /// read for the first mesh do not hold here.
    pub fn of(method: Method, drive: &Drive, mesh: &Mesh) -> Option<Result<Self, Impossible>> {
        let (load, third) = (&drive.load, Blank::plain(drive.load.third_gear?));
        let first = load.idler_with_third_gear()?;
        let idler = if drive.pair.blanks[first].teeth <= third.teeth {
            Member::Pinion
        } else {
            Member::Gear
        };
        let from_first = |member: Member| if member == idler { first } else { first.mate() };
        let blanks = each(|m| {
            if m == idler {
                drive.pair.blanks[first]
            } else {
                third
            }
        });
        let pair = Pair {
            blanks,
            centers: None,
            limits: Limits {
                outside_diameter: drive.pair.limits.outside_diameter,
                ..Limits::default()
            },
            ..drive.pair
        };

        let diameters = drive.pair.diameters(mesh);
        let torque = |force: f64| Effort::InputTorque(force * diameters[first] / 2.0);
        let duty = Duty {
            effort: torque(load.duty.force(load.duty.effort, diameters)),
            peak: load
                .duty
                .peak_force(diameters)
                .map(|force| Peak::Of(torque(force))),
            input_speed: drive.speeds()[first],
            input: idler,
            ..load.duty
        };
        let mut overrides = Factors::default();
        for (factor, member, value) in load.overrides.all() {
            match factor {
                Factor::Sat | Factor::Sac => overrides.set(
                    factor,
                    if member == first { idler } else { idler.mate() },
                    value,
                ),
                _ if !factor.is_of_one_pair() && !factor.is_per_member() => {
                    overrides.set(factor, member, value)
                }
                _ => {}
            }
        }
        let load = Load {
            duty,
            life: ServiceLife::Hours(drive.hours()),

            idlers: each(|m| m == idler),
            mates: each(|m| if m == idler { load.mates[first] } else { 1.0 }),
            third_gear: None,
            overrides,
            ..load.clone()
        };
        let drive = Drive {
            pair,
            load,
            metals: each(|m| drive.metals[from_first(m)]),
            ..*drive
        };
        Some(rate(method, &drive).map(|rating| Self {
            drive,
            rating,
            idler,
        }))
    }
}

impl SecondMesh {
    /// What the third gear's teeth bring to warn of. The face and the pitch are the first mesh's.
    pub fn warnings(&self) -> Vec<ShapeCheck> {
        let gears = self.rating.gears(&self.drive);
        let checks = [
            ShapeCheck::Interference,
            ShapeCheck::Undercut,
            ShapeCheck::ContactRatio,
            ShapeCheck::TopLand,
        ];
        checks
            .into_iter()
            .filter(|check| check.status(&gears) == Some(Status::Warn))
            .collect()
    }
}
