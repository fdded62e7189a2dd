//! Coveyou's quadratic congruential generator (Knuth, section 3.2.2).

use crate::base::error::Result;
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::sources::arithmetic::modular::Modulus;
use crate::sources::{Generator, Kind, Range, Resolver, Source, Structure, seed};

pub const COVEYOU: Kind = Kind {
    about: about!(
        "coveyou",
        "Coveyou's generator",
        r"Coveyou's generator iterates $x' = x (x + 1) \bmod 2^e$.",
        &[
            key("m", "2^32", "the modulus, a power of two from 4 to 2^64"),
            key("seed", "123456790", "the first state, which is 2 mod 4"),
            seed::INCLUDE_SEED,
        ],
    )
    .called("Coveyou")
    .citing(&["knuth"]),
    build,
};

fn build(params: &Params, _: &Resolver) -> Result<Source> {
    let m = Modulus::read(params)?;
    let Modulus::Mask(mask @ 3..) = m else {
        return Err(params.error("m", "`m` must be a power of two, at least 4").hint("write it like \"2^32\""));
    };
    let x = params.int("seed", 0..=mask)?;
    if x % 4 != 2 {
        return Err(params.error("seed", format!("the seed {x} is not 2 mod 4")).hint(format!("try {}", x & !3 | 2)));
    }
    let definition = format!("$m$ = {}, {}", count(m.get()), seed::describe(params));
    let period = Structure::Period((m.get() / 4).into(), "every state that is 2 mod 4 occurs once");
    Source::recurrence(Range::Integers(m.get()), definition, Coveyou { x, mask }).with(period).seeded(params, &[x])
}

#[derive(Clone, PartialEq)]
struct Coveyou {
    x: u64,
    mask: u64,
}

impl Generator for Coveyou {
    fn step(&mut self) -> u64 {
        self.x = self.x.wrapping_mul(self.x + 1) & self.mask;
        self.x
    }
}

#[cfg(test)]
mod tests {
    /// By hand: 2·3 = 6, 6·7 = 42 ≡ 10, 10·11 ≡ 14, 14·15 ≡ 2.
    #[test]
    fn visits_the_states_that_are_2_mod_4() {
        assert_eq!(crate::sources::testing::values("coveyou:m=16,seed=2", 4), [6, 10, 14, 2]);
    }
}
