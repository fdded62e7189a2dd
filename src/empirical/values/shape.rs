//! The Anderson–Darling test of normality with an estimated mean and variance (Stephens, 1974), on normal scores.

use crate::empirical::support::scores;
use crate::empirical::{Kind, Outcome, Unit};
use crate::params::about;
use crate::stats::{Tails, anderson_darling, normal_sf};

/// A² of the scores against the normal law with their own mean and standard deviation.
fn studentised_fit(u: &[f64]) -> Vec<Outcome> {
    let Some(mut z) = scores::studentised(scores::of_level(u)) else { return vec![scores::all_equal()] };
    z.sort_unstable_by(f64::total_cmp);
    let n = z.len() as f64;
    let log_above = |z: f64| normal_sf(z * (n - 1.0).sqrt()).max(f64::MIN_POSITIVE).ln();
    let term = |(&z, i): (&f64, u64)| {
        let weight = (2 * i + 1) as f64 / n;
        -1.0 - weight * log_above(-z) - (2.0 - weight) * log_above(z)
    };
    let statistic: f64 = z.iter().zip(0..).map(term).sum();
    let p = anderson_darling::of_normality(n, statistic).min(1.0 - Outcome::LEAST_LOWER_TAIL);
    vec![Outcome::continuous(statistic, Tails::from_upper(p))]
}

pub const SHAPE: Kind = Kind {
    about: about!(
        "shape",
        "Shape",
        r"Takes Anderson and Darling's $A^2$ of the normal scores $Φ^{-1}(u_i)$ against the normal distribution with their own mean and variance. It is blind to their centre and width, and so sees a wrong shape in far fewer values.",
        &[],
    )
    .computed_by("studentised_fit"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "a distribution that is too skewed, or too heavy or light in its tails",
    build: &|_, context| {
        Ok(scores::design(context, studentised_fit)?.ignoring_order().with_law_error(2e-4 + 0.2 / context.n as f64))
    },
};

#[cfg(test)]
mod tests {
    /// SciPy's `anderson` of `norm.ppf`.
    #[test]
    fn matches_scipy() {
        crate::empirical::testing::assert_statistic("shape", 100, 0.341056357);
    }
}
