//! The recurrence behind `RAND()` in early versions of Excel.

use crate::base::error::Result;
use crate::params::{Params, about, key};
use crate::sources::{Generator, Kind, Range, Resolver, Source, seed};

pub const EXCEL: Kind = Kind {
    about: about!(
        "excel",
        "Excel recurrence",
        r"Excel($a$, $c$) iterates $u' = (a u + c) \bmod 1$ in double precision.",
        &[
            key("multiplier", "0.9821", "a; the spreadsheet itself used 9821"),
            key("increment", "0.211327", "c"),
            key("seed", "0", "the first u; any number that is not negative"),
            seed::INCLUDE_SEED,
        ],
    )
    .called("Excel"),
    build,
};

fn build(params: &Params, _: &Resolver) -> Result<Source> {
    let read = |key: &str| match params.float(key)? {
        x @ 0.0..=1e100 => Ok(x.abs()),
        x => Err(params.error(key, format!("`{key}`: {x} is out of range")).hint("give a number from 0 to 1e100")),
    };
    let (a, c, u) = (read("multiplier")?, read("increment")?, read("seed")?);
    let definition = format!("Excel({a}, {c}), seed\u{a0}{u}");
    Source::recurrence(Range::FLOATS, definition, Excel { u, a, c }).seeded(params, &[u.fract().to_bits()])
}

#[derive(Clone, PartialEq)]
struct Excel {
    u: f64,
    a: f64,
    c: f64,
}

impl Generator for Excel {
    #[inline(always)]
    fn step(&mut self) -> u64 {
        // Two roundings, as defined: a fused multiply-add would give another stream.
        let sum = self.a * self.u + self.c;
        self.u = sum - sum.floor();
        self.u.to_bits()
    }

    fn fill(&mut self, out: &mut [u64]) {
        fill(self, out);
    }
}

crate::base::simd::kernel! {
    /// A kernel because `floor` is a library call on the portable level and one instruction above it.
    fn fill(excel: &mut Excel, out: &mut [u64]) {
        if excel.a + excel.c >= 2.0 || excel.u >= 1.0 {
            return out.iter_mut().for_each(|slot| *slot = excel.step());
        }
        // The sum is below 2 and passes 1 in a steady rhythm, so a foreseen branch halves the wait for each value.
        let Excel { mut u, a, c } = *excel;
        for slot in out {
            u = a * u + c;
            if u >= 1.0 {
                crate::base::simd::one_turn_at_a_time();
                u -= 1.0;
            }
            *slot = u.to_bits();
        }
        excel.u = u;
    }
}

#[cfg(test)]
mod tests {
    /// By hand: 0.9821 · 0.211327 + 0.211327.
    #[test]
    fn starts_with_the_increment() {
        assert_eq!(crate::sources::testing::floats("excel", 2), [0.211327, 0.4188712467]);
    }

    /// The cycles have 109, 941955 and 1 values, and the last stream has none within reach.
    #[test]
    fn replayed_values_are_those_of_the_recurrence() {
        for (a, c, mut u) in [(0.9821, 0.211327, 0.0), (9821.0, 0.211327, 0.5), (2.0, 0.0, 0.3), (1.0, 1e-9, 0.0_f64)] {
            let source = crate::sources::testing::source(&format!("excel:multiplier={a},increment={c},seed={u}"));
            let mut stream = source.open(0).unwrap();
            for length in [1, 0, 777, 40_000, 2048].repeat(150) {
                let mut values = vec![0; length];
                assert_eq!(stream.fill(&mut values).unwrap(), length);
                for value in values {
                    u = (a * u + c).fract();
                    assert_eq!(value, u.to_bits());
                }
            }
        }
    }
}
