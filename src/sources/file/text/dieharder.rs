//! The text that `dieharder -o` writes: a header of three entries, and a number on each line.

use super::coding;
use super::numerals::integer;
use super::reader::Table;
use super::selection::Selection;
use super::syntax::Syntax;
use crate::base::error::{Error, Result};
use crate::sources::file::keys::{Format, Keys};
use crate::sources::file::scale::{Scale, TELLING_SAMPLE};

/// `f` is for floats.
const BASES: [(&str, u32); 8] = [("d", 10), ("i", 10), ("u", 10), ("x", 16), ("X", 16), ("o", 8), ("b", 2), ("f", 10)];

/// With the number of lines before the data; `None` for any other text.
pub fn table(text: &[u8], is_whole: bool, keys: &Keys) -> Result<Option<(u64, Table)>> {
    let syntax = Syntax::Delimited(b' ');
    let rows = syntax.rows(text, keys.header.unwrap_or(0), is_whole).unwrap_or_default();
    let header: Vec<String> =
        rows.iter().map(|row| row.cells.concat()).take_while(|entry| entry.contains(':')).take(8).collect();
    let entry = |name: &str| header.iter().find_map(|entry| entry.strip_prefix(name)?.strip_prefix(':'));
    if keys.format != Format::Dieharder && entry("numbit").is_none() {
        return Ok(None);
    }
    let bits = entry("numbit").and_then(|bits| bits.parse().ok()).filter(|bits| (1..=64).contains(bits));
    let base = BASES.into_iter().find(|kind| entry("type") == Some(kind.0));
    let (Some(bits), Some((kind, base)), Some(Ok(count))) = (bits, base, entry("count").map(str::parse)) else {
        return Err(
            Error::new("its dieharder header is incomplete").hint("it needs `type: d`, `count: N` and `numbit: 32`")
        );
    };
    let (what, format) = ("dieharder's format", if kind == "f" { Format::Floats } else { Format::Integers });
    keys.allow_formats(what, &[Format::Dieharder, format])?;
    keys.allow(what, &["range", "decimals", "divisor", "header", if keys.base == Some(base) { "base" } else { "" }])?;
    let (cells, mut keys) = (Selection::ALL.cells(&rows[header.len()..]), keys.clone());
    keys.format = format;
    if kind != "f" && keys.range.is_none() {
        keys.range = Some(declared_by_header(&cells, base, bits)?);
    }
    let selection = Selection { remark: format!(" in {what}"), ..Selection::ALL };
    let table = Table {
        syntax,
        selection,
        coding: coding::numbers(&cells, base, None, &keys)?,
        promised: Some(count),
        are_lines_sequences: false,
    };
    Ok(Some((rows[header.len() - 1].line, table)))
}

/// dieharder writes `numbit: 32` for generators of 31 bits or fewer too.
fn declared_by_header(cells: &[&str], base: u32, bits: u32) -> Result<Scale> {
    let values = || cells.iter().filter_map(|cell| integer(cell, base));
    match (values().min(), values().max()) {
        (Some(low), Some(high)) if cells.len() >= TELLING_SAMPLE && low < high && high < 1 << (bits - 1) => {
            let used = high.max(1).ilog2() + 1;
            let is_filled = (high as f64 / 2_f64.powi(used as i32)).powi(cells.len() as i32) > 1e-5;
            let range = if is_filled { format!("2^{used}") } else { "MIN..MAX".into() };
            Err(Error::new(format!("its header says {bits} bits, and the first {} values use only {used}", cells.len()))
                .hint(format!("dieharder writes that for narrower generators too: give the generator's own range with --range {range} (key `m`)")))
        }
        _ => Ok(Scale::unsigned(bits)),
    }
}
