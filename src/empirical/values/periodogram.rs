//! The highest peak in the periodogram of the normal scores (Schuster, 1898; Walker, 1914).

use rustfft::FftPlannerScalar;
use rustfft::num_complex::Complex;

use crate::empirical::support::scores;
use crate::empirical::{Kind, Outcome, Unit};
use crate::params::about;
use crate::stats::Tails;

/// The ordinates strictly between the frequencies 0 and ½ are independent and exponential, so the law is exact.
fn highest_peak(u: &[f64]) -> Vec<Outcome> {
    let mut waves: Vec<Complex<f64>> = scores::of_level(u).into_iter().map(Complex::from).collect();
    FftPlannerScalar::new().plan_fft_forward(u.len()).process(&mut waves);
    let ordinates = &waves[1..u.len().div_ceil(2)];
    let peak = ordinates.iter().map(Complex::norm_sqr).fold(0.0, f64::max) / u.len() as f64;
    let log_below = ordinates.len() as f64 * (-(-peak).exp()).ln_1p();
    vec![Outcome::continuous(peak, Tails { upper: -log_below.exp_m1(), lower: log_below.exp() })]
}

pub const PERIODOGRAM: Kind = Kind {
    about: about!(
        "periodogram",
        "Periodogram",
        r"Takes the largest ordinate $I$ in the periodogram of the normal scores $Φ^{-1}(u_i)$, among the $q$ frequencies $k / n$ between 0 and ½.",
        &[],
    )
    .stating(r"P(I > x) = 1 - (1 - e^{-x})^q")
    .computed_by("highest_peak"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "a wave of any period",
    build: &|_, context| scores::design(context, highest_peak),
};

#[cfg(test)]
mod tests {
    /// SciPy's `norm.ppf` and `rfft`.
    #[test]
    fn matches_scipy() {
        crate::empirical::testing::assert_statistic("periodogram", 101, 6.321291728);
    }
}
