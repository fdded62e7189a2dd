//! The two lowest and the two highest values. A few wild ones, or tails that are cut off, hardly move a sum over all.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::discrete::binomial;
use crate::stats::{Jitter, Tails};

/// P(more than `rank` of n uniform values lie below u), which is the distribution function of an order statistic.
fn order_statistic(rank: u64, n: u64, u: f64) -> Tails {
    let atom = binomial(rank, n, u);
    Tails { upper: atom.above, lower: (atom.below + atom.at).min(1.0) }
}

pub const EXTREMES: Kind = Kind {
    about: about!(
        "extremes",
        "Extremes",
        "Judges the two lowest and the two highest values $u_{(i)}$ as order statistics; the statistic is the number of values that are expected beyond each.",
        &[],
    ).stating(r"u_{(i)} \sim \operatorname{Beta}(i, n + 1 - i)"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "outliers, and tails that are cut off",
    build: &build,
};

struct Extremes {
    n: u64,
    cells: u128,
}

/// For either end, the distances of the two nearest values from it, in cells.
type Ends = [[u64; 2]; 2];

impl Test for Extremes {
    type Tally = Ends;

    fn start(&self) -> Ends {
        [[u64::MAX; 2]; 2]
    }

    fn take(&self, [low, high]: &mut Ends, cells: &[u64], _: &mut Jitter) {
        let last = (self.cells - 1) as u64;
        for &cell in cells {
            keep_least(low, cell);
            keep_least(high, last - cell);
        }
    }

    fn judge(&self, ends: &Ends, jitter: &mut Jitter) -> Vec<Outcome> {
        let (n, k) = (self.n, self.cells as f64);
        let outcome = |(rank, cell): (u64, &u64)| {
            let cell = *cell as f64;
            let [inner, outer] = [cell, cell + 1.0].map(|edge| order_statistic(rank, n, edge / k));
            let v = jitter.uniform();
            let between = |a: f64, b: f64| a + v * (b - a);
            let calibrated =
                Tails { upper: between(inner.upper, outer.upper), lower: between(inner.lower, outer.lower) };
            Outcome::new(n as f64 * (cell + 0.5) / k, outer.upper, calibrated)
        };
        ends.iter().flat_map(|end| (0..).zip(end)).map(outcome).collect()
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    let cells = Cells::fine(context.m);
    let design = Design::of(Extremes { n: context.groups(cells.width(), 10)?, cells: cells.k }).on_cells(cells, 1);
    Ok(design.ignoring_order().with_variants(["lowest", "next_lowest", "highest", "next_highest"]))
}

fn keep_least(least: &mut [u64; 2], y: u64) {
    *least = [least[0].min(y), least[1].min(least[0].max(y))];
}

#[cfg(test)]
mod tests {
    /// By hand: ten values all lie above a half with the chance 2⁻¹⁰.
    #[test]
    fn a_tail_that_is_cut_off() {
        let found = crate::empirical::testing::on_values(&[1 << 31; 10], 1 << 32, "extremes")[0];
        crate::stats::assert_close(found.calibrated.lower, 0.5_f64.powi(10), 1e-9);
    }
}
