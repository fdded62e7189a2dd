//! Which format a file has. Where two readings are possible it is refused, with the option that settles it.

use std::io::{Cursor, Read};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

use super::binary::{Number, Words};
use super::bytes::Sample;
use super::scale::Scale;
use super::text::{self, Body, Numbers};
use super::{Layout, npy, table};
use crate::error::{Error, Result};
use crate::params::Params;

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Auto,
    /// The kind of number, its size in bytes, and whether it is big-endian.
    Words(Number, usize, bool),
    Npy,
    Bits,
    Hex,
    Digits,
    Integers,
    Floats,
    Dieharder,
}

fn format(params: &Params) -> Result<Format> {
    let mut names: Vec<(String, Format)> = Vec::new();
    for (letter, number, sizes) in [('u', Number::Unsigned, &[2, 4, 8][..]), ('f', Number::Float, &[4, 8])] {
        for (size, order) in sizes.iter().flat_map(|size| ["le", "be", ""].map(|order| (size, order))) {
            names.push((format!("{letter}{}{order}", 8 * size), Format::Words(number, *size, order == "be")));
        }
    }
    let bytes = Format::Words(Number::Unsigned, 1, false);
    let mut options =
        vec![("auto", Format::Auto), ("bytes", bytes), ("raw", bytes), ("u8", bytes), ("npy", Format::Npy)];
    options.extend([("bits", Format::Bits), ("hex", Format::Hex), ("digits", Format::Digits)]);
    options.extend([("integers", Format::Integers), ("floats", Format::Floats), ("dieharder", Format::Dieharder)]);
    options.extend(names.iter().map(|(name, format)| (name.as_str(), *format)));
    params.choice("format", &options)
}

/// Files that hold random-looking bytes which are not the user's numbers.
const CONTAINERS: [(&[u8], &str); 8] = [
    (b"PK\x03\x04", "a zip archive or a spreadsheet"),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook"),
    (b"%PDF-", "a PDF"),
    (b"\xfd7zXZ\0", "compressed by xz"),
    (b"\x28\xb5\x2f\xfd", "compressed by zstd"),
    (b"BZh91AY", "compressed by bzip2"),
    (b"\xff\xfe\0\0", "UTF-32 text"),
    (b"\0\0\xfe\xff", "UTF-32 text"),
];

pub fn layout(sample: &Sample, params: &Params) -> Result<Layout> {
    let (format, bytes) = (format(params)?, &sample.bytes[..]);
    if let Format::Words(number, size, is_big_endian) = format {
        return Words::new(number, size, is_big_endian, bytes, params).map(Layout::Words);
    }
    if format == Format::Npy || bytes.starts_with(npy::MAGIC) {
        return npy::layout(bytes, params).map(Layout::Words);
    }
    if let Some((_, what)) = CONTAINERS.iter().find(|(magic, _)| bytes.starts_with(magic)) {
        let hint = "unpack it or save it as UTF-8 text; --format bytes (key `format`) tests the bytes as they are";
        return Err(Error::new(format!("it is {what}")).hint(hint));
    }
    let found = [None, Some(UTF_16LE), Some(UTF_16BE)]
        .into_iter()
        .find_map(|encoding| Some((encoding, as_text(bytes, encoding)?)));
    match found {
        Some((encoding, text)) => {
            let encoding =
                encoding.or(Encoding::for_bom(bytes).map(|bom| bom.0).filter(|bom| !bom.is_ascii_compatible()));
            let (header_lines, body) = text_layout(&lines(&text, sample.is_whole), format, params)?;
            Ok(Layout::Text(text::Layout { encoding, header_lines, body }))
        }
        None if format == Format::Auto
            && !params.has("m")
            && !params.has("max")
            && bytes.contains(&0)
            && bytes.iter().max() == Some(&1) =>
        {
            let hint = "if each byte is one bit, give --range 2 (key `m`); to test all eight bits, give --format bytes";
            Err(Error::new("its bytes are all 0 or 1").hint(hint))
        }
        None if format == Format::Auto => Words::new(Number::Unsigned, 1, false, bytes, params).map(Layout::Words),
        None => Err(Error::new("it is binary, not text").hint("name a binary format, such as --format bytes or u32le")),
    }
}

