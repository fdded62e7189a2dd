//! The number of values that equal the one before. Each does so with probability 1/M, independently of the others, so the number
//! is binomial. People who make up throws of a die avoid such repeats.

use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::Jitter;
use crate::stats::discrete::binomial;

fn repeats(values: &[u64]) -> u64 {
    values.windows(2).filter(|pair| pair[0] == pair[1]).count() as u64
}

pub const EQUAL_NEIGHBOURS: Kind = Kind {
    about: about!(
        "equal_neighbours",
        "Equal neighbours",
        "Counts the values $K$ that equal the one before, with a two-sided $p$-value.",
        &[],
    )
    .stating(r"K \sim \operatorname{Bin}(n - 1, 1/M)"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "values that stick, or that avoid repeating",
    build: &build,
};

struct EqualNeighbours {
    trials: u64,
    chance: f64,
}

#[derive(Default)]
struct Tally {
    last: Option<u64>,
    repeats: u64,
}

impl Test for EqualNeighbours {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally::default()
    }

    fn take(&self, tally: &mut Tally, values: &[u64], _: &mut Jitter) {
        tally.repeats += u64::from(tally.last == values.first().copied()) + repeats(values);
        tally.last = values.last().copied();
    }

    fn judge(&self, tally: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        let atom = binomial(tally.repeats, self.trials, self.chance);
        vec![Outcome::new(tally.repeats as f64, atom.two_sided(), atom.randomised(jitter))]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    Ok(Design::of(EqualNeighbours { trials: context.groups(1, 10)? - 1, chance: 1.0 / context.m as f64 }))
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;
    use crate::stats::assert_close;

    /// By hand: of nine trials with the chance ½, eight or nine succeed in ten ways.
    #[test]
    fn one_change_in_ten_tosses() {
        let found = on_values(&[0, 0, 0, 0, 1, 1, 1, 1, 1, 1], 2, "equal_neighbours")[0];
        assert_eq!(found.statistic, 8.0);
        assert_close(found.p_value, 2.0 * 10.0 / 512.0, 1e-14);
    }
}
