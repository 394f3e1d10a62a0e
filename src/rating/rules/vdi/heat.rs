//! How hot a plastic tooth runs: θ = θ0 + P μ HV k ED^0.64 / (b z (v mn)^0.75), in °C, W, mm and m/s.
//!
//! θ0 is that of the air or oil at the teeth, so the guideline's term for a housing is nil.

use super::meshing::{Meshing, figures};
use crate::catalog::Polymer;
use crate::geometry::Member;
use crate::math::at_least;
use crate::rating::rules::conditions::Lubricant;
use crate::rating::{Drive, Step};

/// In m/s. Slower teeth are taken at this speed, or a gear turned by hand would overheat. The limit is ours.
pub const SLOWEST_COOLING: f64 = 1.0;

/// In °C. A cooler root takes the strength that it has here.
pub const COOLEST_RATED: f64 = 20.0;

/// The heat transfer coefficients k of the root and the flank.
#[derive(Clone, Copy)]
pub struct Transfer {
    pub root: f64,
    pub flank: f64,
}

/// Over the surroundings, in K.
#[derive(Clone, Copy, Default)]
pub struct Rise {
    pub root: f64,
    pub flank: f64,
}

const ON_METAL: Transfer = Transfer {
    root: 900.0,
    flank: 6300.0,
};
const ON_PLASTIC: Transfer = Transfer {
    root: 2100.0,
    flank: 9000.0,
};
/// Circulating oil carries all the heat away.
const IN_OIL: Transfer = Transfer {
    root: 0.0,
    flank: 0.0,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Heat {
    pub surroundings_celsius: f64,
    pub root_celsius: f64,
    pub flank_celsius: f64,
    pub limit_celsius: f64,
}

fn has_metal(drive: &Drive) -> bool {
    drive
        .metals
        .iter()
        .any(|metal| !metal.is_as_soft_as_plastic())
}

impl Meshing<'_> {
    /// μ. Any metal counts as steel, and a dry pair of plastics with no figure takes the highest: both are our choices.
    pub fn friction(&self) -> f64 {
        use Polymer::{Acetal, Nylon, Nylon66};
        let polymers = Member::BOTH.map(|member| Some(figures(self.drive, member)?.polymer));
        match (self.lubricant(), polymers) {
            (Lubricant::Oil, _) => 0.04,
            (Lubricant::Grease, _) => 0.09,
            _ if has_metal(self.drive) => 0.20,
            (_, [Some(Acetal), Some(Acetal)]) => 0.28,
            (_, [Some(Acetal), Some(Nylon | Nylon66)] | [Some(Nylon | Nylon66), Some(Acetal)]) => {
                0.18
            }
            _ => 0.40,
        }
    }

    pub fn transfer(&self) -> Transfer {
        match self.lubricant() {
            Lubricant::Oil => IN_OIL,
            _ if has_metal(self.drive) => ON_METAL,
            _ => ON_PLASTIC,
        }
    }

    /// How many meshes like this one warm a member. An idler's other mesh is taken to be like it, and a planet's is worked out.
    pub fn warming_meshes(&self, member: Member) -> f64 {
        let load = &self.drive.load;
        if load.idlers[member] && self.drive.planet().is_none() {
            2.0 * load.mates[member]
        } else {
            load.mates[member] * self.drive.mean_load_share(member)
        }
    }

    /// In K: what a planet's other mesh adds to its root and its flank, with that mesh's own mate. `None` for any other gear.
    pub fn rise_from_other_mesh(&self, member: Member) -> Option<Rise> {
        let other = self.drive.load.other_mesh.as_deref()?;
        if self.drive.planet() != Some(member) {
            return None;
        }
        let times = other.times_loaded(self.drive, self.mesh);
        let rise = Meshing::new(&other.drive, &other.shape.mesh).own_rise(other.planet);
        Some(Rise {
            root: times * rise.root,
            flank: times * rise.flank,
        })
    }

    /// From this mesh and those like it. A rack has no count, and is taken to shed heat as its pinion does.
    fn own_rise(&self, member: Member) -> Rise {
        let shedding = if self.mesh.has_rack() {
            Member::Pinion
        } else {
            member
        };
        let teeth = f64::from(self.mesh.teeth[shedding].count());
        let lost = self.heating(&self.hottest_step()) * self.friction() * self.loss_factor();
        let running = self.drive.load.plastics.running_share.powf(0.64);
        let rise = lost * self.warming_meshes(member) * running / (self.face_mm * teeth);
        let transfer = self.transfer();
        Rise {
            root: transfer.root * rise,
            flank: transfer.flank * rise,
        }
    }

    /// P / (v mn)^0.75 in one step of the duty.
    fn heating(&self, step: &Step) -> f64 {
        let velocity = (self.velocity_m_s * step.speed).max(SLOWEST_COOLING);
        self.power_watts * step.torque * step.speed / (velocity * self.module_mm).powf(0.75)
    }

    /// Each step is taken to last long enough to reach its temperature, which errs hot.
    pub fn hottest_step(&self) -> Step {
        let steps = self.drive.load.steps();
        let hottest = steps
            .iter()
            .max_by(|a, b| self.heating(a).total_cmp(&self.heating(b)));
        *hottest.unwrap_or(&steps[0])
    }

    /// `None` for a member that the method has no figures for.
    pub fn heat(&self, member: Member) -> Option<Heat> {
        let limit_celsius = figures(self.drive, member)?.limit_celsius;
        let own = self.own_rise(member);
        let other = self.rise_from_other_mesh(member).unwrap_or_default();
        let surroundings_celsius = self.surroundings_celsius();
        Some(Heat {
            surroundings_celsius,
            root_celsius: surroundings_celsius + own.root + other.root,
            flank_celsius: surroundings_celsius + own.flank + other.flank,
            limit_celsius,
        })
    }
}

impl Heat {
    /// The rise that the flank may have, over the rise that it has. It is 0 where the air or oil alone is too hot, and
    /// otherwise `None` where the teeth make no heat to speak of.
    pub fn safety(&self) -> Option<f64> {
        if !at_least(self.limit_celsius, self.surroundings_celsius) {
            return Some(0.0);
        }
        let allowed = (self.limit_celsius - self.surroundings_celsius).max(0.0);
        Some(allowed / self.rise()?)
    }

    /// Of the flank over its surroundings. `None` in a stall or in circulating oil.
    fn rise(&self) -> Option<f64> {
        const NO_RISE: f64 = 1e-9;
        let rise = self.flank_celsius - self.surroundings_celsius;
        (rise >= NO_RISE).then_some(rise)
    }

    /// Where the root's curves are read. They begin at 20 °C, and are not followed past the limit, where the flank has
    /// failed already.
    pub fn rated_root_celsius(&self) -> f64 {
        self.root_celsius.clamp(COOLEST_RATED, self.limit_celsius)
    }

    /// w = 1 − 0.008 (θ − 23), from 0.2 to 1: what is left of the strength and the stiffness at 23 °C. It is our estimate.
    pub fn warm_share(&self) -> f64 {
        (1.0 - 0.008 * (self.root_celsius - 23.0)).clamp(0.2, 1.0)
    }
}
