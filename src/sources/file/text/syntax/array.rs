//! An array as a program declares or prints it. Inner brackets make rows, and line ends are mere spaces.

use super::super::lines::Lines;
use super::field::{End, Field, Scanner, comment_or_error};
use crate::base::error::{Error, Result};

const OPENERS: &[u8] = b"[{(";

#[derive(Clone)]
pub struct Array {
    /// The offset of its first bracket.
    pub start: u64,
    /// The width of the unsigned type that its declaration names.
    pub element_bits: Option<u32>,
    /// Whether code stands round it. If not, whatever follows it is data too.
    is_declared: bool,
    depth: usize,
    /// Whether the last field has ended without its comma.
    awaits_comma: bool,
}

/// The text with spaces in the place of comments.
fn uncommented(text: &[u8]) -> Vec<u8> {
    let (mut plain, mut at) = (text.to_vec(), 0);
    while at < text.len() {
        let rest = &text[at..];
        let length = match rest {
            [b'/', b'*', inner @ ..] => inner.windows(2).position(|pair| pair == b"*/").map(|length| length + 4),
            [b'/', b'/', ..] | [b'#', ..] => rest.iter().position(|byte| b"\r\n".contains(byte)),
            _ => Some(0),
        };
        let length = length.unwrap_or(rest.len());
        plain[at..at + length].fill(b' ');
        at += length.max(1);
    }
    plain
}

/// Whether the first of at least two items stands here.
fn begins_items(text: &[u8]) -> bool {
    let is_within = |byte: &&u8| byte.is_ascii_alphanumeric() || b"+-.\"'_\\/=".contains(byte);
    let (item, rest) = text.split_at(text.iter().take_while(is_within).count());
    let has_next = match rest.trim_ascii_start() {
        [b',', ..] => true,
        [next, ..] => rest[0].is_ascii_whitespace() && (next.is_ascii_digit() || b"-.".contains(next)),
        [] => false,
    };
    has_next && !item.is_empty()
}

fn element_bits(declaration: &str) -> Option<u32> {
    let words: Vec<&str> = declaration.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
    let is_named = |bits: &u32| {
        [format!("u{bits}"), format!("uint{bits}"), format!("uint{bits}_t")]
            .iter()
            .any(|name| words.contains(&name.as_str()))
    };
    let is_byte = declaration.contains("unsigned char") || words.contains(&"byte");
    [8, 16, 32, 64].into_iter().find(is_named).or(is_byte.then_some(8))
}

impl Array {
    pub fn detect(text: &[u8]) -> Option<Self> {
        let plain = uncommented(text);
        let is_lead = |byte: &&u8| OPENERS.contains(byte) || byte.is_ascii_whitespace();
        let (mut start, mut first_item) = (0, 0);
        while first_item == 0 || !begins_items(&plain[first_item..]) {
            start = first_item + plain[first_item..].iter().position(|byte| OPENERS.contains(byte))?;
            first_item = start + plain[start..].iter().take_while(is_lead).count();
        }
        let before = String::from_utf8_lossy(&plain[..start]);
        let is_nested = plain[start..first_item].iter().filter(|byte| OPENERS.contains(byte)).count() > 1;
        let is_call = plain[start] == b'(' && before.ends_with(|c: char| c.is_alphanumeric() || c == '_');
        // The bracket of a call is not the array's, and other arguments may follow the array within it.
        start += usize::from(is_call && is_nested);
        let statement = before.trim_end().rsplit(['\r', '\n']).next().unwrap_or_default();
        let is_declared = is_call || statement.contains(['=', ':']) || statement.contains("<-");
        let array = Self {
            start: start as u64,
            element_bits: element_bits(statement),
            is_declared,
            depth: 0,
            awaits_comma: false,
        };
        let is_bare = (is_nested || plain[start] == b'(') && before.trim().is_empty();
        (is_bare || is_declared && holds_the_data(&plain, start)).then_some(array)
    }

    fn skip_comment(lines: &mut Lines) -> Result<bool> {
        if lines.takes(b'/')? {
            return lines.skip_rest().map(|()| true);
        } else if !lines.takes(b'*')? {
            return Ok(false);
        }
        while lines.next()?.is_some_and(|byte| byte != b'*' || lines.takes(b'/').is_ok_and(|is_end| !is_end)) {}
        Ok(true)
    }

