//! Saito and Matsumoto's SIMD-oriented Mersenne Twisters, SFMT19937 and dSFMT19937 (version 2).

use super::mersenne::{initial_words, period};
use crate::params::{Key, about, key};
use crate::sources::stream::{Batch, Batched};
use crate::sources::{Kind, Range, Source, seed};

const SEED: &[Key] = &[key("seed", "1", "an integer below 2^32, as for `init_gen_rand`")];

pub const SFMT: Kind = Kind {
    about: about!("sfmt", "SFMT19937", "SFMT is a Mersenne Twister on 128-bit words, read 32 bits at a time.", SEED)
        .computed_by("Sfmt::renew")
        .citing(&["sfmt"]),
    build: |params, _| {
        let start = Sfmt::new(params.int("seed", 0..=u32::MAX.into())? as u32);
        Ok(Source::generator(Range::bits(32), seed::describe(params), Batched::new(start)).with(period()))
    },
};

pub const DSFMT: Kind = Kind {
    about: about!(
        "dsfmt",
        "dSFMT19937",
        "dSFMT makes doubles in [1, 2) with 52 random bits, and 1 is subtracted.",
        SEED
    )
    .computed_by("Dsfmt::renew")
    .citing(&["dsfmt"]),
    build: |params, _| {
        let start = Dsfmt::new(params.int("seed", 0..=u32::MAX.into())? as u32);
        Ok(Source::generator(Range::FLOATS, seed::describe(params), Batched::new(start)).with(period()))
    },
};

#[derive(Clone)]
struct Sfmt([u128; 156]);

/// Four 32-bit lanes, the first lowest.
const fn lanes(words: [u32; 4]) -> u128 {
    words[0] as u128 | (words[1] as u128) << 32 | (words[2] as u128) << 64 | (words[3] as u128) << 96
}

impl Sfmt {
    fn new(seed: u32) -> Self {
        let words: [u32; 624] = initial_words(seed);
        let mut state: [u128; 156] = std::array::from_fn(|i| lanes(words.as_chunks().0[i]));
        // The full period needs odd parity against the authors' certification vector.
        state[0] ^= u128::from((state[0] & lanes([1, 0, 0, 0x13c9_e684])).count_ones().is_multiple_of(2));
        Self(state)
    }
}

impl Batch for Sfmt {
    const SIZE: usize = 624;

    fn renew(&mut self, out: &mut [u64]) {
        // Shifts within lanes are whole shifts with the bits that cross a lane masked off.
        const RIGHT: u128 = lanes([0xdfff_ffef, 0xddfe_cb7f, 0xbffa_ffff, 0xbfff_fff6]) & lanes([u32::MAX >> 11; 4]);
        const LEFT: u128 = lanes([u32::MAX << 18; 4]);
        let x = &mut self.0;
        let (mut older, mut newer) = (x[154], x[155]);
        for (i, out) in out.chunks_exact_mut(4).enumerate() {
            x[i] ^= x[i] << 8 ^ x[(i + 122) % 156] >> 11 & RIGHT ^ older >> 8 ^ newer << 18 & LEFT;
            (older, newer) = (newer, x[i]);
            out.iter_mut().zip([0, 32, 64, 96]).for_each(|(slot, shift)| *slot = u64::from((newer >> shift) as u32));
        }
    }
}

#[derive(Clone)]
struct Dsfmt {
    state: [[u64; 2]; 191],
    lung: [u64; 2],
}

impl Dsfmt {
    fn new(seed: u32) -> Self {
        let words: [u32; 768] = initial_words(seed);
        let pair = |i: usize| [4 * i, 4 * i + 2].map(|j| u64::from(words[j]) | u64::from(words[j + 1]) << 32);
        let state = std::array::from_fn(|i| pair(i).map(|word| word & u64::MAX >> 12 | 1.0_f64.to_bits()));
        let mut lung = pair(191);
        let parity = (lung[0] ^ 0x9001_4964_b32f_4329) & 0x3d84_e1ac_0dc8_2880 ^ (lung[1] ^ 0x3b8d_12ac_548a_7c7a) & 1;
        lung[1] ^= u64::from(parity.count_ones().is_multiple_of(2));
        Self { state, lung }
    }
}

impl Batch for Dsfmt {
    const SIZE: usize = 382;

    fn renew(&mut self, out: &mut [u64]) {
        const MASK: [u64; 2] = [0x000f_faff_ffff_fb3f, 0x000f_fdff_fc90_fffd];
        for (i, out) in out.chunks_exact_mut(2).enumerate() {
            let (this, far) = (self.state[i], self.state[(i + 117) % 191]);
            self.lung = [0, 1].map(|j| this[j] << 19 ^ self.lung[1 - j].rotate_left(32) ^ far[j]);
            self.state[i] = [0, 1].map(|j| self.lung[j] >> 12 ^ self.lung[j] & MASK[j] ^ this[j]);
            out.copy_from_slice(&self.state[i].map(|word| (f64::from_bits(word) - 1.0).to_bits()));
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::{floats, values};

    /// The authors' check files.
    #[test]
    fn streams_are_the_published_ones() {
        assert_eq!(values("sfmt:seed=1234", 5), [3440181298, 1564997079, 1510669302, 2930277156, 1452439940]);
        let published = [1.030581026769374, 1.213140320067012, 1.299002525016001];
        for (found, expected) in floats("dsfmt:seed=0", 3).into_iter().zip(published) {
            crate::stats::assert_close(found + 1.0, expected, 1e-15);
        }
    }
}
