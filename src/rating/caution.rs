//! A book's warnings that its figures stop holding.

#[derive(Debug, PartialEq, Eq)]
pub struct Caution {
    /// In results.
    pub id: &'static str,
    /// In a few words, for a table.
    pub brief: &'static str,
    pub fact: &'static str,
    pub way_out: &'static str,
    pub concern: Concern,
}

/// The input that a caution is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Concern {
    Pitch,
    Teeth,
    Face,
    Helix,
    Quality,
    Loading,
    Life,
    Reliability,
    Cutter,
    Material,
    RingRim,
    TipRelief,
}

/// The cautions whose condition holds.
pub fn applying<const N: usize>(cautions: [(bool, &'static Caution); N]) -> Vec<&'static Caution> {
    cautions
        .into_iter()
        .filter_map(|(applies, caution)| applies.then_some(caution))
        .collect()
}
