//! A planetary stage on the pages. Its inputs are the whole set's, and its results are the set's or one mesh's.

use super::kinds::counterpart;
use super::{Evaluated, Item};
use crate::design::{Change, Design, Field, Topic};
use crate::geometry::Member;
use crate::geometry::planetary::{Seat, SetMesh};
use crate::rating::{Factor, ResultId};
use crate::units::Word;
use crate::worksheet::{Row, SetSheet, StageSheet, Worksheet};
use std::borrow::Cow;

/// The page that has a set's own results, under its teeth.
pub const SET_PAGE: Topic = Topic::Teeth;

/// What to put on the drawing of a gear, or of two that are alike.
pub struct DrawingNote {
    pub heading: &'static str,
    pub lines: Vec<String>,
}

/// Whether a mesh's figure is its share of what the set was given, and so nobody's choice.
fn is_a_share(mesh: &Worksheet, field: Field) -> bool {
    if mesh.design.seat().is_none() || matches!(field, Field::Override(..)) {
        return false;
    }
    let is_of_the_duty =
        Field::LOADS.contains(&field) || matches!(field, Field::InputSpeed | Field::OutputSpeed);
    is_of_the_duty || field.is_settled_by_the_set() || mesh.design.is_handed_down(field)
}

impl Evaluated {
    /// The stage that is shown, if it is a set.
    pub fn set(&self) -> Option<&SetSheet> {
        self.stage_sheet()?.set()
    }

    /// `None` unless a set is shown.
    pub fn shown_mesh(&self) -> Option<SetMesh> {
        Some(self.sheet()?.design.seat()?.mesh)
    }

    /// What a place ends with, to lead to the stage and the mesh that are shown.
    pub fn whereabouts(&self) -> String {
        let mesh = self.shown_mesh().unwrap_or(SetMesh::Sun);
        format!("@{}@{}", self.shown_stage() + 1, mesh.word())
    }

    /// The mesh of the set that is not shown.
    pub fn other_mesh(&self) -> Option<&Worksheet> {
        let other = match self.shown_mesh()? {
            SetMesh::Sun => SetMesh::Ring,
            SetMesh::Ring => SetMesh::Sun,
        };
        Some(&self.set()?.meshes[other])
    }

    /// The pair that is shown, for what knows only of a pinion and a gear. A set that cannot be rated has the usual seat.
    pub fn as_pair(&self) -> Cow<'_, Design> {
        match self.sheet() {
            Some(sheet) => Cow::Borrowed(&sheet.design),
            None if self.pair().is_planetary() => Cow::Owned(self.pair().mesh(Seat::USUAL)),
            None => Cow::Borrowed(self.pair()),
        }
    }

    /// The field of that pair which a set's stands for. A gear outside the mesh stands as the gear.
    pub fn field_in_pair(&self, field: Field) -> Field {
        let Field::OfSet(member, of_member) = field else {
            return field.without_mesh();
        };
        let seat = self.sheet().and_then(|sheet| sheet.design.seat());
        let in_pair = seat.unwrap_or(Seat::USUAL).in_pair(member);
        of_member.of(in_pair.unwrap_or(Member::Gear))
    }

    pub fn row(&self, item: Item) -> Option<&Row> {
        let sheet = self.sheet()?;
        let Some(set) = self.set() else {
            return item.row(sheet);
        };
        match item {
            Item::SetRow(id) => set.row(id),
            Item::Input(field) if !is_a_share(sheet, field) => {
                let own = set.rows.iter().find(|row| row.field == Some(field));
                own.or_else(|| item.row(sheet))
                    .or_else(|| item.row(self.other_mesh()?))
            }
            Item::Input(_) => None,
            _ => item.row(sheet),
        }
    }

    /// The field that typing on an item goes to.
    pub fn field_of(&self, item: Item) -> Option<Field> {
        match item {
            Item::Input(field) => Some(field),
            Item::SetRow(_) => self.row(item)?.field,
            _ => self.field_of_row(self.row(item)?),
        }
    }

    /// The same for a row of the pair or the mesh that is shown.
    pub fn field_of_row(&self, row: &Row) -> Option<Field> {
        let field = row.field?;
        let sheet = self.sheet()?;
        if is_a_share(sheet, field) {
            return None;
        }
        Some(sheet.design.field_in_set(field))
    }

    /// A change that is made on the page. An override that is typed on a mesh's row is for that mesh alone.
    pub fn as_meant(&self, item: Item, change: Change) -> Change {
        match (item, self.sheet(), change.0) {
            (Item::Row(..), Some(sheet), Field::Override(..)) => sheet.design.change_in_set(change),
            _ => change,
        }
    }

    /// What stands here for an item that was in focus in `earlier`, which is another stage or mesh.
    pub fn like(&self, item: Item, earlier: &Self) -> Item {
        let planet = |shown: &Self| Some(shown.sheet()?.design.seat()?.planet);
        match (item, planet(earlier), planet(self)) {
            // The planet is the gear in one mesh, and the pinion in the other.
            (Item::Row(id, Some(member)), Some(before), Some(now)) if before != now => {
                Item::Row(id, Some(member.mate()))
            }
            (Item::Input(field), before, now) if before.is_some() != now.is_some() => {
                Item::Input(counterpart(field).unwrap_or(field))
            }
            _ => item,
        }
    }

    /// The page that a row of the worksheet is on. A mesh's duty and speeds are one planet's, as seen from the
    /// carrier, so they stand with its forces and not beside the set's.
    pub fn page_of(&self, row: &Row) -> Topic {
        let is_overload = row.id == ResultId::Factor(Factor::Ko);
        match row.topic {
            Topic::Duty if is_overload => Topic::Duty,
            Topic::Duty | Topic::Teeth if self.set().is_some() => Topic::Size,
            topic => topic,
        }
    }

    /// The page and the item where a field is typed. An override is typed on its factor's row.
    pub fn home_of(&self, field: Field) -> (Topic, Item) {
        let input = Item::Input(field);
        if field.spec().section() == "overrides"
            && let Some(row) = self.row(input)
        {
            if field == Field::MeshLoad {
                return (SET_PAGE, Item::SetRow(row.id));
            }
            return (self.page_of(row), Item::of(row));
        }
        (self.pair().topic_of(field), input)
    }

    /// Whether the field sets a factor that only a metal has, and the stage has no metal.
    pub fn has_no_metal_for(&self, field: Field) -> bool {
        match self.set() {
            Some(set) => set
                .meshes
                .iter()
                .all(|mesh| mesh.design.has_no_metal_for(field)),
            None => self.pair().has_no_metal_for(field),
        }
    }

    /// Why a field's value is suggested.
    pub fn reason(&self, field: Field) -> Option<String> {
        match self.set() {
            Some(set) => set.reason(field),
            None => self.sheet()?.reason(field),
        }
    }

    /// A pair's, or those of the sun, the planet and the ring.
    pub fn drawing_notes(&self) -> Vec<DrawingNote> {
        let mut notes = Vec::new();
        for sheet in self.stage_sheet().map_or(&[][..], StageSheet::meshes) {
            for (heading, lines) in sheet.drawing_notes_with(sheet.gears().gear_type()) {
                notes.push(DrawingNote { heading, lines });
            }
        }
        notes
    }

    /// A page's title. A set's teeth share theirs with its own results.
    pub fn page_title(&self, topic: Topic) -> String {
        if topic == SET_PAGE && self.pair().is_planetary() {
            return "The set: teeth, shafts and planets".into();
        }
        topic.title()
    }
}
