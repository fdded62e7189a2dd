//! Fair bits for tests that count values, so that a battery's sizes bound the data that it reads of any range.

use std::borrow::Cow;

use crate::base::error::Result;
use crate::empirical::Context;
use crate::sources::bits::{BitString, Packer};

/// Turns values into words whose bits are all fair and independent.
pub struct Words {
    /// `None` where the values are such words already.
    packer: Option<Packer>,
    bits: BitString,
    pub width: u32,
}

impl Words {
    /// The stream of bits, 64 to a word.
    pub fn packed(m: u128) -> Self {
        Self { packer: (m < 1 << 64).then(|| Packer::new(m)), bits: BitString::default(), width: 64 }
    }

    /// The values themselves if their range is a power of two, so that each bit keeps its place.
    pub fn aligned(m: u128) -> Self {
        if m.is_power_of_two() { Self { packer: None, width: m.ilog2(), ..Self::packed(m) } } else { Self::packed(m) }
    }

    pub fn of<'a>(&mut self, values: &'a [u64]) -> Cow<'a, [u64]> {
        let Some(packer) = &mut self.packer else { return values.into() };
        packer.pack(values, &mut self.bits);
        self.bits.take_words().into()
    }
}

/// The bits that a sequence all but surely gives, which must be `least` or more.
pub fn bits(context: Context, least: u64) -> Result<u64> {
    let rate = Packer::mean_bits(context.m) * if context.m.is_power_of_two() { 1.0 } else { 0.9 };
    context.require((least as f64 / rate).ceil() as u64)?;
    Ok(least.max((context.n as f64 * rate) as u64))
}

crate::base::simd::kernel! {
    /// Adds how many of the words have each bit set.
    pub fn count_ones(words: &[u64], ones: &mut [u64; 64]) {
        const LOWEST_OF_EACH_BYTE: u64 = u64::MAX / 255;
        // Eight counters share a word, and none can overflow within 192 values.
        for group in words.chunks(192) {
            for shift in 0..8 {
                let sums: u64 = group.iter().map(|y| y >> shift & LOWEST_OF_EACH_BYTE).sum();
                (0..8).for_each(|byte| ones[8 * byte + shift] += sums >> (8 * byte) & 0xff);
            }
        }
    }
}
