//! A train's stages, shafts and totals as tables.

use super::TrainSheet;
use crate::design::{Field, pitch_label, symbol};
use crate::geometry::planetary::{SetMember, SetShaft};
use crate::geometry::{Hand, Member};
use crate::rating::{ResultId, Rotation};
use crate::sizing::train::Shaft;
use crate::sizing::train::thrust::hand_in_set;
use crate::units::{Dim, Word, compact};
use crate::worksheet::listings::{Column, ListRow, Listing};
use crate::worksheet::{Row, factor_text};
use crate::worksheet::{SetSheet, StageSheet};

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
        let sheet = self.stages[stage].governing();
        let mut forces = Vec::new();
        for id in [
            ResultId::TransmittedLoad,
            ResultId::RadialForce,
            ResultId::Thrust,
        ] {
            if let Some(row) = sheet.row(id) {
                forces.push(format!(
                    "{} {}",
                    row.symbol(sheet.method()),
                    sheet.show_briefly(Dim::Force, row.value)
                ));
            }
        }
        forces.join(", ")
    }

    /// What the symbols in `forces` stand for.
    pub fn key_to_forces(&self) -> String {
        let method = self.train.design.method();
        let ids = [
            ResultId::TransmittedLoad,
            ResultId::RadialForce,
            ResultId::Thrust,
        ];
        let [along, apart, thrust] = ids.map(|id| symbol(id, None, method));
        format!(
            "{along} is along the pitch line, {apart} parts the teeth, and {thrust} is the thrust."
        )
    }

    /// What each gear on a shaft puts on it, a sentence to a gear.
    pub fn shaft_loads(&self, shaft: usize) -> Vec<String> {
        let input = self.train.design.input_member();
        let mut loads = Vec::new();
        // A shaft carries the driven gear of the stage before it, and the driving gear of the stage after it.
        if shaft > 0 {
            loads.extend(self.gear_load(shaft - 1, input.mate()));
        }
        if shaft < self.stages.len() {
            loads.extend(self.gear_load(shaft, input));
        }
        loads
    }

    /// `None` with no load.
    fn gear_load(&self, stage: usize, member: Member) -> Option<String> {
        if let Some(sheet) = self.stages[stage].set() {
            let arrangement = sheet.set.arrangement;
            let is_input = member == self.train.design.input_member();
            let shaft = if is_input {
                arrangement.input
            } else {
                arrangement.output()
            };
            let thrust = Self::thrust_of_set(sheet, shaft).unwrap_or_default();
            return Some(format!("Stage {}'s {}{thrust}.", stage + 1, shaft.word()));
        }
        let sheet = self.stages[stage].governing();
        let rated = sheet.rated()?;
        let diameter = rated.drive.pair.diameters(&rated.rating.shape.mesh)[member];
        let mut load = format!(
            "Stage {}'s {}, {} across: {}",
            stage + 1,
            sheet.gears().noun(member),
            sheet.show(Dim::Length, diameter),
            self.forces(stage),
        );
        if sheet.design.has_thrust() {
            let input = self.train.design.input_member();
            let rotation: Rotation = sheet.design.word_or_usual(Field::Rotation);
            // The driven gear's thrust is opposite to the driving one's.
            let is_away = rotation.thrusts_away(sheet.design.hand(input)) == (member == input);
            load += &thrust_direction(is_away, sheet.design.hand(member));
        }
        Some(load + ".")
    }

    /// What follows the name of a sun or a ring. The planets' other forces cancel. `None` where there is no thrust.
    fn thrust_of_set(sheet: &SetSheet, shaft: SetShaft) -> Option<String> {
        let set = &sheet.set;
        if !set.design.has_thrust() {
            return None;
        }
        let hand = hand_in_set(&set.design, shaft)?;
        // A gear is pushed as one that drives in the way that it is twisted.
        let is_away = set.twist(shaft).thrusts_away(hand);
        Some(format!(
            ": {} {}{}",
            symbol(ResultId::Thrust, None, set.design.method()),
            sheet.governing().show_briefly(Dim::Force, set.thrust()?),
            thrust_direction(is_away, hand)
        ))
    }

    /// The totals are those that `has_row` takes.
    pub fn tables(&self, has_row: impl Fn(&Row) -> bool) -> [Listing; 3] {
        [
            self.stage_table(),
            self.shaft_table(),
            self.totals_table(has_row),
        ]
    }

    fn stage_table(&self) -> Listing {
        let design = &self.train.design;
        let smallest = match (design.has_parallel_stage(), design.has_planetary_stage()) {
            (true, true) => "Pinion or sun",
            (true, false) => "Pinion",
            (false, _) => "Sun",
        };
        let titles = [
            "Stage", "Teeth", "Pitch", "Centres", "Face", smallest, "Safety", "Verdict",
        ];
        let rows = (1..)
            .zip(&self.stages)
            .map(|(number, sheet)| stage_row(number, sheet));
        Listing::new("Stages", titles.map(Column::words), rows)
    }

    fn shaft_table(&self) -> Listing {
        let columns = ["Shaft", "Speed", "Torque", "Turns"].map(Column::words);
        let mut listing = Listing::new("Shafts", columns, []);
        for (place, shaft) in self.train.shafts().into_iter().enumerate() {
            let name = self.shaft_name(place);
            let loads = self.shaft_loads(place);
            if !loads.is_empty() {
                listing.notes.push(format!("{name}. {}", loads.join(" ")));
            }
            listing.rows.push(self.shaft_row(name, &shaft));
        }
        let losses = if self.train.is_loaded_at_output() {
            "Each shaft's torque includes the losses of the meshes after it."
        } else {
            "Torques and forces take no loss off."
        };
        listing.noting(format!(
            "Directions are as seen from the driver. {losses} {}",
            self.key_to_forces()
        ))
    }

    fn shaft_row(&self, name: String, shaft: &Shaft) -> ListRow {
        let show = |dim: Dim, value: Option<f64>| {
            value.map_or("-".into(), |value| self.system.show(dim, value))
        };
        let cells = [
            name,
            show(Dim::Speed, shaft.speed),
            show(Dim::Torque, shaft.torque),
            shaft.rotation.word().into(),
        ];
        ListRow::new(cells, Vec::new())
    }

    fn totals_table(&self, has_row: impl Fn(&Row) -> bool) -> Listing {
        let total = |row: &Row| {
            let cells = [
                row.name.into(),
                row.shown(self.system),
                row.note.to_string(),
            ];
            ListRow::new(cells, Vec::new())
        };
        let columns = ["Quantity", "Value", "Working"].map(Column::words);
        Listing::new(
            "The whole train",
            columns,
            self.rows.iter().filter(|row| has_row(row)).map(total),
        )
    }
}

