//! How often each item lands in each place.

use super::coincidences::{self, FEWEST_SEARCHED, MOST_CELLS, Shared, TOO_MANY, farthest, pairs_within};
use super::{LAW, NO_ORDER, Rows, USUAL_SHUFFLE, item_counts};
use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{Params, about};
use crate::stats::permutations::law_of_matches;

pub const ITEM_POSITIONS: Kind = Kind {
    about: about!(
        "item_positions",
        "Item by position",
        "Counts each item in each place of the row. `all` is Pearson's sum over that map, standardised by its exact moments; \
         `worst` judges the count that is farthest out, corrected for their number.",
        &[LAW],
    ),
    unit: Unit::Values,
    usual_n: 1 << 14,
    detects: "items that keep to some places, as when each is swapped with any other",
    build,
};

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
    let design = rows.design(
        move || vec![0; cells],
        move |counts, row| counts.chunks_mut(deal.size).zip(row).for_each(|(place, &item)| place[item as usize] += 1),
        move |counts, jitter| {
            let worst =
                is_searched.then(|| farthest(counts.iter().copied(), rows.count, 1.0 / deal.size as f64, jitter));
            [shared.outcome(pairs_within(&counts), rows.count, jitter)].into_iter().chain(worst).collect()
        },
    );
    let design = design.variants(&["all", "worst"][..1 + usize::from(is_searched)]);
    Ok(design.needing(8 * cells as u64).erring(coincidences::LAW_ERROR))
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
