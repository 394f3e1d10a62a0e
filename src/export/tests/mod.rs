mod allowance;
mod brief;
mod iso_working;
mod keys;
mod no_pinion;
pub mod planetary;
mod plastics;
mod set_working;
mod steps;

use super::drawing::{Allowance, Subject, drawing, with_bores};
use super::report::report;
use super::table::{width, wrap};
use crate::design::{Design, Field, Value, file};
use crate::rating::tests::assert_near;
use crate::sizing::solve_loaded;
use crate::sizing::tests::{CHIPPER_DUTY, design, random_solved, set};
use crate::units::Dim;
use crate::worksheet::{Answer, Row, Worksheet};
use std::collections::BTreeSet;
use std::path::Path;

fn sheet(design: &Design) -> Answer {
    Answer::of(design).unwrap()
}

/// A checker's calculator: it sees only the printed text, and shares no code with the worksheet. It reduces the
/// innermost brackets first, and within them splits at the weakest sign.
fn calculate(printed: &str) -> f64 {
    let Some(open) = printed.rfind('(') else {
        return arithmetic(printed);
    };
    let close = open + printed[open..].find(')').unwrap();
    let values = printed[open + 1..close].split(',').map(arithmetic);
    let before = printed[..open].trim_end_matches(|c: char| c.is_ascii_lowercase() || c == '√');
    let x = values.clone().next().unwrap();
    let value = match &printed[before.len()..open] {
        "" => x,
        "√" => x.sqrt(),
        "ln" => x.ln(),
        "exp" => x.exp(),
        "abs" => x.abs(),
        "min" => values.fold(x, f64::min),
        "max" => values.fold(x, f64::max),
        "sin" => x.to_radians().sin(),
        "cos" => x.to_radians().cos(),
        "tan" => x.to_radians().tan(),
        "acos" => x.acos().to_degrees(),
        "atan" => x.atan().to_degrees(),
        "inv" => x.to_radians().tan() - x.to_radians(),
        other => panic!("no key for {other}"),
    };
    calculate(&format!("{before}{value:e}{}", &printed[close + 1..]))
}

fn arithmetic(text: &str) -> f64 {
    let last = |signs: [&'static str; 2]| {
        signs
            .into_iter()
            .filter_map(|sign| text.rfind(sign).map(|at| (at, sign)))
            .max()
    };
    match last([" + ", " - "])
        .or(last([" × ", " / "]))
        .or(last(["^", "^"]))
    {
        Some((at, sign)) => {
            let (left, right) = (
                arithmetic(&text[..at]),
                arithmetic(&text[at + sign.len()..]),
            );
            match sign.trim() {
                "+" => left + right,
                "-" => left - right,
                "×" => left * right,
                "/" => left / right,
                _ => left.powf(right),
            }
        }
        None if text.trim() == "π" => std::f64::consts::PI,
        None => text.trim().trim_end_matches('°').parse().expect(text),
    }
}

/// What one unit in the last printed place is worth; a long whole number is padded with zeros after so many figures.
fn last_place(figure: &str, figures: usize) -> f64 {
    let (digits, exponent) = figure.split_once('e').unwrap_or((figure, "0"));
    let decimals = digits
        .split_once('.')
        .map_or(0, |(_, decimals)| decimals.len() as i32);
    let padding = if decimals == 0 {
        digits.len().saturating_sub(figures) as i32
    } else {
        0
    };
    10_f64.powi(exponent.parse::<i32>().unwrap() - decimals + padding)
}

fn between<'a>(text: &'a str, start: &str, end: &str) -> Option<&'a str> {
    text.split_once(start)?
        .1
        .split_once(end)
        .map(|(inside, _)| inside)
}

/// MathML as a checker would key it in, going by the layout alone.
fn read_aloud(mathml: &str) -> String {
    let (mut text, mut open) = (String::new(), Vec::<(&str, usize)>::new());
    for (tag, content) in mathml.split('<').filter_map(|piece| piece.split_once('>')) {
        if tag.starts_with('/') {
            text += if matches!(open.pop().unwrap().0, "mrow" | "mfrac" | "msup" | "msqrt") {
                ")"
            } else {
                ""
            };
            continue;
        }
        if let Some((parent, children)) = open.last_mut() {
            *children += 1;
            text += match (*parent, *children) {
                ("mfrac", 2) => " / ",
                ("msup", 2) => "^",
                _ => "",
            };
        }
        let tag = tag.split(' ').next().unwrap();
        open.push((tag, 0));
        text += &match (tag, content) {
            ("msqrt", _) => "√(".into(),
            ("mrow" | "mfrac" | "msup", _) => "(".into(),
            ("mo", "(" | ")") => String::new(),
            ("mo", "−") if text.ends_with('(') => "-1 × ".into(),
            ("mo", "+" | "−" | "×") => format!(" {content} ").replace('−', "-"),
            _ => content.replace('−', "-"),
        };
    }
    text
}

