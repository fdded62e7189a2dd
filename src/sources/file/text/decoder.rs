//! From the cells of a text to values.

use std::sync::Arc;

use super::notation::sextet;
use super::numerals::{float, integer, is_digit_separator, parts, shown};
use super::tokens::Shape;
use crate::base::error::{Error, Result};
use crate::markup::plural;
use crate::sources::file::floats::Writing;
use crate::sources::file::keys::Keys;
use crate::sources::file::scale::Scale;
use crate::sources::file::symbols::Symbols;

#[derive(Clone)]
pub enum Spelling {
    /// A number in each cell, in this base.
    Numbers(u32),
    /// Digits in any spacing, `group` of them to a value. With `are_words`, no spacing falls within a value.
    Digits {
        base: u32,
        group: u32,
        has_point: bool,
        are_words: bool,
    },
    /// With `is_joined`, the cells are one string that was wrapped; otherwise each was encoded alone.
    Base64 {
        is_joined: bool,
    },
    Symbols(Symbols),
    /// The random part of each token.
    Tokens(Arc<Shape>),
    /// One number for each whole token.
    Prints(Arc<Shape>),
    /// Bytes that a listing's reader has found.
    Bytes,
}

#[derive(Clone)]
pub struct Coding {
    pub spelling: Spelling,
    pub scale: Scale,
    /// What the spelling can hold, where the scale is not its own.
    natural: Option<Scale>,
    is_lsb_first: bool,
    /// Whether a cell may hold a draw.
    pub may_be_several: bool,
    /// For numbers that may have fractions.
    pub writing: Option<Writing>,
}

impl Coding {
    pub fn numbers(base: u32, scale: Scale) -> Self {
        Self {
            spelling: Spelling::Numbers(base),
            scale,
            natural: None,
            is_lsb_first: false,
            may_be_several: false,
            writing: None,
        }
    }

    pub fn floats(scale: Scale, writing: Writing) -> Self {
        Self { writing: Some(writing), ..Self::numbers(10, scale) }
    }

    /// A spelling of the integers below `m`, which the keys may narrow and, if they are bytes or words, reverse.
    pub fn of(spelling: Spelling, m: u128, keys: &Keys) -> Result<Self> {
        let natural = Scale::Integers { min: 0, max: m as i128 - 1 };
        let mut coding = Self { spelling, natural: Some(natural), ..Self::numbers(10, natural) };
        let own: &[&str] = match coding.spelling {
            Spelling::Symbols(_) if keys.range.is_some_and(|range| range.range() == natural.range()) => {
                &["symbols", "range"]
            }
            Spelling::Symbols(_) | Spelling::Tokens(_) => &["symbols"],
            Spelling::Digits { .. } if m < 256 => &["range", "base"],
            Spelling::Digits { .. } => &["range", "base", "bit-order"],
            Spelling::Bytes => {
                return keys.allow("a listing", &["range", "bit-order", "header"]).and_then(|()| coding.narrowed(keys));
            }
            _ => &["range", "bit-order"],
        };
        keys.allow(&coding.describe(), &[own, &["column", "header"]].concat())?;
        if !matches!(coding.spelling, Spelling::Symbols(_)) {
            coding = coding.narrowed(keys)?;
        }
        Ok(coding)
    }

    fn narrowed(self, keys: &Keys) -> Result<Self> {
        Ok(Self { scale: self.scale.narrowed(keys.range)?, is_lsb_first: keys.is_lsb_first, ..self })
    }

    pub fn describe(&self) -> String {
        let mut text = match &self.spelling {
            Spelling::Numbers(10) => self.scale.describe(),
            Spelling::Numbers(base) => format!("{} in base {base}", self.scale.describe()),
            Spelling::Digits { base: 2, .. } => "0s and 1s".into(),
            Spelling::Digits { base: 16, group, .. } => {
                format!("hexadecimal, {} to a value", plural(*group as usize, "digit"))
            }
            Spelling::Digits { .. } => "decimal digits".into(),
            Spelling::Base64 { .. } => "bytes in base64".into(),
            Spelling::Symbols(symbols) => symbols.describe(),
            Spelling::Tokens(shape) | Spelling::Prints(shape) => format!("{}{}", shape.name(), shape.remark()),
            Spelling::Bytes => "bytes".into(),
        };
        if self.is_lsb_first {
            text += ", least significant bit first";
        }
        if self.natural.is_some_and(|natural| natural != self.scale) {
            format!("{text}: {}", self.scale.describe())
        } else {
            text
        }
    }

    /// Brings values of the spelling's own range into the declared order of bits and range.
    pub fn adjust(&self, values: &mut [u64]) -> Result<()> {
        let Some(natural) = self.natural.filter(|&natural| self.is_lsb_first || natural != self.scale) else {
            return Ok(());
        };
        let unused = 64 - natural.range().modulus().ilog2();
        for value in values {
            *value =
                self.scale.integer(if self.is_lsb_first { value.reverse_bits() >> unused } else { *value }.into())?;
        }
        Ok(())
    }
}

#[derive(Default)]
struct State {
    /// The start of a value, and how many digits or bits that is.
    held: u64,
    held_count: u32,
    has_passed_point: bool,
    /// Whether a word has ended with digits held, which only the last one may.
    has_short_word: bool,
    /// The number of digits that zero was first written with.
    zero_width: Option<usize>,
}

pub struct Decoder {
    coding: Coding,
    state: State,
}

fn broken(cell: &str, expected: &str) -> Error {
    Error::new(format!("`{}` is not {expected}", shown(cell)))
        .hint("mend or remove the line; --header N passes over N lines of titles")
}

