//! How accurately the teeth are made.

use crate::catalog::SERVICE;

/// The accuracy number Av; lower is more accurate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Quality(pub u8);

impl Quality {
    pub const FINEST: u8 = 2;
    pub const COARSEST: u8 = 14;
    /// The numbers that the Kv chart has curves for.
    pub const CURVES: std::ops::RangeInclusive<u8> = 6..=12;

    /// Qv = 17 − Av, the older scale.
    pub fn qv(self) -> u8 {
        17 - self.0
    }

    /// Mott's table by pitch-line speed in ft/min.
    pub fn for_speed(velocity: f64) -> Self {
        let table = &SERVICE.quality_by_speed;
        let row = table.iter().rfind(|&&(above, _)| velocity > above);
        let &(_, av) = row.unwrap_or(&table[0]);
        Self(av)
    }
}