/// Keys a row's printed working into the calculator, as text and as MathML.
fn assert_working_holds(design: &Design, sheet: &Worksheet, row: &Row) {
    let context = || format!("{}\n{}", sheet.equation(row), file::write(design));
    let (numbers, figure) = (
        sheet
            .working(row)
            .unwrap_or_else(|| panic!("{}", context()))
            .numbers,
        row.figure(sheet.system),
    );
    let (got, printed) = (
        calculate(&numbers.to_string()),
        figure.parse::<f64>().unwrap(),
    );
    // Half a unit in the last place, and what the five figures of constants such as 63025 can add.
    let figures = match row.dim {
        Dim::Stress => 4,
        Dim::Hours => 2,
        _ => usize::MAX,
    };
    let tolerance = 0.5 * last_place(&figure, figures) + 1e-5 * printed.abs();
    assert!(
        (got - printed).abs() <= tolerance,
        "got {got}: {}",
        context()
    );
    let set = super::mathml::math(&numbers);
    assert_near(
        calculate(&read_aloud(between(&set, ">", "</math>").unwrap())),
        got,
        1e-9 * got.abs().max(1.0),
    );
}

#[test]
fn the_printed_numbers_in_the_printed_formula_give_the_printed_result() {
    let (mut checked, mut ids) = (0, BTreeSet::new());
    for (design, solved) in random_solved(30, 250) {
        let sheet = Worksheet::new(&design, solved);
        for row in sheet.rows.iter().filter(|row| !row.formula.is_empty()) {
            assert_working_holds(&design, &sheet, row);
            checked += 1;
            ids.insert(row.id);
        }
    }
    assert!(
        checked > 10_000 && ids.len() > 90,
        "{checked} lines of {} kinds",
        ids.len()
    );
}

#[test]
fn the_html_report_prints_that_working_and_reruns_to_the_same_result() {
    let sheet = sheet(&design(crate::catalog::EXAMPLES[3].1));
    let html = report(&sheet, Path::new("a.HTML")).unwrap();
    let mut checked = 0;
    for (before, after) in html
        .split("<span class=\"result\">")
        .zip(html.split("<span class=\"result\">").skip(1))
    {
        let working = before
            .rsplit("<span>")
            .next()
            .unwrap()
            .rsplit_once("<math alttext=")
            .map(|(_, last)| last);
        let Some(set) = working
            .filter(|last| last.contains("<mn>"))
            .and_then(|last| between(last, ">", "</math>"))
        else {
            continue;
        };
        if !set.contains("<msub>") {
            let figure = after.split([' ', '°', '<']).next().unwrap();
            assert_near(
                calculate(&read_aloud(set)),
                figure.parse().unwrap(),
                0.51 * last_place(
                    figure,
                    if after[figure.len()..].starts_with(" h<") {
                        2
                    } else {
                        4
                    },
                ),
            );
            checked += 1;
        }
    }
    assert!(
        checked > 70 && !html.contains("Operating diameter"),
        "{checked}"
    );
    assert_eq!(html.matches("<figure>").count(), 12);
    assert!(
        !html.contains("http") && !html.contains("src="),
        "it must be self-contained"
    );
    assert_eq!(
        solve_loaded(&design(between(&html, "<pre>", "</pre>").unwrap()))
            .unwrap()
            .rating,
        sheet.meshes()[0].rated().unwrap().rating
    );
}

