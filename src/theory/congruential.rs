//! Periods of congruential generators (Knuth, section 3.2.1.2).

use dashu_int::UBig;
use dashu_int::ops::Gcd;

use super::numbers::{carmichael, lcm, least_period, order, primes_of};
use super::{Basis, Fact, Theory, spectral};
use crate::markup::count;
use crate::sources::arithmetic::modular::Modulus;

/// After 64 steps the factors that a shares with m have died out, and the rest of the map has an order dividing m·λ(m).
fn lcg_cycle(m: u128, a: u64, c: u64, seed: u64) -> (u64, u128) {
    let (modulus, lambda) = (Modulus::new(m), carmichael(m));
    let [a, c, seed] = [a, c, seed].map(|x| (u128::from(x) % m) as u64);
    let after = |x: u64, steps: u128| {
        let (a, c) = modulus.affine_power(a, c, steps);
        modulus.mul_add(a, x, c)
    };
    let settled = after(seed, 64);
    let period =
        least_period(m * lambda, &[primes_of(m), primes_of(lambda)].concat(), |steps| after(settled, steps) == settled);
    ((0..64).find(|&tail| after(seed, tail) == after(after(seed, tail), period)).unwrap_or(64) as u64, period)
}

pub fn lcg(theory: &mut Theory, m: u128, a: u64, c: u64, seed: u64) {
    let (tail, period) = lcg_cycle(m, a, c, seed);
    theory.proves(tail, period, Basis::Order);
    if c == 0 {
        let lambda = carmichael(m);
        theory.states(Fact::PeriodBound { lambda: count(lambda) });
        theory.condition(m.gcd(u128::from(a)) == 1 && order(a, m) == lambda, Fact::PrimitiveMultiplier);
        theory.condition(m.gcd(u128::from(seed)) == 1, Fact::CoprimeSeed);
    } else {
        let divides = |p: u128| (u128::from(a) + m - 1).is_multiple_of(p);
        let missed: Vec<String> = primes_of(m).into_iter().filter(|&p| !divides(p)).map(count).collect();
        theory.states(Fact::HullDobell);
        theory.condition(m.gcd(u128::from(c)) == 1, Fact::CoprimeIncrement);
        theory.condition(missed.is_empty(), Fact::PrimeFactors { missed });
        theory.condition(!m.is_multiple_of(4) || divides(4), Fact::MultipleOfFour);
    }
    theory.spectral = spectral::accuracies(m, a, c);
    // Knuth's mark for a pass is a figure of merit of 0.1; a hundred lines or planes can be seen with the eye.
    let coarse_lattice = [2, 3].into_iter().find_map(|dimension| {
        let count = spectral::planes(m, a, c, dimension).count as u64;
        (count <= 100 || theory.spectral[dimension - 2].merit < 0.1).then_some(Fact::Planes { dimension, count })
    });
    theory.faults.extend(coarse_lattice);
    if m.is_power_of_two() {
        let periods: Vec<u64> = (1..=m.ilog2().min(8)).map(|bits| lcg_cycle(1 << bits, a, c, seed).1 as u64).collect();
        theory.faults.push(Fact::LowestBit { is_constant: periods[0] == 1 });
        theory.states(Fact::LowBitPeriods { periods });
    }
}

pub fn icg(theory: &mut Theory, m: u64, a: u64, b: u64) {
    let (modulus, size) = (Modulus::new(m.into()), u128::from(m));
    // Residues p + q·x modulo x² − b·x − a.
    let product = |(p, q): (u64, u64), (r, s): (u64, u64)| {
        let top = modulus.mul(q, s);
        (modulus.mul_add(top, a, modulus.mul(p, r)), modulus.mul_add(top, b, modulus.mul_add(p, s, modulus.mul(q, r))))
    };
    let is_constant = |exponent: u128| {
        (0..=exponent.ilog2())
            .rev()
            .fold((1, 0), |power, bit| {
                product(product(power, power), if exponent >> bit & 1 == 1 { (0, 1) } else { (1, 0) })
            })
            .1
            == 0
    };
    let is_full =
        a != 0 && is_constant(size + 1) && least_period(size + 1, &primes_of(size + 1), is_constant) == size + 1;
    let is_primitive = is_full && order(m - a, size) == size - 1;
    theory.states(Fact::IcgPolynomial { is_primitive });
    theory.condition(is_full, Fact::FullOrder);
    if is_full {
        theory.proves(0, m, Basis::FullPeriod);
    }
}

/// Squaring doubles the exponent, so the period is the order of 2 modulo the order of the seed's square.
pub fn bbs(theory: &mut Theory, p: u64, q: u64, seed: &UBig) {
    let orders = [p, q].map(|prime| order(seed % prime, prime.into()));
    let [a, b] = orders.map(|of_seed| UBig::from(order(2, of_seed >> of_seed.trailing_zeros())));
    let is_square = orders.iter().all(|order| order % 2 == 1);
    theory.proves(u64::from(!is_square), lcm(&a, &b), Basis::OrderOfTwo);
    theory.states(Fact::SmallModulus);
}
