//! What a scanner gives: one field after another, in pieces if it is long.

use super::super::lines::Lines;
use super::super::numerals::is_error_value;
use crate::base::error::Result;

/// Longer than any number. A longer field, such as a file of bits on one line, comes in pieces.
pub const PIECE: usize = 4096;

/// What follows a field's text.
#[derive(Clone, Copy, PartialEq)]
pub enum End {
    /// More of the same field.
    Piece,
    Field,
    Row,
    File,
}

#[derive(Default)]
pub struct Field {
    /// Without quotes or the blanks round it.
    pub text: Vec<u8>,
    /// Where it begins.
    pub line: u64,
}

impl Field {
    /// Whether a piece can end here: not within a character, or within the prefix of a number.
    pub fn is_full(&self, lines: &mut Lines) -> Result<bool> {
        let may_part = |next: Option<u8>| !matches!(next, Some(0x80..0xc0 | b'x' | b'X'));
        Ok(self.text.len() >= PIECE && (self.text.len() >= PIECE + 4 || may_part(lines.peek()?)))
    }
}

pub trait Scanner: Send {
    /// Reads the next field into an empty one.
    fn read(&mut self, lines: &mut Lines, field: &mut Field) -> Result<End>;
}

/// After a `#`: passes over a comment, or puts an error value into the field.
pub fn comment_or_error(lines: &mut Lines, field: &mut Field) -> Result<()> {
    let mut word = vec![b'#'];
    while word.len() < 32 && lines.peek()?.is_some_and(|byte| byte > b' ' && !b",;|]}".contains(&byte)) {
        word.extend(lines.next()?);
    }
    if is_error_value(&String::from_utf8_lossy(&word)) {
        field.text = word;
        return Ok(());
    }
    lines.skip_rest()
}