#[test]
fn a_name_or_a_note_stays_text() {
    let mut design = design(CHIPPER_DUTY);
    set(
        &mut design,
        Field::Name,
        "=cmd|'x'!A1 <script>alert(1)</script>",
    );
    set(
        &mut design,
        Field::Notes,
        "@SUM(1)\n# [a](b) ```\n1. <img src=x> \"q\", -1",
    );
    let sheet = sheet(&design);
    let [html, markdown, csv] =
        ["a.html", "a.md", "a.csv"].map(|path| report(&sheet, Path::new(path)).unwrap());
    let svg = drawing(
        &sheet,
        Subject::Pinion,
        Allowance::default(),
        Path::new("a.svg"),
    )
    .unwrap();
    let prose = markdown.split("```yaml").next().unwrap();
    assert!(
        [&html, prose, &svg]
            .iter()
            .all(|text| !text.contains("<script") && !text.contains("<img"))
    );
    assert!(prose.contains("\\# \\[a\\](b) \\`\\`\\`\n") && prose.contains("\n1\\. &lt;img"));
    assert_eq!(
        markdown
            .lines()
            .filter(|line| line.trim_start().starts_with("```"))
            .count(),
        2
    );
    assert!(
        csv.contains(",\"'=cmd|")
            && csv.contains(",\"'@SUM(1)\n")
            && csv.contains("\"\"q\"\", -1\",")
    );
}

#[test]
fn an_override_is_marked_in_every_report() {
    let sheet = sheet(&design(&format!("{CHIPPER_DUTY}overrides: {{JP: 0.325}}")));
    for path in ["a.html", "a.md", "a.csv"] {
        let text = report(&sheet, Path::new(path)).unwrap();
        let entry = text
            .lines()
            .find(|entry| entry.contains("Bending geometry, pinion"));
        assert!(entry.unwrap().contains("overridden"), "{path}");
    }
}

#[test]
fn a_dxf_is_r12_at_true_scale_with_one_closed_outline_to_a_gear() {
    let text = "units: si\nduty: {power: 1, input_speed: 900}\ngeometry: {module: 2, pinion_teeth: 20, gear_teeth: 41}";
    let sheet = sheet(&design(text));
    let inches = |bore| Some(Value::number(Dim::Length, bore));
    let dxf = drawing(
        &with_bores(&sheet.meshes()[0], Subject::Gear, [None, inches(1.0)])
            .unwrap()
            .into(),
        Subject::Gear,
        Allowance::default(),
        Path::new("a.dxf"),
    )
    .unwrap();
    let lines: Vec<&str> = dxf.lines().map(str::trim).collect();
    let groups: Vec<(&str, &str)> = lines.chunks(2).map(|group| (group[0], group[1])).collect();
    let count = |group| groups.iter().filter(|&&other| other == group).count();
    assert_eq!(
        [
            ("1", "AC1009"),
            ("70", "4"),
            ("0", "POLYLINE"),
            ("70", "1"),
            ("40", "12.7"),
            ("0", "EOF")
        ]
        .map(count),
        [1; 6]
    );
    let vertices = groups
        .windows(4)
        .filter(|groups| groups[0] == ("0", "VERTEX"));
    let radii: Vec<f64> = vertices
        .map(|groups| {
            groups[2]
                .1
                .parse::<f64>()
                .unwrap()
                .hypot(groups[3].1.parse().unwrap())
        })
        .collect();
    assert_near(radii.iter().copied().fold(0.0, f64::max), 43.0, 1e-6);
    assert_near(radii.iter().copied().fold(99.0, f64::min), 38.5, 1e-6);
    assert!(
        with_bores(&sheet.meshes()[0], Subject::Pair, [inches(1.5), None])
            .err()
            .unwrap()
            .contains("pinion's root diameter, 35 mm")
    );
    // The pair runs from 22 mm left of the origin to 61 + 43 mm right of it, with a margin of one module.
    let svg = drawing(
        &sheet,
        Subject::Pair,
        Allowance::default(),
        Path::new("a.svg"),
    )
    .unwrap();
    assert!(
        svg.contains("width=\"130mm\" height=\"90mm\" viewBox=\"-24 -45 130 90\"")
            && svg.matches(" Z\"").count() == 2
    );
}

#[test]
fn wrapping_loses_no_text_and_keeps_to_its_width() {
    let text = "Wt = 33000 × 3 / 687.2, 歯車歯車歯車 and averyveryverylongword";
    for room in 4..40 {
        let lines = wrap(text, room, 2);
        assert!(lines.iter().all(|line| width(line) <= room));
        assert_eq!(lines.concat().replace(' ', ""), text.replace(' ', ""));
    }
}

