//! The gears of one page, each of which has a column and a view.

use crate::geometry::Member;
use crate::geometry::planetary::SetMember;
use crate::worksheet::{SetSheet, Worksheet, member_title};

/// A gear, and the mesh that its sizes are read from.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub sheet: &'a Worksheet,
    pub member: Member,
}

impl<'a> Part<'a> {
    pub fn of_pair(sheet: &'a Worksheet) -> Vec<Self> {
        let part = |member| Self { sheet, member };
        sheet.gears().members().map(part).collect()
    }

    /// The planet is in both meshes, and is read from one so that it has one set of sizes.
    pub fn of_set(sheet: &'a SetSheet) -> Vec<Self> {
        let part = |member| {
            let home = sheet.set.home(member);
            Self {
                sheet: &sheet.meshes[home.mesh],
                member: home.member,
            }
        };
        SetMember::THREE.map(part).into()
    }

    pub fn title(&self) -> &'static str {
        member_title(&self.sheet.gears(), self.member)
    }
}
