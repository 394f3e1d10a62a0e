//! Where the method's ways are not the textbooks'.

use super::cautions::UNEVEN;
use super::dynamics::COARSE_CLASS;
use super::root::RING_RIM;
use crate::rating::Quality;
use crate::rating::customs::{AllowableBasis, Customs, Workmanship, Workmanships};
use crate::units::System;

pub const CUSTOMS: Customs = Customs {
    units: Some(System::Si),
    rates_teeth_as_cut: true,
    loads_reference_circle: true,
    allowable_basis: AllowableBasis::TestGear,
    material_scope: Some(
        "it covers steels from 110 HB, and gray and pearlitic ductile iron. A tempered alloy needs 190 HB, \
        and a hardened flank a hardened root",
    ),
    reads_grade: false,
    harder_mate_may_weaken: true,
    has_static_limits: true,
    has_own_ranges: true,
    sound_ring_rim: Some(RING_RIM.0),
    needs_oil: true,
    workmanships: Some(&Workmanships {
        ladder: &[plain(8), plain(7), plain(6), crowned(6), crowned(5)],
        usual_class: Quality(6),
        too_rough: &UNEVEN,
    }),
    offers_crowning: true,
    adjusting_replaces_crowning: true,
    relief_counts_under: Some(Quality(COARSE_CLASS)),
};

const fn plain(class: u8) -> Workmanship {
    Workmanship {
        quality: Quality(class),
        crowned: false,
    }
}

const fn crowned(class: u8) -> Workmanship {
    Workmanship {
        crowned: true,
        ..plain(class)
    }
}
