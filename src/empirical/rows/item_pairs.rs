//! Which numbers are drawn together, and which items of a shuffle follow each other.

use super::coincidences::{self, FEWEST_SEARCHED, MOST_CELLS, Shared, TOO_MANY, farthest, pairs_within};
use super::{Dealt, LAW, Rows, USUAL_DRAW, item_counts};
use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::Jitter;
use crate::stats::pearson;

/// The counts of single numbers, and of each pair.
struct Pairs {
    singles: Vec<u64>,
    doubles: Vec<u64>,
}

fn count_pairs(counts: &mut Pairs, row: &[u32]) {
    for (place, &item) in row.iter().enumerate() {
        counts.singles[item as usize] += 1;
        for &other in &row[..place] {
            let (low, high) = (other.min(item) as usize, other.max(item) as usize);
            counts.doubles[high * (high - 1) / 2 + low] += 1;
        }
    }
}

pub const ITEM_PAIRS: Kind = Kind {
    about: about!(
        "item_pairs",
        "Item pairs",
        "In draws, counts each pair of numbers: `all` is Pearson's sum, less what the single numbers explain, and `worst` \
         judges the count that is farthest out. In shuffles, `neighbours` does that for the item that follows each.",
        &[LAW],
    ).stating(pearson::SUM).computed_by("Together::judge"),
    unit: Unit::Values,
    usual_n: 1 << 14,
    detects: "items that stick together",
    build: &build,
};

/// Which item follows which in a shuffle.
struct Neighbours(Rows);

impl Neighbours {
    fn design(self, context: Context) -> Result<Design> {
        let rows = self.0;
        rows.require(context, 20)?;
        Ok(rows.design(self).with_variants(["neighbours"]))
    }
}

impl Test for Neighbours {
    type Tally = Dealt<Vec<u64>>;

    fn start(&self) -> Dealt<Vec<u64>> {
        self.0.start(vec![0; self.0.deal.size.pow(2)])
    }

    fn take(&self, tally: &mut Dealt<Vec<u64>>, cells: &[u64], _: &mut Jitter) {
        let size = self.0.deal.size;
        tally.each_row(cells, |counts, row| {
            row.windows(2).for_each(|pair| counts[pair[0] as usize * size + pair[1] as usize] += 1)
        });
    }

    fn judge(&self, tally: &Dealt<Vec<u64>>, jitter: &mut Jitter) -> Vec<Outcome> {
        let size = self.0.deal.size;
        let possible = tally.counts.iter().enumerate().filter(|(cell, _)| cell % (size + 1) != 0);
        vec![farthest(possible.map(|(_, &count)| count), self.0.count, 1.0 / size as f64, jitter)]
    }
}

/// Which numbers are drawn together. Two draws that share i numbers share C(i, 2) pairs. What is left of that after regression
/// on i lies in one eigenspace, of the dimension N(N − 3)/2.
struct Together {
    rows: Rows,
    shared: Shared,
    /// Of that regression.
    slope: f64,
}

fn pairs(items: f64) -> f64 {
    items * (items - 1.0) / 2.0
}

impl Together {
    fn new(rows: Rows) -> Self {
        let (size, overlaps) = (rows.deal.size as f64, item_counts::overlaps(rows.deal));
        let variance = |value: &dyn Fn(f64) -> f64| Shared::new(&overlaps, value, 0.0).variance;
        let slope = (variance(&|i| pairs(i) + i) - variance(&|i| pairs(i) - i)) / (4.0 * variance(&|i| i));
        let mut shared = Shared::new(&overlaps, |i| pairs(i) - slope * i, 0.0);
        shared.triangle = shared.variance.powf(1.5) / (size * (size - 3.0) / 2.0).sqrt();
        Self { rows, shared, slope }
    }

    fn design(self, context: Context) -> Result<Design> {
        let rows = self.rows;
        rows.require(context, self.shared.fewest_rows())?;
        Ok(rows.design(self).with_variants(["all", "worst"]))
    }
}

impl Test for Together {
    type Tally = Dealt<Pairs>;

    fn start(&self) -> Dealt<Pairs> {
        let size = self.rows.deal.size;
        self.rows.start(Pairs { singles: vec![0; size], doubles: vec![0; size * (size - 1) / 2] })
    }

    fn take(&self, tally: &mut Dealt<Pairs>, cells: &[u64], _: &mut Jitter) {
        tally.each_row(cells, count_pairs);
    }

    fn judge(&self, tally: &Dealt<Pairs>, jitter: &mut Jitter) -> Vec<Outcome> {
        let Pairs { singles, doubles } = &tally.counts;
        let Rows { deal, count: rows, .. } = self.rows;
        let all = self.shared.outcome(pairs_within(doubles) - self.slope * pairs_within(singles), rows, jitter);
        let share = pairs(deal.count as f64) / pairs(deal.size as f64);
        vec![all, farthest(doubles.iter().copied(), rows, share, jitter)]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let rows = Rows::read(params, context, USUAL_DRAW)?;
    let (count, size) = (rows.deal.count, rows.deal.size);
    let design = match size * (size - 1) / 2 {
        _ if size * size > MOST_CELLS => Design::not_applicable(TOO_MANY),
        pairs if pairs < FEWEST_SEARCHED || count < 2 || count + 1 == size => {
            Design::not_applicable("with so few items, pairs say no more than single ones")
        }
        _ if rows.deal.is_shuffle() => Neighbours(rows).design(context)?,
        _ => Together::new(rows).design(context)?,
    };
    Ok(design.with_memory(8 * (size * size).min(MOST_CELLS) as u64).with_law_error(coincidences::LAW_ERROR))
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;

    /// By hand: for 2 of 8 a pair is shared with the chance 1/28, and 20/27 of that variance, 27/784, is not explained by
    /// single numbers. Equal draws leave the residual 20/28, in each of 4950 pairs of rows.
    #[test]
    fn the_same_pair_every_time() {
        let found = on_values(&[0; 200], 1 << 32, "item_pairs:law=(draw:count=2,to=8)");
        crate::stats::assert_close(found[0].statistic, (20.0_f64 * 4950.0).sqrt(), 1e-6);
        assert_eq!(found[1].statistic, 100.0);
    }
}
