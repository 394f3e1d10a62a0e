//! The bottom line, which says what the keys do here. Each list of hints has the most useful first.

use super::pen::{Line, Pen, line_width};
use crate::design::Topic;
use crate::sizing;
use crate::sizing::ashby::Aim;
use crate::tui::app::{App, Screen};
use crate::tui::dialogs::{CycleTable, Dialog, Export, Purpose, Question, Table};
use crate::tui::home::HomeScreen;
use crate::tui::keys::Action::{self, *};
use crate::tui::task::SearchTerms;
use crate::tui::theme::PLAIN;
use crate::tui::wizard::{Item, Wizard};
use ratatui::layout::Rect;

/// Some actions' keys, and what they do here.
struct Hint {
    keys: String,
    label: &'static str,
}

impl Hint {
    fn typed(keys: &str, label: &'static str) -> Self {
        Self {
            keys: keys.into(),
            label,
        }
    }

    fn line(&self, pen: &Pen) -> Line {
        let keys = format!(" {}", pen.spell(&self.keys));
        let label = match self.label {
            "" => " ".into(),
            label => format!(" {label} "),
        };
        vec![(keys, pen.theme.accent().bold()), (label, PLAIN)]
    }
}

fn hint(actions: &[Action], label: &'static str) -> Hint {
    let names: Vec<String> = actions.iter().map(|action| action.key_name()).collect();
    // Words need parting, and arrows do not.
    let are_words = names.iter().all(|name| name.is_ascii());
    let keys = names.join(if are_words { "/" } else { "" });
    Hint { keys, label }
}

/// An action that goes by its name in the menu, which needs no label.
fn command(action: Action) -> Hint {
    hint(&[action], "")
}

fn choose() -> Hint {
    hint(&[Up, Down], "choose")
}

fn scroll() -> Hint {
    hint(&[Up, Down], "scroll")
}

fn home_hints(home: &HomeScreen) -> Vec<Hint> {
    let mut hints = vec![hint(&[Accept], "open")];
    match home.filter() {
        Some(filter) if filter.is_being_typed => {
            hints.extend([
                hint(&[Cancel], "clear"),
                hint(&[Next], "keep, to rename or delete"),
                choose(),
            ]);
            return hints;
        }
        Some(_) => hints.push(hint(&[Cancel], "clear")),
        None => hints.extend([Hint::typed("Type", "a job"), hint(&[Filter], "filter")]),
    }
    if !home.marked.is_empty() {
        hints.push(hint(&[SideBySide], "compare"));
    }
    hints.extend([
        hint(&[Rename], "rename"),
        hint(&[Delete], "delete"),
        hint(&[Mark], "mark"),
        command(Duplicate),
    ]);
    if home.marked.is_empty() {
        hints.push(hint(&[SideBySide], "compare"));
    }
    hints.push(hint(&[Undelete], "undo"));
    hints
}

fn dialog_hints(dialog: &Dialog, app: &App) -> Vec<Hint> {
    match dialog {
        Dialog::Table(table) => table_hints(table, app),
        Dialog::Cycle(table) => cycle_hints(table),
        Dialog::Chart(_) => vec![hint(&[Left, Right], "other charts")],
        Dialog::Layout => Vec::new(),
        Dialog::Missing(_) => vec![
            hint(&[Accept], "write"),
            choose(),
            hint(&[Action::Reset], "empty"),
        ],
        Dialog::Help(_) => vec![scroll(), hint(&[PageUp, PageDown], "leap")],
        Dialog::Prompt(prompt) if prompt.is_yes_or_no() => {
            vec![Hint::typed("y", "yes"), Hint::typed("n", "no")]
        }
        Dialog::Prompt(prompt) => match prompt.question {
            Question::Path(Export::Report | Export::ShopSheet | Export::Drawing(..)) => {
                vec![hint(&[Accept], "write"), hint(&[Next], "file type")]
            }
            _ => vec![hint(&[Accept], "accept")],
        },
    }
}

fn table_hints(table: &Table, app: &App) -> Vec<Hint> {
    match &table.purpose {
        Purpose::Menu(_) => vec![hint(&[Accept], "go"), choose()],
        Purpose::Identified(_) => vec![hint(&[Accept], "open"), choose()],
        Purpose::Steps(_) => vec![hint(&[Accept], "walk from here"), choose()],
        Purpose::Question => vec![hint(&[Accept], "answer"), choose()],
        Purpose::Adopt { .. } => vec![
            hint(&[Accept], "apply"),
            choose(),
            hint(&[Search], "search"),
            hint(&[Sort], "order"),
        ],
        Purpose::Search { terms, .. } => search_hints(terms, table.list.len(), app),
        Purpose::Ashby { aim, .. } => {
            let other_aim = if *aim == Aim::Mass {
                "by cost"
            } else {
                "by mass"
            };
            vec![
                hint(&[Accept], "use"),
                hint(&[Search], other_aim),
                hint(&[Left, Right], "guideline"),
                hint(&[Next], "chart"),
                choose(),
            ]
        }
        Purpose::SideBySide { are_found, .. } if *are_found => {
            vec![
                hint(&[Left, Right], "choose"),
                hint(&[Accept], "adopt"),
                scroll(),
            ]
        }
        Purpose::SideBySide { designs, .. } if !designs.is_empty() => vec![
            hint(&[Left, Right], "choose"),
            hint(&[Accept], "go back to it"),
            hint(&[SideBySide], "pin now"),
            scroll(),
        ],
        Purpose::Compare | Purpose::SideBySide { .. } => vec![scroll()],
    }
}

