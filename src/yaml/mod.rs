//! YAML text in and out. This is the only module that touches serde_yaml.

mod commas;
mod decode;
mod entry;
mod error;
mod guard;
mod write;

pub use decode::decode;
pub use entry::{Entry, Shape, is_index};
pub use error::YamlError;
pub use write::write;

use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};
use std::fmt;

pub struct Document {
    pub entries: Vec<Entry>,
    pub has_comments: bool,
    /// What stopped the reading; `entries` holds all that came before it.
    pub error: Option<String>,
}

/// Flattens nested maps into entries, in the order written and with any repeats.
pub fn read(text: &str, shape: &dyn Fn(&[String]) -> Shape) -> Result<Document, YamlError> {
    let has_comments = guard::scan(text)?;
    let mut entries = Vec::new();
    let section = Section {
        path: Vec::new(),
        entries: &mut entries,
        shape,
    };
    let error = section
        .deserialize(serde_yaml::Deserializer::from_str(text))
        .err()
        .map(|error| error.to_string());
    commas::check(text, &entries, shape)?;
    number_lines(text, &mut entries);
    Ok(Document {
        entries,
        has_comments,
        error,
    })
}

/// serde_yaml keeps positions to itself, so each key is looked for from where the last one stood.
fn number_lines(text: &str, entries: &mut [Entry]) {
    let mut pieces = text
        .lines()
        .zip(1..)
        .flat_map(|(line, number)| line.split(['{', ',']).map(move |piece| (piece, number)));
    for entry in entries
        .iter_mut()
        .filter(|entry| !entry.path.last().is_some_and(|key| is_index(key)))
    {
        let key = entry.path.last().map_or("", String::as_str);
        let declares = |(piece, _): &(&str, usize)| {
            piece.contains(':')
                && piece
                    .trim_start_matches([' ', '"', '\'', '-'])
                    .starts_with(key)
        };
        entry.line = pieces.find(declares).map(|(_, number)| number);
    }
}

struct Section<'a> {
    path: Vec<String>,
    entries: &'a mut Vec<Entry>,
    shape: &'a dyn Fn(&[String]) -> Shape,
}

impl<'de> DeserializeSeed<'de> for Section<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_option(self)
    }
}

impl<'de> Visitor<'de> for Section<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("lines of `key: value`")
    }

    fn visit_none<E: Error>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_map(self)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        while let Some(key) = map.next_key::<String>()? {
            let path = [self.path.as_slice(), &[key]].concat();
            let shape = (self.shape)(&path);
            let text = if shape == Shape::Scalar {
                map.next_value()?
            } else {
                None
            };
            self.entries.push(Entry {
                path: path.clone(),
                text,
                line: None,
            });
            match shape {
                Shape::Section => map.next_value_seed(Section {
                    path,
                    entries: self.entries,
                    shape: self.shape,
                })?,
                Shape::List => map.next_value_seed(List(Section {
                    path,
                    entries: self.entries,
                    shape: self.shape,
                }))?,
                Shape::Switch => map.next_value_seed(Switch(Section {
                    path,
                    entries: self.entries,
                    shape: self.shape,
                }))?,
                Shape::Unknown => drop(map.next_value::<IgnoredAny>()?),
                Shape::Scalar => {}
            }
        }
        Ok(())
    }
}

/// Gives the entry that was made last one value, in place of what it might have held.
fn scalar<E>(entries: &mut [Entry], value: impl ToString) -> Result<(), E> {
    if let Some(entry) = entries.last_mut() {
        entry.text = Some(value.to_string());
    }
    Ok(())
}

/// Its own entry is the last that was made.
struct Switch<'a>(Section<'a>);

impl<'de> DeserializeSeed<'de> for Switch<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Switch<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("`true`, `false`, or lines of `key: value`")
    }

    fn visit_unit<E: Error>(self) -> Result<(), E> {
        scalar(self.0.entries, true)
    }

    fn visit_bool<E: Error>(self, flag: bool) -> Result<(), E> {
        scalar(self.0.entries, flag)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        scalar(self.0.entries, text)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<(), A::Error> {
        let Section {
            path,
            entries,
            shape,
        } = self.0;
        let own = entries.len() - 1;
        Section {
            path,
            entries,
            shape,
        }
        .visit_map(map)?;
        if entries[own..].iter().all(|entry| entry.text.is_none()) {
            return scalar(&mut entries[..=own], true);
        }
        Ok(())
    }
}

/// Its own entry is the last that was made.
struct List<'a>(Section<'a>);

impl<'de> DeserializeSeed<'de> for List<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for List<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a list, with a dash before each entry")
    }

    fn visit_unit<E: Error>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_u64<E: Error>(self, count: u64) -> Result<(), E> {
        scalar(self.0.entries, count)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        scalar(self.0.entries, text)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        let Section {
            path,
            entries,
            shape,
        } = self.0;
        for index in 1.. {
            let path = [path.as_slice(), &[format!("{index}")]].concat();
            let element = Section {
                path: path.clone(),
                entries,
                shape,
            };
            if list.next_element_seed(element)?.is_none() {
                break;
            }
            entries.push(Entry {
                path,
                text: None,
                line: None,
            });
        }
        Ok(())
    }
}
