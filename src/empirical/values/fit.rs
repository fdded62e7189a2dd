//! Pearson's test in the classes of a law.

use crate::base::error::Result;
use crate::empirical::support::classes;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::params::{OPTIONAL, Params, about, key};
use crate::stats::{Jitter, pearson};

/// X² = Σ (Oᵢ − n·pᵢ)² / (n·pᵢ) over the law's classes.
fn pearson(counts: &[u64], shares: &[f64], jitter: &mut Jitter) -> Vec<Outcome> {
    vec![pearson::fit(counts, shares, jitter).into()]
}

pub const FIT: Kind = Kind {
    about: about!(
        "fit",
        "Goodness of fit",
        "The classes are the values of a discrete distribution, with rare neighbours joined, or equally likely stretches of a continuous one, with the tails cut finer.",
        &[key("law", OPTIONAL, "for a source that has none, the law that its values are turned into")],
    ).stating(pearson::FORMULA).computed_by("pearson"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "a wrong distribution",
    build: &build,
};

fn build(params: &Params, context: Context) -> Result<Design> {
    let law = context.law(params, "normal")?;
    let of_rows = || params.error("law", "it is a test of single numbers, and the law is of rows");
    let (design, classes) = classes::design(law.distribution().ok_or_else(of_rows)?, context, pearson)?;
    Ok(design.with_settings(format!("{} classes", classes.ends.len())).with_law_error(pearson::LAW_ERROR))
}

#[cfg(test)]
mod tests {
    /// By hand: the lowest value is the sum 2, and 72 of them where 2 are expected give 70²/2 + 70.
    #[test]
    fn two_dice_that_always_show_ones() {
        let found = crate::empirical::testing::on_values(&[0; 72], 1 << 32, "fit:law=dice:count=2")[0];
        crate::stats::assert_close(found.statistic, 2.0 * 1260.0, 1e-3);
    }
}
