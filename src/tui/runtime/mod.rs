//! The terminal, the event loop and its threads. Only this part calls the view.

#[cfg(unix)]
pub mod decoder;
pub mod event_loop;
mod reader;
mod terminal;

pub use terminal::run;
