//! The number of values that equal the one before. Each does so with probability 1/M, independently of the others, so the number
//! is binomial. People who make up throws of a die avoid such repeats.

use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::params::{Params, about};
use crate::stats::discrete::binomial;

pub const EQUAL_NEIGHBOURS: Kind = Kind {
    about: about!(
        "equal_neighbours",
        "Equal neighbours",
        "Counts the values that equal the one before; the count is binomial with $n - 1$ trials of chance $1 / M$, and $p$ is \
         two-sided.",
        &[],
    ),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "values that stick, or that avoid repeating",
    build,
};

fn build(_: &Params, context: Context) -> Result<Design> {
    let (trials, chance) = (context.groups(1, 10)? - 1, 1.0 / context.m as f64);
    Ok(Design::streaming(
        1,
        || (None, 0),
        |(last, repeats), values, _| {
            *repeats += u64::from(*last == values.first().copied());
            *repeats += values.windows(2).filter(|pair| pair[0] == pair[1]).count() as u64;
            *last = values.last().copied();
        },
        move |(_, repeats), jitter| {
            let atom = binomial(repeats, trials, chance);
            vec![Outcome::new(repeats as f64, atom.two_sided(), atom.randomised(jitter))]
        },
    ))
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
