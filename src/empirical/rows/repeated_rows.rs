//! Whole rows that occur again, as they do where a small seed decides each.

use super::{Dealt, LAW, Rows};
use crate::base::error::Result;
use crate::empirical::support::sorting::repeats;
use crate::empirical::values::collision::Occupancy;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::Jitter;

/// The rows that have occurred before, from a fingerprint of each.
fn repeated(fingerprints: &[u64]) -> u64 {
    repeats(&mut fingerprints.to_vec(), &mut vec![0; fingerprints.len()])
}

pub const REPEATED_ROWS: Kind = Kind {
    about: about!(
        "repeated_rows",
        "Repeated rows",
        "Counts the shuffles, or sets of drawn numbers, that have occurred before among $N$ rows; $p$ comes from the occupancy distribution.",
        &[LAW],
    ).stating(r"C = N - \text{number of different rows}"),
    unit: Unit::Values,
    usual_n: 1 << 14,
    detects: "too few different seeds",
    build: &build,
};

struct RepeatedRows {
    rows: Rows,
    law: Occupancy,
}

impl Test for RepeatedRows {
    type Tally = Dealt<Vec<u64>>;

    fn start(&self) -> Dealt<Vec<u64>> {
        self.rows.start(Vec::new())
    }

    fn take(&self, tally: &mut Dealt<Vec<u64>>, cells: &[u64], _: &mut Jitter) {
        tally.each_row(cells, |fingerprints, row| fingerprints.push(self.rows.deal.fingerprint(row)));
    }

    fn judge(&self, tally: &Dealt<Vec<u64>>, jitter: &mut Jitter) -> Vec<Outcome> {
        vec![self.law.outcome(repeated(&tally.counts), jitter)]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let rows = Rows::read(params, context, super::USUAL_SHUFFLE)?;
    rows.require(context, 4)?;
    let law = Occupancy::new(rows.count, rows.deal.different_rows());
    let law_error = law.error();
    Ok(rows.design(RepeatedRows { rows, law }).with_memory(rows.count.saturating_mul(32)).with_law_error(law_error))
}

#[cfg(test)]
mod tests {
    /// By hand: four orders of eight items are all the same with the chance 40320⁻³.
    #[test]
    fn a_deck_that_is_never_shuffled() {
        let found = crate::empirical::testing::on_values(&[0; 32], 1 << 32, "repeated_rows")[0];
        crate::stats::assert_close(found.p_value * 40_320_f64.powi(3), 1.0, 1e-6);
    }
}
