//! What the planets of a set carry: how unevenly they share the load, and what comes on their pins.

/// Kγ for 1 to 8 planets, from table 7 of AGMA 6123-C16, at second hand through KISSsoft's help. One planet shares with none.
/// Level 1 is for any unit, and level 2 for one in which a member floats.
const LEVEL_1: [f64; 8] = [1.0, 1.16, 1.23, 1.32, 1.35, 1.38, 1.47, 1.52];
const LEVEL_2: [f64; 8] = [1.0, 1.00, 1.05, 1.25, 1.35, 1.38, 1.47, 1.52];

/// In in/s²: what makes a pound of mass into a pound of force.
const GRAVITY: f64 = 386.088_583;

/// Kγ: the load on the planet that carries most, over an equal share. For 1 to 8 planets.
pub fn mesh_load_factor(planets: u32, has_floating_member: bool) -> f64 {
    let table = if has_floating_member {
        LEVEL_2
    } else {
        LEVEL_1
    };
    table[planets as usize - 1]
}

/// The force on one planet's pin, in lbf.
#[derive(Clone, Copy, Debug)]
pub struct PinLoad {
    /// Along the carrier's path: the two meshes' Wt, added.
    pub tangential: f64,
    /// Outwards: the sun's Wr less the ring's.
    pub radial: f64,
    /// Outwards too: m ω² a.
    pub centrifugal: f64,
}

impl PinLoad {
    pub fn whole(self) -> f64 {
        self.tangential.hypot(self.radial + self.centrifugal)
    }

    /// m ω² a, in lbf, for a mass in lb on centres in inches.
    pub fn centrifugal(mass: f64, centers: f64, carrier_rpm: f64) -> f64 {
        let radians_a_second = carrier_rpm * std::f64::consts::TAU / 60.0;
        mass * radians_a_second.powi(2) * centers / GRAVITY
    }
}
