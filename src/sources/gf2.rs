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
        let mut power = vec![false; self.degree];
        power[0] = true;
        for bit in (0..exponent.bit_len()).rev() {
            // Squaring spreads the coefficients out, since cross terms cancel; a set bit shifts them by one more.
            let (mut wide, shift) = (vec![false; 2 * self.degree], usize::from(exponent.bit(bit)));
            power.iter().enumerate().for_each(|(i, &term)| wide[2 * i + shift] = term);
            for i in (self.degree..wide.len()).rev() {
                let term = wide[i];
                self.taps.iter().for_each(|tap| wide[i - tap] ^= term);
            }
            wide.truncate(self.degree);
            power = wide;
        }
        power
    }

    pub fn is_one_at(&self, exponent: &UBig) -> bool {
        self.power_of_x(exponent).iter().enumerate().all(|(i, &term)| term == (i == 0))
    }
}
