//! What opens over a screen. Each dialog owns its state and its keys, and replies with what should happen.

mod columns;
mod cycle;
mod dialog;
mod menu;
mod missing;
mod prompt;
mod reply;
mod table;
pub mod typed_bore;

pub use columns::PastedColumns;
pub use cycle::CycleTable;
pub use dialog::{Dialog, Surroundings};
pub use menu::{MenuLine, Target, actions};
pub use missing::MissingSizes;
pub use prompt::{Export, Prompt, Question};
pub use reply::Reply;
pub use table::{ASHBY_CHART_FROM, Purpose, Table};
