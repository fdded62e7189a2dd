//! From values to cells ⌊k·y/M⌋, and from tuples of cells to one index.

use std::ops::{Add, Mul};

use crate::base::error::{Error, Result};
use crate::base::simd::{LEVEL, Level};
use crate::markup::count;
use crate::params::Params;
use crate::sources::arithmetic::modular::Scaler;
use crate::stats::discrete::law_of_tuples;

#[derive(Clone, Copy, Debug)]
pub struct Cells {
    pub k: u128,
    m: u128,
    /// Consecutive values that are read as one number in base M, to tell more cells apart than one value can.
    join: usize,
    /// `None` where the joined number exceeds 64 bits.
    scaler: Option<Scaler>,
    /// Cells in a tuple, the first most significant.
    pub d: usize,
    is_capped: bool,
}

impl Cells {
    /// A cell for each value, of unequal size unless k divides M. There are no more cells than values.
    pub fn of_single_values(k: u64, m: u128) -> Self {
        let capped = m.min(k.into());
        Self { k: capped, m, join: 1, scaler: Some(Scaler::new(capped, m)), d: 1, is_capped: capped < k.into() }
    }

    /// Cells that are equal, or hold at least `slack` numbers each, so that they differ by less than one in `slack`.
    pub fn nearly_equal(k: u128, m: u128, slack: u128) -> Self {
        let (mut join, mut range) = (1, m);
        while range % k != 0 && range < k * slack {
            (join, range) = (join + 1, range.saturating_mul(m));
        }
        Self { k, m, join, scaler: (range <= 1 << 64).then(|| Scaler::new(k, range)), d: 1, is_capped: false }
    }

    /// At least 2³⁰ exactly equal cells, for tests that are defined on real numbers.
    pub fn fine(m: u128) -> Self {
        Self::nearly_equal((1..=30).map(|join| m.pow(join)).find(|&range| range >= 1 << 30).unwrap_or(m), m, 1)
    }

    /// The middle of a cell, in (0, 1).
    #[inline]
    pub fn middle(&self) -> impl Fn(u64) -> f64 + use<> {
        let width = 1.0 / self.k as f64;
        move |cell| ((cell as f64 + 0.5) * width).min(1.0 - f64::EPSILON)
    }

    /// Tuples of as many cells as the key `d` says, with at most `most` different ones.
    pub fn tuples(self, params: &Params, most: u128) -> Result<Self> {
        let d = params.size("d", 1..=64)?;
        if self.k.checked_pow(d as u32).is_none_or(|total| total > most) {
            let message = format!("k^d = {}^{d} cells are more than {}", self.k, crate::markup::plain_count(most));
            return Err(Error::new(message).hint("lower k or d"));
        }
        Ok(Self { d, ..self })
    }

    /// Values in a tuple.
    pub fn width(&self) -> usize {
        self.join * self.d
    }

    /// The number of different tuples.
    pub fn total(&self) -> u128 {
        self.k.pow(self.d as u32)
    }

    /// The exact probability of each tuple of single values.
    pub fn probabilities(&self) -> Vec<f64> {
        let start = |cell: u128| (cell * self.m).div_ceil(self.k);
        let shares: Vec<f64> = (0..self.k).map(|cell| (start(cell + 1) - start(cell)) as f64 / self.m as f64).collect();
        law_of_tuples(&shares, self.d)
    }

    /// The tuples that it takes for the rarest to be expected five times, the usual condition for Pearson's test.
    pub fn fewest_tuples(&self) -> u64 {
        (5.0 * (self.m as f64 / (self.m / self.k) as f64).powi(self.d as i32) - 1e-3).ceil() as u64
    }

    /// What a table calls a tuple of single values: the value, its interval, or the cells.
    pub fn name(&self, index: usize) -> String {
        let k = self.k as usize;
        let cells: Vec<String> = (0..self.d as u32).rev().map(|place| (index / k.pow(place) % k).to_string()).collect();
        match self.d {
            1 if self.k == self.m => cells.concat(),
            1 => crate::empirical::working::interval(index, k),
            _ => format!("({})", cells.join(",\u{a0}")),
        }
    }

