//! Dependence between one row and the next. By symmetry, how a row stands to the one before is independent of all earlier rows.

use super::counted::{self, Counted};
use super::{LAW, Rows, USUAL_SHUFFLE, item_counts};
use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::laws::Deal;
use crate::params::{Params, about};
use crate::stats::pearson;
use crate::stats::permutations::{
    law_of_matches, law_of_runs, law_of_successions, relative, rising_sequences, successions,
};

fn numbers(deal: Deal) -> Vec<Counted> {
    if !deal.is_shuffle() {
        let shared = |before: &[u32], row: &[u32]| row.iter().filter(|item| before.contains(item)).count();
        return vec![Counted { name: "shared", law: item_counts::overlaps(deal), of: shared }];
    }
    let places = |before: &[u32], row: &[u32]| before.iter().zip(row).filter(|(a, b)| a == b).count();
    let neighbours = |before: &[u32], row: &[u32]| successions(&relative(before, row));
    let rising = |before: &[u32], row: &[u32]| rising_sequences(&relative(before, row));
    vec![
        Counted { name: "places", law: law_of_matches(deal.size, deal.size), of: places },
        Counted { name: "neighbours", law: law_of_successions(deal.size), of: neighbours },
        Counted { name: "rising", law: law_of_runs(deal.size), of: rising },
    ]
}

pub const SUCCESSIVE_ROWS: Kind = Kind {
    about: about!(
        "successive_rows",
        "Successive rows",
        "The classes count the numbers that a draw shares with the one before. A shuffle is taken relative to the one before, and they count its fixed points, kept neighbours and rising sequences.",
        &[LAW],
    ).stating(pearson::FORMULA),
    unit: Unit::Values,
    usual_n: 1 << 14,
    detects: "a row that remembers the last",
    build: &build,
};

fn build(params: &Params, context: Context) -> Result<Design> {
    let rows = Rows::read(params, context, USUAL_SHUFFLE)?;
    counted::design(rows, context, numbers(rows.deal), true)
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
