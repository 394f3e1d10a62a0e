//! Indented JSON, byte for byte as serde_json's own. That writes an indent a level at a time, which shows in a search's time.

use serde_json::ser::Formatter;
use std::io::{Result, Write};

/// A comma, a line end, and more spaces than any result needs.
const BREAK: &[u8] = b",\n                                ";

#[derive(Default)]
pub struct Indenting {
    depth: usize,
    has_value: bool,
}

impl Indenting {
    fn new_line(&self, writer: &mut (impl Write + ?Sized), is_first: bool) -> Result<()> {
        writer.write_all(&BREAK[usize::from(is_first)..BREAK.len().min(2 + 2 * self.depth)])
    }

    fn open(&mut self, writer: &mut (impl Write + ?Sized), bracket: u8) -> Result<()> {
        (self.depth, self.has_value) = (self.depth + 1, false);
        writer.write_all(&[bracket])
    }

    fn close(&mut self, writer: &mut (impl Write + ?Sized), bracket: u8) -> Result<()> {
        self.depth -= 1;
        if std::mem::replace(&mut self.has_value, true) {
            self.new_line(writer, true)?;
        }
        writer.write_all(&[bracket])
    }
}

impl Formatter for Indenting {
    fn begin_array<W: ?Sized + Write>(&mut self, writer: &mut W) -> Result<()> {
        self.open(writer, b'[')
    }

    fn begin_array_value<W: ?Sized + Write>(
        &mut self,
        writer: &mut W,
        is_first: bool,
    ) -> Result<()> {
        self.has_value = true;
        self.new_line(writer, is_first)
    }

    fn end_array<W: ?Sized + Write>(&mut self, writer: &mut W) -> Result<()> {
        self.close(writer, b']')
    }

    fn begin_object<W: ?Sized + Write>(&mut self, writer: &mut W) -> Result<()> {
        self.open(writer, b'{')
    }

    fn begin_object_key<W: ?Sized + Write>(
        &mut self,
        writer: &mut W,
        is_first: bool,
    ) -> Result<()> {
        self.begin_array_value(writer, is_first)
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, writer: &mut W) -> Result<()> {
        writer.write_all(b": ")
    }

    fn end_object<W: ?Sized + Write>(&mut self, writer: &mut W) -> Result<()> {
        self.close(writer, b'}')
    }
}

#[test]
fn it_indents_as_serde_json_does() {
    let value = serde_json::json!({"a": [], "b": {}, "c": [{"d": [1, {}], "e": "f"}, []], "g": {"h": null}});
    let mut writer = serde_json::Serializer::with_formatter(Vec::new(), Indenting::default());
    serde::Serialize::serialize(&value, &mut writer).unwrap();
    assert_eq!(
        writer.into_inner(),
        serde_json::to_vec_pretty(&value).unwrap()
    );
}
