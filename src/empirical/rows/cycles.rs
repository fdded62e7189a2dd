//! The number of cycles of a shuffle.

use super::counted::{self, Counted};
use super::{LAW, NO_SHUFFLE, Rows, USUAL_SHUFFLE};
use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{Params, about};
use crate::stats::pearson;
use crate::stats::permutations::{cycles, law_of_cycles};

/// The cycles of a row, and whether it takes an odd number of swaps.
fn numbers(size: usize) -> Vec<Counted> {
    vec![
        Counted { name: "count", law: law_of_cycles(size), of: |_, row| cycles(row) },
        Counted { name: "parity", law: vec![0.5; 2], of: |_, row| (row.len() - cycles(row)) % 2 },
    ]
}

pub const CYCLES: Kind = Kind {
    about: about!(
        "cycles",
        "Cycles",
        "The classes are the number of cycles of each shuffle (`count`), and whether it takes an even number of swaps (`parity`), with exact probabilities.",
        &[LAW],
    ).stating(pearson::FORMULA)
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 14,
    detects: "a shuffle that never lets an item swap with itself",
    build: &build,
};

fn build(params: &Params, context: Context) -> Result<Design> {
    let rows = Rows::read(params, context, USUAL_SHUFFLE)?;
    if !rows.deal.is_shuffle() {
        return Ok(Design::not_applicable(NO_SHUFFLE));
    }
    counted::design(rows, context, numbers(rows.deal.size), false)
}

#[cfg(test)]
mod tests {
    /// By hand: of the orders of three items, 2, 3 and 1 have 1, 2 and 3 cycles, and the unshuffled one is even.
    #[test]
    fn a_deck_that_is_never_shuffled() {
        let found = crate::empirical::testing::on_values(&[0; 360], 1 << 32, "cycles:law=shuffle:size=3");
        crate::stats::assert_close(found[0].statistic, 600.0, 1e-6);
        crate::stats::assert_close(found[1].statistic, 120.0, 1e-6);
    }
}
