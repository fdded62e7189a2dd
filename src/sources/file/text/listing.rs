//! The listings of `xxd`, `hexdump` and `od`, read back into the bytes that they show. Every offset is checked.

use super::decoder::{Coding, Decoder, Spelling};
use super::lines::{Lines, at_line};
use super::numerals::shown;
use crate::base::error::{Error, Result};
use crate::sources::file::keys::{Format, Keys};
use crate::sources::file::unpack::{inflation_limit, too_inflated};
use crate::sources::file::values::Values;
use crate::sources::file::values::{Batch, Batches};

const LONGEST_LINE: usize = 4096;
const USUAL_LINE_BYTES: usize = 16;
const WORD_BYTES: [usize; 4] = [1, 2, 4, 8];

/// An offset, and the bytes from there on.
type Line = (u64, Vec<u8>);

/// The columns of a listing.
#[derive(Clone, Copy)]
struct Shape {
    offset_base: u32,
    line_bytes: usize,
    group_bytes: usize,
    group_base: u32,
    is_big_endian: bool,
    /// Where the groups of a full line end, and any characters begin.
    data_end: usize,
}

#[derive(Clone)]
pub struct Listing {
    shape: Shape,
    pub coding: Coding,
}

/// The offset that starts a line, and where it ends.
fn offset(line: &str, base: u32) -> Option<(u64, usize)> {
    let word = line.split_whitespace().next()?;
    let digits = word.trim_end_matches(':').trim_start_matches("0x");
    let value = u64::from_str_radix(digits, base).ok().filter(|_| digits.len() >= 4 || word.ends_with(':'))?;
    Some((value, line.find(word)? + word.len()))
}

impl Shape {
    /// The digits of a full group; `od` pads decimal ones with spaces.
    fn group_width(&self) -> Option<usize> {
        (self.group_base != 10).then(|| (8 * self.group_bytes).div_ceil(self.group_base.ilog2() as usize))
    }

    fn group(&self, word: &str, out: &mut Vec<u8>) -> Option<()> {
        let size = match self.group_width() {
            // `xxd` shortens the last group, where `od` pads it.
            Some(width) if word.len() < width && self.group_base == 16 && word.len().is_multiple_of(2) => {
                word.len() / 2
            }
            Some(width) if word.len() != width => return None,
            _ => self.group_bytes,
        };
        let start = out.len();
        if self.group_base == 16 {
            for pair in word.as_bytes().chunks(2) {
                let [high, low] = [pair[0], pair[1]].map(|digit| char::from(digit).to_digit(16));
                out.push((16 * high? + low?) as u8);
            }
        } else {
            let possible = -1 << (8 * size - 1)..1 << (8 * size);
            let value = i128::from_str_radix(word, self.group_base).ok().filter(|x| possible.contains(x))?;
            out.extend(value.to_le_bytes()[..size].iter().rev());
        }
        if !self.is_big_endian {
            out[start..].reverse();
        }
        Some(())
    }

    /// The offset and the bytes of a line.
    fn parse(&self, line: &str) -> Option<Line> {
        let ((offset, start), mut bytes) = (offset(line, self.offset_base)?, Vec::new());
        // A longer offset pushes the groups along.
        let data = line.get(start..line.len().min(self.data_end + start))?;
        let rest = &line[start + data.len()..];
        data.split_whitespace().try_for_each(|word| self.group(word, &mut bytes))?;
        let is_gutter = rest.is_empty()
            || rest.starts_with(char::is_whitespace) && rest.trim().chars().count() <= self.line_bytes + 2;
        (bytes.len() <= self.line_bytes && is_gutter).then_some((offset, bytes))
    }

