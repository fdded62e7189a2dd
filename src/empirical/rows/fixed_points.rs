//! What a shuffle leaves as it was: items in their own place, and neighbours that stay together.

use super::counted::{self, Counted};
use super::{LAW, NO_SHUFFLE, Rows, USUAL_SHUFFLE};
use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{Params, about};
use crate::stats::pearson;
use crate::stats::permutations::{fixed_points, law_of_matches, law_of_successions, successions};

fn numbers(size: usize) -> Vec<Counted> {
    vec![
        Counted { name: "places", law: law_of_matches(size, size), of: |_, row| fixed_points(row) },
        Counted { name: "neighbours", law: law_of_successions(size), of: |_, row| successions(row) },
    ]
}

pub const FIXED_POINTS: Kind = Kind {
    about: about!(
        "fixed_points",
        "Fixed points",
        "The classes are the number of items of a shuffle that are in their own place (`places`), and of those that are still followed by the next (`neighbours`), with exact probabilities.",
        &[LAW],
    ).stating(pearson::FORMULA),
    unit: Unit::Values,
    usual_n: 1 << 14,
    detects: "a shuffle that must move every item, or moves too few",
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
    /// By hand: of the orders of three items, 2, 3 and 1 have 0, 1 and 3 fixed points; 120 unshuffled rows give 40 + 60 + 500.
    #[test]
    fn a_deck_that_is_never_shuffled() {
        let found = crate::empirical::testing::on_values(&[0; 360], 1 << 32, "fixed_points:law=shuffle:size=3")[0];
        crate::stats::assert_close(found.statistic, 600.0, 1e-6);
    }
}
