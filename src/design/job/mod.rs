//! A job as a list of figures.

mod figure;
mod names;
mod tokens;
mod vocabulary;