    /// The shapes that the first two lines allow.
    fn candidates(lines: &[&str], may_be_decimal: bool) -> Vec<Self> {
        let mut shapes = Vec::new();
        for offset_base in [16, 8, 10] {
            let Some((first, start)) = offset(lines[0], offset_base) else { continue };
            let step = offset(lines[1], offset_base).and_then(|(second, _)| second.checked_sub(first));
            let line_bytes = if lines[1].trim() == "*" { USUAL_LINE_BYTES } else { step.unwrap_or(0) as usize };
            let data = &lines[0][start..];
            let ends: Vec<usize> =
                data.split_whitespace().map(|word| word.as_ptr().addr() - data.as_ptr().addr() + word.len()).collect();
            // `xxd` takes groups of any size, up to the whole line.
            let first_group = data.split_whitespace().next().map_or(1, |word| word.len().div_ceil(2));
            let usual = [16, 2, 8, 10].into_iter().flat_map(|base| WORD_BYTES.map(|bytes| (base, bytes)));
            for (group_base, group_bytes) in usual.chain([(16, first_group)]) {
                let end = line_bytes.div_ceil(group_bytes).checked_sub(1).and_then(|last| ends.get(last));
                let is_allowed = line_bytes >= 4 && (group_base != 10 || may_be_decimal && start >= 6);
                let is_big_endian = lines[0][..start].ends_with(':') || !WORD_BYTES.contains(&group_bytes);
                let shape =
                    |&data_end| Self { offset_base, line_bytes, group_bytes, group_base, is_big_endian, data_end };
                shapes.extend(end.filter(|_| is_allowed).map(shape));
            }
        }
        shapes
    }

    /// The lines that do not follow on from the one before, if the first is full and those are few.
    fn misfits(&self, lines: &[&str]) -> Option<usize> {
        let follows = |pair: &[&str]| match (self.parse(pair[0]), self.parse(pair[1])) {
            (Some((offset, bytes)), Some((next, more))) => {
                next == offset + bytes.len() as u64 || more.is_empty() && next > offset
            }
            _ => pair.iter().any(|line| line.trim() == "*"),
        };
        let broken = lines.windows(2).filter(|pair| !follows(pair)).count();
        let is_full = self.parse(lines[0]).is_some_and(|(_, bytes)| bytes.len() == self.line_bytes);
        (is_full && (10 * broken < lines.len() || broken <= 2 && lines.len() >= 8)).then_some(broken)
    }

    /// `xxd -e` looks like `xxd -g 4`, but the characters beside the groups are in the order of the file.
    fn agreement(&self, lines: &[&str]) -> usize {
        let agrees = |line: &&&str| {
            let Some((_, bytes)) = self.parse(line) else { return false };
            line.contains(
                String::from_iter(
                    bytes.iter().map(|&byte| if (32..127).contains(&byte) { char::from(byte) } else { '.' }),
                )
                .trim(),
            )
        };
        lines.iter().filter(agrees).count()
    }
}

impl Listing {
    /// With the number of lines before it.
    pub fn detect(text: &[u8], is_whole: bool, keys: &Keys) -> Result<Option<(u64, Self)>> {
        let text = String::from_utf8_lossy(text).replace("\r\n", "\n");
        let mut numbered: Vec<(usize, &str)> =
            text.split(['\r', '\n']).enumerate().filter(|line| !line.1.trim().is_empty()).collect();
        numbered.truncate(numbered.len().saturating_sub(usize::from(!is_whole)));
        let (numbers, lines): (Vec<usize>, Vec<&str>) = numbered.into_iter().take(400).unzip();
        // A table of wider numbers, with offsets, is left to be read as one.
        let may_be_decimal = keys.range.is_none_or(|range| range.range().modulus() <= 256);
        let shape_from = |first: usize| {
            let shapes = Shape::candidates(&lines[first..], may_be_decimal).into_iter();
            let fitting = shapes.filter_map(|shape| Some((shape.misfits(&lines[first..])?, shape)));
            Some((first, fitting.min_by_key(|fit| fit.0)?.1))
        };
        let is_wanted = keys.column.is_none() && keys.symbols.is_none() || keys.format == Format::Listing;
        let found = (0..lines.len().saturating_sub(1).min(40)).filter(|_| is_wanted).find_map(shape_from);
        let Some((first, shape)) = found else {
            let error =
                Error::new("it is no listing with offsets").hint("hexadecimal without offsets takes --format hex");
            return if keys.format == Format::Listing { Err(error) } else { Ok(None) };
        };
        keys.allow_formats("a listing", &[Format::Listing, Format::Hex])?;
        let swapped = Shape { is_big_endian: !shape.is_big_endian, ..shape };
        let shape = if swapped.agreement(&lines) > shape.agreement(&lines) { swapped } else { shape };
        // Lines above that begin with an offset are broken ones, and so is one that takes the place of offset 0.
        let lacks_start =
            offset(lines[first], shape.offset_base).is_some_and(|(offset, _)| offset == shape.line_bytes as u64);
        let begins_with_offset =
            |line: &&str| offset(line, shape.offset_base).is_some() && line.trim_start().starts_with('0');
        let titles = lines[..first]
            .iter()
            .position(begins_with_offset)
            .unwrap_or(first.saturating_sub(usize::from(lacks_start)));
        let titles = if keys.header.is_some() { 0 } else { numbers[titles] as u64 };
        Ok(Some((titles, Self { shape, coding: Coding::of(Spelling::Bytes, 256, keys)? })))
    }

