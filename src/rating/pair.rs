//! Everything that a rating needs to know about a pair, with nothing left to suggest.

use super::factors::load::Quality;
use super::{Loading, Metal, Method, Overrides, TORQUE_PER_HP_RPM};
use crate::catalog::Shock;
use crate::geometry::involute::Angle;
use crate::geometry::{BasicRack, Form, Member, Pitch, each};
use crate::math::Reading;
use crate::units::words;
use std::f64::consts::FRAC_PI_4;

words! {
    Mounting { Open = "open", Commercial = "commercial", Precision = "precision", ExtraPrecision = "extra-precision" }
}
words! {
    /// How the teeth were made, for the Lewis method.
    Finish { Cast = "cast", Cut = "cut", Hobbed = "hobbed", Ground = "ground" }
}
words! {
    /// Shigley, table 13-1. `Deep` is full depth with the larger dedendum.
    ToothSystem { FullDepth = "full-depth", Deep = "deep-root", Stub = "stub" }
}
words! {
    /// The tolerance on case depth.
    Band { Precision = "precision", Commercial = "commercial" }
}

impl ToothSystem {
    /// In modules.
    pub fn addendum(self) -> f64 {
        if self == Self::Stub { 0.8 } else { 1.0 }
    }

    /// Mott's rule for fine pitches: b = 1.2/Pd + 0.002 in from Pd 20 on. Modules keep 1.25 m.
    pub fn is_fine(self, pitch: Pitch) -> bool {
        self == Self::FullDepth && matches!(pitch, Pitch::Diametral(pd) if pd >= 20.0)
    }

    /// In modules.
    pub fn dedendum(self, pitch: Pitch) -> f64 {
        match self {
            Self::FullDepth if self.is_fine(pitch) => 1.2 + 0.002 * pitch.diametral(),
            Self::FullDepth => 1.25,
            Self::Deep => 1.35,
            Self::Stub => 1.0,
        }
    }
}

/// The rack that is taken to have cut the teeth.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cutter {
    pub addendum: f64,
    pub tip_radius: f64,
    /// How much thinner than nominal each tooth is, for backlash.
    pub thinning: f64,
}