    /// The code after a declared array may state its length, but may not hold more data.
    fn check_trailer(lines: &mut Lines, field: &mut Field) -> Result<End> {
        let mut before = [b';'; 2];
        while let Some(byte) = lines.next()? {
            match byte {
                b' ' | b'\t' => {}
                b'#' => lines.skip_rest()?,
                b'/' if Self::skip_comment(lines)? => {}
                b'0'..=b'9' if matches!(before, [_, b'\n' | b'{'] | [b'=', b'['] | [b'0'..=b'9', b',']) => {
                    field.line = lines.line;
                    return Err(Error::new("more numbers follow the array").hint("keep one array in a file"));
                }
                _ => before = [before[1], byte],
            }
        }
        Ok(End::File)
    }

    fn scan(&mut self, lines: &mut Lines, field: &mut Field) -> Result<End> {
        if self.is_declared && self.depth == 0 && self.awaits_comma {
            return Self::check_trailer(lines, field);
        }
        while !field.is_full(lines)? {
            let is_empty = field.text.is_empty();
            field.line = if is_empty { lines.line } else { field.line };
            let byte = match lines.next()? {
                None if self.depth > 0 => {
                    return Err(Error::new("the array is not closed").hint("check that it was written in full"));
                }
                None => return Ok(End::File),
                Some(b'/') if Self::skip_comment(lines)? => b' ',
                Some(byte) => byte,
            };
            match byte {
                b'#' if is_empty => comment_or_error(lines, field)?,
                b'"' | b'\'' => {}
                b',' if is_empty && self.awaits_comma => self.awaits_comma = false,
                _ if is_empty && byte.is_ascii_whitespace() => {}
                _ if is_empty && OPENERS.contains(&byte) => (self.depth, self.awaits_comma) = (self.depth + 1, false),
                b']' | b'}' | b')' | b';' => {
                    (self.depth, self.awaits_comma) = (self.depth.saturating_sub(usize::from(byte != b';')), true);
                    return Ok(End::Row);
                }
                _ if byte == b',' || byte.is_ascii_whitespace() => {
                    self.awaits_comma = byte != b',';
                    return Ok(End::Field);
                }
                _ => field.text.push(byte),
            }
        }
        Ok(End::Piece)
    }
}

/// Whether the brackets from `start` hold most of the digits, unlike those of a title such as `range = (0, 255)`.
fn holds_the_data(text: &[u8], start: usize) -> bool {
    let mut depth = 0;
    let is_closing = |byte: &u8| {
        depth += i32::from(OPENERS.contains(byte)) - i32::from(b"]})".contains(byte));
        depth == 0 && !byte.is_ascii_whitespace()
    };
    let end = text[start..].iter().position(is_closing).map_or(text.len(), |length| start + length);
    let lines =
        text[..start].split(|byte| b"\r\n".contains(byte)).chain(text[end..].split(|byte| b"\r\n".contains(byte)));
    let numbered = lines.filter(|line| line.trim_ascii_start().first().is_some_and(|first| first.is_ascii_digit()));
    let is_one_of_many = text[end..].iter().filter(|&&byte| byte == text[start]).count() > 8;
    numbered.count() < 2 && !is_one_of_many
}

impl Scanner for Array {
    fn read(&mut self, lines: &mut Lines, field: &mut Field) -> Result<End> {
        let end = self.scan(lines, field)?;
        // The suffixes of literals, as in 7UL and 0.5f.
        let suffixes: &[u8] = if field.text.contains(&b'.') { b"fFL" } else { b"uUlLn" };
        let length = field.text.len() - field.text.iter().rev().take_while(|byte| suffixes.contains(byte)).count();
        let is_literal = |byte: &u8| byte.is_ascii_hexdigit() || b"xX.+-".contains(byte);
        if field.text.first().is_some_and(|first| first.is_ascii_digit() || *first == b'-')
            && field.text[..length].iter().all(is_literal)
        {
            field.text.truncate(length);
        }
        Ok(end)
    }
}
