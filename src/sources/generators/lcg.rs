//! The linear congruential generator (Lehmer, 1951).

use crate::base::error::Result;
use crate::markup::{count, enumerate};
use crate::params::{Params, REQUIRED, Value, about, key};
use crate::sources::arithmetic::modular::Modulus;
use crate::sources::{Generator, Kind, Range, Resolver, Source, Structure, seed};

pub const LCG: Kind = Kind {
    about: about!(
        "lcg",
        "Linear congruential generator",
        r"LCG($m$, $a$, $c$) iterates $x' = (a x + c) \bmod m$.",
        &[
            key("m", REQUIRED, "the modulus, from 2 to 2^64"),
            key("a", REQUIRED, "the multiplier"),
            key("c", "0", "the increment"),
            key("seed", "1", "the first state; like a and c, it is reduced mod m"),
            seed::INCLUDE_SEED,
        ],
    )
    .called("LCG")
    .citing(&["knuth"]),
    build,
};

fn build(params: &Params, _: &Resolver) -> Result<Source> {
    let m = Modulus::read(params)?;
    let given = [params.read("a", Value::big)?, params.read("c", Value::big)?, params.read("seed", Value::big)?];
    let [a, c, x] = given.each_ref().map(|number| m.residue(number));
    let mut definition = format!("LCG({}, {a}, {c}), {}", count(m.get()), seed::describe(params));
    let changed = ["$a$", "$c$", "the seed"]
        .into_iter()
        .zip(given)
        .zip([a, c, x])
        .filter(|((_, given), used)| *given != (*used).into());
    let reduced = enumerate(changed.map(|((name, _), _)| name));
    if !reduced.is_empty() {
        definition += &format!(", with {reduced} reduced mod $m$");
    }
    let source = Source::recurrence(Range::Integers(m.get()), definition, Lcg { m, a, c, x });
    source.with(Structure::Lcg { m: m.get(), a, c, seed: x }).seeded(params, &[x])
}

#[derive(Clone, PartialEq)]
struct Lcg {
    m: Modulus,
    a: u64,
    c: u64,
    x: u64,
}

const LANES: usize = 32;

impl Generator for Lcg {
    const JUMPS: bool = true;

    fn step(&mut self) -> u64 {
        self.x = self.m.mul_add(self.a, self.x, self.c);
        self.x
    }

    /// Every 32nd value is an LCG too, and 32 of those run side by side without waiting for each other.
    fn fill(&mut self, out: &mut [u64]) {
        let first = out.len().min(LANES);
        out[..first].fill_with(|| self.step());
        let (a, c) = self.m.affine_power(self.a, self.c, LANES as u128);
        leap(self.m, a, c, out);
        self.x = out.last().copied().unwrap_or(self.x);
    }

    fn jump(&mut self, count: u64) {
        let (a, c) = self.m.affine_power(self.a, self.c, count.into());
        self.x = self.m.mul_add(a, self.x, c);
    }
}

crate::base::simd::kernel! {
    fn leap(m: Modulus, a: u64, c: u64, out: &mut [u64]) {
        let Modulus::Narrow { m, .. } = m else {
            for i in LANES..out.len() {
                out[i] = m.mul_add(a, out[i - LANES], c);
            }
            return;
        };
        // With a·2³²/m known beforehand, the quotient is right to within one from 32-bit products, which vectorise (Shoup).
        let (ratio, times) = ((a << 32) / m, |x: u64, y: u64| u64::from(x as u32) * u64::from(y as u32));
        let reduced = |x: u64| x.min(x.wrapping_sub(m));
        for i in LANES..out.len() {
            let x = out[i - LANES];
            out[i] = reduced(reduced(times(a, x) - times(times(ratio, x) >> 32, m)) + c);
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::values;

    /// Park and Miller's check value, and `new java.util.Random(42).nextInt()`.
    #[test]
    fn presets_give_the_published_values() {
        assert_eq!(values("minstd", 10_000)[9999], 1_043_618_065);
        assert_eq!(values("java", 1)[0] as i32, -1_170_105_035);
    }
}
