//! Reads a table to its end. Every row gives its values, or an error with its line.

use super::decoder::{Coding, Decoder, Spelling};
use super::lines::{Lines, at_line};
use super::selection::Selection;
use super::syntax::{End, Fields, Syntax};
use crate::base::error::{Error, Result};
use crate::laws::Mapper;
use crate::markup::plural;
use crate::sources::file::scale::Scale;
use crate::sources::file::values::{Batch, Batches, Values, cut_short};

#[derive(Clone)]
pub struct Table {
    pub syntax: Syntax,
    pub selection: Selection,
    pub coding: Coding,
    /// The count in dieharder's header.
    pub promised: Option<u64>,
    pub are_lines_sequences: bool,
}

impl Table {
    /// Whether a line with nothing but a float gives just that value.
    fn takes_lone_floats(&self) -> bool {
        let Selection { columns, widths: (fewest, _), .. } = &self.selection;
        let are_floats = matches!(self.coding.spelling, Spelling::Numbers(_))
            && !matches!(self.coding.scale, Scale::Integers { .. });
        let is_first_column = matches!(self.syntax, Syntax::Delimited(_)) && columns.start == 0 && *fewest <= 1;
        are_floats && is_first_column && !self.are_lines_sequences
    }

    pub fn open(&self, lines: Lines, mapper: Option<Mapper>) -> Result<Box<dyn Values>> {
        let (fields, decoder) = (self.syntax.fields(lines)?, Decoder::new(self.coding.clone()));
        let table = self.clone();
        let row = Progress::default();
        let short_row = None;
        let count = 0;
        Ok(Box::new(Batches::new(Rows {
            table,
            fields,
            decoder,
            row,
            short_row,
            count,
            mapper,
            numbers: Vec::new(),
            line_length: None,
        })))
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
    /// The numbers in it that have not been checked as a cell of their own, and the values that it has given.
    loose_numbers: usize,
    values: u64,
}

struct Rows {
    table: Table,
    fields: Fields,
    decoder: Decoder,
    row: Progress,
    /// A row with too few fields, which only the last may be.
    short_row: Option<Error>,
    count: u64,
    mapper: Option<Mapper>,
    /// Those of one cell, on their way to the mapper.
    numbers: Vec<u64>,
    line_length: Option<u64>,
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
                let before = out.len();
                match &mut self.mapper {
                    None => self.decoder.decode(text, end == End::Piece, out)?,
                    Some(mapper) => {
                        self.numbers.clear();
                        self.decoder.decode(text, end == End::Piece, &mut self.numbers)?;
                        match self.numbers.len() {
                            several @ 2.. if !self.decoder.is_run() => mapper.require_one_row(several)?,
                            loose => row.loose_numbers += loose,
                        }
                        self.numbers
                            .iter()
                            .try_for_each(|&value| mapper.take(self.table.coding.scale.number(value), out))?;
                    }
                }
                row.values += (out.len() - before) as u64;
            }
            (row.filled, row.has_values) = (row.column + 1, row.has_values || is_chosen);
        } else if is_chosen && !self.decoder.is_run() {
            row.gap.get_or_insert(row.column);
        }
        row.column += usize::from(end != End::Piece);
        Ok(())
    }

    /// Of a row with so many numbers. A column may hold one a line, and an array may be wrapped anywhere.
    fn require_one_draw(&mut self, numbers: usize) -> Result<()> {
        let Some(mapper) = self.mapper.as_ref().filter(|_| numbers > 1) else { return Ok(()) };
        match (&self.table.syntax, mapper.require_one_row(numbers)) {
            (Syntax::Array(_), _) => Ok(()),
            // One list may hold all the draws, so this is a fault only if another follows.
            (Syntax::Json(_), Err(fault)) => {
                self.short_row = Some(at_line(self.fields.field.line)(fault));
                Ok(())
            }
            (_, checked) => checked,
        }
    }

    fn end_row(&mut self) -> Result<()> {
        let row = std::mem::take(&mut self.row);
        self.require_one_draw(row.loose_numbers)?;
        let selection = &self.table.selection;
        let (fewest, most) = selection.widths;
        if self.table.are_lines_sequences && row.has_values && *self.line_length.get_or_insert(row.values) != row.values
        {
            let own = plural(row.values as usize, "value");
            let first = self.line_length.unwrap_or(0);
            return Err(
                Error::new(format!("it has {own}, and the first sequence has {first}")).hint("make them equally long")
            );
        }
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
        // The commonest large file has a float on each line. Any other line is left to the steps above.
        if end == End::Row && self.short_row.is_none() && self.mapper.is_none() && self.table.takes_lone_floats() {
            let scale = self.table.coding.scale;
            self.fields.lines.take_floats(|x| scale.float(x).ok(), out);
        }
        self.count += (out.len() - before) as u64;
        match self.table.promised {
            Some(promised) if end == End::File && self.count < promised => Err(cut_short(promised, self.count)),
            _ if end == End::File => self.mapper.iter().try_for_each(Mapper::finish).map(|()| false),
            _ => Ok(true),
        }
    }

    fn line_length(&self) -> Option<u64> {
        self.line_length
    }

    fn leftover(&self) -> Option<String> {
        self.decoder.leftover()
    }
}
