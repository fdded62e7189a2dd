//! Text. Detection reads the first 64 KiB with the scanner that will read the whole, and settles in turn:
//!
//! 1. the [`syntax`], which cuts text into rows of cells;
//! 2. the role of each of the [`columns`], from the later rows, and with it the [`notation`] of the values;
//! 3. the [`titles`]: the first rows that cannot be rows of that layout;
//! 4. the [`selection`] of columns;
//! 5. the [`coding`] that turns their cells into values.
//!
//! From then on the [`reader`] takes every row, or reports it. A [`listing`] has a reader of its own, and [`tokens`] are known by their form.

mod coding;
mod columns;
mod decoder;
mod dieharder;
mod digits;
mod lines;
mod listing;
mod notation;
mod numerals;
mod orders;
mod reader;
mod selection;
mod syntax;
mod tally;
mod titles;
mod tokens;

use std::io::{Cursor, Read};

use decoder::{Coding, Spelling};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use lines::Lines;
use listing::Listing;
use reader::Table;
use syntax::Syntax;
pub use tally::{Tally, either_way};

use super::floats::Writing;
use super::keys::Keys;
use super::mapped::mapped;
use super::origin::{Origin, Reader, Sample};
use super::scale::Scale;
use super::values::{Values, no_values};
use crate::base::error::Result;
use crate::laws::Mapper;
use crate::markup::plural;
use crate::sources::Range;

/// UTF-8 without a byte-order mark.
fn decoded(reader: Reader, encoding: Option<&'static Encoding>) -> Reader {
    Box::new(DecodeReaderBytesBuilder::new().encoding(encoding).utf8_passthru(true).strip_bom(true).build(reader))
}

/// The start of a text file.
pub struct Text {
    /// `None` is ASCII or a superset of it, whose other characters are passed on as they are.
    encoding: Option<&'static Encoding>,
    bytes: Vec<u8>,
    is_whole: bool,
}

#[derive(Clone)]
pub struct Layout {
    encoding: Option<&'static Encoding>,
    /// The lines before the data.
    header_lines: u64,
    body: Body,
}

#[derive(Clone)]
enum Body {
    Table(Table),
    Listing(Listing),
}

impl Text {
    /// `None` if the sample is not text.
    pub fn of(sample: Sample) -> Option<Self> {
        let marked = Encoding::for_bom(sample.bytes).map(|bom| bom.0);
        let attempt = |encoding: Option<&'static Encoding>| {
            let mut bytes = Vec::new();
            decoded(Box::new(Cursor::new(sample.bytes.to_vec())), encoding).read_to_end(&mut bytes).ok()?;
            let encoding = encoding.or(marked.filter(|marked| !marked.is_ascii_compatible()));
            let may_be_any_script = encoding.is_none() && marked.is_none();
            is_text(&String::from_utf8_lossy(&bytes), may_be_any_script).then_some(Self {
                encoding,
                bytes,
                is_whole: sample.is_whole,
            })
        };
        [None, Some(UTF_16LE), Some(UTF_16BE)].into_iter().find_map(attempt)
    }

    /// The text after the lines that the user has passed over.
    fn after_header(&self, keys: &Keys) -> Result<&[u8]> {
        let mut lines = Lines::of(&self.bytes);
        lines.skip_lines(keys.header.unwrap_or(0))?;
        Ok(&self.bytes[lines.offset() as usize..])
    }

    pub fn tally(&self, keys: &Keys) -> Result<Option<Tally>> {
        let syntax = Syntax::detect(self.after_header(keys)?, keys);
        Tally::detect(
            &String::from_utf8_lossy(self.after_header(keys)?),
            &syntax.rows(&self.bytes, keys.header.unwrap_or(0), self.is_whole).unwrap_or_default(),
            self.is_whole,
            keys,
        )
    }

    pub fn layout(&self, keys: &Keys) -> Result<Layout> {
        let (skipped, rest) = (keys.header.unwrap_or(0), self.after_header(keys)?);
        let (titles, body) = match Listing::detect(rest, self.is_whole, keys)? {
            Some((titles, listing)) => (titles, Body::Listing(listing)),
            None => {
                let (titles, table) = self.table(Syntax::detect(rest, keys), keys)?;
                (titles - skipped, Body::Table(table))
            }
        };
        Ok(Layout { encoding: self.encoding, header_lines: skipped + titles, body })
    }

    /// With the number of lines before it.
    fn table(&self, syntax: Syntax, keys: &Keys) -> Result<(u64, Table)> {
        if let Some(found) = tokens::table(self, &syntax, keys)? {
            return Ok(found);
        }
        let rows = syntax.rows(&self.bytes, keys.header.unwrap_or(0), self.is_whole)?;
        if rows.is_empty() {
            return Err(no_values());
        } else if let Some(found) = dieharder::table(&self.bytes, self.is_whole, keys)? {
            return Ok(found);
        }
        let roles = columns::roles(syntax::body(&rows, syntax::Row::weight), keys);
        notation::require_values(&roles, &rows)?;
        let first = if keys.header.is_some() || syntax.is_list() { 0 } else { titles::count(&rows, &roles, keys)? };
        let (titles, data) = rows.split_at(first);
        // The lines that the user has passed over may still name the columns.
        let passed = || {
            syntax
                .rows(&self.bytes, 0, self.is_whole)
                .unwrap_or_default()
                .into_iter()
                .take_while(|row| row.line < data[0].line)
        };
        let titles = if keys.header.is_some() && !syntax.is_list() { passed().collect() } else { titles.to_vec() };
        let (selection, notation) = selection::choose(&syntax, &titles, data, keys)?;
        let mut coding = coding::settle(&notation, &selection.cells(data), syntax.element_bits(), keys)?;
        coding.may_be_several = keys.are_reals;
        let header_lines = if syntax.is_list() { keys.header.unwrap_or(0) } else { data[0].line - 1 };
        Ok((
            header_lines,
            Table { syntax, selection, coding, promised: None, are_lines_sequences: keys.are_lines_sequences },
        ))
    }
}

