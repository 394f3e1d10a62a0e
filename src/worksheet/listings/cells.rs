//! What several tables say of a design.

use crate::design::Field;
use crate::geometry::Status;
use crate::rating::checks::Check;
use crate::rating::{Drive, Mode, Rating};
use crate::units::text;
use crate::worksheet::factor_text;
use crate::worksheet::findings::names::brief;

/// The lower of the two members' bending and contact safety factors.
pub fn lowest_factors(drive: &Drive, rating: &Rating) -> [String; 2] {
    let safety = &rating.safety;
    let contact = safety.lowest(Mode::Contact).filter(|_| safety.rates_pitting());
    [safety.lowest(Mode::Bending), contact]
        .map(|factor| factor.map_or("-".into(), |f| factor_text(f, drive.load.service_factor)))
}

/// Why a row says FAIL, which its figures need not show.
pub fn failure(failures: impl IntoIterator<Item = Check>) -> Option<String> {
    let failed: Vec<String> = failures.into_iter().map(brief).collect();
    (!failed.is_empty()).then(|| format!("The pair fails on {}.", text::list(&failed, "and")))
}

pub fn warnings(checks: impl IntoIterator<Item = (Check, Status)>) -> Vec<String> {
    checks.into_iter().filter(|&(_, status)| status == Status::Warn).map(|(check, _)| brief(check)).collect()
}

pub fn choice_name(field: Field) -> String {
    match field {
        Field::Teeth(_) => "teeth".into(),
        Field::Material(_) => "material".into(),
        Field::Centers => "centres".into(),
        _ => field.label().to_lowercase(),
    }
}
