//! Blackman and Vigna's scrambled linear generators (2021), and SplitMix64, from `rand_xoshiro`.

use rand_core::SeedableRng;
use rand_xoshiro::{SplitMix64, Xoroshiro128Plus, Xoshiro256StarStar};

use super::rng::{Words64, seed_bytes};
use super::xorshift::full_period;
use super::{Kind, Range, Source, Structure, seed};
use crate::params::{about, key};

pub const XOSHIRO256STARSTAR: Kind = Kind {
    about: about!(
        "xoshiro256starstar",
        "xoshiro256**",
        "Xoshiro is a shift register of 256 bits whose linearity is hidden by two multiplications and a rotation.",
        &[key("seed", "1", "four 64-bit words, or one integer to expand")],
    ),
    build: |params, _| {
        let start = Xoshiro256StarStar::from_seed(seed_bytes(&seed::nonzero_words(params, 4, u64::MAX)?));
        Ok(Source::generator(Range::bits(64), seed::describe(params), Words64(start)).with(full_period(256)))
    },
};

pub const XOROSHIRO128PLUS: Kind = Kind {
    about: about!(
        "xoroshiro128plus",
        "xoroshiro128+",
        "xoroshiro128+ gives the sum of the two words of a rotating shift register; its lowest bit stays linear.",
        &[key("seed", "1", "two 64-bit words, or one integer to expand")],
    ),
    build: |params, _| {
        let start = Xoroshiro128Plus::from_seed(seed_bytes(&seed::nonzero_words(params, 2, u64::MAX)?));
        Ok(Source::generator(Range::bits(64), seed::describe(params), Words64(start)).with(full_period(128)))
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
        Ok(Source::generator(Range::bits(64), seed::describe(params), Words64(start)).with(period))
    },
};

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
