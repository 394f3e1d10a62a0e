//! The wizard: key → action → state → draw. State changes without a terminal, and drawing changes nothing.

pub mod app;
mod dialogs;
mod draft;
mod home;
pub mod keys;
mod list;
mod opening;
mod request;
mod runtime;
mod sequences;
mod task;
#[cfg(test)]
mod tests;
mod theme;
mod typing;
pub mod view;
mod wizard;
mod work;

pub use draft::CycleDraft;
pub use opening::Opening;
pub use runtime::run;
pub use theme::Theme;
