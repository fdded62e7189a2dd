//! The correlation of normal scores with their place.

use crate::empirical::support::scores::{self, LEVEL_AND_SPREAD};
use crate::empirical::{Kind, Outcome, Unit};
use crate::params::about;
use crate::stats::correlation;

/// Pearson's r of studentised scores with 0, 1, 2, …. Its law is exact.
fn with_place(z: &[f64]) -> Outcome {
    let n = z.len() as f64;
    let products = z.iter().zip(0_u64..).map(|(z, i)| z * (i as f64 - (n - 1.0) / 2.0));
    let r = products.sum::<f64>() / (n * (n * n - 1.0) / 12.0).sqrt();
    let tails = correlation::tails(r, n - 2.0);
    Outcome::new(r, 2.0 * tails.smaller(), tails)
}

pub const TREND: Kind = Kind {
    about: about!(
        "trend",
        "Trend",
        r"Takes the correlation $r$ of normal scores with their place $i$, with a two-sided $p$-value. The scores are those of $u_i$ for the level, and of $|2 u_i - 1|$ for the spread.",
        &[],
    )
    .stating(r"T = r \sqrt{\frac{n - 2}{1 - r^2}} \sim t(n - 2)")
    .computed_by("with_place"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "a level or a spread that drifts",
    build: &|_, context| Ok(scores::design(context, outcomes)?.with_variants(LEVEL_AND_SPREAD)),
};

fn outcomes(u: &[f64]) -> Vec<Outcome> {
    let outcome = |z| scores::studentised(z).map_or_else(scores::all_equal, |z| with_place(&z));
    scores::of_level_and_spread(u).map(outcome).into()
}

#[cfg(test)]
mod tests {
    /// SciPy's `pearsonr` and `norm.ppf`.
    #[test]
    fn matches_scipy() {
        let found = crate::empirical::testing::on("mt19937", "trend", 100);
        for (found, expected) in found.iter().zip([0.116650076, 0.01744924598]) {
            crate::stats::assert_close(found.p_value, expected, 1e-7);
        }
    }
}
