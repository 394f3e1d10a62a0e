//! The limits that a tooth is held to, each of which has a safety factor.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Bending,
    Contact,
    Yield,
    /// The root under the peak, against the top of its life chart.
    PeakBending,
    /// The flanks under the peak.
    PeakContact,
}

impl Mode {
    pub const FATIGUE: [Self; 2] = [Self::Bending, Self::Contact];
    pub const AT_PEAK: [Self; 3] = [Self::Yield, Self::PeakBending, Self::PeakContact];

    /// Contact stress grows with the root of the load, and bending stress with the load.
    pub fn load_exponent(self) -> i32 {
        if matches!(self, Self::Contact | Self::PeakContact) {
            2
        } else {
            1
        }
    }
}
