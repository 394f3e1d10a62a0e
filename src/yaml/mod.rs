//! YAML text in and out. This is the only module that touches serde_yaml.

mod commas;
mod decode;
mod entry;
mod guard;

pub use decode::decode;
pub use entry::{Entry, Shape};

use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};
use std::fmt;

pub struct Document {
    pub entries: Vec<Entry>,
    pub has_comments: bool,
    /// What stopped the reading; `entries` holds all that came before it.
    pub error: Option<String>,
}

/// Flattens nested maps into entries, in the order written and with any repeats.
pub fn read(text: &str, shape: &dyn Fn(&[String]) -> Shape) -> Result<Document, String> {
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
                Shape::Unknown => drop(map.next_value::<IgnoredAny>()?),
                Shape::Scalar => {}
            }
        }
        Ok(())
    }
}

/// Its own entry is the last that was made.
struct List<'a>(Section<'a>);

impl List<'_> {
    fn scalar<E>(self, value: impl ToString) -> Result<(), E> {
        self.0
            .entries
            .last_mut()
            .into_iter()
            .for_each(|entry| entry.text = Some(value.to_string()));
        Ok(())
    }
}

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
        self.scalar(count)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        self.scalar(text)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        let Section {
            path,
            entries,
            shape,
        } = self.0;
        for index in 1.. {
            let path = [path.as_slice(), &[format!("{index}")]].concat();
            if list
                .next_element_seed(Section {
                    path: path.clone(),
                    entries,
                    shape,
                })?
                .is_none()
            {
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

/// Whether a part of a path is a place in a list.
pub fn is_index(key: &str) -> bool {
    key.parse::<u32>().is_ok()
}

/// Writes entries as nested maps and lists. Entries of one section must be together. `is_prose` says of a path that its value
/// must stay text for every reader.
pub fn write(entries: &[(Vec<String>, String)], is_prose: fn(&[String]) -> bool) -> String {
    let mut text = String::new();
    let mut open: &[String] = &[];
    for (path, value) in entries {
        let Some((key, sections)) = path.split_last() else {
            continue;
        };
        let shared = open
            .iter()
            .zip(sections)
            .take_while(|(a, b)| a == b)
            .count();
        // The first line of an entry in a list begins with its dash.
        let mut dash = false;
        let mut line = |depth: usize, dash: &mut bool, content: String| {
            let margin = if std::mem::take(dash) {
                format!("{}- ", "  ".repeat(depth - 1))
            } else {
                "  ".repeat(depth)
            };
            text += &format!("{margin}{content}\n");
        };
        for (depth, section) in sections.iter().enumerate().skip(shared) {
            if is_index(section) {
                dash = true
            } else {
                line(depth, &mut dash, format!("{section}:"))
            }
        }
        let content = if is_index(key) {
            "- {}".into()
        } else {
            format!("{key}: {}", scalar(value, is_prose(path)))
        };
        line(sections.len(), &mut dash, content);
        open = sections;
    }
    text
}

/// Plain where that is safe, else quoted as JSON, which YAML reads alike.
fn scalar(value: &str, is_prose: bool) -> String {
    let starts_well = value
        .trim_start_matches('-')
        .starts_with(char::is_alphanumeric);
    let is_plain = value
        .chars()
        .all(|c| c.is_alphanumeric() || " .,-+/%^&°()_".contains(c));
    // YAML 1.1 reads these as booleans or as nothing, and much that starts with a digit as a number or a date.
    let is_keyword = ["y", "n", "yes", "no", "on", "off", "true", "false", "null"]
        .contains(&value.to_lowercase().as_str());
    let is_retyped = is_prose && (is_keyword || !value.starts_with(char::is_alphabetic));
    if starts_well && is_plain && !value.ends_with(' ') && !is_retyped {
        value.to_owned()
    } else {
        serde_json::Value::from(value).to_string()
    }
}
