//! Lagged Fibonacci generators: plain Fibonacci, the additive congruential method and GFSR.

use std::collections::VecDeque;

use crate::base::error::Result;
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::sources::arithmetic::modular::Modulus;
use crate::sources::{Generator, Kind, Range, Resolver, Source, Structure, seed};

pub const FIBONACCI: Kind = Kind {
    about: about!(
        "fibonacci",
        "Lagged Fibonacci generator",
        r"A Fibonacci generator joins two earlier values, $x_n = x_{n-r} ∘ x_{n-s} \bmod m$.",
        &[
            key("m", "2^32", "the modulus, from 2 to 2^64"),
            key("r", "2", "the longer lag"),
            key("s", "1", "the shorter lag"),
            key("op", "add", "add, sub, mul or xor"),
            key(
                "seed",
                "1",
                "r values, oldest first; or one integer to expand, with the first value (mul: all) made odd"
            ),
            seed::INCLUDE_SEED,
        ],
    )
    .called("Fibonacci")
    .citing(&["knuth"]),
    build,
};

/// A way to join two residues.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    Add,
    Sub,
    Mul,
    Xor,
}

impl Operation {
    #[inline(always)]
    pub fn apply(self, m: Modulus, a: u64, b: u64) -> u64 {
        match self {
            Self::Add => m.add(a, b),
            Self::Sub => m.sub(a, b),
            Self::Mul => m.mul(a, b),
            // Below 2m, since it has no more bits than m − 1.
            Self::Xor => (a ^ b).min((a ^ b).wrapping_sub(m.largest().wrapping_add(1))),
        }
    }

    pub fn symbol(self) -> char {
        ['+', '−', '·', '⊕'][self as usize]
    }
}

fn build(params: &Params, _: &Resolver) -> Result<Source> {
    use Operation::*;
    let (m, r, s) = (Modulus::read(params)?, params.int("r", 1..=1 << 17)?, params.int("s", 1..=1 << 17)?);
    if r <= s {
        return Err(params.error("r", format!("r = {r} must exceed s = {s}")).hint("r is the longer lag"));
    }
    let op = params.choice("op", &[("add", Add), ("sub", Sub), ("mul", Mul), ("xor", Xor)])?;
    let mut state = seed::words(params, r as usize, m.largest())?;
    if !seed::is_listed(params) {
        let odd = if op == Mul { state.len() } else { 1 };
        state[..odd].iter_mut().for_each(|x| *x = (*x | 1).min(m.largest()));
    }
    let recurrence = format!("$x_{{n-{r}}} {} x_{{n-{s}}}$ mod {}", op.symbol(), count(m.get()));
    let start = Fibonacci { window: state.clone().into(), m, s: s as usize, op };
    let source =
        Source::recurrence(Range::Integers(m.get()), format!("{recurrence}, {}", seed::describe(params)), start);
    source.with(Structure::Fibonacci { m: m.get(), r, s, op, seed: state.clone() }).seeded(params, &state)
}

#[derive(Clone, PartialEq)]
struct Fibonacci {
    window: VecDeque<u64>,
    m: Modulus,
    s: usize,
    op: Operation,
}

/// Fills `out` from its first r values.
fn continue_by(out: &mut [u64], r: usize, s: usize, combine: impl Fn(u64, u64) -> u64) {
    for i in r..out.len() {
        out[i] = combine(out[i - r], out[i - s]);
    }
}

impl Generator for Fibonacci {
    fn step(&mut self) -> u64 {
        let x = self.op.apply(self.m, self.window[0], self.window[self.window.len() - self.s]);
        self.window.pop_front();
        self.window.push_back(x);
        x
    }

    /// Once r values are out, the output is its own window.
    fn fill(&mut self, out: &mut [u64]) {
        let r = self.window.len();
        let s = self.s;
        let m = self.m;
        let op = self.op;
        let first = out.len().min(r);
        out[..first].fill_with(|| self.step());
        if out.len() > r {
            // The usual moduli, the powers of two, get loops with no choice inside.
            match (op, m) {
                (Operation::Add, Modulus::Mask(mask)) => continue_by(out, r, s, |a, b| a.wrapping_add(b) & mask),
                (Operation::Sub, Modulus::Mask(mask)) => continue_by(out, r, s, |a, b| a.wrapping_sub(b) & mask),
                (Operation::Mul, Modulus::Mask(mask)) => continue_by(out, r, s, |a, b| a.wrapping_mul(b) & mask),
                (Operation::Xor, Modulus::Mask(_)) => continue_by(out, r, s, |a, b| a ^ b),
                _ => continue_by(out, r, s, |a, b| op.apply(m, a, b)),
            }
            self.window = out[out.len() - r..].to_vec().into();
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::{refusal, values};

    /// By hand.
    #[test]
    fn joins_the_older_value_with_the_newer() {
        assert_eq!(values("fibonacci:m=10,seed=[1,1]", 5), [2, 3, 5, 8, 3]);
        assert_eq!(values("fibonacci:m=10,op=sub,seed=[1,3]", 3), [8, 5, 3]);
        assert_eq!(values("fibonacci:m=10,op=mul,seed=[3,9]", 3), [7, 3, 1]);
        assert_eq!(values("fibonacci:m=10,op=xor,seed=[9,6]", 2), [5, 3]);
        assert!(refusal("fibonacci:r=2,s=2").contains("must exceed"));
    }

    #[test]
    fn long_blocks_follow_the_recurrence() {
        for m in [1 << 5, 1000, 1 << 32, (1 << 61) - 1, 1 << 64] {
            for op in ["add", "sub", "mul", "xor"] {
                let found = values(&format!("fibonacci:m={m},r=7,s=3,op={op}"), 300);
                for run in found.windows(8) {
                    let [a, b, x] = [run[0], run[4], run[7]].map(u128::from);
                    let joined = match op {
                        "add" => a + b,
                        "sub" => a + m - b,
                        "mul" => a * b,
                        _ => a ^ b,
                    };
                    assert_eq!(x, joined % m, "{op} modulo {m}");
                }
            }
        }
    }
}
