//! The speeds and torques of a set's three shafts, of which one is held still.

use crate::units::words;

words! {
    SetShaft { Sun = "sun", Ring = "ring", Carrier = "carrier" }
}

impl SetShaft {
    pub const THREE: [Self; 3] = [Self::Sun, Self::Ring, Self::Carrier];

    /// With no loss, Ts : Tr : Tc = 1 : k : −(1 + k), for k = zr / zs. No power is made or lost, so these also weigh the speeds:
    /// ns + k nr − (1 + k) nc = 0.
    pub fn torque_over_suns(self, k: f64) -> f64 {
        match self {
            Self::Sun => 1.0,
            Self::Ring => k,
            Self::Carrier => -(1.0 + k),
        }
    }
}

/// Which shaft stands still, and which is driven. The two differ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arrangement {
    pub fixed: SetShaft,
    pub input: SetShaft,
}

impl Arrangement {
    /// With this shaft fixed, to lower the speed or to raise it.
    pub fn holding(fixed: SetShaft, raises_speed: bool) -> Self {
        let input = match (fixed, raises_speed) {
            (SetShaft::Ring | SetShaft::Carrier, false) => SetShaft::Sun,
            (SetShaft::Sun, false) | (SetShaft::Carrier, true) => SetShaft::Ring,
            (SetShaft::Ring | SetShaft::Sun, true) => SetShaft::Carrier,
        };
        Self { fixed, input }
    }

    pub fn output(self) -> SetShaft {
        let is_left = |shaft: &SetShaft| *shaft != self.fixed && *shaft != self.input;
        SetShaft::THREE
            .into_iter()
            .find(is_left)
            .unwrap_or(SetShaft::Carrier)
    }

    pub fn raises_speed(self) -> bool {
        self == Self::holding(self.fixed, true)
    }

    /// Only with the carrier fixed does the output turn against the input.
    pub fn reverses(self) -> bool {
        self.fixed == SetShaft::Carrier
    }

    /// The input's speed over the output's, without its sign.
    pub fn reduction(self, k: f64) -> f64 {
        (self.output().torque_over_suns(k) / self.input.torque_over_suns(k)).abs()
    }

    /// The k that makes the faster shaft turn `ratio` times as fast as the slower. A set exists only where it is over 1.
    pub fn basic_ratio_for(self, ratio: f64) -> f64 {
        match self.fixed {
            SetShaft::Ring => ratio - 1.0,
            SetShaft::Carrier => ratio,
            SetShaft::Sun => (ratio - 1.0).recip(),
        }
    }

    /// The faster shaft's speed over the slower's.
    pub fn ratio(self, k: f64) -> f64 {
        Self::holding(self.fixed, false).reduction(k)
    }

    /// A shaft's speed over the input's. It is negative for one that turns the other way.
    pub fn speed(self, shaft: SetShaft, k: f64) -> f64 {
        if shaft == self.fixed {
            0.0
        } else if shaft == self.input {
            1.0
        } else {
            -self.input.torque_over_suns(k) / shaft.torque_over_suns(k)
        }
    }

    /// The same, as seen from the carrier.
    pub fn speed_on_carrier(self, shaft: SetShaft, k: f64) -> f64 {
        self.speed(shaft, k) - self.speed(SetShaft::Carrier, k)
    }

    /// A shaft's torque over the input's, with no loss. It is positive where it acts as the input's does.
    pub fn torque(self, shaft: SetShaft, k: f64) -> f64 {
        shaft.torque_over_suns(k) / self.input.torque_over_suns(k)
    }

    /// Ts (ns − nc) over the input's power: what rolls through the teeth. It is positive where the sun drives the planets.
    pub fn rolling_power(self, k: f64) -> f64 {
        self.torque(SetShaft::Sun, k) * self.speed_on_carrier(SetShaft::Sun, k)
    }

    /// Only the power that rolls suffers the loss of the two meshes, whose efficiencies multiply to `of_meshes`. So in the
    /// torques k becomes k e where the sun drives, and else k / e. Bearings and churning are left out.
    pub fn efficiency(self, k: f64, of_meshes: f64) -> f64 {
        let with_loss = if self.rolling_power(k) > 0.0 {
            k * of_meshes
        } else {
            k / of_meshes
        };
        let output = self.output();
        -self.torque(output, with_loss) * self.speed(output, k)
    }
}