    pub fn adaptation(&self) -> Option<String> {
        if self.join > 1 {
            Some(format!("{} values joined into one", self.join))
        } else {
            self.is_capped.then(|| format!("only {} cells", count(self.k)))
        }
    }

    /// The index of each tuple in `values`.
    pub fn indices<'a>(&self, values: &'a [u64], scratch: &'a mut Vec<u64>) -> &'a [u64] {
        let (cells, tuples) = (values.len() / self.join, values.len() / self.width());
        scratch.resize(2 * cells + tuples, 0);
        let (joined, rest) = scratch.split_at_mut(cells);
        let (scaled, indices) = rest.split_at_mut(cells);
        let scaled = match self.scaler {
            Some(scaler) => scale(scaler, read_in_base(self.m as u64, self.join, values, joined), scaled),
            None => {
                let cell = |group: &[u64]| group.iter().rfold(0, |carry, &y| (u128::from(y) * self.k + carry) / self.m);
                scaled
                    .iter_mut()
                    .zip(values.chunks_exact(self.join))
                    .for_each(|(slot, group)| *slot = cell(group) as u64);
                scaled
            }
        };
        read_in_base(self.k as u64, self.d, scaled, indices)
    }

    /// Whether [`Cells::small_indices`] applies.
    pub fn is_small(&self) -> bool {
        self.join == 1 && self.total() <= 1 << 16
    }

    /// [`Cells::indices`] in 16 bits, of which a vector holds four times as many.
    pub fn small_indices<'a>(&self, values: &[u64], scratch: &'a mut Vec<u16>) -> &'a mut [u16] {
        scratch.resize(values.len() + values.len() / self.d, 0);
        let (scaled, indices) = scratch.split_at_mut(values.len());
        match self.scaler {
            // Older vectors can neither clamp nor multiply well.
            Some(scaler) if *LEVEL == Level::Portable => scale_into(scaler, values, scaled, |cell| cell as u16),
            // AVX2 multiplies twice as fast as it shifts by a variable.
            Some(Scaler::Shift(shift @ 1..)) if self.m <= 1 << 32 => {
                scale_small(Scaler::Narrow(1 << (64 - shift)), values, scaled)
            }
            scaler => scaler.into_iter().for_each(|scaler| scale_small(scaler, values, scaled)),
        }
        if self.d == 1 {
            return scaled;
        }
        read_small(self.k as u16, self.d, scaled, indices);
        indices
    }
}

fn scale<'a>(scaler: Scaler, values: &'a [u64], out: &'a mut [u64]) -> &'a [u64] {
    if let Scaler::Shift(0) = scaler {
        return values;
    }
    scale_all(scaler, values, out);
    out
}

fn read_in_base<'a>(base: u64, digits: usize, values: &'a [u64], out: &'a mut [u64]) -> &'a [u64] {
    if digits == 1 {
        return values;
    }
    read_all(base, digits, values, out);
    out
}

#[inline(always)]
fn scale_into<T>(scaler: Scaler, values: &[u64], out: &mut [T], cast: impl Fn(u64) -> T) {
    /// The high word of a product with a factor below 2³², from two 32-bit products, which vectorise.
    #[inline(always)]
    fn high(small: u64, large: u64) -> u64 {
        let small = u64::from(small as u32);
        (small * (large >> 32) + ((small * u64::from(large as u32)) >> 32)) >> 32
    }
    let pairs = out.iter_mut().zip(values);
    match scaler {
        Scaler::Shift(0) => pairs.for_each(|(slot, &y)| *slot = cast(y)),
        Scaler::Shift(shift) => pairs.for_each(|(slot, y)| *slot = cast(y >> shift)),
        Scaler::Narrow(factor) if factor as u32 == 0 => {
            pairs.for_each(|(slot, &y)| *slot = cast((u64::from(y as u32) * (factor >> 32)) >> 32))
        }
        Scaler::Narrow(factor) => pairs.for_each(|(slot, &y)| *slot = cast(high(y, factor))),
        Scaler::Wide(factor) if factor as u64 == 0 && factor >> 96 == 0 => {
            pairs.for_each(|(slot, &y)| *slot = cast(high((factor >> 64) as u64, y)))
        }
        Scaler::Wide(_) => pairs.for_each(|(slot, &y)| *slot = cast(scaler.cell(y))),
    }
}

