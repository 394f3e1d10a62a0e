//! Declares every row of the worksheet, in the procedure's order. Values come from the rating; nothing is worked
//! out again here but the plainest products.

pub mod builder;
mod case_depth;
mod duty;
pub mod form;
mod geometry;
pub mod material;
pub mod terms;

use super::Row;
use super::methods::wording;
use crate::design::{Design, Topic};
use crate::sizing::Rated;
use builder::Builder;

pub fn build(design: &Design, rated: &Rated) -> Vec<Row> {
    let (book, b) = (wording(design.method()), &mut Builder::new(design, rated.rating.gears(&rated.drive)));
    let sources = book.sources();
    b.begin(Topic::Duty, sources.rating);
    duty::power(b, rated);
    b.begin(Topic::Teeth, sources.geometry);
    geometry::pitch(b);
    duty::aim(b, rated);
    geometry::teeth(b);
    duty::speeds(b, rated);
    geometry::shifts(b);
    b.begin(Topic::Size, sources.geometry);
    geometry::size(b);
    duty::forces(b, rated);
    geometry::details(b);
    duty::idler(b, rated);
    b.begin(Topic::Quality, sources.rating);
    book.quality(b, rated);
    b.begin(Topic::Mounting, sources.rating);
    book.mounting(b, rated);
    b.begin(Topic::Life, sources.rating);
    duty::service(b, rated);
    book.life(b, rated);
    b.begin(Topic::Stress, sources.rating);
    book.stresses(b, rated);
    b.begin(Topic::Material, sources.rating);
    b.each(|b, m| material::hardness(b, rated, m));
    book.strength(b, rated);
    material::margins(b, rated);
    b.begin(Topic::CaseDepth, sources.rating);
    case_depth::rows(b, rated);
    std::mem::take(&mut b.rows)
}
