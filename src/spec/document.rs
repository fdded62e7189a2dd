//! From the bytes of a spec to values that know their place in it.

use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use toml::de::{DeTable, DeValue};

use crate::base::error::{Document, Error, Location, Result};
use crate::params::{Data, Table, Value};

const MAX_BYTES: u64 = 1 << 20;

/// Reads a spec or template as text: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends.
pub fn read_text(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    let file = std::fs::File::open(path).and_then(|file| file.take(MAX_BYTES + 1).read_to_end(&mut bytes));
    if file.map_err(|cause| Error::io("read", path, cause))? as u64 > MAX_BYTES {
        return Err(Error::io("read", path, "it is larger than 1 MiB").hint("data belongs in a file of its own"));
    }
    let encoding = match (Encoding::for_bom(&bytes), &bytes[..]) {
        (Some((marked, _)), _) => marked,
        (None, [1..=255, 0, ..]) => UTF_16LE,
        (None, [0, 1..=255, ..]) => UTF_16BE,
        _ => UTF_8,
    };
    let (text, is_damaged) = encoding.decode_with_bom_removal(&bytes);
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if is_damaged {
        let offset = text.find('\u{fffd}').unwrap_or(0);
        let document = Arc::new(Document { name: path.display().to_string(), text });
        let error = Error::new(format!("this is not {} text", encoding.name())).hint("save the file as UTF-8");
        return Err(error.at(&Some(Location { document, offset })));
    }
    Ok(text)
}

pub fn parse(name: &str, text: &str) -> Result<Value> {
    let document = Arc::new(Document { name: name.into(), text: text.into() });
    let place = |offset: usize| Some(Location { document: document.clone(), offset });
    match DeTable::parse(text) {
        Ok(root) => Ok(Value { data: Data::Table(table(root.get_ref(), &place)), location: place(0) }),
        Err(fault) => {
            let offset = fault.span().map_or(0, |span| span.start);
            let line = text.lines().nth(place(offset).map_or(0, |place| place.line() - 1)).unwrap_or_default();
            let hint = match line {
                _ if line.contains(['“', '”', '‘', '’']) => "use straight quotes: \"",
                _ if line.contains('\u{a0}') => "the line has a no-break space; type an ordinary one",
                _ if line.contains('\\') => "text with a backslash goes in single quotes: 'data\\dump.bin'",
                _ if line.contains(['^', '*']) => "a power goes in quotes: \"2^20\"",
                _ => "a spec is TOML: key = value, with text in quotes",
            };
            Err(Error::new(fault.message().trim()).hint(hint).at(&place(offset)))
        }
    }
}

fn table(entries: &DeTable, place: &dyn Fn(usize) -> Option<Location>) -> Table {
    let entry = |(key, item): (&toml::Spanned<std::borrow::Cow<str>>, &toml::Spanned<DeValue>)| {
        (key.get_ref().to_string(), Value { data: data(item.get_ref(), place), location: place(key.span().start) })
    };
    entries.iter().map(entry).collect()
}

fn data(value: &DeValue, place: &dyn Fn(usize) -> Option<Location>) -> Data {
    Data::Text(match value {
        DeValue::Table(entries) => return Data::Table(table(entries, place)),
        DeValue::Array(items) => {
            let item = |item: &toml::Spanned<DeValue>| Value {
                data: data(item.get_ref(), place),
                location: place(item.span().start),
            };
            return Data::List(items.iter().map(item).collect());
        }
        DeValue::String(text) => text.to_string(),
        DeValue::Integer(x) => {
            dashu_int::IBig::from_str_radix(x.as_str(), x.radix()).map_or_else(|_| x.to_string(), |x| x.to_string())
        }
        DeValue::Float(x) => x.as_str().into(),
        DeValue::Boolean(x) => x.to_string(),
        DeValue::Datetime(x) => x.to_string(),
    })
}
