//! UUIDs and like tokens. Their random parts are given out one after another, and the rest is named and left aside.

mod shape;
mod uuid;

use std::sync::Arc;

pub use shape::Shape;

use super::Text;
use super::columns::{by_column, roles};
use super::decoder::{Coding, Spelling};
use super::notation::Role;
use super::reader::Table;
use super::selection::{self, Selection};
use super::syntax::{Row, Syntax, body};
use crate::base::error::{Error, Result};
use crate::sources::file::keys::{Format, Keys};

/// A wider table is a list of tokens, or has none.
const MOST_COLUMNS: usize = 64;
/// A row above the tokens is no title if one of its cells has so many hexadecimal digits in a row, but for hyphens.
const BROKEN_TOKEN: usize = 12;

/// Where the tokens are in a sample.
struct Found {
    syntax: Syntax,
    rows: Vec<Row>,
    /// `None` if they are in all.
    column: Option<usize>,
    shape: Shape,
    count: usize,
}

fn cells(rows: &[Row], column: Option<usize>) -> Vec<&str> {
    let all = || rows.iter().flat_map(|row| &row.cells).map(String::as_str).collect::<Vec<_>>();
    let mut cells = column.map_or_else(all, |column| rows.iter().map(|row| row.cell(column)).collect());
    cells.retain(|cell| !cell.is_empty());
    cells
}

fn titles(rows: &[Row]) -> usize {
    let has_digits = |cell: &String| {
        let mut runs = cell.split(|c: char| !c.is_ascii_hexdigit() && c != '-');
        runs.any(|run| run.len() >= BROKEN_TOKEN)
            || cell.len() > 20 && !cell.contains(' ') && cell.contains(char::is_numeric)
    };
    rows.iter().take_while(|row| !row.cells.iter().any(has_digits)).count()
}

impl Found {
    fn with(syntax: Syntax, text: &Text, keys: &Keys) -> Result<Option<Self>> {
        let rows = syntax.rows(&text.bytes, keys.header.unwrap_or(0), text.is_whole).unwrap_or_default();
        let later = body(&rows, Row::weight);
        // A short list has few enough tokens as it is.
        let judged = if rows.len() < 40 { &rows[titles(&rows).min(rows.len() - later.len())..] } else { later };
        let shape = |column: Option<usize>| Shape::of(&cells(judged, column), keys);
        let (width, wanted) = (by_column(judged).len(), keys.column.is_some() && syntax.key().is_none());
        let mut shapes = Vec::from_iter(if wanted { None } else { shape(None)? }.map(|shape| (None, shape)));
        if shapes.is_empty() && (1..=MOST_COLUMNS).contains(&width) {
            let (head, data) = rows.split_at(rows.len() - judged.len());
            let named = wanted.then(|| selection::choose(&syntax, &head[..head.len().min(titles(&rows))], data, keys));
            let Ok(named) = named.transpose() else { return Ok(None) };
            let is_named = |column: &usize| named.as_ref().is_none_or(|named| named.0.columns.contains(column));
            let found: Vec<_> = (0..width).filter(is_named).map(|column| (column, shape(Some(column)))).collect();
            // Identifiers beside other values are not what is to be tested.
            let has_values = || {
                let roles = roles(judged, keys);
                found.iter().any(|(column, shape)| matches!((&roles[*column], shape), (Role::Values(_), Ok(None))))
            };
            let has_tokens = found.iter().any(|(_, shape)| !matches!(shape, Ok(None)));
            if has_tokens && !wanted && keys.format == Format::Auto && has_values() {
                return Ok(None);
            }
            for (column, shape) in found {
                shapes.extend(shape?.map(|shape| (Some(column), shape)));
            }
        }
        if shapes.len() > 1 {
            return Err(Error::new("it has several columns of tokens")
                .hint("choose one with --column NAME or --column NUMBER (key `column`)"));
        }
        let Some((column, shape)) = shapes.pop() else { return Ok(None) };
        let count = cells(&rows, column).iter().filter(|cell| shape.fits(cell)).count();
        Ok(Some(Self { syntax, rows, column, shape, count }))
    }

    /// With the number of lines before it.
    fn table(self, keys: &Keys) -> Result<(u64, Table)> {
        let Self { syntax, rows, column, shape, .. } = self;
        keys.allow("tokens", &["column", "header", "symbols"])?;
        let is_data = |row: &Row| row.cells.iter().any(|cell| shape.fits(cell));
        let first = if keys.header.is_some() || syntax.is_list() { 0 } else { titles(&rows) };
        let (titles, data) = rows.split_at(first.min(rows.iter().position(is_data).unwrap_or(0)));
        let of_column = |column: usize| {
            selection::choose(&syntax, titles, data, &Keys { column: Some((column + 1).to_string()), ..keys.clone() })
        };
        let selection = column.map(of_column).transpose()?.map_or(Selection::ALL, |chosen| chosen.0);
        let header_lines = if syntax.is_list() { keys.header.unwrap_or(0) } else { data[0].line - 1 };
        let coding = Coding::of(Spelling::Tokens(Arc::new(shape.clone())), shape.radix().into(), keys)?;
        let are_lines_sequences = keys.are_lines_sequences;
        Ok((header_lines, Table { syntax, selection, coding, promised: None, are_lines_sequences }))
    }
}

/// `None` if the text holds no tokens, and none are declared.
pub fn table(text: &Text, syntax: &Syntax, keys: &Keys) -> Result<Option<(u64, Table)>> {
    let is_declared = keys.format == Format::Uuid;
    if is_declared && keys.law.is_some() {
        return Err(Error::new("tokens follow no law").hint("remove --law (key `law`)"));
    } else if !is_declared
        && (keys.format != Format::Auto || keys.are_reals || keys.range.is_some() || keys.base.is_some())
    {
        return Ok(None);
    }
    // Braces round each token would pass for an array or an object.
    let by_lines = (syntax.is_list() && keys.column.is_none()).then(|| Found::with(Syntax::Lines, text, keys));
    let found = [by_lines.transpose()?.flatten(), Found::with(syntax.clone(), text, keys)?].into_iter().flatten();
    match found.max_by_key(|found| found.count) {
        Some(found) => found.table(keys).map(Some),
        None if is_declared => Err(Error::new("it holds no UUIDs, nor other tokens of one length and form").hint(
            "give one token a line, or their column with --column, and an unusual alphabet with --symbols (keys `column` and `symbols`)",
        )),
        None => Ok(None),
    }
}
