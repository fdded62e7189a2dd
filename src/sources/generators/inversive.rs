//! The inversive congruential generators of Eichenauer and Lehn (1986) and Eichenauer-Herrmann (1993).

use crate::base::error::Result;
use crate::markup::count;
use crate::params::{Key, Params, about, key};
use crate::sources::arithmetic::modular::Modulus;
use crate::sources::{Generator, Kind, Range, Source, Structure, seed};

const PRIME: Key = key("m", "2^31-1", "a prime modulus");

pub const ICG: Kind = Kind {
    about: about!(
        "icg",
        "Inversive congruential generator",
        r"The ICG iterates $x' = (a x^{-1} + b) \bmod m$ for a prime $m$, with $0^{-1} = 0$; its tuples form no lattice.",
        &[
            PRIME,
            key("a", "9102", "the multiplier"),
            key("b", "36884165", "the increment"),
            key("seed", "1", "the first state, below m"),
            seed::INCLUDE_SEED,
        ],
    ).called("ICG").computed_by("Icg::step").citing(&["eichenauer_lehn"]),
    build: |params, _| {
        let (state, definition) = read(params, "ICG")?;
        let structure = Structure::Icg { m: state.m.get() as u64, a: state.a, b: state.b };
        let source = Source::generator(Range::Integers(state.m.get()), definition, Icg(state));
        source.searching(Fraction { state, denominator: 1 }, 8).with(structure).seeded(params, &[state.x])
    },
};

pub const EICG: Kind = Kind {
    about: about!(
        "eicg",
        "Explicit inversive congruential generator",
        r"The EICG gives $x_n = (a (n + n_0) + b)^{-1} \bmod m$ for a prime $m$.",
        &[
            PRIME,
            key("a", "7", "the multiplier"),
            key("b", "1", "the increment"),
            key("seed", "0", "the first index, below m"),
        ],
    )
    .called("EICG")
    .computed_by("Eicg::step"),
    build: |params, _| {
        let (state, definition) = read(params, "EICG")?;
        let period = if state.a == 0 { 1 } else { state.m.get() };
        let start = Eicg(State { x: state.m.mul_add(state.a, state.x, state.b), ..state });
        let source = Source::generator(Range::Integers(state.m.get()), definition, start);
        Ok(source.with(Structure::Period(period.into(), "that of a(n + seed) + b modulo the prime m")))
    },
};

#[derive(Clone, Copy)]
struct State {
    m: Modulus,
    a: u64,
    b: u64,
    x: u64,
}

fn read(params: &Params, name: &str) -> Result<(State, String)> {
    let prime = params.int("m", 2..=u64::MAX)?;
    if !num_prime::nt_funcs::is_prime64(prime) {
        let error = params.error("m", format!("the modulus {prime} is not a prime, so not every value has an inverse"));
        return Err(error.hint("use a prime such as \"2^31-1\""));
    }
    let m = Modulus::new(prime.into());
    let residue = |key: &str| params.read(key, |value| Ok(m.residue(&value.big()?)));
    let state = State { m, a: residue("a")?, b: residue("b")?, x: params.int("seed", 0..=prime - 1)? };
    Ok((state, format!("{name}({}, {}, {}), {}", count(prime), state.a, state.b, seed::describe(params))))
}

/// The ICG's state as x/denominator, which a step changes without inverting anything.
#[derive(Clone)]
struct Fraction {
    state: State,
    denominator: u64,
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.state.m.mul(self.state.x, other.denominator) == self.state.m.mul(other.state.x, self.denominator)
    }
}

impl Generator for Fraction {
    fn step(&mut self) -> u64 {
        let State { m, a, b, x } = self.state;
        (self.state.x, self.denominator) =
            if x == 0 { (b, 1) } else { (m.mul_add(b, x, m.mul(a, self.denominator)), x) };
        self.state.x
    }
}

#[derive(Clone)]
struct Icg(State);

impl Generator for Icg {
    fn step(&mut self) -> u64 {
        let State { m, a, b, x } = self.0;
        self.0.x = m.mul_add(a, m.inverse(x), b);
        self.0.x
    }

    /// Runs on fractions, and inverts all the denominators together.
    fn fill(&mut self, out: &mut [u64]) {
        for block in out.chunks_mut(crate::sources::stream::BLOCK) {
            let mut fraction = Fraction { state: self.0, denominator: 1 };
            let mut denominators = Vec::with_capacity(block.len());
            for slot in block.iter_mut() {
                *slot = fraction.step();
                denominators.push(fraction.denominator);
            }
            self.0.m.invert_all(&mut denominators);
            block.iter_mut().zip(denominators).for_each(|(x, inverse)| *x = self.0.m.mul(*x, inverse));
            self.0.x = block[block.len() - 1];
        }
    }
}

/// `x` is the number to be inverted next.
#[derive(Clone)]
struct Eicg(State);

impl Eicg {
    fn argument(&mut self) -> u64 {
        let next = self.0.m.add(self.0.x, self.0.a);
        std::mem::replace(&mut self.0.x, next)
    }
}

impl Generator for Eicg {
    const JUMPS: bool = true;

    fn step(&mut self) -> u64 {
        let argument = self.argument();
        self.0.m.inverse(argument)
    }

    fn fill(&mut self, out: &mut [u64]) {
        out.fill_with(|| self.argument());
        out.chunks_mut(crate::sources::stream::BLOCK).for_each(|block| self.0.m.invert_all(block));
    }

    fn jump(&mut self, count: u64) {
        let State { m, a, x, .. } = self.0;
        self.0.x = m.mul_add(a, (u128::from(count) % m.get()) as u64, x);
    }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::{refusal, values};

    /// By hand, modulo 5, where 2·3 = 4·4 = 1.
    #[test]
    fn zero_is_its_own_inverse() {
        assert_eq!(values("icg:m=5,a=2,b=3,seed=1", 6), [0, 3, 2, 4, 1, 0]);
        assert_eq!(values("eicg:m=5,a=1,b=2", 5), [3, 2, 4, 0, 1]);
        assert!(refusal("icg:m=2^32").contains("not a prime"));
    }
}
