//! The correlation and the equal bits of every pair of streams.

use rayon::prelude::*;
use serde::Serialize;

use super::{Bits, Streams, in_blocks, of_coin};
use crate::base::error::Result;

/// Values are compared in this many cells, so that a block's sum of products fits 32 bits.
const CELLS: u128 = 2048;
const BLOCK: usize = 1024;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Measure {
    Correlation,
    EqualBits,
}

#[derive(Clone, Copy)]
pub struct Pair {
    pub streams: [usize; 2],
    /// The correlation, or the share of equal bits.
    pub value: f64,
    /// Its distance from what independence gives, in standard deviations.
    pub z: f64,
}

#[derive(Clone, Copy, Default)]
struct Sums {
    products: i64,
    unequal_bits: u64,
}

/// A block of one stream.
struct Packed {
    cells: Vec<i16>,
    /// Those of two values in each word.
    bits: Vec<u64>,
}

crate::base::simd::kernel! {
    fn add(own: &Packed, others: &[Packed], sums: &mut [Sums]) {
        for (other, sums) in others.iter().zip(sums) {
            let (mut products, mut unequal) = (0_i32, 0_u64);
            // Neither can overflow, and saying so keeps the loops vectorised in a build that checks.
            for (&a, &b) in own.cells.iter().zip(&other.cells) {
                products = products.wrapping_add(i32::from(a).wrapping_mul(b.into()));
            }
            for (a, b) in own.bits.iter().zip(&other.bits) {
                unequal = unequal.wrapping_add((a ^ b).count_ones().into());
            }
            sums.products += i64::from(products);
            sums.unequal_bits += unequal;
        }
    }
}

pub struct Pairs {
    n: u64,
    cells: u128,
    bits: Bits,
    /// Each stream's sum of cells, and its sums with itself and with each earlier stream.
    totals: Vec<i64>,
    sums: Vec<Vec<Sums>>,
}

impl Pairs {
    pub fn of(streams: &Streams) -> Result<Self> {
        let (m, count) = (streams.parts[0].range.modulus(), streams.parts.len());
        let (cells, bits) = (m.min(CELLS), Bits::of_range(m));
        let scale = cells as f64 / m as f64;
        let cell = |&y: &u64| ((y as f64 * scale) as i16).min(cells as i16 - 1) - cells as i16 / 2;
        let word = |two: &[u64]| two.iter().fold(0, |word, &y| word << 32 | u64::from(bits.of(y)));
        let pack = |values: &Vec<u64>| Packed {
            cells: values.iter().map(cell).collect(),
            bits: values.chunks(2).map(word).collect(),
        };
        let (mut totals, mut sums) =
            (vec![0; count], (1..=count).map(|i| vec![Sums::default(); i]).collect::<Vec<_>>());
        in_blocks(&streams.parts, streams.n, BLOCK, |blocks| {
            let packed: Vec<Packed> = blocks.par_iter().map(pack).collect();
            totals
                .iter_mut()
                .zip(&packed)
                .for_each(|(total, own)| *total += own.cells.iter().map(|&cell| i64::from(cell)).sum::<i64>());
            sums.par_iter_mut().zip(&packed).for_each(|(sums, own)| add(own, &packed, sums));
        })?;
        Ok(Self { n: streams.n, cells, bits, totals, sums })
    }

    fn covariance(&self, first: usize, second: usize) -> f64 {
        let n = self.n as f64;
        (self.sums[second][first].products as f64 - self.totals[first] as f64 * self.totals[second] as f64 / n) / n
    }

    /// `first` comes before `second`. `None` for the bits of a range that has no fair ones.
    pub fn pair(&self, measure: Measure, first: usize, second: usize) -> Option<Pair> {
        let streams = [first, second];
        if measure == Measure::EqualBits {
            let all = Some(self.compared_bits() as f64).filter(|&all| all > 0.0)?;
            let share = 1.0 - self.sums[second][first].unequal_bits as f64 / all;
            return Some(Pair { streams, value: share, z: (2.0 * share - 1.0) * all.sqrt() });
        }
        let (covariance, variances) = (self.covariance(first, second), streams.map(|i| self.covariance(i, i)));
        let of_uniform = ((self.cells * self.cells - 1) as f64) / 12.0;
        let [spread, safe] = [0.0, of_uniform].map(|least| (variances[0].max(least) * variances[1].max(least)).sqrt());
        let value = if spread > 0.0 { (covariance / spread).clamp(-1.0, 1.0) } else { 0.0 };
        Some(Pair { streams, value, z: covariance / safe * (self.n as f64).sqrt() })
    }

    fn compared_bits(&self) -> u64 {
        self.n * u64::from(self.bits.count)
    }

    pub fn all(&self, measure: Measure) -> impl Iterator<Item = Pair> {
        (0..self.sums.len())
            .flat_map(move |second| (0..second).filter_map(move |first| self.pair(measure, first, second)))
    }

    pub fn count(&self) -> usize {
        self.sums.len() * (self.sums.len() - 1) / 2
    }

    /// A bound on the chance that any pair lies as far out. Given one stream, the covariance is a weighted sum of uniform values,
    /// whose tails are below 2·exp(−z²/2) at every n.
    pub fn p(&self, measure: Measure, pair: &Pair) -> f64 {
        let of_one = match measure {
            Measure::Correlation => 2.0 * (-pair.z * pair.z / 2.0).exp(),
            Measure::EqualBits => {
                of_coin(self.sums[pair.streams[1]][pair.streams[0]].unequal_bits, self.compared_bits())
            }
        };
        (of_one * self.count() as f64).min(1.0)
    }

    /// The z at which that bound falls to `level`.
    pub fn limit(&self, level: f64) -> f64 {
        (2.0 * (2.0 * self.count() as f64 / level).ln()).sqrt()
    }
}
