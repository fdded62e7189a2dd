//! Blackman and Vigna's scrambled linear generators (2021), and SplitMix64, from `rand_xoshiro`.

use rand_core::{Rng, SeedableRng};
use rand_xoshiro::{SplitMix64, Xoroshiro128Plus, Xoshiro256StarStar};

use super::xorshift::full_period;
use crate::params::{about, key};
use crate::sources::rng::seed_bytes;
use crate::sources::{Generator, Kind, Range, Source, Structure, seed};

pub const XOSHIRO256STARSTAR: Kind = Kind {
    about: about!(
        "xoshiro256starstar",
        "xoshiro256**",
        "Xoshiro is a shift register of 256 bits whose linearity is hidden by two multiplications and a rotation.",
        &[key("seed", "1", "four 64-bit words, or one integer to expand")],
    )
    .citing(&["blackman_vigna"]),
    build: |params, _| {
        let start = Xoshiro256StarStar::from_seed(seed_bytes(&seed::nonzero_words(params, 4, u64::MAX)?));
        Ok(Source::generator(Range::bits(64), seed::describe(params), start).with(full_period(256)))
    },
};

pub const XOROSHIRO128PLUS: Kind = Kind {
    about: about!(
        "xoroshiro128plus",
        "xoroshiro128+",
        "xoroshiro128+ gives the sum of the two words of a rotating shift register; its lowest bit stays linear.",
        &[key("seed", "1", "two 64-bit words, or one integer to expand")],
    )
    .citing(&["blackman_vigna"]),
    build: |params, _| {
        let start = Xoroshiro128Plus::from_seed(seed_bytes(&seed::nonzero_words(params, 2, u64::MAX)?));
        Ok(Source::generator(Range::bits(64), seed::describe(params), start).with(full_period(128)))
    },
};

pub const SPLITMIX64: Kind = Kind {
    about: about!(
        "splitmix64",
        "SplitMix64",
        "SplitMix64 hashes a 64-bit counter.",
        &[key("seed", "1", "the counter's first value, below 2^64")],
    ),
    build: |params, _| {
        let start = SplitMix64::seed_from_u64(params.int("seed", 0..=u64::MAX)?);
        let period = Structure::Period((1_u128 << 64).into(), "the counter's increment is odd");
        Ok(Source::generator(Range::bits(64), seed::describe(params), start).with(period))
    },
};

macro_rules! generator {
    ($type:ty, $jump:expr) => {
        impl Generator for $type {
            const JUMPS: bool = true;

            fn step(&mut self) -> u64 {
                self.next_u64()
            }

            fn jump(&mut self, count: u64) {
                $jump(self, count);
            }
        }
    };
}

generator!(Xoshiro256StarStar, |state: &mut Self, count| state.jump_ce(count, 0));
generator!(Xoroshiro128Plus, |state: &mut Self, count| state.jump_ce(count, 0));
generator!(SplitMix64, |state: &mut Self, count: u64| {
    const INCREMENT: u64 = 0x9e37_79b9_7f4a_7c15;
    *state = Self::seed_from_u64(u64::from_le_bytes(state.state()).wrapping_add(count.wrapping_mul(INCREMENT)));
});

#[cfg(test)]
mod tests {
    use crate::sources::testing::values;

    /// Outputs of the authors' C programs.
    #[test]
    fn streams_are_the_published_ones() {
        assert_eq!(values("xoshiro256starstar:seed=[1,2,3,4]", 4), [11520, 0, 1509978240, 1215971899390074240]);
        assert_eq!(values("xoroshiro128plus:seed=[1,2]", 3), [3, 412333834243, 2360170716294286339]);
        assert_eq!(values("splitmix64:seed=1234567", 2), [6457827717110365317, 3203168211198807973]);
    }
}
