//! The number theory that periods need.

use dashu_int::UBig;
use dashu_int::ops::{BitTest, Gcd};
use num_prime::nt_funcs::factorize128;

use crate::sources::arithmetic::modular::Modulus;

pub fn primes_of(x: u128) -> Vec<u128> {
    if x < 2 { Vec::new() } else { factorize128(x).into_keys().collect() }
}

pub fn lcm(a: &UBig, b: &UBig) -> UBig {
    a / a.gcd(b) * b
}

/// Carmichael's λ(m), the largest order that a unit modulo m can have.
pub fn carmichael(m: u128) -> u128 {
    let of_power = |(p, e): (u128, usize)| p.pow(e as u32 - 1) * (p - 1) / if p == 2 && e > 2 { 2 } else { 1 };
    factorize128(m).into_iter().map(of_power).fold(1, |all, one| all / all.gcd(one) * one)
}

/// The least divisor of `multiple` for which `returns` holds, given that it holds for `multiple`.
pub fn least_period(mut multiple: u128, primes: &[u128], returns: impl Fn(u128) -> bool) -> u128 {
    for &p in primes {
        while multiple.is_multiple_of(p) && returns(multiple / p) {
            multiple /= p;
        }
    }
    multiple
}

/// The multiplicative order of a unit.
pub fn order(a: u64, m: u128) -> u128 {
    if m == 1 {
        return 1;
    }
    let (modulus, lambda) = (Modulus::new(m), carmichael(m));
    least_period(lambda, &primes_of(lambda), |exponent| modulus.pow((u128::from(a) % m) as u64, exponent) == 1)
}

/// The prime factors of 2ᵏ − 1, if they can be found in a moment.
pub fn mersenne_factors(k: usize) -> Option<Vec<UBig>> {
    const PRIME_EXPONENTS: [usize; 12] = [107, 127, 521, 607, 1279, 2203, 2281, 3217, 4253, 4423, 9689, 9941];
    let mut primes: Vec<UBig> = Vec::new();
    // Each divisor d of k brings the primes that are new in 2ᵈ − 1, and those are few bits each.
    for d in (2..=k).filter(|d| k.is_multiple_of(*d)) {
        let mut rest = (UBig::ONE << d) - 1_u8;
        for p in &primes {
            while &rest % p == UBig::ZERO {
                rest /= p;
            }
        }
        if PRIME_EXPONENTS.contains(&d) {
            primes.push(rest);
        } else {
            let is_easy = d <= 128 || rest.bit_len() <= 100;
            primes.extend(primes_of(u128::try_from(rest).ok().filter(|_| is_easy)?).into_iter().map(UBig::from));
        }
    }
    primes.sort_by(Ord::cmp);
    Some(primes)
}
