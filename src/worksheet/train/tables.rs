//! A train's stages, shafts and totals as tables.

use super::TrainSheet;
use crate::design::{Field, pitch_label};
use crate::geometry::Member;
use crate::rating::Rotation;
use crate::sizing::train::Shaft;
use crate::units::{Dim, Word, compact};
use crate::worksheet::listings::{Column, ListRow, Listing};
use crate::worksheet::{Row, Worksheet, factor_text, teeth_text};
use std::rc::Rc;

impl TrainSheet {
    pub fn shaft_name(&self, shaft: usize) -> String {
        match shaft {
            0 => "Input".into(),
            _ if shaft == self.stages.len() => "Output".into(),
            _ if self.stages.len() == 2 => "Middle".into(),
            _ => format!("Middle {shaft}"),
        }
    }

    /// A stage's forces at the teeth: "Wt 540 lbf, Wr 197 lbf".
    pub fn forces(&self, stage: usize) -> String {
        let sheet = &self.stages[stage];
        let force = |key: &str| {
            Some(format!(
                "{key} {}",
                sheet.show_briefly(Dim::Force, sheet.row(key)?.value)
            ))
        };
        ["Wt", "Wr", "Wa"]
            .into_iter()
            .filter_map(force)
            .collect::<Vec<String>>()
            .join(", ")
    }

    /// What each gear on a shaft puts on it, a sentence to a gear.
    pub fn shaft_loads(&self, shaft: usize) -> Vec<String> {
        let input = self.train.design.input_member();
        let on_it = [
            (shaft.checked_sub(1), input.mate()),
            (
                Some(shaft).filter(|&stage| stage < self.stages.len()),
                input,
            ),
        ];
        let load = |(stage, member): (Option<usize>, Member)| {
            let (stage, sheet) = (stage?, &self.stages[stage?]);
            let rotation: Rotation = sheet.design.word_or_usual(Field::Rotation);
            let is_away = rotation.thrusts_away(sheet.design.hand(input)) == (member == input);
            let thrust = format!(
                " {} the driver, {}-hand",
                if is_away { "away from" } else { "towards" },
                sheet.design.hand(member).word()
            );
            let diameter = sheet.show(
                Dim::Length,
                sheet
                    .rated()?
                    .drive
                    .pair
                    .diameters(&sheet.rated()?.rating.shape.mesh)[member],
            );
            Some(format!(
                "Stage {}'s {}, {diameter} across: {}{}.",
                stage + 1,
                sheet.gears().noun(member),
                self.forces(stage),
                if sheet.design.is_helical() {
                    &thrust
                } else {
                    ""
                }
            ))
        };
        on_it.into_iter().filter_map(load).collect()
    }

    pub fn tables(&self) -> [Listing; 3] {
        let total = |row: &Row| {
            ListRow::new(
                [
                    row.name.into(),
                    row.shown(self.system),
                    row.note.to_string(),
                ],
                Vec::new(),
            )
        };
        let totals = Listing::new(
            "The whole train",
            ["Quantity", "Value", "Working"].map(Column::words),
            self.rows.iter().map(total),
        );
        [self.stage_table(), self.shaft_table(), totals]
    }

    fn stage_table(&self) -> Listing {
        let row = |(number, sheet): (usize, &Rc<Worksheet>)| {
            let (gears, length) = (sheet.gears(), |key: &str| {
                sheet
                    .row(key)
                    .map_or("-".into(), |row| sheet.show(Dim::Length, row.value))
            });
            let safety = sheet.rated().map(|rated| {
                factor_text(
                    rated.rating.safety.governing().2,
                    rated.drive.load.service_factor,
                )
            });
            let helix = if sheet.design.is_helical() {
                format!(", {}°", compact(gears.profile.helix, 3))
            } else {
                String::new()
            };
            let cells = [
                number.to_string(),
                teeth_text(&gears) + &helix,
                pitch_label(gears.pitch),
                length("C"),
                length("F"),
                sheet.material_name(Member::Pinion).unwrap_or("-".into()),
                safety.unwrap_or("-".into()),
                sheet.verdict().brief(),
            ];
            ListRow::new(cells, Vec::new())
        };
        let columns = [
            "Stage", "Teeth", "Pitch", "Centres", "Face", "Pinion", "Safety", "Verdict",
        ]
        .map(Column::words);
        Listing::new("Stages", columns, (1..).zip(&self.stages).map(row))
    }

    fn shaft_table(&self) -> Listing {
        let show = |dim: Dim, value: Option<f64>| {
            value.map_or("-".into(), |value| self.system.show(dim, value))
        };
        let row = |(place, shaft): (usize, Shaft)| {
            ListRow::new(
                [
                    self.shaft_name(place),
                    show(Dim::Speed, shaft.speed),
                    show(Dim::Torque, shaft.torque),
                    shaft.rotation.word().into(),
                ],
                Vec::new(),
            )
        };
        let columns = ["Shaft", "Speed", "Torque", "Turns"].map(Column::words);
        let mut listing = Listing::new(
            "Shafts",
            columns,
            self.train.shafts().into_iter().enumerate().map(row),
        );
        let loads = (0..=self.stages.len())
            .map(|shaft| (self.shaft_name(shaft), self.shaft_loads(shaft).join(" ")));
        listing.notes = loads
            .filter(|(_, loads)| !loads.is_empty())
            .map(|(name, loads)| format!("{name}. {loads}"))
            .collect();
        let losses = if self.train.is_loaded_at_output() {
            "Each shaft's torque includes the losses of the meshes after it."
        } else {
            "Torques and forces take no loss off."
        };
        listing.noting(format!(
            "Directions are as seen from the driver. {losses} Wt is along the pitch line, Wr parts the teeth, and Wa \
             is the thrust."
        ))
    }
}
