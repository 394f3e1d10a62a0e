//! The rows of ISO 6336.

mod distribution;
mod dynamics;
mod flank;
mod life;
mod limits;
mod root;
mod safety_terms;
mod stresses;
mod terms;
mod wording;
