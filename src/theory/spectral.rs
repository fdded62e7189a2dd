//! The spectral test (Knuth, section 3.3.4): the shortest h ≠ 0 with h₁ + h₂·a + … + hₜ·aᵗ⁻¹ ≡ 0 mod m.
//!
//! All t-tuples of the generator lie on parallel planes with normal h, which are 1/ν apart for ν = |h|.

use std::f64::consts::PI;

use dashu_int::IBig;

use crate::sources::arithmetic::modular::Modulus;

pub struct Accuracy {
    pub dimension: usize,
    pub nu_squared: u128,
    /// Knuth's μ, the volume of the ball of radius ν over m: 0.1 passes and 1 is very good.
    pub merit: f64,
}

pub struct Planes {
    pub normal: Vec<i128>,
    /// How many of them can cut the unit cube.
    pub count: u128,
}

/// For t = 2 … 8. Without an increment the states modulo a power of two keep to a quarter of the residues.
pub fn accuracies(m: u128, a: u64, c: u64) -> Vec<Accuracy> {
    let m = if c == 0 && m.is_power_of_two() && m >= 16 && matches!(a % 8, 3 | 5) { m / 4 } else { m };
    let accuracy = |dimension: usize| {
        let nu_squared: u128 = shortest(m, a, dimension).iter().map(|h| h.unsigned_abs().pow(2)).sum();
        let half = dimension as f64 / 2.0;
        Accuracy {
            dimension,
            nu_squared,
            merit: (PI * nu_squared as f64).powf(half) / libm::tgamma(half + 1.0) / m as f64,
        }
    };
    (2..=8).map(accuracy).collect()
}

/// h·u runs through an open interval of length Σ|hᵢ|, and is a whole number if there is no increment.
pub fn planes(m: u128, a: u64, c: u64, dimension: usize) -> Planes {
    let normal = shortest(m, a, dimension);
    let length: u128 = normal.iter().map(|h| h.unsigned_abs()).sum();
    Planes { normal, count: (length - u128::from(c == 0)).max(1) }
}

/// A basis with its Gram–Schmidt coefficients `mu` and squared lengths `squares`.
struct Lattice {
    basis: Vec<Vec<i128>>,
    mu: [[f64; 8]; 8],
    squares: [f64; 8],
}

fn shortest(m: u128, a: u64, dimension: usize) -> Vec<i128> {
    let (modulus, a) = (Modulus::new(m), (u128::from(a) % m) as u64);
    let row = |i: usize| {
        let first = if i == 0 { m as i128 } else { -i128::from(modulus.pow(a, i as u128)) };
        [first].into_iter().chain((1..dimension).map(|j| i128::from(i == j))).collect()
    };
    let mut lattice = Lattice { basis: (0..dimension).map(row).collect(), mu: [[0.0; 8]; 8], squares: [0.0; 8] };
    lattice.reduce();
    let mut best = lattice.basis[0].clone();
    lattice.search(dimension, &mut [0.0; 8], 0.0, &mut best);
    best
}

/// Exact, and rounded once: in floating point the terms would cancel.
fn dot(a: &[i128], b: &[i128]) -> IBig {
    a.iter().zip(b).map(|(&x, &y)| IBig::from(x) * y).sum()
}

impl Lattice {
    fn orthogonalise(&mut self, k: usize) {
        for j in 0..=k {
            let known: f64 = (0..j).map(|i| self.mu[j][i] * self.mu[k][i] * self.squares[i]).sum();
            let rest = dot(&self.basis[k], &self.basis[j]).to_f64().value() - known;
            if j < k { self.mu[k][j] = rest / self.squares[j] } else { self.squares[k] = rest }
        }
    }

    /// The reduction of Lenstra, Lenstra and Lovász.
    fn reduce(&mut self) {
        let mut k = 0;
        while k < self.basis.len() {
            self.orthogonalise(k);
            if self.mu[k][..k].iter().any(|mu| mu.abs() > 0.51) {
                // A sweep removes some fifty bits; the coefficients are then worked out afresh for the next.
                for j in (0..k).rev() {
                    let (times, other) = (self.mu[k][j].round(), self.basis[j].clone());
                    self.basis[k].iter_mut().zip(other).for_each(|(x, y)| *x -= times as i128 * y);
                    (0..j).for_each(|i| self.mu[k][i] -= times * self.mu[j][i]);
                }
            } else if k > 0 && self.squares[k] < (0.95 - self.mu[k][k - 1].powi(2)) * self.squares[k - 1] {
                self.basis.swap(k, k - 1);
                k -= 1;
            } else {
                k += 1;
            }
        }
    }

    /// Tries every combination that could beat `best`, fixing the coefficients from the last to the first.
    fn search(&self, unfixed: usize, coefficients: &mut [f64; 8], spent: f64, best: &mut Vec<i128>) {
        let size = self.basis.len();
        let Some(k) = unfixed.checked_sub(1) else {
            let vector: Vec<i128> =
                (0..size).map(|j| (0..size).map(|i| coefficients[i] as i128 * self.basis[i][j]).sum()).collect();
            if vector.iter().any(|&x| x != 0) && dot(&vector, &vector) < dot(best, best) {
                *best = vector;
            }
            return;
        };
        let centre = -(k + 1..size).map(|i| coefficients[i] * self.mu[i][k]).sum::<f64>();
        let reach = ((dot(best, best).to_f64().value() * (1.0 + 1e-9) - spent).max(0.0) / self.squares[k]).sqrt();
        for x in (centre - reach).ceil() as i64..=(centre + reach).floor() as i64 {
            coefficients[k] = x as f64;
            self.search(k, coefficients, spent + (x as f64 - centre).powi(2) * self.squares[k], best);
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_pari_gp() {
        for (m, a, c, expected) in [
            ((1 << 31) - 1, 16807, 0, [282475250, 408197, 21682, 4439, 895, 274, 160]),
            (1 << 32, 69069, 1, [4243209856, 2072544, 52804, 6990, 242, 170, 170]),
            (
                1 << 64,
                6364136223846793005,
                1,
                [8810664174654508192, 6398304806574, 4112636266, 45662836, 1846368, 302470, 53256],
            ),
            (1 << 31, 65539, 0, [536936458, 118, 116, 116, 116, 116, 116]),
        ] {
            assert_eq!(
                super::accuracies(m, a, c).iter().map(|accuracy| accuracy.nu_squared).collect::<Vec<_>>(),
                expected
            );
        }
    }
}
