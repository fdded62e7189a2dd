//! Polynomials over GF(2): powers of x modulo the characteristic polynomial of a shift register.

use dashu_int::UBig;
use dashu_int::ops::BitTest;

/// x^degree plus the terms x^(degree − tap).
pub struct Polynomial {
    taps: Vec<usize>,
    pub degree: usize,
}

impl Polynomial {
    pub fn of_taps(taps: &[u64]) -> Self {
        let taps: Vec<usize> = taps.iter().map(|&tap| tap as usize).collect();
        Self { degree: taps.iter().copied().max().unwrap_or(1), taps }
    }

    /// The coefficients of x^exponent modulo this polynomial, lowest first.
    pub fn power_of_x(&self, exponent: &UBig) -> Vec<bool> {
        let words = self.degree.div_ceil(64);
        let mut power = vec![0; 2 * words + 1];
        power[0] = 1;
        for bit in (0..exponent.bit_len()).rev() {
            // Squaring spreads the coefficients out, since cross terms cancel; a set bit shifts them by one more.
            for i in (0..2 * words).rev() {
                power[i] = spread((power[i / 2] >> (32 * (i % 2))) as u32) << u32::from(exponent.bit(bit));
            }
            self.reduce(&mut power);
        }
        (0..self.degree).map(|i| power[i / 64] >> (i % 64) & 1 == 1).collect()
    }

    /// Clears the terms from x^degree up, as many at once as do not reach each other.
    fn reduce(&self, terms: &mut [u64]) {
        let width = self.taps.iter().copied().fold(64, usize::min);
        for start in (self.degree..2 * self.degree).step_by(width).rev() {
            let pair = u128::from(terms[start / 64]) | u128::from(terms[start / 64 + 1]) << 64;
            // All above these are clear already.
            let high = (pair >> (start % 64)) as u64;
            if high == 0 {
                continue;
            }
            for at in self.taps.iter().map(|tap| start - tap).chain([start]) {
                terms[at / 64] ^= high << (at % 64);
                terms[at / 64 + 1] ^= high >> 1 >> (63 - at % 64);
            }
        }
    }

    pub fn is_one_at(&self, exponent: &UBig) -> bool {
        self.power_of_x(exponent).iter().enumerate().all(|(i, &term)| term == (i == 0))
    }
}

/// Bit i moves to 2i.
fn spread(half: u32) -> u64 {
    [16, 8, 4, 2, 1].iter().fold(half.into(), |x: u64, &by| (x | x << by) & (u64::MAX / ((1 << by) + 1)))
}
