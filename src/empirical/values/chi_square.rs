//! Pearson's test of equidistribution (Knuth, section 3.3.2 A).

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::histogram;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::markup::count;
use crate::params::{about, key};
use crate::stats::pearson;

pub const CHI_SQUARE: Kind = Kind {
    about: about!(
        "chi_square",
        "Chi-square",
        r"Counts the values in $k$ cells and compares $X^2 = \sum_i (O_i - E_i)^2 / E_i$ with $χ^2(k - 1)$; each $E_i$ follows the cell's exact share of the range.",
        &[key("k", "100", "cells; no more are used than the source has values")],
    ).citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "an uneven spread of single values",
    build: |params, context| {
        let k = params.int("k", 2..=1 << 24)?;
        Ok(design(Cells::of_single_values(k, context.m), context)?.settings(format!("$k$ = {}", count(k))))
    },
};

/// Pearson's test over the tuples of `cells`.
pub fn design(cells: Cells, context: Context) -> Result<Design> {
    context.groups(cells.width(), cells.fewest_tuples())?;
    let probabilities = cells.probabilities();
    let design = histogram::design(cells, context.n, move |counts, jitter| {
        vec![pearson::fit(&counts.to_vec(), &probabilities, jitter).into()]
    });
    Ok(design.adapted(cells.adaptation()).erring(pearson::LAW_ERROR))
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_scipy() {
        crate::empirical::testing::assert_statistic("chi_square:k=100", 65_536, 84.9320046059);
    }
}