    pub fn describe(&self) -> String {
        match self.shape {
            Shape { group_bytes: bytes @ 2.., is_big_endian: false, .. } => {
                format!(", in a listing with offsets and little-endian groups of {bytes}")
            }
            _ => ", in a listing with offsets".into(),
        }
    }

    /// `stored_size` bounds what the lines marked `*` may stand for.
    pub fn open(&self, lines: Lines, stored_size: u64) -> Box<dyn Values> {
        let shape = self.shape;
        let decoder = Decoder::new(self.coding.clone());
        let allowance = inflation_limit(stored_size);
        Box::new(Batches::new(Reader { shape, lines, decoder, allowance, held: None, repeats: 0, next: None }))
    }
}

struct Reader {
    shape: Shape,
    lines: Lines,
    decoder: Decoder,
    allowance: u64,
    /// The last line's offset and bytes. They wait for the next offset, which tells data from padding.
    held: Option<Line>,
    /// How often they are still to be given, and the line that comes after that.
    repeats: u64,
    next: Option<Line>,
}

impl Reader {
    /// The next line with an offset, and whether a `*` stood before it.
    fn next_line(&mut self) -> Result<(Option<Line>, bool)> {
        let mut is_repeated = false;
        loop {
            let number = self.lines.line;
            let Some(line) = self.lines.read_line(LONGEST_LINE).map_err(at_line(number))? else {
                return Ok((None, is_repeated));
            };
            let line = String::from_utf8_lossy(&line);
            is_repeated |= line.trim() == "*";
            if !["", "*", "\x1a"].contains(&line.trim()) && !line.starts_with('#') {
                let broken = || {
                    Error::new(format!("`{}` is not a line of the listing", shown(&line)))
                        .hint("mend or remove the line")
                };
                return self
                    .shape
                    .parse(&line)
                    .map(|parsed| (Some(parsed), is_repeated))
                    .ok_or_else(broken)
                    .map_err(at_line(number));
            }
        }
    }

    /// Reads on, and works out how often the held bytes stand before what follows.
    fn look_ahead(&mut self) -> Result<()> {
        let (next, is_repeated) = self.next_line()?;
        if let Some((offset, bytes)) = &mut self.held {
            let size = bytes.len() as u64;
            let gap = next.as_ref().map(|next| next.0.wrapping_sub(*offset));
            let is_total = next.as_ref().is_some_and(|next| next.1.is_empty());
            self.repeats = match gap {
                None if !is_repeated => 1,
                Some(gap) if is_repeated && size > 0 && gap.is_multiple_of(size) => gap / size,
                Some(gap) if gap == size || is_total && gap < size && size - gap < self.shape.group_bytes as u64 => {
                    bytes.truncate(gap as usize);
                    1
                }
                _ => {
                    let error = Error::new("the offset does not follow from the line before")
                        .hint("look for a missing or broken line");
                    return Err(at_line(self.lines.line - 1)(error));
                }
            };
            self.allowance =
                self.allowance.checked_sub(self.repeats.saturating_sub(1) * size).ok_or_else(too_inflated)?;
        }
        self.next = next;
        Ok(())
    }
}

impl Batch for Reader {
    fn read(&mut self, out: &mut Vec<u64>) -> Result<bool> {
        if self.repeats == 0 {
            self.held = self.next.take();
            self.look_ahead()?;
        }
        if let Some((offset, bytes)) = self.held.as_ref().filter(|_| self.repeats > 0) {
            self.decoder.decode(bytes, false, out).map_err(|error| error.within(format!("offset {offset:#x}")))?;
            self.repeats -= 1;
        }
        Ok(self.repeats > 0 || self.next.is_some())
    }
}
