//! Arithmetic modulo m ≤ 2⁶⁴ and cells ⌊k·y/M⌋, by masks and precomputed reciprocals instead of division.

use dashu_int::UBig;

use crate::base::error::Result;
use crate::params::Params;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Modulus {
    /// m − 1 for a power of two.
    Mask(u64),
    /// m < 2³², with ⌊2⁶⁴/m⌋ (Barrett).
    Narrow { m: u64, reciprocal: u64 },
    /// m shifted up to its top bit, with ⌊(2¹²⁸ − 1)/that⌋ − 2⁶⁴ (Möller and Granlund).
    Wide { normalised: u64, shift: u32, reciprocal: u64 },
}

fn high(a: u64, b: u64) -> u64 {
    ((u128::from(a) * u128::from(b)) >> 64) as u64
}

impl Modulus {
    pub fn new(m: u128) -> Self {
        if m.is_power_of_two() {
            Self::Mask((m - 1) as u64)
        } else if m < 1 << 32 {
            Self::Narrow { m: m as u64, reciprocal: ((1 << 64) / m) as u64 }
        } else {
            let shift = (m as u64).leading_zeros();
            Self::Wide { normalised: (m << shift) as u64, shift, reciprocal: (u128::MAX / (m << shift)) as u64 }
        }
    }

    /// Reads the key `m`.
    pub fn read(params: &Params) -> Result<Self> {
        Ok(Self::new(params.wide("m", 2..=1 << 64)?))
    }

    pub fn get(self) -> u128 {
        u128::from(self.largest()) + 1
    }

    #[inline(always)]
    pub fn largest(self) -> u64 {
        match self {
            Self::Mask(mask) => mask,
            Self::Narrow { m, .. } => m - 1,
            Self::Wide { normalised, shift, .. } => (normalised >> shift) - 1,
        }
    }

    /// Any integer, negative too, as a residue.
    pub fn residue(self, x: &dashu_int::IBig) -> u64 {
        let m = dashu_int::IBig::from(self.get());
        u64::try_from((x % &m + &m) % &m).unwrap_or_default()
    }

    /// (a·x + c) mod m of residues.
    #[inline(always)]
    pub fn mul_add(self, a: u64, x: u64, c: u64) -> u64 {
        match self {
            Self::Mask(mask) => a.wrapping_mul(x).wrapping_add(c) & mask,
            Self::Narrow { m, reciprocal } => {
                let sum = a * x + c;
                let rest = sum - high(sum, reciprocal) * m;
                rest.min(rest.wrapping_sub(m))
            }
            Self::Wide { normalised, shift, reciprocal } => {
                let sum = u128::from(a << shift) * u128::from(x) + u128::from(c << shift);
                let estimate = ((sum >> 64) * u128::from(reciprocal)).wrapping_add(sum);
                let quotient = ((estimate >> 64) as u64).wrapping_add(1);
                let rest = (sum as u64).wrapping_sub(quotient.wrapping_mul(normalised));
                let rest = std::hint::select_unpredictable(rest > estimate as u64, rest.wrapping_add(normalised), rest);
                rest.min(rest.wrapping_sub(normalised)) >> shift
            }
        }
    }

    #[inline(always)]
    pub fn mul(self, a: u64, b: u64) -> u64 {
        self.mul_add(a, b, 0)
    }

    #[inline(always)]
    pub fn sub(self, a: u64, b: u64) -> u64 {
        let borrow = std::hint::select_unpredictable(a < b, self.largest().wrapping_add(1), 0);
        a.wrapping_sub(b).wrapping_add(borrow)
    }

    #[inline(always)]
    pub fn add(self, a: u64, b: u64) -> u64 {
        let room = self.largest() - a;
        // A branch here would be mispredicted half of the time.
        std::hint::select_unpredictable(b > room, b.wrapping_sub(room).wrapping_sub(1), a.wrapping_add(b))
    }

    pub fn pow(self, base: u64, exponent: u128) -> u64 {
        self.affine_power(base, 0, exponent).0
    }

