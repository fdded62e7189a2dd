//! Writing JSON. A type's serialiser is compiled anew for each kind of writer, so all go through one.

use std::io::{self, BufWriter, Write};

use serde::Serialize;

pub fn write(out: &mut dyn Write, value: &impl Serialize) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    serde_json::to_writer(&mut out, value)?;
    out.flush()
}

pub fn text(value: &impl Serialize) -> io::Result<String> {
    let mut bytes = Vec::new();
    write(&mut bytes, value)?;
    String::from_utf8(bytes).map_err(io::Error::other)
}