impl Cutter {
    /// The cutter that reproduces the book's J at 20° or 25°, whichever is nearer, scaled to the tooth's depth. From 22°
    /// to 22.5° one blends into the other, so that J has no step.
    pub fn usual(method: Method, pressure_angle: f64, system: ToothSystem) -> Self {
        let at_20 = if method == Method::Norton { (1.25, 0.25) } else { (1.40, 0.35) };
        let blend = |at_20: f64, at_25: f64| {
            Reading { from: (22.0, at_20), to: (22.5, at_25) }.at(pressure_angle.clamp(22.0, 22.5))
        };
        let (addendum, tip_radius) = (blend(at_20.0, 1.35), blend(at_20.1, 0.27));
        Self { addendum: addendum * system.addendum(), tip_radius: tip_radius * system.addendum(), thinning: 0.024 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Duty {
    pub power: f64,
    pub input_speed: f64,
    /// The least and greatest output speed, if one was asked for.
    pub output_range: Option<(f64, f64)>,
    /// The member on the input shaft: the gear, in a speed increaser.
    pub input: Member,
    pub driver: Shock,
    pub driven: Shock,
}

/// What belongs to one member.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blank {
    pub teeth: u32,
    /// Profile shift in modules.
    pub shift: f64,
    pub tip_diameter: Option<f64>,
    /// `None` for a solid blank.
    pub rim_thickness: Option<f64>,
    pub idler: bool,
    pub metal: Metal,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Build {
    pub quality: Quality,
    pub mounting: Mounting,
    pub crowned: bool,
    /// From mid-span, as a share of the bearing span.
    pub pinion_offset: f64,
    pub adjusted: bool,
    pub loading: Loading,
    pub finish: Finish,
    /// Of the pinion's flanks, in µin.
    pub roughness: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ServiceLife {
    Hours(f64),
    PinionCycles(f64),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Limits {
    pub centers: Option<f64>,
    pub outside_diameter: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pair {
    pub method: Method,
    pub duty: Duty,
    pub pitch: Pitch,
    /// Degrees.
    pub pressure_angle: f64,
    pub tooth_system: ToothSystem,
    pub cutter: Cutter,
    /// Whether a tip may pass below the base circle where the cut root clears it.
    pub allows_undercut: bool,
    pub face: f64,
    /// As mounted; `None` for the distance that the teeth and shifts give.
    pub centers: Option<f64>,
    pub members: [Blank; 2],
    pub build: Build,
    pub life: ServiceLife,
    pub reliability: f64,
    pub service_factor: f64,
    pub critical: bool,
    /// °F.
    pub temperature: Option<f64>,
    pub limits: Limits,
    pub overrides: Overrides,
}

impl Pair {
    /// The nominal face width, in modules (Mott).
    pub const NOMINAL_FACE: f64 = 12.0;
    /// The usual range of face widths, in modules (Mott).
    pub const FACE_RANGE: (f64, f64) = (8.0, 16.0);

    /// A standard 20° reducer carrying 1 hp, in the conditions that a design starts from.
    pub fn plain(pitch: Pitch, teeth: [u32; 2], speed: f64, metal: Metal) -> Self {
        let (uniform, input) = (Shock::Uniform, Member::Pinion);
        let blank = |teeth| Blank { teeth, shift: 0.0, tip_diameter: None, rim_thickness: None, idler: false, metal };
        Self {
            method: Method::Mott,
            duty: Duty { power: 1.0, input_speed: speed, output_range: None, input, driver: uniform, driven: uniform },
            pitch,
            pressure_angle: 20.0,
            tooth_system: ToothSystem::FullDepth,
            cutter: Cutter::usual(Method::Mott, 20.0, ToothSystem::FullDepth),
            allows_undercut: false,
            face: pitch.inches(Self::NOMINAL_FACE),
            centers: None,
            members: teeth.map(blank),
            build: Build {
                quality: Quality(10),
                mounting: Mounting::Commercial,
                crowned: false,
                pinion_offset: 0.0,
                adjusted: false,
                loading: Loading::Hpstc,
                finish: Finish::Cut,
                roughness: None,
            },
            life: ServiceLife::Hours(20_000.0),
            reliability: 0.99,
            service_factor: 1.0,
            critical: false,
            temperature: None,
            limits: Limits::default(),
            overrides: Overrides::default(),
        }
    }

    pub fn teeth(&self) -> [u32; 2] {
        each(|member| self.members[member].teeth)
    }

    pub fn set_teeth(&mut self, teeth: [u32; 2]) {
        Member::BOTH.into_iter().for_each(|member| self.members[member].teeth = teeth[member]);
    }

    /// mG = NG / NP.
    pub fn ratio(&self) -> f64 {
        f64::from(self.members[Member::Gear].teeth) / f64::from(self.members[Member::Pinion].teeth)
    }

    /// In rpm.
    pub fn speeds(&self) -> [f64; 2] {
        let teeth = self.teeth().map(f64::from);
        each(|member| self.duty.input_speed * (teeth[self.duty.input] / teeth[member]))
    }

    pub fn output_speed(&self) -> f64 {
        self.speeds()[self.duty.input.mate()]
    }

    /// T = 63 025 P / n, in lbf in.
    pub fn torques(&self) -> [f64; 2] {
        self.speeds().map(|speed| TORQUE_PER_HP_RPM * self.duty.power / speed)
    }

    /// In modules. No rack cuts deeper than the point of its own teeth, at π / (4 tan φ).
    pub fn dedendum(&self) -> f64 {
        let depth = self.tooth_system.dedendum(self.pitch);
        // The point lies below 1.36 at every pressure angle that is allowed.
        if depth < 1.36 { depth } else { depth.min(FRAC_PI_4 / self.pressure_angle.to_radians().tan()) }
    }

    /// Rr = N/2 − (b − x), in modules.
    pub fn root_radius(&self, member: Member) -> f64 {
        let blank = &self.members[member];
        f64::from(blank.teeth) / 2.0 - self.dedendum() + blank.shift
    }

    /// From the tip to the root, in modules.
    pub fn whole_depth(&self, member: Member) -> f64 {
        let standard = self.tooth_system.addendum() + self.dedendum();
        let tip_radius = self.members[member].tip_diameter.map(|diameter| diameter * self.pitch.diametral() / 2.0);
        tip_radius.map_or(standard, |radius| radius - self.root_radius(member))
    }

    /// In lb, taking each member as a solid cylinder of its pitch diameter.
    pub fn mass(&self) -> f64 {
        let disc = |blank: &Blank| self.pitch.inches(blank.teeth.into()).powi(2) * blank.metal.elastic.density;
        FRAC_PI_4 * self.face * self.members.iter().map(disc).sum::<f64>()
    }

    /// With no common factor every pinion tooth meets every gear tooth, which spreads the wear.
    pub fn is_hunting(&self) -> bool {
        let [mut a, mut b] = self.teeth();
        while b != 0 {
            (a, b) = (b, a % b);
        }
        a == 1
    }

    /// Whether a given length, which is more modules at a finer pitch, shapes the mesh.
    pub fn form_varies_with_pitch(&self) -> bool {
        self.centers.is_some() || self.members.iter().any(|blank| blank.tip_diameter.is_some())
    }

    /// The teeth at unit module. Pairs that differ only in size, face or material have the same form.
    pub fn form(&self) -> Form {
        let modules = |inches: f64| inches * self.pitch.diametral();
        Form {
            teeth: self.teeth(),
            rack: BasicRack {
                angle: Angle::new(self.pressure_angle.to_radians()),
                addendum: self.tooth_system.addendum(),
                dedendum: self.dedendum(),
                thinning: self.cutter.thinning,
                tip_radius: self.cutter.tip_radius,
            },
            shift: each(|member| self.members[member].shift),
            tip_radius: each(|member| self.members[member].tip_diameter.map(|diameter| modules(diameter) / 2.0)),
            centers: self.centers.map(modules),
        }
    }
}
