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

/// On how many planes h·x ≡ `sum` mod m puts the tuples x of integers below m.
pub fn count_planes(normal: &[i128], m: i128, sum: i128) -> u128 {
    let [low, high] = [i128::min, i128::max].map(|side| normal.iter().map(|&h| side(h, 0) * (m - 1)).sum::<i128>());
    // Where all h have one sign, the plane through the corner 0 holds that point alone.
    let is_at_corner = (low == 0 || high == 0) && sum % m == 0;
    ((high - sum).div_euclid(m) + (sum - low).div_euclid(m) + 1 - i128::from(is_at_corner)).max(1) as u128
}

pub fn planes(m: u128, a: u64, c: u64, dimension: usize) -> Planes {
    let (normal, modulus) = (shortest(m, a, dimension), Modulus::new(m));
    let tuple = std::iter::successors(Some(0), |&x| Some(modulus.mul_add(a, x, c)));
    let sum = normal.iter().zip(tuple).map(|(h, x)| h * i128::from(x)).sum();
    Planes { count: count_planes(&normal, m as i128, sum), normal }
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
    fn planes_are_counted_as_enumeration_finds_them() {
        for (m, a, c) in [(4096, 17, 1), (1024, 3, 7), (13, 1, 5), (1009, 11, 0), (4096, 4093, 9), (65536, 5, 12345)] {
            let planes = super::planes(m as u128, a as u64, c as u64, 2);
            let sum = |x: i128| planes.normal[0] * x + planes.normal[1] * ((a * x + c) % m);
            let sums: std::collections::HashSet<i128> = (i128::from(c == 0)..m).map(sum).collect();
            assert_eq!(planes.count, sums.len() as u128, "{m} {a} {c}");
        }
    }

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
