//! Lines of fields between separators, as in CSV.

use super::super::lines::Lines;
use super::super::numerals::mostly;
use super::field::{End, Field, PIECE, Scanner, comment_or_error};
use crate::base::error::{Error, Result};

/// White space, the DOS end-of-file mark, and the brackets and quotes of a printed list.
pub fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | 0x0c | 0x1a | b'[' | b']' | b'{' | b'}' | b'\'')
}

pub struct Delimited {
    /// A space stands for any run of blanks. With `None` a line is one field, and no character in it is special.
    delimiter: Option<u8>,
    special: [bool; 256],
    quote: Option<Quote>,
    last: End,
}

/// A quote that is open.
#[derive(Clone, Copy, Default)]
struct Quote {
    /// Whether it is all of its cell, as a ditto mark is.
    is_lone: bool,
    spans_lines: bool,
}

fn stray_quote() -> Error {
    Error::new("a quote that is no pair with the next one would swallow the lines between them")
        .hint("if it is a ditto mark, write out what it stands for; otherwise close it, or remove it")
}

/// A line that opens or closes the armour round base64, as in PEM.
fn is_armour(first_field: &[u8]) -> bool {
    first_field.starts_with(b"-----BEGIN") || first_field.starts_with(b"-----END")
}

impl Delimited {
    pub fn new(delimiter: Option<u8>) -> Self {
        let is_special =
            |byte: u8| delimiter.is_some_and(|own| byte == own || is_blank(byte) || b"\"#".contains(&byte));
        let special = std::array::from_fn(|byte| b"\0\r\n".contains(&(byte as u8)) || is_special(byte as u8));
        Self { delimiter, special, quote: None, last: End::Row }
    }

    fn is_at_cell_end(&self, lines: &mut Lines) -> Result<bool> {
        Ok(lines.peek()?.is_none_or(|next| Some(next) == self.delimiter || b"\r\n".contains(&next)))
    }

    /// Takes a byte within quotes.
    fn take_quoted(&mut self, byte: u8, lines: &mut Lines, field: &mut Field) -> Result<()> {
        let quote = self.quote.unwrap_or_default();
        match byte {
            b'"' if lines.takes(b'"')? => field.text.push(byte),
            b'"' if quote.spans_lines && !self.is_at_cell_end(lines)? => return Err(stray_quote()),
            b'"' => self.quote = None,
            b'\n' if quote.is_lone => return Err(stray_quote()),
            _ if is_blank(byte) && field.text.is_empty() && self.last != End::Piece => {}
            _ => {
                self.quote = Some(Quote { spans_lines: quote.spans_lines || byte == b'\n', ..quote });
                field.text.push(byte);
            }
        }
        Ok(())
    }

    fn scan(&mut self, lines: &mut Lines, field: &mut Field) -> Result<End> {
        loop {
            lines.take_plain(&self.special, PIECE.saturating_sub(field.text.len()), &mut field.text);
            if field.is_full(lines)? {
                return Ok(End::Piece);
            }
            let is_at_start = field.text.is_empty() && self.last != End::Piece;
            match lines.next()? {
                None if self.quote.is_some() => {
                    return Err(Error::new("a quote is left open").hint("close it, or remove it"));
                }
                None => return Ok(End::File),
                Some(byte) if self.quote.is_some() => self.take_quoted(byte, lines, field)?,
                Some(b'\n') => return Ok(End::Row),
                Some(byte) if self.delimiter.is_none() => field.text.push(byte),
                Some(b'"') if is_at_start => {
                    self.quote = Some(Quote { is_lone: self.is_at_cell_end(lines)?, spans_lines: false });
                }
                Some(byte) if Some(byte) == self.delimiter && byte != b' ' => return Ok(End::Field),
                Some(byte) if is_blank(byte) && is_at_start => {}
                Some(b'#') if is_at_start && self.last == End::Row => comment_or_error(lines, field)?,
                Some(byte) if is_blank(byte) && self.delimiter == Some(b' ') => return Ok(End::Field),
                Some(byte) => field.text.push(byte),
            }
        }
    }
}

impl Scanner for Delimited {
    fn read(&mut self, lines: &mut Lines, field: &mut Field) -> Result<End> {
        let is_first = self.last == End::Row;
        self.last = self.scan(lines, field)?;
        if is_first && is_armour(&field.text) {
            field.text.clear();
            if self.last == End::Field {
                lines.skip_rest()?;
            }
        }
        while self.last != End::Piece && self.delimiter.is_some() && field.text.pop_if(|byte| is_blank(*byte)).is_some()
        {
        }
        Ok(self.last)
    }
}

/// The text without what stands in quotes. A quote opens only at the start of a field.
pub fn unquoted(text: &str) -> String {
    let mut out = String::new();
    let mut is_quoted = false;
    let mut before = '\n';
    for c in text.chars() {
        if c == '"' && (is_quoted || before.is_whitespace() || ",;|\"[{".contains(before)) {
            is_quoted = !is_quoted;
            out.push(c);
        } else if !is_quoted {
            out.push(c);
        }
        before = c;
    }
    out
}

/// The separator that half of these lines have.
pub fn delimiter(lines: &[&str], may_be_reals: bool) -> u8 {
    let is_usual = |delimiter: u8| {
        2 * lines.iter().filter(|line| line.trim_end().contains(char::from(delimiter))).count() >= lines.len().max(1)
    };
    // "0,25" could be two integers, but not when the first of them is 0 in every row.
    // Nor is "1,05" or "-0,3" a pair of them.
    let pairs = || lines.iter().flat_map(|line| line.split_whitespace()).filter_map(|token| token.split_once(','));
    let is_telling = |(whole, fraction): (&str, &str)| whole == "-0" || fraction.len() > 1 && fraction.starts_with('0');
    let are_reals = may_be_reals && pairs().any(is_telling);
    let is_decimal_comma = |token: &str| {
        token.split_once(',').is_none_or(|(whole, fraction)| {
            let is_fraction = !fraction.is_empty() && !fraction.contains([',', '.']);
            is_fraction
                && (whole == "0"
                    || are_reals && !whole.contains('.')
                    || fraction.contains(['e', 'E']) && whole.len() == 1)
        })
    };
    let has_decimal_commas = || mostly(lines.iter().flat_map(|line| line.split_whitespace()), is_decimal_comma);
    match [b';', b'\t', b'|', b','].into_iter().find(|&delimiter| is_usual(delimiter)) {
        Some(b',') if has_decimal_commas() => b' ',
        found => found.unwrap_or(b' '),
    }
}