fn search_hints(terms: &SearchTerms, found: usize, app: &App) -> Vec<Hint> {
    let mut hints = Vec::new();
    if found > 0 {
        hints.push(hint(&[Accept], "adopt"));
    }
    if found > 1 {
        hints.push(hint(&[SideBySide], "compare"));
    }
    if let Some(wizard) = app.wizard()
        && !sizing::freeing(wizard.design()).is_empty()
    {
        let label = if terms.is_freed {
            "keep choices"
        } else {
            "free choices"
        };
        hints.push(hint(&[Reset], label));
    }
    let other_search = if terms.is_frontier {
        "practical"
    } else {
        "all the best"
    };
    hints.push(hint(&[Search], other_search));
    if found > 0 {
        hints.extend([choose(), hint(&[Sort], "order"), hint(&[Next], "chart")]);
    }
    hints
}

fn cycle_hints(table: &CycleTable) -> Vec<Hint> {
    if let Some(review) = &table.review {
        let enter = if review.is_at_last_question() {
            "use"
        } else {
            "answer"
        };
        return vec![
            hint(&[Accept], enter),
            hint(&[Left, Right], "change"),
            hint(&[Next], "unit"),
            hint(&[Up, Down], "column"),
        ];
    }
    let is_on_last = table.row + 1 == table.rows.len() && table.input.is_none();
    vec![
        hint(&[Accept], if is_on_last { "done" } else { "next cell" }),
        hint(&[Up, Down], "row"),
        hint(&[Reset], "delete row"),
    ]
}

/// What Enter does to the item in focus, if that is worth saying.
fn enter_label(wizard: &Wizard) -> Option<&'static str> {
    match wizard.focus() {
        Item::Finding(_) => Some("go to its field"),
        Item::Advice => Some("take it"),
        Item::Command(_) | Item::More | Item::Stage(_) => Some("open"),
        _ if wizard.entry.input.is_some() || wizard.entry.picker.is_some() => Some("accept"),
        _ if wizard.topic == Topic::Review => None,
        Item::Input(_) => Some("accept"),
        _ => Some("next"),
    }
}

fn wizard_hints(wizard: &Wizard) -> Vec<Hint> {
    let accepted = &wizard.accepted;
    let mut hints = Vec::new();
    if let Some(label) = enter_label(wizard) {
        hints.push(hint(&[Accept], label));
    }
    if let Ok(answer) = &accepted.answer
        && !answer.passes()
    {
        hints.push(hint(&[Remedies], "fix"));
    }
    if wizard.step.is_some() {
        hints.push(hint(&[PageUp, PageDown], "step"));
        if !wizard.entry.is_open() {
            hints.push(hint(&[Cancel], "leave"));
        }
    }
    if accepted.mesh.is_some() {
        hints.push(hint(&[Stage], "mesh"));
    } else if wizard.design().is_train() {
        hints.push(hint(&[Stage], "stage"));
    }
    if !wizard.pinned.is_empty() {
        hints.push(hint(&[SideBySide], "compare"));
    }

    match (&wizard.entry.picker, &wizard.entry.input) {
        (Some(_), _) => hints.extend([choose(), hint(&[Next], "field")]),
        (None, Some(_)) => hints.push(hint(&[Cancel], "cancel")),
        (None, None) if wizard.has_picker() => hints.push(hint(&[Right], "table")),
        (None, None) => hints.push(hint(&[Up, Down], "move")),
    }
    if wizard.step.is_none() {
        hints.push(hint(&[PageUp, PageDown], "page"));
    }

    if accepted.advice().is_some() {
        hints.push(hint(&[Remedies], "advice"));
    }
    if let Some(field) = wizard.field()
        && accepted.design_of(field).is_chosen(field)
        && field.affects_rating()
    {
        hints.push(hint(&[Reset], "reset"));
    }
    if wizard.entry.picker.is_some() {
        hints.push(hint(&[Sort], "order"));
    }

    hints.push(command(Steps));
    let sheet = accepted.sheet();
    if sheet.is_some_and(|sheet| sheet.rated().is_some()) {
        hints.push(hint(&[Search], "search"));
    }
    if sheet.is_some() {
        hints.push(command(Chart));
    }
    hints.extend([hint(&[Undo], "undo"), command(Review)]);
    if sheet.is_some() && wizard.pinned.is_empty() {
        hints.push(hint(&[SideBySide], "pin"));
    }
    hints
}

/// The hints for the place come first, and as many of them as fit; the ways out always show.
pub fn draw(pen: &mut Pen, app: &App, area: Rect) {
    let hints = match (&app.dialog, &app.screen) {
        (Some(dialog), _) => dialog_hints(dialog, app),
        (None, Screen::Wizard(wizard, _)) => wizard_hints(wizard),
        (None, Screen::Home(home)) => home_hints(home),
    };
    let is_filtering = match &app.screen {
        Screen::Home(home) => home.filter().is_some_and(|filter| filter.is_being_typed),
        Screen::Wizard(..) => false,
    };
    let mut ways_out = match app.dialog {
        Some(_) => vec![hint(&[Cancel], "back")],
        // The keys for the menu and for help are text there.
        None if is_filtering => Vec::new(),
        None => vec![hint(&[Menu], "menu"), hint(&[Help], "help")],
    };
    ways_out.push(hint(&[Quit], "quit"));
    let ending: Line = ways_out.iter().flat_map(|hint| hint.line(pen)).collect();

    // The space after the last hint may overhang.
    let room = (usize::from(area.width) + 1).saturating_sub(line_width(&ending));
    let mut line = Line::new();
    for hint in &hints {
        let hint = hint.line(pen);
        if line_width(&line) + line_width(&hint) <= room {
            line.extend(hint);
        }
    }
    line.extend(ending);
    pen.line(area, 0, &line);
}
