//! Reads a table to its end. Every row gives its values, or an error with its line.

use super::decoder::{Coding, Decoder};
use super::lines::{Lines, at_line};
use super::selection::Selection;
use super::syntax::{End, Fields, Syntax};
use crate::base::error::{Error, Result};
use crate::markup::plural;
use crate::sources::Stream;
use crate::sources::file::values::{Values, cut_short};

#[derive(Clone)]
pub struct Table {
    pub syntax: Syntax,
    pub selection: Selection,
    pub coding: Coding,
    /// The count in dieharder's header.
    pub promised: Option<u64>,
}

impl Table {
    pub fn open(&self, lines: Lines) -> Result<Box<dyn Values>> {
        let (fields, decoder) = (self.syntax.fields(lines)?, Decoder::new(self.coding.clone()));
        let (table, row, short_row, count) = (self.clone(), Progress::default(), None, 0);
        Ok(Box::new(Batches::new(Rows { table, fields, decoder, row, short_row, count })))
    }
}

/// A reader that comes upon values in batches of its own size.
pub trait Batch: Send {
    /// Appends the next values, if any come next, and says whether there may be more.
    fn read(&mut self, out: &mut Vec<u64>) -> Result<bool>;

    fn leftover(&self) -> Option<String> {
        None
    }
}

pub struct Batches<B> {
    reader: B,
    waiting: Vec<u64>,
    has_more: bool,
}

impl<B> Batches<B> {
    pub fn new(reader: B) -> Self {
        Self { reader, waiting: Vec::new(), has_more: true }
    }
}

impl<B: Batch> Stream for Batches<B> {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        while self.has_more && self.waiting.len() < out.len() {
            self.has_more = self.reader.read(&mut self.waiting)?;
        }
        let filled = out.len().min(self.waiting.len());
        out[..filled].copy_from_slice(&self.waiting[..filled]);
        self.waiting.drain(..filled);
        Ok(filled)
    }
}

impl<B: Batch> Values for Batches<B> {
    fn leftover(&self) -> Option<String> {
        self.reader.leftover()
    }
}

/// How far a row has been read.
#[derive(Default)]
struct Progress {
    column: usize,
    /// The fields up to the last that is not empty.
    filled: usize,
    has_values: bool,
    /// An empty cell, which is a fault if anything after it in the row is filled.
    gap: Option<usize>,
}

struct Rows {
    table: Table,
    fields: Fields,
    decoder: Decoder,
    row: Progress,
    /// A row with too few fields, which only the last may be.
    short_row: Option<Error>,
    count: u64,
}

fn empty_cell(column: usize) -> Error {
    Error::new(format!("column {} is empty", column + 1)).hint("fill the cell or remove the row")
}

fn shifted(fields: usize, usual: usize) -> Error {
    Error::new(format!("the row has {}, and the others have {usual}", plural(fields, "field")))
        .hint("look for a missing cell, a stray separator or a decimal comma")
}

impl Rows {
    fn take_field(&mut self, end: End, out: &mut Vec<u64>) -> Result<()> {
        let (row, text) = (&mut self.row, &self.fields.field.text);
        let is_chosen = self.table.selection.columns.contains(&row.column);
        // What follows a piece may be empty, and still ends the cell.
        if !text.is_empty() || row.filled > row.column {
            if let Some(gap) = row.gap {
                return Err(empty_cell(gap));
            } else if is_chosen {
                self.decoder.decode(text, end == End::Piece, out)?;
            }
            (row.filled, row.has_values) = (row.column + 1, row.has_values || is_chosen);
        } else if is_chosen && !self.decoder.is_run() {
            row.gap.get_or_insert(row.column);
        }
        row.column += usize::from(end != End::Piece);
        Ok(())
    }

    fn end_row(&mut self) -> Result<()> {
        let (row, selection) = (std::mem::take(&mut self.row), &self.table.selection);
        let (fewest, most) = selection.widths;
        // `od` ends with a line that holds only an offset.
        let may_be_last_offset = matches!(self.table.syntax, Syntax::Delimited(b' ')) && selection.columns.len() > 1;
        let fault = match row.filled {
            0 => return Ok(()),
            filled if filled > most => return Err(shifted(filled, most)),
            _ if !row.has_values && !may_be_last_offset => return Err(empty_cell(selection.columns.start)),
            _ if !row.has_values => empty_cell(selection.columns.start),
            filled if filled < fewest => shifted(filled, fewest),
            _ => return Ok(()),
        };
        self.short_row = Some(at_line(self.fields.field.line)(fault));
        Ok(())
    }
}

impl Batch for Rows {
    fn read(&mut self, out: &mut Vec<u64>) -> Result<bool> {
        let (end, before) = (self.fields.next()?, out.len());
        if let Some(fault) = self.short_row.take_if(|_| !self.fields.field.text.is_empty()) {
            return Err(fault);
        }
        let is_row_over = matches!(end, End::Row | End::File);
        let taken = self.take_field(end, out).and_then(|()| if is_row_over { self.end_row() } else { Ok(()) });
        taken.map_err(at_line(self.fields.field.line))?;
        self.count += (out.len() - before) as u64;
        match self.table.promised {
            Some(promised) if end == End::File && self.count < promised => Err(cut_short(promised, self.count)),
            _ => Ok(end != End::File),
        }
    }

    fn leftover(&self) -> Option<String> {
        self.decoder.leftover()
    }
}
