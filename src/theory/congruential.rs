//! Periods of congruential generators (Knuth, section 3.2.1.2).

use dashu_int::UBig;
use dashu_int::ops::Gcd;

use super::numbers::{carmichael, lcm, least_period, order, primes_of};
use super::{Theory, spectral};
use crate::markup::{count, enumerate};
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
    theory.proves(tail, period, "the order of the recurrence on its cycle");
    if c == 0 {
        let lambda = carmichael(m);
        theory.facts.push((format!("With $c = 0$ the period is at most $λ(m)$ = {}.", count(lambda)), None));
        let is_primitive = m.gcd(u128::from(a)) == 1 && order(a, m) == lambda;
        theory.condition(is_primitive, "$a$ is primitive modulo $m$".into(), "$a$ is not primitive".into());
        theory.condition(
            m.gcd(u128::from(seed)) == 1,
            "the seed is prime to $m$".into(),
            "the seed shares a factor with $m$".into(),
        );
    } else {
        let divides = |p: u128| (u128::from(a) + m - 1).is_multiple_of(p);
        let missed: Vec<String> = primes_of(m).into_iter().filter(|&p| !divides(p)).map(count).collect();
        theory.facts.push(("The period is $m$ exactly when the three Hull–Dobell conditions hold.".into(), None));
        theory.condition(
            m.gcd(u128::from(c)) == 1,
            "$c$ is prime to $m$".into(),
            "$c$ shares a factor with $m$".into(),
        );
        let fault = format!("$a - 1$ is not a multiple of {}", enumerate(&missed));
        theory.condition(missed.is_empty(), "every prime factor of $m$ divides $a - 1$".into(), fault);
        let statement = "4 divides $a - 1$ if it divides $m$";
        theory.condition(!m.is_multiple_of(4) || divides(4), statement.into(), "$a - 1$ is not a multiple of 4".into());
    }
    theory.spectral = spectral::accuracies(m, a, c);
    // Knuth's mark for a pass is a figure of merit of 0.1; a hundred lines or planes can be seen with the eye.
    let faults = [(2, "pairs", "line"), (3, "triples", "plane")].into_iter().filter_map(|(t, points, shape)| {
        let planes = spectral::planes(m, a, c, t).count;
        (planes <= 100 || theory.spectral[t - 2].merit < 0.1)
            .then(|| format!("{points} lie on {}", crate::markup::plural(planes as usize, shape)))
    });
    theory.warnings.extend(faults.take(1));
    if m.is_power_of_two() {
        let periods: Vec<u128> = (1..=m.ilog2().min(8)).map(|bits| lcg_cycle(1 << bits, a, c, seed).1).collect();
        let listed = periods.iter().map(u128::to_string).collect::<Vec<_>>().join(", ");
        theory.facts.push((format!("The lowest 1, 2, … bits have the periods {listed}."), None));
        theory
            .warnings
            .push(if periods[0] == 1 { "the lowest bit is constant" } else { "the lowest bit alternates" }.into());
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
    theory.facts.push((
        format!(
            "$x^2 - b x - a$ is {}primitive; a primitive polynomial is enough for full period.",
            if is_primitive { "" } else { "not " }
        ),
        None,
    ));
    theory.condition(
        is_full,
        "the quotient of its roots has order $m + 1$, as full period needs".into(),
        "it has no full period".into(),
    );
    if is_full {
        theory.proves(0, m, "the condition for full period");
    }
}

/// Squaring doubles the exponent, so the period is the order of 2 modulo the order of the seed's square.
pub fn bbs(theory: &mut Theory, p: u64, q: u64, seed: &UBig) {
    let orders = [p, q].map(|prime| order(seed % prime, prime.into()));
    let [a, b] = orders.map(|of_seed| UBig::from(order(2, of_seed >> of_seed.trailing_zeros())));
    let is_square = orders.iter().all(|order| order % 2 == 1);
    theory.proves(u64::from(!is_square), lcm(&a, &b), "the order of 2 modulo the order of the state");
    theory.facts.push((
        "A modulus this small is easily factored: the generator is a statistical model, and keeps no secret.".into(),
        None,
    ));
}
