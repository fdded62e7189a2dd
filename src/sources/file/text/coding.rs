//! How the chosen cells spell values: as numbers, as a run of digits, in base64 or in symbols.

use super::decoder::{Coding, Spelling};
use super::digits::Digits;
use super::notation::{Notation, sextet};
use super::numerals::{decimal_places, float, integer, is_missing, is_number, last_place, mostly, parts, shown};
use crate::base::error::{Error, Result};
use crate::sources::file::floats::{self, Writing};
use crate::sources::file::keys::{Format, Keys};
use crate::sources::file::scale::{Scale, range_needed};
use crate::sources::file::symbols::Symbols;

/// `element_bits` is the width of the type that a declaration gives the cells.
pub fn settle(notation: &Notation, cells: &[&str], element_bits: Option<u32>, keys: &Keys) -> Result<Coding> {
    match notation {
        Notation::Symbols(symbols) => of_symbols(symbols.clone(), keys),
        Notation::Base64 => base64(cells, keys),
        _ if keys.are_reals && are_plain_numbers(cells, keys) => {
            keys.allow("numbers under a law", &["column", "header", "decimals", "divisor", "base"])?;
            Ok(Coding::floats(Scale::Reals, writing(cells)))
        }
        _ => {
            keys.allow_formats(
                "numbers",
                &[Format::Bits, Format::Hex, Format::Digits, Format::Integers, Format::Floats],
            )?;
            let digits = Digits::of(cells);
            // A typed array's items are numbers, with or without their leading zeros.
            let are_items = element_bits.is_some() && keys.format == Format::Auto && digits.is_ragged();
            let run_base = if are_items { None } else { digits.run_base(keys)? };
            match run_base {
                Some(base) => digits.coding(base, keys),
                None if *notation == Notation::Several && !keys.are_reals => Err(several(cells)),
                None => numbers(cells, keys.base.unwrap_or(digits.numbers_base()), element_bits, keys),
            }
        }
    }
}

/// Whether they need no range to be read, and are no run of digits.
fn are_plain_numbers(cells: &[&str], keys: &Keys) -> bool {
    let is_run = |cell: &str| cell.len() > 20 && cell.bytes().all(|byte| byte.is_ascii_digit());
    let are_numbers =
        mostly(cells, |cell| is_missing(cell) || !is_run(cell) && (is_number(cell) || parts(cell).all(is_number)));
    let is_free = keys.range.is_none() && keys.base.is_none_or(|base| base == 10);
    is_free && (matches!(keys.format, Format::Floats | Format::Integers) || keys.format == Format::Auto && are_numbers)
}

fn several(cells: &[&str]) -> Error {
    Error::new(format!("its cells hold several numbers each, such as `{}`", shown(cells[0]))).hint(
        "independent numbers go one to a cell; for a lottery or a shuffle give --law draw:count=…,to=… or shuffle:size=…",
    )
}

fn of_symbols(symbols: Symbols, keys: &Keys) -> Result<Coding> {
    keys.allow_formats(&symbols.describe(), &[])?;
    let size = symbols.names().len() as u128;
    Coding::of(Spelling::Symbols(symbols), size, keys)
}

fn base64(cells: &[&str], keys: &Keys) -> Result<Coding> {
    /// Random base64 of this length lacks its last two characters once in 10⁶ times.
    const TELLING_LENGTH: usize = 440;
    keys.allow_formats("base64", &[Format::Base64])?;
    let chars = || cells.iter().flat_map(|cell| cell.bytes());
    if keys.format == Format::Auto && chars().count() >= TELLING_LENGTH && chars().all(|c| c.is_ascii_alphanumeric()) {
        return Err(Error::new("it is letters and digits, without the two further characters that random base64 has")
            .hint("give its alphabet, such as --symbols 0..9,A..Z,a..z, or give --format base64 (keys `symbols` and `format`)"));
    }
    // An encoder fills the last character with zeros. Where a string was only wrapped, those bits are data.
    let spare = |cell: &&str| Some((cell.len() as u32 * 6 % 8, sextet(*cell.as_bytes().last()?)?));
    let endings: Vec<(u32, u8)> = cells[..cells.len() - 1].iter().filter_map(spare).collect();
    let are_filled = endings.iter().all(|&(bits, last)| bits < 6 && last.trailing_zeros() >= bits);
    let is_evident = endings.iter().map(|ending| ending.0).sum::<u32>() >= 8
        || cells.iter().all(|cell| cell.len() == cells[0].len());
    Coding::of(Spelling::Base64 { is_joined: !(are_filled && is_evident) }, 256, keys)
}

pub fn numbers(cells: &[&str], base: u32, element_bits: Option<u32>, keys: &Keys) -> Result<Coding> {
    let present: Vec<&str> = cells.iter().copied().filter(|cell| !is_missing(cell)).collect();
    let are_integers = match keys.format {
        Format::Floats => false,
        _ if keys.range.is_some() || keys.format == Format::Integers || base != 10 => true,
        _ => mostly(&present, |cell| integer(cell, base).is_some()),
    };
    if !are_integers {
        keys.allow("floats", &["column", "header", "decimals", "divisor", if base == 10 { "base" } else { "" }])?;
        let (sample, writing): (Vec<f64>, _) =
            (present.iter().filter_map(|cell| float(cell)).collect(), writing(&present));
        return Ok(Coding::floats(floats::scale(&sample, keys.rounding.grid, writing), writing));
    }
    keys.allow("integers", &["column", "header", "range", "base"])?;
    let integers = present.iter().filter_map(|cell| integer(cell, base));
    let are_all = |allowed: [i128; 2]| keys.format == Format::Auto && integers.clone().all(|x| allowed.contains(&x));
    // A type is often wider than its values.
    let is_filled = |bits: &u32| integers.clone().all(|x| x >= 0) && integers.clone().any(|x| x >> (bits - 1) == 1);
    match keys.range.or(element_bits.filter(is_filled).map(Scale::unsigned)) {
        Some(scale) => Ok(Coding::numbers(base, scale)),
        None if are_all([0, 1]) => Ok(Coding::numbers(base, Scale::unsigned(1))),
        None if are_all([-1, 1]) => of_symbols(Symbols::signs(), keys),
        None => Err(range_needed(integers)),
    }
}

fn writing(cells: &[&str]) -> Writing {
    fn quantile<T: Ord + Copy>(items: impl Iterator<Item = T>, parts: usize) -> Option<T> {
        let mut items: Vec<T> = items.collect();
        items.sort_unstable();
        items.get(items.len() / parts).copied()
    }
    // Small values show more decimals when a fixed number of significant digits is printed, so the large ones decide.
    let large = || cells.iter().filter(|cell| float(cell).is_some_and(|u| u >= 0.1));
    // Nine numbers in ten show all their places. Where fewer do, the last place is not evenly used.
    Writing::Text {
        used: quantile(large().map(|cell| decimal_places(cell)), 4),
        shown: quantile(large().map(|cell| last_place(cell).max(0) as u32), 4),
        last_place: quantile(cells.iter().map(|cell| last_place(cell)), 2).unwrap_or(0),
    }
}
