//! A job as a list of figures.

mod figure;
mod labelling;
mod names;
mod scan;
mod tokens;
mod vocabulary;
