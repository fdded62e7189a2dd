//! The mean square successive difference over the variance (von Neumann, 1941), on normal scores.

use crate::empirical::support::scores::{self, LEVEL_AND_SPREAD};
use crate::empirical::{Kind, Outcome, Unit};
use crate::params::about;
use crate::stats::correlation;

/// r = 1 − ½ Σ (zᵢ₊₁ − zᵢ)² of studentised scores. It has the variance (n − 2)/(n² − 1), and all but exactly the law of a
/// correlation with that variance, which is the larger in the far tails: at 10⁻⁷ by 12% for n = 20, and by 0.5% for n = 50.
fn ratio(z: &[f64]) -> Outcome {
    let (n, r) = (z.len() as f64, 1.0 - z.windows(2).map(|pair| (pair[1] - pair[0]).powi(2)).sum::<f64>() / 2.0);
    let tails = correlation::tails(r, (n * n - 1.0) / (n - 2.0) - 1.0);
    Outcome::new(r, 2.0 * tails.smaller(), tails)
}

pub const VON_NEUMANN: Kind = Kind {
    about: about!(
        "von_neumann",
        "Von Neumann's ratio",
        r"Takes the correlation $r$ of neighbours from their squared differences, with a two-sided $p$-value that holds for a few values too. For the level, $z_i$ is the normal score $Φ^{-1}(u_i)$; for the spread, it is that of $|2 u_i - 1|$.",
        &[],
    )
    .stating(r"r = 1 - \frac{\sum_i (z_{i+1} - z_i)^2}{2 \sum_i (z_i - \bar{z})^2}")
    .computed_by("ratio"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "neighbours that are too alike or too unlike, in level or in spread",
    build: &|_, context| {
        let law_error = 0.1 / (context.n as f64).powi(2);
        Ok(scores::design(context, outcomes)?.with_variants(LEVEL_AND_SPREAD).with_law_error(law_error))
    },
};

fn outcomes(u: &[f64]) -> Vec<Outcome> {
    scores::of_level_and_spread(u).map(|z| scores::studentised(z).map_or_else(scores::all_equal, |z| ratio(&z))).into()
}

#[cfg(test)]
mod tests {
    use crate::stats::assert_close;

    /// The exact tails at r = 0.6, by inverting the characteristic function with SciPy's `quad`.
    #[test]
    fn far_tails_are_those_of_the_exact_law() {
        for (n, exact) in [(20_u32, 1.178756e-3), (50, 1.007281e-6), (150, 1.235213e-16)] {
            // The first cosine, mixed with the last, has any r between theirs.
            let angle = std::f64::consts::PI / f64::from(n);
            let share = (0.6 / angle.cos() + 1.0) / 2.0;
            let wave = |k: u32, i: u32| (angle * f64::from(k) * (f64::from(i) + 0.5)).cos();
            let z = (0..n).map(|i| share.sqrt() * wave(1, i) + (1.0 - share).sqrt() * wave(n - 1, i)).collect();
            let found = super::ratio(&super::scores::studentised(z).unwrap()).measured.unwrap();
            assert_close(found.statistic, 0.6, 1e-12);
            assert_close(found.calibrated.upper / exact, 1.0, 0.01);
        }
    }
}
