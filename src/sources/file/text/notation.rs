//! The ways in which a cell can hold values, and which of them some cells have.

use super::numerals::{after_prefix, groups, is_number, mostly, shown};
use super::syntax::Row;
use crate::base::error::{Error, Result};
use crate::sources::file::keys::{Format, Keys};
use crate::sources::file::symbols::Symbols;

#[derive(Clone, Debug, PartialEq)]
pub enum Notation {
    /// One decimal number; or digits that pass for one, which the coding tells apart.
    Number,
    /// Several numbers, as in a lottery's draw, or groups of decimal digits.
    Several,
    /// Groups of digits in this base.
    Digits(u32),
    Base64,
    Symbols(Symbols),
}

/// What a column holds.
#[derive(Clone, Debug, PartialEq)]
pub enum Role {
    Empty,
    Label,
    /// Row numbers, offsets or times.
    Order {
        is_counter: bool,
        is_numeric: bool,
    },
    Values(Notation),
}

/// The value of a character in base64 or base64url.
pub fn sextet(byte: u8) -> Option<u8> {
    match byte {
        b'A'..=b'Z' => Some(byte - b'A'),
        b'a'..=b'z' => Some(byte - b'a' + 26),
        b'0'..=b'9' => Some(byte - b'0' + 52),
        b'+' | b'-' => Some(62),
        b'/' | b'_' => Some(63),
        _ => None,
    }
}

fn hex_letters(cells: &[&str]) -> usize {
    let digits = || cells.iter().flat_map(|cell| groups(cell)).flat_map(str::chars);
    ('a'..='f').filter(|letter| digits().any(|c| c.eq_ignore_ascii_case(letter))).count()
}

fn is_prefixed(cells: &[&str]) -> bool {
    mostly(cells, |cell| after_prefix(cell, 16).or(after_prefix(cell, 2)).is_some())
}

impl Notation {
    /// The one that the keys leave no choice about.
    pub fn declared(keys: &Keys) -> Option<Self> {
        match (keys.format, keys.base) {
            _ if keys.symbols.is_some() => keys.symbols.clone().map(Self::Symbols),
            (Format::Base64, _) => Some(Self::Base64),
            (Format::Hex, _) | (_, Some(16)) => Some(Self::Digits(16)),
            (Format::Bits, _) | (_, Some(2)) => Some(Self::Digits(2)),
            (Format::Digits, _) => Some(Self::Digits(10)),
            _ => None,
        }
    }

    /// Whether a character can be part of a value.
    pub fn has(&self, c: char) -> bool {
        match self {
            Self::Number | Self::Several => c.is_ascii_digit() || ".,+-".contains(c),
            Self::Digits(base) => c.is_digit(*base) || c == '.',
            Self::Base64 => c == '=' || u8::try_from(c).is_ok_and(|byte| sextet(byte).is_some()),
            Self::Symbols(symbols) => symbols.are_characters && symbols.decode(&c.to_string(), &mut Vec::new()).is_ok(),
        }
    }

    /// A long run with a few wrong characters is accepted too, and the reader points at those.
    pub fn accepts(&self, cell: &str) -> bool {
        let is_exact = match self {
            Self::Number => is_number(cell),
            Self::Several => {
                let parts =
                    || cell.split([' ', ',', ';', '|', '-', '[', ']', '(', ')']).filter(|part| !part.is_empty());
                // A date has three parts between its dashes.
                parts().all(is_number) && parts().count() > 3 * usize::from(cell.contains('-'))
            }
            Self::Digits(base) => {
                let is_group = |group: &str| after_prefix(group, *base).unwrap_or(group).chars().all(|c| self.has(c));
                groups(cell).all(is_group) && cell.contains(|c: char| c.is_digit(*base))
            }
            Self::Base64 => cell.chars().all(|c| self.has(c) || c == ' '),
            Self::Symbols(symbols) => symbols.decode(cell, &mut Vec::new()).is_ok(),
        };
        is_exact || cell.len() >= 40 && 20 * cell.chars().filter(|&c| c != ' ' && !self.has(c)).count() <= cell.len()
    }

