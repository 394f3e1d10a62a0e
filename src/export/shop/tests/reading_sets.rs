//! Makes a design of a planetary set's page. Its columns are read two at a time, as a pair's are.

use super::reading::{Page, is_of_material};
use crate::design::{Design, Field};
use crate::geometry::Member;
use crate::geometry::planetary::SetMember;
use crate::sizing::tests::{design, set};
use crate::units::Word;

fn describes_a_material(field: Field) -> bool {
    matches!(field, Field::OfSet(_, own) if is_of_material(own.of(Member::Pinion)))
}

impl Page {
    /// For a sheet that has a rating.
    pub fn design_of_set(&self) -> Design {
        let statements = self.statements();
        let mut rebuilt = design(&format!(
            "planetary: true\n{}",
            self.materials_of_set(&statements)
        ));
        set(
            &mut rebuilt,
            Field::Planets,
            self.cell("Quantity", Member::Gear).unwrap(),
        );
        for (field, text) in self.sizes() {
            let field = match field.of_member() {
                Some((own, member)) => Field::OfSet(SetMember::THREE[member as usize], own),
                None => field,
            };
            set(&mut rebuilt, field, &text);
        }
        for (field, text) in self.without_first_column().sizes() {
            if let Some((own, Member::Gear)) = field.of_member() {
                set(&mut rebuilt, Field::OfSet(SetMember::Ring, own), &text);
            }
        }
        for (field, text) in statements {
            if !describes_a_material(field) {
                set(&mut rebuilt, field, text);
            }
        }
        self.read_cycle(&mut rebuilt);
        rebuilt
    }

    fn materials_of_set(&self, statements: &[(Field, &str)]) -> String {
        let mut file = String::new();
        for member in SetMember::THREE {
            let mut keys = String::new();
            for &(field, value) in statements {
                if describes_a_material(field) && field.spec().set_member == Some(member) {
                    let path = field.path(0);
                    keys += &format!("  {}: \"{value}\"\n", path.split_once('.').unwrap().1);
                }
            }
            if keys.is_empty() {
                keys = format!("  material: \"{}\"\n", self.material_of(member));
            }
            file += &format!("{}:\n{keys}", member.word());
        }
        file
    }

    fn material_of(&self, member: SetMember) -> &str {
        let headings = [
            "Sun, planet and ring",
            "Sun and planet",
            "Planet and ring",
            member.title(),
        ];
        let own = headings
            .into_iter()
            .filter(|heading| heading.to_lowercase().contains(member.word()));
        let line = own
            .flat_map(|heading| self.bullets(heading))
            .next()
            .unwrap();
        line.strip_prefix("Material: ")
            .unwrap()
            .strip_suffix('.')
            .unwrap()
    }
}
