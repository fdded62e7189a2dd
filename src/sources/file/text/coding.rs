//! How the chosen cells spell values: as numbers, as a run of digits, in base64 or in symbols.

use super::decoder::{Coding, Spelling};
use super::notation::{Notation, sextet};
use super::numerals::{
    after_prefix, decimal_places, float, groups, integer, is_missing, is_number, last_place, mostly, parts, shown,
};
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
            match if are_items { None } else { digits.run_base(keys)? } {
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

/// Cells seen as groups of digits.
struct Digits<'a> {
    /// Those that could be hexadecimal, without their prefixes.
    groups: Vec<&'a str>,
    /// The base that nine in ten have the prefix of.
    prefix: Option<u32>,
    /// Whether nine in ten could be hexadecimal, with at most one point, which is in the first.
    are_digits: bool,
    are_numbers: bool,
    count: usize,
}

impl<'a> Digits<'a> {
    fn of(cells: &[&'a str]) -> Self {
        let all: Vec<&str> = cells.iter().filter(|cell| !is_missing(cell)).flat_map(|cell| groups(cell)).collect();
        let is_binary = |digits: &str| digits.chars().all(|c| c.is_digit(2));
        let has_prefix = |&base: &u32| {
            mostly(&all, |group| after_prefix(group, base).is_some_and(|digits| base == 16 || is_binary(digits)))
        };
        let prefix = [16, 2].into_iter().find(has_prefix);
        let bare = all.iter().map(|group| after_prefix(group, prefix.unwrap_or(16)).unwrap_or(group));
        let groups: Vec<&str> = bare.filter(|group| Notation::Digits(16).accepts(group)).collect();
        let count = groups.iter().map(|group| group.len()).sum();
        let has_few_points = match groups.iter().rposition(|group| group.contains('.')) {
            None => true,
            Some(last) => last == 0 && count >= 50,
        };
        let are_digits = !groups.is_empty() && 10 * groups.len() >= 9 * all.len() && has_few_points;
        Self { groups, prefix, are_digits, are_numbers: cells.iter().all(|cell| is_number(cell)), count }
    }

    fn share(&self, test: impl Fn(u32) -> bool) -> f64 {
        let digits = || self.groups.iter().flat_map(|group| group.chars()).filter_map(|c| c.to_digit(16));
        digits().filter(|&digit| test(digit)).count() as f64 / digits().count().max(1) as f64
    }

    /// A stray digit does not raise the base: the reader reports it.
    fn base(&self) -> u32 {
        let covers = |&base: &u32| self.share(|digit| digit < base) >= 0.99;
        let is_decimal = self.are_numbers && self.longest() < 8 && self.count < 64;
        self.prefix.or([2, 10].into_iter().find(covers)).unwrap_or(if is_decimal { 10 } else { 16 })
    }

    /// The base of cells that are one number each. A fifth of the digits must be letters before that is 16.
    fn numbers_base(&self) -> u32 {
        let has_letters =
            self.are_digits && !self.are_numbers && self.count >= 16 && self.share(|digit| digit > 9) >= 0.2;
        self.prefix.unwrap_or(if has_letters { 16 } else { 10 })
    }

    fn longest(&self) -> usize {
        self.groups.iter().map(|group| group.len()).max().unwrap_or(0)
    }

    /// The last group may be short.
    fn inner(&self) -> &[&str] {
        &self.groups[..self.groups.len().saturating_sub(1)]
    }

    fn is_ragged(&self) -> bool {
        self.inner().iter().any(|group| group.len() != self.groups[0].len())
    }

    /// Whether they are numbers of unequal length none of which starts with 0, so that joining them would bias the digits.
    fn have_lost_zeros(&self, base: u32) -> bool {
        let is_padded =
            self.inner().iter().any(|group| group.len() > 1 && group.starts_with('0') || group.contains('.'));
        self.is_ragged() && !is_padded && (self.longest() <= 64 / base.ilog2() as usize || self.groups.len() > 100)
    }

    fn checked(&self, base: u32) -> Result<Option<u32>> {
        if !self.have_lost_zeros(base) {
            return Ok(Some(base));
        }
        let format = if base == 2 {
            "bits"
        } else if base == 10 {
            "digits"
        } else {
            "hex"
        };
        Err(Error::new(format!(
            "it looks like numbers in base {base} that have lost their leading zeros, so joining their digits would bias them"
        ))
        .hint(format!(
            "read them as numbers with --base {base} --range 0..MAX (keys `base` and `max`); only pieces of one string of digits take --format {format}"
        )))
    }

    /// The base, if the cells are a run of digits rather than a number each.
    fn run_base(&self, keys: &Keys) -> Result<Option<u32>> {
        let base = keys.base.unwrap_or(self.base());
        match (keys.format, keys.range) {
            (Format::Bits | Format::Hex, _) => {
                let own = if keys.format == Format::Bits { 2 } else { 16 };
                keys.allow_formats(
                    &format!("base {base}"),
                    &[keys.format][..usize::from(keys.base.is_none_or(|base| base == own))],
                )?;
                Ok(Some(own))
            }
            (Format::Digits, _) => Ok(Some(keys.base.unwrap_or(10))),
            (Format::Auto, _) if !self.are_digits || keys.rounding.grid.is_some() => Ok(None),
            (Format::Auto, Some(Scale::Integers { min, max })) => self.run_within(min..=max, keys),
            (Format::Auto, _) if base != 10 => self.checked(base),
            (Format::Auto, _) if self.longest() > 40 || self.groups[0].contains('.') => {
                self.require_all_digits().and_then(|()| self.checked(10))
            }
            _ => Ok(None),
        }
    }

    /// With a declared range, the cells are a run only if they cannot be numbers in it: dice typed without spaces.
    fn run_within(&self, range: std::ops::RangeInclusive<i128>, keys: &Keys) -> Result<Option<u32>> {
        let (base, max) = (keys.base.unwrap_or(self.numbers_base()), *range.end());
        let is_one_number = |group: &&&str| i128::from_str_radix(group, base).is_ok_and(|x| x <= max);
        let too_long: usize = self.groups.iter().filter(|group| !is_one_number(group)).map(|group| group.len()).sum();
        if 2 * too_long < self.count || *range.start() < 0 {
            return Ok(None);
        } else if base == 16 {
            return Ok((!self.have_lost_zeros(16)).then_some(16));
        }
        let is_evident = range != (0..=9) || self.longest() > 20 || self.longest() > 2 && !self.is_ragged();
        match self.share(|digit| range.contains(&digit.into())) >= 0.99 && is_evident {
            true if max == 1 => self.checked(2),
            is_run => Ok((is_run && max <= 9).then_some(10)),
        }
    }

    /// Dice typed as one string would fail as decimal digits, but so should a generator that lacks some.
    fn require_all_digits(&self) -> Result<()> {
        let seen: Vec<u32> = (0..10).filter(|&digit| self.share(|other| other == digit) > 0.0).collect();
        let (low, high) = (seen.first().copied().unwrap_or(0), seen.last().copied().unwrap_or(9));
        if low == high || (f64::from(high - low + 1) / 10.0).powi(self.count as i32) > 1e-6 {
            return Ok(());
        }
        Err(Error::new(format!("it is a string of digits, and the first {} run from {low} to {high} only", self.count))
            .hint("give the possible digits with --range, such as 1..6 for a die or 0..9 (keys `min` and `max`)"))
    }

    fn coding(&self, base: u32, keys: &Keys) -> Result<Coding> {
        let has_point = self.groups.first().is_some_and(|group| group.contains('.'));
        let width = self.groups.get(self.inner().len() / 2).map_or(0, |group| group.len());
        let is_even = self.inner().is_empty() || mostly(self.inner(), |group| group.len() == width);
        let max = keys.range.map_or(u128::MAX, |range| range.lowest() as u128 + range.range().modulus() - 1);
        let are_nibbles = max < 16 && !(width == 2 && mostly(&self.groups, |group| group.starts_with('0')));
        let group = match width {
            _ if base < 16 || has_point || keys.format == Format::Digits || are_nibbles => 1,
            4 | 8 | 16 if is_even && max > 255 && !self.have_lost_zeros(16) => width as u32,
            _ => 2,
        };
        let are_words = group > 1 && group as usize == width && is_even && !self.have_lost_zeros(16);
        Coding::of(Spelling::Digits { base, group, has_point, are_words }, u128::from(base).pow(group), keys)
    }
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
