//! The digits of π, e, √2 and √3, computed when they are asked for.

use dashu_int::ops::{BitTest, SquareRoot, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::base::error::Result;
use crate::params::{Params, REQUIRED, about, key};
use crate::sources::{Kind, Range, Resolver, Source, Stream, Structure};

pub const CONSTANT: Kind = Kind {
    about: about!(
        "constant",
        "Mathematical constant",
        "A constant gives its digits, integer part included; they are computed here, $π$ by the Chudnovsky series.",
        &[key("name", REQUIRED, "pi, e, sqrt2 or sqrt3"), key("base", "2", "2 or 10")],
    )
    .called("Constant")
    .computed_by("digits"),
    build,
};

/// About a minute's work.
const MAX_BITS: u64 = 1 << 27;
/// Extra digits, which absorb the truncation of series and roots.
const GUARD: usize = 64;

#[derive(Clone, Copy)]
enum Constant {
    Pi,
    E,
    Root(u8),
}

fn build(params: &Params, _: &Resolver) -> Result<Source> {
    use Constant::*;
    let names =
        [("pi", (Pi, "π")), ("e", (E, "e")), ("sqrt2", (Root(2), r"\sqrt{2}")), ("sqrt3", (Root(3), r"\sqrt{3}"))];
    let (constant, symbol) = params.choice("name", &names)?;
    let (base, adjective, length) =
        params.choice("base", &[("2", (2, "binary", MAX_BITS)), ("10", (10, "decimal", MAX_BITS / 4))])?;
    let mut source =
        Source::new(Range::Integers(base.into()), format!("{adjective} digits of ${symbol}$"), move |expected| {
            Ok(Box::new(Digits {
                constant,
                base,
                known: Vec::new(),
                next: 0,
                expected: expected as usize,
                limit: length as usize,
            }))
        });
    source.length = Some(length);
    Ok(source.with(Structure::NoPeriod("none")))
}

struct Digits {
    constant: Constant,
    base: u8,
    known: Vec<u8>,
    next: usize,
    expected: usize,
    limit: usize,
}

impl Stream for Digits {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let end = (self.next + out.len()).min(self.limit);
        if end > self.known.len() {
            self.known =
                digits(self.constant, self.base, end.max(self.expected).max(2 * self.known.len()).min(self.limit));
        }
        out.iter_mut().zip(&self.known[self.next..end]).for_each(|(slot, &digit)| *slot = digit.into());
        Ok(end - std::mem::replace(&mut self.next, end))
    }
}

fn digits(constant: Constant, base: u8, count: usize) -> Vec<u8> {
    let scale = UBig::from(base).pow(count + GUARD);
    let bits = scale.bit_len() as f64;
    let scaled = match constant {
        Constant::Root(radicand) => (scale.sqr() * radicand).sqrt(),
        Constant::E => {
            // Enough terms for k! to exceed the scale.
            let terms = (1..).map(|j: u64| 16 * j).find(|&k| libm::lgamma(k as f64) > bits * std::f64::consts::LN_2);
            let sum = series(0, terms.unwrap_or(1), &|k| (IBig::ONE, k.max(1).into(), IBig::ONE));
            sum.t.unsigned_abs() * scale / sum.q.unsigned_abs()
        }
        Constant::Pi => {
            // Each of Chudnovsky's terms adds 47.1 bits.
            let sum = series(0, (bits / 47.0) as u64 + 2, &chudnovsky);
            (scale.sqr() * 10_005_u32).sqrt() * 426_880_u32 * sum.q.unsigned_abs() / sum.t.unsigned_abs()
        }
    };
    scaled.in_radix(base).to_string().bytes().take(count).map(|digit| digit - b'0').collect()
}

/// The ratio p/q of term k to the one before, and its weight.
type Term = (IBig, IBig, IBig);

fn chudnovsky(k: u64) -> Term {
    let (k, weight) = (i128::from(k), IBig::from(13_591_409 + 545_140_134 * i128::from(k)));
    if k == 0 {
        return (IBig::ONE, IBig::ONE, weight);
    }
    ((-(6 * k - 5) * (2 * k - 1) * (6 * k - 1)).into(), IBig::from(k * k * k) * 10_939_058_860_032_000_u64, weight)
}

/// A stretch of a series: its sum is t/q, and its ratios multiply to p/q.
struct Stretch {
    p: IBig,
    q: IBig,
    t: IBig,
}

/// Binary splitting, which keeps the factors of each product equal in size.
fn series(from: u64, to: u64, term: &dyn Fn(u64) -> Term) -> Stretch {
    if to - from == 1 {
        let (p, q, weight) = term(from);
        return Stretch { t: weight * &p, p, q };
    }
    let left = series(from, from.midpoint(to), term);
    let right = series(from.midpoint(to), to, term);
    Stretch { t: left.t * &right.q + &left.p * right.t, p: left.p * right.p, q: left.q * right.q }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::values;

    /// Six nines begin at the 762nd decimal of π.
    #[test]
    fn digits_are_the_familiar_ones() {
        assert_eq!(values("constant:name=pi,base=10", 769)[761..], [4, 9, 9, 9, 9, 9, 9, 8]);
        assert_eq!(values("constant:name=e,base=10", 6), [2, 7, 1, 8, 2, 8]);
        assert_eq!(values("constant:name=sqrt3,base=10", 6), [1, 7, 3, 2, 0, 5]);
    }
}
