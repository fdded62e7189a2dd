//! The generalised, or multiple recursive, linear congruential generator.

use std::collections::VecDeque;

use crate::base::error::Result;
use crate::markup::count;
use crate::params::{Params, REQUIRED, about, key};
use crate::sources::arithmetic::modular::Modulus;
use crate::sources::{Generator, Kind, Range, Resolver, Source, seed};

pub const GLCG: Kind = Kind {
    about: about!(
        "glcg",
        "Generalised linear congruential generator",
        r"GLCG($m$, $a$) iterates $x_n = (a_1 x_{n-1} + ⋯ + a_k x_{n-k} + c) \bmod m$.",
        &[
            key("m", REQUIRED, "the modulus, from 2 to 2^64"),
            key("a", REQUIRED, "the multipliers; the first is that of the newest value"),
            key("c", "0", "the increment"),
            key("seed", "1", "one value for each multiplier, oldest first, or one integer to expand"),
            seed::INCLUDE_SEED,
        ],
    )
    .called("GLCG")
    .citing(&["knuth"]),
    build,
};

fn build(params: &Params, _: &Resolver) -> Result<Source> {
    let m = Modulus::read(params)?;
    let mut a = params.list("a", |a| Ok(m.residue(&a.big()?)))?;
    a.reverse();
    let c = params.read("c", |c| Ok(m.residue(&c.big()?)))?;
    let state = seed::words(params, a.len(), m.largest())?;
    let increment = if c == 0 { String::new() } else { format!(", {c}") };
    let definition =
        format!("GLCG({}, {}{increment}), {}", count(m.get()), seed::quote(params, "a"), seed::describe(params));
    let start = Glcg { window: state.clone().into(), m, a, c };
    Source::generator(Range::Integers(m.get()), definition, start.clone())
        .searching(start, 2 * state.len())
        .seeded(params, &state)
}

#[derive(Clone, PartialEq)]
struct Glcg {
    window: VecDeque<u64>,
    m: Modulus,
    /// Oldest first, like the window.
    a: Vec<u64>,
    c: u64,
}

impl Glcg {
    /// The same recurrence with the window in registers.
    fn fill_of_order<const K: usize>(&mut self, out: &mut [u64]) {
        let a: [u64; K] = std::array::from_fn(|i| self.a[i]);
        let mut window: [u64; K] = std::array::from_fn(|i| self.window[i]);
        let (m, c) = (self.m, self.c);
        for slot in out {
            *slot = (0..K).fold(c, |sum, i| m.mul_add(a[i], window[i], sum));
            window = std::array::from_fn(|i| if i + 1 < K { window[i + 1] } else { *slot });
        }
        self.window = window.into();
    }
}

impl Generator for Glcg {
    fn step(&mut self) -> u64 {
        let x = self.a.iter().zip(&self.window).fold(self.c, |sum, (&a, &x)| self.m.mul_add(a, x, sum));
        self.window.pop_front();
        self.window.push_back(x);
        x
    }

    fn fill(&mut self, out: &mut [u64]) {
        match self.a.len() {
            2 => self.fill_of_order::<2>(out),
            3 => self.fill_of_order::<3>(out),
            _ => out.fill_with(|| self.step()),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::{refusal, values};

    /// By hand: 3·3 + 7·2 + 68·1 = 91. A zero multiplier more takes the general path to the same values.
    #[test]
    fn the_first_multiplier_meets_the_newest_value() {
        assert_eq!(values("glcg:m=1024,a=[3,7,68],seed=[1,2,3]", 2), [91, 430]);
        assert_eq!(values("glcg:m=1024,a=[3,7,68,0],seed=[9,1,2,3]", 2), [91, 430]);
        assert!(refusal("glcg:m=1024,a=[3,7,68],seed=[1,2]").contains("3 are needed"));
    }
}
