//! Rising sequences, of which a riffle at most doubles the number (Bayer and Diaconis, 1992).

use super::counted::{self, Counted};
use super::{LAW, NO_ORDER, Rows, USUAL_SHUFFLE};
use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::laws::Deal;
use crate::params::{Params, about};
use crate::stats::pearson;
use crate::stats::permutations::{ascending_runs, law_of_runs, rising_sequences};

/// Both have the distribution of Euler's numbers.
fn numbers(deal: Deal) -> Vec<Counted> {
    let runs = Counted { name: "runs", law: law_of_runs(deal.count), of: |_, row| ascending_runs(row) };
    let rising = Counted { name: "rising", law: runs.law.clone(), of: |_, row| rising_sequences(row) };
    if deal.is_shuffle() { vec![runs, rising] } else { vec![runs] }
}

pub const RISING_SEQUENCES: Kind = Kind {
    about: about!(
        "rising_sequences",
        "Rising sequences",
        "The classes are the number of stretches in which a row rises (`runs`), and of passes through a shuffle that it takes to pick up the items in their own order (`rising`). Euler's numbers give their probabilities.",
        &[LAW],
    ).stating(pearson::FORMULA)
    .citing(&["bayer_diaconis"]),
    unit: Unit::Values,
    usual_n: 1 << 14,
    detects: "a deck that is riffled too few times",
    build: &build,
};

fn build(params: &Params, context: Context) -> Result<Design> {
    let rows = Rows::read(params, context, USUAL_SHUFFLE)?;
    if !rows.deal.has_order() {
        return Ok(Design::not_applicable(NO_ORDER));
    }
    counted::design(rows, context, numbers(rows.deal), false)
}

#[cfg(test)]
mod tests {
    /// By hand: of the orders of three items, 1, 4 and 1 have 1, 2 and 3 runs; 120 unshuffled rows give 500 + 80 + 20.
    #[test]
    fn a_deck_that_is_never_shuffled() {
        let found = crate::empirical::testing::on_values(&[0; 360], 1 << 32, "rising_sequences:law=shuffle:size=3");
        found.iter().for_each(|variant| crate::stats::assert_close(variant.statistic, 600.0, 1e-6));
    }
}
