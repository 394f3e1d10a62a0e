//! Each book's rows and words.

mod agma;
mod iso;
mod lewis;
mod mott;
mod norton;
pub mod safety_terms;
mod shigley;
mod wording;

use crate::rating::{Method, methods};
use wording::Wording;

pub fn wording(method: Method) -> &'static dyn Wording {
    match method {
        Method::Mott => &methods::mott::Mott,
        Method::Shigley => &methods::shigley::Shigley,
        Method::Norton => &methods::norton::Norton,
        Method::Lewis => &methods::lewis::Lewis,
        Method::Iso => &methods::iso::Iso,
    }
}
