//! The one filled sheet of an `.xlsx` workbook, as tab-separated text with a line for each of its rows.

use std::collections::BTreeMap;
use std::io::{self, Read, Seek, Write};
use std::ops::RangeInclusive;

use calamine::{DataRef, Reader, SheetType, Xlsx};

use super::refusal;
use super::sink::Sink;
use crate::sources::file::values::{EMPTY_CELL, UNCOMPUTED_CELL};

/// `None` for an empty cell. Text is quoted, and a date is marked so that it cannot pass for a number.
fn text(cell: &DataRef) -> Option<String> {
    let quoted = |text: &str| Some(format!("\"{}\"", text.replace('"', "\"\"").replace(char::is_control, " ")));
    match cell {
        DataRef::Int(x) => Some(x.to_string()),
        DataRef::Float(x) => Some(x.to_string()),
        DataRef::Bool(x) => Some(x.to_string()),
        DataRef::Error(error) => quoted(&error.to_string()),
        DataRef::DateTime(time) => Some(format!("date:{:.8}", time.as_f64())),
        DataRef::SharedString(text) => quoted(text).filter(|_| !text.is_empty()),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            quoted(text).filter(|_| !text.is_empty())
        }
        DataRef::Empty => None,
    }
}

/// A row and a column, from 0.
type Place = (u32, u32);

/// Hands over each cell that holds anything, in order, and whether that is or should be a number.
fn each_cell(
    workbook: &mut Xlsx<impl Read + Seek>,
    sheet: &str,
    mut take: impl FnMut(Place, &str, bool) -> io::Result<()>,
) -> io::Result<()> {
    let mut cells = workbook.worksheet_cells_reader(sheet).map_err(io::Error::other)?;
    while let Some(cell) = cells.next_cell_with_formula().map_err(io::Error::other)? {
        let is_uncomputed = cell.formula.is_some() && matches!(cell.value, DataRef::Empty);
        let is_number = matches!(cell.value, DataRef::Int(_) | DataRef::Float(_) | DataRef::Bool(_));
        match text(&cell.value) {
            _ if is_uncomputed => take(cell.pos, &format!("\"{UNCOMPUTED_CELL}\""), true)?,
            Some(text) => take(cell.pos, &text, is_number)?,
            None => {}
        }
    }
    Ok(())
}

/// Writes cells as lines of fields. An empty one among the numbers of its column is marked, so that it cannot vanish.
struct Writer<'a> {
    sink: &'a mut Sink,
    /// For each column that has numbers: the rows from the first to the last.
    numbers: BTreeMap<u32, RangeInclusive<u32>>,
    next: Place,
}

impl Writer<'_> {
    fn put(&mut self, column: u32, text: &str) -> io::Result<()> {
        let tabs = column - self.next.1 + u32::from(self.next.1 > 0);
        io::copy(&mut io::repeat(b'\t').take(tabs.into()), self.sink)?;
        self.next.1 = column + 1;
        self.sink.write_all(text.as_bytes())
    }

    /// Marks the empty cells of the present row that lie before a column.
    fn pass(&mut self, before: u32) -> io::Result<()> {
        let columns = self.numbers.range(self.next.1..before).filter(|(_, rows)| rows.contains(&self.next.0));
        let holes: Vec<u32> = columns.map(|(&column, _)| column).collect();
        holes.into_iter().try_for_each(|column| self.put(column, &format!("\"{EMPTY_CELL}\"")))
    }

    fn cell(&mut self, (row, column): Place, text: &str) -> io::Result<()> {
        if (row, column) < self.next {
            return Err(io::Error::other("its cells are out of order"));
        }
        while self.next.0 < row {
            self.pass(u32::MAX)?;
            self.sink.write_all(b"\n")?;
            self.next = (self.next.0 + 1, 0);
        }
        self.pass(column)?;
        self.put(column, text)
    }
}

pub fn unpack(file: impl Read + Seek, sink: &mut Sink) -> io::Result<()> {
    sink.container = "xlsx";
    let mut workbook = Xlsx::new(file).map_err(io::Error::other)?;
    let sheets = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let mut filled = Vec::new();
    for name in sheets.map(|sheet| sheet.name.clone()).collect::<Vec<_>>() {
        let (mut numbers, mut has_values) = (BTreeMap::new(), false);
        each_cell(&mut workbook, &name, |(row, column), text, is_number| {
            has_values |= !text.contains(UNCOMPUTED_CELL);
            if is_number {
                let rows = numbers.entry(column).or_insert(row..=row);
                *rows = *rows.start()..=row;
            }
            Ok(())
        })?;
        filled.extend(has_values.then_some((name, numbers)));
    }
    if let [(first, _), (second, _), ..] = &filled[..] {
        let message = format!("it is a workbook with several sheets, such as {first} and {second}");
        return Err(refusal(message, "save the sheet to be tested as CSV"));
    }
    let empty =
        || refusal("it is a workbook without values", "formulas get theirs when a spreadsheet program saves it");
    let (name, numbers) = filled.pop().ok_or_else(empty)?;
    sink.announce(format!("from the sheet {name} of a workbook"), None);
    let mut writer = Writer { sink, numbers, next: (0, 0) };
    each_cell(&mut workbook, &name, |place, text, _| writer.cell(place, text))
}