fn thrust_direction(is_away: bool, hand: Hand) -> String {
    let direction = if is_away { "away from" } else { "towards" };
    format!(" {direction} the driver, {}-hand", hand.word())
}

fn stage_row(number: usize, stage: &StageSheet) -> ListRow {
    let sheet = stage.governing();
    let gears = sheet.gears();
    let length = |id: ResultId| match sheet.row(id) {
        Some(row) => sheet.show(Dim::Length, row.value),
        None => "-".into(),
    };
    let mut teeth = stage.teeth_text();
    if sheet.design.is_helical() {
        teeth += &format!(", {}°", compact(gears.profile.helix, 3));
    }
    let safety = match sheet.rated() {
        Some(rated) => {
            let governing = rated.rating.safety.governing();
            let margin = rated.rating.safety.margin(governing.mode);
            factor_text(governing.factor / margin, governing.needed / margin)
        }
        None => "-".into(),
    };
    // A set's sun stands for it, whichever mesh governs.
    let material = match stage.set() {
        Some(set) => set.material_name(SetMember::Sun),
        None => sheet.material_name(Member::Pinion),
    };
    let cells = [
        number.to_string(),
        teeth,
        pitch_label(gears.pitch),
        length(ResultId::CenterDistance),
        length(ResultId::FaceWidth),
        material.unwrap_or("-".into()),
        safety,
        stage.verdict().brief(),
    ];
    ListRow::new(cells, Vec::new())
}
