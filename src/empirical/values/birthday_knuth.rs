//! Knuth's form of the birthday spacings test (section 3.3.2 J).

use super::birthday_spacings::{Rounds, SLACK, Year};
use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::working::{Hypothesis, Working, open_ended};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::{Jitter, pearson};

/// Of 0, 1, 2 and more repeated spacings in a round, from Knuth's table.
const PROBABILITIES: [f64; 4] = [0.368801, 0.369035, 0.183471, 0.078692];

pub const BIRTHDAY_KNUTH: Kind = Kind {
    about: about!(
        "birthday_knuth",
        "Knuth's birthdays",
        "Each round has 512 birthdays in $2^{25}$ days. The classes are the rounds with 0, 1, 2 and more repeated spacings, including the one that wraps around, with Knuth's exact probabilities.",
        &[],
    ).stating(pearson::FORMULA)
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 19,
    detects: "additive structure among single values",
    build: &build,
};

struct KnuthsBirthdays(Year);

/// The rounds with 0, 1, 2 and more repeated spacings.
fn counts(rounds: &Rounds) -> [u64; 4] {
    let mut counts = [0; 4];
    rounds.by_repeats.iter().enumerate().for_each(|(repeats, rounds)| counts[repeats.min(3)] += rounds);
    counts
}

impl Test for KnuthsBirthdays {
    type Tally = Rounds;

    fn start(&self) -> Rounds {
        self.0.start()
    }

    fn take(&self, rounds: &mut Rounds, birthdays: &[u64], _: &mut Jitter) {
        self.0.play(rounds, birthdays);
    }

    fn judge(&self, rounds: &Rounds, jitter: &mut Jitter) -> Vec<Outcome> {
        vec![pearson::fit(&counts(rounds), &PROBABILITIES, jitter).into()]
    }

    fn work(&self, rounds: &Rounds, _: &[u64]) -> Vec<Working> {
        vec![Working::pearson(Hypothesis::Both, &counts(rounds), &PROBABILITIES, open_ended(0, 4))]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    let year = Year { cells: Cells::nearly_equal(1 << 25, context.m, SLACK), birthdays: BIRTHDAYS, wraps: true };
    context.groups(BIRTHDAYS * year.cells.width(), FEWEST_ROUNDS)?;
    Ok(year.design(KnuthsBirthdays(year)).with_law_error(LAW_ERROR))
}

const BIRTHDAYS: usize = 512;
/// The rarest class is then expected more than once. The calibrated p-value is exact for any number.
const FEWEST_ROUNDS: u64 = 16;
/// The table has six digits, and the days may be a little unequal.
const LAW_ERROR: f64 = 1e-4;

#[cfg(test)]
mod tests {
    #[test]
    fn matches_numpy() {
        let found = crate::empirical::testing::on("mt19937", "birthday_knuth", 524_288);
        crate::stats::assert_close(found[0].statistic, 1.22178988384, 1e-4);
    }
}
