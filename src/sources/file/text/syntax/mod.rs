//! How text is cut into rows of cells.

mod array;
mod delimited;
mod field;
mod json;

use array::Array;
use delimited::Delimited;
pub use delimited::is_blank;
pub use field::{End, Field};
use json::Json;

use super::lines::{Lines, at_line};
use crate::base::error::{Error, Result};
use crate::sources::file::keys::Keys;

/// The most rows that are left out of the [`body`] as possible titles.
const MOST_TITLES: usize = 200;

#[derive(Clone)]
pub enum Syntax {
    /// By this separator; a space stands for any run of blanks.
    Delimited(u8),
    /// Each line is one cell, for an alphabet with characters that would otherwise be syntax.
    Lines,
    Array(Array),
    Json(Json),
}

/// A row of the sample that is not empty.
#[derive(Clone)]
pub struct Row {
    pub line: u64,
    /// Without the empty ones at the end. What is not UTF-8 is taken for Latin-1, which keeps its bytes.
    pub cells: Vec<String>,
    /// With them.
    pub fields: usize,
}

impl Row {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn weight(&self) -> usize {
        self.cells.iter().map(|cell| cell.len() + 1).sum()
    }
}

/// The rows from which the form of the data is judged: not the first half of the text, which may be titles.
pub fn body<T>(rows: &[T], weight: impl Fn(&T) -> usize) -> &[T] {
    let (half, mut passed) = (rows.iter().map(&weight).sum::<usize>() / 2, 0);
    let is_early = |row: &&T| {
        passed += weight(row);
        passed <= half
    };
    // Titles are often longer than the rows below them.
    &rows[rows
        .iter()
        .take_while(is_early)
        .count()
        .max(if rows.len() > 8 { rows.len() / 2 } else { 0 })
        .min(MOST_TITLES)..]
}

/// Fields, one after another.
pub struct Fields {
    pub lines: Lines,
    scanner: Box<dyn field::Scanner>,
    pub field: Field,
}

impl Fields {
    pub fn next(&mut self) -> Result<End> {
        self.field.text.clear();
        self.field.line = self.lines.line;
        self.scanner.read(&mut self.lines, &mut self.field).map_err(|error| at_line(self.field.line)(error))
    }
}

impl Syntax {
    pub fn detect(text: &[u8], keys: &Keys) -> Self {
        let is_syntax = |byte: u8| is_blank(byte) && byte != b' ' || b"\"#,;|()".contains(&byte);
        if keys.symbols.iter().flat_map(|symbols| symbols.names()).any(|name| name.bytes().any(is_syntax)) {
            return Self::Lines;
        }
        let is_key = |column: &&str| *column != "all" && !column.chars().all(|c| c.is_ascii_digit() || c == '.');
        let list = Json::detect(text, keys.column.as_deref().filter(is_key)).map(Self::Json);
        list.or_else(|| Array::detect(text).map(Self::Array)).unwrap_or_else(|| {
            let text = String::from_utf8_lossy(text);
            let lines: Vec<&str> =
                text.split(['\r', '\n']).filter(|line| !line.trim_start().starts_with('#')).collect();
            let text = delimited::unquoted(&lines.join("\n"));
            let is_filled = |line: &&str| line.bytes().any(|byte| !is_blank(byte) && !b",;".contains(&byte));
            let lines: Vec<&str> = text.lines().filter(is_filled).collect();
            let is_continuous =
                keys.law.as_ref().and_then(|law| law.distribution()).is_some_and(|law| !law.is_discrete());
            Self::Delimited(delimited::delimiter(body(&lines, |line| line.len()), is_continuous))
        })
    }

    /// Whether brackets mark where the data begins, so that no row of it is a title.
    pub fn is_list(&self) -> bool {
        matches!(self, Self::Array(_) | Self::Json(_))
    }

    /// The JSON key that `column` has named.
    pub fn key(&self) -> Option<&str> {
        if let Self::Json(json) = self { json.wanted.as_deref() } else { None }
    }

    pub fn element_bits(&self) -> Option<u32> {
        if let Self::Array(array) = self { array.element_bits } else { None }
    }

    pub fn describe(&self) -> String {
        match self {
            Self::Array(_) => ", in an array".into(),
            Self::Json(_) => self.key().map_or(", in a JSON list".into(), |key| format!(", under the JSON key {key}")),
            _ => String::new(),
        }
    }

    /// From a place in the text like the one that it was detected at.
    pub fn fields(&self, mut lines: Lines) -> Result<Fields> {
        let scanner: Box<dyn field::Scanner> = match self {
            Self::Delimited(delimiter) => Box::new(Delimited::new(Some(*delimiter))),
            Self::Lines => Box::new(Delimited::new(None)),
            Self::Json(json) => Box::new(json.clone()),
            Self::Array(array) => {
                let start = lines.offset() + array.start;
                while lines.offset() < start && lines.next()?.is_some() {}
                Box::new(array.clone())
            }
        };
        Ok(Fields { lines, scanner, field: Field::default() })
    }

    /// The rows of a sample after its first lines. Unless it `is_whole`, what its end may have cut short is left out.
    pub fn rows(&self, text: &[u8], skipped: u64, is_whole: bool) -> Result<Vec<Row>> {
        let mut lines = Lines::of(text);
        lines.skip_lines(skipped)?;
        let (mut fields, mut rows) = (self.fields(lines)?, Vec::new());
        let (mut cells, mut cell, mut line): (Vec<String>, _, _) = (Vec::new(), Vec::new(), None);
        loop {
            let end = match fields.next() {
                Err(_) if !is_whole && fields.lines.offset() == text.len() as u64 => End::File,
                end => end?,
            };
            line.get_or_insert(fields.field.line);
            cell.extend(&fields.field.text);
            let is_cut = end == End::File && !is_whole;
            if end != End::Piece && (!is_cut || cell.len() > text.len() / 4) {
                let latin =
                    |fault: std::string::FromUtf8Error| fault.as_bytes().iter().map(|&byte| char::from(byte)).collect();
                cells.push(String::from_utf8(std::mem::take(&mut cell)).unwrap_or_else(latin));
            }
            if matches!(end, End::Row | End::File) {
                let mut row =
                    Row { line: line.take().unwrap_or(0), fields: cells.len(), cells: std::mem::take(&mut cells) };
                while row.cells.pop_if(|cell| cell.is_empty()).is_some() {}
                let is_kept = !row.cells.is_empty() && (!is_cut || rows.is_empty() || row.weight() > text.len() / 8);
                rows.extend(is_kept.then_some(row));
            }
            if end == End::File {
                return self.require_list(rows);
            }
        }
    }

    fn require_list(&self, rows: Vec<Row>) -> Result<Vec<Row>> {
        if !rows.is_empty() || !matches!(self, Self::Json(_)) {
            return Ok(rows);
        }
        let lack = self.key().map_or("no list".into(), |key| format!("no key `{key}`"));
        Err(Error::new(format!("it is JSON, and its start has {lack}"))
            .hint("name the key of the values with --column (key `column`)"))
    }
}
