//! Where the data begins. A line is a title only if it cannot be a row of the layout below it; one that could be a row
//! with a fault in it is kept, and the reader reports it.

use super::notation::{Notation, Role};
use super::numerals::{decimal_places, integer, is_missing, is_number, mostly};
use super::syntax::Row;
use crate::base::error::{Error, Result};
use crate::sources::file::keys::Keys;
use crate::sources::file::scale::Scale;

#[derive(PartialEq)]
enum Kind {
    Data,
    Broken,
    Title,
}

#[derive(PartialEq)]
enum Cell {
    /// Empty, or in a column that takes any text.
    Neutral,
    Value,
    /// A value with a slip in it, or the mark of a missing one.
    Damaged,
    Word,
}

/// `dec` fits hexadecimal, and `key_1` base64, but not among cells of another length.
fn is_heading(cell: &str, below: &str, notation: &Notation) -> bool {
    let is_spelt = match notation {
        Notation::Digits(16) => {
            cell.chars().all(char::is_alphabetic) && (below.len() > 4 || cell.len() > below.len() || below.len() == 2)
        }
        Notation::Base64 => {
            cell.len() < 20 && (!cell.chars().skip(1).any(char::is_uppercase) || !cell.chars().any(char::is_lowercase))
        }
        _ => false,
    };
    is_spelt && cell.len() != below.len()
}

/// It begins like a value or is mostly made of a value's characters, and has no word in it.
fn is_damaged(cell: &str, notation: &Notation) -> bool {
    let is_word = |run: &str| run.chars().count() >= 3 && run.chars().filter(|&c| !notation.has(c)).count() >= 2;
    let own = cell.chars().filter(|&c| notation.has(c)).count();
    let begins_like_number = cell.trim_start_matches(['-', '+', '.']).starts_with(char::is_numeric);
    let is_rule = !cell.contains(char::is_alphanumeric);
    let resembles =
        begins_like_number && !matches!(notation, Notation::Symbols(_)) || cell.len() >= 8 && 4 * own >= 3 * cell.len();
    resembles && !is_rule && !cell.split(|c: char| !c.is_alphabetic()).any(is_word)
}

fn judge(cell: &str, below: &str, role: &Role) -> Cell {
    let notation = match role {
        Role::Values(notation) => notation,
        Role::Order { is_numeric: true, .. } => &Notation::Number,
        Role::Empty if !cell.is_empty() => return Cell::Word,
        _ => return Cell::Neutral,
    };
    match cell {
        "" => Cell::Neutral,
        _ if is_heading(cell, below, notation) => Cell::Word,
        _ if notation.accepts(cell) => Cell::Value,
        _ if is_missing(cell) || is_damaged(cell, notation) => Cell::Damaged,
        _ => Cell::Word,
    }
}

fn kind(row: &Row, below: &Row, roles: &[Role]) -> Kind {
    // A list may have rows of any length, so cells beyond the last column are judged like those in it.
    let role = |column: usize| &roles[column.min(roles.len() - 1)];
    let below = |column: usize| below.cell(column.min(below.cells.len() - 1));
    let cells: Vec<Cell> =
        row.cells.iter().enumerate().map(|(column, cell)| judge(cell, below(column), role(column))).collect();
    let count = |kind: Cell| cells.iter().filter(|cell| **cell == kind).count();
    let values = count(Cell::Value);
    let damaged = count(Cell::Damaged);
    let words = count(Cell::Word);
    let is_setting = row.cells.iter().any(|cell| cell.ends_with([':', '=']));
    match (values, damaged, words) {
        (0, 0, 0) if row.fields > 1 && row.cells.len() <= roles.len() => Kind::Broken,
        (0, 0, _) => Kind::Title,
        (_, 0, 0) => Kind::Data,
        (_, _, 0) => Kind::Broken,
        _ if is_setting || values == 0 => Kind::Title,
        _ if row.cells.len() == roles.len() || values > words && roles.len() > 1 => Kind::Broken,
        _ => Kind::Title,
    }
}

/// Below the columns' names, words in the place of a value are no units if they hold a number, or the label is a usual one.
fn is_labelled_row(row: &Row, above: &Row, usual: &Row, roles: &[Role]) -> bool {
    let is_telling = |column: usize| match roles[column] {
        Role::Label => row.cell(column) == usual.cell(column),
        Role::Values(_) => row.cell(column).split_whitespace().any(is_number),
        _ => false,
    };
    let is_full = |row: &Row| row.cells.len() == roles.len();
    roles.contains(&Role::Label) && is_full(row) && is_full(above) && (0..roles.len()).any(is_telling)
}

/// The number of rows that are titles. Whatever stands above a title, and is no data itself, is one too.
pub fn count(rows: &[Row], roles: &[Role], keys: &Keys) -> Result<usize> {
    let usual = &rows[rows.len().saturating_sub(2).max(1).min(rows.len() - 1)];
    let kinds: Vec<Kind> = rows[..rows.len() - 1]
        .iter()
        .map(|row| kind(row, usual, roles))
        .take_while(|kind| *kind != Kind::Data)
        .collect();
    let is_title =
        |&i: &usize| kinds[i] == Kind::Title && !(i > 0 && is_labelled_row(&rows[i], &rows[i - 1], usual, roles));
    let titles = (0..kinds.len()).rfind(is_title).map_or(0, |last| last + 1);
    match numbers_the_columns(&rows[titles..], roles, keys) {
        // Below a header of words there is no doubt.
        Err(_) if titles > 0 => Ok(titles),
        is_header => Ok(titles + usize::from(is_header?)),
    }
}

/// Whether the first row is the header that pandas writes for columns without names: 0, 1, 2 and so on.
fn numbers_the_columns(rows: &[Row], roles: &[Role], keys: &Keys) -> Result<bool> {
    let [first, second, ..] = rows else { return Ok(false) };
    let has_index = first.cell(0).is_empty() && matches!(roles[0], Role::Order { .. } | Role::Label);
    let names = &first.cells[usize::from(has_index)..];
    let counts_from =
        |start: usize, cells: &[String]| cells.iter().zip(start..).all(|(cell, number)| *cell == number.to_string());
    let start = usize::from(names.len() > 2 && names[0] == "1");
    if first.cells.len() != roles.len()
        || !counts_from(start, names)
        || roles.last() != Some(&Role::Values(Notation::Number))
    {
        return Ok(false);
    } else if has_index {
        return Ok(true);
    }
    let below = || rows[1..].iter().filter_map(|row| row.cells.last());
    let are_fractions = mostly(below(), |cell| is_number(cell) && integer(cell, 10).is_none());
    let (is_possible, values) = match keys.range {
        Some(range @ Scale::Integers { .. }) => {
            ((start..start + names.len()).all(|x| range.integer(x as i128).is_ok()), range.range().modulus() as f64)
        }
        _ if are_fractions => {
            (names.len() == 1, 10_f64.powi(below().map(|cell| decimal_places(cell)).max().unwrap_or(0) as i32))
        }
        _ if keys.law.is_some() => (true, 6.0),
        _ => return Ok(false),
    };
    let goes_on = counts_from(start + names.len(), &second.cells);
    if !is_possible {
        return Ok(names.len() > 1);
    } else if goes_on || values.powi(names.len() as i32) <= 1000.0 {
        return Ok(false);
    }
    let (line, before) = (first.line, first.line - 1);
    Err(Error::new(format!("line {line} may be data, or the numbers that pandas gives to columns without names")).hint(
        format!("give --header {line} if it names the columns, or --header {before} if it is data (key `header`)"),
    ))
}
