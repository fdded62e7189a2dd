//! Periods of shift registers and Fibonacci generators, from their polynomials over GF(2).

use dashu_int::UBig;
use dashu_int::ops::Gcd;

use super::numbers::mersenne_factors;
use super::{Period, Theory, large};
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
    let statement = format!("the polynomial of degree {} is primitive", polynomial.degree);
    match is_primitive {
        Some(holds) => theory.condition(holds, statement, "its polynomial is not primitive".into()),
        None => theory.facts.push((format!("It would take too long to decide whether {statement}."), None)),
    }
    is_primitive?.then_some(full)
}

pub fn shift_register(theory: &mut Theory, taps: &[u64], is_zero: bool) {
    if let Some(period) = full_period(theory, taps).filter(|_| !is_zero) {
        theory.proves(0, period, "the polynomial is primitive");
    }
}

/// Turns a period in bits into one in outputs.
pub fn count_in_words(theory: &mut Theory, step: u64) {
    match &mut theory.period {
        Period::Exact(cycle) => {
            theory.facts.push((format!("The bits have the period {}.", large(&cycle.period)), None));
            cycle.period /= (&cycle.period).gcd(UBig::from(step));
        }
        Period::MoreThan(limit) => *limit /= step,
        Period::Unstated(_) => {}
    }
}

pub fn fibonacci(theory: &mut Theory, m: u128, lags: [u64; 2], op: Operation, seed: &[u64]) {
    let full = if m.is_power_of_two() { full_period(theory, &lags) } else { None };
    match (full, op) {
        (Some(period), Operation::Xor) if seed.iter().any(|&x| x != 0) => {
            theory.proves(0, period, "the polynomial is primitive")
        }
        // Brent's theorem (1994). For r = 2 it holds with addition only.
        (Some(period), Operation::Add | Operation::Sub)
            if seed.iter().any(|x| x % 2 == 1) && (lags[1] > 2 || op == Operation::Add) =>
        {
            theory.proves(0, period * (m / 2), "the polynomial is primitive and a seed value is odd");
        }
        _ => {}
    }
    if lags[1] == 2 && op == Operation::Add {
        theory.warnings.push("triples lie on 2 planes".into());
    }
}