/// The sample as text, if it is text in this encoding. Of random bytes a tenth are control characters.
fn as_text(bytes: &[u8], encoding: Option<&'static Encoding>) -> Option<String> {
    let mut utf8 = Vec::new();
    text::decoded(Box::new(Cursor::new(bytes.to_vec())), encoding).read_to_end(&mut utf8).ok()?;
    let text = String::from_utf8_lossy(&utf8);
    let share =
        |test: fn(char) -> bool| text.chars().filter(|&c| test(c)).count() as f64 / text.chars().count().max(1) as f64;
    let is_clean = share(|c| c.is_ascii_control() && !c.is_ascii_whitespace() && c != '\x1a') <= 0.01;
    let is_utf8 = encoding.is_none() && Encoding::for_bom(bytes).is_none() && share(|c| c == '\u{fffd}') < 0.01;
    (is_clean && (is_utf8 || share(|c| c.is_ascii()) >= 0.7)).then(|| text.into_owned())
}

/// A line that is neither blank nor a comment.
pub struct Line {
    /// The number of lines before it.
    pub index: u64,
    pub text: String,
}

fn lines(text: &str, is_whole: bool) -> Vec<Line> {
    // A sample may end within a line or, where the whole file is one line, within a number.
    let cut =
        text.rfind(['\n', '\r']).filter(|&end| end > text.len() / 2).or_else(|| text.rfind([' ', ',', ';', '\t']));
    let text =
        cut.filter(|&end| !is_whole && end > text.len() / 2).map_or(text, |end| &text[..end]).replace("\r\n", "\n");
    let is_filled =
        |line: &str| !line.starts_with('#') && line.bytes().any(|b| !text::is_blank(b) && !b",;\"".contains(&b));
    text.split(['\n', '\r'])
        .zip(0..)
        .filter(|(line, _)| is_filled(line))
        .map(|(line, index)| Line { index, text: line.into() })
        .collect()
}

/// The lines from which the form of the data is judged: not the first few, which may be titles.
pub fn body(lines: &[Line]) -> &[Line] {
    &lines[(lines.len() / 2).min(MAX_HEADER)..]
}

const MAX_HEADER: usize = 30;

/// The position of the first line of data. A line that starts like a number and has no word in it is never a
/// header: it is a broken line, and is reported as one.
pub fn first_data_line(lines: &[Line], is_data: impl Fn(&str) -> bool) -> usize {
    let is_title = |text: &str| {
        let has_word = text.as_bytes().windows(3).any(|run| run.iter().all(u8::is_ascii_alphabetic));
        let is_missing = matches!(text.trim().to_lowercase().as_str(), "na" | "nan" | "inf" | "null");
        !is_missing && (has_word || !text.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '.'))
    };
    lines.iter().take(MAX_HEADER).take_while(|line| !is_data(&line.text) && is_title(&line.text)).count()
}

/// Whether a test holds for nine in ten, so that a broken line does not change the format.
pub fn mostly<T>(items: impl IntoIterator<Item = T>, test: impl Fn(T) -> bool) -> bool {
    let (held, all) = items.into_iter().fold((0, 0), |(held, all), item| (held + usize::from(test(item)), all + 1));
    all > 0 && 10 * held >= 9 * all
}

fn tokens(text: &str) -> impl Iterator<Item = &str> {
    let is_separator = |c: char| c.is_ascii() && (text::is_blank(c as u8) || ",;:\"".contains(c));
    text.split(is_separator)
        .map(|token| token.trim_start_matches("0x").trim_start_matches("0X"))
        .filter(|token| !token.is_empty())
}

fn is_in_base(text: &str, base: u32) -> bool {
    tokens(text).all(|token| token.chars().all(|c| c.is_digit(base) || c == '.'))
}

