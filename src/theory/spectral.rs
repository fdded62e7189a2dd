//! The spectral test (Knuth, section 3.3.4): the shortest h ≠ 0 with h₁ + h₂·a + … + hₜ·aᵗ⁻¹ ≡ 0 mod m.
//!
//! All t-tuples of the generator lie on parallel planes with normal h, which are 1/ν apart for ν = |h|.

use std::f64::consts::PI;

use super::lattice;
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

fn shortest(m: u128, a: u64, dimension: usize) -> Vec<i128> {
    let (modulus, a) = (Modulus::new(m), (u128::from(a) % m) as u64);
    let row = |i: usize| {
        let first = if i == 0 { m as i128 } else { -i128::from(modulus.pow(a, i as u128)) };
        [first].into_iter().chain((1..dimension).map(|j| i128::from(i == j))).collect()
    };
    lattice::shortest((0..dimension).map(row).collect())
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
