//! The loads and speeds of a sentence. They get their fields last, since one that names its shaft settles another that does not.

use super::reader::{Load, Reader, Speed};
use super::roles;
use super::shafts::Shaft;
use super::terms::{self, Kind, Term};
use crate::design::values::PEAK_WORDS;
use crate::design::{Field, OutputSpeed, Value};
use crate::geometry::Member;
use crate::units::{Dim, Quantity, System};
use std::ops::Range;

impl Reader<'_> {
    /// By the word `input` or `output`. One that stands bare between two figures could be either's.
    pub fn named_shaft(
        &mut self,
        term: &Term,
        reach: &Range<usize>,
    ) -> Result<Option<Shaft>, String> {
        let (words, next) = (&self.words, term.span.end);
        let is_between = words.is(Some(next), roles::SHAFTS)
            && reach.end == next + 1
            && reach.end < words.len()
            && words.are_in_one_clause(term.span.start, reach.end);
        let is_labelled = (reach.start..term.span.start)
            .any(|place| words.is(Some(place), roles::SHAFTS) && !words.is_used(place));
        if is_between && !is_labelled {
            let after_next = (reach.end..words.len()).find(|&place| !words.is_used(place));
            if Quantity::parse(&term.text, &[Dim::Power], System::Us).is_ok()
                && term.kind == Kind::Load
            {
                return Ok(None);
            }
            if !words.is(after_next, roles::SHAFTS) {
                return Err(format!(
                    "`{}` stands between two figures: set it off with a comma",
                    words.text(next..next + 1)
                ));
            }
        }
        let word = self.words.claim(&term.span, reach, roles::SHAFTS);
        let shaft = word.map(|word| {
            if word == "input" {
                Shaft::Input
            } else {
                Shaft::Output
            }
        });
        // A motor's output is the gears' input.
        let is_near = |list: &str| {
            reach.clone().any(|place| {
                self.words.is(Some(place), list)
                    && self.words.are_in_one_clause(place, term.span.start)
            })
        };
        if shaft == Some(Shaft::Output)
            && is_near(roles::DRIVERS)
            && !is_near("drives driving driven from")
        {
            return Err(format!(
                "`{}` may be the motor's output or the gears'. Leave out `output`, or set the motor off with a comma",
                term.text
            ));
        }
        Ok(shaft)
    }

    pub fn load(&mut self, term: &Term, reach: &Range<usize>) -> Result<(), String> {
        let field = if self.words.claim(&term.span, reach, PEAK_WORDS).is_some() {
            Field::Peak
        } else {
            Field::Power
        };
        let is_torque = Quantity::parse(&term.text, &[Dim::Torque], System::Us).is_ok();
        let shaft = match self.named_shaft(term, reach)? {
            None if is_torque => self.machines.beside(&self.words, term)?,
            named => named,
        };
        self.duty.loads.push(Load {
            field,
            typed: term.text.clone(),
            shaft,
        });
        Ok(())
    }

    /// In `3 N m at 60 rpm at the output`, the torque and the speed are of one shaft.
    pub fn speed(
        &mut self,
        term: &Term,
        before: Option<&Term>,
        reach: &Range<usize>,
    ) -> Result<(), String> {
        let previous = term.span.start.checked_sub(1);
        let leads_on = self.words.is(Some(term.span.end), "to") && reach.end == term.span.end + 1;
        let said = match self.named_shaft(term, reach)? {
            None if self.words.is(previous, "to") => Some(Shaft::Output),
            None if self.words.is(previous, "from") || leads_on => Some(Shaft::Input),
            named => named,
        };
        let is_doubtful =
            said.is_none() && self.machines.described(&self.words, term) == Some(Shaft::Output);
        let shaft = if said.is_some() {
            said
        } else {
            self.machines.beside(&self.words, term)?
        };
        let is_joined = before.is_some_and(|load| {
            load.kind == Kind::Load
                && self
                    .words
                    .are_in_one_clause(load.span.start, term.span.start)
                && self.words.is(previous, "at")
        });
        let load = self.duty.loads.len().checked_sub(1).filter(|_| is_joined);
        let shaft = shaft.or(load.and_then(|load| self.duty.loads[load].shaft));
        // `1750/460 rpm` is two speeds, and no fraction.
        match term
            .text
            .split_once('/')
            .filter(|(first, _)| first.parse::<u32>().is_ok_and(|first| first > 1))
        {
            Some((first, second)) => self.duty.speeds.extend([first, second].map(|typed| Speed {
                typed: typed.into(),
                shaft: None,
                load: None,
                is_doubtful: false,
            })),
            None => self.duty.speeds.push(Speed {
                typed: term.text.clone(),
                shaft,
                load,
                is_doubtful,
            }),
        }
        Ok(())
    }

    pub fn ratio(&mut self, term: &Term) -> Result<(), String> {
        let typed = if term.text.to_lowercase().starts_with("ratio") {
            format!("{}:1", terms::last_word(&term.text))
        } else {
            term.text.clone()
        };
        let earlier = self
            .duty
            .ratio
            .replace(self.design.parse(Field::OutputSpeed, &typed)?);
        earlier.map_or(Ok(()), |_| Err("this gives the ratio twice".into()))
    }

    pub fn settle_duty(&mut self, typed_in: Field) -> Result<(), String> {
        let is_by_order = self.duty.speeds.len() == 2
            && self.duty.speeds.iter().all(|speed| speed.shaft.is_none());
        if let [
            Speed {
                typed: speed,
                is_doubtful: true,
                ..
            },
        ] = &self.duty.speeds[..]
        {
            return Err(format!(
                "say whether `{speed}` is at the input or at the output"
            ));
        }
        self.settle_speeds(typed_in)?;
        self.settle_loads()?;
        self.settle_ratio()?;
        let (says_reducer, says_increaser) = (
            self.words.take_all(roles::REDUCER),
            self.words.take_all(roles::INCREASER),
        );
        let is_gear_driving = |place: usize| {
            self.words.is(Some(place), "gear wheel")
                && self.words.is(Some(place + 1), "drives driving")
        };
        let last_pinion =
            (0..self.words.len()).rfind(|&place| self.words.is(Some(place), "pinion"));
        let says_increaser = says_increaser || (0..last_pinion.unwrap_or(0)).any(is_gear_driving);
        let increases = self.so_far().input_member() == Member::Gear;
        if increases && !says_increaser && (is_by_order || says_reducer) {
            return Err("this would raise the speed. Say which speed is the input, as in `from 1750 to 460 rpm`".into());
        }
        if says_increaser && !increases {
            return Err(
                "give an increaser by its speeds, as in `from 100 to 400 rpm`, or as 1:4".into(),
            );
        }
        self.notes
            .extend(increases.then(|| "It raises the speed: the gear drives the pinion.".into()));
        Ok(())
    }

    /// Speeds that name no shaft go to the input and then to the output.
    fn settle_speeds(&mut self, typed_in: Field) -> Result<(), String> {
        self.duty.speeds.sort_by_key(|speed| speed.shaft.is_none());
        for Speed {
            typed, shaft, load, ..
        } in std::mem::take(&mut self.duty.speeds)
        {
            let is_for_output = self.has(Field::InputSpeed)
                || (typed_in == Field::OutputSpeed && !self.has(Field::OutputSpeed));
            let shaft = shaft.unwrap_or(if is_for_output {
                Shaft::Output
            } else {
                Shaft::Input
            });
            self.set(
                if shaft == Shaft::Output {
                    Field::OutputSpeed
                } else {
                    Field::InputSpeed
                },
                &typed,
            )?;
            if let Some(load) = load {
                self.duty.loads[load].shaft.get_or_insert(shaft);
            }
        }
        Ok(())
    }

    /// A peak that names no shaft is on that of the running torque.
    fn settle_loads(&mut self) -> Result<(), String> {
        self.duty
            .loads
            .sort_by_key(|load| load.field == Field::Peak);
        for Load {
            field,
            typed,
            shaft,
        } in std::mem::take(&mut self.duty.loads)
        {
            let follows = field == Field::Peak && self.so_far().takes_a_bare_peak_at_output();
            let is_at_output = shaft.map_or(follows, |shaft| shaft == Shaft::Output);
            self.set(
                field,
                &if is_at_output {
                    format!("{typed} at the output")
                } else {
                    typed
                },
            )?;
        }
        Ok(())
    }

    /// With a ratio or the teeth, an output speed gives the input's.
    fn settle_ratio(&mut self) -> Result<(), String> {
        let (so_far, ratio) = (self.so_far(), self.duty.ratio.take());
        let reduction = match ratio {
            Some(Value::Speed(OutputSpeed::Ratio(input, output))) => Some(input / output),
            _ => so_far
                .number(Field::Teeth(Member::Gear))
                .zip(so_far.number(Field::Teeth(Member::Pinion)))
                .map(|(gear, pinion)| gear / pinion),
        };
        if let (Some(&Value::Speed(OutputSpeed::About(output))), None, Some(reduction)) = (
            so_far.get(Field::OutputSpeed),
            so_far.get(Field::InputSpeed),
            reduction,
        ) {
            self.set(
                Field::InputSpeed,
                &Quantity::rounded(Dim::Speed, output * reduction, System::Us, 6).written(),
            )?;
            self.chosen
                .retain(|(field, _)| *field != Field::OutputSpeed || ratio.is_none());
        }
        match ratio {
            Some(_) if self.has(Field::OutputSpeed) => {
                Err("give two of the input speed, the output speed and the ratio".into())
            }
            ratio => ratio.map_or(Ok(()), |ratio| self.choose(Field::OutputSpeed, ratio)),
        }
    }
}
