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

/// Adds 2^`power` for each bit that is set in a word.
#[inline(always)]
fn add_bits(words: &[u64], power: usize, ones: &mut [u64; 64]) {
    const LOWEST_OF_EACH_BYTE: u64 = u64::MAX / 255;
    // Eight counters share a word, and none can overflow within 192 values.
    for group in words.chunks(192) {
        for shift in 0..8 {
            let sums: u64 = group.iter().map(|y| y >> shift & LOWEST_OF_EACH_BYTE).sum();
            (0..8).for_each(|byte| ones[8 * byte + shift] += (sums >> (8 * byte) & 0xff) << power);
        }
    }
}

crate::base::simd::kernel! {
    /// Adds how many of the words have each bit set. Every bit position of four words has a counter of four binary digits, and
    /// only the carries out of those are counted singly (Harley and Seal).
    pub fn count_ones(words: &[u64], ones: &mut [u64; 64]) {
        let (groups, rest) = words.as_chunks::<64>();
        let (mut digits, mut carries) = ([[0; 4]; 4], Vec::with_capacity(4 * groups.len()));
        for mut terms in groups.iter().copied() {
            crate::base::simd::one_turn_at_a_time();
            for (power, digit) in digits.iter_mut().enumerate() {
                for pair in 0..8 >> power {
                    for (lane, digit) in digit.iter_mut().enumerate() {
                        let (a, b) = (terms[8 * pair + lane], terms[8 * pair + 4 + lane]);
                        (*digit, terms[4 * pair + lane]) = (*digit ^ a ^ b, a & b | (a ^ b) & *digit);
                    }
                }
            }
            carries.extend_from_slice(&terms[..4]);
        }
        for (words, power) in digits.iter().map(|digit| &digit[..]).zip(0..).chain([(&carries[..], 4), (rest, 0)]) {
            add_bits(words, power, ones);
        }
    }
}

crate::base::simd::kernel! {
    /// The places at which two strings are equal, as far as the shorter goes.
    pub fn equal_bytes(first: &[u8], second: &[u8]) -> u64 {
        // Byte counters vectorise best, and 192 values cannot overflow one. A checked sum would not vectorise.
        let equal = |a: &[u8], b: &[u8]| u64::from(a.iter().zip(b).map(|(x, y)| u8::from(x == y)).fold(0, u8::wrapping_add));
        let length = first.len().min(second.len());
        let (groups, rest) = first[..length].as_chunks::<192>();
        let (others, other_rest) = second[..length].as_chunks::<192>();
        let mut sum = equal(rest, other_rest);
        for (group, other) in groups.iter().zip(others) {
            crate::base::simd::one_turn_at_a_time();
            sum += equal(group, other);
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn ones_are_counted_as_bit_by_bit() {
        for words in [crate::sources::testing::values("ideal:m=2^64", 5003), vec![u64::MAX; 5003], vec![5; 63]] {
            let mut ones = [0; 64];
            super::count_ones(&words, &mut ones);
            assert_eq!(ones, std::array::from_fn(|bit| words.iter().map(|y| y >> bit & 1).sum::<u64>()));
        }
    }
}
