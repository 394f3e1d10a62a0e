//! Where the method stops holding.

use super::classes::{Class, LEAST_CASE_HRC};
use super::dynamics::Range;
use super::gearing::Gearing;
use super::root::{RING_RIM, STEEPEST_HELIX};
use crate::geometry::{Member, tolerances};
use crate::math::{at_least, within};
use crate::rating::book::{Caution, Concern, applying};
use crate::rating::factors::life;
use crate::rating::{Factor, Factors};

/// Past this the standard's own KHβ loses accuracy.
const MOST_UNEVEN: f64 = 2.0;
/// In N/mm.
const LEAST_QUIET_LOAD: f64 = 50.0;
/// Of one helix, over the pinion's diameter: for hardened teeth and for any others.
const WIDEST_HARDENED: f64 = 1.2;
const WIDEST_SOFT: f64 = 1.5;
const FEWEST_CYCLES: f64 = 1e3;

pub const RESONANT_SPUR: Caution = Caution {
    id: "resonance",
    brief: "spur teeth at resonance",
    fact: "The teeth mesh at their natural frequency, where spur gears should not run.",
    way_out: "Change the pinion's teeth or the pitch, or make the teeth helical.",
    concern: Concern::Teeth,
};
pub const THIN_RING: Caution = Caution {
    id: "ring_rim",
    brief: "a ring too thin to rate",
    fact: "ISO 6336 rates no ring whose rim is 1.75 modules or less.",
    way_out: "Give it 3.5 modules.",
    concern: Concern::RingRim,
};
const WEAK_RING: Caution = Caution {
    brief: "a thin ring",
    fact: "The ring's rim is under 3.5 modules, so YB raises the stress in its roots.",
    ..THIN_RING
};
const STEEP_HELIX: Caution = Caution {
    id: "iso_helix_range",
    brief: "a helix too steep for Yβ",
    fact: "Yβ is for a helix angle of up to 30°, and is taken at 30° for a steeper one.",
    way_out: "The root's figures are only a guide.",
    concern: Concern::Helix,
};
const RESONANT_HELIX: Caution = Caution {
    brief: "helical teeth at resonance",
    fact: "The teeth mesh at their natural frequency, which only accurate helical gears bear.",
    way_out: "Change the pinion's teeth or the pitch.",
    ..RESONANT_SPUR
};
pub const UNEVEN: Caution = Caution {
    id: "face_load",
    brief: "a very uneven load",
    fact: "KHβ is over 2, where the standard's estimate of it loses accuracy.",
    way_out: "Take a finer class, crowned teeth or a narrower face, or give a KHβ of your own.",
    concern: Concern::Quality,
};
const LIGHT_LOAD: Caution = Caution {
    id: "light_load",
    brief: "a load light enough to rattle",
    fact: "The teeth carry under 50 N for each mm of face, and may rattle.",
    way_out: "Smaller gears of a harder steel run more steadily.",
    concern: Concern::Face,
};
const WIDE_FACE: Caution = Caution {
    id: "iso_face_range",
    brief: "a face too wide for KHβ",
    fact: "KHβ is for a face of up to 1.2 pinion diameters if hardened, and else 1.5.",
    way_out: "Take a narrower face, or give a KHβ of your own.",
    concern: Concern::Face,
};
const UNCLASSED: Caution = Caution {
    id: "iso_class_range",
    brief: "untabled tolerances",
    fact: "The class or the size is outside ISO 1328-1, whose formulas are carried on.",
    way_out: "The load factors are only a guide.",
    concern: Concern::Quality,
};
const DEEP_CONTACT: Caution = Caution {
    id: "iso_contact_ratio",
    brief: "a contact ratio over 2",
    fact: "The contact ratio is over 2, which our rating by ISO 6336 does not cover.",
    way_out: "The flank is given no credit for it, and the root's figures are only a guide.",
    concern: Concern::Teeth,
};
const ODD_NOTCH: Caution = Caution {
    id: "iso_notch_range",
    brief: "an untabled root fillet",
    fact: "A root's notch parameter qs is outside the 1 to 8 that YS was fitted for.",
    way_out: "Check the cutter's tip radius.",
    concern: Concern::Cutter,
};
const ODD_SHIFT: Caution = Caution {
    id: "iso_shift_range",
    brief: "shifts outside the stiffness's fit",
    fact: "The teeth's stiffness was fitted for shifts that sum to between −0.5 and 2, of which the pinion has the larger.",
    way_out: "The load factors are only a guide.",
    concern: Concern::Teeth,
};
const TOO_HARD: Caution = Caution {
    id: "iso_hardness_range",
    brief: "a hardness past its class",
    fact: "A member is harder than ISO 6336-5 goes for its class, and is rated at the end of that range.",
    way_out: "A softer one would rate as well.",
    concern: Concern::Material,
};
const SOFT_CASE: Caution = Caution {
    id: "iso_case_hardness",
    brief: "a soft carburized case",
    fact: "ISO's figures for carburized steel are for a case of 58 HRC or harder.",
    way_out: "Ask for 58 HRC.",
    concern: Concern::Material,
};
const OWN_LIMITS: Caution = Caution {
    id: "iso_allowables",
    brief: "allowables taken as ISO's",
    fact: "Your allowables are taken as ISO's σFlim and σHlim, and the root is allowed twice σFlim.",
    way_out: "A figure that was written for AGMA or a textbook is on another basis: do not use it here.",
    concern: Concern::Material,
};
const ODD_RELIEF: Caution = Caution {
    id: "iso_tip_relief",
    brief: "a tip relief that suits no such load",
    fact: "The tip relief is under a quarter of the teeth's deflection, or over four times it, by our estimate of what is useful.",
    way_out: "Any relief is credited in full, so give one near w / c', or none.",
    concern: Concern::TipRelief,
};
const FEW_CYCLES: Caution = Caution {
    id: "iso_life_range",
    brief: "too few cycles for fatigue",
    fact: "A member is loaded fewer than 1000 times, and is held to its static limits.",
    way_out: "Check such a load as a peak.",
    concern: Concern::Life,
};

