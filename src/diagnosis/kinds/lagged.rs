//! xₙ = xₙ₋ᵣ ∘ xₙ₋ₛ, as in a lagged Fibonacci generator, or the XOR of several earlier values, as in a shift register.
//!
//! For one place n and each s, the operation tells what xₙ₋ᵣ must be, and a table of the earlier values tells where that
//! stands. So 10⁸ pairs of lags take 10⁴ look-ups.

use std::collections::HashMap;

use dashu_int::UBig;
use dashu_int::ops::{ExtendedGcd, RemEuclid};
use serde::Serialize;

use crate::diagnosis::case::{Case, EXACT_BITS, Fault, Finding, Integer, Kind};
use crate::diagnosis::sample::Sample;
use crate::empirical::berlekamp_massey::{complexity, taps};
use crate::params::about;
use crate::sources::arithmetic::modular::Modulus;

pub const KIND: Kind = Kind {
    about: about!(
        "lagged",
        "Lagged recurrence",
        "Lags up to 10000 and their operation, found at one place and confirmed on the later values.",
        &[]
    ),
    fault: Fault::Recurrence,
    search,
};

const LONGEST_LAG: usize = 10_000;
const MOST_CONFIRMED: usize = 100_000;
/// With more, a list of lags says less than the degree does.
const MOST_TAPS: usize = 6;
/// From this modulus on one value identifies a place, and a carry of 1 is a small allowance.
const WIDE: u128 = 1 << 16;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Operation {
    Add,
    /// The value at the first lag less that at the second.
    Sub,
    Xor,
    Mul,
}

#[derive(Serialize)]
struct Lagged {
    lags: Vec<usize>,
    op: Operation,
    m: Integer,
    /// Whether it may be off by 1, as with a carry or with low bits that are cut off.
    has_carry: bool,
    confirmed: usize,
}

impl Operation {
    fn apply(self, m: Modulus, x: u64, y: u64) -> u64 {
        match self {
            Self::Add => m.add(x, y),
            Self::Sub => m.sub(x, y),
            Self::Xor => x ^ y,
            Self::Mul => m.mul(x, y),
        }
    }

    /// The x for which x ∘ y is `result`.
    fn undo(self, m: Modulus, result: u64, y: u64) -> Option<u64> {
        Some(match self {
            Self::Add => m.sub(result, y),
            Self::Sub => m.add(result, y),
            Self::Xor => result ^ y,
            Self::Mul => {
                let (divisor, inverse, _) = UBig::from(y).gcd_ext(UBig::from(m.get()));
                let inverse = inverse.rem_euclid(dashu_int::IBig::from(m.get()));
                m.mul(result, u64::try_from(inverse).ok().filter(|_| divisor.is_one())?)
            }
        })
    }
}

struct Search<'a> {
    values: &'a [u64],
    m: Modulus,
    /// The place that suggests the lags, and how many values from there identify a place.
    place: usize,
    window: usize,
}

