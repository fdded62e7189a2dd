//! Reading text, byte by byte, so that a line may be of any length.

use std::io::{BufRead, BufReader, Cursor};

use encoding_rs::Encoding;
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::binary::cut_short;
use super::scale::Scale;
use super::{Reader, unreadable};
use crate::error::{Error, Result};
use crate::sources::{Range, Stream};

/// Longer than any number, and a bound on memory for a file that is no table at all.
const MAX_FIELD: usize = 4096;

#[derive(Clone)]
pub struct Layout {
    /// `None` is ASCII or a superset of it, whose other characters can only be in titles.
    pub encoding: Option<&'static Encoding>,
    /// The lines before the data.
    pub header_lines: u64,
    pub body: Body,
}

#[derive(Clone)]
pub enum Body {
    /// Digits in any spacing, `group` of them to a value.
    Digits {
        base: u32,
        group: u32,
        has_point: bool,
    },
    Numbers(Numbers),
}

#[derive(Clone)]
pub struct Numbers {
    /// A space stands for any run of white space.
    pub delimiter: u8,
    /// The columns that are read, and how many a row must have where one is picked from several.
    pub columns: std::ops::Range<usize>,
    pub width: Option<usize>,
    pub base: u32,
    pub scale: Scale,
    /// The count in dieharder's header.
    pub promised: Option<u64>,
    /// What was found out about the table, in words.
    pub remark: String,
}

impl Layout {
    pub fn range(&self) -> Range {
        match &self.body {
            Body::Digits { base, group, .. } => Range::Integers(u128::from(*base).pow(*group)),
            Body::Numbers(numbers) => numbers.scale.range(),
        }
    }

    pub fn describe(&self) -> String {
        let body = match &self.body {
            Body::Digits { base: 2, .. } => "0s and 1s".into(),
            Body::Digits { base: 16, group, .. } => format!("hexadecimal, {group} digits to a value"),
            Body::Digits { .. } => "decimal digits".into(),
            Body::Numbers(numbers) => numbers.scale.describe() + &numbers.remark,
        };
        let encoding = self.encoding.map_or(String::new(), |encoding| format!("{} ", encoding.name()));
        let header = crate::markup::plural(self.header_lines as usize, "header line");
        format!(
            "{encoding}text of {body}{}",
            if self.header_lines > 0 { format!(", after {header}") } else { String::new() }
        )
    }

    pub fn open(&self, reader: Reader) -> Box<dyn Stream> {
        let scanner = Scanner::new(decoded(reader, self.encoding));
        Box::new(TextStream { scanner, layout: self.clone(), column: 0, gap: None, has_passed_point: false, count: 0 })
    }
}

/// UTF-8 without a byte-order mark.
pub fn decoded(reader: Reader, encoding: Option<&'static Encoding>) -> Reader {
    Box::new(DecodeReaderBytesBuilder::new().encoding(encoding).utf8_passthru(true).strip_bom(true).build(reader))
}

/// White space, the DOS end-of-file mark, and the brackets round a printed list.
pub fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | 0x0c | 0x1a | b'[' | b']')
}

struct Scanner {
    reader: BufReader<Reader>,
    line: u64,
    is_at_line_start: bool,
    follows_return: bool,
    field: Vec<u8>,
}

/// What follows a field.
#[derive(PartialEq)]
enum End {
    Field,
    Line,
    File,
}

impl Scanner {
    fn new(reader: Reader) -> Self {
        let reader = BufReader::with_capacity(1 << 16, reader);
        Self { reader, line: 0, is_at_line_start: true, follows_return: false, field: Vec::new() }
    }

    #[inline]
    fn peek(&mut self) -> Result<Option<u8>> {
        match self.reader.buffer().first() {
            Some(&byte) => Ok(Some(byte)),
            None => Ok(self.reader.fill_buf().map_err(unreadable)?.first().copied()),
        }
    }

