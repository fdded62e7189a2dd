//! The two lowest and the two highest values. A few wild ones, or tails that are cut off, hardly move a sum over all.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::params::{Params, about};
use crate::stats::Tails;
use crate::stats::discrete::binomial;

pub const EXTREMES: Kind = Kind {
    about: about!(
        "extremes",
        "Extremes",
        "Judges the two lowest and the two highest values by the laws of these order statistics; the statistic is the \
         number of values that are expected beyond each.",
        &[],
    ),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "outliers, and tails that are cut off",
    build,
};

fn keep_least(least: &mut [u64; 2], y: u64) {
    *least = [least[0].min(y), least[1].min(least[0].max(y))];
}

fn build(_: &Params, context: Context) -> Result<Design> {
    let cells = Cells::fine(context.m);
    let (n, last) = (context.groups(cells.width(), 10)?, (cells.k - 1) as u64);
    let design = Design::streaming(
        cells.width(),
        || ([[u64::MAX; 2]; 2], Vec::new()),
        move |([low, high], scratch), values, _| {
            for &y in cells.indices(values, scratch) {
                keep_least(low, y);
                keep_least(high, last - y);
            }
        },
        move |(ends, _), jitter| {
            // The chance that more than `rank` values lie within so many cells of an end, and that no more do.
            let tails = |rank: u64, within: f64| {
                let atom = binomial(rank, n, within / cells.k as f64);
                Tails { upper: atom.above, lower: (atom.below + atom.at).min(1.0) }
            };
            let mut outcome = |(rank, cell): (u64, u64)| {
                let (inner, outer, v) = (tails(rank, cell as f64), tails(rank, cell as f64 + 1.0), jitter.uniform());
                let between = |a: f64, b: f64| a + v * (b - a);
                let calibrated =
                    Tails { upper: between(inner.upper, outer.upper), lower: between(inner.lower, outer.lower) };
                Outcome::new(n as f64 * (cell as f64 + 0.5) / cells.k as f64, outer.upper, calibrated)
            };
            ends.into_iter().flat_map(|end| (0..).zip(end)).map(&mut outcome).collect()
        },
    );
    Ok(design.variants(["lowest", "next_lowest", "highest", "next_highest"]).adapted(cells.adaptation()))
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
