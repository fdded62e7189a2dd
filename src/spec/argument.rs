//! The SOURCE argument of a command.

use std::path::Path;

use crate::base::error::{Error, Result};
use crate::params::{Data, Table, Value};
use crate::sources::Resolver;

/// The value that a SOURCE argument stands for. A name that is known wins over a file of that name.
pub(super) fn source_value(text: &str, file_keys: &Table, resolver: &Resolver) -> Result<Value> {
    let (name, rest) = text.split_once(':').unwrap_or((text, ""));
    // What follows a name and its colon is key=value, so e:\dump.bin is a path.
    let is_named = resolver.knows(name)
        && !rest.starts_with(['/', '\\'])
        && (rest.is_empty() || rest.contains('=') || !Path::new(text).exists());
    let is_path = !is_named
        && (text == "-"
            || resolver.pipes.brought.contains_key(Path::new(text))
            || Path::new(text).exists()
            || rest.starts_with(['/', '\\'])
            || name.contains(['/', '\\', '.']));
    let mut table = if file_keys.iter().any(|(key, _)| key == "path") {
        vec![("kind".into(), Value::new("file"))]
    } else if is_path {
        vec![("kind".into(), Value::new("file")), ("path".into(), Value::new(text))]
    } else if name == "file" || name == "command" {
        let (kind, keys) = Value::new(text).kind_and_keys()?;
        [vec![("kind".into(), kind)], keys].concat()
    } else if let Some((key, _)) = file_keys.first() {
        return Err(Error::new(format!("`{text}` is no file, so it takes no {key}"))
            .hint(format!("write ./{text} if a file is meant")));
    } else {
        return Ok(Value::new(text));
    };
    if let Some((key, _)) = file_keys.iter().find(|(key, _)| table.iter().any(|own| own.0.eq_ignore_ascii_case(key))) {
        return Err(
            Error::new(format!("`{key}` is given both in the source and as an option")).hint("keep one of them")
        );
    }
    table.extend(file_keys.iter().cloned());
    Ok(Value { data: Data::Table(table), location: None })
}