    /// The next byte. Every kind of line end is `\n`, and a line that starts with `#` is empty.
    #[inline]
    fn next(&mut self) -> Result<Option<u8>> {
        let mut is_comment = false;
        while let Some(byte) = self.peek()? {
            self.reader.consume(1);
            if std::mem::replace(&mut self.follows_return, byte == b'\r') && byte == b'\n' {
                continue;
            }
            self.line += u64::from(self.is_at_line_start);
            is_comment |= self.is_at_line_start && byte == b'#';
            self.is_at_line_start = matches!(byte, b'\r' | b'\n');
            if self.is_at_line_start || !is_comment {
                return Ok(Some(if self.is_at_line_start { b'\n' } else { byte }));
            }
        }
        Ok(None)
    }

    /// Reads into `self.field`, without quotes or the blanks round it.
    fn read_field(&mut self, delimiter: u8) -> Result<End> {
        self.field.clear();
        let mut is_quoted = false;
        let end = loop {
            match self.next()? {
                None => break End::File,
                Some(b'\n') => break End::Line,
                Some(b'"') => is_quoted = !is_quoted,
                Some(byte) if byte == delimiter && byte != b' ' && !is_quoted => break End::Field,
                Some(byte) if is_blank(byte) && self.field.is_empty() => {}
                Some(byte) if is_blank(byte) && delimiter == b' ' && !is_quoted => break End::Field,
                Some(byte) if self.field.len() < MAX_FIELD => self.field.push(byte),
                Some(_) => return Err(Error::new(format!("a field is longer than {MAX_FIELD} characters"))),
            }
        };
        while self.field.pop_if(|byte| is_blank(*byte)).is_some() {}
        Ok(end)
    }
}

/// The fields of one line, as the reader will see them.
pub fn fields(line: &str, delimiter: u8) -> Vec<String> {
    let reader = BufReader::with_capacity(line.len().max(1), Box::new(Cursor::new(line.to_owned())) as Reader);
    let mut scanner = Scanner { reader, line: 0, is_at_line_start: true, follows_return: false, field: Vec::new() };
    let mut fields = Vec::new();
    loop {
        let end = scanner.read_field(delimiter);
        fields.push(String::from_utf8_lossy(&scanner.field).into_owned());
        if !matches!(end, Ok(End::Field)) {
            while fields.pop_if(|field| field.is_empty()).is_some() {}
            return fields;
        }
    }
}

/// A number with a decimal point or a decimal comma.
pub fn float(text: &str) -> Option<f64> {
    let tidied = || text.trim().replace(',', ".").replace('−', "-").parse().ok();
    text.parse().ok().or_else(tidied).filter(|x: &f64| x.is_finite())
}

/// An integer, also where a program printed it as `5.0` or `1e+05`.
pub fn integer(text: &str, base: u32) -> Option<i128> {
    let digits = text.strip_prefix(if base == 2 { "0b" } else { "0x" }).filter(|_| base != 10).unwrap_or(text);
    i128::from_str_radix(digits, base).ok().or_else(|| {
        // "1.000" may be a thousand, and "4.29E+09" has lost digits that only the spreadsheet still knows.
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, ""));
        let decimals = mantissa.split_once(['.', ',']).map_or(0, |(_, fraction)| fraction.len() as i32);
        let is_doubtful = exponent.parse().map_or(decimals == 3, |exponent: i32| decimals > 0 && decimals < exponent);
        float(text).filter(|x| base == 10 && !is_doubtful && x.fract() == 0.0 && x.abs() < 9e15).map(|x| x as i128)
    })
}

struct TextStream {
    scanner: Scanner,
    layout: Layout,
    column: usize,
    /// An empty cell in this row, which is a fault if anything else in the row is filled.
    gap: Option<usize>,
    has_passed_point: bool,
    count: u64,
}

