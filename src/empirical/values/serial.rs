//! The serial test on non-overlapping tuples (Knuth, section 3.3.2 B).

use crate::empirical::support::cells::Cells;
use crate::empirical::{Kind, Unit};
use crate::markup::count;
use crate::params::{about, key};

pub const SERIAL: Kind = Kind {
    about: about!(
        "serial",
        "Serial",
        r"Pearson's test on non-overlapping $d$-tuples in $k^d$ cells, with $χ^2(k^d - 1)$; $d = 2$ is the pairs test.",
        &[key("k", "8", "cells along each axis"), key("d", "2", "values in a tuple")],
    )
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "dependence between neighbouring values",
    build: |params, context| {
        let k = params.int("k", 2..=1 << 24)?;
        let cells = Cells::of_single_values(k, context.m).tuples(params, 1 << 24)?;
        Ok(super::chi_square::design(cells, context)?.settings(format!("$k$ = {}, $d$ = {}", count(k), cells.d)))
    },
};

#[cfg(test)]
mod tests {
    #[test]
    fn matches_testu01_before_its_rescaling() {
        crate::empirical::testing::assert_statistic("serial:k=64,d=2", 200_000, 4050.60608);
        crate::empirical::testing::assert_statistic("serial:k=16,d=3,low_bits=8", 600_000, 3997.5936);
    }
}
