//! Whether several streams are independent of each other: the statistics that no test of one stream has.

mod family;
mod overlaps;
mod pairs;
mod seeds;
mod weaving;

pub use family::{Family, Origin, Streams};
pub use overlaps::{Overlap, overlaps};
pub use pairs::{Measure, Pair, Pairs};
pub use seeds::{SeedBit, seed_bits};

use crate::base::error::{Error, Result};
use crate::sources::Source;
use crate::stats::discrete::binomial;

/// Gives `take` the next so many values of every stream, until `n` of each are read.
fn in_blocks(parts: &[Source], n: u64, block: usize, mut take: impl FnMut(&[Vec<u64>])) -> Result<()> {
    let mut streams = parts.iter().map(|part| part.open(n)).collect::<Result<Vec<_>>>()?;
    let mut blocks = vec![Vec::new(); parts.len()];
    for start in (0..n).step_by(block) {
        for (stream, values) in streams.iter_mut().zip(&mut blocks) {
            values.resize((n - start).min(block as u64) as usize, 0);
            if stream.fill(values)? < values.len() {
                return Err(Error::new(format!("a stream has ended before its {n} values")).hint("lower n"));
            }
        }
        take(&blocks);
    }
    Ok(())
}

/// Up to 32 fair bits of each value.
#[derive(Clone, Copy)]
struct Bits {
    m: u128,
    count: u32,
}

impl Bits {
    /// Where the range is no power of two, the finest of its leading bits are uneven.
    const UNEVEN: u32 = 10;

    fn of_range(m: u128) -> Self {
        Self { m, count: m.ilog2().saturating_sub(if m.is_power_of_two() { 0 } else { Self::UNEVEN }).min(32) }
    }

    /// Of a wider word, the highest and the lowest 16.
    #[inline(always)]
    fn of(self, y: u64) -> u32 {
        match self.m.ilog2() {
            _ if !self.m.is_power_of_two() => ((u128::from(y) << self.count) / self.m) as u32,
            ..=32 => y as u32,
            width => ((y >> (width - 16)) << 16 | y & 0xffff) as u32,
        }
    }
}

/// The two-sided p-value of so many heads.
fn of_coin(heads: u64, tosses: u64) -> f64 {
    (2.0 * binomial(heads.max(tosses - heads), tosses, 0.5).at_least()).min(1.0)
}
