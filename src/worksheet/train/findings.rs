//! A train's checks in words.

use super::TrainSheet;
use crate::design::Field;
use crate::geometry::{Member, Status};
use crate::rating::ResultId;
use crate::sizing::train::Train;
use crate::sizing::train::checks::{GearGap, TrainCheck};
use crate::units::{Dim, Word, compact};
use crate::worksheet::Finding;
use crate::worksheet::findings::names::brief_of_train;
use std::cmp::Reverse;

/// What there is to say of a check.
struct Description {
    fact: String,
    /// Said only if the check does not pass.
    way_out: &'static str,
    /// Where to go to mend it.
    field: Field,
    stage: Option<usize>,
}

impl TrainSheet {
    /// Those that no one stage has.
    pub fn own_findings(&self) -> Vec<Finding> {
        self.train
            .checks()
            .map(|(check, status)| self.finding(check, status))
            .collect()
    }

    /// With every stage's: failures, then warnings, then passes. What all the stages say alike is said once.
    pub fn findings(&self) -> Vec<Finding> {
        let of_stages: Vec<Vec<Finding>> =
            self.stages.iter().map(|sheet| sheet.findings()).collect();
        let mut findings = self.own_findings();
        for (stage, own) in of_stages.iter().enumerate() {
            for finding in own {
                // Only the whole train's output speed matters.
                if finding.id == TrainCheck::OutputSpeed.word() {
                    continue;
                }
                // A stage that is short enough says nothing of its train.
                if finding.id == TrainCheck::GreatestLength.word() && finding.status == Status::Pass
                {
                    continue;
                }
                let is_shared = of_stages.iter().all(|others| says_alike(others, finding));
                if !is_shared {
                    findings.push(in_stage(finding, stage));
                } else if stage == 0 {
                    findings.push(Finding {
                        message: format!("Every stage: {}", finding.message),
                        fact: format!("Every stage: {}", finding.fact),
                        ..finding.clone()
                    });
                }
            }
        }
        findings.sort_by_key(|finding| Reverse(finding.status));
        findings
    }

    fn finding(&self, check: TrainCheck, status: Status) -> Finding {
        let description = match check {
            TrainCheck::OutputSpeed => self.describe_output_speed(status),
            TrainCheck::InLine => self.describe_in_line(),
            TrainCheck::Thrust => describe_thrust(&self.train),
            TrainCheck::GreatestLength => self.describe_length(),
            TrainCheck::ShaftClearance => self.describe_clearance(status),
        };
        let message = if status == Status::Pass {
            description.fact.clone()
        } else {
            format!("{} {}", description.fact, description.way_out)
        };
        Finding {
            id: check.word().into(),
            check: None,
            fact: description.fact,
            status,
            message,
            brief: brief_of_train(check).into(),
            field: description.field,
            stage: description.stage,
            mesh: None,
        }
    }

    fn describe_output_speed(&self, status: Status) -> Description {
        let mut fact = format!("The whole ratio is {}", compact(self.train.ratio(), 5));
        if let Some(speed) = self.row(ResultId::OutputSpeed) {
            fact += &format!(" and the output turns at {} rpm", compact(speed.value, 5));
            if let Some((low, high)) = self.train.design.output_range() {
                let side = if status == Status::Pass {
                    "within"
                } else {
                    "outside"
                };
                fact += &format!(", {side} {}..{} rpm", compact(low, 5), compact(high, 5));
            }
        }
        Description {
            fact: fact + ".",
            way_out: "Free a stage's teeth, widen the output speed, or take another stage.",
            field: Field::OutputSpeed,
            stage: None,
        }
    }

    fn describe_length(&self) -> Description {
        let show = |inches: f64| self.system.show(Dim::Length, inches);
        let length = show(self.train.overall().greatest_across());
        let limit = self
            .train
            .design
            .number(Field::GreatestLength)
            .map(show)
            .unwrap_or_default();
        Description {
            fact: format!("The train's overall length is {length}; the limit is {limit}."),
            way_out: "Search for a smaller train, or raise the limit.",
            field: Field::GreatestLength,
            stage: Some(0),
        }
    }

    fn describe_in_line(&self) -> Description {
        let centers = |stage: usize| {
            self.system
                .show(Dim::Length, self.train.stages[stage].centers())
        };
        Description {
            fact: format!("The centres are {} and {}.", centers(0), centers(1)),
            way_out: "For shafts in line they must be equal: free a stage's teeth or its pitch.",
            field: Field::InLine,
            stage: None,
        }
    }

    /// Tells of the tightest gap that has the check's status. If none has, the status is a remark on a ring.
    fn describe_clearance(&self, status: Status) -> Description {
        let tightest = self
            .train
            .gaps()
            .into_iter()
            .filter(|of_gear| of_gear.gap.status() == status)
            .min_by(|a, b| a.gap.spare().total_cmp(&b.gap.spare()));
        let Some(GearGap { stage, member, gap }) = tightest else {
            return Description {
                fact: "A ring's room for the other shafts is not checked.".into(),
                way_out: "Draw the train to see it.",
                field: Field::Stages,
                stage: None,
            };
        };

        let length = |inches: f64| self.system.show(Dim::Length, inches);
        let shaft = match gap.radius {
            Some(radius) => format!(", whose radius is {}", length(radius)),
            None if gap.estimate > 0.0 => format!(
                ", whose radius we estimate as {}",
                self.meshes[0].show_briefly(Dim::Length, gap.estimate)
            ),
            None => String::new(),
        };
        let reach = if gap.to_axis > 0.0 {
            format!("comes within {} of", length(gap.to_axis))
        } else {
            "reaches past".into()
        };
        Description {
            fact: format!(
                "Stage {}'s {} {reach} the axis of the next shaft{shaft}.",
                stage + 1,
                member.word()
            ),
            way_out: "Give it fewer teeth or a finer pitch, or make the stage beside it larger.",
            field: Field::Teeth(Member::Gear),
            stage: Some(stage),
        }
    }
}

fn describe_thrust(train: &Train) -> Description {
    let adding = train.stage_that_adds_thrust();
    let fact = if adding.is_none() {
        "The two thrusts on each middle shaft oppose."
    } else {
        "The two thrusts on a middle shaft add up."
    };
    let way_out = if train.design.has_planetary_stage() {
        "Give both of its gears the same hand. A set's hand is its sun's, and its ring has the other."
    } else {
        "Give both of its gears the same hand."
    };
    Description {
        fact: fact.into(),
        way_out,
        field: Field::Hand,
        stage: adding.or(Some(1)),
    }
}

fn says_alike(findings: &[Finding], finding: &Finding) -> bool {
    findings
        .iter()
        .any(|other| other.message == finding.message)
}

fn in_stage(finding: &Finding, stage: usize) -> Finding {
    Finding {
        message: format!("Stage {}: {}", stage + 1, finding.message),
        fact: format!("Stage {}: {}", stage + 1, finding.fact),
        brief: format!("{} in stage {}", finding.brief, stage + 1),
        stage: Some(stage),
        ..finding.clone()
    }
}
