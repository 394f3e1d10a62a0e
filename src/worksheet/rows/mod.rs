//! Declares every row of the worksheet, in the procedure's order. Values come from the rating; nothing is worked
//! out again here but the plainest products.
//!
//! Here and in `methods`, `b` is the builder, `r` the rated design and `m` a member.

pub mod allowable;
mod bore;
pub mod builder;
mod case_depth;
pub mod cycles;
mod duty;
pub mod form;
mod geometry;
mod helix;
mod idler;
pub mod in_set;
mod inspection;
pub mod life;
pub mod material;
mod overall;
pub mod peak;
mod plastic_rim;
pub mod ring_and_rack;
pub mod terms;
mod tolerances;
mod tooth;
pub mod vdi;

use super::Row;
use super::methods::wording;
use crate::design::{Design, Topic};
use crate::sizing::{Rated, Solved};
use builder::Builder;

pub fn build(design: &Design, solved: &Solved) -> Vec<Row> {
    let mut builder = Builder::new(design, solved.gears());
    let b = &mut builder;
    let sources = wording(design.method()).sources();
    let under_load = |b: &mut Builder, rows: fn(&mut Builder, &Rated)| {
        if let Some(rated) = solved.rated() {
            rows(b, rated);
        }
    };
    let in_motion = |b: &mut Builder, rows: fn(&mut Builder, &Rated)| {
        if !design.is_static() {
            under_load(b, rows);
        }
    };

    // A planetary set has these of its own, and they would mislead if they were one mesh's.
    let is_whole_stage = design.seat().is_none();

    b.begin(Topic::Duty, sources.rating);
    in_motion(b, duty::power);
    under_load(b, peak::load);
    b.begin(Topic::Teeth, sources.geometry);
    geometry::pitch(b);
    if is_whole_stage {
        in_motion(b, duty::aim);
    }
    geometry::teeth(b);
    in_motion(b, duty::speeds);
    geometry::shifts(b);
    b.begin(Topic::Size, sources.geometry);
    geometry::size(b);
    if is_whole_stage {
        overall::rows(b);
    }
    in_motion(b, duty::transmitted);
    under_load(b, duty::forces);
    tooth::rows(b);
    b.each(bore::rows);
    inspection::rows(b);
    if is_whole_stage {
        in_motion(b, idler::shaft);
        in_motion(b, duty::losses);
    }
    b.begin(Topic::Mounting, sources.geometry);
    b.each(ring_and_rack::ring_rim);
    under_load(b, rating);
    b.begin(Topic::Quality, sources.geometry);
    tolerances::rows(b, design.quality(solved));
    if let Some(seat) = design.seat() {
        in_set::reword(&mut builder.rows, seat);
    }
    builder.rows
}

fn rating(b: &mut Builder, rated: &Rated) {
    let book = wording(rated.rating.method);
    let sources = book.sources();
    b.begin(Topic::Quality, sources.rating);
    book.quality(b, rated);
    vdi::root::shared_factors(b, rated);
    b.begin(Topic::Mounting, sources.rating);
    book.mounting(b, rated);
    b.begin(Topic::Life, sources.rating);
    if !rated.drive.load.duty.is_static() {
        duty::service(b, rated);
        book.life(b, rated);
        vdi::root::cycles(b, rated);
    }
    b.begin(Topic::Stress, sources.rating);
    book.stresses(b, rated);
    book.peak_stresses(b, rated);
    b.begin(Topic::Material, sources.rating);
    b.each(|b, m| {
        book.hardness_needed(b, rated, m);
        material::hardness_rated(b, rated, m);
    });
    book.strength(b, rated);
    book.peak_safety(b, rated);
    book.lives(b, rated);
    material::margins(b, rated);
    idler::second_mesh(b, rated);
    b.begin(Topic::Heat, vdi::SOURCE);
    vdi::heat::rows(b, rated);
    vdi::wear::rows(b, rated);

    b.begin(Topic::CaseDepth, sources.rating);
    case_depth::rows(b, rated);
}
