//! Discrete laws, and the randomised p-value that is exactly uniform under them.

use std::f64::consts::TAU;

use super::{Jitter, Tails};

/// P(X < x), P(X = x) and P(X > x).
#[derive(Clone, Copy, Debug)]
pub struct Atom {
    pub below: f64,
    pub at: f64,
    pub above: f64,
}

impl Atom {
    const BELOW_ALL: Self = Self { below: 0.0, at: 0.0, above: 1.0 };
    const ABOVE_ALL: Self = Self { below: 1.0, at: 0.0, above: 0.0 };

    /// P(X ≥ x).
    pub fn at_least(self) -> f64 {
        (self.above + self.at).min(1.0)
    }

    /// Twice the smaller of P(X ≤ x) and P(X ≥ x).
    pub fn two_sided(self) -> f64 {
        (2.0 * self.at_least().min(self.flipped().at_least())).min(1.0)
    }

    /// The same for −X.
    pub fn flipped(self) -> Self {
        Self { below: self.above, at: self.at, above: self.below }
    }

    /// P(X > x) + V·P(X = x) with V uniform.
    pub fn randomised(self, jitter: &mut Jitter) -> Tails {
        let v = jitter.uniform();
        Tails { upper: (self.above + v * self.at).min(1.0), lower: (self.below + (1.0 - v) * self.at).min(1.0) }
    }

    /// Sums the tail that lies away from the mode, given the ratios of successive masses on either side.
    fn walk(at: f64, is_above_mode: bool, up: impl Fn(f64) -> f64, down: impl Fn(f64) -> f64) -> Self {
        fn tail(at: f64, ratio: impl Fn(f64) -> f64) -> f64 {
            let (mut term, mut sum, mut step) = (at, 0.0, 0.0);
            while term > 1e-17 * sum + f64::MIN_POSITIVE {
                term *= ratio(step);
                sum += term;
                step += 1.0;
            }
            sum
        }
        let far = if is_above_mode { tail(at, up) } else { tail(at, down) };
        let atom = Self { below: (1.0 - at - far).max(0.0), at, above: far };
        if is_above_mode { atom } else { atom.flipped() }
    }
}

/// ln x! less Stirling's x ln x − x + ½ ln 2πx.
fn stirling_error(x: f64) -> f64 {
    if x < 30.0 {
        return libm::lgamma(x + 1.0) - (x * x.ln() - x + 0.5 * (TAU * x).ln());
    }
    let square = x * x;
    (1.0 / 12.0 - (1.0 / 360.0 - 1.0 / (1260.0 * square)) / square) / x
}

/// x ln(x/mean) + mean − x. With it the masses need no difference of huge log-factorials (Loader's method).
fn deviance(x: f64, mean: f64) -> f64 {
    x * ((x - mean) / mean).ln_1p() + (mean - x)
}

pub fn binomial_mass(x: u64, n: u64, p: f64) -> f64 {
    let (k, trials) = (x as f64, n as f64);
    match x {
        _ if x > n => 0.0,
        _ if n == 0 => 1.0,
        0 => (trials * (-p).ln_1p()).exp(),
        _ if x == n => p.powf(trials),
        _ if p <= 0.0 || p >= 1.0 => 0.0,
        _ => {
            let errors = stirling_error(trials) - stirling_error(k) - stirling_error(trials - k);
            let exponent = errors - deviance(k, trials * p) - deviance(trials - k, trials * (1.0 - p));
            exponent.exp() * (trials / (TAU * k * (trials - k))).sqrt()
        }
    }
}

pub fn binomial(x: u64, n: u64, p: f64) -> Atom {
    let k = x as f64;
    let trials = n as f64;
    let odds = p / (1.0 - p);
    if x > n {
        return Atom::ABOVE_ALL;
    }
    if p >= 1.0 {
        return if x == n { Atom { below: 0.0, at: 1.0, above: 0.0 } } else { Atom::BELOW_ALL };
    }
    let up = |i: f64| (trials - k - i) / (k + i + 1.0) * odds;
    let down = |i: f64| (k - i) / ((trials - k + i + 1.0) * odds);
    Atom::walk(binomial_mass(x, n, p), k >= trials * p, up, down)
}

/// The chance of each tuple of independent draws with these `shares`, the first draw most significant.
pub fn law_of_tuples(shares: &[f64], length: usize) -> Vec<f64> {
    (0..length).fold(vec![1.0], |tuples, _| tuples.iter().flat_map(|p| shares.iter().map(move |q| p * q)).collect())
}

pub fn poisson_mass(x: u64, mean: f64) -> f64 {
    let k = x as f64;
    if x == 0 { (-mean).exp() } else { (-stirling_error(k) - deviance(k, mean)).exp() / (TAU * k).sqrt() }
}