impl Decoder {
    pub fn new(coding: Coding) -> Self {
        Self { coding, state: State::default() }
    }

    /// Appends the values in a cell, or in a piece of one that `goes_on`.
    pub fn decode(&mut self, cell: &[u8], goes_on: bool, out: &mut Vec<u64>) -> Result<()> {
        let (start, state) = (out.len(), &mut self.state);
        match &self.coding.spelling {
            Spelling::Numbers(_) if goes_on => {
                return Err(broken(&String::from_utf8_lossy(cell), "a number of any usual length"));
            }
            &Spelling::Numbers(base) => {
                let cell = str::from_utf8(cell).map_or_else(|_| String::from_utf8_lossy(cell), Into::into);
                let scale = self.coding.scale;
                match state.number(&cell, base, scale) {
                    Err(_) if self.coding.may_be_several && parts(&cell).count() > 1 => parts(&cell)
                        .try_for_each(|part| state.number(part, base, scale).map(|value| out.push(value)))?,
                    value => out.push(value?),
                }
            }
            Spelling::Symbols(symbols) => symbols.decode(&String::from_utf8_lossy(cell), out)?,
            Spelling::Tokens(shape) => shape.decode(cell, out)?,
            Spelling::Prints(shape) => out.push(shape.print(cell)?),
            &Spelling::Digits { base, group, has_point, are_words } => {
                state.has_passed_point |= !has_point;
                state.digits(cell, [base, group], are_words, out)?;
                state.has_short_word |= are_words && !goes_on && state.held_count > 0;
            }
            // The checksum that ends OpenPGP's armour.
            Spelling::Base64 { .. } if cell.len() == 5 && cell.starts_with(b"=") => {}
            Spelling::Base64 { is_joined } => {
                state.base64(cell, out)?;
                state.held_count *= u32::from(*is_joined || goes_on);
            }
            Spelling::Bytes => out.extend(cell.iter().map(|&byte| u64::from(byte))),
        }
        self.coding.adjust(&mut out[start..])
    }

    /// Whether values run on from cell to cell, so that an empty cell is mere spacing.
    pub fn is_run(&self) -> bool {
        matches!(self.coding.spelling, Spelling::Digits { .. })
    }

    pub fn leftover(&self) -> Option<String> {
        let digits = if self.is_run() { self.state.held_count } else { self.state.held_count / 6 };
        (digits > 0).then(|| format!("without the part of a value at its end ({})", plural(digits as usize, "digit")))
    }
}

impl State {
    fn number(&mut self, cell: &str, base: u32, scale: Scale) -> Result<u64> {
        let Scale::Integers { .. } = scale else {
            return scale.float(float(cell).ok_or_else(|| broken(cell, "a number"))?);
        };
        let x = integer(cell, base).ok_or_else(|| broken(cell, "a plain integer"))?;
        if x == 0
            && base == 10
            && cell.bytes().all(|digit| digit == b'0')
            && *self.zero_width.get_or_insert(cell.len()) != cell.len()
        {
            let hint = "if they differ, as on a roulette wheel, give the alphabet: --symbols 00,0..36 (key `symbols`); if not, write them alike";
            return Err(Error::new("zero is written in two ways, such as 0 and 00").hint(hint));
        }
        scale.integer(x)
    }

    fn digits(&mut self, mut rest: &[u8], [base, group]: [u32; 2], are_words: bool, out: &mut Vec<u64>) -> Result<()> {
        let mut is_at_start = true;
        while let Some(&byte) = rest.split_off_first() {
            let is_prefix = match (byte, rest.first()) {
                (b'0' | b'\\', Some(b'x' | b'X')) => base == 16,
                (b'0', Some(b'b')) => base == 2 && is_at_start,
                _ => false,
            };
            is_at_start = is_digit_separator(byte.into());
            match char::from(byte).to_digit(base) {
                _ if is_prefix => rest = &rest[1..],
                Some(_) if self.has_short_word => {
                    let error =
                        Error::new(format!("here or just before, a word has not the {group} digits of the others"));
                    return Err(error.hint("mend it; numbers without leading zeros take --base 16 and --range"));
                }
                Some(digit) => {
                    (self.held, self.held_count) =
                        (self.held * u64::from(base) + u64::from(digit), self.held_count + 1);
                    if self.held_count == group {
                        out.push(self.held);
                        (self.held, self.held_count) = (0, 0);
                    }
                }
                None if byte == b'.' && !self.has_passed_point => self.has_passed_point = true,
                None if is_at_start => self.has_short_word |= are_words && self.held_count > 0,
                None => {
                    let error = Error::new(format!("`{}` is not a digit in base {base}", byte.escape_ascii()));
                    return Err(error.hint("mend the line, or name the true format with --format (key `format`)"));
                }
            }
        }
        Ok(())
    }

    fn base64(&mut self, cell: &[u8], out: &mut Vec<u64>) -> Result<()> {
        for &byte in cell.iter().filter(|byte| !byte.is_ascii_whitespace()) {
            match sextet(byte) {
                Some(bits) => (self.held, self.held_count) = (self.held << 6 | u64::from(bits), self.held_count + 6),
                None if byte == b'=' => self.held_count = 0,
                None => return Err(broken(&byte.escape_ascii().to_string(), "a character of base64")),
            }
            if self.held_count >= 8 {
                self.held_count -= 8;
                out.push(self.held >> self.held_count & 0xff);
            }
        }
        Ok(())
    }
}
