//! Which numbers are drawn together, and which items of a shuffle follow each other.

use super::coincidences::{self, FEWEST_SEARCHED, MOST_CELLS, Shared, TOO_MANY, farthest, pairs_within};
use super::{LAW, Rows, USUAL_DRAW, item_counts};
use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{Params, about};

pub const ITEM_PAIRS: Kind = Kind {
    about: about!(
        "item_pairs",
        "Item pairs",
        "In draws, counts each pair of numbers: `all` is Pearson's sum, less what the single numbers explain, and `worst` \
         judges the count that is farthest out. In shuffles, `neighbours` does that for the item that follows each.",
        &[LAW],
    ),
    unit: Unit::Values,
    usual_n: 1 << 14,
    detects: "items that stick together",
    build,
};

fn build(params: &Params, context: Context) -> Result<Design> {
    let rows = Rows::read(params, context, USUAL_DRAW)?;
    let (count, size) = (rows.deal.count, rows.deal.size);
    let design = match size * (size - 1) / 2 {
        _ if size * size > MOST_CELLS => Design::not_applicable(TOO_MANY),
        pairs if pairs < FEWEST_SEARCHED || count < 2 || count + 1 == size => {
            Design::not_applicable("with so few items, pairs say no more than single ones")
        }
        _ if rows.deal.is_shuffle() => neighbours(rows, context)?,
        _ => together(rows, context)?,
    };
    Ok(design.needing(8 * (size * size).min(MOST_CELLS) as u64).erring(coincidences::LAW_ERROR))
}

fn neighbours(rows: Rows, context: Context) -> Result<Design> {
    let size = rows.deal.size;
    rows.require(context, 20)?;
    let design = rows.design(
        move || vec![0; size * size],
        move |counts, row| row.windows(2).for_each(|pair| counts[pair[0] as usize * size + pair[1] as usize] += 1),
        move |counts, jitter| {
            let possible = counts.into_iter().enumerate().filter(|(cell, _)| cell % (size + 1) != 0);
            vec![farthest(possible.map(|cell| cell.1), rows.count, 1.0 / size as f64, jitter)]
        },
    );
    Ok(design.variants(["neighbours"]))
}

/// Two draws that share i numbers share C(i, 2) pairs. What is left of that after regression on i lies in one
/// eigenspace, of the dimension N(N − 3)/2.
fn together(rows: Rows, context: Context) -> Result<Design> {
    let (size, overlaps) = (rows.deal.size, item_counts::overlaps(rows.deal));
    let variance = |value: &dyn Fn(f64) -> f64| Shared::new(&overlaps, value, 0.0).variance;
    let pairs = |i: f64| i * (i - 1.0) / 2.0;
    let slope = (variance(&|i| pairs(i) + i) - variance(&|i| pairs(i) - i)) / (4.0 * variance(&|i| i));
    let mut shared = Shared::new(&overlaps, |i| pairs(i) - slope * i, 0.0);
    shared.triangle = shared.variance.powf(1.5) / (size as f64 * (size as f64 - 3.0) / 2.0).sqrt();
    rows.require(context, shared.fewest_rows())?;
    let share = pairs(rows.deal.count as f64) / pairs(size as f64);
    let take = |(singles, doubles): &mut (Vec<u64>, Vec<u64>), row: &[u32]| {
        for (place, &item) in row.iter().enumerate() {
            singles[item as usize] += 1;
            for (low, high) in row[..place].iter().map(|&other| (other.min(item) as usize, other.max(item) as usize)) {
                doubles[high * (high - 1) / 2 + low] += 1;
            }
        }
    };
    let design = rows.design(
        move || (vec![0; size], vec![0; size * (size - 1) / 2]),
        take,
        move |(singles, doubles), jitter| {
            let all = shared.outcome(pairs_within(&doubles) - slope * pairs_within(&singles), rows.count, jitter);
            vec![all, farthest(doubles.into_iter(), rows.count, share, jitter)]
        },
    );
    Ok(design.variants(["all", "worst"]))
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
