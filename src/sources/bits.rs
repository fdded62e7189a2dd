//! Packed bits, first bit most significant, and the conversion of values to them.

use crate::params::{About, about};

pub static ABOUT: About = about!(
    "bits",
    "Bits",
    "For $M = 2^k$ a value gives exactly $k$ bits, most significant first, leading zeros kept; a float gives its first \
     32 binary digits. Any other range is cut into blocks by the binary digits of $M$ (13 = 8 + 4 + 1), and a value \
     gives the bits of its place in its block, which keeps them fair and independent.",
    &[],
)
.computed_by("Packer::pack");

/// After this many values in a row that give nothing, each further one gives a zero, so that a stuck generator fails
/// instead of starving a test. A perfect source gets there with probability below 2⁻¹²⁸.
pub const PATIENCE: u32 = 128;

/// A growing string of bits. Those past its end in the last word are zero.
#[derive(Default)]
pub struct BitString {
    words: Vec<u64>,
    /// The incomplete last word, and how many of its bits are in use.
    open: u64,
    used: u32,
}

impl BitString {
    pub fn len(&self) -> u64 {
        64 * self.words.len() as u64 + u64::from(self.used)
    }

    /// Appends the `count` low bits of `value`, which has no others.
    #[inline(always)]
    pub fn push(&mut self, value: u64, count: u32) {
        let top = value.unbounded_shl(64 - count);
        self.open |= top >> self.used;
        if self.used + count >= 64 {
            self.words.push(self.open);
            self.open = top.unbounded_shl(64 - self.used);
        }
        self.used = (self.used + count) % 64;
    }

    /// Appends `count` bits of `words` from bit `start`.
    pub fn extend(&mut self, words: &[u64], start: usize, count: usize) {
        let whole = count / 64;
        if self.used == 0 && start.is_multiple_of(64) {
            self.words.extend_from_slice(&words[start / 64..][..whole]);
        } else {
            (0..whole).for_each(|i| self.push(window(words, start + 64 * i), 64));
        }
        self.push(field(words, start + 64 * whole, count as u32 % 64), count as u32 % 64);
    }

    /// Appends values of which `N` fill a word, if the string ends on a word's edge, and returns those left over.
    #[inline(always)]
    fn push_whole_words<'a, const N: usize>(&mut self, values: &'a [u64]) -> &'a [u64] {
        if self.used > 0 {
            return values;
        }
        let (groups, rest) = values.as_chunks::<N>();
        self.words.extend(
            groups.iter().map(|group| group.iter().fold(0, |word: u64, y| word.wrapping_shl(64 / N as u32) | y)),
        );
        rest
    }

    /// Appends values of which `N` fit into a word, and returns those left over.
    #[inline(always)]
    fn push_groups<'a, const N: usize>(&mut self, values: &'a [u64]) -> &'a [u64] {
        let ((groups, rest), width) = (values.as_chunks::<N>(), 64 / N);
        for group in groups {
            crate::base::simd::one_turn_at_a_time();
            let joined = (0..N).fold(0, |word, i| word | group[i] << (width * (N - 1 - i)));
            self.push(joined, (width * N) as u32);
        }
        rest
    }

    /// Takes the complete words away.
    pub fn take_words(&mut self) -> Vec<u64> {
        std::mem::take(&mut self.words)
    }

    /// Takes everything away, the last word padded with zeros.
    pub fn take_all(&mut self) -> Vec<u64> {
        self.push(0, (64 - self.used) % 64);
        self.take_words()
    }
}

/// The 64 bits from bit `start`, zeros beyond the end.
#[inline(always)]
pub fn window(words: &[u64], start: usize) -> u64 {
    let word = |i: usize| words.get(i).copied().unwrap_or(0);
    word(start / 64) << (start % 64) | word(start / 64 + 1) >> 1 >> (63 - start % 64)
}

