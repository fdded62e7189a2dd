//! Knuth's form of the birthday spacings test (section 3.3.2 J).

use super::birthday_spacings::{SLACK, by_rounds};
use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{Params, about};
use crate::stats::pearson;

pub const BIRTHDAY_KNUTH: Kind = Kind {
    about: about!(
        "birthday_knuth",
        "Knuth's birthdays",
        "Rounds of 512 birthdays in $2^{25}$ days, the wrap-round spacing included; Pearson's test compares the rounds \
         with 0, 1, 2 and more repeated spacings with Knuth's exact probabilities.",
        &[],
    )
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 19,
    detects: "additive structure among single values",
    build,
};

const BIRTHDAYS: usize = 512;
const PROBABILITIES: [f64; 4] = [0.368801, 0.369035, 0.183471, 0.078692];
/// The rarest class is then expected more than once. The calibrated p-value is exact for any number.
const FEWEST_ROUNDS: u64 = 16;

fn build(_: &Params, context: Context) -> Result<Design> {
    let cells = Cells::nearly_equal(1 << 25, context.m, SLACK);
    context.groups(BIRTHDAYS * cells.width(), FEWEST_ROUNDS)?;
    let design = by_rounds(cells, BIRTHDAYS, true, |repeats, jitter| {
        let mut counts = [0; 4];
        repeats.iter().enumerate().for_each(|(count, rounds)| counts[count.min(3)] += rounds);
        pearson::fit(&counts, &PROBABILITIES, jitter).into()
    });
    Ok(design.erring(1e-4))
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_numpy() {
        let found = crate::empirical::testing::on("mt19937", "birthday_knuth", 524_288);
        crate::stats::assert_close(found[0].statistic, 1.22178988384, 1e-4);
    }
}
