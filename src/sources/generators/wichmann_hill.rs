//! Wichmann and Hill's Algorithm AS 183 (1982).

use std::sync::LazyLock;

use crate::base::error::Result;
use crate::params::{Params, about, key};
use crate::sources::{Generator, Kind, Range, Resolver, Source, Structure, seed};

pub const WICHMANN_HILL: Kind = Kind {
    about: about!(
        "wichmann_hill",
        "Wichmann–Hill",
        "Wichmann–Hill adds three small multiplicative generators modulo 1, which amounts to one LCG with a modulus \
         near $2.8 · 10^{13}$.",
        &[key("seed", "[12345,34567,56789]", "three integers, each taken modulo its prime; or one integer to expand")],
    )
    .citing(&["wichmann_hill"]),
    build,
};

/// Multiplier and modulus. Each multiplier is a primitive root.
const COMPONENTS: [(u64, u64); 3] = [(171, 30_269), (172, 30_307), (170, 30_323)];

/// The whole cycle of each component as x/m, so that an output is three look-ups.
static CYCLES: LazyLock<[Vec<f64>; 3]> = LazyLock::new(|| {
    COMPONENTS.map(|(a, m)| {
        std::iter::successors(Some(a), |x| Some(x * a % m)).take(m as usize - 1).map(|x| x as f64 / m as f64).collect()
    })
});

fn build(params: &Params, _: &Resolver) -> Result<Source> {
    let (words, mut positions) = (seed::words(params, 3, u64::MAX)?, [0; 3]);
    for (i, (a, m)) in COMPONENTS.into_iter().enumerate() {
        let x = if seed::is_listed(params) { words[i] % m } else { 1 + words[i] % (m - 1) };
        let first = (a * x % m) as f64 / m as f64;
        let zero = || params.error("seed", format!("seed {} is a multiple of {m}", i + 1)).hint("use one that is not");
        positions[i] = CYCLES[i].iter().position(|&u| u == first).ok_or_else(zero)?;
    }
    let period = Structure::Period(6_953_607_871_644_u64.into(), "the least common multiple of 30268, 30306 and 30322");
    Ok(Source::generator(Range::FLOATS, seed::describe(params), WichmannHill(positions)).with(period))
}

#[derive(Clone)]
struct WichmannHill([usize; 3]);

impl Generator for WichmannHill {
    const JUMPS: bool = true;

    fn step(&mut self) -> u64 {
        self.step_by_filling()
    }

    fn fill(&mut self, mut out: &mut [u64]) {
        while !out.is_empty() {
            let [x, y, z] = [0, 1, 2].map(|i| &CYCLES[i][self.0[i]..]);
            let (now, later) = out.split_at_mut(out.len().min(x.len()).min(y.len()).min(z.len()));
            sum_mod_1(x, y, z, now);
            self.jump(now.len() as u64);
            out = later;
        }
    }

    fn jump(&mut self, count: u64) {
        for (position, (_, m)) in self.0.iter_mut().zip(COMPONENTS) {
            *position = ((*position as u64 + count % (m - 1)) % (m - 1)) as usize;
        }
    }
}

crate::base::simd::kernel! {
    fn sum_mod_1(x: &[f64], y: &[f64], z: &[f64], out: &mut [u64]) {
        for (((slot, x), y), z) in out.iter_mut().zip(x).zip(y).zip(z) {
            let sum = x + y + z;
            *slot = (sum - sum.floor()).to_bits();
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn unit_seeds_give_the_sum_of_the_multipliers() {
        let expected = 171.0 / 30269.0 + 172.0 / 30307.0 + 170.0 / 30323.0;
        assert_eq!(crate::sources::testing::floats("wichmann_hill:seed=[1,1,1]", 1), [expected]);
    }
}