impl Search<'_> {
    fn confirm(&self, lags: Vec<usize>, op: Operation) -> Option<Lagged> {
        let may_carry = self.m.get() >= WIDE && matches!(op, Operation::Add | Operation::Sub);
        let (from, mut has_carry) = (self.place + self.window, false);
        for (n, &value) in self.values.iter().enumerate().skip(from) {
            let predicted = lags.iter().map(|lag| self.values[n - lag]).reduce(|x, y| op.apply(self.m, x, y))?;
            if predicted != value {
                has_carry = may_carry && (self.m.sub(predicted, value) == 1 || self.m.sub(value, predicted) == 1);
                has_carry.then_some(())?;
            }
        }
        let (m, confirmed) = (Integer(self.m.get() as i128), self.values.len() - from);
        Some(Lagged { lags, op, m, has_carry, confirmed })
    }

    fn with_two_lags(&self) -> Option<Lagged> {
        let (at, mut lags_of) =
            (|lag: usize| &self.values[self.place - lag..][..self.window], HashMap::<_, Vec<usize>>::new());
        (1..=self.place).for_each(|lag| lags_of.entry(at(lag)).or_default().push(lag));
        let mut found: Vec<Lagged> = Vec::new();
        for op in [Operation::Xor, Operation::Add, Operation::Sub, Operation::Mul] {
            let carries = if self.m.get() >= WIDE { vec![0, 1, self.m.largest()] } else { vec![0] };
            let candidates =
                (1..=self.place).flat_map(|s| carries.iter().map(move |&carry| (s, carry))).flat_map(|(s, carry)| {
                    let needed =
                        at(0).iter().zip(at(s)).map(|(&result, &y)| op.undo(self.m, self.m.add(result, carry), y));
                    let places = needed.collect::<Option<Vec<u64>>>().and_then(|needed| lags_of.get(&needed[..]));
                    places
                        .into_iter()
                        .flatten()
                        .take(4)
                        .filter(move |&&r| r > s || r < s && op == Operation::Sub)
                        .map(move |&r| vec![r, s])
                });
            found.extend(candidates.filter_map(|lags| self.confirm(lags, op)).take(8));
        }
        found.into_iter().min_by_key(|lagged| lagged.lags.iter().copied().max())
    }

    /// The lowest bit's shortest register, if it has few taps and the whole values obey it.
    fn with_more_taps(&self) -> Option<Lagged> {
        let bits = Sample::plane(self.values, 0);
        let length = self.values.len().min(2 * self.place);
        let degree = complexity(&bits, self.values.len().min(length + 64));
        let lags = (degree <= self.place)
            .then(|| taps(&bits, length.min(2 * degree)))
            .filter(|lags| (3..=MOST_TAPS).contains(&lags.len()))?;
        self.confirm(lags.into_iter().rev().filter(|&lag| lag <= self.place).collect(), Operation::Xor)
    }
}

fn search(case: &mut Case) -> Vec<Finding> {
    if case.congruence.is_some_and(|(_, order)| order == 1) {
        return Vec::new();
    }
    let values = case.sample.values(case.first(LONGEST_LAG + MOST_CONFIRMED));
    let largest = u128::from(values.iter().copied().max().unwrap_or(0)).max(1);
    let place = LONGEST_LAG.min(values.len() / 3);
    // A file's words are often wider than its generator's modulus.
    let power_of_two = (largest + 1).next_power_of_two();
    let mut moduli = vec![case.sample.m(), power_of_two, power_of_two - 1, 10_u128.pow(largest.ilog10() + 1)];
    moduli.dedup();
    let bits = ((largest + 1) as f64).log2();
    let window = if largest + 1 >= WIDE { 1 } else { (32.0 / bits).ceil() as usize };
    if (values.len().saturating_sub(2 * place + window) as f64) * bits < 2.0 * EXACT_BITS
        || case.own_bits() < case.fair_bits() / 4.0
    {
        return Vec::new();
    }
    let search = |m: u128| Search { values: &values, m: Modulus::new(m), place, window };
    let mut fitting = moduli.into_iter().filter(|&m| m > largest && m <= case.sample.m());
    let found = fitting.find_map(|m| search(m).with_two_lags()).or_else(|| search(case.sample.m()).with_more_taps());
    // A short register also obeys many long recurrences, which say nothing of how it is built.
    let is_own = |lagged: &Lagged| {
        let length = values.len().min(2 * lagged.lags[0]);
        let degree = |bit: u32| complexity(&Sample::plane(&values[..length], bit), length);
        lagged.op != Operation::Xor || (0..case.sample.bits()).any(|bit| 2 * degree(bit) > lagged.lags[0])
    };
    let found = found.filter(is_own);
    case.is_determined |= found.is_some();
    found.map(|lagged| Finding::new("lagged", lagged)).into_iter().collect()
}
