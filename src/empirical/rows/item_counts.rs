//! How often each number is drawn.

use super::coincidences::{self, FEWEST_SEARCHED, Shared, farthest, pairs_within};
use super::{Dealt, LAW, Rows, USUAL_DRAW};
use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::laws::Deal;
use crate::params::{Params, about};
use crate::stats::Jitter;
use crate::stats::discrete::hypergeometric_masses;
use crate::stats::pearson;

fn count(counts: &mut [u64], row: &[u32]) {
    row.iter().for_each(|&item| counts[item as usize] += 1);
}

pub const ITEM_COUNTS: Kind = Kind {
    about: about!(
        "item_counts",
        "Item counts",
        "Counts how often each number is drawn. `all` is Pearson's sum, standardised by its exact moments under drawing \
         without replacement; `worst` judges the count that is farthest out, corrected for their number.",
        &[LAW],
    ).stating(pearson::SUM),
    unit: Unit::Values,
    usual_n: 1 << 14,
    detects: "a number that is drawn too often or too seldom",
    build: &build,
};

struct ItemCounts {
    rows: Rows,
    shared: Shared,
    /// Whether there are counts enough for the variant `worst`.
    is_searched: bool,
}

impl Test for ItemCounts {
    type Tally = Dealt<Vec<u64>>;

    fn start(&self) -> Dealt<Vec<u64>> {
        self.rows.start(vec![0; self.rows.deal.size])
    }

    fn take(&self, tally: &mut Dealt<Vec<u64>>, cells: &[u64], _: &mut Jitter) {
        tally.each_row(cells, |counts, row| count(counts, row));
    }

    fn judge(&self, tally: &Dealt<Vec<u64>>, jitter: &mut Jitter) -> Vec<Outcome> {
        let share = self.rows.deal.count as f64 / self.rows.deal.size as f64;
        let (counts, rows) = (&tally.counts, self.rows.count);
        let worst = self.is_searched.then(|| farthest(counts.iter().copied(), rows, share, jitter));
        [self.shared.outcome(pairs_within(counts), rows, jitter)].into_iter().chain(worst).collect()
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let rows = Rows::read(params, context, USUAL_DRAW)?;
    let deal = rows.deal;
    if deal.is_shuffle() {
        return Ok(Design::not_applicable("a shuffle has each item once"));
    }
    let shared = Shared::new(&overlaps(deal), |items| items, (deal.size - 1) as f64 * eigenvalue(deal).powi(3));
    rows.require(context, shared.fewest_rows())?;
    let is_searched = deal.size >= FEWEST_SEARCHED;
    let design = rows
        .design(ItemCounts { rows, shared, is_searched })
        .with_variants(&["all", "worst"][..1 + usize::from(is_searched)]);
    Ok(design.with_memory(8 * deal.size as u64).with_law_error(coincidences::LAW_ERROR))
}

/// Of the covariance of the items' counts in one row; it occurs size − 1 times.
pub fn eigenvalue(deal: Deal) -> f64 {
    let (k, n) = (deal.count as f64, deal.size as f64);
    k * (n - k) / (n * (n - 1.0))
}

/// The chances that two draws share 0, 1, 2, … items.
pub fn overlaps(deal: Deal) -> Vec<f64> {
    hypergeometric_masses(deal.size as u64, deal.count as u64, deal.count as u64)
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;

    /// By hand: 30 draws of the same 2 of 4 share 2 items in each of 435 pairs, where the mean is 1 and the variance 1/3.
    #[test]
    fn the_same_draw_every_time() {
        let found = on_values(&[0; 60], 1 << 32, "item_counts:law=(draw:count=2,to=4)")[0];
        crate::stats::assert_close(found.statistic, (3.0_f64 * 435.0).sqrt(), 1e-9);
    }
}
