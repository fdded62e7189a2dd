//! O'Neill's permuted congruential generators (2014), from `rand_pcg`.

use dashu_int::UBig;
use rand_core::Rng;
use rand_pcg::{Pcg32, Pcg64};

use crate::params::{Key, Params, about, key};
use crate::sources::{Generator, Kind, Range, Source, Structure, seed};

const KEYS: &[Key] = &[
    key("seed", "42", "the initial state, as for `srandom`"),
    key("stream", "54", "the sequence, as for `srandom`; 42 and 54 are those of the author's demo"),
];

pub const PCG32: Kind = Kind {
    about: about!(
        "pcg32",
        "PCG32",
        "PCG32 runs an LCG modulo $2^{64}$ and gives out 32 bits of it, shifted and rotated by its top bits.",
        KEYS,
    )
    .computed_by("Pcg32::step")
    .citing(&["oneill"]),
    build: |params, _| {
        let start = Pcg32::new(params.int("seed", 0..=u64::MAX)?, params.int("stream", 0..=u64::MAX)?);
        Ok(source(params, 32, start))
    },
};

pub const PCG64: Kind = Kind {
    about: about!("pcg64", "PCG64", "PCG64 folds an LCG modulo $2^{128}$ to 64 bits and rotates them.", KEYS)
        .computed_by("Pcg64::step")
        .citing(&["oneill"]),
    build: |params, _| {
        let start = Pcg64::new(params.wide("seed", 0..=u128::MAX)?, params.wide("stream", 0..=u128::MAX)?);
        Ok(source(params, 64, start))
    },
};

fn source(params: &Params, bits: u32, start: impl Generator) -> Source {
    let definition = format!("{}, stream {}", seed::describe(params), seed::quote(params, "stream"));
    let period = Structure::Period(UBig::ONE << (2 * bits as usize), "the underlying LCG has full period");
    Source::generator(Range::bits(bits), definition, start).with(period)
}

impl Generator for Pcg32 {
    const JUMPS: bool = true;

    fn step(&mut self) -> u64 {
        self.next_u32().into()
    }

    fn jump(&mut self, count: u64) {
        self.advance(count);
    }
}

impl Generator for Pcg64 {
    const JUMPS: bool = true;

    fn step(&mut self) -> u64 {
        self.next_u64()
    }

    fn jump(&mut self, count: u64) {
        self.advance(count.into());
    }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::values;

    /// The output of the author's demo programs.
    #[test]
    fn streams_are_the_published_ones() {
        assert_eq!(values("pcg32", 3), [0xa15c_02b7, 0x7b47_f409, 0xba1d_3330]);
        assert_eq!(values("pcg64", 2), [0x86b1_da1d_7206_2b68, 0x1304_aa46_c985_3d39]);
    }
}