#[test]
fn the_shop_sheet_gives_limits_a_stock_pin_and_the_cutter() {
    let sizes =
        "units: si\ngeometry: {module: 2, pinion_teeth: 20, gear_teeth: 60, face_width: 20 mm}\n";
    let design = design(&format!(
        "name: <b>\n{sizes}pinion: {{bore: 28 mm, keyway: true}}"
    ));
    let sheet = sheet(&design);
    let [html, markdown] =
        ["a.html", "a.md"].map(|path| super::shop::shop_sheet(&sheet, Path::new(path)).unwrap());
    // Over 3 teeth, W = 2 cos 20° (2.5π + 20 inv 20°) = 15.321. Thinning takes 0.048 cos 20° and the tolerance 0.030 cos 20°.
    let wanted = [
        "15.321 mm",
        "15.248 to 15.276 mm",
        "3.5 mm",
        "No. 3 (17 to 20 teeth)",
        "No. 7 (55 to 134 teeth)",
        "31.300 mm",
    ];
    for text in [&html, &markdown] {
        assert_eq!(
            wanted.iter().find(|figure| !text.contains(*figure)),
            None,
            "{markdown}"
        );
        assert!(
            text.contains("ISO 1328-1:2013, at second hand")
                && text.contains("FAILS")
                && !text.contains("<b><b>")
        );
    }
    assert_eq!(html.matches("<svg").count(), 2);
    assert!(
        super::shop::shop_sheet(&sheet, Path::new("a.csv"))
            .unwrap_err()
            .contains(".html or .md")
    );
}

/// The lead is π D / tan ψ = π × 40 / sin 30°.
#[test]
fn a_helical_outline_and_its_sheet_state_the_lead_and_the_hand() {
    let design = design(
        "units: si\ngeometry: {module: 2, helix_angle: 30, pinion_teeth: 20, gear_teeth: 41, hand: left}",
    );
    let sheet = sheet(&design);
    for path in ["a.dxf", "a.svg"] {
        let text = drawing(&sheet, Subject::Pair, Allowance::default(), Path::new(path)).unwrap();
        assert!(
            text.contains(
                "pinion: transverse section of a left-hand helix of 30 degrees, lead 251.327 mm"
            ),
            "{path}"
        );
    }
    let page = super::shop::shop_sheet(&sheet, Path::new("a.md")).unwrap();
    assert!(
        page.contains("| Hand | left | right |")
            && page.contains("251.327 mm")
            && !page.contains("pur gear")
    );
}

#[test]
fn a_ring_is_drawn_with_its_rim_and_a_rack_for_its_stroke() {
    let drawn = |gear: &str| {
        let design = design(&format!(
            "units: si\ngeometry: {{module: 2, pinion_teeth: 24{gear}}}"
        ));
        let sheet = sheet(&design);
        drawing(
            &sheet,
            Subject::Gear,
            Allowance::default(),
            Path::new("a.svg"),
        )
        .unwrap()
    };
    // 160 + 2 × 2.5 + 2 × 10 mm.
    assert!(
        drawn(", gear_teeth: 80}\ngear: {type: ring, rim_thickness: 10").contains("r=\"92.5\"")
    );
    // 16 teeth pass in 100 mm, and there are 4 more: 40π mm. The picture has a margin of a module.
    assert!(
        drawn("}\ngear: {type: rack, stroke: 100, pitch_height: 18")
            .contains("width=\"129.6637061mm\" height=\"24mm\"")
    );
}

/// Both stages have centres of 44/6 in, so in line the output gear lies back on the origin.
#[test]
fn a_trains_exports_have_every_stage() {
    let answer = sheet(&design(crate::catalog::EXAMPLES[5].1));
    for path in ["a.html", "a.md", "a.csv"] {
        let text = report(&answer, Path::new(path)).unwrap();
        assert!(
            ["Stage 1", "Stage 2", "Shafts", "anticlockwise", "stages:"]
                .iter()
                .all(|part| text.contains(part)),
            "{path}"
        );
    }
    let html = report(&answer, Path::new("a.html")).unwrap();
    assert_eq!(
        design(
            &between(&html, "<pre>", "</pre>")
                .unwrap()
                .replace("&#34;", "\"")
                .replace("&#39;", "'")
        ),
        *answer.design()
    );
    assert_eq!(
        super::shop::shop_sheet(&answer, Path::new("a.html"))
            .unwrap()
            .matches("<article ")
            .count(),
        2
    );
    let svg = drawing(
        &answer,
        Subject::Pair,
        Allowance::default(),
        Path::new("a.svg"),
    )
    .unwrap();
    assert!(
        svg.contains("id=\"stage2-gear\"")
            && svg.contains("viewBox=\"-6.3333333 -6.3333333 20 12.6666667\"")
    );
    assert!(
        drawing(
            &answer,
            Subject::Gear,
            Allowance::default(),
            Path::new("a.svg")
        )
        .unwrap_err()
        .contains("--stage")
    );
}
