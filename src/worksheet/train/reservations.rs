//! What a train's stages leave unrated or assume, each named with its stage.

use super::TrainSheet;
use crate::worksheet::{Assumed, Unrated};

impl TrainSheet {
    /// Every stage's, as `stage_2_contact_gear`.
    pub fn unrated(&self) -> Vec<Unrated> {
        let mut all = Vec::new();
        for (number, sheet) in (1..).zip(&self.stages) {
            for Unrated { id, message } in sheet.unrated() {
                all.push(Unrated {
                    id: format!("stage_{number}_{id}"),
                    message: format!("Stage {number}: {message}"),
                });
            }
        }
        all
    }

    /// Those of the stages, said once if they are all alike.
    pub fn reservations(&self) -> String {
        let of_each: Vec<String> = self
            .stages
            .iter()
            .map(|sheet| sheet.reservations(""))
            .collect();
        if of_each.iter().all(|own| *own == of_each[0]) {
            return of_each[0].clone();
        }
        let mut said = String::new();
        for (number, sheet) in (1..).zip(&self.stages) {
            said += &sheet.reservations(&format!(" in stage {number}"));
        }
        said
    }

    /// Every stage's, each named with its stage.
    pub fn assumed(&self) -> Vec<Assumed> {
        let mut all = Vec::new();
        for (number, stage) in (1..).zip(&self.stages) {
            for assumed in stage.assumed() {
                all.push(Assumed {
                    id: format!("stage_{number}_{}", assumed.id),
                    message: format!("Stage {number}: {}", assumed.message),
                    ..assumed
                });
            }
        }
        all
    }
}
