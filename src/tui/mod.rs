//! The wizard: key → action → state → draw. State changes without a terminal, and drawing changes nothing.

pub mod app;
mod commands;
#[cfg(unix)]
mod decoder;
mod entry;
mod home;
pub mod keys;
mod list;
mod menu;
mod opening;
mod page;
mod popup;
mod prompt;
mod reader;
mod runtime;
mod saving;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
pub mod view;
mod wizard;
mod work;

pub use opening::Opening;
pub use terminal::run;
pub use theme::Theme;
