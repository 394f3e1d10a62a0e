//! A row's working: its formula in symbols, and again with the numbers put in.
//!
//! A row declares its formula as text, which `parse` reads into an `Expression`. `working` puts symbols or numbers at
//! that tree's leaves, which makes a `Formula`. That one tree is calculated, printed and typeset, so the three agree.

mod expression;
mod parse;
mod shown;
mod working;

pub use expression::{Expression, Function, Operator, Sign};
pub use shown::{Formula, Leaf, Number};
pub use working::Working;
