//! Sums of consecutive values. A sum is skewed by a relation among any three of its terms, whatever their lags.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::merged;
use crate::empirical::working::Working;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::stats::Jitter;
use crate::stats::discrete::law_of_sum;
use crate::stats::pearson::{self, Merged};

fn sums(cells: &[u16], t: usize) -> impl Iterator<Item = u16> {
    cells.chunks_exact(t).map(|group| group.iter().sum())
}

pub const SUMS: Kind = Kind {
    about: about!(
        "sums",
        "Sums",
        "The classes are the sums of the cells $⌊k u⌋$ of $t$ consecutive values, with exact probabilities.",
        &[key("t", "32", "values in a sum"), key("k", "8", "cells")],
    )
    .stating(pearson::FORMULA)
    .citing(&["testu01"]),
    unit: Unit::Values,
    usual_n: 1 << 18,
    detects: "faint dependence among many neighbours",
    build: &build,
};

struct Sums {
    t: usize,
    cells: Cells,
    classes: Merged,
}

struct Tally {
    counts: Vec<u64>,
    cells: Vec<u16>,
}

impl Test for Sums {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally { counts: vec![0; self.t * (self.cells.k as usize - 1) + 1], cells: Vec::new() }
    }

    fn take(&self, tally: &mut Tally, values: &[u64], _: &mut Jitter) {
        for sum in sums(self.cells.small_indices(values, &mut tally.cells), self.t) {
            tally.counts[usize::from(sum)] += 1;
        }
    }

    fn judge(&self, tally: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        vec![self.classes.fit(&tally.counts, jitter).into()]
    }

    fn work(&self, tally: &Tally, _: &[u64]) -> Vec<Working> {
        vec![Working::merged(&self.classes, &tally.counts, |sum| sum.to_string())]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let t = params.size("t", 2..=1024)?;
    let cells = Cells::of_single_values(params.int("k", 2..=64)?, context.m);
    let classes = merged(context, t, &law_of_sum(&cells.probabilities(), t))?;
    let design = Design::of(Sums { t, cells, classes }).in_groups_of(t).with_adaptation(cells.adaptation());
    Ok(design.with_settings(format!("$t$ = {t}, $k$ = {}", cells.k)).with_law_error(pearson::LAW_ERROR))
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;

    /// By hand: of 100 pairs of coins 25, 50 and 25 should have the sums 0, 1 and 2; 25 + 50 + 25 is the χ² of 0, 100, 0.
    #[test]
    fn coins_that_alternate() {
        let found = on_values(&[0, 1].repeat(100), 2, "sums:t=2")[0];
        crate::stats::assert_close(found.statistic, 100.0, 1e-9);
    }
}
