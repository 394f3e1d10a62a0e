//! The report as Markdown.

use super::report_content::{Report, Step};

/// Text that stays text, whatever it holds and wherever on a line it stands.
pub(super) fn escaped(text: &str) -> String {
    let mut plain = String::new();
    for (place, c) in text.trim().char_indices() {
        let starts_block = (place == 0 && "+-=".contains(c))
            || (".)".contains(c)
                && text.trim()[..place].parse::<u32>().is_ok()
                && text.trim()[place + 1..].starts_with(' '));
        match c {
            '<' => plain += "&lt;",
            '>' => plain += "&gt;",
            '&' => plain += "&amp;",
            _ if starts_block || "\\`*_[]|#~$".contains(c) => plain.extend(['\\', c]),
            _ => plain.push(c),
        }
    }
    plain
}

pub(super) fn table<const N: usize>(
    lines: &mut Vec<String>,
    titles: [&str; N],
    rows: impl IntoIterator<Item = [String; N]>,
) {
    lines.push(format!("| {} |", titles.join(" | ")));
    lines.push(format!("|{}", "---|".repeat(N)));
    lines.extend(
        rows.into_iter()
            .map(|cells| format!("| {} |", cells.join(" | "))),
    );
    lines.push(String::new());
}

pub(super) fn bullets<S: AsRef<str>>(lines: &mut Vec<String>, heading: &str, items: &[S]) {
    if !items.is_empty() {
        lines.extend([heading.into(), String::new()]);
        lines.extend(
            items
                .iter()
                .map(|item| format!("- {}", escaped(item.as_ref()))),
        );
        lines.push(String::new());
    }
}

fn step_cells(step: &Step) -> [String; 6] {
    let code = |text: &str| {
        if text.is_empty() {
            String::new()
        } else {
            format!("`{text}`")
        }
    };
    let formula = if step.formula.is_empty() {
        step.symbol.clone()
    } else {
        format!("{} = {}", step.symbol, step.formula)
    };
    let origin = if step.origin == "overridden" {
        "**overridden**"
    } else {
        step.origin
    };
    let source = escaped(&format!("{} {}", step.remark, step.source));
    [
        escaped(&step.name),
        code(&formula),
        code(&step.numbers),
        escaped(&step.result),
        origin.into(),
        source,
    ]
}

pub(super) fn write(report: &Report) -> String {
    let mut lines = vec![format!(
        "# {}\n\n{}. {}.\n",
        escaped(&report.title),
        report.subtitle,
        report.date
    )];
    lines.push(format!("**{}.** {}\n", report.verdict, report.outcome));
    lines.extend(report.notes.lines().map(|line| escaped(line) + "\n"));
    let all_escaped = |cells: &[String; 3]| cells.each_ref().map(|cell| escaped(cell));
    if !report.duty.is_empty() {
        lines.push("## Duty\n".into());
        table(
            &mut lines,
            ["Input", "Value", "Origin"],
            report.duty.iter().map(all_escaped),
        );
    }
    lines.extend((!report.data.is_empty()).then(|| "## Gear data\n".into()));
    let for_both = |[name, pinion, gear]: [String; 3]| {
        [
            name,
            pinion.clone(),
            if gear.is_empty() { pinion } else { gear },
        ]
    };
    match report.members[..] {
        [pinion, gear] => table(
            &mut lines,
            ["", pinion, gear],
            report.data.iter().map(all_escaped).map(for_both),
        ),
        [gear] => table(
            &mut lines,
            ["", gear],
            report
                .data
                .iter()
                .map(all_escaped)
                .map(|[name, value, _]| [name, value]),
        ),
        _ => {}
    }
    for (heading, note) in &report.drawing_notes {
        bullets(
            &mut lines,
            &format!("## Drawing note: {}", heading.to_lowercase()),
            note,
        );
    }
    bullets(&mut lines, "## Lubrication", report.lubrication.as_slice());
    for table in &report.tables {
        let line = |cells: Vec<&String>| {
            format!(
                "| {} |",
                cells
                    .into_iter()
                    .map(|cell| escaped(cell))
                    .collect::<Vec<String>>()
                    .join(" | ")
            )
        };
        lines.extend([
            format!("## {}\n", table.title),
            line(table.columns.iter().map(|column| &column.title).collect()),
        ]);
        lines.push(format!("|{}", "---|".repeat(table.columns.len())));
        lines.extend(
            table
                .rows
                .iter()
                .map(|row| line(row.cells.iter().collect())),
        );
        let notes: Vec<String> = table.notes.iter().map(|note| escaped(note)).collect();
        lines.push(format!("\n{}\n", notes.join("\n\n")));
    }
    lines.push("## Checks\n".into());
    table(
        &mut lines,
        ["Status", "Check"],
        report
            .checks
            .iter()
            .map(|[status, message]| [status.clone(), escaped(message)]),
    );
    bullets(&mut lines, "## Changes to consider", &report.remedies);
    for (title, steps) in &report.sections {
        lines.push(format!("## {title}\n"));
        table(
            &mut lines,
            [
                "Quantity", "Formula", "Numbers", "Result", "Origin", "Source",
            ],
            steps.iter().map(step_cells),
        );
    }
    bullets(&mut lines, "## Method and assumptions", &report.assumptions);
    if report.design_file.is_empty() {
        return lines.join("\n");
    }
    lines.push(format!(
        "## Design file\n\nMade by gearwright {}. `gearwright rate` reruns this file.\n",
        report.version
    ));
    // No line of a design file can close the fence: each starts with a key, and names and notes are quoted on one line.
    lines.push(format!("```yaml\n{}```\n", report.design_file));
    lines.join("\n")
}