/// Of random bytes a tenth are control characters. Logs have NULs and escapes too, which the reader then points out.
fn is_text(text: &str, may_be_any_script: bool) -> bool {
    let text = text.trim_end_matches('\0');
    let length = text.chars().count() as f64;
    let share = |test: fn(char) -> bool| text.chars().filter(|&c| test(c)).count() as f64 / length;
    let is_clean = share(|c| c.is_ascii_control() && !c.is_ascii_whitespace() && !"\0\x1a\x1b".contains(c)) <= 0.01;
    let nuls = share(|c| c == '\0');
    let has_few_nuls =
        nuls <= 0.01 || nuls <= 0.35 && share(|c| c.is_ascii_hexdigit() || "\0\r\n .,".contains(c)) > 0.95;
    let is_utf8 = may_be_any_script && share(|c| c == '\u{fffd}') < 0.01;
    is_clean && has_few_nuls && (is_utf8 || share(|c| c.is_ascii()) >= 0.7)
}

impl Layout {
    fn coding(&self) -> &Coding {
        match &self.body {
            Body::Table(table) => &table.coding,
            Body::Listing(listing) => &listing.coding,
        }
    }

    pub fn scale(&self) -> Scale {
        self.coding().scale
    }

    /// Of tokens: the values in each, and the layout and range of one number for each whole token.
    pub fn prints(&self) -> Option<(u64, Self, Range)> {
        let Body::Table(table) = &self.body else { return None };
        let Spelling::Tokens(shape) = &table.coding.spelling else { return None };
        let mut table = table.clone();
        table.coding.spelling = Spelling::Prints(shape.clone());
        Some((shape.length() as u64, Self { body: Body::Table(table), ..self.clone() }, shape.range_of_prints()))
    }

    pub fn writing(&self) -> Option<Writing> {
        self.coding().writing
    }

    pub fn describe(&self) -> String {
        let encoding = self.encoding.map_or(String::new(), |encoding| format!("{} ", encoding.name()));
        let remark = match &self.body {
            Body::Table(table) => table.syntax.describe() + &table.selection.remark,
            Body::Listing(listing) => listing.describe(),
        };
        let header = match self.header_lines {
            0 => String::new(),
            lines => format!(", after {}", plural(lines as usize, "header line")),
        };
        format!("{encoding}text of {}{remark}{header}", self.coding().describe())
    }

    pub fn open(&self, origin: &Origin, mapper: Option<Mapper>) -> Result<Box<dyn Values>> {
        let mut lines = Lines::new(decoded(origin.open()?, self.encoding));
        lines.skip_lines(self.header_lines)?;
        match &self.body {
            Body::Table(table) => table.open(lines, mapper),
            Body::Listing(listing) => Ok(mapped(listing.open(lines, origin.stored_size()), self.scale(), mapper)),
        }
    }
}