pub fn poisson(x: u64, mean: f64) -> Atom {
    let k = x as f64;
    Atom::walk(poisson_mass(x, mean), k >= mean, |i| mean / (k + i + 1.0), |i| (k - i) / mean)
}

/// The binomial law with this mean and variance, which fits a sum of weakly repelling indicators to second order.
/// Where the two are equal it is Poisson's.
pub fn matched_binomial(x: u64, mean: f64, variance: f64) -> Atom {
    let p = 1.0 - variance / mean;
    if p.is_nan() || p < 1e-6 || mean < 1.0 {
        return poisson(x, mean);
    }
    let trials = (mean / p).ceil();
    binomial(x, trials as u64, mean / trials)
}

/// For x of `marked` items among `drawn` that are taken from `all`; x must be possible.
pub fn hypergeometric(x: u64, all: u64, marked: u64, drawn: u64) -> Atom {
    let p = drawn as f64 / all as f64;
    let at = binomial_mass(x, marked, p) * binomial_mass(drawn - x, all - marked, p) / binomial_mass(drawn, all, p);
    // The four cells of the table.
    let [a, b, c, d] = [x, marked - x, drawn - x, all + x - marked - drawn].map(|count| count as f64);
    let up = |i: f64| (b - i) * (c - i) / ((a + i + 1.0) * (d + i + 1.0));
    let down = |i: f64| (a - i) * (d - i) / ((b + i + 1.0) * (c + i + 1.0));
    Atom::walk(at, a >= marked as f64 * p, up, down)
}

/// The chances of 0, 1, 2, … of `marked` items among `drawn` that are taken from `all`.
pub fn hypergeometric_masses(all: u64, marked: u64, drawn: u64) -> Vec<f64> {
    let p = drawn as f64 / all as f64;
    let mass = |x: u64| binomial_mass(x, marked, p) * binomial_mass(drawn - x, all - marked, p);
    (0..=marked.min(drawn)).map(|x| mass(x) / binomial_mass(drawn, all, p)).collect()
}

/// The masses of the sum of `terms` independent variables that each have these masses on 0, 1, 2, ….
pub fn law_of_sum(masses: &[f64], terms: usize) -> Vec<f64> {
    (0..terms).fold(vec![1.0], |sum, _| {
        let mut next = vec![0.0; sum.len() + masses.len() - 1];
        for (value, mass) in masses.iter().enumerate() {
            next[value..].iter_mut().zip(&sum).for_each(|(next, before)| *next += before * mass);
        }
        next
    })
}

/// A law on consecutive integers, tabulated with both of its tails.
#[derive(Clone, Debug)]
pub struct Tabulated {
    first: u64,
    atoms: Vec<Atom>,
}

impl Tabulated {
    pub fn new(first: u64, masses: &[f64]) -> Self {
        let mut atoms: Vec<Atom> = masses.iter().map(|&at| Atom { below: 0.0, at, above: 0.0 }).collect();
        for i in 1..atoms.len() {
            let j = atoms.len() - 1 - i;
            atoms[i].below = atoms[i - 1].below + atoms[i - 1].at;
            atoms[j].above = atoms[j + 1].above + atoms[j + 1].at;
        }
        Self { first, atoms }
    }

    pub fn atom(&self, x: u64) -> Atom {
        x.checked_sub(self.first).map_or(Atom::BELOW_ALL, |i| *self.atoms.get(i as usize).unwrap_or(&Atom::ABOVE_ALL))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::assert_close;

    #[test]
    fn binomial_masses_are_pascals_triangle() {
        let atom = binomial(7, 10, 0.5);
        assert_close(atom.at, 120.0 / 1024.0, 1e-14);
        assert_close(atom.above, 56.0 / 1024.0, 1e-14);
        assert_close(binomial(2, 10, 0.5).below, 11.0 / 1024.0, 1e-14);
    }

    /// By symmetry half of what is not at the centre lies above it; the centre is 1/√(πn/2) by Stirling's formula.
    #[test]
    fn a_huge_binomial_keeps_its_digits() {
        let atom = binomial(1 << 31, 1 << 32, 0.5);
        assert_close(atom.at * (std::f64::consts::PI * 2_f64.powi(31)).sqrt(), 1.0, 1e-9);
        assert_close(atom.above, (1.0 - atom.at) / 2.0, 1e-9);
    }

    /// P(X ≥ k) for a Poisson count is P(χ²(2k) < 2·mean).
    #[test]
    fn poisson_tails_are_incomplete_gamma_functions() {
        for (k, mean) in [(40, 32.0), (3, 9.5), (200, 20.0)] {
            let expected = Tails::chi_square(2.0 * mean, 2.0 * k as f64).lower;
            assert_close(poisson(k, mean).at_least() / expected, 1.0, 1e-9);
        }
    }
}