#[inline(always)]
fn read_into<T: Copy + Default + Add<Output = T> + Mul<Output = T>>(
    base: T,
    digits: usize,
    values: &[T],
    out: &mut [T],
) {
    macro_rules! read {
        ($digits:expr) => {
            for (slot, group) in out.iter_mut().zip(values.chunks_exact($digits)) {
                *slot = group.iter().fold(T::default(), |number, &digit| number * base + digit);
            }
        };
    }
    // A constant length lets the compiler unroll and vectorise.
    match digits {
        2 => read!(2),
        3 => read!(3),
        4 => read!(4),
        5 => read!(5),
        8 => read!(8),
        _ => read!(digits),
    }
}

crate::base::simd::kernel! {
    fn scale_all(scaler: Scaler, values: &[u64], out: &mut [u64]) {
        scale_into(scaler, values, out, |cell| cell);
    }
}

crate::base::simd::kernel! {
    fn scale_small(scaler: Scaler, values: &[u64], out: &mut [u16]) {
        // No cell is too large, but vectors are narrowed fastest by the instruction that clamps.
        scale_into(scaler, values, out, |cell| (cell as i32).clamp(0, u16::MAX.into()) as u16);
    }
}

crate::base::simd::kernel! {
    fn read_all(base: u64, digits: usize, values: &[u64], out: &mut [u64]) {
        read_into(base, digits, values, out);
    }
}

crate::base::simd::kernel! {
    fn read_small(base: u16, digits: usize, values: &[u16], out: &mut [u16]) {
        read_into(base, digits, values, out);
    }
}

/// The values y with α ≤ y/M < β, from the keys `alpha` and `beta`.
#[derive(Clone, Copy)]
pub struct Interval {
    first: u64,
    size: u64,
    /// Its exact share of the range.
    pub probability: f64,
}

impl Interval {
    /// `None` where the range is too coarse to have values both inside and outside.
    pub fn read(params: &Params, m: u128) -> Result<Option<Self>> {
        let (alpha, beta) = (params.float("alpha")?, params.float("beta")?);
        if !(0.0 <= alpha && alpha < beta && beta <= 1.0 && beta - alpha < 1.0) {
            let error = params.error("beta", format!("[{alpha}, {beta}) is not a proper part of [0, 1)"));
            return Err(error.hint("choose 0 ≤ alpha < beta ≤ 1"));
        }
        let [first, end] = [alpha, beta].map(|u| m.min((u * m as f64).ceil() as u128));
        let interval =
            Self { first: first as u64, size: (end - first) as u64, probability: (end - first) as f64 / m as f64 };
        Ok((first < end && end - first < m).then_some(interval))
    }

    #[inline(always)]
    pub fn contains(&self, y: u64) -> bool {
        y.wrapping_sub(self.first) < self.size
    }
}

pub const TOO_COARSE: &str = "the source has no values inside the interval, or none outside";

#[cfg(test)]
mod tests {
    use super::*;

    /// By hand: 12·13 + 7 = 163 of 169 lies in cell 96 of 100.
    #[test]
    fn joined_values_are_digits_of_one_number() {
        assert_eq!(Cells::nearly_equal(100, 13, 1).indices(&[12, 7], &mut Vec::new()), [96]);
        let wide = Cells::nearly_equal(1 << 64, 1 << 48, 32);
        assert_eq!(wide.indices(&[5, 7 << 32], &mut Vec::new()), [5 << 16 | 7]);
    }

    #[test]
    fn small_indices_are_the_cells_by_division() {
        for m in [2_u128, 13, 1 << 16, 1 << 17, (1 << 31) - 1, 1 << 32, 1 << 33, 1 << 64] {
            let mut values = crate::sources::testing::values(&format!("ideal:m={m}"), 99);
            values.extend([0, (m - 1) as u64]);
            for cells in [2, 100, 1 << 16].map(|k| Cells::of_single_values(k, m)) {
                let expected: Vec<u16> = values.iter().map(|&y| (u128::from(y) * cells.k / m) as u16).collect();
                assert_eq!(cells.small_indices(&values, &mut Vec::new()), expected, "{cells:?}");
            }
        }
    }
}
