//! Writing JSON. [`Data`] is anything that can be written, whatever its type.

use std::io::{self, BufWriter, Write};

pub use erased_serde::Serialize as Data;

/// An object's fields, and none of anything else.
pub fn fields(data: &dyn Data) -> serde_json::Map<String, serde_json::Value> {
    match serde_json::to_value(data) {
        Ok(serde_json::Value::Object(fields)) => fields,
        _ => serde_json::Map::new(),
    }
}

pub fn write(out: &mut dyn Write, value: &dyn Data) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    serde_json::to_writer(&mut out, value)?;
    out.flush()
}

pub fn text(value: &dyn Data) -> io::Result<String> {
    let mut bytes = Vec::new();
    write(&mut bytes, value)?;
    String::from_utf8(bytes).map_err(io::Error::other)
}