fn text_layout(lines: &[Line], format: Format, params: &Params) -> Result<(u64, Body)> {
    if lines.is_empty() {
        return Err(Error::new("it holds no values").hint("check that it was written in full"));
    }
    if format == Format::Dieharder || lines.iter().take(3).any(|line| line.text.trim_start().starts_with("numbit:")) {
        return dieharder(lines);
    }
    let declared_base =
        params.get("base").map(|_| params.choice("base", &[("2", 2), ("10", 10), ("16", 16)])).transpose()?;
    let is_table = params.has("column") || params.has("decimals") || Scale::declared(params)?.is_some();
    let base = match format {
        Format::Bits => Some(2),
        Format::Hex => Some(16),
        Format::Digits => declared_base.or(Some(10)),
        Format::Auto if !is_table => base_of_digits(lines)?.map(|base| declared_base.unwrap_or(base)),
        _ => None,
    };
    let Some(base) = base else { return table::layout(lines, format, declared_base.unwrap_or(10), params) };
    // A heading such as "a" or "dec" is no run of hexadecimal bytes.
    let is_data = |text: &str| is_in_base(text, base) && (base < 16 || text.trim().len().is_multiple_of(2));
    let data = &lines[first_data_line(lines, is_data).min(lines.len() - 1)..];
    let has_point = tokens(&data[0].text).next().is_some_and(|token| token.contains('.'));
    let widths: Vec<usize> = data.iter().flat_map(|line| tokens(&line.text)).map(str::len).collect();
    let group = match widths.first() {
        _ if base < 16 || has_point || format == Format::Digits => 1,
        Some(&width @ (4 | 8 | 16)) if widths[..widths.len() - 1].iter().all(|&other| other == width) => width as u32,
        _ => 2,
    };
    Ok((data[0].index, Body::Digits { base, group, has_point }))
}

/// The base, if the text is a run of digits rather than a list of numbers.
fn base_of_digits(lines: &[Line]) -> Result<Option<u32>> {
    let fits = |base: &u32| mostly(body(lines), |line| is_in_base(&line.text, *base));
    let Some(base) = [2, 10, 16].into_iter().find(fits) else { return Ok(None) };
    let data = &lines[first_data_line(lines, |text| is_in_base(text, base))..];
    let tokens: Vec<&str> = data.iter().flat_map(|line| tokens(&line.text)).collect();
    let digits: usize = tokens.iter().map(|token| token.len()).sum();
    match tokens.iter().filter(|token| token.contains('.')).count() {
        0 => {}
        1 if tokens[0].contains('.') && digits >= 50 => return Ok(Some(base)),
        _ => return Ok(None),
    }
    let inner = &tokens[..tokens.len().saturating_sub(1)];
    let is_ragged = inner.iter().any(|token| token.len() != inner[0].len());
    let is_padded = inner.iter().any(|token| token.len() > 1 && token.starts_with('0'));
    let longest = tokens.iter().map(|token| token.len()).max().unwrap_or(0);
    match base {
        10 => Ok((longest > 40).then_some(10)),
        2 | 16 if is_ragged && !is_padded && longest <= 64 / base.ilog2() as usize => {
            let error = Error::new(format!(
                "it looks like numbers in base {base} that have lost their leading zeros, so joining their digits would bias them"
            ));
            let digits = if base == 2 { "bits" } else { "hex" };
            Err(error.hint(format!(
                "read them as numbers with --base {base} --range 0..MAX (keys `base` and `max`), or as they stand with --format {digits}"
            )))
        }
        _ => Ok(Some(base)),
    }
}

/// The text format of `dieharder -o`.
fn dieharder(lines: &[Line]) -> Result<(u64, Body)> {
    let header: Vec<(&str, &str)> = lines.iter().map_while(|line| line.text.split_once(':')).collect();
    let entry = |name: &str| header.iter().find(|(key, _)| key.trim() == name).map(|(_, value)| value.trim());
    let bits = entry("numbit").and_then(|bits| bits.parse().ok()).filter(|bits| (1..=64).contains(bits));
    let base = [("d", 10), ("i", 10), ("u", 10), ("x", 16), ("X", 16), ("o", 8), ("b", 2)]
        .into_iter()
        .find(|kind| entry("type") == Some(kind.0));
    let (Some(bits), Some((_, base)), Some(Ok(count))) = (bits, base, entry("count").map(str::parse)) else {
        return Err(
            Error::new("its dieharder header is incomplete").hint("it needs `type: d`, `count: N` and `numbit: 32`")
        );
    };
    let (scale, remark) = (Scale::unsigned(bits), " in dieharder's format".into());
    let numbers =
        Numbers { delimiter: b' ', columns: 0..usize::MAX, width: None, base, scale, promised: Some(count), remark };
    Ok((lines[header.len() - 1].index + 1, Body::Numbers(numbers)))
}
