//! Marsaglia's xorshift generators (2003) and Vigna's xorshift128+ (2017).

use dashu_int::UBig;
use rand_core::SeedableRng;
use rand_xorshift::XorShiftRng;

use crate::base::error::Result;
use crate::params::{Params, about, key};
use crate::sources::rng::{Words32, seed_bytes};
use crate::sources::{Generator, Kind, Range, Resolver, Source, Structure, seed};

pub const XORSHIFT32: Kind = Kind {
    about: about!(
        "xorshift32",
        "xorshift32",
        "xorshift32 XORs a 32-bit word with itself shifted by 13, 17 and 5 places.",
        &[key("seed", "2463534242", "the first state: not 0, below 2^32")],
    )
    .computed_by("Xorshift32::step")
    .citing(&["marsaglia_xorshift"]),
    build: |params, _| {
        let start = Xorshift32(params.int("seed", 1..=u32::MAX.into())? as u32);
        Ok(Source::generator(Range::bits(32), seed::describe(params), start).with(full_period(32)))
    },
};

pub const XORSHIFT128: Kind = Kind {
    about: about!(
        "xorshift128",
        "xorshift128",
        "xorshift128 is a shift register of four 32-bit words.",
        &[key("seed", "[123456789,362436069,521288629,88675123]", "four 32-bit words, or one integer to expand")],
    )
    .citing(&["marsaglia_xorshift"])
    .computed_by("of_128_bits"),
    build: of_128_bits,
};

/// The recurrence is that of `rand_xorshift`.
fn of_128_bits(params: &Params, _: &Resolver) -> Result<Source> {
    let start = XorShiftRng::from_seed(seed_bytes(&seed::nonzero_words(params, 4, u32::MAX.into())?));
    Ok(Source::generator(Range::bits(32), seed::describe(params), Words32(start)).with(full_period(128)))
}

pub const XORSHIFT128PLUS: Kind = Kind {
    about: about!(
        "xorshift128plus",
        "xorshift128+",
        "xorshift128+ gives the sum of the two 64-bit words of a shift register with shifts 23, 18 and 5.",
        &[key("seed", "1", "two 64-bit words, or one integer to expand")],
    )
    .computed_by("Xorshift128Plus::step"),
    build: |params, _| {
        let words = seed::nonzero_words(params, 2, u64::MAX)?;
        let start = Xorshift128Plus(words[0], words[1]);
        Ok(Source::generator(Range::bits(64), seed::describe(params), start).with(full_period(128)))
    },
};

pub fn full_period(state_bits: usize) -> Structure {
    Structure::Period((UBig::ONE << state_bits) - 1_u8, "every state but zero occurs once")
}

#[derive(Clone)]
struct Xorshift32(u32);

impl Generator for Xorshift32 {
    fn step(&mut self) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 17;
        self.0 ^= self.0 << 5;
        self.0.into()
    }
}

#[derive(Clone)]
struct Xorshift128Plus(u64, u64);

impl Generator for Xorshift128Plus {
    fn step(&mut self) -> u64 {
        let Self(older, newer) = *self;
        let mixed = older ^ older << 23;
        *self = Self(newer, mixed ^ mixed >> 18 ^ newer ^ newer >> 5);
        older.wrapping_add(newer)
    }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::values;

    /// From the seeds in Marsaglia's paper. xorshift128+ by hand: the new word is 2²³ + 2⁵ + 1 + 2.
    #[test]
    fn streams_are_the_published_ones() {
        assert_eq!(values("xorshift32", 1), [723_471_715]);
        assert_eq!(values("xorshift128", 3), [3_701_687_786, 458_299_110, 2_500_872_618]);
        assert_eq!(values("xorshift128plus:seed=[1,2]", 2), [3, 0x80_0025]);
    }
}