/// The `count` bits from bit `start`, as a number.
#[inline(always)]
pub fn field(words: &[u64], start: usize, count: u32) -> u64 {
    window(words, start).unbounded_shr(64 - count)
}

/// Turns values below M into fair, independent bits.
///
/// For M = 2ᵏ a value gives its k bits. Otherwise the range is cut into blocks by the binary digits of M
/// (13 = 8 + 4 + 1), and a value in a block of 2ʲ gives the j bits of its place there.
pub struct Packer {
    m: u128,
    idle: u32,
}

impl Packer {
    pub fn new(m: u128) -> Self {
        Self { m, idle: 0 }
    }

    /// Whether the last value gave nothing.
    pub fn is_idling(&self) -> bool {
        self.idle > 0
    }

    /// The mean number of bits that a value gives.
    pub fn mean_bits(m: u128) -> f64 {
        (0..=64).filter(|j| m >> j & 1 == 1).map(|j| f64::from(j) * 2_f64.powi(j)).sum::<f64>() / m as f64
    }

    pub fn pack(&mut self, values: &[u64], bits: &mut BitString) {
        pack(self, values, bits);
    }
}

crate::base::simd::kernel! {
    fn pack(packer: &mut Packer, values: &[u64], bits: &mut BitString) {
        let width = packer.m.ilog2();
        bits.words.reserve(values.len() * width as usize / 64 + 1);
        if packer.m.is_power_of_two() {
            let values = match width {
                1 => bits.push_whole_words::<64>(values),
                4 => bits.push_whole_words::<16>(values),
                5 => bits.push_groups::<12>(values),
                8 => bits.push_whole_words::<8>(values),
                10 => bits.push_groups::<6>(values),
                32 => bits.push_whole_words::<2>(values),
                64 => bits.push_whole_words::<1>(values),
                _ => values,
            };
            let mut groups = values.chunks_exact(64 / width as usize);
            for group in &mut groups {
                let joined = group.iter().fold(0, |word: u64, y| word.wrapping_shl(width) | y);
                bits.push(joined, width * group.len() as u32);
            }
            return groups.remainder().iter().for_each(|&y| bits.push(y, width));
        }
        let (m, mut idle) = (packer.m as u64, packer.idle);
        for group in values.chunks(64 / width as usize) {
            let (mut joined, mut length) = (0, 0);
            for &y in group {
                // The block is marked by the highest binary digit in which y and M differ.
                let count = (y ^ m | 1).ilog2();
                idle = std::hint::select_unpredictable(count == 0, PATIENCE.min(idle + 1), 0);
                let given = count + u32::from(idle == PATIENCE);
                (joined, length) = (joined << given | y & ((1 << count) - 1), length + given);
            }
            bits.push(joined, length);
        }
        packer.idle = idle;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn packed(m: u128, values: &[u64]) -> String {
        let mut bits = BitString::default();
        Packer::new(m).pack(values, &mut bits);
        let length = bits.len() as usize;
        bits.take_all().iter().map(|word| format!("{word:064b}")).collect::<String>()[..length].into()
    }

    #[test]
    fn leading_zeros_are_kept() {
        assert_eq!(packed(32, &[1; 14]), "00001".repeat(14));
        for width in 1..=64 {
            let values = crate::sources::testing::values(&format!("ideal:m=2^{width}"), 101);
            assert_eq!(packed(1 << width, &values), values.iter().map(|y| format!("{y:0width$b}")).collect::<String>());
        }
    }

    #[test]
    fn each_block_of_13_gives_every_pattern_once() {
        let all: Vec<u64> = (0..13).collect();
        assert_eq!(packed(13, &all), "000 001 010 011 100 101 110 111 00 01 10 11".replace(' ', ""));
    }

    #[test]
    fn a_generator_stuck_on_the_empty_block_still_gives_bits() {
        assert_eq!(packed(13, &[12; 130]), "000");
    }
}