// The same for a planetary set, which has no pinion.
pub const RESONANT_SPUR_SET: Caution = Caution {
    way_out: "Change the teeth or the pitch, or make the teeth helical.",
    ..RESONANT_SPUR
};
const RESONANT_HELIX_SET: Caution = Caution {
    way_out: "Change the teeth or the pitch.",
    ..RESONANT_HELIX
};
const WIDE_FACE_SET: Caution = Caution {
    fact: "KHβ is for a face of up to 1.2 diameters of the smaller member if hardened, and else 1.5.",
    ..WIDE_FACE
};
const ODD_SHIFT_SET: Caution = Caution {
    fact: "The teeth's stiffness was fitted for shifts that sum to between −0.5 and 2, of which the smaller member has the larger.",
    ..ODD_SHIFT
};

impl Gearing<'_> {
    pub fn worded(&self, of_pair: &'static Caution, of_set: &'static Caution) -> &'static Caution {
        if self.drive.pair.seat.is_some() {
            of_set
        } else {
            of_pair
        }
    }

    pub fn has_thin_ring(&self) -> bool {
        self.ring_rim(Member::Gear)
            .is_some_and(|rim| at_least(RING_RIM.1, rim))
    }

    /// One that is too thin to rate is a fault, and needs no warning besides.
    fn has_weak_ring(&self) -> bool {
        let rim = self.ring_rim(Member::Gear);
        rim.is_some_and(|rim| !at_least(rim, RING_RIM.0)) && !self.has_thin_ring()
    }

    fn is_too_wide(&self) -> bool {
        let is_hardened = self.classes[Member::Pinion].is_surface_hardened();
        let widest = if is_hardened {
            WIDEST_HARDENED
        } else {
            WIDEST_SOFT
        };
        !at_least(widest, self.helix_width / self.diameter)
    }

    fn has_odd_shifts(&self) -> bool {
        let [pinion, gear] = self.mesh().teeth.map(|tooth| tooth.shift);
        !at_least(pinion, gear) || !within(pinion + gear, -0.5, 2.0)
    }

    fn of_materials(&self, member: Member) -> Vec<&'static Caution> {
        let metal = &self.drive.metals[member];
        let is_soft = metal
            .hardening
            .case
            .is_some_and(|case| case < LEAST_CASE_HRC);
        let has_own_limits = metal.is_allowable_own || metal.contact != metal.as_named().contact;
        let is_too_hard = metal
            .grading
            .is_some_and(|grading| grading.is_past_the_range());
        applying([
            (is_too_hard, &TOO_HARD),
            (
                is_soft && self.classes[member] == Class::Carburized,
                &SOFT_CASE,
            ),
            (has_own_limits, &OWN_LIMITS),
        ])
    }

    pub fn cautions(&self, used: &Factors) -> Vec<&'static Caution> {
        let drive = self.drive;
        let is_running = !drive.load.duty.is_static();
        let is_ours = drive.load.overrides.of_pair(Factor::Khb).is_none();
        let dynamics = self.dynamics(self.raised_force(), 1.0);
        let is_resonant = dynamics.range() == Range::Resonant
            || self.cycle().iter().flatten().any(|step| step.is_resonant);
        let is_classed = tolerances::flank(
            drive.quality.0,
            self.module,
            self.diameter,
            self.helix_width,
        )
        .is_some();
        let has_few_cycles = life::cycles(drive)
            .iter()
            .any(|&cycles| cycles < FEWEST_CYCLES);
        let relief = self.surfaces().tip_relief * dynamics.single_stiffness / dynamics.load;
        let mut cautions = applying([
            (
                is_resonant && drive.pair.profile.is_helical(),
                self.worded(&RESONANT_HELIX, &RESONANT_HELIX_SET),
            ),
            (
                is_ours && used.of_pair(Factor::Khb) > Some(MOST_UNEVEN),
                &UNEVEN,
            ),
            (is_running && dynamics.load < LEAST_QUIET_LOAD, &LIGHT_LOAD),
            (
                is_ours && self.is_too_wide(),
                self.worded(&WIDE_FACE, &WIDE_FACE_SET),
            ),
            (self.has_weak_ring(), &WEAK_RING),
            (
                !at_least(STEEPEST_HELIX, drive.pair.profile.helix),
                &STEEP_HELIX,
            ),
            (!is_classed, &UNCLASSED),
            (self.mesh().contact_ratio > 2.0, &DEEP_CONTACT),
            (
                self.shape
                    .notch
                    .iter()
                    .any(|&notch| !within(notch, 1.0, 8.0)),
                &ODD_NOTCH,
            ),
            (
                self.has_odd_shifts(),
                self.worded(&ODD_SHIFT, &ODD_SHIFT_SET),
            ),
            (
                is_running && relief > 0.0 && !within(relief, 0.25, 4.0),
                &ODD_RELIEF,
            ),
            (is_running && has_few_cycles, &FEW_CYCLES),
        ]);
        for member in Member::BOTH {
            for caution in self.of_materials(member) {
                if !cautions.contains(&caution) {
                    cautions.push(caution);
                }
            }
        }
        cautions
    }
}
