//! The one filled sheet of an `.xlsx` workbook, as tab-separated text with a line for each of its rows.

use std::io::{self, Read, Seek, Write};

use calamine::{DataRef, Reader, SheetType, Xlsx};

use super::refusal;
use super::sink::Sink;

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

pub fn unpack(file: impl Read + Seek, sink: &mut Sink) -> io::Result<()> {
    sink.container = "xlsx";
    let mut workbook = Xlsx::new(file).map_err(io::Error::other)?;
    let sheets = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let mut filled: Option<String> = None;
    for name in sheets.map(|sheet| sheet.name.clone()).collect::<Vec<_>>() {
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(io::Error::other)?;
        let mut last: Option<(u32, u32)> = None;
        while let Some(cell) = cells.next_cell().map_err(io::Error::other)? {
            let (Some(text), place) = (text(cell.get_value()), cell.get_position()) else { continue };
            if last.is_none() {
                if let Some(first) = filled.replace(name.clone()) {
                    let message = format!("it is a workbook with several sheets, such as {first} and {name}");
                    return Err(refusal(message, "save the sheet to be tested as CSV"));
                }
                sink.announce(format!("from the sheet {name} of a workbook"), None);
            } else if last >= Some(place) {
                return Err(io::Error::other("its cells are out of order"));
            }
            let (row, column) = last.replace(place).unwrap_or_default();
            let tabs = if place.0 > row { place.1 } else { place.1 - column };
            let mut gap = io::repeat(b'\n').take((place.0 - row).into()).chain(io::repeat(b'\t').take(tabs.into()));
            io::copy(&mut gap, sink)?;
            sink.write_all(text.as_bytes())?;
        }
    }
    let empty =
        || refusal("it is a workbook without values", "formulas get theirs when a spreadsheet program saves it");
    filled.map(drop).ok_or_else(empty)
}