    fn fits(&self, cells: &[&str]) -> bool {
        mostly(cells, |cell| self.accepts(cell))
    }

    /// The notation of nine in ten of a table's cells.
    pub fn of_table(cells: &[&str]) -> Option<Self> {
        let is_hex = || hex_letters(cells) > 0 || is_prefixed(cells);
        let is_plain =
            mostly(cells, |cell| is_number(cell) && cell.len() < 40) || cells.iter().all(|cell| is_number(cell));
        let has_digit_groups =
            || cells.iter().all(|cell| groups(cell).all(|group| group.len() <= 8) && groups(cell).count() > 3);
        match Self::Digits(16).fits(cells) {
            _ if is_plain => Some(Self::Number),
            true if is_hex() || has_digit_groups() => Some(Self::Digits(16)),
            _ if Self::Several.fits(cells) && !mostly(cells, |cell| Self::Number.accepts(cell)) => Some(Self::Several),
            _ if Self::Number.fits(cells) => Some(Self::Number),
            _ => Symbols::pairs().map(Self::Symbols).find(|pair| pair.fits(cells)).or_else(|| base64(cells)),
        }
    }

    /// The notation of a column that stands beside others. Here a few letters are more likely a label than data.
    pub fn of_column(cells: &[&str]) -> Option<Self> {
        let is_even = mostly(cells, |cell| cell.len() == cells[0].len() && cell.len() > 1);
        let is_hex = Self::Digits(16).fits(cells) && (is_prefixed(cells) || is_even && hex_letters(cells) >= 4);
        let is_both = |pair: &Self| cells.iter().any(|cell| !cell.eq_ignore_ascii_case(cells[0])) && pair.fits(cells);
        match 2 * cells.iter().filter(|cell| is_number(cell)).count() >= cells.len() {
            _ if is_hex => Some(Self::Digits(16)),
            true => Some(Self::Number),
            false if Self::Several.fits(cells) => Some(Self::Several),
            false => Symbols::pairs().map(Self::Symbols).find(is_both).or_else(|| base64(cells)),
        }
    }
}

/// Words, names and paths fit the alphabet of base64 too, but not with as many capitals and different characters.
fn base64(cells: &[&str]) -> Option<Notation> {
    let chars = || cells.iter().flat_map(|cell| cell.bytes());
    let length = chars().count();
    let distinct = chars().collect::<std::collections::HashSet<_>>().len();
    let is_mixed =
        5 * chars().filter(u8::is_ascii_uppercase).count() >= length && chars().any(|c| c.is_ascii_lowercase());
    let is_stuck = length >= 64 && 2 * chars().filter(|c| b"A/_".contains(c)).count() > length;
    let is_varied = distinct >= (length / 3).min(50) && length >= 20;
    (Notation::Base64.fits(cells) && (is_mixed && is_varied || is_stuck)).then_some(Notation::Base64)
}

pub fn require_values(roles: &[Role], rows: &[Row]) -> Result<()> {
    if roles.iter().any(|role| matches!(role, Role::Values(_) | Role::Order { is_numeric: true, .. })) {
        return Ok(());
    }
    let row = &rows[rows.len() / 2];
    let error =
        Error::new(format!("it is text, but not of numbers: line {} is `{}`", row.line, shown(&row.cells.join(" "))));
    let is_time = |cell: &String| cell.starts_with(char::is_numeric) && cell.contains([':', '-', '/']);
    Err(error.hint(match row.cells.iter().any(is_time) {
        true => "if these are dates or times, write them as numbers, such as seconds since the first",
        false => "if it is written in an alphabet of its own, give that with --symbols (key `symbols`), such as ACGT",
    }))
}
