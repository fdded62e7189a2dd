//! NumPy's `.npy`: a header that is a Python dictionary, then binary words.

use super::binary::Words;
use super::keys::{Format, Keys, Number, Word};
use super::scale::{Scale, TELLING_SAMPLE, range_needed};
use crate::base::error::{Error, Result};

pub const MAGIC: &[u8] = b"\x93NUMPY";

struct Header<'a> {
    length: usize,
    /// `None` for an array of records.
    dtype: Option<&'a str>,
    shape: Vec<u64>,
    is_fortran: bool,
}

fn header(bytes: &[u8]) -> Option<Header<'_>> {
    let (start, size) = match *bytes.strip_prefix(MAGIC)? {
        [1, _, a, b, ..] => (10, u16::from_le_bytes([a, b]).into()),
        [2 | 3, _, a, b, c, d, ..] => (12, u32::from_le_bytes([a, b, c, d]) as usize),
        _ => return None,
    };
    let text = std::str::from_utf8(bytes.get(start..)?.get(..size)?).ok()?;
    // The fields of records come first, and may have the name of a later key.
    let value = |(_, rest): (&str, &'_ str)| Some(text.len() - rest.split_once(':')?.1.trim_start().len());
    let after = |key: &str| Some(&text[text.rsplit_once(key).and_then(value)?..]);
    let dimensions = after("shape")?.strip_prefix('(')?.split_once(')')?.0.split(',').map(str::trim);
    let descr = &text[text.split_once("descr").and_then(value)?..];
    Some(Header {
        length: start + size,
        dtype: descr.split(['\'', '"']).nth(1).filter(|_| !descr.starts_with('[')),
        shape: dimensions.filter(|size| !size.is_empty()).map(|size| size.parse().ok()).collect::<Option<_>>()?,
        is_fortran: after("fortran_order")?.starts_with("True"),
    })
}

fn word(dtype: &str) -> Result<Word> {
    let (number, size) = match dtype.as_bytes() {
        [_, b'u', size @ (b'1' | b'2' | b'4' | b'8')] | [_, b'b', size @ b'1'] => (Number::Unsigned, size),
        [_, b'i', size @ (b'1' | b'2' | b'4' | b'8')] => (Number::Signed, size),
        [_, b'f', size @ (b'4' | b'8')] => (Number::Float, size),
        _ => {
            let error = Error::new(format!("the NumPy type `{dtype}` is not supported"));
            return Err(error.hint("save integers, booleans, float32 or float64"));
        }
    };
    Ok(Word { number, bytes: usize::from(size - b'0'), is_big_endian: dtype.starts_with('>') })
}

pub fn layout(sample: &[u8], keys: &Keys) -> Result<Words> {
    let damaged = || Error::new("it has no readable NumPy header").hint("write it again with numpy.save");
    let header = header(sample).ok_or_else(damaged)?;
    let records = || Error::new("it is a NumPy array of records").hint("save one field of it, as in array['name']");
    let dtype = header.dtype.ok_or_else(records)?;
    let count = header.shape.iter().try_fold(1_u64, |count, &size| count.checked_mul(size)).ok_or_else(damaged)?;
    if header.is_fortran && header.shape.iter().filter(|&&size| size > 1).count() > 1 {
        let error = Error::new("the array is stored column by column, so the order of its values is in doubt");
        return Err(error.hint("save array.ravel() instead"));
    }
    let (word, data) = (word(dtype)?, &sample[header.length..]);
    let kind = if word.number == Number::Float { Format::Floats } else { Format::Integers };
    keys.allow_formats(&format!("a NumPy array of the type {dtype}"), &[Format::Npy, Format::Words(word), kind])?;
    let mut words = Words::new(word, data, keys)?;
    words.header = Some((header.length, count));
    if word.number != Number::Float && keys.range.is_none() && !keys.are_reals {
        // An array's type is often wider than its values: dice are stored as int64.
        let seen: Vec<i128> = words.raw(data).into_iter().map(|raw| words.integer(raw)).collect();
        let is_narrow = seen.len() >= TELLING_SAMPLE && seen.iter().all(|&x| x < 1 << (8 * word.bytes - 1));
        if dtype.ends_with("b1") {
            words.scale = Scale::unsigned(1);
        } else if word.number == Number::Signed || is_narrow {
            return Err(range_needed(seen.into_iter()));
        }
    }
    Ok(words)
}
