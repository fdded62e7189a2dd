//! Whole rows that occur again, as they do where a small seed decides each.

use super::{LAW, Rows};
use crate::base::error::Result;
use crate::empirical::support::sorting::repeats;
use crate::empirical::values::collision::Occupancy;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{Params, about};

pub const REPEATED_ROWS: Kind = Kind {
    about: about!(
        "repeated_rows",
        "Repeated rows",
        "Counts the shuffles, or sets of drawn numbers, that have occurred before; $p$ comes from the occupancy law.",
        &[LAW],
    ),
    unit: Unit::Values,
    usual_n: 1 << 14,
    detects: "too few different seeds",
    build,
};

fn build(params: &Params, context: Context) -> Result<Design> {
    let rows = Rows::read(params, context, super::USUAL_SHUFFLE)?;
    rows.require(context, 4)?;
    let (deal, law) = (rows.deal, Occupancy::new(rows.count, rows.deal.different_rows()));
    let law_error = law.error();
    let design = rows.design(
        Vec::new,
        move |marks, row| marks.push(deal.fingerprint(row)),
        move |mut marks, jitter| vec![law.outcome(repeats(&mut marks, &mut vec![0; rows.count as usize]), jitter)],
    );
    Ok(design.needing(rows.count.saturating_mul(24)).erring(law_error))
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
