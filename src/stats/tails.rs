//! Both tails of a continuous law, each accurate where it is small.

use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};

use serde::{Deserialize, Serialize};
use statrs::function::beta::beta_reg;
use statrs::function::erf::erfc_inv;
use statrs::function::gamma::{gamma_lr, gamma_ur};

/// P(T > t) and P(T < t). They sum to 1, but 1 − p would lose a tail below 10⁻¹⁶.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tails {
    /// P(T > t).
    pub upper: f64,
    /// P(T < t).
    pub lower: f64,
}

/// P(Z > z) for a standard normal Z. libm's `erfc` is used because statrs's has only ten digits.
pub fn normal_sf(z: f64) -> f64 {
    0.5 * libm::erfc(z * FRAC_1_SQRT_2)
}

/// P(|Z| > |z|).
pub fn two_sided(z: f64) -> f64 {
    2.0 * normal_sf(z.abs())
}

impl Tails {
    /// From the upper tail alone.
    pub fn from_upper(upper: f64) -> Self {
        let upper = upper.clamp(0.0, 1.0);
        Self { upper, lower: 1.0 - upper }
    }

    /// From the lower tail alone.
    pub fn from_lower(lower: f64) -> Self {
        Self::from_upper(lower).flipped()
    }

    /// Those of −T.
    pub fn flipped(self) -> Self {
        Self { upper: self.lower, lower: self.upper }
    }

    /// Half the two-sided p-value.
    pub fn smaller(self) -> f64 {
        self.upper.min(self.lower)
    }

    /// Of a standard normal statistic.
    pub fn normal(z: f64) -> Self {
        Self { upper: normal_sf(z), lower: normal_sf(-z) }
    }

    /// Of a χ² statistic with `df` degrees of freedom.
    pub fn chi_square(x: f64, df: f64) -> Self {
        match x {
            ..=0.0 => Self::from_lower(0.0),
            _ if x < df => Self::from_lower(gamma_lr(df / 2.0, x / 2.0)),
            ..f64::INFINITY => Self::from_upper(gamma_ur(df / 2.0, x / 2.0)),
            _ => Self::from_upper(0.0),
        }
    }

    /// A standardised, symmetric statistic with this excess kurtosis, by the scaled Student's t that has the same.
    pub fn heavy(z: f64, kurtosis: f64) -> Self {
        if kurtosis <= 0.0 {
            return Self::normal(z);
        }
        let df = 4.0 + 6.0 / kurtosis;
        let far = Self::from_upper(0.5 * beta_reg(df / 2.0, 0.5, (df - 2.0) / (df - 2.0 + z * z)));
        if z < 0.0 { far.flipped() } else { far }
    }

    /// A standardised statistic with a little skewness, by the shifted gamma law that has the same three moments.
    pub fn skewed(z: f64, skewness: f64) -> Self {
        if skewness < 0.0 {
            return Self::skewed(-z, -skewness).flipped();
        }
        if skewness < 1e-6 {
            return Self::normal(z);
        }
        let df = 8.0 / (skewness * skewness);
        if df < 1e4 {
            return Self::chi_square(df + z * (2.0 * df).sqrt(), df);
        }
        // Wilson and Hilferty's cube root: at this many degrees of freedom it errs by less than 10⁻⁶.
        Self::normal(6.0 / skewness * ((1.0 + skewness * z / 2.0).cbrt() - 1.0) + skewness / 6.0)
    }

    /// The normal deviate with these tails, at most 37 in size.
    pub fn deviate(self) -> f64 {
        let size = SQRT_2 * erfc_inv(2.0 * self.smaller().clamp(1e-300, 0.5));
        if self.upper < self.lower { size } else { -size }
    }

    /// Joins independent uniform p-values: the squares of their deviates sum to a χ² variable.
    pub fn sum_of_squares(parts: impl IntoIterator<Item = Tails>) -> Self {
        let (sum, df) = parts.into_iter().fold((0.0, 0.0), |(sum, df), part| (sum + part.deviate().powi(2), df + 1.0));
        Self::chi_square(sum, df)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::assert_close;

    /// Expected values: SciPy's `norm.sf`, `chi2.sf` and `chi2.cdf`.
    #[test]
    fn far_tails_keep_their_digits() {
        assert_close(normal_sf(10.0) / 7.61985302416047e-24, 1.0, 1e-12);
        assert_close(Tails::chi_square(200.0, 2.0).upper / 3.720075976020836e-44, 1.0, 1e-10);
        assert_close(Tails::chi_square(2e-10, 2.0).lower / 1e-10, 1.0, 1e-9);
        assert_close(Tails::normal(-9.0).deviate(), -9.0, 1e-9);
    }

    #[test]
    fn the_cube_root_continues_the_gamma_law() {
        let df: f64 = 2e4;
        let exact = Tails::chi_square(df + 1.5 * (2.0 * df).sqrt(), df);
        assert_close(Tails::skewed(1.5, (8.0 / df).sqrt()).upper, exact.upper, 1e-6);
    }
}
