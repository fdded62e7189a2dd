//! What a source's values are, and how integers and floats stand for each other.

use crate::markup::count;

/// What a source's values are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Range {
    /// Integers 0 … M − 1, with 2 ≤ M ≤ 2⁶⁴.
    Integers(u128),
    /// Floats in [0, 1), of which tests read this many leading binary digits.
    Floats(u32),
}

/// The largest f64 below 1.
const BELOW_ONE: f64 = 1.0 - f64::EPSILON / 2.0;

impl Range {
    /// Many float generators divide a 32-bit integer, so the digits after those are not the source's to answer for.
    pub const FLOATS: Self = Self::Floats(32);

    pub fn bits(bits: u32) -> Self {
        Self::Integers(1 << bits)
    }

    /// The number of values that tests can tell apart.
    pub fn modulus(self) -> u128 {
        match self {
            Self::Integers(m) => m,
            Self::Floats(bits) => 1 << bits,
        }
    }

    /// Turns values into the bit patterns of u = y/M.
    pub fn to_floats(self, values: &mut [u64]) {
        if let Self::Integers(m) = self {
            let m = m as f64;
            values.iter_mut().for_each(|y| *y = (*y as f64 / m).min(BELOW_ONE).to_bits());
        }
    }

    /// Turns values into integers below [`Range::modulus`].
    pub fn to_integers(self, values: &mut [u64]) {
        if let Self::Floats(bits) = self {
            leading_digits(values, bits);
        }
    }

    pub fn describe(self) -> String {
        match self {
            Self::Integers(m) => count(m),
            Self::Floats(_) => "floats".into(),
        }
    }
}

crate::base::simd::kernel! {
    fn leading_digits(values: &mut [u64], bits: u32) {
        // A whole number plus 2⁵² has that number in its low mantissa bits; unlike a cast, this vectorises.
        const TWO_52: f64 = (1_u64 << 52) as f64;
        let (scale, mask) = ((1_u64 << bits) as f64, (1 << bits) - 1);
        values.iter_mut().for_each(|y| *y = ((f64::from_bits(*y) * scale).floor() + TWO_52).to_bits() & mask);
    }
}
