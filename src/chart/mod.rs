//! Charts as data, from the same functions as the numbers. The wizard and the report each draw them their own way.

mod axis;
mod books;
mod dimensions;
mod figure;
mod iso;
mod kind;
mod methods;
mod planetary;
mod plotter;
mod selection;
mod strength;
mod teeth;
#[cfg(test)]
mod tests;

pub use axis::Axis;
pub use figure::{Chart, Curve, Mark};
pub use kind::{Kind, for_step, for_topic};
pub use planetary::set;
pub use selection::{ashby, pareto};
pub use teeth::layout;
