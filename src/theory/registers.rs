//! Periods of shift registers and Fibonacci generators, from their polynomials over GF(2).

use dashu_int::UBig;
use dashu_int::ops::Gcd;

use super::numbers::mersenne_factors;
use super::{Basis, Fact, Noted, Period, Theory, large};
use crate::sources::Operation;
use crate::sources::arithmetic::gf2::Polynomial;

/// Records whether x has the order 2ᵏ − 1, and returns that number if so.
fn full_period(theory: &mut Theory, taps: &[u64]) -> Option<UBig> {
    let polynomial = Polynomial::of_taps(taps);
    let full = (UBig::ONE << polynomial.degree) - 1_u8;
    // A power takes up to degree² steps for each tap.
    let is_affordable = polynomial.degree.pow(2) * taps.len() <= 1 << 28;
    let is_primitive = match is_affordable.then(|| polynomial.is_one_at(&full)) {
        Some(true) => {
            mersenne_factors(polynomial.degree).map(|primes| primes.iter().all(|p| !polynomial.is_one_at(&(&full / p))))
        }
        known => known,
    };
    let degree = polynomial.degree;
    match is_primitive {
        Some(holds) => theory.condition(holds, Fact::PrimitivePolynomial { degree }),
        None => theory.states(Fact::UndecidedPolynomial { degree }),
    }
    is_primitive?.then_some(full)
}

pub fn shift_register(theory: &mut Theory, taps: &[u64], is_zero: bool) {
    if let Some(period) = full_period(theory, taps).filter(|_| !is_zero) {
        theory.proves(0, period, Basis::Primitive);
    }
}

/// Turns a period in bits into one in outputs.
pub fn count_in_words(theory: &mut Theory, step: u64) {
    match &mut theory.period {
        Period::Exact(cycle) => {
            theory.facts.push(Noted { fact: Fact::BitPeriod { period: large(&cycle.period) }, holds: None });
            cycle.period /= (&cycle.period).gcd(UBig::from(step));
        }
        Period::MoreThan(limit) => *limit /= step,
        Period::Unstated(_) => {}
    }
}

pub fn fibonacci(theory: &mut Theory, m: u128, lags: [u64; 2], op: Operation, seed: &[u64]) {
    let full = if m.is_power_of_two() { full_period(theory, &lags) } else { None };
    match (full, op) {
        (Some(period), Operation::Xor) if seed.iter().any(|&x| x != 0) => theory.proves(0, period, Basis::Primitive),
        // Brent's theorem (1994). For r = 2 it holds with addition only.
        (Some(period), Operation::Add | Operation::Sub)
            if seed.iter().any(|x| x % 2 == 1) && (lags[1] > 2 || op == Operation::Add) =>
        {
            theory.proves(0, period * (m / 2), Basis::PrimitiveAndOdd);
        }
        _ => {}
    }
    if lags[1] == 2 && op == Operation::Add {
        theory.faults.push(Fact::Planes { dimension: 3, count: 2 });
    }
}