impl TextStream {
    fn digits(&mut self, base: u32, group: u32, has_point: bool) -> Result<Option<u64>> {
        let (mut value, mut taken) = (0, 0);
        while taken < group {
            let Some(byte) = self.scanner.next()? else { return Ok(None) };
            match char::from(byte).to_digit(base) {
                Some(0) if base == 16 && matches!(self.scanner.peek()?, Some(b'x' | b'X')) => {
                    _ = self.scanner.next()?
                }
                Some(digit) => (value, taken) = (value * u64::from(base) + u64::from(digit), taken + 1),
                None if byte == b'.' && has_point && !self.has_passed_point => self.has_passed_point = true,
                None if is_blank(byte) || b"\n,;:\"".contains(&byte) => {}
                None => {
                    let error = Error::new(format!("`{}` is not a digit in base {base}", byte.escape_ascii()));
                    return Err(error.hint("mend the line, or name the true format with --format (key `format`)"));
                }
            }
        }
        Ok(Some(value))
    }

    /// The next value among all the fields of a row.
    fn listed(&mut self, numbers: &Numbers) -> Result<Option<u64>> {
        loop {
            let (column, end) = (self.column, self.scanner.read_field(numbers.delimiter)?);
            let is_empty = self.scanner.field.is_empty();
            if let Some(gap) = self.gap.filter(|_| !is_empty) {
                return Err(empty_cell(gap));
            }
            self.column = if end == End::Field { column + 1 } else { 0 };
            self.gap = (end == End::Field && is_empty && numbers.columns.contains(&column)).then_some(column);
            if !is_empty && numbers.columns.contains(&column) {
                return value(&self.scanner.field, numbers).map(Some);
            } else if end == End::File {
                return Ok(None);
            }
        }
    }

    /// The value in one column of the next row that is not empty.
    fn picked(&mut self, numbers: &Numbers, width: usize) -> Result<Option<u64>> {
        loop {
            let (mut found, mut filled, mut column) = (None, 0, 0);
            let end = loop {
                let end = self.scanner.read_field(numbers.delimiter)?;
                column += 1;
                if !self.scanner.field.is_empty() {
                    filled = column;
                    if column - 1 == numbers.columns.start {
                        found = Some(value(&self.scanner.field, numbers)?);
                    }
                }
                if end != End::Field {
                    break end;
                }
            };
            match found {
                _ if filled > width => {
                    let error = Error::new(format!("the row has {filled} fields, and the others have {width}"));
                    return Err(error.hint("look for a stray separator or decimal comma"));
                }
                None if filled > 0 => return Err(empty_cell(numbers.columns.start)),
                None if end == End::Line => {}
                found => return Ok(found),
            }
        }
    }

    fn next(&mut self, body: &Body) -> Result<Option<u64>> {
        match body {
            Body::Digits { base, group, has_point } => self.digits(*base, *group, *has_point),
            Body::Numbers(numbers @ Numbers { width: Some(width), .. }) => self.picked(numbers, *width),
            Body::Numbers(numbers) => self.listed(numbers),
        }
    }
}

fn empty_cell(column: usize) -> Error {
    Error::new(format!("column {} is empty", column + 1)).hint("fill the cell or remove the row")
}

fn value(field: &[u8], numbers: &Numbers) -> Result<u64> {
    let text = String::from_utf8_lossy(field);
    let broken = |what: &str| {
        let shown: String = text.chars().take(40).collect();
        Error::new(format!("`{}` is not {what}", shown.escape_debug())).hint("mend or remove the line")
    };
    match numbers.scale {
        Scale::Integers { .. } => {
            numbers.scale.integer(integer(&text, numbers.base).ok_or_else(|| broken("a plain integer"))?)
        }
        _ => numbers.scale.float(float(&text).ok_or_else(|| broken("a number"))?),
    }
}

impl Stream for TextStream {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        while self.scanner.line + u64::from(self.scanner.is_at_line_start) <= self.layout.header_lines
            && self.scanner.next()?.is_some()
        {}
        let body = self.layout.body.clone();
        for (filled, slot) in out.iter_mut().enumerate() {
            match (self.next(&body).map_err(|error| error.within(format!("line {}", self.scanner.line)))?, &body) {
                (Some(value), _) => (*slot, self.count) = (value, self.count + 1),
                (None, Body::Numbers(Numbers { promised: Some(count), .. })) if self.count < *count => {
                    return Err(cut_short(*count, self.count));
                }
                (None, _) => return Ok(filled),
            }
        }
        Ok(out.len())
    }
}
