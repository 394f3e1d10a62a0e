//! A job as a list of figures.

mod figure;
mod labelling;
mod members;
mod names;
mod reader;
mod scan;
mod shafts;
mod tokens;
mod vocabulary;
