//! The serial test on non-overlapping tuples (Knuth, section 3.3.2 B).

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::pearson;

/// The cell of a tuple: its values' cells, read as one number in base k. Pearson's test counts these.
#[cfg(test)]
fn cell(tuple: &[u64], k: u64) -> u64 {
    tuple.iter().fold(0, |number, digit| number * k + digit)
}

pub const SERIAL: Kind = Kind {
    about: about!(
        "serial",
        "Serial",
        "The classes are the $k^d$ cells of non-overlapping $d$-tuples; $d = 2$ is the pairs test.",
        &[key("k", "8", "cells along each axis"), key("d", "2", "values in a tuple")],
    )
    .stating(pearson::FORMULA)
    .computed_by("cell")
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "dependence between neighbouring values",
    build: &build,
};

fn build(params: &Params, context: Context) -> Result<Design> {
    let k = params.int("k", 2..=1 << 24)?;
    let cells = Cells::of_single_values(k, context.m).tuples(params, 1 << 24)?;
    Ok(super::chi_square::design(cells, context)?.with_settings(format!("$k$ = {}, $d$ = {}", count(k), cells.d)))
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_testu01_before_its_rescaling() {
        crate::empirical::testing::assert_statistic("serial:k=64,d=2", 200_000, 4050.60608);
        crate::empirical::testing::assert_statistic("serial:k=16,d=3,low_bits=8", 600_000, 3997.5936);
    }

    #[test]
    fn agrees_with_the_definition() {
        crate::empirical::testing::assert_agrees("serial:k=5,d=3", 5, 9001, |values| {
            let mut counts = [0; 125];
            values.chunks_exact(3).for_each(|tuple| counts[super::cell(tuple, 5) as usize] += 1);
            crate::stats::pearson::statistic(&counts, &[1.0 / 125.0; 125])
        });
    }
}
