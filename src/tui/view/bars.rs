//! The top line, which says where the user is, and the bottom one, which says what the keys do there.

use super::pen::Pen;
use super::strip;
use crate::design::Topic;
use crate::export::table::{shortened, width};
use crate::geometry::Status;
use crate::sizing;
use crate::sizing::ashby::Aim;
use crate::tui::app::{App, Screen};
use crate::tui::dialogs::{CycleTable, Dialog, Export, Purpose, Question};
use crate::tui::keys::Action;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::{Item, Wizard};
use ratatui::layout::Rect;

pub fn header(pen: &mut Pen, app: &App, area: Rect) {
    let Screen::Wizard(wizard, saving) = &app.screen else {
        let doing = if app.is_stale() {
            " · working"
        } else {
            " · gear design"
        };
        return pen.line(
            area,
            0,
            &vec![(" gearwright".into(), STRONG), (pen.spell(doing), PLAIN)],
        );
    };
    let (design, topics) = (&wizard.shown().design, wizard.topics());
    let number = topics
        .iter()
        .position(|&topic| topic == wizard.topic)
        .unwrap_or(0)
        + 1;
    let progress = match wizard.pinned.len() {
        // A table may fill the screen, and hide the summary's own mark.
        _ if app.is_stale() => "STALE: working  ".into(),
        _ if area.width < strip::LEAST_WIDTH => {
            format!("{} {number}/{}  ", wizard.topic.name(), topics.len())
        }
        0 => String::new(),
        count => format!("{count} pinned  "),
    };
    let status = pen.spell(&format!("● {} ", saving.status()));
    let stage = wizard
        .accepted
        .stage
        .map(|stage| format!(" · Stage {} of {}", stage + 1, design.stage_count()));
    let setting = pen.spell(&format!(
        " · {} · {}{}",
        design.method().name(),
        design.units().title(),
        stage.unwrap_or_default()
    ));
    let right = (width(&progress) + width(&status)) as u16;
    let name = shortened(
        &pen.spell(&saving.name),
        usize::from(area.width - right).saturating_sub(width(&setting) + 2),
    );
    pen.line(
        area,
        0,
        &vec![(format!(" {name}"), STRONG), (setting, PLAIN)],
    );
    let column = pen.put(area, area.width - right, 0, &progress, PLAIN);
    pen.put(
        area,
        column,
        0,
        &status,
        pen.theme.status(if saving.failure.is_some() {
            Status::Fail
        } else {
            Status::Pass
        }),
    );
}

