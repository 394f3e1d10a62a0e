//! A train's checks in words.

use super::TrainSheet;
use crate::design::Field;
use crate::geometry::{Member, Status};
use crate::sizing::train::checks::TrainCheck;
use crate::units::{Dim, Word, compact};
use crate::worksheet::Finding;
use crate::worksheet::findings::names::brief_of_train;

impl TrainSheet {
    /// Those that no one stage has.
    pub fn own_findings(&self) -> Vec<Finding> {
        let finding = |(check, status): (TrainCheck, Status)| {
            let (fact, way_out, field, stage) = self.describe(check, status);
            let message = if status == Status::Pass {
                fact
            } else {
                format!("{fact} {way_out}")
            };
            Finding {
                id: check.word().into(),
                status,
                message,
                brief: brief_of_train(check).into(),
                field,
                stage,
            }
        };
        self.train.checks().map(finding).collect()
    }

    /// With every stage's: failures, then warnings, then passes. What all the stages say alike is said once.
    pub fn findings(&self) -> Vec<Finding> {
        let of_stages: Vec<Vec<Finding>> =
            self.stages.iter().map(|sheet| sheet.findings()).collect();
        let is_shared = |finding: &Finding| {
            of_stages
                .iter()
                .all(|all| all.iter().any(|other| other.message == finding.message))
        };
        let mut findings = self.own_findings();
        for (stage, own) in of_stages.iter().enumerate() {
            for finding in own
                .iter()
                .filter(|finding| finding.id != TrainCheck::OutputSpeed.word())
            {
                match is_shared(finding) {
                    true if stage > 0 => {}
                    true => findings.push(Finding {
                        message: format!("Every stage: {}", finding.message),
                        ..finding.clone()
                    }),
                    false => findings.push(Finding {
                        message: format!("Stage {}: {}", stage + 1, finding.message),
                        brief: format!("{} in stage {}", finding.brief, stage + 1),
                        stage: Some(stage),
                        ..finding.clone()
                    }),
                }
            }
        }
        findings.sort_by_key(|finding| std::cmp::Reverse(finding.status));
        findings
    }

    /// The fact, the way out, and the field and the stage to go to.
    fn describe(
        &self,
        check: TrainCheck,
        status: Status,
    ) -> (String, &'static str, Field, Option<usize>) {
        let (train, length) = (&self.train, |inches: f64| {
            self.system.show(Dim::Length, inches)
        });
        match check {
            TrainCheck::OutputSpeed => {
                let side = if status == Status::Pass {
                    "within"
                } else {
                    "outside"
                };
                let range = train.design.output_range().map(|(low, high)| {
                    format!(", {side} {}..{} rpm", compact(low, 5), compact(high, 5))
                });
                let speed = self.row("nOut").map(|row| {
                    format!(
                        " and the output turns at {} rpm{}",
                        compact(row.value, 5),
                        range.unwrap_or_default()
                    )
                });
                let fact = format!(
                    "The whole ratio is {}{}.",
                    compact(train.ratio(), 5),
                    speed.unwrap_or_default()
                );
                (
                    fact,
                    "Free a stage's teeth, widen the output speed, or take another stage.",
                    Field::OutputSpeed,
                    None,
                )
            }
            TrainCheck::InLine => (
                format!(
                    "The centres are {} and {}.",
                    length(train.stages[0].centers()),
                    length(train.stages[1].centers())
                ),
                "For shafts in line they must be equal: free a stage's teeth or its pitch.",
                Field::InLine,
                None,
            ),
            TrainCheck::Thrust if status == Status::Pass => (
                "The two thrusts on each middle shaft oppose.".into(),
                "",
                Field::Hand,
                Some(1),
            ),
            TrainCheck::Thrust => (
                "The two thrusts on a middle shaft add up.".into(),
                "Give both of its gears the same hand.",
                Field::Hand,
                Some(1),
            ),
            TrainCheck::ShaftClearance => {
                let alike = train
                    .gaps()
                    .into_iter()
                    .filter(|(.., gap)| gap.status() == status);
                let Some((stage, member, gap)) =
                    alike.min_by(|a, b| a.2.spare().total_cmp(&b.2.spare()))
                else {
                    return (
                        "A ring's room for the other shafts is not checked.".into(),
                        "Draw the train to see it.",
                        Field::Stages,
                        None,
                    );
                };
                let shaft = match gap.radius {
                    Some(radius) => format!(", whose radius is {}", length(radius)),
                    None if gap.estimate > 0.0 => format!(
                        ", whose radius we estimate as {}",
                        self.stages[0].show_briefly(Dim::Length, gap.estimate)
                    ),
                    None => String::new(),
                };
                let reach = if gap.to_axis > 0.0 {
                    format!("comes within {} of", length(gap.to_axis))
                } else {
                    "reaches past".into()
                };
                let fact = format!(
                    "Stage {}'s {} {reach} the axis of the next shaft{shaft}.",
                    stage + 1,
                    member.word()
                );
                (
                    fact,
                    "Give it fewer teeth or a finer pitch, or make the stage beside it larger.",
                    Field::Teeth(Member::Gear),
                    Some(stage),
                )
            }
        }
    }
}
