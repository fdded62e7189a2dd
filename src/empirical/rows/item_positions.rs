//! How often each item lands in each place.

use super::coincidences::{self, FEWEST_SEARCHED, MOST_CELLS, Shared, TOO_MANY, farthest, pairs_within};
use super::{Dealt, LAW, NO_ORDER, Rows, USUAL_SHUFFLE, item_counts};
use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::Jitter;
use crate::stats::pearson;
use crate::stats::permutations::law_of_matches;

/// `counts` has a line for each place, with a count for each of the `size` items.
pub fn count(counts: &mut [u64], size: usize, row: &[u32]) {
    counts.chunks_mut(size).zip(row).for_each(|(place, &item)| place[item as usize] += 1);
}

pub const ITEM_POSITIONS: Kind = Kind {
    about: about!(
        "item_positions",
        "Item by position",
        "Counts each item in each place of the row. `all` is Pearson's sum over that map, standardised by its exact moments; \
         `worst` judges the count that is farthest out, corrected for their number.",
        &[LAW],
    ).stating(pearson::SUM),
    unit: Unit::Values,
    usual_n: 1 << 14,
    detects: "items that keep to some places, as when each is swapped with any other",
    build: &build,
};

struct ItemPositions {
    rows: Rows,
    shared: Shared,
    /// Whether there are counts enough for the variant `worst`.
    is_searched: bool,
}

impl Test for ItemPositions {
    type Tally = Dealt<Vec<u64>>;

    fn start(&self) -> Dealt<Vec<u64>> {
        self.rows.start(vec![0; self.rows.deal.count * self.rows.deal.size])
    }

    fn take(&self, tally: &mut Dealt<Vec<u64>>, cells: &[u64], _: &mut Jitter) {
        tally.each_row(cells, |counts, row| count(counts, self.rows.deal.size, row));
    }

    fn judge(&self, tally: &Dealt<Vec<u64>>, jitter: &mut Jitter) -> Vec<Outcome> {
        let (counts, rows) = (&tally.counts, self.rows.count);
        let worst =
            self.is_searched.then(|| farthest(counts.iter().copied(), rows, 1.0 / self.rows.deal.size as f64, jitter));
        [self.shared.outcome(pairs_within(counts), rows, jitter)].into_iter().chain(worst).collect()
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let rows = Rows::read(params, context, USUAL_SHUFFLE)?;
    let (deal, cells) = (rows.deal, rows.deal.count * rows.deal.size);
    if !deal.has_order() || cells > MOST_CELLS {
        return Ok(Design::not_applicable(if deal.has_order() { TOO_MANY } else { NO_ORDER }));
    }
    // Contrasts of items vary between the places, and in the sum over them.
    let (k, others) = (deal.count as f64, (deal.size - 1) as f64);
    let triangle = others * ((k - 1.0) / others.powi(3) + (item_counts::eigenvalue(deal) / k).powi(3));
    let shared = Shared::new(&law_of_matches(deal.count, deal.size), |places| places, triangle);
    rows.require(context, shared.fewest_rows())?;
    let is_searched = cells >= 2 * FEWEST_SEARCHED;
    let design = rows
        .design(ItemPositions { rows, shared, is_searched })
        .with_variants(&["all", "worst"][..1 + usize::from(is_searched)]);
    Ok(design.with_memory(8 * cells as u64).with_law_error(coincidences::LAW_ERROR))
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;

    /// By hand: two equal orders of 8 agree in 8 places, where the mean and the variance are 1; 20 rows make 190 pairs.
    #[test]
    fn a_deck_that_is_never_shuffled() {
        let found = on_values(&[0; 160], 1 << 32, "item_positions")[0];
        crate::stats::assert_close(found.statistic, 7.0 * 190_f64.sqrt(), 1e-9);
    }
}