/// Some actions' keys, and what they do here.
type Hint = (String, &'static str);

fn hint(actions: &[Action], label: &'static str) -> Hint {
    let names: Vec<String> = actions.iter().map(|action| action.key_name()).collect();
    (
        names.join(if names.iter().all(|name| name.is_ascii()) {
            "/"
        } else {
            ""
        }),
        label,
    )
}

/// An action that goes by its name in the menu, which needs no label.
fn command(action: Action) -> Hint {
    (action.key_name(), "")
}

fn dialog_hints(dialog: &Dialog, app: &App) -> Vec<Hint> {
    use Action::*;
    let (choose, order) = (hint(&[Up, Down], "choose"), hint(&[Sort], "order"));
    match dialog {
        Dialog::Table(table) => match &table.purpose {
            Purpose::Menu(_) => vec![hint(&[Accept], "go"), choose],
            Purpose::Question => vec![hint(&[Accept], "answer"), choose],
            Purpose::Adopt { .. } => vec![
                hint(&[Accept], "apply"),
                choose,
                hint(&[Search], "search"),
                order,
            ],
            Purpose::Search { quest, .. } => {
                let has_choices = app
                    .wizard()
                    .is_some_and(|wizard| !sizing::freeing(wizard.design()).is_empty());
                let freeing = has_choices.then(|| {
                    hint(
                        &[Reset],
                        if quest.is_freed {
                            "keep choices"
                        } else {
                            "free choices"
                        },
                    )
                });
                let other = hint(
                    &[Search],
                    if quest.is_frontier {
                        "practical"
                    } else {
                        "all the best"
                    },
                );
                let (count, mut hints) = (table.list.len(), Vec::new());
                hints.extend((count > 0).then(|| hint(&[Accept], "adopt")));
                hints.extend((count > 1).then(|| hint(&[SideBySide], "compare")));
                hints.extend(freeing.into_iter().chain([other]));
                if count > 0 {
                    hints.extend([choose, order, hint(&[Next], "chart")]);
                }
                hints
            }
            Purpose::Ashby { aim, .. } => {
                vec![
                    hint(&[Accept], "use"),
                    hint(
                        &[Search],
                        if *aim == Aim::Mass {
                            "by cost"
                        } else {
                            "by mass"
                        },
                    ),
                    hint(&[Left, Right], "guideline"),
                    hint(&[Next], "chart"),
                    choose,
                ]
            }
            Purpose::SideBySide {
                are_found: true, ..
            } => {
                vec![
                    hint(&[Left, Right], "choose"),
                    hint(&[Accept], "adopt"),
                    hint(&[Up, Down], "scroll"),
                ]
            }
            Purpose::SideBySide { designs, .. } if !designs.is_empty() => vec![
                hint(&[Left, Right], "choose"),
                hint(&[Accept], "go back to it"),
                hint(&[SideBySide], "pin now"),
                hint(&[Up, Down], "scroll"),
            ],
            Purpose::Compare | Purpose::SideBySide { .. } => vec![hint(&[Up, Down], "scroll")],
        },
        Dialog::Cycle(CycleTable {
            review: Some(review),
            ..
        }) => {
            let enter = if review.is_at_last_question() {
                "use"
            } else {
                "answer"
            };
            vec![
                hint(&[Accept], enter),
                hint(&[Left, Right], "change"),
                hint(&[Next], "unit"),
                hint(&[Up, Down], "column"),
            ]
        }
        Dialog::Cycle(table) => {
            let is_on_last = table.row + 1 == table.rows.len() && table.input.is_none();
            vec![
                hint(&[Accept], if is_on_last { "done" } else { "next cell" }),
                hint(&[Up, Down], "row"),
                hint(&[Reset], "delete row"),
            ]
        }
        Dialog::Chart(_) => vec![hint(&[Left, Right], "other charts")],
        Dialog::Layout => Vec::new(),
        Dialog::Help(_) => vec![
            hint(&[Up, Down], "scroll"),
            hint(&[PageUp, PageDown], "leap"),
        ],
        Dialog::Prompt(prompt) if prompt.is_yes_or_no() => {
            vec![("y".into(), "yes"), ("n".into(), "no")]
        }
        Dialog::Prompt(prompt) => match prompt.question {
            Question::Path(Export::Report | Export::ShopSheet | Export::Drawing(..)) => {
                vec![hint(&[Accept], "write"), hint(&[Next], "file type")]
            }
            _ => vec![hint(&[Accept], "accept")],
        },
    }
}

fn wizard_hints(wizard: &Wizard) -> Vec<Hint> {
    use Action::*;
    let fails = wizard
        .accepted
        .answer
        .as_ref()
        .is_ok_and(|answer| !answer.passes());
    let is_set = wizard.field().is_some_and(|field| {
        wizard.accepted.design_of(field).is_chosen(field) && field.affects_rating()
    });
    let enter = match wizard.focus() {
        Item::Finding(_) => Some("go to its field"),
        Item::Advice => Some("take it"),
        Item::Command(_) | Item::More | Item::Stage(_) => Some("open"),
        _ if wizard.entry.input.is_some() || wizard.entry.picker.is_some() => Some("accept"),
        _ if wizard.topic == Topic::Review => None,
        Item::Input(_) => Some("accept"),
        _ => Some("next"),
    };
    let mut hints: Vec<Hint> = enter
        .map(|label| hint(&[Accept], label))
        .into_iter()
        .collect();
    hints.extend(fails.then(|| hint(&[Remedies], "fix")));

    hints.extend(wizard.design().is_train().then(|| hint(&[Stage], "stage")));
    hints.extend((!wizard.pinned.is_empty()).then(|| hint(&[SideBySide], "compare")));
    match (&wizard.entry.picker, &wizard.entry.input) {
        (Some(_), _) => hints.extend([hint(&[Up, Down], "choose"), hint(&[Next], "field")]),
        (None, Some(_)) => hints.push(hint(&[Cancel], "cancel")),
        (None, None) if wizard.has_picker() => hints.push(hint(&[Right], "table")),
        (None, None) => hints.push(hint(&[Up, Down], "move")),
    }
    hints.push(hint(&[PageUp, PageDown], "page"));
    hints.extend(
        wizard
            .accepted
            .advice()
            .map(|_| hint(&[Remedies], "advice")),
    );
    hints.extend(is_set.then(|| hint(&[Reset], "reset")));
    hints.extend(wizard.entry.picker.as_ref().map(|_| hint(&[Sort], "order")));
    let is_whole = wizard.accepted.sheet().is_some();
    let is_rated = wizard
        .accepted
        .sheet()
        .is_some_and(|sheet| sheet.rated().is_some());
    hints.extend(is_rated.then(|| hint(&[Search], "search")));
    hints.extend(is_whole.then(|| command(Chart)));
    hints.extend([hint(&[Undo], "undo"), command(Review)]);
    hints.extend((is_whole && wizard.pinned.is_empty()).then(|| hint(&[SideBySide], "pin")));
    hints
}

/// The hints for the place come first, and as many of them as fit; the ways out always show.
pub fn keys(pen: &mut Pen, app: &App, area: Rect) {
    use Action::*;
    let quit = hint(&[Quit], "quit");
    let always = vec![hint(&[Menu], "menu"), hint(&[Help], "help"), quit.clone()];
    let (local, always) = match (&app.dialog, app.wizard()) {
        (Some(dialog), _) => (
            dialog_hints(dialog, app),
            vec![hint(&[Cancel], "back"), quit],
        ),
        (None, Some(wizard)) => (wizard_hints(wizard), always),
        (None, None) => {
            let actions = [
                (Accept, "open"),
                (New, "new"),
                (Mark, "mark"),
                (SideBySide, "compare"),
                (Duplicate, "copy"),
                (Rename, "rename"),
                (Delete, "delete"),
                (Undelete, "undo"),
            ];
            (
                actions.map(|(action, label)| hint(&[action], label)).into(),
                always,
            )
        }
    };
    let after_keys = |label: &str| match label {
        "" => " ".into(),
        _ => format!(" {label} "),
    };
    let size = |(keys, label): &Hint| 1 + width(&pen.spell(keys)) + after_keys(label).len();
    let mut room = (usize::from(area.width) + 1).saturating_sub(always.iter().map(size).sum());
    let mut shown: Vec<Hint> = local
        .into_iter()
        .filter(|hint| {
            room.checked_sub(size(hint))
                .map(|left| room = left)
                .is_some()
        })
        .collect();
    shown.extend(always);
    let spans = |(keys, label): &Hint| {
        [
            (format!(" {}", pen.spell(keys)), pen.theme.accent().bold()),
            (after_keys(label), PLAIN),
        ]
    };
    pen.line(area, 0, &shown.iter().flat_map(spans).collect());
}
