//! An idler's other mesh. It carries the same force at the same pitch-line speed, to a third gear.

use super::{Drive, Duty, Effort, Factor, Factors, Load, Peak, ServiceLife};
use crate::geometry::{Blank, Limits, Member, Mesh, Pair};

/// What the idler and the third gear carry.
pub struct SecondDrive {
    pub drive: Drive,
    /// Which of its members the idler is.
    pub idler: Member,
    /// The first mesh's overrides that `drive` lacks, with each factor before those that it feeds.
    pub candidates: Vec<Candidate>,
}

/// An override of the first mesh, which holds in the second only if it is harsher than that mesh's own figure.
pub struct Candidate {
    pub factor: Factor,
    /// Whose it is in the first mesh, and whose it would be in the second.
    pub member: Member,
    pub heir: Member,
    pub value: f64,
}

impl Candidate {
    /// A factor of the teeth's shape never is, since it says nothing of other teeth.
    pub fn is_harsher_than(&self, own: f64, kv_divides: bool) -> bool {
        use Factor::*;
        match self.factor {
            J | I | Y | Zh | Zeps | Zbeta | Zb | Yf | Ys | Ybeta | Ydt => false,
            Kv if kv_divides => self.value < own,
            Ko | Kv | Cp | Cpf | Cma | Cmc | Cpm | Ce | Km | Ks | Kb | Ki | Cf | Kr | Kt | Khb
            | Kfb | Kha | Kfa | Ze => self.value > own,
            Ch | Yn | Zn | Yrev | Sat | Sac | Surface | Size | Reliability | Zl | Zv | Zr | Zw
            | Ydelta | Yr | Yx => self.value < own,
        }
    }
}

impl SecondDrive {
    /// `None` unless the third gear is given. It is unshifted, and made like the idler's first mate. Overrides that were
    /// read for the first mesh are left to `SecondMesh`, which tries each.
    pub fn of(drive: &Drive, mesh: &Mesh) -> Option<Self> {
        let third = Blank::plain(drive.load.third_gear?);
        let in_first = drive.load.idler_with_third_gear()?;
        let idler_blank = drive.pair.blanks[in_first];
        let in_second = if idler_blank.count() <= third.count() {
            Member::Pinion
        } else {
            Member::Gear
        };
        let idler = IdlerPlace {
            in_first,
            in_second,
        };

        let pair = Pair {
            blanks: idler.arranged(idler_blank, third),
            centers_in: None,
            limits: Limits {
                outside_diameter: drive.pair.limits.outside_diameter,
                ..Limits::default()
            },
            ..drive.pair
        };
        let (overrides, candidates) = second_overrides(&drive.load.overrides, idler);
        let load = Load {
            duty: second_duty(drive, mesh, idler),
            life: ServiceLife::Hours(drive.hours()),
            idlers: idler.arranged(true, false),
            mates: idler.arranged(drive.load.mates[in_first], 1.0),
            third_gear: None,
            overrides,
            ..drive.load.clone()
        };
        let drive = Drive {
            pair,
            load,
            quality: drive.quality,
            metals: idler.arranged(drive.metals[in_first], drive.metals[in_first.mate()]),
        };
        Some(Self {
            drive,
            idler: in_second,
            candidates,
        })
    }
}

/// Which member the idler is in each mesh. The pinion is always the smaller, so the two may differ.
#[derive(Clone, Copy)]
struct IdlerPlace {
    in_first: Member,
    in_second: Member,
}

impl IdlerPlace {
    /// As the pinion's and the gear's of the second mesh.
    fn arranged<T>(self, of_idler: T, of_third: T) -> [T; 2] {
        match self.in_second {
            Member::Pinion => [of_idler, of_third],
            Member::Gear => [of_third, of_idler],
        }
    }
}

/// The idler drives, with the torque that gives its teeth the force of the first mesh.
fn second_duty(drive: &Drive, first_mesh: &Mesh, idler: IdlerPlace) -> Duty {
    let duty = &drive.load.duty;
    let diameters = drive.pair.diameters(first_mesh);
    let as_torque = |force: f64| Effort::InputTorque(force * diameters[idler.in_first] / 2.0);
    Duty {
        effort: as_torque(duty.force(duty.effort, diameters)),
        peak: duty.peak_force(diameters).map(as_torque).map(Peak::Of),
        input_speed: drive.speeds()[idler.in_first],
        input: idler.in_second,
        ..*duty
    }
}

/// An allowable goes with its material, and a factor of the conditions holds for both meshes. The rest are candidates.
fn second_overrides(first: &Factors, idler: IdlerPlace) -> (Factors, Vec<Candidate>) {
    let mut second = Factors::default();
    let mut candidates = Vec::new();
    for (factor, member, value) in first.all() {
        let heir = if !factor.is_per_member() {
            member
        } else if member == idler.in_first {
            idler.in_second
        } else {
            idler.in_second.mate()
        };
        let is_of_conditions = !factor.is_of_one_pair() && !factor.is_per_member();
        if is_of_conditions || matches!(factor, Factor::Sat | Factor::Sac) {
            second.set(factor, heir, value);
        } else {
            candidates.push(Candidate {
                factor,
                member,
                heir,
                value,
            });
        }
    }
    (second, candidates)
}