    /// The multiplier and increment of x ↦ a·x + c applied `count` times.
    pub fn affine_power(self, mut a: u64, mut c: u64, mut count: u128) -> (u64, u64) {
        let mut total = (1, 0);
        while count > 0 {
            if count & 1 == 1 {
                total = (self.mul(a, total.0), self.mul_add(a, total.1, c));
            }
            (a, c, count) = (self.mul(a, a), self.mul_add(a, c, c), count >> 1);
        }
        total
    }

    /// x⁻¹ for a prime modulus by Fermat's theorem, and 0 for 0.
    pub fn inverse(self, x: u64) -> u64 {
        if x == 0 { 0 } else { self.pow(x, self.get() - 2) }
    }

    /// Inverts every value at the price of one inversion and three products each (Montgomery's trick).
    pub fn invert_all(self, values: &mut [u64]) {
        let mut product = 1;
        let step = |&x: &u64| {
            let next = self.mul(product, x.max(1));
            std::mem::replace(&mut product, next)
        };
        let before: Vec<u64> = values.iter().map(step).collect();
        let mut inverse = self.inverse(product);
        for (x, before) in values.iter_mut().zip(before).rev().filter(|(x, _)| **x != 0) {
            (*x, inverse) = (self.mul(inverse, before), self.mul(inverse, *x));
        }
    }
}

/// The map y ↦ ⌊k·y/M⌋ for y < M and k ≤ M.
#[derive(Clone, Copy, Debug)]
pub enum Scaler {
    Shift(u32),
    /// ⌈2⁶⁴k/M⌉ for M ≤ 2³². Rounding up adds less than 1/M to the product, which cannot reach the next cell. For
    /// M ≤ 2¹⁶ that holds with the low half 0, which spares a multiplication.
    Narrow(u64),
    /// ⌈2¹²⁸k/M⌉, exact for the same reason.
    Wide(u128),
}

impl Scaler {
    pub fn new(k: u128, m: u128) -> Self {
        if m.is_multiple_of(k) && (m / k).is_power_of_two() && k > 1 {
            Self::Shift((m / k).ilog2())
        } else if m <= 1 << 16 {
            Self::Narrow(((k << 32).div_ceil(m) << 32) as u64)
        } else if m <= 1 << 32 {
            Self::Narrow((k << 64).div_ceil(m) as u64)
        } else {
            Self::Wide(u128::try_from(((UBig::from(k) << 128) + (m - 1)) / m).unwrap_or(u128::MAX))
        }
    }

    #[inline(always)]
    pub fn cell(self, y: u64) -> u64 {
        match self {
            Self::Shift(shift) => y >> shift,
            Self::Narrow(factor) => high(y, factor),
            Self::Wide(factor) => ((u128::from(y) * (factor >> 64) + u128::from(high(y, factor as u64))) >> 64) as u64,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::Jitter;

    const MODULI: [u128; 9] =
        [2, 13, 454_383, (1 << 32) - 1, 1 << 32, (1 << 32) + 1, (1 << 61) - 1, (1 << 64) - 59, 1 << 64];

    fn residues(m: u128) -> Vec<u128> {
        let mut jitter = Jitter::new(0, &[]);
        (0..25).map(|_| u128::from(jitter.word()) % m).chain([0, 1, m / 2, m - 1]).collect()
    }

    #[test]
    fn reciprocals_agree_with_division() {
        for m in MODULI {
            let (modulus, samples) = (Modulus::new(m), residues(m));
            for (&a, &b) in samples.iter().flat_map(|a| samples.iter().map(move |b| (a, b))) {
                assert_eq!(u128::from(modulus.mul_add(a as u64, b as u64, a as u64)), (a * b + a) % m);
                assert_eq!(u128::from(modulus.add(a as u64, b as u64)), (a + b) % m);
                assert_eq!(u128::from(modulus.sub(a as u64, b as u64)), (a + m - b) % m);
            }
        }
    }

    #[test]
    fn cells_are_exact_at_their_edges() {
        for m in MODULI {
            for k in [1, 2, 10, 13, 65_536, m / 3 + 1, m].into_iter().filter(|&k| k <= m) {
                let edge = ((k / 2) * m).div_ceil(k);
                for y in residues(m).into_iter().chain([edge.saturating_sub(1), edge]) {
                    assert_eq!(u128::from(Scaler::new(k, m).cell(y as u64)), k * y / m, "k={k} m={m} y={y}");
                }
            }
        }
    }
}
