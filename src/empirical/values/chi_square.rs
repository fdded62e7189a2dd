//! Pearson's test of equidistribution (Knuth, section 3.3.2 A).

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::histogram::Histogram;
use crate::empirical::working::{Hypothesis, Working};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::{Jitter, pearson};

/// X² = Σ (Oᵢ − Eᵢ)² / Eᵢ for values in k equal cells, which [`pearson::statistic`] gives for any cells.
#[cfg(test)]
fn chi_square(values: &[u64], k: u64) -> f64 {
    let expected = values.len() as f64 / k as f64;
    let observed = |cell: u64| values.iter().filter(|&&y| y == cell).count() as f64;
    (0..k).map(|cell| (observed(cell) - expected).powi(2) / expected).sum()
}

pub const CHI_SQUARE: Kind = Kind {
    about: about!(
        "chi_square",
        "Chi-square",
        "The classes are $k$ equal cells of the range, each with its exact share of the values.",
        &[key("k", "100", "cells; no more are used than the source has values")],
    )
    .stating(pearson::FORMULA)
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "an uneven spread of single values",
    build: &build,
};

struct ChiSquare {
    cells: Cells,
    n: u64,
    probabilities: Vec<f64>,
}

impl Test for ChiSquare {
    type Tally = Histogram;

    fn start(&self) -> Histogram {
        Histogram::new(self.cells, self.n)
    }

    fn take(&self, histogram: &mut Histogram, values: &[u64], _: &mut Jitter) {
        histogram.add(values);
    }

    fn close(&self, histogram: &mut Histogram) {
        histogram.close();
    }

    fn judge(&self, histogram: &Histogram, jitter: &mut Jitter) -> Vec<Outcome> {
        vec![pearson::fit(&histogram.counts.to_vec(), &self.probabilities, jitter).into()]
    }

    fn work(&self, histogram: &Histogram, _: &[u64]) -> Vec<Working> {
        let hypothesis = if self.cells.d == 1 { Hypothesis::Uniform } else { Hypothesis::Both };
        vec![Working::pearson(hypothesis, &histogram.counts.to_vec(), &self.probabilities, |i| self.cells.name(i))]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let k = params.int("k", 2..=1 << 24)?;
    let design = design(Cells::of_single_values(k, context.m), context)?;
    Ok(design.ignoring_order().with_settings(format!("$k$ = {}", count(k))))
}

/// Pearson's test over the tuples of `cells`.
pub fn design(cells: Cells, context: Context) -> Result<Design> {
    context.groups(cells.width(), cells.fewest_tuples())?;
    let test = ChiSquare { cells, n: context.n, probabilities: cells.probabilities() };
    Ok(Histogram::design(test, cells).with_law_error(pearson::LAW_ERROR))
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_scipy() {
        crate::empirical::testing::assert_statistic("chi_square:k=100", 65_536, 84.9320046059);
    }

    #[test]
    fn agrees_with_the_definition() {
        crate::empirical::testing::assert_agrees("chi_square:k=7", 7, 50001, |values| super::chi_square(values, 7));
    }
}
