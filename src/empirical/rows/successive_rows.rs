//! Dependence between one row and the next. By symmetry, how a row stands to the one before is independent of all earlier rows.

use super::{Counted, LAW, Rows, USUAL_SHUFFLE, item_counts};
use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{Params, about};
use crate::stats::permutations::{
    law_of_matches, law_of_runs, law_of_successions, relative, rising_sequences, successions,
};

pub const SUCCESSIVE_ROWS: Kind = Kind {
    about: about!(
        "successive_rows",
        "Successive rows",
        "Counts the numbers that a draw shares with the one before. A shuffle is taken relative to the one before, and its \
         fixed points, kept neighbours and rising sequences are counted. Pearson's test compares each count with its exact law.",
        &[LAW],
    ),
    unit: Unit::Values,
    usual_n: 1 << 14,
    detects: "a row that remembers the last",
    build,
};

fn build(params: &Params, context: Context) -> Result<Design> {
    let rows = Rows::read(params, context, USUAL_SHUFFLE)?;
    let size = rows.deal.size;
    let counted = if rows.deal.is_shuffle() {
        let matches = |before: &[u32], row: &[u32]| before.iter().zip(row).filter(|(a, b)| a == b).count();
        vec![
            Counted { name: "places", law: law_of_matches(size, size), of: matches },
            Counted {
                name: "neighbours",
                law: law_of_successions(size),
                of: |before, row| successions(&relative(before, row)),
            },
            Counted {
                name: "rising",
                law: law_of_runs(size),
                of: |before, row| rising_sequences(&relative(before, row)),
            },
        ]
    } else {
        let shared = |before: &[u32], row: &[u32]| row.iter().filter(|item| before.contains(item)).count();
        vec![Counted { name: "shared", law: item_counts::overlaps(rows.deal), of: shared }]
    };
    rows.counting(context, counted, true)
}

#[cfg(test)]
mod tests {
    /// By hand: two draws of 2 of 4 share 0, 1 and 2 numbers in the ratio 1 : 4 : 1; 120 equal pairs give 20 + 80 + 500.
    #[test]
    fn the_same_draw_every_time() {
        let found =
            crate::empirical::testing::on_values(&[0; 242], 1 << 32, "successive_rows:law=(draw:count=2,to=4)")[0];
        crate::stats::assert_close(found.statistic, 600.0, 1e-6);
    }
}
