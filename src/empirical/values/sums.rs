//! Sums of consecutive values. A sum is skewed by a relation among any three of its terms, whatever their lags.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::merged;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{Params, about, key};
use crate::stats::discrete::law_of_sum;
use crate::stats::pearson;

pub const SUMS: Kind = Kind {
    about: about!(
        "sums",
        "Sums",
        "Adds the cells $⌊k u⌋$ of $t$ consecutive values, and compares the sums with their exact law by Pearson's test.",
        &[key("t", "32", "values in a sum"), key("k", "8", "cells")],
    )
    .citing(&["testu01"]),
    unit: Unit::Values,
    usual_n: 1 << 18,
    detects: "faint dependence among many neighbours",
    build,
};

fn build(params: &Params, context: Context) -> Result<Design> {
    let (t, cells) = (params.size("t", 2..=1024)?, Cells::of_single_values(params.int("k", 2..=64)?, context.m));
    let law = law_of_sum(&cells.probabilities(), t);
    let classes = merged(context, t, &law)?;
    let design = Design::streaming(
        t,
        move || (vec![0; law.len()], Vec::new()),
        move |(counts, scratch), values, _| {
            let sums = cells.small_indices(values, scratch).chunks_exact(t).map(|group| group.iter().sum::<u16>());
            sums.for_each(|sum| counts[usize::from(sum)] += 1);
        },
        move |(counts, _), jitter| vec![classes.fit(&counts, jitter).into()],
    );
    Ok(design.settings(format!("$t$ = {t}, $k$ = {}", cells.k)).adapted(cells.adaptation()).erring(pearson::LAW_ERROR))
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
