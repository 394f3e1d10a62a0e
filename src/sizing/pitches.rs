//! The pitches that a suggestion tries, in order.

use super::Draft;
use crate::geometry::Pitch;
use crate::rating::pitch_chart;

impl Draft {
    fn first_pitch(&self, chart_pitch: Pitch) -> Pitch {
        if self.plastic.is_none() {
            return chart_pitch;
        }
        let mut pitches = pitch_chart::pitches(self.system);
        pitches
            .find(|&pitch| !self.is_too_fine(pitch))
            .unwrap_or(chart_pitch)
    }

    /// The chosen pitch, or else the first, then coarser ones, then finer ones.
    pub(super) fn pitches_to_try(&self, chart_pitch: Pitch) -> Vec<Pitch> {
        if let Some(pitch) = self.pitch {
            return vec![pitch];
        }
        let system = self.system;
        let first_module = self.first_pitch(chart_pitch).module();
        let mut pitches: Vec<Pitch> = pitch_chart::pitches(system)
            .filter(|pitch| pitch.module() >= first_module)
            .collect();
        let finer: Vec<Pitch> = Pitch::preferred(system)
            .filter(|pitch| pitch.module() < first_module)
            .collect();
        pitches.extend(finer.into_iter().rev());
        if self.centers_in.is_some() {
            // Few pitches fit fixed centres, so the less usual ones are tried too.
            let mut rest = Pitch::standard(system);
            rest.retain(|pitch| !pitches.contains(pitch));
            pitches.extend(rest.into_iter().rev());
        }
        pitches
    }
}
