//! Whether cells are pieces of one run of digits or a number each, and in which base.

use super::decoder::{Coding, Spelling};
use super::notation::Notation;
use super::numerals::{after_prefix, groups, is_missing, is_number, mostly};
use crate::base::error::{Error, Result};
use crate::sources::file::keys::{Format, Keys};
use crate::sources::file::scale::Scale;

/// Digits after one point that are this many are a constant's, and no float's.
const LONG_FRACTION: usize = 50;
/// 2¹²⁸ has 39 digits, so a longer group is no one number.
const LONGEST_NUMBER: usize = 40;
/// The share of the digits that must fit a base or a range. The others are reported as slips.
const NEARLY_ALL: f64 = 0.99;
/// Fair digits lack the lowest or the highest ones less often than this.
const UNLIKELY: f64 = 1e-6;

/// Cells seen as groups of digits.
pub struct Digits<'a> {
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
    pub fn of(cells: &[&'a str]) -> Self {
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
            Some(last) => last == 0 && count >= LONG_FRACTION,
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
        let covers = |&base: &u32| self.share(|digit| digit < base) >= NEARLY_ALL;
        // A few short numbers that happen to lack letters or high digits say nothing.
        let is_decimal = self.are_numbers && self.longest() < 8 && self.count < 64;
        self.prefix.or([2, 10].into_iter().find(covers)).unwrap_or(if is_decimal { 10 } else { 16 })
    }

    /// The base of cells that are one number each. A fifth of the digits must be letters before that is 16.
    pub fn numbers_base(&self) -> u32 {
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

    pub fn is_ragged(&self) -> bool {
        self.inner().iter().any(|group| group.len() != self.groups[0].len())
    }

    /// Whether they are numbers of unequal length none of which starts with 0, so that joining them would bias the digits.
    fn have_lost_zeros(&self, base: u32) -> bool {
        let is_padded =
            self.inner().iter().any(|group| group.len() > 1 && group.starts_with('0') || group.contains('.'));
        self.is_ragged() && !is_padded && (self.longest() <= 64 / base.ilog2() as usize || self.groups.len() > 100)
    }

    /// The base, unless the digits cannot be joined.
    fn joinable(&self, base: u32) -> Result<Option<u32>> {
        if !self.have_lost_zeros(base) {
            return Ok(Some(base));
        }
        let format = match base {
            2 => "bits",
            10 => "digits",
            _ => "hex",
        };
        Err(Error::new(format!(
            "it looks like numbers in base {base} that have lost their leading zeros, so joining their digits would bias them"
        ))
        .hint(format!(
            "read them as numbers with --base {base} --range 0..MAX (keys `base` and `max`); only pieces of one string of digits take --format {format}"
        )))
    }

    /// The base, if the cells are a run of digits rather than a number each.
    pub fn run_base(&self, keys: &Keys) -> Result<Option<u32>> {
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
            (Format::Auto, _) if base != 10 => self.joinable(base),
            (Format::Auto, _) if self.longest() > LONGEST_NUMBER || self.groups[0].contains('.') => {
                self.require_all_digits().and_then(|()| self.joinable(10))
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
        match self.share(|digit| range.contains(&digit.into())) >= NEARLY_ALL && is_evident {
            true if max == 1 => self.joinable(2),
            is_run => Ok((is_run && max <= 9).then_some(10)),
        }
    }

    /// Dice typed as one string would fail as decimal digits, but so should a generator that lacks some.
    fn require_all_digits(&self) -> Result<()> {
        let seen: Vec<u32> = (0..10).filter(|&digit| self.share(|other| other == digit) > 0.0).collect();
        let low = seen.first().copied().unwrap_or(0);
        let high = seen.last().copied().unwrap_or(9);
        if low == high || (f64::from(high - low + 1) / 10.0).powi(self.count as i32) > UNLIKELY {
            return Ok(());
        }
        Err(Error::new(format!("it is a string of digits, and the first {} run from {low} to {high} only", self.count))
            .hint("give the possible digits with --range, such as 1..6 for a die or 0..9 (keys `min` and `max`)"))
    }

    pub fn coding(&self, base: u32, keys: &Keys) -> Result<Coding> {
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
