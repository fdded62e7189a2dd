//! Von Neumann's middle-square method and its middle-product variant.

use crate::base::error::Result;
use crate::params::{Key, Params, about, key};
use crate::sources::arithmetic::modular::Scaler;
use crate::sources::{Generator, Kind, Range, Source, seed};

const DIGITS: Key = key("digits", "4", "decimal digits in a value: even, from 2 to 18");

pub const SQUARE: Kind = Kind {
    about: about!(
        "middle_square",
        "Middle square",
        "The middle-square method keeps the middle digits of $x^2$.",
        &[DIGITS, key("seed", "1704", "the first value"), seed::INCLUDE_SEED],
    )
    .citing(&["knuth"]),
    build: |params, _| build::<true>(params),
};

pub const PRODUCT: Kind = Kind {
    about: about!(
        "middle_product",
        "Middle product",
        "The middle-product method keeps the middle digits of $x_n x_{n-1}$.",
        &[DIGITS, key("seed", "[528,1704]", "two values, oldest first, or one integer to expand"), seed::INCLUDE_SEED],
    ),
    build: |params, _| build::<false>(params),
};

fn build<const SQUARES: bool>(params: &Params) -> Result<Source> {
    let digits = params.int("digits", 2..=18)? as u32;
    if digits % 2 == 1 {
        return Err(params.error("digits", format!("{digits} digits have no middle")).hint("choose an even number"));
    }
    let (m, root) = (10_u64.pow(digits), 10_u64.pow(digits / 2));
    let seed = seed::words(params, if SQUARES { 1 } else { 2 }, m - 1)?;
    let by_root = Scaler::new(1 << 32, u128::from(root) << 32);
    let start = Middle::<SQUARES> { older: seed[0], newer: seed[seed.len() - 1], root, by_root };
    let definition = format!("{digits} digits, {}", seed::describe(params));
    Source::recurrence(Range::Integers(m.into()), definition, start).seeded(params, &seed)
}

#[derive(Clone)]
struct Middle<const SQUARES: bool> {
    older: u64,
    newer: u64,
    /// 10^(digits/2), and division by it for numbers below 2³² times as much.
    root: u64,
    by_root: Scaler,
}

impl<const SQUARES: bool> PartialEq for Middle<SQUARES> {
    fn eq(&self, other: &Self) -> bool {
        (self.older, self.newer) == (other.older, other.newer)
    }
}

impl<const SQUARES: bool> Generator for Middle<SQUARES> {
    /// Long multiplication in base `root`, of whose four digits the middle two are kept.
    fn step(&mut self) -> u64 {
        let split = |x: u64| (self.by_root.cell(x), x - self.by_root.cell(x) * self.root);
        let ((a1, a0), (b1, b0)) = (split(self.older), split(self.newer));
        let (carry, second) = split(a1 * b0 + a0 * b1 + split(a0 * b0).0);
        let x = split(a1 * b1 + carry).1 * self.root + second;
        (self.older, self.newer) = (if SQUARES { x } else { self.newer }, x);
        x
    }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::values;

    /// By hand: 1704² = 02 9036 16, 528 · 1704 = 00 8997 12, and (10¹⁸ − 1)² = 10³⁶ − 2·10¹⁸ + 1.
    #[test]
    fn keeps_the_middle_digits() {
        assert_eq!(values("middle_square", 1), [9036]);
        assert_eq!(values("middle_product", 1), [8997]);
        assert_eq!(values("middle_square:digits=18,seed=10^18-1", 1), [999_999_998_000_000_000]);
    }
}
