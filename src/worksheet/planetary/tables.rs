//! A set's gears, shafts and totals as tables.

use super::SetSheet;
use crate::geometry::planetary::{SetMember, SetMesh, SetShaft};
use crate::rating::{Factor, Mode, ResultId};
use crate::units::{Dim, Word, compact, text};
use crate::worksheet::listings::{Column, ListRow, Listing};
use crate::worksheet::{Origin, Row, factor_text, mode_name};

impl SetSheet {
    pub fn tables(&self) -> [Listing; 3] {
        [self.gear_table(), self.shaft_table(), self.totals_table()]
    }

    /// "input", "output" or "fixed".
    pub fn role(&self, shaft: SetShaft) -> &'static str {
        let arrangement = self.set.arrangement;
        if shaft == arrangement.fixed {
            "fixed"
        } else if shaft == arrangement.input {
            "input"
        } else {
            "output"
        }
    }

    /// A gear's factor in one mode, and what it needs. The planet's is that of its worse mesh.
    fn safety(&self, member: SetMember, mode: Mode) -> Option<String> {
        let rated = self.set.rated()?;
        let in_mesh = |mesh: SetMesh| {
            rated[mesh]
                .rating
                .safety
                .get(mode, self.set.seat(mesh).in_pair(member)?)
        };
        let least = SetMesh::BOTH
            .into_iter()
            .filter_map(in_mesh)
            .reduce(f64::min)?;
        Some(factor_text(
            least,
            rated[SetMesh::Sun].rating.safety.needed(mode),
        ))
    }

    fn gear_table(&self) -> Listing {
        let mut modes = Vec::new();
        if let Some(rated) = self.governing().rated() {
            modes.extend(rated.rating.safety.modes());
        }
        let mut columns = vec![
            Column::words("Gear"),
            Column::numbers("Teeth"),
            Column::numbers("Shift"),
            Column::words("Material"),
        ];
        columns.extend(
            modes
                .iter()
                .map(|&mode| Column::numbers(&text::capitalized(mode_name(mode)))),
        );

        let mut listing = Listing::new("Gears", columns, []);
        for member in SetMember::THREE {
            let mut name = member.title().to_owned();
            if member == SetMember::Planet {
                name += &format!(" × {}", self.set.teeth.planets);
            }
            let mut cells = vec![
                name,
                self.set.teeth.of(member).to_string(),
                compact(self.set.tooth(member).shift, 4),
                self.material_name(member).unwrap_or("-".into()),
            ];
            cells.extend(
                modes
                    .iter()
                    .map(|&mode| self.safety(member, mode).unwrap_or("-".into())),
            );
            listing.rows.push(ListRow::of_cells(cells));
        }
        if let Some(caveat) = self.alignment_caveat() {
            return listing.noting(&caveat);
        }
        listing
    }

    /// `None` where no mesh has a factor of ours for the load along its face.
    fn alignment_caveat(&self) -> Option<String> {
        let rows = self.meshes.iter().flat_map(|sheet| &sheet.rows);
        let mut along_the_face =
            rows.filter(|row| matches!(row.id, ResultId::Factor(Factor::Km | Factor::Khb)));
        let row = along_the_face.find(|row| row.origin == Origin::Computed)?;
        Some(format!(
            "{} is for gears on shafts, and knows nothing of pins that bend or a sun that floats. Override it if you know better.",
            row.symbol(self.set.design.method())
        ))
    }

    fn shaft_table(&self) -> Listing {
        let columns = ["Shaft", "Is", "Speed", "Torque", "Turns"].map(Column::words);
        let show = |dim: Dim, value: Option<f64>| {
            value.map_or("-".into(), |value| self.system.show(dim, value))
        };
        let row = |shaft: SetShaft| {
            let cells = [
                text::capitalized(shaft.word()),
                self.role(shaft).into(),
                show(Dim::Speed, self.set.speed(shaft)),
                show(Dim::Torque, self.set.torque(shaft)),
                self.set
                    .rated()
                    .and(self.set.rotation(shaft))
                    .map_or("-", Word::word)
                    .into(),
            ];
            ListRow::new(cells, Vec::new())
        };
        Listing::new("Shafts", columns, SetShaft::THREE.map(row))
            .noting("Directions are as seen from the driver. The torques take no loss off.")
    }

    fn totals_table(&self) -> Listing {
        let total = |row: &Row| {
            ListRow::new(
                [row.name.into(), row.shown(self.system), self.remark(row)],
                Vec::new(),
            )
        };
        let columns = ["Quantity", "Value", "Working"].map(Column::words);
        Listing::new("The whole set", columns, self.rows.iter().map(total))
    }
}
