//! What the steps are for where a member is plastic. The procedure is written for steel.

use super::DesignStep;
use crate::design::{Design, Field};
use crate::rating::Factor;

/// The step at which a steel is hardened, and a plastic is kept cool.
const HEAT: usize = 40;

const PURPOSES: [(usize, &str); 9] = [
    (
        4,
        "Take the finest pitch whose teeth neither break, overheat nor wear out. The book's curves are for steel.",
    ),
    (
        13,
        "Start from 12 modules, which is as wide as a plastic's rating covers.",
    ),
    (
        14,
        "A plastic's strength, friction and limit of heat all count from here on. Step 38 returns to it.",
    ),
    (
        16,
        "Choose how accurately the teeth are made. It sets the tolerances, and has no part in a plastic's rating.",
    ),
    (
        18,
        "Find how each tooth's shape and root raise the stress. A plastic's is taken with the load at the tip.",
    ),
    (
        28,
        "Choose how long the gears must run. A plastic has no endurance limit, so give the true life.",
    ),
    (
        36,
        "Set each strength against its stress, and a plastic's heat and wear against their limits.",
    ),
    (
        38,
        "Choose the materials. A plastic's allowable goes by its temperature and life, and a metal pinion keeps it cooler.",
    ),
    (
        HEAT,
        "Say how the teeth are lubricated and how warm the air is. Friction heats a plastic, and dry teeth wear.",
    ),
];

/// The steps that ISO 6336 has its own names for.
const OVERLOAD: usize = 2;
const ELASTICITY: usize = 15;

impl DesignStep {
    pub fn title_in(self, design: &Design) -> &'static str {
        if self.number() == HEAT && design.has_warm_plastic() {
            return "Heat and wear";
        }
        let is_iso = design.method().uses(Factor::Ze);
        match self.number() {
            OVERLOAD if is_iso => "Application factor",
            ELASTICITY if is_iso => Factor::Ze.usual_name(),
            _ => self.title(),
        }
    }

    pub fn purpose_in(self, design: &Design) -> &'static str {
        match PURPOSES.iter().find(|(number, _)| *number == self.number()) {
            Some((_, purpose)) if design.has_warm_plastic() => purpose,
            _ => self.purpose(),
        }
    }

    /// Its fields, with a plastic's in the place of those that only a metal has.
    pub fn fields_in(self, design: &Design) -> Vec<Field> {
        let mut fields = self.fields().to_vec();
        if self.number() == HEAT && design.has_warm_plastic() {
            if design.is_all_plastic() {
                fields.clear();
            }
            fields.splice(
                0..0,
                [Field::Lubricant, Field::Temperature, Field::RunningShare],
            );
        }
        // The quality still sets the tolerances.
        fields.retain(|&field| field == Field::Quality || !design.has_no_metal_for(field));
        fields
    }
}
